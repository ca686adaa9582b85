"""The congruence test: whether a group of benchmarks kept its shape through all epochs.

All epochs are adjusted together, with one height for each benchmark of the group and one for each epoch of any
other. The rise of [pvv] over that of the separate adjustments is the usual form dᵀ Qdd⁺ d, with no dense matrix.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, ratio, sum_by
from ..lazy import special
from ..solver.model import free_system
from .epochs import Epochs


@dataclass(frozen=True, eq=False)
class Congruence:
    statistic: float  #: F; NaN if the group has no shape to test
    critical: float
    rank: int
    #: By benchmark, about how much of `statistic` × `rank` would go if it left the group. It errs on the low side.
    gain: Array

    @property
    def passed(self) -> bool:
        return self.statistic <= self.critical

    @property
    def failed(self) -> bool:
        return self.statistic > self.critical


class CongruenceTest:
    """Call it with a mask of benchmarks."""

    def __init__(self, epochs: Epochs) -> None:
        self._epochs, size = epochs, epochs.network.benchmark_count
        starts, ends, observed, cofactors = [], [], [], []
        for epoch, (result, scale) in enumerate(zip(epochs.results, epochs.scale)):
            rows = result.model.chains.rows
            starts.append(result.network.start[rows] + epoch * size)
            ends.append(result.network.end[rows] + epoch * size)
            observed.append(result.model.observed)
            cofactors.append(result.system.cofactor * scale**2)
        self._start, self._end, self._dh, self._variance = map(np.concatenate, (starts, ends, observed, cofactors))
        self._pvv = sum(result.pvv / scale**2 for result, scale in zip(epochs.results, epochs.scale))
        self._dof = sum(result.dof for result in epochs.results)
        self._strength = self._at_ends(1 / self._variance, 1)
        self._done: dict[bytes, Congruence] = {}

    def _at_ends(self, values: Array, start_sign: int) -> Array:
        seen = self._epochs.seen
        total = sum_by(self._end, values, seen.size) + start_sign * sum_by(self._start, values, seen.size)
        return np.asarray(total.reshape(seen.shape))

    def __call__(self, group: Array) -> Congruence:
        key = np.packbits(group).tobytes()
        if key not in self._done:
            self._done[key] = self._test(group)
        return self._done[key]

    def _test(self, group: Array) -> Congruence:
        epochs, size = self._epochs, len(group)
        apart = epochs.seen & ~group
        point = np.where(apart, size - 1 + np.cumsum(apart).reshape(apart.shape), np.arange(size)).ravel()
        count = size + int(apart.sum())
        system = free_system(point[self._start], point[self._end], self._variance, count)
        fit, rank = system.fit(self._dh), system.dof - self._dof
        pull = self._at_ends(fit.weighted_residual, -1)
        gain = group * ratio(pull**2, self._strength, 0.0).sum(axis=0)
        if not rank:
            return Congruence(math.nan, math.nan, 0, gain)
        variance, alpha = epochs.scale**2, epochs.options.alpha
        dof = float(epochs.effective_dof(variance.sum() ** 2, (variance**2 / epochs.dof).sum()))
        critical = special.fdtri(rank, dof, 1 - alpha) if math.isfinite(dof) else special.chdtri(rank, alpha) / rank
        return Congruence(max(fit.pvv - self._pvv, 0.0) / rank, float(critical), rank, gain)
