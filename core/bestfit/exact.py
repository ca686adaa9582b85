"""The least of xᵀ M x + 2 gᵀ x over every x of −1, 0 and 1, for a positive semidefinite M."""

from __future__ import annotations

from functools import cache

import numpy as np

from ..arrays import Array, root
from ..lazy import optimize, spatial
from ..progress import Progress, silent

#: The most choices that are solved exactly. Time and memory triple with every two more.
MOST_EXACT = 24

#: Up to so many choices, every combination is simply evaluated.
_MOST_LISTED = 12

#: A run costs this share of the form's size more than the mean does, so that the mean wins a tie.
_TIE = 1e-13


def least_choice(matrix: Array, slope: Array, progress: Progress = silent) -> Array:
    """
    >>> least_choice(np.ones((2, 2)), np.array([2.2, 2.2])).tolist()
    [-1.0, -1.0]
    """
    size = float(matrix.trace())
    if not size > 0:
        return np.zeros(len(slope))
    matrix, slope = matrix / size, slope / size
    return _by_listing(matrix, slope) if len(slope) <= _MOST_LISTED else _by_halves(matrix, slope, progress)


@cache
def _combinations(count: int) -> Array:
    digits = np.indices((3,) * count, np.int8).reshape(count, 3**count).T
    return np.asarray(np.array([0, 1, -1], np.int8)[digits])


def _by_listing(matrix: Array, slope: Array) -> Array:
    half = len(slope) // 2
    left, right = _combinations(half).astype(float), _combinations(len(slope) - half).astype(float)
    value = ((right @ matrix[half:, half:] + 2 * slope[half:] + _TIE * right) * right).sum(axis=1)[None]
    for cross in (2 * matrix[:half, half:] @ right.T)[::-1]:  # one large product would start BLAS's threads
        value = np.concatenate([value, value + cross, value - cross])
    value += ((left @ matrix[:half, :half] + 2 * slope[:half] + _TIE * left) * left).sum(axis=1)[:, None]
    a, b = divmod(int(value.argmin()), len(right))
    return np.concatenate([left[a], right[b]])


def _by_halves(matrix: Array, slope: Array, progress: Progress) -> Array:
    """Meet in the middle: for each combination of one half, find the nearest of the other half in a k-d tree.

    About any centre c, the form is a constant + |R (x − c)|² + a cost for each single choice, where RᵀR = M. At the
    optimum of real x from −1 to 1 those costs rule out most combinations, however large the misclosures are.
    """
    values, vectors = np.linalg.eigh(matrix)
    kept = values > 1e-14
    basis = np.sqrt(values[kept])[:, None] * vectors[:, kept].T
    target = -(vectors[:, kept].T @ slope) / np.sqrt(values[kept])
    centre = optimize.lsq_linear(basis, target, (-1, 1), "bvls").x
    tilt = 2 * (matrix @ centre + slope)
    half = len(slope) // 2
    # The larger effects go into the first half, whose span the triangle's first rows then are.
    order = np.argsort(-matrix.diagonal(), kind="stable")
    triangle, centre, tilt = np.asarray(np.linalg.qr(basis[:, order], "r")), centre[order], tilt[order]

    def side(part: slice) -> tuple[Array, Array, Array]:
        choices = _combinations(len(tilt[part]))
        points = (choices - centre[part]) @ triangle[:, part].T
        cost = choices @ tilt[part] + np.abs(tilt[part]).sum() + _TIE * np.count_nonzero(choices, axis=1)
        return choices, points[:, :half], cost + (points[:, half:] ** 2).sum(axis=1)

    (left, left_points, left_cost), (right, right_points, right_cost) = side(slice(half)), side(slice(half, None))
    best = _descended(matrix[order][:, order], slope[order], np.round(centre))
    bound = float(((triangle @ (best - centre)) ** 2).sum() + best @ tilt + np.abs(tilt).sum() + _TIE * best @ best)
    stored = np.flatnonzero(left_cost <= bound)
    if len(stored):
        tree = spatial.cKDTree(np.column_stack([left_points[stored], root(left_cost[stored])]), balanced_tree=False)
        asked = np.argsort(right_cost, kind="stable")
        for begin in range(0, len(asked), 1024):
            progress(begin / len(asked))
            batch = asked[begin : begin + 1024]
            room = bound - right_cost[batch[0]]
            if room <= 0:
                break
            points = np.column_stack([-right_points[batch], np.zeros(len(batch))])
            distance, nearest = tree.query(points, distance_upper_bound=np.sqrt(room))
            total = distance**2 + right_cost[batch]
            winner = total.argmin()
            if total[winner] < bound:
                bound, best = total[winner], np.concatenate([left[stored[nearest[winner]]], right[batch[winner]]])
    choice = np.empty(len(slope))
    choice[order] = best
    return choice


def _descended(matrix: Array, slope: Array, choice: Array) -> Array:
    """A good first guess: overlapping groups of choices are each made exactly, given the others."""
    count = len(slope)
    for begin in range(0, 2 * count, 3):
        group = np.arange(begin, begin + 8) % count
        choice[group] = 0.0
        choice[group] = _by_listing(matrix[np.ix_(group, group)], (matrix @ choice + slope)[group])
    return choice
