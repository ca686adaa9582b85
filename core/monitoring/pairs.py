"""Differential settlement between two studs. It needs no datum, so no stable group either, unless one was replaced."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, ratio, root
from ..progress import Progress, silent, stage
from ..solver.differences import difference_cofactors
from ..statistics import single_alpha
from .blunders import EpochLines, possible_pair_blunders
from .carrying import Terms, as_load
from .comparison import Comparison
from .limits import NO_THRESHOLDS, Thresholds, statuses
from .movements import Estimates


@dataclass(frozen=True, eq=False)
class Pairs:
    """Arrays by pair."""

    start: Array  #: benchmarks
    end: Array
    distance: Array  #: horizontal, in metres; NaN if unknown
    limits: Thresholds = NO_THRESHOLDS  #: of the tilt, in metres a metre


@dataclass(frozen=True, eq=False)
class Differentials:
    """Two-dimensional arrays go by epoch and pair."""

    pairs: Pairs
    base: Array  #: the first epoch whose lines join the two
    change: Estimates  #: the movement of `end` less that of `start`
    significant: Array
    doubtful: Array  #: significant or at a threshold, but a blunder could be the cause
    assumed: Array  #: it spans a gap in which one of the two is assumed not to have moved
    status: Array

    @property
    def tilt(self) -> Array:
        return ratio(self.change.value, self.pairs.distance)


def find_differentials(result: Comparison, pairs: Pairs, progress: Progress = silent) -> Differentials:
    """Each end stands for its whole stud, under whichever of its names."""
    epochs = result.epochs
    start, end = _bearers(result, pairs.start), _bearers(result, pairs.end)
    when = np.arange(len(epochs))[:, None]
    joined = epochs.seen[when, start] & (epochs.piece[when, start] == epochs.piece[when, end]) & (start != end)
    variance = np.zeros(joined.shape)
    for epoch, one in enumerate(epochs.results):
        progress(0.5 * epoch / len(epochs))
        here = joined[epoch]
        cofactor = difference_cofactors(one.system, one.cofactors, start[epoch, here], end[epoch, here])
        variance[epoch, here] = cofactor * epochs.scale[epoch] ** 2
    base = joined.argmax(axis=0)
    first = base, np.arange(len(base))
    later = joined & (when > base)
    rise = epochs.height[when, end] - epochs.height[when, start]
    value = rise - rise[first]
    total = variance + variance[first]
    spread = variance**2 / epochs.dof[:, None]
    dof = epochs.precision.effective_dof(total**2, spread + spread[first])

    ends = np.stack([start, end], axis=-1)
    changed = later & (ends != ends[first]).any(axis=-1)
    for pair in np.flatnonzero(changed.any(axis=0)):
        progress(0.5)
        _carry(result, ends[:, pair], int(base[pair]), changed[:, pair], value[:, pair], total[:, pair])
    change = Estimates(np.where(later, value, np.nan), np.where(later, root(total), np.nan), dof)
    significant = change.excess(single_alpha(epochs.options.alpha, change.count)) > 1
    grade = pairs.limits.grade(np.abs(ratio(change.value, pairs.distance)))
    gaps = _gap_counts(result)[ends].sum(axis=-1)
    doubtful = _possible_blunders(result, ends, base, change, significant | (grade > 0), stage(progress, 0.5, 1.0))
    status = statuses(change.value, significant, grade)
    return Differentials(pairs, base, change, significant, doubtful, later & (gaps > gaps[first]), status)


def _bearers(result: Comparison, benchmarks: Array) -> Array:
    """By epoch, the mark that stands for each of these benchmarks' studs: the newest that was leveled."""
    bearers = np.tile(benchmarks, (len(result.epochs), 1))
    linked = {link.old: link.new for link in result.carried.links}
    earlier = {new: old for old, new in linked.items()}
    for place, mark in enumerate(benchmarks.tolist()):
        while mark in earlier:
            mark = earlier[mark]
        bearers[:, place] = mark
        while mark in linked:
            mark = linked[mark]
            bearers[result.epochs.seen[:, mark], place] = mark
    return bearers


def _gap_counts(result: Comparison) -> Array:
    gaps = np.zeros(result.marks.count, int)
    for link in result.carried.links:
        gaps[link.new] = gaps[link.old] + (not link.is_exact)
    return gaps


def _carry(result: Comparison, ends: Array, base: int, changed: Array, value: Array, variance: Array) -> None:
    """Add to one pair's values and variances, in place, the constant g by which its marks continue the first two."""
    heights = result.movements.heights

    def constant(marks: Array, sign: float) -> Terms:
        return [
            (epoch, mark, sign * side * factor)
            for side, own in zip((-1, 1), marks.tolist())
            for epoch, mark, factor in result.carried.constants.get(own, [])
        ]

    for marks in np.unique(ends[changed], axis=0):
        g = as_load([*constant(marks, 1.0), *constant(ends[base], -1.0)], heights.value.shape)
        with_g = heights.covariance_times(g)
        of_rise = np.diff(np.take_along_axis(with_g, ends, axis=1), axis=1)[:, 0]
        here = changed & (ends == marks).all(axis=1)
        value[here] += (g * heights.value).sum()
        variance[here] += 2 * (of_rise[here] - of_rise[base]) + (g * with_g).sum()


def _possible_blunders(
    result: Comparison, ends: Array, base: Array, change: Estimates, notable: Array, progress: Progress
) -> Array:
    lines = [EpochLines(result.epochs, epoch) for epoch in range(len(result.epochs))]
    doubtful = np.zeros(notable.shape, bool)
    dof = np.broadcast_to(change.dof, notable.shape)
    for pair in np.flatnonzero(notable.any(axis=0)):
        progress(float(pair / len(base)))
        own = Estimates(change.value[:, pair], change.sigma[:, pair], dof[:, pair])
        doubtful[:, pair] = possible_pair_blunders(lines, ends[:, pair], base[pair], own, notable[:, pair])
    return doubtful
