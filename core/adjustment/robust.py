"""Robust reweighting with the IGG III function, started from the result of data snooping.

A line whose estimated error is u times its standard deviation keeps its weight up to the critical value k, loses it
all beyond 2k, and in between keeps the share (k / u) (2 − u / k)². Its own weight has no part in u.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..solver.system import System
from .snooping import Snooping


def weight_factors(system: System, snooping: Snooping) -> Array:
    """The share of its weight that each located finding's line keeps.

    Errors that cannot be located are allowed for throughout, so that they do not make their neighbours look bad.
    """
    located = np.array([finding.located for finding in snooping.findings], bool)
    cofactor = system.cofactor[snooping.observations[located]]
    factor = np.zeros(len(cofactor))
    stiffness = np.zeros(len(located))  # the weight with which each error is held to zero
    for _ in range(100 if located.any() else 0):
        stiffness[located] = factor / (cofactor * np.maximum(1 - factor, 1e-6))
        inverse = np.linalg.inv(snooping.influence + np.diag(stiffness))
        own = inverse.diagonal()
        alone = np.maximum(1 / own - stiffness, np.finfo(float).tiny)
        u = np.abs(inverse @ snooping.weighted_residual) / (own * snooping.scale * np.sqrt(alone))
        excess = np.clip(u[located] / snooping.threshold, 1.0, 2.0)
        factor, before = (2 - excess) ** 2 / excess, factor
        if np.abs(factor - before).max() < 1e-6:
            break
    return np.where(factor < 1e-4, 0.0, factor)
