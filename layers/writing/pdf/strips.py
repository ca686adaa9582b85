"""What a page is made of: strips across it that are never split, and the type that they are set in."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPdfWriter, QTextLayout, QTextOption

from ....core.text.direction import in_reading_order
from ....report.drawing.palette import INK
from .fonts import FAMILY

#: Pages are laid out in dots of this resolution. It is fine enough for Qt's whole-dot type sizes.
DPI = 600
POINT = DPI / 72
#: Keeps Qt from breaking a line inside a unit such as mm/km, or a name such as BM-A.
_JOINER = "\u2060"
#: Combining accents, and the scripts from Hebrew to Khmer, whose letters take their forms from their neighbours.
_SHAPED = re.compile("[\u0300-\u036f\u0590-\u1cff]")


class Pen(QPainter):
    """A painter that keeps the letters which were printed with it."""

    def __init__(self) -> None:
        super().__init__()
        self.letters: set[str] = set()


@dataclass(frozen=True)
class Strip:
    """A band across the page. `paint` draws it with its top left corner at the painter's origin."""

    height: float
    paint: Callable[[Pen], None]
    space_before: float = 0.0  #: dropped at the head of a page
    keeps_next: bool = False  #: it is never the last on a page
    new_page: bool = False
    titles: Strip | None = None  #: repeated above it if it is the first on a page


class Type:
    """A size, weight and colour of type."""

    def __init__(self, device: QPdfWriter, points: float, bold: bool = False, colour: str = INK) -> None:
        self._shaped = QFont(FAMILY)
        self._shaped.setPixelSize(round(points * POINT))
        self._shaped.setBold(bold)
        self._font = QFont(self._shaped)
        self._font.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)  # a ligature would hide a word from a search
        self._metrics = QFontMetricsF(self._font, device)
        self._device = device
        self._wrapping = QTextOption()
        self._wrapping.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        self._colour = QColor(colour)
        self.line_height = 1.36 * points * POINT
        self._baseline = 1.02 * points * POINT

    def _font_for(self, text: str) -> QFont:
        return self._shaped if _SHAPED.search(text) else self._font

    def _metrics_for(self, text: str) -> QFontMetricsF:
        return QFontMetricsF(self._shaped, self._device) if _SHAPED.search(text) else self._metrics

    def width(self, text: str) -> float:
        """Measure one line."""
        return float(self._metrics_for(text).horizontalAdvance(text))

    def wrapped(self, text: str, width: float) -> list[str]:
        """Break a text into lines no wider than `width`: between words, and inside a word only if it is too long."""
        lines: list[str] = []
        for paragraph in text.splitlines() or [""]:
            lines += [paragraph] if self.width(paragraph) <= width else self._broken(paragraph, width)
        return lines

    def _broken(self, paragraph: str, width: float) -> list[str]:
        paragraph = paragraph.replace("/", f"/{_JOINER}").replace("-", f"-{_JOINER}")
        layout = QTextLayout(paragraph, self._font_for(paragraph), self._device)
        layout.setTextOption(self._wrapping)
        units = paragraph.encode("utf-16-le")  # Qt counts in these
        lines = []
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            lines.append(units[2 * line.textStart() :][: 2 * line.textLength()].decode("utf-16-le").rstrip(" "))
        layout.endLayout()
        return [line.replace(_JOINER, "") for line in lines]

    def shortened(self, text: str, width: float) -> str:
        """Make one line of a text, which ends in … if it is too long."""
        return str(self._metrics_for(text).elidedText(" ".join(text.split()), Qt.TextElideMode.ElideRight, width))

    def draw(self, painter: Pen, lines: list[str], x: float, top: float, anchor: float = 0.0) -> None:
        """Draw some lines. `anchor` is the share of each that lies left of `x`: 0, 0.5 or 1."""
        painter.setPen(self._colour)
        for place, line in enumerate(lines):
            if line:
                left = x - anchor * self.width(line) if anchor else x
                painter.letters.update(line)
                painter.setFont(self._font_for(line))
                painter.drawText(QPointF(left, top + place * self.line_height + self._baseline), in_reading_order(line))


def fill(painter: QPainter, colour: str, x: float, y: float, width: float, height: float) -> None:
    """Paint a rectangle, or a rule."""
    painter.fillRect(QRectF(x, y, width, height), QColor(colour))
