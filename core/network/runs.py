"""The two runs of each line, whether they stand in one row or in two."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .network import Network

#: A run so many times as long as another between the same benchmarks took another route.
OTHER_ROUTE = 1.5


def same_route(length: float, other: float) -> bool:
    """Whether two runs between the same benchmarks can be one section's. A length of 0 or NaN tells nothing."""
    return not (length > OTHER_ROUTE * other > 0 or other > OTHER_ROUTE * length > 0)


def find_pairs(
    ends: Sequence[tuple[Hashable, Hashable]], lengths: Sequence[float], *, same_way: bool = False
) -> list[tuple[int, int]]:
    """Which single runs are the two runs of one section, as places in `ends`, the earlier first.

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
