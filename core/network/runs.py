"""The two runs of each line, whether they stand in one row or in two."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..loops.double_runs import OTHER_ROUTE
from .network import Network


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
    """Pair the single runs between the same two benchmarks, in the order of the rows: opposite directions first.

    A pair gets the mean of its lengths. Runs by different routes are not paired.
    """
    between: dict[tuple[int, int], tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    singles = np.flatnonzero(network.enabled & np.isnan(network.dh_back))
    for line, a, b in zip(singles.tolist(), network.start[singles].tolist(), network.end[singles].tolist()):
        between[min(a, b), max(a, b)][a > b].append(line)
    pairs: list[tuple[int, int]] = []
    for there, back in between.values():
        rest = there[len(back) :] + back[len(there) :]
        pairs += [*zip(there, back), *zip(rest[::2], rest[1::2])]
    ends = np.sort(np.array(pairs, np.intp).reshape(-1, 2), axis=1)
    lengths = network.length[ends]
    first, second = ends[~(lengths.max(axis=1) > OTHER_ROUTE * lengths.min(axis=1))].T
    length = network.length.copy()
    length[first] = np.where(length[second] > 0, (length[first] + length[second]) / 2, length[first])
    sign = np.where(network.start[first] == network.start[second], 1.0, -1.0)
    dh_back, enabled = network.dh_back.copy(), network.enabled.copy()
    dh_back[first], enabled[second] = -sign * network.dh[second], False
    runs = np.where(np.isnan(dh_back), 1.0, 2.0)
    paired = network.changed(dh_back=dh_back, enabled=enabled, length=length, runs=runs)
    return PairedRuns(paired, first, second, sign)
