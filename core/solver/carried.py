"""Control that keeps its published heights, but not the claim that they are exact.

The heights are those with the control fixed: x = Qf AᵀP l + J c, where c are the control's heights and J says how
every height follows them. The lines and the control are independent, so with the control's cofactors Qc,

    Q = Qf + J Qc Jᵀ,    J = E − Qf N E,

where E puts the control among the nodes and N is the lines' normal matrix. The other symbols are those of `system`.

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
from .system import Fit, NodalCofactors, System

#: Columns of J are solved for in batches of about so many entries.
_BATCH = 2_000_000


class CarriedSystem(System):
    """`control_root` is a sparse R with R Rᵀ = Qc, for the control that `weighted` weights and `fixed` holds."""

    def __init__(self, weighted: System, fixed: System, control_root: Any) -> None:
        vars(self).update(vars(weighted))
        self._fixed = fixed
        count = len(self.control_nodes)
        places = (np.ones(count), (self.control_nodes, np.arange(count)))
        self._control_root = control_root
        #: E R, by node.
        self._errors = (sparse.csr_matrix(places, shape=(len(self.chains.nodes), count)) @ control_root).tocsc()

    @cached_property
    def _line_normals(self) -> Any:
        """N, over all nodes."""
        chains = self.chains
        own = np.arange(chains.chain_count)
        entries = np.repeat([-1.0, 1.0], len(own)), (np.tile(own, 2), np.append(chains.chain_start, chains.chain_end))
        design = sparse.csr_matrix(entries, shape=(len(own), len(chains.nodes)))
        return design.T @ sparse.diags(1 / self.chain_cofactor) @ design

    def _followed(self, moved: Array) -> Array:
        """How every node moves when the control moves by so much, for a vector or columns by node."""
        return np.asarray(moved - self._fixed.solve_nodes(self._line_normals @ moved))

    def fit(self, observed: Array, given: Array | None = None) -> Fit:
        given = self.constraints.given if given is None else given
        tested = super().fit(observed, given)
        kept = self._fixed.fit(observed, given)
        residual = np.concatenate([kept.residual, np.zeros(len(self.control_nodes))])
        return replace(kept, residual=residual, weighted_residual=tested.weighted_residual, pvv=tested.pvv)

    def solve_nodes(self, load: Array) -> Array:
        from_lines = self._fixed.solve_nodes(load)
        on_control = self._errors.T @ (load - self._line_normals @ from_lines)
        return np.asarray(from_lines + self._followed(self._errors @ on_control))

    def held_between(self, first: Array, second: Array, progress: Progress = silent) -> Array:
        return np.full(len(first), np.nan)

    def nodal_cofactors(self, progress: Progress = silent) -> NodalCofactors:
        tested = super().nodal_cofactors(stage(progress, 0.0, 0.2))
        plain = self._fixed.nodal_cofactors(stage(progress, 0.2, 0.4))
        node = plain.node.copy()
        chain = plain.chain.copy()
        count = len(self.control_nodes)
        width = max(1, _BATCH // max(len(node), len(chain)))
        for first in range(0, count, width):
            progress(0.4 + 0.6 * first / count)
            spread = self._followed(self._errors[:, first : first + width].toarray())
            node += (spread**2).sum(axis=1)
            chain += (self._rise(spread) ** 2).sum(axis=1)
        return replace(tested, precision=replace(plain, node=node, chain=chain), plain=plain)

    def log_determinant(self) -> float:
        """Of the inverse of Q, over the control and the new benchmarks: det Q = det Qf · det Qc."""
        return self._fixed.log_determinant() - 2 * float(np.log(self._control_root.diagonal()).sum())
