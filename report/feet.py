"""A report in feet and miles.

Reports are written in mm, m and km, and converted last, as they are translated last. What is converted:

- in a message, a number that its unit follows: `Message("… {gap:.1f} mm")`;
- a figure made by `number(value, decimals, "mm")`;
- a table's column or a chart's axis whose title ends in its unit: `(mm)`.

Anything else keeps its own value and its own unit, so that a figure is never shown with the wrong one.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from string import Formatter
from typing import Any

import numpy as np

from ..core.messages import Message, Setting, Text, Translate, render
from ..core.units import KM, MM, Unit
from .document import (
    Block,
    Bullets,
    Cells,
    Document,
    Facts,
    Figure,
    Heading,
    KeyFigures,
    Paragraph,
    Quantity,
    Table,
    Verdict,
    number,
)
from .drawing.charts import Plot

FEET_IN_A_MILE = 5280

_SYMBOLS = "mm/√km|mm/√n|mm/km|mm|km|m"
#: A unit after a number, unless it is only the start of a longer one, such as mm/m, mm² or mm √km.
_FOLLOWING_UNIT = re.compile(rf" ({_SYMBOLS})(?![\w/·×√]| [·×√])")
_TITLE_UNIT = re.compile(rf"\(({_SYMBOLS})\)$")
#: Two numbers with at most so many characters between them share a unit: "1.5 to 2.0 mm", "1.5 ± 0.2 mm".
_SHARING = 5


@dataclass(frozen=True)
class Conversion:
    """From a metric unit to the one in which a report gives it."""

    factor: float
    symbol: str
    more_decimals: int = 0
    least_decimals: int = 0

    def decimals(self, metric: int) -> int:
        """The decimals that show a value about as finely as `metric` decimals did."""
        return max(metric + self.more_decimals, self.least_decimals)

    def text(self, value: float, decimals: int) -> str:
        """A metric value in this unit, with its symbol."""
        return str(number(value * self.factor, self.decimals(decimals), self.symbol))


def conversion(symbol: str, unit: Unit) -> Conversion:
    """How a report in this unit gives mm, m, km, and mm for each km, √km or √set-up.

    >>> [conversion(symbol, Unit.INTERNATIONAL_FOOT).text(3.048, 2) for symbol in ("mm", "m", "km", "mm/√km")]
    ['0.0100 ft', '10.00 ft', '1.89 mi', '0.0127 ft/√mi']
    >>> conversion("mm", Unit.METRE).text(3.048, 2)
    '3.05 mm'
    """
    km_in_a_mile = FEET_IN_A_MILE * unit.metres / KM
    in_feet = {
        "mm": Conversion(MM / unit.metres, unit.symbol, 2, 4),
        "m": Conversion(1 / unit.metres, unit.symbol),
        "km": Conversion(1 / km_in_a_mile, "mi", 0, 2),
        "mm/√km": Conversion(MM / unit.metres * math.sqrt(km_in_a_mile), f"{unit.symbol}/√mi", 2, 4),
        "mm/km": Conversion(MM / unit.metres * km_in_a_mile, f"{unit.symbol}/mi", 2, 4),
        "mm/√n": Conversion(MM / unit.metres, f"{unit.symbol}/√n", 2, 4),
    }
    return Conversion(1.0, symbol) if unit == Unit.METRE or symbol not in in_feet else in_feet[symbol]


def in_feet(document: Document, unit: Unit, translate: Translate) -> Document:
    """The document translated, with its small quantities in this foot and its lengths in miles."""
    if unit == Unit.METRE:
        return document
    converter = Converter(unit, translate)
    stamp = document.stamp and converter.verdict(document.stamp)
    return replace(document, blocks=[converter.block(block) for block in document.blocks], stamp=stamp)


class Converter:
    """Translates texts and blocks, and gives their figures in a unit's feet and miles."""

    def __init__(self, unit: Unit, translate: Translate) -> None:
        self._unit = unit
        self._translate = translate

    def text(self, text: Text) -> str:
        """One sentence or figure.

        >>> text = Message("{low:+.1f} to {high:+.1f} mm in {count} runs", low=-3.048, high=6.096, count=2)
        >>> Converter(Unit.INTERNATIONAL_FOOT, str).text(text)
        '-0.0100 to +0.0200 ft in 2 runs'
        """
        if self._unit == Unit.METRE:
            return render(text, self._translate)
        if isinstance(text, Message) and not text.template:
            return text.render(self._translate, self._unit)
        if isinstance(text, Quantity):
            return conversion(text.unit, self._unit).text(text.value, text.decimals)
        return self._message(text) if isinstance(text, Message) else text

    def _message(self, message: Message) -> str:
        parts = list(Formatter().parse(self._translate(message.template)))
        pieces: list[str] = []
        following = ""
        shared: Conversion | None = None
        for literal, name, spec, _ in reversed(parts):  # backwards, because a unit stands after its numbers
            if name:
                value = message.values[name]
                is_number = isinstance(value, (int, float, np.number))
                if is_number and (match := _FOLLOWING_UNIT.match(following)):
                    shared = conversion(match[1], self._unit)
                    following = f" {shared.symbol}{following[match.end() :]}"
                elif not isinstance(value, float) or len(following) > _SHARING or re.search("[,;:.()%]", following):
                    shared = None
                shown = _converted(value, spec or "", shared) if shared else self._value(value, spec or "")
                pieces += [following, shown]
                following = ""
            following = literal + following
        return following + "".join(reversed(pieces))

    def _value(self, value: Any, spec: str) -> str:
        if isinstance(value, (Message, Quantity)):
            return self.text(value)
        if isinstance(value, (list, tuple)):
            return ", ".join(self._value(item, "") for item in value)
        return self._translate(value) if isinstance(value, Setting) else format(value, spec)

    def verdict(self, verdict: Verdict) -> Verdict:
        """A verdict's headline and details."""
        return replace(verdict, headline=self.text(verdict.headline), details=list(map(self.text, verdict.details)))

    def block(self, block: Block) -> Block:
        """Any block of a report."""
        if isinstance(block, (Heading, Paragraph)):
            return replace(block, text=self.text(block.text))
        if isinstance(block, Bullets):
            return Bullets(list(map(self.text, block.items)))
        if isinstance(block, Verdict):
            return self.verdict(block)
        if isinstance(block, (Facts, KeyFigures)):
            return replace(block, items=[(self.text(label), self.text(value)) for label, value in block.items])
        if isinstance(block, Table):
            return replace(block, columns=list(map(self._cells, block.columns)))
        if isinstance(block, Figure):
            drawing = self._plot(block.drawing) if isinstance(block.drawing, Plot) else block.drawing
            return replace(block, drawing=drawing, caption=self.text(block.caption))
        return block

    def _titled(self, title: Text) -> tuple[str, Conversion]:
        """The new title of a column or an axis, and what becomes of its values."""
        text = self.text(title)
        if not (match := _TITLE_UNIT.search(text)):
            return text, Conversion(1.0, "")
        change = conversion(match[1], self._unit)
        return f"{text[: match.start()]}({change.symbol})", change

    def _cells(self, cells: Cells) -> Cells:
        if cells.decimals is None:
            return replace(cells, values=[self.text(cells.values[row]) for row in range(len(cells.values))])
        title, change = self._titled(cells.title)
        return replace(
            cells, title=title, values=_scaled(cells.values, change), decimals=change.decimals(cells.decimals)
        )

    def _plot(self, plot: Plot) -> Plot:
        x_label, across = self._titled(plot.x_label)
        y_label, up = self._titled(plot.y_label)
        if plot.x_ticks is not None or plot.events:
            x_label = self.text(plot.x_label)
            across = Conversion(1.0, "")
        series = [
            replace(
                one,
                x=_scaled(one.x, across),
                y=_scaled(one.y, up),
                label=self.text(one.label),
                error=None if one.error is None else _scaled(one.error, up),
                bar_width=one.bar_width * across.factor,
            )
            for one in plot.series
        ]
        return replace(plot, series=series, x_label=x_label, y_label=y_label)


def _scaled(values: Any, change: Conversion) -> Any:
    return np.asarray(values, float) * change.factor


def _converted(value: float, spec: str, change: Conversion) -> str:
    """A number whose format was `spec`, without its unit."""
    fixed = re.search(r"\.(\d+)f", spec)
    sign = "+" if "+" in spec else ""
    return f"{value * change.factor:{sign}.{change.decimals(int(fixed[1]) if fixed else 0)}f}"
