"""DynAdjust's DNA files: the L and H rows of a .msr file, and the heights that a .stn file holds."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.fieldwork.survey import Mark, Section
from ...core.messages import Message
from ..source import COMMENT, NO_HEIGHT, Source

_TITLE = re.compile(r"!#=DNA +[0-9.]+ +(MSR|STN)")
#: The types of coordinates whose third is an orthometric height.
_ORTHOMETRIC = ("LLH", "UTM")


def recognises(head: Sequence[str]) -> bool:
    return bool(head and _TITLE.match(head[0]))


def read(source: Source) -> None:
    records = source.records()
    has_stations = "STN" in next(records)[1][:20]
    source.lists_benchmarks = has_stations
    for line, record in records:
        if record.startswith("*"):
            source.skip(line, COMMENT)
        elif has_stations:
            _station(source, line, record)
        elif record[0] in "LH":
            _measurement(source, line, record)
        else:
            source.skip(line, NO_HEIGHT)


def _measurement(source: Source, line: int, record: str) -> None:
    is_level = record[0] == "L"
    enabled = record[1:2] != "*"
    start = record[2:22].strip()
    end = record[22:42].strip()
    numbers = record[62:].split()
    if not start or bool(end) != is_level or record[42:62].strip() or len(numbers) < 2:
        text = Message("Names must start in columns 3 and 23, and the value and its sd follow from column 63.")
        source.fail(line, text)
        return
    value = source.number(line, record[0], numbers[0])
    sigma = source.number(line, "sd", numbers[1], positive=True)
    if is_level:
        source.survey.sections.append(Section(source.name, line, start, end, value, sigma=sigma, enabled=enabled))
    elif enabled:
        source.survey.marks.append(Mark(source.name, line, start, value, "weighted", sigma))
    else:
        source.skip(line, Message("It is switched off."))


def _station(source: Source, line: int, record: str) -> None:
    if record[22:23] != "C":
        source.skip(line, Message("Its height is not held."))
    elif record[24:27] not in _ORTHOMETRIC:
        source.warn(
            line, Message("{name} is held at an ellipsoidal height, which was left out.", name=record[:20].strip())
        )
    else:
        height = source.number(line, "height", record[67:87].strip(), required=True)
        source.survey.marks.append(Mark(source.name, line, record[:20].strip(), height, "fixed"))
