"""GeoMax ZDL .mdt: point, B or F, reading, distance, staff type, and the height at which the set-up starts."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.fieldwork.survey import Sight
from ..source import NOT_LEVELING, Source
from .recorder import Aim, Damage, DamagedRecord, Event, Reading, decimal, record_unmarked

_HEADER = re.compile(r"\s*PtID\s+Order\s+Height\s+Distance\s+StaffType", re.IGNORECASE)
_AIMS = {"B": Aim.BACK, "F": Aim.FORE, "I": Aim.SIDE}


def recognises(head: Sequence[str]) -> bool:
    return any(map(_HEADER.match, head))


def read(source: Source) -> None:
    events: list[Event] = []
    heights: dict[int, float] = {}
    for line, record in source.records():
        fields = record.strip().rsplit(None, 6)  # a name may hold blanks
        if _HEADER.match(record):
            continue
        if record.lstrip().startswith("@") or _AIMS.keys().isdisjoint(fields):
            source.skip(line, NOT_LEVELING)
            continue
        try:
            if len(fields) != 7 or fields[1] not in _AIMS:
                raise DamagedRecord
            unit = source.unstated_unit()
            reading, step = decimal(fields[2], unit)
            distance, _ = decimal(fields[3], unit)
            heights[line], _ = decimal(fields[5], unit)
            events.append(Reading(_AIMS[fields[1]], Sight(line, fields[0], reading, distance), step))
        except DamagedRecord:
            events.append(Damage(line))
    record_unmarked(source, events, heights)
