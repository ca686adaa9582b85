"""A few more unknowns that many observations share, such as a geoid's offset and tilt.

With their columns B, the observation equations are l + v = A x + B y. They border the normal equations, and
eliminating x leaves the small Schur complement (the other symbols are those of `system`)

    S = BᵀP Qvv P B,    Qyy = S⁻¹,    Qxx = Q + K S⁻¹ Kᵀ,    K = Q AᵀP B,

where Q and Qvv are those without the border. So each column costs one solve, and nothing is factored again.
"""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array, sum_by
from ..lazy import sparse
from ..progress import Progress, silent
from .system import NodalCofactors, System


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
        """Qyy."""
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
        """R, with R Rᵀ = Qyy."""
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
