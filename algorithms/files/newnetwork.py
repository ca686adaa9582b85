"""plumbline:newnetwork"""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFileDestination,
    QgsProcessingUtils,
)

from ...core.messages import InputError, Message
from ...core.units import Unit
from ...layers.network_file.forms import dress_benchmarks, dress_lines
from ...layers.network_file.package import BENCHMARKS, LINES, create_package, layer_title, table_address
from ...layers.translation import tr
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.network_parameters import add_units


class NewNetwork(PlumblineAlgorithm):
    NAME = "newnetwork"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("New leveling network")

    def about(self) -> list[str]:
        return [
            tr("Makes a GeoPackage with empty layers of benchmarks and lines, with their forms and styles."),
            tr("Draw the network with the tools of the Plumbline panel, which adjusts it after each edit."),
        ]

    def declare(self) -> None:
        crs = QgsProcessingParameterCrs("CRS", tr("Coordinate reference system"), "ProjectCrs")
        self.add(crs, tr("The system of the benchmarks' positions. It has no effect on heights."))
        add_units(self)
        output = QgsProcessingParameterFileDestination("OUTPUT", tr("Network"), "GeoPackage (*.gpkg)")
        self.add(output, tr("A new GeoPackage. An existing file is never replaced."))
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT_LINES", tr("Lines")))
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT_BENCHMARKS", tr("Benchmarks")))

    def work(self, job: Job) -> dict[str, Any]:
        crs, unit = self.parameterAsCrs(job.parameters, "CRS", job.context), Unit(job.choice("UNITS"))
        if not crs.isValid():
            raise InputError(Message("The network needs a coordinate reference system. Choose one (CRS)."))
        path = Path(self.parameterAsFileOutput(job.parameters, "OUTPUT", job.context))
        if path.suffix.lower() != ".gpkg":
            path = path.with_name(path.name + ".gpkg")
        if path.exists() and path.stat().st_size:
            raise InputError(Message("{file} exists, and may hold a network. Choose another name.", file=str(path)))
        if Path(QgsProcessingUtils.tempFolder()) in path.parents:
            job.warn(Message("This file is temporary: it is deleted when QGIS closes."))
        job.parameters["OUTPUT"] = str(path)  # a temporary output gets another path each time that it is asked for
        job.add_file(
            "OUTPUT", partial(create_package, crs=crs, unit=unit, transform_context=job.context.transformContext())
        )

        results = {}
        for order, (table, dress) in enumerate(((LINES, dress_lines), (BENCHMARKS, dress_benchmarks))):
            name, address = f"OUTPUT_{table.upper()}", table_address(path, table)
            results[name] = address
            job.outputs.dressers[address] = partial(dress, unit=unit)
            if project := job.context.project():
                details = QgsProcessingContext.LayerDetails(layer_title(path, table), project, name)
                details.forceName, details.layerSortKey = True, order
                job.context.addLayerToLoadOnCompletion(address, details)
        return results
