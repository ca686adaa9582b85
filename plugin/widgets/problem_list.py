"""The list of problems. A click shows one on the map, and a button cures it."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from html import escape
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QPushButton, QVBoxLayout, QWidget

from ...core.network.network import Role
from ...layers.geometry import LINE, point_geometries, segment_geometries
from ...layers.reading import columns as wanted
from ...layers.translation import say, tr
from ...report.document import Level
from ...report.problems import Problem
from ..actions import icon
from ..editing.commands import Commands
from ..editing.entry import plain_label
from ..editing.network_editor import transformed
from ..highlight import Highlight
from ..live.computation import Outcome
from ..workspace import Workspace

#: A menu offers so many lines, and the map marks so many.
_MOST_OFFERED, _MOST_MARKED = 20, 2000

#: An edit's name, the edit, and the layer that it changes.
Cure = tuple[str, Callable[[], Any], Any]


def shortened(text: str, most: int = 300) -> str:
    return text if len(text) <= most else text[:most] + " …"


class ProblemList(QWidget):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__()
        self._workspace, self._commands = workspace, commands
        self._outcome: Outcome | None = None
        self.highlight = Highlight(workspace.iface.mapCanvas(), "#ffd400")
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setSpacing(1)
        self.list.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.detail = plain_label("")
        self.cure, self.edit = QPushButton(), QPushButton(tr("Edit…"))
        buttons = QHBoxLayout()
        buttons.addWidget(self.cure)
        buttons.addWidget(self.edit)
        buttons.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(self.list, 1)
        layout.addWidget(self.detail)
        layout.addLayout(buttons)
        self.list.currentRowChanged.connect(self._zoom)
        self.list.itemClicked.connect(self._zoom)
        self.cure.clicked.connect(lambda: self._offer(self.cure, self._cures()))
        self.edit.clicked.connect(lambda: self._offer(self.edit, self._edits()))
        workspace.updated.connect(self._update)
        self._update()

    @property
    def problem(self) -> Problem | None:
        row = self.list.currentRow()
        return self._outcome.problems[row] if self._outcome and row >= 0 else None

    def _update(self) -> None:
        outcome = self._workspace.outcome
        if outcome is not self._outcome:
            title = say(self.problem.title) if self.problem else None
            self._outcome = outcome
            self.list.blockSignals(True)
            self.list.clear()
            for problem in outcome.problems if outcome else ():
                picture = icon("problem" if problem.level == Level.BAD else "/mIconWarning")
                item = QListWidgetItem(picture, shortened(say(problem.title)), self.list)
                item.setToolTip(f"<p>{escape(shortened(say(problem.detail or problem.title), 2000))}</p>")
                if say(problem.title) == title:
                    self.list.setCurrentItem(item)
            self.list.blockSignals(False)
            self._mark()
        self._describe()

    def _describe(self) -> None:
        problem, cures = self.problem, self._cures()
        self.detail.setText(shortened(say(problem.detail)) if problem else "")
        self.detail.setVisible(bool(self.detail.text()))
        lines = problem is not None and problem.lines_to_blame and bool(problem.lines)
        self.cure.setText((tr("Disable line") if lines else tr("Make it a check point")) + "…" * (len(cures) > 1))
        for button, shown in ((self.cure, bool(cures)), (self.edit, lines)):
            button.setVisible(shown)
            button.setEnabled(self._workspace.is_current)  # the rows of an older result may be other features now

    def _shapes(self) -> tuple[list[Any], Any]:
        problem, outcome = self.problem, self._outcome
        if problem is None or outcome is None:
            return [], None
        data, network = outcome.data, outcome.result.network
        lines, points = (np.array(some[:_MOST_MARKED], np.intp) for some in (problem.lines, problem.benchmarks))
        if data.lines.geometries and data.lines.is_of(LINE):
            shapes = [transformed(data.lines.geometries[line], data.lines.crs, data.crs) for line in lines]
        else:
            shapes = segment_geometries(data.xy[network.start[lines]], data.xy[network.end[lines]])
        return [shape for shape in shapes + point_geometries(data.xy[points]) if not shape.isEmpty()], data.crs

    def _mark(self) -> None:
        self.highlight.show(*self._shapes())

    def _zoom(self, *_: Any) -> None:
        self._describe()
        self._mark()
        (shapes, crs), canvas = self._shapes(), self._workspace.iface.mapCanvas()
        if not shapes or self.problem is None or self._outcome is None:
            return
        if len(self.problem.benchmarks) == 1:  # show its neighbours too
            network, xy = self._outcome.result.network, self._outcome.data.xy
            near = (network.start == self.problem.benchmarks[0]) | (network.end == self.problem.benchmarks[0])
            shapes += segment_geometries(xy[network.start[near]], xy[network.end[near]])
        extent = QgsRectangle(shapes[0].boundingBox())
        for shape in shapes:
            if not shape.isEmpty():
                box = shape.boundingBox()
                extent = QgsRectangle(
                    min(extent.xMinimum(), box.xMinimum()),
                    min(extent.yMinimum(), box.yMinimum()),
                    max(extent.xMaximum(), box.xMaximum()),
                    max(extent.yMaximum(), box.yMaximum()),
                )
        extent = transformed(QgsGeometry.fromRect(extent), crs, canvas.mapSettings().destinationCrs()).boundingBox()
        extent.grow(max(extent.width(), extent.height()) * (1.0 if len(shapes) == 1 else 0.25))
        if extent.isEmpty():
            canvas.setCenter(extent.center())
        else:
            canvas.setExtent(extent)
        canvas.refresh()

    def _lines(self) -> list[tuple[str, int]]:
        """The label and the feature of each line that may be to blame."""
        problem, outcome = self.problem, self._outcome
        if not (problem and outcome and problem.lines_to_blame):
            return []
        label, ids = outcome.result.network.line_label, outcome.data.lines.feature_ids
        return [(say(label(line)), int(ids[line])) for line in problem.lines[:_MOST_OFFERED]]

    def _cures(self) -> list[Cure]:
        problem, outcome, editor = self.problem, self._outcome, self._workspace.editor
        if not (problem and outcome and editor):
            return []
        cures: list[Cure] = [
            (label, partial(editor.set_enabled, line, False), editor.lines.layer) for label, line in self._lines()
        ]
        for point in problem.benchmarks if problem.control_to_blame else ():
            name = outcome.result.network.names[point]

            def release(name: str = name) -> None:
                editor.change_benchmark(editor.features_named(name), {wanted.ROLE: Role.CHECK.word})

            cures.append((tr("Make {name} a check point", name=name), release, editor.benchmarks.layer))
        return cures

    def _edits(self) -> list[Cure]:
        return [(label, partial(self._commands.edit_line, line), None) for label, line in self._lines()]

    def _offer(self, button: Any, cures: list[Cure]) -> None:
        """The only one is done at once."""
        if len(cures) == 1:
            with self._workspace.editing(cures[0][2]):
                cures[0][1]()
        elif cures:
            menu = self._commands.menu()
            for cure in cures:
                self._commands.add(menu, *cure)
            menu.popup(button.mapToGlobal(button.rect().bottomLeft()))
