"""Values with a sign, such as velocities or misfits, as coloured points: blue below zero, and brown above."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array
from ...core.messages import Text, Translate, render
from ...core.network.network import Network
from ..document import Block, Figure
from .map_frame import Frame, map_caption
from .network_map import one_per_spot
from .palette import INK, UNUSED, round_number, typical_large
from .size_classes import SizeClass
from .svg import element, legend, picture

_RAMP = ("#12275e", "#2f7fbf", "#9fd0ea", "#f2f2f2", "#f6cf8e", "#d9862a", "#7f3b08")
_MOST_NAMED = 60


def signed_classes(values: Array, unit: str) -> list[SizeClass]:
    """Up to seven classes of equal width about zero, as far as they have values.

    >>> [one.label for one in signed_classes(np.array([-0.2, 1.4, 2.9, 3.1]), "mm")]
    ['-0.5 … 0.5 mm', '0.5 … 1.5 mm', '≥ 2.5 mm']
    """
    step = round_number(typical_large(values) / 3)
    limits = [float(f"{step * place:.3g}") for place in (-2.5, -1.5, -0.5, 0.5, 1.5, 2.5)]
    labels = [f"< {limits[0]:g}", *(f"{a:g} … {b:g}" for a, b in zip(limits, limits[1:])), f"≥ {limits[-1]:g}"]
    spans = zip([-1e300, *limits], [*limits, 1e300], _RAMP, labels)
    classes = [SizeClass(low, high, colour, f"{text} {unit}") for low, high, colour, text in spans]
    return [one for one in classes if one.holds(values).any()]


@dataclass(frozen=True, eq=False)
class Marked:
    """Benchmarks that get a further symbol, with one entry in the legend."""

    label: Text
    chosen: Array  #: a mask
    symbol: str  #: SVG, about the origin


def signed_map(
    network: Network,
    xy: Array | None,
    schematic: bool,
    values: Array,
    unit: Text,
    marked: Sequence[Marked],
    caption: Text,
) -> list[Block]:
    """`values` go by benchmark, in `unit`. Nothing if no benchmark has a position."""
    if xy is None or not np.isfinite(xy).any():
        return []
    frame = Frame.around(xy)
    shown = np.flatnonzero(np.isfinite(values))
    radius = 6.0 if len(shown) <= 150 else 3.5
    rows = np.flatnonzero(network.enabled[: network.row_count])

    def placed(symbol: str, chosen: Array) -> list[str]:
        spots = frame.at[one_per_spot(frame.at, chosen, 2 * radius)]
        return [element("g", symbol, transform=f"translate({x:.1f} {y:.1f})") for x, y in spots.tolist()]

    def draw(translate: Translate) -> str:
        parts = [frame.border(), frame.segments(network.row_start[rows], network.row_end[rows], UNUSED, 1.0)]
        entries = []
        for one in signed_classes(values, render(unit, translate)):
            dot = element("circle", r=radius, fill=one.colour, stroke=INK, stroke_width=0.4)
            parts += placed(dot, one.holds(values))
            entries.append((dot, one.label))
        for group in marked:
            if group.chosen.any():
                parts += placed(group.symbol, group.chosen)
                entries.append((group.symbol, render(group.label, translate)))
        named = shown if len(shown) <= _MOST_NAMED else np.flatnonzero(network.is_control)[:_MOST_NAMED]
        parts += frame.names((point, network.names[point], INK) for point in named)
        if not schematic and np.ptp(frame.at[np.isfinite(frame.at[:, 0])], axis=0).any():
            parts.append(frame.scale_bar())
        key, bottom = legend(entries, frame.height + 4)
        return picture([*parts, key], bottom)

    return [Figure(draw, map_caption(caption, schematic))]
