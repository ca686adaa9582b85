"""Rows put together again: from the pieces between their set-ups, and from the two runs of a line."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, sum_to_root
from .network import Network


def _to_section_start(network: Network) -> tuple[Array, Array]:
    """Return the inner pieces, and by benchmark the one before it along those; itself if there is none."""
    inner = np.flatnonzero(network.is_inner)
    parent = np.arange(network.benchmark_count)
    parent[network.end[inner]] = network.start[inner]
    return inner, parent


def sum_along_rows(network: Network, by_line: Array) -> Array:
    """Return, for each row, the sum over its own line and the inner pieces that lead to its set-up."""
    inner, parent = _to_section_start(network)
    step = np.zeros(network.benchmark_count)
    step[network.end[inner]] = by_line[inner]
    to_setup = sum_to_root(parent, step)
    return np.asarray(by_line + to_setup[network.start] + to_setup[network.end])[: network.row_count]


def with_whole_rows(network: Network) -> Network:
    """Make each section whose side shots check nothing one line again, so that it can pair with its return run.

    Its shots become spurs from its start, and its inner pieces are disabled. Lines keep their places.
    """
    if network.pieces is None:
        return network
    # The set-ups of one section are numbered in a row, and the first hangs on a real benchmark.
    inner, parent = _to_section_start(network)
    section = np.cumsum(network.is_setup & ~network.is_setup[parent])
    of_line = np.maximum(section[network.start], section[network.end])

    enabled = network.enabled
    uses = np.bincount(np.concatenate([network.start[enabled], network.end[enabled]]), minlength=len(section))
    point = np.minimum(network.start, network.end)
    checks = enabled & network.is_shot & ((uses[point] > 1) | network.is_control[point])
    is_ring = enabled & (network.row_start == network.row_end)
    whole = (of_line > 0) & ~np.isin(of_line, of_line[checks | is_ring])
    rows = whole & ~network.is_inner

    def joined(values: Array) -> Array:
        return np.where(rows, network.padded(sum_along_rows(network, values)), values)

    enabled = enabled.copy()
    enabled[inner[whole[inner]]] = False
    return network.changed(
        start=np.where(rows, network.row_start, network.start),
        end=np.where(rows, network.row_end, network.end),
        length=joined(network.length),
        setups=joined(network.setups),
        enabled=enabled,
    )


def row_lengths(network: Network) -> Array:
    """Return each row's length with all its pieces."""
    return sum_along_rows(network, network.length) if network.pieces else network.length


#: A run so many times as long as another between the same benchmarks took another route.
OTHER_ROUTE = 1.5


def same_route(length: float, other: float) -> bool:
    """Tell whether two runs between the same benchmarks can be one section's. A length of 0 or NaN tells nothing."""
    return not (length > OTHER_ROUTE * other > 0 or other > OTHER_ROUTE * length > 0)


def find_pairs(
    ends: Sequence[tuple[Hashable, Hashable]], lengths: Sequence[float], *, same_way: bool = False
) -> list[tuple[int, int]]:
    """Return which single runs are the two runs of one section, as places in `ends`, the earlier first.

    Each run joins the earliest free one that goes the other way by the same route. With `same_way`, those left over
    are then paired with a run in their own direction. To keep campaigns apart, put the campaign into the ends.

    >>> find_pairs([("A", "B"), ("A", "B"), ("B", "A"), ("B", "A")], [9000, 1000, 1100, 4000])
    [(1, 2)]
    """
    pairs = []
    free = list(range(len(ends)))
    for step in (-1, 1) if same_way else (-1,):
        waiting: dict[tuple[Hashable, ...], list[int]] = defaultdict(list)
        for run in free:
            partners = waiting[ends[run][::step]]
            partner = next((other for other in partners if same_route(lengths[run], lengths[other])), None)
            if partner is None:
                waiting[ends[run]].append(run)
            else:
                partners.remove(partner)
                pairs.append((partner, run))
        free = sorted(run for runs in waiting.values() for run in runs)
    return sorted(pairs)


@dataclass(frozen=True, eq=False)
class PairedRuns:
    network: Network  #: each pair stands in its first row, as dh and dh_back; its second row is disabled
    first: Array  #: the lines that took a second row's run
    second: Array
    sign: Array  #: 1 where the second row has the first's direction, else −1

    def joined(self, values: Array) -> Array:
        """Values that change sign with the direction, with each pair's mean in its first row."""
        values = values.copy()
        values[self.first] = (values[self.first] + self.sign * values[self.second]) / 2
        return values


def pair_runs(network: Network) -> PairedRuns:
    """Pair the single runs by `find_pairs`, in either direction. A pair gets the mean of its lengths.

    Side shots and their sections stay as they are.
    """
    is_piece = network.is_setup[network.start] | network.is_setup[network.end]
    singles = np.flatnonzero(network.enabled & np.isnan(network.dh_back) & ~is_piece)
    ends = list(zip(network.start[singles].tolist(), network.end[singles].tolist()))
    pairs = find_pairs(ends, network.length[singles].tolist(), same_way=True)
    first, second = singles[np.array(pairs, np.intp).reshape(-1, 2)].T
    length = network.length.copy()
    length[first] = np.where(length[second] > 0, (length[first] + length[second]) / 2, length[first])
    sign = np.where(network.start[first] == network.start[second], 1.0, -1.0)
    dh_back = network.dh_back.copy()
    dh_back[first] = -sign * network.dh[second]
    enabled = network.enabled.copy()
    enabled[second] = False
    runs = np.where(np.isnan(dh_back), 1.0, 2.0)
    paired = network.changed(dh_back=dh_back, enabled=enabled, length=length, runs=runs)
    return PairedRuns(paired, first, second, sign)
