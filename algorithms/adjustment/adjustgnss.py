"""plumbline:adjustgnss"""

from __future__ import annotations

from typing import Any, cast

import numpy as np

from ...core.gnss.estimate import GnssAdjustment
from ...core.messages import Message
from ...core.settings.settings import Estimator
from ...core.units import KM, MM
from ...layers.results.models import GnssLayers
from ...layers.translation import tr
from ..base.algorithm import PlumblineAlgorithm
from ..base.invocation import Invocation
from ..base.parameters import add_job_details, add_network_layers, add_reading_parameters, add_tolerance
from .outputs import (
    add_adjustment_figures,
    add_adjustment_outputs,
    add_ellipse_scale,
    adjustment_figures,
    queue_outputs,
)


class AdjustGnss(PlumblineAlgorithm):
    NAME = "adjustgnss"
    GROUP = "national"
    TITLE = Message("Adjust with GNSS heights")
    ABOUT = (
        Message("Adjusts leveling together with ellipsoidal heights from GNSS, through a geoid model."),
        Message(
            "Benchmarks measured by GNSS need h_ell and sig_ell_mm, and geoid_m unless a raster gives it. An "
            "offset or a plane takes up what the geoid model and the control's datum differ by. Each GNSS height "
            "is tested like a line. It can also tie in a benchmark or a part that no line connects."
        ),
    )

    def declare(self) -> None:
        add_network_layers(self)
        self.add_settings("GEOID_RASTER", "GEOID_SIGMA", "SURFACE", "SIGMA0", "BLUNDERS")
        self.add_settings("GEOID_CORRELATION", "GNSS_SIGMA", "LOCAL_DATUM", advanced=True)
        self.add_settings("DATUM", "WEIGHTING", "SIGMA_SCALE", "CONFIDENCE", "ALPHA", advanced=True)
        self.add_settings("TEST_POWER", "ALLOW_FREE_PARTS", "CONTROL_COVARIANCE", "POWER", advanced=True)
        self.add_settings("ERROR_MODEL", "VARIANCE_COMPONENTS", "CORRELATION_LENGTH", advanced=True)
        add_ellipse_scale(self)
        add_tolerance(self, advanced=True)
        add_job_details(self)
        add_reading_parameters(self)
        self.add_settings("H_ELL_FIELD", "SIG_ELL_FIELD", "GEOID_FIELD", advanced=True)

        self.add_layer_output("OUTPUT_MISFITS", tr("GNSS misfits"), tr("Each GNSS height, with its misfit and test."))
        add_adjustment_outputs(self)
        add_adjustment_figures(self)
        self.add_number_output("OFFSET", tr("Offset (mm)"))
        self.add_number_output("TILT_EAST", tr("Tilt to the east (mm/km)"))
        self.add_number_output("TILT_NORTH", tr("Tilt to the north (mm/km)"))
        self.add_boolean_output("OFFSET_SIGNIFICANT", tr("The offset is significant"))
        self.add_boolean_output("TILT_SIGNIFICANT", tr("The tilt is significant"))

    def work(self, call: Invocation) -> dict[str, Any]:
        call.settings = call.settings.changed(MODEL=Estimator.GNSS)
        result = call.compute(call.observe(call.stage(0.0, 0.6)), call.stage(0.6, 0.9))
        call.add_layer("OUTPUT_MISFITS", cast(GnssLayers, queue_outputs(call, result)).misfits)
        return {**adjustment_figures(result), **_surface_figures(cast(GnssAdjustment, result.estimate.gnss))}


def _surface_figures(found: GnssAdjustment) -> dict[str, Any]:
    surface = found.surface
    alpha = found.adjustment.options.alpha
    offset, east, north = np.append(surface.terms, np.full(3, np.nan))[:3] / MM
    return {
        "OFFSET": offset,
        "TILT_EAST": east * KM,
        "TILT_NORTH": north * KM,
        "OFFSET_SIGNIFICANT": None if np.isnan(surface.p_offset) else surface.p_offset < alpha,
        "TILT_SIGNIFICANT": None if np.isnan(surface.p_tilt) else surface.p_tilt < alpha,
    }
