"""The layers that plumbline:precision writes."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...core.adjustment.result import Adjustment
from ...core.arrays import Array
from ...core.network.network import Role
from ...core.pipeline.result import Result
from ...core.precision.accuracy_classes import AccuracyClasses
from ...core.precision.criteria import DatumCase
from ...core.units import MM
from ...layers.network.network_data import NetworkData
from ...layers.results.adjusted import AdjustedLayers
from ...layers.symbols import role_rules, set_rules
from ...layers.table import LayerTable
from ...layers.translation import say, tr
from ...layers.writing.output_layer import Column, OutputLayer, extended_layer
from ...report.drawing.size_classes import size_classes
from ...report.precision import Pairs
from .styles import style_classes, style_pairs


class CentredLayers(AdjustedLayers):
    """An adjustment's layers, whose benchmarks also say whether they belong to the centroid."""

    def __init__(self, result: Result[NetworkData], shown: Adjustment, centroid: Array) -> None:
        super().__init__(result, shown)
        self._centroid = centroid

    def _benchmark_columns(self) -> list[Column]:
        return [*super()._benchmark_columns(), Column("centroid", tr("Centroid"), self._centroid, bool)]


def pair_layer(data: NetworkData, result: Adjustment, pairs: Pairs, table: LayerTable | None) -> OutputLayer:
    """The first pairs are the rows of `table`, and keep their attributes."""
    columns = [
        data.height_column("dh_adj", tr("Adjusted dh"), pairs.dh),
        Column("sig_rel_mm", tr("Relative σ (mm)"), pairs.sigma / MM),
        Column("ci_rel_mm", tr("Confidence interval (mm)"), pairs.sigma * result.coverage_factor / MM),
    ]
    style = partial(style_pairs, sizes=size_classes(pairs.sigma / MM), count=len(pairs.sigma))
    layer = data.pair_layer(pairs.start, pairs.end, columns, style)
    if table is not None:
        own = extended_layer(table, layer.columns, replaced=("from_id", "to_id"))
        layer.kept_fields, layer.kept_places = own.kept_fields, own.kept_places
        layer.kept_rows = table.rows + [[None] * table.fields.count()] * (len(layer) - len(table))
    return layer


def class_layer(data: NetworkData, classes: AccuracyClasses) -> OutputLayer:
    columns = [
        Column("sig_rel_mm", tr("Relative σ in the free network (mm)"), classes.sigma / MM),
        Column("b_mm", "b (mm/√km)", classes.b),
        Column("fgcs", tr("FGCS class"), classes.words, str),
    ]
    return data.line_layer(columns, style_classes)


def datum_layer(cases: Sequence[DatumCase]) -> OutputLayer:
    def column(name: str, title: str, attribute: str, unit: float = 1.0) -> Column:
        values = np.array([getattr(case.criteria, attribute) for case in cases]) / unit
        return Column(name, title, values, decimals=4)

    return OutputLayer(
        [
            Column("datum", tr("Datum"), [say(case.name) for case in cases], str),
            Column("minimal", tr("Minimal"), [case.minimal for case in cases], bool),
            Column("dof", tr("Degrees of freedom"), [int(case.criteria.dof) for case in cases], int),
            column("pvv", "[pvv]", "pvv", MM**2),
            column("s0", "s0", "s0", MM),
            column("trace", tr("Trace of Q"), "trace"),
            column("sig_n_mm", tr("σN, external"), "sigma_n", MM),
            column("sig_int_mm", tr("σN, internal"), "internal_sigma_n", MM),
            column("log_det", "ln det Q", "log_determinant"),
            column("geom_mean", tr("Geometric mean of the eigenvalues"), "geometric_mean"),
            column("sig_w_mm", "σW", "sigma_w", MM),
        ]
    )


def covariance_layer(data: NetworkData, points: Array, covariance: Array) -> OutputLayer:
    """Each pair once, and each benchmark with itself."""
    first, second = np.triu_indices(len(points))
    return OutputLayer(
        [
            Column("id1", tr("From"), data.names[points[first]], str),
            Column("id2", tr("To"), data.names[points[second]], str),
            Column("cov_mm2", tr("Covariance (mm²)"), covariance[first, second] / MM**2, decimals=4),
        ]
    )


def control_layer(data: NetworkData, result: Adjustment, points: Array) -> OutputLayer:
    """The benchmarks as the next adjustment reads its control."""
    sigma = result.benchmarks.sigma[points]
    columns = [
        data.height_column("height", tr("Adjusted height"), result.benchmarks.height[points]),
        Column("role", tr("Role"), np.where(sigma > 0, Role.WEIGHTED.word, Role.FIXED.word).astype(object), str),
        Column("sigma_mm", tr("σ to the datum (mm)"), np.where(sigma > 0, sigma / MM, np.nan)),
    ]
    roles = Role.FIXED, Role.WEIGHTED
    return data.point_layer(points, columns, lambda layer: set_rules(layer, role_rules(roles=roles)))
