"""A job's layers in a QGIS project."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject

from ..network_file.package import BENCHMARKS, LINES, layers_in_project
from .database import Database
from .schema import READINGS
from .shapes import read_crs


def reload_layers(project: QgsProject, path: Path) -> None:
    """Shows what the job's file now holds: new rows, new columns, a new extent and perhaps its first CRS."""
    database = Database(path)
    with database.opened():
        crs = read_crs(database)
    for table in (LINES, BENCHMARKS, READINGS):
        for layer in layers_in_project(project, path, table):
            layer.reload()
            if layer.isSpatial() and layer.crs() != crs:
                layer.setCrs(crs)
            layer.updateExtents(True)
            layer.triggerRepaint()
