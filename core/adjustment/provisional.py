"""Provisional heights, for reports that list them. The solver itself needs none."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, least_by, sum_to_root
from ..lazy import csgraph, sparse
from .result import Adjustment


def provisional_heights(result: Adjustment) -> Array:
    """The given heights, carried to every other benchmark along the fewest lines.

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
