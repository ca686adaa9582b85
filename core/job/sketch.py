"""Approximate places for benchmarks that have no coordinates, around those that have."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..lazy import csgraph, sparse, sparse_linalg

#: The known points may shrink or stretch the sketch only so far, since two that lie close together say little.
_SCALES = (0.5, 1.5)


def sketch_around(known: Array, drawing: Array, start: Array, end: Array, step: float, beside: Array) -> Array:
    """Find positions for all points. Those of `known` that are not NaN stay.

    `drawing` is a schematic of the same points, whose lines from `start` to `end` are about 1 long. Each connected
    component of it is enlarged so that they are about `step` long, and turned to fit its known points. What misfit
    remains is spread along the lines, as a misclosure would be. Components with no known point stand east of the
    points `beside`.
    """
    count = len(known)
    graph = sparse.csr_matrix((np.ones(len(start)), (start, end)), shape=(count, count))
    graph = graph + graph.T
    component = csgraph.connected_components(graph, directed=False)[1]
    is_known = np.isfinite(known[:, 0])
    is_held = np.isin(component, component[is_known])
    places = drawing * step
    if not is_held.all() and len(beside):
        corner = np.array([beside[:, 0].max() + step, beside[:, 1].min()])
        places[~is_held] += corner - places[~is_held].min(axis=0)
    order = np.argsort(component, kind="stable")
    for members in np.split(order, np.flatnonzero(np.diff(component[order])) + 1):
        if is_held[members[0]]:
            places[members] = _fitted(places[members], known[members])
    free = np.flatnonzero(is_held & ~is_known)
    if len(free):
        laplacian = csgraph.laplacian(graph).tocsr()[free]
        misfit = (known - places)[is_known]
        load = -(laplacian[:, np.flatnonzero(is_known)] @ misfit)
        places[free] += sparse_linalg.splu(laplacian[:, free].tocsc()).solve(load)
    places[is_known] = known[is_known]
    return np.asarray(places)


def _fitted(places: Array, known: Array) -> Array:
    """Shift, scale, turn and perhaps mirror the places onto the known points: the Procrustes fit."""
    given = np.isfinite(known[:, 0])
    centred = places - places[given].mean(axis=0)
    centre = known[given].mean(axis=0)
    if given.sum() > 1:
        left, singular, right = np.linalg.svd(centred[given].T @ (known[given] - centre))
        scale = singular.sum() / max(np.sum(centred[given] ** 2), np.finfo(float).tiny)
        centred = np.clip(scale, *_SCALES) * centred @ left @ right
    return np.asarray(centred + centre)
