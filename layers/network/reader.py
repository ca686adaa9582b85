"""From a layer of lines and a layer of benchmarks to a validated network, with the help of their geometry."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...core.arrays import Array
from ...core.messages import InputError, Message
from ...core.options import Options
from ...core.progress import Progress, silent
from ...core.tables.columns import Columns
from ...core.tables.lines import Ends
from ...core.tables.network import NetworkTables, ReadSettings, read_network
from ...core.tables.table import Table
from ..geometry import LINE, measure_lengths, positions, segment_geometries
from ..table import LayerTable
from .correction_inputs import edited_inputs
from .network_data import NetworkData
from .snapping import LineEnds


def read_layers(
    lines: LayerTable,
    benchmarks: LayerTable | None,
    settings: ReadSettings,
    options: Options | None = None,
    covariance: Table | None = None,
    progress: Progress = silent,
    transform_context: QgsCoordinateTransformContext | None = None,
) -> NetworkData:
    """Read a network as `read_network` does, snapping ends and measuring lengths where the columns lack them."""
    geometry = _LayerGeometry(lines, benchmarks, transform_context or QgsCoordinateTransformContext())
    data = geometry.placed(read_network(lines, benchmarks, settings, options, covariance, progress, geometry))
    problems, warnings = edited_inputs(data)
    if problems:
        raise InputError(problems)
    return replace(data, warnings=(*warnings, *data.warnings))


@dataclass(frozen=True)
class _LayerGeometry:
    """The `Geometry` of two layers."""

    lines: LayerTable
    points: LayerTable | None
    context: QgsCoordinateTransformContext

    def placed(self, tables: NetworkTables) -> NetworkData:
        members = {member.name: getattr(tables, member.name) for member in fields(tables)}
        return NetworkData(**members, transform_context=self.context)

    @property
    def can_snap(self) -> bool:
        return bool(self.points and self.points.geometries and self.lines.is_of(LINE))

    def undrawn(self) -> Array | bool:
        return np.array([shape.isEmpty() for shape in self.lines.geometries]) if self.lines.geometries else True

    def snap(self, lines: Columns, ids: list[str], enabled: Array, tolerance: float) -> Ends:
        points = self.points or self.lines
        ends = LineEnds(self.lines, points.crs, self.context, tolerance)
        ends.snap(positions(points), ids)
        lines.problems += ends.misses(enabled) + ends.doubts(enabled)
        lines.faulty |= enabled & ends.rows_of(ends.names == "")
        lines.notes.append(ends.note())
        return ends.columns()

    def lengths(self, tables: NetworkTables, progress: Progress) -> tuple[Array, Message] | None:
        data = self.placed(tables)
        network, table = data.network, data.lines
        is_drawn = table.is_of(LINE)
        crs = table.crs if is_drawn else data.crs
        if data.schematic or not crs.isValid() or not (is_drawn or data.is_placed):
            return None
        if is_drawn:
            shapes = table.geometries or []
            note = Message("There is no length column, so lengths were measured from the lines' geometry.")
        else:
            shapes = segment_geometries(*(data.xy[ends] for ends in data.row_ends))
            note = Message("There is no length column, so lengths were measured straight between the benchmarks.")
        lengths = measure_lengths(shapes, crs, data.transform_context, progress)
        return np.asarray(lengths[network.source] * network.portion), note
