"""All that a job's lines are derived from, in memory."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field, replace
from math import nan
from operator import attrgetter
from typing import Any, NamedTuple

from ..fieldwork.overlaps import find_copies
from ..fieldwork.survey import Run, Survey
from ..messages import InputError, Message
from ..units import Unit
from .edits import Edit, merged_names, original_values, rename_sights
from .readings import Reading, build_run, cell
from .stored import from_json

Position = tuple[float, float]


class FieldFile(NamedTuple):
    """A file that was added to the job."""

    name: str
    sha256: str
    added: str  #: local time, in ISO form
    size: int  #: in bytes
    runs: int
    readings: int
    differences: int  #: height differences that it gave without readings
    last_line: int


class RunEntry(NamedTuple):
    """A run without its readings."""

    number: int
    file: str
    name: str = ""
    date: str = ""
    enabled: bool = True
    peg_test: int = 0
    details: str = ""  #: see `run_to_json`

    def head(self) -> Run:
        """Make the run, with no set-ups yet."""
        return Run(self.file, name=self.name, date=self.date, **from_json(self.details or "{}"))


class Benchmark(NamedTuple):
    """A row of the table `benchmarks`. `height` is in the job's unit."""

    fid: int
    name: str
    role: str = ""
    height: float = nan
    sigma_mm: float = nan
    description: str = ""
    derived: int = 0  #: the job added it because a line names it
    sketched: int = 0
    position: Position | None = None

    @property
    def is_listed(self) -> bool:
        """Tell whether the user has said that it is a benchmark. Only such names steer the reduction."""
        return not self.derived or self.role not in ("", "new") or self.height == self.height

    @property
    def true_position(self) -> Position | None:
        """Return the position, or None if it is only sketched."""
        return None if self.sketched else self.position


class BuiltRun(NamedTuple):
    """A run with its edits, and the rows of each of its set-ups."""

    run: Run
    groups: list[list[Reading]]
    has_line_use: bool


@dataclass
class Contents:
    """A job's data. Its runs are built when they are first asked for, and again after `forget_runs`."""

    unit: Unit
    settings: dict[str, Any] = field(default_factory=dict)
    files: dict[str, FieldFile] = field(default_factory=dict)
    #: By file, all that it held but its runs.
    surveys: dict[str, Survey] = field(default_factory=dict)
    runs: dict[int, RunEntry] = field(default_factory=dict)
    readings: dict[int, Reading] = field(default_factory=dict)
    benchmarks: dict[str, Benchmark] = field(default_factory=dict)
    #: Oldest first, with those that were undone.
    log: list[Edit] = field(default_factory=list)
    _fids: dict[int, set[int]] = field(default_factory=lambda: defaultdict(set))
    _built: dict[int, BuiltRun] = field(default_factory=dict)
    _built_with: dict[str, str] = field(default_factory=dict)

    @property
    def standing(self) -> list[Edit]:
        """List the edits that are in force, oldest first."""
        return [edit for edit in self.log if not edit.undone]

    @property
    def names(self) -> dict[str, str]:
        """Return, for each merged name, the name that stands for it."""
        return merged_names(self.standing)

    def copied(self) -> Contents:
        """Make a copy whose readings and log can be changed by themselves."""
        fids = defaultdict(set, {run: set(fids) for run, fids in self._fids.items()})
        return replace(self, readings=dict(self.readings), log=list(self.log), _fids=fids, _built=dict(self._built))

    def put_readings(self, rows: Iterable[Reading], instead_of: Collection[int] = ()) -> None:
        """Drop the readings with the fids `instead_of`, and add `rows`."""
        for fid in instead_of:
            if old := self.readings.pop(fid, None):
                self._fids[old.run].discard(fid)
                self._built.pop(old.run, None)
        touched = set()
        for row in rows:
            self.readings[row.fid] = row
            self._fids[row.run].add(row.fid)
            touched.add(row.run)
        self.forget_runs(touched)

    def forget_runs(self, numbers: Iterable[int]) -> None:
        """Discard what was built of the runs with these numbers, since they have changed."""
        for number in numbers:
            self._built.pop(number, None)

    def reading(self, fid: int) -> Reading:
        """Return the reading with this fid, or raise InputError."""
        if fid not in self.readings:
            raise InputError(Message("The job has no reading in row {row}.", row=fid))
        return self.readings[fid]

    def rows_of(self, number: int) -> list[Reading]:
        """List a run's readings in the order taken."""
        return sorted(map(self.readings.__getitem__, self._fids.get(number, ())), key=attrgetter("setup", "fid"))

    def run_entries(self) -> list[RunEntry]:
        """List the runs that have readings, in the readings' order. Another tool may have numbered a new one."""
        firsts = sorted((min(fids), number) for number, fids in self._fids.items() if fids and number > 0)
        return [self.runs.get(number) or RunEntry(number, self.readings[fid].file) for fid, number in firsts]

    def run_entry(self, number: int) -> RunEntry:
        """Return the run with this number, or raise InputError."""
        for entry in self.run_entries():
            if entry.number == number:
                return entry
        raise InputError(Message("The job has no run {run}.", run=number))

    def built_runs(self) -> dict[int, BuiltRun]:
        """Return each run by its number, with its edits and its merged names."""
        names = self.names
        if names != self._built_with:
            self._built.clear()
            self._built_with = names
        originals = original_values(self.standing)
        entries = self.run_entries()
        for entry in entries:
            if entry.number not in self._built:
                rows = self.rows_of(entry.number)
                run, groups = build_run(entry.head(), rows, originals, self.unit.metres, entry.enabled)
                if names:
                    rename_sights(run.setups, names)
                has_line_use = not entry.enabled or any(row.line_use or not row.enabled for row in rows)
                self._built[entry.number] = BuiltRun(run, groups, has_line_use)
        return {entry.number: self._built[entry.number] for entry in entries}

    def copied_runs(self) -> list[tuple[RunEntry, RunEntry]]:
        """Pair each run in use that repeats another with that original. Readings count as their files gave them."""
        originals = original_values(self.standing)

        def readings_of(entry: RunEntry) -> Iterator[object]:
            epoch = entry.head().epoch
            for row in self.rows_of(entry.number):
                was = originals.get(row.fid, {})
                yield epoch, *(was.get(name, cell(getattr(row, name))) for name in ("point", "reading", "distance_m"))

        used = [entry for entry in self.runs.values() if entry.enabled and not entry.peg_test]
        return list(find_copies(used, lambda entry: entry.file, readings_of))

    def homeless_readings(self) -> list[int]:
        """List the fids of the readings that another tool has left without a run."""
        return sorted(fid for number, fids in self._fids.items() if number <= 0 for fid in fids)

    def file_of(self, source: str) -> str:
        """Name the field file that a reading's or a line's `file` belongs to: a sheet belongs to its workbook."""
        return source if source in self.files else source.rpartition(" [")[0] or source
