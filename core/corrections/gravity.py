"""Normal gravity, and heights from geopotential numbers. SI units: m, m/s², m²/s², and latitudes in radians."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np

from ..arrays import Array

MGAL = 1e-5
GPU = 10.0  #: the geopotential unit, 1 kGal·m

#: GRS80's normal gravity at 45°, rounded as in the definition of dynamic heights.
GAMMA_45 = 9.806199

#: How much the mean gravity along the plumb line exceeds that at the surface, for each metre of height.
HELMERT_GRADIENT = 0.0424 * MGAL

#: GRS80 (Moritz 1980).
SEMIMAJOR_AXIS = 6_378_137.0  # a, in m
FLATTENING = 0.00335281068118  # f
GEODETIC_PARAMETER = 0.00344978600308  # m = ω²a²b / GM
EQUATORIAL_GRAVITY = 9.7803267715  # γe, in m/s²
SOMIGLIANA_CONSTANT = 0.001931851353  # k = bγp / aγe − 1
ECCENTRICITY_SQUARED = 0.00669438002290  # e²


class HeightType(IntEnum):
    HELMERT = 0
    NORMAL = 1
    DYNAMIC = 2


def normal_gravity(latitude: Any) -> Array:
    """On the GRS80 ellipsoid, by Somigliana's formula: γ₀ = γe (1 + k sin²φ) / √(1 − e² sin²φ).

    >>> round(float(normal_gravity(np.pi / 4)), 9)
    9.806199202
    """
    square = np.sin(latitude) ** 2
    return np.asarray(
        EQUATORIAL_GRAVITY * (1 + SOMIGLIANA_CONSTANT * square) / np.sqrt(1 - ECCENTRICITY_SQUARED * square)
    )


def mean_normal_gravity(latitude: Any, height: Any) -> Array:
    """The mean of normal gravity from the ellipsoid up to H: γ₀ [1 − (1 + f + m − 2f sin²φ) H/a + (H/a)²]."""
    fraction = height / SEMIMAJOR_AXIS
    slope = 1 + FLATTENING + GEODETIC_PARAMETER - 2 * FLATTENING * np.sin(latitude) ** 2
    return np.asarray(normal_gravity(latitude) * (1 - slope * fraction + fraction**2))


@dataclass(frozen=True, eq=False)
class GravityField:
    """What is known at each benchmark. Helmert heights need `gravity`, and normal heights `latitude`."""

    gravity: Array  #: at the surface
    latitude: Array
    gradient: float = HELMERT_GRADIENT
    interpolated: Array | None = None  #: a mask of the benchmarks whose gravity was not measured

    def _mean_gravity(self, kind: HeightType, height: Array) -> Any:
        if kind == HeightType.HELMERT:
            return self.gravity + self.gradient * height
        return mean_normal_gravity(self.latitude, height) if kind == HeightType.NORMAL else GAMMA_45

    def number(self, kind: HeightType, height: Array) -> Array:
        """The geopotential number C of each height."""
        return np.asarray(height * self._mean_gravity(kind, height))

    def height(self, kind: HeightType, number: Array) -> Array:
        """The height of each geopotential number. Each turn gains more than three digits."""
        height = number / GAMMA_45
        for _ in range(6):
            height = number / self._mean_gravity(kind, height)
        return np.asarray(height)

    def slope(self, kind: HeightType, height: Array) -> Array:
        """dC/dH, which converts small differences and standard deviations."""
        return np.asarray((self.number(kind, height + 1) - self.number(kind, height - 1)) / 2)

    def along(self, start: Array, end: Array) -> Array:
        """The gravity by which a section's leveled dh becomes a geopotential difference."""
        return np.asarray((self.gravity[start] + self.gravity[end]) / 2)
