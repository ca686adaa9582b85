"""The features that show a live result. They are made in the task's thread, and handed to the map in one piece."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsApplication, QgsFeature, QgsMemoryProviderUtils, QgsVectorLayer

from ...core.pipeline.result import Result
from ...core.progress import Progress
from ...layers.network.network_data import NetworkData
from ...layers.results.models import result_layers
from ...layers.table import BATCH
from ...layers.writing.output_layer import Column, OutputLayer

#: The field by which a result's line finds its feature, in a table that cannot be clicked on.
SOURCE_FIELD = "source_fid"

#: Fields that no style uses and few look at while they edit. Each would lengthen every refresh.
_LEFT_OUT = (
    "dh_adj",
    "sig_obs_mm",
    "sig_adj_mm",
    "blunder_mm",
    "mdb_mm",
    "effect_mm",
    "sig_int_mm",
    "component",
    "nodal",
)


@dataclass(frozen=True, eq=False)
class Drawn:
    """A result layer's description, and a temporary layer outside the project that holds its features."""

    layer: OutputLayer
    holder: QgsVectorLayer

    def hand_to(self, shown: QgsVectorLayer) -> None:
        """Share the features with the layer that is shown, as a layer and its clone do. That takes no time."""
        source, target = self.holder.dataProvider(), shown.dataProvider()
        target.handlePostCloneOperations(source)
        if target.featureCount() != source.featureCount():
            target.truncate()
            target.addFeatures(list(source.getFeatures()))


def draw(result: Result[NetworkData], progress: Progress) -> dict[str, Drawn]:
    """Make the features of LINES and BENCHMARKS, as far as they have a place on the map."""
    data = result.tables
    adjustment = result.adjustment
    sigma = np.where(np.isnan(result.heights), np.nan, adjustment.benchmarks.sigma)
    layers = result_layers(
        result, replace(adjustment, benchmarks=replace(adjustment.benchmarks, height=result.heights, sigma=sigma))
    )
    lines = layers.lines()
    if data.lines.geometries is None:
        source = Column(SOURCE_FIELD, SOURCE_FIELD, list(map(str, data.lines.feature_ids.tolist())), str)
        lines.columns = [*lines.columns, source]
    progress(0.0)
    drawn = {}
    for name, layer in (("LINES", lines), ("BENCHMARKS", layers.benchmarks())):
        if layer.geometries is not None:
            columns = [column for column in layer.columns if column.name not in _LEFT_OUT]
            bare = replace(layer, columns=columns, kept_fields=(), kept_rows=(), kept_places=())
            drawn[name] = Drawn(bare, _filled(bare, progress))
    return drawn


def _filled(layer: OutputLayer, progress: Progress) -> QgsVectorLayer:
    holder = QgsMemoryProviderUtils.createMemoryLayer("", layer.fields(), layer.wkb_type)
    provider = holder.dataProvider()
    features = [QgsFeature() for _ in range(min(len(layer), BATCH))]
    for batch in layer.batches():
        progress(0.0)
        for feature, (attributes, geometry) in zip(features, batch):
            feature.setAttributes(attributes)
            feature.setGeometry(geometry)
        provider.addFeatures(features[: len(batch)])
    provider.extent()  # it is kept, and handed on with the features
    holder.moveToThread(QgsApplication.instance().thread())
    return holder


def release(spent: Iterable[Drawn]) -> None:
    """Frees features that the map no longer shows. On a large network, that takes too long for the main thread."""
    for drawn in spent:
        drawn.holder.dataProvider().truncate()
