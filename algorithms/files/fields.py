"""Fields that the import's layers have in common."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.arrays import Array
from ...core.tables.schematic import SCHEMATIC_FIELD
from ...layers.writing.output_layer import Column

#: A GeoPackage's own fields.
_RESERVED = ("fid", "geom", "geometry")


def in_unit(metres: Sequence[float], unit: float) -> Array:
    """Values in a unit, without the noise that sums and conversions leave in the last digits."""
    return np.asarray(np.round(np.array(metres, float) / unit, 10))


def carried_columns(rows: Sequence[dict[str, str] | None], taken: Sequence[str]) -> list[Column]:
    """A table's other columns, as text. One whose name is taken gets `_in`."""
    used = {name.casefold() for name in (*taken, *_RESERVED)}
    columns = []
    for title in dict.fromkeys(title for row in rows if row for title in row):
        if title.casefold() == SCHEMATIC_FIELD:  # it spoke of a geometry that the table has lost
            continue
        name = title
        while name.casefold() in used:
            name += "_in"
        used.add(name.casefold())
        columns.append(Column(name, title, [(row and row.get(title)) or None for row in rows], str))
    return columns
