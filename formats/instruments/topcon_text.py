"""Topcon DL text: JOB#, START BM#, GH, rows of point, distance, reading, height and time, and END BM#.

Nothing marks a sight as back or fore. A backsight is to the point on which the last set-up ended.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import nan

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
        size = _readings_in_a_setup([sight.point for sight in line.sights[:4]])
        run = record_run(source, line.start_height + _events(source, line, size), double=size == 4)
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


def _readings_in_a_setup(first: list[str]) -> int:
    """Four, if the first four readings are two to each of two points: BFFB, BFBF or BBFF."""
    return 4 if len(first) == 4 and all(first.count(point) == 2 for point in first) else 2


def _events(source: Source, line: _Line, size: int) -> list[Event]:
    events: list[Event] = []
    back = line.start
    for first in range(0, len(line.sights), size):
        sights = line.sights[first : first + size]
        fores = [sight.point for sight in sights if sight.point != back]
        if len(sights) < size and not line.end:
            for sight in sights:
                source.skip(sight.line, Message("Its set-up is incomplete."))
            break
        if len(sights) < size or len(fores) != size // 2 or len(set(fores)) > 1:
            raise source.error(sights[0].line, _OUT_OF_ORDER)
        # The level numbers its foresights. The last one gets its name only when the line is ended.
        name = line.end if line.end and first + size == len(line.sights) else fores[0]
        for sight in sights:
            if sight.point == back:
                events.append(Reading(Aim.BACK, sight._replace(height=nan), line.step))
            else:
                events.append(Reading(Aim.FORE, sight._replace(point=name, height=nan), line.step))
        if size == 2:  # with four readings, a height may be from one pair alone
            events.append(Totals(sights[1].line, sights[1].height, line.step))
        back = fores[0]
    return events
