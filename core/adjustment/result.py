"""What an adjustment gives. All values are in metres; one that cannot be had is NaN."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..arrays import Array, freeze, root, sum_by
from ..messages import Message
from ..network.network import Network, Role
from ..options import Datum, Options, SigmaScale
from ..progress import Progress, silent
from ..solver.cofactors import Cofactors, cofactor_block, difference_cofactors
from ..solver.model import Model
from ..solver.system import Fit, System
from ..statistics import GlobalTest
from .cures import Finding
from .solution import Scatter
from .variance_components import VarianceComponent


class Flag(IntEnum):
    OK = 0
    SUSPECT = 1  #: fails its test, or lost weight, but is still used
    REJECTED = 2  #: set aside by the adjustment; with a `weight_factor` of 0.5, only one of its two runs is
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
class ChainResults:
    """The results treat each chain of sections between two nodal points as one observation."""

    start: Array  #: benchmarks
    end: Array
    sections: Array  #: how many
    length: Array
    observed: Array
    residual: Array
    sigma_observed: Array
    sigma_adjusted: Array
    redundancy: Array


@dataclass(frozen=True, eq=False)
class Adjustment:
    """The results, and the questions that can be put to them. Benchmarks and lines are indices into the network."""

    benchmarks: BenchmarkResults
    lines: LineResults
    s0: float  #: the standard deviation of unit weight; where weights bring their own sigmas, 0.001 is as expected
    pvv: float
    dof: int
    scale: float  #: the standard deviation of unit weight behind every sigma, as `Options.sigma_scale` says
    a_posteriori: bool
    coverage_factor: float  #: a confidence interval is this many sigmas
    scatter: Scatter  #: [pvv] of the runs against each other, and of their means against the network
    runs_share_errors: bool  #: the loops close worse than the runs agree, so the intervals rest on the loops alone
    widening: float  #: the factor by which the sigmas are then too small; else 1
    interval_dof: int | None  #: of Student's t in `coverage_factor`; None for the normal distribution
    global_test: GlobalTest | None  #: None without an a priori sigma, or without redundancy
    critical: float  #: the |w|, or without an a priori sigma the |tau|, above which a line is suspect
    findings: tuple[Finding, ...]
    variance_components: tuple[VarianceComponent, ...]
    notes: tuple[Message, ...]  #: what the adjustment had to do; `review` adds advice

    # The working, for the core's own analyses. It is not part of the stable API, and nothing above the core uses it.
    model: Model
    system: System
    fit: Fit
    cofactors: Cofactors
    #: By benchmark, the metres of height for one unit of `cofactors`' heights; None if these are metres.
    height_scale: Array | None = None
    is_search_complete: bool = True  #: False if there are more gross errors than `findings` holds
    #: By line, the metres that reduce its dh to the epoch of the heights; None if no benchmark has a velocity.
    uplift: Array | None = None

    @property
    def network(self) -> Network:
        return self.model.network

    @property
    def options(self) -> Options:
        return self.model.options

    @property
    def sigma_scale(self) -> SigmaScale:
        """Return the kind of sigmas that the data allowed."""
        if not self.a_posteriori:
            return SigmaScale.A_PRIORI
        return SigmaScale.GUARDED if self.model.is_guarded(self.system) else SigmaScale.A_POSTERIORI

    @property
    def lines_alone(self) -> Network:
        """Return the plain network for checks of loops and control: in metres of height, at one epoch, without GNSS."""
        return self.at_epoch(self.network)

    def at_epoch(self, network: Network) -> Network:
        """Reduce a network with this adjustment's lines, such as the runs as measured, to the epoch of the heights."""
        if self.uplift is None:
            return network
        return network.changed(dh=network.dh + self.uplift, dh_back=network.dh_back - self.uplift)

    def height_of(self, name: str) -> float:
        return float(self.benchmarks.height[self.network.positions([name])[0]])

    @property
    def is_reached(self) -> Array:
        """Tell by benchmark whether a used line reaches it, and it is a real point, not a set-up."""
        return np.asarray((self.benchmarks.component > 0) & ~self.network.is_setup)

    @property
    def used_lines(self) -> Array:
        """Return the lines that took part: those that are enabled and were not set aside."""
        return self.model.chains.rows

    @property
    def pvv_by_line(self) -> Array:
        """Return what each line adds to [pvv]; 0 if it was not used."""
        rows = self.used_lines
        return sum_by(rows, self.tested_residuals * self.fit.weighted_residual[: len(rows)], self.network.line_count)

    @property
    def tested_residuals(self) -> Array:
        """Return by used line the residuals that [pvv] is made of. Carried control takes its share."""
        count = len(self.used_lines)
        if self.options.datum != Datum.CARRIED:
            return self.fit.residual[:count]
        return self.system.row_residuals(self.fit.weighted_residual[:count])

    @property
    def component_count(self) -> int:
        return self.model.chains.component_count

    @property
    def weight_power(self) -> float:
        """Return the exponent of the weights: 1, but for the power weightings."""
        return self.model.weights.power

    @property
    def is_free(self) -> bool:
        """Tell whether no control is held or weighted anywhere."""
        return bool(self.system.constraints.free_component.all())

    @property
    def in_free_component(self) -> Array:
        """Tell by benchmark whether lines reach it, but no control that is held or weighted does."""
        component = self.model.chains.component
        return np.asarray((component >= 0) & self.system.constraints.free_component[component])

    @property
    def is_loose(self) -> Array:
        """Tell by benchmark whether lines reach it, but not the control that the rest of the network has."""
        has_control = self.options.datum != Datum.FREE and bool(self.network.is_control.any())
        return np.asarray(self.in_free_component & (has_control or not self.is_free))

    @property
    def is_minimal(self) -> bool:
        """Tell whether the datum adds no condition: no component has more than one control benchmark."""
        constraints = self.system.constraints
        return bool(len(constraints.fixed) + len(constraints.weighted) <= np.count_nonzero(~constraints.free_component))

    @property
    def measured_points(self) -> Array:
        """Return the benchmarks whose GNSS heights took part."""
        constraints = self.system.constraints
        return constraints.weighted[len(constraints.weighted_control) :]

    @property
    def datum_weight(self) -> Array:
        """Return by benchmark its weight in the mean that a free component rests on; elsewhere 0."""
        return self.system.constraints.datum_weight

    @property
    def is_sole_datum(self) -> Array:
        """Mark each benchmark that alone bears a free component, and so keeps its given height and has no sigma."""
        return np.asarray((self.datum_weight == 1) & np.isfinite(self.network.height))

    @property
    def nodes(self) -> Array:
        """Return the benchmarks at which chains end."""
        return self.model.chains.nodes

    @property
    def chain_count(self) -> int:
        return self.model.chains.chain_count

    def chain_results(self) -> ChainResults:
        """Return the network reduced to its nodal points."""
        chains = self.model.chains
        return ChainResults(
            start=chains.nodes[chains.chain_start],
            end=chains.nodes[chains.chain_end],
            sections=chains.last - chains.first + 1,
            length=chains.chain_sum(chains.section_mean(self.network.length[chains.rows])),
            observed=self.fit.chain_observed,
            residual=self.fit.chain_residual,
            sigma_observed=self.scale * root(self.system.chain_cofactor),
            sigma_adjusted=self.scale * root(self.cofactors.chain_adjusted),
            redundancy=self.cofactors.chain_redundancy,
        )

    def height_differences(self, start: Array, end: Array) -> Array:
        """Adjusted height(end) − height(start), or NaN where neither lines nor control relate the two."""
        height = self.benchmarks.height
        return np.where(self.system.relates(start, end), height[end] - height[start], np.nan)

    def difference_sigmas(self, start: Array, end: Array, progress: Progress = silent) -> Array:
        """Return the standard deviations of `height_differences`, whether a line joins the two or not.

        Any number of pairs that are near each other in the network cost about one more adjustment.
        """
        cofactor = self._joined_cofactors(start, end)
        apart = np.isnan(cofactor)
        cofactor[apart] = difference_cofactors(self.system, self.cofactors, start[apart], end[apart], progress)
        if self.height_scale is not None:
            # With the scales a and b, Var(b y − a x) = a b Var(y − x) + (b − a) (b Var y − a Var x).
            a = self.height_scale[start]
            b = self.height_scale[end]
            own = self.cofactors.height
            cofactor = a * b * cofactor + (b - a) * (b * own[end] - a * own[start])
        return self.scale * root(cofactor)

    def _joined_cofactors(self, start: Array, end: Array) -> Array:
        """Return the cofactor of each pair that a line joins; NaN for the others."""
        network = self.network
        rows = self.used_lines

        def key(a: Array, b: Array) -> Array:
            return np.asarray(np.minimum(a, b).astype(np.int64) * network.benchmark_count + np.maximum(a, b))

        joined = key(network.start[rows], network.end[rows])
        asked = key(start, end)
        order = np.argsort(joined)
        found = order[np.minimum(np.searchsorted(joined[order], asked), len(rows) - 1)]
        return np.where(joined[found] == asked, self.cofactors.adjusted[found], np.nan)

    def covariance(self, points: Array, progress: Progress = silent) -> Array:
        """Return the full covariance matrix of these benchmarks' heights, in m². Each costs one solve."""
        scale = self.scale * (np.ones(len(points)) if self.height_scale is None else self.height_scale[points])
        return np.asarray(np.outer(scale, scale) * cofactor_block(self.system, points, progress))

    def restated(
        self, network: Network, benchmarks: BenchmarkResults, lines: LineResults, height_scale: Array
    ) -> Adjustment:
        """Restate the adjustment in another kind of height, in which `network` gives its lines and given heights."""
        model = replace(self.model, network=network)
        system = self.system.with_given(np.nan_to_num(network.height))
        fit = system.fit(model.observed)
        return replace(
            self, benchmarks=benchmarks, lines=lines, model=model, system=system, fit=fit, height_scale=height_scale
        )

    @property
    def mean_sigma(self) -> float:
        """Return the average sigma of the benchmarks that are not fixed."""
        return _mean(self._estimated_sigmas, 1)

    @property
    def rms_sigma(self) -> float:
        return _mean(self._estimated_sigmas, 2)

    @property
    def mean_internal_sigma(self) -> float:
        """Return the average internal sigma of all benchmarks: Calin's mean standard deviation."""
        return _mean(self.benchmarks.internal_sigma[self.is_reached], 1)

    @property
    def rms_internal_sigma(self) -> float:
        return _mean(self.benchmarks.internal_sigma[self.is_reached], 2)

    @property
    def check_rmse(self) -> float:
        """Return the root mean square of adjusted − given at the check points."""
        return _mean(self.benchmarks.correction[self.benchmarks.role == Role.CHECK], 2)

    @property
    def _estimated_sigmas(self) -> Array:
        return np.asarray(self.benchmarks.sigma[self.is_reached & (self.benchmarks.role != Role.FIXED)])


def _mean(values: Array, order: int) -> float:
    values = values[~np.isnan(values)]
    return float(np.mean(values**order) ** (1 / order)) if len(values) else np.nan
