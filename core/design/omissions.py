"""Which planned lines can be left out together, while the target holds and every checked line stays checked."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjustment.result import Adjustment, Flag
from ..arrays import Array
from ..messages import InputError
from ..options import Datum
from ..progress import Progress
from .prediction import SLACK, planned_sigmas, predict_with

#: The search tries at most this many lines divided by the network's number of lines, and at least 100.
_EFFORT = 30_000_000


@dataclass(frozen=True, eq=False)
class Omissions:
    lines: list[int]
    result: Adjustment  #: the prediction without them
    complete: bool  #: False if not every line was tried


def choose_omissions(
    result: Adjustment, optional: Array, target: float, least_redundancy: float, progress: Progress
) -> Omissions:
    """Try the `optional` lines (a mask), the longest and most redundant first. Every benchmark is kept.

    No line's redundancy may fall below `least_redundancy`, or fall at all if it is below already.
    """
    network, lines = result.network, result.lines
    floor = np.where(lines.flag == Flag.OK, np.minimum(lines.redundancy, max(least_redundancy, 1e-7)), -np.inf)
    tried = np.flatnonzero(optional & (lines.flag == Flag.OK) & _leaves_its_chain_checked(result))
    rank = np.sort(network.name_rank[np.stack([network.start[tried], network.end[tried]])], axis=0)
    tried = tried[np.lexsort((rank[1], rank[0], -np.round(network.length * lines.redundancy, 6)[tried]))]
    most = max(100, _EFFORT // network.line_count)
    dropped: list[int] = []
    for done, line in enumerate(tried[:most].tolist()):
        progress(done / min(most, len(tried)))
        if result.lines.flag[line] != Flag.OK or _surely_needed(result, line, target, floor):
            continue
        enabled = result.network.enabled.copy()
        enabled[line] = False
        try:
            trial = predict_with(network, result.options, enabled)
        except InputError:  # it was the last line of a part, or of the network
            continue
        kept = np.array_equal(trial.benchmarks.component > 0, result.benchmarks.component > 0)
        checked = (trial.lines.redundancy * SLACK >= floor)[enabled].all()
        if kept and checked and planned_sigmas(trial, result.options).max() <= target * SLACK:
            result = trial
            dropped.append(line)
    return Omissions(dropped, result, len(tried) <= most)


def _leaves_its_chain_checked(result: Adjustment) -> Array:
    """By line of the network. A gap in a chain leaves its other sections unchecked, unless they are run twice."""
    chains = result.model.chains
    single = np.bincount(chains.row_section) == 1
    alone = ~single | (chains.chain_sum(single.astype(np.intp))[chains.section_chain] == 1)
    mask = np.zeros(result.network.line_count, bool)
    mask[chains.rows] = alone[chains.row_section]
    return mask


def _surely_needed(result: Adjustment, line: int, target: float, floor: Array) -> bool:
    """A quick look by a rank-one downdate, which holds for independent sections and least squares only."""
    if result.options.correlation_length or result.options.datum == Datum.CARRIED:
        return False
    network, cofactor, rows = result.network, result.model.weights.cofactor, result.model.chains.rows
    load = np.zeros(network.benchmark_count)
    load[[network.start[line], network.end[line]]] = -1.0, 1.0
    moved = result.system.cofactor_times(load) / np.sqrt(cofactor[line] * result.lines.redundancy[line])
    rows = rows[rows != line]
    redundancy = result.lines.redundancy[rows] - (moved[network.end] - moved[network.start])[rows] ** 2 / cofactor[rows]
    largest = result.scale * np.sqrt((result.cofactors.height + moved**2)[result.is_reached].max())
    return bool(largest > target * (1 + 1e-6) or (redundancy < floor[rows] * (1 - 1e-2)).any())
