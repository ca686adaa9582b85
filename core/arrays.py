"""Array types, and whole-array helpers that numpy lacks."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from .lazy import csgraph, sparse

if TYPE_CHECKING:
    Array = np.ndarray[Any, Any]
else:
    Array = np.ndarray  # numpy 1.20 cannot subscript it


def sum_by(label: Array, values: Array, count: int) -> Array:
    """Return the sum of `values` for each label from 0 to `count` − 1."""
    return np.bincount(label, values, count).astype(float, copy=False)


def ratio(top: Any, bottom: Any, otherwise: float = np.nan) -> Array:
    """`top` / `bottom`, with `otherwise` where `bottom` is not positive."""
    is_positive = np.asarray(bottom) > 0
    if is_positive.all():
        return np.asarray(np.divide(top, bottom, dtype=float))
    out = np.full(np.broadcast(top, bottom).shape, otherwise, dtype=float)
    np.divide(top, bottom, out=out, where=is_positive)
    return out


def root(values: Array) -> Array:
    """Square roots of variances, which rounding may have left just below zero."""
    return np.asarray(np.sqrt(np.maximum(values, 0.0)))


def ranges(first: Array, count: Array) -> Array:
    """Return the ranges `first[i]` to `first[i] + count[i]`, one after another.

    >>> ranges(np.array([5, 0]), np.array([2, 3])).tolist()
    [5, 6, 0, 1, 2]
    """
    ends = np.cumsum(count)
    return np.asarray(np.arange(ends[-1] if len(ends) else 0) + np.repeat(first - ends + count, count))


def connected_components(start: Array, end: Array, count: int) -> tuple[int, Array]:
    """Return how many connected parts a graph of `count` points has, and the part of each point."""
    graph = sparse.csr_matrix((np.ones(len(start)), (start, end)), shape=(count, count))
    parts, label = csgraph.connected_components(graph, directed=False)
    return int(parts), label.astype(np.intp)


def sum_to_root(parent: Array, step: Array) -> Array:
    """Sum `step` from each point of a forest up to its root. A root is its own parent and has step 0."""
    while True:
        above = parent[parent]
        if np.array_equal(above, parent):
            return step
        step, parent = step + step[parent], above


def stable_order(label: Array, count: int) -> Array:
    """Argsort labels from 0 to `count` − 1 stably, in linear time: a sparse transposition is a counting sort."""
    size = len(label)
    offsets = np.arange(size + 1, dtype=np.int32)  # as scipy stores them, which spares it a check and a copy
    table = sparse.csr_matrix((np.ones(size, np.int8), label.astype(np.int32), offsets), shape=(size, max(count, 1)))
    return np.asarray(table.tocsc().indices, dtype=np.intp)


def least_by(label: Array, key: Array) -> Array:
    """Return, for each label that occurs, in ascending order, the index of its least `key`."""
    order = np.lexsort((key, label))
    return np.asarray(order[np.diff(label[order], prepend=label.min(initial=0) - 1) != 0])


def freeze(holder: Any) -> None:
    """Make every array among an object's attributes read-only."""
    for value in vars(holder).values():
        if isinstance(value, np.ndarray):
            value.setflags(write=False)


def scattered(values: Array, places: Array, count: int) -> Array:
    """Put the values at their places, a mask or indices, in an array of `count` that is NaN elsewhere."""
    full = np.full(count, np.nan)
    full[places] = values
    return full
