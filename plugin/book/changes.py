"""What the user can do to the chosen reading and its run."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QAction, QInputDialog, QMenu, QWidget

from ...core.job.contents import RunEntry
from ...core.job.corrections import Correction
from ...core.job.readings import BACK, FORE, SIDE, Reading
from ...layers.job.job_file import JobFile
from ...layers.translation import tr
from ..widgets.parts import verbatim
from ..workspace import Workspace


class Choice(NamedTuple):
    """Where the cursor is."""

    run: RunEntry
    reading: Reading
    #: The runs that start where this one ends, each with its title.
    sequels: dict[int, str]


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
        for sight, title in ((BACK, tr("Backsight")), (SIDE, tr("Intermediate")), (FORE, tr("Foresight"))):
            action = self._action(title, partial(_book_as, sight))
            action.setData(sight)
            action.setCheckable(True)
            self._sights.addAction(action)
        self.run_menu = QMenu(tr("Run"), parent)
        self.run_menu.addAction(self.split)
        self.join = self.run_menu.addMenu(tr("Join with"))
        self.run_menu.addAction(self.use)

    def follow(self, choice: Choice | None) -> None:
        self._choice = choice
        for menu in (self.point_menu, self.run_menu):
            menu.menuAction().setEnabled(choice is not None)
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
        """What was typed into a cell of the table."""
        values = {one.fid: {field: value} for one in touched(readings, row, field)}
        self._correct(lambda job: job.correct_readings(values))

    def _action(
        self, text: str, change: Callable[[JobFile, Choice], Correction | None], owner: QObject | None = None
    ) -> QAction:
        def run() -> None:
            if choice := self._choice:
                self._correct(lambda job: change(job, choice))

        action = QAction(text, owner or self)
        action.triggered.connect(lambda: run())
        return action

    def _correct(self, change: Callable[[JobFile], Correction | None]) -> None:
        with self._workspace.editing():
            with self._workspace.changing() as job:
                correction = change(job)
            if correction:
                self.made.emit(correction)

    def _ask(self, title: str, name: str) -> str:
        """Empty if the user cancels."""
        text, accepted = QInputDialog.getText(self._parent, title, tr("Name"), text=name)
        return str(text).strip() if accepted else ""

    def _make_benchmark(self, job: JobFile, at: Choice) -> Correction | None:
        name = self._ask(tr("Benchmark"), at.reading.point)
        return job.make_benchmark(at.reading.fid, name) if name else None

    def _renumber_one(self, job: JobFile, at: Choice) -> Correction | None:
        name = self._ask(tr("Point"), at.reading.point)
        return job.correct_readings({at.reading.fid: {"point": name}}) if name else None

    def _rename(self, job: JobFile, at: Choice) -> Correction | None:
        name = self._ask(tr("Point"), at.reading.point)
        return job.merge_names(at.reading.point, name) if name else None


def _book_as(sight: str, job: JobFile, at: Choice) -> Correction | None:
    return job.correct_readings({at.reading.fid: {"sight": sight}})


def _join_with(run: int, job: JobFile, at: Choice) -> Correction | None:
    return job.join_runs(at.run.number, run)


def touched(readings: Sequence[Reading], row: int, field: str) -> list[Reading]:
    """The readings that an entry in this cell changes.

    A turning point's foresights and backsights are renumbered together. But where side shots were taken between
    them, the staff has left the point, and only the one reading is.
    """
    reading = readings[row]
    if field != "point" or reading.sight == SIDE:
        return [reading]
    setups = list(dict.fromkeys(one.setup for one in readings))
    arrival = setups.index(reading.setup) - (reading.sight == BACK)
    visit = {
        (setup, aim)
        for place, aim in ((arrival, FORE), (arrival + 1, BACK))
        for setup in setups[max(place, 0) : place + 1]
    }
    rows = [
        place for place, one in enumerate(readings) if (one.setup, one.sight) in visit and one.point == reading.point
    ]
    if any(one.sight == SIDE for one in readings[rows[0] : rows[-1]]):
        return [reading]
    return [readings[place] for place in rows]
