"""A layer's attributes, kept by column. Reading, checking and writing all work on a column at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QVariant

from ..core.arrays import Array


class Rows(Sequence[Any]):
    """A sequence of rows, each a list of attributes. NULL is None. No column is ever changed in place.

    >>> rows = Rows.of([["A", 1.0], ["B", None]])
    >>> rows.columns, rows[1], list(rows.taken([1, -1]))
    ([['A', 'B'], [1.0, None]], ['B', None], [['B', None], [None, None]])
    """

    def __init__(self, columns: list[list[Any]], count: int) -> None:
        self.columns = columns
        self._count = count

    @classmethod
    def of(cls, rows: Sequence[Sequence[Any]], width: int = 0) -> Rows:
        """Take rows as QGIS gives them, with any NULL. `width` is the number of columns if there are no rows."""
        if isinstance(rows, Rows):
            return rows
        if not rows:
            return cls([[] for _ in range(width)], 0)
        return cls(list(map(_without_variants, zip(*rows))), len(rows))

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: int | slice) -> Any:
        rows = range(self._count)[index]
        if isinstance(rows, range):
            return Rows([column[index] for column in self.columns], len(rows))
        return [column[index] for column in self.columns]

    def __iter__(self) -> Iterator[list[Any]]:
        return map(list, zip(*self.columns)) if self.columns else ([] for _ in range(self._count))

    def __add__(self, more: Sequence[Sequence[Any]]) -> Rows:
        added = Rows.of(more, len(self.columns))
        return Rows([own + other for own, other in zip(self.columns, added.columns)], len(self) + len(added))

    def taken(self, rows: Array | Sequence[int]) -> Rows:
        """Return these rows, in this order. −1 gives a blank row."""
        return Rows(take(self.columns, rows, None), len(rows))

    def with_column(self, place: int, values: list[Any]) -> Rows:
        """Return a copy in which `values` replace a column, or follow the last."""
        return Rows([*self.columns[:place], values, *self.columns[place + 1 :]], self._count)


def take(columns: Sequence[list[Any]], rows: Array | Sequence[int], blank: Any) -> list[list[Any]]:
    """Return each column's values in these rows, with `blank` for row −1."""
    rows = np.asarray(rows, np.intp)
    kept = np.count_nonzero(rows >= 0)
    if np.array_equal(rows[:kept], np.arange(kept)):
        return [column[:kept] + [blank] * (len(rows) - kept) for column in columns]
    chosen = rows.tolist()
    return [list(map([*column, blank].__getitem__, chosen)) for column in columns]


def _without_variants(values: Sequence[Any]) -> list[Any]:
    if QVariant not in set(map(type, values)):
        return list(values)
    return [(None if value.isNull() else value.value()) if type(value) is QVariant else value for value in values]
