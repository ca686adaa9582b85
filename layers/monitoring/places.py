"""Where the studs stand."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array
from ...core.monitoring.marks import Changes
from ...layers.geometry import flattened
from ...layers.network.network_data import NetworkData
from ..network.observing import real_positions


@dataclass(frozen=True, eq=False)
class Places:
    """By benchmark, in the benchmarks' CRS; NaN for none. A stud without one stands where the one it replaces did."""

    xy: Array  #: real positions, for distances
    drawn: Array  #: those, or if there are none a diagram's
    metres: Array  #: about how long a unit of x and a unit of y are

    @property
    def schematic(self) -> bool:
        return not np.isfinite(self.xy).any()


def find_places(data: NetworkData, changes: Changes) -> Places:
    """Among real points, a job may have sketched a few that it has no coordinates for."""
    drawn = data.xy[: data.network.mark_count]
    xy = real_positions(data)[: len(drawn)].copy()
    for _ in changes.replaces:
        for new, old in changes.replaces.items():
            xy[new] = xy[old] if np.isnan(xy[new, 0]) else xy[new]
    latitude = np.nanmean(drawn[:, 1]) if data.is_placed else 0.0
    metres = np.diff(flattened(np.array([[0.0, latitude - 0.5], [1.0, latitude + 0.5]]), data.crs), axis=0)[0]
    return Places(xy, xy if np.isfinite(xy).any() else drawn, metres)
