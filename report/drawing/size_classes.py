"""Classes of sizes and of signed values, by which layers and reports colour their lines and benchmarks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array
from .palette import round_number, typical_large

#: From small to large.
RAMP = ("#8fcbe8", "#3f93c9", "#1a5fa8", "#12275e")
#: From far below zero to far above.
_SIGNED_RAMP = ("#12275e", "#2f7fbf", "#9fd0ea", "#f2f2f2", "#f6cf8e", "#d9862a", "#7f3b08")


@dataclass(frozen=True)
class SizeClass:
    """The values from `low` up to, but without, `high`."""

    low: float
    high: float
    colour: str
    label: str

    def holds(self, values: Array) -> Array:
        return np.asarray((values >= self.low) & (values < self.high))


def size_classes(millimetres: Array) -> list[SizeClass]:
    """Make up to four classes of about equal counts, with limits of two digits.

    >>> [size.label for size in size_classes(np.array([1.0, 1.0, 1.0, 2.0, 4.26, 9.0]))]
    ['< 1.5 mm', '1.5 … 3.7 mm', '≥ 3.7 mm']
    """
    values = millimetres[np.isfinite(millimetres)]
    if not len(values):
        return []
    rounded = {float(f"{limit:.2g}") for limit in np.percentile(values, [25, 50, 75])}
    limits = sorted(limit for limit in rounded if values.min() * (1 + 1e-9) < limit <= values.max())
    if not limits:
        return [SizeClass(0.0, 1e300, RAMP[1], f"≈ {float(f'{np.median(values):.2g}'):g} mm")]
    return _between(0.0, limits, RAMP, "mm")


def signed_classes(values: Array, unit: str) -> list[SizeClass]:
    """Make up to seven classes of equal width about zero, as far as they have values.

    >>> [one.label for one in signed_classes(np.array([-0.2, 1.4, 2.9, 3.1]), "mm")]
    ['-0.5 … 0.5 mm', '0.5 … 1.5 mm', '≥ 2.5 mm']
    """
    step = round_number(typical_large(values) / 3)
    limits = [float(f"{step * place:.3g}") for place in (-2.5, -1.5, -0.5, 0.5, 1.5, 2.5)]
    return [one for one in _between(-1e300, limits, _SIGNED_RAMP, unit) if one.holds(values).any()]


def _between(lowest: float, limits: list[float], ramp: tuple[str, ...], unit: str) -> list[SizeClass]:
    labels = [f"< {limits[0]:g}", *(f"{a:g} … {b:g}" for a, b in zip(limits, limits[1:])), f"≥ {limits[-1]:g}"]
    spans = zip([lowest, *limits], [*limits, 1e300], ramp, labels)
    return [SizeClass(low, high, colour, f"{text} {unit}") for low, high, colour, text in spans]
