"""A network together with the layers that it was read from, so that results can go back onto their features."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsGeometry, QgsWkbTypes

from ...core.arrays import Array
from ...core.tables import columns as wanted
from ...core.tables.columns import Wanted
from ...core.tables.network import NetworkTables
from ...core.tables.schematic import SCHEMATIC_FIELD
from ...core.tables.units import HEIGHT_UNIT_FIELD, LINE_UNIT_FIELD
from ...core.units import Unit
from ..geometry import LINE, flattened, line_ends, point_geometries, positions, reproject, segment_geometries
from ..table import LayerTable, PackedGeometries, Rows, as_wkb, take
from ..translation import tr
from ..writing.output_layer import Column, OutputLayer, Style, extended_layer


def status_column(statuses: Array) -> Column:
    """Make the column that says of each height whether it is given, checked, unchecked or assumed."""
    return Column("h_status", tr("Status of the height"), statuses, str)


def height_unit_column(unit: Unit, count: int) -> Column:
    """Make the column `h_unit`, by which a layer of `count` benchmarks states its unit."""
    return Column(HEIGHT_UNIT_FIELD, tr("Unit of heights"), [unit.symbol] * count, str)


def schematic_column(count: int, schematic: bool) -> list[Column]:
    return [Column(SCHEMATIC_FIELD, tr("Schematic"), np.ones(count), int)] if schematic else []


@dataclass(frozen=True, eq=False)
class NetworkData(NetworkTables):
    """A network that was read from layers. The layers that it makes have neither inner pieces nor set-ups."""

    lines: LayerTable
    benchmarks: LayerTable | None
    transform_context: QgsCoordinateTransformContext

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        """Return the CRS of `xy`."""
        return self.benchmarks.crs if self.benchmarks and self.benchmarks.geometries else self.lines.crs

    @cached_property
    def xy(self) -> Array:
        """Return each benchmark's position: its own point, or else the end of one of its lines; or NaN."""
        network = self.network
        xy = np.full((network.benchmark_count, 2), np.nan)
        if self.benchmarks and self.benchmarks.geometries:
            own = positions(self.benchmarks)
            placed = np.isfinite(own[:, 0]) & (self.benchmark_of_row >= 0)
            xy[self.benchmark_of_row[placed]] = own[placed]
        missing = np.isnan(xy[:, 0])
        starts, finishes = self.row_ends
        rows = np.flatnonzero(missing[starts] | missing[finishes])
        if len(rows) and self.lines.is_of(LINE):
            ends = line_ends(self.lines, rows.tolist())
            first, last = (reproject(end, self.lines.crs, self.crs, self.transform_context) for end in ends)
            start, end = starts[rows], finishes[rows]
            # A line may have been drawn against its direction. Its known end tells.
            gaps = [np.hypot(*(a - xy[b]).T) for a, b in ((first, start), (last, start), (last, end), (first, end))]
            turned = ((gaps[1] < gaps[0]) | (gaps[3] < gaps[2]))[:, None]
            for point, place in ((start, np.where(turned, last, first)), (end, np.where(turned, first, last))):
                usable = missing[point] & np.isfinite(place[:, 0])
                xy[point[usable]] = place[usable]
        return np.asarray(xy[network.origin])

    @property
    def is_placed(self) -> bool:
        """Tell whether any benchmark has a position."""
        return bool(np.isfinite(self.xy).any())

    @cached_property
    def plane_xy(self) -> Array:
        """Return `xy` in about metres, for sketches."""
        return flattened(self.xy, self.crs)

    def benchmark_layer(
        self, columns: Sequence[Column], style: Style | None = None, replaced: Collection[str] = ()
    ) -> OutputLayer:
        """Make a layer of the benchmarks' features, and of those that only lines name, with `id` and these columns.

        The columns go by benchmark of the network.
        """
        listed = self.benchmark_of_row[self.benchmark_of_row >= 0]
        extra = np.arange(listed.max(initial=-1) + 1, self.network.mark_count)
        extra = extra[self.names[extra] != ""]
        points = np.concatenate([listed, extra])
        columns = [column.taken(points) for column in (Column("id", tr("Benchmark"), self.names, str), *columns)]
        if wanted.DH in self.fields:
            columns.append(height_unit_column(self.unit, len(points)))
            replaced = [*replaced, HEIGHT_UNIT_FIELD]
        layer, table = OutputLayer(columns, style=style), self.benchmarks
        if table is not None:
            rows = np.flatnonzero(self.benchmark_of_row >= 0)
            own = self._own(columns, {"id": wanted.ID, "role": wanted.ROLE})
            layer = extended_layer(table, columns, style, [*replaced, *own])
            layer.kept_rows = Rows.of(layer.kept_rows).taken(np.concatenate([rows, np.full(len(extra), -1)]))
            if table.geometries is not None:
                added = point_geometries(self.xy[extra]) if len(extra) else []
                if table.wkb_type != QgsWkbTypes.Type.Point:
                    added = [(point.coerceToType(table.wkb_type) or [QgsGeometry()])[0] for point in added]
                [shapes] = take([as_wkb(table.geometries)], rows, b"")
                layer.geometries = PackedGeometries(shapes + as_wkb(added))
        if layer.geometries is None and self.is_placed:
            return replace(
                layer, geometries=point_geometries(self.xy[points]), wkb_type=QgsWkbTypes.Type.Point, crs=self.crs
            )
        return layer

    def line_layer(
        self, columns: Sequence[Column], style: Style | None = None, replaced: Collection[str] = ()
    ) -> OutputLayer:
        """Make a layer of the lines with `from_id`, `to_id` and these columns. A bare table is drawn straight."""
        start, end = self.row_ends
        if self.network.pieces:
            columns = [column.taken(np.arange(len(start))) for column in columns]
        columns = [*self.end_columns(start, end), *columns]
        if wanted.DH in self.fields:
            columns.append(self._line_unit_column())
            replaced = [*replaced, LINE_UNIT_FIELD]
        own = self._own(columns, {"from_id": wanted.FROM, "to_id": wanted.TO})
        layer = extended_layer(self.lines, columns, style, [*replaced, *own])
        if layer.geometries is None and self.is_placed:
            drawn = segment_geometries(self.xy[start], self.xy[end])
            layer = replace(layer, geometries=drawn, wkb_type=QgsWkbTypes.Type.LineString, crs=self.crs)
            if not self.lines.field_named(SCHEMATIC_FIELD) and self.schematic:
                layer.columns = [*columns, *schematic_column(len(start), True)]
        return layer

    def pair_layer(
        self, start: Array, end: Array, columns: Sequence[Column], style: Style | None = None
    ) -> OutputLayer:
        """Draw straight lines between any pairs of benchmarks, with `from_id`, `to_id` and these columns."""
        columns = [*self.end_columns(start, end), *columns, *self.unit_columns(columns)]
        if not self.is_placed:
            return OutputLayer(columns)
        drawn = segment_geometries(self.xy[start], self.xy[end])
        return OutputLayer(columns, drawn, QgsWkbTypes.Type.LineString, self.crs, style)

    def point_layer(self, points: Array, columns: Sequence[Column], style: Style | None = None) -> OutputLayer:
        """Make a layer of any benchmarks, which may repeat, with `id` and these columns, which go by `points`."""
        columns = [Column("id", tr("Benchmark"), self.names[points], str), *columns, *self.unit_columns(columns)]
        if self.network.pieces:
            marks = np.flatnonzero(~self.network.is_setup[points])
            columns = [column.taken(marks) for column in columns]
            points = points[marks]
        if not self.is_placed:
            return OutputLayer(columns)
        return OutputLayer(columns, point_geometries(self.xy[points]), QgsWkbTypes.Type.Point, self.crs, style)

    def height_column(self, name: str, title: str, metres: Array) -> Column:
        """Make a column in the benchmarks' unit, or in the lines' unit if its name begins with dh."""
        unit = self.line_unit if name.startswith("dh") else self.unit
        return Column(name, f"{title} ({unit.symbol})", metres / unit.metres, decimals=5)

    def unit_columns(self, columns: Sequence[Column]) -> list[Column]:
        """Make `dh_unit` or `h_unit` for a new layer, if any of its columns holds heights or their differences."""
        stems = {column.name.partition("_")[0] for column in columns if not column.name.endswith("_mm")}
        count = len(columns[0].values) if columns else 0
        if "dh" in stems:
            return [Column(LINE_UNIT_FIELD, tr("Unit of heights"), [self.line_unit.symbol] * count, str)]
        return [height_unit_column(self.unit, count)] if stems & {"h", "height"} else []

    def _line_unit_column(self) -> Column:
        """Make the column `dh_unit`, in which a disabled line keeps any other unit that it states."""
        field = self.lines.field_named(LINE_UNIT_FIELD)
        stated = self.lines.names(field) if field else [""] * len(self.lines)
        symbol = self.line_unit.symbol
        return Column(LINE_UNIT_FIELD, tr("Unit of heights"), [word or symbol for word in stated], str)

    def end_columns(self, start: Array, end: Array) -> list[Column]:
        return [Column("from_id", tr("From"), self.names[start], str), Column("to_id", tr("To"), self.names[end], str)]

    def _own(self, columns: Sequence[Column], sources: Mapping[str, Wanted]) -> list[str]:
        """List the input's fields that a new column of the same name only restates."""
        own = []
        for column in columns:
            table = self.lines if column.name in ("from_id", "to_id") else self.benchmarks
            if column.name in sources and table is not None and (field := table.field_named(column.name)):
                restated = self.fields.get(sources[column.name]) == field
                if restated or table.names(field) == list(column.values[: len(table)]):
                    own.append(field)
        return own
