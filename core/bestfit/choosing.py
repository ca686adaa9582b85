"""The best fit of a network: exact in small blocks, and by sub-networks and local search in large ones."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, connected_components, least_by, ratio, stable_order, sum_by
from ..messages import InputError, Message
from ..network.network import Network
from ..options import Options, Weighting
from ..progress import Progress, silent, stage
from ..solver.control_weights import needs_sigma0
from ..solver.datum import find_constraints
from ..solver.model import NOISE_FLOOR, Model, make_model
from .form import MOST_EXACT, ChoiceGraph, QuadraticForm, least_choice

#: In seconds.
DEFAULT_TIME_LIMIT = 30.0


@dataclass(frozen=True, eq=False)
class Search:
    """What is chosen, and how large blocks are handled."""

    whole_lines: bool = False  #: one choice for all sections between two nodal points
    subnetworks: Sequence[Collection[str]] | None = None  #: by line, those that it belongs to; None is automatic
    time_limit: float = math.inf  #: in seconds; 0 keeps the sub-networks' averages, as the paper does
    patience: int = 12  #: rounds of local search without gain
    most_exact: int = MOST_EXACT

    @property
    def keeps_given_parts(self) -> bool:
        """Tell whether the given sub-networks are averaged at any size, as in the paper's second and third variants."""
        return self.subnetworks is not None and not self.time_limit


@dataclass(frozen=True, eq=False)
class BestFit:
    choice: Array  #: by line: 1 forward, −1 backward, 0 mean, or between if averaged; NaN if disabled
    network: Network  #: with the chosen values as dh, each weighted as one run
    pvv: float  #: with weights 1 / L
    pvv_of_means: float  #: with the same weights
    block_sizes: tuple[int, ...]  #: the choices in each independent block
    subnetwork_count: int
    proven: bool
    timed_out: bool


def best_fit(
    network: Network, options: Options | None = None, search: Search | None = None, progress: Progress = silent
) -> BestFit:
    """Choose among dh and dh_back. `options` give the datum; the weights are 1 / L whatever the choice.

    >>> from plumbline.core import Lines, build_network
    >>> loop = Lines("ABC", "BCA", dh=[1.003, 2.0, -3.0], dh_back=[-1.0, -2.0, 3.0], length=1000)
    >>> best_fit(build_network(loop)).choice.tolist()
    [-1.0, 0.0, 0.0]
    """
    search = search or Search()
    require_two_runs(network)
    solver = _Solver(search, progress)
    model = model_of_means(network, options or Options())
    means = model.network
    progress(0.0)
    half = network.dh - network.observed
    half = np.where(network.enabled & (np.abs(half) > NOISE_FLOOR), half, 0.0)
    variable, sign, count = choice_variables(model, half, search.whole_lines)
    progress(0.0)
    form = QuadraticForm(model, variable, half * sign, count)
    chosen = solver.solve(form)
    choice = np.where(np.isnan(network.dh_back), 1.0, np.append(0.0, chosen)[variable + 1] * sign + 0.0)
    choice[~network.enabled] = np.nan
    return BestFit(
        choice=choice,
        network=means.changed(dh=means.dh + choice * half),
        pvv=max(float(form.at(chosen)[0].sum()), 0.0),
        pvv_of_means=max(float(form.at(0 * chosen)[0].sum()), 0.0),
        block_sizes=solver.block_sizes,
        subnetwork_count=solver.subnetwork_count,
        proven=max(solver.block_sizes, default=0) <= solver.most_exact,
        timed_out=solver.timed_out,
    )


def model_of_means(network: Network, options: Options) -> Model:
    """Make a model of each line's mean, weighted as one run by 1 / L."""
    blank = np.full(network.line_count, np.nan)
    means = network.changed(dh=network.observed, dh_back=blank, runs=np.ones(network.line_count))
    return with_sigma0(make_model(means, replace(options, weighting=Weighting.LENGTH)))


def require_two_runs(network: Network) -> None:
    if np.isnan(network.dh_back[network.enabled]).all():
        raise InputError(
            Message("Best fit needs two runs of a line, and none has them. Add dh_back, or a row for each return run.")
        )


def with_sigma0(model: Model) -> Model:
    """Settle the sigma0 by which the model's control is weighted, so that other data do not change it."""
    weighted = find_constraints(model.network, model.chains, model.options.datum).weighted
    if model.options.sigma0 or not needs_sigma0(model.network, weighted, model.weights):
        return model
    return replace(model, options=replace(model.options, sigma0=model.stand_in_sigma0))


def choice_variables(model: Model, half: Array, whole_lines: bool) -> tuple[Array, Array, int]:
    """Return each line's deciding choice, its sense, and the count of choices. Choices go by name, not by row."""
    network, chains, rows = model.network, model.chains, model.chains.rows
    a, b = network.name_rank[network.start[rows]], network.name_rank[network.end[rows]]
    direction = np.where(a < b, 1.0, -1.0)
    order = np.lexsort((network.observed[rows] * direction, np.maximum(a, b), np.minimum(a, b)))
    key = np.argsort(order)
    if whole_lines:
        line = chains.section_chain[chains.row_section]
        leader = np.where((chains.last > chains.first)[line], least_by(line, key)[line], np.arange(len(rows)))
        key, direction = key[leader], chains.row_sign * (chains.row_sign * direction)[leader]
    variable, sign = np.full(len(half), -1), np.ones(len(half))
    open_ = np.isin(key, key[half[rows] != 0])
    distinct, variable[rows[open_]] = np.unique(key[open_], return_inverse=True)
    sign[rows] = direction
    return variable, sign, len(distinct)


def _blocks(form: QuadraticForm, graph: ChoiceGraph) -> list[tuple[Array, Array]]:
    """Return the choices and the edges of each independent block. A choice on no loop is in none."""
    block, count = graph.blocks(), len(graph.variable)
    # One choice can reach into several components, and so can correlated control.
    decided = np.flatnonzero((block >= 0) & (graph.variable >= 0))
    control = np.arange(len(form.model.chains.rows), count)
    control = block[control[block[control] >= 0] if form.model.network.control_covariance else control[:0]]
    joined = (
        np.concatenate([block[decided], control[1:]]),
        np.concatenate([count + graph.variable[decided], control[:-1]]),
    )
    parts, label = connected_components(*joined, count + form.count)
    looped = np.flatnonzero(block >= 0)
    label = label[block[looped]]
    groups = np.split(looped[stable_order(label, parts)], np.cumsum(np.unique(label, return_counts=True)[1])[:-1])
    found = [(np.setdiff1d(graph.variable[edges], -1), edges) for edges in groups]
    return [(variables, edges) for variables, edges in found if len(variables)]


class _Solver:
    def __init__(self, search: Search, progress: Progress, splits: bool = True) -> None:
        self.search, self.progress, self.splits = search, progress, splits
        self.block_sizes: tuple[int, ...] = ()
        self.subnetwork_count, self.timed_out = 0, False
        self.most_exact = 0 if search.keeps_given_parts else search.most_exact
        self._end = time.monotonic() + search.time_limit

    def solve(self, form: QuadraticForm) -> Array:
        graph, choice = ChoiceGraph(form, stage(self.progress, 0.0, 0.0)), np.zeros(form.count)
        blocks, slope = _blocks(form, graph), form.at(choice)[1]
        self.block_sizes = tuple(len(variables) for variables, _ in blocks)
        small = [variables for variables, _ in blocks if len(variables) <= self.most_exact]
        large = [block for block in blocks if len(block[0]) > self.most_exact]
        each = 1 / max(len(blocks), 1)
        for place, (variables, matrix) in enumerate(zip(small, form.matrices(small))):
            progress = stage(self.progress, place * each, (place + 1) * each)
            progress(0.0)
            choice[variables] = least_choice(matrix, slope[variables], progress)
        left = sum(len(variables) for variables, _ in large)
        for place, (variables, edges) in enumerate(large, len(small)):
            seconds = (self._end - time.monotonic()) * len(variables) / left if self.search.time_limit else math.inf
            clock = _Clock(seconds, stage(self.progress, place * each, (place + 1) * each))
            choice[variables] = self._solve_large(form, graph, variables, edges, clock)
            left -= len(variables)
            self.timed_out |= clock.ran_out
        return choice

    def _solve_large(
        self, form: QuadraticForm, graph: ChoiceGraph, variables: Array, edges: Array, clock: _Clock
    ) -> Array:
        start = np.zeros(form.count)
        if self.splits:
            start = self._averaged(form, self._subnetworks(form, graph, edges), clock)
            if not self.search.time_limit:
                return np.asarray(start[variables])
            start = min(np.trunc(start), np.sign(start), 0 * start, key=lambda x: float(form.at(x)[0][edges].sum()))
        return improve(form, variables, edges, start, self.search.patience, clock.expired)

    def _subnetworks(self, form: QuadraticForm, graph: ChoiceGraph, edges: Array) -> Iterable[Array]:
        """Return the lines of each sub-network of a block."""
        rows = form.model.chains.rows
        if self.search.subnetworks is None:
            return (rows[group[group < len(rows)]] for group in graph.subnetworks(edges))
        members: dict[str, list[int]] = {}
        for line in rows[edges[edges < len(rows)]].tolist():
            for name in self.search.subnetworks[line]:
                members.setdefault(name, []).append(line)
        return map(np.array, members.values())

    def _averaged(self, form: QuadraticForm, subnetworks: Iterable[Array], clock: _Clock) -> Array:
        """Fit each sub-network on its own. A line in several takes the mean of their choices."""
        total, votes = np.zeros(form.count), np.zeros(form.count)
        inner = Search(patience=0, most_exact=self.search.most_exact)
        for lines in subnetworks:
            if clock.expired(0.5):
                break
            cofactor = np.full(len(form.half), np.inf)
            cofactor[lines] = form.model.weights.cofactor[lines]
            lines = lines[form.variable[lines] >= 0]
            variable = np.full(len(form.half), -1)
            own, variable[lines] = np.unique(form.variable[lines], return_inverse=True)
            part = QuadraticForm(form.model.reweighted(cofactor), variable, form.half, len(own))
            total[own] += _Solver(inner, clock.tick, splits=False).solve(part)
            votes[own] += 1
            self.subnetwork_count += 1
        return ratio(total, votes, 0.0)


class _Clock:
    """The time that one block may take. Looking at it also reports progress, and so lets the user cancel."""

    def __init__(self, seconds: float, progress: Progress) -> None:
        self._seconds, self._progress, self._begin = max(seconds, 1e-9), progress, time.monotonic()
        self.ran_out = False

    def _used(self) -> float:
        return (time.monotonic() - self._begin) / self._seconds

    def tick(self, share: float = 0.0) -> None:
        self._progress(min(self._used(), 1.0))

    def expired(self, share: float = 1.0) -> bool:
        self.tick()
        over = self._used() > share
        self.ran_out |= over
        return over


#: How many neighbours are chosen anew at each step.
_NEIGHBOURS = 9

#: Each round lets [pvv] rise by about these shares of its mean for one choice, one for each sweep through the block.
_WARMTH = (0.0, 2.0, 1.0, 0.5, 0.2, 0.0)

#: A [pvv] below this, in m², is zero in every printed digit.
_NOTHING = 1e-13


def improve(
    form: QuadraticForm, block: Array, edges: Array, choice: Array, patience: int, expired: Callable[[], bool]
) -> Array:
    """Return the best choices found for `block`, whose observations are `edges`, by annealing from `choice`.

    A step changes one choice, and makes those that it affects most anew, exactly. The search ends after `patience`
    rounds without gain, or after one sweep if that is 0. Unless `expired` ends it sooner, it is repeatable.
    """
    shares, slope = form.at(choice)
    value = least = float(shares[edges].sum())
    choice, best = choice.copy(), choice[block]
    lines = np.flatnonzero(form.variable >= 0)
    size = sum_by(form.variable[lines], form.half[lines] ** 2 / form.model.weights.cofactor[lines], form.count)
    nearness = np.divide(1.0, np.sqrt(size[block]), out=np.zeros(len(block)), where=size[block] > 0)
    random, idle = np.random.default_rng(0), 0
    while idle < max(patience, 1):
        idle += 1
        for warmth in _WARMTH if patience else _WARMTH[:1]:
            for place in random.permutation(len(block)).tolist():
                if expired() or least < _NOTHING:
                    return best
                seed = int(block[place])
                score = (np.abs(form.columns([seed])[0, block]) * nearness + 1e-30) * random.exponential(
                    size=len(block)
                )
                score[place] = -1.0
                group = np.append(seed, block[np.argpartition(score, -_NEIGHBOURS)[-_NEIGHBOURS:]])
                columns = form.columns(group.tolist())
                matrix = columns[:, group]
                step = -choice[group]
                step[0] += (choice[seed] + 1 + random.integers(1, 3)) % 3 - 1
                step[1:] += least_choice(matrix[1:, 1:], (slope[group] + matrix @ step)[1:])
                change = float(step @ (matrix @ step + 2 * slope[group]))
                if change < warmth * least / len(block) * random.exponential():
                    choice[group] += step
                    slope += step @ columns
                    value += change
                    if value < least * (1 - 1e-9):
                        least, best, idle = value, choice[block], 0
    return best
