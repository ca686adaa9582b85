"""Lines that could be measured: between nearby benchmarks, and the planned lines once more."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, least_by
from ..lazy import spatial
from ..network.network import Network
from ..network.whole_rows import row_lengths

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
    """The network with the candidates after its rows. They are disabled."""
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
    """All benchmarks, or in a large network one for each cell of a grid: control if it has any."""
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
