"""The layers that plumbline:design writes."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ...core.adjustment.result import FLAG_WORDS, Flag
from ...core.arrays import Array
from ...core.design.plan import Design
from ...core.network.network import ROLE_WORDS, Role
from ...core.units import KM, MM
from ...layers.geometry import LINE
from ...layers.network.network_data import NetworkData
from ...layers.results.styles import style_benchmarks
from ...layers.table import LayerTable
from ...layers.translation import tr
from ...layers.writing.output_layer import Column, OutputLayer, extended_layer
from ...report.design import blunder_classes
from ...report.drawing.network_map import result_scale
from ..precision.styles import PLANNED_LABEL, style_planned_lines, style_proposed_lines


def benchmark_layer(data: NetworkData, design: Design) -> OutputLayer:
    result, points = design.result, design.result.benchmarks
    sigmas = {
        "sig_h_mm": (tr("σ to the datum (mm)"), points.sigma),
        "sig_int_mm": (tr("Internal σ (mm)"), points.internal_sigma),
        "ci_mm": (tr("Confidence interval (mm)"), points.interval),
        "ci_int_mm": (tr("Internal confidence interval (mm)"), points.internal_interval),
        "sig_was_mm": (tr("σ without the proposed lines"), np.where(points.component > 0, design.drawn_sigma, np.nan)),
    }
    columns = [
        Column("role", tr("Role"), np.array(ROLE_WORDS, object)[points.role], str),
        *(Column(name, title, metres / MM) for name, (title, metres) in sigmas.items()),
        Column("component", tr("Connected part"), np.where(points.component > 0, points.component, np.nan), int),
    ]
    style = partial(
        style_benchmarks,
        scale=result_scale(result, data.plane_xy),
        confidence=result.options.confidence,
        roles=[Role(role) for role in np.unique(points.role)],
        label=PLANNED_LABEL,
    )
    return data.benchmark_layer(columns, style)


def _predicted(design: Design, chosen: Array) -> list[Column]:
    lines = design.rows
    return [
        Column("sig_obs_mm", tr("σ observed (mm)"), lines.sigma_observed[chosen] / MM),
        Column("sig_adj_mm", tr("σ adjusted (mm)"), lines.sigma_adjusted[chosen] / MM),
        Column("redundancy", tr("Redundancy"), lines.redundancy[chosen], decimals=3),
        Column("mdb_mm", tr("Minimal detectable blunder (mm)"), lines.mdb[chosen] / MM),
        Column("effect_mm", tr("Its largest effect on a height (mm)"), lines.effect[chosen] / MM),
        Column("flag", tr("Flag"), np.array(FLAG_WORDS, object)[lines.flag[chosen]], str),
    ]


def line_layer(data: NetworkData, design: Design) -> OutputLayer:
    """The length is `route_km`, so that a line which is redrawn in this layer is measured again."""
    planned = np.arange(design.planned_count)
    columns = [
        Column("route_km", tr("Length (km)"), design.lengths[planned] / KM, decimals=3),
        *_predicted(design, planned),
        Column("droppable", tr("Can be dropped"), np.isin(planned, design.droppable), bool),
    ]
    style = partial(
        style_planned_lines,
        sizes=blunder_classes(design),
        any_droppable=bool(len(design.droppable)),
        any_disabled=bool((design.rows.flag[planned] == Flag.DISABLED).any()),
    )
    return data.line_layer(columns, style)


def proposed_layer(data: NetworkData, design: Design, table: LayerTable | None, rows: Array) -> OutputLayer:
    """`rows` says which row of `table` each candidate is. They keep their attributes and their route."""
    network, added = design.result.network, design.added
    metres, largest, rms = design.curve[1:].T
    columns = [
        Column("step", tr("Step"), np.arange(1, len(added) + 1), int),
        Column("length_km", tr("Length (km)"), network.length[added] / KM, decimals=3),
        Column("total_km", tr("Added so far (km)"), metres / KM, decimals=3),
        Column("max_mm", tr("Largest σ"), largest / MM),
        Column("rms_mm", tr("Root mean square σ"), rms / MM),
        *_predicted(design, added),
    ]
    layer = data.pair_layer(network.start[added], network.end[added], columns, style_proposed_lines)
    if table is None:
        return layer
    taken = rows[added - design.planned_count].tolist()
    own = extended_layer(table, layer.columns, style_proposed_lines, ("from_id", "to_id", "length_km"))
    own.kept_rows = [table.rows[row] for row in taken]
    if table.geometries is not None and table.is_of(LINE):
        return replace(own, geometries=[table.geometries[row] for row in taken])
    return replace(own, geometries=layer.geometries, wkb_type=layer.wkb_type, crs=layer.crs)
