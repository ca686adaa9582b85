"""One live adjustment: the work of plumbline:adjust, on snapshots of the layers. It is safe in any thread."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsProcessingFeedback

from ...algorithms.adjustment.extras import adjust_as_asked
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
from ...layers.table import LayerTable
from .loose_parts import loose_benchmarks, loose_parts


class TableJob(Job):
    """A job whose layers are read already, so that the settings mean just what they mean in the dialog."""

    def __init__(
        self, algorithm: Any, settings: Mapping[str, Any], context: Any, tables: Mapping[str, LayerTable]
    ) -> None:
        super().__init__(algorithm, dict(settings), context, QgsProcessingFeedback())
        self._tables = tables

    def table(self, name: str, progress: Progress | None = None) -> LayerTable | None:
        return self._tables.get(name)


@dataclass(frozen=True, eq=False)
class Outcome:
    data: NetworkData
    result: Adjustment
    verdict: Verdict

    @cached_property
    def heights(self) -> Array:
        """In metres, by benchmark. One that no control reaches has NaN."""
        return np.where(loose_benchmarks(self.result), np.nan, self.result.benchmarks.height)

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


def compute(job: Job, progress: Progress, previous: LoopCheck | None = None) -> Outcome:
    """A part that no control reaches does not stop the rest: it becomes a problem, and shows no heights.

    `previous` has the last outcome's loops, which are used again if the network has the same shape.
    """
    options = read_options(job, allow_free_parts=True)
    data = load_network(job, options, progress)
    result, extras = adjust_as_asked(job, data, options, progress)
    verdict = judge_adjustment(job, data, result, progress, previous).with_concerns(*loose_parts(result))
    progress(1.0)
    return Outcome(data, result, replace(verdict, warnings=(*job.warnings, *extras.caveats, *verdict.warnings)))
