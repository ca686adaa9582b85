"""Distances along the lines."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Array, least_by
from ..lazy import csgraph, sparse
from ..network.network import Network
from .result import Adjustment


def route_graph(network: Network, lines: Array, length: Array) -> Any:
    """Make an undirected graph of these lines for `csgraph`. Of repeated lines, the shortest counts."""
    count, start, end = network.benchmark_count, network.start[lines], network.end[lines]
    low, high = np.minimum(start, end), np.maximum(start, end)
    kept = least_by(low * count + high, length)
    return sparse.csr_matrix((length[kept], (low[kept], high[kept])), shape=(count, count))


def distance_from_datum(result: Adjustment) -> Array | None:
    """Each benchmark's distance in metres from the nearest control; None if a line has no length.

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
