"""A comparison from its parameters to its results. `compareepochs` and a job's delivery share it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...core.messages import InputError, Message, Setting, Text
from ...core.monitoring.comparison import Comparison, compare_epochs
from ...core.monitoring.doubt import blunder_reach
from ...core.monitoring.issued import Issued
from ...core.monitoring.limits import Status
from ...core.monitoring.study import Study, make_study
from ...core.monitoring.verdict import judge_comparison
from ...core.monitoring.warnings import review_study
from ...core.options import Datum
from ...core.progress import Progress, stage
from ...core.tables.lines import ALL_EPOCHS
from ...core.units import MM
from ...core.verdict.verdict import Value, Verdict
from ...layers.network.network_data import NetworkData
from ...report.document import Block
from ...report.monitoring.blocks import comparison_blocks
from ...report.monitoring.news import movement_summary, news
from ...report.monitoring.site_map import Site
from ..base.job import Job
from ..base.network_parameters import load_without_best_fit
from ..base.option_parameters import read_options
from ..base.reports import job_details, report_unit
from ..base.tolerance_parameters import read_tolerance, tolerance_is_set
from ..base.verdict import announce
from .contours import Contours, find_contours
from .inputs import read_changes, read_events, read_pairs, read_reference, read_timeline
from .limits import read_limits
from .places import Places, find_places
from .walls import read_walls

TITLE = Message("Comparison of epochs")


@dataclass(frozen=True, eq=False)
class Analysis:
    job: Job
    data: NetworkData
    places: Places
    study: Study
    verdict: Verdict  #: on the measurements
    events: list[tuple[float, Text]]

    @cached_property
    def contours(self) -> Contours:
        interval = self.job.optional_number("CONTOUR_MM")
        return find_contours(
            self.study.result, self.places.xy, interval * MM if interval else None, report_unit(self.job)
        )

    def blocks(self) -> list[Block]:
        """The report."""
        lines = [(level, path * self.places.metres) for level, path in self.contours.lines]
        site = Site(lines, self.places.schematic)
        details = len(job_details(self.job))
        return comparison_blocks(self.study, self.verdict, site, self.events, details)

    def results(self) -> dict[str, Any]:
        """The outputs that are numbers and words."""
        study, result = self.study, self.study.result
        studs = result.studs
        now = result.standing[-1, studs]
        worst = result.worst[-1, studs]
        doubtful = result.doubtful.any() or (study.pairs is not None and study.pairs.doubtful.any())
        return {
            "VERDICT": self.verdict.value.word,
            "ANY_MOVED": result.moved.any(),
            "ALARM": study.worst.max() == Status.ALARM,
            "ALARM_NOW": study.standing[-1].max() == Status.ALARM,
            "NEW_ALARM": study.risen_to(Status.ALARM).any(),
            "STABLE_GROUP_FOUND": result.group.found,
            "BLUNDER_SUSPECTED": doubtful or any(map(blunder_reach, result.epochs.results)),
            "CONGRUENCE_TEST_PASSED": result.congruent,
            "PRECISIONS_AGREE": result.epochs.precisions_agree,
            "MOVED_COUNT": result.shown.moved[:, studs].any(axis=0).sum(),
            "WARNING_COUNT": (worst >= Status.WARNING).sum(),
            "ALARM_COUNT": (worst == Status.ALARM).sum(),
            "ALARM_NOW_COUNT": (now == Status.ALARM).sum(),
            "MISSED_COUNT": result.missed[-1].sum(),
            "REVISION_COUNT": len(study.revisions or ()),
            "STABLE_COUNT": result.stable.sum(),
            "MAX_MOVE_MM": np.fmax.reduce(np.abs(result.move.value), axis=None) / MM,
        }


def compare(job: Job, progress: Progress) -> tuple[NetworkData, Places, Comparison]:
    """Read the layers and compare their epochs, as if nothing had been issued."""
    options = read_options(job, datum=Datum.FREE)
    data = load_without_best_fit(job, options, stage(progress, 0.0, 0.5), epoch=ALL_EPOCHS)
    timeline = read_timeline(job, data)
    changes = read_changes(job, data, timeline)
    limits = read_limits(job, data, changes)
    if limits.rate.given and not timeline.dates:
        raise InputError(
            Message(
                "A threshold of the rate needs dates. Name the epochs by their dates, give the lines a column date, or "
                "clear {warning} and {alarm}.",
                warning=Setting("RATE_WARNING"),
                alarm=Setting("RATE_ALARM"),
            )
        )
    places = find_places(data, changes)
    reference = read_reference(job, data)
    plane = places.drawn * places.metres
    result = compare_epochs(
        data.network, timeline, options, reference, limits, stage(progress, 0.5, 1.0), changes, plane
    )
    return data, places, result


def analyse(
    job: Job, issued: Issued | None, progress: Progress, released: Issued | None = None, adopt: bool = False
) -> Analysis:
    """Compare, hold what was issued, judge, and log it all. The last two arguments are those of `make_study`."""
    data, places, result = compare(job, stage(progress, 0.0, 0.8))
    pairs = read_pairs(job, data, places)
    walls = read_walls(job, data, places, result)
    events = read_events(job, result.timeline)
    study = make_study(result, pairs, walls, issued, stage(progress, 0.8, 0.85), released, adopt)
    job.warn(*review_study(study))
    tolerance = read_tolerance(job) if tolerance_is_set(job) else None
    verdict = announce(job, judge_comparison(result, tolerance, data.unit, stage(progress, 0.85, 1.0)))
    summary = movement_summary(study, trusted=verdict.value == Value.PASSED)
    job.info(summary.headline, *summary.details, *news(study))
    return Analysis(job, data, places, study, verdict, events)
