"""Every gross error that can be tested for, whether a section's runs stand in one line or in two.

There are three kinds, numbered in this order: an error in a chain, in a weighted given height, and in one run of a
section that has several. An error that all runs of a section share is an error in its chain, and so is one in a
section with a single run. The sections of a chain cannot be told apart, so a chain is one test.

With e a hypothesis's pattern of errors, g = eᵀP v and M = eᵀP Qvv P e′ (Baarda 1968; Teunissen 2000, chapter 4).
A run with the cofactor q, the weight t in its section's mean and the deviation d from that mean has

    g = t g(chain) − d / q,        M = t t′ M(chain, chain′) + (δ − t′) / q,

where the last term counts only within one section. So the runs need no place in the solver.

The tests when errors in some hypotheses are allowed for.

A hypothesis's estimated error is −g / h, and allowing for it lowers [pvv] by g² / h, which is σ₀² w². It changes the
others by a step of Gaussian elimination with its column m of M: g′ = g − m g(j) / h(j) and h′ = h − m² / h(j).
So nothing is factored again.

Whether the fall of [pvv] that some errors explain is more than chance.

With σ₀ known, the fall over σ₀² follows χ²; for one error that is Baarda's w². Otherwise it is compared with what is
left, by the F distribution; for one error that is the same test as Pope's tau. An error in a chain is compared with the
loops alone, because the runs of a section agree better than loops close.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..arrays import Array, ratio, sum_by
from ..lazy import linalg
from ..solver.model import NOISE_FLOOR
from ..statistics import LOW_REDUNDANCY, f_test, single_alpha
from ..units import KM, MM
from .solution import Scatter, Solution

#: Among more hypotheses than this, those that are the same are counted twice. That hardly moves the critical value.
_MOST_COMPARED = 5_000


class Hypotheses:
    """`g` and `h` go by hypothesis. h is the diagonal of M, and 0 where nothing could show the error."""

    def __init__(self, solution: Solution) -> None:
        system = solution.system
        chains = system.chains
        runs = solution.repeats
        self.solution = solution
        self.runs = runs
        self.run_chain = chains.section_chain[runs.section]
        self.first_control = chains.chain_count
        self.first_run = chains.chain_count + len(system.constraints.weighted)

        # An error in a chain is put into its first section.
        is_first = np.zeros(chains.section_count, bool)
        is_first[chains.first] = True
        self._rows = np.flatnonzero(is_first[chains.row_section])
        self._row_chain = system.row_chain[self._rows]
        self._row_sign = chains.row_sign[self._rows]

        self.g = self._summed(solution.fit.weighted_residual)
        self.g[self.first_run :] -= runs.deviation / runs.cofactor
        of_chain = solution.cofactors.chain_redundancy / system.chain_cofactor
        of_run = (1 - runs.share) / runs.cofactor + runs.share**2 * of_chain[self.run_chain]
        self.h = np.concatenate([of_chain, solution.cofactors.tested[len(chains.rows) :], of_run])

    def _summed(self, by_observation: Array) -> Array:
        """eᵀ times a vector, for all but the runs' terms within their sections."""
        of_chain = sum_by(self._row_chain, self._row_sign * by_observation[self._rows], self.first_control)
        of_control = by_observation[len(self.solution.system.cofactor) :]
        return np.concatenate([of_chain, of_control, self.runs.share * of_chain[self.run_chain]])

    def times(self, members: Array, errors: Array) -> Array:
        """M times errors of these sizes in these distinct hypotheses. It costs one solve."""
        system = self.solution.system
        runs = self.runs
        is_run = members >= self.first_run
        run = members[is_run] - self.first_run
        in_mean = runs.share[run] * errors[is_run]
        shared = sum_by(members[~is_run], errors[~is_run], self.first_run)
        shared += sum_by(self.run_chain[run], in_mean, self.first_run)
        rows = np.flatnonzero(shared[self._row_chain])
        control = np.flatnonzero(shared[self.first_control :])
        observations = np.concatenate([self._rows[rows], len(system.cofactor) + control])
        of_rows = self._row_sign[rows] * shared[self._row_chain[rows]]
        sizes = np.concatenate([of_rows, shared[self.first_control + control]])
        product = self._summed(system.influence(observations, sizes))
        if len(run):
            mean = sum_by(runs.section[run], in_mean, system.chains.section_count)
            product[self.first_run :] += (sum_by(run, errors[is_run], len(runs)) - mean[runs.section]) / runs.cofactor
        return product

    @cached_property
    def signature(self) -> Array:
        """Return a number that two hypotheses share only if no data could tell them apart; 0 if one cannot be tested.

        It is |w| for arbitrary errors. Chains that a spur or a side shot divides share it, for instance.
        """
        count = len(self.h)
        arbitrary = np.sin(np.arange(1.0, count + 1) ** 2) * np.sqrt(ratio(1.0, self.h, 0.0))
        w = np.abs(self.times(np.arange(count), arbitrary)) * np.sqrt(ratio(1.0, self.h, 0.0))
        order = np.argsort(w)
        label = np.empty(count, np.intp)
        label[order] = 1 + np.cumsum(np.diff(w[order], prepend=0.0) > 1e-9 * w[order] + 1e-12)
        return np.where(self.h > 0, label, 0)

    @cached_property
    def test_count(self) -> int:
        """Return how many different tests there are."""
        tested = int(np.count_nonzero(self.h))
        if not 1 < tested <= _MOST_COMPARED:
            return tested
        return int(np.count_nonzero(np.bincount(self.signature)[1:]))

    def _left_in_sections(self, members: Sequence[int]) -> Array:
        """Return the other runs of the sections that have a run among `members`."""
        chosen = np.array([member - self.first_run for member in members if member >= self.first_run], np.intp)
        if not len(chosen):
            return chosen
        is_touched = np.zeros(self.solution.system.chains.section_count, bool)
        is_touched[self.runs.section[chosen]] = True
        is_left = is_touched[self.runs.section]
        is_left[chosen] = False
        return np.flatnonzero(is_left)

    def last_runs(self, members: Sequence[int]) -> Array:
        """Return the runs that `members` leave alone in their sections. An error in one is an error in its chain."""
        left = self._left_in_sections(members)
        section = self.runs.section[left]
        return np.asarray(self.first_run + left[np.bincount(section)[section] == 1])

    def scatter_without(self, members: Sequence[int], fall: float) -> Scatter:
        """Find what is left once errors in `members` are allowed for, which lowers both parts of [pvv] by `fall`."""
        whole = self.solution.scatter
        runs = self.runs
        chosen = [member - self.first_run for member in members if member >= self.first_run]
        runs_pvv = whole.runs_pvv
        if chosen:
            left = self._left_in_sections(members)
            weight = np.bincount(runs.section[left], 1 / runs.cofactor[left])
            pull = np.bincount(runs.section[left], runs.deviation[left] / runs.cofactor[left])
            taken = (runs.deviation[chosen] ** 2 / runs.cofactor[chosen]).sum() + ratio(pull**2, weight, 0.0).sum()
            runs_pvv = max(runs_pvv - float(taken), 0.0)
        loops_pvv = max(whole.runs_pvv + whole.loops_pvv - fall - runs_pvv, 0.0)
        loops_dof = whole.loops_dof - (len(members) - len(chosen))
        return Scatter(runs_pvv, whole.runs_dof - len(chosen), loops_pvv, loops_dof)


#: A hypothesis that keeps less than this share of its h can no longer be tested.
LOST = 1e-7


class Allowance:
    """`g` and `h` are those of all hypotheses, with errors in `members` allowed for. There is room for `most`."""

    def __init__(self, hypotheses: Hypotheses, most: int) -> None:
        self.hypotheses = hypotheses
        self.members: list[int] = []
        self.g = hypotheses.g
        self.h = hypotheses.h
        self.fall = 0.0  #: of [pvv]
        self._most = most
        self._cholesky = np.zeros((0, 0))

    @property
    def influence(self) -> Array:
        """Return M among the members."""
        factor = self._cholesky[: len(self.members), : len(self.members)]
        return np.asarray(factor @ factor.T)

    def falls(self) -> Array:
        """Return by hypothesis how much further allowing for it would lower [pvv]."""
        falls = ratio(self.g**2, self.h, 0.0)
        falls[self.hypotheses.last_runs(self.members)] = 0.0
        return falls

    def add(self, member: int) -> bool:
        """Allow for one more error, at the cost of two solves. False if its h proves to be rounding error."""
        count = len(self.members)
        if len(self._cholesky) < self._most:
            self._cholesky = np.zeros((self._most, self._most))
        column = self.hypotheses.times(np.array([member]), np.ones(1))
        if count:
            known = self._cholesky[:count, :count]
            row = linalg.solve_triangular(known, column[self.members], lower=True, check_finite=False)
            absorbed = linalg.solve_triangular(known, row, lower=True, trans=1, check_finite=False)
            column = self.hypotheses.times(np.array([*self.members, member]), np.append(-absorbed, 1.0))
            self._cholesky[count, :count] = row
        pivot = column[member]
        if not pivot > max(self.h[member] / 2, LOST * self.hypotheses.h[member]):
            self.h = np.where(np.arange(len(self.h)) == member, 0.0, self.h)
            return False
        self._cholesky[count, count] = math.sqrt(pivot)
        self.fall += self.g[member] ** 2 / pivot
        self.g = self.g - column * (self.g[member] / pivot)
        self.h = self._cleaned(self.h - column**2 / pivot)
        self.h[member] = 0.0
        self.members.append(member)
        return True

    def without(self, place: int, cofactor: Array) -> tuple[Array, Array]:
        """g and h if the member at `place` were not allowed for. `cofactor` is the inverse of `influence`."""
        members = np.array(self.members)
        column = self.hypotheses.times(members, cofactor[place])
        own = cofactor[place, place]
        error = -cofactor[place] @ self.hypotheses.g[members]
        h = self._cleaned(self.h + column**2 / own)
        h[members[place]] = 1 / own
        return self.g - column * (error / own), h

    def become(self, members: list[int]) -> None:
        """Allow for these instead."""
        for member in [member for member in self.members if member not in members]:
            place = self.members.index(member)
            influence = self.influence
            self.g, self.h = self.without(place, np.linalg.inv(influence))
            self.fall -= self.g[member] ** 2 / self.h[member]
            del self.members[place]
            kept = np.delete(np.delete(influence, place, axis=0), place, axis=1)
            self._cholesky[: len(kept), : len(kept)] = np.linalg.cholesky(kept)
        for member in members:
            if member not in self.members:
                self.add(member)

    def _cleaned(self, h: Array) -> Array:
        return np.where((h < LOST * self.hypotheses.h) | (self.hypotheses.h == 0), 0.0, h)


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
        """Return the variance of unit weight for a test of some of `members`, and its degrees of freedom.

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
        """Find the chance that sound observations in `tested` explain `own_fall`, the other members allowed for."""
        variance, dof = self.variance(tested, members, fall)
        if dof < 1:
            return 1.0
        p_value = f_test(own_fall / len(tested) / variance, dof_numerator=len(tested), dof_denominator=dof)
        if self.sigma0 or len(tested) > 1 or tested[0] < self._hypotheses.first_run or p_value < self.level * FURTHER:
            return p_value
        return min(p_value, self._p_value_among_runs(tested[0], members) / _AMONG_RUNS)

    def _p_value_among_runs(self, run: int, members: Sequence[int]) -> float:
        """Test a run against its section's others alone, so that a loop that miscloses cannot excuse it."""
        left = self._hypotheses.scatter_without(members, 0.0)
        if not left.runs_dof:
            return 1.0
        before = self._hypotheses.scatter_without([member for member in members if member != run], 0.0)
        variance = max(left.runs_s0**2, self._rounding_variance, self._finest_variance)
        return f_test((before.runs_pvv - left.runs_pvv) / variance, dof_numerator=1, dof_denominator=left.runs_dof)

    def level_of(self, place: int) -> float:
        """Return the significance level for an error that has so many others before it."""
        return self.level * FURTHER if place else self.level

    def level_of_set(self, size: int) -> float:
        """Return the significance level for the best of all sets of so many errors (Bonferroni)."""
        return self._alpha * FURTHER / math.comb(max(self._hypotheses.test_count, size), size)

    @cached_property
    def _sample(self) -> tuple[Array, Array]:
        """Choose some lines, and give their cofactors."""
        solution = self._hypotheses.solution
        stride = 1 + len(solution.system.cofactor) // _SAMPLE
        return solution.model.chains.rows[::stride], solution.system.cofactor[::stride]

    @cached_property
    def _rounding_variance(self) -> float:
        """Return what rounding adds. Rounded values can close exactly, and then any misfit stands out."""
        lines, cofactor = self._sample
        dh = self._hypotheses.solution.model.network.dh[lines]
        steps = (step for step in (MM, MM / 10, MM / 100) if np.abs(dh - np.round(dh / step) * step).max() < 1e-9)
        return next(steps, 10 * NOISE_FLOOR) ** 2 / 12 / float(cofactor.mean())

    @cached_property
    def _finest_variance(self) -> float:
        """Return the variance of the best leveling, or 0 without lengths. A few loops can close better by luck."""
        lines, cofactor = self._sample
        network = self._hypotheses.solution.model.network
        km = np.nan_to_num(network.length[lines] / network.runs[lines]) / KM
        return float(_FINEST**2 * km.sum() / cofactor.sum())
