"""Movement that carries on from a mark to the one that replaced it.

Where both were leveled in one epoch, the new mark takes over the old one's movement of that epoch, which is exact.
Otherwise it starts from the old one's last movement, which assumes that nothing moved in the gap. Either way it gains
a constant that is a sum of heights, so its sigma follows from one product with their covariance.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, root
from ..progress import Progress, silent
from .marks import Marks
from .movements import Estimates, Movements

#: A sum of heights: the epoch, the mark and the factor of each.
Terms = list[tuple[int, int, float]]


@dataclass(frozen=True)
class Link:
    """The `new` mark in `new_epoch` has the movement that the `old` one had in `old_epoch`."""

    old: int
    new: int
    old_epoch: int
    new_epoch: int

    @property
    def is_exact(self) -> bool:
        return self.old_epoch == self.new_epoch


@dataclass(frozen=True, eq=False)
class Carried:
    """Two-dimensional arrays go by epoch and mark."""

    move: Estimates  #: since the stud's first epoch
    trend: Estimates  #: by mark; the marks of a stud share one
    base: Array  #: by mark, the stud's first epoch
    links: tuple[Link, ...]  #: in the order of succession
    unlinked: Array  #: by mark: it was leveled and continues another, but there was no movement to take over
    constants: dict[int, Terms]  #: by linked mark, what turns its height into the height of the stud's first mark


def as_load(terms: Terms, shape: tuple[int, ...]) -> Array:
    """The factors of a sum of heights, by epoch and mark."""
    load = np.zeros(shape)
    for epoch, mark, factor in terms:
        load[epoch, mark] += factor
    return load


def carry_on(marks: Marks, movements: Movements, progress: Progress = silent) -> Carried:
    """Add to each mark's movement that of the marks before it."""
    heights, own = movements.heights, movements.move
    usable = heights.usable
    value = own.value.copy()
    sigma = own.sigma.copy()
    base = movements.base.copy()
    first = np.arange(marks.count)
    unlinked = np.zeros(marks.count, bool)
    links: list[Link] = []
    constants: dict[int, Terms] = {}
    for done, new in enumerate(marks.order.tolist()):
        progress(done / len(marks.order))
        link = _link(marks, movements, new)
        if link is None:
            unlinked[new] = usable[:, new].any()
            continue
        links.append(link)
        first[new] = first[link.old]
        base[new] = base[link.old]
        constants[new] = [*constants.get(link.old, []), (link.old_epoch, link.old, 1.0), (link.new_epoch, new, -1.0)]

        # The stud's movement is the mark's own plus g, so its variance is Var(own) + 2 Cov(own, g) + Var(g).
        own_base = int(movements.base[new])
        g = as_load([*constants[new], (own_base, new, 1.0), (base[new], first[new], -1.0)], usable.shape)
        with_g = heights.covariance_times(g)
        known = usable[:, new] & (np.arange(len(usable)) > base[new])
        variance = np.nan_to_num(own.sigma[:, new]) ** 2 + 2 * (with_g[:, new] - with_g[own_base, new])
        value[known, new] = (np.nan_to_num(own.value[:, new]) + (g * heights.value).sum())[known]
        sigma[known, new] = root(variance + (g * with_g).sum())[known]
    dof = own.dof
    if np.ndim(dof) and links:
        dof = np.where(np.isnan(own.value), movements.heights.epochs.dof.min(), dof)
    trend = _common_trends(movements, first)
    return Carried(Estimates(value, sigma, dof), trend, base, tuple(links), unlinked, constants)


def _link(marks: Marks, movements: Movements, new: int) -> Link | None:
    heights = movements.heights
    old = int(marks.predecessor[new])
    while not heights.usable[:, old].any() and marks.predecessor[old] >= 0:  # one that was lost before its leveling
        old = int(marks.predecessor[old])
    begin = int(movements.base[new])
    if not heights.usable[begin, new] or heights.family[old] != heights.family[new]:
        return None
    if len(both := np.flatnonzero(heights.usable[:, old] & heights.usable[:, new])):
        return Link(old, new, int(both[0]), int(both[0]))
    if len(before := np.flatnonzero(heights.usable[:begin, old])):
        return Link(old, new, int(before[-1]), begin)
    return None


def _common_trends(movements: Movements, first: Array) -> Estimates:
    """One slope for the marks of each stud, each mark with an intercept of its own. So no gap is assumed."""
    heights, trend = movements.heights, movements.trend
    value = trend.value.copy()
    sigma = trend.sigma.copy()
    times = heights.epochs.timeline.times
    for stud in np.flatnonzero(np.bincount(first) > 1):
        members = np.flatnonzero(first == stud)
        weight = heights.weights[:, members]
        centred = times[:, None] - times @ weight / weight.sum(axis=0)
        if (heights.usable[:, members].sum(axis=0) > 1).any():
            load = np.zeros(heights.value.shape)
            load[:, members] = weight * centred / (weight * centred**2).sum()
            value[members] = (load * heights.value).sum()
            sigma[members] = root((load * heights.covariance_times(load)).sum())
    return Estimates(value, sigma, trend.dof)
