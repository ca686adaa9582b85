"""The checks of each set-up's readings, and the two-peg test of the level.

The two-peg test: two staffs, A and B, read from two stations at unequal distances.

With the readings a and b, reduced for curvature and refraction by (1 − k) d² / 2R, and the distances dA and dB,

    c = [(a₁ − b₁) − (a₂ − b₂)] / [(dA₁ − dB₁) − (dA₂ − dB₂)].

The collimation error c is positive where the sight rises. The formula serves the layouts of Förstner, Näbauer and
Kukkamäki alike.
"""

from __future__ import annotations

from dataclasses import replace
from math import degrees, isnan, nan
from typing import NamedTuple

from ..messages import Message
from ..quantities import LENGTH, SMALL, Quantity
from ..units import MM
from .survey import Note, Run, Setup, Severity, Sight, Survey, mean_distance, mean_reading

#: Instruments sum unrounded readings, so their heights may differ from ours by this many last digits in one
#: set-up, and by one more for each further set-up.
HEIGHT_DIGITS = 3
#: Metres by which the lengths may differ, and a centimetre more for each set-up.
LENGTH_TOLERANCE = 0.5


def height_tolerance(run: Run, setups: int) -> float:
    return (HEIGHT_DIGITS + setups - 1) * run.step * (1 + 1e-6)


def find_faults(run: Run) -> list[Message | None]:
    """Say for each set-up why it cannot be trusted.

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


def check_shot(run: Run, setup: Setup, shot: Sight, back_height: float) -> Message | None:
    """Say why a side shot cannot be trusted. `back_height` is the instrument's height of the backsight's point."""
    back = mean_reading(setup.back)
    excess = back - shot.reading - (shot.height - back_height)
    slack = abs(setup.back[0].reading - back)  # with double readings it may have used the first backsight alone
    return _other_height(shot.line, excess) if abs(excess) > height_tolerance(run, 1) + slack else None


#: (1 − k) / 2R, in 1/m, with k = 0.13 and R = 6371 km.
_CURVATURE = (1 - 0.13) / (2 * 6_371_000)
#: The two stations' imbalances differ by at least this much, in metres. The usual layouts have 20 to 40.
LEAST_LEVER = 10.0
#: Two set-ups that would give a larger error than this, 206″, were not on the same two staffs.
LARGEST_ERROR = 1 * MM
#: An error beyond this, 20.6″, gets a warning.
USUAL_LIMIT = 0.1 * MM


class PegTest(NamedTuple):
    file: str
    line: int
    #: c, in metres for each metre. NaN if the readings do not give it.
    collimation: float

    @property
    def seconds(self) -> float:
        return degrees(self.collimation) * 3600

    @property
    def text(self) -> Message:
        if isnan(self.collimation):
            return Message("A peg test was left out of the network. It is incomplete, and gives no collimation error.")
        return Message(
            "A peg test was left out of the network. Its collimation error is {seconds:+.1f}″, or {size} for "
            "each metre.",
            seconds=self.seconds,
            size=Quantity(self.collimation, SMALL, 3, signed=True),
        )


def collimation_error(first: Setup, second: Setup, curvature_applied: bool) -> float:
    """c from two set-ups whose backsights are on staff A; NaN if their distances are too much alike."""
    lever = imbalance(first) - imbalance(second)
    if not abs(lever) >= LEAST_LEVER:
        return float("nan")

    def rise(setup: Setup) -> float:
        curvature = _CURVATURE * (mean_distance(setup.back) ** 2 - mean_distance(setup.fore) ** 2)
        return setup.dh if curvature_applied else setup.dh - curvature

    return (rise(first) - rise(second)) / lever


def is_peg_test(first: Setup, second: Setup) -> bool:
    """Tell whether two set-ups that nothing marks are a peg test.

    They give one height difference from very different distances, and the second does not start on a point of the
    first: that would be a step of a run, or the same section leveled twice.
    """
    if first.sides or second.sides or not (first.fore and second.fore):
        return False
    if second.back[0].point in (first.back[0].point, first.fore[0].point):
        return False
    return abs(collimation_error(first, second, True)) <= LARGEST_ERROR


def separate_peg_tests(survey: Survey, notes: list[Note]) -> tuple[list[Run], list[PegTest]]:
    """Part the network's runs from the peg tests: those that the files mark, and those that look so."""
    runs: list[Run] = []
    marked = list(survey.peg_tests)
    for run in survey.runs:
        setups = run.setups[:-1] if run.setups[-1].is_cut_off else run.setups
        if len(setups) == 2 and is_peg_test(*setups):
            marked.append(replace(run, setups=setups))
        else:
            runs.append(run)
    tests = []
    for run in marked:
        whole = len(run.setups) == 2 and all(setup.fore for setup in run.setups)
        error = collimation_error(run.setups[0], run.setups[1], run.curvature_applied) if whole else float("nan")
        tests.append(PegTest(run.file, run.setups[0].line, error))
        text, level = tests[-1].text, Severity.INFO
        if abs(error) > USUAL_LIMIT:
            text = Message("{test} That is large: adjust the level, or keep the sights balanced.", test=text)
            level = Severity.WARNING
        notes.append(Note(level, run.file, tests[-1].line, text))
    return runs, tests
