"""What the level-book editor shows of a job: each run's misclosure, and the levels that its readings give."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass
from math import isnan, nan

from ...core.fieldwork.reduction import Reduction
from ...core.fieldwork.stretches import ReducedSetup
from ...core.job.readings import BACK, SIDE, Reading
from ...core.levelbook.book import Closure, book_closures, close_runs
from ...core.levelbook.pages import make_pages
from ...core.messages import InputError, Message, Text
from ...core.network.network import Role
from ...core.pipeline.result import Result
from ...core.settings.settings import Settings
from ...core.verdict.verdict import Kind, Value
from ...layers.job.job_file import JobFile
from ...layers.job.schema import KEY
from ...layers.network.network_data import NetworkData
from ..workspace import Workspace

#: The readings of a concern's lines are marked if it names no more lines than this.
_MOST_SUSPECTS = 3


@dataclass(frozen=True)
class Entry:
    """What a reading comes to. Heights are in metres."""

    level: float = nan  #: carried from the run's start, with no correction
    adjusted: float = nan
    is_benchmark: bool = False
    is_suspect: bool = False
    notes: Sequence[Text] = ()


_GAP = Entry(is_suspect=True, notes=[Message("This reading is missing. Type it in.")])


def held_heights(job: JobFile) -> dict[str, float]:
    """Return the heights of the job's fixed and weighted benchmarks, in metres and by name."""
    held = (one for one in job.benchmarks().values() if one.role in (Role.FIXED.word, Role.WEIGHTED.word))
    return {one.name: one.height * job.unit.metres for one in held if not isnan(one.height)}


class Sheets:
    """The runs of one reduction, by their numbers in the job."""

    def __init__(self, workspace: Workspace, job: JobFile, reduction: Reduction, numbers: Sequence[int]) -> None:
        self.result = workspace.result  #: the one that the misclosures follow
        self._reduction = reduction
        self._control = held_heights(job)
        self._setups: dict[int, list[ReducedSetup]] = {number: [] for number in numbers}
        for setup in reduction.setups:
            self._setups[numbers[setup.run - 1]].append(setup)
        if not reduction.setups:
            closures = []
        elif workspace.result:
            closures = book_closures(workspace.result, reduction)
        else:  # the misclosures may show why there is no result
            tolerance = None
            with suppress(InputError):
                tolerance = Settings.among(workspace.values).tolerance
            closures = close_runs(reduction, self._control, tolerance)
        self.closures: dict[int, Closure] = dict(zip(numbers, closures))

    def ends(self, run: int, reading: Reading | None = None) -> list[tuple[str, str]]:
        """List the names between which a run's sections and side shots lead, or only those of one reading."""
        parts = []
        for one in self._setups.get(run, ()):
            if reading is None:
                parts += [one.section, *one.shots]
            elif reading.sight == SIDE:
                parts += [shot for shot in one.shots if shot.line == reading.file_line]
            elif reading.file_line in [s.line for s in (one.setup.back if reading.sight == BACK else one.setup.fore)]:
                parts.append(one.section)
        return list(dict.fromkeys((part.start, part.end) for part in parts if part))

    def faults(self, run: int) -> list[Text]:
        """Say why lines of a run were disabled."""
        parts = (part for one in self._setups.get(run, ()) for part in (one.section, *one.shots) if part and part.fault)
        return list(dict.fromkeys(part.notes[0] for part in parts if part.notes))

    def suspect_runs(self, result: Result[NetworkData] | None) -> set[int]:
        """Find the runs with a line that the verdict blames."""
        keys = _suspect_keys(result)
        return {run for run, setups in self._setups.items() if keys and _suspect_sights(setups, keys)}

    def entries(self, run: int, readings: Sequence[Reading], result: Result[NetworkData] | None) -> list[Entry]:
        """Make an entry for each reading. A reading that is not used gets a blank one."""
        setups = self._setups.get(run, [])
        heights = {**(result.height_by_name if result else {}), **self._control}
        suspects = _suspect_sights(setups, _suspect_keys(result))
        marks = {name for pair in self.ends(run) for name in pair} & self._reduction.benchmarks
        found: dict[tuple[int, bool], Entry] = {}
        for page in make_pages(self._reduction.runs, setups, heights):
            for row in page.rows:
                for sights, is_back in ((row.sighted, False), (row.back, True)):
                    for sight in (sight for sight in sights if not sight.is_missing):
                        is_suspect = (row.is_faulty and not is_back) or (sight.line, is_back) in suspects
                        found[sight.line, is_back] = Entry(
                            level=page.start_level + row.level,
                            adjusted=row.adjusted,
                            is_benchmark=row.point in marks,
                            is_suspect=is_suspect,
                            notes=() if is_back else row.notes,
                        )
        return [
            _GAP if one.is_gap else found.get((one.file_line, one.sight == BACK), Entry()) if one.enabled else Entry()
            for one in readings
        ]


def _suspect_keys(result: Result[NetworkData] | None) -> set[str]:
    if result is None or not result.tables.lines.field_named(KEY):
        return set()
    rows = [
        row
        for concern in result.verdict.concerns
        if concern.value is Value.FAILED and concern.kind is not Kind.CONTROL and len(concern.lines) <= _MOST_SUSPECTS
        for row in concern.lines
    ]
    keys = result.tables.lines.names(KEY) if rows else []
    return {keys[row] for row in rows}


def _suspect_sights(setups: Sequence[ReducedSetup], keys: Collection[str]) -> set[tuple[int, bool]]:
    """Find the sights of the lines with these keys: each one's line in the file, and whether it is a backsight."""
    found: set[tuple[int, bool]] = set()
    for one in setups:
        if one.section and one.section.key in keys:
            found.update((sight.line, True) for sight in one.setup.back)
            found.update((sight.line, False) for sight in one.setup.fore)
        found.update((shot.line, False) for shot in one.shots if shot.key in keys)
    return found
