"""plumbline:compareepochs"""

from __future__ import annotations

from typing import Any

from ...core.messages import Message
from ...layers.translation import tr
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.network_parameters import add_network_layers, add_reading_parameters
from ..base.option_parameters import add_options
from ..base.reports import add_job_details, add_report, add_report_outputs, report_unit
from ..base.tolerance_parameters import add_tolerance
from ..base.verdict import add_verdict_output
from .analysis import TITLE, analyse
from .inputs import add_reference
from .issued import read_issued
from .layers import MonitoringLayers
from .limits import add_movement_limits, add_other_limits
from .workbook import write_movements


def add_weekly_outputs(algorithm: PlumblineAlgorithm) -> None:
    """The results that a weekly script asks for. A delivery has them too."""
    algorithm.add_boolean_output("ALARM_NOW", tr("An alarm stands now"))
    algorithm.add_boolean_output("NEW_ALARM", tr("An alarm is new since last time"))
    algorithm.add_number_output("REVISION_COUNT", tr("Number of issued values that would now differ"))


class CompareEpochs(PlumblineAlgorithm):
    NAME = "compareepochs"
    GROUP = "analysis"
    ADDED_LATER = ("RATE_DAYS", "PROFILE_WIDTH", "STANDARD", "REPORT_FEET")

    def displayName(self) -> str:
        return tr("Compare epochs")

    def tags(self) -> list[str]:
        return super().tags() + tr("monitoring,settlement,subsidence,deformation,tilt").split(",")

    def about(self) -> list[str]:
        return [
            tr("Finds which benchmarks moved between repeated levelings, by how much and how fast."),
            tr(
                "The lines need an epoch column, with a date or a label. Each epoch is adjusted freely, and given "
                "heights are not used. The map shows the latest movements; the temporal controller plays the others."
            ),
            tr(
                "Movement carries on where a stud was changed. In the benchmarks, the column replaces names the stud "
                "that a new one continues, and reset gives the first epoch after a stud was set anew."
            ),
        ]

    def declare(self) -> None:
        add_network_layers(self)
        add_reference(self)
        add_movement_limits(self)
        self.add_source(
            "PAIRS",
            tr("Pairs for differential settlement"),
            tr("A table with from and to. Tilt uses its column distance_m, or else the distance on the map."),
            optional=True,
        )
        self.add_source(
            "PROFILES",
            tr("Profiles along walls"),
            tr("Lines drawn along studs, with a name. Or a table whose column studs lists them, between commas."),
            optional=True,
        )
        self.add_source(
            "ISSUED",
            tr("Movements already issued"),
            tr(
                "The movements of an earlier comparison. Their values stay, and those that would now differ are listed."
            ),
            optional=True,
        )
        add_options(self, "WEIGHTING")
        self._declare_advanced()
        self._declare_outputs()

    def _declare_advanced(self) -> None:
        add_other_limits(self)
        help = tr(
            "A table with group, and any of warning_mm, alarm_mm, heave_warning_mm, heave_alarm_mm, rate_warning and "
            "rate_alarm. It applies to the benchmarks whose column group has that value."
        )
        self.add_source("LIMITS", tr("Thresholds by group"), help, optional=True, advanced=True)
        help = tr("A table with date and event, such as the start of an excavation. The charts mark them.")
        self.add_source("EVENTS", tr("Events"), help, optional=True, advanced=True)
        help = tr("A stud belongs to a drawn profile if it lies within so many metres of the line.")
        self.add_number("PROFILE_WIDTH", tr("Reach of a profile (m)"), help, 1.0, 0, decimals=2, advanced=True)
        help = tr("By default a round number that gives about eight lines.")
        self.add_number("CONTOUR_MM", tr("Contour interval (mm)"), help, low=0, decimals=2, advanced=True)
        self.add_choice(
            "DATE_ORDER",
            tr("Order of day and month"),
            tr("How to read a date such as 03/04/2024."),
            [tr("As the dates show"), tr("Day first"), tr("Month first")],
            advanced=True,
        )
        help = tr(
            "The epochs to compare, between commas or semicolons. Labels are taken in this order. By default all."
        )
        self.add_text("EPOCHS", tr("Epochs"), help, advanced=True)
        add_options(self, "SIGMA0", "BLUNDERS", "SIGMA_SCALE", "CONFIDENCE", "ALPHA", "TEST_POWER", advanced=True)
        add_options(self, "POWER", "ERROR_MODEL", advanced=True)
        add_tolerance(self, advanced=True)
        add_job_details(self)
        add_reading_parameters(self, epoch=False)

    def _declare_outputs(self) -> None:
        add = self.add_layer_output
        add("OUTPUT_MOVEMENTS", tr("Movements"), tr("A row for each benchmark and later epoch, in mm. Up is positive."))
        add("OUTPUT_PAIRS", tr("Differential settlement and tilt"), tr("Made only if pairs are given."))
        add("OUTPUT_CONTOURS", tr("Contours"), tr("Of the last epoch's movements, between the studs."))
        add("OUTPUT_PROFILES", tr("Profiles"), tr("Tilt and angular distortion. Made only if profiles are given."))
        add(
            "OUTPUT_REVISIONS",
            tr("Revisions"),
            tr("Issued values that would now differ. Made only if some were issued."),
        )
        add_report_outputs(self)
        help = tr("Studs by epochs, and the report's other tables in full.")
        self.add_file_output("OUTPUT_XLSX", tr("Spreadsheet"), help, "Excel (*.xlsx)", False)
        add("OUTPUT_VELOCITIES", tr("Velocities"), tr("In mm a year. They need dated epochs."), False)
        add_verdict_output(self)
        self.add_boolean_output("ANY_MOVED", tr("A benchmark moved"))
        self.add_boolean_output("ALARM", tr("The alarm threshold was reached."))
        add_weekly_outputs(self)
        self.add_boolean_output("STABLE_GROUP_FOUND", tr("A stable group was found"))
        self.add_boolean_output("BLUNDER_SUSPECTED", tr("A blunder may affect the movements"))
        self.add_boolean_output("CONGRUENCE_TEST_PASSED", tr("Congruence of all benchmarks"))
        self.add_boolean_output("PRECISIONS_AGREE", tr("Equal precision of the epochs"))
        self.add_number_output("MOVED_COUNT", tr("Number of benchmarks that moved"))
        self.add_number_output("WARNING_COUNT", tr("Number of benchmarks at a threshold"))
        self.add_number_output("ALARM_COUNT", tr("Number of benchmarks at the alarm threshold"))
        self.add_number_output("ALARM_NOW_COUNT", tr("Number of benchmarks whose alarm stands now"))
        self.add_number_output("MISSED_COUNT", tr("Number of benchmarks that the last epoch missed"))
        self.add_number_output("STABLE_COUNT", tr("Number of benchmarks in the stable group"))
        self.add_number_output("MAX_MOVE_MM", tr("Size of the largest movement (mm)"))

    def work(self, job: Job) -> dict[str, Any]:
        issued = job.table("ISSUED")
        analysis = analyse(job, None if issued is None else read_issued(issued), job.stage(0.0, 0.9))
        study = analysis.study
        if study.result.velocity is None and job.wants("OUTPUT_VELOCITIES"):
            job.warn(Message("There are no velocities, because they need dated epochs."))
        for name, make in MonitoringLayers(analysis).makers().items():
            job.add_layer(name, make)
        add_report(job, TITLE, analysis.blocks, analysis.data.notes)
        unit = report_unit(job)
        job.add_file("OUTPUT_XLSX", lambda path: write_movements(path, study, unit))
        return analysis.results()
