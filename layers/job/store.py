"""Loading a job's contents from its tables, and writing edits to both."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace
from datetime import datetime
from itertools import starmap
from typing import Any

from ...core.job import edits as on
from ...core.job.benchmark_edits import benchmark_cell
from ...core.job.contents import Benchmark, Contents, FieldFile, Position, RunEntry
from ...core.job.derivation import Derivation, Memory, derive
from ...core.job.edits import WHOLE_ROW, Change, Edit
from ...core.job.line_edits import Line
from ...core.job.readings import Reading, cell
from ...core.job.stored import from_json, survey_from_json, to_json
from ...core.messages import Message
from ...core.progress import Progress, silent
from ...core.text.names import composed
from ..network_file.package import BENCHMARKS, LINES, UNIT_SUFFIXES
from ..translation import say
from . import schema
from .database import Database, among, equals
from .shapes import point_blob, position_of, srs_id


def local_time(moment: datetime | None = None) -> str:
    """Write a moment, by default the present, in ISO form with its offset."""
    return (moment or datetime.now()).astimezone().isoformat(timespec="seconds")


def read_settings(database: Database) -> dict[str, Any]:
    """Read the job's settings, by parameter."""
    return {name: from_json(value) for name, value in database.rows(schema.SETTINGS, {"name": str, "value": str})}


def read_log(database: Database) -> list[Edit]:
    """Read every edit, oldest first."""
    log = []
    for number, time, _, reason, file, line, undone, text in database.rows(schema.EDITS, schema.EDIT_FIELDS):
        details = from_json(text)
        details["changes"] = list(starmap(Change, details["changes"]))
        details["reason"] = details.get("reason") or reason
        log.append(Edit(**details, file=file, line=line, time=time, number=number, undone=undone))
    return log


class Store:
    """A job's contents as they were loaded, with the changes that were made through this object since."""

    def __init__(self, database: Database) -> None:
        self.database = database
        self.contents = contents = Contents(schema.unit_of(database), read_settings(database), log=read_log(database))
        self.srs_id = srs_id(database)
        self.point_field = schema.geometry_field(database, BENCHMARKS)
        for *values, survey in database.rows(schema.FILES, {**schema.FILE_FIELDS, "survey": str}):
            file = FieldFile(*values)
            contents.files[file.name], contents.surveys[file.name] = file, survey_from_json(survey)
        contents.runs = {run.number: run for run in starmap(RunEntry, database.rows(schema.RUNS, schema.RUN_FIELDS))}
        contents.put_readings(map(Reading._make, database.rows(schema.READINGS, schema.READING_FIELDS)))
        self.load_benchmarks()
        #: The derived lines as they are stored, by key: the fid and the values. None until they are needed.
        self.stored_lines: dict[str, tuple[int, tuple[Any, ...]]] | None = None
        #: Since the lines' geometry was last fitted: the benchmarks that moved, and the lines whose ends changed.
        self.moved: set[str] = set()
        self.renamed_lines: set[int] = set()
        self._derivation: Derivation | None = None
        self._memory = Memory()

    def derivation(self, progress: Progress = silent) -> Derivation:
        """Derive the job's lines. The result is kept until `outdate` is called."""
        if self._derivation is None:
            self._derivation = derive(self.contents, self._memory, progress)
        return self._derivation

    def outdate(self) -> None:
        """Discard the derivation, because something that the lines depend on has changed."""
        self._derivation = None

    def load_readings(self, fids: Collection[int]) -> None:
        """Read the readings with these fids again."""
        rows = self.database.rows(schema.READINGS, schema.READING_FIELDS, among("fid", fids))
        self.contents.put_readings(map(Reading._make, rows), fids)
        self.outdate()

    def load_benchmarks(self, fids: Collection[int] | None = None) -> None:
        """Read all benchmarks, or those with these fids. Of two with one name, the one that says more counts."""
        benchmarks = self.contents.benchmarks
        kinds = {"fid": int, **schema.benchmark_fields(self.contents.unit), self.point_field: bytes}
        if fids is None:
            benchmarks.clear()
        else:
            for name in [name for name, benchmark in benchmarks.items() if benchmark.fid in fids]:
                del benchmarks[name]
        for fid, name, *values, blob in self.database.rows(
            BENCHMARKS, kinds, "1" if fids is None else among("fid", fids)
        ):
            name = composed(name.strip())
            if name and not (name in benchmarks and benchmarks[name].is_listed):
                benchmarks[name] = Benchmark._make([fid, name, *values, position_of(blob)])

    def lines(self, where: str) -> list[Line]:
        """Read the stored lines that match a condition."""
        runs = {name + UNIT_SUFFIXES[self.contents.unit]: float for name in ("dh", "dh_back")}
        kinds = {"fid": int, schema.KEY: str, "from_id": str, "to_id": str, **runs, "enabled": bool}
        return list(starmap(Line, self.database.rows(LINES, kinds, where)))

    def add_run(self, entry: RunEntry) -> None:
        """Store a run, without its readings."""
        self.database.insert(schema.RUNS, list(schema.RUN_FIELDS), [entry])
        self.contents.runs[entry.number] = entry

    def record(self, edit: Edit) -> Edit:
        """Add an edit to the log, and return it with its number and time."""
        edit = replace(edit, time=edit.time or local_time())
        number = self.database.add(schema.EDITS, _log_row(edit))
        self.contents.log.append(replace(edit, number=number))
        return self.contents.log[-1]

    def amend(self, edit: Edit) -> Edit:
        """Replace the log's entry that has this edit's number."""
        self.database.update(schema.EDITS, _log_row(edit), equals("fid", edit.number))
        log = self.contents.log
        log[[entry.number for entry in log].index(edit.number)] = edit
        return edit

    def undo(self, edit: Edit) -> Edit:
        """Put back the values that an edit replaced, where nothing else has replaced them since."""
        self.apply(change.reversed() for change in reversed(edit.changes))
        return self.amend(replace(edit, undone=local_time()))

    def apply(self, changes: Iterable[Change]) -> None:
        """Write the new values. Those of sources, derived lines and names live in the log alone."""
        by_table: dict[str, dict[Any, list[Change]]] = defaultdict(lambda: defaultdict(list))
        for change in changes:
            by_table[change.table][change.row].append(change)
        if readings := by_table[on.READINGS]:
            for fid, cells in readings.items():
                self._change_reading(fid, cells)
            self.load_readings(readings)
        for number, cells in by_table[on.RUNS].items():
            self._change_run(number, {change.field: change.new for change in cells})
        for fid, cells in by_table[on.TYPED].items():
            self._change_typed(fid, cells)
        if by_table[on.BENCHMARKS]:
            self._change_benchmarks(by_table[on.BENCHMARKS])
        self.outdate()

    def _change_reading(self, fid: int, cells: list[Change]) -> None:
        if cells[-1].field != WHOLE_ROW:
            self.database.update(schema.READINGS, {one.field: one.new for one in cells}, equals("fid", fid))
        elif cells[-1].new is None:
            self.database.delete(schema.READINGS, equals("fid", fid))
        else:
            self.database.insert(schema.READINGS, list(schema.READING_FIELDS)[: len(cells[-1].new)], [cells[-1].new])

    def _change_run(self, number: int, values: dict[str, Any]) -> None:
        if number not in self.contents.runs:
            self.add_run(self.contents.run_entry(number))
        self.database.update(schema.RUNS, values, equals("fid", number))
        self.contents.runs[number] = self.contents.runs[number]._replace(**values)
        self.contents.forget_runs([number])

    def _change_typed(self, fid: int, cells: list[Change]) -> None:
        suffix = UNIT_SUFFIXES[self.contents.unit]
        kinds = schema.line_fields(self.contents.unit)
        named = [one._replace(field=one.field + suffix) if one.field in ("dh", "dh_back") else one for one in cells]
        for line in self.database.records(LINES, kinds, equals("fid", fid)):
            if values := {one.field: one.new for one in named if cell(line[one.field]) == one.old}:
                self.database.update(LINES, values, equals("fid", fid))
            if values.keys() & {"from_id", "to_id"}:
                self.renamed_lines.add(fid)

    def _change_benchmarks(self, changes: dict[str, list[Change]]) -> None:
        known = self.contents.benchmarks
        self.add_benchmarks([name for name in changes if name not in known])
        height = "height" + UNIT_SUFFIXES[self.contents.unit]
        for name, cells in changes.items():
            values: dict[str, object] = {}
            for _, _, field, old, new in cells:
                if benchmark_cell(known[name], field) != old:
                    continue
                if field == "position":
                    values.update(self.position_values(name, new, sketched=False))
                elif field == "listed":
                    values[schema.DERIVED] = not new
                else:
                    values[height if field == "height" else field] = (new or "new") if field == "role" else new
            if values:
                self.database.update(BENCHMARKS, values, equals("fid", known[name].fid))
        self.load_benchmarks({known[name].fid for name in changes})

    def position_values(self, name: str, position: Position | None, sketched: bool) -> dict[str, object]:
        """Return the cells that put a benchmark at a position. Its lines will follow."""
        self.moved.add(name)
        return {self.point_field: point_blob(position, self.srs_id), schema.SKETCHED: sketched or None}

    def add_benchmarks(self, names: Collection[str]) -> None:
        """Add benchmarks that have only a name."""
        if names:
            before = self.database.largest(BENCHMARKS)
            self.database.insert(BENCHMARKS, ["id", "role", schema.DERIVED], ([name, "new", 1] for name in names))
            for fid, name in self.database.rows(BENCHMARKS, {"fid": int, "id": str}, f"fid > {before}"):
                self.contents.benchmarks[name] = Benchmark(fid, name, "new", derived=1)


def _log_row(edit: Edit) -> dict[str, object]:
    """Make an edit's row. Its description and reason are for people, and `details` has what the job reads."""
    details = {
        "description": edit.description,
        "reason": edit.reason if isinstance(edit.reason, Message) else "",
        "changes": list(map(list, edit.changes)),
        "files": list(edit.files),
        "runs": list(edit.runs),
        "is_addition": edit.is_addition,
    }
    return {
        "time": edit.time,
        "description": say(edit.description),
        "reason": say(edit.reason),
        "file": edit.file,
        "file_line": edit.line,
        "undone": edit.undone,
        "details": to_json(details),
    }
