"""GNSS heights as observations beside the lines:

    h − N + v = H + aᵀy,    with the covariance diag(σh²) + σN σNᵀ ∘ exp(−d / d₀).

h is the ellipsoidal height, N the geoid model's height, H the benchmark's height, and aᵀy the `Surface`. d is the
distance between two points and d₀ the geoid's correlation length. All are in metres.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array
from ..corrections.gravity import ECCENTRICITY_SQUARED, SEMIMAJOR_AXIS
from ..lazy import sparse, spatial
from ..messages import InputError, Message, Setting, TooLargeError
from ..network.chains import Chains, find_chains, with_lone_nodes
from ..options import Datum
from ..solver.border import BorderedSystem
from ..solver.control_weights import MOST_CORRELATED, control_weights, diagonal_matrix, inverse_of
from ..solver.datum import find_constraints, loose_problems
from ..solver.model import Model
from ..solver.system import System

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
    """Return a row for each place: 1, east and north, as far as the kind has terms."""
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
    """Return the latitude and longitude of a place on the `local_plane`."""
    prime_vertical, meridian = _radii(origin[0])
    latitude = origin[0] + north / meridian
    return latitude, origin[1] + east / (prime_vertical * float(np.cos(latitude)))


def _radii(latitude: float) -> tuple[float, float]:
    """Return the radii of curvature ν and ρ."""
    w = float(np.sqrt(1 - ECCENTRICITY_SQUARED * np.sin(latitude) ** 2))
    return SEMIMAJOR_AXIS / w, SEMIMAJOR_AXIS * (1 - ECCENTRICITY_SQUARED) / w**3


def mean_position(latitude: Array, longitude: Array) -> tuple[float, float]:
    """Return the origin from which these points' `local_plane` places sum to zero. It may lie across the date line."""
    turn = (longitude - longitude[0] + np.pi) % (2 * np.pi) - np.pi
    return float(latitude.mean()), float(longitude[0] + np.average(turn, weights=np.cos(latitude)))


#: A plane is refused if its tilt is so many times less certain, at the points' usual distance from their centre, than
#: one GNSS height. Points within about a hundredth of their spread of one straight line are.
_WEAKEST_TILT = 100.0


@dataclass(frozen=True, eq=False)
class GnssHeights:
    """Columns by benchmark, in metres. Each may be one value for all. A benchmark with a NaN `ellipsoidal` has none."""

    ellipsoidal: Any  #: h
    sigma: Any  #: σh
    geoid: Any  #: N
    geoid_sigma: Any = 0.0  #: σN
    places: Any = None  #: rows of east and north. A plane needs them, and so does a correlation length.
    correlation_length: float = 0.0  #: d₀; 0 for independent errors of the geoid


@dataclass(frozen=True, eq=False)
class GnssModel(Model):
    heights: GnssHeights  #: as arrays over all benchmarks
    points: Array  #: the benchmarks whose GNSS heights take part
    kind: SurfaceKind

    @classmethod
    def of(cls, model: Model, heights: GnssHeights, points: Array, kind: SurfaceKind) -> GnssModel:
        """The chains of `model` must end at the `points`."""
        made = cls(model.network, model.options, model.chains, model.weights, heights, points, kind)
        return replace(made, chains=with_lone_nodes(model.chains, made._is_measured))

    @property
    def _is_measured(self) -> Array:
        is_measured = np.zeros(self.network.benchmark_count, bool)
        is_measured[self.points] = True
        return is_measured

    def _chains(self, active: Array) -> Chains:
        is_measured = self._is_measured
        return with_lone_nodes(find_chains(self.network, active, self.network.is_control | is_measured), is_measured)

    @cached_property
    def origin(self) -> Array:
        return np.asarray(self.heights.places[self.points].mean(axis=0))

    @cached_property
    def term_units(self) -> Array:
        """Return what each term of the surface is multiplied by in the solver, so that all are metres."""
        radius = np.sqrt(((self.heights.places[self.points] - self.origin) ** 2).sum(axis=1).mean())
        return np.array([1.0, radius or 1.0, radius or 1.0])[: self.kind.term_count]

    @property
    def sigma0(self) -> float:
        """Return the standard deviation of unit weight against which the GNSS heights are weighted."""
        return self.options.a_priori or self.stand_in_sigma0

    def _least_squares(self, datum: Datum) -> System:
        """The free network is that of the lines alone."""
        if datum == Datum.FREE:
            return super()._least_squares(datum)
        network = self.network
        control = find_constraints(network, self.chains, datum, is_tied=self._is_measured)
        if not self.options.allow_free_parts and control.free_component.any():
            raise InputError(loose_problems(network, self.chains, network.is_control | self._is_measured))
        constraints = control.with_measured(self.points, (self.heights.ellipsoidal - self.heights.geoid)[self.points])
        cofactors = self._covariance() / self.sigma0**2
        weights = inverse_of(cofactors)
        if len(control.weighted):
            of_control = control_weights(network, control.weighted, self.weights, self.sigma0)
            weights = sparse.block_diag([of_control, weights], format="csr")
        system = self._plain_system(constraints, weights)
        if self.kind == SurfaceKind.NONE:
            return system
        columns = surface_columns(self.kind, self.heights.places[self.points] - self.origin) / self.term_units
        bordered = BorderedSystem(system, np.vstack([np.zeros((len(control.weighted), columns.shape[1])), columns]))
        self._require_surface(bordered.border_weight, float(np.median(cofactors.diagonal())))
        return bordered

    def _covariance(self) -> Any:
        heights = self.heights
        own = heights.sigma[self.points] ** 2
        of_geoid = heights.geoid_sigma[self.points]
        if not heights.correlation_length or not of_geoid.any():
            return diagonal_matrix(own + of_geoid**2)
        if len(self.points) > MOST_CORRELATED:
            raise TooLargeError(
                Message(
                    "At most {count} GNSS heights can be correlated. Use fewer, or set {length} to 0.",
                    count=MOST_CORRELATED,
                    length=Setting("GEOID_CORRELATION"),
                )
            )
        places = heights.places[self.points]
        correlation = np.exp(-spatial.distance.cdist(places, places) / heights.correlation_length)
        return sparse.csr_matrix(np.diag(own) + np.outer(of_geoid, of_geoid) * correlation)

    def _require_surface(self, weight: Array, typical_cofactor: float) -> None:
        """`weight` is the inverse of the terms' cofactor matrix."""
        component = self.chains.component
        if not np.isin(component[self.points], component[self.network.is_control]).any():
            raise InputError(
                Message(
                    "An offset cannot be told from the datum, because no GNSS height is on control or leveled to it. "
                    "Give a benchmark its leveled height, or set {surface} to none, so that the heights rest on the "
                    "geoid.",
                    surface=Setting("SURFACE"),
                )
            )
        if self.kind == SurfaceKind.PLANE:
            of_tilts = weight[1:, 1:] - np.outer(weight[0, 1:], weight[0, 1:]) / weight[0, 0]
            if not np.linalg.eigvalsh(of_tilts)[0] * typical_cofactor > _WEAKEST_TILT**-2:
                raise InputError(
                    Message(
                        "These GNSS heights cannot determine a plane: {names}. It needs three leveled points that are "
                        "well off one straight line. Add some, or set {surface} to an offset.",
                        names=self.network.list_benchmarks(self.points[:20]),
                        surface=Setting("SURFACE"),
                    )
                )
