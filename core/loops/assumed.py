"""The limits that hold when no specification is chosen. They follow from the last digit of the readings."""

from __future__ import annotations

import math
from dataclasses import replace

from ..network.digits import Grade, fine_grade, site_grade
from ..network.network import Network
from ..network.validation import SETUPS_RANGE, length_problems, outside
from ..units import KM
from .tolerances import Limit, Tolerance

#: A loop whose set-ups are not counted gets at least the limit of so many.
_LEAST_SETUPS = 4


def assumed_tolerance(network: Network) -> Tolerance | None:
    """Return the limits that the readings suggest. None if the lines have neither lengths nor set-ups."""
    ordinary = tolerance_of(site_grade(network.digit), network)
    grade = fine_grade(network.digit)
    tighter = tolerance_of(grade, network) if grade else None
    return replace(tighter, ordinary=ordinary) if tighter else ordinary


def tolerance_of(grade: Grade, network: Network) -> Tolerance | None:
    """Give a grade's limits in the terms that all lines have. Two runs are judged as a loop of both."""
    has_setups = not (network.enabled & outside(network.setups, SETUPS_RANGE)).any()
    if length_problems(network):
        if not has_setups:
            return None
        loop = Limit(root_setup=grade.limit_setup_alone)
    elif has_setups:
        loop = Limit(grade.limit_km, root_setup=grade.limit_setup, in_quadrature=True)
    else:
        least = _LEAST_SETUPS * (grade.limit_setup / grade.limit_km) ** 2 * KM
        loop = Limit(grade.limit_km, least_length=round(least, -1))
    section = replace(
        loop,
        root_km=math.sqrt(2) * loop.root_km,
        root_setup=math.sqrt(2) * loop.root_setup,
        least_length=loop.least_length / 2,
    )
    return Tolerance(section, loop, loop, digit=network.digit)
