"""Forward plus backward, added up along each line.

A staff that sinks between two set-ups makes both runs too large, so every section's difference has the same sign.
Each may pass, while their sum grows with the length and its limit only with the root of it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..network.chains import link_rows
from ..network.network import Network
from .double_runs import Misclosures, Sections
from .tolerances import Limit


@dataclass(frozen=True, eq=False)
class Accumulation(Misclosures):
    """By line: two or more sections in a row that were run both ways, from one junction or control to the next."""

    section: Array  #: line after line
    first: Array  #: by line, where its sections begin in `section`
    size: Array

    def sections_of(self, line: int) -> Array:
        """In their order along it."""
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
