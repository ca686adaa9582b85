"""A drawing of a network that has no coordinates. It shows what joins what, and nothing about where or how far."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array
from ...core.lazy import csgraph, sparse
from ...core.progress import Progress, silent

#: The length in the drawing that a section aims at.
SPACING = 100.0

_PIVOTS = 16
_MOST_REFINED = 300
_GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))


def schematic_layout(start: Array, end: Array, count: int, progress: Progress = silent) -> Array:
    """Find positions for `count` points, joined from `start` to `end`. Separate parts stand side by side."""
    positions = np.zeros((count, 2))
    if not count:
        return positions
    graph = sparse.csr_matrix((np.ones(len(start)), (start, end)), shape=(count, count))
    _, part = csgraph.connected_components(graph, directed=False)
    order = np.argsort(part, kind="stable")
    graph = graph[order][:, order]
    sizes = np.bincount(part)
    firsts = np.cumsum(sizes) - sizes
    shelf_width = 3 * np.sqrt(count)
    x = y = shelf_height = done = 0.0
    for index in np.argsort(-sizes, kind="stable").tolist():
        progress(done / count)
        size = int(sizes[index])
        rows = slice(firsts[index], firsts[index] + size)
        drawn = _ring(size) if size <= 3 else _draw(graph[rows, rows])
        drawn -= drawn.min(axis=0)
        width, height = drawn.max(axis=0) + 1
        if x and x + width > shelf_width:
            x, y, shelf_height = 0.0, y - shelf_height, 0.0
        positions[order[rows]] = drawn + np.array([x, y - height])
        x, shelf_height, done = x + width, max(shelf_height, height), done + size
    return positions * SPACING


def _ring(size: int) -> Array:
    angle = 2 * np.pi * np.arange(size) / size
    return np.asarray(0.55 * np.column_stack([np.cos(angle), np.sin(angle)]))


def _hops(graph: object, origins: int | None = None) -> Array:
    return np.asarray(csgraph.dijkstra(graph, directed=False, indices=origins, unweighted=True))


def _draw(graph: object) -> Array:
    """Lay out a connected graph by pivot scaling (Brandes and Pich 2006), and refine a small one by majorization."""
    hops = [_hops(graph, 0)]
    nearest, size = hops[0], len(hops[0])
    while len(hops) < min(_PIVOTS, size):
        hops.append(_hops(graph, int(nearest.argmax())))
        nearest = np.minimum(nearest, hops[-1])
    squares = np.array(hops).T ** 2
    squares -= squares.mean(axis=0)
    squares -= squares.mean(axis=1, keepdims=True)
    drawn = squares @ np.linalg.eigh(squares.T @ squares)[1][:, :-3:-1]
    drawn *= np.max(hops) / np.ptp(drawn, axis=0).max()
    drawn += _scatter(drawn)
    if size > _MOST_REFINED:
        return np.asarray(drawn)
    wanted = _hops(graph)
    np.fill_diagonal(wanted, np.inf)
    weight = wanted**-2.0
    laplacian = np.diag(weight.sum(axis=1)) - weight
    inverse = np.linalg.inv(laplacian + 1 / size)
    drawn += 0.05 * _ring(size)  # off any line of symmetry, on which the refinement would stay
    for _ in range(min(60, 3 * size)):
        pull = 1 / wanted / np.maximum(np.hypot(*(drawn[:, None] - drawn[None]).transpose(2, 0, 1)), 1e-9)
        drawn = inverse @ (pull.sum(axis=1)[:, None] * drawn - pull @ drawn)
    return np.asarray(drawn)


def _scatter(drawn: Array) -> Array:
    """Make offsets that part points which coincide, as the spurs of one benchmark do, along a spiral."""
    place = np.unique(np.round(drawn, 3) @ np.array([1, 1j]), return_inverse=True)[1]
    order = np.argsort(place, kind="stable")
    rank = np.empty(len(drawn))
    rank[order] = np.arange(len(drawn)) - np.searchsorted(place[order], place[order])
    angle = rank * _GOLDEN_ANGLE
    return np.asarray(0.3 * np.sqrt(rank)[:, None] * np.column_stack([np.cos(angle), np.sin(angle)]))
