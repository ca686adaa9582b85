"""plumbline:adjust"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core import Flag, Message
from ...core.adjustment.rows import row_flags
from ...core.units import MM
from ...layers.translation import tr
from ...report.adjustment import adjustment_blocks
from ...report.document import Block
from ...report.heights import HeightList
from ...report.verdict import s0_text
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.network_parameters import add_network_layers, add_reading_parameters, load_network
from ..base.option_parameters import add_options, read_options
from ..base.reports import add_job_details, add_report, add_report_outputs, report_unit
from ..base.tolerance_parameters import add_tolerance
from ..base.verdict import add_verdict_output, announce, judge_adjustment
from .extras import add_geopotential, add_power_search, adjust_as_asked
from .layers import AdjustedLayers
from .report import report_surroundings


class Adjust(PlumblineAlgorithm):
    NAME = "adjust"
    GROUP = "adjustment"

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
        self.add_number(
            "ELLIPSE_SCALE",
            tr("Scale of the ellipse polygons (m for 1 mm)"),
            tr("Metres on the ground for each mm of a confidence interval. By default it suits the network."),
            low=0,
            advanced=True,
        )
        add_tolerance(self, advanced=True)
        add_job_details(self)
        add_reading_parameters(self)

        add = self.add_layer_output
        add("OUTPUT_BENCHMARKS", tr("Adjusted benchmarks"), tr("Heights, and their standard deviations in mm."))
        add("OUTPUT_LINES", tr("Adjusted lines"), tr("Residuals in mm, redundancy numbers, tests and flags."))
        add_report_outputs(self, text=True)
        add("OUTPUT_ELLIPSES", tr("Confidence ellipses"), tr("The ellipses as polygons."), False)
        add("OUTPUT_NODES", tr("Nodal points"), tr("The benchmarks of the reduced network."), False)
        add("OUTPUT_REDUCED_LINES", tr("Lines between nodal points"), tr("The lines of the reduced network."), False)
        add_verdict_output(self)
        self.add_number_output("S0", tr("Standard deviation of unit weight, s0"))
        self.add_number_output("DOF", tr("Degrees of freedom"))
        self.add_number_output("PVV", "[pvv]")
        self.add_boolean_output("GLOBAL_TEST_PASSED", tr("The global test passed"))
        self.add_number_output("MEAN_SIGMA", tr("Average σ to the datum (mm)"))
        self.add_number_output("RMS_SIGMA", tr("Root mean square σ to the datum (mm)"))
        self.add_number_output("CHECK_RMSE", tr("RMSE at the check points (mm)"))
        self.add_number_output("SUSPECT_COUNT", tr("Number of suspect lines"))
        self.add_number_output("REJECTED_COUNT", tr("Number of lines set aside"))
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
        job.add_layer("OUTPUT_BENCHMARKS", layers.benchmarks)
        job.add_layer("OUTPUT_LINES", layers.lines)
        job.add_layer("OUTPUT_ELLIPSES", lambda: layers.ellipses(job.optional_number("ELLIPSE_SCALE")))
        job.add_layer("OUTPUT_NODES", layers.nodes)
        job.add_layer("OUTPUT_REDUCED_LINES", layers.reduced_lines)

        def blocks() -> list[Block]:
            around = report_surroundings(job, data, result, verdict, extras)
            return adjustment_blocks(HeightList.of(result, data.unit), around)

        add_report(job, Message("Leveling adjustment"), blocks, [*data.notes, *extras.notes])
        flags = row_flags(result)
        return {
            "VERDICT": verdict.value.word,
            "S0": result.s0 / MM,
            "DOF": result.dof,
            "PVV": result.pvv / MM**2,
            "GLOBAL_TEST_PASSED": result.global_test and result.global_test.passed,
            "MEAN_SIGMA": result.mean_sigma / MM,
            "RMS_SIGMA": result.rms_sigma / MM,
            "CHECK_RMSE": result.check_rmse / MM,
            "SUSPECT_COUNT": np.count_nonzero(flags == Flag.SUSPECT),
            "REJECTED_COUNT": np.count_nonzero(flags == Flag.REJECTED),
            "POWER_USED": result.options.power if options.weighting.is_power else None,
        }
