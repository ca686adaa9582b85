"""The comparison of epochs from start to end. All values are in metres and years."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..arrays import Array, ratio
from ..lazy import special
from ..messages import InputError, Message
from ..network.network import Network
from ..options import Options
from ..progress import Progress, silent, stage
from ..statistics import single_alpha
from .congruence import Congruence
from .doubt import find_doubts
from .epochs import Epochs, adjust_epochs
from .movements import Estimates, Movements
from .stability import StableSearch
from .timeline import Timeline


class Status(IntEnum):
    UNKNOWN = 0  #: there is nothing to compare
    OK = 1  #: no significant movement
    MOVED = 2
    WARNING = 3
    ALARM = 4


STATUS_WORDS = tuple(status.name.lower() for status in Status)


@dataclass(frozen=True)
class Thresholds:
    """Sizes of a movement, up or down. They apply whether or not it is significant."""

    warning: float | None = None
    alarm: float | None = None

    def __post_init__(self) -> None:
        given = [value for value in (self.warning, self.alarm) if value is not None]
        if given != sorted(given) or min(given, default=1) <= 0:
            raise InputError(Message("Thresholds must be positive, and the warning must not be above the alarm."))


@dataclass(frozen=True, eq=False)
class Comparison:
    """Two-dimensional arrays go by epoch and benchmark."""

    epochs: Epochs
    thresholds: Thresholds
    named: bool  #: the user named the candidates
    candidates: Array  #: the benchmarks among which the stable ones were sought
    stable: Array
    #: The candidates of each site without a stable group. Their mean stands in as its datum.
    adrift: Array
    overall: Congruence  #: of all benchmarks
    of_datum: Congruence  #: of the stable and the adrift
    movements: Movements
    level: float  #: the significance level of each movement's test
    moved: Array
    doubtful: Array  #: moved or at a threshold, but a blunder could be the cause

    @property
    def found_stable(self) -> bool:
        return bool(self.stable.any() and not self.adrift.any())

    @property
    def move(self) -> Estimates:
        return self.movements.move

    @cached_property
    def detectable(self) -> Array:
        """The movement that is found with the options' power. A datum benchmark takes the datum along in part."""
        shift = self.move.limit(self.level) + self.move.sigma * special.ndtri(self.epochs.options.test_power)
        return ratio(shift, 1 - self.movements.share)

    @cached_property
    def status(self) -> Array:
        size = np.nan_to_num(np.abs(self.move.value))
        warned, alarmed = (size >= (limit or np.inf) for limit in (self.thresholds.warning, self.thresholds.alarm))
        cases = [alarmed, warned, self.moved, ~np.isnan(self.move.value)]
        return np.select(cases, [Status.ALARM, Status.WARNING, Status.MOVED, Status.OK], Status.UNKNOWN)

    @cached_property
    def latest(self) -> Array:
        """By benchmark, the last epoch that gives it a movement; if none does, the last of all."""
        return np.asarray(len(self.epochs) - 1 - (~np.isnan(self.move.value))[::-1].argmax(axis=0))

    @property
    def velocity(self) -> Estimates | None:
        """By benchmark. It needs three dated epochs."""
        return self.movements.trend if self.epochs.timeline.dates and len(self.epochs) > 2 else None

    @property
    def trending(self) -> Array:
        """By benchmark, whether the velocity is significant."""
        if self.velocity is None:
            return np.zeros(len(self.stable), bool)
        return np.asarray(self.velocity.excess(single_alpha(self.epochs.options.alpha, self.velocity.count)) > 1)


def compare_epochs(
    network: Network,
    timeline: Timeline,
    options: Options | None = None,
    reference: Array | None = None,
    thresholds: Thresholds | None = None,
    progress: Progress = silent,
) -> Comparison:
    """Find what moved. `reference` holds the positions of the benchmarks that should be stable; by default, any."""
    epochs = adjust_epochs(network, timeline, options or Options(), stage(progress, 0.0, 0.35))
    candidates = epochs.repeated.copy()
    if not candidates.any():
        raise InputError(Message("No benchmark was leveled in two epochs. Check that their names agree."))
    if reference is not None:
        candidates &= np.isin(np.arange(len(candidates)), reference)
        if not candidates.any():
            raise InputError(Message("No reference benchmark was leveled in two epochs. Name others."))
    search = StableSearch(epochs, stage(progress, 0.35, 0.9))
    group = search.find(candidates)
    while reference is None and (cut_off := candidates & _cut_off(epochs, group)).any():
        candidates = candidates & ~cut_off
        group = search.find(candidates)
    adrift = candidates & _without_stable_group(epochs, candidates, group)
    stable = group & ~adrift
    movements = search.movements(stable | adrift)
    level = single_alpha(epochs.options.alpha, movements.move.count)
    moved = movements.move.excess(level) > 1
    thresholds = thresholds or Thresholds()
    notable = moved | (np.abs(movements.move.value) >= (thresholds.warning or thresholds.alarm or np.inf))
    return Comparison(
        epochs=epochs,
        thresholds=thresholds,
        named=reference is not None,
        candidates=candidates,
        stable=stable,
        adrift=adrift,
        overall=search.test(epochs.repeated),
        of_datum=search.test(stable | adrift),
        movements=movements,
        level=level,
        moved=moved,
        doubtful=find_doubts(epochs, movements, notable, stage(progress, 0.9, 1.0)),
    )


def _cut_off(epochs: Epochs, group: Array) -> Array:
    """By benchmark, the lesser pieces of the first epoch that splits a site's stable group.

    Nothing shows whether such a piece kept its height, so it cannot serve as a datum unless the user names it.
    """
    count, site = epochs.sites
    for piece in epochs.piece:
        members = np.flatnonzero(group & (piece >= 0))
        members = members[np.argsort(epochs.network.name_rank[members])]
        worth = np.bincount(piece[members], 1.0 + len(members) * epochs.network.is_control[members])
        leaders = members[np.lexsort((-worth[piece[members]], site[members]))]
        sites, first = np.unique(site[leaders], return_index=True)
        main = np.full(count, -1)
        main[sites] = piece[leaders[first]]
        if len(lesser := piece[members][piece[members] != main[site[members]]]):
            return np.isin(piece, lesser)
    return np.zeros(len(group), bool)


def _without_stable_group(epochs: Epochs, candidates: Array, group: Array) -> Array:
    """By benchmark. One alone proves nothing, and among many that move, two may agree by chance."""
    count, site = epochs.sites
    size, among = (np.bincount(site[chosen], minlength=count) for chosen in (group, candidates))
    return np.asarray(((size < 2) | ((size == 2) & (among > 6)))[site])
