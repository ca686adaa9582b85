"""plumbline:adjustgnss"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.adjustment.result import Flag
from ...core.adjustment.warnings import power_weight_caveat
from ...core.gnss.estimate import GnssAdjustment, adjust_gnss
from ...core.gnss.surface import SurfaceKind
from ...core.gnss.verdict import gnss_concerns
from ...core.messages import Message
from ...core.units import KM, MM
from ...layers.network.derived_lines import epoch_warnings
from ...layers.translation import say, tr
from ...report.adjustment import adjustment_blocks
from ...report.document import Block
from ...report.gnss import SURFACES, gnss_blocks, surface_sentences
from ...report.heights import HeightList
from ...report.verdict import s0_text
from ..adjustment.extras import Extras
from ..adjustment.outputs import (
    add_adjustment_figures,
    add_adjustment_outputs,
    add_ellipse_scale,
    adjustment_figures,
    queue_layers,
)
from ..adjustment.report import report_surroundings
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.network_parameters import add_network_layers, add_reading_parameters, load_network
from ..base.option_parameters import add_options, read_options
from ..base.reports import add_job_details, add_report, report_unit
from ..base.sketch_places import sketch_places
from ..base.tolerance_parameters import add_tolerance
from ..base.verdict import announce, judge_adjustment
from .inputs import add_geoid, add_gnss_details, add_gnss_fields, read_gnss
from .layers import GnssLayers


class AdjustGnss(PlumblineAlgorithm):
    NAME = "adjustgnss"
    GROUP = "national"

    def displayName(self) -> str:
        return tr("Adjust with GNSS heights")

    def about(self) -> list[str]:
        return [
            tr("Adjusts leveling together with ellipsoidal heights from GNSS, through a geoid model."),
            tr(
                "Benchmarks measured by GNSS need h_ell and sig_ell_mm, and geoid_m unless a raster gives it. An "
                "offset or a plane takes up what the geoid model and the control's datum differ by. Each GNSS height "
                "is tested like a line. It can also tie in a benchmark or a part that no line connects."
            ),
        ]

    def declare(self) -> None:
        add_network_layers(self)
        add_geoid(self)
        self.add_choice(
            "SURFACE",
            tr("Surface between geoid and datum"),
            tr("An offset needs control. A plane needs three GNSS heights off one line, and more to be checked."),
            [say(surface) for surface in SURFACES],
            SurfaceKind.OFFSET,
        )
        add_options(self, "SIGMA0", "BLUNDERS")
        add_gnss_details(self)
        add_options(self, "DATUM", "WEIGHTING", "SIGMA_SCALE", "CONFIDENCE", "ALPHA", advanced=True, carried=False)
        add_options(self, "TEST_POWER", "ALLOW_FREE_PARTS", "CONTROL_COVARIANCE", "POWER", advanced=True)
        add_options(self, "ERROR_MODEL", "VARIANCE_COMPONENTS", "CORRELATION_LENGTH", advanced=True)
        add_ellipse_scale(self)
        add_tolerance(self, advanced=True)
        add_job_details(self)
        add_reading_parameters(self)
        add_gnss_fields(self)

        self.add_layer_output("OUTPUT_MISFITS", tr("GNSS misfits"), tr("Each GNSS height, with its misfit and test."))
        add_adjustment_outputs(self)
        add_adjustment_figures(self)
        self.add_number_output("OFFSET", tr("Offset (mm)"))
        self.add_number_output("TILT_EAST", tr("Tilt to the east (mm/km)"))
        self.add_number_output("TILT_NORTH", tr("Tilt to the north (mm/km)"))
        self.add_boolean_output("OFFSET_SIGNIFICANT", tr("The offset is significant"))
        self.add_boolean_output("TILT_SIGNIFICANT", tr("The tilt is significant"))

    def work(self, job: Job) -> dict[str, Any]:
        options = read_options(job)
        data = load_network(job, options, job.stage(0.0, 0.6))
        job.warn(*epoch_warnings(data))
        given = read_gnss(job, data)
        kind = SurfaceKind(job.choice("SURFACE"))
        found = adjust_gnss(data.network, given.heights, kind, options, job.stage(0.6, 0.85))
        result = found.adjustment
        job.warn(*power_weight_caveat(result))
        job.info(*surface_sentences(found))
        job.info(Message("s0 = {s0}. Degrees of freedom: {dof}.", s0=s0_text(result), dof=result.dof))
        verdict = judge_adjustment(job, data, result, job.stage(0.85, 0.9))
        verdict = announce(job, verdict.with_concerns(*gnss_concerns(found)))

        layers = GnssLayers(data, found, verdict.failing_rows(data.network.row_count), report_unit(job))
        queue_layers(job, layers)
        job.add_layer("OUTPUT_MISFITS", layers.misfits)

        def blocks() -> list[Block]:
            origin = given.origin(found.surface)
            extras = Extras(settings=[(Message("Surface between geoid and datum"), SURFACES[kind]), *given.settings])
            extras.blocks = gnss_blocks(found, data.unit, *sketch_places(job, data), origin)
            around = report_surroundings(job, data, result, verdict, extras)
            return adjustment_blocks(HeightList.of(result, data.unit), around)

        add_report(job, Message("Leveling adjustment with GNSS heights"), blocks, data.notes)
        figures = adjustment_figures(result, verdict)
        return {**figures, **_gnss_figures(found, figures)}


def _gnss_figures(found: GnssAdjustment, of_lines: dict[str, Any]) -> dict[str, Any]:
    """GNSS heights count among the suspect and the rejected observations."""
    surface = found.surface
    alpha = found.adjustment.options.alpha
    offset, east, north = np.append(surface.terms, np.full(3, np.nan))[:3] / MM
    return {
        "SUSPECT_COUNT": of_lines["SUSPECT_COUNT"] + np.count_nonzero(found.flag == Flag.SUSPECT),
        "REJECTED_COUNT": of_lines["REJECTED_COUNT"] + len(found.set_aside),
        "OFFSET": offset,
        "TILT_EAST": east * KM,
        "TILT_NORTH": north * KM,
        "OFFSET_SIGNIFICANT": None if np.isnan(surface.p_offset) else surface.p_offset < alpha,
        "TILT_SIGNIFICANT": None if np.isnan(surface.p_tilt) else surface.p_tilt < alpha,
    }
