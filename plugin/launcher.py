"""Opens the algorithms' dialogs with the panel's layers and settings, and opens networks."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProcessingUtils, QgsProject, QgsRectangle
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QFileDialog

from ..layers.network_file.example import copy_example
from ..layers.network_file.package import open_package
from ..layers.sources import file_of
from ..layers.translation import tr
from .workspace import Workspace

#: These make a network, so they take nothing from the panel.
_MAKERS = ("newnetwork", "importfile")

#: The standard deviation in mm/√km from which the example was simulated.
_EXAMPLE_SIGMA0 = 0.8


def algorithms() -> list[Any]:
    """Plumbline's algorithms and models, in the order of a job."""
    provider = QgsApplication.processingRegistry().providerById("plumbline")
    groups = {group: place for place, group in enumerate(("data", "adjustment", "analysis", "national"))}
    found = provider.algorithms() if provider else []
    return sorted(found, key=lambda one: (groups.get(one.groupId(), len(groups)), one.groupId(), one.displayName()))


class Launcher:
    def __init__(self, workspace: Workspace, show_panel: Any) -> None:
        self._workspace, self._iface, self._show_panel = workspace, workspace.iface, show_panel
        self._dialogs: list[Any] = []

    def close(self) -> None:
        """A dialog must not outlive its algorithm's code."""
        while self._dialogs:
            if not sip.isdeleted(dialog := self._dialogs.pop()):
                dialog.close()

    def parameters(self, algorithm: Any) -> dict[str, Any]:
        if algorithm.name() in _MAKERS or "LINES" not in self._workspace.layers:
            return {}
        workspace = self._workspace
        known = {"BENCHMARKS": None, **workspace.settings}
        known.update((name, layer.id()) for name, layer in workspace.layers.items())
        return {name: value for name, value in known.items() if algorithm.parameterDefinition(name)}

    def open_dialog(self, name: str) -> Any:
        try:
            from processing import createAlgorithmDialog
        except ImportError:
            self._workspace.tell(tr("Turn on the Processing plugin in QGIS's plugin manager first."))
            return None
        algorithm = QgsApplication.processingRegistry().algorithmById(f"plumbline:{name}")
        dialog = createAlgorithmDialog(algorithm, self.parameters(algorithm))
        if name == "newnetwork":
            dialog.algorithmFinished.connect(partial(self._made, dialog))
        self._dialogs = [*(shown for shown in self._dialogs if not sip.isdeleted(shown)), dialog]
        dialog.show()
        return dialog

    def _made(self, dialog: Any, succeeded: bool, results: dict[str, Any]) -> None:
        if not succeeded:
            return
        layers = [
            layer for layer in QgsProject.instance().mapLayers().values() if file_of(layer) == Path(results["OUTPUT"])
        ]
        lines = next((layer for layer in layers if layer.fields().lookupField("from_id") >= 0), None)
        if lines is not None:
            self._workspace.use(lines, next((layer for layer in layers if layer is not lines), None))
            self._show_panel()
            if Path(QgsProcessingUtils.tempFolder()) in file_of(lines).parents:
                self._workspace.tell(tr("This file is temporary: it is deleted when QGIS closes."))
            QTimer.singleShot(0, dialog.close)

    def ask_for_network(self) -> None:
        home = QgsProject.instance().homePath()
        name, _ = QFileDialog.getOpenFileName(self._iface.mainWindow(), tr("Open network"), home, "GeoPackage (*.gpkg)")
        if name:
            self.open_network(Path(name))

    def open_network(self, path: Path) -> None:
        with self._workspace.editing():
            self._add(*open_package(path))

    def open_example(self) -> None:
        with self._workspace.editing():
            path = Path(QgsProcessingUtils.generateTempFilename("town.gpkg"))
            copy_example(path, QgsProject.instance().transformContext())
            self._add(*open_package(path))
            self._workspace.configure({"SIGMA0": _EXAMPLE_SIGMA0})
            text = tr("This is a temporary copy of a simulated town. Change a dh, and see what happens.")
            self._workspace.tell(text, Qgis.MessageLevel.Info)

    def _add(self, *layers: Any) -> None:
        """A layer that the project has already is not added again."""
        project, canvas = QgsProject.instance(), self._iface.mapCanvas()
        present = {layer.source(): layer for layer in project.mapLayers().values()}
        if not present:
            project.setCrs(layers[0].crs())
        lines, benchmarks = (
            present[one.source()] if one.source() in present else project.addMapLayer(one) for one in layers
        )
        self._workspace.use(lines, benchmarks)
        self._show_panel()
        if lines.featureCount():
            extent = QgsRectangle(canvas.mapSettings().layerExtentToOutputExtent(lines, lines.extent()))
            extent.scale(1.15)
            canvas.setExtent(extent)
            canvas.refresh()
