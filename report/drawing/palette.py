"""The colours and scales that maps and reports share. The colours stay apart for colour-blind readers."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array

INK, MUTED, FAINT = "#1f2933", "#66727f", "#d5dbe1"

#: Okabe and Ito's colours, for series in a chart.
SERIES = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#000000")
GOOD, WARNING, BAD = "#009e73", "#e69f00", "#c51b7d"
#: Behind a verdict of each kind.
GOOD_TINT, WARNING_TINT, BAD_TINT = "#e0f4ec", "#fdf1d6", "#fbe3ee"
#: Behind a single cell, which needs more colour than that to stand out.
WARNING_CELL = "#fbdf9d"
#: Headings; and what lies behind key figures, a table's titles and every other row.
ACCENT, PANEL, TITLE_ROW, STRIPE = "#0b4f7c", "#f1f4f7", "#e6ecf1", "#f6f8fa"

#: On a map, grey needs no look, amber is near a limit, magenta is wrong, and blue is precision.
FITTING = "#7d8791"
UNUSED = "#b9c0c7"
DOUBTED = "#e79ac6"
ELLIPSE = "#0072b2"

#: A map of a whole crowded network shows about so many ellipses at most.
_MOST_ELLIPSES = 700


def round_number(value: float) -> float:
    """Round to the nearest of 1, 2 and 5 times a power of ten. A value that is not positive gives 1.

    >>> round_number(0.43), round_number(160)
    (0.5, 200.0)
    """
    if not 0 < value < math.inf:
        return 1.0
    power = math.floor(math.log10(value))
    steps = (float(f"{digit}e{power}") for digit in (1, 2, 5, 10))
    return min(steps, key=lambda step: abs(math.log(step / value)))


def typical_large(values: Array) -> float:
    """Find a size that few values exceed, and none by far. Without values it is 0."""
    values = np.abs(values[np.isfinite(values)])
    return float(max(np.percentile(values, 90), values.max() / 2.5)) if len(values) else 0.0


@dataclass(frozen=True)
class MapScale:
    """How to draw one network's results."""

    spacing: float  #: the usual distance between neighbouring benchmarks, in metres
    extent: float  #: the longer side of the network, in metres
    ellipse_mm: float  #: the confidence interval that the legend shows; 0 if there are no ellipses
    node_step: int = 1  #: in a view of the whole network, one in so many nodal points shows its ellipse

    @property
    def crowded(self) -> bool:
        """Whether symbols would overlap when the whole network is in view."""
        return self.extent > 60 * self.spacing


def map_scale(xy: Array, start: Array, end: Array, interval_mm: Array, nodes: int = 0) -> MapScale:
    """Choose how to draw a network. `xy` is in metres on a plane. `nodes` counts the nodal points."""
    lengths = np.hypot(*(xy[end] - xy[start]).T)
    lengths, placed = lengths[lengths > 0], xy[np.isfinite(xy[:, 0])]
    extent = float(np.ptp(placed, axis=0).max()) if len(placed) else 0.0
    largest = typical_large(interval_mm)
    return MapScale(
        spacing=float(np.median(lengths)) if len(lengths) else extent or 1.0,
        extent=extent,
        ellipse_mm=round_number(largest) if largest > 1e-6 else 0.0,
        node_step=1 + nodes // _MOST_ELLIPSES,
    )
