"""Takes up what other tools have changed in a job's tables, and logs it as corrections."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from ...core.job import benchmark_edits
from ...core.job import corrections as on
from ...core.job.corrections import OUTSIDE, WHOLE_ROW, Change, Correction, describe_line, describe_reading
from ...core.job.line_edits import Line, LineEdits
from ...core.job.readings import cell
from ...core.messages import InputError, Message, listing
from ..network_file.package import BENCHMARKS, LINES
from . import schema
from .database import among, equals, parsed
from .shapes import position_of
from .store import Store, local_time


@dataclass
class Edit:
    """All that happened to one row. Values are text, as the journal has them."""

    time: str = ""
    is_new: bool = False
    is_gone: bool = False
    #: By field: the value before the first edit, and after the last.
    cells: dict[str, tuple[str, str]] = field(default_factory=dict)

    def changed(self, kinds: dict[str, object]) -> dict[str, tuple[Any, Any]]:
        """The cells that now differ, as values."""
        pairs = {
            name: tuple(map(cell, parsed(list(texts), kinds[name])))
            for name, texts in self.cells.items()
            if name in kinds
        }
        return {name: (old, new) for name, (old, new) in pairs.items() if old != new}


def take_up(store: Store) -> None:
    """The store must hold the job as it was when the journal was last emptied, or as it is now."""
    edits: dict[str, dict[int, Edit]] = defaultdict(lambda: defaultdict(Edit))
    for table, row, name, old, new, time in store.database.rows(schema.JOURNAL, schema.JOURNAL_FIELDS):
        edit = edits[table][row]
        edit.time = local_time(datetime.fromtimestamp(int(time)))
        if name == schema.INSERTED:
            edit.is_new = not edit.is_gone  # else it was put back
            edit.is_gone = False
        elif name == schema.DELETED:
            edit.is_gone = True
        elif name != schema.TOUCHED:
            edit.cells[name] = edit.cells.get(name, (old,))[0], new
    if edits[schema.READINGS]:
        _readings(store, edits[schema.READINGS])
    if edits[BENCHMARKS]:
        _benchmarks(store, edits[BENCHMARKS], edits[LINES])
    if edits[LINES]:
        store.stored_lines = None
        _lines(store, edits[LINES])


def _record(store: Store, correction: Correction, edit: Edit) -> None:
    store.record(replace(correction, reason=OUTSIDE, time=edit.time))


def _one_text(texts: list[Message]) -> Message:
    return texts[0] if len(texts) == 1 else Message("{changes}", changes=listing(texts))


def _readings(store: Store, edits: dict[int, Edit]) -> None:
    """Each row that was edited is one correction."""
    contents = store.contents
    store.load_readings(edits)
    kinds = schema.READING_FIELDS
    for fid, edit in edits.items():
        now = contents.readings.get(fid)
        was = {name: cell(parsed([old], kinds[name])[0]) for name, (old, _) in edit.cells.items()}
        if now is None:
            row = {"fid": fid, **was}
            changes = [] if edit.is_new else [Change(on.READINGS, fid, WHOLE_ROW, list(map(row.get, kinds)), None)]
        else:
            row = {name: cell(value) for name, value in now._asdict().items()}
            changes = [Change(on.READINGS, fid, name, old, row[name]) for name, old in was.items() if old != row[name]]
            if edit.is_new:
                changes = [Change(on.READINGS, fid, WHOLE_ROW, None, list(row.values()))]
        if changes:
            text = _one_text([describe_reading(row["point"], *change[2:]) for change in changes])
            moves = any(change.field in (WHOLE_ROW, "run", "setup") for change in changes)
            runs = [run for run in {row["run"], was.get("run")} if run and moves]
            file = row["file"] or ""
            files = [contents.file_of(file)]
            _record(store, Correction(text, changes, file=file, line=row["file_line"], files=files, runs=runs), edit)


def _benchmarks(store: Store, edits: dict[int, Edit], of_lines: dict[int, Edit]) -> None:
    """A sketched benchmark that was moved is placed. One that was renamed takes its readings along."""
    database = store.database
    placed = []
    for fid, edit in edits.items():
        old, new = (position_of(bytes.fromhex(text)) for text in edit.cells.get(store.point_field, ("", "")))
        if old != new:
            placed.append(fid)
    database.update(BENCHMARKS, {schema.SKETCHED: None}, among("fid", placed))
    added = [fid for fid, edit in edits.items() if edit.is_new]
    database.update(BENCHMARKS, {schema.DERIVED: None}, among("fid", added))
    store.load_benchmarks(edits)
    renamed = {fid: edit.changed({"id": str}).get("id") for fid, edit in edits.items() if not edit.is_new}
    _drop_twins(store, [*added, *(fid for fid, names in renamed.items() if names)])
    located = {*placed, *added}
    store.moved.update(name for name, benchmark in store.contents.benchmarks.items() if benchmark.fid in located)
    for fid, names in renamed.items():
        if names and all(names) and not edits[fid].is_gone and _is_observed(store, names[0]):
            old, new = names
            if benchmark := store.contents.benchmarks.get(new):
                correction = benchmark_edits.renamed(benchmark, old)
                typed = {line.fid for line in store.lines(f"{schema.KEY} IS NULL AND {among('fid', of_lines)}")}
                followed = [
                    Change(on.TYPED, line, end, old, new)
                    for line in typed
                    for end in ("from_id", "to_id")
                    if of_lines[line].cells.get(end) == names
                ]
                _record(store, replace(correction, changes=[*correction.changes, *followed]), edits[fid])
    store.outdate()


def _drop_twins(store: Store, fids: list[int]) -> None:
    """A row that the job had added gives way to the user's row of that name."""
    if fids:
        names = [name for (name,) in store.database.rows(BENCHMARKS, {"id": str}, among("fid", fids))]
        own = f"{schema.DERIVED} AND ifnull(role, 'new') = 'new' AND NOT {among('fid', fids)}"
        store.database.delete(BENCHMARKS, f"{among('id', names)} AND {own}")
        store.load_benchmarks()


def _is_observed(store: Store, name: str) -> bool:
    """Whether a file or a merge gives this name, and no benchmark has it any more."""
    contents = store.contents
    if name in contents.benchmarks:
        return False
    rows = (row for survey in contents.surveys.values() for row in survey.sections + survey.rows)
    return (
        name in contents.names.values()
        or any(row.point == name for row in contents.readings.values())
        or any(name in (row.start, row.end) for row in rows)
    )


def _lines(store: Store, edits: dict[int, Edit]) -> None:
    """A derived line that was deleted is set aside. A copy of one counts as typed."""
    database = store.database
    for fid, edit in edits.items():
        if schema.KEY in edit.cells and not edit.is_gone:  # the key is not the user's to change
            database.update(LINES, {schema.KEY: edit.cells[schema.KEY][0]}, equals("fid", fid))
    copies = [fid for fid, edit in edits.items() if edit.is_new]
    database.update(LINES, {schema.KEY: None, "run": None}, among("fid", copies))
    lines = {line.fid: line for line in store.lines(among("fid", edits))}
    for fid, edit in edits.items():
        if edit.is_gone and not edit.is_new:
            _switch(store, edit.cells.get(schema.KEY, ("",))[0], False, edit)
        elif fid in lines:
            changed = edit.changed(schema.line_fields(store.contents.unit))
            if changed.keys() & {"from_id", "to_id"} and not edit.is_new:
                store.renamed_lines.add(fid)
            if lines[fid].key:
                _derived_line(store, lines[fid], changed, edit)


def _derived_line(store: Store, line: Line, changed: dict[str, tuple[Any, Any]], edit: Edit) -> None:
    contents = store.contents
    if changed.pop("enabled", None):
        _switch(store, line.key, line.enabled, edit)
    names = contents.names
    changes = [
        Change(on.DERIVED, line.key, name, old, new)
        for name, (old, new) in changed.items()
        if not (name in ("from_id", "to_id") and names.get(old) == new)  # it followed its benchmark's new name
    ]
    if not changes:
        return
    text = _one_text([describe_line(line.from_id, line.to_id, *change[2:]) for change in changes])
    if any(change.field not in ("note", "group", "epoch", "date") for change in changes):
        # The edit holds only while the line has these ends.
        ends = {"from_id": line.from_id, "to_id": line.to_id}
        changes += [Change(on.DERIVED, line.key, end, name, name) for end, name in ends.items() if end not in changed]
    file, _, file_line = line.key.rpartition(":")
    number = int(file_line.partition(".")[0])
    _record(store, Correction(text, changes, file=file, line=number, files=[contents.file_of(file)]), edit)


def _switch(store: Store, key: str, used: bool, edit: Edit) -> None:
    """What cannot be switched on here is switched off again when the lines are derived."""
    derivation = store.derivation()
    if (section := derivation.lines.get(key)) is None:
        return
    line = Line(0, key, section.start, section.end, section.dh, section.dh_back, section.enabled)
    try:
        correction = LineEdits(store.contents, derivation, line).use(used)
    except InputError:
        return
    if correction.changes:
        store.apply(correction.changes)
        _record(store, correction, edit)
