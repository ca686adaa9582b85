"""A table in a text file or a sheet: finding its header and separator, and reading its cells."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from math import nan

from ...core.messages import Message
from ...core.text.headers import NAMED_UNITS, UNIT_FIELD, UNIT_NAMES
from ...core.text.parsing import parse_name
from ..source import COMMENT, Source
from .layouts import Column, Layout, column, layout_of

#: A row's number in its file, and its cells.
Row = tuple[int, list[str]]

#: The header is looked for in this many rows.
HEAD_ROWS = 60

_BLANK = " "
_SEPARATORS = ("\t", ";", ",", "|", _BLANK)
_WORD = re.compile(r'"([^"]*)"|(\S+(?: +[(\[][^)\]]{1,12}[)\]])?)')
_MAYBE_GROUPED = re.compile(r"[+\-−]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_LONE_DATA = re.compile(r"[-+−]?[0-9.,]+|(?:[^\t;,| ]+[\t;,| ]+){2}[-+−]?[0-9.,]*[0-9](?:[\t;,| ].*)?")
_TOTALS = {"total", "totals", "sum", "sums", "σ", "∑", "summe", "suma", "check", "合计"}


def _split(source: Source, separator: str, first: int = 0) -> Iterator[Row]:
    """The rows from line index `first` on. A quoted cell may span lines."""
    lines = islice(source.lines, first, None)
    if separator == _BLANK:
        for number, line in enumerate(lines, first + 1):
            yield number, [quoted or word for quoted, word in _WORD.findall(line)]
        return
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True, strict=False)
    number = first + 1
    try:
        for cells in reader:
            if reader.line_num + first > number and any(cell.count(separator) > 1 and "\n" in cell for cell in cells):
                raise csv.Error  # a stray quote would swallow the rows below it
            yield number, cells
            number = first + reader.line_num + 1
    except csv.Error as error:
        raise source.error(number, Message("A quotation mark is not closed, or the file is not text.")) from error


def _cells(line: str, separator: str) -> list[str]:
    return next(_split(Source("", [line[:10000].replace("\0", "")]), separator), (0, []))[1]


def _is_header(cells: Sequence[str], source: Source) -> bool:
    return layout_of([column(cell) for cell in cells]) is not None and not source.options.columns


def text_table(source: Source, commented_header: bool = True) -> Table | None:
    """The table in a text file, or None if no header is found and the user named no columns."""
    head = list(islice(source.records(), HEAD_ROWS))
    named = source.options.columns
    if named:
        separator = max(_SEPARATORS, key=lambda s: sum(len(_cells(line, s)) == len(named) for _, line in head))
        return sheet_table(source, _split(source, separator), ragged=separator != _BLANK)
    for index, (number, line) in enumerate(head):
        if "#" in line and not commented_header:
            continue
        for separator in _SEPARATORS:
            if separator in line and _is_header(_cells(line, separator), source):
                for title, text in head[:index]:
                    if text.strip(separator + " "):
                        source.skip(title, COMMENT)
                return sheet_table(source, _split(source, separator, number - 1), ragged=separator != _BLANK)
    return None


def sheet_table(source: Source, raw_rows: Iterable[Row], ragged: bool = True) -> Table | None:
    """The table among rows of cells. `ragged` rows may lack their last cells; others must have them all."""
    rows = []
    for number, raw in raw_rows:
        if not number % 4096 and source.lines:
            source.progress(number / len(source.lines) / 2)
        cells = list(map(parse_name, raw))
        if any(cells):
            rows.append((number, cells))
    if source.options.columns:
        titles: Sequence[str] = source.options.columns
        numeric = [i for i, title in enumerate(titles) if column(title).meaning in ("dh", "back", "height")]
        if layout_of([column(title) for title in titles]) is None:
            raise source.error(0, NEEDED_COLUMNS)
        # Anything above the first row with a digit where a number belongs is a title or a header of its own.
        starts = (
            n for n, (_, c) in enumerate(rows) if any(re.match(r"\W*[0-9]", "".join(c[i : i + 1])) for i in numeric)
        )
        first = next(starts, len(rows))
        above = rows[:first]
    else:
        found = next((n for n, (_, cells) in enumerate(rows[:HEAD_ROWS]) if _is_header(cells, source)), None)
        if found is None:
            return None
        titles, first, above = rows[found][1], found + 1, rows[:found]
        if titles[0] == "#" and not ragged:  # the header is written as a comment
            titles = titles[1:]
    for number, _ in above:
        source.skip(number, COMMENT)
    return Table(source, titles, rows[first:], ragged)


NEEDED_COLUMNS = Message(
    "A table needs the columns from, to and dh; or point, BS and FS; or id and height. Name them in its header, or "
    "under “Columns of a table”."
)


class Table:
    """Rows of equal width under a header that was understood."""

    def __init__(self, source: Source, titles: Sequence[str], rows: list[Row], ragged: bool) -> None:
        self.source = source
        self.columns = [column(title) for title in titles]
        if rows and all(cell.strip("()[] ").casefold() in (*UNIT_NAMES, "", "-") for cell in rows[0][1]):
            units = [UNIT_NAMES.get(cell.strip("()[] ").casefold(), "") for cell in rows.pop(0)[1]]
            units += [""] * len(titles)
            self.columns = [c._replace(unit=c.unit or unit) for c, unit in zip(self.columns, units)]
        self.layout: Layout | None = layout_of(self.columns)
        self.rows = list(self._data_rows(rows, list(titles), ragged))
        self._used: set[int] = set()
        self._marks: dict[str, list[tuple[int, int, str]]] = {".": [], ",": []}
        self._take_unit_column()

    def _take_unit_column(self) -> None:
        """Lines that were imported before state their unit in a column."""
        for index in (i for i, found in enumerate(self.columns) if found.title.casefold() == UNIT_FIELD):
            stated = {UNIT_NAMES.get(cells[index].casefold()) for _, cells in self.rows if cells[index]}
            if len(stated) > 1 or None in stated:
                text = Message("{column} must name one unit: m, ft or ftUS. Split the table.", column=UNIT_FIELD)
                raise self.source.error(0, text)
            unit = next(iter(stated), None) or ""
            self.columns = [c._replace(unit=c.unit or unit) if c.meaning.startswith("dh") else c for c in self.columns]
            self._used.add(index)

    def _data_rows(self, rows: list[Row], titles: list[str], ragged: bool) -> Iterator[Row]:
        width = len(titles)
        for number, cells in rows:
            if cells == titles or self._is_remark(cells):
                self.source.skip(number, COMMENT)
            elif any(cells[width:]) or (len(cells) < width and not ragged):
                text = Message(
                    "The row has {count} cells, but there are {width} columns. Check its separators.",
                    count=len(cells),
                    width=width,
                )
                self.source.fail(number, text)
            else:
                yield number, cells + [""] * (width - len(cells))

    def _is_remark(self, cells: list[str]) -> bool:
        """Whether a row is a comment, a rule, a subtitle or a total rather than data."""
        filled = [cell for cell in cells if cell]
        first = filled[0]
        if first == "#" or first.startswith(("# ", "//")) or not any(map(str.isalnum, "".join(filled))):
            return True
        if first.rstrip(":").casefold() in _TOTALS:
            ends = [i for i, c in enumerate(self.columns) if c.meaning in ("from", "to")]
            return not ends or not all(i < len(cells) and cells[i] for i in ends)
        if len(filled) > 1 or first.startswith("#"):
            return len(filled) == 1
        # A lone cell may still be data: a benchmark without a height, a number, or a row with other separators.
        return not ((self.layout is Layout.BENCHMARKS and " " not in first) or _LONE_DATA.fullmatch(first[:200]))

    def index(self, meaning: str) -> int | None:
        """Where the column with this meaning is. Of several, the one with its usual name counts."""
        found = [i for i, c in enumerate(self.columns) if c.meaning == meaning]
        if len(found) > 1 and len({(self.columns[i].unit, *(row[i] for _, row in self.rows)) for i in found}) > 1:
            usual = [i for i in found if re.fullmatch(rf"{meaning}(_id|_k?m|_mm)?", self.columns[i].title.casefold())]
            if len(usual) != 1:
                titles = [self.columns[i].title for i in found]
                raise self.source.error(
                    0, Message("The columns {titles} mean the same. Rename all but one.", titles=titles)
                )
            found = usual
        self._used.update(found)
        return found[0] if found else None

    def column(self, meaning: str) -> Column | None:
        index = self.index(meaning)
        return None if index is None else self.columns[index]

    def texts(self, meaning: str, required: bool = False) -> list[str]:
        index = self.index(meaning)
        if index is None:
            return [""] * len(self.rows)
        if required:
            for line, cells in self.rows:
                if not cells[index]:
                    self.source.fail(line, Message("{what} is missing.", what=self.columns[index].title))
        return [cells[index] for _, cells in self.rows]

    def unit(self, meaning: str) -> float | None:
        """The length of the unit in the column's title, if it has one."""
        found = self.column(meaning)
        if found is None or not found.unit:
            return None
        return self.source.foot(0) if found.unit == "ft" else NAMED_UNITS[found.unit]

    def height_unit(self, meaning: str, *others: str) -> float:
        """The column's own unit; else that of its fellows; else the one that the user chose."""
        if self.index(meaning) is None:
            return 1.0
        stated = (self.unit(name) for name in (meaning, *others))
        return next((unit for unit in stated if unit), None) or self.source.unstated_unit()

    def numbers(self, meaning: str, unit: float = 1.0, required: bool = False, positive: bool = False) -> list[float]:
        index = self.index(meaning)
        if index is None:
            return [nan] * len(self.rows)
        title, values = self.columns[index].title, []
        for count, (line, cells) in enumerate(self.rows):
            if not count % 16384:
                self.source.progress(0.5 + 0.5 * len(self._used) / (len(self.columns) + 1))
            text = "" if cells[index] in ("-", "–", "—") else cells[index]
            values.append(self.source.number(line, title, text, required, positive) * unit)
            if "." in text or "," in text:
                self._marks["." if "." in text else ","].append((line, index, text))
        return values

    def other_columns(self) -> list[dict[str, str] | None]:
        """For each row, the cells of the titled columns that were not asked for."""
        others = {c.title: i for i, c in enumerate(self.columns) if c.title and i not in self._used}
        return [{title: cells[i] for title, i in others.items()} if others else None for _, cells in self.rows]

    def check_decimal_marks(self) -> None:
        """Where points and commas are mixed, 1,234 may be a thousand times what it seems."""
        if not all(self._marks.values()):
            return
        for cells in self._marks.values():
            proven = {index for _, index, text in cells if not _MAYBE_GROUPED.fullmatch(text)}
            for line, index, text in cells:
                if index not in proven:
                    advice = Message(
                        "“{text}” may hold a thousands separator, as the table mixes points and commas. Use one "
                        "decimal mark and no grouping.",
                        text=text,
                    )
                    self.source.fail(line, advice)
