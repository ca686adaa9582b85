"""Where a report's sketch puts the benchmarks."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.arrays import Array
from ...core.messages import Text
from ...layers.network.network_data import NetworkData
from ...report.adjustment import Surroundings
from ...report.drawing.schematic import schematic_layout
from .job import Job

#: A network with no coordinates is sketched up to this many benchmarks.
_LARGEST_SCHEMATIC = 2000


def sketch_places(job: Job, data: NetworkData) -> tuple[Array, bool]:
    """Positions on a plane, or NaN; and whether they are only schematic."""
    network = data.network
    if data.is_placed or network.benchmark_count > _LARGEST_SCHEMATIC:
        return data.plane_xy, data.schematic
    return schematic_layout(network.start, network.end, network.benchmark_count, job.check_cancelled), True


def surroundings(job: Job, data: NetworkData, warnings: Sequence[Text]) -> Surroundings:
    return Surroundings(data.unit, *sketch_places(job, data), warnings=warnings)
