"""What lies under the mouse."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsRectangle

from ...core.tables import columns as wanted
from ...core.text.parsing import parse_name
from ...layers.compat import plain
from ..live.drawing import SOURCE_FIELD
from .network_editor import transformed

if TYPE_CHECKING:
    from ..workspace import Workspace

#: How near a click must be, in pixels.
REACH = 10


@dataclass(frozen=True)
class Picked:
    """A benchmark that lies under the mouse."""

    name: str
    point: Any  #: in the canvas's CRS
    feature: int | None  #: of the benchmarks' layer; None if only the live result gives it a place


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
