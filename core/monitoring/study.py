"""All that a delivery says about a site: its movements, its tilts, its walls and what was revised."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..progress import Progress, silent
from .comparison import Comparison
from .issued import Issued, Revisions, epochs_of, hold_issued
from .limits import Status, standing
from .pairs import Differentials, Pairs, find_differentials
from .walls import Profile, Wall, find_profile


@dataclass(frozen=True, eq=False)
class Study:
    """An *item* is a stud, a pair or a wall."""

    result: Comparison  #: with the issued values in place
    pairs: Differentials | None
    profiles: tuple[Profile, ...]
    held: Issued | None  #: the issued values that stay
    revisions: Revisions | None  #: those of them that would now differ
    adopted: Revisions | None  #: the issued values that are revised this time
    previous: int  #: the epoch that the client saw last

    @cached_property
    def item_names(self) -> list[str]:
        """The studs, the pairs and the walls, in this order."""
        result = self.result
        names = result.network.names
        items = [names[stud] for stud in np.flatnonzero(result.studs)]
        if self.pairs:
            ends = zip(self.pairs.pairs.start.tolist(), self.pairs.pairs.end.tolist())
            items += [f"{names[result.stud_of(a)]} → {names[result.stud_of(b)]}" for a, b in ends]
        return items + [profile.wall.name for profile in self.profiles]

    @cached_property
    def standing(self) -> Array:
        """By epoch and item, the status that stood."""
        others = [profile.status[:, None] for profile in self.profiles]
        if self.pairs:
            others.insert(0, self.pairs.status)
        return np.hstack([self.result.standing[:, self.result.studs], *map(standing, others)])

    @cached_property
    def worst(self) -> Array:
        """By item, the worst status that it ever had."""
        worst = self.standing.max(axis=0)
        studs = self.result.worst[-1, self.result.studs]
        return np.concatenate([studs, worst[len(studs) :]])

    def risen_to(self, status: Status) -> Array:
        """By item: it has reached this status since the previous epoch."""
        return np.asarray((self.standing[-1] == status) & (self.standing[self.previous] < status))


def make_study(
    result: Comparison,
    pairs: Pairs | None = None,
    walls: Sequence[Wall] = (),
    issued: Issued | None = None,
    progress: Progress = silent,
    released: Issued | None = None,
    adopt: bool = False,
) -> Study:
    """Hold what was issued, and add the pairs and the walls.

    `released` values were issued too, but are free to change. With `adopt`, so are all that would now differ.
    """
    seen = {label for rows in (issued, released) if rows is not None for label in rows.epochs}
    last_issued = int(epochs_of(result.timeline, list(seen)).max(initial=-1))
    previous = len(result.epochs) - 2
    previous = min(previous, last_issued) if last_issued > 0 else previous
    if adopt and issued is not None:
        differs = issued.among(hold_issued(result, issued)[1])
        released = issued.taken(differs) + released if released else issued.taken(differs)
        issued = issued.taken(~differs)
    adopted = hold_issued(result, released)[1] if released else None
    revisions = None
    if issued is not None:
        result, revisions = hold_issued(result, issued)
    differentials = find_differentials(result, pairs, progress) if pairs else None
    profiles = tuple(find_profile(result, wall) for wall in walls)
    return Study(result, differentials, profiles, issued, revisions, adopted, previous)
