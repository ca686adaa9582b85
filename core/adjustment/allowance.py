"""The tests when errors in some hypotheses are allowed for.

A hypothesis's estimated error is −g / h, and allowing for it lowers [pvv] by g² / h, which is σ₀² w². It changes the
others by a step of Gaussian elimination with its column m of M: g′ = g − m g(j) / h(j) and h′ = h − m² / h(j).
So nothing is factored again.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array, ratio
from ..lazy import linalg
from .hypotheses import Hypotheses

#: A hypothesis that keeps less than this share of its h can no longer be tested.
LOST = 1e-7


class Allowance:
    """`g` and `h` are those of all hypotheses, with errors in `members` allowed for. There is room for `most`."""

    def __init__(self, hypotheses: Hypotheses, most: int) -> None:
        self.hypotheses = hypotheses
        self.members: list[int] = []
        self.g = hypotheses.g
        self.h = hypotheses.h
        self.fall = 0.0  #: of [pvv]
        self._most = most
        self._cholesky = np.zeros((0, 0))

    @property
    def influence(self) -> Array:
        """M among the members."""
        factor = self._cholesky[: len(self.members), : len(self.members)]
        return np.asarray(factor @ factor.T)

    def falls(self) -> Array:
        """By hypothesis, how much further it would lower [pvv]."""
        falls = ratio(self.g**2, self.h, 0.0)
        falls[self.hypotheses.last_runs(self.members)] = 0.0
        return falls

    def add(self, member: int) -> bool:
        """Allow for one more error, at the cost of two solves. False if its h proves to be rounding error."""
        count = len(self.members)
        if len(self._cholesky) < self._most:
            self._cholesky = np.zeros((self._most, self._most))
        column = self.hypotheses.times(np.array([member]), np.ones(1))
        if count:
            known = self._cholesky[:count, :count]
            row = linalg.solve_triangular(known, column[self.members], lower=True, check_finite=False)
            absorbed = linalg.solve_triangular(known, row, lower=True, trans=1, check_finite=False)
            column = self.hypotheses.times(np.array([*self.members, member]), np.append(-absorbed, 1.0))
            self._cholesky[count, :count] = row
        pivot = column[member]
        if not pivot > max(self.h[member] / 2, LOST * self.hypotheses.h[member]):
            self.h = np.where(np.arange(len(self.h)) == member, 0.0, self.h)
            return False
        self._cholesky[count, count] = math.sqrt(pivot)
        self.fall += self.g[member] ** 2 / pivot
        self.g = self.g - column * (self.g[member] / pivot)
        self.h = self._cleaned(self.h - column**2 / pivot)
        self.h[member] = 0.0
        self.members.append(member)
        return True

    def without(self, place: int, cofactor: Array) -> tuple[Array, Array]:
        """g and h if the member at `place` were not allowed for. `cofactor` is the inverse of `influence`."""
        members = np.array(self.members)
        column = self.hypotheses.times(members, cofactor[place])
        own = cofactor[place, place]
        error = -cofactor[place] @ self.hypotheses.g[members]
        h = self._cleaned(self.h + column**2 / own)
        h[members[place]] = 1 / own
        return self.g - column * (error / own), h

    def become(self, members: list[int]) -> None:
        """Allow for these instead."""
        for member in [member for member in self.members if member not in members]:
            place = self.members.index(member)
            influence = self.influence
            self.g, self.h = self.without(place, np.linalg.inv(influence))
            self.fall -= self.g[member] ** 2 / self.h[member]
            del self.members[place]
            kept = np.delete(np.delete(influence, place, axis=0), place, axis=1)
            self._cholesky[: len(kept), : len(kept)] = np.linalg.cholesky(kept)
        for member in members:
            if member not in self.members:
                self.add(member)

    def _cleaned(self, h: Array) -> Array:
        return np.where((h < LOST * self.hypotheses.h) | (self.hypotheses.h == 0), 0.0, h)
