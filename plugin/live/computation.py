"""One live adjustment: the work of plumbline:adjust, on snapshots of the layers. It is safe in any thread."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsProcessingFeedback

from ...algorithms.adjustment.extras import adjust_as_asked
from ...algorithms.adjustment.layers import AdjustedLayers
from ...algorithms.base.job import Job
from ...algorithms.base.network_parameters import load_network
from ...algorithms.base.option_parameters import read_options
from ...core import Adjustment, InputError, Message, review
from ...core.progress import Progress
from ...layers.network.network_data import NetworkData
from ...layers.table import Table
from ...layers.writing.output_layer import Column, OutputLayer
from ...report.document import Verdict
from ...report.problems import Problem, adjustment_problems, loose_benchmarks
from ...report.verdict import adjustment_verdict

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
    problems: list[Problem]
    drawn: Mapping[str, Drawn]  #: LINES and BENCHMARKS, if they are wanted and have a place on the map
    checked: bool = False  #: the problems include those of the loops and the control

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


def _fill(features: list[Any], layer: OutputLayer) -> None:
    count = len(layer)
    del features[count:]
    features += [QgsFeature() for _ in range(count - len(features))]
    rows = zip(*(column.slice(0, count) for column in layer.columns))
    for feature, row, geometry in zip(features, rows, layer.geometries or ()):
        feature.setAttributes(list(row))
        feature.setGeometry(geometry)


def compute(job: Job, features: Mapping[str, list[Any]], progress: Progress) -> Outcome:
    """A part that no control reaches does not stop the rest: it becomes a problem, and shows no heights.

    `features` has a list for LINES and one for BENCHMARKS, if the result is to be drawn. They are refilled, because
    making and collecting so many features each time would take longer than the adjustment.
    """
    options = read_options(job, allow_free_parts=True)
    data = load_network(job, options, progress)
    result, extras = adjust_as_asked(job, data, options, progress)
    warnings = [*job.warnings, *review(result), *extras.caveats]
    problems = adjustment_problems(result, data.unit, warnings)
    progress(1.0)
    drawn = {}
    if features:
        heights = np.where(loose_benchmarks(result), np.nan, result.benchmarks.height)
        layers = AdjustedLayers(data, replace(result, benchmarks=replace(result.benchmarks, height=heights)))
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
    return Outcome(data, result, adjustment_verdict(result, len(warnings)), problems, drawn)
