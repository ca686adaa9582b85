"""A list of benchmarks may number its rows beside their names. The lines show which of the two columns they use."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.fieldwork.survey import Level, Note, Survey
from ...core.messages import Message
from ..source import OtherNames


def observed_names(survey: Survey) -> set[str]:
    names = {name for line in survey.sections + survey.rows for name in (line.start, line.end)}
    for setup in (setup for run in survey.runs for setup in run.setups):
        names.update(sight.point for sight in setup.back + setup.sides + setup.fore)
    return names


def settle_names(survey: Survey, lists: Sequence[OtherNames]) -> None:
    """Renames the marks of each list whose other column has more of the observed names."""
    if not lists:
        return
    observed = observed_names(survey)
    for marks, taken, other, names in lists:
        found = len(observed.intersection(mark.name for mark in marks))
        found_other = len(observed.intersection(names))
        if found_other > found:
            for mark, name in zip(marks, names):
                mark.name = name or mark.name
            text = Message(
                "The names were taken from {used}, as the lines use those, not {other}.", used=other, other=taken
            )
            survey.notes.append(Note(Level.INFO, marks[0].file, 0, text))
        elif found_other or not found:
            text = Message(
                "The names were taken from {used}, but the lines may mean {other}. If so, delete the column {used}.",
                used=taken,
                other=other,
            )
            survey.notes.append(Note(Level.WARNING, marks[0].file, 0, text))
