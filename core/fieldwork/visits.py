"""Each time that a staff stood on a point, and how well the visits to one name agree in height."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from math import isnan

import numpy as np

from ..arrays import Array, scattered, stable_order
from .survey import Run


class Use(IntEnum):
    TURNING = 0  #: a foresight, and then a backsight
    SIDE = 1
    END = 2  #: a run, or an unbroken part of it, begins or ends there


@dataclass(frozen=True, eq=False)
class Visits:
    """Arrays by visit, in the order of leveling. A *frame* is an unbroken part of a run, with its own zero."""

    names: list[str]  #: each name once
    name: Array  #: index into `names`
    use: Array
    frame: Array
    height: Array  #: in its frame, from the first readings

    def __len__(self) -> int:
        return len(self.name)

    def count(self, chosen: Array | None = None) -> Array:
        """Count the chosen visits to each name."""
        return np.bincount(self.name if chosen is None else self.name[chosen], minlength=len(self.names))

    def distinct_steps(self) -> Array:
        """Return the rise from each point to the next, once for each pair of names."""
        later = np.flatnonzero(np.diff(self.frame) == 0) + 1
        later = later[self.name[later] != self.name[later - 1]]
        low, high = np.sort([self.name[later - 1], self.name[later]], axis=0)
        later = later[np.unique(low.astype(np.int64) * len(self.names) + high, return_index=True)[1]]
        return np.asarray(self.height[later] - self.height[later - 1])


def find_visits(runs: Sequence[Run]) -> Visits:
    points: list[str] = []
    heights: list[float] = []
    sides: list[int] = []
    starts: list[int] = []
    ends: list[int] = []
    gaps: list[int] = []  # a missing reading starts a frame, though the run goes on
    for run in runs:
        at = None
        height = 0.0
        for setup in run.setups:
            back = setup.back[0]
            if back.point != at:
                at = back.point
                height = 0.0
                starts.append(len(points))
                ends.append(len(points))
                points.append(at)
                heights.append(height)
            line_of_sight = height + back.reading
            if isnan(line_of_sight):
                gaps.append(len(points))
                line_of_sight = 0.0
            for shot in setup.sides:
                sides.append(len(points))
                points.append(shot.point)
                heights.append(line_of_sight - shot.reading)
            if setup.fore:
                fore = setup.fore[0]
                at = fore.point
                height = line_of_sight - fore.reading
                if isnan(height):
                    gaps.append(len(points))
                    height = 0.0
                ends[-1] = len(points)
                points.append(at)
                heights.append(height)
    codes: dict[str, int] = {}
    name = np.fromiter((codes.setdefault(point, len(codes)) for point in points), np.intp, len(points))
    use = np.full(len(name), Use.TURNING, np.int8)
    use[sides] = Use.SIDE
    use[starts + ends] = Use.END
    frame = np.searchsorted(sorted({*starts, *gaps}), np.arange(len(name)), side="right") - 1
    return Visits(list(codes), name, use, frame, np.array(heights))


def disagreements(visits: Visits, is_known: Array, is_nameless: Array) -> Array:
    """Return how far each visit is from the last to its name, in metres; NaN where nothing relates the two.

    Two frames are related through the known benchmarks, or through the point that they shared before this one. The
    better of the two counts, so that a blunder on the way spoils one comparison and not all that follow. The masks
    go by name. Visits that are joined in any case are not compared.
    """
    order = stable_order(visits.name, len(visits.names))
    repeats = np.flatnonzero(np.diff(visits.name[order]) == 0)
    earlier_of = np.full(len(visits), -1)
    earlier_of[order[repeats + 1]] = order[repeats]
    later = np.flatnonzero((earlier_of >= 0) & ~is_nameless[visits.name])
    earlier = earlier_of[later]
    here, there = visits.frame[later], visits.frame[earlier]
    offset = visits.height[later] - visits.height[earlier]
    joined = is_known[visits.name[later]] | ((visits.use[later] == Use.END) & (visits.use[earlier] == Use.END))

    component, zero = _tie_frames(int(visits.frame[-1]) + 1, here[joined], there[joined], offset[joined])
    by_marks = np.where(component[here] == component[there], offset + zero[here] - zero[there], np.nan)
    by_pair = np.lexsort((there, here))
    follows = (np.diff(here[by_pair]) == 0) & (np.diff(there[by_pair]) == 0)
    by_last = scattered(np.diff(offset[by_pair])[follows], by_pair[1:][follows], len(later))

    return scattered(np.fmin(np.abs(by_marks), np.abs(by_last))[~joined], later[~joined], len(visits))


def _tie_frames(count: int, here: Array, there: Array, offset: Array) -> tuple[Array, Array]:
    """Return each frame's connected component, and the height of its zero in that."""
    neighbours = defaultdict(list)
    for one, other, rise in zip(here.tolist(), there.tolist(), offset.tolist()):
        neighbours[one].append((other, rise))
        neighbours[other].append((one, -rise))
    component = [-1] * count
    zero = [0.0] * count
    for first in range(count):
        if component[first] >= 0:
            continue
        component[first] = first
        reached = [first]
        for frame in reached:
            for other, rise in neighbours[frame]:
                if component[other] < 0:
                    component[other] = first
                    zero[other] = zero[frame] + rise
                    reached.append(other)
    return np.array(component), np.array(zero)
