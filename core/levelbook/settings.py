"""Weights and limits for a book that has no distances."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..fieldwork.survey import Section
from ..loops.tolerances import DEFAULT_TOLERANCE, SETUP_TOLERANCE, Tolerance
from ..messages import InputError, Message, Setting, listing
from ..options import Options, Weighting

_BY_LENGTH = (Weighting.LENGTH, Weighting.NORMALIZED_LENGTH, Weighting.LENGTH_POWER)


def fit_to_distances(
    sections: Sequence[Section], options: Options, tolerance: Tolerance | None
) -> tuple[Options, Tolerance, list[Message]]:
    """Where a distance is missing, set-ups count instead. A limit that the user chose is never replaced."""
    unmeasured = [section for section in sections if section.enabled and not section.length > 0]
    if not unmeasured:
        return options, tolerance or DEFAULT_TOLERANCE, []
    cause = Message("The book has no distances.")
    if any(section.length > 0 for section in sections):
        places = listing((Message("{file}, line {line}", file=s.file, line=s.line) for s in unmeasured), most=10)
        cause = Message("Some distances are missing: {places}.", places=places)
    if tolerance and any(limit.needs_length for limit in tolerance.limits):
        raise InputError(
            Message(
                "{cause} So no limit for each √km can be used. Enter {by_setups} alone, or add the distances.",
                cause=cause,
                by_setups=Setting("TOLERANCE_SETUPS"),
            )
        )
    if options.weighting in _BY_LENGTH:
        options = replace(options, weighting=Weighting.SETUPS)
    if options.weighting is Weighting.SETUPS:
        cause = Message("{cause} So each set-up has the same weight.", cause=cause)
    return options, tolerance or SETUP_TOLERANCE, [cause]
