"""Files that overlap. A level writes its whole memory each day, and a reading that counts twice is a false check."""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from copy import copy
from dataclasses import replace
from itertools import count, islice
from math import isnan, nan
from pathlib import Path
from typing import Any, TypeVar

from ..messages import Message
from .survey import Note, Run, Severity, Survey

_Run = TypeVar("_Run")

#: Fewer readings could be the same by chance.
_FEWEST_FOR_A_COPY = 4


def names_for(path: Path) -> Iterator[str]:
    """Give the names that a file may get among others: its own, and then numbered ones."""
    yield path.name
    for number in count(2):
        yield f"{path.stem} ({number}){path.suffix}"


def under_name(survey: Survey, old: str, new: str) -> Survey:
    """Return the survey of the file `old` as if that file were called `new`. Sheets keep their own names."""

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
    """Return the last line of the survey's file that gave an observation."""
    runs = survey.runs + survey.peg_tests
    sights = [
        sight.line for run in runs for setup in run.setups[-1:] for sight in setup.back + setup.sides + setup.fore
    ]
    return max([*sights, *(one.line for one in survey.sections + survey.rows)], default=0)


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


def beginnings(data: bytes, sizes: Iterable[int]) -> Iterator[str]:
    """Give the SHA-256 of each beginning of a file that has one of these sizes and whole lines, shortest first."""
    digest, done = hashlib.sha256(), 0
    for size in sorted(sizes):
        if size < len(data) and any(byte in b"\r\n" for byte in data[size - 1 : size + 1]):
            digest.update(data[done:size])
            done = size
            yield digest.hexdigest()


def continuation(survey: Survey, name: str, earlier: str, line: int) -> Survey:
    """Return what the file `name` adds to its beginning, the file `earlier`, whose observations end at `line`."""

    def later(runs: list[Run]) -> list[Run]:
        return [rest for rest in (_rest_of_run(run, line) for run in runs) if rest.setups]

    text = Message("The file continues {name}, so only what follows line {line} was added.", name=earlier, line=line)
    return replace(
        survey,
        runs=later(survey.runs),
        peg_tests=later(survey.peg_tests),
        sections=[one for one in survey.sections if one.line > line],
        rows=[one for one in survey.rows if one.line > line],
        notes=[*(note for note in survey.notes if not 0 < note.line <= line), Note(Severity.INFO, name, 0, text)],
    )


def find_copies(
    runs: Collection[_Run], file_of: Callable[[_Run], str], readings_of: Callable[[_Run], Iterator[object]]
) -> Iterator[tuple[_Run, _Run]]:
    """Pair each run that repeats a run of another file, or the beginning of one, with that original.

    Of two equal runs, the later in `runs` is the copy.
    """
    alike = defaultdict(list)
    for run in runs:
        alike[tuple(islice(readings_of(run), _FEWEST_FOR_A_COPY))].append(run)
    for start, group in alike.items():
        if len(start) < _FEWEST_FOR_A_COPY or len(group) < 2:
            continue
        originals: list[tuple[_Run, list[object]]] = []
        for run, readings in sorted(((run, list(readings_of(run))) for run in group), key=lambda pair: -len(pair[1])):
            twins = [one for one, its in originals if file_of(one) != file_of(run) and its[: len(readings)] == readings]
            if twins:
                yield run, twins[0]
            else:
                originals.append((run, readings))


def without_copied_runs(survey: Survey) -> Survey:
    """Leave out the runs that `find_copies` finds, each with a warning."""
    notes = list(survey.notes)
    copies = set()
    for run, original in find_copies(survey.runs, lambda run: run.file, _readings):
        text = Message(
            "This run has the very readings of the one in {file}, line {line}. It is left out, so that they "
            "count once.",
            file=original.file,
            line=original.setups[0].line,
        )
        notes.append(Note(Severity.WARNING, run.file, run.setups[0].line, text))
        copies.add(id(run))
    return replace(survey, runs=[run for run in survey.runs if id(run) not in copies], notes=notes)


def _readings(run: Run) -> Iterator[object]:
    sights = (sight for setup in run.setups for sight in setup.back + setup.sides + setup.fore)
    return ((run.epoch, one.point, one.reading, None if isnan(one.distance) else one.distance) for one in sights)
