"""Adds field files to a job, each once, and takes them out again."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.fieldwork.overlaps import continuation, continues, last_line, names_for, under_name
from ...core.fieldwork.survey import Level, Note, Survey
from ...core.job.contents import FieldFile, RunEntry
from ...core.job.edits import BENCHMARKS, with_dependants
from ...core.job.readings import Reading, reading_rows
from ...core.job.stored import run_to_json, survey_to_json
from ...core.messages import InputError, Message
from ...core.network.network import Role
from ...core.progress import Progress, stage
from ...core.units import Unit
from ...formats.decoding import read_bytes
from ...formats.reading import NoObservationsError, read_file
from ...formats.source import ReadOptions
from ..reading.sheets import read_sheets
from . import schema
from .control import add_control
from .database import among, equals
from .facts import keep_covariances
from .store import Store, local_time


@dataclass
class Addition:
    """What came of adding files or control."""

    added: list[str] = field(default_factory=list)  #: the files, by their names in the job
    notes: list[Note] = field(default_factory=list)

    def tell(self, level: Level, file: str, *texts: Message) -> None:
        """Adds notes about a whole file."""
        self.notes += [Note(level, file, 0, text) for text in texts]


@dataclass
class _Arrival:
    path: Path
    data: bytes
    survey: Survey


def add_files(
    store: Store,
    paths: Sequence[Path],
    options: ReadOptions,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    default_role: Role,
    progress: Progress,
) -> Addition:
    """If any file has an error, all errors are raised. Among several, one of another kind is passed over."""
    addition = Addition()
    arrivals = list(_read_new(store, paths, options, addition, progress))
    included = {
        file for arrival in arrivals for file in _sources(arrival.survey, with_marks=True) - {arrival.path.name}
    }
    for arrival in _beginnings_first(arrivals):
        if arrival.path.name not in included:
            name = _add(store, arrival, addition)
            survey = store.contents.surveys[name]
            if survey.marks:
                is_list = not arrival.survey.has_observations
                notes, warnings = add_control(store, survey.marks, name, crs, context, default_role, True, is_list)
                addition.tell(Level.INFO, "", *notes)
                addition.tell(Level.WARNING, "", *warnings)
    return addition


def _beginnings_first(arrivals: list[_Arrival]) -> list[_Arrival]:
    """In their order, but a file comes after those that it continues: day10 sorts before day9."""
    return sorted(arrivals, key=lambda one: sum(continues(one.data, other.data) for other in arrivals))


def _read_new(
    store: Store, paths: Sequence[Path], options: ReadOptions, addition: Addition, progress: Progress
) -> Iterator[_Arrival]:
    known = {file.sha256: file.name for file in store.contents.files.values()}
    problems: list[Message] = []
    foreign: list[Message] = []
    foreign_count = 0
    for place, path in enumerate(paths):
        step = stage(progress, place / len(paths), (place + 1) / len(paths))
        step(0)
        try:
            data = read_bytes(path)
            checksum = hashlib.sha256(data).hexdigest()
            if checksum not in known:
                yield _Arrival(path, data, read_file(path, options, step, read_sheets))
                known[checksum] = path.name
            elif known[checksum] == path.name:
                addition.tell(Level.INFO, path.name, Message("The file is in the job already."))
            else:
                text = Message("The file was passed over, as it is a copy of {name}.", name=known[checksum])
                addition.tell(Level.WARNING, path.name, text)
        except NoObservationsError as error:
            foreign += error.problems
            foreign_count += 1
            text = Message("The file was passed over: no leveling observations were found in it.")
            addition.tell(Level.WARNING, path.name, text)
        except InputError as error:
            problems += error.problems
    if problems or (paths and foreign_count == len(paths)):
        raise InputError(problems or foreign)


def _add(store: Store, arrival: _Arrival, addition: Addition) -> str:
    """Stores the file, and gives its name in the job."""
    contents = store.contents
    path = arrival.path
    name = next(name for name in names_for(path) if name not in contents.files)
    survey = under_name(arrival.survey, path.name, name)
    end = last_line(survey)
    if earlier := _beginning(store, arrival.data):
        survey = continuation(survey, name, earlier.name, earlier.last_line)
    elif name != path.name and survey.has_observations:
        text = Message(
            "The job has another file of this name, so this one is called {name}. Both count. If it replaces the "
            "other, take that out.",
            name=name,
        )
        addition.tell(Level.WARNING, path.name, text)
    keep_covariances(store.database, survey.covariances, name)
    survey.notes += _unit_notes(survey, name, contents.unit)
    entry = FieldFile(
        name=name,
        sha256=hashlib.sha256(arrival.data).hexdigest(),
        added=local_time(),
        size=len(arrival.data),
        runs=len(survey.runs),
        readings=_add_runs(store, survey),
        differences=len(survey.sections) + len(survey.rows),
        last_line=end,
    )
    store.database.add(schema.FILES, {**entry._asdict(), "survey": survey_to_json(survey)})
    contents.files[name] = entry
    contents.surveys[name] = replace(survey, runs=[], peg_tests=[])
    addition.added.append(name)
    store.outdate()
    return name


def _sources(survey: Survey, with_marks: bool = False) -> set[str]:
    """The files and sheets that its observations come from. One file may include another."""
    files = {run.file for run in survey.runs} | {section.file for section in survey.sections + survey.rows}
    return files | {mark.file for mark in survey.marks if with_marks}


def _unit_notes(survey: Survey, name: str, unit: Unit) -> list[Note]:
    """Control is often in the unit of the field files, and seldom says so."""
    others = {survey.feet.get(source, Unit.METRE) for source in _sources(survey)} - {unit}
    return [
        Note(
            Level.WARNING,
            name,
            0,
            Message(
                "The file is in {other}, and was converted to the job's {unit}. Control that states no unit is taken "
                "to be in {unit}: if yours is not, end its column's name in _m, _ft or _usft, and add it again.",
                other=other.symbol,
                unit=unit.symbol,
            ),
        )
        for other in sorted(others)
    ]


def _beginning(store: Store, data: bytes) -> FieldFile | None:
    """The longest of the job's files that these bytes begin with: a level writes its whole memory each day."""
    shorter = [file for file in store.contents.files.values() if file.size < len(data) and file.last_line]
    for file in sorted(shorter, key=lambda file: -file.size):
        at_line_end = any(byte in b"\r\n" for byte in data[file.size - 1 : file.size + 1])
        if at_line_end and hashlib.sha256(data[: file.size]).hexdigest() == file.sha256:
            return file
    return None


def _add_runs(store: Store, survey: Survey) -> int:
    """Gives the number of readings. No fid is used twice, since the log refers to readings by it."""
    contents = store.contents
    database = store.database
    fids = count(database.largest("sqlite_sequence", "seq", equals("name", schema.READINGS)) + 1)
    last_run = database.largest("sqlite_sequence", "seq", equals("name", schema.RUNS))
    last_run = max([last_run, *(entry.number for entry in contents.run_entries())])
    runs = [(run, False) for run in survey.runs] + [(run, True) for run in survey.peg_tests]
    rows: list[Reading] = []
    for number, (run, is_peg_test) in enumerate(runs, last_run + 1):
        own = list(reading_rows(run, number, fids, contents.unit.metres))
        twin = None if is_peg_test or contents.settings.get("EPOCH_FROM") else contents.run_with(own)
        if twin is not None:
            text = Message(
                "This run has the very readings of run {run}, from {file}. It is set aside, so that they count once.",
                run=twin.number,
                file=twin.file,
            )
            survey.notes.append(Note(Level.WARNING, run.file, own[0].file_line, text))
        store.add_run(RunEntry(number, run.file, run.name, run.date, twin is None, is_peg_test, run_to_json(run)))
        rows += own
    database.insert(schema.READINGS, list(schema.READING_FIELDS), rows)
    contents.put_readings(rows)
    return len(rows)


def remove_file(store: Store, name: str) -> None:
    """Its readings, lines and control go, and the edits that depend on it are undone."""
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
