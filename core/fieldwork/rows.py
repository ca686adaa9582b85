"""Tables of height differences whose rows are set-ups rather than whole sections."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from math import hypot, isnan

from ..messages import Message, listing
from .names import BenchmarkNames, looks_numbered
from .survey import Level, Note, Section


def merge_rows(rows: list[Section], names: BenchmarkNames, notes: list[Note]) -> list[Section]:
    """Sums consecutive rows over turning points.

    A table has no ends of lines to go by, so every point is a benchmark until the user says otherwise. Given name
    patterns, any other point may be a turning point. Given only a list, which may hold just the control, numbered
    points may, unless the list has such names too. Either way the table must only ever pass through the point:
    arrive on one row and leave on the next.
    """
    passes = Counter(one.end for one, other in zip(rows, rows[1:]) if _continues(one, other))
    uses = Counter(name for row in rows for name in (row.start, row.end))
    passed = [name for name, count in passes.items() if uses[name] == 2 * count and name not in names]
    if not names.patterns:
        passed = [name for name in passed if looks_numbered(name)]
        if not names.listed or any(map(looks_numbered, names.listed)):
            reused = [name for name in passed if passes[name] > 1]
            if reused and not all(map(looks_numbered, uses)):
                text = Message(
                    "These may be reused numbers of turning points, but were taken as benchmarks: {names}. To merge "
                    "over them, give a name pattern for the benchmarks.",
                    names=listing(reused),
                )
                notes.append(Note(Level.WARNING, "", 0, text))
            return rows
    if passed:
        notes.append(Note(Level.WARNING, "", 0, Message("Taken as turning points: {names}.", names=listing(passed))))
    turning = set(passed)
    merged: list[Section] = []
    for row in rows:
        setups = 1 if turning and isnan(row.setups) else row.setups
        if row.start not in turning:
            merged.append(replace(row, setups=setups))
            continue
        section = merged[-1]
        section.end, section.enabled = row.end, section.enabled and row.enabled
        section.dh += row.dh
        section.dh_back += row.dh_back
        section.length += row.length
        section.setups += setups
        section.sigma = hypot(section.sigma, row.sigma)
        if section.extra and row.extra:  # only what holds for all its rows describes the section
            section.extra = {title: cell if row.extra[title] == cell else "" for title, cell in section.extra.items()}
    return merged


def _continues(one: Section, other: Section) -> bool:
    return one.end == other.start and one.file == other.file and isnan(one.dh_back) == isnan(other.dh_back)
