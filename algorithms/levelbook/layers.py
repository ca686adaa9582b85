"""The points and the runs of a level book, as layers."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsVectorLayer, QgsWkbTypes

from ...core.arrays import Array
from ...core.levelbook.closures import Closure
from ...core.levelbook.points import BookPoints, Kind
from ...core.tables.units import HEIGHT_UNIT_FIELD
from ...core.units import KM, MM, Unit
from ...layers.geometry import point_geometries, positions
from ...layers.symbols import marker, rule, set_labels, set_rules
from ...layers.translation import tr
from ...layers.writing.output_layer import Column, OutputLayer, Style
from ...report.drawing.palette import ACCENT, INK, MUTED
from ..files.benchmarks import GivenBenchmarks


def point_layer(points: BookPoints, given: GivenBenchmarks, decimals: int) -> OutputLayer:
    """A plain table, unless the benchmarks' layer places some of the points."""
    unit = given.unit
    columns = [
        Column("id", tr("Point"), points.names, str),
        Column("kind", tr("Kind"), [kind.value for kind in points.kinds], str),
        Column("h_adj", tr("Adjusted height"), points.height / unit.metres, float, decimals),
        Column("sig_h_mm", tr("σ to the datum (mm)"), points.sigma / MM),
        Column(HEIGHT_UNIT_FIELD, tr("Unit of heights"), [unit.symbol] * len(points.names), str),
        Column("assumed", tr("Rests on an assumed height"), points.is_assumed.astype(int), int),
        Column("unchecked", tr("Not checked"), points.is_unchecked.astype(int), int),
    ]
    table = given.table
    if table is None or not table.geometries:
        return OutputLayer(columns)
    xy = places_of(given, points.names)
    return OutputLayer(columns, point_geometries(xy), QgsWkbTypes.Type.Point, table.crs, _point_style(decimals, unit))


def places_of(given: GivenBenchmarks, names: Sequence[str]) -> Array:
    """The position that the layer of benchmarks has for each name, or NaN."""
    table = given.table
    places = dict(zip(given.names, positions(table)[given.rows])) if table is not None and table.geometries else {}
    return np.array([places.get(name, (np.nan, np.nan)) for name in names], float).reshape(-1, 2)


def _point_style(decimals: int, unit: Unit) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        looks = {
            Kind.BENCHMARK: (tr("Benchmark"), marker("square", 2.4, INK)),
            Kind.TURNING: (tr("Turning point"), marker("circle", 1.2, MUTED, MUTED)),
            Kind.SIDE: (tr("Side shot"), marker("circle", 1.8, ACCENT)),
        }
        set_rules(layer, [rule(text, f"\"kind\" = '{kind.value}'", symbol) for kind, (text, symbol) in looks.items()])
        set_labels(layer, f"concat(\"id\", '\\n', format_number(\"h_adj\", {decimals}) || ' {unit.symbol}')")

    return style


def run_layer(closures: Sequence[Closure], files: Sequence[str]) -> OutputLayer:
    def values(name: str) -> np.ndarray:
        return np.array([getattr(closure, name) for closure in closures], float)

    return OutputLayer(
        [
            Column("run", tr("Run"), np.arange(1, len(closures) + 1), int),
            Column("from_id", tr("From"), [closure.start for closure in closures], str),
            Column("to_id", tr("To"), [closure.end for closure in closures], str),
            Column("setups", tr("Set-ups"), values("setups"), int),
            Column("length_km", tr("Length (km)"), values("length") / KM, float, 3),
            Column("closes_on", tr("Closes on"), [closure.closes.value or None for closure in closures], str),
            Column("misclos_mm", tr("Misclosure (mm)"), values("misclosure") / MM),
            Column("limit_mm", tr("Limit (mm)"), values("limit") / MM),
            Column("passed", tr("Passed"), values("passed"), int),
            Column("file", tr("File"), files, str),
        ]
    )
