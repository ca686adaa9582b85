"""Normal equations whose weights span tens of orders of magnitude, as Cvetkov's powers give them.

Elimination on the nodes' heights subtracts a heavy line's weight from itself, and so loses the light lines beside it.
Here the unknowns are the rises t along the spanning tree of the heaviest lines instead. With D the cofactors, and C
the tree's lines on the loop of each other line, which is a *chord*,

    K = D_chord^−½ C D_tree^½,        Q_t = D_tree^½ (I + KᵀK)⁻¹ D_tree^½.

No chord is heavier than a line of its own loop, so no entry of K exceeds 1, whatever the weights. Residuals come from
the loops' misclosures, never as the difference of two heights. The matrices are dense, so the size is limited.
"""

from __future__ import annotations

import heapq
from collections import defaultdict
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..lazy import sparse
from ..progress import Progress, silent
from .factor import Factor
from .system import NodalCofactors, System


class TreeFactor(Factor):
    """The lines run from `start` to `end` among `size` unknowns. All held nodes are one, with the number −1."""

    def __init__(self, start: Array, end: Array, cofactor: Array, size: int) -> None:
        self.size = size
        self.tree, paths = _heaviest_tree(start, end, cofactor, size)
        self.chords = np.setdiff1d(np.arange(len(start)), self.tree)
        #: By unknown, the rises that add up to it.
        self.paths = paths[:-1]
        loops = paths[end[self.chords]] - paths[start[self.chords]]
        self.loops = sparse.csr_matrix(loops)
        self.cofactor = cofactor
        self._scale = np.sqrt(cofactor[self.tree])
        self._K = sparse.csr_matrix(loops * self._scale / np.sqrt(cofactor[self.chords])[:, None])
        self._KK = (self._K.T @ self._K).toarray()
        self._Z = np.linalg.inv(np.eye(size) + self._KK)
        scaled_paths = self.paths * self._scale
        self._Q = scaled_paths @ self._Z @ scaled_paths.T

    def solve(self, right: Array) -> Array:
        return np.asarray(self._Q @ right)

    def log_determinant(self) -> float:
        return float(-np.linalg.slogdet(self._Z)[1] - 2 * np.log(self._scale).sum())

    def inverse_entries(self, rows: Array, columns: Array, progress: Progress = silent) -> tuple[Array, Array]:
        return self._Q.diagonal().copy(), self._Q[rows, columns]

    def far_entries(self, rows: Array, columns: Array, progress: Progress = silent) -> Array:
        return np.asarray(self._Q[rows, columns])

    def residuals(self, observed: Array) -> Array:
        """Return the residuals by line. `observed` are the rises, less what the held heights give."""
        misclosure = observed[self.chords] - self.loops @ observed[self.tree]
        load = self._K.T @ (misclosure / np.sqrt(self.cofactor[self.chords]))
        residual = np.empty(len(observed))
        residual[self.tree] = self._scale * (self._Z @ load)
        residual[self.chords] = self.loops @ residual[self.tree] - misclosure
        return residual

    def shares(self) -> tuple[Array, Array]:
        """Return by line Q(adjusted) / D and the redundancy. They sum to 1, but the lesser is never found so."""
        adjusted, redundancy = np.empty((2, len(self.cofactor)))
        adjusted[self.tree] = self._Z.diagonal()
        redundancy[self.tree] = (self._Z * self._KK).sum(axis=1)
        adjusted[self.chords] = np.asarray(self._K.multiply(self._K @ self._Z).sum(axis=1)).ravel()
        redundancy[self.chords] = 1 - adjusted[self.chords]
        return adjusted, redundancy


def _heaviest_tree(start: Array, end: Array, cofactor: Array, size: int) -> tuple[Array, Array]:
    """Find the tree's lines by Prim's method; and by node, with the held ones last, its path along them from those."""
    lines_at = defaultdict(list)
    for line, (a, b, weight) in enumerate(zip(start.tolist(), end.tolist(), cofactor.tolist())):
        lines_at[a].append((weight, line, a, b, 1.0))
        lines_at[b].append((weight, line, b, a, -1.0))
    tree: list[int] = []
    paths = np.zeros((size + 1, size))
    reached = {-1}
    waiting = sorted(lines_at[-1])
    while waiting:
        _, line, parent, node, sign = heapq.heappop(waiting)
        if node not in reached:
            reached.add(node)
            paths[node] = paths[parent]
            paths[node, len(tree)] = sign
            tree.append(line)
            for entry in lines_at[node]:
                heapq.heappush(waiting, entry)
    return np.array(tree, np.intp), paths


class GradedSystem(System):
    """The equations for weights of very different sizes, in a network with no weighted control."""

    factor: TreeFactor

    def _factorize(self) -> TreeFactor:
        start, end = self.unknown[self.chains.chain_start], self.unknown[self.chains.chain_end]
        return TreeFactor(start, end, self.chain_cofactor, len(self.unknown_nodes))

    def _least_squares(
        self, chain_observed: Array, control_observed: Array, given: Array
    ) -> tuple[Array, Array, Array]:
        unknowns = self._provisional(given).copy()
        unknowns[self.unknown_nodes] = 0.0
        reduced = chain_observed - self._rise(unknowns)
        residual = self.factor.residuals(reduced)
        unknowns[self.unknown_nodes] = self.factor.paths @ (reduced + residual)[self.factor.tree]
        return unknowns, residual, control_observed

    def _left_over(self, chain_error: Array, control_error: Array) -> tuple[Array, Array]:
        return -self.factor.residuals(chain_error), control_error

    def nodal_cofactors(self, progress: Progress = silent) -> NodalCofactors:
        adjusted, redundancy = self.factor.shares()
        return replace(super().nodal_cofactors(progress), chain=adjusted * self.chain_cofactor, redundancy=redundancy)
