"""Outputs that are layers of a GeoPackage.

They are made in a scratch file, which either becomes the GeoPackage or is copied into it in one transaction. So the
user's file never holds half a result, even after a run is killed, and a cancel has nothing to take out of it.
"""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter

from ...core.paths import COMPANIONS
from ...core.progress import Progress, silent
from ..sources import allow_escapes_in
from . import bulk_geopackage
from .destinations import Destination, WriteError, write_together
from .files import write_with_ogr
from .output_layer import OutputLayer
from .package_transaction import PackageTransaction
from .scratch import scratch_folder


class GeoPackage:
    """The file that one or more outputs go to. Its other layers and its styles stay."""

    def __init__(self, path: Path) -> None:
        allow_escapes_in(path)
        self.path = path
        self._tables: list[str] = []
        self._cleaning = ExitStack()
        self._scratch = Path()
        self._transaction: PackageTransaction | None = None
        self._is_staged = False
        self._is_committed = False

    @property
    def is_new(self) -> bool:
        return self._transaction is None

    def write(self, table: str, layer: OutputLayer, context: QgsCoordinateTransformContext, progress: Progress) -> None:
        """Add a table to the scratch file."""
        actions = QgsVectorFileWriter.ActionOnExistingFile
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = "GPKG"
        options.fileEncoding = "UTF-8"
        options.layerName = table
        options.actionOnExistingFile = actions.CreateOrOverwriteLayer if self._tables else actions.CreateOrOverwriteFile
        options.layerOptions = ["SPATIAL_INDEX=NO", *([] if _fid_is_a_key(layer) else ["FID=plumbline_fid"])]
        if not self._tables:
            self._scratch = self._cleaning.enter_context(scratch_folder(self.path.parent)) / "layers.gpkg"
        self._tables.append(table)
        if not bulk_geopackage.suits(layer):
            write_with_ogr(self._scratch, options, layer, context, self.path, progress)
            return
        empty = replace(layer, columns=[column.taken(slice(0)) for column in layer.columns], kept_rows=())
        write_with_ogr(self._scratch, options, empty, context, self.path, progress)
        try:
            bulk_geopackage.insert_rows(self._scratch, table, layer, progress)
        except sqlite3.Error as error:
            raise WriteError(self.path, str(error)) from None

    def stage(self, progress: Progress) -> None:
        """Do all but the last step."""
        if self._is_staged:
            return
        self._is_staged = True
        if self.path.exists() and self.path.stat().st_size:
            self._merge(progress)
            return
        with PackageTransaction(self._scratch, self.path) as transaction:
            for table in self._tables:
                progress(1.0)
                transaction.index(table)
            transaction.commit()

    def _merge(self, progress: Progress) -> None:
        self._transaction = self._cleaning.enter_context(PackageTransaction(self.path, self.path, self._scratch))
        for table in self._tables:
            progress(1.0)
            self._transaction.take(table)
            progress(1.0)
            self._transaction.index(table)

    def commit(self) -> None:
        if self._is_committed:
            return
        if self._transaction is None and not place_new(self._scratch, self.path):
            self._merge(silent)  # another run has made the file meanwhile
        if self._transaction is not None:
            self._transaction.commit()
        self._is_committed = True

    def close(self) -> None:
        """Give up what is not committed."""
        self._cleaning.close()


class GeoPackageLayer(Destination):
    """One layer of a GeoPackage. If it is `alone` there, Processing knows it by the file's path."""

    def __init__(
        self, package: GeoPackage, table: str, layer: OutputLayer, context: QgsCoordinateTransformContext, alone: bool
    ) -> None:
        self.where = package.path
        self._package = package
        self._table = table
        self._layer = layer
        self._context = context
        self._alone = alone

    def order(self) -> int:
        return 2 if self._package.is_new else 1

    def prepare(self, progress: Progress) -> None:
        self._package.write(self._table, self._layer, self._context, progress)

    def stage(self, progress: Progress) -> None:
        self._package.stage(progress)

    def commit(self) -> str:
        self._package.commit()
        return str(self.where) if self._alone else f"{self.where}|layername={self._table}"

    def clean_up(self, succeeded: bool) -> None:
        self._package.close()


def write_package(path: Path, layers: Mapping[str, OutputLayer], context: QgsCoordinateTransformContext) -> None:
    """Write these tables to a GeoPackage, all or none. Raises WriteError."""
    package = GeoPackage(path)
    tables = {name: GeoPackageLayer(package, name, layer, context, alone=False) for name, layer in layers.items()}
    write_together(tables, dict.fromkeys(tables, 1), silent, None)


def _fid_is_a_key(layer: OutputLayer) -> bool:
    """Tell whether a kept field named fid can become the table's key, which needs distinct integers."""
    for kept, values in zip(layer.kept_fields, layer.kept_columns()):
        if kept.name().casefold() == "fid":
            return set(map(type, values)) == {int} and len(set(values)) == len(values) and min(values) >= 0
    return True


def place_new(scratch: Path, path: Path) -> bool:
    """Give the scratch file its name, unless a GeoPackage has taken it."""
    if path.exists() and path.stat().st_size:
        return False
    for ending in COMPANIONS:  # those of a deleted file would be taken for the new one's
        Path(f"{path}{ending}").unlink(missing_ok=True)
    try:
        os.link(scratch, path)  # unlike a renaming, it fails if another run is quicker
    except OSError:
        if path.exists() and path.stat().st_size:
            return False
        os.replace(scratch, path)
    return True
