"""Calin's in.txt: the count of points, their numbers, one provisional height, then `from to dh length_m`."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.fieldwork.survey import Mark, Section
from ...core.messages import Message, listing
from ..source import Source

COLUMNS = ("from", "to", "dh", "length_m")

_INTEGER = re.compile(r"[0-9]{1,9}")


def recognises(head: Sequence[str]) -> bool:
    if len(head) < 3:
        return False
    count, names, start = (line.split() for line in head[:3])
    return len(count) == 1 and len(start) == 2 and all(map(_INTEGER.fullmatch, count + names + start[:1]))


def read(source: Source) -> None:
    records = ((line, record.split()) for line, record in source.records())
    (_, count), (names_line, names), (line, start) = next(records), next(records), next(records)
    known = set(names)
    if int(count[0]) != len(names) or len(known) != len(names):
        text = Message("{count} points are announced, but {listed} are listed.", count=count[0], listed=len(known))
        source.fail(names_line, text)

    def check_listed(line: int, points: list[str]) -> None:
        if not known.issuperset(points):
            source.fail(line, Message("Not in the list of points: {names}.", names=listing(sorted({*points} - known))))

    check_listed(line, start[:1])
    height = source.number(line, "height", start[1], required=True)
    source.survey.marks.append(Mark(source.name, line, start[0], height, "datum"))
    for line, fields in records:
        if len(fields) != 4:
            source.fail(line, Message("Expected: {fields}.", fields=" ".join(COLUMNS)))
            continue
        check_listed(line, fields[:2])
        dh = source.number(line, "dh", fields[2], required=True)
        length = source.number(line, "length", fields[3], required=True, positive=True)
        source.survey.sections.append(Section(source.name, line, fields[0], fields[1], dh, length))
