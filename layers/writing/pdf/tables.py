"""A table as strips, one for each row. Its type shrinks, and then its texts wrap, until it fits the page."""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np
from qgis.PyQt.QtGui import QPdfWriter

from ....core.arrays import Array
from ....core.quantities import Display
from ....report.document import Cells, TableBlock, Tone
from ....report.drawing.palette import BAD, BAD_TINT, FAINT, GOOD_TINT, STRIPE, TITLE_ROW, WARNING_CELL
from .strips import POINT, Pen, Strip, Type, fill

#: Sizes of type in points: the usual one, the least before texts wrap, and the least before columns are split off.
_USUAL = 8.0
_UNWRAPPED = 7.0
_SMALLEST = 6.0
#: In ems: the space on each side of a cell's text, and the width that a wrapped column keeps.
_PADDING = 0.45
_NARROWEST = 11.0
#: A cell is cut after so many lines, so that a row always fits a page.
_MOST_LINES = 30
_CELL_COLOURS = {Tone.GOOD: GOOD_TINT, Tone.WARNING: WARNING_CELL, Tone.BAD: BAD}


def table_strips(device: QPdfWriter, table: TableBlock, rows: Array, width: float, display: Display) -> Iterator[Strip]:
    """Set these rows. A table that is too wide even in small type is set in parts, each with the first column."""
    columns = [_Column(device, cells, rows, display) for cells in table.columns if not cells.text_only]
    marked = np.zeros(len(rows), bool) if table.marked is None else table.marked[rows]
    bold = np.zeros(len(rows), bool) if table.bold is None else table.bold[rows]
    for column in columns:
        column.allow_for_bold(np.flatnonzero(bold))
    for part in _parts(columns, width / (_SMALLEST * POINT)):
        yield from _Grid(device, part, width).strips(marked, bold)


class _Column:
    """A column's texts, and the widths that it needs, in ems."""

    def __init__(self, device: QPdfWriter, cells: Cells, rows: Array, display: Display) -> None:
        self.title = cells.heading(display)
        self.texts = cells.texts(rows, display)
        self.numeric = cells.decimals is not None
        self.levels = [cells.levels[row] for row in rows] if cells.levels else [None] * len(rows)
        self._bold = Type(device, _USUAL, bold=True)
        self._title_word = _ems(self._bold, self.title.split())
        self._body = _ems(Type(device, _USUAL), self.texts)
        self.roomy = _ems(self._bold, [self.title])  #: with its title on one line

    def allow_for_bold(self, rows: Array) -> None:
        self._body = max(self._body, _ems(self._bold, [self.texts[row] for row in rows]))

    @property
    def natural(self) -> float:
        """The width that the column needs with no cell wrapped."""
        return max(self._title_word, self._body)

    @property
    def least(self) -> float:
        return self.natural if self.numeric else min(self.natural, max(_NARROWEST, self._title_word))


def _ems(face: Type, texts: Sequence[str]) -> float:
    """Estimate the width of the widest text, with its padding. Only the longest are measured."""
    widest = max(map(face.width, heapq.nlargest(200, set(texts), key=len)), default=0.0)
    return 1.03 * widest / (_USUAL * POINT) + 2 * _PADDING


def _parts(columns: list[_Column], room: float) -> list[list[_Column]]:
    parts = [columns[:1]]
    for column in columns[1:]:
        if len(parts[-1]) > 1 and sum(other.least for other in parts[-1]) + column.least > room:
            parts.append(columns[:1])
        parts[-1].append(column)
    return parts


class _Grid:
    """Columns that fit the page together."""

    def __init__(self, device: QPdfWriter, columns: list[_Column], width: float) -> None:
        natural = np.array([column.natural for column in columns])
        least = np.array([column.least for column in columns])
        points = min(_USUAL, max(width / POINT / natural.sum(), min(_UNWRAPPED, width / POINT / least.sum())))
        em = points * POINT
        roomy = np.maximum(natural, [column.roomy for column in columns])
        widths = em * _shared_out(width / em, least, natural, roomy)
        self._columns = columns
        self._width = width
        self._padding = _PADDING * em
        self._lefts = np.cumsum(widths) - widths
        self._widths = widths
        self._plain = Type(device, points)
        self._bold = Type(device, points, bold=True)
        self._white = Type(device, points, colour="white")
        for place in range(1, len(columns)):
            # A text that follows a number starts further in, by some of the room that it has to spare.
            if columns[place - 1].numeric and not columns[place].numeric:
                indent = np.clip(widths[place] - em * roomy[place], 0, 2 * em)
                self._lefts[place] += indent
                self._widths[place] -= indent

    def strips(self, marked: Array, bold: Array) -> Iterator[Strip]:
        titles = self._wrapped([column.title for column in self._columns], self._bold, every=True)
        depth = max(map(len, titles))
        titles = [[""] * (depth - len(lines)) + lines for lines in titles]
        paint = partial(self._paint, titles, self._bold, TITLE_ROW, None)
        head = Strip(self._height(titles), paint, space_before=5 * POINT, keeps_next=True)
        yield head
        last = len(marked) - 1
        for row, texts in enumerate(zip(*(column.texts for column in self._columns))):
            face = self._bold if bold[row] else self._plain
            cells = self._wrapped(texts, face)
            shade = BAD_TINT if marked[row] else STRIPE if row % 2 else ""
            paint = partial(self._paint, cells, face, shade, row)
            yield Strip(self._height(cells), paint, keeps_next=row < last and row in (0, last - 1), titles=head)

    def _wrapped(self, texts: Sequence[str], face: Type, every: bool = False) -> list[list[str]]:
        cells = []
        for text, column, width in zip(texts, self._columns, self._widths):
            lines = face.wrapped(text, width - 2 * self._padding) if text and (every or not column.numeric) else [text]
            cells.append(lines if len(lines) <= _MOST_LINES else [*lines[:_MOST_LINES], "…"])
        return cells

    def _height(self, cells: list[list[str]]) -> float:
        return (max(map(len, cells)) + 0.2) * self._plain.line_height

    def _paint(self, cells: list[list[str]], face: Type, shade: str, row: int | None, painter: Pen) -> None:
        """Paint one row, or the titles if `row` is None."""
        height = self._height(cells)
        if shade:
            fill(painter, shade, 0, 0, self._width, height)
        if row == len(self._columns[0].texts) - 1:
            fill(painter, FAINT, 0, height, self._width, 0.5 * POINT)
        top = 0.1 * face.line_height
        for lines, column, left, width in zip(cells, self._columns, self._lefts, self._widths):
            level = None if row is None else column.levels[row]
            if level:
                fill(painter, _CELL_COLOURS[level], left, 0, width, height)
            ink = self._white if level is Tone.BAD else face
            if column.numeric:
                ink.draw(painter, lines, left + width - self._padding, top, anchor=1.0)
            else:
                ink.draw(painter, lines, left + self._padding, top)


def _shared_out(room: float, least: Array, natural: Array, roomy: Array) -> Array:
    """Choose widths that add up to `room`. Spare room goes first to cells, then to titles, and then to all alike."""
    for narrow, wide in ((least, natural), (natural, roomy)):
        if wide.sum() > room:
            wanted = wide - narrow
            return np.asarray(narrow + wanted * max(room - narrow.sum(), 0) / max(wanted.sum(), 1e-9))
    return np.asarray(roomy + (room - roomy.sum()) / len(roomy))
