"""Where a layer is stored."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsMapLayer, QgsProviderRegistry

#: A file or a database, and a table in it; "" stands for the whole file.
Place = tuple[str, str]

#: Where QGIS keeps styles in a database.
STYLES_TABLE = "layer_styles"


def file_of(layer: QgsMapLayer) -> Path:
    """The file behind a layer; an empty path if there is none."""
    return Path(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or "")


def place_of_layer(layer: QgsMapLayer) -> Place | None:
    """Where an input layer is stored."""
    if layer.providerType() == "postgres":
        return database_place(layer.source())
    path = file_of(layer)
    return file_place(path, table_of(layer)) if path.name else None


def table_of(layer: QgsMapLayer) -> str:
    """The layer's name inside its file; "" if it stands for the whole file."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = file_of(layer)
    if path.suffix.lower() == ".gpkg" and not parts.get("layerName"):
        return next(iter(layer_names(path)[int(parts.get("layerId") or 0) :]), "")
    return str(parts.get("layerName") or "")


def file_place(path: Path, table: str = "") -> Place:
    if path.suffix.lower() in (".dbf", ".shx"):
        path = path.with_suffix(".shp")
    return str(path.resolve()), table.casefold()


def database_place(address: str) -> Place:
    uri = QgsDataSourceUri(address)
    return f"{uri.service()} {uri.database()}", f"{uri.schema() or 'public'}.{uri.table()}"


@contextmanager
def gdal_failures() -> Iterator[list[str]]:
    """GDAL's errors in this thread. QGIS's writer does not report those that come while a file is closed."""
    failures: list[str] = []
    gdal.PushErrorHandler(lambda level, _, text: failures.append(text) if level >= gdal.CE_Failure else None)
    try:
        yield failures
    finally:
        gdal.PopErrorHandler()


def layer_names(path: Path) -> list[str]:
    """The user's layers in a GeoPackage or a workbook; none if it does not exist or cannot be read."""
    with gdal_failures(), suppress(RuntimeError):
        package = gdal.OpenEx(str(path), gdal.OF_VECTOR) if path.exists() else None
        if package is not None:
            names = [package.GetLayerByIndex(index).GetName() for index in range(package.GetLayerCount())]
            return [name for name in names if name != STYLES_TABLE]
    return []
