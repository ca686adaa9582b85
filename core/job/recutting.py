"""Cutting only those runs again that an edit has touched, so that one corrected reading is quick in a large job."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from ..fieldwork.checks import SetupLimits
from ..fieldwork.points import Points
from ..fieldwork.stretches import Cutter, Keep, ReducedSetup
from ..fieldwork.survey import Note, Run, Section, Setup
from ..messages import Text
from ..progress import Progress


@dataclass
class _Cut:
    """What came of cutting one run."""

    source: list[Setup]  #: it is kept so that no other list gets its `id`
    place: tuple[int, str]  #: the run's count and its epoch
    sections: list[Section]
    shots: list[Section]
    setups: list[ReducedSetup]
    notes: list[Note]
    passed_over: dict[str, None]
    unmeasured_shots: int
    #: What later steps may change in each of the sections and shots.
    states: list[tuple[Section, bool, bool, tuple[Text, ...]]]


@dataclass
class Memory:
    """The last reduction's cuts, by the `id` of their run's list of set-ups. A run that changes gets a new list."""

    cuts: dict[int, _Cut] = field(default_factory=dict)
    points: Points = field(default_factory=Points)
    limits: SetupLimits | None = None


class RememberingCutter(Cutter):
    """A `Cutter` that reuses the last reduction's sections. That reduction is then no longer valid."""

    def __init__(self, memory: Memory, points: Points, limits: SetupLimits, keep: Keep, notes: list[Note]) -> None:
        super().__init__(points, limits, keep, notes)
        self._memory = memory
        self._earlier = memory.cuts if limits == memory.limits else {}
        self._redecided = points.differences(memory.points) if self._earlier else set()
        self._cuts: dict[int, _Cut] = {}

    def cut(self, runs: Sequence[Run], progress: Progress) -> None:
        super().cut(runs, progress)
        self._memory.cuts = self._cuts
        self._memory.points = self.points
        self._memory.limits = self.limits

    def _cut_run(self, run: Run, number: int, tick: Callable[[], None]) -> None:
        cut = self._earlier.get(id(run.setups))
        if cut is None or cut.place != (number, run.epoch) or self._is_redecided(run):
            cut = self._cut_alone(run, number, tick)
        else:
            for section, *state in cut.states:
                section.enabled, section.fault, section.notes = state  # type: ignore[assignment]
        self._cuts[id(run.setups)] = cut
        self.sections += cut.sections
        self.shots += cut.shots
        self.setups += cut.setups
        self.notes += cut.notes
        self._passed_over.update(cut.passed_over)
        self._unmeasured_shots += cut.unmeasured_shots

    def _is_redecided(self, run: Run) -> bool:
        names = self._redecided
        sights = (sight for setup in run.setups for sight in (*setup.back, *setup.sides, *setup.fore))
        return bool(names) and any(sight.point in names for sight in sights)

    def _cut_alone(self, run: Run, number: int, tick: Callable[[], None]) -> _Cut:
        own = Cutter(self.points, self.limits, self.keep, [])
        own._cut_run(run, number, tick)
        states = [(section, section.enabled, section.fault, section.notes) for section in own.sections + own.shots]
        return _Cut(
            source=run.setups,
            place=(number, run.epoch),
            sections=own.sections,
            shots=own.shots,
            setups=own.setups,
            notes=own.notes,
            passed_over=own._passed_over,
            unmeasured_shots=own._unmeasured_shots,
            states=states,
        )
