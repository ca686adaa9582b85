"""The pieces of a network: blocks, which are independent, and sub-networks, which share lines.

The graph's edges are the solver's observations. The control hangs from one added point, so a traverse is a loop.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Iterator

import numpy as np

from ..arrays import Array
from ..progress import Progress, silent
from .form import QuadraticForm

#: An automatic sub-network takes in loops while it has no more choices than this, as the paper's largest does.
_SUBNETWORK_SIZE = 16
#: The user may cancel after so many edges or points.
_TICKS = 4096


class ChoiceGraph:
    def __init__(self, form: QuadraticForm, tick: Progress = silent) -> None:
        self._tick = tick
        network, rows, constraints = form.model.network, form.model.chains.rows, form.system.constraints
        ground = network.benchmark_count
        point = np.arange(ground)
        point[constraints.fixed] = ground
        self._start: list[int] = [*point[network.start[rows]].tolist(), *[ground] * len(constraints.weighted)]
        self._end: list[int] = [*point[network.end[rows]].tolist(), *constraints.weighted.tolist()]
        #: By edge: the choice that decides it, or −1.
        self.variable = np.concatenate([form.variable[rows], np.full(len(constraints.weighted), -1)])
        self._links: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for edge in np.argsort(self.variable, kind="stable").tolist():  # so that the order of rows breaks no tie
            if not edge % _TICKS:
                tick(0.0)
            if (a := self._start[edge]) != (b := self._end[edge]):
                self._links[a].append((b, edge))
                self._links[b].append((a, edge))

    def blocks(self) -> Array:
        """By edge, its biconnected component (Hopcroft and Tarjan), or −1 if it is on no loop."""
        block = np.where(np.equal(self._start, self._end), np.arange(len(self._start)), -1)
        depth, low = dict.fromkeys(self._links, 0), dict.fromkeys(self._links, 0)
        pending: list[int] = []
        for top, links in sorted(self._links.items()):
            if depth[top]:
                continue
            depth[top] = low[top] = 1
            path = [(top, -1, iter(links), 0)]
            while path:
                point, entered, onward, mark = path[-1]
                if not point % _TICKS:
                    self._tick(0.0)
                for other, edge in onward:
                    if not depth[other]:
                        depth[other] = low[other] = depth[point] + 1
                        path.append((other, edge, iter(self._links[other]), len(pending)))
                        pending.append(edge)
                        break
                    if edge != entered and depth[other] < depth[point]:
                        pending.append(edge)
                        low[point] = min(low[point], depth[other])
                else:
                    path.pop()
                    if path:
                        above = path[-1][0]
                        low[above] = min(low[above], low[point])
                        if low[point] >= depth[above]:
                            block[pending[mark:]] = entered if low[point] == depth[above] else -1
                            del pending[mark:]
        return block

    def subnetworks(self, edges: Array) -> Iterator[Array]:
        """Groups of neighbouring short loops, as edges, that together hold every choice among a block's `edges`."""
        inside, variable = set(edges.tolist()), self.variable.tolist()
        covered = {-1}
        for seed in edges[np.argsort(self.variable[edges], kind="stable")].tolist():
            if variable[seed] in covered:
                continue
            group: set[int] = set()
            choices: set[int] = set()
            queue, tried = deque([seed]), {-1}
            while queue and len(choices) < _SUBNETWORK_SIZE:
                edge = queue.popleft()
                if variable[edge] in covered or variable[edge] in tried:
                    continue
                tried.add(variable[edge])
                loop = self._shortest_loop(edge, inside)
                widened = choices | {variable[member] for member in loop} - {-1}
                if not group or len(widened) <= _SUBNETWORK_SIZE:
                    group.update(loop)
                    choices = widened
                    covered |= widened
                    ends = {end for member in loop for end in (self._start[member], self._end[member])}
                    near = {step for end in ends for _, step in self._links[end] if step in inside}
                    queue.extend(sorted(near, key=variable.__getitem__))
            yield np.array(sorted(group))

    def _shortest_loop(self, edge: int, inside: set[int]) -> list[int]:
        start, end = self._start[edge], self._end[edge]
        reached, queue = {start: (start, edge)}, deque([start])
        while queue and end not in reached:
            point = queue.popleft()
            for other, step in self._links[point]:
                if other not in reached and step != edge and step in inside:
                    reached[other] = point, step
                    queue.append(other)
        loop = [edge]
        while end != start and end in reached:
            end, step = reached[end]
            loop.append(step)
        return loop
