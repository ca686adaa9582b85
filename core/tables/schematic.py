"""The mark on features whose geometry is a diagram, and says nothing about places or distances."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..text.parsing import parse_switch
from .table import Table

SCHEMATIC_FIELD = "schematic"


def schematic_rows(table: Table) -> Array:
    """Return a mask of the marked rows. Only a blank or a word for no means a real position."""
    field = table.field_named(SCHEMATIC_FIELD)
    if field is None:
        return np.zeros(len(table), bool)
    words = table.names(field)
    meanings = {word: _is_marked(word) for word in set(words)}
    return np.fromiter(map(meanings.__getitem__, words), bool, len(words))


def is_schematic(*tables: Table) -> bool:
    """Tell whether any row of these tables is marked as schematic."""
    return any(schematic_rows(table).any() for table in tables)


def _is_marked(word: str) -> bool:
    try:
        return bool(word) and parse_switch(word)
    except ValueError:
        return True
