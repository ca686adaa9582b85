"""Adding field files to a job, and taking them out again."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.fieldwork.survey import Note, Severity, Survey
from ...core.job.contents import FieldFile, RunEntry
from ...core.job.edits import BENCHMARKS, with_dependants
from ...core.job.reading_edits import use_run
from ...core.job.readings import Reading, reading_rows
from ...core.job.stored import run_to_json, survey_to_json
from ...core.messages import InputError, Message
from ...core.network.network import Role
from ...core.progress import Progress
from ...core.units import Unit
from ...formats.reading import Arrival, read_new_files
from ...formats.source import ReadOptions
from ..reading.sheets import read_sheets
from . import schema
from .control import add_control, keep_covariances
from .database import among, equals
from .store import Store, local_time


@dataclass
class Addition:
    """What came of adding files or control."""

    added: list[str] = field(default_factory=list)  #: the files, by their names in the job
    notes: list[Note] = field(default_factory=list)

    def tell(self, level: Severity, file: str, *texts: Message) -> None:
        """Add notes about a whole file."""
        self.notes += [Note(level, file, 0, text) for text in texts]


def add_files(
    store: Store,
    paths: Sequence[Path],
    options: ReadOptions,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    default_role: Role,
    progress: Progress,
) -> Addition:
    """Add what the job does not hold of the files, with their control. `crs` is that of their coordinates."""
    contents = store.contents
    known = [
        Arrival(name, file.sha256, file.size, file.last_line, contents.surveys[name])
        for name, file in contents.files.items()
    ]
    arrivals, passed_over = read_new_files(paths, options, progress, read_sheets, known)
    addition = Addition([arrival.name for arrival in arrivals], passed_over)
    for arrival in arrivals:
        survey = arrival.survey
        _add(store, arrival, addition)
        if survey.marks:
            is_list = not survey.has_observations
            notes, warnings = add_control(store, survey.marks, arrival.name, crs, context, default_role, True, is_list)
            addition.tell(Severity.INFO, "", *notes)
            addition.tell(Severity.WARNING, "", *warnings)
    return addition


def _add(store: Store, arrival: Arrival, addition: Addition) -> None:
    contents = store.contents
    name, survey = arrival.name, arrival.survey
    if arrival.clashing_name and survey.has_observations:
        text = Message(
            "The job has another file of this name, so this one is called {name}. Both count. If it replaces the "
            "other, take that out.",
            name=name,
        )
        addition.tell(Severity.WARNING, arrival.clashing_name, text)
    keep_covariances(store.database, survey.covariances, name)
    for other in sorted({survey.feet.get(source, Unit.METRE) for source in survey.sources()} - {contents.unit}):
        text = Message(
            "The file is in {other}, and was converted to the job's {unit}. Control that states no unit is taken "
            "to be in {unit}: if yours is not, end its column's name in _m, _ft or _usft, and add it again.",
            other=other.symbol,
            unit=contents.unit.symbol,
        )
        survey.notes.append(Note(Severity.WARNING, name, 0, text))
    readings = _add_runs(store, survey)
    contents.files[name] = entry = FieldFile(
        name=name,
        sha256=arrival.sha256,
        added=local_time(),
        size=arrival.size,
        runs=len(survey.runs),
        readings=len(readings),
        differences=len(survey.sections) + len(survey.rows),
        last_line=arrival.last_line,
    )
    if readings and not contents.settings.get("EPOCH_FROM"):
        _set_copies_aside(store, arrival, {row.run for row in readings}, addition)
    store.database.add(schema.FILES, {**entry._asdict(), "survey": survey_to_json(survey)})
    contents.surveys[name] = replace(survey, runs=[], peg_tests=[])
    store.outdate()


def _add_runs(store: Store, survey: Survey) -> list[Reading]:
    """Store the runs, and return their readings. No fid is used twice, since the log refers to readings by it."""
    contents = store.contents
    database = store.database
    fids = count(database.largest("sqlite_sequence", "seq", equals("name", schema.READINGS)) + 1)
    last_run = database.largest("sqlite_sequence", "seq", equals("name", schema.RUNS))
    last_run = max([last_run, *(entry.number for entry in contents.run_entries())])
    runs = [(run, False) for run in survey.runs] + [(run, True) for run in survey.peg_tests]
    rows: list[Reading] = []
    for number, (run, is_peg_test) in enumerate(runs, last_run + 1):
        store.add_run(RunEntry(number, run.file, run.name, run.date, True, is_peg_test, run_to_json(run)))
        rows += reading_rows(run, number, fids, contents.unit.metres)
    database.insert(schema.READINGS, list(schema.READING_FIELDS), rows)
    contents.put_readings(rows)
    return rows


def _set_copies_aside(store: Store, arrival: Arrival, new_runs: set[int], addition: Addition) -> None:
    """Set aside the new runs that the job has, and those of the job that are only the beginning of a new one.

    The latter is an edit, which is undone when the new file is taken out.
    """
    for copy, original in store.contents.copied_runs():
        text = Message(
            "This run has the very readings of run {run}, from {file}. It is set aside, so that they count once.",
            run=original.number,
            file=original.file,
        )
        edit = use_run(store.contents, copy.number, False)
        note = Note(Severity.WARNING, copy.file, edit.line, text)
        if copy.number in new_runs:
            store.apply(edit.changes)
            arrival.survey.notes.append(note)
        elif original.number in new_runs:
            store.apply(edit.changes)
            store.record(replace(edit, reason=text, files=[*edit.files, arrival.name]))
            addition.notes.append(note)


def remove_file(store: Store, name: str) -> None:
    """Take a file out, with its readings, lines and control, and undo the edits that depend on it."""
    contents = store.contents
    database = store.database
    if name not in contents.files:
        raise InputError(Message("The job has no file {file}.", file=name))
    standing = contents.standing
    undone = with_dependants([one for one in standing if name in one.files], standing)
    for edit in undone:
        store.undo(edit)
    gone = {one.number for one in contents.log if name in one.files}
    database.delete(schema.EDITS, among("fid", gone))
    contents.log[:] = [one for one in contents.log if one.number not in gone]
    runs = [number for number, entry in contents.runs.items() if contents.file_of(entry.file) == name]
    fids = [row.fid for number in runs for row in contents.rows_of(number)]
    database.delete(schema.READINGS, among("fid", fids))
    database.delete(schema.RUNS, among("fid", runs))
    database.delete(schema.FILES, equals("name", name))
    keep_covariances(database, (), name)
    contents.put_readings((), fids)
    contents.runs = {number: entry for number, entry in contents.runs.items() if number not in runs}
    del contents.files[name], contents.surveys[name]
    store.outdate()
    emptied = {change.row for one in undone for change in one.changes if change.table == BENCHMARKS}
    for other, survey in contents.surveys.items():
        if marks := [replace(mark, position=None) for mark in survey.marks if mark.name in emptied]:
            nowhere = QgsCoordinateReferenceSystem()
            add_control(store, marks, other, nowhere, QgsCoordinateTransformContext(), Role.FIXED, True, False)
