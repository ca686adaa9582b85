"""The columns by which an import's lines tell of their set-ups and their faults."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Array
from ..messages import Message, listing
from .columns import Columns
from .quantities import read_switches

SECTION, SIDE_SHOT, SIGHT, FAULT = "section", "side_shot", "sight_m", "fault"
#: The dh that the readings gave, in the rows of sections that have side shots.
AS_READ = "as_read_m"


def read_field_columns(lines: Columns) -> dict[str, Any]:
    """Return more arguments for `Lines`. A user's own column of one of these names means nothing without the others."""
    table = lines.table
    section, side_shot, sight = map(table.field_named, (SECTION, SIDE_SHOT, SIGHT))
    if not side_shot:
        return {}
    columns: dict[str, Any] = {"fault": read_switches(lines, lines.named(FAULT), False, matters=False)}
    if section and sight and any(keys := table.names(section)):
        lines.spent |= {section, side_shot, sight}
        columns |= {"section": keys, "side_shot": read_switches(lines, side_shot, False), "sight": lines.numbers(sight)}
    return columns


def edited_sections(lines: Columns, dh: Array, enabled: Array) -> list[Message]:
    """Return the problem of sections whose dh was edited alone, although their side shots share its readings."""
    table = lines.table
    field = table.field_named(AS_READ)
    if field is None:
        return []
    edited = enabled & (np.abs(np.abs(dh) - np.abs(table.numbers(field)[0])) > 1e-5)
    if not edited.any():
        return []
    return [
        Message(
            "dh was changed in rows {rows}, whose side shots may share the wrong reading. Correct those that were "
            "sighted after it, and then clear {field} in these rows. Or correct the reading itself, in a job.",
            rows=listing(table.row_numbers[edited].tolist()),
            field=field,
        )
    ]
