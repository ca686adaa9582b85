"""A plain SVG map of a network, on which a check marks what it found."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array
from ...core.messages import Text, Translate, render
from ..document import Drawing
from .map_frame import Frame
from .palette import INK
from .svg import element, legend, line, picture

#: So many shapes of one kind are drawn at most, and so many names.
_MOST_SHAPES, _MOST_NAMES = 3000, 60


@dataclass(frozen=True, eq=False)
class Marks:
    """`kind` is areas (a list of rings of benchmarks), lines (rows of two benchmarks) or triangles (benchmarks)."""

    kind: str
    shapes: Array | Sequence[Array]
    colour: str
    label: Text = ""
    width: float = 1.0


def sketch(xy: Array, layers: Sequence[Marks], names: Sequence[str], named: Sequence[int]) -> Drawing:
    """Later layers lie on top. The benchmarks `named` get their names, as far as these do not cover each other."""

    def draw(translate: Translate) -> str:
        frame = Frame.around(xy)
        parts = [frame.border()]
        entries = []
        for marks in layers:
            if len(marks.shapes):
                shapes, symbol = _drawn(marks, frame)
                parts.append(shapes)
                entries += [(symbol, render(marks.label, translate))] if marks.label else []
        key, bottom = legend(entries, frame.height + 4)
        labels = frame.names((point, names[point], INK) for point in list(dict.fromkeys(named))[:_MOST_NAMES])
        return picture([*parts, *labels, key], bottom)

    return draw


def _drawn(marks: Marks, frame: Frame) -> tuple[str, str]:
    """The shapes, and their symbol for the legend."""
    colour, at = marks.colour, frame.at
    if marks.kind == "lines":
        start, end = np.asarray(marks.shapes).T
        return frame.segments(start, end, colour, marks.width), line(-10, 0, 10, 0, colour, marks.width)
    if marks.kind == "areas":
        rings = (at[ring][np.isfinite(at[ring, 0])].tolist() for ring in marks.shapes[:_MOST_SHAPES])
        shapes = "".join(element("polygon", points=" ".join(f"{x:.4g},{y:.4g}" for x, y in ring)) for ring in rings)
        symbol = element("rect", x=-7, y=-6, width=14, height=12, fill=colour, fill_opacity=0.4)
        return element("g", shapes, fill=colour, fill_opacity=0.4), symbol
    symbol = element("polygon", points="0,-7 6.5,4.5 -6.5,4.5", fill=colour, stroke="white")
    places = [(x, y) for x, y in at[np.asarray(marks.shapes)][:_MOST_SHAPES].tolist() if np.isfinite(x)]
    return "".join(element("g", symbol, transform=f"translate({x:.1f} {y:.1f})") for x, y in places), symbol
