"""Files that overlap. A level writes its whole memory each day, and a reading that counts twice is a false check."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from itertools import count
from math import isnan, nan
from pathlib import Path
from typing import Any

from ..messages import Message
from .survey import Level, Note, Run, Survey

#: Fewer readings could be the same by chance.
FEWEST_FOR_A_COPY = 4


def names_for(path: Path) -> Iterator[str]:
    """The names that a file may get among others: its own, and then numbered ones."""
    yield path.name
    for number in count(2):
        yield f"{path.stem} ({number}){path.suffix}"


def under_name(survey: Survey, old: str, new: str) -> Survey:
    """The survey of the file `old`, as if that were called `new`. A workbook's sheets keep their own names."""

    def renamed(file: str) -> str:
        return new + file[len(old) :] if file.startswith(old) else file

    def each(items: list[Any]) -> list[Any]:
        return [replace(item, file=renamed(item.file)) for item in items]

    return replace(
        survey,
        runs=each(survey.runs),
        peg_tests=each(survey.peg_tests),
        sections=[replace(section, host=renamed(section.host)) for section in each(survey.sections)],
        rows=each(survey.rows),
        marks=each(survey.marks),
        notes=[note._replace(file=renamed(note.file)) for note in survey.notes],
        feet={renamed(file): unit for file, unit in survey.feet.items()},
    )


def last_line(survey: Survey) -> int:
    """The last line of its file that gave an observation."""
    runs = survey.runs + survey.peg_tests
    sights = [
        sight.line for run in runs for setup in run.setups[-1:] for sight in setup.back + setup.sides + setup.fore
    ]
    return max([*sights, *(one.line for one in survey.sections + survey.rows)], default=0)


def _after_line(survey: Survey, line: int) -> Survey:
    """What a file has gained since it ended at this line."""

    def later(runs: list[Run]) -> list[Run]:
        return [rest for rest in (_rest_of_run(run, line) for run in runs) if rest.setups]

    return replace(
        survey,
        runs=later(survey.runs),
        peg_tests=later(survey.peg_tests),
        sections=[one for one in survey.sections if one.line > line],
        rows=[one for one in survey.rows if one.line > line],
        notes=[note for note in survey.notes if not 0 < note.line <= line],
    )


def _rest_of_run(run: Run, line: int) -> Run:
    if run.setups[0].line > line:
        return run
    setups = []
    for setup in map(copy, run.setups):
        setup.sides = [sight for sight in setup.sides if sight.line > line]
        setup.fore = setup.fore if any(sight.line > line for sight in setup.fore) else []
        if setup.sides or setup.fore:
            setups.append(setup)
    return replace(run, setups=setups, start_height=nan, started=False)


def continues(data: bytes, earlier: bytes) -> bool:
    """Whether a file begins with all the lines of a shorter one."""
    size = len(earlier)
    return len(data) > size and data.startswith(earlier) and any(byte in b"\r\n" for byte in data[size - 1 : size + 1])


def continuation(survey: Survey, name: str, earlier: str, line: int) -> Survey:
    """What the file `name` adds to the file `earlier`, with which it begins and whose observations end at `line`."""
    rest = _after_line(survey, line)
    text = Message("The file continues {name}, so only what follows line {line} was added.", name=earlier, line=line)
    rest.notes.append(Note(Level.INFO, name, 0, text))
    return rest


def without_copied_runs(survey: Survey) -> Survey:
    """Without the runs whose readings are those of a run in another file, or of its beginning."""
    alike = defaultdict(list)
    for run in survey.runs:
        first = run.setups[0].back[0]
        alike[run.epoch, first.point, first.reading].append(run)
    notes = list(survey.notes)
    copies = set()
    for runs in alike.values():
        if len({run.file for run in runs}) < 2:
            continue
        originals: dict[tuple[object, ...], list[tuple[Run, list[Any]]]] = defaultdict(list)
        for run, readings in sorted(((run, _readings(run)) for run in runs), key=lambda pair: -len(pair[1])):
            known = originals[tuple(readings[:FEWEST_FOR_A_COPY])]
            twins = [other for other, its in known if other.file != run.file and its[: len(readings)] == readings]
            if not twins or len(readings) < FEWEST_FOR_A_COPY:
                known.append((run, readings))
                continue
            text = Message(
                "This run has the very readings of the one in {file}, line {line}. It is left out, so that they "
                "count once.",
                file=twins[0].file,
                line=twins[0].setups[0].line,
            )
            notes.append(Note(Level.WARNING, run.file, run.setups[0].line, text))
            copies.add(id(run))
    return replace(survey, runs=[run for run in survey.runs if id(run) not in copies], notes=notes)


def _readings(run: Run) -> list[Any]:
    sights = (sight for setup in run.setups for sight in setup.back + setup.sides + setup.fore)
    return [(sight.point, sight.reading, None if isnan(sight.distance) else sight.distance) for sight in sights]
