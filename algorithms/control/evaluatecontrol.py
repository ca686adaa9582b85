"""plumbline:evaluatecontrol"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.control.paper_cases import paper_cases
from ...core.control.scenarios import FGCS_CLASSES, compare_scenarios, with_equivalent_lengths
from ...core.control.suspects import check_control
from ...core.messages import InputError, Message
from ...core.options import Blunders, Datum
from ...core.pipeline.compute import lines_alone
from ...core.pipeline.corrections import correct
from ...core.pipeline.observations import options_for
from ...core.solver.model import control_problems
from ...core.units import MM
from ...core.verdict.control import judge_control
from ...core.verdict.misclosures import check_against
from ...core.verdict.verdict import Value
from ...layers.results.papers import sketch_places
from ...layers.translation import tr
from ...report.control import control_report, paper_case_blocks
from ...report.document import Block
from ...report.result import model_facts
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.parameters import (
    GRAVITY_SOURCES,
    add_job_details,
    add_network_layers,
    add_reading_parameters,
    add_tolerance,
)
from ..base.reports import add_report, add_report_outputs
from .layers import control_layer, role_layer, scenario_layer


class EvaluateControl(PlumblineAlgorithm):
    NAME = "evaluatecontrol"
    GROUP = "adjustment"

    def displayName(self) -> str:
        return tr("Evaluate control")

    def about(self) -> list[str]:
        return [
            tr("Names the control benchmarks that disagree with the rest, and says which to hold."),
            tr(
                "It follows Seedahmed's steps: the free network, each benchmark held alone, all fixed and all "
                "weighted, under each weighting that the data allows. Lines that do not fit are left out, and a "
                "staff's scale is tried before a benchmark is accused."
            ),
        ]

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

    def work(self, job: Job) -> dict[str, Any]:
        observations = job.observe_for_tests(job.stage(0.0, 0.3), lengths=None)
        data, settings = observations.tables, job.settings
        options = replace(options_for(data, settings), datum=Datum.ROLES, blunders=Blunders.FLAG)
        if chosen := job.choice("FGCS_CLASS"):
            network = with_equivalent_lengths(data.network, list(FGCS_CLASSES.values())[chosen - 1])
            observations = replace(observations, tables=replace(data, network=network))
        corrected = (
            correct(observations, settings)
            if settings["GEOPOTENTIAL"]
            else lines_alone(observations, settings, job.check_cancelled)
        )
        data, network, model = corrected.tables, corrected.tables.network, corrected.geopotential_model()
        job.log(corrected)
        # Geopotential numbers over the mean gravity are metres to within 0.3 %, so misfits need no conversion.
        adjusted = model.network if model else network
        loops = check_against(adjusted, settings.tolerance, job.stage(0.3, 0.35))
        check = replace(check_control(adjusted, options, job.stage(0.35, 0.6), loops), network=network)
        if not len(check.points):
            raise InputError(
                Message("No line reaches a known height. Add benchmarks with a height and the role fixed or weighted.")
            )
        recommended = check.recommended_roles()
        comparison = compare_scenarios(adjusted, options, recommended, job.stage(0.6, 1.0))

        job.warn(*control_problems(network.changed(role=recommended), options))
        job.info(*comparison.notes)
        verdict = job.announce(corrected.weighed(judge_control(check, loops, data.unit)))

        job.add_layer("OUTPUT_BENCHMARKS", lambda: role_layer(data, check))
        job.add_layer("OUTPUT_CONTROL", lambda: control_layer(data, check))
        job.add_layer("OUTPUT_SCENARIOS", lambda: scenario_layer(comparison.scenarios))

        def blocks() -> list[Block]:
            report = control_report(check, verdict, comparison, data.unit, *sketch_places(data, job.check_cancelled))
            if job.switch("PAPER_CASES"):
                report += paper_case_blocks(paper_cases(adjusted, comparison.scenarios))
            return report

        facts = [Message("{setting}: {value}.", setting=label, value=value) for label, value in model_facts(settings)]
        add_report(
            job, data.unit, Message("Evaluation of control"), blocks, [*data.notes, *corrected.facts.notes, *facts]
        )
        return {
            "VERDICT": verdict.value.word,
            "PASSED": verdict.value == Value.PASSED,
            "SUSPECT_COUNT": check.suspect.sum(),
            "TESTED_COUNT": check.tested.sum(),
            "FREE_S0": check.free_s0 / MM,
        }
