"""Every gross error that can be tested for, whether a section's runs stand in one line or in two.

There are three kinds, numbered in this order: an error in a chain, in a weighted given height, and in one run of a
section that has several. An error that all runs of a section share is an error in its chain, and so is one in a
section with a single run. The sections of a chain cannot be told apart, so a chain is one test.

With e a hypothesis's pattern of errors, g = eᵀP v and M = eᵀP Qvv P e′ (Baarda 1968; Teunissen 2000, chapter 4).
A run with the cofactor q, the weight t in its section's mean and the deviation d from that mean has

    g = t g(chain) − d / q,        M = t t′ M(chain, chain′) + (δ − t′) / q,

where the last term counts only within one section. So the runs need no place in the solver.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..arrays import Array, ratio, sum_by
from .scatter import Scatter
from .solution import Solution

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
        """A number that two hypotheses share only if no data could tell them apart; 0 if one cannot be tested.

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
        """How many different tests there are."""
        tested = int(np.count_nonzero(self.h))
        if not 1 < tested <= _MOST_COMPARED:
            return tested
        return int(np.count_nonzero(np.bincount(self.signature)[1:]))

    def _left_in_sections(self, members: Sequence[int]) -> Array:
        """The other runs of the sections that have a run among `members`."""
        chosen = np.array([member - self.first_run for member in members if member >= self.first_run], np.intp)
        if not len(chosen):
            return chosen
        is_touched = np.zeros(self.solution.system.chains.section_count, bool)
        is_touched[self.runs.section[chosen]] = True
        is_left = is_touched[self.runs.section]
        is_left[chosen] = False
        return np.flatnonzero(is_left)

    def last_runs(self, members: Sequence[int]) -> Array:
        """The runs that `members` leave alone in their sections. An error in one is an error in its chain."""
        left = self._left_in_sections(members)
        section = self.runs.section[left]
        return np.asarray(self.first_run + left[np.bincount(section)[section] == 1])

    def scatter_without(self, members: Sequence[int], fall: float) -> Scatter:
        """What is left when errors in `members` are allowed for, which lowers the runs' and loops' [pvv] by `fall`."""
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
