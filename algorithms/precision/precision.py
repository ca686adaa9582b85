"""plumbline:precision"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputString, QgsProcessingParameterExpression

from ...core import Adjustment, InputError, Message
from ...core.arrays import Array, sum_by
from ...core.messages import Setting, listing
from ...core.options import NEEDS_SIGMA0
from ...core.pipeline.compute import compute
from ...core.precision.criteria import (
    accuracy_classes,
    all_pairs,
    compare_datums,
    criteria,
    free_network,
    height_covariance,
    internal_sigmas,
    joined_pairs,
    sigmas_by_datum,
)
from ...core.settings.settings import Estimator
from ...core.tables.network import listed_pairs
from ...core.text.parsing import parse_name
from ...core.units import MM
from ...layers.network.network_data import NetworkData
from ...layers.results.papers import sketch_places
from ...layers.table import LayerTable
from ...layers.translation import tr
from ...report.document import Block
from ...report.precision import BenchmarkPairs, PrecisionStudy, precision_blocks
from ...report.result import model_facts
from ..base.algorithm import PlumblineAlgorithm
from ..base.invocation import Invocation
from ..base.parameters import (
    GRAVITY_SOURCES,
    add_job_details,
    add_network_layers,
    add_reading_parameters,
    add_tolerance,
)
from ..base.reports import REPORTS, add_report, add_report_outputs
from ..base.selection import chosen_benchmarks
from .layers import CentredLayers, class_layer, control_layer, covariance_layer, datum_layer, pair_layer


class Precision(PlumblineAlgorithm):
    NAME = "precision"
    GROUP = "analysis"
    TITLE = Message("Analyse precision")
    ABOUT = (
        Message("Gives external, internal and relative standard deviations, and compares them across datums."),
        Message(
            "The relative σ of two benchmarks is that of their height difference, whether a line joins them or "
            "not. If you name no pairs, those that the lines join are taken."
        ),
    )

    def declare(self) -> None:
        add_network_layers(self)
        self.add_settings("DATUM", "WEIGHTING", "SIGMA0")
        self._add_expression(
            "CENTROID",
            tr("Centroid of these benchmarks"),
            tr("An expression, such as role = 'new'. Internal σ refers to their mean height. By default all."),
        )
        self.add_source("PAIRS", tr("Pairs"), tr("A table with from and to."), optional=True)
        self._add_expression(
            "PAIRS_AMONG",
            tr("Pairs among these benchmarks"),
            tr("An expression, such as is_selected(). Each is paired with each."),
        )
        self.add_text("PAIRS_FROM", tr("Pairs from this benchmark"), tr("A name. It is paired with all the others."))
        self._add_expression(
            "COVARIANCE_OF",
            tr("Covariance of these benchmarks"),
            tr("An expression. It chooses the benchmarks of the covariance and control outputs. By default all."),
            advanced=True,
        )
        self.add_settings("SIGMA_SCALE", "CONFIDENCE", "BLUNDERS", "ALPHA", "ALLOW_FREE_PARTS", advanced=True)
        self.add_settings("CONTROL_COVARIANCE", "POWER", "ERROR_MODEL", "VARIANCE_COMPONENTS", advanced=True)
        self.add_settings("CORRELATION_LENGTH", advanced=True)
        self.add_settings("GEOPOTENTIAL", *GRAVITY_SOURCES, advanced=True)
        add_tolerance(self, advanced=True)
        add_job_details(self)
        add_reading_parameters(self)

        add = self.add_layer_output
        add("OUTPUT_BENCHMARKS", tr("Precision of benchmarks"), tr("Heights, and their standard deviations in mm."))
        add("OUTPUT_PAIRS", tr("Relative precision"), tr("A straight line for each pair, with its relative σ in mm."))
        add_report_outputs(self, text=True)
        add("OUTPUT_LINES", tr("FGCS accuracy classes"), tr("The class that each line achieves."), False)
        add("OUTPUT_DATUMS", tr("Datums compared"), tr("The network's precision under each datum."), False)
        add("OUTPUT_COVARIANCE", tr("Covariance"), tr("For the next adjustment's covariance of the control."), False)
        add("OUTPUT_CONTROL", tr("Control"), tr("For the next adjustment's benchmarks."), False)
        self.add_verdict_output()
        self.add_number_output("TRACE", tr("Trace of Q"))
        self.add_number_output("SIGMA_N", tr("σN, external"))
        self.add_number_output("SIGMA_N_INTERNAL", tr("σN, internal"))
        self.add_number_output("SIGMA_W", "σW")
        self.add_number_output("LOG_DET", "ln det Q")
        self.add_number_output("GEOMETRIC_MEAN", tr("Geometric mean of the eigenvalues"))
        self.add_number_output("S0", tr("Standard deviation of unit weight, s0"))
        self.add_number_output("DOF", tr("Degrees of freedom"))
        self.add_number_output("FGCS_B", tr("Largest b (mm/√km)"))
        self.addOutput(QgsProcessingOutputString("FGCS_CLASS", tr("FGCS class")))

    def _add_expression(self, name: str, label: str, help: str, advanced: bool = False) -> None:
        self.add(QgsProcessingParameterExpression(name, label, None, "BENCHMARKS", True), help, advanced)

    def work(self, call: Invocation) -> dict[str, Any]:
        if call.settings.estimator is not Estimator.LEVELING:
            raise InputError(
                Message(
                    "This analysis is for leveling alone. Give a settings file in which {model} is 0.",
                    model=Setting("MODEL"),
                )
            )
        computed = compute(call.observe(call.stage(0.0, 0.45), lengths=None), call.settings, call.stage(0.45, 0.55))
        data, result = computed.tables, computed.adjustment
        centroid = _choose(call, data, result, "CENTROID")
        if centroid is not None:
            result = _about(call, result, centroid)
        table = call.table("PAIRS")
        pairs = _pairs(call, data, result, table)
        _add_control(call, data, result)
        free = free_network(result, call.stage(0.8, 0.9))
        found, classes = criteria(result, centroid), accuracy_classes(free)
        compared = call.wants("OUTPUT_DATUMS", *REPORTS)
        datums = compare_datums(result, free, centroid, call.stage(0.9, 0.95)) if compared else []
        study = PrecisionStudy(
            result, result.is_reached if centroid is None else centroid, found, pairs, classes, datums
        )
        verdict = call.logged(computed).verdict

        call.add_layer("OUTPUT_BENCHMARKS", CentredLayers(computed, result, study.centroid).benchmarks)
        call.add_layer("OUTPUT_PAIRS", lambda: pair_layer(data, result, pairs, table))
        call.add_layer("OUTPUT_LINES", lambda: class_layer(data, classes))
        call.add_layer("OUTPUT_DATUMS", lambda: datum_layer(datums))

        def blocks() -> list[Block]:
            by_datum = sigmas_by_datum(result, free, study.centroid, call.stage(0.95, 1.0))
            sketch = sketch_places(data, call.check_cancelled)
            return precision_blocks(study, by_datum, verdict, data.unit, sketch, model_facts(call.settings))

        add_report(call, data.unit, Message("Precision of a leveling network"), blocks, computed.notes)
        return {
            "VERDICT": verdict.value.word,
            "TRACE": found.trace,
            "SIGMA_N": found.sigma_n / MM,
            "SIGMA_N_INTERNAL": found.internal_sigma_n / MM,
            "SIGMA_W": found.sigma_w / MM,
            "LOG_DET": found.log_determinant,
            "GEOMETRIC_MEAN": found.geometric_mean,
            "S0": found.s0 / MM,
            "DOF": found.dof,
            "FGCS_B": None if classes.worst is None else classes.b[classes.worst],
            "FGCS_CLASS": None if classes.worst is None else classes.words[classes.worst],
        }


def _choose(call: Invocation, data: NetworkData, result: Adjustment, name: str) -> Array | None:
    """The mask of an expression's benchmarks that the lines reach; None if there is no expression."""
    chosen = chosen_benchmarks(call, data, name)
    if chosen is None:
        return None
    chosen &= result.is_reached
    if not chosen.any():
        raise InputError(
            Message("{name} chooses no benchmark that a line reaches. Check the expression.", name=Setting(name))
        )
    call.info(Message("{name} chooses: {names}.", name=Setting(name), names=data.network.list_benchmarks(chosen)))
    return chosen


def _about(call: Invocation, result: Adjustment, centroid: Array) -> Adjustment:
    """The result with its internal sigmas about this centroid."""
    internal, part = internal_sigmas(result, centroid), result.benchmarks.component
    if (apart := result.is_reached & ~np.isin(part, part[centroid])).any():
        call.warn(
            Message(
                "No line connects these benchmarks to the centroid, so they get no internal σ: {names}.",
                names=result.network.list_benchmarks(apart),
            )
        )
    points = replace(result.benchmarks, internal_sigma=internal, internal_interval=internal * result.coverage_factor)
    return replace(result, benchmarks=points)


def _pairs(call: Invocation, data: NetworkData, result: Adjustment, table: LayerTable | None) -> BenchmarkPairs:
    network = data.network
    asked = [] if table is None else [listed_pairs(table, data.network.index)]
    if (among := _choose(call, data, result, "PAIRS_AMONG")) is not None:
        if among.sum() < 2:
            raise InputError(
                Message("{name} chooses only one benchmark. Choose at least two.", name=Setting("PAIRS_AMONG"))
            )
        asked.append(all_pairs(np.flatnonzero(among)))
    if name := parse_name(call.text("PAIRS_FROM")):
        origin = network.positions([name])
        others = np.setdiff1d(np.flatnonzero(result.is_reached), origin)
        asked.append((np.repeat(origin, len(others)), others))
    if not asked:
        asked.append(joined_pairs(result))
    start, end = map(np.concatenate, zip(*asked))
    dh = result.height_differences(start, end)
    if len(apart := np.flatnonzero(np.isnan(dh))):
        names = (f"{network.names[start[pair]]} – {network.names[end[pair]]}" for pair in apart)
        call.warn(
            Message("Nothing relates these pairs, so they get no result: {pairs}.", pairs=listing(names, len(apart)))
        )
    return BenchmarkPairs(start, end, dh, result.difference_sigmas(start, end, call.stage(0.55, 0.7)))


def _add_control(call: Invocation, data: NetworkData, result: Adjustment) -> None:
    """The outputs that make this adjustment the control of the next."""
    chosen = _choose(call, data, result, "COVARIANCE_OF")
    if not call.wants("OUTPUT_COVARIANCE", "OUTPUT_CONTROL"):
        if chosen is not None:
            call.warn(
                Message(
                    "{name} has no effect. Ask for the covariance under the advanced outputs.",
                    name=Setting("COVARIANCE_OF"),
                )
            )
        return
    if np.isnan(result.scale):
        raise InputError(NEEDS_SIGMA0)
    points = np.flatnonzero(result.is_reached if chosen is None else chosen)
    call.add_layer("OUTPUT_CONTROL", lambda: control_layer(data, result, points))
    if not call.wants("OUTPUT_COVARIANCE"):
        return
    exact = result.benchmarks.sigma[points] == 0
    if exact.any():
        names = data.network.list_benchmarks(points[exact])
        call.info(Message("These benchmarks are held, and so are left out of the covariance: {names}.", names=names))
    points = points[~exact]
    if (sum_by(result.benchmarks.component[points], result.datum_weight[points], 1) > 1 - 1e-9).any():
        call.warn(
            Message(
                "The covariance includes a free network's whole datum, so it is singular. To use it as control, leave "
                "one datum benchmark out."
            )
        )
    covariance = height_covariance(result, points, call.stage(0.7, 0.8))
    call.add_layer("OUTPUT_COVARIANCE", lambda: covariance_layer(data, points, covariance))
