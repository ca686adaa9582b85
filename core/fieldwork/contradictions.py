"""Readings that contradict each other by more than any leveling allows, so that their mean would hide a blunder."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..messages import Message
from ..quantities import SMALL, Quantity
from ..units import MM
from .rules import SetupLimits
from .survey import Setup, Sight

#: Words for a staff that was held upside down. “Invert” and “inv.” are left out: they mean the bed of a pipe.
INVERTED = re.compile(
    r"(?<!not )\b(?:inverted|upside.down|umgekehrte?|über ?kopf|invertid[ao]|(?:in|ren)versée)\b(?! s[iy]phon)|倒尺",
    re.IGNORECASE,
)


def gross_difference(step: float) -> float:
    """Return the most that two readings of one thing can differ by, in metres. `step` is their last digit, or 0.

    >>> [round(gross_difference(step * MM) / MM) for step in (0.01, 1, 3.048)]
    [3, 8, 18]
    """
    return 3 * MM + 5 * min(step or MM, 3.1 * MM)


def contradiction(setup: Setup, step: float, limits: SetupLimits) -> Message | None:
    """Say why a set-up's repeated readings cannot all be right. A wider limit of the user's own counts instead."""
    if len(setup.back) > 1 and len(setup.fore) > 1:
        rises = [back.reading - fore.reading for back, fore in zip(setup.back, setup.fore)]
        if (spread := max(rises) - min(rises)) > max(gross_difference(step), limits.station_difference):
            return Message(
                "At line {line}, the two pairs of readings differ by {size}.",
                line=setup.line,
                size=Quantity(spread, SMALL, 1),
            )
    return wire_contradiction(setup.back + setup.fore, step, limits)


def wire_contradiction(sights: Iterable[Sight], step: float, limits: SetupLimits) -> Message | None:
    """Say why the three wires of one of these sights cannot all be right."""
    for sight in sights:
        if (size := abs(sight.wire_error)) > 0 and size > max(gross_difference(step), limits.wire_difference):
            return Message(
                "At line {line}, the middle wire is {size} off the mean of the others.",
                line=sight.line,
                size=Quantity(size, SMALL, 1),
            )
    return None
