"""Forward and backward runs of one section."""

from __future__ import annotations

from collections import defaultdict, deque
from dataclasses import replace
from math import hypot, isnan, sqrt

from ..messages import Message
from ..units import KM, MM
from .survey import Level, Note, Section

#: Shorter sections get the limit of this length, in metres.
SHORTEST = 100.0


def compare_runs(sections: list[Section], limit: float, notes: list[Note]) -> None:
    """Marks each run that differs from the one before it by more than `limit` × √km. Neither is disabled."""
    last: dict[tuple[object, ...], Section] = {}
    for section in sections:
        ends = frozenset((section.start, section.end))
        if not section.enabled or len(ends) < 2:
            continue
        key = (ends, section.epoch)
        other, last[key] = last.get(key), section
        if other is None or isnan(section.length + other.length):
            continue
        difference = section.dh - (other.dh if other.start == section.start else -other.dh)
        allowed = limit * sqrt(max(min(section.length, other.length), SHORTEST) / KM)
        if 0 < allowed < abs(difference):
            text = Message(
                "Two runs between {start} and {end} differ by {mm:.1f} mm; the limit is {limit:.1f} mm.",
                start=other.start,
                end=other.end,
                mm=abs(difference) / MM,
                limit=allowed / MM,
            )
            notes.append(Note(Level.WARNING, section.file, section.line, text))
            section.notes += (text,)
            other.notes += (text,)


def pair_runs(sections: list[Section]) -> list[Section]:
    """Joins each enabled section with the next one that runs the other way, as its `dh_back`."""
    paired: list[Section] = []
    waiting: dict[tuple[object, ...], deque[int]] = defaultdict(deque)
    for section in sections:
        free = section.enabled and isnan(section.dh_back)
        campaign = (section.epoch, section.group)
        partners = waiting[(section.end, section.start, *campaign)] if free else None
        if partners:
            index = partners.popleft()
            first = paired[index]
            paired[index] = replace(
                first,
                dh_back=section.dh,
                length=(first.length + section.length) / 2,
                setups=(first.setups + section.setups) / 2,
                sigma=hypot(first.sigma, section.sigma) / 2,  # that of the mean, as it is never rescaled
                notes=tuple(dict.fromkeys(first.notes + section.notes)),
            )
            continue
        if free:
            waiting[(section.start, section.end, *campaign)].append(len(paired))
        paired.append(section)
    return paired
