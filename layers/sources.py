"""Where a layer is stored, why it cannot be opened, and names and values as SQL spells them."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsMapLayer, QgsProject, QgsProviderRegistry

from ..core.messages import Message, listing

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


def quoted(name: str) -> str:
    """A name in SQL."""
    return '"' + name.replace('"', '""') + '"'


def sql_text(text: str) -> str:
    """A text in SQLite's SQL."""
    return "'" + text.replace("'", "''") + "'"


def answers(dataset: gdal.Dataset, statement: str) -> list[list[str]]:
    """Run a statement, and give its rows as text. A failure is GDAL's to report: see `gdal_failures`."""
    result = dataset.ExecuteSQL(statement)
    if result is None:
        return []
    try:
        return [[row.GetFieldAsString(place) for place in range(row.GetFieldCount())] for row in result]
    finally:
        dataset.ReleaseResultSet(result)


_SQLITE_MARK = b"SQLite format 3\0"


def source_fault(source: str) -> Message | None:
    """What is wrong with the file that an address names. None if it names no file, or nothing is found wrong."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", source)
    path = Path(parts.get("path") or "")
    if not path.suffix or "://" in source or source.startswith("/vsi") or "=" in str(path):
        return None
    if not path.exists():
        return Message("There is no file {file}. Check its path.", file=str(path))
    if not os.access(path, os.R_OK):
        return Message("You may not read {file}. Ask its owner.", file=str(path))
    if path.is_file() and not path.stat().st_size:
        return Message("The file {file} is empty. Copy or export it again.", file=str(path))
    if path.suffix.lower() == ".gpkg" and (fault := package_fault(path)):
        return Message("{file} cannot be opened. {fault} Go back to a sound copy.", file=str(path), fault=fault)
    names, wanted = layer_names(path), parts.get("layerName")
    if not names:
        return Message(
            "QGIS finds no table in {file}. For a level's file, use “Import leveling files”.", file=str(path)
        )
    if wanted and wanted not in names:
        return Message("{file} has no layer “{layer}”. It has: {names}.", file=str(path), layer=wanted, names=names)
    return None


def package_fault(path: Path) -> Message | None:
    """None if the file is a sound GeoPackage, or cannot be looked at now."""
    with suppress(OSError), path.open("rb") as file:
        if file.read(len(_SQLITE_MARK)) != _SQLITE_MARK:
            return Message("It is not a GeoPackage.")
    with gdal_failures() as failures:
        try:
            package = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["GPKG"])
            checked = [] if package is None else answers(package, "PRAGMA quick_check(1)")
            failures += ["malformed" for row in checked if row != ["ok"]]
        except RuntimeError as error:
            failures.append(str(error))
    is_damaged = any("malformed" in text or "not a database" in text for text in failures)
    return Message("The file is damaged.") if is_damaged else None


def held_by_qgis(path: Path, project: QgsProject | None) -> Message | None:
    """What to do if this QGIS may be the program that keeps the file from being written."""
    layers = (project or QgsProject.instance()).mapLayers().values()
    holders = [layer for layer in layers if file_of(layer).name and file_of(layer).resolve() == path.resolve()]
    if editing := [layer.name() for layer in holders if layer.isEditable()]:
        return Message("QGIS itself is editing it, as {layers}. Stop editing, and run again.", layers=listing(editing))
    if holders and path.suffix.lower() != ".gpkg":
        return Message(
            "QGIS itself has it open, as {layers}. Remove that from the project, or choose another name.",
            layers=listing(layer.name() for layer in holders),
        )
    return None
