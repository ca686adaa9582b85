"""Statistical tests: the global test, Baarda's w and Pope's tau. All are two-sided."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from .lazy import special

#: With fewer degrees of freedom than this, s0 is uncertain by more than about a quarter.
LOW_REDUNDANCY = 8

#: The chance of a false alarm in the tests that stand beside the search for blunders, such as that of the control.
STRAIN_ALPHA = 0.01

#: Two explanations whose χ² differ by less than this fit about as well: their likelihoods are within a factor of 10.
AS_LIKELY = 4.6


@dataclass(frozen=True)
class GlobalTest:
    """The test of s0 against the expected sigma0 passes if s0 / sigma0 lies from `lower` to `upper`."""

    ratio: float
    lower: float
    upper: float

    @property
    def passed(self) -> bool:
        return self.lower <= self.ratio <= self.upper


def global_test(s0: float, sigma0: float, dof: int, alpha: float) -> GlobalTest:
    lower, upper = (math.sqrt(special.chdtri(dof, tail) / dof) for tail in (1 - alpha / 2, alpha / 2))
    return GlobalTest(s0 / sigma0, lower, upper)


def chi_square_test(squares: float, dof: float) -> float:
    """Return the p-value of a sum of squares of standard normal variables: the chance of one at least as large.

    >>> round(chi_square_test(9.348, dof=3), 3)
    0.025
    """
    return float(special.chdtrc(dof, max(squares, 0.0)))


def f_test(variance_ratio: float, dof_numerator: float, dof_denominator: float) -> float:
    """Return the p-value of the ratio of two independent estimates of one variance: the chance of one as large.

    A variance that is known has infinite degrees of freedom.

    >>> round(f_test(3.708, dof_numerator=3, dof_denominator=10), 3)
    0.05
    """
    if dof_denominator == math.inf:
        return chi_square_test(variance_ratio * dof_numerator, dof_numerator)
    return float(special.fdtrc(dof_numerator, dof_denominator, max(variance_ratio, 0.0)))


def single_alpha(alpha: float, tests: int) -> float:
    """Return the significance level of each of many tests, so that any false alarm has the chance `alpha` (Šidák)."""
    return -math.expm1(math.log1p(-alpha) / max(tests, 1))


def critical_value(alpha: float, dof: int | None = None) -> float:
    """Return the size that a normal variable, or with `dof` Student's t, exceeds with the chance `alpha`.

    >>> round(critical_value(0.05), 3), round(critical_value(0.05, 4), 3)
    (1.96, 2.776)
    """
    if dof is None:
        return float(-special.ndtri(alpha / 2))
    return float(-special.stdtrit(dof, alpha / 2)) if dof > 0 else math.inf


def tau_critical(alpha: float, dof: int) -> float:
    """Return Pope's critical tau. With one degree of freedom every tau is ±1, and nothing can be tested."""
    if dof < 2:
        return math.inf
    t = critical_value(alpha, dof - 1)
    return t * math.sqrt(dof / (dof - 1 + t * t))


@lru_cache(maxsize=256)
def detectable_shift(alpha: float, power: float, dof: int | None = None) -> float:
    """Baarda's δ₀: the shift of w that a test at the level `alpha` finds with the chance `power`.

    With `dof`, the test is Student's, and δ₀ multiplies an estimate s′ of σ that has one more degree of freedom. The
    power is then that of the noncentral t, averaged over s′: the chance that |z + δ₀ s′ / σ| exceeds t s / σ.

    >>> round(detectable_shift(0.001, 0.8), 2), round(detectable_shift(0.001, 0.8, dof=8), 1)
    (4.13, 7.0)
    """
    if dof is None:
        return critical_value(alpha) + float(special.ndtri(power))
    quantiles = (np.arange(32) + 0.5) / 32
    limit = critical_value(alpha, dof) * np.sqrt(special.chdtri(dof, quantiles) / dof)
    estimate = np.sqrt(special.chdtri(dof + 1, quantiles) / (dof + 1))[:, None]
    low = 0.0
    high = float((limit.max() + 9) / estimate.min())
    while high - low > 1e-4 * high + 1e-9:
        middle = (low + high) / 2
        if special.ndtr(middle * estimate - limit).mean() < power:
            low = middle
        else:
            high = middle
    return high
