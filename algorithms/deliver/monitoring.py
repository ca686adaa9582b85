"""The monitoring of a job with epochs: its part of the client's folder."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingOutputFile

from ...core.messages import Message, PlumblineError
from ...core.monitoring.study import Revisions, newly_issued
from ...core.verdict.verdict import Value, Verdict
from ...layers.job.database import Database
from ...layers.job.job_file import JobFile
from ...layers.job.monitoring import record_delivery
from ...layers.job.store import local_time
from ...layers.monitoring.analysis import TITLE, Analysis, write_movements
from ...layers.monitoring.layers import MonitoringLayers
from ...layers.network_file.package import layers_in_project, table_address
from ...layers.results.papers import make_document, software_fact
from ...layers.translation import tr
from ...layers.writing.files import FileDestination
from ...layers.writing.geopackage import GeoPackage, GeoPackageLayer
from ...report.document import Facts, section
from ..base.algorithm import PlumblineAlgorithm
from ..base.invocation import Invocation
from ..base.outputs import without_progress
from ..base.reports import pdf_writer
from ..compareepochs import add_weekly_outputs

REPORT = "monitoring.pdf"
SPREADSHEET = "movements.xlsx"
_PACKAGE = "monitoring.gpkg"
#: Those of the layers that are added to the project.
_SHOWN = ("OUTPUT_CONTOURS", "OUTPUT_MOVEMENTS")
_RESULTS = ("ALARM_NOW", "NEW_ALARM", "REVISION_COUNT")


def add_outputs(algorithm: PlumblineAlgorithm) -> None:
    """Declare the outputs of monitoring, which stay empty for a job without epochs."""
    add_weekly_outputs(algorithm)
    for file in (REPORT, SPREADSHEET):
        algorithm.addOutput(QgsProcessingOutputFile(_output_name(file), file))


def _output_name(file: str) -> str:
    return file.upper().replace(".", "_")


def with_earlier_epochs(verdict: Verdict, analysis: Analysis) -> Verdict:
    """The verdict on the last epoch's heights, but no better than that on the comparison."""
    if analysis.verdict.value >= verdict.value:
        return verdict
    worst = analysis.verdict.concerns[0]
    return verdict.with_concerns(replace(worst, lines=(), benchmarks=(), cures=()))


def add_monitoring(call: Invocation, job_file: JobFile, analysis: Analysis | None, folder: Path) -> dict[str, Any]:
    """Add the files to the run's outputs, and give its further results. Once in place, the values count as issued."""
    if analysis is None:
        return {}
    record = section(Message("Input"), Facts([(Message("Job"), job_file.path.name), software_fact()]))
    files: dict[str, Callable[[Path], Any]] = {
        REPORT: pdf_writer(
            call, make_document(analysis.settings, analysis.data.unit, TITLE, [*analysis.blocks(), *record])
        ),
        SPREADSHEET: partial(write_movements, study=analysis.study, unit=analysis.display_unit),
    }
    for name, write in files.items():
        call.outputs.others[_output_name(name)] = FileDestination(folder / name, without_progress(write))
    _add_layers(call, analysis, folder / _PACKAGE)
    call.outputs.afterwards.append(partial(_record, call, job_file, analysis))
    return {name: value for name, value in analysis.results().items() if name in _RESULTS}


def _add_layers(call: Invocation, analysis: Analysis, package: Path) -> None:
    """The table of revisions is written even if it is empty, so that an earlier one never stays behind."""
    layers = MonitoringLayers(analysis)
    file = GeoPackage(package)
    makers = layers.makers()
    makers["OUTPUT_REVISIONS"] = partial(layers.revisions, analysis.study.revisions or Revisions.none())
    for name, make in makers.items():
        call.check_cancelled()
        table = name.lower().removeprefix("output_")
        layer = make()
        destination = GeoPackageLayer(file, table, layer, call.context.transformContext(), alone=False)
        call.outputs.others[f"MONITORING_{table.upper()}"] = destination
        call.outputs.styles[table_address(package, table)] = layer.styling()
    call.outputs.afterwards.append(partial(_flush, package))
    call.outputs.afterwards.append(partial(_offer_layers, call, package, [n for n in _SHOWN if n in makers]))


def _flush(package: Path) -> None:
    """While QGIS shows the file, changes wait in a journal beside it. The client may get the file alone."""
    with suppress(PlumblineError):
        Database(package).execute("PRAGMA wal_checkpoint(FULL)")


def _offer_layers(call: Invocation, package: Path, names: list[str]) -> None:
    project = call.context.project()
    for name in names if project else ():
        table = name.lower().removeprefix("output_")
        if not layers_in_project(project, package, table):
            title = tr("Contours") if table == "contours" else tr("Movements")
            details = QgsProcessingContext.LayerDetails(title, project, name)
            details.forceName = True
            call.context.addLayerToLoadOnCompletion(table_address(package, table), details)


def _record(call: Invocation, job_file: JobFile, analysis: Analysis) -> None:
    study = analysis.study
    stands = analysis.verdict.value != Value.FAILED
    try:
        fresh = newly_issued(study.result, study.held, study.adopted)
        record_delivery(job_file.database, fresh, stands, local_time())
    except PlumblineError:
        call.warn(Message("The job is read-only or locked, so it does not keep these movements as issued."))
    if not stands:
        call.warn(
            Message("The verdict is “failed”, so the next delivery may revise the new movements. It will list them.")
        )
