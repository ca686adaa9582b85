"""A job's layers in a QGIS project."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer

from ...core.messages import InputError, Message
from ..network_file.forms import mark_sketched
from ..network_file.package import BENCHMARKS, LINES, layers_in_project
from ..sources import Place, file_of, file_place, place_of_layer
from .database import Database
from .job_file import is_job
from .schema import FILES, READINGS, SKETCHED, TABLES
from .shapes import read_crs


def job_of(layer: QgsVectorLayer | None) -> Path | None:
    """Find the job whose lines the layer shows, if any."""
    if layer is None or layer.providerType() != "ogr" or file_of(layer).suffix.lower() != ".gpkg":
        return None
    path = file_of(layer)
    return path if place_of_layer(layer) == file_place(path, LINES) and is_job(path) else None


def protect_job(place: Place) -> None:
    """Raise InputError if an output at this place would replace what a job has made of its files."""
    file, table = place
    path = Path(file)
    if table in ("", LINES, BENCHMARKS, *TABLES) and is_job(path) and Database(path).largest(FILES):
        raise InputError(
            Message(
                "The output would replace a table of the job {file}. Choose another name, or add files to the job "
                "with “Add files or control to a job”.",
                file=path.name,
            )
        )


def reload_layers(project: QgsProject, path: Path) -> None:
    """Show what the job's file now holds: new rows, new columns, a new extent and perhaps its first CRS."""
    database = Database(path)
    with database.opened():
        crs = read_crs(database)
        has_sketches = bool(database.largest(BENCHMARKS, SKETCHED))
    for table in (LINES, BENCHMARKS, READINGS):
        for layer in layers_in_project(project, path, table):
            layer.reload()
            if layer.isSpatial() and layer.crs() != crs:
                layer.setCrs(crs)
            if has_sketches and table == BENCHMARKS:
                mark_sketched(layer)
            layer.updateExtents(True)
            layer.triggerRepaint()
