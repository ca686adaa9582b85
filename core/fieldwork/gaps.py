"""Set-ups that lack a backsight or a foresight.

A missing reading is held by a stand-in that reads NaN, so no line across the gap has a height difference. A backsight
on which a run breaks off gets none: such a run is the plain beginning of the whole one.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import nan

from ..messages import Message
from .points import looks_numbered
from .survey import Setup, Sight


def mark_gaps(setups: Sequence[Setup]) -> None:
    """Give each set-up of a run that lacks a reading its stand-in and its fault. Its neighbours name the point."""
    seen: set[str] = set()  # the points of the first `count` set-ups
    count = 0
    for place, setup in enumerate(setups):
        if not setup.back:
            before = setups[place - 1] if place else Setup()
            setup.back = [Sight(0, next((one.point for one in before.fore or before.back), ""), nan)]
        if setup.fore or place == len(setups) - 1:
            continue
        following = setups[place + 1]
        ahead = (following.back or [Sight(setup.line, "", nan)])[0]
        seen.update(one.point for other in setups[count : place + 1] for one in other.back + other.sides + other.fore)
        count = place + 1
        moved_on = following.back and following.fore and ahead.point not in seen
        if not setup.sides or moved_on:
            setup.fore = [Sight(ahead.line, ahead.point, nan)]
    _keep_lines_apart(setups)
    for setup in setups:
        if setup.back[0].is_missing:
            setup.fault = Message("The set-up at line {line} lacks its backsight.", line=setup.line)
        elif setup.has_gap:
            setup.fault = Message("The set-up at line {line} lacks its foresight.", line=setup.line)


def _keep_lines_apart(setups: Sequence[Setup]) -> None:
    """In a book, a foresight shares its row with the next backsight. Without its own, a set-up starts a row higher."""
    for place in reversed(range(len(setups) - 1)):
        setup = setups[place]
        if setup.back[0].line <= 0 < setup.line == setups[place + 1].line:
            setup.given_line = min(one.line for one in setup.sides + setup.fore if one.line > 0) - 1


def goes_on_without_foresight(setups: Sequence[Setup], point: str) -> bool:
    """Tell whether a backsight on `point` continues these set-ups, of which the last has no foresight.

    That is for files that do not mark their runs. Side shots may end a run, but one that started on a named point is
    not followed by a run that starts on a turning point's number.
    """
    first, last = setups[0], setups[-1]
    if not last.sides:
        return True
    is_new = all(one.point != point for one in last.back + last.sides)
    return is_new and looks_numbered(point) and bool(first.back) and not looks_numbered(first.back[0].point)
