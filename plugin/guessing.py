"""Which of a project's layers look like a network."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer

from ..core.tables import columns as wanted
from ..core.tables.columns import Wanted, candidates
from ..layers.geometry import POINT
from ..layers.resources import RUN_MARK
from ..layers.sources import file_of
from .live.result_layers import is_result


def _fields(layer: Any, key: Wanted) -> list[str]:
    usual, aliases = candidates(layer.fields().names(), key)
    return usual + aliases


def _inputs() -> list[Any]:
    """List the project's vector layers in the order of the legend, without results."""
    layers = [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    layers = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and not is_result(layer)]
    return [layer for layer in layers if not {"h_adj", "dh_adj"} & set(layer.fields().names())]


def guess_benchmarks(lines: Any) -> Any:
    """Find the one layer that fits, or of several the one that came with the lines. A doubt is left to the user."""
    fitting = [
        layer
        for layer in _inputs()
        if layer is not lines
        and _fields(layer, wanted.ID)
        and _fields(layer, wanted.HEIGHT)
        and not _fields(layer, wanted.DH)
    ]
    if len(fitting) > 1:
        fitting = [layer for layer in fitting if _came_with(layer, lines)]
    return fitting[0] if len(fitting) == 1 else None


def control_layers(besides: Collection[QgsVectorLayer]) -> list[QgsVectorLayer]:
    """List the layers that have names of points, with heights or positions."""
    return [
        layer
        for layer in _inputs()
        if layer not in besides
        and _fields(layer, wanted.ID)
        and not _fields(layer, wanted.DH)
        and (_fields(layer, wanted.HEIGHT) or layer.geometryType() == POINT)
    ]


def _came_with(layer: Any, lines: Any) -> bool:
    """Tell whether a layer is from the lines' file, or from the same run of an algorithm."""
    file, run = file_of(lines), lines.customProperty(RUN_MARK)
    return bool((file.name and file_of(layer) == file) or (run and layer.customProperty(RUN_MARK) == run))
