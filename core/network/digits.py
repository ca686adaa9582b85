"""The last digit of readings and given heights, and the precision that it suggests."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..units import KM, MM, Unit
from .network import Network

#: The column of the lines that has the last digit of their readings, in mm.
DIGIT_FIELD = "digit_mm"

_FEET = [unit.metres for unit in Unit if unit is not Unit.METRE]
#: In metres, in the order in which they are tried. Rounder values than the first are taken for chance.
_DIGITS = np.array([digit / 10**place for place in range(4) for digit in (MM, *(foot / 100 for foot in _FEET))])
#: So many values are enough to tell the digit.
_SAMPLE = 200
#: In metres: readings with a finer last digit come from a digital level or a micrometer.
_FINE = 0.25 * MM
#: In metres: the length of a set-up whose sights were not measured.
_USUAL_SETUP = 60.0


def last_digit(values: Array) -> float:
    """Find the step, in metres, to which most values were read; NaN if they are not rounded.

    The mean of two or three readings has the digit of those readings.

    >>> last_digit(np.array([1.523, 0.987, 1.3105])), last_digit(np.array([1.52341, 0.98702]))
    (0.001, 1e-05)
    """
    values = values[np.isfinite(values)]
    steps = values[:: 1 + len(values) // _SAMPLE, None, None] / _DIGITS * np.array([[2], [3]])
    counts = (np.abs(steps - np.round(steps)) < 1e-4).sum(axis=0).max(axis=0)
    fitting = _DIGITS[counts > 0.75 * len(steps)]
    return float(fitting[0]) if len(fitting) else math.nan


def digit_of_lines(stated: Array, dh: Array, dh_back: Array) -> float:
    """Return the last digit of most lines. Where a line states none, the height differences show it."""
    is_blank = ~(stated > 0)
    if is_blank.all() or 2 * is_blank.sum() > len(stated):
        return last_digit(np.concatenate([dh[is_blank], dh_back[is_blank]]))
    digits = np.sort(stated[~is_blank])
    return float(digits[(len(digits) - 1) // 2])


@dataclass(frozen=True)
class Grade:
    """What a kind of level should give. The terms are in metres, and add in quadrature."""

    sigma_setup: float
    sigma_km: float
    limit_setup: float
    limit_km: float
    limit_setup_alone: float  #: for lines with no lengths


DIGITAL = Grade(0.05 * MM, 0.4 * MM, 0.4 * MM, 4 * MM, 1.2 * MM)
#: Fine height differences with no count of set-ups may be those of the best leveling.
_BEST = replace(DIGITAL, sigma_km=0.15 * MM)
#: Readings to 0.1 mm may come from the finest level, or from a builder's digital one.
_TENTHS = replace(DIGITAL, limit_setup=1.2 * MM, limit_km=6 * MM, limit_setup_alone=2 * MM)


def site_grade(digit: float) -> Grade:
    """Return the grade of ordinary leveling. A staff that is read to 0.01 ft makes each set-up rougher."""
    step = round(digit, 6) if digit > MM else MM
    return Grade(0.6 * step, 2 * MM, 2.5 * step, 12 * MM, max(5 * MM, 2.5 * step))


def fine_grade(digit: float) -> Grade | None:
    """Return the grade of readings that are finer than those of ordinary leveling, or else None."""
    if not digit < _FINE:
        return None
    return _TENTHS if digit > _FINE / 5 else DIGITAL


def expected_variances(network: Network, lines: Array, sigma_km: float | None = None) -> Array:
    """Return the variances, in m², that the last digit suggests. Values that are not rounded count as digital.

    A specification's `sigma_km` takes the place of the term in the length.
    """
    grade = site_grade(network.digit) if network.digit >= _FINE else DIGITAL
    is_counted = network.setups[lines] > 0
    if grade is DIGITAL and not is_counted.any():
        grade = _BEST
    grade = replace(grade, sigma_km=sigma_km or grade.sigma_km)
    setups = np.where(is_counted, network.setups[lines], 1.0)
    length = np.where(network.length[lines] > 0, network.length[lines], setups * _USUAL_SETUP)
    return np.asarray((grade.sigma_setup**2 * setups + grade.sigma_km**2 * length / KM) / network.runs[lines])


def rounding_sigma(heights: Array) -> float:
    """Return the standard deviation, in metres, that rounding adds to each of these given heights."""
    return float(np.nan_to_num(last_digit(heights))) / math.sqrt(12)


def control_allowance(network: Network, start: Array, end: Array) -> Array:
    """Return three sigmas of the given rises between benchmarks, from their own sigmas and their rounding."""
    own = np.nan_to_num(network.height_sigma[start]) ** 2 + np.nan_to_num(network.height_sigma[end]) ** 2
    return np.asarray(3 * np.sqrt(own + 2 * rounding_sigma(network.height[network.is_control]) ** 2))
