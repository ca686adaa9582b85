"""The field rules: what is measured of each set-up and section, and how a line keeps its worst values.

A line keeps what was measured, and not what was broken, so that any specification can judge it later.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from math import isnan, nan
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


class Rule(NamedTuple):
    """A field rule, with its wording."""

    setting: str
    field: str  #: of `SetupLimits`
    unit: float  #: the setting's, in metres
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
)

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

    def __init__(self, run: str, limits: SetupLimits) -> None:
        self._run = run
        self._limits = [getattr(limits, rule.field) for rule in RULES]
        self._worst: dict[int, tuple[float, float, int, str]] = {}
        self._count, self._imbalance, self._start = 0, 0.0, (0, "")

    def of_setup(self, setup: Setup, file: str) -> tuple[Message, ...]:
        """Measure a set-up, and word the rules that it breaks. Side shots are not held to them."""
        back, fore, place = setup.back, setup.fore, (setup.line, file)
        sights = back + fore
        distances = [sight.distance for sight in sights if sight.distance > 0]  # 0 stands for no distance
        readings = [abs(sight.reading) for sight in sights]
        wires = [sight.wire_error for sight in sights if not isnan(sight.wire_error)]
        imbalance = station = nan
        if fore:
            if len(distances) == len(sights):
                imbalance = mean_distance(back) - mean_distance(fore)
                self._imbalance += imbalance
            else:
                self._imbalance = nan
            if len(back) == len(fore) == 2:
                station = (back[0].reading - fore[0].reading) - (back[1].reading - fore[1].reading)
            self._start = self._start if self._count else place
            self._count += 1
        values = (
            max(distances) if distances else nan,
            min(distances) if distances else nan,
            min(readings),
            max(readings),
            imbalance,
            station,
            max(wires, key=abs) if wires else nan,
            self._imbalance if fore else nan,
        )
        return self._take(0, values, place)

    def of_section(self) -> tuple[tuple[Message, ...], int, str]:
        """End a section at a benchmark. Word the rules that it breaks as a whole, and give its first line and file."""
        values = self._imbalance if self._count > 1 else nan, self._count
        self._count, self._imbalance = 0, 0.0
        return (self._take(RULES.index(SECTION_IMBALANCE), values, self._start), *self._start)

    def _take(self, first: int, values: Sequence[float], place: tuple[int, str]) -> tuple[Message, ...]:
        broken = []
        for index, value in enumerate(values, first):
            if not isnan(value):
                rule, limit = RULES[index], self._limits[index]
                badness = -value if rule.is_broken is _below else abs(value)
                if index not in self._worst or badness > self._worst[index][0]:
                    self._worst[index] = (badness, value, *place)
                if limit and rule.is_broken(value, limit):
                    broken.append(rule.breach(value, limit))
        return tuple(broken)

    def of_line(self, file: str) -> str:
        """End a line, and return its text: in JSON the run, the file, and by rule the value and its line, or 0."""
        cells: list[object] = [0] * len(RULES)
        for index, (_, value, line, own) in self._worst.items():
            cells[index] = [round(value, 6), line] if own == file else [round(value, 6), line, own]
        self._worst = {}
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
