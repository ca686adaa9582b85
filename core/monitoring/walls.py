"""Settlement along a wall: its tilt, its angular distortion and its deflection, as in EN 1997-1, annex H."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from .comparison import Comparison
from .limits import NO_THRESHOLDS, Thresholds, statuses


@dataclass(frozen=True, eq=False)
class Wall:
    """Any line of studs. Limits are in metres a metre."""

    name: str
    points: Array  #: benchmarks, in their order along it
    chainage: Array  #: of each, in metres; it rises
    tilt: Thresholds = NO_THRESHOLDS
    distortion: Thresholds = NO_THRESHOLDS


class Shape(NamedTuple):
    """How a wall has deformed. All are ratios, and NaN where it has too few studs."""

    tilt: float = np.nan  #: ω, the slope of the chord between the ends; positive if the far end rose
    distortion: float = np.nan  #: β, the largest slope between neighbours less ω, as a size
    sagging: float = np.nan  #: Δ/L, the largest offset below the chord over the length of the part that sags
    hogging: float = np.nan
    start: int = -1  #: the two studs of `distortion`
    end: int = -1


@dataclass(frozen=True, eq=False)
class Profile:
    """A wall's results. Arrays go by epoch, and then by the wall's points."""

    wall: Wall
    move: Array
    late: Array  #: by point: it joined after the others, so it is left out
    shapes: tuple[Shape, ...]
    status: Array


def find_shape(chainage: Array, move: Array) -> Shape:
    """The shape of those points whose movement is known.

    >>> shape = find_shape(np.array([0.0, 10, 20]), np.array([0, -0.012, -0.010]))
    >>> round(1 / shape.tilt), round(1 / shape.distortion), round(100 * shape.sagging, 3), shape.hogging
    (-2000, 1429, 0.035, 0.0)
    """
    known = np.flatnonzero(~np.isnan(move))
    if len(known) < 2:
        return Shape()
    x = chainage[known] - chainage[known[0]]
    y = move[known] - move[known[0]]
    omega = y[-1] / x[-1]
    if len(known) < 3:
        return Shape(float(omega))
    beta = np.abs(np.diff(y) / np.diff(x) - omega)
    worst = int(beta.argmax())
    offset = np.round(y - omega * x, 9)  # so that a stud on the chord lies exactly on it
    ends = int(known[worst]), int(known[worst + 1])
    return Shape(float(omega), float(beta[worst]), _deflection(x, -offset), _deflection(x, offset), *ends)


def _deflection(x: Array, offset: Array) -> float:
    """The largest offset / length of the parts in which `offset` is positive. A part ends where it meets the chord."""
    bounds = np.diff((offset > 0).astype(int))
    largest = 0.0
    for before, last in zip(np.flatnonzero(bounds > 0), np.flatnonzero(bounds < 0)):
        begin = np.interp(0.0, offset[[before, before + 1]], x[[before, before + 1]])
        end = np.interp(0.0, offset[[last + 1, last]], x[[last + 1, last]])
        largest = max(largest, float(offset[before + 1 : last + 1].max() / (end - begin)))
    return largest


def find_profile(result: Comparison, wall: Wall) -> Profile:
    """From the movements as they are issued. Only studs that count from the same epoch can be compared."""
    move = result.shown.move[:, wall.points]
    since = result.since[result.latest[wall.points], wall.points]
    usual = np.bincount(since[~np.isnan(move).all(axis=0)], minlength=1).argmax()
    late = since != usual
    move[:, late] = np.nan
    shapes = tuple(find_shape(wall.chainage, row) for row in move)
    tilt = np.array([shape.tilt for shape in shapes])
    distortion = np.array([shape.distortion for shape in shapes])
    grade = np.maximum(wall.tilt.grade(np.abs(tilt)), wall.distortion.grade(distortion))
    moved = result.shown.moved[:, wall.points[~late]].any(axis=1) & ~np.isnan(tilt)
    return Profile(wall, move, late, shapes, statuses(tilt, moved, grade))
