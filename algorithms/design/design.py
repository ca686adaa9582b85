"""plumbline:design, and its layers."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...core import Message, SigmaScale
from ...core.adjustment.result import FLAG_WORDS, Flag
from ...core.arrays import Array
from ...core.design.plan import Design, Goal, design
from ...core.messages import Text
from ...core.network.network import ROLE_WORDS, Role
from ...core.network.warnings import review_network
from ...core.pipeline.observations import options_for
from ...core.units import KM, MM
from ...layers.geometry import LINE
from ...layers.network.network_data import NetworkData
from ...layers.results.papers import sketch_places
from ...layers.results.styles import style_benchmarks
from ...layers.table import LayerTable
from ...layers.translation import tr
from ...layers.writing.output_layer import Column, OutputLayer, extended_layer
from ...report.design import blunder_classes, design_blocks, design_verdict
from ...report.document import Block
from ...report.drawing.network_map import result_scale
from ..base.algorithm import PlumblineAlgorithm
from ..base.invocation import Invocation
from ..base.parameters import add_job_details, add_reading_parameters
from ..base.reports import add_report, add_report_outputs
from ..precision.layers import PLANNED_LABEL, style_planned_lines, style_proposed_lines
from .drawn_lines import load_plan, near_misses, nearby_candidates, read_candidates


class DesignNetwork(PlumblineAlgorithm):
    NAME = "design"
    GROUP = "analysis"
    TITLE = Message("Design leveling network")
    ABOUT = (
        Message("Predicts a network's precision and reliability before it is measured."),
        Message(
            "Draw the lines and enter the expected sigma. With a target or a budget, it proposes the lines that "
            "gain most precision per km. If the target is met, it marks the lines that can be dropped."
        ),
    )

    def declare(self) -> None:
        self.add_source(
            "LINES", tr("Lines"), tr("The planned lines. They need no attributes: lines join where their ends meet.")
        )
        self.add_source(
            "BENCHMARKS",
            tr("Benchmarks"),
            tr("Points whose role marks the control; heights are not needed. Without control, σ is to the centroid."),
            optional=True,
        )
        self.add_settings("SIGMA0")
        self.add_switch(
            "BOTH_WAYS", tr("Lines are leveled both ways"), tr("The mean of two runs has twice the weight.")
        )
        self.add_number(
            "TARGET", tr("Target σ (mm)"), tr("The largest σ to the datum that a benchmark may have."), low=0
        )
        self.add_number("BUDGET", tr("Budget (km)"), tr("The most that may be added, one way. 0 adds nothing."), low=0)
        self.add_source(
            "CANDIDATES",
            tr("Candidate lines"),
            tr("Lines that could be added. By default, straight lines between nearby benchmarks, and repeats."),
            optional=True,
        )
        self.add_number(
            "MIN_REDUNDANCY",
            tr("Least redundancy to keep"),
            tr("Dropping lines may lower no line's redundancy number below this. With 0 it only has to stay checked."),
            0.0,
            0,
            1,
            advanced=True,
        )
        self.add_settings("DATUM", "WEIGHTING", "CONFIDENCE", "ALPHA", "TEST_POWER", "ALLOW_FREE_PARTS", advanced=True)
        self.add_settings("CONTROL_COVARIANCE", "POWER", "ERROR_MODEL", "CORRELATION_LENGTH", advanced=True)
        add_job_details(self)
        add_reading_parameters(self)

        add = self.add_layer_output
        add("OUTPUT_BENCHMARKS", tr("Planned benchmarks"), tr("Predicted σ in mm, with the proposed lines."))
        add("OUTPUT_LINES", tr("Planned lines"), tr("Redundancy numbers, and detectable blunders in mm."))
        add("OUTPUT_PROPOSED", tr("Proposed lines"), tr("The lines to add, in order."))
        add_report_outputs(self, text=True)
        self.add_number_output("MAX_SIGMA", tr("Largest σ"))
        self.add_number_output("RMS_SIGMA", tr("Root mean square σ to the datum (mm)"))
        self.add_number_output("DOF", tr("Degrees of freedom"))
        self.add_number_output("UNCHECKED_COUNT", tr("Number of unchecked lines"))
        self.add_number_output("PROPOSED_KM", tr("Proposed length (km)"))
        self.add_number_output("DROPPABLE_KM", tr("Length that can be dropped (km)"))
        self.add_boolean_output("TARGET_MET", tr("The target is met"))

    def work(self, call: Invocation) -> dict[str, Any]:
        call.settings = call.settings.changed(SIGMA_SCALE=SigmaScale.A_PRIORI, BLUNDERS=None, VARIANCE_COMPONENTS=None)
        target, budget = call.optional_number("TARGET"), call.optional_number("BUDGET")
        goal = Goal(target and target * MM, budget and budget * KM, call.number("MIN_REDUNDANCY"))
        table = call.table("CANDIDATES")
        proposing = budget != 0 and bool(target or budget or table is not None)
        data = load_plan(call, call.stage(0.0, 0.2), needs_lengths=proposing or bool(target))
        options = options_for(data, call.settings)
        runs = 2.0 if call.switch("BOTH_WAYS") else 1.0
        network = data.network.changed(runs=np.maximum(data.network.runs, runs))
        call.warn(*near_misses(data))

        candidates, rows, notes = None, np.zeros(0, np.intp), list[Message]()
        if proposing and table is not None:
            candidates, rows, notes = read_candidates(call, table, data)
        elif proposing:
            candidates, notes = nearby_candidates(call, data)
        call.info(*notes)
        plan = design(network, options, goal, candidates and replace(candidates, runs=runs), call.stage(0.25, 0.95))
        call.warn(*plan.warnings, *review_network(plan.result.network), *_separate_parts(plan))
        warnings = list(call.warnings)
        verdict = design_verdict(plan, len(warnings))
        (call.warn if plan.target_met is False else call.info)(verdict.headline)
        call.info(*verdict.details)

        call.add_layer("OUTPUT_BENCHMARKS", lambda: benchmark_layer(data, plan))
        call.add_layer("OUTPUT_LINES", lambda: line_layer(data, plan))
        call.add_layer("OUTPUT_PROPOSED", lambda: proposed_layer(data, plan, table, rows))

        def blocks() -> list[Block]:
            return design_blocks(plan, sketch_places(data, call.check_cancelled), warnings, _settings(goal, runs))

        add_report(call, data.unit, Message("Design of a leveling network"), blocks, [*data.notes, *notes])
        return {
            "MAX_SIGMA": plan.result.benchmarks.sigma[plan.result.is_reached].max() / MM,
            "RMS_SIGMA": plan.result.rms_sigma / MM,
            "DOF": plan.result.dof,
            "UNCHECKED_COUNT": np.count_nonzero(plan.rows.flag == Flag.UNCHECKED),
            "PROPOSED_KM": plan.length_of(plan.added) / KM,
            "DROPPABLE_KM": plan.length_of(plan.droppable) / KM,
            "TARGET_MET": plan.target_met,
        }


def _separate_parts(plan: Design) -> list[Message]:
    if plan.result.component_count < 2 or not plan.result.in_free_component.any():
        return []
    return [
        Message(
            "The lines form {count} separate parts, whose heights are not related. If they should meet, move their "
            "ends or raise the snapping tolerance.",
            count=plan.result.component_count,
        )
    ]


def _settings(goal: Goal, runs: float) -> list[tuple[Text, Text]]:
    facts: list[tuple[Text, Text]] = [(Message("Runs of each line"), f"{runs:g}")]
    if goal.target:
        facts.append((Message("Target σ (mm)"), f"{goal.target / MM:g}"))
        facts.append((Message("Least redundancy to keep"), f"{goal.least_redundancy:g}"))
    if goal.budget is not None:
        facts.append((Message("Budget (km)"), f"{goal.budget / KM:g}"))
    return facts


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
