"""Every table that a layer reads: its own, the joined ones, and those under its query, view or expressions."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsProject,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from .sources import (
    Place,
    answers,
    database_place,
    file_of,
    file_place,
    gdal_failures,
    layer_names,
    place_of_layer,
    quoted,
)


def places_of_layer(layer: QgsVectorLayer, project: QgsProject | None = None) -> list[Place]:
    """Where the layer and all that it depends on are stored. When in doubt, a table counts."""
    places: list[Place] = []
    waiting, seen = [layer], set()
    while waiting:
        layer = waiting.pop()
        if layer.id() not in seen and layer.isValid():
            seen.add(layer.id())
            places += filter(None, [place_of_layer(layer), *_tables_under(layer)])
            waiting += _layers_under(layer, layer.project() or project or QgsProject.instance())
    return places


def _layers_under(layer: QgsVectorLayer, project: QgsProject) -> Iterator[QgsVectorLayer]:
    yield from filter(None, (join.joinLayer() for join in layer.vectorJoins()))
    texts = [layer.expressionField(place) for place in range(layer.fields().count())]
    if layer.providerType() == "virtual":
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(layer.source().encode()))
        texts.append(definition.query())
        for source in definition.sourceLayers():
            if source.isReferenced():
                texts.append(source.reference())
            else:
                yield QgsVectorLayer(source.source(), source.name(), source.provider())
    if text := " ".join(texts).strip():
        for other in project.mapLayers().values():
            if isinstance(other, QgsVectorLayer) and _named_in(text, [other.id(), other.name()]):
                yield other


def _tables_under(layer: QgsVectorLayer) -> list[Place]:
    path = file_of(layer)
    if layer.providerType() == "postgres":
        return _in_postgres(layer)
    if layer.providerType() != "ogr" or path.suffix.lower() not in (".gpkg", ".vrt"):
        return []
    with gdal_failures(), suppress(RuntimeError):
        if (dataset := gdal.OpenEx(str(path), gdal.OF_VECTOR)) is None:
            return []
        if path.suffix.lower() == ".vrt":
            return [file_place(Path(name)) for name in dataset.GetFileList()]
        own = (place_of_layer(layer) or ("", ""))[1]
        return [file_place(path, table) for table in _in_package(dataset, path, f"{own} {layer.subsetString()}")]
    return []


def _in_package(package: gdal.Dataset, path: Path, query: str) -> list[str]:
    """The tables that a query names, or the views that it names."""
    views = dict(answers(package, "SELECT name, sql FROM sqlite_master WHERE type = 'view'"))
    while used := _named_in(query, views):
        query += " ".join(["", *map(views.pop, used)])
    return _named_in(query, layer_names(path)) if re.search(r"\bselect\b", query, re.IGNORECASE) else []


def _in_postgres(layer: QgsVectorLayer) -> list[Place]:
    """The server's plan names every table, through any query and view."""
    uri = QgsDataSourceUri(layer.source())
    is_query = uri.table().startswith("(")
    source = uri.table() if is_query else ".".join(map(quoted, filter(None, (uri.schema(), uri.table()))))
    alias = "layer" if is_query else quoted(uri.table())
    query = f"SELECT * FROM {source} AS {alias} WHERE {layer.subsetString() or 'true'}"  # nosec B608
    try:
        connection = QgsProviderRegistry.instance().providerMetadata("postgres").createConnection(uri.uri(False), {})
        plan = connection.executeSql(f"EXPLAIN (VERBOSE, FORMAT YAML) {query}")[0][0]
    except QgsProviderConnectionException:
        return []
    database = database_place(layer.source())[0]
    found = re.findall(r'Relation Name: (".*")\n\s*Schema: (".*")', plan)
    return [(database, f"{json.loads(schema)}.{json.loads(table)}") for table, schema in found]


def _named_in(text: str, names: Iterable[str]) -> list[str]:
    return [name for name in names if name and re.search(rf"(?<!\w){re.escape(name)}(?!\w)", text, re.IGNORECASE)]
