"""Tables of zenith angles and slope distances."""

from __future__ import annotations

from math import nan

from ...core.corrections.trigonometric import ZenithSight
from ...core.fieldwork.survey import Section
from ...core.messages import Message
from ..zenith import DEGREE, DMS, GON, add_sights, zenith_angle
from .lists import describe_rows, read_sigmas
from .table import Table


def read_zenith_angles(table: Table) -> None:
    source = table.source
    starts, ends = table.texts("from", required=True), table.texts("to", required=True)
    sections = [
        Section(source.name, line, start, end, nan, sigma=sigma)
        for (line, _), start, end, sigma in zip(table.rows, starts, ends, read_sigmas(table))
    ]
    slope_unit = table.unit("slope") or source.chosen_length_unit() or source.unstated_unit()
    slopes = table.numbers("slope", slope_unit, required=True, positive=True)
    columns = (slopes, _angles(table), _heights(table, "hi", "ht"), _heights(table, "ht", "hi"))
    describe_rows(table, sections)
    add_sights(source, [ZenithSight(*values) for values in zip(sections, *columns)])


def _angles(table: Table) -> list[float]:
    source = table.source
    found = table.columns[table.index("zenith") or 0]
    texts = table.texts("zenith")
    if not found.unit and not all(map(DMS.fullmatch, texts)):
        text = Message("{column} states no unit. Call it zenith_deg or zenith_gon.", column=found.title)
        raise source.error(0, text)
    unit = GON if found.unit == "gon" else DEGREE
    return [zenith_angle(source, line, found.title, text, unit) for (line, _), text in zip(table.rows, texts)]


def _heights(table: Table, meaning: str, other: str) -> list[float]:
    if table.index(meaning) is None:
        text = Message("There is no column {name}, so that height was taken as 0.", name=meaning)
        table.source.warn(0, text)
        return [0.0] * len(table.rows)
    fellows = [other, "slope"] if (table.unit("slope") or 1) <= 1 else [other]
    return table.numbers(meaning, table.height_unit(meaning, *fellows), required=True)
