"""Height differences at one epoch, from leveling of many years on moving ground.

    H(t₂) = H(t₁) + (t₂ − t₁) v        (EPSG method 1113)

v is a benchmark's vertical velocity in metres a year, positive upwards, and t is a decimal year.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..messages import Message, Setting
from ..network.network import Network

#: Leveling that spans this many years should be reduced. A campaign of two summers is not.
LONG_SPAN = 2.0


def uplift_correction(network: Network, velocity: Array, year: Array, target: float) -> Array:
    """By line: (v at its end − v at its start) × (target − year). `velocity` goes by benchmark, `year` by row.

    A set-up stands for the start of its section, so a row's last piece takes the row's whole correction.
    """
    of_point = velocity[network.origin]
    rows = slice(network.row_count)
    return network.padded((of_point[network.end[rows]] - of_point[network.start[rows]]) * (target - year))


def span_warning(year: Array) -> list[Message]:
    """For lines of these dates that are adjusted as they were measured. NaN is no date."""
    dated = year[np.isfinite(year)]
    if not len(dated) or np.ptp(dated) < LONG_SPAN:
        return []
    text = Message(
        "The lines were leveled from {first:.1f} to {last:.1f}, and are not reduced to one epoch. If the ground "
        "moves, the heights are worse than their sigmas say, and the tests may not show it. Reduce them with "
        "{epoch}, or estimate velocities under {model}.",
        epoch=Setting("TARGET_EPOCH"),
        model=Setting("MODEL"),
        first=float(dated.min()),
        last=float(dated.max()),
    )
    return [text]
