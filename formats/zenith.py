"""Zenith angles in tables and in STAR*NET files."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import isnan, nan, pi
from statistics import median

from ..core.corrections.trigonometric import ZenithSight, reduce_sights
from ..core.messages import Message
from ..core.tables.titles import meaning_of
from .source import Source
from .tables.lists import read_sections
from .tables.table import FileTable

DEGREE = pi / 180
GON = pi / 200

#: Degrees, minutes and seconds, such as 91-23-45.0 or 91°23'45".
DMS = re.compile(r"""([0-9]{1,3})(?:[-: ]|° ?)([0-5]?[0-9])(?:[-: ]|['′] ?)([0-5]?[0-9](?:[.,][0-9]*)?)["″]?""")


def zenith_angle(source: Source, line: int, what: str, text: str, unit: float) -> float:
    """In radians. A problem is recorded, and gives NaN."""
    found = DMS.fullmatch(text) if unit == DEGREE else None
    if found:
        angle = int(found[1]) + int(found[2]) / 60 + float(found[3].replace(",", ".")) / 3600
    else:
        angle = source.number(line, what, text, required=True)
    if isnan(angle) or 0 <= angle * unit <= 2 * pi:
        return angle * unit
    source.fail(line, Message("{what} is “{text}”, which is no angle from the zenith.", what=what, text=text))
    return nan


def add_sights(source: Source, sights: Sequence[ZenithSight]) -> None:
    """Adds their height differences to the survey."""
    source.raise_problems()
    if not sights:
        return
    station = source.options.total_station
    source.survey.sections += reduce_sights(sights, station, source.survey.notes)
    source.tell(Message("Zenith angles were reduced for curvature, and a refraction of {k:g}.", k=station.refraction))
    # A level sight reads 100 gon or 90°. In the wrong unit, it seems to slope by 9° or 10°.
    slopes = [abs(pi / 2 - min(sight.zenith, 2 * pi - sight.zenith)) / DEGREE for sight in sights]
    if 7 < median(slopes) < 12 and len({sight.zenith % pi > pi / 2 for sight in sights if sight.zenith < pi}) == 1:
        text = Message("The sights all slope one way, by about 10°. Check whether the angles are in degrees or gon.")
        source.warn(0, text)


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
