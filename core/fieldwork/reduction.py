"""From a survey as it was read to a network: sections between benchmarks, with what is doubtful marked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from math import nan
from typing import NamedTuple

from ..messages import Message, listing
from ..progress import Progress, silent
from ..text.names import similar_names
from ..units import MM
from .checks import Limits, check_section, check_setup, find_faults, height_tolerance
from .marks import merge_marks
from .names import BenchmarkNames, looks_numbered
from .pairing import compare_runs, pair_runs
from .rows import merge_rows
from .survey import Level, Mark, Note, Run, Section, Setup, Sight, Survey, mean_reading


class ReducedSetup(NamedTuple):
    file: str
    #: The count of its line among all lines, from 1.
    run: int
    setup: Setup
    #: The section or closed loop that it is part of. None where it has side shots only.
    section: Section | None
    notes: tuple[Message, ...]


@dataclass
class Reduction:
    sections: list[Section] = field(default_factory=list)
    #: Every benchmark once: those that the files declare, then those that only sections name.
    marks: list[Mark] = field(default_factory=list)
    #: Stretches that end where they began. Their `dh` is a misclosure, not an observation.
    loops: list[Section] = field(default_factory=list)
    setups: list[ReducedSetup] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    def warn(self, file: str, line: int, text: Message) -> None:
        self.notes.append(Note(Level.WARNING, file, line, text))


def reduce_survey(
    survey: Survey,
    benchmarks: Collection[str] = (),
    patterns: str = "",
    limits: Limits | None = None,
    pair: bool = False,
    progress: Progress = silent,
) -> Reduction:
    """Merges set-ups into sections. The survey's own sections and marks become part of the result.

    The ends of each line are benchmarks. So are the names in `benchmarks`, those that match the wildcard
    `patterns`, and those that the files declare. `pair` joins forward and backward runs into one section.
    """
    limits = limits or Limits()
    result = Reduction(notes=list(survey.notes))
    declared = merge_marks(survey.marks)
    names = BenchmarkNames({*benchmarks, *declared}, patterns)
    sections = survey.sections + merge_rows(survey.rows, names, result.notes)
    for section in sections:
        if abs(section.dh) > section.length:
            text = Message(
                "A rise of {dh:g} m in {length:g} m is impossible. Check the order of the columns and their units.",
                dh=abs(section.dh),
                length=section.length,
            )
            section.notes += (text,)
            result.warn(section.file, section.line, text)
    names.listed.update(name for section in sections for name in (section.start, section.end))
    merger = _Merger(survey.runs, names, limits, result)
    leveled = merger.merge(progress)
    compare_runs(leveled, limits.run_difference, result.notes)
    for section in sections + leveled:
        if section.start == section.end:
            _report_loop(section, result)
        else:
            result.sections.append(section)
    if pair:
        result.sections = pair_runs(result.sections)
    result.sections += merger.side_shots(result.sections)

    for section in result.sections:
        for name in (section.start, section.end):
            if name not in declared:
                declared[name] = Mark(section.file, section.line, name)
    result.marks = list(declared.values())
    for group in similar_names({*benchmarks, *declared}):
        result.warn("", 0, Message("These names were kept apart, but may be one benchmark: {names}.", names=group))
    return result


def _report_loop(loop: Section, result: Reduction) -> None:
    result.loops.append(loop)
    size = Message("{m:.0f} m", m=loop.length) if loop.length >= 0 else Message("an unknown length")
    text = Message(
        "The loop from {name} back to it has a misclosure of {mm:+.2f} mm over {length}. It passes no other "
        "benchmark, so it gives no section.",
        name=loop.start,
        mm=loop.dh / MM,
        length=size,
    )
    result.warn(loop.file, loop.line, text)


class _Merger:
    """Cuts lines at their benchmarks, and sums the set-ups between."""

    def __init__(self, runs: list[Run], names: BenchmarkNames, limits: Limits, result: Reduction) -> None:
        self.runs = runs
        self.names = names
        self.limits = limits
        self.result = result
        self.shots: list[Section] = []
        #: The instrument's height at the end of the last stretch.
        self.last_height = nan
        self.turning_points: dict[str, None] = {}
        ends = {name for run in runs for name in _ends(run)}
        # A number that ends one line may well be a turning point in another. A proper name is the same mark.
        self.numbered_ends = {name for name in ends if name and looks_numbered(name) and name not in names}
        names.listed.update(name for name in ends if not looks_numbered(name))

    def merge(self, progress: Progress) -> list[Section]:
        sections: list[Section] = []
        count = sum(len(run.setups) for run in self.runs)
        for number, run in enumerate(self.runs, 1):
            faults = find_faults(run)
            for first, last in self._stretches(run, faults):
                progress(len(self.result.setups) / count)
                sections += self._reduce(run, number, run.setups[first:last], faults[first:last])
        doubtful = [name for name in self.turning_points if name in self.numbered_ends or not looks_numbered(name)]
        if doubtful:
            text = Message(
                "In mid-line, these were taken as turning points: {names}. If they are benchmarks, give a benchmark "
                "layer or a name pattern.",
                names=listing(doubtful),
            )
            self.result.warn("", 0, text)
        return sections

    def _stretches(self, run: Run, faults: list[Message | None]) -> Iterator[tuple[int, int]]:
        """The ranges of set-ups from one benchmark to the next. A break between turning points is a fault."""
        first = 0
        for index, setup in enumerate(run.setups[:-1], 1):
            arrived, leaving = (setup.fore or setup.back)[0].point, run.setups[index].back[0].point
            if arrived != leaving and not all(n in self.names or not looks_numbered(n) for n in (arrived, leaving)):
                blamed = index if arrived in self.names else index - 1
                faults[blamed] = faults[blamed] or Message(
                    "At line {line}, the backsight is on “{back}”, but the foresight before it was on “{fore}”.",
                    line=run.setups[index].line,
                    back=leaving,
                    fore=arrived,
                )
                cut = arrived in self.names or leaving in self.names
            else:
                cut = arrived != leaving or arrived in self.names
            if cut:
                yield first, index
                first = index
            else:
                self.turning_points[arrived] = None
        yield first, len(run.setups)

    def _reduce(self, run: Run, number: int, setups: list[Setup], faults: list[Message | None]) -> list[Section]:
        legs = [setup for setup in setups if setup.fore]
        start = setups[0].back[0].point
        section = Section(run.file, setups[0].line, start, legs[-1].fore[0].point if legs else start, 0.0, 0.0, 0)
        problems: dict[Message, None] = {}
        unnamed = legs and any(leg.back[0].point == leg.fore[0].point == "0" for leg in legs)
        if not (start and section.end) or (unnamed and "0" in (start, section.end)):
            problems[Message("An end of the line has no name.")] = None
            section.start = start if start not in ("", "0") else f"?{number}.{section.line}"
            section.end = section.end if section.end not in ("", "0") else f"?{number}.{setups[-1].line + 1}"
        remarks: list[Message] = []
        height = run.start_height if setups[0] is run.setups[0] else self.last_height
        for setup, fault in zip(setups, faults):
            broken = tuple(check_setup(setup, self.limits))
            for text in broken:
                self.result.warn(run.file, setup.line, text)
            remarks += [Message("Line {line}: {text}", line=setup.line, text=text) for text in broken]
            notes = (fault, *broken) if fault else broken
            self.result.setups.append(ReducedSetup(run.file, number, setup, section if legs else None, notes))
            if fault:
                problems[fault] = None
            self.shots += [self._side_shot(run, section, setup, shot, height, problems) for shot in setup.sides]
            if setup.fore:
                section.dh += setup.dh
                section.length += setup.length
                section.setups += 1
                height = setup.height
        self.last_height = height
        for text in check_section(legs, self.limits):
            self.result.warn(run.file, section.line, text)
            remarks.append(text)
        if not section.length > 0:  # some instruments store 0 where no distance was measured
            section.length = nan
        section.enabled, section.notes = not problems, (*listing(problems, most=5), *listing(remarks, most=5))
        if problems and legs:
            self._warn_disabled(section, list(problems))
        return [section] if legs else []

    def _warn_disabled(self, section: Section, problems: list[Message]) -> None:
        text = Message(
            "{start} to {end} is disabled. {cause}",
            start=section.start,
            end=section.end,
            cause=listing(problems, most=5),
        )
        self.result.warn(section.file, section.line, text)

    def _side_shot(
        self, run: Run, so_far: Section, setup: Setup, shot: Sight, height: float, problems: dict[Message, None]
    ) -> Section:
        """A spur from the last benchmark, since the backsight may stand on a turning point."""
        rise = mean_reading(setup.back) - shot.reading
        length = so_far.length + setup.back[0].distance + shot.distance
        section = Section(run.file, shot.line, so_far.start, shot.point, so_far.dh + rise, nan, so_far.setups + 1)
        section.length, section.side_shot = length if length > 0 else nan, True
        causes = [next(iter(problems))] if problems else []
        # With double readings the instrument may have used the first backsight alone.
        slack = abs(setup.back[0].reading - mean_reading(setup.back))
        excess = rise - (shot.height - height)
        if abs(excess) > height_tolerance(run, 1) + slack:
            causes.append(
                Message(
                    "At line {line}, the readings differ from the stored height by {mm:+.2f} mm.",
                    line=shot.line,
                    mm=excess / MM,
                )
            )
        section.enabled, section.notes = not causes, tuple(causes)
        if causes:
            self._warn_disabled(section, causes)
        return section

    def side_shots(self, sections: list[Section]) -> list[Section]:
        """The side shots as spurs. They share readings with their line, so none may close a loop with it."""
        reached = {name for section in sections if section.enabled for name in (section.start, section.end)}
        uses = Counter(shot.end for shot in self.shots)
        uses.update({name for section in sections + self.result.loops for name in (section.start, section.end)})
        renamed = []
        for shot in self.shots:
            shot.notes = (Message("Side shot, unchecked."), *shot.notes)
            if not shot.end or (uses[shot.end] > 1 and looks_numbered(shot.end) and shot.end not in self.names):
                name = f"{shot.end}@{shot.line}"
                uses[name] += 1
                shot.end = name if uses[name] == 1 else f"{name}.{uses[name]}"
                renamed.append(shot.end)
            elif shot.enabled and (shot.end in reached or shot.end == shot.start):
                cause = Message("As a side shot to a point that is already reached, it would count readings twice.")
                shot.enabled, shot.notes = False, (*shot.notes, cause)
                self._warn_disabled(shot, [cause])
            if shot.enabled:
                reached.update((shot.start, shot.end))
        if renamed:
            text = Message(
                "Side shots whose numbers are reused got their line number: {names}.", names=listing(renamed)
            )
            self.result.warn("", 0, text)
        for shot in self.shots:
            if shot.start == shot.end:
                _report_loop(shot, self.result)
        return [shot for shot in self.shots if shot.start != shot.end]


def _ends(run: Run) -> tuple[str, str]:
    last = run.setups[-1]
    return run.setups[0].back[0].point, (last.fore or last.back)[0].point
