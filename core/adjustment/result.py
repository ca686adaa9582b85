"""What an adjustment gives. All values are in metres; one that cannot be had is NaN."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Array, freeze
from ..messages import Message
from ..network.network import Network, Role
from ..options import Options
from ..solver.cofactors import Cofactors
from ..solver.model import Model
from ..solver.system import Fit, System
from ..statistics import GlobalTest
from .snooping import Finding
from .variance_components import VarianceComponent


class Flag(IntEnum):
    OK = 0
    SUSPECT = 1  #: fails its test, or lost weight, but is still used
    REJECTED = 2  #: set aside by the adjustment
    UNCHECKED = 3  #: nothing would show an error in it
    DISABLED = 4  #: left out by the user


FLAG_WORDS = tuple(flag.name.lower() for flag in Flag)


@dataclass(frozen=True, eq=False)
class BenchmarkResults:
    """Arrays in the order of `Network.names`."""

    height: Array
    correction: Array  #: adjusted − given
    sigma: Array  #: to the datum
    internal_sigma: Array  #: to the centroid of the connected part
    interval: Array  #: half the width of the confidence interval to the datum
    internal_interval: Array
    role: Array  #: the `Role` as used
    component: Array  #: the connected part, from 1; 0 if unobserved
    nodal: Array
    redundancy: Array  #: of the given height of weighted control
    statistic: Array  #: its w, or else its tau

    def __post_init__(self) -> None:
        freeze(self)


@dataclass(frozen=True, eq=False)
class LineResults:
    """Arrays in the order of the network's lines."""

    observed: Array
    adjusted: Array
    residual: Array  #: adjusted − observed
    sigma_observed: Array
    sigma_adjusted: Array
    redundancy: Array
    w: Array
    tau: Array
    blunder: Array  #: the estimated error, observed − true, if this line alone is wrong
    mdb: Array  #: the minimal detectable blunder
    effect: Array  #: the largest change of a height that a blunder of that size would cause
    weight_factor: Array  #: the share of its weight that the line kept
    flag: Array
    finding: Array  #: the number, from 1, of the first of `Adjustment.findings` that names the line; else 0

    def __post_init__(self) -> None:
        freeze(self)


@dataclass(frozen=True, eq=False)
class Adjustment:
    benchmarks: BenchmarkResults
    lines: LineResults
    s0: float  #: the standard deviation of unit weight; where weights bring their own sigmas, 0.001 is as expected
    pvv: float
    dof: int
    scale: float  #: the standard deviation of unit weight behind every sigma: s0, or the a priori one
    a_posteriori: bool
    coverage_factor: float  #: a confidence interval is this many sigmas
    global_test: GlobalTest | None  #: None without an a priori sigma, or without redundancy
    critical: float  #: the |w|, or without an a priori sigma the |tau|, above which a line is suspect
    findings: tuple[Finding, ...]
    variance_components: tuple[VarianceComponent, ...]
    notes: tuple[Message, ...]  #: what the adjustment had to do; `review` adds advice

    # The working, for the analyses that build on it. It is not part of the stable API.
    model: Model
    system: System
    fit: Fit
    cofactors: Cofactors

    @property
    def network(self) -> Network:
        return self.model.network

    @property
    def options(self) -> Options:
        return self.model.options

    def height_of(self, name: str) -> float:
        return float(self.benchmarks.height[self.network.positions([name])[0]])

    @property
    def mean_sigma(self) -> float:
        """The average sigma of the benchmarks that are not fixed."""
        return _mean(self._estimated_sigmas, 1)

    @property
    def rms_sigma(self) -> float:
        return _mean(self._estimated_sigmas, 2)

    @property
    def mean_internal_sigma(self) -> float:
        """The average internal sigma of all benchmarks: Calin's mean standard deviation."""
        return _mean(self.benchmarks.internal_sigma, 1)

    @property
    def rms_internal_sigma(self) -> float:
        return _mean(self.benchmarks.internal_sigma, 2)

    @property
    def check_rmse(self) -> float:
        """The root mean square of adjusted − given at the check points."""
        return _mean(self.benchmarks.correction[self.benchmarks.role == Role.CHECK], 2)

    @property
    def _estimated_sigmas(self) -> Array:
        return np.asarray(self.benchmarks.sigma[self.benchmarks.role != Role.FIXED])


def _mean(values: Array, order: int) -> float:
    values = values[~np.isnan(values)]
    return float(np.mean(values**order) ** (1 / order)) if len(values) else np.nan
