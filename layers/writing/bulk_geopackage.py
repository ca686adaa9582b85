"""Fills an empty GeoPackage table through SQLite, in a fraction of the time that QGIS's writer takes from Python.

It is only for a scratch file that nothing else has open: Python and GDAL may each bring their own SQLite, and two in
one process do not see each other's locks.
"""

from __future__ import annotations

import math
import sqlite3
import struct
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from operator import itemgetter
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.progress import Progress
from ..compat import is_kind, plain
from ..sources import quoted, sql_text
from ..table import as_wkb, geopackage_header
from .output_layer import Column, OutputLayer

#: Below this many rows there is nothing to gain.
FEWEST_ROWS = 5000

_MOST_VALUES = 999  # in one statement, before SQLite 3.32
_STATEMENTS_IN_BATCH = 100
_EMPTY_LINE = 9  # bytes of WKB
_SHAPES = (1, 2, 5, 1001, 1002, 1005)  # Point, LineString and MultiLineString, and the same with Z

#: SQLite stores NaN as NULL. Python hands it over several times faster than None, as it does all floats, integers,
#: texts and bytearrays.
_NULL = math.nan


def suits(layer: OutputLayer) -> bool:
    """Tell whether the layer is large, and all its values go into SQLite as they are."""
    fields = layer.fields()
    if len(layer) < FEWEST_ROWS or fields.count() >= _MOST_VALUES:
        return False
    if not all(is_kind(field, float, int, "long", bool, str, "date") for field in fields):
        return False
    if layer.geometries is None:
        return bool(layer.wkb_type == QgsWkbTypes.Type.NoGeometry)
    heads = set(map(itemgetter(slice(5)), as_wkb(layer.geometries)))
    return int(layer.wkb_type) in _SHAPES and heads <= {b"", struct.pack("<BI", 1, int(layer.wkb_type))}


def insert_rows(path: Path, table: str, layer: OutputLayer, progress: Progress) -> None:
    """Insert the rows into a table that has no spatial index yet. After an sqlite3.Error, the file is of no use."""
    values = [*map(_of_list, layer.kept_columns()), *map(_of_column, layer.columns)]
    columns = dict(zip(layer.fields().names(), values))
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("PRAGMA journal_mode = OFF")
        database.execute("PRAGMA synchronous = OFF")
        if layer.geometries is not None:
            query = "SELECT column_name, srs_id FROM gpkg_geometry_columns WHERE table_name = ?"
            name, srs_id = database.execute(query, (table,)).fetchone()
            columns[name] = _of_shapes(as_wkb(layer.geometries), srs_id)
        with counted_once(lambda statement: database.execute(statement).fetchall(), table):
            _insert(database, table, columns, len(layer), progress)


@contextmanager
def counted_once(run: Callable[[str], Sequence[Sequence[str]]], table: str) -> Iterator[None]:
    """Suspend GDAL's triggers, which count a new table's rows one by one. `run` answers a statement."""
    name = sql_text(table)
    triggers = run(f"SELECT name, sql FROM main.sqlite_master WHERE type = 'trigger' AND tbl_name = {name}")  # nosec
    for trigger, _ in triggers:
        run(f"DROP TRIGGER main.{quoted(trigger)}")
    yield
    for _, definition in triggers:
        run(definition)
    if run("SELECT name FROM main.sqlite_master WHERE name = 'gpkg_ogr_contents'"):
        count = f"SELECT count(*) FROM main.{quoted(table)}"  # nosec B608
        run(f"UPDATE main.gpkg_ogr_contents SET feature_count = ({count}) WHERE table_name = {name}")  # nosec B608


def _insert(
    database: sqlite3.Connection, table: str, columns: dict[str, list[Any]], count: int, progress: Progress
) -> None:
    """Insert many rows with each statement. Columns that are all NULL are left out."""
    filled = {name: values for name, values in columns.items() if values[0] is not _NULL or values.count(_NULL) < count}
    columns = filled or columns
    width = len(columns)
    start = f"INSERT INTO {quoted(table)} ({', '.join(map(quoted, columns))}) VALUES "  # nosec B608
    row = f"({', '.join('?' * width)})"
    rows_at_once = _MOST_VALUES // width
    size = rows_at_once * width
    step = rows_at_once * _STATEMENTS_IN_BATCH
    for begin in range(0, count, step):
        progress(begin / count)
        cells: list[Any] = [None] * (width * min(step, count - begin))
        for place, values in enumerate(columns.values()):
            cells[place::width] = values[begin : begin + step]
        whole = len(cells) - len(cells) % size
        statement = start + ", ".join([row] * rows_at_once)
        database.executemany(statement, (cells[first : first + size] for first in range(0, whole, size)))
        if rest := cells[whole:]:
            database.execute(start + ", ".join([row] * (len(rest) // width)), rest)


def _of_column(column: Column) -> list[Any]:
    values = column.values
    if not isinstance(values, np.ndarray):
        return _of_list(list(values))
    if values.dtype.kind == "b":
        return list(values.astype(int).tolist())
    if values.dtype.kind != "f":
        return _of_list(values.tolist())
    known = np.isfinite(values)
    if not known.any():
        return [_NULL] * len(values)
    if column.kind is not float:  # a column of integers stores 1.0 as 1
        values = np.where(known, values, 0).astype(column.kind)
    return list(np.where(known, values, _NULL).tolist())


def _of_list(values: list[Any]) -> list[Any]:
    kinds = set(map(type, values))
    if kinds <= {str, float, int}:
        return values
    if not kinds <= {str, float, int, type(None)}:
        values = [int(value) if type(value) is bool else plain(value) for value in values]
    return [_NULL if value is None else value for value in values]


def _of_shapes(shapes: Sequence[bytes], srs_id: int) -> list[Any]:
    header = bytearray(geopackage_header(srs_id))
    return [header + shape if len(shape) > _EMPTY_LINE else _NULL for shape in shapes]
