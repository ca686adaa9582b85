"""One entry for each benchmark, where several files or layers speak of it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from math import isclose, isnan

from ..messages import InputError, Message, listing
from .survey import Mark, at_line

#: Heights that differ by less, in metres, are the same height written with other digits.
_SAME_HEIGHT = 1e-6


def merge_marks(marks: Iterable[Mark]) -> dict[str, Mark]:
    """By name, in order of first mention. A missing or provisional height gives way; others must agree."""
    merged: dict[str, Mark] = {}
    problems = []
    for mark in marks:
        other = merged.setdefault(mark.name, mark)
        if other is mark:
            continue
        weaker, stronger = sorted((mark, other), key=_standing)
        if _contradicts(weaker, stronger):
            text = Message("{name} has two different entries. Keep one, or rename the other.", name=mark.name)
            problems.append(at_line(mark.file, mark.line, text))
        passes_role = not weaker.carried and (weaker.role != "new" or isnan(stronger.height))
        role = stronger.role or (weaker.role if passes_role else None)
        extra = {**(weaker.extra or {}), **(stronger.extra or {})}
        merged[mark.name] = replace(
            stronger, position=stronger.position or weaker.position, role=role, extra=extra or None
        )
    if problems:
        raise InputError(listing(problems))
    return merged


def _standing(mark: Mark) -> tuple[bool, ...]:
    return not isnan(mark.height), not mark.carried, mark.role != "new", mark.role is not None


def _contradicts(weaker: Mark, stronger: Mark) -> bool:
    if isnan(weaker.height) or weaker.role == "new" or weaker.carried:
        return False
    if abs(weaker.height - stronger.height) > _SAME_HEIGHT:
        return True
    return weaker.role is not None and (
        weaker.role != stronger.role or (weaker.role == "weighted" and not isclose(weaker.sigma, stronger.sigma))
    )
