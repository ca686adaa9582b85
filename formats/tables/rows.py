"""The rows and cells of a text file."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import islice

from ...core.messages import InputError, Message
from ..source import Source

#: A row's number in its file, and its cells.
Row = tuple[int, list[str]]

BLANK = " "
SEPARATORS = ("\t", ";", ",", "|", "，", BLANK)

_WORD = re.compile(r'"([^"]*)"|(\S+(?: +[(\[][^)\]]{1,12}[)\]])?)')
_BARS = str.maketrans("│┃║｜", "||||")

csv.field_size_limit(max(csv.field_size_limit(), 1 << 24))  # a cell may hold a long line's geometry


def with_plain_bars(line: str) -> str:
    return line if line.isascii() else line.translate(_BARS)


def split_rows(source: Source, separator: str, first: int = 0) -> Iterator[Row]:
    """Split the rows from line index `first` on. A quoted cell may span lines."""
    lines = islice(source.lines, first, None)
    if separator == BLANK:
        for number, line in enumerate(lines, first + 1):
            yield number, [quoted or word for quoted, word in _WORD.findall(line)]
        return
    texts = map(with_plain_bars, lines) if separator == "|" else lines
    reader = csv.reader((line + "\n" for line in texts), delimiter=separator, skipinitialspace=True, strict=False)
    number = first + 1
    try:
        for cells in reader:
            if (cells and cells[-1][-1:] == "\n") or reader.line_num + first > number:
                _check_quotes(source.lines[number - 1 : first + reader.line_num], cells, separator)
            yield number, cells
            number = first + reader.line_num + 1
    except csv.Error as error:
        raise source.error(number, Message("A quotation mark is not closed, or the file is not text.")) from error


def _check_quotes(lines: Sequence[str], cells: list[str], separator: str) -> None:
    """Raise csv.Error if a cell spans lines because a stray quotation mark has swallowed the rows below it."""
    list(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))
    if any("\n" in cell and cell.count(separator) >= max(len(cells) - 1, 2) for cell in cells):
        raise csv.Error


def cells_of(line: str, separator: str) -> list[str]:
    """Split one line by itself. One with an open quotation mark has no cells."""
    try:
        return next(split_rows(Source("", [line[:10000].replace("\0", "")]), separator), (0, []))[1]
    except InputError:
        return []


def under_titles(header: str, line: str) -> list[str] | None:
    """Return the cells of a row that leaves some blank, if each stands under exactly one title of the header.

    >>> under_titles("Point  BS     FS", "B             0.9")
    ['B', '', '0.9']
    """
    titles = [found.span() for found in _WORD.finditer(header.expandtabs())]
    cells = [""] * len(titles)
    for found in _WORD.finditer(line.expandtabs()):
        above = [place for place, (start, end) in enumerate(titles) if start < found.end() and found.start() < end]
        if len(above) != 1 or cells[above[0]]:
            return None
        cells[above[0]] = found[1] or found[2]
    return cells
