"""What any algorithm does for a job's layers: its dialog starts with the job's settings, and its lines are current."""

from __future__ import annotations

from qgis.core import QgsProcessingAlgorithm

from ...core.messages import Message, PlumblineError
from ...layers.job.database import Database, equals
from ...layers.job.in_project import job_of, reload_layers
from ...layers.job.job_file import JobFile
from ...layers.job.schema import JOURNAL, READINGS
from ...layers.job.store import read_settings
from ...layers.reading.likely_layers import likely_layers
from .job import Job


def offer_job_settings(algorithm: QgsProcessingAlgorithm) -> None:
    """If the lines that its dialog offers are a job's. The defaults for scripts and models stay as they are."""
    target, lines = map(algorithm.parameterDefinition, ("JOB", "LINES"))
    if target is None and lines is None:
        return
    if (path := job_of(likely_layers().get("LINES"))) is None:
        return
    if target is not None:  # it takes the settings of whichever job is chosen
        target.setGuiDefaultValueOverride(str(path))
        return
    try:
        settings = read_settings(Database(path))
    except PlumblineError:  # another program has it locked
        return
    for name, value in settings.items():
        parameter = algorithm.parameterDefinition(name)
        if name in algorithm.setting_names and parameter.checkValueIsAcceptable(value):
            parameter.setGuiDefaultValueOverride(value)


def catch_up_with_readings(job: Job) -> None:
    """Derives a job's lines again, if another tool has edited its readings. Call it on the layers' own thread."""
    layer = job.layer("LINES")
    path = job_of(layer)
    if path is not None and Database(path).largest(JOURNAL, where=equals("source", READINGS)):
        JobFile.open(path)
        for own in (layer, job.layer("BENCHMARKS")):
            if own is not None:
                own.reload()
        if project := job.context.project():
            reload_layers(project, path)
        job.info(Message("The job's readings were edited, so its lines were derived again."))
