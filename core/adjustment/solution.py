"""A solved model, before it is tested."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ..progress import Progress, silent, stage
from ..solver.cofactors import Cofactors, find_cofactors
from ..solver.model import Model
from ..solver.system import Fit, System
from .scatter import Repeats, Scatter, find_repeats, split_scatter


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
