"""One live adjustment: the work of plumbline:adjust, on snapshots of the layers. It is safe in any thread."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsProcessingFeedback

from ...algorithms.adjustment.extras import adjust_as_asked
from ...algorithms.adjustment.layers import AdjustedLayers
from ...algorithms.base.job import Job
from ...algorithms.base.network_parameters import load_network
from ...algorithms.base.option_parameters import read_options
from ...algorithms.base.verdict import judge_adjustment
from ...core import Adjustment, InputError, Message
from ...core.arrays import Array
from ...core.loops.misclosures import LoopCheck
from ...core.progress import Progress
from ...core.verdict.verdict import Verdict
from ...layers.network.network_data import NetworkData
from ...layers.table import Table
from ...layers.writing.output_layer import Column, OutputLayer
from .checks import loose_benchmarks, loose_parts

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


class TableJob(Job):
    """A job whose layers are read already, so that the settings mean just what they mean in the dialog."""

    def __init__(self, algorithm: Any, settings: Mapping[str, Any], context: Any, tables: Mapping[str, Table]) -> None:
        super().__init__(algorithm, dict(settings), context, QgsProcessingFeedback())
        self._tables = tables

    def table(self, name: str, progress: Progress | None = None) -> Table | None:
        return self._tables.get(name)


@dataclass(frozen=True, eq=False)
class Drawn:
    """A result layer, with its features made."""

    layer: OutputLayer
    features: list[Any]


@dataclass(frozen=True, eq=False)
class Outcome:
    data: NetworkData
    result: Adjustment
    verdict: Verdict
    drawn: Mapping[str, Drawn]  #: LINES and BENCHMARKS, if they are wanted and have a place on the map
    checked: bool = False  #: the verdict includes the check of the control

    @cached_property
    def heights(self) -> Array:
        """In metres, by benchmark. One that no control reaches has NaN."""
        return _heights(self.result)

    @cached_property
    def height_by_name(self) -> dict[str, float]:
        """In metres, of the benchmarks that have one."""
        network = self.result.network
        pairs = zip(network.names[: network.mark_count], self.heights.tolist())
        return {name: height for name, height in pairs if math.isfinite(height)}

    def difference(self, first: str, second: str) -> tuple[float, float]:
        """height(second) − height(first) and its standard deviation, in metres."""
        result = self.result
        start, end = result.network.positions([first, second]).reshape(2, 1)
        dh = float(result.height_differences(start, end)[0])
        if math.isnan(dh):
            raise InputError(
                Message("Neither lines nor control connect {first} and {second}.", first=first, second=second)
            )
        return dh, float(result.difference_sigmas(start, end)[0])


def _heights(result: Adjustment) -> Array:
    return np.where(loose_benchmarks(result), np.nan, result.benchmarks.height)


def _fill(features: list[Any], layer: OutputLayer) -> None:
    count = len(layer)
    del features[count:]
    features += [QgsFeature() for _ in range(count - len(features))]
    rows = zip(*(column.slice(0, count) for column in layer.columns))
    for feature, row, geometry in zip(features, rows, layer.geometries or ()):
        feature.setAttributes(list(row))
        feature.setGeometry(geometry)


def compute(
    job: Job, features: Mapping[str, list[Any]], progress: Progress, previous: LoopCheck | None = None
) -> Outcome:
    """A part that no control reaches does not stop the rest: it becomes a problem, and shows no heights.

    `features` has a list for LINES and one for BENCHMARKS, if the result is to be drawn. They are refilled, because
    making and collecting so many features each time would take longer than the adjustment. `previous` has the
    last outcome's loops, which are used again if the network has the same shape.
    """
    options = read_options(job, allow_free_parts=True)
    data = load_network(job, options, progress)
    result, extras = adjust_as_asked(job, data, options, progress)
    verdict = judge_adjustment(job, data, result, progress, previous).with_concerns(*loose_parts(result))
    verdict = replace(verdict, warnings=(*job.warnings, *extras.caveats, *verdict.warnings))
    progress(1.0)
    drawn = {}
    if features:
        shown = replace(result, benchmarks=replace(result.benchmarks, height=_heights(result)))
        layers = AdjustedLayers(data, shown, failing=verdict.failing_rows(data.network.row_count))
        lines = layers.lines()
        if data.lines.geometries is None:
            source = Column(SOURCE_FIELD, SOURCE_FIELD, list(map(str, data.lines.feature_ids.tolist())), str)
            lines.columns = [*lines.columns, source]
        for name, layer in (("LINES", lines), ("BENCHMARKS", layers.benchmarks())):
            if layer.geometries is not None:
                columns = [column for column in layer.columns if column.name not in _LEFT_OUT]
                bare = replace(layer, columns=columns, kept_fields=(), kept_rows=(), kept_places=())
                _fill(features[name], bare)
                drawn[name] = Drawn(bare, features[name])
                progress(1.0)
    return Outcome(data, result, verdict, drawn)
