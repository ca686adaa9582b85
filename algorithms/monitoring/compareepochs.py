"""plumbline:compareepochs"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.messages import Message
from ...core.monitoring.comparison import Status, Thresholds, compare_epochs
from ...core.monitoring.doubt import blunder_reach
from ...core.monitoring.pairs import find_differentials
from ...core.monitoring.warnings import review_comparison, review_pairs
from ...core.options import Datum
from ...core.units import MM
from ...layers.network.reader import ALL_EPOCHS
from ...layers.translation import tr
from ...report.monitoring import comparison_blocks, comparison_verdict
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.network_parameters import add_network_layers, add_reading_parameters, load_without_best_fit
from ..base.option_parameters import add_options, read_options
from ..base.reports import add_job_details, add_report, add_report_outputs
from .inputs import read_pairs, read_reference, read_timeline
from .layers import MonitoringLayers


class CompareEpochs(PlumblineAlgorithm):
    NAME = "compareepochs"
    GROUP = "analysis"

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
        ]

    def declare(self) -> None:
        add_network_layers(self)
        self.add_text(
            "REFERENCE",
            tr("Reference benchmarks"),
            tr(
                "Those that should be stable, between commas. They are tested too. By default, those whose role is "
                "fixed, weighted or datum, if there are several. Otherwise, or with *, a stable group is sought "
                "among all."
            ),
        )
        help = tr("A movement of at least so many mm, up or down, gets this status even if it is not significant.")
        self.add_number("WARNING_MM", tr("Warning threshold (mm)"), help, low=0, decimals=2)
        self.add_number("ALARM_MM", tr("Alarm threshold (mm)"), help, low=0, decimals=2)
        self.add_source(
            "PAIRS",
            tr("Pairs for differential settlement"),
            tr("A table with from and to. Tilt uses its column distance_m, or else the distance on the map."),
            optional=True,
        )
        add_options(self, "WEIGHTING")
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
        add_job_details(self)
        add_reading_parameters(self, epoch=False)

        add = self.add_layer_output
        add("OUTPUT_MOVEMENTS", tr("Movements"), tr("A row for each benchmark and later epoch, in mm. Up is positive."))
        add("OUTPUT_PAIRS", tr("Differential settlement and tilt"), tr("Made only if pairs are given."))
        add_report_outputs(self)
        add("OUTPUT_VELOCITIES", tr("Velocities"), tr("In mm a year. They need three dated epochs."), False)
        self.add_boolean_output("ANY_MOVED", tr("A benchmark moved"))
        self.add_boolean_output("ALARM", tr("The alarm threshold was reached."))
        self.add_boolean_output("STABLE_GROUP_FOUND", tr("A stable group was found"))
        self.add_boolean_output("BLUNDER_SUSPECTED", tr("A blunder may affect the movements"))
        self.add_boolean_output("CONGRUENCE_TEST_PASSED", tr("Congruence of all benchmarks"))
        self.add_boolean_output("PRECISIONS_AGREE", tr("Equal precision of the epochs"))
        self.add_number_output("MOVED_COUNT", tr("Number of benchmarks that moved"))
        self.add_number_output("WARNING_COUNT", tr("Number of benchmarks at a threshold"))
        self.add_number_output("ALARM_COUNT", tr("Number of benchmarks at the alarm threshold"))
        self.add_number_output("STABLE_COUNT", tr("Number of benchmarks in the stable group"))
        self.add_number_output("MAX_MOVE_MM", tr("Size of the largest movement (mm)"))

    def work(self, job: Job) -> dict[str, Any]:
        options = read_options(job, datum=Datum.FREE)
        limits = (job.optional_number(name) for name in ("WARNING_MM", "ALARM_MM"))
        thresholds = Thresholds(*(None if limit is None else limit * MM for limit in limits))
        data = load_without_best_fit(job, options, job.stage(0.0, 0.5), epoch=ALL_EPOCHS)
        timeline, reference, chosen = read_timeline(job, data), read_reference(job, data), read_pairs(job, data)
        result = compare_epochs(data.network, timeline, options, reference, thresholds, job.stage(0.5, 0.85))
        job.warn(*review_comparison(result, data.unit))
        pairs = find_differentials(result.epochs, *chosen, job.stage(0.85, 0.9)) if chosen else None
        if pairs:
            job.warn(*review_pairs(result.epochs, pairs))
        if result.velocity is None and job.wants("OUTPUT_VELOCITIES"):
            job.warn(Message("There are no velocities, because they need three dated epochs."))
        verdict = comparison_verdict(result, len(job.warnings))
        job.info(verdict.headline, *verdict.details)

        layers = MonitoringLayers(data, result)
        job.add_layer("OUTPUT_MOVEMENTS", layers.movements)
        job.add_layer("OUTPUT_VELOCITIES", layers.velocities)
        if pairs:
            job.add_layer("OUTPUT_PAIRS", lambda: layers.pairs(pairs))
        title = Message("Comparison of epochs")
        add_report(job, title, lambda: comparison_blocks(result, pairs, job.warnings), data.notes)
        worst = result.status.max(axis=0)
        doubtful = result.doubtful.any() or (pairs is not None and pairs.doubtful.any())
        return {
            "ANY_MOVED": result.moved.any(),
            "ALARM": worst.max() == Status.ALARM,
            "STABLE_GROUP_FOUND": result.found_stable,
            "BLUNDER_SUSPECTED": doubtful or any(map(blunder_reach, result.epochs.results)),
            "CONGRUENCE_TEST_PASSED": result.overall.passed if result.overall.rank else None,
            "PRECISIONS_AGREE": result.epochs.precisions_agree,
            "MOVED_COUNT": result.moved.any(axis=0).sum(),
            "WARNING_COUNT": (worst >= Status.WARNING).sum(),
            "ALARM_COUNT": (worst == Status.ALARM).sum(),
            "STABLE_COUNT": result.stable.sum(),
            "MAX_MOVE_MM": np.fmax.reduce(np.abs(result.move.value), axis=None) / MM,
        }
