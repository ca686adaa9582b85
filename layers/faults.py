"""Why a layer cannot be opened, and who holds a file that cannot be written."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProject, QgsProviderRegistry

from ..core.messages import Message, listing
from .sources import file_of, gdal_failures, layer_names
from .sql import answers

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
