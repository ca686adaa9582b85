"""Which of the readings and height differences in a job's files count, so that each counts once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from math import isnan

from ..fieldwork.overlaps import Entries, Overlap, copy_note, difference_entry, find_copies, find_overlaps
from ..fieldwork.survey import Section, Survey
from .contents import Contents
from .edits import RUNS, net_changes
from .readings import BACK, Reading, cell

#: By the number of a run, its readings as its file gave them.
Runs = dict[int, list[Reading]]


def by_file(contents: Contents, readings: Iterable[Reading]) -> dict[str, Runs]:
    """Group unedited readings by the job's files and their runs."""
    runs: Runs = defaultdict(list)
    for row in sorted(readings):
        runs[row.run].append(row)
    files: dict[str, Runs] = {name: {} for name in contents.files}
    for number, rows in runs.items():
        if number in contents.runs:
            files.get(contents.file_of(contents.runs[number].file), {})[number] = rows
    return files


def entries(runs: Runs, survey: Survey) -> Entries:
    """Describe a file for `find_overlaps`."""
    return Entries(
        {
            number: [(row.file_line, row.point, row.reading) for row in rows if not isnan(row.reading)]
            for number, rows in runs.items()
        },
        list(map(difference_entry, survey.sections + survey.rows)),
    )


def job_overlaps(contents: Contents, files: Mapping[str, Runs]) -> dict[str, Overlap]:
    """Find what of each file another holds too: in a file that it continues, or in a copy of a run.

    Where files or dates are epochs, equal runs are no copies. Nor is one that the user has put back into use.
    """
    are_epochs = bool(contents.settings.get("EPOCH_FROM"))
    overlaps = find_overlaps({name: entries(runs, contents.surveys[name]) for name, runs in files.items()}, are_epochs)
    if are_epochs:
        return overlaps
    switched = net_changes(contents.standing, RUNS)
    exempt = {run for one in overlaps.values() for run in one.runs}
    exempt.update(entry.number for entry in contents.runs.values() if entry.peg_test)
    exempt.update(run for run, cells in switched.items() if not cells["enabled"].old)
    order = sorted(files, key=lambda name: (contents.files[name].readings, name))
    runs = [(name, rows) for name in order for number, rows in files[name].items() if number not in exempt]
    for (name, copy), (_, original) in find_copies(
        runs, lambda run: run[1][0].file, lambda run: _measured(contents, run[1])
    ):
        overlaps[name].runs.append(copy[0].run)
        overlaps[name].notes.append(copy_note(copy[0].file, copy[0].file_line, original[0].file, original[0].file_line))
    return overlaps


def _measured(contents: Contents, rows: list[Reading]) -> Iterator[object]:
    epoch = contents.runs[rows[0].run].head().epoch
    return ((epoch, row.point, cell(row.reading), cell(row.distance_m)) for row in rows)


def counted_readings(runs: Runs, overlap: Overlap) -> list[Reading]:
    """List the readings of a file that count. A set-up that is cut keeps its backsights."""
    spare, cuts = set(overlap.runs), dict(overlap.cuts)
    counted = []
    for number, rows in runs.items():
        if number in cuts:
            later = {row.setup for row in rows if row.file_line > cuts[number] and row.sight != BACK}
            counted += [
                row for row in rows if row.setup in later and (row.file_line > cuts[number] or row.sight == BACK)
            ]
        elif number not in spare:
            counted += rows
    return counted


def counted_differences(contents: Contents) -> list[Section]:
    """List the files' height differences that count, unedited."""
    surveys = contents.counted_surveys()
    return [one for survey in surveys for one in survey.sections] + [one for survey in surveys for one in survey.rows]
