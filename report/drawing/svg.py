"""SVG elements, kept to what Qt's renderer understands too."""

from __future__ import annotations

import re
from collections.abc import Iterable
from html import escape

from .palette import INK

#: The width of every figure, and about that of one letter of its text.
WIDTH, LETTER = 720, 6.3

_NOT_XML = re.compile("[\x00-\x1f\ufffe\uffff]")


def element(tag: str, content: str = "", /, **attributes: object) -> str:
    """`content` is markup. An attribute's underscores become hyphens."""
    pairs = (
        f'{name.replace("_", "-")}="{f"{value:.2f}" if isinstance(value, float) else escape(str(value))}"'
        for name, value in attributes.items()
    )
    return f"<{tag} {' '.join(pairs)}>{content}</{tag}>" if content else f"<{tag} {' '.join(pairs)}/>"


def label(x: float, y: float, text: str, anchor: str = "start", fill: str = INK, **attributes: object) -> str:
    return element("text", escape(_NOT_XML.sub(" ", text)), x=x, y=y, text_anchor=anchor, fill=fill, **attributes)


def line(x1: float, y1: float, x2: float, y2: float, stroke: str, width: float = 1.0, **attributes: object) -> str:
    return element("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke=stroke, stroke_width=width, **attributes)


def picture(parts: Iterable[str], height: float) -> str:
    size = {"width": WIDTH, "height": round(height), "viewBox": f"0 0 {WIDTH} {round(height)}"}
    font = {"font_family": "Arial, Helvetica, sans-serif", "font_size": 11}
    return element("svg", "".join(parts), xmlns="http://www.w3.org/2000/svg", **size, **font)


def legend(entries: Iterable[tuple[str, str]], top: float) -> tuple[str, float]:
    """Symbols drawn about the origin, each with its text, flowed into rows. Returns the markup and its bottom."""
    parts, x, y = [], 20.0, top + 10
    for symbol, text in entries:
        width = 40 + 1.1 * LETTER * len(text)
        if x + width > WIDTH and x > 20:
            x, y = 20.0, y + 20
        parts += [element("g", symbol, transform=f"translate({x:.1f} {y:.1f})"), label(x + 15, y + 4, text)]
        x += width
    return "".join(parts), y + 12 if parts else top
