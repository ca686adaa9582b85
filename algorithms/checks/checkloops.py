"""plumbline:checkloops"""

from __future__ import annotations

from typing import Any

from ...core.loops.misclosures import check_loops
from ...core.loops.tolerances import DEFAULT_TOLERANCE
from ...core.messages import Message
from ...core.pipeline.compute import lines_alone
from ...core.units import MM
from ...core.verdict.misclosures import judge_loops, usual_tolerance
from ...core.verdict.verdict import Value
from ...layers.results.papers import sketch_places
from ...layers.translation import tr
from ...report.loops import loop_report
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.parameters import add_job_details, add_network_layers, add_reading_parameters, add_tolerance
from ..base.reports import add_report, add_report_outputs
from .layers import loop_layer, section_layer


class CheckLoops(PlumblineAlgorithm):
    NAME = "checkloops"
    GROUP = "adjustment"

    def displayName(self) -> str:
        return tr("Check loops")

    def about(self) -> list[str]:
        return [
            tr("Checks forward against backward runs, loops, and traverses between control, before any adjustment."),
            tr(
                "It finds short independent loops by itself, and needs no coordinates. The sections that failed loops "
                "have in common are named and marked on the map."
            ),
        ]

    def declare(self) -> None:
        add_network_layers(self)
        add_tolerance(self)
        add_job_details(self)
        add_reading_parameters(self)
        self.add_layer_output("OUTPUT_LOOPS", tr("Loops"), tr("Loops and traverses, with misclosure and limit in mm."))
        self.add_layer_output(
            "OUTPUT_SECTIONS", tr("Checked sections"), tr("The lines, with forward against backward in mm.")
        )
        add_report_outputs(self, text=True)
        self.add_verdict_output()
        self.add_boolean_output("PASSED", tr("Something was checked, and nothing failed"))
        self.add_number_output("FAILED_COUNT", tr("Number of misclosures over the limit"))
        self.add_number_output("LOOP_COUNT", tr("Loops"))
        self.add_number_output("TRAVERSE_COUNT", tr("Traverses"))
        self.add_number_output("UNCHECKED_COUNT", tr("Number of sections that nothing checks"))
        self.add_number_output("SIGMA_KM", tr("σ per km, from the runs"))
        self.add_number_output("LOOP_SIGMA_KM", tr("σ per km, from the loops"))

    def work(self, job: Job) -> dict[str, Any]:
        tolerance = job.settings.tolerance
        lengths = bool(tolerance and any(limit.needs_length for limit in tolerance.limits)) or None
        observations = job.observe_for_tests(job.stage(0.0, 0.4), options=None, lengths=lengths)
        corrected = lines_alone(observations, job.settings, job.check_cancelled)
        job.log(corrected)
        data = corrected.tables
        network = data.as_measured()
        check = check_loops(network, tolerance or usual_tolerance(network) or DEFAULT_TOLERANCE, job.stage(0.4, 0.6))
        job.info(check.tolerance.describe())
        verdict = job.announce(corrected.weighed(judge_loops(check, data.unit)))
        job.add_layer("OUTPUT_LOOPS", lambda: loop_layer(data, check, job.stage(0.6, 0.95)))
        job.add_layer("OUTPUT_SECTIONS", lambda: section_layer(data, check))
        title = Message("Misclosures")
        add_report(
            job,
            data.unit,
            title,
            lambda: loop_report(check, verdict, *sketch_places(data, job.check_cancelled)),
            data.notes,
        )
        return {
            "VERDICT": verdict.value.word,
            "PASSED": verdict.value == Value.PASSED,
            "FAILED_COUNT": check.failed_count,
            "LOOP_COUNT": check.routes.loop_count,
            "TRAVERSE_COUNT": check.loops.is_traverse.sum(),
            "UNCHECKED_COUNT": check.unchecked.sum(),
            "SIGMA_KM": check.sections.sigma_km / MM,
            "LOOP_SIGMA_KM": check.loop_sigma_km / MM,
        }
