"""A report as a list of blocks, before it is HTML, PDF or text. Every algorithm's report is one of these."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Any, Union

import numpy as np

from ..core.arrays import Array
from ..core.messages import Message, Text, Translate, render

#: Gives a complete SVG element, with its texts translated.
Drawing = Callable[[Translate], str]

BLANK = "–"


class Level(Enum):
    GOOD = "good"
    WARNING = "warning"
    BAD = "bad"


@dataclass(frozen=True)
class Heading:
    text: Text
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: Text


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Text]


@dataclass(frozen=True)
class Verdict:
    """The conclusion in plain words, set off in colour."""

    level: Level
    headline: Text
    details: Sequence[Text] = ()


@dataclass(frozen=True)
class KeyFigures:
    """A row of a few large figures: label and value."""

    items: Sequence[tuple[Text, Text]]


@dataclass(frozen=True)
class Facts:
    """Labels and their values, one to a line."""

    items: Sequence[tuple[Text, Text]]


@dataclass(frozen=True, eq=False)
class Cells:
    """A table's column. With `decimals` its values are numbers, of which NaN is a blank; without, they are texts."""

    title: Text
    values: Any
    decimals: int | None = None
    text_only: bool = False  #: left out of HTML and PDF, where the page is narrow
    levels: Sequence[Level | None] | None = None  #: by row, the colour of a cell that stands out

    def texts(self, rows: Array, translate: Translate) -> list[str]:
        values = self.values[rows].tolist() if isinstance(self.values, np.ndarray) else [self.values[i] for i in rows]
        if self.decimals is None:
            return [render(value, translate) for value in values]
        return [number(value, self.decimals) for value in values]


@dataclass(frozen=True, eq=False)
class Table:
    """A page shows `most` rows. If there are more, it shows those of the greatest `badness` first, and says so."""

    columns: Sequence[Cells]
    badness: Array | None = None
    marked: Array | None = None  #: rows to highlight
    most: int = 400

    def __len__(self) -> int:
        return len(self.columns[0].values)

    def shown_rows(self) -> tuple[Array, Message | None]:
        if len(self) <= self.most:
            return np.arange(len(self)), None
        counts = {"shown": self.most, "count": len(self)}
        if self.badness is None:
            return np.arange(self.most), Message("The first {shown} of {count} rows are shown.", **counts)
        order = np.argsort(-np.nan_to_num(self.badness, nan=-np.inf), kind="stable")
        return order[: self.most], Message("The worst {shown} of {count} rows are shown, worst first.", **counts)


@dataclass(frozen=True)
class Figure:
    drawing: Drawing
    caption: Text


@dataclass(frozen=True)
class Signature:
    """Lines to sign on."""

    labels: Sequence[Text] = (Message("Computed by"), Message("Checked by"), Message("Place and date"))


Block = Union[Heading, Paragraph, Bullets, Verdict, KeyFigures, Facts, Table, Figure, Signature]


@dataclass(frozen=True)
class Document:
    title: Text
    blocks: Sequence[Block]
    subtitle: Text = ""


def number(value: float | None, decimals: int, unit: str = "") -> str:
    """A figure for a report, or a dash for none.

    >>> number(-0.001, 2, "mm"), number(float("nan"), 2, "mm")
    ('0.00 mm', '–')
    """
    if value is None or not math.isfinite(value):
        return BLANK
    return f"{round(value, decimals) + 0.0:.{decimals}f} {unit}".rstrip()


def section(title: Text, *blocks: Block | None) -> list[Block]:
    """A heading and its blocks. Empty lists and tables are left out, and so is a heading with nothing under it."""
    empty = (Bullets, Facts)
    kept = [
        b for b in blocks if b is not None and (b.items if isinstance(b, empty) else not isinstance(b, Table) or len(b))
    ]
    return [Heading(title), *kept] if kept else []
