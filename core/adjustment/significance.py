"""Whether the fall of [pvv] that some errors explain is more than chance.

With σ₀ known, the fall over σ₀² follows χ²; for one error that is Baarda's w². Otherwise it is compared with what is
left, by the F distribution; for one error that is the same test as Pope's tau. An error in a chain is compared with the
loops alone, because the runs of a section agree better than loops close.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..solver.model import NOISE_FLOOR
from ..statistics import LOW_REDUNDANCY, f_test, single_alpha
from ..units import KM, MM
from .hypotheses import Hypotheses

#: Errors after the first get this share of the significance level, so that a true one rarely drags a good line along.
FURTHER = 0.1
#: The share of it that a second test of a run gets.
_AMONG_RUNS = 0.05
#: The standard deviation of 1 km, in metres, that the best leveling has.
_FINEST = 0.15 * MM
#: So many rows tell to which digit the values are rounded, and how long lines are.
_SAMPLE = 200


class Significance:
    """The tests of one adjustment. `level` is that of a single test."""

    def __init__(self, hypotheses: Hypotheses) -> None:
        options = hypotheses.solution.model.options
        self._hypotheses = hypotheses
        self._alpha = options.alpha
        self.sigma0 = options.a_priori
        self.level = single_alpha(options.alpha, hypotheses.test_count)

    def variance(self, tested: Sequence[int], members: Sequence[int], fall: float) -> tuple[float, float]:
        """The variance of unit weight for a test of some of `members`, and its degrees of freedom.

        `fall` is what all of the members explain.
        """
        if self.sigma0:
            return self.sigma0**2, math.inf
        left = self._hypotheses.scatter_without(members, fall)
        pvv = left.loops_pvv
        dof = left.loops_dof
        if min(tested) >= self._hypotheses.first_run:
            pvv += left.runs_pvv
            dof += left.runs_dof
        least = max(self._rounding_variance, self._finest_variance if dof < LOW_REDUNDANCY else 0.0)
        return max(pvv / max(dof, 1), least), dof

    def p_value(self, tested: Sequence[int], own_fall: float, members: Sequence[int], fall: float) -> float:
        """The chance that sound observations in `tested` explain `own_fall`, with the other members allowed for."""
        variance, dof = self.variance(tested, members, fall)
        if dof < 1:
            return 1.0
        p_value = f_test(own_fall / len(tested) / variance, dof_numerator=len(tested), dof_denominator=dof)
        if self.sigma0 or len(tested) > 1 or tested[0] < self._hypotheses.first_run or p_value < self.level * FURTHER:
            return p_value
        return min(p_value, self._p_value_among_runs(tested[0], members) / _AMONG_RUNS)

    def _p_value_among_runs(self, run: int, members: Sequence[int]) -> float:
        """A run against its section's others alone, so that a loop that miscloses cannot excuse it."""
        left = self._hypotheses.scatter_without(members, 0.0)
        if not left.runs_dof:
            return 1.0
        before = self._hypotheses.scatter_without([member for member in members if member != run], 0.0)
        variance = max(left.runs_s0**2, self._rounding_variance, self._finest_variance)
        return f_test((before.runs_pvv - left.runs_pvv) / variance, dof_numerator=1, dof_denominator=left.runs_dof)

    def level_of(self, place: int) -> float:
        """The significance level for an error that has so many others before it."""
        return self.level * FURTHER if place else self.level

    def level_of_set(self, size: int) -> float:
        """The significance level for the best of all sets of so many errors (Bonferroni)."""
        return self._alpha * FURTHER / math.comb(max(self._hypotheses.test_count, size), size)

    @cached_property
    def _sample(self) -> tuple[Array, Array]:
        """Some lines, and their cofactors."""
        solution = self._hypotheses.solution
        stride = 1 + len(solution.system.cofactor) // _SAMPLE
        return solution.model.chains.rows[::stride], solution.system.cofactor[::stride]

    @cached_property
    def _rounding_variance(self) -> float:
        """What rounding to the last digit adds. Rounded values can close exactly, and then any misfit stands out."""
        lines, cofactor = self._sample
        dh = self._hypotheses.solution.model.network.dh[lines]
        steps = (step for step in (MM, MM / 10, MM / 100) if np.abs(dh - np.round(dh / step) * step).max() < 1e-9)
        return next(steps, 10 * NOISE_FLOOR) ** 2 / 12 / float(cofactor.mean())

    @cached_property
    def _finest_variance(self) -> float:
        """The variance of the best leveling, or 0 without lengths. A few loops can close better by luck."""
        lines, cofactor = self._sample
        network = self._hypotheses.solution.model.network
        km = np.nan_to_num(network.length[lines] / network.runs[lines]) / KM
        return float(_FINEST**2 * km.sum() / cofactor.sum())
