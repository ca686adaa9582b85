"""The given heights against each other.

With d = free height − given height, of cofactor C, and an unknown shift for each connected part, W is the inverse
of C with the shifts eliminated. Against all the others, benchmark i is off by (W d)ᵢ / Wᵢᵢ, with the cofactor
1 / Wᵢᵢ: Baarda's (1968) test of one observation. Releasing it is one step of Gaussian elimination on W, and taking it
back is the reverse step. A staff's scale s adds s H to d, and is eliminated in the same way with the column H.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from copy import copy

import numpy as np

from ..arrays import Array, least_by, ratio, sum_by
from ..lazy import linalg
from ..progress import Progress, stage
from ..statistics import LOW_REDUNDANCY, f_test, single_alpha

#: Lines that close perfectly still count as having this standard deviation of unit weight, in metres.
LEAST_SCALE = 1e-6


def _eliminate_shifts(cofactor: Array, part: Array, progress: Progress) -> None:
    """Turn C into W, in place. Differences from each part's first benchmark are free of the shifts."""
    count = len(part)
    first = least_by(part, np.arange(count))
    base = first[part]
    for rows in panels(count, stage(progress, 0.0, 0.02)):
        cofactor[rows] -= cofactor[rows][:, base]
    of_first = cofactor[first]
    for rows in panels(count, stage(progress, 0.02, 0.04)):
        cofactor[rows] -= of_first[part[rows]]
    cofactor[first, first] = 1.0
    invert(cofactor, stage(progress, 0.04, 0.98))
    # A shift changes nothing, so every row and column of W sums to zero over each part.
    cofactor[first, first] = 0.0
    for view in (cofactor, cofactor.T):
        for rows in panels(count, stage(progress, 1.0, 1.0)):
            view[rows, first] = [-sum_by(part, row, len(first)) for row in view[rows]]


class Misfits:
    """W, W d and dᵀW d, swept on the benchmarks that are released. It takes `cofactor` over.

    In the tests, `scale` is the standard deviation of unit weight, and `dof` its degrees of freedom: infinite if it is
    known, and 0 if the lines do not tell it.
    """

    def __init__(self, cofactor: Array, offset: Array, part: Array, progress: Progress) -> None:
        count = len(part)
        self.part = np.unique(part, return_inverse=True)[1]
        self.order = np.zeros(count, int)
        self.released = np.zeros(count, bool)
        self.undecided = np.zeros(count, bool)
        self._unknowns = len(np.unique(part))
        _eliminate_shifts(cofactor, self.part, progress)
        self._weight = cofactor
        offset = self._centred(offset)
        self._pull = cofactor @ offset
        self.pvv = float(offset @ self._pull)
        # A slope that is allowed for: its value and cofactor with none released, and each benchmark's part in it.
        self._slope = 0.0, 0.0, np.zeros(count)

    def _centred(self, values: Array) -> Array:
        return np.asarray(values - (np.bincount(self.part, values) / np.bincount(self.part))[self.part])

    @property
    def _company(self) -> Array:
        """Return how many benchmarks of each one's part are not released."""
        return np.asarray(np.bincount(self.part, ~self.released)[self.part])

    @property
    def freedom(self) -> int:
        """Return the degrees of freedom of `pvv`."""
        return int((~self.released).sum()) - self._unknowns

    def without_slope(self, height: Array, progress: Progress) -> Misfits | None:
        """Return a fresh copy, with none released, in which a misfit in proportion to `height` is allowed for.

        None if the heights do not differ.
        """
        other = copy(self)
        other.order = np.zeros_like(self.order)
        other.undecided = np.zeros_like(self.undecided)
        other.released = self.released.copy()
        other._weight = self._weight.copy()
        for one in np.flatnonzero(self.released).tolist():
            other._sweep(one, stage(progress, 0.0, 0.0))
        height = self._centred(height)
        column = other._weight @ height
        weight = float(height @ column)
        if not weight > 0:
            return None
        slope = float(height @ other._pull) / weight
        before = other._weight.diagonal().copy()
        subtract_outer(other._weight, column, column / weight, progress)
        # A benchmark that alone tells the slope can no longer be tested.
        alone = np.flatnonzero(other._weight.diagonal() < 1e-9 * before)
        other._weight[alone, alone] = 0.0
        other._pull = other._pull - slope * column
        other.pvv -= slope**2 * weight
        other._unknowns += 1
        other._slope = slope, 1 / weight, column / weight
        return other

    def slope(self) -> tuple[float, float]:
        """Return the misfit for each metre of height that the sound benchmarks show, and its cofactor."""
        slope, cofactor, by_benchmark = self._slope
        released = np.flatnonzero(self.released)
        effect = by_benchmark[released]
        of_released = -effect @ self._weight[np.ix_(released, released)] @ effect
        return float(slope - effect @ self._pull[released]), float(cofactor + of_released)

    def own_scale(self) -> float:
        """Return the standard deviation of unit weight that the sound benchmarks alone imply."""
        if self.freedom < (1 if self.released.any() else 2):
            return math.nan
        return max(math.sqrt(max(self.pvv, 0.0) / self.freedom), LEAST_SCALE)

    def p_value_of_all(self, scale: float, dof: float) -> float:
        """Return the chance that sound benchmarks fit as badly as those that are not released."""
        if self.freedom < 2 or not dof:
            return 1.0
        return f_test(self.pvv / self.freedom / scale**2, dof_numerator=self.freedom, dof_denominator=dof)

    def p_value(self, fall: float, scale: float, dof: float, *, released: bool = False) -> float:
        """Find the chance that one more unknown lowers [pvv] by `fall` or more, or has done so if it is `released`."""
        p_values = [f_test(fall / scale**2, dof_numerator=1, dof_denominator=dof)] if dof else []
        # A few loops tell their precision poorly, so the other benchmarks' agreement is a second witness.
        others = self.freedom - (not released)
        if dof < LOW_REDUNDANCY and others > 0:
            rest = self.pvv - (0.0 if released else fall) + (dof * scale**2 if dof else 0.0)
            variance = max(rest / (dof + others), LEAST_SCALE**2)
            p_values.append(f_test(fall / variance, dof_numerator=1, dof_denominator=dof + others))
        return min(p_values) * len(p_values) if p_values else 1.0

    def differences(self) -> tuple[Array, Array]:
        """Compare each benchmark with the others that are not released, and give that difference's cofactor."""
        weight = self._weight.diagonal()
        variance = np.where(self.released, -weight, ratio(1.0, np.where(self._company > 1, weight, 0.0)))
        difference = np.where(self.released, self._pull, self._pull * variance)
        for one in np.flatnonzero(self.undecided & self.released):
            other = self.undecided & ~self.released & (self.part == self.part[one])
            difference[other] = -difference[one]
            variance[other] = variance[one]
        return difference, variance

    def _sweep(self, one: int, progress: Progress) -> None:
        column = self._weight[one].copy()
        pivot = column[one]
        pull = self._pull[one]
        subtract_outer(self._weight, column, column / pivot, progress)
        self._weight[one] = self._weight[:, one] = column / abs(pivot)
        self._weight[one, one] = -1 / pivot
        self._pull = self._pull - column * (pull / pivot)
        self._pull[one] = pull / abs(pivot)
        self.pvv -= pull**2 / pivot
        self.released[one] = not self.released[one]

    def release_suspects(self, scale: float, dof: float, alpha: float, progress: Progress) -> None:
        """Release the worst while it fails its test. `alpha` is the chance of accusing any of a sound network."""
        company = self._company
        level = single_alpha(alpha, int((company > 2).sum() + (company == 2).sum() // 2))
        while self.freedom > 0:
            difference, variance = self.differences()
            fall = np.where(self.released | self.undecided, 0.0, ratio(difference**2, variance, 0.0))
            if not fall.any() or self.p_value(fall.max(), scale, dof) >= level:
                break
            worst = int(np.argmax(fall))
            named = np.arange(len(fall)) == worst
            if self._company[worst] == 2:
                named = ~self.released & (self.part == self.part[worst])
                self.undecided |= named
            self.order[named] = self.order.max() + 1
            done = float(self.released.mean())
            self._sweep(worst, stage(progress, done, done))
        # A sound benchmark between two bad ones may have been named before them.
        while (cleared := np.flatnonzero(self.released & ~np.isin(self.part, self.part[self.undecided]))).size:
            difference, variance = self.differences()
            fall = difference[cleared] ** 2 / variance[cleared]
            if self.p_value(fall.min(), scale, dof, released=True) < level:
                break
            self.order[cleared[np.argmin(fall)]] = 0
            self._sweep(int(cleared[np.argmin(fall)]), stage(progress, 1.0, 1.0))
        self.order = np.unique(np.append(self.order, 0), return_inverse=True)[1][:-1]


_ROWS = 192


def panels(count: int, progress: Progress) -> Iterator[slice]:
    """Slices that cover so many rows, with a call to `progress` before each."""
    for begin in range(0, count, _ROWS):
        progress(begin / count)
        yield slice(begin, min(begin + _ROWS, count))


def invert(matrix: Array, progress: Progress) -> None:
    """Invert a positive definite matrix in place, by sweeping its lower triangle block by block (Goodnight 1979).

    Sweeping the block K turns A into A − A·ₖ Aₖₖ⁻¹ Aₖ·, with A·ₖ Aₖₖ⁻¹ in its columns and −Aₖₖ⁻¹ on the diagonal.
    When all are swept, it is −A⁻¹.
    """
    count = len(matrix)
    for block in panels(count, progress):
        columns = np.vstack([matrix[block, : block.start].T, matrix[block.start :, block]])
        factor = linalg.cho_factor(columns[block], lower=True, check_finite=False)
        inverse = linalg.cho_solve(factor, np.eye(block.stop - block.start), check_finite=False)
        scaled = columns @ inverse
        for rows in panels(count, stage(progress, block.start / count, block.stop / count)):
            matrix[rows, : rows.stop] -= scaled[rows] @ columns[: rows.stop].T
        matrix[block, : block.start] = scaled[: block.start].T
        matrix[block.start :, block] = scaled[block.start :]
        matrix[block, block] = -inverse
    for rows in panels(count, stage(progress, 1.0, 1.0)):
        matrix[rows, : rows.stop] *= -1
        matrix[: rows.start, rows] = matrix[rows, : rows.start].T


def subtract_outer(matrix: Array, left: Array, right: Array, progress: Progress) -> None:
    """matrix −= left rightᵀ, in place."""
    for rows in panels(len(matrix), progress):
        matrix[rows] -= np.outer(left[rows], right)
