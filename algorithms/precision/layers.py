"""The layers that plumbline:precision writes."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ...core.adjustment.result import Adjustment, Flag
from ...core.arrays import Array
from ...core.network.network import Role
from ...core.pipeline.result import Result
from ...core.precision.criteria import CLASS_WORDS, AccuracyClasses, DatumCase
from ...core.units import MM
from ...layers.network.network_data import NetworkData
from ...layers.results.adjusted import AdjustedLayers
from ...layers.symbols import role_rules, rule, set_labels, set_rules, stroke
from ...layers.table import LayerTable
from ...layers.translation import say, tr
from ...layers.writing.output_layer import Column, OutputLayer, extended_layer
from ...report.adjustment_tables import FLAGS
from ...report.design import DROPPABLE, PROPOSED
from ...report.drawing.palette import BAD, FAINT, GOOD, RAMP, WARNING, SizeClass, size_classes
from ...report.precision import CLASS_NAMES, BenchmarkPairs


class CentredLayers(AdjustedLayers):
    """An adjustment's layers, whose benchmarks also say whether they belong to the centroid."""

    def __init__(self, result: Result[NetworkData], shown: Adjustment, centroid: Array) -> None:
        super().__init__(result, shown)
        self._centroid = centroid

    def _benchmark_columns(self) -> list[Column]:
        return [*super()._benchmark_columns(), Column("centroid", tr("Centroid"), self._centroid, bool)]


def pair_layer(data: NetworkData, result: Adjustment, pairs: BenchmarkPairs, table: LayerTable | None) -> OutputLayer:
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


PLANNED_LABEL = "concat(\"id\", '\\n±' || format_number(\"sig_h_mm\", 1, 'en') || ' mm')"

#: More pairs than this are not labelled.
_MOST_LABELS = 200


def _size_rules(field: str, sizes: Sequence[SizeClass], width: float) -> list[Any]:
    return [
        rule(size.label, f'"{field}" >= {size.low!r} AND "{field}" < {size.high!r}', stroke(size.colour, width))
        for size in sizes
    ]


def style_pairs(layer: Any, sizes: Sequence[SizeClass], count: int) -> None:
    few = count <= _MOST_LABELS
    unknown = rule(tr("No value"), '"sig_rel_mm" IS NULL', stroke(FAINT, 0.35, "dash"))
    set_rules(layer, [*_size_rules("sig_rel_mm", sizes, 0.5 if few else 0.2), unknown])
    set_labels(layer, "'±' || format_number(\"sig_rel_mm\", 1, 'en')", along_line=True)
    layer.setLabelsEnabled(few)


def style_classes(layer: Any) -> None:
    rules = [
        rule(say(name), f"\"fgcs\" = '{word}'", stroke(colour, 0.7))
        for word, name, colour in zip(CLASS_WORDS, CLASS_NAMES, (*RAMP, WARNING, BAD))
    ]
    set_rules(layer, [*rules, rule(tr("No value"), '"fgcs" IS NULL', stroke(FAINT, 0.35, "dash"))])


def style_planned_lines(layer: Any, sizes: Sequence[SizeClass], any_droppable: bool, any_disabled: bool) -> None:
    """Unchecked lines are the boldest."""
    rules = [rule(say(DROPPABLE), '"droppable"', stroke(WARNING, 2.0))] if any_droppable else []
    rules += _size_rules("mdb_mm", sizes, 0.6)
    rules.append(rule(say(FLAGS[Flag.UNCHECKED]), "\"flag\" = 'unchecked'", stroke(BAD, 1.2)))
    if any_disabled:
        rules.append(rule(say(FLAGS[Flag.DISABLED]), "\"flag\" = 'disabled'", stroke(FAINT, 0.35, "dash")))
    set_rules(layer, rules)


def style_proposed_lines(layer: Any) -> None:
    set_rules(layer, [rule(say(PROPOSED), "", stroke(GOOD, 0.9, "dash"))])
    set_labels(layer, "'#' || \"step\"", along_line=True)
