"""The toolbar and the menu."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from itertools import groupby
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMenu

from ..layers.resources import ROOT, plumbline_icon
from ..layers.translation import tr
from .editing.commands import Commands
from .editing.map_tools import BenchmarkTool, ChangeTool, LineTool, NetworkTool, PairTool
from .launcher import Launcher, algorithms
from .workspace import Workspace


def icon(name: str) -> Any:
    """One of QGIS's, if its name starts with a slash."""
    return QgsApplication.getThemeIcon(f"{name}.svg") if name[0] == "/" else QIcon(str(ROOT / "icons" / f"{name}.svg"))


class Actions(QObject):
    def __init__(self, workspace: Workspace, commands: Commands, launcher: Launcher) -> None:
        super().__init__()
        self._workspace, self._iface, self._launcher = workspace, workspace.iface, launcher
        self.panel = QAction(plumbline_icon(), tr("Plumbline panel"), self)
        self.panel.setCheckable(True)
        self.new = self._action("new_network", tr("New network…"), partial(launcher.open_dialog, "newnetwork"))
        self.open = self._action("/mActionFileOpen", tr("Open network…"), launcher.ask_for_network)
        self.example = self._action("/mActionHelpContents", tr("Open the example"), launcher.open_example)
        self.report = self._action("report", tr("Adjust and report…"), partial(launcher.open_dialog, "adjust"))
        self.undo = self._action("/mActionUndo", tr("Undo"), self._undo)
        self.redo = self._action("/mActionRedo", tr("Redo"), self._redo)
        self.save = self._action("/mActionSaveAllEdits", tr("Save both layers"), self._save)

        self.pair_tool = PairTool(workspace, commands)
        self.tools: list[NetworkTool] = [
            *(kind(workspace, commands) for kind in (BenchmarkTool, LineTool, ChangeTool)),
            self.pair_tool,
        ]
        looks = (
            ("add_benchmark", tr("Add benchmark")),
            ("add_line", tr("Add line")),
            ("change", tr("Change benchmark or line")),
            ("pair", tr("Height difference")),
        )
        self.tool_actions = [self._action(*look, partial(self._take, tool)) for tool, look in zip(self.tools, looks)]
        for tool, action in zip(self.tools, self.tool_actions):
            action.setCheckable(True)
            tool.setAction(action)

        self.toolbar = self._iface.addToolBar("Plumbline")
        self.toolbar.setObjectName("PlumblineToolbar")
        self.toolbar.addActions([self.panel, self.new, *self.tool_actions, self.report])
        self.menu = QMenu("Plumbline")
        self.menu.setIcon(plumbline_icon())
        self.menu.addActions([self.panel, self.new, self.open, self.example])
        self.menu.addSeparator()
        self.menu.addActions(self.tool_actions)
        self.menu.addSeparator()
        self.menu.addAction(self.report)
        self.add_algorithms(self.menu)
        self._iface.pluginMenu().addMenu(self.menu)
        workspace.chosen.connect(self._enable)
        workspace.edited.connect(self._enable)
        self._enable()

    def close(self) -> None:
        for tool in self.tools:
            self._iface.mapCanvas().unsetMapTool(tool)
            tool.sketch.clear()
            sip.delete(tool)
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self._iface.mainWindow().removeToolBar(self.toolbar)
        sip.delete(self.toolbar)
        sip.delete(self.menu)

    def add_algorithms(self, menu: Any) -> None:
        """A submenu for each of the toolbox's groups."""
        others = (algorithm for algorithm in algorithms() if algorithm.name() != "newnetwork")
        for group, members in groupby(others, lambda algorithm: algorithm.group()):
            submenu = menu.addMenu(group) if group else menu
            for algorithm in members:
                action = submenu.addAction(f"{algorithm.displayName()}…")
                action.triggered.connect(partial(self._launch, algorithm.name()))

    def _launch(self, name: str, *_: Any) -> None:
        self._launcher.open_dialog(name)

    def _action(self, picture: str, text: str, run: Callable[[], Any]) -> Any:
        action = QAction(icon(picture), text, self)
        action.setObjectName(f"plumbline_{picture.strip('/')}")
        action.triggered.connect(lambda: run())
        return action

    def _take(self, tool: NetworkTool) -> None:
        """A second click puts the tool away."""
        if self._iface.mapCanvas().mapTool() is tool:
            self._iface.actionPan().trigger()
        else:
            self.panel.setChecked(True)
            self._iface.mapCanvas().setMapTool(tool)

    def _undo(self) -> None:
        if self._workspace.history:
            self._workspace.history.undo()

    def _redo(self) -> None:
        if self._workspace.history:
            self._workspace.history.redo()

    def _save(self) -> None:
        with self._workspace.editing():
            if self._workspace.editor:
                self._workspace.editor.save()

    def _enable(self) -> None:
        workspace = self._workspace
        editor, history = workspace.editor, workspace.history
        for tool, action in zip(self.tools, self.tool_actions):
            action.setEnabled(editor is not None and (editor.has_points or not isinstance(tool, BenchmarkTool)))
            if not action.isEnabled() and self._iface.mapCanvas().mapTool() is tool:
                self._iface.actionPan().trigger()
        self.undo.setEnabled(bool(history and history.next_undo()))
        self.redo.setEnabled(bool(history and history.next_redo()))
        self.save.setEnabled(
            editor is not None and any(layer.undoStack().index() for layer in workspace.layers.values())
        )
