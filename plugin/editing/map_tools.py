"""The map tools: place a benchmark, draw a line, change either, and ask for a height difference."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsRectangle
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication

from ...core.messages import InputError, Message
from ...core.tables import columns as wanted
from ...core.text.parsing import parse_name
from ...layers.compat import plain
from ...layers.translation import tr
from ...report.drawing.palette import SERIES
from ..highlight import Highlight
from ..live.drawing import SOURCE_FIELD
from .commands import Commands, Picked
from .network_editor import transformed

if TYPE_CHECKING:
    from ..workspace import Workspace

#: How near a click must be, in pixels.
REACH = 10


def _near(canvas: Any, layer: Any, point: Any) -> list[tuple[float, Any, Any]]:
    """List the features near a point, the nearest first, with their distances in pixels and their canvas shapes."""
    if layer is None or not layer.isSpatial():
        return []
    settings, pixel = canvas.mapSettings(), canvas.mapUnitsPerPixel()
    reach = REACH * pixel
    box = QgsRectangle(point.x() - reach, point.y() - reach, point.x() + reach, point.y() + reach)
    features = layer.getFeatures(QgsFeatureRequest().setFilterRect(settings.mapToLayerCoordinates(layer, box)))
    drawn = [
        (f, transformed(f.geometry(), layer.crs(), settings.destinationCrs())) for f in features if f.hasGeometry()
    ]
    found = [(shape.distance(QgsGeometry.fromPointXY(point)) / pixel, feature, shape) for feature, shape in drawn]
    return sorted((one for one in found if one[0] <= REACH), key=lambda one: one[0])


def benchmark_at(workspace: Workspace, point: Any) -> Picked | None:
    canvas, editor = workspace.iface.mapCanvas(), workspace.editor
    if editor and editor.points:
        for _, feature, shape in _near(canvas, editor.points.layer, point):
            field = editor.field(editor.points, wanted.ID)
            return Picked(parse_name(plain(feature[field])) if field else "", shape.centroid().asPoint(), feature.id())
    for _, feature, shape in _near(canvas, workspace.results.layer("BENCHMARKS"), point):
        return Picked(parse_name(plain(feature["id"])), shape.centroid().asPoint(), None)
    return None


def lines_at(workspace: Workspace, point: Any) -> list[int]:
    """Find the features of the nearest line, and of those that lie on top of it."""
    lines = workspace.layers["LINES"]
    if not lines.isSpatial() and not workspace.is_current:
        return []
    found = _near(workspace.iface.mapCanvas(), lines if lines.isSpatial() else workspace.results.layer("LINES"), point)
    features = [feature for distance, feature, _ in found if distance < found[0][0] + 1]
    return [feature.id() if lines.isSpatial() else int(feature[SOURCE_FIELD]) for feature in features]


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
