"""plumbline:deliver"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputFile,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
    QgsProcessingUtils,
    QgsProject,
)

from ...core.messages import InputError, Message, PlumblineError
from ...core.settings.settings import Settings
from ...delivery.delivery import Delivery, level_book_document, report_document
from ...delivery.lists import is_height_list, write_csv, write_points, write_xlsx
from ...delivery.plan.destination import Plan
from ...delivery.plan.layers import plan_layers
from ...layers.job.computing import analyse_job, compute_job, delivery_folder, job_settings
from ...layers.job.job_file import JobFile
from ...layers.job.schema import READINGS
from ...layers.network_file.package import BENCHMARKS, LINES, layers_in_project
from ...layers.translation import tr
from ...layers.writing.files import FileDestination
from ...layers.writing.geopackage import GeoPackage, GeoPackageLayer
from ...layers.writing.pdf import write_pdf
from ..base.algorithm import PlumblineAlgorithm
from ..base.invocation import Invocation
from ..base.outputs import without_progress
from ..base.parameters import add_job_details
from ..base.reports import checksum
from ..compareepochs import logged_analysis
from . import monitoring

#: The name under which a job remembers what its last delivery was made from.
RESULT = "deliver"

#: A tenth of a millimetre, or 0.03 mm in feet.
_DECIMALS = 4
_PLAN = "plan.pdf"
_PLAN_LAYERS = "plan.gpkg"


def _output_name(file: str) -> str:
    return file.upper().replace(".", "_")


class Deliver(PlumblineAlgorithm):
    NAME = "deliver"
    GROUP = "job"
    TITLE = Message("Make the client's folder")
    ABOUT = (
        Message("Adjusts a job, and writes its height list, drawing, level book, report and plan into one folder."),
        Message(
            "The job's own settings and details are used. If its verdict is “failed”, every file says so. The "
            "plan stays in the project as a print layout: edit it there, and the next delivery prints your version."
        ),
    )

    def flags(self) -> QgsProcessingAlgorithm.Flags:
        """A print layout can only be made on the main thread."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def declare(self) -> None:
        call = QgsProcessingParameterFile("JOB", tr("Job"), fileFilter="GeoPackage (*.gpkg)")
        self.add(call, tr("The GeoPackage that the field files were added to."))
        self.add_settings("DECIMALS", advanced=True)
        help = tr("In a job with epochs: replace the issued movements that later data have changed, and list them.")
        self.add_switch("ADOPT_REVISIONS", tr("Adopt revisions"), help, advanced=True)
        add_job_details(self, signed=True)
        folder = QgsProcessingParameterFolderDestination("OUTPUT_FOLDER", tr("Client's folder"), None, True)
        self.add(folder, tr("An earlier delivery in it is replaced. Without one, the job's last folder is used."))
        self.add_verdict_output()
        monitoring.add_outputs(self)
        for file in ("heights.csv", "heights.xlsx", "points.dxf", "levelbook.pdf", "report.pdf", _PLAN):
            self.addOutput(QgsProcessingOutputFile(_output_name(file), file))

    def work(self, call: Invocation) -> dict[str, Any]:
        if (path := call.path("JOB")) is None:
            raise InputError(Message("Choose a job."))
        _refuse_unsaved_edits(call.context.project(), path)
        job_file = JobFile.open(path, call.check_cancelled)
        fingerprint = job_file.fingerprint()
        folder = _folder(call, job_file)
        settings = _settings(call, job_file)
        result = compute_job(job_file, settings, call.stage(0.0, 0.5))
        call.info(*result.tables.notes)
        result = call.logged(result)
        analysis = None
        if len(job_file.epochs()) > 1:
            call.warnings = []  # those of the comparison are a paper's own
            analysis = logged_analysis(
                call, analyse_job(job_file, settings, call.stage(0.5, 0.8), call.switch("ADOPT_REVISIONS"))
            )
            result = replace(result, verdict=monitoring.with_earlier_epochs(result.verdict, analysis))
        delivery = Delivery.of(job_file, result, call.check_cancelled)
        files: dict[str, Callable[[Path], Any]] = {
            "heights.csv": partial(write_csv, delivery),
            "heights.xlsx": partial(write_xlsx, delivery),
            "points.dxf": partial(write_points, delivery),
        }
        _protect_field_files(call, job_file, [folder / name for name in files])
        for name, write in files.items():
            call.outputs.others[_output_name(name)] = FileDestination(folder / name, without_progress(write))
        for name, make in (("levelbook.pdf", level_book_document), ("report.pdf", report_document)):
            call.check_cancelled()
            paper = partial(write_pdf, make(delivery, job_file, call.check_cancelled))
            call.outputs.others[_output_name(name)] = FileDestination(folder / name, paper)
        _add_plan(call, delivery, folder, path)
        call.outputs.afterwards.append(partial(_record, call, job_file, fingerprint, folder))
        results = monitoring.add_monitoring(call, job_file, analysis, folder)
        return {**results, "OUTPUT_FOLDER": str(folder), "VERDICT": result.verdict.value.word}


def _settings(call: Invocation, job_file: JobFile) -> Settings:
    """The job's, with the details given to this run. A client's papers always name the job and its height system."""
    settings = job_settings(job_file.path, call.settings)
    stand_ins = {
        "JOB_NAME": job_file.path.stem,
        "HEIGHT_SYSTEM": tr("Not stated"),
        "SIGNATURE": True,
        "DECIMALS": _DECIMALS,
    }
    return settings.changed(**{name: value for name, value in stand_ins.items() if name not in settings})


def _refuse_unsaved_edits(project: QgsProject | None, path: Path) -> None:
    """The saved job would give other heights than the map shows."""
    tables = (BENCHMARKS, LINES, READINGS) if project else ()
    if names := [
        layer.name() for table in tables for layer in layers_in_project(project, path, table) if layer.isModified()
    ]:
        raise InputError(Message("These layers have unsaved edits: {names}. Save or discard them first.", names=names))


def _folder(call: Invocation, job_file: JobFile) -> Path:
    if call.outputs.address("OUTPUT_FOLDER"):
        folder = Path(call.algorithm.parameterAsFileOutput(call.parameters, "OUTPUT_FOLDER", call.context))
    else:
        folder = delivery_folder(job_file)
    if folder.is_file():
        raise InputError(Message("{path} is a file. Choose a folder for the delivery.", path=str(folder)))
    return folder.absolute()


def _protect_field_files(call: Invocation, job_file: JobFile, paths: list[Path]) -> None:
    """The job does not know where its field files and its control lie, and one may be called heights.csv."""
    checksums = {file.sha256 for file in job_file.files()}
    sources = {edit.file for edit in job_file.log()}
    for path in filter(Path.is_file, paths):
        was_control = path.suffix == ".csv" and sources & {path.name, path.stem} and not is_height_list(path)
        if was_control or checksum(path, call) in checksums:
            call.protect(path)


def _add_plan(call: Invocation, delivery: Delivery, folder: Path, job_path: Path) -> None:
    """The plan comes first, so that its layers let go of their file before that is written."""
    tables = plan_layers(delivery)
    package = folder / _PLAN_LAYERS
    project = call.context.project() or QgsProject()
    call.outputs.others[_output_name(_PLAN)] = Plan(folder / _PLAN, delivery, tables, package, job_path, project)
    context = call.context.transformContext()
    file = GeoPackage(package)
    for table, rows in tables.items():
        call.outputs.others[f"PLAN_{table.upper()}"] = GeoPackageLayer(file, table, rows, context, alone=False)


def _record(call: Invocation, job_file: JobFile, fingerprint: str, folder: Path) -> None:
    """The files are in place by now, so a job that cannot be written to only gets a warning."""
    call.info(Message("The client's folder is {folder}.", folder=str(folder)))
    try:
        if Path(QgsProcessingUtils.tempFolder()) not in folder.parents:
            job_file.configure({"OUTPUT_FOLDER": str(folder)})
        job_file.record_result(RESULT, fingerprint)
    except PlumblineError:
        call.warn(Message("The job is read-only or locked, so it does not remember this delivery."))
