"""The columns by which an import's lines tell of their set-ups and their faults."""

from __future__ import annotations

from typing import Any

from ..reading.columns import Columns

SECTION, SIDE_SHOT, SIGHT, FAULT = "section", "side_shot", "sight_m", "fault"


def read_field_columns(lines: Columns) -> dict[str, Any]:
    """More arguments for `Lines`. A user's own column of one of these names means nothing without the others."""
    table = lines.table
    section, side_shot, sight, fault = map(table.field_named, (SECTION, SIDE_SHOT, SIGHT, FAULT))
    if not side_shot:
        return {}
    columns: dict[str, Any] = {"fault": table.numbers(fault)[0]} if fault else {}
    if section and sight and any(keys := table.names(section)):
        columns["section"] = keys
        columns["side_shot"] = lines.numbers(side_shot)
        columns["sight"] = lines.numbers(sight)
    return columns
