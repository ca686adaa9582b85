"""The adjusted heights, by name. A known height is typed straight into the list."""

from __future__ import annotations

from collections.abc import Callable
from math import isfinite

import numpy as np
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt
from qgis.PyQt.QtGui import QFont, QShowEvent
from qgis.PyQt.QtWidgets import QHeaderView, QLineEdit, QTableView, QVBoxLayout, QWidget

from ...core.messages import Message
from ...core.network.network import Role
from ...core.pipeline.result import Result
from ...core.quantities import SMALL, Display
from ...core.text.order import natural_key
from ...layers.geometry import point_geometries
from ...layers.network.network_data import NetworkData
from ...layers.translation import say, tr
from ...report.adjustment_tables import ROLES
from ..editing.commands import Commands
from ..highlight import CHOSEN, Highlight, bring_into_view
from ..workspace import Workspace
from .parts import NUMBERS, compact, small_cell

NAME, HEIGHT, SIGMA, GIVEN = range(4)
#: Heights of these statuses stand in italics.
_DOUBTS = {"unchecked": Message("Not checked"), "assumed": Message("Rests on an assumed height")}


class _Heights(QAbstractTableModel):
    def __init__(self, give: Callable[[str, str], None]) -> None:
        super().__init__()
        self._give = give
        self.result: Result[NetworkData] | None = None
        self.display = Display()
        self.points: list[int] = []

    def load(self, result: Result[NetworkData] | None, containing: str) -> None:
        """List the benchmarks that were leveled to, and whose names contain this text."""
        names = result.adjustment.network.names if result else ()
        leveled = np.flatnonzero(result.adjustment.is_reached).tolist() if result else []
        chosen = [point for point in leveled if containing.casefold() in names[point].casefold()]
        self.beginResetModel()
        self.result = result
        self.points = sorted(chosen, key=lambda point: natural_key(names[point]))
        self.endResetModel()

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return len(self.points)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return GIVEN + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if role == Qt.ItemDataRole.DisplayRole and orientation == Qt.Orientation.Horizontal:
            unit = self.result.tables.unit.symbol if self.result else "m"
            return (tr("Point"), f"{tr('Height')} ({unit})", self.display.title("σ", SMALL), tr("Given"))[section]
        return None

    def flags(self, index: QModelIndex) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsEditable if index.column() == GIVEN else flags

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if self.result is None:
            return None
        point = self.points[index.row()]
        network = self.result.adjustment.network
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole):
            metres = self.result.tables.unit.metres
            height = self.result.heights[point]
            sigma = self.result.adjustment.benchmarks.sigma[point] if isfinite(height) else np.nan
            given = network.height[point] / metres
            in_full = f"{given:.12g}" if role == Qt.ItemDataRole.EditRole and isfinite(given) else _text(given, 4)
            return (network.names[point], _text(height / metres, 4), small_cell(sigma, self.display), in_full)[
                index.column()
            ]
        if index.column() == HEIGHT and (doubt := _DOUBTS.get(self.result.statuses[point])):
            if role == Qt.ItemDataRole.ToolTipRole:
                return say(doubt)
            if role == Qt.ItemDataRole.FontRole:
                font = QFont()
                font.setItalic(True)
                return font
        if role == Qt.ItemDataRole.TextAlignmentRole and index.column() != NAME:
            return int(NUMBERS)
        if role == Qt.ItemDataRole.ToolTipRole and index.column() == GIVEN:
            has_height = isfinite(network.height[point])
            return say(ROLES[Role(network.role[point])]) if has_height else tr("Type a known height to hold it.")
        return None

    def setData(self, index: QModelIndex, value: object, role: int = Qt.ItemDataRole.EditRole) -> bool:
        if value != self.data(index, Qt.ItemDataRole.EditRole):
            self._give(str(self.data(index.siblingAtColumn(NAME))), str(value))
        return True


def _text(value: float, decimals: int) -> str:
    return f"{value:.{decimals}f}" if isfinite(value) else ""


class HeightList(QWidget):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__()
        self._workspace = workspace
        self._commands = commands
        self.highlight = Highlight(workspace.iface.mapCanvas(), CHOSEN)
        self.model = _Heights(self._give)
        self.search = QLineEdit()
        self.search.setPlaceholderText(tr("Find a point"))
        self.search.setClearButtonEnabled(True)
        self.table = compact(QTableView())
        self.table.setModel(self.model)
        self.table.setEditTriggers(self.table.editTriggers() | QTableView.EditTrigger.SelectedClicked)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.horizontalHeader().setSectionResizeMode(SIGMA, QHeaderView.ResizeMode.ResizeToContents)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(self.search)
        layout.addWidget(self.table)
        self.search.textChanged.connect(self._load)
        self.table.selectionModel().currentRowChanged.connect(self._mark)
        workspace.updated.connect(self._update)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._update()

    def _update(self) -> None:
        """Show a new result. Sorting many names takes time, so a hidden list waits."""
        if self.isVisible() and self._workspace.result is not self.model.result:
            place = self.table.verticalScrollBar().value()
            self._load()
            self.table.verticalScrollBar().setValue(place)

    def _load(self) -> None:
        self.highlight.clear()
        self.model.display = self._workspace.display
        self.model.load(self._workspace.result, self.search.text().strip())

    def _mark(self, index: QModelIndex) -> None:
        if (result := self.model.result) and index.isValid():
            shapes = point_geometries(result.tables.xy[[self.model.points[index.row()]]])
            self.highlight.show(shapes, result.tables.crs)
            bring_into_view(self._workspace.iface.mapCanvas(), shapes, result.tables.crs, zoom=False)

    def _give(self, name: str, text: str) -> None:
        with self._workspace.editing():
            self._commands.give_height(name, text)
