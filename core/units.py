"""Units. The core works in metres; these factors convert at the edges."""

from __future__ import annotations

import math
from enum import IntEnum

MM = 1e-3
KM = 1e3
ARC_SECOND = math.radians(1 / 3600)
FEET_IN_A_MILE = 5280


class Unit(IntEnum):
    """The unit of heights and height differences."""

    METRE = 0
    INTERNATIONAL_FOOT = 1
    US_SURVEY_FOOT = 2

    @property
    def metres(self) -> float:
        return (1.0, 0.3048, 1200 / 3937)[self]

    @property
    def symbol(self) -> str:
        return ("m", "ft", "ftUS")[self]
