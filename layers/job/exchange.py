"""Exchanging a job's files: what counts is worked out again, and the edits follow what they were made to."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from operator import attrgetter
from typing import Any

from ...core.fieldwork.overlaps import Overlap
from ...core.fieldwork.survey import Section, Survey
from ...core.job import edits as on
from ...core.job.benchmark_edits import NEEDS_HEIGHT
from ...core.job.carrying import Moves, carry
from ...core.job.contents import FieldFile, RunEntry
from ...core.job.counting import Runs, by_file, counted_differences, counted_readings, job_overlaps
from ...core.job.derivation import by_key
from ...core.job.edits import Change, Edit, with_dependants
from ...core.job.readings import Reading
from ...core.job.stored import survey_to_json, to_json
from . import schema
from .control import fill_benchmarks, keep_covariances
from .database import among, equals
from .derived_lines import detach_lines
from .store import Store, local_time


@dataclass
class WholeFile:
    """All that a job has of a file. Its fids and numbers are never given to another, so it can come back."""

    entry: FieldFile
    survey: Survey  #: without its runs
    runs: list[RunEntry] = field(default_factory=list)
    readings: list[Reading] = field(default_factory=list)  #: as it gave them
    #: The edits that went with it when it was taken out, and by key the paths and the user's cells of its lines.
    edits: list[Edit] = field(default_factory=list)
    lines: dict[str, dict[str, Any]] = field(default_factory=dict)


@dataclass
class Exchange:
    """What came of an exchange."""

    gone: dict[str, WholeFile]
    lapsed: list[Edit]  #: the edits that no longer fit
    control: list[Change]  #: what the files have changed in the benchmarks


def filed_runs(store: Store) -> tuple[dict[str, Runs], dict[int, Reading]]:
    """Return each file's runs as it gave them, and by fid those of their readings that count."""
    counted = store.contents.unedited_readings()
    spare = map(Reading._make, store.database.rows(schema.SPARE, schema.READING_FIELDS))
    return by_file(store.contents, [*counted.values(), *spare]), counted


def exchange(store: Store, going: Collection[str] = (), coming: Sequence[WholeFile] = ()) -> Exchange:
    """Take out the files that are `going`, and put in those that are `coming`. With neither, follow the settings."""
    contents = store.contents
    switched = on.net_changes(contents.standing, on.RUNS)
    if copies := [number for number, entry in contents.runs.items() if not entry.enabled and number not in switched]:
        store.apply(Change(on.RUNS, number, "enabled", False, True) for number in copies)  # as format 2 kept them
    before, counted = filed_runs(store)
    old_rows = [row for runs in before.values() for rows in runs.values() for row in rows]
    old_differences = counted_differences(contents)
    owners = {number: contents.file_of(entry.file) for number, entry in contents.runs.items()}
    owners_of_differences = {
        id(one): name for name, survey in contents.surveys.items() for one in survey.sections + survey.rows
    }
    gone = {name: _take_out(store, name, before.pop(name), owners) for name in going}
    for file in coming:
        _put_in(store, file)
    files = {**by_file(contents, (row for file in coming for row in file.readings)), **before}
    _store_overlaps(store, job_overlaps(contents, files))

    wanted = {row.fid: row for name in files for row in counted_readings(files[name], contents.overlaps[name])}
    differences = counted_differences(contents)
    leaving = (
        [row for row in old_rows if row.fid in counted and row.fid not in wanted],
        _without(old_differences, differences),
    )
    entering = [row for fid, row in wanted.items() if fid not in counted], _without(differences, old_differences)
    affected = {
        *going,
        *(owners[row.run] for row in leaving[0]),
        *(owners_of_differences[id(one)] for one in leaving[1]),
    }
    moves = Moves.between(leaving, entering)
    edits = _lift_edits(store, affected, moves)
    _move_readings(store, files, wanted, leaving[0], entering[0])
    _hand_on_lines(store, moves, leaving[1], gone, coming)

    names = contents.names
    control = fill_benchmarks(store, {names.get(one.name, one.name) for file in coming for one in file.survey.marks})
    lapsed = _carry_edits(
        store, [(edit, moves) for edit in edits] + [(edit, Moves()) for file in coming for edit in file.edits], moves
    )
    lapsed += _lift_roles(store, control)
    for edit in lapsed:
        if gone:
            gone[next((name for name in edit.files if name in gone), next(iter(gone)))].edits.append(edit)
        else:
            store.record(replace(edit, undone=local_time()))
    _drop_runs(store, [entry.number for file in gone.values() for entry in file.runs])
    store.outdate()
    return Exchange(gone, lapsed, control)


def _without(sections: Sequence[Section], others: Sequence[Section]) -> list[Section]:
    known = set(map(id, others))
    return [one for one in sections if id(one) not in known]


def _take_out(store: Store, name: str, runs: Runs, owners: dict[int, str]) -> WholeFile:
    contents = store.contents
    store.database.delete(schema.FILES, equals("name", name))
    keep_covariances(store.database, (), name)
    del contents.overlaps[name]
    entries = [contents.runs[number]._replace(enabled=True) for number, owner in owners.items() if owner == name]
    readings = [row for rows in runs.values() for row in rows]
    return WholeFile(contents.files.pop(name), contents.surveys.pop(name), entries, readings)


def _put_in(store: Store, file: WholeFile) -> None:
    contents = store.contents
    name = file.entry.name
    store.database.add(schema.FILES, {**file.entry._asdict(), "survey": survey_to_json(file.survey)})
    keep_covariances(store.database, file.survey.covariances, name)
    runs = [entry for entry in file.runs if entry.number not in contents.runs]
    store.database.insert(schema.RUNS, list(schema.RUN_FIELDS), runs)
    contents.runs.update((entry.number, entry) for entry in runs)
    contents.files[name], contents.surveys[name], contents.overlaps[name] = file.entry, file.survey, Overlap()


def _store_overlaps(store: Store, overlaps: dict[str, Overlap]) -> None:
    contents = store.contents
    contents.files = {file.name: file for file in sorted(contents.files.values())}
    contents.surveys = {name: contents.surveys[name] for name in contents.files}
    for name, overlap in overlaps.items():
        if overlap != contents.overlaps[name]:
            store.database.update(schema.FILES, {"overlap": to_json(overlap)}, equals("name", name))
            contents.forget_runs(run for run, _ in overlap.cuts + contents.overlaps[name].cuts)
    contents.overlaps = overlaps


def _lift_edits(store: Store, files: set[str], moves: Moves) -> list[Edit]:
    """Take back the edits of these files, with those that build on them, and take them out of the log."""
    contents = store.contents
    concerned = [edit for edit in contents.log if files.intersection(edit.files) or moves.runs.keys() & edit.runs]
    lifted = with_dependants(concerned, contents.standing)
    for edit in lifted:
        store.apply(change.reversed() for change in reversed(edit.changes))
    store.forget({edit.number for edit in concerned + lifted})
    return lifted[::-1]


def _move_readings(
    store: Store, files: dict[str, Runs], wanted: dict[int, Reading], leaving: list[Reading], entering: list[Reading]
) -> None:
    database = store.database
    fields = list(schema.READING_FIELDS)
    fids = [row.fid for row in leaving]
    database.delete(schema.READINGS, among("fid", fids))
    database.insert(schema.READINGS, fields, entering)
    store.contents.put_readings(entering, fids)
    spare = {row.fid: row for runs in files.values() for rows in runs.values() for row in rows if row.fid not in wanted}
    stored = {fid for (fid,) in database.rows(schema.SPARE, {"fid": int})}
    database.delete(schema.SPARE, among("fid", stored - spare.keys()))
    database.insert(schema.SPARE, fields, (row for fid, row in spare.items() if fid not in stored))
    if spare:  # a reading that is added later must not get the fid of a spare one
        database.retire_fids(schema.READINGS, max(spare))


def _hand_on_lines(
    store: Store, moves: Moves, leaving: Sequence[Section], gone: dict[str, WholeFile], coming: Sequence[WholeFile]
) -> None:
    """Let the lines that come inherit the paths and the user's cells of those that leave."""
    for key, cells in detach_lines(store, moves.places.keys(), by_key(leaving)).items():
        if (heir := moves.key(key)) is not None:
            store.inherited[heir] = cells
        elif gone:
            name = key.rpartition(":")[0]
            gone[next((one for one in gone if name.startswith(one)), next(iter(gone)))].lines[key] = cells
    for file in coming:
        store.inherited.update(file.lines)


def _carry_edits(store: Store, edits: list[tuple[Edit, Moves]], moves: Moves) -> list[Edit]:
    """Make each edit again where it fits, and return the rest."""
    contents = store.contents
    sources = by_key(counted_differences(contents)) if edits else {}
    on.change_sources(sources, (change for edit in contents.standing for change in edit.changes))
    emptied = {run for run in moves.runs if not contents.rows_of(run)}
    lapsed = []
    for edit, own_moves in sorted(edits, key=lambda pair: pair[0].number or float("inf")):
        carried, rest = carry(edit, own_moves, contents, sources, emptied)
        if carried:
            store.apply(carried.changes)
            store.record(carried)
        if rest:
            lapsed.append(rest)
    return lapsed


def _lift_roles(store: Store, control: Sequence[Change]) -> list[Edit]:
    """Take back the edits that gave a role to a benchmark which has now lost the height that the role needs."""
    benchmarks = store.contents.benchmarks
    lost = {name for _, name, field, _, new in control if field == "height" and new is None and name in benchmarks}
    bare = {(on.BENCHMARKS, name, "role") for name in lost if benchmarks[name].role in NEEDS_HEIGHT}
    lifted = [edit for edit in store.contents.standing if any(change[:3] in bare for change in edit.changes)]
    whole = [edit for edit in lifted if all(change.table == on.BENCHMARKS for change in edit.changes)]
    for edit in reversed(lifted):
        store.apply(change.reversed() for change in edit.changes if edit in whole or change[:3] in bare)
    store.forget({edit.number for edit in whole})
    fill_benchmarks(store)
    return whole


def _drop_runs(store: Store, numbers: Sequence[int]) -> None:
    """Delete these runs. One that an edit has split off, and that has readings again, joins the file of those."""
    contents = store.contents
    for number in numbers:
        if rows := contents.rows_of(number):
            store.apply([Change(on.RUNS, number, "file", None, min(rows, key=attrgetter("fid")).file)])
    empty = [number for number in numbers if not contents.rows_of(number)]
    store.database.delete(schema.RUNS, among("fid", empty))
    for number in empty:
        del contents.runs[number]
