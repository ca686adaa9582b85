"""Fills an empty GeoPackage table through SQLite, in half the time that QGIS's writer takes from Python.

It is only for a file that nothing else has open: Python and GDAL may each bring their own SQLite, and two in one
process do not see each other's locks.
"""

from __future__ import annotations

import sqlite3
import struct
from contextlib import closing
from pathlib import Path

from qgis.core import QgsWkbTypes

from ...core.progress import Progress
from ..compat import make_field, plain_values
from ..packed import as_wkb
from ..sql import quoted
from ..table import BATCH
from .output_layer import OutputLayer

#: Below this many rows there is nothing to gain.
FEWEST_ROWS = 5000

_EMPTY_LINE = 9  # bytes of WKB


def suits(layer: OutputLayer) -> bool:
    """Whether the layer is large, and all its values go into SQLite as they are."""
    simple = {make_field("", kind).type() for kind in (float, int, "long", bool, str)}
    shapes = QgsWkbTypes.Type.NoGeometry, QgsWkbTypes.Type.Point, QgsWkbTypes.Type.LineString
    return len(layer) >= FEWEST_ROWS and layer.wkb_type in shapes and all(f.type() in simple for f in layer.fields())


def insert_rows(path: Path, table: str, layer: OutputLayer, progress: Progress) -> None:
    """The table must have no spatial index yet. Raises sqlite3.Error."""
    names = layer.fields().names()
    with closing(sqlite3.connect(path)) as database, database:
        if layer.geometries is not None:
            query = "SELECT column_name, srs_id FROM gpkg_geometry_columns WHERE table_name = ?"
            geometry_column, srs_id = database.execute(query, (table,)).fetchone()
            names.append(geometry_column)
            header = b"GP\x00\x01" + struct.pack("<i", srs_id)  # version 1, little-endian, no envelope
        marks = ", ".join("?" * len(names))
        statement = f"INSERT INTO {quoted(table)} ({', '.join(map(quoted, names))}) VALUES ({marks})"  # nosec B608
        for begin in range(0, len(layer), BATCH):
            progress(begin / len(layer))
            end = begin + BATCH
            kept = list(zip(*layer.kept_rows[begin:end]))
            columns = [plain_values(kept[place]) for place in layer.kept_places]
            columns += [column.slice(begin, end) for column in layer.columns]
            if layer.geometries is not None:
                shapes = as_wkb(layer.geometries[begin:end])
                columns.append([header + shape if len(shape) > _EMPTY_LINE else None for shape in shapes])
            database.executemany(statement, zip(*columns))
