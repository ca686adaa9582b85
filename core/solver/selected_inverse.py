"""The entries of a sparse matrix's inverse that lie on the pattern of its factor (Takahashi et al. 1973).

For a supernode with columns J and rows R below them, N = L D Lᵀ gives Z = N⁻¹ as

    Y = L_RJ L_JJ⁻¹,    Z_RJ = −Z_RR Y,    Z_JJ = L_JJ⁻ᵀ D_J⁻¹ L_JJ⁻¹ − Yᵀ Z_RJ.

Z_RR is part of the parent's *front*, Z on J ∪ R. So the tree is worked from the root, a level at a time, and
supernodes of like size are padded to one shape and go through numpy together.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..arrays import Array, ranges, stable_order, sum_to_root
from ..lazy import sparse
from ..progress import Progress, silent

#: A batch is split if padding would add more entries than this, which cost about as much as one more batch.
_PADDING_WORTH_A_BATCH = 12_000
#: A batch is also split above this many entries, to keep its temporary arrays small.
_LARGEST_BATCH = 400_000


def invert_on_pattern(lower: Any, pivots: Array, progress: Progress = silent) -> Array:
    """Z at each stored entry of `lower`, a unit lower triangular CSC matrix with sorted and closed columns."""
    tree = _Supernodes(lower)
    values = np.append(lower.data, 0.0)  # padding reads the last place
    inverse = np.empty(len(values))
    reciprocal = 1 / pivots
    # Where each supernode's front lies in its level's store: its start, its side, and the padding after its columns.
    start, side, gap = (np.zeros(len(tree.first), np.intp) for _ in range(3))
    above = np.zeros(1)
    done, work = 0, float(((tree.width + tree.below) ** 2).sum())

    for level in tree.levels():
        batches = list(_batches(level, tree.width[level], tree.below[level]))
        store = np.empty(sum(len(members) * (wide + deep) ** 2 for members, wide, deep in batches))
        used = 0
        for members, wide, deep in batches:
            progress(min(done / work, 1.0))
            size = wide + deep
            front = store[used : used + len(members) * size * size].reshape(-1, size, size)
            start[members] = used + size * size * np.arange(len(members))
            side[members], gap[members] = size, wide - tree.width[members]
            used += front.size
            done += front.size

            places, columns = tree.panel(members, wide, deep)
            panel = values[places]
            y = panel[:, wide:]
            if wide == 1:
                corner = reciprocal[columns][:, :, None]
            else:
                block = panel[:, :wide]
                block[:, np.arange(wide), np.arange(wide)] = 1.0
                undone = np.linalg.inv(block)
                corner = undone.transpose(0, 2, 1) @ (undone * reciprocal[columns][:, :, None])
                y = y @ undone
            if deep:
                parent = tree.parent[members][:, None]
                at = tree.place_in_parent(members, deep)
                at += (at >= tree.width[parent]) * gap[parent]
                inherited = above[(start[parent] + at * side[parent])[:, :, None] + at[:, None, :]]
                edge = -(inherited @ y)
                corner = corner - y.transpose(0, 2, 1) @ edge
                front[:, wide:, wide:] = inherited
                front[:, wide:, :wide] = edge
                front[:, :wide, wide:] = edge.transpose(0, 2, 1)
            front[:, :wide, :wide] = corner
            inverse[places] = front[:, :, :wide]
        above = store
    return inverse[:-1]


class _Supernodes:
    """Runs of columns that share their rows, and the tree that they form."""

    def __init__(self, lower: Any) -> None:
        count = lower.shape[0]
        self._offsets, rows = lower.indptr.astype(np.intp), lower.indices
        self._padding = len(rows)
        height = np.diff(self._offsets)
        column_parent = rows[self._offsets[:-1] + (height > 1)]
        begins = np.ones(count, bool)
        begins[1:] = (column_parent[:-1] != np.arange(1, count)) | (height[:-1] != height[1:] + 1)
        self.first = np.flatnonzero(begins)
        self.width = np.diff(self.first, append=count)
        self.below = height[self.first] - self.width
        self.parent = (np.cumsum(begins) - 1)[column_parent[self.first + self.width - 1]]

        def keys(owner: Array, skip: Any, size: Array) -> Array:
            return np.asarray(np.repeat(owner * count, size) + rows[ranges(self._offsets[self.first] + skip, size)])

        size = height[self.first]
        found = np.searchsorted(keys(np.arange(len(size)), 0, size), keys(self.parent, self.width, self.below))
        self._in_parent = np.append(found - np.repeat((np.cumsum(size) - size)[self.parent], self.below), 0)
        self._in_parent_start = np.cumsum(self.below) - self.below

    def levels(self) -> list[Array]:
        depth = sum_to_root(self.parent, (self.below > 0).astype(np.intp))
        sizes = np.bincount(depth)
        return np.split(stable_order(depth, len(sizes)), np.cumsum(sizes)[:-1])

    def panel(self, members: Array, wide: int, deep: int) -> tuple[Array, Array]:
        """Where the factor stores each entry of the padded columns, and which columns they are."""
        width, below = self.width[members][:, None], self.below[members][:, None]
        across, down = np.arange(wide), np.arange(deep)
        real = across < width
        columns = self.first[members][:, None] + across * real
        row = np.concatenate([np.where(real, across, -1), np.where(down < below, width + down, -1)], axis=1)[:, :, None]
        stored = row >= np.where(real, across, self._padding)[:, None, :]
        return np.where(stored, (self._offsets[columns] - across)[:, None, :] + row, self._padding), columns

    def place_in_parent(self, members: Array, deep: int) -> Array:
        """Each row's place among the parent's columns and rows. Padding gets place 0, and is multiplied by zero."""
        down = np.arange(deep)
        real = down < self.below[members][:, None]
        return np.asarray(self._in_parent[np.where(real, self._in_parent_start[members][:, None] + down, -1)])


def _batches(members: Array, width: Array, below: Array) -> Iterator[tuple[Array, int, int]]:
    wide, deep = int(width.max()), int(below.max())
    padded = len(members) * (wide + deep) ** 2
    size = width + below
    if len(members) > 1 and padded - size @ size > _PADDING_WORTH_A_BATCH:
        key = width if 2 * (wide - width.mean()) > deep - below.mean() else below
        small = key <= key.mean()
    elif len(members) > 1 and padded > _LARGEST_BATCH:
        small = np.arange(len(members)) < len(members) // 2
    else:
        yield members, wide, deep
        return
    for half in (small, ~small):
        yield from _batches(members[half], width[half], below[half])


def _is_closed(lower: Any, rows: Array, columns: Array) -> bool:
    """Whether `lower` has these entries, and each column's rows are among its parent's."""
    height = np.diff(lower.indptr)
    parent = np.repeat(lower.indices[lower.indptr[:-1] + (height > 1)], height)
    passed = lower.indices > parent
    stored = sparse.csc_matrix((np.ones(lower.nnz, bool), lower.indices, lower.indptr), shape=lower.shape)
    wanted = np.append(lower.indices[passed], rows), np.append(parent[passed], columns)
    return not len(wanted[0]) or bool(np.asarray(stored[wanted]).all())


def close_pattern(lower: Any, rows: Array, columns: Array) -> Any:
    """`lower` with explicit zeros at these entries, and wherever elimination would fill them in.

    SuperLU leaves out entries that cancel or underflow, but the recurrence needs each column's rows to be among its
    parent's.
    """
    if _is_closed(lower, rows, columns):
        return lower
    entries = lower.tocoo()
    data = entries.data
    rows, columns = np.concatenate([entries.row, rows]), np.concatenate([entries.col, columns])
    stored = -1
    while True:
        data = np.concatenate([data, np.zeros(len(rows) - len(data))])
        lower = sparse.csc_matrix((data, (rows, columns)), shape=lower.shape)
        lower.sum_duplicates()
        if lower.nnz == stored:
            return lower
        stored, data, height = lower.nnz, lower.data, np.diff(lower.indptr)
        parent = np.repeat(lower.indices[lower.indptr[:-1] + (height > 1)], height)
        passed = lower.indices > parent
        rows = np.concatenate([lower.indices, lower.indices[passed]])
        columns = np.concatenate([np.repeat(np.arange(len(height)), height), parent[passed]])
