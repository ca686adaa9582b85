"""Rows that were cut at their set-ups, put together again."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, sum_to_root
from .network import Network


def _to_section_start(network: Network) -> tuple[Array, Array]:
    """The inner pieces, and by benchmark the one before it along those; itself if there is none."""
    inner = np.flatnonzero(network.is_inner)
    parent = np.arange(network.benchmark_count)
    parent[network.end[inner]] = network.start[inner]
    return inner, parent


def sum_along_rows(network: Network, by_line: Array) -> Array:
    """For each row, the sum over its own line and the inner pieces that lead to its set-up."""
    inner, parent = _to_section_start(network)
    step = np.zeros(network.benchmark_count)
    step[network.end[inner]] = by_line[inner]
    to_setup = sum_to_root(parent, step)
    return np.asarray(by_line + to_setup[network.start] + to_setup[network.end])[: network.row_count]


def with_whole_rows(network: Network) -> Network:
    """Each section whose side shots check nothing as one line again, so that it can be paired with its return run.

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
    """Each row's whole length."""
    return sum_along_rows(network, network.length) if network.pieces else network.length
