"""What GNSS heights add to the verdict on an adjustment."""

from __future__ import annotations

from collections.abc import Iterator
from typing import cast

import numpy as np

from ..adjustment.result import Flag
from ..loops.misclosures import LoopCheck
from ..loops.tolerances import Tolerance
from ..messages import Message, Setting
from ..network.network import Network
from ..progress import Progress, silent
from ..quantities import LENGTH, SMALL, Quantity
from ..units import Unit
from ..verdict.judge import judge
from ..verdict.verdict import Concern, Kind, Value, Verdict
from .estimate import GnssAdjustment
from .model import GnssModel
from .surface import SurfaceKind

#: In metres: height datums lie within about 2 m of the geoid.
_LARGEST_OFFSET = 3.0

#: Scaling by s0 may shrink the GNSS sigmas to this share before their intervals are doubted.
_MOST_SHRUNK = 0.8


def judge_gnss(
    found: GnssAdjustment,
    tolerance: Tolerance | None = None,
    *,
    unit: Unit = Unit.METRE,
    measured: Network | None = None,
    previous: LoopCheck | None = None,
    other_epochs: int = 0,
    progress: Progress = silent,
) -> Verdict:
    """Say whether the heights of an adjustment with GNSS heights can be signed.

    Parameters
    ----------
    found
        The result of `adjust_gnss`.
    tolerance, unit, measured, previous, other_epochs, progress
        The evidence that `judge` takes. Loops and control are checked on the lines alone.

    Returns
    -------
    Verdict
        The verdict of `judge`, with the concerns about the GNSS heights and the surface.
    """
    verdict = judge(
        found.adjustment,
        tolerance,
        unit=unit,
        measured=measured,
        previous=previous,
        other_epochs=other_epochs,
        progress=progress,
    )
    return verdict.with_concerns(*gnss_concerns(found))


def gnss_concerns(found: GnssAdjustment) -> Iterator[Concern]:
    """List the concerns that `judge` lacks. It already names the wrong GNSS heights that are still in use."""
    yield from _set_aside(found)
    yield from _unchecked(found)
    yield from _offset(found)
    yield from _shrunk(found)


def _set_aside(found: GnssAdjustment) -> Iterator[Concern]:
    for finding in found.set_aside:
        point = int(finding.control[0])
        title = Message(
            "Set aside: the GNSS height of {name}, wrong by about {error}.",
            name=found.adjustment.network.names[point],
            error=Quantity(float(finding.errors[0]), SMALL, 1, signed=True),
        )
        advice = Message("The heights do not rest on it. Find out what went wrong.")
        yield Concern(Kind.SET_ASIDE, Value.PASSED, title, advice, benchmarks=[point])


def _unchecked(found: GnssAdjustment) -> Iterator[Concern]:
    """An unchecked GNSS height is worse if a leveled network rests on it than if only its own benchmark does."""
    result = found.adjustment
    network = result.network
    points = np.flatnonzero(found.flag == Flag.UNCHECKED)
    if not len(points):
        return
    component = result.benchmarks.component
    has_lines = np.isin(component[points], component[network.start[result.used_lines]])
    has_control = np.isin(component[points], component[network.is_control])
    is_borne = (has_lines & ~has_control).any()
    # A surface that nothing checks spoils the heights that only it ties to the control.
    is_borne |= has_control.any() and not np.isin(component[found.points], component[network.is_control]).all()
    title = Message("Nothing checks the GNSS heights of {names}.", names=network.list_benchmarks(points))
    advice = Message("An error in them would pass unseen. Measure a further benchmark by GNSS, and level to it.")
    yield Concern(
        Kind.UNCHECKED, Value.UNPROVEN if is_borne else Value.PASSED, title, advice, benchmarks=points.tolist()
    )


def _offset(found: GnssAdjustment) -> Iterator[Concern]:
    """An offset takes up a wrong sign or unit of the geoid, and its slope then stays behind."""
    if found.surface.kind != SurfaceKind.NONE and abs(offset := float(found.surface.terms[0])) > _LARGEST_OFFSET:
        title = Message(
            "The offset is {offset}, which is more than national datums differ by.", offset=Quantity(offset, LENGTH, 2)
        )
        advice = Message(
            "Unless the datum is a local one, check the geoid's sign and unit, and that h_ell is ellipsoidal."
        )
        yield Concern(Kind.UNIT, Value.PASSED, title, advice)


def _shrunk(found: GnssAdjustment) -> Iterator[Concern]:
    """A posteriori scaling multiplies the GNSS sigmas by s0 / σ₀ too, though the lines say nothing of them."""
    result = found.adjustment
    shrink = result.scale / cast(GnssModel, result.model).sigma0
    if result.a_posteriori and shrink < _MOST_SHRUNK:
        title = Message("A posteriori scaling shrinks the GNSS sigmas to {share:.0%} of those given.", share=shrink)
        advice = Message(
            "Choose a priori sigmas under {scale}, or enter a {sigma0} that is nearer to s0.",
            scale=Setting("SIGMA_SCALE"),
            sigma0=Setting("SIGMA0"),
        )
        is_chance = result.global_test is None or result.global_test.passed
        yield Concern(Kind.SIGMAS, Value.PASSED if is_chance else Value.UNPROVEN, title, advice)
