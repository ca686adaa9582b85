"""What the user can do to the chosen reading and its run."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QAction, QInputDialog, QMenu, QWidget

from ...core.job.contents import RunEntry
from ...core.job.edits import Edit
from ...core.job.readings import BACK, FORE, SIDE, Reading
from ...layers.job.job_file import JobFile
from ...layers.translation import tr
from ..widgets.parts import confirmed, verbatim
from ..workspace import Workspace
from .inserting import ReadingDialog, SetupDialog, sight_titles


class Choice(NamedTuple):
    """The run and the reading on which the cursor stands."""

    run: RunEntry
    reading: Reading
    #: The runs that start where this one ends, each with its title.
    sequels: dict[int, str]
    #: All rows of the run, with its gaps.
    rows: Sequence[Reading]


class Changes(QObject):
    #: The correction that was made.
    made = pyqtSignal(object)

    def __init__(self, workspace: Workspace, parent: QWidget) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self._parent = parent
        self._choice: Choice | None = None
        self.benchmark = self._action(tr("Make it a benchmark…"), self._make_benchmark)
        self.renumber = self._action(tr("Renumber only this reading…"), self._renumber_one)
        self.rename = self._action(tr("Rename the point everywhere…"), self._rename)
        self.split = self._action(tr("Split the run here"), lambda job, at: job.split_run(at.reading.fid))
        self.use = self._action("", lambda job, at: job.use_run(at.run.number, not at.run.enabled))
        self.point_menu = QMenu(tr("Point"), parent)
        self.point_menu.addActions([self.benchmark, self.renumber, self.rename])
        self._sights = self.point_menu.addMenu(tr("This reading is a"))
        for sight, title in sight_titles().items():
            action = self._action(title, partial(_book_as, sight))
            action.setData(sight)
            action.setCheckable(True)
            self._sights.addAction(action)
        self.run_menu = QMenu(tr("Run"), parent)
        self.run_menu.addAction(tr("Insert a reading…")).triggered.connect(lambda: self.insert_reading())
        self.run_menu.addAction(tr("Insert a set-up…")).triggered.connect(lambda: self._insert_setup())
        self.run_menu.addAction(self.split)
        self.join = self.run_menu.addMenu(tr("Join with"))
        self.run_menu.addAction(self.use)

    def follow(self, choice: Choice | None) -> None:
        self._choice = choice
        is_reading = choice is not None and not choice.reading.is_gap
        self.run_menu.menuAction().setEnabled(choice is not None)
        for action in (self.point_menu.menuAction(), self.split, *self.point_menu.actions()):
            action.setEnabled(is_reading)
        self.join.clear()
        if choice is None:
            return
        self.use.setText(tr("Set the run aside") if choice.run.enabled else tr("Use the run again"))
        for action in self._sights.actions():
            action.setChecked(action.data() == choice.reading.sight)
        for run, title in choice.sequels.items():
            self.join.addAction(self._action(verbatim(title), partial(_join_with, run), self.join))
        self.join.setEnabled(bool(choice.sequels))

    def enter(self, readings: Sequence[Reading], row: int, field: str, value: object) -> None:
        """Keep what was typed. Where side shots lie between a point's readings, ask whether the staff moved on."""
        if readings[row].is_gap:
            self.insert_reading(readings[row], str(value))
            return
        values = entered(readings, row, field, value)
        rows = [at for at, one in enumerate(readings) if one.fid in values]
        if any(one.sight == SIDE for one in readings[rows[0] : rows[-1]]):
            own = readings[row]
            others = [readings[at] for at in rows if readings[at].sight != own.sight]
            question = tr(
                "{name} is also read in line {lines}. Renumber that too?",
                name=own.point,
                lines=[one.file_line for one in others],
            )
            if others and not confirmed(self._parent, question, tr("Renumber both"), tr("Only this one")):
                for other in others:
                    del values[other.fid]
        self._correct(lambda job: job.correct_readings(values))

    def _action(
        self, text: str, change: Callable[[JobFile, Choice], Edit | None], owner: QObject | None = None
    ) -> QAction:
        def run() -> None:
            if choice := self._choice:
                self._correct(lambda job: change(job, choice))

        action = QAction(text, owner or self)
        action.triggered.connect(lambda: run())
        return action

    def insert_reading(self, at: Reading | None = None, typed: str = "") -> None:
        """Ask for a reading in the set-up of this row, by default the chosen one."""
        if self._choice and (job := self._workspace.job):
            ReadingDialog(self._parent, job.unit, at or self._choice.reading, typed, self._apply).open()

    def _insert_setup(self) -> None:
        if self._choice and (job := self._workspace.job):
            SetupDialog(self._parent, job.unit, self._choice.reading, self._choice.rows, self._apply).open()

    def _correct(self, change: Callable[[JobFile], Edit | None]) -> None:
        with self._workspace.editing():
            self._apply(change)

    def _apply(self, change: Callable[[JobFile], Edit | None]) -> None:
        with self._workspace.changing() as job:
            correction = change(job)
        if correction:
            self.made.emit(correction)

    def _ask(self, title: str, name: str) -> str:
        """Ask for a name, which is empty if the user cancels."""
        text, accepted = QInputDialog.getText(self._parent, title, tr("Name"), text=name)
        return str(text).strip() if accepted else ""

    def _make_benchmark(self, job: JobFile, at: Choice) -> Edit | None:
        name = self._ask(tr("Benchmark"), at.reading.point)
        return job.make_benchmark(at.reading.fid, name) if name else None

    def _renumber_one(self, job: JobFile, at: Choice) -> Edit | None:
        name = self._ask(tr("Point"), at.reading.point)
        return job.correct_readings({at.reading.fid: {"point": name}}) if name else None

    def _rename(self, job: JobFile, at: Choice) -> Edit | None:
        name = self._ask(tr("Point"), at.reading.point)
        return job.merge_names(at.reading.point, name) if name else None


def _book_as(sight: str, job: JobFile, at: Choice) -> Edit | None:
    return job.correct_readings({at.reading.fid: {"sight": sight}})


def _join_with(run: int, job: JobFile, at: Choice) -> Edit | None:
    return job.join_runs(at.run.number, run)


def _visit(readings: Sequence[Reading], row: int) -> list[int]:
    """Return the rows of a turning point's foresights and backsights."""
    reading = readings[row]
    if reading.sight == SIDE:
        return [row]
    setups = [None, *dict.fromkeys(one.setup for one in readings), None]
    arrival = setups.index(reading.setup) - (reading.sight == BACK)
    sights = (setups[arrival], FORE), (setups[arrival + 1], BACK)
    return [at for at, one in enumerate(readings) if (one.setup, one.sight) in sights and one.point == reading.point]


def entered(readings: Sequence[Reading], row: int, field: str, value: object) -> dict[int, dict[str, object]]:
    """Return what an entry in a cell changes, by reading and field. A turning point is renumbered as a whole."""
    rows = _visit(readings, row) if field == "point" else [row]
    return {readings[at].fid: {field: value} for at in rows if not readings[at].is_gap}
