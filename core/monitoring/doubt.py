"""Which movements could be blunders.

A blunder that the tests miss still shifts heights, and on a line that nothing checks it shifts them in full. So each
movement is estimated again as if any one line were left out. If it then vanishes, it rests on that line alone.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..adjustment.adjust import MOST_NAMED
from ..adjustment.result import Adjustment
from ..arrays import Array, connected_components, ratio
from ..progress import Progress, silent
from .epochs import Epochs, critical_values
from .movements import Estimates, Movements

#: The chance that a movement made by one blunder still looks real with that line left out.
_ALPHA = 0.005
#: Each trial is one solve. There are at least so many, and more while trials × benchmarks stays below the second.
_LEAST_TRIALS, _MOST_WORK = 500, 5_000_000


def blunder_reach(result: Adjustment) -> float:
    """The most by which the blunders that were found, but kept their weight, can falsify a height difference."""
    factor = result.lines.weight_factor
    if len(result.findings) >= MOST_NAMED and not (factor < 1).any():  # the search gave up
        return math.inf
    left = [finding for finding in result.findings if not finding.located or factor[finding.lines[0]] == 1]
    return float(sum(np.abs(finding.errors).max() + 3 * finding.sigma for finding in left))


def find_doubts(epochs: Epochs, movements: Movements, moved: Array, progress: Progress = silent) -> Array:
    """The part of `moved` for which a blunder cannot be ruled out. Past the limit of trials, the doubt stays."""
    if not moved.any():
        return moved
    move, base = movements.move, movements.base
    critical = np.broadcast_to(critical_values(_ALPHA, move.dof), moved.shape)
    doubtful = moved & _within_reach(epochs, base, move, critical)

    lines = [_Lines(*epoch) for epoch in zip(epochs.results, epochs.scale, movements.share)]
    size, once = ratio(np.abs(move.value), move.sigma, 0.0) * moved, moved.sum(axis=0) == 1
    points = np.flatnonzero((moved & ~doubtful).any(axis=0) & (once | ~_varies(move, critical)))
    trials = max(_LEAST_TRIALS, _MOST_WORK // len(base))
    for done, point in enumerate(points[np.argsort(-size.max(axis=0)[points], kind="stable")].tolist()):
        progress(done / len(points))
        at = int(size[:, point].argmax()), point
        for epoch, sign in [(int(base[point]), -1), (at[0], 1)][: 1 + once[point]]:
            if lines[epoch].cannot_explain(point, size[at], critical[at]):
                continue
            trials -= 1
            if trials < 0 or lines[epoch].explain(point, sign * move.value[at], move.sigma[at], critical[at]):
                doubtful[:, point] = moved[:, point]
                break
    return np.asarray(doubtful)


def pair_doubts(epochs: Epochs, start: int, end: int, base: int, change: Estimates, significant: Array) -> Array:
    """As `find_doubts`, by epoch, for the movement of the benchmark `end` against `start`."""
    critical = np.broadcast_to(critical_values(_ALPHA, change.dof), significant.shape)
    share = (np.arange(epochs.network.benchmark_count) == start).astype(float)
    at = int((ratio(np.abs(change.value), change.sigma, 0.0) * significant).argmax())
    once = significant.sum() == 1
    explained = (once or not _varies(change, critical)) and any(
        _Lines(epochs.results[epoch], epochs.scale[epoch], share).explain(
            end, sign * change.value[at], change.sigma[at], critical[at]
        )
        for epoch, sign in [(base, -1), (at, 1)][: 1 + once]
    )
    return np.asarray(significant & (explained | _within_reach(epochs, base, change, critical)))


def _within_reach(epochs: Epochs, base: Any, move: Estimates, critical: Array) -> Array:
    """Where the blunders that were found are large enough to be the cause."""
    reach = np.array([blunder_reach(result) for result in epochs.results])
    reach = np.add.outer(reach, reach[base])
    return np.asarray((reach > 0) & (np.abs(move.value) < critical * move.sigma + reach))


def _varies(move: Estimates, critical: Array) -> Array:
    """Only a blunder in the first epoch can show in several later ones, and then it shows alike in all."""
    margin = critical * move.sigma
    return np.asarray(np.fmax.reduce(move.value - margin, axis=0) > np.fmin.reduce(move.value + margin, axis=0))


class _Lines:
    """One epoch's lines, each with the error that it would have if it alone were wrong. `share` is the datum.

    An unchecked line counts only where the whole datum lies beyond it. Between stable benchmarks, they check it.
    """

    def __init__(self, result: Adjustment, scale: float, share: Array) -> None:
        rows, self._system, self._share = result.model.chains.rows, result.system, share
        self._start, self._end = result.network.start[rows], result.network.end[rows]
        tested, redundancy = result.cofactors.tested, result.cofactors.redundancy
        self._checked = tested > 0
        self._error = ratio(-result.fit.weighted_residual, tested, 0.0)
        self._variance = ratio(scale**2, tested, 0.0)
        block = connected_components(self._start[self._checked], self._end[self._checked], len(share))[1]
        self._in_loop_with_datum = np.isin(block, block[share > 0])
        # By Cauchy and Schwarz, leaving a line out changes a movement by at most |w| √((1 − r) / r) sigmas.
        leverage = self._checked * ratio(np.maximum(1 - redundancy, 0.0), redundancy, 0.0)
        self._leverage = float(leverage.max())
        self._shift = float(np.sqrt(ratio(leverage * self._error**2, self._variance, 0.0).max()))

    def cannot_explain(self, point: int, size: float, critical: float) -> bool:
        """A bound that needs no solve, for a movement of `size` sigmas."""
        return bool(self._in_loop_with_datum[point] and size - self._shift > critical * np.sqrt(1 + self._leverage))

    def explain(self, point: int, rise: float, sigma: float, critical: float) -> bool:
        """Whether leaving out one line makes the benchmark's `rise` over the datum insignificant."""
        part = self._system.chains.component
        load = -self._share * (part == part[point])
        load[point] += 1.0
        potential = self._system.held_times(load)
        effect = (potential[self._end] - potential[self._start]) / self._system.cofactor
        if (np.abs(effect[~self._checked]) > 1 - self._share[point] - 1e-6).any():
            return True
        left = rise - effect * self._error
        return bool((left**2 < critical**2 * (sigma**2 + effect**2 * self._variance)).any())
