"""plumbline:adjust"""

from __future__ import annotations

from typing import Any

from ...core import Message
from ...layers.translation import tr
from ...report.adjustment import adjustment_blocks
from ...report.document import Block
from ...report.heights import HeightList
from ...report.two_stages import two_stage_blocks
from ...report.verdict import s0_text
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.network_parameters import add_network_layers, add_reading_parameters, load_network
from ..base.option_parameters import add_options, read_options
from ..base.reports import add_job_details, add_report, report_unit
from ..base.tolerance_parameters import add_tolerance
from ..base.verdict import announce, judge_adjustment
from .extras import add_geopotential, add_power_search, adjust_as_asked
from .layers import AdjustedLayers
from .outputs import add_adjustment_figures, add_adjustment_outputs, add_ellipse_scale, adjustment_figures, queue_layers
from .report import report_surroundings


class Adjust(PlumblineAlgorithm):
    NAME = "adjust"
    GROUP = "adjustment"
    ADDED_LATER = ("TWO_STAGES", "REPORT_FEET")

    def displayName(self) -> str:
        return tr("Adjust leveling network")

    def about(self) -> list[str]:
        return [
            tr("Adjusts a leveling network by least squares, and gives heights with their precision."),
            tr(
                "Columns are found by their usual names, so tidy layers need no further settings. Each line is tested "
                "for a blunder. On the map, an ellipse's height is the confidence interval to the datum, and its "
                "width the internal one."
            ),
        ]

    def declare(self) -> None:
        add_network_layers(self)
        add_options(self, "DATUM", "WEIGHTING", "SIGMA0", "BLUNDERS")
        add_options(self, "SIGMA_SCALE", "CONFIDENCE", "ALPHA", "TEST_POWER", "ALLOW_FREE_PARTS", advanced=True)
        add_options(self, "CONTROL_COVARIANCE", "POWER", advanced=True)
        add_power_search(self)
        add_options(self, "ERROR_MODEL", "VARIANCE_COMPONENTS", "CORRELATION_LENGTH", advanced=True)
        add_geopotential(self)
        add_ellipse_scale(self)
        add_tolerance(self, advanced=True)
        self.add_switch(
            "TWO_STAGES",
            tr("Report the two stages"),
            tr("Adds the lines between nodal points, the nodal solution and the benchmarks on the way."),
            advanced=True,
        )
        add_job_details(self)
        add_reading_parameters(self)

        add_adjustment_outputs(self)
        add_adjustment_figures(self)
        self.add_number_output("POWER_USED", tr("Power of the weights"))

    def work(self, job: Job) -> dict[str, Any]:
        options = read_options(job)
        data = load_network(job, options, job.stage(0.0, 0.6))
        result, extras = adjust_as_asked(job, data, options, job.stage(0.6, 0.85))
        job.warn(*extras.caveats)
        job.info(Message("s0 = {s0}. Degrees of freedom: {dof}.", s0=s0_text(result), dof=result.dof))
        verdict = announce(job, judge_adjustment(job, data, result, job.stage(0.85, 0.9)))

        failing = verdict.failing_rows(data.network.row_count)
        layers = AdjustedLayers(data, result, extras.geopotentials, failing=failing, small_unit=report_unit(job))
        queue_layers(job, layers)

        def blocks() -> list[Block]:
            around = report_surroundings(job, data, result, verdict, extras)
            stages = two_stage_blocks(result, data.unit) if job.switch("TWO_STAGES") else []
            return [*adjustment_blocks(HeightList.of(result, data.unit), around), *stages]

        add_report(job, Message("Leveling adjustment"), blocks, [*data.notes, *extras.notes])
        return {
            **adjustment_figures(result, verdict),
            "POWER_USED": result.options.power if options.weighting.is_power else None,
        }
