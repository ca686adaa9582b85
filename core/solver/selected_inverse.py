"""The entries of a sparse matrix's inverse that lie on the pattern of its factor (Takahashi et al. 1973).

For a supernode with columns J and rows R after them, N = L D Lᵀ with U = D Lᵀ gives Z = N⁻¹ as

    Y = U_JJ⁻¹ U_JR,    Z_JR = −Y Z_RR,    Z_JJ = U_JJ⁻¹ D_J U_JJ⁻ᵀ − Z_JR Yᵀ.

Z_RR is part of the parent's *front*, Z on J ∪ R. So the tree is worked from the root, a level at a time, and
supernodes of like size are padded to one shape and go through numpy together.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..arrays import Array, ranges, stable_order, sum_to_root
from ..lazy import linalg, sparse
from ..progress import Progress, silent

#: A batch is split if padding would add more entries than this, which cost about as much as one more batch.
_PADDING_WORTH_A_BATCH = 40_000
#: A batch is also split above this many entries, to keep its temporary arrays small.
_LARGEST_BATCH = 200_000
#: From this width, LAPACK's triangular inverse of each block is quicker than numpy's general inverse of all.
_WIDE_BLOCK = 6


def invert_on_pattern(lower: Any, rows: Array, columns: Array, progress: Progress = silent) -> Array:
    """Z at these stored entries of `lower`, which is L D as a CSC matrix with sorted and closed columns."""
    tree = _Supernodes(lower)
    every = np.arange(len(tree.first))
    levels = [list(_batches(level, tree.width[level], tree.below[level])) for level in tree.by_level(every)]
    sizes = [sum(len(members) * (wide + deep) ** 2 for members, wide, deep in batches) for batches in levels]
    fronts = _Fronts(tree, max(sizes))
    owner = tree.of_column[columns]
    row_place = tree.places(owner, rows)
    column_place = columns - tree.first[owner]
    entries = np.empty(len(rows))
    done = 0
    work = sum(sizes)
    for batches, asked in zip(levels, tree.by_level(owner)):
        fronts.begin_level()
        for members, wide, deep in batches:
            progress(done / work)
            front = fronts.inherit(members, wide, deep)
            _complete(front, *tree.panel(members, wide, deep))
            done += front.size
        entries[asked] = fronts.read(owner[asked], row_place[asked], column_place[asked])
    return entries


def _complete(front: Array, block: Array, pivots: Array, beside: Array) -> None:
    """Fill in Z_JJ and Z_JR around Z_RR. The others are U_JJ, D_J and U_JR, each for a batch."""
    wide = block.shape[1]
    inverse = _triangular_inverse(block)
    if wide == 1:
        corner = inverse
        y = inverse * beside
    else:
        corner = (inverse * pivots[:, None, :]) @ inverse.transpose(0, 2, 1)
        y = inverse @ beside
    edge = -(y @ front[:, wide:, wide:])
    front[:, :wide, :wide] = corner - edge @ y.transpose(0, 2, 1)
    front[:, :wide, wide:] = edge
    front[:, wide:, :wide] = edge.transpose(0, 2, 1)


def _triangular_inverse(blocks: Array) -> Array:
    """Invert each upper triangular block."""
    wide = blocks.shape[1]
    if wide == 1:
        return 1 / blocks
    if wide < _WIDE_BLOCK and len(blocks) > 1:
        return np.asarray(np.linalg.inv(blocks))
    return np.array([linalg.lapack.dtrtri(block.T, lower=1)[0].T for block in blocks])


class _Supernodes:
    """Runs of columns that share their rows, and the tree that they form."""

    def __init__(self, lower: Any) -> None:
        count = lower.shape[0]
        self._offsets = lower.indptr.astype(np.intp)
        height = np.diff(self._offsets)
        column_parent = lower.indices[self._offsets[:-1] + (height > 1)]
        begins = np.ones(count, bool)
        begins[1:] = (column_parent[:-1] != np.arange(1, count)) | (height[:-1] != height[1:] + 1)
        self.first = np.flatnonzero(begins)
        self.of_column = np.cumsum(begins) - 1
        self.width = np.diff(self.first, append=count)
        self.below = height[self.first] - self.width
        self.parent = self.of_column[column_parent[self.first + self.width - 1]]
        self._depth = sum_to_root(self.parent, (self.below > 0).astype(np.intp))

        # A supernode's columns and rows are those of its first column.
        size = height[self.first]
        bounds = np.append(0, np.cumsum(size))
        place = ranges(np.zeros_like(size), size)
        rows = lower.indices[np.repeat(self._offsets[self.first], size) + place]
        self._places = sparse.csr_matrix((place, rows, bounds), shape=(len(size), count))

        longest = int(size.max())
        self._in_parent = _runs_of(self.places(np.repeat(self.parent, size), rows), longest)
        self._in_parent_start = bounds[:-1] + self.width
        self._values = _runs_of(lower.data, longest)

    def places(self, owners: Array, rows: Array) -> Array:
        """Return each row's place among the columns and rows of its supernode in `owners`; 0 if it has none."""
        return np.asarray(self._places[owners, rows]).ravel()

    def by_level(self, owners: Array) -> list[Array]:
        """Return, for each level from the roots down, the places in `owners` of its supernodes."""
        depth = self._depth[owners]
        sizes = np.bincount(depth, minlength=self._depth.max() + 1)
        return np.split(stable_order(depth, len(sizes)), np.cumsum(sizes)[:-1])

    def panel(self, members: Array, wide: int, deep: int) -> tuple[Array, Array, Array]:
        """U_JJ, D_J and U_JR of each member. Padding is 1 on the diagonal, and 0 elsewhere."""
        is_row = np.arange(deep) < self.below[members][:, None, None]
        if wide == 1:
            values = self._values[self._offsets[self.first[members]], None, : 1 + deep]
            return values[:, :, :1], values[:, :, 0], values[:, :, 1:] * is_row
        width = self.width[members][:, None]
        across = np.arange(wide)
        real = across < width
        own = across * real
        # Where each row of U would begin if the zeros before its diagonal were stored.
        begin = self._offsets[self.first[members][:, None] + own] - own
        block = np.where(real[:, None, :] & (across[:, None] <= across), self._values[begin, :wide], np.eye(wide))
        beside = self._values[begin + width, :deep]
        beside *= real[:, :, None] & is_row
        return block, block[:, across, across], beside

    def place_in_parent(self, members: Array, deep: int) -> Array:
        """Return each row's place among the parent's columns and rows. Padding gets 0, and is multiplied by zero."""
        real = np.arange(deep) < self.below[members][:, None]
        return np.asarray(self._in_parent[self._in_parent_start[members], :deep] * real)


def _runs_of(values: Array, longest: int) -> Array:
    """Return a view whose row i is the run of values from i on. Taking whole rows needs no index for each entry."""
    return np.lib.stride_tricks.sliding_window_view(np.append(values, np.zeros(longest, values.dtype)), longest)


class _Fronts:
    """The padded fronts of one level, and of the level above it. Two stores of `size` entries take turns."""

    def __init__(self, tree: _Supernodes, size: int) -> None:
        self._tree = tree
        self._store: Array = np.empty(size)
        self._above: Array = np.empty(size)
        self._used = 0
        # Where each supernode's front lies in its level's store: its start, its side, the padding after its columns.
        self._start, self._side, self._gap = np.zeros((3, len(tree.first)), np.intp)

    def begin_level(self) -> None:
        self._above, self._store = self._store, self._above
        self._used = 0

    def inherit(self, members: Array, wide: int, deep: int) -> Array:
        """New fronts for a batch, with Z_RR from the parents'."""
        size = wide + deep
        front = self._store[self._used : self._used + len(members) * size * size].reshape(-1, size, size)
        self._start[members] = np.arange(self._used, self._used + front.size, size * size)
        self._side[members] = size
        self._gap[members] = wide - self._tree.width[members]
        self._used += front.size
        if deep:
            parent = self._tree.parent[members][:, None]
            at = np.zeros((len(members), size), np.intp)
            at[:, wide:] = self._padded(parent, self._tree.place_in_parent(members, deep))
            row_start = self._start[parent] + at * self._side[parent]
            # Every place is valid. With any other mode, numpy would go through a buffer.
            self._above.take(row_start[:, :, None] + at[:, None, :], out=front, mode="clip")
        return front

    def read(self, owners: Array, row_place: Array, column_place: Array) -> Array:
        """Entries of the present level's fronts, each in one of its supernode's own columns."""
        at: Array = self._start[owners] + column_place * self._side[owners] + self._padded(owners, row_place)
        return np.asarray(self._store[at])

    def _padded(self, owners: Array, place: Array) -> Array:
        return np.asarray(place + (place >= self._tree.width[owners]) * self._gap[owners])


def _batches(members: Array, width: Array, below: Array) -> Iterator[tuple[Array, int, int]]:
    count = len(members)
    wide = int(width.max())
    deep = int(below.max())
    padded = count * (wide + deep) ** 2
    size = width + below
    if count > 1 and padded - size @ size > _PADDING_WORTH_A_BATCH:
        key = width if 2 * (wide * count - width.sum()) > deep * count - below.sum() else below
        small = key <= key.sum() // count
    elif count > 1 and padded > _LARGEST_BATCH:
        small = np.arange(count) < count // 2
    else:
        yield members, wide, deep
        return
    for half in (small, ~small):
        yield from _batches(members[half], width[half], below[half])


def _is_closed(lower: Any, rows: Array, columns: Array) -> bool:
    """Tell whether `lower` has these entries, and each column's rows are among its parent's."""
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
