"""The shape of a network: repeated rows merged into sections, and sections joined into chains between nodes.

This is the first stage of Gajderowicz's method. A *row* is a line that takes part: one observation. A *section* is
all the rows between two benchmarks. A *chain* is the sections from one node to the next, which he calls a line.
A *component* is a set of benchmarks that lines connect.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, connected_components, least_by, stable_order, sum_by
from ..lazy import csgraph, sparse
from ..messages import InputError, Message
from .network import Network


@dataclass(frozen=True, eq=False)
class Chains:
    """Sections stand chain by chain, each in its chain's direction."""

    rows: Array  #: the network's lines that take part
    row_section: Array
    row_sign: Array  #: 1 where a row runs in its chain's direction, else −1
    section_chain: Array
    section_end: Array  #: the benchmark that each section leads to
    first: Array  #: each chain's first section
    last: Array
    chain_start: Array  #: index into `nodes`
    chain_end: Array
    nodes: Array  #: the nodal benchmarks, and one benchmark of each ring that has none
    nodal: Array  #: by benchmark: control, or not exactly two distinct neighbours
    component: Array  #: by benchmark: from 0 in the order of their least names; −1 if unobserved
    component_count: int

    @property
    def section_count(self) -> int:
        return len(self.section_chain)

    @property
    def chain_count(self) -> int:
        return len(self.first)

    @property
    def has_repeats(self) -> bool:
        return len(self.rows) > self.section_count

    def section_sum(self, row_values: Array) -> Array:
        return sum_by(self.row_section, row_values, self.section_count)

    def section_mean(self, row_values: Array) -> Array:
        return np.asarray(self.section_sum(row_values) / np.bincount(self.row_section))

    def chain_sum(self, section_values: Array) -> Array:
        if self.section_count < 3 * self.chain_count:  # `reduceat` pays for each chain, and `sum_by` for each section
            return sum_by(self.section_chain, section_values, self.chain_count)
        return np.asarray(np.add.reduceat(section_values, self.first))

    def running_sum(self, section_values: Array) -> Array:
        """Sums from each chain's start through each section.

        Each chain's total is taken off before the next begins, so that no chain loses digits to those before it.
        """
        steps = section_values.copy()
        if self.section_count == self.chain_count:
            return steps
        steps[self.first[1:]] -= self.chain_sum(section_values)[:-1]
        running = np.cumsum(steps, out=steps)
        running -= (running[self.first] - section_values[self.first])[self.section_chain]
        return running


def find_chains(network: Network, active: Array | None = None, kept_nodal: Array | None = None) -> Chains:
    """Find the chains of the `active` lines, by default the enabled ones. By default the control is `kept_nodal`."""
    rows = np.flatnonzero(network.enabled if active is None else active)
    if not len(rows):
        raise InputError(Message("There are no enabled lines. Enable some, or check that none is filtered out."))
    nodal = network.is_control if kept_nodal is None else kept_nodal
    return link_rows(rows, network.start[rows], network.end[rows], nodal, lambda: network.name_rank)


def link_rows(rows: Array, start: Array, end: Array, kept_nodal: Array, name_rank: Callable[[], Array]) -> Chains:
    """Return the chains of rows that run from `start` to `end`.

    `kept_nodal` marks the benchmarks that are nodes whatever their neighbours. `name_rank` gives each benchmark's
    place among the names, and is only called to break a tie.
    """
    count = len(kept_nodal)
    row_section, tail = _merge(start, end, count)

    degree = np.bincount(tail, minlength=count)
    nodal = (degree != 2) | kept_nodal
    is_node = nodal & (degree > 0)
    steps = _walk(tail, is_node)
    if 2 * len(steps) < len(tail):
        is_node[_ring_anchors(tail, steps, name_rank())] = True
        steps = _walk(tail, is_node)

    first = np.flatnonzero(is_node[tail[steps]])
    size = np.diff(first, append=len(steps))
    last = first + size - 1

    place = np.empty(len(steps), np.intp)
    place[steps >> 1] = np.arange(len(steps))
    row_section = place[row_section]
    section_end = tail[steps ^ 1]
    section_chain = np.repeat(np.arange(len(size)), size)
    nodes = np.flatnonzero(is_node)
    node_of = np.empty(count, np.intp)
    node_of[nodes] = np.arange(len(nodes))
    chain_start, chain_end = node_of[tail[steps[first]]], node_of[section_end[last]]

    component_count, node_part = connected_components(chain_start, chain_end, len(nodes))
    part = np.full(count, -1)
    part[section_end] = node_part[chain_start][section_chain]
    part[nodes] = node_part
    if component_count > 1:
        observed = np.flatnonzero(part >= 0)
        rank = name_rank()[observed]
        part[observed] = np.argsort(np.argsort(rank[least_by(part[observed], rank)]))[part[observed]]
    return Chains(
        rows=rows,
        row_section=row_section,
        row_sign=np.where(section_end[row_section] == end, 1.0, -1.0),
        section_chain=section_chain,
        section_end=section_end,
        first=first,
        last=last,
        chain_start=chain_start,
        chain_end=chain_end,
        nodes=nodes,
        nodal=nodal,
        component=part,
        component_count=component_count,
    )


def rows_as_chains(network: Network, chains: Chains) -> Chains:
    """Return the same rows with nothing merged: each is a chain, and each benchmark that they reach is a node."""
    own = np.arange(len(chains.rows))
    observed = chains.component >= 0
    node_of = np.cumsum(observed) - 1
    return replace(
        chains,
        row_section=own,
        row_sign=np.ones(len(own)),
        section_chain=own,
        section_end=network.end[chains.rows],
        first=own,
        last=own,
        chain_start=node_of[network.start[chains.rows]],
        chain_end=node_of[network.end[chains.rows]],
        nodes=np.flatnonzero(observed),
    )


def with_lone_nodes(chains: Chains, is_node: Array) -> Chains:
    """Make each of these benchmarks that no row reaches a node, and a component of its own."""
    lone = np.flatnonzero(is_node & (chains.component < 0))
    if not len(lone):
        return chains
    nodes = np.union1d(chains.nodes, lone)
    place = np.searchsorted(nodes, chains.nodes)
    component = chains.component.copy()
    component[lone] = chains.component_count + np.arange(len(lone))
    return replace(
        chains,
        chain_start=place[chains.chain_start],
        chain_end=place[chains.chain_end],
        nodes=nodes,
        component=component,
        component_count=chains.component_count + len(lone),
    )


def in_dead_end(chains: Chains, is_control: Array) -> Array:
    """Tell by row whether it lies on a spur, or a tree of spurs, that leads to no control and into no loop."""
    count = len(chains.nodes)
    ends = np.concatenate([chains.chain_start, chains.chain_end])
    degree = np.bincount(ends, minlength=count) + 2 * is_control[chains.nodes]
    # The sum of the chains that are left at a node is, at a tip, its one chain.
    left = sum_by(ends, np.tile(np.arange(chains.chain_count), 2), count).astype(np.intp)
    dead = np.zeros(chains.chain_count, bool)
    tips = np.flatnonzero(degree == 1)
    while len(tips):
        cut = np.unique(left[tips])
        dead[cut] = True
        touched = np.concatenate([chains.chain_start[cut], chains.chain_end[cut]])
        np.subtract.at(degree, touched, 1)
        np.subtract.at(left, touched, np.tile(cut, 2))
        tips = touched[degree[touched] == 1]
    return np.asarray(dead[chains.section_chain[chains.row_section]])


def _merge(start: Array, end: Array, count: int) -> tuple[Array, Array]:
    """Return each row's section, and where each step begins. Steps 2s and 2s + 1 are section s's two directions."""
    low, high = np.minimum(start, end), np.maximum(start, end)
    order = stable_order(high, count)
    order = order[stable_order(low[order], count)]
    key = (low.astype(np.int64, copy=False) * count + high)[order]
    fresh = np.ones(len(order), bool)
    np.not_equal(key[1:], key[:-1], out=fresh[1:])
    section = np.empty(len(order), np.intp)
    section[order] = np.cumsum(fresh) - 1
    first_rows = order.compress(fresh)
    return section, np.column_stack([low[first_rows], high[first_rows]]).ravel()


def _walk(tail: Array, is_node: Array) -> Array:
    """Return the steps of every chain, chain after chain. Each begins with the lesser of the steps at its two ends."""
    at_node = is_node[tail]
    is_direct = at_node[::2] & at_node[1::2]
    direct = 2 * np.flatnonzero(is_direct)
    if 2 * len(direct) < len(is_direct):
        return _search_chains(tail, at_node)
    # Most chains are one section, as in a grid. Only the others need a search.
    others = np.flatnonzero(np.repeat(~is_direct, 2))
    steps = others[_search_chains(tail[others], at_node[others])]
    first_of_chain = np.maximum.accumulate(steps * at_node[steps])
    return np.insert(direct, np.searchsorted(direct, first_of_chain), steps)


def _search_chains(tail: Array, at_node: Array) -> Array:
    """Find the chains of `_walk` by one depth-first search. `at_node` marks the steps that leave a node.

    The chains hang from a spine with a joint for each of those steps, because scipy's search takes quadratic time
    where many branches leave one point. At a chain's second joint, the search finds it done.
    """
    begins = np.flatnonzero(at_node)
    if not len(begins):
        return begins
    count = len(tail) // 2
    size = count + len(begins)
    links = np.empty((size, 2), np.int32)
    # By step, the section behind it: the other one at its tail, or its own if that is a node.
    own = np.arange(len(tail)) >> 1
    behind = links[:count].ravel()
    behind[:] = sum_by(tail, own, 0).astype(np.int64)[tail] - own
    behind[begins] = begins >> 1
    links[count:, 0] = begins >> 1
    links[count:, 1] = np.minimum(np.arange(count + 1, size + 1), size - 1)
    offsets = np.arange(0, 2 * size + 1, 2, dtype=np.int32)
    graph = sparse.csr_matrix((np.ones(2 * size), links.ravel(), offsets), shape=(size, size))
    order = csgraph.depth_first_order(graph, count, directed=True, return_predecessors=False).astype(np.intp)

    is_section = order[1:] < count
    section = order[1:][is_section]
    before = order[:-1][is_section]
    steps = 2 * section + (links[:, 1][section] == before)
    first = np.flatnonzero(before >= count)
    steps[first] = begins[before[first] - count]
    return np.asarray(steps)


def _ring_anchors(tail: Array, walked: Array, name_rank: Array) -> Array:
    """Return the benchmark with the least name on each ring that has no node."""
    left = np.ones(len(tail), bool)
    left[walked] = left[walked ^ 1] = False
    points = tail[left]
    ring = connected_components(points[::2], points[1::2], len(name_rank))[1]
    return np.asarray(points[least_by(ring[points], name_rank[points])])
