"""The congruence test: whether a group of benchmarks kept its shape through all epochs.

All epochs are adjusted together, with one height for each benchmark of the group and one for each epoch of any
other. The rise of [pvv] over that of the separate adjustments is the usual form dᵀ Qdd⁺ d, with no dense matrix.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, ratio, sum_by
from ..lazy import special
from ..solver.model import free_system
from ..statistics import single_alpha
from .epochs import Epochs

#: A group of the first size or more is also tested on a sample of the second.
_LARGE_GROUP = 100
_SAMPLE = 16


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
        self._epochs = epochs
        self._setups = 0  # they are numbered after the marks of all epochs
        starts, ends, observed, cofactors = [], [], [], []
        for epoch, (result, scale) in enumerate(zip(epochs.results, epochs.scale)):
            rows = result.used_lines
            setups = result.network.benchmark_count - epochs.size
            marks = epoch * epochs.size + np.arange(epochs.size)
            number = np.concatenate([marks, epochs.seen.size + self._setups + np.arange(setups)])
            self._setups += setups
            starts.append(number[result.network.start[rows]])
            ends.append(number[result.network.end[rows]])
            observed.append(result.model.observed)
            cofactors.append(result.system.cofactor * scale**2)
        self._start, self._end, self._dh, self._variance = map(np.concatenate, (starts, ends, observed, cofactors))
        self._pvv = sum(result.pvv / scale**2 for result, scale in zip(epochs.results, epochs.scale))
        self._dof = sum(result.dof for result in epochs.results)
        self._strength = self._at_ends(1 / self._variance, 1)
        self._done: dict[bytes, Congruence] = {}

    def _at_ends(self, values: Array, start_sign: int) -> Array:
        seen = self._epochs.seen
        count = seen.size + self._setups
        total = sum_by(self._end, values, count) + start_sign * sum_by(self._start, values, count)
        return np.asarray(total[: seen.size].reshape(seen.shape))

    def with_sample(self, group: Array) -> Congruence:
        """The test of the group, or of a thin sample of it if only that fails. They share the chance of a false alarm.

        A smooth movement changes each line by little. Among thousands of degrees of freedom it is lost in the noise,
        but not among a few benchmarks that lie far apart.
        """
        members = np.flatnonzero(group)
        whole = self(group)
        if len(members) < _LARGE_GROUP or not whole.rank:
            return whole
        alpha = single_alpha(self._epochs.options.alpha, 2)
        whole = replace(whole, critical=self._critical(whole.rank, alpha))
        if whole.failed:
            return whole
        members = members[np.argsort(self._epochs.network.name_rank[members])]
        chosen = members[np.linspace(0, len(members) - 1, _SAMPLE).astype(int)]
        sample = self._test(np.isin(np.arange(len(group)), chosen), alpha)
        return sample if sample.failed else whole

    def __call__(self, group: Array) -> Congruence:
        key = np.packbits(group).tobytes()
        if key not in self._done:
            self._done[key] = self._test(group, self._epochs.options.alpha)
        return self._done[key]

    def _test(self, group: Array, alpha: float) -> Congruence:
        epochs, size = self._epochs, len(group)
        apart = epochs.seen & ~group
        point = np.where(apart, size - 1 + np.cumsum(apart).reshape(apart.shape), np.arange(size)).ravel()
        count = size + int(apart.sum())
        point = np.concatenate([point, count + np.arange(self._setups)])
        system = free_system(point[self._start], point[self._end], self._variance, count + self._setups)
        fit, rank = system.fit(self._dh), system.dof - self._dof
        pull = self._at_ends(fit.weighted_residual, -1)
        gain = group * ratio(pull**2, self._strength, 0.0).sum(axis=0)
        if not rank:
            return Congruence(math.nan, math.nan, 0, gain)
        return Congruence(max(fit.pvv - self._pvv, 0.0) / rank, self._critical(rank, alpha), rank, gain)

    def _critical(self, rank: int, alpha: float) -> float:
        epochs = self._epochs
        variance = epochs.scale**2
        dof = float(epochs.precision.effective_dof(variance.sum() ** 2, (variance**2 / epochs.dof).sum()))
        return float(special.fdtri(rank, dof, 1 - alpha) if math.isfinite(dof) else special.chdtri(rank, alpha) / rank)
