"""The output VERDICT, and the verdict in the log."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingOutputString

from ...core.adjustment.result import Adjustment
from ...core.loops.misclosures import LoopCheck
from ...core.progress import Progress
from ...core.verdict.judge import judge
from ...core.verdict.verdict import Value, Verdict
from ...layers.network.network_data import NetworkData
from ...layers.translation import say, tr
from .algorithm import PlumblineAlgorithm
from .job import Job
from .tolerance_parameters import given_tolerance


def add_verdict_output(algorithm: PlumblineAlgorithm) -> None:
    """Its value is `verdict.value.word`."""
    algorithm.addOutput(QgsProcessingOutputString("VERDICT", tr("Verdict: passed, unproven or failed")))


def judge_adjustment(
    job: Job, data: NetworkData, result: Adjustment, progress: Progress, previous: LoopCheck | None = None
) -> Verdict:
    """The verdict on an adjustment of `data`, against the job's tolerance if it has one. Nothing is logged."""
    tolerance = given_tolerance(job)
    measured = None
    if data.runs.best is not None:
        runs = data.as_measured()
        gravity = result.network.observed - data.network.observed
        measured = runs.changed(dh=runs.dh + gravity, dh_back=runs.dh_back - gravity)
    return judge(
        result,
        tolerance,
        unit=data.unit,
        measured=measured,
        previous=previous,
        other_epochs=int((~data.rows_of_epoch).sum()),
        progress=progress,
    )


def announce(job: Job, verdict: Verdict) -> Verdict:
    """Log the verdict in full. It comes back with the earlier warnings of the job among its own, for the report."""
    job.warn(*verdict.warnings)
    verdict = replace(verdict, warnings=tuple(job.warnings))
    if verdict.value == Value.PASSED:
        job.info(verdict.headline)
    else:
        job.feedback.pushWarning(say(verdict.headline))
    for concern in verdict.concerns:
        job.feedback.pushWarning(say(concern.text))
    job.info(*verdict.basis)
    return verdict
