"""plumbline:evaluatecontrol, and its layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...core.control.scenarios import FGCS_CLASSES, Scenario, compare_scenarios, paper_cases, with_equivalent_lengths
from ...core.control.suspects import ControlCheck, check_control
from ...core.messages import InputError, Message
from ...core.network.network import ROLE_WORDS, Role
from ...core.options import Blunders, Datum
from ...core.pipeline.compute import lines_alone
from ...core.pipeline.corrections import correct
from ...core.pipeline.observations import options_for
from ...core.solver.model import control_problems
from ...core.tables import columns as wanted
from ...core.units import KM, MM
from ...core.verdict.control import judge_control
from ...core.verdict.misclosures import check_against
from ...core.verdict.verdict import Value
from ...layers.network.network_data import NetworkData
from ...layers.results.papers import sketch_places
from ...layers.translation import tr
from ...layers.writing.output_layer import Column, OutputLayer
from ...report.control import control_report, paper_case_blocks
from ...report.document import Block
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
from ..base.reports import add_report, add_report_outputs
from .checkloops import style_control, style_roles


class EvaluateControl(PlumblineAlgorithm):
    NAME = "evaluatecontrol"
    GROUP = "adjustment"
    TITLE = Message("Evaluate control")
    ABOUT = (
        Message("Names the control benchmarks that disagree with the rest, and says which to hold."),
        Message(
            "It follows Seedahmed's steps: the free network, each benchmark held alone, all fixed and all "
            "weighted, under each weighting that the data allows. Lines that do not fit are left out, and a "
            "staff's scale is tried before a benchmark is accused."
        ),
    )

    def declare(self) -> None:
        add_network_layers(self)
        self.add_settings("WEIGHTING", "SIGMA0")
        classes = [tr("USA, FGCS 1984, order {order}", order=order) for order in FGCS_CLASSES]
        self.add_choice(
            "FGCS_CLASS",
            tr("Class of the control"),
            tr(
                "Turns a benchmark's sigma_mm into an equivalent distance of (σ / m)² km, where it has no equiv_km. "
                "m is 0.5, 0.7, 1.0, 1.3 or 2.0 mm per √km."
            ),
            [tr("None"), *classes],
            advanced=True,
        )
        self.add_settings("ALPHA", "CONTROL_COVARIANCE", "POWER", "ERROR_MODEL", advanced=True)
        self.add_settings("GEOPOTENTIAL", *GRAVITY_SOURCES, advanced=True)
        add_tolerance(self, advanced=True)
        self.add_switch(
            "PAPER_CASES",
            tr("Report Seedahmed's 13 cases"),
            tr("Adds the chart of the variance components as his paper numbers and gives them."),
            advanced=True,
        )
        add_job_details(self)
        add_reading_parameters(self)

        add = self.add_layer_output
        add("OUTPUT_CONTROL", tr("Evaluated control"), tr("Each known height against the others, in mm."))
        add("OUTPUT_SCENARIOS", tr("Scenarios"), tr("Variance component, and internal and external accuracy in mm."))
        add("OUTPUT_BENCHMARKS", tr("Benchmarks with recommended roles"), tr("Ready for the adjustment."))
        add_report_outputs(self, text=True)
        self.add_verdict_output()
        self.add_boolean_output("PASSED", tr("Something was checked, and nothing failed"))
        self.add_number_output("SUSPECT_COUNT", tr("Number of suspect benchmarks"))
        self.add_number_output("TESTED_COUNT", tr("Number of benchmarks tested"))
        self.add_number_output("FREE_S0", tr("s0 of the free network"))

    def work(self, call: Invocation) -> dict[str, Any]:
        observations = call.observe_for_tests(call.stage(0.0, 0.3), lengths=None)
        data, settings = observations.tables, call.settings
        options = replace(options_for(data, settings), datum=Datum.ROLES, blunders=Blunders.FLAG)
        if chosen := call.choice("FGCS_CLASS"):
            network = with_equivalent_lengths(data.network, list(FGCS_CLASSES.values())[chosen - 1])
            observations = replace(observations, tables=replace(data, network=network))
        corrected = (
            correct(observations, settings)
            if settings["GEOPOTENTIAL"]
            else lines_alone(observations, settings, call.check_cancelled)
        )
        data, network, model = corrected.tables, corrected.tables.network, corrected.geopotential_model()
        call.log(corrected)
        # Geopotential numbers over the mean gravity are metres to within 0.3 %, so misfits need no conversion.
        adjusted = model.network if model else network
        loops = check_against(adjusted, settings.tolerance, call.stage(0.3, 0.35))
        check = replace(check_control(adjusted, options, call.stage(0.35, 0.6), loops), network=network)
        if not len(check.points):
            raise InputError(
                Message("No line reaches a known height. Add benchmarks with a height and the role fixed or weighted.")
            )
        recommended = check.recommended_roles()
        comparison = compare_scenarios(adjusted, options, recommended, call.stage(0.6, 1.0))

        call.warn(*control_problems(network.changed(role=recommended), options))
        call.info(*comparison.notes)
        verdict = call.announce(corrected.weighed(judge_control(check, loops, data.unit)))

        call.add_layer("OUTPUT_BENCHMARKS", lambda: role_layer(data, check))
        call.add_layer("OUTPUT_CONTROL", lambda: control_layer(data, check))
        call.add_layer("OUTPUT_SCENARIOS", lambda: scenario_layer(comparison.scenarios))

        def blocks() -> list[Block]:
            report = control_report(check, verdict, comparison, data.unit, *sketch_places(data, call.check_cancelled))
            if call.switch("PAPER_CASES"):
                report += paper_case_blocks(paper_cases(adjusted, comparison.scenarios))
            return report

        facts = [Message("{setting}: {value}.", setting=label, value=value) for label, value in model_facts(settings)]
        add_report(
            call, data.unit, Message("Evaluation of control"), blocks, [*data.notes, *corrected.facts.notes, *facts]
        )
        return {
            "VERDICT": verdict.value.word,
            "PASSED": verdict.value == Value.PASSED,
            "SUSPECT_COUNT": check.suspect.sum(),
            "TESTED_COUNT": check.tested.sum(),
            "FREE_S0": check.free_s0 / MM,
        }


_WORDS = np.array(ROLE_WORDS, object)


def control_layer(data: NetworkData, check: ControlCheck) -> OutputLayer:
    network, points = check.network, check.points
    columns = [
        Column("role", tr("Role"), _WORDS[network.role[points]], str),
        Column("diff_mm", tr("Difference (mm)"), check.difference / MM),
        Column("sig_mm", "σ (mm)", check.sigma / MM),
        Column("suspect", tr("Suspect"), check.suspect, bool),
        Column("turn", tr("Order of naming"), np.where(check.suspect, check.order, np.nan), int),
        Column("undecided", tr("One of two that disagree"), check.undecided, bool),
        Column("new_role", tr("Recommended role"), _WORDS[check.recommended_roles()[points]], str),
        Column("equiv_km", tr("Equivalent distance (km)"), network.equivalent_length[points] / KM),
    ]
    return data.point_layer(points, columns, style_control)


def role_layer(data: NetworkData, check: ControlCheck) -> OutputLayer:
    """The benchmarks with the recommended roles. What an adjustment needs stands under its usual name."""
    network, roles = check.network, check.recommended_roles()
    columns, replaced = [Column("role", tr("Recommended role"), _WORDS[roles], str)], []
    for key, name, title, values in (
        (
            wanted.HEIGHT,
            "height",
            tr("Given height ({unit})", unit=data.unit.symbol),
            network.height / data.unit.metres,
        ),
        (wanted.HEIGHT_SIGMA, "sigma_mm", "σ (mm)", network.height_sigma / MM),
        (wanted.EQUIV, "equiv_km", tr("Equivalent distance (km)"), network.equivalent_length / KM),
    ):
        in_place = data.fields.get(key, "").casefold() == name
        derived = key is wanted.EQUIV and network is not data.network
        if np.isfinite(values).any() and (derived or not in_place):
            columns.append(Column(name, title, values, decimals=5 if key is wanted.HEIGHT else 2))
            replaced += [name] if in_place else []
    return data.benchmark_layer(columns, partial(style_roles, roles=[Role(one) for one in np.unique(roles)]), replaced)


def scenario_layer(scenarios: Sequence[Scenario]) -> OutputLayer:
    return OutputLayer(
        [
            Column("scenario", tr("Scenario"), [one.holding.name.lower() for one in scenarios], str),
            Column("held", tr("Benchmark"), [one.held or None for one in scenarios], str),
            Column("weighting", tr("Weighting"), [one.weighting.name.lower() for one in scenarios], str),
            Column("dof", tr("Degrees of freedom"), [one.dof for one in scenarios], int),
            Column("s0", "s0", [one.s0 / MM for one in scenarios]),
            Column("var_comp", tr("Variance component"), [one.variance_component for one in scenarios], decimals=9),
            Column("sig_h_mm", tr("Root mean square σ to the datum (mm)"), [one.sigma / MM for one in scenarios]),
            Column("sig_chk_mm", tr("Internal accuracy (mm)"), [one.internal / MM for one in scenarios]),
            Column("rmse_mm", tr("External accuracy (mm)"), [one.external / MM for one in scenarios]),
        ]
    )
