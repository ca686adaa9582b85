"""A solved model before it is tested, and the parts of its [pvv].

[pvv] in two parts: the runs of each section against each other, and the sections' means against the network.

Two runs of a section share errors, such as a disturbed mark. Their difference does not show these, and only loops do.
If both parts estimate one variance, their ratio follows the F distribution: a one-way analysis of variance.
Whether two runs stand in one line or in two makes no difference here.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..progress import Progress, silent, stage
from ..solver.cofactors import Cofactors, find_cofactors
from ..solver.model import NOISE_FLOOR, Model
from ..solver.system import Fit, System
from ..statistics import f_test
from .cures import WhichRun


@dataclass(frozen=True, eq=False)
class Repeats:
    """The runs of every section that has more than one. Values are in the direction of the section's chain."""

    row: Array  #: index into the chains' rows
    run: Array  #: which `WhichRun` of that row it is
    section: Array
    cofactor: Array  #: q
    share: Array  #: its weight in the section's mean: (1 / q) / Σ(1 / q)
    deviation: Array  #: the run less that mean, in metres
    section_count: int
    double_count: int  #: of the lines that hold two runs

    def __len__(self) -> int:
        return len(self.row)


@dataclass(frozen=True)
class Scatter:
    """Weighted sums of squares, in m², and their degrees of freedom."""

    runs_pvv: float
    runs_dof: int
    loops_pvv: float
    loops_dof: int

    @property
    def runs_s0(self) -> float:
        """Return the standard deviation of unit weight that the differences of the runs imply."""
        return math.sqrt(self.runs_pvv / self.runs_dof) if self.runs_dof else math.nan

    @property
    def loops_s0(self) -> float:
        """Return the sigma of unit weight that loops and control imply, however the runs of a section correlate."""
        return math.sqrt(self.loops_pvv / self.loops_dof) if self.loops_dof else math.nan

    def p_value(self, allowed: float = 1.0) -> float:
        """Return the chance of loops that close so badly, if `loops_s0` is truly `allowed` times `runs_s0`."""
        if not self.runs_dof or not self.loops_dof or self.loops_s0 < NOISE_FLOOR:
            return 1.0
        variance_ratio = (self.loops_s0 / (allowed * max(self.runs_s0, NOISE_FLOOR))) ** 2
        return f_test(variance_ratio, dof_numerator=self.loops_dof, dof_denominator=self.runs_dof)


def find_repeats(model: Model) -> Repeats:
    """A line that holds two runs gives each twice its cofactor. Such runs come last, the forward ones first."""
    chains = model.chains
    network = model.network
    is_double = ~np.isnan(network.dh_back)[chains.rows]
    double = np.flatnonzero(is_double)
    single = double[:0]
    if chains.has_repeats:
        single = np.flatnonzero((np.bincount(chains.row_section) > 1)[chains.row_section] & ~is_double)
    row = np.concatenate([single, double, double])
    run = np.repeat(np.array(list(WhichRun), np.int8), [len(single), len(double), len(double)])
    taken = slice(None) if len(single) == len(chains.rows) else row  # a slice spares the copies
    line = chains.rows[taken]
    value = network.dh[line]
    value[len(row) - len(double) :] = -network.dh_back[chains.rows[double]]
    value *= chains.row_sign[taken]
    cofactor = model.weights.cofactor[line]
    cofactor[len(single) :] *= 2
    section = chains.row_section[taken]
    share = 1 / cofactor
    weight = np.bincount(section, share)
    share /= weight[section]
    value -= np.bincount(section, share * value)[section]
    return Repeats(row, run, section, cofactor, share, value, int(np.count_nonzero(weight)), len(double))


def split_scatter(repeats: Repeats, pvv: float, dof: int) -> Scatter:
    """`pvv` and `dof` are the adjustment's, in which a line with two runs is one observation."""
    squares = float((repeats.deviation**2 / repeats.cofactor).sum())
    runs_dof = len(repeats) - repeats.section_count
    back = slice(len(repeats) - repeats.double_count, len(repeats))
    forward = slice(back.start - repeats.double_count, back.start)
    gap = repeats.deviation[forward] - repeats.deviation[back]
    unseen = float((gap**2 / repeats.cofactor[back]).sum()) / 2
    return Scatter(squares, runs_dof, max(pvv + unseen - squares, 0.0), dof + len(gap) - runs_dof)


@dataclass(frozen=True, eq=False)
class Solution:
    """The normal equations, their solution and its cofactors."""

    model: Model
    system: System
    fit: Fit
    cofactors: Cofactors

    @cached_property
    def repeats(self) -> Repeats:
        return find_repeats(self.model)

    @cached_property
    def scatter(self) -> Scatter:
        return split_scatter(self.repeats, self.fit.pvv, self.system.dof)


def solve(model: Model, progress: Progress = silent) -> Solution:
    """Factor, solve, and invert as far as the statistics need."""
    progress(0.0)
    system = model.system()
    progress(0.4)
    fit = system.fit(model.observed)
    return Solution(model, system, fit, find_cofactors(system, stage(progress, 0.45, 1.0)))
