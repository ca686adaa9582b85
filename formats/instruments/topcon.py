"""Topcon DL: the raw file with commas, and the listing with fixed columns."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import nan

from ...core.fieldwork.survey import Run, Sight
from ...core.messages import Message
from ..source import COMMENT, NOT_LEVELING, Source
from ..stamps import iso_day, iso_time
from .recorder import Aim, Damage, DamagedRecord, Event, Reading, Totals, record_run

_RAW = re.compile(r"[a-z],[0-9A-Z]{2},")
_RAW_READING = re.compile(r"[ghijk],[0-9A-Z]{2},[+-][0-9]+,[+-]?[0-9]+,")
_LISTED_READING = re.compile(r"[GHIJK][ 0-9.+-]{10}[mf][ 0-9.+-]{10}[mf]")
_DECIMAL = re.compile(r" *([+-]?) *([0-9]*\.([0-9]+))([mf])")
_INTEGER = re.compile(r"[+-]?[0-9]{1,12}")
_AIMS = {"g": (Aim.BACK, 1), "h": (Aim.BACK, 2), "i": (Aim.FORE, 1), "j": (Aim.FORE, 2), "k": (Aim.SIDE, 0)}
#: The last digit of a reading and of a distance, for each unit code.
_RAW_STEPS = {"1": (1e-3, 1e-2), "2": (1e-4, 1e-2), "7": (1e-4, 1e-2), "3": (1e-5, 1e-3), "8": (1e-5, 1e-3)}


def recognises(head: Sequence[str]) -> bool:
    return any(_RAW_READING.match(line) or _LISTED_READING.match(line) for line in head)


def read(source: Source) -> None:
    runs: list[list[Event]] = [[]]
    titles: dict[int, list[str]] = {}  # by run, the fields of its first record
    for number, line in source.records():
        is_raw = bool(_RAW.match(line))
        letter = line[0].lower()
        if not (is_raw or re.match(r"[A-Z].{0,19}[0-9]\.[0-9]+[mf]", line) or re.match(r"[GHIJK] +-?[0-9]", line)):
            source.skip(number, COMMENT)
            continue
        if letter in "bc":
            runs.append([])
            titles[len(runs) - 1] = line.split(",") if is_raw else []
        try:
            events = _raw_events(source, number, line) if is_raw else _listed_events(source, number, line)
        except DamagedRecord:
            events = [Damage(number)]
        runs[-1] += events
        if letter in "wtz":
            runs.append([])
        elif not events and letter not in "bc":
            source.skip(number, NOT_LEVELING)
    for index, events in enumerate(runs):
        double = any(isinstance(event, Reading) and event.turn == 2 for event in events)
        _describe(record_run(source, _last_heights(events), double), titles.get(index, []))


def _describe(run: Run, fields: list[str]) -> None:
    """A raw line starts with its job, and with its date and time as yyMMddHHmm."""
    place = 20 if fields[:1] == ["c"] else 5
    if len(fields) > place:
        stamp = fields[place].strip()
        run.name = fields[2].strip()
        run.date = iso_day(stamp[:2], stamp[2:4], stamp[4:6]) if len(stamp) == 10 else ""


def _last_heights(events: list[Event]) -> list[Event]:
    """Each foresight carries a height, but in a double set-up only one after the last reading is final."""
    kept: list[Event] = []
    waiting: list[Event] = []
    for event in events:
        if isinstance(event, Totals) and kept:
            waiting = [event]
            continue
        if isinstance(event, Reading) and event.turn:
            kept += waiting if event.turn == 1 else []
            waiting = []
        kept.append(event)
    return kept + waiting


def _raw_events(source: Source, line: int, record: str) -> list[Event]:
    fields = [field.strip() for field in record.split(",")]
    if fields[0] not in _AIMS:
        return []  # the start height has a scale of its own, so checks begin after the first set-up
    if len(fields) < 8 or not all(_INTEGER.fullmatch(field) for field in fields[2:4]):
        raise DamagedRecord
    unit = fields[1][1]
    if unit not in _RAW_STEPS:
        raise source.error(line, Message("The unit “{unit}” is not supported. Export in metres.", unit=unit))
    step, distance_step = _RAW_STEPS[unit]
    aim, turn = _AIMS[fields[0]]
    height = int(fields[4]) * step if _INTEGER.fullmatch(fields[4]) else nan
    time = iso_time(fields[9]) if len(fields) > 9 and len(fields[9]) == 4 else ""
    sight = Sight(line, fields[7], int(fields[2]) * step, int(fields[3]) * distance_step, nan, nan, time)
    return _events(aim, turn, sight, height, step)


def _listed_events(source: Source, line: int, record: str) -> list[Event]:
    def value(start: int, end: int) -> tuple[float, float]:
        found = _DECIMAL.fullmatch(record[start:end])
        if not found:
            raise DamagedRecord
        unit = 1.0 if found[4] == "m" else source.foot(line)
        return float(found[1] + found[2]) * unit, 10.0 ** -len(found[3]) * unit

    letter = record[0].lower()
    if letter in "bc":
        return [Totals(line, *value(9, 21))]
    if letter == "w":
        return [Totals(line, *value(23, 34), length=value(12, 23)[0])]
    if letter not in _AIMS:
        return []
    if len(record) < 55:
        raise DamagedRecord
    aim, turn = _AIMS[letter]
    if turn and record[64:66] in ("B2", "F2"):
        turn = 2
    (reading, step), (height, height_step) = value(1, 12), value(23, 34)
    sight = Sight(line, record[46:54].strip(), reading, value(12, 23)[0])
    return _events(aim, turn, sight, height, max(step, height_step))


def _events(aim: Aim, turn: int, sight: Sight, height: float, step: float) -> list[Event]:
    if aim is Aim.SIDE:
        return [Reading(aim, sight._replace(height=height), step)]
    reading = Reading(aim, sight, step, turn)
    return [reading, Totals(sight.line, height, step)] if aim is Aim.FORE else [reading]
