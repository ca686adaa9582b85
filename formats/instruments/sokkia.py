"""Sokkia SDL30 and SDL50 CSV: running number, point, two flags, kind of sight, distance, reading, height."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import nan
from statistics import fmean

from ...core.fieldwork.survey import Run, Sight
from ..source import COMMENT, NOT_LEVELING, Source
from ..tables.rows import split_rows
from .recorder import Aim, Damage, DamagedRecord, Event, Reading, decimal, record_unmarked

_TITLE = re.compile(r'[ "]*SDL[0-9]{1,2}[A-Za-z]?[ "]*([,;\t])(?:[^,;\t]*\1){3}')
_MODEL = re.compile(r"SDL[0-9]{1,2}[A-Za-z]?")
#: The level's coarsest last digit. A spreadsheet drops the zeros at the end of a number.
_COARSEST = 1e-3
_AIMS = {"1": Aim.BACK, "2": Aim.FORE}


def recognises(head: Sequence[str]) -> bool:
    return any(map(_TITLE.match, head[:5]))


def read(source: Source) -> None:
    jobs: list[tuple[str, list[Event]]] = [("", [])]
    heights: dict[int, float] = {}
    line_of_sight = nan
    separator = next(title[1] for _, record in source.records() if (title := _TITLE.match(record)))
    for line, cells in split_rows(source, separator):
        fields = [cell.strip() for cell in cells]
        if not line % 4096:
            source.progress(line / len(source.lines))
        if not any(fields):
            continue
        if _MODEL.fullmatch(fields[0]):
            jobs.append(("".join(fields[3:4]), []))
            continue
        if not (any(fields[1:]) or fields[0].isdigit()):
            source.skip(line, COMMENT)
            continue
        events = jobs[-1][1]
        try:
            sight, step = _sight(source, line, fields)
        except DamagedRecord:
            events.append(Damage(line))
            continue
        heights[line] = sight.height
        if fields[4] in _AIMS:
            events.append(Reading(_AIMS[fields[4]], sight._replace(height=nan), step))
            line_of_sight = sight.height + sight.reading
        elif abs(sight.height + sight.reading - line_of_sight) < 20 * step:
            # The other kinds' codes are not confirmed, but the height shows that it was read from this set-up.
            events.append(Reading(Aim.SIDE, sight._replace(height=nan), step))
        else:
            source.skip(line, NOT_LEVELING)
    for name, events in jobs:
        for run in record_unmarked(source, events, heights):
            run.name = name
            _add_stored_heights(run, heights)


def _sight(source: Source, line: int, fields: list[str]) -> tuple[Sight, float]:
    if len(fields) < 8:
        raise DamagedRecord
    unit = source.unstated_unit()
    texts = [text if re.search("[.,]", text) else text + ".0" for text in fields[5:8]]
    distance, _ = decimal(texts[0], unit)
    reading, step = decimal(texts[1], unit)
    height = decimal(texts[2], unit)[0] if fields[7] else nan
    return Sight(line, fields[1].lstrip("0") or fields[1][:1], reading, distance, height), min(step, _COARSEST)


def _add_stored_heights(run: Run, heights: dict[int, float]) -> None:
    """Each foresight's height comes from its own pair of readings, so the set-up's rise is their mean."""
    height = run.start_height
    for setup in run.setups:
        if setup.has_gap:
            setup.height = height = heights[setup.fore[0].line] if setup.fore else nan
        elif setup.fore:
            height += fmean(heights[sight.line] for sight in setup.fore) - heights[setup.back[0].line]
            setup.height = height
