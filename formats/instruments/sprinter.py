"""Leica Sprinter, as DataLoader writes it: the listing with a row for each reading, and the field book.

Titles follow the program's language, so columns are taken by their place. Each block starts with its mode.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from math import isnan, nan

from ...core.fieldwork.survey import Run, Setup, Sight
from ...core.messages import Message
from ..source import NOT_LEVELING, Source
from ..stamps import iso_day
from ..tables.rows import Row, split_rows
from .recorder import INCOMPLETE, add_split

_TITLE = re.compile(r'"?Sprinter:? ')
_DAY = re.compile(r"([0-9]{1,2})-([0-9]{1,2})-([0-9]{4}) [0-9]{1,2}h")
_UNIT = re.compile(r"\[(\w{1,4})\]")
_LINE_MODES = ("BF", "BIF", "BFFB")
_LISTING_WIDTH = 13
_BOOK_WIDTH = 11
#: The level shows 0.1 mm, however many digits a workbook keeps.
_STEP = 1e-4


def recognises(head: Sequence[str]) -> bool:
    return any(map(_TITLE.match, head[:10])) and any(line.strip(' \t,;"') in _LINE_MODES for line in head)


def read(source: Source) -> None:
    separator = max("\t;,", key=lambda mark: sum(line.count(mark) >= _BOOK_WIDTH - 1 for line in source.lines[:200]))
    read_rows(source, split_rows(source, separator))


def read_rows(source: Source, rows: Iterable[Row], title: str = "") -> None:
    """`title` is the sheet's name, which holds the date."""
    reader = _Reader(source)
    for line, raw in rows:
        if not line % 4096 and source.lines:
            source.progress(line / len(source.lines))
        cells = [cell.strip() for cell in raw]
        if any(cells):
            title += cells[0] if _TITLE.match(cells[0]) else ""
            reader.add_row(line, cells + [""] * _LISTING_WIDTH)
    reader.end_setup()
    whole = Run(source.name, reader.setups, step=_STEP, collimation_applied=True)
    if day := _DAY.search(title):  # it is the day of the download, which need not be that of the leveling
        whole.remarks.append(f"DataLoader {iso_day(day[3], day[2], day[1])}")
    add_split(source, whole, reader.heights)


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.mode = ""
        self.is_listing = False
        self.unit: float | None = None
        #: The readings of the set-up under way, each with its kind: B, F or I.
        self.waiting: list[tuple[str, Sight]] = []
        self.setups: list[Setup] = []
        #: The stored height of backsights, by line.
        self.heights: dict[int, float] = {}

    def add_row(self, line: int, cells: list[str]) -> None:
        if not any(cells[1:_BOOK_WIDTH]):
            self.end_setup()
            self.mode = cells[0]
        elif unit := next(filter(None, map(_UNIT.fullmatch, cells[:3])), None):
            self._set_unit(line, unit[1])
        elif not any(character.isdigit() for cell in cells[1:_BOOK_WIDTH] for character in cell):
            self.is_listing = all(cells[:_LISTING_WIDTH]) and "_" not in cells[2] + cells[3]
        elif self.mode not in _LINE_MODES:
            self.source.skip(line, NOT_LEVELING)
        elif self.is_listing:
            self._add_listed(line, cells)
        else:
            self._add_booked(line, cells)

    def _set_unit(self, line: int, unit: str) -> None:
        if unit not in ("m", "ft"):
            text = Message("The unit “{unit}” is not supported. Export in metres.", unit=unit)
            raise self.source.error(line, text)
        self.unit = 1.0 if unit == "m" else self.source.foot(line)

    def _number(self, line: int, what: str, text: str, required: bool = False) -> float:
        return self.source.number(line, what, text, required) * (self.unit or self.source.unstated_unit())

    def _add_sight(self, line: int, kind: str, point: str, reading: str, distance: str) -> None:
        sight = Sight(line, point, self._number(line, kind, reading, True), self._number(line, "distance", distance))
        self.waiting.append((kind, sight))

    def _add_listed(self, line: int, cells: list[str]) -> None:
        _, point, reading, distance, _, _, kind, _, height = cells[:9]
        if kind in ("B", "F", "I"):
            self._add_sight(line, kind, point, reading, distance)
            self._note_height(line, kind, height)
        elif self.mode == "BFFB":
            self._close_double(line, point, self._number(line, "height", height))
        else:
            self.source.skip(line, NOT_LEVELING)

    def _add_booked(self, line: int, cells: list[str]) -> None:
        point, back, side, fore, _, mean, height, *distances = cells[:10]
        if back and fore and self.mode != "BFFB":
            text = Message("The row does not say whose name it bears. Export the data listing instead.")
            self.source.fail(line, text)
            return
        for kind, reading, distance in zip("BIF", (back, side, fore), distances):
            if reading:
                self._add_sight(line, kind, point, reading, distance)
                self._note_height(line, kind, height)
        if mean:
            self._close_double(line, point, self._number(line, "height", height))
        elif not (back or side or fore):
            self.source.skip(line, NOT_LEVELING)

    def _note_height(self, line: int, kind: str, text: str) -> None:
        """In the modes with single readings, a foresight ends the set-up."""
        height = self._number(line, "height", text)
        if kind == "B":
            self.heights[line] = height
        if self.mode == "BFFB":
            return
        if kind == "B":
            back = self.waiting.pop()
            if [(aim, sight.point) for aim, sight in self.waiting] == [("B", back[1].point)]:
                self._skip_waiting()
            self.end_setup()
            self.waiting = [back]
        elif kind == "F":
            self._keep(self.waiting, height)
            self.waiting = []

    def _close_double(self, line: int, point: str, height: float) -> None:
        """The row of the mean ends a set-up of four readings. Any before them were a false start."""
        last = self.waiting[-4:]
        if 0 < len(last) < 4:
            self.end_setup(point)
            return
        if sorted(kind for kind, _ in last) != ["B", "B", "F", "F"] or isnan(height):
            self.source.fail(line, Message("The set-up at line {line} lacks a reading.", line=line))
            self.waiting = []
            return
        del self.waiting[-4:]
        self._skip_waiting()
        names = {"B": last[0][1].point, "F": point}  # in the field book, a row's two readings share one name
        self._keep([(kind, sight._replace(point=names[kind])) for kind, sight in last], height)

    def _keep(self, readings: list[tuple[str, Sight]], height: float = nan) -> None:
        setup = Setup()
        setup.back, setup.sides, setup.fore = ([sight for kind, sight in readings if kind == aim] for aim in "BIF")
        setup.height = height
        self.setups.append(setup)

    def end_setup(self, point: str = "") -> None:
        """Keep the readings that no foresight or mean has ended. `point` is that of the foresights, if it is known."""
        if self.mode == "BFFB":
            readings, self.waiting = self.waiting[-4:], self.waiting[:-4]
            self._skip_waiting()
            if readings and not self.is_listing:
                start, end = readings[0][1].point, readings[-1][1].point
                names = {"B": start, "F": point or (end if end != start else "")}
                readings = [(kind, sight._replace(point=names.get(kind, sight.point))) for kind, sight in readings]
            self.waiting = readings
        if any(kind != "I" for kind, _ in self.waiting):
            self._keep(self.waiting)
            self.waiting = []
            setup = self.setups[-1]
            if self.mode == "BFFB":  # the level gives no mean of a set-up that it has not accepted
                setup.fault = Message("The set-up at line {line} lacks a reading.", line=setup.line)
        self._skip_waiting()

    def _skip_waiting(self) -> None:
        for line in dict.fromkeys(sight.line for _, sight in self.waiting):
            self.source.skip(line, INCOMPLETE)
        self.waiting = []
