"""Forward and backward runs of one section."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from math import hypot, isnan, sqrt

from ..messages import Message
from ..network.runs import find_pairs
from ..quantities import SMALL, Quantity
from ..units import KM
from .survey import Note, Section, Severity

#: Shorter sections get the limit of this length, in metres.
SHORTEST = 100.0


def compare_runs(sections: list[Section], limit: float, notes: list[Note]) -> None:
    """Marks each run that differs from the one before it by more than `limit` × √km. Neither is disabled."""
    last: dict[tuple[object, ...], Section] = {}
    for section in sections:
        ends = frozenset((section.start, section.end))
        if not section.enabled or len(ends) < 2:
            continue
        key = (ends, section.epoch)
        other, last[key] = last.get(key), section
        if other is None or isnan(section.length + other.length):
            continue
        difference = section.dh - (other.dh if other.start == section.start else -other.dh)
        allowed = limit * sqrt(max(min(section.length, other.length), SHORTEST) / KM)
        if 0 < allowed < abs(difference):
            text = Message(
                "Two runs between {start} and {end} differ by {size}; the limit is {limit}.",
                start=other.start,
                end=other.end,
                size=Quantity(abs(difference), SMALL, 1),
                limit=Quantity(allowed, SMALL, 1),
            )
            notes.append(Note(Severity.WARNING, section.file, section.line, text))
            section.notes += (text,)
            other.notes += (text,)


def pair_runs(sections: list[Section], apart: Collection[str] = ()) -> list[Section]:
    """Joins each enabled section with the next one that runs the other way by the same route, as its `dh_back`.

    The sections whose keys are in `apart` keep their own rows, for their side shots to hang on.
    """
    singles = [
        place
        for place, section in enumerate(sections)
        if section.enabled and isnan(section.dh_back) and not (apart and section.key in apart)
    ]
    runs = [sections[place] for place in singles]
    ends = [((run.start, run.epoch, run.group), (run.end, run.epoch, run.group)) for run in runs]
    paired = dict(enumerate(sections))
    for first, second in find_pairs(ends, [run.length for run in runs]):
        paired[singles[first]] = _with_return(runs[first], paired.pop(singles[second]))
    return list(paired.values())


def _with_return(first: Section, second: Section) -> Section:
    return replace(
        first,
        dh_back=second.dh,
        length=(first.length + second.length) / 2,
        setups=(first.setups + second.setups) / 2,
        sigma=hypot(first.sigma, second.sigma) / 2,  # that of the mean, as it is never rescaled
        imbalance=(first.imbalance - second.imbalance) / 2,
        collimation_applied=first.collimation_applied or second.collimation_applied,
        notes=tuple(dict.fromkeys(first.notes + second.notes)),
    )
