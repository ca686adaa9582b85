"""The dock panel."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayerProxyModel, QgsProject
from qgis.gui import QgsDockWidget, QgsMapLayerComboBox, QgsScrollArea
from qgis.PyQt.QtCore import QSignalBlocker, Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QMenu,
    QPushButton,
    QTabWidget,
    QToolBar,
    QVBoxLayout,
    QWidget,
)

from ...layers.translation import tr
from ..actions import Actions
from ..connections import Connections
from ..editing.commands import Commands
from ..editing.entry import plain_label
from ..live.result_layers import is_result
from ..workspace import Workspace
from .problem_list import ProblemList
from .readouts import PairCard, VerdictCard
from .settings_form import SettingsForm, narrow


def _button(action: Any) -> Any:
    button = QPushButton(action.icon(), action.text())
    button.clicked.connect(action.trigger)
    return button


class Panel(QgsDockWidget):
    def __init__(self, workspace: Workspace, commands: Commands, actions: Actions) -> None:
        super().__init__("Plumbline")
        self.setObjectName("PlumblinePanel")
        self._workspace = workspace
        self.verdict, self.pair = VerdictCard(workspace), PairCard(workspace)
        self.problems, self.settings = ProblemList(workspace, commands), SettingsForm(workspace)
        self.layer_boxes = {"LINES": self._layer_box(), "BENCHMARKS": self._layer_box()}
        self.prompt = plain_label("")
        self.prompt.setStyleSheet("font-style: italic")
        self.prompt.hide()
        self.report = _button(actions.report)
        self._starters = QWidget()
        self.tabs = QTabWidget()
        self._lay_out(actions)

        for tool in actions.tools:
            tool.prompted.connect(self._show_prompt)
        actions.pair_tool.paired.connect(self.pair.ask)
        self.layer_boxes["LINES"].activated.connect(lambda: self._choose(new_lines=True))
        self.layer_boxes["BENCHMARKS"].activated.connect(lambda: self._choose(new_lines=False))
        workspace.chosen.connect(self._show_layers)
        workspace.updated.connect(self._count_problems)
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._look_for_layers)
        self._connections = Connections()
        project = QgsProject.instance()
        for signal in (project.layersAdded, project.layersRemoved, self.visibilityChanged):
            self._connections.add(signal, lambda *_: self._soon.start(0))
        self.visibilityChanged.connect(self._clear_map)
        self._show_layers()
        self._count_problems()

    def shut(self) -> None:
        self._connections.close()
        self._clear_map(False)

    def _lay_out(self, actions: Actions) -> None:
        layers = QFormLayout()
        layers.addRow(tr("Lines"), self.layer_boxes["LINES"])
        layers.addRow(tr("Benchmarks"), self.layer_boxes["BENCHMARKS"])
        tools = QToolBar()
        tools.setIconSize(self._workspace.iface.iconSize(False))
        tools.addActions(actions.tool_actions)
        tools.addSeparator()
        tools.addActions([actions.undo, actions.redo, actions.save])
        starters = QVBoxLayout(self._starters)
        starters.setContentsMargins(0, 0, 0, 0)
        for action in (actions.new, actions.open, actions.example):
            starters.addWidget(_button(action))
        scroller = QgsScrollArea()  # in it, the wheel scrolls, and does not change a setting on the way
        scroller.setWidget(self.settings)
        scroller.setWidgetResizable(True)
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        self.tabs.addTab(self.problems, "")
        self.tabs.addTab(scroller, tr("Settings"))
        self.more = QPushButton(tr("More"))
        self.more.setMenu(QMenu(self.more))
        actions.add_algorithms(self.more.menu())
        buttons = QHBoxLayout()
        buttons.addWidget(self.report, 1)
        buttons.addWidget(self.more)

        self.setWidget(QWidget())
        self.widget().setMinimumWidth(330)
        layout = QVBoxLayout(self.widget())
        layout.setContentsMargins(6, 6, 6, 6)
        layout.addLayout(layers)
        for widget in (tools, self.prompt, self.verdict, self.pair, self._starters):
            layout.addWidget(widget)
        layout.addWidget(self.tabs, 1)
        layout.addLayout(buttons)

    def _layer_box(self) -> Any:
        box = narrow(QgsMapLayerComboBox())
        box.setFilters(QgsMapLayerProxyModel.Filter.VectorLayer)
        box.setAllowEmptyLayer(True)
        return box

    def _choose(self, new_lines: bool) -> None:
        workspace = self._workspace
        lines, benchmarks = (box.currentLayer() for box in self.layer_boxes.values())
        if new_lines and lines is not workspace.layers.get("LINES"):
            workspace.use(lines, None if "LINES" in workspace.layers else benchmarks)
        elif benchmarks is not workspace.layers.get("BENCHMARKS"):
            workspace.choose(lines, benchmarks)

    def _look_for_layers(self) -> None:
        if self.isVisible():
            self._workspace.guess()
        self._show_layers()

    def _show_layers(self) -> None:
        results = list(filter(is_result, QgsProject.instance().mapLayers().values()))
        for name, box in self.layer_boxes.items():
            with QSignalBlocker(box):
                box.setExceptedLayerList(results)
                box.setLayer(self._workspace.layers.get(name))
        self._starters.setVisible("LINES" not in self._workspace.layers)

    def _show_prompt(self, text: str) -> None:
        self.prompt.setText(text)
        self.prompt.setVisible(bool(text))

    def _count_problems(self) -> None:
        outcome = self._workspace.outcome
        self.tabs.setTabText(0, tr("Problems ({count})", count=len(outcome.problems)) if outcome else tr("Problems"))

    def _clear_map(self, visible: bool) -> None:
        if not visible:
            self.problems.list.setCurrentRow(-1)
            self.pair.forget()
