"""The verdict on the control, and which benchmarks to hold."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..adjustment.cures import make_check_point
from ..arrays import Array
from ..control.suspects import ControlCheck
from ..loops.misclosures import LoopCheck
from ..messages import Message, Setting, listing
from ..network.network import Role
from ..network.warnings import review_network
from ..quantities import SMALL, Quantity
from ..units import Unit
from .data import blunder_concerns, field_faults, similar_name_concerns
from .misclosures import limit_basis, misclosure_concerns
from .relevance import Relevance
from .sigmas import impossible_s0, unit_concerns
from .verdict import MOST_OF_A_KIND, Concern, Kind, Value, Verdict, conclude

#: A sentence of advice names so many benchmarks. The table has them all.
_MOST_NAMED = 20
_PPM = 1e-6


def judge_control(check: ControlCheck, loops: LoopCheck | None, unit: Unit = Unit.METRE) -> Verdict:
    """Judge whether the known heights agree with each other. Lines that do not fit fail the verdict too."""
    free = check.free
    network = check.network
    of_marks = [*mark_concerns(check), *_strain(check)]
    of_lines = list(blunder_concerns(free, unit, Relevance(free, [loops] if loops else [])))
    if loops:
        misclosures = misclosure_concerns(loops, unit, free.lines.finding > 0)
        of_lines += [concern for concern in misclosures if concern.kind != Kind.TRAVERSE]
        if not of_marks:
            advice = Message("No benchmark can be blamed for that. Check its lines, or level it again.")
            of_lines += [replace(concern, advice=advice) for concern in misclosures if concern.kind == Kind.TRAVERSE]
    concerns = [
        *of_marks,
        *(of_lines or impossible_s0(free, loops.tolerance if loops else None)),
        *unit_concerns(free),
        *field_faults(network, free.lines.redundancy == 0),
        *_untested(check),
        *similar_name_concerns(network),
    ]
    failed = Message("Failed. Some observations do not fit, so the control is not confirmed.")
    if check.suspect.any():
        failed = Message("Failed. These benchmarks disagree: {names}.", names=_names(check, check.suspect, 6))
    headlines = (
        failed,
        Message("Unproven. The control could not be tested."),
        Message("Passed. No benchmark disagrees with the others."),
    )
    basis = [*_what_to_hold(check), *limit_basis(loops)]
    warnings = review_network(network, names=False)
    if len(check.left_out):
        lines = network.list_lines(check.left_out)
        text = Message("Judged without these lines, which do not fit even without control: {lines}.", lines=lines)
        warnings.insert(0, text)
    return conclude(concerns, basis, headlines, warnings, loops)


def _names(check: ControlCheck, chosen: Array, most: int = _MOST_NAMED) -> list[object]:
    places = np.flatnonzero(chosen)
    places = places[np.argsort(check.order[places], kind="stable")]
    return listing((check.network.names[point] for point in check.points[places]), len(places), most)


def mark_concerns(check: ControlCheck) -> Iterator[Concern]:
    """Return a staff's scale, and then each suspect in the order in which they were named."""
    network = check.network
    staff = check.staff_scale
    cause = None
    if staff and staff.is_preferred:
        title = Message(
            "The misfit grows with height: leveled differences are off by {error:+.0f} ± {sigma:.0f} ppm.",
            error=staff.error / _PPM,
            sigma=staff.sigma / _PPM,
        )
        advice = Message(
            "A staff's scale explains that better than moved marks. Check its calibration and the temperature, or "
            "whether gravity was allowed for. The benchmarks are judged with this taken out."
        )
        yield Concern(Kind.STAFF_SCALE, Value.FAILED, title, advice)
    elif staff:
        cause = Message("A staff that is off by {error:+.0f} ppm would explain it as well.", error=staff.error / _PPM)

    places = np.flatnonzero(check.suspect)
    places = places[np.argsort(check.order[places], kind="stable")]
    for place in places[:MOST_OF_A_KIND].tolist():
        point = int(check.points[place])
        name = network.names[point]
        title = Message(
            "From the other benchmarks, {name} comes out {difference} ± {sigma} off its given height.",
            name=name,
            difference=Quantity(check.difference[place], SMALL, 1, signed=True, bare=True),
            sigma=Quantity(check.sigma[place], SMALL, 1),
        )
        advice = Message(
            "It has moved (down, if the sign is minus), its given height is wrong, or a line to it that no loop "
            "checks is wrong. Use it only as a check point."
        )
        if check.undecided[place]:
            advice = Message("Two given heights disagree, and nothing tells which is wrong. Level to a further one.")
        cures = [make_check_point(name)] if network.is_control[point] else []
        yield Concern(Kind.CONTROL, Value.FAILED, title, advice, cause=cause, benchmarks=[point], cures=cures)
    if len(rest := check.points[places[MOST_OF_A_KIND:]]):
        title = Message("{count} more benchmarks disagree.", count=len(rest))
        detail = Message("These benchmarks disagree too: {names}.", names=network.list_benchmarks(rest))
        advice = Message("Use them only as check points.")
        yield Concern(Kind.CONTROL, Value.FAILED, title, advice, detail, benchmarks=rest.tolist())


def _strain(check: ControlCheck) -> Iterator[Concern]:
    if check.strained:
        title = Message("Together, the benchmarks that are kept fit worse than the lines' precision explains.")
        advice = Message("Weight them with a realistic sigma_mm, or hold only one.")
        yield Concern(Kind.TRAVERSE, Value.FAILED, title, advice)


def _untested(check: ControlCheck) -> Iterator[Concern]:
    value = Value.PASSED if check.tested.any() else Value.UNPROVEN
    alone = np.isnan(check.difference)
    if alone.any():
        title = Message(
            "No sound line leads to another known height, so nothing checks: {names}.", names=_names(check, alone)
        )
        advice = Message("Level to a further benchmark.")
        yield Concern(Kind.NO_CHECK, value, title, advice, benchmarks=check.points[alone].tolist())
    if (~check.tested & ~alone).any():
        title = Message("There are no loops to tell the lines' precision.")
        yield Concern(Kind.NO_CHECK, value, title, Message("Enter {sigma0} for a test.", sigma0=Setting("SIGMA0")))


def _what_to_hold(check: ControlCheck) -> Iterator[Message]:
    roles = check.recommended_roles()[check.points]
    if (fixed := roles == Role.FIXED).any():
        yield Message("Hold fixed: {names}.", names=_names(check, fixed))
    if (weighted := roles == Role.WEIGHTED).any():
        yield Message("Use as weighted control: {names}.", names=_names(check, weighted))
    if (datum := roles == Role.DATUM).any():
        yield Message("Use as the datum: {names}.", names=_names(check, datum))
    if (released := check.suspect & (roles == Role.CHECK)).any():
        yield Message("Use only as check points: {names}.", names=_names(check, released))
    if check.undecided.any():
        yield Message(
            "The lines cannot tell which of these is wrong: {names}. Holding only one keeps the network in shape, but "
            "it may be the wrong one.",
            names=_names(check, check.undecided),
        )
    elif check.suspect.any() and 2 * check.suspect.sum() >= check.tested.sum():
        yield Message("At least half of the benchmarks disagree, so the others may be the ones that moved.")
