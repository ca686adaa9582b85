"""Calin's in.txt: the count of points, their numbers, one provisional height, then `from to dh length_m`.

He adjusts a free network whose corrections sum to zero over all points. So every point gets its provisional height,
and the role datum.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.fieldwork.carrying import carry_heights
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
    given = Mark(source.name, line, start[0], height, "datum")
    for line, fields in records:
        if len(fields) != 4:
            source.fail(line, Message("Expected: {fields}.", fields=" ".join(COLUMNS)))
            continue
        check_listed(line, fields[:2])
        dh = source.number(line, "dh", fields[2], required=True)
        length = source.number(line, "length", fields[3], required=True, positive=True)
        source.survey.sections.append(Section(source.name, line, fields[0], fields[1], dh, length))
    _add_marks(source, given, names, names_line)


def _add_marks(source: Source, given: Mark, names: list[str], names_line: int) -> None:
    """The given point first, so that an export starts from it again."""
    lines = [(section.start, section.end, section.dh) for section in source.survey.sections]
    heights = carry_heights(lines, given.name, given.height)
    source.survey.marks.append(given)
    source.survey.marks += [
        Mark(source.name, names_line, name, heights[name], "datum", carried=True)
        for name in names
        if name in heights and name != given.name
    ]
    if apart := [name for name in names if name not in heights]:
        text = Message(
            "No line connects these points to {start}, so they get no provisional height: {names}.",
            start=given.name,
            names=listing(apart),
        )
        source.warn(names_line, text)
