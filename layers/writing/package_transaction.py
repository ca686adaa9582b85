"""Changes to a GeoPackage that take effect together or not at all. They go through GDAL, as QGIS's own do."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from osgeo import gdal, ogr

from ...core.messages import Message
from ..sources import STYLES_TABLE, answers, checkpoint, gdal_failures, package_fault, quoted, sql_text
from .bulk_geopackage import counted_once
from .destinations import WriteError
from .scratch import TEMPORARY_NAME


class PackageTransaction:
    """A context that undoes what is not committed. Each step raises WriteError, which names `where`."""

    def __init__(self, path: Path, where: Path, scratch: Path | None = None) -> None:
        """Prepare to change `path`. `scratch` is a GeoPackage whose tables can be taken."""
        self._path = path
        self._where = where
        self._scratch = scratch
        self._package: gdal.Dataset = None
        self._is_open = False

    def __enter__(self) -> PackageTransaction:
        try:
            with self._step():
                self._package = _opened(self._path, self._where)
                if self._scratch:
                    self._run(f"ATTACH DATABASE {sql_text(str(self._scratch))} AS scratch")
                self._is_open = not self._package.StartTransaction()
                self._run("UPDATE main.gpkg_contents SET identifier = identifier WHERE 0")  # fails if it is locked
        except WriteError:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        with gdal_failures(), suppress(RuntimeError):
            package, self._package = self._package, None
            if self._is_open:
                self._is_open = False
                package.RollbackTransaction()
            if hasattr(package, "Close"):
                package.Close()
            del package  # which closes it in GDAL before 3.8

    def commit(self) -> None:
        with self._step():
            if self._package.CommitTransaction():
                raise RuntimeError("COMMIT")
        self._is_open = False
        self.__exit__()
        checkpoint(self._path)

    def take(self, table: str) -> None:
        """Copy a table from the scratch file, in place of any of its name."""
        with self._step():
            self._drop(table)
        with self._step():
            scratch = gdal.OpenEx(str(self._scratch), gdal.OF_VECTOR, ["GPKG"])
            source = scratch.GetLayerByName(table)
            self._create_like(source)
            chosen = self._columns(source)
            with counted_once(self._run, table):
                self._run(f"INSERT INTO main.{quoted(table)} SELECT {chosen} FROM scratch.{quoted(table)}")  # nosec
            self._put_styles_last()

    def index(self, table: str) -> None:
        """Give a table with geometry its spatial index and its extent."""
        with self._step():
            layer = self._package.GetLayerByName(table)
            if shape := layer.GetGeometryColumn():
                self._run(f"SELECT CreateSpatialIndex({sql_text(table)}, {sql_text(shape)})")
                self._run(f"RECOMPUTE EXTENT ON {table}")

    def forget_style(self, table: str, style: str) -> None:
        """Delete a table's stored style of this name."""
        with self._step():
            if self._has(STYLES_TABLE):
                self._run(
                    f"DELETE FROM {STYLES_TABLE} WHERE lower(f_table_name) = lower({sql_text(table)}) "  # nosec B608
                    f"AND styleName = {sql_text(style)}"
                )

    @contextmanager
    def _step(self) -> Iterator[None]:
        with gdal_failures() as failures:
            try:
                yield
            except (RuntimeError, AttributeError) as error:  # GDAL gives None for what it could not open or make
                failures.append(str(error))
        if failures:
            raise WriteError(self._where, failures[0].rpartition(" failed: ")[2])

    def _run(self, statement: str) -> list[list[str]]:
        return answers(self._package, statement)

    def _has(self, table: str) -> bool:
        return bool(self._run(f"SELECT 1 FROM main.sqlite_master WHERE name = {sql_text(table)}"))  # nosec B608

    def _drop(self, table: str) -> None:
        """Delete a table, and the half-written tables that killed runs of earlier releases left."""
        for index in reversed(range(self._package.GetLayerCount())):
            name = self._package.GetLayerByIndex(index).GetName()
            if name.casefold() == table.casefold() or TEMPORARY_NAME.fullmatch(name):
                self._package.DeleteLayer(index)

    def _create_like(self, source: ogr.Layer) -> None:
        options = [f"FID={source.GetFIDColumn()}", "SPATIAL_INDEX=NO"]
        if shape := source.GetGeometryColumn():
            options.append(f"GEOMETRY_NAME={shape}")
        layer = self._package.CreateLayer(source.GetName(), source.GetSpatialRef(), source.GetGeomType(), options)
        for field in source.schema:
            layer.CreateField(field)
        layer.SyncToDisk()

    def _columns(self, source: ogr.Layer) -> str:
        """Choose what to select from a scratch table. With *, SQLite copies its rows without parsing them.

        Bytes 5 to 8 of each geometry number its CRS, and two files may give one CRS different numbers.
        """
        if not source.GetGeometryColumn():
            return "*"
        query = "SELECT srs_id FROM {}.gpkg_geometry_columns WHERE table_name = "
        name = sql_text(source.GetName())
        here, there = (int(self._run(query.format(file) + name)[0][0]) for file in ("main", "scratch"))
        if here == there:
            return "*"
        shape = quoted(source.GetGeometryColumn())
        shape = f"CAST(substr({shape}, 1, 4) || x'{struct.pack('<i', here).hex()}' || substr({shape}, 9) AS BLOB)"
        return ", ".join([quoted(source.GetFIDColumn()), shape, *(quoted(field.GetName()) for field in source.schema)])

    def _put_styles_last(self) -> None:
        """Move the table of styles to the end, because a file opens as its first table."""
        self._run(
            "UPDATE main.gpkg_contents SET rowid = (SELECT max(rowid) + 1 FROM main.gpkg_contents) "  # nosec B608
            f"WHERE table_name = {sql_text(STYLES_TABLE)}"
        )


def _opened(path: Path, where: Path) -> gdal.Dataset:
    with gdal_failures() as failures:
        try:
            package = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR, ["GPKG"])
        except RuntimeError as error:
            package = None
            failures.append(str(error))
    if package is not None:
        return package
    if fault := package_fault(path):
        raise WriteError(where, fault, Message("Choose another name, or delete the file."))
    raise WriteError(where, failures[0] if failures else "GDAL")
