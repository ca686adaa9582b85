"""The rows of a level book, and their arithmetic. All values are in metres, and NaN is a blank.

A row is a point. It holds the foresight or intermediate sight that reached it, and the backsight that left it:

    rise = the reading before − this reading        level = the level before + rise
    line of sight = level + backsight               level = line of sight − reading
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, groupby
from math import isnan, nan

from ..fieldwork.stretches import ReducedSetup
from ..fieldwork.survey import Run, Sight, mean_distance, mean_reading
from ..messages import Text


@dataclass
class Row:
    point: str
    #: Its level above the first point of the page, from the readings alone.
    level: float
    #: The readings that reached it: an intermediate sight, or the foresights. The first row has none.
    sighted: Sequence[Sight] = ()
    is_side: bool = False
    rise: float = nan
    back: Sequence[Sight] = ()
    adjusted: float = nan
    #: Why its readings are doubtful.
    notes: list[Text] = field(default_factory=list)
    #: The reading that reached it failed a check, and was not used.
    is_faulty: bool = False

    @property
    def line_of_sight(self) -> float:
        """Return the height of collimation of the set-up that leaves it, above the first point of the page."""
        return self.level + mean_reading(self.back) if self.back else nan


@dataclass
class Page:
    """An unbroken part of a run: each set-up starts on the point that the one before it reached."""

    number: int  #: of the run, from 1
    run: Run
    rows: list[Row]
    #: A missing reading parts it from the page before.
    follows_gap: bool = False

    @property
    def start_level(self) -> float:
        """Return the first point's adjusted height; without one, the height in the file, unless a gap hides that."""
        if self.follows_gap:
            return self.rows[0].adjusted
        known = (self.rows[0].adjusted, self.run.start_height, 0.0)
        return next(height for height in known if not isnan(height))


def make_pages(runs: Sequence[Run], setups: Sequence[ReducedSetup], heights: Mapping[str, float]) -> list[Page]:
    """Return the pages of a reduction's runs. Turning points that `heights` lacks share their section's correction."""
    pages = []
    for part in unbroken_parts(setups):
        cuts = [at for at in range(1, len(part)) if part[at - 1].setup.has_gap or part[at].setup.is_cut_off]
        for first, last in zip([0, *cuts], [*cuts, len(part)]):
            pages.append(Page(part[0].run, runs[part[0].run - 1], _rows(part[first:last], heights), first > 0))
    return pages


def unbroken_parts(setups: Sequence[ReducedSetup]) -> Iterator[Sequence[ReducedSetup]]:
    first = 0
    for place, (setup, following) in enumerate(zip(setups, setups[1:]), 1):
        if following.run != setup.run or following.back != setup.fore:
            yield setups[first:place]
            first = place
    if setups:
        yield setups[first:]


def _rows(part: Sequence[ReducedSetup], heights: Mapping[str, float]) -> list[Row]:
    rows = [Row(part[0].back, 0.0, adjusted=heights.get(part[0].back, nan))]
    ends = [rows[0]]  # the points on which the set-ups stand, and the last foresight's

    def add(point: str, sights: Sequence[Sight], line_of_sight: float, is_side: bool) -> Row:
        level = line_of_sight - mean_reading(sights)
        rows.append(Row(point, level, sights, is_side, level - rows[-1].level, adjusted=heights.get(point, nan)))
        return rows[-1]

    for entry in part:
        ends[-1].back = entry.setup.back
        line_of_sight = ends[-1].line_of_sight
        for sight, shot in zip(entry.setup.sides, entry.shots):
            row = add(shot.end, [sight], line_of_sight, is_side=True)
            row.notes += shot.notes
            row.is_faulty = shot.fault
        if entry.fore is not None:
            ends.append(add(entry.fore, entry.setup.fore, line_of_sight, is_side=False))
            ends[-1].notes += entry.notes
            ends[-1].is_faulty = bool(entry.section and entry.section.fault)
        elif entry.setup.is_cut_off:
            row = add("?", [Sight(0, "", nan)], line_of_sight, is_side=False)
            row.notes += entry.notes
            row.is_faulty = True
    _share_corrections(part, ends)
    return rows


def _share_corrections(part: Sequence[ReducedSetup], ends: list[Row]) -> None:
    """Within a section, the correction grows with the distance leveled, or without distances with the set-ups."""
    first = 0
    for _, group in groupby(part, lambda entry: id(entry.section)):
        entries = list(group)
        section, points = entries[0].section, ends[first : first + len(entries) + 1]
        first += len(entries)
        if len(entries) < 2 or section is None or not section.enabled:
            continue
        way = list(accumulate(entry.setup.length if section.length > 0 else 1.0 for entry in entries))
        opening, closing = (row.adjusted - row.level for row in (points[0], points[-1]))
        for row, so_far in zip(points[1:-1], way):
            row.adjusted = row.level + opening + (closing - opening) * so_far / way[-1]


def distance_of(sights: Sequence[Sight]) -> float:
    """Return the sights' distance; NaN if there are none, or if the level stored 0 for one that it did not measure."""
    distance = mean_distance(sights) if sights else nan
    return distance if distance > 0 else nan
