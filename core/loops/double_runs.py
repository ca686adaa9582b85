"""Forward against backward: the runs of each section, compared with each other.

Forward plus backward, added up along each line.

A staff that sinks between two set-ups makes both runs too large, so every section's difference has the same sign.
Each may pass, while their sum grows with the length and its limit only with the root of it.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array, ratio, stable_order, sum_by
from ..network.chains import Chains, link_rows
from ..network.network import Network
from ..network.whole_rows import OTHER_ROUTE
from ..units import KM
from .tolerances import Limit

#: A misclosure that exceeds its limit by less than this, in metres, equals it but for rounding.
_ROUNDING = 1e-9


def exceeds(misclosure: Any, limit: Any) -> Any:
    """Tell whether a misclosure is over its limit. NaN is not."""
    return np.abs(misclosure) > limit + _ROUNDING


@dataclass(frozen=True, eq=False)
class Misclosures:
    """Misclosures and their limits, in metres. A value that cannot be had is NaN."""

    start: Array  #: benchmarks
    end: Array
    length: Array
    setups: Array
    misclosure: Array
    limit: Array

    def __len__(self) -> int:
        return len(self.start)

    @property
    def share(self) -> Array:
        """Return the share of its limit that each misclosure uses."""
        return np.asarray(np.abs(self.misclosure) / self.limit)

    @property
    def failed(self) -> Array:
        return np.asarray(exceeds(self.misclosure, self.limit))


@dataclass(frozen=True, eq=False)
class Sections(Misclosures):
    """Arrays go by section, in the direction of its first row. `length` and `setups` are those of one run.

    The misclosure is forward plus backward as read. Of more than two runs, it takes the two that differ most.
    A single run has none.
    """

    dh: Array  #: the mean of the runs
    runs: Array
    there_and_back: Array  #: the mean forward run plus the mean backward run, as read; NaN unless run both ways
    #: The length that it adds to a loop. Of different routes the shorter counts for more, as it does in `dh`.
    loop_length: Array
    line: Array  #: the first of the network's lines that measures it
    sign: Array  #: 1 where that line runs in its chain's direction, else −1
    sigma_km: float  #: the standard deviation of one run of 1 km that the differences imply


def _extremes(section: Array, value: Array, runs: Array) -> tuple[Array, Array]:
    """Find in each section with several `runs` the first with the least and the first with the greatest value."""
    several = np.flatnonzero(runs > 1)
    if not len(several):
        return several, several
    order = stable_order(section, len(runs))
    first = np.cumsum(runs) - runs

    def place_of(extreme: np.ufunc) -> Array:
        matches = np.flatnonzero(value == extreme.reduceat(value[order], first)[section])[::-1]
        place = np.zeros(len(runs), np.intp)
        place[section[matches]] = matches
        return place[several]

    return place_of(np.minimum), place_of(np.maximum)


def compare_runs(network: Network, chains: Chains, limit: Limit) -> Sections:
    """Estimate σ² per km as Σ(d² / L) over the count of surplus runs; d is a run less its section's mean."""
    rows, count = chains.rows, chains.section_count
    first = np.empty(count, np.intp)
    first[chains.row_section[::-1]] = np.arange(len(rows))[::-1]
    sign = chains.row_sign[first]
    length = np.where(network.length[rows] > 0, network.length[rows], np.nan)
    setups = np.where(network.setups[rows] > 0, network.setups[rows], np.nan)
    along = chains.row_sign * sign[chains.row_section]

    returned = np.flatnonzero(~np.isnan(network.dh_back[rows]))
    row = np.concatenate([np.arange(len(rows)), returned])
    section = chains.row_section[row]
    value = np.concatenate([network.dh[rows], -network.dh_back[rows][returned]]) * along[row]
    forward = np.concatenate([along, -along[returned]]) > 0
    runs = np.bincount(section)
    section_length, section_setups = chains.section_mean(length), chains.section_mean(setups)
    weight = np.where(np.isnan(section_length)[section], 1.0, KM / length[row])
    # A row that holds a mean already counts for all the runs behind it.
    counted = weight * np.where(np.isnan(network.dh_back[rows]), network.runs[rows], 1.0)[row]
    dh = sum_by(section, counted * value, count) / sum_by(section, counted, count)

    misclosure = np.full(count, np.nan)
    low, high = _extremes(section, value, runs)
    high_leads = np.where(forward[high] == forward[low], high < low, forward[high])
    misclosure[section[low]] = np.where(high_leads, value[high] - value[low], value[low] - value[high])

    freedom = int((runs - 1)[~np.isnan(section_length)].sum())
    scatter = (counted * (value - dh[section]) ** 2)[~np.isnan(section_length)[section]].sum()
    harmonic = 1 / chains.section_mean(1 / length)
    other_routes = section_length / harmonic > (1 + OTHER_ROUTE) * (1 + 1 / OTHER_ROUTE) / 4
    line = rows[first]

    def mean_of(chosen: Array) -> Array:
        return ratio(sum_by(section, chosen * value, count), sum_by(section, chosen, count))

    return Sections(
        start=network.start[line],
        end=network.end[line],
        length=section_length,
        setups=section_setups,
        misclosure=misclosure,
        limit=np.where(runs > 1, limit.at(section_length, section_setups), np.nan),
        dh=dh,
        runs=runs,
        there_and_back=np.where(other_routes, np.nan, mean_of(forward) - mean_of(~forward)),
        loop_length=np.where(other_routes, harmonic, section_length),
        line=line,
        sign=sign,
        sigma_km=math.sqrt(scatter / freedom) if freedom else math.nan,
    )


@dataclass(frozen=True, eq=False)
class Accumulation(Misclosures):
    """Arrays go by line: two or more sections in a row, run both ways, from one junction or control to the next."""

    section: Array  #: line after line
    first: Array  #: by line, where its sections begin in `section`
    size: Array

    def sections_of(self, line: int) -> Array:
        """List a line's sections in their order along it."""
        return self.section[self.first[line] : self.first[line] + self.size[line]]


def accumulate(network: Network, sections: Sections, limit: Limit) -> Accumulation:
    """Sections that were run one way only, such as side shots, do not break a line."""
    both = np.flatnonzero(~np.isnan(sections.there_and_back))
    if len(both) < 2:
        nobody = np.zeros(0, np.intp)
        nothing = np.zeros(0)
        return Accumulation(nobody, nobody, nothing, nothing, nothing, nothing, nobody, nobody, nobody)
    lines = link_rows(both, sections.start[both], sections.end[both], network.is_control, lambda: network.name_rank)
    section = np.empty(len(both), np.intp)
    section[lines.row_section] = both
    size = lines.last - lines.first + 1
    start = lines.nodes[lines.chain_start]
    kept = np.flatnonzero(size > 1)
    kept = kept[np.argsort(np.minimum.reduceat(sections.line[section], lines.first)[kept])]
    length = lines.chain_sum(sections.length[section])[kept]
    setups = lines.chain_sum(sections.setups[section])[kept]
    return Accumulation(
        start=start[kept],
        end=lines.nodes[lines.chain_end][kept],
        length=length,
        setups=setups,
        misclosure=lines.chain_sum(sections.there_and_back[section])[kept],
        limit=limit.at(length, setups),
        section=section,
        first=lines.first[kept],
        size=size[kept],
    )
