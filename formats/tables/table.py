"""The rows of a table under a header that was understood, and its columns as texts and numbers."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from math import nan

from ...core.messages import Message
from ...core.text.headers import NAMED_UNITS, UNIT_FIELD, UNIT_NAMES
from ..source import COMMENT, Source
from .layouts import Column, Layout, column, columns_of, layout_of
from .rows import Row

PEG_TEST = re.compile(r"(?:line *: *)?(?:che?c?k ?(?:&|and) ?adj\w*|(?:two[- ])?peg[- ]test)(?::?$|  )", re.IGNORECASE)
_MAYBE_GROUPED = re.compile(r"[+\-−]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_NUMBER = re.compile(r"[-+−]?[0-9.,]+")
_LONE_DATA = re.compile(r"(?:[^\t;,| ]+[\t;,| ]+){2}[-+−]?[0-9.,]*[0-9](?:[\t;,| ].*)?")
_TOTAL = re.compile(
    r"(?:(?:sub|page|grand|running)[- ]?)?(?:totals?|sums?)(?: (?:of |page ).*)?|[σ∑](?: ?[bf]s.*)?|(?:zwischen)?summe"
    r"|sumas?|übertrag|(?:carried|brought) (?:forward|over)|合计|小计"
)
_RULE = re.compile(r"[-_=<>─═]{3,}")
_BLANK_CELLS = ("-", "–", "—")


def is_total(label: str) -> bool:
    return _TOTAL.fullmatch(label[:60].rstrip(":= ").casefold()) is not None


def is_check(label: str) -> bool:
    """That may be the name of a point too."""
    return label.rstrip(":").casefold() in ("check", "checks", "arithmetic check")


class Table:
    """Rows of equal width. `ragged` rows may lack their last cells. `above` are the rows above the header."""

    def __init__(
        self, source: Source, titles: Sequence[str], rows: list[Row], ragged: bool, above: Sequence[Row] = ()
    ) -> None:
        self.source = source
        self.columns = columns_of(titles)
        self.layout: Layout | None = layout_of(self.columns)
        #: The line and the text of each row that is no data. A rule has no text.
        self.remarks: list[tuple[int, str]] = []
        self._header = [list(titles)]
        if rows and self.layout is Layout.BOOK and self._continues_header(rows[0][1]):
            self._header.append(rows.pop(0)[1])
        if rows and all(cell.strip("()[] ").casefold() in (*UNIT_NAMES, "", "-") for cell in rows[0][1]):
            self._header.append(rows.pop(0)[1])
            units = [UNIT_NAMES.get(cell.strip("()[] ").casefold(), "") for cell in self._header[-1]]
            units += [""] * len(titles)
            self.columns = [c._replace(unit=c.unit or unit) for c, unit in zip(self.columns, units)]
        self.rows = [*self._peg_test_rows(above), *self._data_rows(rows, ragged)]
        self._used: set[int] = set()
        self._found: dict[str, int | None] = {}
        self._marks: dict[str, list[tuple[int, int, str]]] = {".": [], ",": []}
        self._take_unit_column()

    def _continues_header(self, cells: list[str]) -> bool:
        """Takes a second row of titles into the columns. A title that spans columns stands in the first of them."""
        words = [cell for cell in cells if cell]
        if len(words) < 2 or any(character.isdigit() for word in words for character in word):
            return False
        if all(word.strip("()[] ").casefold() in (*UNIT_NAMES, "-") for word in words):
            return False
        upper = ""
        for place, (found, lower) in enumerate(zip(self.columns, cells)):
            upper = found.title or upper
            if lower and (joined := column(f"{upper} {lower}")).meaning:
                self.columns[place] = joined
        return True

    def _peg_test_rows(self, above: Sequence[Row]) -> Iterator[Row]:
        """Leica's listings show the peg test in the book's columns, above their header."""
        in_test = False
        for number, cells in above:
            in_test = in_test or (self.layout is Layout.BOOK and bool(PEG_TEST.match(_text(cells))))
            if in_test and len(cells) == len(self.columns) and sum(map(bool, map(_NUMBER.fullmatch, cells))) > 1:
                yield number, cells
            else:
                self._add_remark(number, cells)

    def _add_remark(self, number: int, cells: list[str]) -> None:
        self.source.skip(number, COMMENT)
        self.remarks.append((number, _text(cells)))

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

    def _data_rows(self, rows: list[Row], ragged: bool) -> Iterator[Row]:
        width = len(self.columns)
        for number, cells in rows:
            if cells in self._header:
                self.source.skip(number, COMMENT)
            elif self._is_remark(cells):
                self._add_remark(number, cells)
            elif len(cells) == width:
                yield number, cells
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
        if not first[0].isalnum():
            if first == "#" or first.startswith(("# ", "//")) or not any(map(str.isalnum, "".join(filled))):
                return True
            if _RULE.match(first) or (first[0] == "*" and self.columns[0].meaning not in ("id", "from", "to")):
                return True
        if is_total(first) or (is_check(first) and self.layout is not Layout.BENCHMARKS):
            return not self._may_be_observed(cells)
        if len(filled) > 1 or first.startswith("#"):
            return len(filled) == 1
        # A lone cell may still be data: a benchmark without a height, a number, or a row with other separators.
        if (self.layout is Layout.BENCHMARKS and " " not in first) or _NUMBER.fullmatch(first):
            return False
        return not (cells[0] and self.layout is not Layout.BOOK and _LONE_DATA.fullmatch(first[:200]))

    def _may_be_observed(self, cells: list[str]) -> bool:
        """Of a row that is labelled as a total. In a level book, its numbers will tell."""
        by_meaning = [(found.meaning, cell) for found, cell in zip(self.columns, cells) if cell]
        if self.layout is Layout.BOOK:
            readings = [cell for meaning, cell in by_meaning if meaning in ("back", "side", "fore")]
            return bool(readings) and all(_NUMBER.fullmatch(cell) or cell in _BLANK_CELLS for cell in readings)
        return {"from", "to"} <= {meaning for meaning, _ in by_meaning}

    def places(self, meaning: str) -> list[int]:
        return [place for place, found in enumerate(self.columns) if found.meaning == meaning]

    def index(self, meaning: str) -> int | None:
        """Where the column with this meaning is. Of several, the one with its usual name counts."""
        if meaning not in self._found:
            found = self.places(meaning)
            if len(found) > 1 and len({(self.columns[i].unit, *(row[i] for _, row in self.rows)) for i in found}) > 1:
                found = [self._one_of(found, meaning)]
            self._used.update(found)
            self._found[meaning] = found[0] if found else None
        return self._found[meaning]

    def _one_of(self, found: list[int], meaning: str) -> int:
        usual = [i for i in found if re.fullmatch(rf"{meaning}(_id|_k?m|_mm)?", self.columns[i].title.casefold())]
        if meaning == "id" and (len(usual) != 1 or self.layout is Layout.BOOK):
            names = [place for place in found if not self.counts_rows(place)]
            usual = names if len(names) == 1 else usual
        if len(usual) != 1:
            titles = [self.columns[i].title for i in found]
            raise self.source.error(
                0, Message("The columns {titles} mean the same. Rename all but one.", titles=titles)
            )
        return usual[0]

    def counts_rows(self, place: int) -> bool:
        """Whether a column is a running number."""
        numbers = [cells[place] for _, cells in self.rows if cells[place]]
        if not numbers or numbers[0] not in ("0", "1"):
            return False
        return all(number == str(count) for count, number in enumerate(numbers, int(numbers[0])))

    def joined_texts(self, meaning: str) -> list[str]:
        """The cells of all columns with this meaning, such as remarks."""
        found = self.places(meaning)
        self._used.update(found)
        if not found:
            return [""] * len(self.rows)
        return [" ".join(cells[place] for place in found if cells[place]) for _, cells in self.rows]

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
        size = next((unit for unit in stated if unit), None) or self.source.unstated_unit()
        self.source.note_unit(size)
        return size

    def numbers(self, meaning: str, unit: float = 1.0, required: bool = False, positive: bool = False) -> list[float]:
        index = self.index(meaning)
        if index is None:
            return [nan] * len(self.rows)
        title, values = self.columns[index].title, []
        for count, (line, cells) in enumerate(self.rows):
            if not count % 16384:
                self.source.progress(0.5 + 0.5 * len(self._used) / (len(self.columns) + 1))
            text = "" if cells[index] in _BLANK_CELLS else cells[index]
            values.append(self.source.number(line, title, text, required, positive) * unit)
            if "." in text or "," in text:
                self._marks["." if "." in text else ","].append((line, index, text))
        return values

    def unused_titles(self) -> dict[str, int]:
        """The place of each titled column that was not asked for."""
        return {c.title: i for i, c in enumerate(self.columns) if c.title and i not in self._used}

    def other_columns(self) -> list[dict[str, str] | None]:
        """For each row, the cells of the titled columns that were not asked for."""
        others = self.unused_titles()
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


def _text(cells: list[str]) -> str:
    """A row that is no data as one text, which is empty for a rule."""
    text = "  ".join(cell for cell in cells if cell and not _RULE.match(cell))
    return re.sub(r"\s{3,}", "  ", text) if any(map(str.isalnum, text)) and not _RULE.match("".join(cells)) else ""
