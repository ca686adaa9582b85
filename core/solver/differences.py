"""Cofactors between benchmarks, whether a line joins them or not.

The difference of two heights has the cofactor Qii + Qjj − 2 Qij (Abou Halima, Equation 14). It is the same in every
datum, so the held one serves. A column of Q costs one solve, and any number of single entries one factorization.
"""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ..arrays import Array, stable_order
from ..messages import TooLargeError
from ..progress import Progress, silent
from .cofactors import Cofactors
from .system import System

#: So many solves cost about as much as a factorization and its selected inverse.
_FEW_SOLVES = 30


def unit_load(count: int, point: int) -> Array:
    """The right-hand side whose product with Q is this benchmark's column."""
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


def difference_cofactors(
    system: System, cofactors: Cofactors, start: Array, end: Array, progress: Progress = silent
) -> Array:
    """The cofactor of each height(end) − height(start), where `System.relates` the two, and else NaN."""
    between = np.full(len(start), np.nan)
    related = system.relates(start, end)
    wanted = np.flatnonzero(related & (start != end))
    if len(np.unique(_sources(start[wanted], end[wanted]))) > _FEW_SOLVES:
        with suppress(TooLargeError):  # solves need no more memory, however far apart the pairs are
            between[wanted] = system.held_between(start[wanted], end[wanted], progress)
    wanted = wanted[np.isnan(between[wanted])]
    between[wanted] = _by_columns(system, start[wanted], end[wanted], progress)
    cofactor = cofactors.held[start] + cofactors.held[end] - 2 * between
    cofactor[related & (start == end)] = 0.0
    return np.asarray(cofactor)


def _sources(start: Array, end: Array) -> Array:
    """Choose from each pair the benchmark that is in more pairs."""
    uses = np.bincount(np.concatenate([start, end]))
    return np.where(uses[start] >= uses[end], start, end)


def _by_columns(system: System, start: Array, end: Array, progress: Progress) -> Array:
    """Qij of each pair. Pairs that share a benchmark share one solve."""
    between = np.empty(len(start))
    if not len(start):
        return between
    count = len(system.chains.component)
    source = _sources(start, end)
    other = start + end - source
    order = stable_order(source, count)
    groups = np.split(order, np.flatnonzero(np.diff(source[order])) + 1)
    for done, group in enumerate(groups):
        progress(done / len(groups))
        between[group] = system.held_times(unit_load(count, source[group[0]]))[other[group]]
    return between
