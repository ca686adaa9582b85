"""The surface that takes up what a geoid model and a height datum disagree by: an offset, or a plane."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Array
from ..corrections.gravity import ECCENTRICITY_SQUARED, SEMIMAJOR_AXIS

#: Radians in a second of arc.


class SurfaceKind(IntEnum):
    NONE = 0
    OFFSET = 1
    PLANE = 2

    @property
    def term_count(self) -> int:
        return (0, 1, 3)[self]


@dataclass(frozen=True, eq=False)
class Surface:
    """h − N − H = offset + east tilt · east + north tilt · north, where places count from `origin`."""

    kind: SurfaceKind
    origin: Array  #: east and north, in metres: the centroid of the GNSS heights
    terms: Array  #: the offset in metres, and the two tilts in radians, as far as `kind` has them
    covariance: Array
    p_offset: float  #: the chance of so large an offset if there is truly none; NaN if it was not estimated
    p_tilt: float  #: likewise for both tilts together

    @property
    def sigmas(self) -> Array:
        return np.asarray(np.sqrt(self.covariance.diagonal()))

    def at(self, places: Array) -> Array:
        """Evaluate the surface at rows of east and north, in metres."""
        return np.asarray(surface_columns(self.kind, places - self.origin) @ self.terms)


def surface_columns(kind: SurfaceKind, places: Array) -> Array:
    """A row for each place: 1, east and north, as far as the kind has terms."""
    return np.column_stack([np.ones(len(places)), places])[:, : kind.term_count]


def local_plane(latitude: Array, longitude: Array, origin: tuple[float, float]) -> Array:
    """Rows of east and north in metres from the origin (φ₀, λ₀), as in EPSG's method 1046. Angles are in radians.

        east = ν₀ (λ − λ₀) cos φ,    north = ρ₀ (φ − φ₀),

    where ν₀ and ρ₀ are the radii of curvature of GRS80 at the origin, in the prime vertical and in the meridian.
    """
    prime_vertical, meridian = _radii(origin[0])
    turn = (longitude - origin[1] + np.pi) % (2 * np.pi) - np.pi
    return np.column_stack([prime_vertical * turn * np.cos(latitude), meridian * (latitude - origin[0])])


def position_of(east: float, north: float, origin: tuple[float, float]) -> tuple[float, float]:
    """The latitude and longitude of a place on the `local_plane`."""
    prime_vertical, meridian = _radii(origin[0])
    latitude = origin[0] + north / meridian
    return latitude, origin[1] + east / (prime_vertical * float(np.cos(latitude)))


def _radii(latitude: float) -> tuple[float, float]:
    """ν and ρ."""
    w = float(np.sqrt(1 - ECCENTRICITY_SQUARED * np.sin(latitude) ** 2))
    return SEMIMAJOR_AXIS / w, SEMIMAJOR_AXIS * (1 - ECCENTRICITY_SQUARED) / w**3


def mean_position(latitude: Array, longitude: Array) -> tuple[float, float]:
    """The origin from which these points' `local_plane` places sum to zero. It may lie across the date line."""
    turn = (longitude - longitude[0] + np.pi) % (2 * np.pi) - np.pi
    return float(latitude.mean()), float(longitude[0] + np.average(turn, weights=np.cos(latitude)))
