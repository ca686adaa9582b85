"""Topcon DL text: JOB#, START BM#, GH, rows of point, distance, reading, height and time, and END BM#.

Nothing marks a sight as back or fore. A backsight is to the point on which the last set-up ended.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import isnan, nan

from ...core.fieldwork.survey import Sight
from ...core.messages import Message
from ..source import COMMENT, Source
from ..stamps import iso_day, iso_time
from .recorder import Aim, DamagedRecord, Event, Reading, Totals, decimal, record_run

_JOB = re.compile(r"JOB#: *(\S*)")
_START = re.compile(r"START BM#: *(\S+)")
_END = re.compile(r"END BM#: *(\S+)")
_DAY = re.compile(r" ([0-9]{2})/([0-9]{2})/([0-9]{2})(?: |$)")
_START_HEIGHT = re.compile(r"GH\((\w{1,4})\): *(\S+)")
_ROW = re.compile(r"\S+\s+[0-9]+\.[0-9]")
_HEADINGS = ("DL-", "Leveling", "Dist.", "JOB#")
_OUT_OF_ORDER = Message(
    "Backsights and foresights cannot be told apart from here on. Delete repeated and intermediate sights, or "
    "import the level's raw file."
)


@dataclass
class _Line:
    job: str
    start: str
    date: str
    end: str = ""
    unit: float | None = None
    start_height: list[Event] = field(default_factory=list)
    sights: list[Sight] = field(default_factory=list)
    step: float = 0.0


def recognises(head: Sequence[str]) -> bool:
    return any(re.match(r"\s*DL-[0-9]{3}\w? TEXT", line) for line in head[:5])


def read(source: Source) -> None:
    lines: list[_Line] = []
    job = ""
    for number, record in source.records():
        record = record.strip()
        if found := _JOB.match(record):
            job = found[1]
        if found := _START.search(record):
            day = _DAY.search(record)
            lines.append(_Line(job, found[1], iso_day(*day.groups()) if day else ""))
        elif lines and not lines[-1].end and not record.startswith(_HEADINGS):
            try:
                _add_record(source, lines[-1], number, record)
            except DamagedRecord:  # without it, the order says nothing
                source.fail(number, Message("Expected: {fields}.", fields="point distance reading [height] [time]"))
        elif not record.startswith(_HEADINGS):
            source.skip(number, COMMENT)
    source.raise_problems()
    for line in lines:
        is_double = _is_double(line)
        events = _double_events(source, line) if is_double else _single_events(source, line)
        run = record_run(source, line.start_height + events, is_double)
        run.name = line.job
        run.date = line.date


def _add_record(source: Source, line: _Line, number: int, record: str) -> None:
    if found := _END.match(record):
        line.end = found[1]
    elif found := _START_HEIGHT.match(record):
        line.unit = 1.0 if found[1] == "m" else source.foot(number)
        line.start_height = [Totals(number, *decimal(found[2], line.unit))]
    elif _ROW.match(record):
        point, *cells = record.split()
        time = iso_time(cells.pop()) if ":" in cells[-1] else ""
        if len(cells) not in (2, 3):
            raise DamagedRecord
        unit = line.unit or source.unstated_unit()
        reading, step = decimal(cells[1], unit)
        height = decimal(cells[2], unit)[0] if cells[2:] else nan
        line.sights.append(Sight(number, point, reading, decimal(cells[0], unit)[0], height, time=time))
        line.step = max(line.step, step)
    else:
        source.skip(number, COMMENT)


def _is_double(line: _Line) -> bool:
    """Tell whether the first four readings are two to the start and two to another point: BFFB, BFBF or BBFF."""
    first = [sight.point for sight in line.sights[:4]]
    return len(first) == 4 and line.start in first and all(first.count(point) == 2 for point in first)


def _reading(line: _Line, aim: Aim, sight: Sight, is_last: bool = False) -> Reading:
    """Make a reading. The level numbers its foresights, and the last gets its name only when the line is ended."""
    return Reading(aim, sight._replace(point=(is_last and line.end) or sight.point, height=nan), line.step)


def _single_events(source: Source, line: _Line) -> list[Event]:
    """Tell backsights from foresights. Where one is missing, the height that only a foresight has decides."""
    events: list[Event] = []
    at, has_back = line.start, False
    has_heights = not all(isnan(sight.height) for sight in line.sights)
    for sight in line.sights:
        has_height = not isnan(sight.height)
        if sight.point == at and not has_back:
            aim = Aim.BACK
        elif sight.point != at and (has_back or has_height):
            aim = Aim.BACK if has_heights and not has_height else Aim.FORE
        else:
            raise source.error(sight.line, _OUT_OF_ORDER)
        at, has_back = sight.point, aim is Aim.BACK
        events.append(_reading(line, aim, sight, not has_back and sight is line.sights[-1]))
        if not has_back:
            events.append(Totals(sight.line, sight.height, line.step))
    return events


def _double_events(source: Source, line: _Line) -> list[Event]:
    """Tell backsights from foresights, four at a time. A height may be from one pair alone, and is left out."""
    events: list[Event] = []
    back = line.start
    for first in range(0, len(line.sights), 4):
        sights = line.sights[first : first + 4]
        is_last = first + 4 >= len(line.sights)
        fores = [sight.point for sight in sights if sight.point != back]
        if len(fores) > 2 or len(sights) - len(fores) > 2 or len(set(fores)) > 1:
            raise source.error(sights[0].line, _OUT_OF_ORDER)
        for sight in sights:
            is_fore = sight.point != back
            events.append(_reading(line, Aim.FORE if is_fore else Aim.BACK, sight, is_fore and is_last))
        back = next(iter(fores), back)
    return events
