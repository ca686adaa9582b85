"""Control that keeps its published values, but not the claim that they are exact.

The unknowns are those with the control fixed: x = Qf AᵀP l + J c, where c are the control's heights, and any of its
velocities, and J says how every unknown follows them. The control is independent of the other observations, so with
its cofactors Qc,

    Q = Qf + J Qc Jᵀ,    J = E − Qf N E,

where E puts the control among the unknowns, and N is the normal matrix of the lines and the GNSS heights. The other
symbols are those of `system`.

The errors are the same as if the control were weighted. So the best tests are that adjustment's, and P v, [pvv]
and the redundancy numbers are taken from it.
"""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array
from ..lazy import sparse
from ..progress import Progress, silent, stage
from .border import BorderedSystem
from .system import Fit, NodalCofactors, System

#: Columns of J are solved for in batches of about so many entries.
_BATCH = 2_000_000


class CarriedSystem(System):
    """Two systems of one model: `weighted` weights the entries `carried` of x, and `fixed` holds them.

    `control_root` is a sparse R with R Rᵀ = Qc.
    """

    def __init__(self, weighted: System, fixed: System, carried: Array, control_root: Any) -> None:
        vars(self).update(vars(weighted))
        self._weighted = weighted
        self._fixed = fixed
        self._control_root = control_root
        design = fixed.design()
        self._chain_design = design[: self.chains.chain_count]
        places = (np.ones(len(carried)), (carried, np.arange(len(carried))))
        #: E R, by entry of x.
        self._errors = (sparse.csr_matrix(places, shape=(design.shape[1], len(carried))) @ control_root).tocsc()
        weights = sparse.block_diag([sparse.diags(1 / self.chain_cofactor), fixed.control_weight], format="csr")
        #: N E R.
        self._pull = (design.T @ (weights @ (design @ self._errors))).tocsc()
        self._added: tuple[Array, Array] | None = None

    @property
    def dof(self) -> int:
        return self._weighted.dof

    @property
    def rank(self) -> int:
        return self._weighted.rank

    def fit(self, observed: Array, given: Array | None = None) -> Fit:
        given = self.constraints.given if given is None else given
        tested = self._weighted.fit(observed, given)
        kept = self._fixed.fit(observed, given)
        of_lines, of_measured = np.split(kept.residual, [len(observed)])
        residual = np.concatenate([of_lines, np.zeros(len(self.constraints.weighted_control)), of_measured])
        return replace(kept, residual=residual, weighted_residual=tested.weighted_residual, pvv=tested.pvv)

    def influence(self, observations: Array, errors: Array) -> Array:
        return self._weighted.influence(observations, errors)

    def _solve(self, load: Array) -> Array:
        kept = self._fixed._solve(load)
        on_control = self._errors.T @ load - self._pull.T @ kept
        return np.asarray(kept + self._errors @ on_control - self._fixed._solve(self._pull @ on_control))

    def solve_nodes(self, load: Array) -> Array:
        further = np.zeros((self._errors.shape[0] - len(load), *load.shape[1:]))
        return self._solve(np.concatenate([load, further]))[: len(load)]

    @cached_property
    def _uncorrelated_components(self) -> list[Any]:
        """A surface passes the control's errors on to every component, so that each needs a solve of its own."""
        if isinstance(self._fixed, BorderedSystem):
            return [self.chains.component == number for number in range(self.chains.component_count)]
        return self._weighted._uncorrelated_components

    def held_between(self, first: Array, second: Array, progress: Progress = silent) -> Array:
        return np.full(len(first), np.nan)

    def added_cofactors(self, progress: Progress = silent) -> tuple[Array, Array]:
        """The control's share of the cofactors: by entry of x, and by chain. The first call solves for all of J."""
        if self._added is None:
            size, count = self._errors.shape
            of_unknown = np.zeros(size)
            of_chain = np.zeros(self.chains.chain_count)
            width = max(1, _BATCH // max(size, len(of_chain)))
            for first in range(0, count, width):
                progress(first / count)
                batch = slice(first, first + width)
                spread = self._errors[:, batch].toarray() - self._fixed._solve(self._pull[:, batch].toarray())
                of_unknown += (spread**2).sum(axis=1)
                of_chain += ((self._chain_design @ spread) ** 2).sum(axis=1)
            self._added = of_unknown, of_chain
        return self._added

    def nodal_cofactors(self, progress: Progress = silent) -> NodalCofactors:
        tested = self._weighted.nodal_cofactors(stage(progress, 0.0, 0.2))
        kept = self._fixed.nodal_cofactors(stage(progress, 0.2, 0.4))
        of_unknown, of_chain = self.added_cofactors(stage(progress, 0.4, 1.0))
        precision = replace(kept, node=kept.node + of_unknown[: len(kept.node)], chain=kept.chain + of_chain)
        return replace(tested, precision=precision, plain=kept.plain or kept, further_effect=kept.further_effect)

    def log_determinant(self) -> float:
        """ln det of the inverse of Q, over the control and the other unknowns: det Q = det Qf · det Qc."""
        return self._fixed.log_determinant() - 2 * float(np.log(self._control_root.diagonal()).sum())
