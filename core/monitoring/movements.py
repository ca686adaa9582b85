"""Movements and velocities relative to a group of stable benchmarks, with no dense covariance matrix.

An S-transformation refers each piece's heights to the mean of its stable benchmarks. Where the pieces hold different
stable benchmarks those means differ, and each piece also gets an offset c, from the least-squares fit of

    height(piece, benchmark) = H(benchmark) + c(piece)

over the stable ones. The offsets are linear in the heights, so their covariances follow from one solve for each
piece and epoch. Without offsets, a benchmark's heights in different epochs are independent.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, connected_components, ratio, root, sum_by
from ..lazy import sparse
from ..messages import Message, TooLargeError
from ..progress import Progress, silent
from .epochs import Epochs, critical_values

#: The most pieces that offsets are estimated for.
MOST_PIECES = 2000


@dataclass(frozen=True, eq=False)
class Estimates:
    """Values with their standard deviations; NaN where there is none."""

    value: Array
    sigma: Array
    dof: Array  #: of the sigmas: one for all, or one for each

    @property
    def count(self) -> int:
        return int(np.count_nonzero(self.sigma > 0))

    def limit(self, alpha: float) -> Array:
        """The size that an error exceeds with the chance `alpha`."""
        return np.asarray(self.sigma * critical_values(alpha, self.dof))

    def excess(self, alpha: float) -> Array:
        """Above 1 where the value is significant; 0 where it cannot be tested."""
        return ratio(np.abs(self.value), self.limit(alpha), 0.0)


@dataclass(frozen=True, eq=False)
class Movements:
    move: Estimates  #: by epoch and benchmark, up from the benchmark's `base`
    trend: Estimates  #: by benchmark, for one unit of `Timeline.times`; it needs three epochs
    base: Array  #: by benchmark, the first epoch that ties it to the stable group
    share: Array  #: by epoch and benchmark, its weight in its piece's datum


def find_movements(epochs: Epochs, stable: Array, progress: Progress = silent) -> Movements:
    """`stable` is a mask of benchmarks, each leveled at least twice."""
    piece, held = epochs.piece, epochs.seen & stable
    members = np.bincount(piece[held], minlength=piece.max() + 1)
    share = held * ratio(1.0, members, 0.0)[piece]
    height = epochs.height - sum_by(piece[held], (share * epochs.height)[held], len(members))[piece]
    own = np.zeros(piece.shape)
    for epoch, result in enumerate(epochs.results):
        progress(0.0)
        cofactor = result.cofactors.held + result.system.shift_to_centroid(share[epoch])
        own[epoch] = np.where(share[epoch] == 1, 0.0, cofactor) * epochs.scale[epoch] ** 2

    ties = _Ties(epochs, stable, members)
    everyone = np.arange(piece.shape[1])
    tied = epochs.seen & (members[piece] > 0)
    base = tied.argmax(axis=0)
    usable = tied & (ties.family[piece] == ties.family[piece[base, everyone]])
    height, own = np.where(usable, height, 0.0), np.where(usable, own, 0.0)
    slope = _slope_weights(epochs.timeline.times, own, usable)
    move_variance, trend_variance = own + own[base, everyone], (slope**2 * own).sum(axis=0)
    dof = epochs.dof[:, None]
    move_dof = epochs.effective_dof(move_variance**2, own**2 / dof + (own**2 / dof)[base, everyone])
    trend_dof = epochs.effective_dof(trend_variance**2, ((slope**2 * own) ** 2 / dof).sum(axis=0))
    if ties.uneven:
        offset, for_move, for_trend = ties.offsets(height, base, slope, progress)
        height = height - offset[piece]
        move_variance, trend_variance = move_variance + for_move, trend_variance + for_trend

    later = usable & (np.arange(len(epochs))[:, None] > base)

    def estimates(known: Array, value: Array, variance: Array, dof: Array) -> Estimates:
        sigma = np.where(variance > 1e-12 * epochs.scale.min() ** 2, root(variance), 0.0)
        return Estimates(np.where(known, value, np.nan), np.where(known, sigma, np.nan), dof)

    return Movements(
        estimates(later, height - height[base, everyone], move_variance, move_dof),
        estimates(usable.sum(axis=0) > 2, (slope * height).sum(axis=0), trend_variance, trend_dof),
        base,
        share,
    )


def _slope_weights(times: Array, variance: Array, usable: Array) -> Array:
    """The factors by which heights sum to the slope of their weighted straight line.

    The line has an intercept, so it is the generalized least-squares fit to the correlated movements.
    """
    floor = 1e-6 * variance.max(axis=0)
    weight = usable * ratio(1.0, np.maximum(variance, floor), 1.0)
    centred = times[:, None] - ratio(times @ weight, weight.sum(axis=0), 0.0)
    return ratio(weight * centred, (weight * centred**2).sum(axis=0), 0.0)


class _Ties:
    """How the stable benchmarks join the pieces. Only heights within one *family* of pieces can be compared."""

    def __init__(self, epochs: Epochs, stable: Array, members: Array) -> None:
        self._epochs, self._stable, self._members = epochs, stable, members
        epoch, self._point = np.nonzero(epochs.seen & stable)
        self._piece = epochs.piece[epoch, self._point]
        first = epochs.piece[epochs.seen.argmax(axis=0)[self._point], self._point]
        self.family = connected_components(first, self._piece, len(members))[1]
        self._visits = epochs.seen.sum(axis=0)[self._point]
        self.uneven = bool((self._visits != np.bincount(self.family)[self.family[self._piece]]).any())

    def offsets(self, height: Array, base: Array, slope: Array, progress: Progress) -> tuple[Array, Array, Array]:
        """The pieces' offsets, and what they add to the variances of the movements and of the slopes."""
        epochs, piece, count = self._epochs, self._epochs.piece, len(self._members)
        if count > MOST_PIECES:
            raise TooLargeError(
                Message("The epochs have more than {count} separate parts. Compare fewer at once.", count=MOST_PIECES)
            )
        everyone, shape = np.arange(piece.shape[1]), (piece.shape[1], count)
        mean = sparse.csr_matrix((1 / self._visits, (self._point, self._piece)), shape=shape)
        normal = np.diag(self._members) - (mean.sign().T @ mean).toarray()
        # Adding each family's sum makes the matrix regular, and changes no difference within a family.
        load = -(mean @ np.linalg.inv(normal + (self.family[:, None] == self.family)))
        offset = load.T @ (height * self._stable).sum(axis=0)

        first = piece[base, everyone]
        by_piece = np.zeros(shape)
        for epoch in range(len(epochs)):
            by_piece[everyone, piece[epoch]] += slope[epoch]
        between, for_move, for_trend = np.zeros((count, count)), np.zeros(piece.shape), np.zeros(len(base))
        for epoch in range(len(epochs)):
            cross = self._covariances(epoch, load, progress)
            between += load.T @ cross
            for_move[epoch] -= 2 * (cross[everyone, piece[epoch]] - cross[everyone, first])
            begun = np.flatnonzero(base == epoch)
            for_move[:, begun] += 2 * (cross[begun, piece[:, begun]] - cross[begun, first[begun]])
            for_trend -= 2 * slope[epoch] * (cross * by_piece).sum(axis=1)
        for_move += between[piece, piece] - 2 * between[piece, first] + between[first, first]
        return offset, for_move, for_trend + (by_piece @ between * by_piece).sum(axis=1)

    def _covariances(self, epoch: int, load: Array, progress: Progress) -> Array:
        """Between this epoch's centred heights and every offset."""
        epochs = self._epochs
        system, held = epochs.results[epoch].system, epochs.seen[epoch] & self._stable
        share = held * ratio(1.0, self._members, 0.0)[epochs.piece[epoch]]
        cross = np.zeros(load.shape, order="F")
        for offset in range(load.shape[1]):
            progress(0.0)
            column = load[:, offset] * held
            if column.any():
                product = system.held_times(column - share * system.component_sum(column))
                cross[:, offset] = product - system.component_sum(share * product)
        return np.asarray(cross * epochs.scale[epoch] ** 2)
