"""Robust reweighting with the IGG III function (Yang 1994), started from the result of data snooping.

A line whose estimated error is u times its standard deviation keeps its weight up to the critical value k, loses it
all beyond 2k, and in between keeps the share (k / u) (2 − u / k)². Its own weight has no part in u.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..statistics import critical_value
from .snooping import Snooping


def weight_factors(snooping: Snooping) -> Array:
    """By finding, the share of its weight that it keeps if it is located.

    Errors that cannot be located are allowed for throughout, so that they do not make their neighbours look bad.
    """
    found = snooping.found
    members = np.array([error.member for error in found.errors], np.intp)
    located = np.array([finding.located for finding in snooping.findings], bool)[snooping.finding_of]
    cofactor = _cofactors(snooping, members[located])
    critical = critical_value(snooping.level, None if found.dof == math.inf else int(found.dof))
    factor = np.zeros(len(cofactor))
    stiffness = np.zeros(len(located))  # the weight with which each error is held to zero
    for _ in range(100 if located.any() else 0):
        stiffness[located] = factor / (cofactor * np.maximum(1 - factor, 1e-6))
        inverse = np.linalg.inv(found.influence + np.diag(stiffness))
        own = inverse.diagonal()
        alone = np.maximum(1 / own - stiffness, np.finfo(float).tiny)
        u = np.abs(inverse @ snooping.hypotheses.g[members]) / (own * found.scale * np.sqrt(alone))
        excess = np.clip(u[located] / critical, 1.0, 2.0)
        before = factor
        factor = (2 - excess) ** 2 / excess
        if np.abs(factor - before).max() < 1e-6:
            break
    by_finding = np.ones(len(snooping.findings))
    np.minimum.at(by_finding, snooping.finding_of[located], np.where(factor < 1e-4, 0.0, factor))
    return by_finding


def _cofactors(snooping: Snooping, members: Array) -> Array:
    """Find the cofactor of the run, or of the chain's one section, that each located hypothesis stands for."""
    hypotheses = snooping.hypotheses
    chain_cofactor = hypotheses.solution.system.chain_cofactor
    of_control = np.full(hypotheses.first_run - hypotheses.first_control, np.nan)
    return np.asarray(np.concatenate([chain_cofactor, of_control, hypotheses.runs.cofactor])[members])
