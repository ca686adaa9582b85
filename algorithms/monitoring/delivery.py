"""The monitoring of a job with epochs: its part of the client's folder, and its revisions."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingOutputFile, QgsVectorLayer

from ...core.messages import Message, PlumblineError
from ...core.monitoring.issued import Revisions, hold_issued, newly_issued
from ...core.progress import Progress, silent
from ...core.verdict.verdict import Value, Verdict
from ...layers.job.database import Database
from ...layers.job.job_file import JobFile
from ...layers.job.monitoring import filled_tables, read_ledger, record_delivery, release
from ...layers.job.store import local_time
from ...layers.network_file.package import layers_in_project, table_address
from ...layers.writing.files import FileDestination
from ...layers.writing.geopackage import GeoPackage, GeoPackageLayer
from ...report.document import Facts, section
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.outputs import without_progress
from ..base.reports import make_document, pdf_writer, report_unit, software_fact
from ..job.adjusting import stored_run
from .analysis import TITLE, Analysis, analyse, compare
from .compareepochs import CompareEpochs, add_weekly_outputs
from .layers import MonitoringLayers
from .workbook import write_movements

REPORT = "monitoring.pdf"
SPREADSHEET = "movements.xlsx"
_PACKAGE = "monitoring.gpkg"
#: Those of the layers that are added to the project.
_SHOWN = ("OUTPUT_CONTOURS", "OUTPUT_MOVEMENTS")
_RESULTS = ("ALARM_NOW", "NEW_ALARM", "REVISION_COUNT")


def add_outputs(algorithm: PlumblineAlgorithm) -> None:
    """Those of `add_monitoring`. They are empty for a job without epochs."""
    add_weekly_outputs(algorithm)
    for file in (REPORT, SPREADSHEET):
        algorithm.addOutput(QgsProcessingOutputFile(_output_name(file), file))


def _output_name(file: str) -> str:
    return file.upper().replace(".", "_")


def has_epochs(job_file: JobFile) -> bool:
    """Whether there is anything to compare."""
    return len(job_file.epochs()) > 1


def _run_of(job_file: JobFile, job: Job | None, overrides: Mapping[str, Any]) -> Job:
    tables = {
        table.upper(): QgsVectorLayer(
            table_address(job_file.path, table), table, "ogr", QgsVectorLayer.LayerOptions(False)
        )
        for table in filled_tables(job_file.database)
    }
    return stored_run(CompareEpochs(), job_file, job, **{**overrides, **tables})


def monitor(job: Job, job_file: JobFile, adjusting: Job, progress: Progress) -> Analysis | None:
    """Compare the job's epochs, if it has several, with its issued values held.

    `job` is the run of `deliver`. The report takes its details from `adjusting`, the run that gave the heights.
    """
    if not has_epochs(job_file):
        return None
    details = {name: value for name, value in adjusting.parameters.items() if name not in ("LINES", "BENCHMARKS")}
    ledger = read_ledger(job_file.database)
    run = _run_of(job_file, job, details)
    return analyse(run, ledger.held or None, progress, ledger.released, job.switch("ADOPT_REVISIONS"))


def with_earlier_epochs(verdict: Verdict, analysis: Analysis | None) -> Verdict:
    """The verdict on the last epoch's heights, but no better than that on the comparison."""
    if analysis is None or analysis.verdict.value >= verdict.value:
        return verdict
    worst = analysis.verdict.concerns[0]
    return verdict.with_concerns(replace(worst, lines=(), benchmarks=(), cures=()))


def add_monitoring(job: Job, job_file: JobFile, analysis: Analysis | None, folder: Path) -> dict[str, Any]:
    """Add the files to the run's outputs, and give its further results. Once in place, the values count as issued."""
    if analysis is None:
        return {}
    run = analysis.job
    record = section(Message("Input"), Facts([(Message("Job"), job_file.path.name), software_fact()]))
    files: dict[str, Callable[[Path], Any]] = {
        REPORT: pdf_writer(job, make_document(run, TITLE, [*analysis.blocks(), *record])),
        SPREADSHEET: partial(write_movements, study=analysis.study, unit=report_unit(run)),
    }
    for name, write in files.items():
        job.outputs.others[_output_name(name)] = FileDestination(folder / name, without_progress(write))
    _add_layers(job, analysis, folder / _PACKAGE)
    job.outputs.afterwards.append(partial(_record, job, job_file, analysis))
    return {name: value for name, value in analysis.results().items() if name in _RESULTS}


def _add_layers(job: Job, analysis: Analysis, package: Path) -> None:
    """The table of revisions is written even if it is empty, so that an earlier one never stays behind."""
    layers = MonitoringLayers(analysis)
    file = GeoPackage(package)
    makers = layers.makers()
    makers["OUTPUT_REVISIONS"] = partial(layers.revisions, analysis.study.revisions or Revisions.none())
    for name, make in makers.items():
        job.check_cancelled()
        table = name.lower().removeprefix("output_")
        layer = make()
        destination = GeoPackageLayer(file, table, layer, job.context.transformContext(), alone=False)
        job.outputs.others[f"MONITORING_{table.upper()}"] = destination
        job.outputs.dressers[table_address(package, table)] = layer.dresser()
    job.outputs.afterwards.append(partial(_flush, package))
    job.outputs.afterwards.append(partial(_offer_layers, job, analysis, package, [n for n in _SHOWN if n in makers]))


def _flush(package: Path) -> None:
    """While QGIS shows the file, changes wait in a journal beside it. The client may get the file alone."""
    with suppress(PlumblineError):
        Database(package).execute("PRAGMA wal_checkpoint(FULL)")


def _offer_layers(job: Job, analysis: Analysis, package: Path, names: list[str]) -> None:
    project = job.context.project()
    for name in names if project else ():
        table = name.lower().removeprefix("output_")
        if not layers_in_project(project, package, table):
            title = analysis.job.algorithm.parameterDefinition(name).description()
            details = QgsProcessingContext.LayerDetails(title, project, name)
            details.forceName = True
            job.context.addLayerToLoadOnCompletion(table_address(package, table), details)


def _record(job: Job, job_file: JobFile, analysis: Analysis) -> None:
    study = analysis.study
    stands = analysis.verdict.value != Value.FAILED
    try:
        fresh = newly_issued(study.result, study.held, study.adopted)
        record_delivery(job_file.database, fresh, stands, local_time())
    except PlumblineError:
        job.warn(Message("The job is read-only or locked, so it does not keep these movements as issued."))
    if not stands:
        job.warn(
            Message("The verdict is “failed”, so the next delivery may revise the new movements. It will list them.")
        )


def pending_revisions(job_file: JobFile, progress: Progress = silent) -> Revisions:
    """The issued values that the job's present data would change."""
    job_file.refresh()
    held = read_ledger(job_file.database).held
    if not len(held):
        return Revisions.none()
    return hold_issued(compare(_run_of(job_file, None, {}), progress)[2], held)[1]


def adopt_revisions(job_file: JobFile, revisions: Revisions, reason: str = "") -> None:
    """The next delivery issues these values anew, and lists them as revised."""
    held = read_ledger(job_file.database).held
    if len(revisions) and len(held):
        release(job_file.database, held.taken(held.among(revisions)), reason, local_time())
