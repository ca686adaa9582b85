"""Tables that list pairs of benchmarks."""

from __future__ import annotations

from collections.abc import Collection, Mapping

import numpy as np

from ..arrays import Array
from ..messages import InputError, Message
from ..units import MM
from .columns import FROM, TO, Columns
from .table import Table


def pair_fields(columns: Columns, known: Collection[str] = ()) -> tuple[str, str]:
    """Find id1 and id2, or else from and to under any of their names. Raises InputError."""
    table = columns.table
    first = table.field_named("id1") or columns.find(FROM, known)
    second = table.field_named("id2") or columns.find(TO, known)
    if not (first and second):
        raise InputError(Message("“{layer}” needs the columns from and to, or id1 and id2.", layer=table.name))
    return first, second


def listed_pairs(table: Table, index: Mapping[str, int]) -> tuple[Array, Array]:
    """Return the benchmarks at both ends of each row, by their places in `index`. Raises InputError."""
    columns = Columns(table, {}, [])
    ends = []
    for field in pair_fields(columns, index):
        points = np.array([index.get(name, -1) if name else -1 for name in table.names(field)], np.intp)
        if (points < 0).any():
            columns.complain(field, points < 0, Message("Name a benchmark of the network."))
        ends.append(points)
    columns.stop_on_problems()
    return ends[0], ends[1]


def read_covariances(table: Table, problems: list[Message]) -> list[tuple[str, str, float]] | None:
    """Read two names and their covariance in m², for each row that can be read. The others go to `problems`."""
    columns = Columns(table, {}, problems)
    value = table.field_named("cov_mm2")
    try:
        first, second = pair_fields(columns)
    except InputError:
        value = None
    if value is None:
        problems.append(Message("The control covariance needs the columns id1, id2 and cov_mm2."))
        return None
    rows = zip(table.names(first), table.names(second), (columns.numbers(value) * MM**2).tolist())
    return [row for row, faulty in zip(rows, columns.faulty) if not faulty]
