"""The map tools: place a benchmark, draw a line, change either, and ask for a height difference."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsGeometry
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication

from ...core.messages import InputError, Message
from ...layers.translation import tr
from ...report.drawing.palette import SERIES
from ..highlight import Highlight
from .commands import Commands
from .picking import Picked, benchmark_at, lines_at

if TYPE_CHECKING:
    from ..workspace import Workspace


class NetworkTool(QgsMapTool):
    """A tool that rings the benchmark under the mouse. Esc or the right button abandons what was begun."""

    #: What to do next, for the panel; "" when the tool is put away.
    prompted = pyqtSignal(str)

    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__(workspace.iface.mapCanvas())
        self.workspace, self.commands = workspace, commands
        self.sketch = Highlight(self.canvas(), SERIES[0], 3)
        self.start: Picked | None = None
        self.path: list[Any] = []  #: from `start` on
        self.setCursor(Qt.CursorShape.CrossCursor)
        workspace.chosen.connect(self.reset)

    def prompt(self) -> str:
        raise NotImplementedError

    def clicked(self, event: Any, picked: Picked | None) -> None:
        raise NotImplementedError

    def begin(self, picked: Picked | None) -> None:
        self.start, self.path = picked, [picked.point] if picked else []
        self.sketch.show(map(QgsGeometry.fromPointXY, self.path))
        if self.canvas().mapTool() is self:
            self.prompted.emit(self.prompt())

    def reset(self) -> None:
        self.begin(None)

    def activate(self) -> None:
        super().activate()
        self.prompted.emit(self.prompt())

    def deactivate(self) -> None:
        self.reset()
        self.prompted.emit("")
        super().deactivate()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.reset()

    def canvasMoveEvent(self, event: Any) -> None:
        picked = benchmark_at(self.workspace, event.mapPoint())
        shapes = [QgsGeometry.fromPointXY(point) for point in self.path[:1] + ([picked.point] if picked else [])]
        if self.path:
            shapes.append(QgsGeometry.fromPolylineXY([*self.path, picked.point if picked else event.mapPoint()]))
        self.sketch.show(shapes)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.RightButton and self.start:
            self.reset()
        elif self.workspace.editor and event.button() in self.buttons():
            with self.workspace.editing():
                self.clicked(event, benchmark_at(self.workspace, event.mapPoint()))

    def buttons(self) -> tuple[Any, ...]:
        return (Qt.MouseButton.LeftButton,)


class BenchmarkTool(NetworkTool):
    def prompt(self) -> str:
        return tr("Click where the new benchmark is.")

    def clicked(self, event: Any, picked: Picked | None) -> None:
        if picked:
            self.commands.edit_benchmark(picked)
        else:
            self.commands.new_benchmark(event.snapPoint())


class LineTool(NetworkTool):
    def prompt(self) -> str:
        if self.start:
            return tr("From {name}: click the next benchmark, or bends on the way. Esc cancels.", name=self.start.name)
        return tr("Click the benchmark where the line starts.")

    def clicked(self, event: Any, picked: Picked | None) -> None:
        if picked and not picked.name:
            raise InputError(Message("Enter a name that no other benchmark has."))
        if self.start is None:
            self.begin(picked)
        elif picked is None:
            self.path.append(event.mapPoint())
        elif picked.name != self.start.name:
            start, path = self.start, QgsGeometry.fromPolylineXY([*self.path, picked.point])
            self.reset()
            self.commands.new_line(start, picked, path).finished.connect(self.sketch.clear)
            self.sketch.show([path])


class ChangeTool(NetworkTool):
    """The tool that changes and moves. Its `start` is the benchmark on which the button went down."""

    _pressed_at: Any = None

    def prompt(self) -> str:
        return tr("Click a benchmark or a line to change it. Drag a benchmark to move it.")

    def buttons(self) -> tuple[Any, ...]:
        return Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton

    def canvasPressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self.workspace.editor:
            picked = benchmark_at(self.workspace, event.mapPoint())
            self._pressed_at = event.pos()
            self.begin(picked if picked and picked.feature is not None else None)

    def clicked(self, event: Any, picked: Picked | None) -> None:
        held, canvas = self.start, self.canvas()
        self.reset()
        where = canvas.viewport().mapToGlobal(event.pos())
        dragged = held and (event.pos() - self._pressed_at).manhattanLength() >= QApplication.startDragDistance()
        if dragged and held:
            self.commands.move_benchmark(held, event.mapPoint())
        elif picked:
            self.commands.benchmark_menu(picked, where)
        elif lines := lines_at(self.workspace, event.mapPoint()):
            self.commands.line_menu(lines, where)


class PairTool(NetworkTool):
    #: The names of two benchmarks.
    paired = pyqtSignal(str, str)

    def prompt(self) -> str:
        if self.start:
            return tr("From {name}: click the other benchmark.", name=self.start.name)
        return tr("Click two benchmarks to see their height difference.")

    def clicked(self, event: Any, picked: Picked | None) -> None:
        if self.start is None:
            self.begin(picked)
        elif picked and picked.name != self.start.name:
            first = self.start.name
            self.reset()
            self.paired.emit(first, picked.name)
