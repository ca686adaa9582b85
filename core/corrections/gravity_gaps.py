"""Gravity at benchmarks where it was not measured.

Gravity falls with height, which a straight line between two measurements would miss. So what is interpolated is

    g + 0.1967 mGal/m × H,

gravity reduced by the free-air gradient, 0.3086 mGal/m, less a Bouguer plate of density 2670 kg/m³, 0.1119 mGal/m.
It is linear in the leveled distance between measured benchmarks. A junction takes the mean of its neighbours, weighted
by their nearness, and a dead end keeps the last value. Those are the normal equations of a level net with no rise.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..network.chains import find_chains
from ..network.network import Network, Role
from ..network.validation import LENGTH_RANGE, outside
from ..options import Options, Weighting
from ..solver.model import make_model
from .gravity import MGAL

BOUGUER_GRADIENT = 0.1967 * MGAL


def interpolate_gravity(network: Network, gravity: Array) -> Array:
    """By benchmark, in m/s². It stays NaN where no enabled line leads to a measured value."""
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
    """The heights that follow from holding those that are not NaN."""
    role = np.where(np.isnan(held), Role.NEW, Role.FIXED).astype(np.int8)
    net = network.changed(height=held, role=role, control_covariance=None)
    model = make_model(net, Options(weighting=weighting, allow_free_parts=True))
    return model.system().fit(model.observed).height
