"""Leica MDT: a line with method, job, date and time; StartPt; B1, F1, F2 and B2 with point, distance and reading."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.fieldwork.survey import Sight
from ..source import NOT_LEVELING, Source
from ..stamps import iso_days, iso_time
from .recorder import Aim, Damage, DamagedRecord, Event, Reading, Totals, decimal, record_run

_METHODS = ("BF", "aBF", "BFFB", "aBFFB")
_AIMS = {
    "B": (Aim.BACK, 0),
    "F": (Aim.FORE, 0),
    "B1": (Aim.BACK, 1),
    "F1": (Aim.FORE, 1),
    "B2": (Aim.BACK, 2),
    "F2": (Aim.FORE, 2),
}
#: Where the height stands in the records that have one.
_HEIGHTS = {"StartPt": 2, "Results": 3}
_START = re.compile(r"StartPt,[^,]*, *-?[0-9]")


def recognises(head: Sequence[str]) -> bool:
    return any(map(_START.match, head))


def read(source: Source) -> None:
    runs: list[tuple[list[str], list[Event]]] = [([""] * 4, [])]
    for line, record in source.records():
        fields = [field.strip() for field in record.split(",")] + [""] * 3
        if fields[0] in _METHODS:
            runs.append((fields, []))
        elif fields[0] in _AIMS or fields[0] in _HEIGHTS:
            if fields[0] == "StartPt" and runs[-1][1]:
                runs.append((runs[-1][0], []))
            runs[-1][1].append(_event(source, line, fields))
        else:
            source.skip(line, NOT_LEVELING)
    days = iso_days(title[2] for title, _ in runs)
    for (_, job, day, time, *_), events in runs:
        double = any(isinstance(event, Reading) and event.turn == 2 for event in events)
        run = record_run(source, events, double)
        run.name = job
        run.date = days[day]
        if run.setups:
            first = run.setups[0].back
            first[0] = first[0]._replace(time=iso_time(time))


def _event(source: Source, line: int, fields: list[str]) -> Event:
    unit = source.unstated_unit()
    try:
        if fields[0] in _HEIGHTS:
            return Totals(line, *decimal(fields[_HEIGHTS[fields[0]]], unit))
        distance, _ = decimal(fields[2], unit)
        reading, step = decimal(fields[3], unit)
    except DamagedRecord:
        return Damage(line)
    aim, turn = _AIMS[fields[0]]
    return Reading(aim, Sight(line, fields[1], reading, distance), step, turn)
