"""The field files of the Danish agency's program FIRE (.obs, .mgl, .mtl). Only lines that start with # are data."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.fieldwork.survey import Section
from ...core.messages import Message
from ..source import COMMENT, Source
from ..stamps import iso_day, iso_time

_RECORD = re.compile(r"#\s*\S+\s+\S+\s+[0-9]{2}\.[0-9]{2}\.[0-9]{4}\s+[0-9]{1,2}\.[0-9]{2}\s+[0-9.]+\s+[-+.0-9]")
_FIELDS = "# from to dd.mm.yyyy hh.mm length_m dh journal temperature setups"


def recognises(head: Sequence[str]) -> bool:
    return any(_RECORD.match(line[:200]) for line in head)


def read(source: Source) -> None:
    for line, record in source.records():
        if not record.startswith("#"):
            source.skip(line, COMMENT)
            continue
        data, _, remark = record[1:].partition('"')
        fields = data.split()
        if len(fields) < 9 or fields[2].count(".") != 2:
            source.fail(line, Message("Expected: {fields}.", fields=_FIELDS))
            continue
        start, end, day, time, length, dh, journal, temperature, setups = fields[:9]
        section = Section(source.name, line, start, end, source.number(line, "dh", dh, required=True))
        section.length = source.number(line, "length", length, positive=True)
        section.setups = source.number(line, "setups", setups, positive=True)
        section.date = iso_day(*reversed(day.split(".")))
        section.extra = {
            "time": iso_time(time),
            "journal": journal,
            "temp_c": temperature,
            "remark": remark.strip().removesuffix('"').strip(),
        }
        source.survey.sections.append(section)
