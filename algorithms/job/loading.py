"""A job's two layers as the outputs of an algorithm."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingOutputVectorLayer, QgsProcessingUtils

from ...core.messages import Message
from ...core.units import Unit
from ...layers.network_file.forms import dress_benchmarks, dress_lines
from ...layers.network_file.package import BENCHMARKS, LINES, layer_title, layers_in_project, table_address
from ...layers.translation import tr
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job


def add_job_outputs(algorithm: PlumblineAlgorithm) -> None:
    """OUTPUT_LINES and OUTPUT_BENCHMARKS."""
    algorithm.addOutput(QgsProcessingOutputVectorLayer("OUTPUT_LINES", tr("Lines")))
    algorithm.addOutput(QgsProcessingOutputVectorLayer("OUTPUT_BENCHMARKS", tr("Benchmarks")))


def job_path(job: Job, name: str) -> Path:
    """The GeoPackage that this output parameter names."""
    path = Path(job.algorithm.parameterAsFileOutput(job.parameters, name, job.context))
    if path.suffix.lower() != ".gpkg":
        path = path.with_name(path.name + ".gpkg")
    if Path(QgsProcessingUtils.tempFolder()) in path.parents:
        job.warn(Message("This file is temporary: it is deleted when QGIS closes."))
    job.parameters[name] = str(path)  # a temporary output gets another path each time that it is asked for
    return path


def offer_layers(job: Job, path: Path, unit: Unit, is_new: bool) -> dict[str, str]:
    """The outputs' values. A new job's layers get their forms and styles, and those not in the project are loaded."""
    results = {}
    project = job.context.project()
    for order, (table, dress) in enumerate(((LINES, dress_lines), (BENCHMARKS, dress_benchmarks))):
        name = f"OUTPUT_{table.upper()}"
        results[name] = address = table_address(path, table)
        if is_new:
            job.outputs.dressers[address] = partial(dress, unit=unit)
        if project and not layers_in_project(project, path, table):
            details = QgsProcessingContext.LayerDetails(layer_title(path, table), project, name)
            details.forceName = True
            details.layerSortKey = order
            job.context.addLayerToLoadOnCompletion(address, details)
    return results
