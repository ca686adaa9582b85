"""A file being read: its lines, the user's choices, and everything that the reader has to say about it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from pathlib import Path
from typing import NamedTuple

from ..core.corrections.trigonometric import TotalStation
from ..core.fieldwork.survey import Level, Mark, Note, Survey, at_line
from ..core.messages import MOST_LISTED, InputError, Message, Setting
from ..core.progress import Progress, silent
from ..core.text.parsing import parse_number
from ..core.units import KM, Unit

#: No height, length or coordinate comes near this, and products of smaller numbers stay finite.
LARGEST_NUMBER = 1e12


class LengthUnit(IntEnum):
    """What the lengths of a table or a STAR*NET file are, where the file does not say."""

    UNSTATED = 0
    KILOMETRE = 1
    METRE = 2
    INTERNATIONAL_FOOT = 3
    US_SURVEY_FOOT = 4
    SETUPS = 5


@dataclass(frozen=True)
class ReadOptions:
    """What files leave unsaid."""

    #: The unit of files that state none, and the foot meant by "ft".
    unit: Unit = Unit.METRE
    length_unit: LengthUnit = LengthUnit.UNSTATED
    #: Names for a table's columns, in order. They replace its header.
    columns: tuple[str, ...] = ()
    #: The code page of files that are not Unicode.
    encoding: str = ""
    #: STAR*NET's standard deviation of 1 km, in metres, which it keeps outside the data file.
    sigma_km: float = math.nan
    total_station: TotalStation = field(default_factory=TotalStation)


class OtherNames(NamedTuple):
    """A list of benchmarks with two columns that could hold their names: the title of each, and the second's cells."""

    marks: list[Mark]
    taken: str
    other: str
    names: list[str]


class Source:
    """Readers take lines from it and put results in its `survey`. Problems are collected, and raised together."""

    def __init__(
        self,
        name: str,
        lines: Sequence[str] = (),
        options: ReadOptions | None = None,
        progress: Progress = silent,
        path: Path | None = None,
    ) -> None:
        self.name = name
        self.lines = lines
        self.options = options or ReadOptions()
        self.progress = progress
        self.path = path
        self.survey = Survey()
        #: Other files that were read as part of this one.
        self.included: set[Path] = set()
        #: Whether the file is a list of benchmarks, and so is of use without observations.
        self.lists_benchmarks = False
        self.other_names: list[OtherNames] = []
        self._problems: list[Message] = []
        self._unlisted = 0
        self._unit_told = False

    def records(self) -> Iterator[tuple[int, str]]:
        """The lines that are not blank, each with its number."""
        for number, line in enumerate(self.lines, 1):
            if not number % 4096:
                self.progress(number / len(self.lines))
            if line and not line.isspace():
                yield number, line

    def tell(self, text: Message) -> None:
        self.survey.notes.append(Note(Level.INFO, self.name, 0, text))

    def warn(self, line: int, text: Message) -> None:
        self.survey.notes.append(Note(Level.WARNING, self.name, line, text))

    def skip(self, line: int, reason: Message) -> None:
        self.survey.notes.append(Note(Level.SKIPPED, self.name, line, reason))

    def fail(self, line: int, text: Message) -> None:
        if len(self._problems) < MOST_LISTED:
            self._problems.append(at_line(self.name, line, text))
        else:
            self._unlisted += 1

    def explain(self, text: Message) -> None:
        """Adds to the problems, if there are any."""
        if self._problems:
            self._problems.append(at_line(self.name, 0, text))

    def error(self, line: int, text: Message) -> InputError:
        """For a problem that ends the reading at once."""
        return InputError([*self._problems, at_line(self.name, line, text)])

    def raise_problems(self) -> None:
        if self._problems:
            more = [Message("and {count} more", count=self._unlisted)] if self._unlisted else []
            raise InputError(self._problems + more)

    def number(self, line: int, what: str, text: str, required: bool = False, positive: bool = False) -> float:
        """The number in `text`. A blank gives NaN, and so does a problem, which is recorded."""
        try:
            value = parse_number(text) if text else math.nan
        except ValueError:
            value = math.inf
        if abs(value) > LARGEST_NUMBER:
            self.fail(line, Message("{what} is “{text}”, which is not a usable number.", what=what, text=text[:40]))
        elif required and math.isnan(value):
            self.fail(line, Message("{what} is missing.", what=what))
        elif positive and value <= 0:
            self.fail(line, Message("{what} must be above zero.", what=what))
        else:
            return value
        return math.nan

    def foot(self, line: int) -> float:
        """The length of the file's foot."""
        if self.options.unit is Unit.METRE:
            text = Message(
                "The file is in feet. Choose which foot under {units}. Known heights that state no unit are then "
                "taken in feet too. If yours state metres, choose the foot under {file_units} instead.",
                units=Setting("UNITS"),
                file_units=Setting("FILE_UNITS"),
            )
            raise self.error(line, text)
        self.survey.feet[self.name] = self.options.unit
        return self.options.unit.metres

    def note_unit(self, metres: float) -> None:
        """Remembers it if the file's heights are in a foot, since control that states no unit may be so too."""
        for unit in Unit:
            if unit is not Unit.METRE and math.isclose(metres, unit.metres):
                self.survey.feet[self.name] = unit

    def unstated_unit(self) -> float:
        """The length of the unit of a file that states none. The record says what was taken."""
        if not self._unit_told:
            self._unit_told = True
            self.warn(0, Message("The file states no unit, and was read in {unit}.", unit=self.options.unit.symbol))
            if self.options.unit is not Unit.METRE:
                self.survey.feet[self.name] = self.options.unit
        return self.options.unit.metres

    def chosen_length_unit(self) -> float | None:
        """The length of the unit that the user chose for lengths, if any."""
        return (None, KM, *(unit.metres for unit in Unit), None)[self.options.length_unit]


NOT_LEVELING = Message("It is not part of a leveling line.")
NO_HEIGHT = Message("It is not a height or a height difference.")
COMMENT = Message("It is a title or a remark.")
DAMAGED = Message("The record is damaged.")
