"""plumbline:newnetwork"""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterFileDestination,
)

from ...core.messages import InputError, Message
from ...layers.job.job_file import refuse_if_taken, write_new_job
from ...layers.translation import tr
from ..base.algorithm import PlumblineAlgorithm
from ..base.invocation import Invocation
from ..job.addtojob import add_job_outputs, job_path, offer_layers


class NewNetwork(PlumblineAlgorithm):
    NAME = "newnetwork"
    GROUP = "data"
    TITLE = Message("New leveling network")
    ABOUT = (
        Message("Makes a GeoPackage with empty layers of benchmarks and lines, with their forms and styles."),
        Message("Draw the network with the tools of the Plumbline panel, which adjusts it after each edit."),
    )

    def declare(self) -> None:
        crs = QgsProcessingParameterCrs("CRS", tr("Coordinate reference system"), "ProjectCrs")
        self.add(crs, tr("The system of the benchmarks' positions. It has no effect on heights."))
        self.add_settings("UNITS", advanced=True)
        output = QgsProcessingParameterFileDestination("OUTPUT", tr("Network"), "GeoPackage (*.gpkg)")
        self.add(output, tr("A new GeoPackage. An existing file is never replaced."))
        add_job_outputs(self)

    def work(self, call: Invocation) -> dict[str, Any]:
        crs, unit = self.parameterAsCrs(call.parameters, "CRS", call.context), call.settings.unit
        if not crs.isValid():
            raise InputError(Message("The network needs a coordinate reference system. Choose one (CRS)."))
        path = job_path(call, "OUTPUT")
        refuse_if_taken(path)
        call.add_file("OUTPUT", partial(write_new_job, crs=crs, unit=unit))
        return offer_layers(call, path, unit, is_new=True)
