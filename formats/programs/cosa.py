"""COSA .in1: known points, then height differences with lengths in kilometres."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import nan

from ...core.fieldwork.survey import Mark, Section
from ...core.messages import Message
from ...core.units import KM
from ..source import COMMENT, Source

COLUMNS = ("from", "to", "dh", "length_km")

_NUMBER = re.compile(r"[-+]?[0-9.]+")


def _fields(line: str) -> list[str]:
    return [field.strip() for field in line.replace("，", ",").strip(", \t").split(",")]


def recognises(head: Sequence[str]) -> bool:
    """Known points must come first: height differences alone could be any table, with lengths in any unit."""
    shape = ""
    for fields in map(_fields, head):
        numeric = all(_NUMBER.fullmatch(field) for field in fields[1 if len(fields) == 2 else 2 :])
        shape += str(min(len(fields), 9)) if numeric else "x"
    return bool(re.fullmatch(r"1*2[12]*[45].*", shape)) and not _starts_with_counts(_fields(head[0]), shape)


def _starts_with_counts(first: list[str], shape: str) -> bool:
    """Two whole numbers, one of which counts the known points or the lines below, are no point and its height."""
    counts = {str(shape.count("2") - 1), str(shape.count("4") + shape.count("5"))}
    return len(first) == 2 and all(map(str.isdigit, first)) and not counts.isdisjoint(first)


def read(source: Source) -> None:
    for line, record in source.records():
        fields = _fields(record)
        if len(fields) == 1 and not source.survey.sections:
            source.skip(line, COMMENT)
        elif len(fields) == 2 and not source.survey.sections:
            height = source.number(line, "height", fields[1], required=True)
            source.survey.marks.append(Mark(source.name, line, fields[0], height, "fixed"))
        elif len(fields) in (4, 5) and fields[1]:
            dh = source.number(line, "dh", fields[2], required=True)
            length = source.number(line, "length", fields[3], required=True, positive=True) * KM
            setups = source.number(line, "setups", fields[4], positive=True) if len(fields) == 5 else nan
            source.survey.sections.append(Section(source.name, line, fields[0], fields[1], dh, length, setups))
        else:
            source.fail(line, Message("Expected: {fields}.", fields=",".join(COLUMNS)))
