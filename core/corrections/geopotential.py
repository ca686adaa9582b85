"""The adjustment in geopotential numbers: heights are converted in, and the results out.

The solver is given C / G, where G is the network's mean gravity. Those values are metres, so weights, expected
sigmas and tests keep their meaning.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.result import Adjustment
from ..arrays import Array
from ..messages import InputError, Message
from ..network.chains import find_chains
from ..network.network import Network, Role
from .gravity import GPU, GravityField, HeightType


@dataclass(frozen=True, eq=False)
class Geopotentials:
    number: Array  #: by benchmark, in m²/s²
    sigma: Array
    correction: Array  #: by line: what gravity adds to the leveled dh, in metres


class GeopotentialModel:
    """Adjust `network`, and hand the result to `in_heights`. The given heights are of the type `kind`."""

    def __init__(self, leveled: Network, field: GravityField, kind: HeightType) -> None:
        if kind != HeightType.DYNAMIC:
            require_heights(leveled)
        self._leveled, self._field, self._kind = leveled, field, kind
        along = field.along(leveled.start, leveled.end)
        self.mean_gravity = float(along[leveled.enabled].mean())
        self._line_factor = along / self.mean_gravity
        slope = field.slope(kind, leveled.height) / self.mean_gravity
        table = leveled.control_covariance
        self.network = leveled.changed(
            height=field.number(kind, leveled.height) / self.mean_gravity,
            height_sigma=leveled.height_sigma * slope,
            dh=leveled.dh * self._line_factor,
            dh_back=leveled.dh_back * self._line_factor,
            control_covariance=table and replace(table, value=table.value * slope[table.first] * slope[table.second]),
        )

    @property
    def in_gpu(self) -> Network:
        """`network` in geopotential units, for studies whose results stay in those."""
        network, factor = self.network, self.mean_gravity / GPU
        table = network.control_covariance
        scaled = {name: getattr(network, name) * factor for name in ("height", "height_sigma", "dh", "dh_back")}
        return network.changed(**scaled, control_covariance=table and replace(table, value=table.value * factor**2))

    def in_heights(self, result: Adjustment) -> tuple[Adjustment, Geopotentials]:
        """Return the result in metres of height. Its observed dh include the gravity correction."""
        leveled = self._leveled
        points = result.benchmarks
        lines = result.lines
        number = points.height * self.mean_gravity
        height = self._field.height(self._kind, number)
        fixed = (points.role == Role.FIXED) & (points.component > 0)
        height[fixed] = leveled.height[fixed]
        per_point = self.mean_gravity / self._field.slope(self._kind, height)
        spreads = ("sigma", "internal_sigma", "interval", "internal_interval")
        converted = replace(
            points,
            height=height,
            correction=height - leveled.height,
            **{name: getattr(points, name) * per_point for name in spreads},
        )

        excess = height - points.height
        gain = excess[leveled.end] - excess[leveled.start]
        sizes = ("residual", "sigma_observed", "sigma_adjusted", "blunder", "mdb", "effect")
        scaled = {name: getattr(lines, name) / self._line_factor for name in sizes}
        observed = lines.observed + gain + np.nan_to_num(lines.residual - scaled["residual"])
        used = result.network  # without any run that was set aside
        corrected = leveled.changed(dh=used.dh + gain, dh_back=used.dh_back - gain, runs=used.runs)
        lines = replace(lines, observed=observed, adjusted=lines.adjusted + gain, **scaled)
        in_heights = result.restated(corrected, converted, lines, per_point)
        correction = observed - used.observed / self._line_factor
        return in_heights, Geopotentials(number, points.sigma * self.mean_gravity, correction)


def require_heights(network: Network) -> None:
    """Gravity's effect depends on the height above sea level, so each connected part needs one."""
    part = find_chains(network).component
    bare = (part >= 0) & ~np.isin(part, part[~np.isnan(network.height)])
    if bare.any():
        raise InputError(
            Message(
                "The effect of gravity depends on the height above sea level, and no given height reaches {names}. "
                "Give one of them a height.",
                names=network.list_benchmarks(bare),
            )
        )
