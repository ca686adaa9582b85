"""Short independent cycles of a graph, and the shortest routes that tie its terminals together.

A *step* is an edge with a direction: step 2e runs along edge e from its start, and step 2e + 1 runs back.
"""

from __future__ import annotations

import math
from heapq import heappop, heappush
from itertools import chain
from typing import Any

import numpy as np

from ..arrays import Array, connected_components, least_by
from ..lazy import csgraph, sparse
from ..progress import Progress, silent

Walk = list[int]
_Exits = list[list[tuple[int, float, int]]]


class Graph:
    """Edges of positive length between `count` points. They may be parallel, or return to their start."""

    def __init__(self, start: Array, end: Array, length: Array, count: int) -> None:
        self.start, self.end, self.length, self.count = start, end, length, count
        self.tail: list[int] = np.column_stack([start, end]).ravel().tolist()
        self._kept = least_by(self._key(start, end), length)
        self._matrix = sparse.csr_matrix(
            (length[self._kept], (np.minimum(start, end)[self._kept], np.maximum(start, end)[self._kept])),
            shape=(count, count),
        )

    def _key(self, a: Array, b: Array) -> Array:
        return np.asarray(np.minimum(a, b).astype(np.int64) * self.count + np.maximum(a, b))

    def forest(self, roots: Array) -> tuple[Array, Array, Array]:
        """Return each point's distance from the nearest root, the step towards it (−1 if none), and that root."""
        distance, parent, root = csgraph.dijkstra(
            self._matrix, directed=False, indices=roots, return_predecessors=True, min_only=True
        )
        points = np.flatnonzero(parent >= 0)
        keys = self._key(self.start, self.end)[self._kept]
        edge = self._kept[np.searchsorted(keys, self._key(points, parent[points]))]
        step = np.full(self.count, -1)
        step[points] = 2 * edge + (self.start[edge] != points)
        return distance, step, root


def short_cycles(graph: Graph, progress: Progress = silent) -> list[Walk]:
    """Return a cycle basis that is the shortest, or close to it.

    A front spreads from one point of each part. Where it meets itself on an edge, the shortest way round through the
    ground already covered makes a cycle. Each cycle so has an edge that no earlier one has, and they are independent.
    """
    part = connected_components(graph.start, graph.end, graph.count)[1]
    distance, step, _ = graph.forest(np.unique(part, return_index=True)[1])
    closes = np.ones(len(graph.start), bool)
    closes[step[step >= 0] >> 1] = False
    order = np.argsort(distance[graph.start] + distance[graph.end] + graph.length, kind="stable")
    order = np.concatenate([np.flatnonzero(~closes), order[closes[order]]])

    exits: _Exits = [[] for _ in range(graph.count)]
    cycles: list[Walk] = []
    tail, length, total = graph.tail, graph.length.tolist(), int(closes.sum())
    for edge, closing in zip(order.tolist(), closes[order].tolist()):
        a, b = tail[2 * edge], tail[2 * edge + 1]
        if closing:
            if not len(cycles) % 256:
                progress(0.9 * len(cycles) / total)
            cycles.append([2 * edge, *(_shortest_walk(exits, tail, b, a) if a != b else ())])
        if a != b:
            exits[a].append((b, length[edge], 2 * edge))
            exits[b].append((a, length[edge], 2 * edge + 1))
    while cycles and _shorten(graph, cycles):
        progress(0.9)
    return cycles


def _shortest_walk(exits: _Exits, tail: list[int], source: int, target: int) -> Walk:
    """Dijkstra's search from both ends. The side with fewer ways out goes first, which keeps a hub cheap."""
    ahead, behind = {source: (0.0, -1)}, {target: (0.0, -1)}
    out, back = [(0.0, source)], [(0.0, target)]
    best, meeting = math.inf, source
    while out and back and out[0][0] + back[0][0] < best:
        if len(out) + len(exits[out[0][1]]) <= len(back) + len(exits[back[0][1]]):
            heap, own, other = out, ahead, behind
        else:
            heap, own, other = back, behind, ahead
        so_far, point = heappop(heap)
        for neighbour, length, step in exits[point]:
            reach = so_far + length
            if neighbour not in own or reach < own[neighbour][0]:
                own[neighbour] = (reach, step)
                heappush(heap, (reach, neighbour))
                if neighbour in other and reach + other[neighbour][0] < best:
                    best, meeting = reach + other[neighbour][0], neighbour
    walk, point = [], meeting
    while point != source:
        walk.append(ahead[point][1])
        point = tail[walk[-1]]
    walk.reverse()
    while meeting != target:
        walk.append(behind[meeting][1] ^ 1)
        meeting = tail[walk[-1] ^ 1]
    return walk


def flatten(walks: list[Walk]) -> tuple[Array, Array]:
    """Return all steps, walk after walk, and how many each walk has."""
    return np.fromiter(chain.from_iterable(walks), np.intp), np.fromiter(map(len, walks), np.intp)


def _shorten(graph: Graph, cycles: list[Walk]) -> bool:
    """Where a cycle runs along more than half of another, send it round the other half. They stay independent."""
    steps, size = flatten(cycles)
    edge, cycle = steps >> 1, np.repeat(np.arange(len(cycles)), size)
    # An edge in very many cycles would pair each with each. Leaving it out can only hide a gain.
    length = np.where(np.bincount(edge)[edge] <= 64, graph.length[edge], 0.0)
    weighted = sparse.csr_matrix((length, (cycle, edge)))
    weighted.eliminate_zeros()
    shared = (weighted @ (weighted > 0).T).tocoo()
    whole = np.bincount(cycle, graph.length[edge])[shared.col]
    gain = np.where(shared.row != shared.col, 2 * shared.data - whole * (1 + 1e-9), 0.0)
    useful = np.flatnonzero(gain > 0)
    useful = useful[np.argsort(-gain[useful], kind="stable")]
    changed: set[int] = set()
    for longer, other in zip(shared.row[useful].tolist(), shared.col[useful].tolist()):
        if longer not in changed and other not in changed:
            walk = _combined(graph.tail, cycles[longer], cycles[other])
            if walk:
                cycles[longer] = walk
                changed.add(longer)
    return bool(changed)


def _combined(tail: list[int], first: Walk, second: Walk) -> Walk | None:
    """Return the edges that only one of two cycles has, if they make one simple cycle."""
    own = set(first)
    if own.intersection(second):
        second = [step ^ 1 for step in second]
    steps = (own - {step ^ 1 for step in second}) | {step for step in second if step ^ 1 not in own}
    onward = {tail[step]: step for step in steps}
    if len(onward) < len(steps) or own.intersection(second):
        return None
    walk = [min(steps)]
    while (step := onward[tail[walk[-1] ^ 1]]) != walk[0]:
        walk.append(step)
    return walk if len(walk) == len(steps) else None


def tying_routes(graph: Graph, terminals: Array) -> list[Walk]:
    """Return the shortest routes that join the terminals of each part into a tree (Mehlhorn 1988)."""
    if len(terminals) < 2:
        return []
    distance, step, root = graph.forest(terminals)
    border = np.flatnonzero(root[graph.start] != root[graph.end])
    if not len(border):
        return []
    a, b = root[graph.start[border]].astype(np.intp), root[graph.end[border]].astype(np.intp)
    span = distance[graph.start[border]] + graph.length[border] + distance[graph.end[border]]
    low, high = np.minimum(a, b), np.maximum(a, b)
    kept = least_by(low * graph.count + high, span)
    kept = kept[np.argsort(span[kept], kind="stable")]
    ranks = sparse.csr_matrix((np.arange(1.0, len(kept) + 1), (low[kept], high[kept])), shape=(graph.count,) * 2)
    chosen = border[kept[np.sort(csgraph.minimum_spanning_tree(ranks).data).astype(np.intp) - 1]]
    homeward: Any = step.tolist()

    def home(point: int) -> Walk:
        walk = []
        while homeward[point] >= 0:
            walk.append(homeward[point])
            point = graph.tail[walk[-1] ^ 1]
        return walk

    return [
        [*(back ^ 1 for back in reversed(home(graph.tail[2 * edge]))), 2 * edge, *home(graph.tail[2 * edge + 1])]
        for edge in chosen.tolist()
    ]
