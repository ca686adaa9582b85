"""A report as a list of blocks, before it is HTML, PDF or text. Every algorithm's report is one of these."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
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

    @property
    def mark(self) -> str:
        """The sign that says the same as the colour, for a copy in black and white."""
        return {Level.GOOD: "✓", Level.WARNING: "!", Level.BAD: "✗"}[self]


@dataclass(frozen=True)
class Heading:
    text: Text
    new_page: bool = False
    minor: bool = False  #: a heading within a section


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
    blank: str = BLANK  #: what stands for a number that is missing

    def texts(self, rows: Array, translate: Translate) -> list[str]:
        """The cells of these rows as they are printed."""
        values = self.values[rows].tolist() if isinstance(self.values, np.ndarray) else [self.values[i] for i in rows]
        if self.decimals is None:
            return [render(value, translate) for value in values]
        texts = [number(value, self.decimals) for value in values]
        return texts if self.blank == BLANK else [self.blank if text == BLANK else text for text in texts]


@dataclass(frozen=True, eq=False)
class Table:
    """A page shows `most` rows. If there are more, it shows those of the greatest `badness` first, and says so."""

    columns: Sequence[Cells]
    badness: Array | None = None
    marked: Array | None = None  #: rows to highlight
    most: int = 400
    bold: Array | None = None  #: rows to set in bold type, such as sums

    def __len__(self) -> int:
        return len(self.columns[0].values)

    def of_rows(self, chosen: Array) -> Table:
        """Only the rows of this mask."""
        rows = np.flatnonzero(chosen)

        def taken(values: Any) -> Any:
            if values is None or isinstance(values, np.ndarray):
                return None if values is None else values[rows]
            return [values[row] for row in rows]

        columns = [replace(cells, values=taken(cells.values), levels=taken(cells.levels)) for cells in self.columns]
        return Table(columns, taken(self.badness), taken(self.marked), self.most, taken(self.bold))

    def shown_rows(self) -> tuple[Array, Message | None]:
        """The rows that a page shows, and a note if they are not all."""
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
    subtitle: Text = ""  #: under the title, and at the foot of every page
    landscape: bool = False
    logo: bytes = b""  #: a PNG image, set beside the title
    stamp: Verdict | None = None  #: its headline stands at the head of every page that does not show it already


class Quantity(str):
    """The text of a figure with its unit. It remembers both, so that it can be given in feet too."""

    value: float
    decimals: int
    unit: str


def number(value: float | None, decimals: int, unit: str = "") -> str:
    """A figure for a report, or a dash for none.

    >>> number(-0.001, 2, "mm"), number(float("nan"), 2, "mm")
    ('0.00 mm', '–')
    """
    if value is None or not math.isfinite(value):
        return BLANK
    digits = f"{round(value, decimals) + 0.0:.{decimals}f}"
    if not unit:
        return digits
    text = Quantity(f"{digits} {unit}")
    text.value = value
    text.decimals = decimals
    text.unit = unit
    return text


def section(title: Text, *blocks: Block | None) -> list[Block]:
    """A heading and its blocks. Empty lists and tables are left out, and so is a heading with nothing under it."""
    empty = (Bullets, Facts)
    kept = [
        b for b in blocks if b is not None and (b.items if isinstance(b, empty) else not isinstance(b, Table) or len(b))
    ]
    return [Heading(title), *kept] if kept else []
