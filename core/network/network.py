"""A leveling network as arrays, in metres."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array, freeze
from ..messages import InputError, Message, listing


class Role(IntEnum):
    """What a benchmark's given height means."""

    NEW = 0  #: only provisional
    FIXED = 1  #: held
    WEIGHTED = 2  #: an observation with a standard deviation
    DATUM = 3  #: in a free network, the corrections of these sum to zero
    CHECK = 4  #: compared with the estimate

    @property
    def word(self) -> str:
        """As a layer spells it."""
        return self.name.lower()


ROLE_WORDS = tuple(role.word for role in Role)


@dataclass(frozen=True, eq=False)
class ControlCovariance:
    """Covariances (m²) of given heights, between the benchmarks `first` and `second`. Each pair stands once."""

    first: Array
    second: Array
    value: Array


@dataclass(frozen=True, eq=False)
class Network:
    """Benchmarks and the lines between them. Make one with `build_network`. A value that is not given is NaN.

    Benchmarks stand in the order of their table; those that only the lines mention follow, sorted by name.
    Lines stand in the order given.
    """

    names: tuple[str, ...]
    height: Array
    role: Array
    height_sigma: Array
    equivalent_length: Array

    start: Array  #: index of each line's first benchmark
    end: Array
    dh: Array  #: height(end) − height(start)
    dh_back: Array  #: the return run as read, so of the opposite sign
    length: Array
    sigma: Array
    setups: Array
    enabled: Array
    group: Array  #: index into `group_names`
    group_names: tuple[str, ...]
    row: Array  #: the number by which messages name each line
    runs: Array  #: how many runs the observed value is the mean of
    control_covariance: ControlCovariance | None = None

    def __post_init__(self) -> None:
        freeze(self)

    @property
    def benchmark_count(self) -> int:
        return len(self.names)

    @property
    def line_count(self) -> int:
        return len(self.start)

    @cached_property
    def observed(self) -> Array:
        """Each line's height difference: `dh`, or the mean of both runs."""
        return np.where(np.isnan(self.dh_back), self.dh, (self.dh - self.dh_back) / 2)

    @cached_property
    def is_control(self) -> Array:
        return np.asarray((self.role == Role.FIXED) | (self.role == Role.WEIGHTED))

    @cached_property
    def index(self) -> dict[str, int]:
        """The position of each name."""
        return dict(zip(self.names, range(len(self.names))))

    @cached_property
    def name_rank(self) -> Array:
        """Each benchmark's place in the order of names. It breaks ties, so that the order of rows never does."""
        rank = np.empty(len(self.names), np.intp)
        rank[sorted(range(len(rank)), key=self.names.__getitem__)] = np.arange(len(rank))
        return rank

    def changed(self, **values: Any) -> Network:
        """A copy with other values for some fields, such as `role` or `enabled`."""
        return replace(self, **values)

    def positions(self, names: Iterable[str]) -> Array:
        """The positions of these names. Unknown names are an InputError."""
        names = list(names)
        unknown = sorted(set(names) - self.index.keys())
        if unknown:
            raise InputError(
                Message("These benchmarks are not in the network: {names}. Check their names.", names=listing(unknown))
            )
        return np.array([self.index[name] for name in names], dtype=np.intp)

    def line_label(self, line: int) -> Message:
        return Message(
            "row {row} ({start} → {end})",
            row=int(self.row[line]),
            start=self.names[self.start[line]],
            end=self.names[self.end[line]],
        )

    def list_lines(self, chosen: Array) -> list[Any]:
        """The lines of a mask or an index array, as a message's value."""
        lines: Array = np.flatnonzero(chosen) if chosen.dtype == bool else chosen
        return listing(map(self.line_label, lines), len(lines))

    def list_benchmarks(self, chosen: Array) -> list[Any]:
        """The benchmarks of a mask or an index array, as a message's value."""
        points = np.flatnonzero(chosen) if chosen.dtype == bool else chosen
        return listing(map(self.names.__getitem__, points), len(points))
