"""Corrections to leveled height differences, for the staff, the level and gravity. Each is added to dh, in metres."""

from __future__ import annotations

from enum import IntEnum
from typing import Any

import numpy as np

from ..arrays import Array
from ..network.network import Network, Role
from ..options import Options, Weighting
from ..solver.model import make_model
from .geopotential import GeopotentialModel, require_heights
from .gravity import GAMMA_45, GravityField, HeightType

#: GRS80's normal gravity at the poles exceeds that at the equator by this share.
_GRAVITY_FLATTENING = 0.005302440112


class GravityCorrection(IntEnum):
    NONE = 0
    NORMAL_ORTHOMETRIC = 1  #: from latitude alone, and so not rigorous
    ORTHOMETRIC = 2
    NORMAL = 3
    DYNAMIC = 4

    @property
    def needs_gravity(self) -> bool:
        return self >= GravityCorrection.ORTHOMETRIC

    @property
    def needs_latitude(self) -> bool:
        return self in (GravityCorrection.NORMAL_ORTHOMETRIC, GravityCorrection.NORMAL)


def staff_correction(dh: Array, excess_ppm: Any) -> Array:
    """For a staff whose metre is truly so many millionths longer: by calibration, or α (T − T0) by warmth.

    >>> float(staff_correction(np.array(50.0), 20 * (28 - 20)).round(6))
    0.008
    """
    return np.asarray(dh * excess_ppm * 1e-6)


def collimation_correction(imbalance: Array, error: Array | float) -> Array:
    """−c Σ(back − fore distance), for a sight that rises by the angle c, in radians.

    >>> float(collimation_correction(np.array(-15.0), 1e-4).round(6))
    0.0015
    """
    return np.asarray(-error * imbalance)


def gravity_correction(network: Network, field: GravityField, kind: GravityCorrection) -> Array:
    """By line. The given heights are taken to be of the type that the correction leads to.

    A rigorous correction is dh (g − G) / G + [H − C / G], the bracket taken from start to end. G may be any
    constant; the network's mean gravity makes the result least sensitive to errors in the approximate heights H.
    """
    start, end = network.start, network.end
    if kind == GravityCorrection.NONE:
        return np.zeros(network.line_count)
    if kind == GravityCorrection.DYNAMIC:
        return np.asarray(network.observed * (field.along(start, end) / GAMMA_45 - 1))
    if kind == GravityCorrection.NORMAL_ORTHOMETRIC:
        require_heights(network)
        height, latitude = _approximate_heights(network), field.latitude
        slope = -_GRAVITY_FLATTENING * np.sin(latitude[start] + latitude[end])
        return np.asarray(slope * (height[start] + height[end]) / 2 * (latitude[end] - latitude[start]))
    height_type = HeightType.HELMERT if kind == GravityCorrection.ORTHOMETRIC else HeightType.NORMAL
    model = GeopotentialModel(network, field, height_type)
    scaled = _approximate_heights(model.network)
    excess = field.height(height_type, scaled * model.mean_gravity) - scaled
    return np.asarray(model.network.observed - network.observed + excess[end] - excess[start])


def _approximate_heights(network: Network) -> Array:
    """From an adjustment that needs neither lengths nor sigmas."""
    held = network.changed(role=np.where(network.is_control, Role.FIXED, network.role).astype(np.int8))
    model = make_model(held, Options(weighting=Weighting.EQUAL, allow_free_parts=True))
    return model.system().fit(model.observed).height
