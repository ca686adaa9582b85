"""An output that is one layer of a GeoPackage."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsVectorFileWriter,
)

from ...core.progress import Progress
from ..sources import gdal_failures
from . import bulk_geopackage
from .bulk_geopackage import quoted
from .destinations import Destination, WriteError, passing_name
from .files import write_with_ogr
from .output_layer import OutputLayer


class GeoPackageLayer(Destination):
    """One layer of a GeoPackage. The file's other layers and its styles stay."""

    order = 1

    def __init__(self, path: Path, table: str, layer: OutputLayer, context: Any, alone: bool) -> None:
        self.where, self._table, self._layer, self._context, self._alone = path, table, layer, context, alone
        self._passing: str | None = None
        self._made_file = False

    def prepare(self, progress: Progress) -> None:
        path, actions = self.where, QgsVectorFileWriter.ActionOnExistingFile
        path.parent.mkdir(parents=True, exist_ok=True)
        self._made_file = not path.exists() or not path.stat().st_size
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.fileEncoding = "GPKG", "UTF-8"
        options.layerName = passing_name()
        options.actionOnExistingFile = (
            actions.CreateOrOverwriteFile if self._made_file else actions.CreateOrOverwriteLayer
        )
        options.layerOptions = [] if self._fid_is_a_key() else ["FID=plumbline_fid"]
        if not self._made_file:
            with self._opened() as package:  # QGIS's writer would start a new file over one that it cannot open
                package.ExecuteSQL("UPDATE gpkg_contents SET identifier = identifier WHERE 0")  # fails if locked
        self._passing = options.layerName
        if self._made_file and bulk_geopackage.suits(self._layer):
            self._write_in_bulk(options, progress)
        else:
            write_with_ogr(path, options, self._layer, self._context, path, progress)

    def _write_in_bulk(self, options: Any, progress: Progress) -> None:
        layer, table = self._layer, options.layerName
        options.layerOptions = [*options.layerOptions, "SPATIAL_INDEX=NO", "GEOMETRY_NAME=geom"]
        empty = replace(layer, columns=[column.taken(slice(0)) for column in layer.columns])
        write_with_ogr(self.where, options, empty, self._context, self.where, progress)
        try:
            bulk_geopackage.insert_rows(self.where, table, layer, progress)
        except sqlite3.Error as error:
            raise WriteError(self.where, str(error)) from None
        if layer.geometries is not None:
            with self._opened() as package:
                package.ReleaseResultSet(package.ExecuteSQL(f"SELECT CreateSpatialIndex('{table}', 'geom')"))
                package.ExecuteSQL(f"RECOMPUTE EXTENT ON {table}")

    def _fid_is_a_key(self) -> bool:
        """A kept field named fid becomes the table's key, which needs distinct integers."""
        for kept, place in zip(self._layer.kept_fields, self._layer.kept_places):
            if kept.name().casefold() == "fid":
                values = [row[place] for row in self._layer.kept_rows]
                return set(map(type, values)) == {int} and len(set(values)) == len(values) and min(values) >= 0
        return True

    @contextmanager
    def _opened(self) -> Iterator[Any]:
        """The file in a transaction, which is committed if nothing fails."""
        with gdal_failures() as failures:
            package = None
            try:
                package = gdal.OpenEx(str(self.where), gdal.OF_VECTOR | gdal.OF_UPDATE, ["GPKG"])
                if package is None:
                    raise RuntimeError(failures[0] if failures else "GeoPackage?")
                failures.clear()
                package.StartTransaction()
                yield package
                if failures or package.CommitTransaction():
                    package.RollbackTransaction()
                    raise RuntimeError(failures[0] if failures else "COMMIT")
            except RuntimeError as error:
                raise WriteError(self.where, str(error)) from None
            finally:
                if package is not None and hasattr(package, "Close"):
                    package.Close()

    def _drop(self, package: Any, table: str) -> None:
        for index in range(package.GetLayerCount()):
            if package.GetLayerByIndex(index).GetName().casefold() == table.casefold():
                package.DeleteLayer(index)
                return

    def commit(self) -> str:
        with self._opened() as package:
            self._drop(package, self._table)
            package.ExecuteSQL(f"ALTER TABLE {self._passing} RENAME TO {quoted(self._table)}")
        self._passing = None
        return str(self.where) if self._alone else f"{self.where}|layername={self._table}"

    def clean_up(self, succeeded: bool) -> None:
        if self._made_file and not succeeded:
            for end in ("", "-wal", "-shm", "-journal"):
                Path(f"{self.where}{end}").unlink(missing_ok=True)
        elif self._passing:
            with suppress(WriteError), self._opened() as package:
                self._drop(package, self._passing)
