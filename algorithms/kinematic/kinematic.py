"""plumbline:kinematic"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterRasterLayer

from ...core.adjustment.warnings import power_weight_caveat
from ...core.arrays import Array
from ...core.kinematic.estimate import adjust_kinematic
from ...core.kinematic.model import Priors, Source
from ...core.kinematic.verdict import judge_kinematics
from ...core.messages import InputError, Message, Text
from ...core.quantities import number
from ...core.tables.columns import DATE, EPOCH, Columns, Wanted, line_years
from ...core.tables.derived import CORRECTED
from ...core.tables.lines import ALL_EPOCHS
from ...core.units import MM
from ...layers.network.derived_lines import refuse_second_uplift
from ...layers.network.network_data import NetworkData
from ...layers.translation import tr
from ...report.document import Block
from ...report.kinematic import kinematic_blocks, round_blocks
from ...report.verdict import remarks, s0_text, verdict_block, wrong_section
from ..adjustment.outputs import add_adjustment_figures, adjustment_figures
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.network_parameters import add_network_layers, add_reading_parameters, load_network
from ..base.option_parameters import add_options, read_options
from ..base.reports import add_job_details, add_report, add_report_outputs
from ..base.sketch_places import surroundings
from ..base.tolerance_parameters import add_tolerance, read_tolerance, tolerance_is_set
from ..base.verdict import announce
from ..corrections.places import Places
from ..corrections.uplift import add_uplift_fields, given_velocities
from .layers import KinematicLayers

VELOCITY_SIGMA = Wanted("VELOCITY_SIGMA_FIELD", "sigmmyr", "sigmammyr sigvelmmyr")


class AdjustKinematic(PlumblineAlgorithm):
    NAME = "kinematic"
    GROUP = "national"

    def displayName(self) -> str:
        return tr("Adjust heights and velocities")

    def about(self) -> list[str]:
        return [
            tr("Estimates each benchmark's height at one epoch and its vertical velocity, from lines of any dates."),
            tr(
                "Each line needs a date. Control is held at its height at that epoch, and at its vel_mm_yr, where a "
                "blank is 0. Other benchmarks get a velocity where leveling reaches them at two dates. The rest stay "
                "blank, unless a vel_mm_yr, a raster or their neighbours supply one; the field vel_source says which."
            ),
        ]

    def declare(self) -> None:
        add_network_layers(self)
        self.add_number(
            "TARGET_EPOCH",
            tr("Heights for the epoch (year)"),
            tr("Such as 2000.0. The control's heights must be of this epoch. By default, that of the latest line."),
            None,
            1800,
            2200,
        )
        self.add(
            QgsProcessingParameterRasterLayer("VELOCITY_RASTER", tr("Uplift raster (mm/year)"), optional=True),
            tr("It takes the place of a blank vel_mm_yr: for control, and where the lines give no velocity."),
        )
        self.add_switch(
            "FROM_NEIGHBOURS",
            tr("Take missing velocities from the neighbours"),
            tr("Interpolate them along the lines. They are marked, and their uncertainty goes into the heights."),
        )
        add_options(self, "SIGMA0", "BLUNDERS")
        self.add_number(
            "VELOCITY_SIGMA",
            tr("Sigma of supplied velocities (mm/year)"),
            tr("How far a given or interpolated velocity may be off, in mm a year, if it has no sig_mm_yr."),
            Priors.usual_sigma / MM,
            0,
            advanced=True,
        )
        add_options(self, "DATUM", "WEIGHTING", "SIGMA_SCALE", "CONFIDENCE", "ALPHA", advanced=True, carried=False)
        add_options(self, "TEST_POWER", "ALLOW_FREE_PARTS", "CONTROL_COVARIANCE", "POWER", advanced=True)
        add_options(self, "ERROR_MODEL", "VARIANCE_COMPONENTS", advanced=True)
        add_tolerance(self, advanced=True)
        add_job_details(self)
        add_reading_parameters(self, epoch=False)
        add_uplift_fields(self)
        label = tr("Benchmarks: {name} field", name="sig_mm_yr")
        self.add_field(VELOCITY_SIGMA.parameter, label, tr("The sigma of vel_mm_yr, in mm a year."), "BENCHMARKS")

        add = self.add_layer_output
        add("OUTPUT_BENCHMARKS", tr("Heights and velocities"), tr("With their sigmas, in mm and in mm a year."))
        add("OUTPUT_LINES", tr("Adjusted lines"), tr("Residuals in mm, redundancy numbers, tests and flags."))
        add_report_outputs(self, text=True)
        add_adjustment_figures(self)
        self.add_number_output("EPOCH_USED", tr("Epoch of the heights"))
        self.add_number_output("MOVING_COUNT", tr("Number of significant velocities"))
        self.add_number_output("UNDETERMINED_COUNT", tr("Number of benchmarks without a velocity"))

    def work(self, job: Job) -> dict[str, Any]:
        options = read_options(job)
        data = load_network(job, options, job.stage(0.0, 0.5), epoch=ALL_EPOCHS, derived=(CORRECTED,))
        refuse_second_uplift(data)
        years, priors = _read_motion(job, data)
        epoch = job.optional_number("TARGET_EPOCH")
        found = adjust_kinematic(data.network, years, epoch, priors, options, job.stage(0.5, 0.85))
        result = found.adjustment
        job.warn(*power_weight_caveat(result))
        job.info(Message("The heights are those of {epoch:.2f}.", epoch=found.epoch))
        job.info(Message("s0 = {s0}. Degrees of freedom: {dof}.", s0=s0_text(result), dof=result.dof))
        tolerance = read_tolerance(job) if tolerance_is_set(job) else None
        judged = judge_kinematics(found, tolerance, data.unit, job.stage(0.85, 0.9))
        verdict = announce(job, judged.verdict)

        layers = KinematicLayers(data, found, verdict.failing_rows(data.network.row_count))
        job.add_layer("OUTPUT_BENCHMARKS", layers.benchmarks)
        job.add_layer("OUTPUT_LINES", layers.lines)

        def blocks() -> list[Block]:
            sigma = number(priors.usual_sigma / MM, 2)
            settings: list[tuple[Text, Text]] = [(Message("Sigma of supplied velocities (mm/year)"), sigma)]
            around = replace(
                surroundings(job, data, remarks(verdict)),
                verdict=[verdict_block(verdict), *wrong_section(verdict)],
                checks=round_blocks(found, judged.rounds),
                settings=settings,
            )
            return kinematic_blocks(found, around)

        add_report(job, Message("Heights and velocities"), blocks, data.notes)
        return {
            **adjustment_figures(result, verdict),
            "EPOCH_USED": found.epoch,
            "MOVING_COUNT": np.count_nonzero(found.is_moving & result.is_reached),
            "UNDETERMINED_COUNT": np.count_nonzero(found.having(Source.NONE)),
        }


def _read_motion(job: Job, data: NetworkData) -> tuple[Array, Priors]:
    """Each row's date, and what is given of the velocities. Without a column of dates, the epochs must be dates."""
    network = data.network
    problems: list[Message] = []
    field = job.text(DATE.parameter) or Columns(data.lines, {}, problems).find(DATE) or data.fields.get(EPOCH, "")
    lines = Columns(data.lines, {DATE.parameter: field}, problems)
    years = line_years(lines, network.enabled[: network.row_count])
    places = Places.of(data)
    raster = job.algorithm.parameterAsRasterLayer(job.parameters, "VELOCITY_RASTER", job.context)
    velocity = given_velocities(job, places, raster, problems)
    sigma = places.column(job, VELOCITY_SIGMA, problems)[1]
    if raster is not None and (uncovered := places.needed & network.is_control & np.isnan(velocity)).any():
        problems.append(
            Message(
                "The raster does not cover the control {names}. Enter its velocity as vel_mm_yr.",
                names=places.list_names(uncovered),
            )
        )
    if problems:
        raise InputError(problems)
    job.warn(*lines.warnings)
    return years, Priors(velocity * MM, sigma * MM, job.number("VELOCITY_SIGMA") * MM, job.switch("FROM_NEIGHBOURS"))
