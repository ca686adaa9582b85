"""The verdict on an adjustment. It weighs all the evidence.

A test that scales by s0 is blind when blunders inflate s0. So absolute limits always have a say: the user's
tolerance, or else the one that the readings suggest.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..adjustment.result import Adjustment, Flag
from ..adjustment.warnings import adjustment_warnings
from ..arrays import Array
from ..loops.misclosures import LoopCheck
from ..loops.tolerances import Tolerance
from ..messages import Message, Setting, listing
from ..network.network import Network, Role
from ..network.warnings import review_network
from ..options import Datum
from ..progress import Progress, silent, stage
from ..units import Unit
from .check_points import check_points, unchecked_datum
from .data import blunder_concerns, coverage_concerns, field_faults, similar_name_concerns
from .given_heights import strain, with_carried_sigmas, with_wrong_control
from .misclosures import check_against, limit_basis, misclosure_concerns
from .relevance import Relevance
from .sigmas import sigma_concerns
from .verdict import FAILED, PASSED, UNPROVEN, Concern, Kind, Value, Verdict, conclude, rows_of

_PASSED_WITHOUT = Message("Passed, with blunders set aside.")
_PASSED_WITHOUT_LINES = Message("Passed, with lines set aside.")
_TIE_THE_PARTS = Message("Tie the parts together, or give each a known height.")
_TOO_MANY = Concern(
    Kind.S0,
    Value.FAILED,
    Message("More lines do not fit than can be named."),
    Message("Check the units, the weights and the expected sigma."),
)


def judge(
    result: Adjustment,
    tolerance: Tolerance | None = None,
    *,
    unit: Unit = Unit.METRE,
    measured: Network | None = None,
    previous: LoopCheck | None = None,
    other_epochs: int = 0,
    are_moving: bool = False,
    progress: Progress = silent,
) -> Verdict:
    """Say whether the heights of an adjustment can be signed.

    Parameters
    ----------
    result
        The result of `adjust`.
    tolerance
        The limits of the misclosures. By default they follow from the last digit of the readings.
    unit
        The unit of the staffs, in which a misreading by a whole number is looked for.
    measured
        The network with its runs as measured, if the adjusted one holds a choice among them.
    previous
        The `loops` of an earlier verdict. The search for loops is skipped if the network's shape is the same.
    other_epochs
        How many rows are disabled only because they are of another epoch.
    are_moving
        Whether the benchmarks are watched for movement, so that the earlier heights of new points are no evidence.
    progress
        A function that is called with the share of the work that is done.

    Returns
    -------
    Verdict
        Passed, unproven or failed, with the concerns behind that, the worst first.

    Examples
    --------
    >>> from plumbline.core import Lines, adjust, build_network
    >>> loop = Lines(["A", "B", "C"], ["B", "C", "A"], dh=[1.0, -2.0, -3.001], length=[1000] * 3)
    >>> verdict = judge(adjust(build_network(loop)))
    >>> verdict.value.word, str(verdict.concerns[0].cures[0].label)
    ('failed', 'Reverse the sign of row 2 (B → C)')
    """
    network = _as_used(result, result.at_epoch(measured or result.network))
    checks = list(_misclosures(result, network, tolerance, previous, stage(progress, 0.0, 0.7)))
    loops = checks[0] if checks else None
    tolerance = loops.tolerance if loops else None
    relevance = Relevance(result, checks)

    concerns = list(blunder_concerns(result, unit, relevance))
    blamed = np.zeros(network.line_count, bool)
    for finding, concern in zip(result.findings, concerns):
        blamed[finding.lines] |= concern.value == Value.FAILED
    for check in checks:
        concerns += misclosure_concerns(check, unit, blamed)
    has_blunder = any(concern.value == Value.FAILED for concern in concerns)
    concerns += _other_concerns(result, tolerance, relevance, has_blunder=has_blunder)
    concerns += check_points(result, loops.tolerance if loops else None, are_moving or other_epochs > 0)
    concerns += _parts_without_control(result)
    concerns += () if result.is_search_complete else [_TOO_MANY]
    concerns += _without_limits(result) if loops is None else ()
    concerns = with_wrong_control(result, concerns, loops, stage(progress, 0.7, 1.0))

    is_mended = any(concern.kind == Kind.SET_ASIDE for concern in concerns)
    passed = _PASSED_WITHOUT_LINES if _disabled_count(result) > other_epochs else PASSED
    headlines = FAILED, UNPROVEN, _PASSED_WITHOUT if is_mended else passed
    verdict = conclude(concerns, _basis(result, checks, other_epochs), headlines, _warnings(result), loops)
    return replace(verdict, earlier_loops=tuple(checks[1:]))


def _misclosures(
    result: Adjustment, network: Network, tolerance: Tolerance | None, previous: LoopCheck | None, progress: Progress
) -> Iterator[LoopCheck]:
    """Check each round of leveling, the latest first, against one limit. There is no check if no limit applies."""
    rounds = result.model.rounds(network)
    for place, one in enumerate(rounds):
        share = stage(progress, place / len(rounds), (place + 1) / len(rounds))
        check = check_against(one.network, tolerance, share, None if place else previous)
        if check is None:
            return
        tolerance = check.tolerance
        yield with_carried_sigmas(check, result, one.drift)


def review(result: Adjustment) -> list[Message]:
    """List an adjustment's notes and warnings about its data. Judging the control may factor the free network."""
    concerns = [
        *_other_concerns(result, None, Relevance(result, []), has_blunder=bool(result.findings)),
        *check_points(result, None),
    ]
    return [*_warnings(result), *(concern.text for concern in concerns)]


def _warnings(result: Adjustment) -> list[Message]:
    return [*adjustment_warnings(result), *review_network(result.network, names=False)]


def _other_concerns(
    result: Adjustment, tolerance: Tolerance | None, relevance: Relevance, *, has_blunder: bool
) -> list[Concern]:
    """List the concerns that are neither blunders nor misclosures."""
    network = _as_used(result, result.network)
    unchecked = _unchecked(result)
    return [
        *field_faults(network, unchecked),
        *strain(result, relevance),
        *sigma_concerns(result, tolerance, relevance, has_blunder=has_blunder),
        *similar_name_concerns(network),
        *coverage_concerns(network, unchecked),
    ]


def _unchecked(result: Adjustment) -> Array:
    """Mark the lines that nothing checks. Two runs in one line check each other, as they would in two."""
    return np.asarray((result.lines.redundancy == 0) & np.isnan(result.network.dh_back))


def _as_used(result: Adjustment, network: Network) -> Network:
    """Disable the lines that were set aside, and make the control check points if none is held."""
    rejected = result.lines.weight_factor == 0
    if rejected.any():
        network = network.changed(enabled=network.enabled & ~rejected)
    if result.options.datum == Datum.FREE:
        network = network.changed(role=np.where(network.is_control, Role.CHECK, network.role))
    return network


def _parts_without_control(result: Adjustment) -> Iterator[Concern]:
    """Beside real heights, those of a free part look real too."""
    network = result.network
    is_loose = result.is_loose
    if points := np.flatnonzero(is_loose & ~network.is_setup).tolist():
        title = Message(
            "No control reaches these benchmarks, so their heights are not real ones: {names}.",
            names=listing(map(network.names.__getitem__, points), len(points), most=12),
        )
        rows = rows_of(network, network.enabled & is_loose[network.start] & is_loose[network.end])
        yield Concern(Kind.CONTROL, Value.UNPROVEN, title, _TIE_THE_PARTS, lines=rows, benchmarks=points)
    elif result.options.datum != Datum.FREE and result.component_count > 1 and _has_arbitrary_zero(result):
        title = Message(
            "The lines form {count} separate parts, whose heights cannot be compared.", count=result.component_count
        )
        yield Concern(Kind.CONTROL, Value.UNPROVEN, title, _TIE_THE_PARTS)


def _has_arbitrary_zero(result: Adjustment) -> bool:
    return bool(((result.datum_weight > 0) & np.isnan(result.network.height)).any())


def _without_limits(result: Adjustment) -> Iterator[Concern]:
    """Warn that with no limit and no expected sigma, a misclosure can only be compared with others."""
    scatter = result.scatter
    if not result.options.a_priori and 0 < scatter.loops_dof + scatter.runs_dof < 3:
        title = Message("The misclosures cannot be judged, because some lines have neither length nor set-ups.")
        advice = Message("Enter those, or {sigma0}.", sigma0=Setting("SIGMA0"))
        yield Concern(Kind.NO_CHECK, Value.UNPROVEN, title, advice)


def _basis(result: Adjustment, checks: list[LoopCheck], other_epochs: int) -> Iterator[Message]:
    yield from limit_basis(checks[0] if checks else None)
    if earlier := checks[1:]:
        yield Message(
            "Of earlier leveling of the same sections, {failed} of {count} misclosures are over the limit.",
            failed=sum(check.failed_count for check in earlier),
            count=sum(check.check_count for check in earlier),
        )
    if result.options.datum == Datum.CARRIED and any(check.loops.is_traverse.any() for check in checks):
        yield Message("The limits of the traverses are widened by three sigmas of their control.")
    if result.global_test:
        yield global_test_text(result)
    yield from free_network_text(result)
    yield from unchecked_datum(result)
    if disabled := _disabled_count(result) - other_epochs:
        yield Message("Disabled lines: {count}.", count=disabled)


def _disabled_count(result: Adjustment) -> int:
    return int(np.count_nonzero((result.lines.flag == Flag.DISABLED) & ~result.network.is_inner))


def free_network_text(result: Adjustment) -> Iterator[Message]:
    """Say what a free network rests on. A network with control gets no sentence."""
    if not result.is_free:
        return
    if result.is_sole_datum.any():
        yield Message(
            "This is a free network that rests on one given height, which it keeps with a σ of zero: {names}.",
            names=result.network.list_benchmarks(result.is_sole_datum),
        )
    else:
        yield Message("This is a free network: no height is held.")


def global_test_text(result: Adjustment) -> Message:
    test = result.global_test
    if test is None:
        if result.options.variance_components:
            return Message("There is no global test, because the weights were estimated from the same data.")
        if result.dof:
            return Message("There is no global test, because no expected sigma was given.")
        return Message("There is no global test, because there is no redundancy.")
    values = {"ratio": test.ratio, "lower": test.lower, "upper": test.upper}
    if test.passed:
        return Message(
            "The global test passes: s0 is {ratio:.2f} times the expected sigma (limits {lower:.2f} to {upper:.2f}).",
            **values,
        )
    return Message(
        "The global test fails: s0 is {ratio:.2f} times the expected sigma (limits {lower:.2f} to {upper:.2f}).",
        **values,
    )
