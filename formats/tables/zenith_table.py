"""Tables of zenith angles and slope distances."""

from __future__ import annotations

from ...core.corrections.trigonometric import ZenithSight
from ...core.messages import Message
from ...core.tables.titles import meaning_of
from ..zenith import DEGREE, DMS, GON, add_sights, zenith_angle
from .lists import read_sections
from .table import FileTable


def read_zenith_angles(table: FileTable) -> None:
    """Reduce a table of zenith angles to sections of its survey."""
    source = table.source
    slope_unit = table.unit("slope") or source.chosen_length_unit() or source.unstated_unit()
    slopes = table.numbers("slope", slope_unit, required=True, positive=True)
    columns = (slopes, _angles(table), _heights(table, "hi", "ht"), _heights(table, "ht", "hi"))
    add_sights(source, [ZenithSight(*values) for values in zip(read_sections(table, measured=False), *columns)])


def _angles(table: FileTable) -> list[float]:
    source = table.source
    title = table.field("zenith") or ""
    stated = meaning_of(title)[1]
    texts = table.texts("zenith")
    if not stated and not all(map(DMS.fullmatch, texts)):
        text = Message("{column} states no unit. Call it zenith_deg or zenith_gon.", column=title)
        raise source.error(0, text)
    unit = GON if stated == "gon" else DEGREE
    return [zenith_angle(source, line, title, text, unit) for line, text in zip(table.lines, texts)]


def _heights(table: FileTable, meaning: str, other: str) -> list[float]:
    if table.field(meaning) is None:
        text = Message("There is no column {name}, so that height was taken as 0.", name=meaning)
        table.source.warn(0, text)
        return [0.0] * len(table.lines)
    fellows = [other, "slope"] if (table.unit("slope") or 1) <= 1 else [other]
    return table.numbers(meaning, table.height_unit(meaning, *fellows), required=True)
