"""Values carried along the lines, in metres: distances, provisional heights, and Gajderowicz's two stages."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array, least_by, ratio, sum_to_root
from ..lazy import csgraph, sparse
from ..network.network import Network
from ..network.whole_rows import row_lengths
from .result import Adjustment, ChainResults
from .rows import Reduced


def route_graph(network: Network, lines: Array, length: Array) -> Any:
    """Make an undirected graph of these lines for `csgraph`. Of repeated lines, the shortest counts."""
    count, start, end = network.benchmark_count, network.start[lines], network.end[lines]
    low, high = np.minimum(start, end), np.maximum(start, end)
    kept = least_by(low * count + high, length)
    return sparse.csr_matrix((length[kept], (low[kept], high[kept])), shape=(count, count))


def distance_from_datum(result: Adjustment) -> Array | None:
    """Return each benchmark's distance in metres from the nearest control; None if a line has no length.

    A free part has no control, and is measured from its most precise benchmark.
    """
    chains, constraints = result.model.chains, result.system.constraints
    length = result.network.length[chains.rows]
    if not ((length > 0) & np.isfinite(length)).all():
        return None
    observed = np.flatnonzero(chains.component >= 0)
    best = observed[least_by(chains.component[observed], result.cofactors.height[observed])]
    sources = np.concatenate([constraints.fixed, constraints.weighted, best[constraints.free_component]])
    graph = route_graph(result.network, chains.rows, length)
    distance = csgraph.dijkstra(graph, directed=False, indices=sources, min_only=True)
    return np.where(np.isfinite(distance), distance, np.nan)


def provisional_heights(result: Adjustment) -> Array:
    """Carry the given heights to every other benchmark along the fewest lines.

    A part with no given height starts from the adjusted height of the benchmark with the least name.
    """
    network, chains = result.network, result.model.chains
    count, observed = network.benchmark_count, np.flatnonzero(chains.component >= 0)
    known = network.height.copy()
    first = observed[least_by(chains.component[observed], network.name_rank[observed])]
    bare = first[result.system.component_sum(~np.isnan(known))[first] == 0]
    known[bare] = result.benchmarks.height[bare]

    sources = np.flatnonzero(~np.isnan(known))
    start = np.concatenate([network.start[chains.rows], np.full(len(sources), count)])
    end = np.concatenate([network.end[chains.rows], sources])
    rise = np.concatenate([network.observed[chains.rows], known[sources]])
    graph = sparse.csr_matrix((np.ones(len(start)), (start, end)), shape=(count + 1, count + 1))
    parent = csgraph.breadth_first_order(graph, count, directed=False)[1]
    step = np.zeros(count + 1)
    forward, backward = parent[end] == start, parent[start] == end
    step[start[backward]], step[end[forward]] = -rise[backward], rise[forward]
    reached = parent >= 0
    heights = sum_to_root(np.where(reached, parent, np.arange(count + 1)), step)
    return np.where(reached, heights, np.nan)[:count]


@dataclass(frozen=True, eq=False)
class OnTheWay:
    """The second stage: the benchmarks between nodal points, chain by chain."""

    chain: Array
    point: Array
    distance: Array  #: from the chain's start
    carried: Array  #: the adjusted height of that start, plus the observed sections up to here
    correction: Array  #: adjusted − carried: the share q V of the chain's residual (Equation 48)


@dataclass(frozen=True, eq=False)
class TwoStages:
    lines: ChainResults  #: his pseudo-observations
    nodes: Array
    pvv: float  #: [PVV] of those lines
    redundancy: float  #: the sum of theirs
    on_the_way: OnTheWay

    @property
    def s0(self) -> float:
        """Estimate s0 from the lines between nodal points alone (Equation 50)."""
        return math.sqrt(self.pvv / self.redundancy) if self.redundancy > 1e-6 else math.nan


def two_stages(reduced: Reduced) -> TwoStages:
    """Rows that repeat a section count as their weighted mean."""
    lines = reduced.chain_results()
    standardized = ratio(lines.residual, lines.sigma_observed, 0.0)
    pvv = float(np.sum(standardized**2) * np.nan_to_num(reduced.result.scale) ** 2)
    return TwoStages(lines, reduced.nodes, pvv, float(lines.redundancy.sum()), _on_the_way(reduced, lines))


def _on_the_way(reduced: Reduced, lines: ChainResults) -> OnTheWay:
    chains = reduced.shape
    rows = chains.rows
    height = reduced.result.benchmarks.height
    weight = ratio(1.0, reduced.rows.sigma_observed[rows] ** 2, 1.0)
    observed = chains.section_sum(weight * chains.row_sign * reduced.rows.observed[rows]) / chains.section_sum(weight)
    length = chains.section_mean(row_lengths(reduced.result.network)[rows])
    is_known = chains.chain_sum(length)[chains.section_chain] >= 0
    distance = np.where(is_known, chains.running_sum(np.where(is_known, length, 0.0)), np.nan)
    carried = height[lines.start][chains.section_chain] + chains.running_sum(observed)
    inner = np.delete(np.arange(chains.section_count), chains.last)
    point = chains.section_end[inner]
    return OnTheWay(chains.section_chain[inner], point, distance[inner], carried[inner], height[point] - carried[inner])
