"""[pvv] as a quadratic form in the choices: its independent pieces, and the exact search for its least value.

A network falls into blocks, which are independent, and sub-networks, which share lines.

The graph's edges are the solver's observations. The control hangs from one added point, so a traverse is a loop.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from ..arrays import Array, ranges, root, stable_order, sum_by
from ..lazy import optimize, spatial
from ..progress import Progress, silent
from ..solver.model import Model

#: Columns of the matrix are kept until they hold so many numbers.
_MOST_KEPT = 20_000_000


class QuadraticForm:
    """[pvv] = that of the means + 2 gᵀ x + xᵀ M x.

    By line of the network, `variable` is the choice that decides it, or −1, and `half` what a choice of 1 adds to it.
    """

    def __init__(self, model: Model, variable: Array, half: Array, count: int) -> None:
        self.model, self.system, self.count = model, model.system(), count
        self.variable, self.half = variable, half
        rows = model.chains.rows
        self._label, self._half = variable[rows] + 1, half[rows]
        self._order = stable_order(self._label, count + 1)
        self._size = np.bincount(self._label, minlength=count + 1)
        self._first = np.cumsum(self._size) - self._size
        self._columns: dict[int, Array] = {}

    def _summed(self, by_observation: Array) -> Array:
        return sum_by(self._label, self._half * by_observation[: len(self._half)], self.count + 1)[1:]

    def at(self, choice: Array) -> tuple[Array, Array]:
        """Return each observation's share of [pvv], and g + M x, which is half the gradient."""
        fit = self.system.fit(self.model.observed + self._half * np.append(0.0, choice)[self._label])
        return fit.residual * fit.weighted_residual, -self._summed(fit.weighted_residual)

    def column_sum(self, variables: Array) -> Array:
        """Sum the chosen columns of M."""
        rows = self._order[ranges(self._first[variables + 1], self._size[variables + 1])]
        return self._summed(self.system.influence(rows, self._half[rows]))

    def columns(self, variables: Sequence[int]) -> Array:
        """Return the chosen columns of M, as rows."""
        if len(self._columns) * self.count > _MOST_KEPT:
            self._columns.clear()
        for variable in variables:
            if variable not in self._columns:
                self._columns[variable] = self.column_sum(np.array([variable]))
        return np.array([self._columns[variable] for variable in variables])

    def matrices(self, blocks: Sequence[Array]) -> list[Array]:
        """M within each of these blocks. They are independent, so one solve gives a column of each."""
        matrices = [np.empty((len(block), len(block))) for block in blocks]
        for place in range(max(map(len, blocks), default=0)):
            larger = [(block, matrix) for block, matrix in zip(blocks, matrices) if len(block) > place]
            column = self.column_sum(np.array([block[place] for block, _ in larger]))
            for block, matrix in larger:
                matrix[place] = column[block]
        return matrices


#: The most choices that are solved exactly. Time and memory triple with every two more.
MOST_EXACT = 24

#: Up to so many choices, every combination is simply evaluated.
_MOST_LISTED = 12

#: A run costs this share of the form's size more than the mean does, so that the mean wins a tie.
_TIE = 1e-13


def least_choice(matrix: Array, slope: Array, progress: Progress = silent) -> Array:
    """
    >>> least_choice(np.ones((2, 2)), np.array([2.2, 2.2])).tolist()
    [-1.0, -1.0]
    """
    size = float(matrix.trace())
    if not size > 0:
        return np.zeros(len(slope))
    matrix, slope = matrix / size, slope / size
    return _by_listing(matrix, slope) if len(slope) <= _MOST_LISTED else _by_halves(matrix, slope, progress)


@cache
def _combinations(count: int) -> Array:
    digits = np.indices((3,) * count, np.int8).reshape(count, 3**count).T
    return np.asarray(np.array([0, 1, -1], np.int8)[digits])


def _by_listing(matrix: Array, slope: Array) -> Array:
    half = len(slope) // 2
    left, right = _combinations(half).astype(float), _combinations(len(slope) - half).astype(float)
    value = ((right @ matrix[half:, half:] + 2 * slope[half:] + _TIE * right) * right).sum(axis=1)[None]
    for cross in (2 * matrix[:half, half:] @ right.T)[::-1]:  # one large product would start BLAS's threads
        value = np.concatenate([value, value + cross, value - cross])
    value += ((left @ matrix[:half, :half] + 2 * slope[:half] + _TIE * left) * left).sum(axis=1)[:, None]
    a, b = divmod(int(value.argmin()), len(right))
    return np.concatenate([left[a], right[b]])


def _by_halves(matrix: Array, slope: Array, progress: Progress) -> Array:
    """Meet in the middle: for each combination of one half, find the nearest of the other half in a k-d tree.

    About any centre c, the form is a constant + |R (x − c)|² + a cost for each single choice, where RᵀR = M. At the
    optimum of real x from −1 to 1 those costs rule out most combinations, however large the misclosures are.
    """
    values, vectors = np.linalg.eigh(matrix)
    kept = values > 1e-14
    basis = np.sqrt(values[kept])[:, None] * vectors[:, kept].T
    target = -(vectors[:, kept].T @ slope) / np.sqrt(values[kept])
    centre = optimize.lsq_linear(basis, target, (-1, 1), "bvls").x
    tilt = 2 * (matrix @ centre + slope)
    half = len(slope) // 2
    # The larger effects go into the first half, whose span the triangle's first rows then are.
    order = np.argsort(-matrix.diagonal(), kind="stable")
    triangle, centre, tilt = np.asarray(np.linalg.qr(basis[:, order], "r")), centre[order], tilt[order]

    def side(part: slice) -> tuple[Array, Array, Array]:
        choices = _combinations(len(tilt[part]))
        points = (choices - centre[part]) @ triangle[:, part].T
        cost = choices @ tilt[part] + np.abs(tilt[part]).sum() + _TIE * np.count_nonzero(choices, axis=1)
        return choices, points[:, :half], cost + (points[:, half:] ** 2).sum(axis=1)

    (left, left_points, left_cost), (right, right_points, right_cost) = side(slice(half)), side(slice(half, None))
    best = _descended(matrix[order][:, order], slope[order], np.round(centre))
    bound = float(((triangle @ (best - centre)) ** 2).sum() + best @ tilt + np.abs(tilt).sum() + _TIE * best @ best)
    stored = np.flatnonzero(left_cost <= bound)
    if len(stored):
        tree = spatial.cKDTree(np.column_stack([left_points[stored], root(left_cost[stored])]), balanced_tree=False)
        asked = np.argsort(right_cost, kind="stable")
        for begin in range(0, len(asked), 1024):
            progress(begin / len(asked))
            batch = asked[begin : begin + 1024]
            room = bound - right_cost[batch[0]]
            if room <= 0:
                break
            points = np.column_stack([-right_points[batch], np.zeros(len(batch))])
            distance, nearest = tree.query(points, distance_upper_bound=np.sqrt(room))
            total = distance**2 + right_cost[batch]
            winner = total.argmin()
            if total[winner] < bound:
                bound, best = total[winner], np.concatenate([left[stored[nearest[winner]]], right[batch[winner]]])
    choice = np.empty(len(slope))
    choice[order] = best
    return choice


def _descended(matrix: Array, slope: Array, choice: Array) -> Array:
    """Make a good first guess: overlapping groups of choices are each made exactly, given the others."""
    count = len(slope)
    for begin in range(0, 2 * count, 3):
        group = np.arange(begin, begin + 8) % count
        choice[group] = 0.0
        choice[group] = _by_listing(matrix[np.ix_(group, group)], (matrix @ choice + slope)[group])
    return choice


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
        """Return by edge its biconnected component (Hopcroft and Tarjan), or −1 if it is on no loop."""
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
