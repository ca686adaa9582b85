"""Files that do not mark where a line starts or ends. A line lasts while each backsight is on the last foresight."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import nan

from ...core.fieldwork.survey import Run
from ...core.messages import Message
from ..source import Source
from .recorder import Event, Reading, record_run


def record_unmarked(source: Source, events: Sequence[Event], heights: Mapping[int, float]) -> list[Run]:
    """Adds the lines made of `events` to the survey. `heights` has the stored height of backsights, by file line."""
    # Where points have names, those show whether a staff was read once or twice.
    named = len({event.sight.point for event in events if isinstance(event, Reading)}) > 1
    whole = record_run(source, events, double=named)
    if not whole.setups:
        return []
    source.survey.runs.pop()
    return add_split(source, whole, heights)


def add_split(source: Source, whole: Run, heights: Mapping[int, float]) -> list[Run]:
    """Adds the set-ups of `whole` to the survey, as a run for each unbroken chain."""
    runs: list[Run] = []
    for last, setup in zip([None, *whole.setups], whole.setups):
        back = setup.back[0]
        start_height = heights.get(back.line, nan)
        goes_on = last is not None and bool(last.fore) and last.fore[0].point == back.point
        if not goes_on or (last and abs(start_height - last.height) > 3 * whole.step):
            runs.append(replace(whole, setups=[], start_height=start_height, remarks=list(whole.remarks)))
        if last and last.fore and not goes_on:
            text = Message(
                "A new line starts at {start}, as the last foresight was to {end}. If they are one point, give them "
                "one name.",
                start=back.point,
                end=last.fore[0].point,
            )
            source.warn(back.line, text)
        runs[-1].setups.append(setup)
    source.survey.runs += runs
    return runs
