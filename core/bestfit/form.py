"""[pvv] as a quadratic form in the choices, from the one solver."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array, ranges, stable_order, sum_by
from ..solver.model import Model

#: Columns of the matrix are kept until they hold so many numbers.
_MOST_KEPT = 20_000_000


class QuadraticForm:
    """[pvv] = that of the means + 2 gᵀ x + xᵀ M x.

    By line of the network, `variable` is the choice that decides it, or −1, and `half` what a choice of 1 adds to it.
    """

    def __init__(self, model: Model, variable: Array, half: Array, count: int) -> None:
        self.model, self.system, self.count = model, model.system(), count
        self.variable, self.half = variable, half
        rows = model.chains.rows
        self._label, self._half = variable[rows] + 1, half[rows]
        self._order = stable_order(self._label, count + 1)
        self._size = np.bincount(self._label, minlength=count + 1)
        self._first = np.cumsum(self._size) - self._size
        self._columns: dict[int, Array] = {}

    def _summed(self, by_observation: Array) -> Array:
        return sum_by(self._label, self._half * by_observation[: len(self._half)], self.count + 1)[1:]

    def at(self, choice: Array) -> tuple[Array, Array]:
        """Each observation's share of [pvv], and g + M x, which is half the gradient."""
        fit = self.system.fit(self.model.observed + self._half * np.append(0.0, choice)[self._label])
        return fit.residual * fit.weighted_residual, -self._summed(fit.weighted_residual)

    def column_sum(self, variables: Array) -> Array:
        """The sum of these columns of M."""
        rows = self._order[ranges(self._first[variables + 1], self._size[variables + 1])]
        return self._summed(self.system.influence(rows, self._half[rows]))

    def columns(self, variables: Sequence[int]) -> Array:
        """These columns of M, as rows."""
        if len(self._columns) * self.count > _MOST_KEPT:
            self._columns.clear()
        for variable in variables:
            if variable not in self._columns:
                self._columns[variable] = self.column_sum(np.array([variable]))
        return np.array([self._columns[variable] for variable in variables])

    def matrices(self, blocks: Sequence[Array]) -> list[Array]:
        """M within each of these blocks. They are independent, so one solve gives a column of each."""
        matrices = [np.empty((len(block), len(block))) for block in blocks]
        for place in range(max(map(len, blocks), default=0)):
            larger = [(block, matrix) for block, matrix in zip(blocks, matrices) if len(block) > place]
            column = self.column_sum(np.array([block[place] for block, _ in larger]))
            for block, matrix in larger:
                matrix[place] = column[block]
        return matrices
