"""Two systems built on the plain one: with a few more unknowns that many observations share, and with carried control.

With the columns B of shared unknowns, such as a geoid's offset and tilt, the observation equations are
l + v = A x + B y. These border the normal equations, and eliminating x leaves the small Schur complement
(the other symbols are those of `system`)

    S = BᵀP Qvv P B,    Qyy = S⁻¹,    Qxx = Q + K S⁻¹ Kᵀ,    K = Q AᵀP B,

where Q and Qvv are those without the border. So each column costs one solve, and nothing is factored again.

Carried control keeps its published values, but not the claim that they are exact.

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

from ..arrays import Array, sum_by
from ..lazy import sparse
from ..progress import Progress, silent, stage
from .system import Fit, NodalCofactors, System


class BorderedSystem(System):
    """`columns` is B for the weighted control, with entries of about 1. The lines have no part in y."""

    def __init__(self, plain: System, columns: Array) -> None:
        vars(self).update(vars(plain))
        self._columns = columns
        weighted = self.control_weight @ columns
        count = len(self.chains.nodes)
        loads = np.column_stack([sum_by(self.control_nodes, column, count) for column in weighted.T])
        #: K, by node.
        self._response = plain.solve_nodes(loads)
        #: S. Check that it is positive definite before asking anything else.
        self.border_weight: Array = weighted.T @ (columns - self._response[self.control_nodes])

    @cached_property
    def border_cofactor(self) -> Array:
        """Return Qyy."""
        return np.asarray(np.linalg.inv(self.border_weight))

    @property
    def rank(self) -> int:
        return super().rank + len(self.border_weight)

    def _provisional(self, given: Array) -> Array:
        return np.concatenate([given[self.chains.nodes], np.zeros(self._columns.shape[1])])

    def _predict(self, unknowns: Array) -> tuple[Array, Array]:
        by_chain, by_control = super()._predict(unknowns)
        return by_chain, by_control + self._columns @ unknowns[len(self.chains.nodes) :]

    def design(self) -> Any:
        columns = np.vstack([np.zeros((self.chains.chain_count, self._columns.shape[1])), self._columns])
        return sparse.hstack([super().design(), sparse.csr_matrix(columns)], format="csr")

    def _load(self, by_chain: Array, by_control: Array) -> Array:
        return np.concatenate([super()._load(by_chain, by_control), by_control @ self._columns])

    def _solve(self, load: Array) -> Array:
        on_nodes, on_border = np.split(load, [len(self.chains.nodes)])
        border = self.border_cofactor @ (on_border - self._response.T @ on_nodes)
        return np.concatenate([super()._solve(on_nodes) - self._response @ border, border])

    def solve_nodes(self, load: Array) -> Array:
        return np.asarray(super()._solve(load) + self._spread @ (self._spread.T @ load))

    def _solve_components(self, load: Array) -> Array:
        component = self.chains.component[self.chains.nodes]
        shared = (column * sum_by(component, column * load, 0)[component] for column in self._spread.T)
        return np.asarray(super()._solve(load) + sum(shared))

    def held_between(self, first: Array, second: Array, progress: Progress = silent) -> Array:
        return np.full(len(first), np.nan)

    @cached_property
    def _root(self) -> Array:
        """Return R, with R Rᵀ = Qyy."""
        return np.asarray(np.linalg.cholesky(self.border_cofactor))

    @cached_property
    def _spread(self) -> Array:
        """K R, whose product with its own transpose is what Q gains."""
        return np.asarray(self._response @ self._root)

    def nodal_cofactors(self, progress: Progress = silent) -> NodalCofactors:
        plain = super().nodal_cofactors(progress)
        of_node = (self._spread**2).sum(axis=1)
        of_chain = (self._rise(self._spread) ** 2).sum(axis=1)
        control = self._spread[self.control_nodes] - self._columns @ self._root
        pattern = self.control_weight.tocoo()
        of_control = (control[pattern.row] * control[pattern.col]).sum(axis=1)
        return NodalCofactors(
            node=plain.node + of_node,
            chain=plain.chain + of_chain,
            control=plain.control + sparse.csr_matrix((of_control, (pattern.row, pattern.col)), shape=pattern.shape),
            plain=plain,
            further_effect=np.sqrt(of_node.max() * of_chain) / self.chain_cofactor,  # by Cauchy and Schwarz
        )

    def log_determinant(self) -> float:
        return super().log_determinant() + float(np.linalg.slogdet(self.border_weight)[1])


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
        """Return the control's share of the cofactors, by entry of x and by chain. The first call solves for all J."""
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
