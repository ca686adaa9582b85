"""The classic adjustment beside Cvetkov's methods: their formal sigmas, and the statistics of his tables."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..adjustment.adjust import LARGEST_POWER, PowerSearch, search_power
from ..adjustment.evaluation import evaluate
from ..adjustment.result import Adjustment
from ..adjustment.solution import solve
from ..arrays import Array
from ..lazy import special
from ..messages import InputError, Message
from ..network.network import Network, Role
from ..options import Options, SigmaScale, Weighting
from ..progress import Progress, silent, stage
from ..solver.model import NOISE_FLOOR, make_model
from .choosing import BestFit, Search, best_fit, require_two_runs


class Method(IntEnum):
    CLASSIC = 0  #: the means, weighted by 1 / L
    BESTFIT = 1
    BESTFIT_IDW = 2  #: with inverse distance weighting
    BESTFIT_IAHW = 3  #: with inverse absolute height weighting

    @property
    def word(self) -> str:
        return self.name.lower()

    @property
    def weighting(self) -> Weighting:
        return (Weighting.LENGTH, Weighting.LENGTH, Weighting.LENGTH_POWER, Weighting.HEIGHT_POWER)[self]


@dataclass(frozen=True, eq=False)
class MethodComparison:
    network: Network  #: with both runs
    results: tuple[Adjustment, ...]  #: by method
    fit: BestFit
    searches: Mapping[Method, PowerSearch]

    @property
    def estimated(self) -> Array:
        """Return a mask of the benchmarks whose heights have an error."""
        points = self.results[0].benchmarks
        return np.asarray((points.role != Role.FIXED) & (self.results[0].cofactors.height > 0) & ~self.network.is_setup)

    @property
    def tested(self) -> Array:
        """Mark the estimated nodal points, as in the paper; or all estimated benchmarks, if those are under three."""
        nodal = self.estimated & self.results[0].benchmarks.nodal
        return nodal if nodal.sum() >= 3 else self.estimated


def plain_adjustment(network: Network, options: Options) -> Adjustment:
    """Adjust with no search for blunders."""
    return evaluate(solve(make_model(network, options)))


def compare_methods(
    network: Network,
    options: Options,
    search: Search,
    power: float | Mapping[Method, float | None] | None = None,
    largest_power: float = LARGEST_POWER,
    progress: Progress = silent,
) -> MethodComparison:
    """Adjust by every method. `power` is for both weightings, or by method. Without, the least mean sigma decides."""
    require_two_runs(network)
    options = replace(options, weighting=Weighting.LENGTH, sigma_scale=SigmaScale.A_POSTERIORI)
    classic = plain_adjustment(network, options)
    if not classic.dof or not (classic.cofactors.height > 0).any():
        raise InputError(Message("The methods cannot be compared without a loop and a height to estimate."))
    fit = best_fit(network, options, search, stage(progress, 0.0, 0.6))
    results, searches = [classic, plain_adjustment(fit.network, options)], {}
    for method, begin in ((Method.BESTFIT_IDW, 0.6), (Method.BESTFIT_IAHW, 0.8)):
        given = power.get(method) if isinstance(power, Mapping) else power
        own = replace(options, weighting=method.weighting, power=given or 0.0)
        if given is None:
            searches[method] = search_power(fit.network, own, largest_power, stage(progress, begin, begin + 0.2))
            own = replace(own, power=searches[method].best)
        results.append(plain_adjustment(fit.network, own))
    return MethodComparison(network, tuple(results), fit, searches)


def paired_t_test(first: Array, second: Array) -> tuple[float, float]:
    """Student's t of first − second and its two-sided p; NaN if the differences do not vary."""
    difference = first - second
    if len(difference) < 2 or not (spread := float(difference.std(ddof=1))) > NOISE_FLOOR:
        return math.nan, math.nan
    t = float(difference.mean()) / spread * math.sqrt(len(difference))
    return t, float(2 * special.stdtr(len(difference) - 1, -abs(t)))


def correlation(first: Array, second: Array) -> float:
    """Pearson's r; NaN for fewer than three values, or if either does not vary."""
    if len(first) < 3 or not min(first.std(), second.std()) > NOISE_FLOOR:
        return math.nan
    return float(np.corrcoef(first, second)[0, 1])
