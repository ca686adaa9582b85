"""All of a run's outputs, written together: either every one appears, or none does."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsWkbTypes,
)

from ...core.messages import InputError, Message
from ...core.progress import Progress
from ...layers.job.in_project import protect_job
from ...layers.sources import Place, database_place, file_place, layer_names
from ...layers.writing.destinations import Destination, ProcessingSink, write_together
from ...layers.writing.files import FileDestination, layer_file
from ...layers.writing.geopackage import GeoPackage, GeoPackageLayer
from ...layers.writing.output_layer import OutputLayer, Style
from ...layers.writing.postgis import PostgisTable
from ...layers.writing.scratch import TEMPORARY_NAME

_CONTAINERS = (".sqlite", ".db", ".xlsx", ".ods", ".kml", ".gml")


def _overlap(a: Place, b: Place) -> bool:
    return a[0] == b[0] and (a[1] == b[1] or not a[1] or not b[1])


class Outputs:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self.layers: dict[str, OutputLayer] = {}
        self.files: dict[str, Callable[[Path], object]] = {}
        #: Outputs that no parameter names one by one, such as the files of a folder.
        self.others: dict[str, Destination] = {}
        self.afterwards: list[Callable[[], None]] = []  #: called once every output is in place
        self.inputs: list[Place] = []  #: never written to
        #: After `write`: what styles each layer, by the name under which Processing finds it.
        self.styles: dict[str, Style] = {}
        self._packages: dict[Path, GeoPackage] = {}

    def address(self, name: str) -> str:
        """What the user gave for an output; "" if it is skipped."""
        value = self._parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext(), "")[0]
        return str(value) if value else ""

    def place(self, name: str) -> Place | None:
        """Where a layer that was added will be stored; None if it is temporary."""
        return self._layer_destination(name, self.layers[name])[1]

    def write(self, progress: Progress) -> dict[str, str]:
        """Write what was added, and return the outputs' values."""
        destinations = self._destinations()
        sizes = {name: len(self.layers.get(name, ())) + 1000 for name in destinations}
        to_load = self._context.layersToLoadOnCompletion()
        try:
            results = write_together(destinations, sizes, progress, self._context.project())
        except BaseException:
            self._context.setLayersToLoadOnCompletion(to_load)
            raise
        for name, layer in self.layers.items():
            self._announce(name, results[name], layer)
        for action in self.afterwards:
            action()
        return results

    def _destinations(self) -> dict[str, Destination]:
        destinations: dict[str, Destination] = {}
        places: dict[str, Place] = {}
        for name, layer in self.layers.items():
            destinations[name], place = self._layer_destination(name, layer)
            if place:
                places[name] = place
        for name, write in self.files.items():
            path = Path(self._algorithm.parameterAsFileOutput(self._parameters, name, self._context))
            destinations[name], places[name] = FileDestination(path, without_progress(write)), file_place(path)
        for name, other in self.others.items():
            destinations[name] = other
            places[name] = file_place(Path(other.where), name)
        for name, place in places.items():
            where = destinations[name].where
            if any(_overlap(place, source) for source in self.inputs):
                raise InputError(
                    Message("The output {where} would overwrite an input. Choose another name.", where=where)
                )
            protect_job(place)
            if sum(_overlap(place, other) for other in places.values()) > 1:
                raise InputError(
                    Message("Two outputs would be written to {where}. Give each its own name.", where=where)
                )
        return destinations

    def _layer_destination(self, name: str, layer: OutputLayer) -> tuple[Destination, Place | None]:
        address, context = self.address(name), self._context.transformContext()
        definition = self._parameters[name]
        detailed = isinstance(definition, QgsProcessingOutputLayerDefinition)
        sink = ProcessingSink(name, lambda layer: self._sink(name, layer), layer)
        provider, rest = (
            match.groups() if (match := re.fullmatch(r"([a-z]{3,}):(?://)?(.*)", address, re.S)) else ("", "")
        )
        if address.startswith((QgsProcessing.TEMPORARY_OUTPUT, "/vsi")) or (detailed and definition.useRemapping()):
            return sink, None
        if provider in ("postgres", "postgis"):
            return PostgisTable(rest, layer, self._context.temporaryLayerStore()), database_place(rest)
        if provider == "ogr":
            uri = QgsDataSourceUri(rest)
            address, table = uri.database(), uri.table()
        elif provider:
            return sink, None
        else:
            address, _, table = address.partition("|layername=")
        path = Path(address)
        if not path.suffix:
            path = path.with_name(path.name + ".gpkg")
        if path.suffix.lower() == ".gpkg":
            # Processing would replace the whole file. Here it only gains a layer.
            shared = not table and sum(self.address(other) == address for other in self.layers) > 1
            present = [found.casefold() for found in layer_names(path) if not TEMPORARY_NAME.fullmatch(found)]
            own_name = name.lower().replace("output_", f"{self._algorithm.name()}_")
            table = table or (own_name if shared or present not in ([], [path.stem.casefold()]) else "")
            package = self._packages.setdefault(path.resolve(), GeoPackage(path))
            destination = GeoPackageLayer(package, table or path.stem, layer, context, alone=not table)
            return destination, file_place(path, table or path.stem)
        if provider:
            return sink, file_place(path, table)
        if table or (path.suffix.lower() in _CONTAINERS and len(layer_names(path)) > 1):
            raise InputError(
                Message(
                    "Writing {where} would erase its other layers. Choose a new file, or a GeoPackage.", where=str(path)
                )
            )
        encoding = definition.createOptions.get("fileEncoding") if detailed else None
        return layer_file(path, layer, context, "UTF-8" if encoding in (None, "", "System") else encoding), file_place(
            path
        )

    def _sink(self, name: str, layer: OutputLayer) -> tuple[QgsFeatureSink | None, str]:
        arguments = self._parameters, name, self._context, layer.fields(), layer.wkb_type, layer.crs
        sink, result = self._algorithm.parameterAsSink(*arguments)
        return sink, result

    def _announce(self, name: str, result: str, layer: OutputLayer) -> None:
        """Have the layer styled, and loaded if the user asked for that: points above lines above polygons."""
        context, definition = self._context, self._parameters[name]
        self.styles[result] = layer.styling()
        wanted = isinstance(definition, QgsProcessingOutputLayerDefinition) and definition.destinationProject
        if wanted and not context.willLoadLayerOnCompletion(result):
            title = definition.destinationName or self._algorithm.parameterDefinition(name).description()
            details = QgsProcessingContext.LayerDetails(title, definition.destinationProject, name)
            context.addLayerToLoadOnCompletion(result, details)
        if context.willLoadLayerOnCompletion(result):
            details = context.layerToLoadOnCompletionDetails(result)
            if hasattr(details, "layerSortKey"):
                details.layerSortKey = 10 - int(QgsWkbTypes.geometryType(layer.wkb_type))


def without_progress(write: Callable[[Path], object]) -> Callable[[Path, Progress], None]:
    """A file's writer as a `FileDestination` calls it."""

    def written(path: Path, progress: Progress) -> None:
        progress(0.0)
        write(path)

    return written
