"""Side shots hang on the line of sight of their set-up.

A side shot's row runs from the start of its section to the point, so it shares readings with the section and with
the other shots. To count each reading once, every set-up that has side shots becomes a node, X:

    A ── X₁ ── X₂ ── B        the section A → B, in three pieces
         │     │╲
         P     Q R            each shot keeps its own sight alone

Least squares does not change if a constant is added to a node's height. So the inner pieces, A → X₁ and X₁ → X₂,
are given a rise of 0, and the last piece of each row carries that row's whole dh. A node thus stands for the start
benchmark as the level saw it from that set-up, and a row's dh can be edited or corrected like any other.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..messages import Message
from .network import Network, Pieces, Role

#: A piece is at least this long, in metres. Some levels store 0 for a sight that they could not measure.
_SHORTEST_PIECE = 0.01


@dataclass(frozen=True, eq=False)
class _Nodes:
    """The set-ups that become nodes, section by section in the order of leveling."""

    section: Array
    row: Array  #: a row that was observed from it
    setups: Array  #: from the section's start to the line of sight
    length: Array

    def __len__(self) -> int:
        return len(self.section)

    @property
    def is_first(self) -> Array:
        return np.asarray(np.diff(self.section, prepend=-1) != 0)

    @property
    def is_last(self) -> Array:
        return np.asarray(np.diff(self.section, append=-1) != 0)

    def since_last(self, values: Array) -> Array:
        return np.where(self.is_first, values, np.diff(values, prepend=0.0))


def hang_side_shots(
    network: Network, keys: Sequence[str], side_shot: Array, sight: Array
) -> tuple[Network, list[Message]]:
    """Return the network with a node for each set-up that has side shots, and the rows that stand in the way of that.

    `keys` names each row's section, and `sight` is the length of a side shot's own sight. A row with no key stays an
    independent observation.
    """
    codes: dict[str, int] = {"": -1}
    section = np.fromiter((codes.setdefault(key, len(codes) - 1) for key in keys), np.intp, len(keys))
    keyed = network.enabled & (section >= 0)
    shots = np.flatnonzero(keyed & side_shot)
    has_shots = np.zeros(len(codes), bool)
    has_shots[section[shots]] = True
    hosts = np.flatnonzero(keyed & ~side_shot & (has_shots[section] | (network.start == network.end)))
    if not len(shots) + len(hosts):
        return network, []
    if problems := _row_problems(network, section, shots, hosts):
        return network, problems

    nodes, shot_node = _find_nodes(network, section, shots, sight, hosts[~has_shots[section[hosts]]])
    last_node = np.full(len(codes), -1)
    last_node[nodes.section[nodes.is_last]] = np.flatnonzero(nodes.is_last)
    host_node = last_node[section[hosts]]
    if problems := _fit_problems(network, nodes, shots, shot_node, hosts, host_node):
        return network, problems

    host_of = np.full(len(codes), -1)
    host_of[section[hosts]] = hosts
    source = np.where(host_of[nodes.section] >= 0, host_of[nodes.section], nodes.row)
    titles = list(codes)[1:]
    names = [f"⌖{titles[code]}/{place + 0.5:g}" for code, place in zip(nodes.section.tolist(), nodes.setups.tolist())]
    rows = np.concatenate([shots, hosts])
    return _cut(network, nodes, names, source, rows, np.concatenate([shot_node, host_node]), len(shots)), []


def _find_nodes(network: Network, section: Array, shots: Array, sight: Array, rings: Array) -> tuple[_Nodes, Array]:
    """Return the nodes, and that of each shot. A section that ends where it began, with no shot, gets one half way."""
    rows = np.concatenate([shots, rings])
    setups = np.concatenate([network.setups[shots] - 0.5, network.setups[rings] / 2])
    length = np.concatenate([network.length[shots] - sight[shots], network.length[rings] / 2])
    order = np.lexsort((setups, section[rows]))
    is_new = (np.diff(section[rows][order], prepend=-1) != 0) | (np.diff(setups[order], prepend=-1.0) != 0)
    node = np.empty(len(rows), np.intp)
    node[order] = np.cumsum(is_new) - 1
    first = order[is_new]
    return _Nodes(section[rows][first], rows[first], setups[first], length[first]), node[: len(shots)]


def _row_problems(network: Network, section: Array, shots: Array, hosts: Array) -> list[Message]:
    problems = []
    rows = np.sort(np.concatenate([shots, hosts]))
    if (uncounted := ~(network.setups[rows] >= 1)).any():
        problems.append(
            Message(
                "Side shots and their sections need the number of set-ups: {lines}. Enter it, or import them again.",
                lines=network.list_lines(rows[uncounted]),
            )
        )
    if (doubled := network.runs[rows] != 1).any():
        problems.append(
            Message(
                "Side shots and their sections cannot hold a return run: {lines}. Give it a row of its own.",
                lines=network.list_lines(rows[doubled]),
            )
        )
    if (shared := np.bincount(section[hosts], minlength=1)[section[hosts]] > 1).any():
        problems.append(
            Message(
                "These lines have the same value in the column “section”, so their side shots cannot be told apart: "
                "{lines}. Delete the copies, or import the files together.",
                lines=network.list_lines(hosts[shared]),
            )
        )
    return problems


def _fit_problems(
    network: Network, nodes: _Nodes, shots: Array, shot_node: Array, hosts: Array, host_node: Array
) -> list[Message]:
    """Shots that start elsewhere than their section, or lie beyond its end."""
    origin = network.start[nodes.row]
    unfit = ~nodes.is_first & (np.diff(origin, prepend=0) != 0)
    unfit |= nodes.since_last(nodes.length) < -_SHORTEST_PIECE
    unfit[shot_node[network.start[shots] != origin[shot_node]]] = True
    elsewhere = (network.start[hosts] != origin[host_node]) & (network.end[hosts] != origin[host_node])
    too_short = network.length[hosts] - nodes.length[host_node] < -_SHORTEST_PIECE
    too_few = network.setups[hosts] <= nodes.setups[host_node]
    unfit[host_node[elsewhere | too_short | too_few]] = True
    if not unfit.any():
        return []
    spoiled = np.isin(nodes.section, nodes.section[unfit])
    rows = np.concatenate([shots[spoiled[shot_node]], hosts[spoiled[host_node]]])
    return [
        Message(
            "These side shots no longer fit their section, whose start, length or set-ups were changed: {lines}. "
            "Make the same change in all of these rows, or correct the readings and import them again.",
            lines=network.list_lines(np.sort(rows)),
        )
    ]


def _cut(
    network: Network, nodes: _Nodes, names: list[str], source: Array, rows: Array, row_node: Array, shot_count: int
) -> Network:
    """`rows` are the shots and then their sections. Each keeps only what lies beyond its node in `row_node`."""
    count = len(nodes)
    node = network.benchmark_count + np.arange(count)
    origin = network.start[nodes.row]
    inner = network.line_count + np.arange(count)
    pieces = np.concatenate([rows, inner])
    whole = np.concatenate([rows, source])
    lines = network.only_lines(np.concatenate([np.arange(network.line_count), source]))

    start, end = lines.start.copy(), lines.end.copy()
    is_forward = start[rows] == origin[row_node]  # a section's row may have been reversed since its import
    start[rows[is_forward]] = node[row_node[is_forward]]
    end[rows[~is_forward]] = node[row_node[~is_forward]]
    start[inner] = np.where(nodes.is_first, origin, node - 1)
    end[inner] = node

    def shared_out(by_row: Array, by_node: Array, least: float) -> Array:
        values = by_row.copy()
        values[rows] -= by_node[row_node]
        values[inner] = nodes.since_last(by_node)
        values[pieces] = np.maximum(values[pieces], least)
        return values

    setups = shared_out(lines.setups, nodes.setups, 0.0)
    portion = setups[pieces] / network.setups[whole]
    sigma, dh = lines.sigma.copy(), lines.dh.copy()
    sigma[pieces] *= np.sqrt(portion)
    dh[inner] = 0.0
    # With equal weights, a shot's sight counts like the other sights of its section.
    portion[:shot_count] = 0.5 / network.setups[source[row_node[:shot_count]]]

    def with_nodes(values: Array, blank: float) -> Array:
        return np.concatenate([values, np.full(count, blank, values.dtype)])

    return lines.changed(
        names=(*network.names, *names),
        height=with_nodes(network.height, np.nan),
        role=with_nodes(network.role, Role.NEW),
        height_sigma=with_nodes(network.height_sigma, np.nan),
        equivalent_length=with_nodes(network.equivalent_length, np.nan),
        start=start,
        end=end,
        dh=dh,
        length=shared_out(lines.length, nodes.length, _SHORTEST_PIECE),
        sigma=sigma,
        setups=setups,
        pieces=Pieces(
            nodes=node,
            origin=origin,
            lines=pieces,
            source=whole,
            row_start=network.start[whole],
            row_end=network.end[whole],
            portion=portion,
            is_inner=np.arange(len(pieces)) >= len(rows),
            is_shot=np.arange(len(pieces)) < shot_count,
        ),
    )
