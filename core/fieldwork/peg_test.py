"""The two-peg test: two staffs, A and B, read from two stations at unequal distances.

With the readings a and b, reduced for curvature and refraction by (1 − k) d² / 2R, and the distances dA and dB,

    c = [(a₁ − b₁) − (a₂ − b₂)] / [(dA₁ − dB₁) − (dA₂ − dB₂)].

The collimation error c is positive where the sight rises. The formula serves the layouts of Förstner, Näbauer and
Kukkamäki alike.
"""

from __future__ import annotations

from math import degrees, isnan
from typing import NamedTuple

from ..messages import Message
from ..quantities import SMALL, Quantity
from ..units import MM
from .checks import imbalance
from .survey import Note, Run, Setup, Severity, Survey, mean_distance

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
    """Whether two set-ups that nothing marks are a peg test.

    They give one height difference from very different distances, and the second does not start on a point of the
    first: that would be a step of a run, or the same section leveled twice.
    """
    if first.sides or second.sides or not (first.fore and second.fore):
        return False
    if second.back[0].point in (first.back[0].point, first.fore[0].point):
        return False
    return abs(collimation_error(first, second, True)) <= LARGEST_ERROR


def separate_peg_tests(survey: Survey, notes: list[Note]) -> tuple[list[Run], list[PegTest]]:
    """The runs that belong to the network, and the peg tests: those that the files mark, and those that look so."""
    runs: list[Run] = []
    marked = list(survey.peg_tests)
    for run in survey.runs:
        (marked if len(run.setups) == 2 and is_peg_test(*run.setups) else runs).append(run)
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
