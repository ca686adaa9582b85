"""Adjusts and judges a job, and gathers what its delivery shows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.adjustment.rows import row_results
from ...core.arrays import Array
from ...core.verdict.verdict import Verdict
from ...layers.job.job_file import JobFile
from ...layers.translation import tr
from ...report.drawing.line_states import line_states
from ...report.drawing.schematic import schematic_layout
from ...report.heights import HeightList
from ...report.verdict import verdict_block
from ..base.job import Job
from ..base.reports import detail_labels, job_details, job_logo, report_unit
from ..base.verdict import announce
from ..job.adjusting import JobResult, adjust_job
from ..monitoring.analysis import Analysis
from ..monitoring.delivery import monitor, with_earlier_epochs
from .delivery import Delivery

#: A tenth of a millimetre, or 0.03 mm in feet.
_DECIMALS = 4


@dataclass(frozen=True, eq=False)
class Gathered:
    """A delivery, and what its report and its level book need beyond that."""

    delivery: Delivery
    adjusted: JobResult
    verdict: Verdict  #: as logged, with every warning
    monitored: Analysis | None  #: of a job with epochs

    @property
    def run(self) -> Job:
        """It has the job's settings and details as its parameters."""
        return self.adjusted.run


def gather(job: Job, job_file: JobFile) -> Gathered:
    """A detail that is given to this run stands in for the job's."""
    settings = job_file.settings
    overrides = _overrides(job, settings, job_file.path.stem)
    adjusted = adjust_job(job_file, job, job.stage(0.0, 0.5), **overrides)
    run = adjusted.run
    data = adjusted.data
    result = adjusted.result
    run.warn(*adjusted.extras.caveats)
    verdict = announce(run, adjusted.verdict)
    monitored = monitor(job, job_file, run, job.stage(0.5, 0.8))
    verdict = with_earlier_epochs(verdict, monitored)

    benchmarks = job_file.benchmarks()
    rows = [benchmarks.get(name) for name in data.network.names]
    descriptions = np.array([row.description if row else "" for row in rows], object)
    sketched = np.array([row is None or bool(row.sketched) or row.position is None for row in rows])
    decimals = job.optional_number("DECIMALS") or settings.get("DECIMALS", _DECIMALS)
    details = job_details(run)
    delivery = Delivery(
        data=data,
        heights=HeightList.of(result, data.unit, int(decimals), descriptions),
        xy=_places(job, adjusted),
        sketched=sketched,
        states=line_states(result, row_results(result), verdict.failing_rows(data.network.row_count)),
        verdict=verdict_block(verdict),
        name=details["JOB_NAME"][1],
        epoch=run.text("EPOCH"),
        details=details,
        logo=job_logo(run),
        small_unit=report_unit(run),
    )
    return Gathered(delivery, adjusted, verdict, monitored)


def _overrides(job: Job, settings: dict[str, object], file_name: str) -> dict[str, object]:
    """A client's papers always name the job, and say so if they cannot name its height system."""
    stand_ins = {"JOB_NAME": file_name, "HEIGHT_SYSTEM": tr("Not stated")}
    overrides: dict[str, object] = {
        name: str(settings.get(name, "")).strip() or text for name, text in stand_ins.items()
    }
    for name in ("SIGNATURE", "REPORT_FEET"):  # a dialog sends its defaults too, so only "off" can be a choice
        overrides[name] = job.switch(name) and settings.get(name, True)
    for name in ("LOGO", *(name for name, _, _ in detail_labels())):
        if text := job.text(name).strip():
            overrides[name] = text
    return overrides


def _places(job: Job, adjusted: JobResult) -> Array:
    """A network from before jobs may have no positions at all. It gets a schematic."""
    data = adjusted.data
    network = data.network
    if np.isfinite(data.xy[adjusted.result.is_reached]).any():
        return data.xy
    return schematic_layout(network.start, network.end, network.benchmark_count, job.check_cancelled)
