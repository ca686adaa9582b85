"""Runs an algorithm's work on a job, with the settings that the job remembers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

from ...core.adjustment.result import Adjustment
from ...core.messages import InputError, Message
from ...core.progress import Progress, silent, stage
from ...core.verdict.verdict import Verdict
from ...layers.job.job_file import JobFile
from ...layers.network.network_data import NetworkData
from ...layers.network_file.package import BENCHMARKS, LINES, forget_undefined_crs, layer_title, table_address
from ..adjustment.adjust import Adjust
from ..adjustment.extras import Extras, adjust_as_asked
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.network_parameters import load_network
from ..base.option_parameters import read_options
from ..base.verdict import judge_adjustment


@dataclass(frozen=True, eq=False)
class JobResult:
    """A job, adjusted and judged."""

    run: Job  #: of `adjust`, with the job's settings. Its `warnings` are those of reading the layers.
    data: NetworkData
    result: Adjustment
    extras: Extras
    verdict: Verdict  #: not yet logged: see `announce`


def stored_run(algorithm: PlumblineAlgorithm, job_file: JobFile, run: Job | None = None, **overrides: Any) -> Job:
    """A run of the algorithm on the job's saved layers, with its settings. It logs and cancels as `run` does."""
    if not algorithm.parameterDefinitions():
        algorithm.initAlgorithm()
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layers = {
        table.upper(): QgsVectorLayer(
            table_address(job_file.path, table), layer_title(job_file.path, table), "ogr", options
        )
        for table in (LINES, BENCHMARKS)
    }
    for layer in layers.values():
        forget_undefined_crs(layer)
    parameters = {**job_file.settings, **layers, **overrides}
    if run is None:
        return Job(algorithm, parameters, QgsProcessingContext(), QgsProcessingFeedback())
    return Job(algorithm, parameters, run.context, run.feedback)


def adjust_job(job_file: JobFile, run: Job | None = None, progress: Progress = silent, **overrides: Any) -> JobResult:
    """`overrides` are parameters of `adjust`. Of several epochs it takes the latest, unless EPOCH names one."""
    job_file.refresh()
    if not job_file.database.largest(LINES):
        raise InputError(Message("The job has no lines yet. Add a field file."))
    epochs = job_file.epochs()
    if len(epochs) > 1 and "EPOCH" not in job_file.settings:
        overrides = {"EPOCH": epochs[-1], **overrides}
    own = stored_run(Adjust(), job_file, run, **overrides)
    options = read_options(own)
    data = load_network(own, options, stage(progress, 0.0, 0.5))
    result, extras = adjust_as_asked(own, data, options, stage(progress, 0.5, 0.8))
    return JobResult(own, data, result, extras, judge_adjustment(own, data, result, stage(progress, 0.8, 1.0)))
