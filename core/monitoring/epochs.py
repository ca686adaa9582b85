"""Each epoch adjusted as a free network, and the precision that the comparison gives it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..adjustment.adjust import adjust
from ..adjustment.result import Adjustment
from ..arrays import Array, connected_components, ratio
from ..lazy import special
from ..messages import InputError, Message
from ..network.network import Network
from ..options import Datum, Options, SigmaScale, Weighting
from ..progress import Progress, silent, stage
from ..solver.model import make_model
from ..statistics import critical_value, single_alpha
from .timeline import Timeline

#: Error-free test data get this s0, in metres, so that rounding does not count as movement.
_LEAST_S0 = 1e-7

_BY_LINE = ("start", "end", "dh", "dh_back", "length", "sigma", "setups", "enabled", "group", "row", "runs")


@dataclass(frozen=True, eq=False)
class Epochs:
    """Two-dimensional arrays go by epoch and benchmark. A *piece* is one connected part of one epoch."""

    network: Network
    options: Options
    timeline: Timeline
    results: tuple[Adjustment, ...]
    scale: Array  #: by epoch, the standard deviation of unit weight
    dof: Array  #: by epoch, the degrees of freedom of `scale`; infinite if a priori
    shared_scale: bool  #: all epochs have one scale
    agreement: float  #: the chance of s0s so unequal if the precisions agree; NaN if there is no test

    def __len__(self) -> int:
        return len(self.results)

    @property
    def precisions_agree(self) -> bool | None:
        return None if math.isnan(self.agreement) else self.agreement >= self.options.alpha

    @cached_property
    def height(self) -> Array:
        return np.array([result.fit.height for result in self.results])

    @cached_property
    def piece(self) -> Array:
        """−1 where a benchmark was not leveled."""
        parts = np.array([result.model.chains.component for result in self.results])
        counts = parts.max(axis=1) + 1
        return np.where(parts < 0, -1, parts + (np.cumsum(counts) - counts)[:, None])

    @cached_property
    def seen(self) -> Array:
        return np.asarray(self.piece >= 0)

    @cached_property
    def repeated(self) -> Array:
        """By benchmark: leveled in at least two epochs."""
        return np.asarray(self.seen.sum(axis=0) > 1)

    @cached_property
    def sites(self) -> tuple[int, Array]:
        """The connected parts of all epochs' lines together: their count, and that of each benchmark."""
        network, used = self.network, self.timeline.of_line >= 0
        return connected_components(network.start[used], network.end[used], network.benchmark_count)

    def effective_dof(self, squares: Array, spread: Array) -> Array:
        """Welch's degrees of freedom of a sum of the epochs' variances v, from (Σ v)² and Σ v² / dof."""
        if self.shared_scale:
            return np.asarray(self.dof[0])
        return np.asarray(np.maximum(np.floor(ratio(squares, spread, 0.0)), self.dof.min()))


def critical_values(alpha: float, dof: Array) -> Array:
    """`critical_value` for an array of degrees of freedom, which may be infinite."""
    distinct, place = np.unique(dof, return_inverse=True)
    values = [critical_value(alpha, int(one) if math.isfinite(one) else None) for one in distinct]
    return np.asarray(np.array(values)[place].reshape(np.shape(dof)))


def adjust_epochs(network: Network, timeline: Timeline, options: Options, progress: Progress = silent) -> Epochs:
    """Given heights and roles play no part. The blunder tests of all epochs share `options.alpha`."""
    count, size = len(timeline.labels), network.benchmark_count
    bare = network.changed(
        role=np.zeros(size, np.int8),
        height=np.full(size, np.nan),
        control_covariance=None,
        enabled=timeline.of_line >= 0,
    )
    each = replace(options, datum=Datum.FREE, alpha=single_alpha(options.alpha, count), correlation_length=0.0)
    if options.weighting.is_power or options.weighting == Weighting.NORMALIZED_LENGTH:
        # Their unit of weight depends on the lines. It must be the same in every epoch.
        bare = bare.changed(runs=1 / make_model(bare, each).weights.cofactor)
        each = replace(each, weighting=Weighting.EQUAL)
    results = []
    for epoch in range(count):
        lines = np.flatnonzero(timeline.of_line == epoch)
        own = bare.changed(**{name: getattr(bare, name)[lines] for name in _BY_LINE})
        results.append(adjust(own, each, stage(progress, epoch / count, (epoch + 1) / count)))

    dof = np.array([result.dof for result in results], float)
    variance = np.maximum(ratio([result.pvv for result in results], dof, 0.0), _LEAST_S0**2)
    agreement = agreement_chance(variance[dof > 0], dof[dof > 0])
    shared = True
    if options.sigma_scale == SigmaScale.A_PRIORI or not dof.any():
        if options.a_priori is None:
            raise InputError(Message("No epoch has a loop or a repeated line to show its precision. Enter SIGMA0."))
        variance[:], dof[:] = options.a_priori**2, math.inf
    elif agreement < options.alpha:
        worst, shared = np.argmax(variance), False
        variance[dof == 0], dof[dof == 0] = variance[worst], dof[worst]
    else:
        variance[:], dof[:] = variance @ dof / dof.sum(), dof.sum()
    return Epochs(network, options, timeline, tuple(results), np.sqrt(variance), dof, shared, agreement)


def agreement_chance(variance: Array, dof: Array) -> float:
    """The p-value for equal variances: by the two-sided F test for two, and by Bartlett's test for more."""
    if len(dof) < 2:
        return math.nan
    if len(dof) == 2:
        tail = float(special.fdtrc(dof[0], dof[1], variance[0] / variance[1]))
        return 2 * min(tail, 1 - tail)
    total, extra = dof.sum(), len(dof) - 1
    statistic = max(dof @ np.log(variance @ dof / total / variance), 0.0)
    return float(special.chdtrc(extra, statistic / (1 + ((1 / dof).sum() - 1 / total) / (3 * extra))))
