"""Edits to readings and runs. Each function plans one, and changes nothing."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from math import isfinite, isnan, nan
from typing import Any, NamedTuple

from ..messages import InputError, Message
from ..text.names import composed
from ..text.parsing import parse_name, parse_number
from .contents import Contents, RunEntry
from .derivation import Derivation, derive
from .edits import BENCHMARKS, READINGS, RUNS, WHOLE_ROW, Change, Edit, describe_reading, in_one_text, shown
from .readings import BACK, FORE, SIDE, SIGHTS, Reading, by_setup, cell
from .stored import run_to_json

#: No staff is longer, in metres.
LONGEST_STAFF = 100.0


class NewReading(NamedTuple):
    """A reading to be inserted, in the job's unit. Numbers may be text."""

    point: object
    reading: object
    distance_m: object = ""


def changes_to(rows: Iterable[Reading], **values: object) -> list[Change]:
    """List the changes that give these rows these values."""
    changes = (
        Change(READINGS, row.fid, field, cell(getattr(row, field)), cell(value))
        for row in rows
        for field, value in values.items()
    )
    return [change for change in changes if change.old != change.new]


def about_readings(contents: Contents, description: Message, changes: Sequence[Change], **more: Any) -> Edit:
    """Make an edit that is tied to the files of the readings that it changes."""
    rows = [contents.readings[change.row] for change in changes if change.table == READINGS]
    files = sorted({contents.file_of(row.file) for row in rows})
    file, line = (rows[0].file, rows[0].file_line) if rows else ("", 0)
    return Edit(description, changes, file=file, line=line, files=files, **more)


def point_name(value: object) -> str:
    """Clean a name as the readers do. Raise InputError for a blank."""
    if not (name := composed(parse_name(value))):
        raise InputError(Message("Enter a name."))
    return name


def correct_readings(contents: Contents, values: Mapping[int, Mapping[str, object]]) -> Edit:
    """Plan new values by fid and field: point, reading, distance_m, enabled, sight or remark. Numbers may be text."""
    changes = []
    for fid, fields in values.items():
        checked = {field: _checked(field, value, contents) for field, value in fields.items()}
        changes += changes_to([contents.reading(fid)], **checked)
    texts = [describe_reading(contents.readings[change.row].point, change) for change in changes]
    description = in_one_text(list({str(text): text for text in texts}.values()))
    return about_readings(contents, description, changes)


def preview(contents: Contents, values: Mapping[int, Mapping[str, object]]) -> Derivation:
    """Derive the job with these new values, by reading and field. `contents` stays as it is."""
    edit = correct_readings(contents, values)
    trial = contents.copied()
    trial.log.append(edit)
    for change in edit.changes:
        fid = int(change.row)
        blank = "" if isinstance(getattr(trial.readings[fid], change.field), str) else nan
        cells: dict[str, Any] = {change.field: blank if change.new is None else change.new}
        changed = trial.readings[fid]._replace(**cells)
        trial.put_readings([changed], [fid])
    return derive(trial)


def _checked(field: str, value: object, contents: Contents) -> object:
    if field == "point":
        return point_name(value)
    if field == "enabled":
        return bool(value)
    if field == "remark":
        return str(value or "")
    if field == "sight":
        if value not in SIGHTS:
            raise InputError(Message("A sight is one of {sights}.", sights=list(SIGHTS)))
        return value
    if field not in ("reading", "distance_m"):
        raise ValueError(field)
    try:
        number = parse_number(value)
    except ValueError:
        raise InputError(Message("“{text}” is not a number.", text=value)) from None
    if field == "distance_m":
        if not (isnan(number) or (isfinite(number) and number >= 0)):
            raise InputError(Message("Enter a distance in metres, or leave it blank."))
    elif not abs(number) * contents.unit.metres < LONGEST_STAFF:
        raise InputError(
            Message("Enter the reading in {unit}. To leave it out, switch it off.", unit=contents.unit.symbol)
        )
    return number


def insert_reading(contents: Contents, last_fid: int, beside: int, sight: str, new: NewReading) -> Edit:
    """Plan a reading in the set-up of the reading `beside`. `last_fid` is the highest that the job has ever used."""
    neighbour = contents.reading(beside)
    (row,) = _new_rows(contents, last_fid, neighbour, neighbour.setup, {str(_checked("sight", sight, contents)): new})
    group = [one for one in contents.rows_of(row.run) if one.setup == row.setup]
    used = [one for one in group if one.enabled and one.sight != SIDE]
    alike = [one for one in used if one.sight == sight]
    names = contents.names
    has_room = 2 * len(alike) < len(used) or any(one.fault for one in group)
    if alike and not (has_room and names.get(alike[0].point, alike[0].point) == names.get(row.point, row.point)):
        raise InputError(
            Message(
                "The set-up has that reading, on {point}. Correct it, or insert a whole set-up.",
                point=shown(alike[0].point),
            )
        )
    if sight == BACK:
        whole = min(group, key=lambda one: one.sight != BACK)
        row = row._replace(length_m=whole.length_m, total_m=whole.total_m, total_n=whole.total_n)
    return _insertion(contents, neighbour, _described(row), [row], [])


def insert_setup(
    contents: Contents, last_fid: int, beside: int, back: NewReading, fore: NewReading, before: bool
) -> Edit:
    """Plan a set-up after that of the reading `beside`, or before it. `last_fid` is as for `insert_reading`."""
    neighbour = contents.reading(beside)
    setup = neighbour.setup + (not before)
    rows = _new_rows(contents, last_fid, neighbour, setup, {BACK: back, FORE: fore})
    later = [one for one in contents.rows_of(neighbour.run) if one.setup >= setup]
    renumbered = [change for one in later for change in changes_to([one], setup=one.setup + 1)]
    description = Message(
        "Set-up inserted: backsight {back} on {start}, foresight {fore} on {end}",
        back=shown(rows[0].reading),
        start=rows[0].point,
        fore=shown(rows[1].reading),
        end=rows[1].point,
    )
    return _insertion(contents, neighbour, description, rows, renumbered)


def _new_rows(
    contents: Contents, last_fid: int, neighbour: Reading, setup: int, readings: Mapping[str, NewReading]
) -> list[Reading]:
    """Check new readings by their sights. Each gets a line below zero that no other has had, as keys need one."""
    logged = (change for edit in contents.log for change in edit.changes if change.field == WHOLE_ROW)
    place = Reading._fields.index("file_line")
    lines = [(change.new or change.old)[place] or 0 for change in logged if change.table == READINGS]
    lowest = min([0, *lines, *(row.file_line for row in contents.readings.values())])
    file = neighbour.file or contents.run_entry(neighbour.run).file
    rows = []
    for count, (sight, new) in enumerate(readings.items(), 1):
        cells: dict[str, Any] = {field: _checked(field, value, contents) for field, value in new._asdict().items()}
        rows.append(Reading(last_fid + count, file, lowest - count, neighbour.run, setup, sight, **cells))
    return rows


def _described(row: Reading) -> Message:
    values = {"point": row.point, "reading": shown(row.reading)}
    if row.sight == BACK:
        return Message("Backsight {reading} on {point} inserted", **values)
    if row.sight == FORE:
        return Message("Foresight {reading} on {point} inserted", **values)
    return Message("Intermediate sight {reading} on {point} inserted", **values)


def _insertion(
    contents: Contents, neighbour: Reading, description: Message, rows: Sequence[Reading], more: Sequence[Change]
) -> Edit:
    changes = [*(Change(READINGS, row.fid, WHOLE_ROW, None, list(map(cell, row))) for row in rows), *more]
    file = rows[0].file
    line = max(neighbour.file_line, 0)
    return Edit(description, changes, file=file, line=line, files=[contents.file_of(file)], runs=(neighbour.run,))


def visit(contents: Contents, row: Reading) -> list[Reading]:
    """List the readings taken while the staff stood as for `row`: a turning point's foresight and backsight."""
    if row.sight == SIDE:
        return [row]
    groups = by_setup(contents.rows_of(row.run))
    arrival = next(place for place, group in enumerate(groups) if group[0].setup == row.setup) - (row.sight == BACK)
    fores = [one for one in groups[arrival] if one.sight == FORE] if arrival >= 0 else []
    backs = [one for group in groups[arrival + 1 : arrival + 2] for one in group if one.sight == BACK]
    names = contents.names
    return [one for one in fores + backs if names.get(one.point, one.point) == names.get(row.point, row.point)]


def rename_point(contents: Contents, fid: int, name: object) -> Edit:
    """Plan to renumber one visit to a point. Other visits keep the old name."""
    row = contents.reading(fid)
    name = point_name(name)
    description = describe_reading(row.point, Change(READINGS, fid, "point", row.point, name))
    return about_readings(contents, description, changes_to(visit(contents, row), point=name))


def make_benchmark(contents: Contents, derivation: Derivation, fid: int, name: object = "") -> Edit:
    """Plan that sections end at this reading's point. A number that was reused needs a new name."""
    row = contents.reading(fid)
    now = contents.names.get(row.point, row.point)
    name = point_name(name or now)
    if name == now and _is_reused(derivation, name):
        raise InputError(
            Message("{name} also stands for other points in this job. Give the benchmark a name of its own.", name=name)
        )
    changes = changes_to(visit(contents, row), point=name) if name != now else []
    known = contents.benchmarks.get(name)
    if known is None or not known.is_listed:
        changes.append(Change(BENCHMARKS, name, "listed", False, True))
    if name == now:
        description = Message("Point {name} made a benchmark", name=name)
    else:
        description = Message("Point {old} made the benchmark {new}", old=shown(now), new=name)
    return replace(about_readings(contents, description, changes), file=row.file, line=row.file_line)


def _is_reused(derivation: Derivation, name: str) -> bool:
    labels = (label for one in derivation.reduction.setups for label in (one.fore, *(shot.end for shot in one.shots)))
    return any(label and label.startswith(f"{name}@") for label in labels)


def split_run(contents: Contents, fid: int) -> tuple[Edit, RunEntry]:
    """Plan a new run from this reading's point, or from a side shot's set-up. Return the edit and the run."""
    row = contents.reading(fid)
    rows = contents.rows_of(row.run)
    moved = [one for one in rows if one.setup >= row.setup + (row.sight == FORE)]
    if not 0 < len(moved) < len(rows):
        raise InputError(Message("A run can be split only between two of its set-ups. Choose a turning point."))
    old = contents.run_entry(row.run)
    head = replace(old.head(), start_height=nan, started=False)
    number = max([*contents.runs, *(entry.number for entry in contents.run_entries())]) + 1
    new = old._replace(number=number, file=moved[0].file, details=run_to_json(head))
    description = Message("Run {run} split at {point}", run=row.run, point=shown(moved[0].point))
    return about_readings(contents, description, changes_to(moved, run=number), runs=(row.run, number)), new


def join_runs(contents: Contents, first: int, second: int) -> Edit:
    """Plan that the second run continues the first, from the point on which that ended."""
    entries = contents.run_entry(first), contents.run_entry(second)
    head, tail = contents.rows_of(first), contents.rows_of(second)
    last = by_setup(head)[-1]
    names = contents.names
    end = next((row.point for aim in (FORE, BACK) for row in last if row.sight == aim), "")
    start = next((row.point for row in tail if row.sight == BACK), "")
    if first == second or names.get(end, end) != names.get(start, start):
        raise InputError(
            Message(
                "Run {first} ends on {end}, but run {second} starts on {start}. If that is one point, renumber it "
                "first.",
                first=first,
                second=second,
                end=shown(end),
                start=shown(start),
            )
        )
    if not all(entry.enabled and not entry.peg_test for entry in entries):
        raise InputError(Message("A peg test, or a run that is set aside, cannot be joined to another."))
    changes = changes_to(tail, run=first)
    for row in tail:
        changes += changes_to([row], setup=row.setup - tail[0].setup + head[-1].setup + 1)
    description = Message("Run {second} joined to run {first} at {point}", first=first, second=second, point=shown(end))
    planned = about_readings(contents, description, changes, runs=(first, second))
    return replace(planned, files=sorted({contents.file_of(row.file) for row in head + tail}))


def use_run(contents: Contents, number: int, used: bool) -> Edit:
    """Plan to set a run aside, or to use it again. Its lines stay in the job, disabled."""
    entry = contents.run_entry(number)
    rows = contents.rows_of(number)
    ends = {"run": number, "start": shown(rows[0].point), "end": shown(rows[-1].point)}
    if used:
        description = Message("Run {run} ({start} → {end}) used again", **ends)
    else:
        description = Message("Run {run} ({start} → {end}) set aside", **ends)
    changes = [Change(RUNS, number, "enabled", entry.enabled, used)] if entry.enabled != used else []
    files = [contents.file_of(entry.file)]
    return Edit(description, changes, file=entry.file, line=rows[0].file_line, files=files, runs=(number,))
