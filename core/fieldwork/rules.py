"""The field rules: what is measured of each set-up and section, and how a line keeps its worst values.

A line keeps what was measured, and not what was broken, so that any specification can judge it later.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from math import inf, isnan, nan
from operator import gt
from typing import NamedTuple

from ..messages import Message
from ..quantities import LENGTH, SMALL, Quantity
from ..units import MM
from .survey import Setup, mean_distance

#: The column of the lines that holds their `Extremes` as text.
EXTREMES = "extremes"


@dataclass(frozen=True)
class SetupLimits:
    """The limits of the field rules, in metres. Zero turns a check off."""

    sight: float = 60.0
    lowest_reading: float = 0.3
    setup_imbalance: float = 10.0
    section_imbalance: float = 10.0
    station_difference: float = 0.7 * MM
    wire_difference: float = 3 * MM
    #: Between two runs of a section, for each √km.
    run_difference: float = 12 * MM
    shortest_sight: float = 0.0
    highest_reading: float = 0.0
    running_imbalance: float = 0.0
    #: Any value but zero asks for an even number of set-ups between benchmarks.
    even_setups: float = 0.0
    #: Of a peg test, in seconds of arc.
    collimation: float = 0.0


class Rule(NamedTuple):
    """A field rule, with its wording."""

    setting: str
    field: str  #: of `SetupLimits`
    unit: float  #: what turns the setting's value into the field's
    is_broken: Callable[[float, float], bool]  #: takes a value and a limit
    demand: Callable[[float], Message]  #: words a limit
    breach: Callable[[float, float], Message]  #: words a value and the limit that it breaks


def _above(value: float, limit: float) -> bool:
    return 0 < limit < abs(value) - 1e-9


def _below(value: float, limit: float) -> bool:
    return value < limit - 1e-9


def _is_odd(count: float, limit: float) -> bool:
    """Tell whether a count of set-ups breaks the rule. A single set-up is taken to be read on one staff."""
    return bool(limit) and count > 1 and count % 2 == 1


def _metres(value: float, decimals: int | None = None, signed: bool = False) -> Quantity:
    return Quantity(value, LENGTH) if decimals is None else Quantity(value, LENGTH, decimals, signed=signed)


SECTION_IMBALANCE = Rule(
    "MAX_SECTION_IMBALANCE",
    "section_imbalance",
    1.0,
    _above,
    lambda limit: Message("sections balanced to {limit}", limit=_metres(limit)),
    lambda value, limit: Message(
        "Over the section, backsights and foresights differ in length by {length}; the limit is {limit}.",
        length=_metres(value, 1, signed=True),
        limit=_metres(limit),
    ),
)
EVEN_SETUPS = Rule(
    "EVEN_SETUPS",
    "even_setups",
    1.0,
    _is_odd,
    lambda _: Message("an even number of set-ups"),
    lambda value, _: Message("The section has {count:.0f} set-ups; the number must be even.", count=value),
)
COLLIMATION = Rule(
    "MAX_COLLIMATION",
    "collimation",
    1.0,
    _above,
    lambda limit: Message("a collimation error up to {limit:g}″", limit=limit),
    lambda value, limit: Message(
        "Its peg test shows a collimation error of {seconds:+.1f}″; the limit is {limit:g}″.",
        seconds=value,
        limit=limit,
    ),
)
#: Stored lines hold their values in this order, so only ever add to the end.
RULES = (
    Rule(
        "MAX_SIGHT",
        "sight",
        1.0,
        _above,
        lambda limit: Message("sights up to {limit}", limit=_metres(limit)),
        lambda value, limit: Message(
            "A sight is {length} long; the limit is {limit}.", length=_metres(value, 1), limit=_metres(limit)
        ),
    ),
    Rule(
        "MIN_SIGHT",
        "shortest_sight",
        1.0,
        _below,
        lambda limit: Message("sights of at least {limit}", limit=_metres(limit)),
        lambda value, limit: Message(
            "A sight is as short as {length}; the limit is {limit}.", length=_metres(value, 1), limit=_metres(limit)
        ),
    ),
    Rule(
        "MIN_READING",
        "lowest_reading",
        1.0,
        _below,
        lambda limit: Message("readings of at least {limit}", limit=_metres(limit)),
        lambda value, limit: Message(
            "A reading is as low as {length}; the limit is {limit}.", length=_metres(value, 3), limit=_metres(limit)
        ),
    ),
    Rule(
        "MAX_READING",
        "highest_reading",
        1.0,
        _above,
        lambda limit: Message("readings up to {limit}", limit=_metres(limit)),
        lambda value, limit: Message(
            "A reading is as high as {length}; the limit is {limit}.", length=_metres(value, 3), limit=_metres(limit)
        ),
    ),
    Rule(
        "MAX_SETUP_IMBALANCE",
        "setup_imbalance",
        1.0,
        _above,
        lambda limit: Message("set-ups balanced to {limit}", limit=_metres(limit)),
        lambda value, limit: Message(
            "Backsight and foresight differ in length by {length}; the limit is {limit}.",
            length=_metres(value, 1, signed=True),
            limit=_metres(limit),
        ),
    ),
    Rule(
        "MAX_STATION_DIFFERENCE",
        "station_difference",
        MM,
        _above,
        lambda limit: Message("station differences up to {limit}", limit=Quantity(limit, SMALL)),
        lambda value, limit: Message(
            "The station difference is {size}; the limit is {limit}.",
            size=Quantity(value, SMALL, 2, signed=True),
            limit=Quantity(limit, SMALL),
        ),
    ),
    Rule(
        "MAX_WIRE_DIFFERENCE",
        "wire_difference",
        MM,
        _above,
        lambda limit: Message("the middle wire within {limit}", limit=Quantity(limit, SMALL)),
        lambda value, limit: Message(
            "The middle wire is {size} off the mean of the others; the limit is {limit}.",
            size=Quantity(value, SMALL, 1, signed=True),
            limit=Quantity(limit, SMALL),
        ),
    ),
    Rule(
        "MAX_RUNNING_IMBALANCE",
        "running_imbalance",
        1.0,
        _above,
        lambda limit: Message("a running imbalance up to {limit}", limit=_metres(limit)),
        lambda value, limit: Message(
            "Since the last benchmark, backsights and foresights differ in length by {length}; the limit is {limit}.",
            length=_metres(value, 1, signed=True),
            limit=_metres(limit),
        ),
    ),
    SECTION_IMBALANCE,
    EVEN_SETUPS,
    COLLIMATION,
)

#: So many of the rules, at the start, are those of a single set-up.
_OF_A_SETUP = RULES.index(SECTION_IMBALANCE)
#: A value, its line and its file.
_Cell = tuple[float, int, str]

#: For each field of `SetupLimits`, its setting and that setting's unit.
LIMIT_SETTINGS = {
    **{rule.field: (rule.setting, rule.unit) for rule in RULES},
    "run_difference": ("MAX_RUN_DIFFERENCE", MM),
}


class Measured(NamedTuple):
    """The worst value of one rule in one run of a line, in metres, and where it stands."""

    rule: Rule
    value: float
    run: str
    file: str
    line: int


class Extremes:
    """Measures the set-ups of a run in turn, and keeps each rule's worst value until its line ends.

    The rules of a section count from benchmark to benchmark, also where turning points cut it into several lines.
    """

    def __init__(self, limits: SetupLimits) -> None:
        self._limits = [getattr(limits, rule.field) for rule in RULES]
        #: By rule of a set-up, the badness above which it may be broken. A value that must be large counts negative.
        self._bounds = [
            inf if not limit else -limit if rule.is_broken is _below else limit
            for rule, limit in zip(RULES, self._limits)
        ]
        self.start_run(0)

    def start_run(self, number: int) -> None:
        self._run = str(number)
        self._badness: list[tuple[float, ...]] = []
        self._setups: list[tuple[tuple[float, ...], Setup, str]] = []
        self._of_section: list[_Cell] = []
        self._count, self._imbalance = 0, 0.0
        self._start = 0, ""

    def of_setup(self, setup: Setup, file: str) -> tuple[Message, ...]:
        """Measure a set-up, and word the rules that it breaks. Side shots are not held to them."""
        back, fore = setup.back, setup.fore
        longest = highest = wire = imbalance = station = running = shortest = lowest = nan
        is_measured = True
        for sight in back + fore:  # a comparison with NaN is false, so the first value always enters
            reading, distance, error = abs(sight.reading), sight.distance, sight.wire_error
            lowest = lowest if lowest < reading else reading
            highest = highest if highest > reading else reading
            if distance > 0:  # 0 stands for no distance
                shortest = shortest if shortest < distance else distance
                longest = longest if longest > distance else distance
            else:
                is_measured = False
            if not isnan(error) and not abs(wire) > abs(error):
                wire = error
        if fore:
            imbalance = mean_distance(back) - mean_distance(fore) if is_measured else nan
            running = self._imbalance = self._imbalance + imbalance
            if len(back) == len(fore) == 2:
                station = (back[0].reading - fore[0].reading) - (back[1].reading - fore[1].reading)
            if not self._count:
                self._start = setup.line, file
            self._count += 1
        values = longest, shortest, lowest, highest, imbalance, station, wire, running
        badness = longest, -shortest, -lowest, highest, abs(imbalance), abs(station), abs(wire), abs(running)
        self._badness.append(badness)
        self._setups.append((values, setup, file))
        return self._breaches(values) if any(map(gt, badness, self._bounds)) else ()

    def of_section(self) -> tuple[tuple[Message, ...], int, str]:
        """End a section at a benchmark. Word the rules that it breaks as a whole, and give its first line and file."""
        values = self._imbalance if self._count > 1 else nan, self._count
        self._count, self._imbalance = 0, 0.0
        self._of_section = [(value, *self._start) for value in values]
        return (self._breaches(values, _OF_A_SETUP), *self._start)

    def _breaches(self, values: Sequence[float], first: int = 0) -> tuple[Message, ...]:
        cases = zip(RULES[first:], values, self._limits[first:])
        return tuple(rule.breach(value, limit) for rule, value, limit in cases if rule.is_broken(value, limit))

    def of_line(self, file: str) -> str:
        """End a line, and return its text: in JSON the run, the file, and by rule the value and its line, or 0."""
        worst: list[_Cell] = []
        for index, column in enumerate(zip(*self._badness)):
            badness = max(-inf, *column)
            values, setup, own = self._setups[column.index(badness) if badness > -inf else 0]
            worst.append((values[index], setup.line, own))
        cells = [
            0 if isnan(value) else (round(value, 6), line) if own == file else (round(value, 6), line, own)
            for value, line, own in worst + self._of_section
        ]
        self._badness, self._setups, self._of_section = [], [], []
        return _encode([self._run, file, *cells])


_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), check_circular=False).encode


def joined_extremes(first: str, second: str) -> str:
    """Return the text of a line that is made of two."""
    return ",".join(filter(None, (first, second)))


def read_extremes(text: str) -> Iterator[Measured]:
    """Read a line's text. Raises ValueError or TypeError if it is damaged.

    >>> [(one.rule.setting, one.value, one.line) for one in read_extremes('["1","a.gsi",[48.2,12],0,[0.41,14]]')]
    [('MAX_SIGHT', 48.2, 12), ('MIN_READING', 0.41, 14)]
    """
    for run, file, *cells in json.loads(f"[{text}]"):
        for rule, cell in zip(RULES, cells):
            if cell:
                value, line, *own = cell
                yield Measured(rule, float(value), run, own[0] if own else file, int(line))
