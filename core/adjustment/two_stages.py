"""An adjustment retold in Gajderowicz's two stages, so that each can be checked by hand. Values are in metres."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, ratio
from ..network.whole_rows import row_lengths
from .result import ChainResults
from .rows import Reduced


@dataclass(frozen=True, eq=False)
class OnTheWay:
    """The second stage: the benchmarks between nodal points, chain by chain."""

    chain: Array
    point: Array
    distance: Array  #: from the chain's start
    carried: Array  #: the adjusted height of that start, plus the observed sections up to here
    correction: Array  #: adjusted − carried: the share q V of the chain's residual (Equation 48)


@dataclass(frozen=True, eq=False)
class TwoStages:
    lines: ChainResults  #: his pseudo-observations
    nodes: Array
    pvv: float  #: [PVV] of those lines
    redundancy: float  #: the sum of theirs
    on_the_way: OnTheWay

    @property
    def s0(self) -> float:
        """From the lines between nodal points alone (Equation 50)."""
        return math.sqrt(self.pvv / self.redundancy) if self.redundancy > 1e-6 else math.nan


def two_stages(reduced: Reduced) -> TwoStages:
    """Rows that repeat a section count as their weighted mean."""
    lines = reduced.chain_results()
    standardized = ratio(lines.residual, lines.sigma_observed, 0.0)
    pvv = float(np.sum(standardized**2) * np.nan_to_num(reduced.result.scale) ** 2)
    return TwoStages(lines, reduced.nodes, pvv, float(lines.redundancy.sum()), _on_the_way(reduced, lines))


def _on_the_way(reduced: Reduced, lines: ChainResults) -> OnTheWay:
    chains = reduced.shape
    rows = chains.rows
    height = reduced.result.benchmarks.height
    weight = ratio(1.0, reduced.rows.sigma_observed[rows] ** 2, 1.0)
    observed = chains.section_sum(weight * chains.row_sign * reduced.rows.observed[rows]) / chains.section_sum(weight)
    length = chains.section_mean(row_lengths(reduced.result.network)[rows])
    is_known = chains.chain_sum(length)[chains.section_chain] >= 0
    distance = np.where(is_known, chains.running_sum(np.where(is_known, length, 0.0)), np.nan)
    carried = height[lines.start][chains.section_chain] + chains.running_sum(observed)
    inner = np.delete(np.arange(chains.section_count), chains.last)
    point = chains.section_end[inner]
    return OnTheWay(chains.section_chain[inner], point, distance[inner], carried[inner], height[point] - carried[inner])
