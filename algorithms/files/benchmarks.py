"""The benchmarks of an import: those of the user's layer and those of the files, with their places on the map."""

from __future__ import annotations

from dataclasses import dataclass, replace
from math import isnan
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ...core.arrays import Array
from ...core.fieldwork.marks import merge_marks
from ...core.fieldwork.reduction import Reduction
from ...core.fieldwork.survey import Mark, Survey
from ...core.messages import InputError, Message, listing
from ...core.tables import columns as wanted
from ...core.tables.columns import Columns, split_unit
from ...core.tables.quantities import read_heights
from ...core.tables.schematic import SCHEMATIC_FIELD, is_schematic
from ...core.tables.units import HEIGHT_UNIT_FIELD, Statement, read_statement, settle_units
from ...core.text.headers import NAMED_UNITS
from ...core.text.names import composed
from ...core.units import MM, Unit
from ...formats.tables.row_numbers import observed_names
from ...layers.geometry import point_geometries, positions, reproject
from ...layers.network.network_data import schematic_column
from ...layers.table import LayerTable
from ...layers.translation import tr
from ...layers.writing.output_layer import Column, OutputLayer, extended_layer
from ...report.drawing.schematic import schematic_layout
from ..base.job import Job
from .fields import carried_columns, in_unit
from .styles import benchmark_style


class GivenBenchmarks:
    """The optional layer BENCHMARKS."""

    def __init__(self, job: Job) -> None:
        self.table = job.table("BENCHMARKS")
        self.names: list[str] = []
        self.rows: list[int] = []  #: those that have a name
        #: That of the heights: as the layer states it, else UNITS.
        self.unit = job.settings.unit
        self.statement = Statement()
        if self.table is None:
            return
        chosen = job.settings.columns
        self.columns = Columns(self.table, chosen, [])
        field = self.columns.require(wanted.ID)
        self._stop_on_problems()
        self._adopt_unit(job)
        self._take_names(self.table, field or "")
        named = set(self.rows)
        if nameless := [int(number) for row, number in enumerate(self.table.row_numbers) if row not in named]:
            job.warn(Message("Benchmarks with no name are left out: rows {rows}.", rows=listing(nameless)))

    def _take_names(self, table: LayerTable, field: str) -> None:
        names = table.names(field)
        self.rows = [row for row, name in enumerate(names) if name]
        self.names = [composed(names[row]) for row in self.rows]

    def match_names(self, survey: Survey) -> None:
        """Of several columns that could hold the names, such as a row number and a name, take the one observed."""
        if self.table is not None and sum(map(len, wanted.candidates(self.table.fields.names(), wanted.ID))) > 1:
            self.columns = Columns(self.table, self.columns.chosen, [])
            field = self.columns.require(wanted.ID, observed_names(survey))
            self._stop_on_problems()
            self._take_names(self.table, field or "")

    def _adopt_unit(self, job: Job) -> None:
        columns = Columns(self.columns.table, self.columns.chosen, [])  # a doubt about the column can wait
        field = columns.find(wanted.HEIGHT)
        self.statement = read_statement(columns, [field], HEIGHT_UNIT_FIELD)
        units = settle_units(Statement(), self.statement, self.unit)
        job.warn(*units.warnings)
        self.unit = units.heights

    def unit_doubts(self, survey: Survey) -> tuple[Message, ...]:
        """Feet that turn into metres may meet known heights that are in feet, and do not say so."""
        if not survey.feet or self.unit is not Unit.METRE:
            return ()
        lines = Statement(min(survey.feet), Unit.METRE, file_unit=max(survey.feet.values()))
        return settle_units(lines, self.statement, self.unit).warnings

    def _stop_on_problems(self) -> None:
        if self.columns.problems:
            raise InputError(self.columns.problems)

    def marks(self) -> list[Mark]:
        """The layer's heights and roles, to be merged with those of files."""
        if self.table is None:
            return []
        columns = self.columns
        height, role, sigma = map(columns.find, (wanted.HEIGHT, wanted.ROLE, wanted.HEIGHT_SIGMA))
        heights = read_heights(columns, height, self.unit, True)
        sigma_unit = split_unit(sigma or "")[1]
        if not sigma_unit:  # left as it is, for the adjustment to ask about
            columns.found.pop(wanted.HEIGHT_SIGMA, None)
        sigmas = columns.numbers(sigma if sigma_unit else None) * NAMED_UNITS[sigma_unit or "mm"]
        roles = [word.casefold() or "new" for word in self.table.names(role)] if role else [None] * len(self.table)
        self._stop_on_problems()
        numbers = self.table.row_numbers
        return [
            Mark(self.table.name, int(numbers[row]), name, float(heights[row]), roles[row], float(sigmas[row]))
            for row, name in zip(self.rows, self.names)
        ]


@dataclass(frozen=True, eq=False)
class Places:
    """Where the benchmarks lie. A benchmark with no place has NaN."""

    index: dict[str, int]
    xy: Array
    crs: Any
    schematic: bool

    @property
    def any(self) -> bool:
        return bool(np.isfinite(self.xy).any())

    def of(self, names: list[str]) -> Array:
        return np.asarray(self.xy[np.array([self.index[name] for name in names], np.intp)])


def find_places(job: Job, given: GivenBenchmarks, result: Reduction, file_crs: Any) -> Places:
    """From the layer; else from the files, if their CRS is known; else a schematic, if it is wanted."""
    index = {name: place for place, name in enumerate(dict.fromkeys(given.names + [m.name for m in result.marks]))}
    own, in_files = np.full((2, len(index), 2), np.nan)
    for mark in result.marks:
        if mark.position:
            in_files[index[mark.name]] = mark.position
    table = given.table
    if table is not None and table.geometries:
        found = positions(table)[given.rows]
        placed = np.isfinite(found[:, 0])
        own[np.array([index[name] for name in given.names], np.intp)[placed]] = found[placed]
    if table is not None and np.isfinite(own).any():
        if file_crs.isValid() and table.crs.isValid():
            own = np.where(np.isnan(own), reproject(in_files, file_crs, table.crs, job.context.transformContext()), own)
        places = Places(index, own, table.crs, is_schematic(table))
    elif file_crs.isValid() and np.isfinite(in_files).any():
        places = Places(index, in_files, file_crs, False)
    else:
        return _schematic(job, Places(index, own, QgsCoordinateReferenceSystem(), False), in_files, result)
    if missing := [mark.name for mark in result.marks if np.isnan(places.xy[index[mark.name], 0])]:
        job.warn(
            Message("These benchmarks have no position, so their lines are not drawn: {names}.", names=listing(missing))
        )
    return places


def _schematic(job: Job, nowhere: Places, in_files: Array, result: Reduction) -> Places:
    if np.isfinite(in_files).any():
        job.warn(Message("The files have coordinates. To place them on the map, choose their CRS."))
    if not (job.switch("SCHEMATIC") and nowhere.index):
        return nowhere
    job.info(Message("The layout is a schematic: it shows what joins what, not where or how far."))
    if np.isfinite(in_files).all():
        return replace(nowhere, xy=in_files, schematic=True)
    start, end = (
        np.array([(nowhere.index[s.start], nowhere.index[s.end]) for s in result.sections], np.intp).reshape(-1, 2).T
    )
    return replace(nowhere, xy=schematic_layout(start, end, len(in_files), job.stage(0.85, 0.95)), schematic=True)


def benchmark_layer(job: Job, given: GivenBenchmarks, result: Reduction, places: Places, unit: Unit) -> OutputLayer:
    """The layer's features, then the other benchmarks. The layer's heights and roles stay, unless files add some."""
    listed, table = set(given.names), given.table
    added = [mark.name for mark in result.marks if mark.name not in listed]
    names = given.names + added
    columns = [Column("id", tr("Benchmark"), names, str)]
    has_heights = table is not None and any(wanted.candidates(table.fields.names(), wanted.HEIGHT))
    states_unit = unit is not Unit.METRE
    if not has_heights or any(mark.role not in (None, "new") or not isnan(mark.height) for mark in result.marks):
        merged = merge_marks(given.marks() + result.marks)
        columns += _control_columns(job, [merged[name] for name in names], unit)
        states_unit = states_unit or any(not isnan(mark.height) for mark in merged.values())
    if states_unit and not (given.statement.bare_field and unit is Unit.METRE):  # there, metres are only a default
        columns.append(Column(HEIGHT_UNIT_FIELD, tr("Unit of heights"), [unit.symbol] * len(names), str))
    extras = {mark.name: mark.extra for mark in result.marks}
    kept = [] if table is None else table.fields.names()
    columns += carried_columns([extras.get(name) for name in names], [*kept, *(column.name for column in columns)])
    columns += schematic_column(len(names), places.schematic)
    style = benchmark_style(places.schematic)
    layer = OutputLayer(columns, style=style)
    if table is not None:
        own = [field for key, field in given.columns.found.items() if key is not wanted.ID or field.casefold() == "id"]
        own += [column.name for column in columns if column.name == HEIGHT_UNIT_FIELD]
        layer = extended_layer(table, columns, style, [*own, SCHEMATIC_FIELD])
        layer.kept_rows = [table.rows[row] for row in given.rows] + [[None] * table.fields.count()] * len(added)
        if table.geometries is not None and table.crs == places.crs and any(not g.isEmpty() for g in table.geometries):
            points = point_geometries(places.of(added))
            layer.geometries = [table.geometries[row] for row in given.rows] + [
                point if point.isEmpty() else (point.coerceToType(table.wkb_type) or [QgsGeometry()])[0]
                for point in points
            ]
            return layer
    if not places.any:
        return replace(layer, geometries=None, wkb_type=QgsWkbTypes.Type.NoGeometry)
    return replace(
        layer, geometries=point_geometries(places.of(names)), wkb_type=QgsWkbTypes.Type.Point, crs=places.crs
    )


def _control_columns(job: Job, marks: list[Mark], unit: Unit) -> list[Column]:
    columns = [Column("height", tr("Given height"), in_unit([mark.height for mark in marks], unit.metres), float, 4)]
    roleless = [mark.name for mark in marks if mark.role is None and not isnan(mark.height)]
    # With heights and no roles at all, the adjustment's own default applies.
    if not roleless or any(mark.role not in (None, "new") for mark in marks):
        columns.append(Column("role", tr("Role"), [mark.role or "new" for mark in marks], str))
        if roleless:
            job.warn(
                Message(
                    "These benchmarks have a height but no role, so they are new: {names}.", names=listing(roleless)
                )
            )
    if any(not isnan(mark.sigma) for mark in marks):
        columns.append(Column("sigma_mm", tr("Sigma (mm)"), in_unit([mark.sigma for mark in marks], MM)))
    return columns
