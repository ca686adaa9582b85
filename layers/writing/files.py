"""Outputs that are whole files: reports, Shapefiles, spreadsheets and the like."""

from __future__ import annotations

import os
import shutil
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsField,
    QgsVectorFileWriter,
)
from qgis.PyQt import sip

from ...core.messages import Message
from ...core.progress import Progress
from ..sources import gdal_failures
from .destinations import Destination, WriteError, fill
from .output_layer import OutputLayer
from .scratch import NEW, OLD, scratch_folder

_SHAPEFILE_PARTS = (".shp", ".shx", ".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg")


def write_with_ogr(path: Path, options: Any, layer: OutputLayer, context: Any, where: Path, progress: Progress) -> None:
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
    options.layerOptions = [*options.layerOptions, *QgsVectorFileWriter.defaultLayerOptions(options.driverName)]
    with gdal_failures() as failures:
        writer = QgsVectorFileWriter.create(str(path), layer.fields(), layer.wkb_type, layer.crs, context, options)
        try:
            if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
                raise WriteError(where, writer.errorMessage())
            failures.clear()
            fill(writer, layer, where, progress, guarded=options.driverName in ("CSV", "ODS"))
        finally:
            sip.delete(writer)  # closes the file now, even while a traceback refers to the writer
    if failures:
        raise WriteError(where, failures[0])
    # Some drivers ignore a failed write.
    if not shutil.disk_usage(path.parent).free or (options.driverName == "GeoJSON" and _is_cut_off(path)):
        raise WriteError(where, Message("The disk is full."))


def _is_cut_off(geojson: Path) -> bool:
    with geojson.open("rb") as file:
        file.seek(max(geojson.stat().st_size - 16, 0))
        return file.read().split()[-2:] != [b"]", b"}"]


class FileDestination(Destination):
    """A file, with any companions that its writer makes. They replace what is there."""

    def __init__(self, path: Path, write: Callable[[Path, Progress], None]) -> None:
        self.where, self._write = path, write
        self._scratch = ExitStack()
        self._folder: Path | None = None
        self._placed: list[Path] = []

    def prepare(self, progress: Progress) -> None:
        if self.where.is_dir() or (self.where.exists() and not os.access(self.where, os.W_OK)):
            raise WriteError(self.where, Message("It is a folder, or read-only."))
        self._folder = self._scratch.enter_context(scratch_folder(self.where.parent))
        (self._folder / NEW).mkdir()
        (self._folder / OLD).mkdir()
        self._write(self._folder / NEW / self.where.name, progress)

    def commit(self) -> str:
        folder, parent = self._folder or Path(), self.where.parent
        names = [path.name for path in (folder / NEW).iterdir()]
        outdated = [self.where.stem + end for end in _SHAPEFILE_PARTS] if self.where.suffix.lower() == ".shp" else []
        for name in {*names, *outdated}:
            if (parent / name).exists():
                os.replace(parent / name, folder / OLD / name)
        for name in names:
            os.replace(folder / NEW / name, parent / name)
            self._placed.append(parent / name)
        return str(self.where if self.where.name in names else self.where.with_suffix(".dbf"))  # a table has no .shp

    def clean_up(self, succeeded: bool) -> None:
        if self._folder is None:
            return
        if not succeeded:
            for path in self._placed:
                path.unlink()
            for path in self._folder.glob(f"{OLD}/*"):
                os.replace(path, self.where.parent / path.name)
        self._scratch.close()


def layer_file(path: Path, layer: OutputLayer, context: Any, encoding: str) -> FileDestination:
    """A Shapefile, CSV, spreadsheet or any other file of one layer."""

    def write(passing: Path, progress: Progress) -> None:
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
        options.fileEncoding = encoding
        if not options.driverName:
            raise WriteError(path, Message("QGIS knows no format with this extension."))
        write_with_ogr(passing, options, layer, context, path, progress)

    if path.suffix.lower() == ".shp":
        layer = replace(layer, kept_fields=[_apart_from_results(kept, layer) for kept in layer.kept_fields])
    return FileDestination(path, write)


def _apart_from_results(kept: Any, layer: OutputLayer) -> Any:
    """Rename a field that would take a result's name when a Shapefile cuts its own short."""
    field = QgsField(kept)
    if field.name()[:10].casefold() in {column.name for column in layer.columns}:
        field.setName(f"{field.name()[:7]}_in")
    return field
