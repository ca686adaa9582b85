"""Classes of standard deviations, by which maps and reports colour their lines."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array

#: From small to large.
RAMP = ("#8fcbe8", "#3f93c9", "#1a5fa8", "#12275e")


@dataclass(frozen=True)
class SizeClass:
    """From `low` up to, but without, `high`."""

    low: float
    high: float
    colour: str
    label: str

    def holds(self, values: Array) -> Array:
        return np.asarray((values >= self.low) & (values < self.high))


def size_classes(millimetres: Array) -> list[SizeClass]:
    """Up to four classes of about equal counts, with limits of two digits.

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
    labels = [f"< {limits[0]:g}", *(f"{a:g} … {b:g}" for a, b in zip(limits, limits[1:])), f"≥ {limits[-1]:g}"]
    spans = zip([0.0, *limits], [*limits, 1e300], RAMP, labels)
    return [SizeClass(low, high, colour, f"{text} mm") for low, high, colour, text in spans]
