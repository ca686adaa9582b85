"""plumbline:kinematic"""

from __future__ import annotations

from typing import Any, cast

import numpy as np

from ...core.kinematic.estimate import Kinematics
from ...core.kinematic.model import Source
from ...core.messages import Message
from ...core.settings.settings import Estimator
from ...layers.translation import tr
from ..base.algorithm import PlumblineAlgorithm
from ..base.invocation import Invocation
from ..base.parameters import add_job_details, add_network_layers, add_reading_parameters, add_tolerance
from ..base.reports import add_report_outputs
from .outputs import add_adjustment_figures, adjustment_figures, queue_outputs


class AdjustKinematic(PlumblineAlgorithm):
    NAME = "kinematic"
    GROUP = "national"
    TITLE = Message("Adjust heights and velocities")
    ABOUT = (
        Message("Estimates each benchmark's height at one epoch and its vertical velocity, from lines of any dates."),
        Message(
            "Each line needs a date. Control is held at its height at that epoch, and at its vel_mm_yr, where a "
            "blank is 0. Other benchmarks get a velocity where leveling reaches them at two dates. The rest stay "
            "blank, unless a vel_mm_yr, a raster or their neighbours supply one; the field vel_source says which."
        ),
    )

    def declare(self) -> None:
        add_network_layers(self)
        self.add_settings("TARGET_EPOCH", "VELOCITY_RASTER", "FROM_NEIGHBOURS", "SIGMA0", "BLUNDERS")
        self.add_settings("VELOCITY_SIGMA", advanced=True)
        self.add_settings("DATUM", "WEIGHTING", "SIGMA_SCALE", "CONFIDENCE", "ALPHA", advanced=True)
        self.add_settings("TEST_POWER", "ALLOW_FREE_PARTS", "CONTROL_COVARIANCE", "POWER", advanced=True)
        self.add_settings("ERROR_MODEL", "VARIANCE_COMPONENTS", advanced=True)
        add_tolerance(self, advanced=True)
        add_job_details(self)
        add_reading_parameters(self, epoch=False)
        self.add_settings("DATE_FIELD", "VELOCITY_FIELD", "VELOCITY_SIGMA_FIELD", advanced=True)
        add = self.add_layer_output
        add("OUTPUT_BENCHMARKS", tr("Heights and velocities"), tr("With their sigmas, in mm and in mm a year."))
        add("OUTPUT_LINES", tr("Adjusted lines"), tr("Residuals in mm, redundancy numbers, tests and flags."))
        add_report_outputs(self, text=True)
        add_adjustment_figures(self)
        self.add_number_output("EPOCH_USED", tr("Epoch of the heights"))
        self.add_number_output("MOVING_COUNT", tr("Number of significant velocities"))
        self.add_number_output("UNDETERMINED_COUNT", tr("Number of benchmarks without a velocity"))

    def work(self, call: Invocation) -> dict[str, Any]:
        call.settings = call.settings.changed(MODEL=Estimator.KINEMATIC)
        result = call.compute(call.observe(call.stage(0.0, 0.5)), call.stage(0.5, 0.9))
        queue_outputs(call, result)
        found = cast(Kinematics, result.estimate.kinematics)
        return {
            **adjustment_figures(result),
            "EPOCH_USED": found.epoch,
            "MOVING_COUNT": np.count_nonzero(found.is_moving & result.adjustment.is_reached),
            "UNDETERMINED_COUNT": np.count_nonzero(found.having(Source.NONE)),
        }
