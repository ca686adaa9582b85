"""The two temporary layers that show the live result. They are refilled in place."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from inspect import signature
from typing import Any

import numpy as np
from qgis.core import QgsMemoryProviderUtils, QgsProject

from ...layers.resources import LIVE_MARK
from ...layers.symbols import has_foreign_labels
from ...layers.translation import tr
from .drawing import Drawn


def is_result(layer: Any) -> bool:
    return bool(layer.customProperty(LIVE_MARK))


class ResultLayers:
    def __init__(self) -> None:
        self._looks: dict[str, Any] = {}  #: by layer id: what its style was made from
        self.is_removing = False

    def layer(self, name: str) -> Any:
        layers = QgsProject.instance().mapLayers().values()
        return next((layer for layer in layers if layer.customProperty(LIVE_MARK) == name), None)

    def show(self, drawn: Mapping[str, Drawn], sources: Mapping[str, Any]) -> None:
        """Show each result just above its source. A layer that is not among `drawn` is emptied."""
        for name in ("LINES", "BENCHMARKS"):
            layer = self.layer(name)
            if name in drawn:
                if layer is None or not _fits(layer, drawn[name]):
                    self._remove(layer)
                    layer = self._add(name, drawn[name], self._source(name, sources))
                self._dress(
                    layer, drawn[name], name == "BENCHMARKS" and name in sources and has_foreign_labels(sources[name])
                )
            if layer is not None:
                layer.removeSelection()
                if name in drawn:
                    drawn[name].hand_to(layer)
                else:
                    layer.dataProvider().truncate()
                layer.updateExtents()
                layer.triggerRepaint()

    def remove(self) -> None:
        for layer in filter(is_result, QgsProject.instance().mapLayers().values()):
            self._remove(layer)

    def _remove(self, layer: Any) -> None:
        if layer is not None:
            self._looks.pop(layer.id(), None)
            self.is_removing = True
            QgsProject.instance().removeMapLayer(layer.id())
            self.is_removing = False

    def _source(self, name: str, sources: Mapping[str, Any]) -> Any:
        """Find the layer above which a result goes. Benchmarks with no layer on the map go above the lines' result."""
        if name == "LINES" or (name in sources and sources[name].isSpatial()):
            return sources[name]
        lines = self.layer("LINES")
        return sources["LINES"] if lines is None else lines

    def _add(self, name: str, drawn: Drawn, source: Any) -> Any:
        title = tr("Live residuals") if name == "LINES" else tr("Live heights")
        made = drawn.layer
        layer = QgsMemoryProviderUtils.createMemoryLayer(title, made.fields(), made.wkb_type, made.crs)
        layer.setCrs(made.crs)  # QGIS 3.22 puts a temporary layer that has no CRS in EPSG:4326
        layer.setCustomProperty(LIVE_MARK, name)
        layer.setCustomProperty("skipMemoryLayersCheck", 1)
        layer.setReadOnly(True)
        project = QgsProject.instance()
        project.addMapLayer(layer, False)
        below = project.layerTreeRoot().findLayer(source)
        group = project.layerTreeRoot() if below is None else below.parent()
        group.insertLayer(0 if below is None else group.children().index(below), layer)
        return layer

    def _dress(self, layer: Any, drawn: Drawn, named_already: bool) -> None:
        """Style a layer, but only if its legend changes, since that undoes what the user has switched off in it."""
        style = drawn.layer.style
        keywords = getattr(style, "keywords", {}).values()
        basis = [value.tobytes() if isinstance(value, np.ndarray) else value for value in keywords]
        look = basis, named_already, [column.alias for column in drawn.layer.columns]
        if self._looks.get(layer.id()) != look:
            self._looks[layer.id()] = look
            if named_already and style and "named" in signature(style).parameters:
                drawn.layer.style = partial(style, named=False)  # type: ignore[call-arg]
            drawn.layer.dresser()(layer)


def _fits(layer: Any, drawn: Drawn) -> bool:
    made = drawn.layer
    return bool(
        layer.fields().names() == made.fields().names() and layer.wkbType() == made.wkb_type and layer.crs() == made.crs
    )
