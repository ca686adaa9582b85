"""The plan as an output. Its PDF is printed from the project's layout, which stays there to be edited."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import count
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsLayoutExporter,
    QgsMemoryProviderUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)

from ...core.progress import Progress, stage
from ...layers.translation import tr
from ...layers.writing.destinations import fill
from ...layers.writing.files import FileDestination
from ...layers.writing.output_layer import OutputLayer
from ...layers.writing.pdf.pages import check_pdf
from ..delivery import Delivery
from .filling import fill_layout
from .sheet import A3, A4, new_layout, show_layers

#: Custom properties: the path of the job that a layout or a layer belongs to, and the table that a layer shows.
_JOB = "plumbline/plan_of"
_TABLE = "plumbline/plan_table"

#: More points than this get the larger sheet.
_MOST_ON_A4 = 60


class Plan(FileDestination):
    """While it is printed, its layers hold the new rows in memory. They read `package` once that is in place.

    A run that fails leaves the project's layers and layout as they were.
    """

    def __init__(
        self,
        path: Path,
        delivery: Delivery,
        tables: Mapping[str, OutputLayer],
        package: Path,
        job: Path,
        project: QgsProject,
    ) -> None:
        super().__init__(path, self._print)
        self._delivery = delivery
        self._tables = tables
        self._package = package
        self._job = job.resolve()
        self._project = project
        self._layers: dict[str, QgsVectorLayer] = {}
        self._were: dict[str, tuple[str, str, QgsCoordinateReferenceSystem]] = {}  #: of the layers that were there
        self._layout: QgsPrintLayout | None = None
        self._draft: QgsPrintLayout | None = None

    def _is_ours(self, item: QgsPrintLayout | QgsVectorLayer) -> bool:
        """A job that was moved together with its project is known by its file's name."""
        owner = Path(item.customProperty(_JOB) or "")
        return owner == self._job or (owner.name == self._job.name and not owner.exists())

    def _print(self, path: Path, progress: Progress) -> None:
        self._layout = next(filter(self._is_ours, self._project.layoutManager().printLayouts()), None)
        for table, rows in self._tables.items():
            self._load(table, rows, stage(progress, 0.0, 0.3))
        if self._layout is None:
            paper = A4 if len(self._delivery.heights.points) <= _MOST_ON_A4 else A3
            self._draft = new_layout(self._project, paper)
        else:
            self._draft = self._layout.clone()
        self._fill(self._draft)
        progress(0.5)
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.textRenderFormat = _as_text()
        settings.appendGeoreference = False
        settings.exportMetadata = False
        if QgsLayoutExporter(self._draft).exportToPdf(str(path), settings) != QgsLayoutExporter.ExportResult.Success:
            raise OSError(0, path.name)
        check_pdf(path)

    def _fill(self, layout: QgsPrintLayout) -> None:
        show_layers(layout, [layer for table, layer in self._layers.items() if table not in self._were])
        fill_layout(layout, self._delivery)

    def _load(self, table: str, rows: OutputLayer, progress: Progress) -> None:
        title = tr("Plan: points") if table == "points" else tr("Plan: lines")
        fresh = QgsMemoryProviderUtils.createMemoryLayer(title, rows.fields(), rows.wkb_type, rows.crs)
        others = (layer for layer in self._project.mapLayers().values() if layer.customProperty(_TABLE) == table)
        layer = next(filter(self._is_ours, others), None)
        if layer is None:
            layer = fresh
            rows.styling()(layer)
            self._project.addMapLayer(layer, False)
        else:
            self._were[table] = layer.source(), layer.providerType(), layer.crs()
            _redirect(layer, fresh.source(), "memory", rows.crs)
        self._layers[table] = layer
        fill(layer.dataProvider(), rows, self.where, progress)
        layer.updateExtents()

    def clean_up(self, succeeded: bool) -> None:
        """Leave the layout and its layers in the project, or take back what was done to it."""
        super().clean_up(succeeded)
        if succeeded:
            self._keep()
        else:
            self._draft = None
            for table, layer in self._layers.items():
                if table in self._were:
                    _redirect(layer, *self._were[table])
                else:
                    self._project.removeMapLayer(layer.id())

    def _keep(self) -> None:
        title = tr("Plan: {job}", job=self._delivery.name)
        added = [layer for table, layer in self._layers.items() if table not in self._were]
        if added:
            group = self._project.layerTreeRoot().addGroup(title)
            group.setExpanded(False)
            group.setItemVisibilityChecked(False)  # the map has the job's own layers, and these would double them
            for layer in added:
                group.addLayer(layer)
        for table, layer in self._layers.items():
            _redirect(layer, f"{self._package}|layername={table}", "ogr", self._tables[table].crs)
            layer.setCustomProperty(_JOB, str(self._job))
            layer.setCustomProperty(_TABLE, table)
            layer.setReadOnly(True)
        if self._layout is not None:
            self._fill(self._layout)
        elif self._draft is not None:
            manager = self._project.layoutManager()
            names = (title if copy == 1 else f"{title} ({copy})" for copy in count(1))
            self._layout = self._draft
            self._layout.setName(next(name for name in names if manager.layoutByName(name) is None))
            manager.addLayout(self._layout)
        if self._layout is not None:
            self._layout.setCustomProperty(_JOB, str(self._job))
            self._layout.undoStack().stack().clear()  # or Undo would take the plan apart
        self._draft = None


def _redirect(layer: QgsVectorLayer, source: str, provider: str, crs: QgsCoordinateReferenceSystem) -> None:
    """The layer keeps its style, and its place in the layout."""
    layer.setDataSource(source, layer.name(), provider, QgsDataProvider.ProviderOptions())
    layer.setCrs(crs)  # QGIS 3.22 puts a temporary layer that has no CRS in EPSG:4326


def _as_text() -> QgsRenderContext.TextRenderFormat:
    """Names and heights can then be searched for and copied."""
    if hasattr(Qgis, "TextRenderFormat"):
        return Qgis.TextRenderFormat.AlwaysText
    return QgsRenderContext.TextRenderFormat.TextFormatAlwaysText
