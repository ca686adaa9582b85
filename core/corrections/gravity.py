"""Normal and interpolated gravity, and heights from geopotential numbers. Units are SI, and latitudes are radians.

Gravity at benchmarks where it was not measured.

Gravity falls with height, which a straight line between two measurements would miss. So what is interpolated is

    g + 0.1967 mGal/m × H,

gravity reduced by the free-air gradient, 0.3086 mGal/m, less a Bouguer plate of density 2670 kg/m³, 0.1119 mGal/m.
It is linear in the leveled distance between measured benchmarks. A junction takes the mean of its neighbours, weighted
by their nearness, and a dead end keeps the last value. Those are the normal equations of a level net with no rise.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np

from ..arrays import Array
from ..network.chains import find_chains
from ..network.network import Network, Role
from ..network.validation import LENGTH_RANGE, outside
from ..options import Options, Weighting
from ..solver.model import make_model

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
    """Return normal gravity on the GRS80 ellipsoid, by Somigliana: γ₀ = γe (1 + k sin²φ) / √(1 − e² sin²φ).

    >>> round(float(normal_gravity(np.pi / 4)), 9)
    9.806199202
    """
    square = np.sin(latitude) ** 2
    return np.asarray(
        EQUATORIAL_GRAVITY * (1 + SOMIGLIANA_CONSTANT * square) / np.sqrt(1 - ECCENTRICITY_SQUARED * square)
    )


def mean_normal_gravity(latitude: Any, height: Any) -> Array:
    """Return the mean of normal gravity from the ellipsoid up to H: γ₀ [1 − (1 + f + m − 2f sin²φ) H/a + (H/a)²]."""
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
        """Return the geopotential number C of each height."""
        return np.asarray(height * self._mean_gravity(kind, height))

    def height(self, kind: HeightType, number: Array) -> Array:
        """Return the height of each geopotential number. Each turn gains more than three digits."""
        height = number / GAMMA_45
        for _ in range(6):
            height = number / self._mean_gravity(kind, height)
        return np.asarray(height)

    def slope(self, kind: HeightType, height: Array) -> Array:
        """dC/dH, which converts small differences and standard deviations."""
        return np.asarray((self.number(kind, height + 1) - self.number(kind, height - 1)) / 2)

    def along(self, start: Array, end: Array) -> Array:
        """Return the gravity by which a section's leveled dh becomes a geopotential difference."""
        return np.asarray((self.gravity[start] + self.gravity[end]) / 2)


BOUGUER_GRADIENT = 0.1967 * MGAL


def interpolate_gravity(network: Network, gravity: Array) -> Array:
    """Interpolate gravity by benchmark, in m/s². NaN stays where no enabled line leads to a measured value."""
    component = find_chains(network).component
    measured = ~np.isnan(gravity) & ~network.is_setup & (component >= 0)
    if not measured.any():
        return gravity
    height = _solved(network, np.full(len(gravity), np.nan), Weighting.EQUAL)  # only its differences count
    reduced = np.where(measured, gravity + BOUGUER_GRADIENT * height, np.nan)
    mean = reduced[measured].mean()

    spread = mean + spread_along_lines(network, reduced - mean)
    reached = np.isin(component, component[measured])
    return np.where(np.isnan(gravity) & reached, spread - BOUGUER_GRADIENT * height, gravity)


def spread_along_lines(network: Network, values: Array) -> Array:
    """Values by benchmark, with each NaN filled in linearly between the others, by the distance leveled."""
    has_lengths = not (network.enabled & outside(network.length, LENGTH_RANGE)).any()
    count = network.line_count
    flat = network.changed(dh=np.zeros(count), dh_back=np.full(count, np.nan), runs=np.ones(count))
    return _solved(flat, values, Weighting.LENGTH if has_lengths else Weighting.EQUAL)


def _solved(network: Network, held: Array, weighting: Weighting) -> Array:
    """Return the heights that follow from holding those that are not NaN."""
    role = np.where(np.isnan(held), Role.NEW, Role.FIXED).astype(np.int8)
    net = network.changed(height=held, role=role, control_covariance=None)
    model = make_model(net, Options(weighting=weighting, allow_free_parts=True))
    return model.system().fit(model.observed).height
