"""Lines that could be measured, the precision that they would give, and which of them gain most for their length.

Adding a line a with the cofactor c lowers Q by (Q a)(Q a)ᵀ / (c + aᵀ Q a). That ranks all candidates at once. Every
figure that is reported comes from solving the whole network again, and so also holds for correlated sections.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.evaluation import evaluate
from ..adjustment.result import Adjustment
from ..adjustment.solution import solve
from ..arrays import Array, connected_components, least_by
from ..lazy import spatial
from ..messages import Message, TooLargeError
from ..network.network import Network
from ..network.whole_rows import row_lengths
from ..options import Datum, Options, SigmaScale, Weighting
from ..progress import Progress, silent, stage
from ..solver.cofactors import cofactor_block
from ..solver.model import make_model

#: The most benchmarks that candidates may end at. The search holds their full covariance.
MOST_ENDS = 2_000

_NEAREST = 4


@dataclass(frozen=True, eq=False)
class Candidates:
    """Ends are positions in the planned network. What is left out or NaN is estimated from the planned lines."""

    start: Array
    end: Array
    length: Array
    sigma: Array | float = np.nan
    setups: Array | float = np.nan
    group: tuple[str, ...] = ()
    runs: float = 1.0


def with_candidates(network: Network, candidates: Candidates) -> Network:
    """Return the network with the candidates after its rows. They are disabled."""
    count, used, length = len(candidates.start), network.enabled, candidates.length

    def filled(given: Array | float, planned: Array, power: float) -> Array:
        known = used & (planned > 0) & (network.length > 0)
        usual = np.median(planned[known] / network.length[known] ** power) if known.any() else np.nan
        return np.where(np.isnan(given), usual * length**power, given)

    commonest = network.group_names[np.argmax(np.bincount(network.group[used], minlength=1))]
    groups = [name or commonest for name in candidates.group or [""] * count]
    group_names = tuple(dict.fromkeys([*network.group_names, *groups]))
    added = {
        "start": candidates.start,
        "end": candidates.end,
        "dh": np.full(count, np.nan),
        "dh_back": np.full(count, np.nan),
        "length": length,
        "sigma": filled(candidates.sigma, network.sigma, 0.5),
        "setups": filled(candidates.setups, network.setups, 1.0),
        "enabled": np.zeros(count, bool),
        "group": np.array([group_names.index(name) for name in groups], np.intp),
        "row": np.arange(1, count + 1),
        "runs": np.full(count, candidates.runs),
    }
    joined = {name: np.concatenate([getattr(network, name), values]) for name, values in added.items()}
    lines = np.arange(network.line_count + count)
    rows, inner, offered = np.split(lines, [network.row_count, network.line_count])
    return network.changed(group_names=group_names, **joined).only_lines(np.concatenate([rows, offered, inner]))


def nearby_pairs(network: Network, xy: Array) -> tuple[Array, Array, Array]:
    """Pairs of neighbours on the plane, and for each the shortest planned row that joins it already, or −1.

    Neighbours are those of the Delaunay triangulation, which reach across open loops, and the four nearest.
    """
    count = network.benchmark_count
    lines = np.flatnonzero(
        network.enabled & ~network.is_inner & ~network.is_shot & (network.row_start != network.row_end)
    )
    points = _spread_points(network, xy)
    placed = points[np.isfinite(xy[points, 0])]
    lines = lines[np.isin(network.row_start[lines], points) & np.isin(network.row_end[lines], points)]
    planned = np.column_stack([network.row_start[lines], network.row_end[lines]])
    pairs = np.vstack([planned, placed[_neighbours(xy[placed])]])
    pairs = np.sort(network.name_rank[pairs], axis=1)
    line = np.concatenate([lines, np.full(len(pairs) - len(lines), -1)])
    kept = least_by(pairs[:, 0] * count + pairs[:, 1], np.where(line >= 0, row_lengths(network)[line], np.inf))
    start, end = np.argsort(network.name_rank)[pairs[kept]].T
    useful = (line[kept] >= 0) | (np.hypot(*(xy[end] - xy[start]).T) > 0)
    return start[useful], end[useful], line[kept][useful]


def _spread_points(network: Network, xy: Array) -> Array:
    """Choose all benchmarks, or in a large network one for each cell of a grid: control if it has any."""
    points = np.argsort(network.name_rank)
    points = points[[network.names[point] != "" for point in points.tolist()] & ~network.is_setup[points]]
    if len(points) <= MOST_ENDS:
        return np.asarray(points)
    points = points[np.isfinite(xy[points, 0])]
    if not len(points):
        return np.asarray(points)
    offset = xy[points] - xy[points].min(axis=0)
    cell = max(offset.max(), 1.0) / MOST_ENDS
    while True:
        column, row = (offset // cell).astype(np.int64).T
        kept = least_by(column * (MOST_ENDS + 1) + row, ~network.is_control[points])
        if len(kept) <= MOST_ENDS:
            return np.asarray(points[kept])
        cell *= max(1.1, np.sqrt(len(kept) / MOST_ENDS))


def _neighbours(xy: Array) -> Array:
    if len(xy) < 2:
        return np.zeros((0, 2), np.intp)
    xy = xy - xy.mean(axis=0)
    nearest = spatial.cKDTree(xy).query(xy, k=min(_NEAREST + 1, len(xy)))[1]
    pairs = [np.column_stack([np.repeat(np.arange(len(xy)), nearest.shape[1]), nearest.ravel()])]
    try:
        corners = spatial.Delaunay(xy).simplices
        pairs += [corners[:, side] for side in ([0, 1], [1, 2], [2, 0])]
    except RuntimeError:  # the points lie on one straight line
        order = np.lexsort(xy.T)
        pairs.append(np.column_stack([order[:-1], order[1:]]))
    return np.vstack(pairs)


#: A sigma meets its target if it exceeds it by no more than rounding.
SLACK = 1 + 1e-9


def predict(network: Network, options: Options, progress: Progress = silent) -> Adjustment:
    """Return the a priori adjustment of faultless lines on level ground. Its heights and residuals are all zero.

    >>> from plumbline.core import Benchmarks, Lines, build_network
    >>> loop = build_network(Lines(["A", "B"], ["B", "A"], length=8000), Benchmarks(["A"], [0.0]))
    >>> plan = predict(loop, Options(sigma0=0.001))
    >>> round(float(plan.benchmarks.sigma[1]), 6), plan.lines.redundancy.tolist()
    (0.002, [0.5, 0.5])
    """
    options = replace(options, sigma_scale=SigmaScale.A_PRIORI)
    model = make_model(network, options, measured=options.weighting == Weighting.HEIGHT_POWER)
    zeros = np.zeros(network.line_count)
    level = network.changed(dh=zeros, dh_back=zeros + np.nan, height=network.height * 0)
    return evaluate(solve(replace(model, network=level), progress))


def predict_with(network: Network, options: Options, enabled: Array) -> Adjustment:
    return predict(network.changed(enabled=enabled.copy()), options)


def planned_sigmas(result: Adjustment, options: Options) -> Array:
    """Return the sigmas that a target applies to. A benchmark that is not tied to the datum has an infinite one.

    Control that no line reaches, set-ups, and the blank name of an empty row need no tie, and have 0.
    """
    network = result.network
    unreached = np.where(network.is_control, 0.0, np.inf)
    sigma = np.where(result.benchmarks.component > 0, result.benchmarks.sigma, unreached)
    if "" in network.names:
        sigma[network.index[""]] = 0.0
    if not options.allow_free_parts and not result.is_free:
        sigma[result.in_free_component] = np.inf
    sigma[network.is_setup] = 0.0
    return sigma


#: The search stops after so many lines, besides those that only connect.
MOST_ADDED = 500

#: A gain is summed over at most so many benchmarks, spread evenly from the worst to the best.
_WATCHED = 300

#: A benchmark that cannot reach the target is brought within this factor of the best that it can reach.
_NEAR_ENOUGH = 1.1


@dataclass(frozen=True, eq=False)
class Additions:
    lines: list[int]  #: in the order of their worth
    ties: int  #: how many of them come first because they connect something
    best_possible: float  #: the largest sigma with every candidate
    complete: bool  #: False if the search stopped at `MOST_ADDED`


class Trials:
    """Trials predict one network with some of its candidates."""

    def __init__(self, network: Network, options: Options) -> None:
        self.network, self.options = network, options

    def predict(self, added: Array | list[int]) -> Adjustment:
        """Parts that no control reaches are no error here, since a later line may reach them."""
        enabled = self.network.enabled.copy()
        enabled[added] = True
        return predict_with(self.network, replace(self.options, allow_free_parts=True), enabled)

    def sigmas(self, added: Array | list[int]) -> Array:
        """Return the `planned_sigmas` with these candidates."""
        return planned_sigmas(self.predict(added), self.options)

    def meets(self, added: list[int], goal: Array) -> bool:
        return bool((self.sigmas(added) <= goal * SLACK).all())


def choose_additions(
    trials: Trials, candidates: Array, target: float | None, budget: float | None, progress: Progress
) -> Additions:
    """`candidates` are disabled lines of the network. With a target, only variance above it counts as gain."""
    network = trials.network
    if len(np.unique([network.start[candidates], network.end[candidates]])) > MOST_ENDS:
        raise TooLargeError(Message("Candidates may end at {count} benchmarks at most. Use fewer.", count=MOST_ENDS))
    rank = np.sort(network.name_rank[np.stack([network.start[candidates], network.end[candidates]])], axis=0)
    candidates = candidates[np.lexsort((rank[1], rank[0], network.length[candidates]))]
    allowed = np.inf if budget is None else budget * SLACK
    ties = _ties(trials, candidates, allowed)

    best = trials.sigmas(candidates)
    goal = np.where(best <= target * SLACK, target, best * _NEAR_ENOUGH) if target else np.zeros(len(best))
    goal[np.isinf(trials.sigmas(ties))] = np.inf
    lines, reached = _greedy(trials, candidates, ties, goal, allowed, stage(progress, 0.0, 0.8))
    complete = reached or len(lines) - len(ties) < MOST_ADDED
    if reached:  # later lines may have made an earlier one needless
        gains = sorted(lines[len(ties) :], key=lambda line: -network.length[line])
        for done, line in enumerate(gains):
            progress(0.8 + 0.2 * done / len(gains))
            if trials.meets(rest := [other for other in lines if other != line], goal):
                lines = rest
    return Additions(lines, len(ties), float(best.max()), complete)


def _ties(trials: Trials, candidates: Array, allowed: float) -> list[int]:
    """Return the shortest candidates that join loose benchmarks and parts (Kruskal). All control counts as joined."""
    network = trials.network
    control = np.flatnonzero(network.is_control & (trials.options.datum != Datum.FREE))
    start = np.concatenate([network.start[network.enabled], control[:-1]])
    end = np.concatenate([network.end[network.enabled], control[1:]])
    part = connected_components(start, end, network.benchmark_count)[1]
    ties = []
    for line in candidates.tolist():
        a, b = part[network.start[line]], part[network.end[line]]
        if a != b and network.length[line] <= allowed:
            part[part == a] = b
            allowed -= network.length[line]
            ties.append(line)
    anchored = set(part[np.concatenate([start, control])].tolist())
    return [line for line in ties if part[network.start[line]] in anchored]


def _greedy(
    trials: Trials, candidates: Array, lines: list[int], goal: Array, allowed: float, progress: Progress
) -> tuple[list[int], bool]:
    """Choose lines, and tell whether they reach the goal. Each step also notes the shortest line that would finish."""
    network, lines = trials.network, list(lines)
    every = network.enabled.copy()
    every[candidates] = True
    lenient = replace(trials.options, allow_free_parts=True)
    cofactor = make_model(network.changed(enabled=every), lenient, measured=False).weights.cofactor
    ranking: _Ranking | None = None
    finished: list[int] | None = None
    for step in range(MOST_ADDED + 1):
        share = step / (step + 20)
        progress(share)
        result = trials.predict(lines)
        failing = planned_sigmas(result, trials.options) > goal * SLACK
        if not failing.any():
            return lines, True
        left = candidates[~np.isin(candidates, lines)]
        left = left[network.length[left] <= allowed - network.length[lines].sum()]
        if not len(left) or step == MOST_ADDED:
            break
        if ranking is None or not ranking.still_fits(result, failing):
            ranking = _Ranking(result, left, failing, stage(progress, share, (step + 1) / (step + 21)))
        gain, finishes = ranking.gains(left, cofactor[left], (goal / result.scale) ** 2, failing)
        if finishes.any() and trials.meets(attempt := [*lines, int(left[np.argmax(finishes)])], goal):
            finished, allowed = attempt, network.length[attempt].sum() / SLACK
        worth = gain / network.length[left]
        if not worth.max() > 0:
            break
        line = int(left[np.argmax(worth >= worth.max() / SLACK)])
        if network.length[[*lines, line]].sum() > allowed:
            break
        ranking.add(line, cofactor[line])
        lines.append(line)
    return (lines, False) if finished is None else (finished, True)


def _evenly(points: Array, variance: Array) -> Array:
    order = np.argsort(-variance, kind="stable")
    return np.asarray(points[order[np.linspace(0, len(order) - 1, min(len(order), _WATCHED)).astype(np.intp)]])


class _Ranking:
    """The dense Q of the candidates' ends and of some benchmarks that miss their goal."""

    def __init__(self, result: Adjustment, candidates: Array, failing: Array, progress: Progress) -> None:
        self._network = network = result.network
        watched = _evenly(np.flatnonzero(failing), result.cofactors.height[failing])
        self._points = np.unique(np.concatenate([network.start[candidates], network.end[candidates], watched]))
        is_carried = result.options.datum == Datum.CARRIED
        self._q = cofactor_block(
            result.model.system(Datum.FIXED) if is_carried else result.system, self._points, progress
        )
        #: What carried control adds to each cofactor. No line improves the control, which keeps its heights.
        self._floor = is_carried * (np.nan_to_num(result.cofactors.height[self._points]) - self._q.diagonal())

    def still_fits(self, result: Adjustment, failing: Array) -> bool:
        """Tell whether every line has done no more than a rank-one update does, and a watched benchmark still fails."""
        true = np.nan_to_num(result.cofactors.height[self._points])
        tolerance = 1e-6 if len(true) <= _WATCHED else 0.1
        close = np.allclose(self._q.diagonal() + self._floor, true, rtol=tolerance, atol=1e-9 * true.max())
        return bool(close and failing[self._points].any())

    def _ends(self, lines: Array | int) -> Array:
        return np.asarray(np.searchsorted(self._points, [self._network.start[lines], self._network.end[lines]]))

    def gains(self, lines: Array, cofactor: Array, goal: Array, failing: Array) -> tuple[Array, Array]:
        """Return how much of the cofactors above `goal` each line would remove, and whether that is all."""
        q, (a, b) = self._q, self._ends(lines)
        rows = np.flatnonzero(failing[self._points])
        rows = _evenly(rows, q.diagonal()[rows])
        excess = np.maximum((q.diagonal() + self._floor)[rows] - goal[self._points[rows]], 0.0)
        columns = np.ascontiguousarray(q[rows].T)
        fall = (columns[b] - columns[a]) ** 2 / (cofactor + q[a, a] + q[b, b] - 2 * q[a, b])[:, None]
        gain = np.minimum(fall, excess).sum(axis=1)
        return np.where(gain > 1e-12 * excess.sum(), gain, 0.0), gain * SLACK >= excess.sum()

    def add(self, line: int, cofactor: float) -> None:
        a, b = self._ends(line)
        moved = self._q[b] - self._q[a]
        self._q -= np.outer(moved, moved / (cofactor + moved[b] - moved[a]))
