"""Cvetkov's experiment with pairs of measurements whose true value is known: his Figures 1 and 2."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .simulation import Distribution


@dataclass(frozen=True, eq=False)
class Pairs:
    """By sample and pair. The errors have the mean 0 and σ = 1."""

    mean: Array
    nearest: Array  #: of the first, the second and their mean, the value that is nearest the truth
    which: Array  #: 0 if that is the first, 1 the second, 2 the mean

    @property
    def shares(self) -> Array:
        """By first, second and mean, and by sample: how often it is the nearest."""
        return np.array([(self.which == which).mean(axis=1) for which in range(3)])


def draw_pairs(distribution: Distribution, seed: int = 0, samples: int = 60, size: int = 1000) -> Pairs:
    first, second = distribution.draw(np.random.default_rng(seed), (2, samples, size))
    values = np.array([first, second, (first + second) / 2])
    which = np.abs(values).argmin(axis=0)
    return Pairs(values[2], np.choose(which, values), which)
