"""What the reports' maps share: fitting a network into a frame, and drawing many lines and names legibly."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array
from ...core.messages import Message, Text
from ...core.units import KM, Unit
from ..feet import conversion
from .palette import FAINT, INK, round_number
from .svg import LETTER, WIDTH, element, label, line

_MARGIN, _TALLEST = 44, 430

#: Beyond so many, segments that fall on the same spots are drawn once.
_MOST_SEGMENTS = 1500


@dataclass(frozen=True, eq=False)
class Frame:
    at: Array  #: each benchmark's place in the picture; NaN if it has none
    zoom: float  #: pixels in a metre
    height: float

    @classmethod
    def around(cls, xy: Array, tallest: float = _TALLEST) -> Frame:
        """`xy` is in metres on a plane."""
        low = np.nanmin(xy, axis=0)
        size = np.maximum(np.nanmax(xy, axis=0) - low, 1e-9)
        zoom = float(min((WIDTH - 2 * _MARGIN) / size[0], (tallest - 2 * _MARGIN) / size[1]))
        height = float(size[1] * zoom + 2 * _MARGIN)
        return cls((xy - low - size / 2) * [zoom, -zoom] + [WIDTH / 2, height / 2], zoom, height)

    def border(self) -> str:
        return element("rect", x=0.5, y=0.5, width=WIDTH - 1, height=self.height - 1, fill="white", stroke=FAINT)

    def scale_bar(self, unit: Unit = Unit.METRE) -> str:
        """A bar of a round length: in m or km, or in this foot or in miles."""
        about = 100 / self.zoom
        change = conversion("km" if about >= KM else "m", unit)
        per_metre = change.factor / (KM if about >= KM else 1.0)
        length = round_number(about * per_metre)
        y = self.height - 9
        bar = line(12, y, 12 + length / per_metre * self.zoom, y, INK, 2)
        return bar + label(12, y - 5, f"{length:g} {change.symbol}")

    def segments(self, start: Array, end: Array, colour: str, width: float, dashes: str = "none") -> str:
        """Straight lines between benchmarks."""
        ends = np.hstack([self.at[start], self.at[end]])
        ends = ends[np.isfinite(ends).all(axis=1)]
        if len(ends) > _MOST_SEGMENTS:
            cells = np.round(ends / 5)
            ends = 5 * cells[np.unique(cells @ 200.0 ** np.arange(4), return_index=True)[1]]
            ends = ends[(ends[:, :2] != ends[:, 2:]).any(axis=1)]
        path = "".join("M{:.4g} {:.4g}L{:.4g} {:.4g}".format(*segment) for segment in ends.tolist())
        return element("path", d=path, fill="none", stroke=colour, stroke_width=width, stroke_dasharray=dashes)

    def names(self, named: Iterable[tuple[int, str, str]]) -> list[str]:
        """Labels from each benchmark's number, name and colour. One that would cover an earlier one is left out."""
        parts: list[str] = []
        boxes: list[tuple[float, float, float]] = []
        for point, name, colour in named:
            text = name[:20]
            width = LETTER * len(text)
            x, y = self.at[point] + [7, -7]
            x = x if x + width < WIDTH else x - width - 14
            if np.isfinite(x) and all(abs(y - row) > 11 or x > right or x + width < left for left, right, row in boxes):
                boxes.append((x, x + width, y))
                parts.append(element("rect", x=x - 1, y=y - 9, width=width, height=11, fill="white", fill_opacity=0.7))
                parts.append(label(x, y, text, fill=colour))
        return parts


def map_caption(caption: Text, schematic: bool) -> Text:
    return Message("Schematic: sketched positions are not real. {caption}", caption=caption) if schematic else caption
