"""Finds the readings of Leica's Check & Adjust, which exports leave unmarked before a line's method block."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.fieldwork.peg_test import is_peg_test
from ...core.fieldwork.survey import Setup
from .recorder import Aim, Event, Reading


def take_peg_tests(events: list[Event], marked: bool) -> tuple[list[list[Setup]], list[int]]:
    """Remove the peg tests from the end of `events`. A test has four readings, and no height follows them.

    Returns each test's two set-ups, and the lines of readings that were taken again. `marked` says that a method block
    announced a test, so that any four readings on two staffs are one.
    """
    tests: list[list[Setup]] = []
    repeated: list[int] = []
    while True:
        readings, again = _last_four(events)
        setups = [_setup(readings[:2]), _setup(readings[2:])]
        whole = all(setup.back and setup.fore for setup in setups)
        if not (whole and (marked or is_peg_test(*setups))):
            return tests, repeated
        del events[-len(readings) - len(again) :]
        tests.insert(0, setups)
        repeated += again


def _last_four(events: Sequence[Event]) -> tuple[list[Reading], list[int]]:
    """The last four readings in their order, and the lines of earlier tries at them."""
    readings: list[Reading] = []
    again: list[int] = []
    for event in reversed(events):
        if not isinstance(event, Reading) or event.aim is Aim.SIDE:
            break
        if readings and _is_same_sight(event, readings[0]):
            again.append(event.sight.line)
        elif len(readings) < 4:
            readings.insert(0, event)
        else:
            break
    return readings, again


def _is_same_sight(one: Reading, other: Reading) -> bool:
    same_word = one.aim is other.aim and one.turn == other.turn
    return same_word and one.sight.point == other.sight.point and abs(one.sight.distance - other.sight.distance) < 1


def _setup(readings: Sequence[Reading]) -> Setup:
    setup = Setup()
    setup.back = [reading.sight for reading in readings if reading.aim is Aim.BACK]
    setup.fore = [reading.sight for reading in readings if reading.aim is Aim.FORE]
    return setup
