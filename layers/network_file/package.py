"""The tables of a network's GeoPackage, and its format version."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext, QgsProject, QgsVectorLayer, QgsWkbTypes

from ...core.messages import InputError, Message
from ...core.units import Unit
from ..geometry import forget_undefined_crs
from ..sources import answers, file_of, file_place, gdal_failures, place_of_layer
from ..translation import tr
from ..writing.destinations import WriteError
from ..writing.geopackage import write_package
from ..writing.output_layer import Column, OutputLayer

#: Raise it only when an earlier Plumbline would misread the file. Every earlier format must still open.
FORMAT_VERSION = 3
VERSION_KEY = "PLUMBLINE_FORMAT_VERSION"
LINES, BENCHMARKS = "lines", "benchmarks"

_OWN_METADATA = (
    "SELECT metadata FROM gpkg_metadata JOIN gpkg_metadata_reference ON id = md_file_id "
    "WHERE reference_scope = 'geopackage'"
)

#: Feet stand in the columns' names, so that the reader refuses to take them for metres.
UNIT_SUFFIXES = {Unit.METRE: "", Unit.INTERNATIONAL_FOOT: "_ft", Unit.US_SURVEY_FOOT: "_usft"}

#: A table's values by column, and its geometries.
Features = tuple[Mapping[str, list[Any]], Sequence[Any]]


def table_columns(table: str, unit: Unit) -> list[Column]:
    def in_unit(name: str, title: str) -> tuple[str, str, Any]:
        return name + UNIT_SUFFIXES[unit], f"{title} ({unit.symbol})", float

    columns = {
        BENCHMARKS: [
            ("id", tr("Benchmark"), str),
            ("role", tr("Role"), str),
            in_unit("height", tr("Given height")),
            ("sigma_mm", "σ (mm)", float),
            ("equiv_km", tr("Equivalent distance (km)"), float),
            ("gravity", tr("Gravity"), float),
        ],
        LINES: [
            ("from_id", tr("From"), str),
            ("to_id", tr("To"), str),
            in_unit("dh", "dh"),
            in_unit("dh_back", tr("Return run")),
            ("length_km", tr("Length (km)"), float),
            ("sigma_mm", "σ (mm)", float),
            ("setups", tr("Set-ups"), int),
            ("enabled", tr("Enabled"), bool),
            ("group", tr("Group"), str),
            ("epoch", tr("Epoch"), str),
        ],
    }[table]
    return [Column(name, alias, [], kind) for name, alias, kind in [*columns, ("note", tr("Note"), str)]]


def create_package(path: Path, crs: Any, unit: Unit, contents: Mapping[str, Features] | None = None) -> None:
    """Write a new file with the two layers of a job, which are empty without `contents`."""
    layers = {}
    for table, shape in ((BENCHMARKS, QgsWkbTypes.Type.Point), (LINES, QgsWkbTypes.Type.LineString)):
        values, geometries = contents[table] if contents else ({}, [])
        blank = [None] * len(geometries)
        columns = [replace(column, values=values.get(column.name, blank)) for column in table_columns(table, unit)]
        layers[table] = OutputLayer(columns, geometries, shape, crs)
    write_package(path, layers, QgsCoordinateTransformContext())
    package = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE, ["GPKG"])
    if package is None or package.SetMetadataItem(VERSION_KEY, str(FORMAT_VERSION)):
        raise WriteError(path, gdal.GetLastErrorMsg())


def table_address(path: Path, table: str) -> str:
    """Write the source by which QGIS opens a table of a GeoPackage."""
    return f"{path}|layername={table}"


def layer_title(path: Path, table: str) -> str:
    return tr("{name} lines", name=path.stem) if table == LINES else tr("{name} benchmarks", name=path.stem)


def layers_in_project(project: QgsProject, path: Path, table: str) -> list[QgsVectorLayer]:
    """List the project's layers that show this table."""
    layers = (layer for layer in project.mapLayers().values() if layer.providerType() == "ogr")
    return [
        layer
        for layer in layers
        if file_of(layer).name == path.name and place_of_layer(layer) == file_place(path, table)
    ]


def format_version(path: Path) -> str | None:
    """Read the format version, which is None for any file that is not a network's GeoPackage.

    GDAL's own call for metadata would also give what an earlier file of this name left in an .aux.xml.
    """
    if path.suffix.lower() == ".gpkg" and path.is_file():
        # What a killed program left half written is rolled back, but only by one who opens the file to write.
        flags = gdal.OF_VECTOR | (gdal.OF_UPDATE if Path(f"{path}-journal").exists() else 0)
        with suppress(RuntimeError), gdal_failures():
            if (package := gdal.OpenEx(str(path), flags, ["GPKG"])) is not None:
                stated = re.search(f'key="{VERSION_KEY}">([^<]+)<', str(answers(package, _OWN_METADATA)))
                return stated[1] if stated else None
    return None


def check_format(path: Path) -> None:
    """Refuse a network that a later Plumbline wrote: its columns may mean something else."""
    version = format_version(path)
    if version is not None and not (version.isdecimal() and int(version) <= FORMAT_VERSION):
        raise InputError(
            Message(
                "{file} has the format version {version}, and this Plumbline reads only up to {known}. Update "
                "Plumbline.",
                file=path.name,
                version=version,
                known=FORMAT_VERSION,
            )
        )


def open_package(path: Path) -> tuple[Any, Any]:
    """Open the layers of lines and of benchmarks, with their stored forms and styles."""
    check_format(path)
    lines, benchmarks = (QgsVectorLayer(table_address(path, t), layer_title(path, t)) for t in (LINES, BENCHMARKS))
    if not (lines.isValid() and benchmarks.isValid()):
        raise InputError(
            Message(
                "{file} has no tables named lines and benchmarks. Add its layers to the project, and choose them in "
                "the panel.",
                file=path.name,
            )
        )
    forget_undefined_crs(lines)
    forget_undefined_crs(benchmarks)
    return lines, benchmarks
