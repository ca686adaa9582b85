"""Checks of set-ups: against the instrument's own running values, and against the limits of good field practice."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from math import isnan, nan

from ..messages import Message
from ..quantities import LENGTH, SMALL, Quantity
from ..units import MM
from .survey import Run, Section, Setup, Sight, mean_distance, mean_reading

#: Instruments sum unrounded readings, so their heights may differ from ours by this many last digits in one
#: set-up, and by one more for each further set-up.
HEIGHT_DIGITS = 3
#: Metres by which the lengths may differ, and a centimetre more for each set-up.
LENGTH_TOLERANCE = 0.5


@dataclass(frozen=True)
class SetupLimits:
    """In metres. Zero turns a check off."""

    sight: float = 60.0
    lowest_reading: float = 0.3
    setup_imbalance: float = 10.0
    section_imbalance: float = 10.0
    station_difference: float = 0.7 * MM
    wire_difference: float = 3 * MM
    #: Between two runs of a section, for each √km.
    run_difference: float = 12 * MM


#: For each field of `SetupLimits`, its parameter and that parameter's unit.
LIMIT_SETTINGS = {
    "sight": ("MAX_SIGHT", 1.0),
    "lowest_reading": ("MIN_READING", 1.0),
    "setup_imbalance": ("MAX_SETUP_IMBALANCE", 1.0),
    "section_imbalance": ("MAX_SECTION_IMBALANCE", 1.0),
    "station_difference": ("MAX_STATION_DIFFERENCE", MM),
    "wire_difference": ("MAX_WIRE_DIFFERENCE", MM),
    "run_difference": ("MAX_RUN_DIFFERENCE", MM),
}


def height_tolerance(run: Run, setups: int) -> float:
    return (HEIGHT_DIGITS + setups - 1) * run.step * (1 + 1e-6)


def find_faults(run: Run) -> list[Message | None]:
    """For each set-up, why it cannot be trusted.

    Where the instrument stored a value only now and then, all set-ups since the last one share the blame, unless
    one of them is already known to be at fault.
    """
    faults = [setup.fault for setup in run.setups]
    start = 0.0 if run.started else nan
    for kind, last in (("height", run.start_height), ("total_length", start), ("total_setups", start)):
        first, total = 0, 0.0
        for index, setup in enumerate(run.setups):
            if not setup.fore:
                continue
            total += setup.dh if kind == "height" else setup.length if kind == "total_length" else 1
            stored = getattr(setup, kind)
            if isnan(stored):
                continue
            fault = _disagreement(run, kind, total - (stored - last), index + 1 - first, setup.line)
            if fault and not any(faults[first : index + 1]):
                faults[first : index + 1] = [fault] * (index + 1 - first)
            first, total, last = index + 1, 0.0, stored
    return faults


def _other_height(line: int, excess: float) -> Message:
    return Message(
        "At line {line}, the readings differ from the stored height by {size}.",
        line=line,
        size=Quantity(excess, SMALL, 2, signed=True),
    )


def _disagreement(run: Run, kind: str, excess: float, setups: int, line: int) -> Message | None:
    if kind == "height" and abs(excess) > height_tolerance(run, setups):
        return _other_height(line, excess)
    if kind == "total_length" and abs(excess) > LENGTH_TOLERANCE + 0.01 * setups:
        return Message(
            "At line {line}, the distances differ from the stored length by {length}.",
            line=line,
            length=Quantity(excess, LENGTH, 2, signed=True),
        )
    if kind == "total_setups" and abs(excess) > 0:
        return Message(
            "At line {line}, the set-ups differ from the stored count by {count:+.0f}.", line=line, count=excess
        )
    return None


def imbalance(setup: Setup) -> float:
    return mean_distance(setup.back) - mean_distance(setup.fore) if setup.fore else nan


def _exceeds(value: float, limit: float) -> bool:
    return 0 < limit < abs(value) - 1e-9


def check_setup(setup: Setup, limits: SetupLimits) -> Iterator[Message]:
    """The limits that a set-up breaks. Side shots are not held to them."""
    sights = setup.back + setup.fore
    longest = max([sight.distance for sight in sights])
    if _exceeds(longest, limits.sight):
        yield Message(
            "A sight is {length} long; the limit is {limit}.",
            length=Quantity(longest, LENGTH, 1),
            limit=Quantity(limits.sight, LENGTH),
        )
    lowest = min([abs(sight.reading) for sight in sights])
    if lowest < limits.lowest_reading - 1e-9:
        yield Message(
            "A reading is as low as {length}; the limit is {limit}.",
            length=Quantity(lowest, LENGTH, 3),
            limit=Quantity(limits.lowest_reading, LENGTH),
        )
    if _exceeds(imbalance(setup), limits.setup_imbalance):
        yield Message(
            "Backsight and foresight differ in length by {length}; the limit is {limit}.",
            length=Quantity(imbalance(setup), LENGTH, 1, signed=True),
            limit=Quantity(limits.setup_imbalance, LENGTH),
        )
    if len(setup.back) == len(setup.fore) == 2:
        difference = (setup.back[0].reading - setup.fore[0].reading) - (setup.back[1].reading - setup.fore[1].reading)
        if _exceeds(difference, limits.station_difference):
            yield Message(
                "The station difference is {size}; the limit is {limit}.",
                size=Quantity(difference, SMALL, 2, signed=True),
                limit=Quantity(limits.station_difference, SMALL),
            )
    for sight in sights:
        if _exceeds(sight.wire_error, limits.wire_difference):
            yield Message(
                "The middle wire is {size} off the mean of the others; the limit is {limit}.",
                size=Quantity(sight.wire_error, SMALL, 1, signed=True),
                limit=Quantity(limits.wire_difference, SMALL),
            )


def check_shot(run: Run, setup: Setup, shot: Sight, back_height: float) -> Message | None:
    """Why a side shot cannot be trusted. `back_height` is the instrument's height of the backsight's point."""
    back = mean_reading(setup.back)
    excess = back - shot.reading - (shot.height - back_height)
    slack = abs(setup.back[0].reading - back)  # with double readings it may have used the first backsight alone
    return _other_height(shot.line, excess) if abs(excess) > height_tolerance(run, 1) + slack else None


def check_section(section: Section, limits: SetupLimits) -> Iterator[Message]:
    """The limits that a section breaks as a whole."""
    if section.setups > 1 and _exceeds(section.imbalance, limits.section_imbalance):
        yield Message(
            "Over the section, backsights and foresights differ in length by {length}; the limit is {limit}.",
            length=Quantity(section.imbalance, LENGTH, 1, signed=True),
            limit=Quantity(limits.section_imbalance, LENGTH),
        )
