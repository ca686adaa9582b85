"""Covariances between any benchmarks, observed together or not. Each column of Q costs one solve."""

from __future__ import annotations

import numpy as np

from ..adjustment.evaluation import height_differences
from ..adjustment.result import Adjustment
from ..arrays import Array, root, stable_order
from ..messages import Message, TooLargeError
from ..progress import Progress, silent
from ..solver.datum import MOST_CORRELATED
from ..solver.system import System

#: The most benchmarks that may be paired each with each: half a million pairs.
MOST_PAIRED = 1_000


def unit_load(count: int, point: int) -> Array:
    load = np.zeros(count)
    load[point] = 1.0
    return load


def cofactor_block(system: System, points: Array, progress: Progress = silent) -> Array:
    """Q of these benchmarks, in the system's datum. Those that no line reaches get zeros."""
    block = np.empty((len(points), len(points)))
    times = system.cofactor_times if system.constraints.free_component.any() else system.held_times
    for place, point in enumerate(points.tolist()):
        progress(place / len(points))
        block[place] = times(unit_load(len(system.chains.component), point))[points]
    return np.asarray((block + block.T) / 2)


def height_covariance(result: Adjustment, points: Array, progress: Progress = silent) -> Array:
    """The full covariance matrix of these benchmarks' heights, in m²."""
    if len(points) > MOST_CORRELATED:
        raise TooLargeError(
            Message("At most {count} control benchmarks can be correlated. Use fewer.", count=MOST_CORRELATED)
        )
    return result.scale**2 * cofactor_block(result.system, points, progress)


def all_pairs(points: Array) -> tuple[Array, Array]:
    """Each of these benchmarks with each later one."""
    if len(points) > MOST_PAIRED:
        raise TooLargeError(
            Message("At most {count} benchmarks can be paired each with each. Choose fewer.", count=MOST_PAIRED)
        )
    first, second = np.triu_indices(len(points), 1)
    return points[first], points[second]


def relative_sigmas(result: Adjustment, start: Array, end: Array, progress: Progress = silent) -> Array:
    """The standard deviation of height(end) − height(start): s √(Qii + Qjj − 2 Qij), Abou Halima's Equation 14.

    It is NaN where neither lines nor control relate the two. Pairs that share a benchmark share one solve, and
    those that a line joins need none.
    """
    count, held = result.network.benchmark_count, result.cofactors.held
    cofactor = _joined_cofactors(result, start, end)
    left = np.flatnonzero(np.isnan(cofactor) & ~np.isnan(height_differences(result, start, end)))
    start, end = start[left], end[left]
    uses = np.bincount(np.concatenate([start, end]), minlength=count)
    source = np.where(uses[start] >= uses[end], start, end)
    other, order = start + end - source, stable_order(source, count)
    groups = np.split(order, np.flatnonzero(np.diff(source[order])) + 1) if len(left) else []
    for done, group in enumerate(groups):
        progress(done / len(groups))
        point, others = source[group[0]], other[group]
        column = result.system.held_times(unit_load(count, point))
        cofactor[left[group]] = np.where(others == point, 0.0, column[point] + held[others] - 2 * column[others])
    return result.scale * root(cofactor)


def _joined_cofactors(result: Adjustment, start: Array, end: Array) -> Array:
    """The cofactor of each pair that a line joins; NaN for the others."""
    network, rows = result.network, result.model.chains.rows

    def key(a: Array, b: Array) -> Array:
        return np.asarray(np.minimum(a, b).astype(np.int64) * network.benchmark_count + np.maximum(a, b))

    joined, asked = key(network.start[rows], network.end[rows]), key(start, end)
    order = np.argsort(joined)
    found = order[np.minimum(np.searchsorted(joined[order], asked), len(rows) - 1)]
    return np.where(joined[found] == asked, result.cofactors.adjusted[found], np.nan)
