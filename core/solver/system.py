"""The one solver: Gajderowicz's two stages on a sparse factorization.

Each line between nodes acts as one observation with the cofactor D = 1ᵀΣ1, where Σ is that of its sections. Only
the nodes are unknowns. A benchmark on the way lies at q, the share of D behind it, and takes that share of the
line's residual. A free part is solved with one node held and then shifted, which is an S-transformation.

*Observations* are the rows of the chains followed by the weighted control. Q is the heights' cofactor matrix.
"""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array, connected_components, least_by, stable_order, sum_by
from ..lazy import sparse
from ..messages import AccuracyError
from ..network.chains import Chains
from ..progress import Progress, silent
from .correlation import CorrelatedSections, IndependentSections
from .datum import Constraints
from .factor import LOST_DIGITS, Factor

#: Refinement ends when no height moves by more than this, and fails if it cannot get below the second, in metres.
_SETTLED, _ACCEPTED = 1e-10, 1e-7


@dataclass(frozen=True, eq=False)
class Fit:
    """The least-squares solution for one set of observed values."""

    height: Array  #: by benchmark; NaN if unobserved
    residual: Array  #: v, by observation
    weighted_residual: Array  #: P v, by observation
    pvv: float
    chain_observed: Array  #: by line between nodes
    chain_residual: Array


class System:
    """The factored normal equations. They depend on shape, weights and datum, but not on the observed values.

    `cofactor` and `length` go by row of `chains`. `control_weight` is the weight matrix of the weighted control.
    """

    def __init__(
        self,
        chains: Chains,
        cofactor: Array,
        constraints: Constraints,
        control_weight: Any,
        length: Array | None = None,
        correlation_length: float = 0.0,
    ) -> None:
        self.chains, self.cofactor, self.constraints = chains, cofactor, constraints
        self.control_weight = control_weight
        variance = 1 / chains.section_sum(1 / cofactor)
        #: How much each row counts in its section's mean.
        self.row_weight = variance[chains.row_section] / cofactor if chains.has_repeats else np.ones(len(cofactor))
        self.sections = IndependentSections(variance)
        if correlation_length and length is not None:
            self.sections = CorrelatedSections(variance, chains, chains.section_mean(length), correlation_length)
        with_line = self.sections.times(np.ones(chains.section_count))
        self.chain_cofactor = chains.chain_sum(with_line)
        #: The share of its line's residual that each section takes, and q at each section's end.
        self.portion = with_line / self.chain_cofactor[chains.section_chain]
        self.along = chains.running_sum(self.portion)
        self.row_chain = chains.section_chain[chains.row_section]

        self.control_nodes = np.searchsorted(chains.nodes, constraints.weighted)
        held = np.zeros(len(chains.nodes), bool)
        held[np.searchsorted(chains.nodes, constraints.fixed)] = True
        held[self._anchors()] = True
        self.unknown_nodes = np.flatnonzero(~held)
        #: By node: its place among the unknowns, or −1 if it is held.
        self.unknown = np.where(held, -1, np.cumsum(~held) - 1)
        self.factor = Factor(self._normal_matrix())

    @property
    def dof(self) -> int:
        """Degrees of freedom."""
        return len(self.cofactor) + len(self.control_nodes) - self.rank

    @property
    def rank(self) -> int:
        """How many heights are estimated, less one for each free part."""
        return self.factor.size + self.chains.section_count - self.chains.chain_count

    def with_given(self, given: Array) -> System:
        """The same equations, with other given heights by benchmark. Nothing is factored again."""
        system = copy(self)
        system.constraints = replace(self.constraints, given=given)
        return system

    def relates(self, start: Array, end: Array) -> Array:
        """Whether lines or control determine the height difference between these benchmarks."""
        first = self.chains.component[start]
        second = self.chains.component[end]
        free = self.constraints.free_component
        return np.asarray((first >= 0) & (second >= 0) & ((first == second) | ~(free[first] | free[second])))

    def _anchors(self) -> Array:
        """The best connected node of each free part. Holding it keeps the factor sparse and the rounding small."""
        chains, free = self.chains, self.constraints.free_component
        if not free.any():
            return np.zeros(0, np.intp)
        ends = np.concatenate([chains.chain_start, chains.chain_end])
        strength = sum_by(ends, np.tile(1 / self.chain_cofactor, 2), len(chains.nodes))
        return np.asarray(least_by(chains.component[chains.nodes], -strength)[free])

    def _normal_matrix(self) -> Any:
        a, b = self.unknown[self.chains.chain_start], self.unknown[self.chains.chain_end]
        weight = (a != b) / self.chain_cofactor  # a line back to its own start says nothing about the nodes
        size = len(self.unknown_nodes)
        diagonal = sum_by(a + 1, weight, size + 1)[1:] + sum_by(b + 1, weight, size + 1)[1:]
        both = (a >= 0) & (b >= 0) & (a != b)
        a, b, weight, own = a[both], b[both], -weight[both], np.arange(size)
        control, place = self.control_weight.tocoo(), self.unknown[self.control_nodes]
        rows = np.concatenate([own, a, b, place[control.row]])
        columns = np.concatenate([own, b, a, place[control.col]])
        values = np.concatenate([diagonal, weight, weight, control.data])
        return sparse.csc_matrix((values, (rows, columns)), shape=(size, size))

    def solve_nodes(self, load: Array) -> Array:
        """The nodes' cofactor matrix, with held nodes and anchors at zero, times a vector or columns."""
        solution = np.zeros(load.shape)
        solution[self.unknown_nodes] = self.factor.solve(load[self.unknown_nodes])
        return solution

    def _step(self, chain_excess: Array, control_excess: Array) -> Array:
        """The change of nodal heights that best fits observations which exceed the present values by so much."""
        chains, pull = self.chains, chain_excess / self.chain_cofactor
        load = sum_by(chains.chain_end, pull, len(chains.nodes)) - sum_by(chains.chain_start, pull, len(chains.nodes))
        load[self.control_nodes] += self.control_weight @ control_excess
        return self.solve_nodes(load)

    def _rise(self, node_values: Array) -> Array:
        return np.asarray(node_values[self.chains.chain_end] - node_values[self.chains.chain_start])

    def fit(self, observed: Array, given: Array | None = None) -> Fit:
        """Adjust `observed`, by row. `given` replaces the given heights, by benchmark.

        No provisional heights are needed: each solution is the provisional one for the next, until nothing moves.
        That also wins back the digits that very unequal weights cost.
        """
        chains, constraints = self.chains, self.constraints
        given = constraints.given if given is None else given
        directed = observed * chains.row_sign
        mean = chains.section_sum(self.row_weight * directed)
        chain_observed = chains.chain_sum(mean)
        node_height, control = given[chains.nodes], given[constraints.weighted]
        for _ in range(30):
            step = self._step(chain_observed - self._rise(node_height), control - node_height[self.control_nodes])
            node_height = node_height + step
            moved = np.abs(step).max()
            if not moved > _SETTLED:
                break
        if not moved < _ACCEPTED:
            raise AccuracyError(LOST_DIGITS)

        chain_residual = self._rise(node_height) - chain_observed
        section_residual = self.portion * chain_residual[chains.section_chain]
        height = np.full(len(given), np.nan)
        start_height = node_height[chains.chain_start][chains.section_chain]
        height[chains.section_end] = start_height + chains.running_sum(mean + section_residual)
        height[chains.nodes] = node_height
        if constraints.free_component.any():
            height -= self.component_sum(constraints.datum_weight * (height - given))

        scatter = mean[chains.row_section] - directed
        residual = (scatter + section_residual[chains.row_section]) * chains.row_sign
        chain_pull = chain_residual / self.chain_cofactor
        weighted = (scatter / self.cofactor + self.row_weight * chain_pull[self.row_chain]) * chains.row_sign
        control_residual = node_height[self.control_nodes] - control
        control_pull = self.control_weight @ control_residual
        pvv = (scatter**2 / self.cofactor).sum() + (chain_residual * chain_pull).sum() + control_residual @ control_pull
        return Fit(
            height,
            np.concatenate([residual, control_residual]),
            np.concatenate([weighted, control_pull]),
            float(pvv),
            chain_observed,
            chain_residual,
        )

    def influence(self, observations: Array, errors: Array) -> Array:
        """P Qvv P e: by how much errors of these sizes in these distinct observations lower every P v."""
        chains, count = self.chains, len(self.cofactor)
        in_rows = observations < count
        rows, values = observations[in_rows], errors[in_rows]
        chain_error = sum_by(self.row_chain[rows], self._signed_weight[rows] * values, chains.chain_count)
        control_error = sum_by(observations[~in_rows] - count, errors[~in_rows], len(self.control_nodes))
        moved = self._step(chain_error, control_error)
        effect = self._signed_weight * ((chain_error - self._rise(moved)) / self.chain_cofactor)[self.row_chain]
        if chains.has_repeats:
            mean = sum_by(chains.row_section[rows], self._signed_weight[rows] * values, chains.section_count)
            near = np.flatnonzero(mean[chains.row_section])
            effect[near] -= mean[chains.row_section[near]] * chains.row_sign[near] / self.cofactor[near]
            effect[rows] += values / self.cofactor[rows]
        return np.concatenate([effect, self.control_weight @ (control_error - moved[self.control_nodes])])

    @cached_property
    def _signed_weight(self) -> Array:
        return np.asarray(self.row_weight * self.chains.row_sign)

    def component_sum(self, values: Array) -> Array:
        """By benchmark, the sum of `values` over its connected part."""
        label = self.chains.component + 1
        return np.asarray(sum_by(label, values, 0)[label])

    def held_times(self, load: Array) -> Array:
        """Q · load, by benchmark, in the datum that holds one node of each free part.

        Differences within a part are the same in the true datum, so they need no more than this.
        """
        chains, line = self.chains, self.chains.section_chain
        on_the_way = load[chains.section_end]
        on_the_way[chains.last] = 0.0
        total = chains.chain_sum(on_the_way)
        sag = chains.running_sum(self.sections.times(total[line] - chains.running_sum(on_the_way) + on_the_way))
        at_end = sag[chains.last] / self.chain_cofactor
        size = len(chains.nodes)
        node_load = sum_by(chains.chain_end, at_end, size) + sum_by(chains.chain_start, total - at_end, size)
        at_nodes = self.solve_nodes(node_load + load[chains.nodes])
        product = np.zeros(len(load))
        slope = self._rise(at_nodes) - sag[chains.last]
        product[chains.section_end] = at_nodes[chains.chain_start][line] + self.along * slope[line] + sag
        product[chains.nodes] = at_nodes
        return product

    def held_between(self, first: Array, second: Array, progress: Progress = silent) -> Array:
        """Q between each two observed benchmarks, in the datum of `held_times`.

        A benchmark at q on the chain from j to k is (1 − q) Hj + q Hk, plus an error that only its own chain shares.
        Two on one chain, at q₁ ≤ q₂, share q₁ (1 − q₂) D of that. For correlated sections such a pair gets NaN.
        """
        chains = self.chains
        chain = np.full(len(chains.component), -1)
        chain[chains.section_end] = chains.section_chain
        q = np.zeros(len(chain))
        q[chains.section_end] = self.along
        q[chains.nodes] = 0.0
        ends = np.stack([chains.chain_start[chain], chains.chain_end[chain]])
        ends[:, chains.nodes] = np.arange(len(chains.nodes))
        chain[chains.nodes] = -1

        unknown = self.unknown[ends]
        factor = np.stack([1 - q, q]) * (unknown >= 0)
        products = factor[:, None, first] * factor[None, :, second]
        left, right, pair = np.nonzero(products)
        entries = self.factor.far_entries(unknown[left, first[pair]], unknown[right, second[pair]], progress)
        between = sum_by(pair, products[left, right, pair] * entries, len(first))

        same = np.flatnonzero((chain[first] == chain[second]) & (chain[first] >= 0))
        near, far = np.sort([q[first[same]], q[second[same]]], axis=0)
        correlated = isinstance(self.sections, CorrelatedSections)
        between[same] += np.nan if correlated else near * (1 - far) * self.chain_cofactor[chain[first[same]]]
        return between

    def cofactor_times(self, load: Array) -> Array:
        """Q · load, by benchmark. Unobserved benchmarks get 0."""
        share = self.constraints.datum_weight
        product = self.held_times(load - share * self.component_sum(load))
        return np.asarray(product - self.component_sum(share * product))

    def shift_to_centroid(self, share: Array) -> Array:
        """What each held variance gains when heights are referred to their part's mean, weighted with `share`."""
        shift = np.zeros(len(share))
        for chosen in self._uncorrelated_parts:
            product = self.held_times(share * chosen)
            shift += chosen * (self.component_sum(share * product) - 2 * product)
        return shift

    @cached_property
    def _uncorrelated_parts(self) -> list[Any]:
        """Masks of benchmarks whose parts can share one solve. Only a control covariance makes more than one."""
        chains, control = self.chains, self.control_weight.tocoo()
        part = chains.component[self.constraints.weighted]
        if (part[control.row] == part[control.col]).all():
            return [True]
        count, family = connected_components(part[control.row], part[control.col], chains.component_count)
        order, sizes = stable_order(family, count), np.bincount(family)
        turn = np.empty(len(order), np.intp)
        turn[order] = np.arange(len(order)) - np.repeat(np.cumsum(sizes) - sizes, sizes)
        return [turn[chains.component] == now for now in range(sizes.max())]

    def log_determinant(self) -> float:
        """ln det of the full normal matrix, with fixed benchmarks and one node of each free part held."""
        on_the_way = float(np.log(self.chain_cofactor).sum()) - self.sections.log_determinant()
        return self.factor.log_determinant() + on_the_way
