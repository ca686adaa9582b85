"""What misclosures amount to: runs against each other, loops, and traverses between control."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..adjustment.causes import possible_cause, reversal, slips
from ..arrays import Array
from ..loops.assumed import assumed_tolerance
from ..loops.misclosures import Culprit, LoopCheck, check_loops
from ..loops.tolerances import Tolerance
from ..messages import Message, Setting, listing, tool
from ..network.network import Network
from ..network.warnings import review_network
from ..progress import Progress, silent
from ..quantities import SMALL, Quantity
from ..units import Unit
from .data import coverage_concerns, field_faults, similar_name_concerns
from .verdict import MOST_OF_A_KIND, Concern, Kind, Value, Verdict, conclude, few_lines, rows_of, sentences

_WHAT_ACCURACY = Message(
    "That would do for ordinary leveling, but not for readings this fine. What accuracy does the job need? Choose "
    "{standard}, or enter {tolerance}.",
    standard=Setting("STANDARD"),
    tolerance=Setting("TOLERANCE"),
)

_HEADLINES = (
    Message("Failed. Some observations do not fit: mend them before you adjust."),
    Message("Unproven. The lines are not confirmed."),
    Message("Passed. All misclosures are within their limits."),
)


def judge_loops(check: LoopCheck, unit: Unit = Unit.METRE) -> Verdict:
    """Return the verdict on the misclosures alone, before any adjustment."""
    network = check.network
    unchecked = np.append(check.unchecked, False)[check.section_of_line]
    concerns = [
        *field_faults(network, unchecked),
        *misclosure_concerns(check, unit),
        *similar_name_concerns(network),
        *coverage_concerns(network, unchecked),
    ]
    basis = [sentences(*failure_counts(check), _limit_words(check.tolerance))]
    return conclude(concerns, basis, _HEADLINES, review_network(network, names=False), check)


def check_against(
    network: Network, tolerance: Tolerance | None, progress: Progress = silent, previous: LoopCheck | None = None
) -> LoopCheck | None:
    """Return the misclosures against a tolerance, or else against the assumed one. None if the lines allow neither."""
    tolerance = tolerance or assumed_tolerance(network)
    return check_loops(network, tolerance, progress, previous) if tolerance else None


def limit_basis(check: LoopCheck | None) -> Iterator[Message]:
    """Say how many misclosures were checked, and against which limit."""
    if check is None:
        yield Message("Misclosures were not checked, because some lines have no length.")
    elif check.check_count:
        count = Message("Misclosures checked: {count}, all within the limit.", count=check.check_count)
        if check.failed_count:
            count = Message("Misclosures over the limit: {count}.", count=check.failed_count)
        yield sentences(count, _limit_words(check.tolerance))


def _limit_words(tolerance: Tolerance) -> Message:
    if tolerance.digit is None:
        return Message("The limit is {limit}.", limit=tolerance.brief)
    if math.isnan(tolerance.digit):
        return Message(
            "No tolerance was given, so the limit is that of ordinary leveling, {limit}.", limit=tolerance.brief
        )
    return Message(
        "No tolerance was given, so readings to {digit} set the limit: {limit}.",
        digit=Quantity(float(f"{tolerance.digit:.4g}"), SMALL),
        limit=tolerance.brief,
    )


def failure_counts(check: LoopCheck) -> list[Message]:
    """Say how many checks of each kind there are, and how many fail."""
    sections = check.sections
    loops = check.loops
    return [
        Message("{kind}: {failed} of {count} over the limit.", kind=kind, failed=int(failed.sum()), count=len(failed))
        for kind, failed in (
            (Message("Forward against backward"), sections.failed[sections.runs > 1]),
            (Message("Their sums along lines"), check.drifting),
            (Message("Loops"), loops.failed[~loops.is_traverse]),
            (Message("Traverses between control"), loops.failed[loops.is_traverse]),
        )
        if len(failed)
    ]


def misclosure_concerns(check: LoopCheck, unit: Unit, blamed: Array | None = None) -> list[Concern]:
    """Return every misclosure over its limit, but for those through lines that are `blamed` already, by a mask.

    Work that misses only an assumed limit which is tighter than that of ordinary leveling is unproven.
    """
    sections = check.sections
    explained = np.zeros(len(sections), bool)
    if blamed is not None:
        section = check.section_of_line[blamed]
        explained[section[section >= 0]] = True
    runs = np.flatnonzero(sections.failed & ~explained)
    # Runs that are far apart spoil their mean too, by half their difference.
    spoiling = check.routes.total(np.where(sections.failed, np.abs(sections.misclosure), 0.0)[check.routes.section])
    left = check.loops.failed & (check.routes.total(explained[check.routes.section]) == 0)
    left &= np.abs(check.loops.misclosure) > check.loops.limit + spoiling / 2
    concerns = [
        *_runs(check, runs[np.argsort(-sections.share[runs], kind="stable")]),
        *_drifts(check),
        *_loops(check, left & ~check.loops.is_traverse, unit),
        *_traverses(check, left & check.loops.is_traverse, unit),
    ]
    ordinary = check.tolerance.ordinary
    if concerns and ordinary and check_loops(check.network, ordinary, previous=check).passed:
        return [replace(concern, value=Value.UNPROVEN, advice=_WHAT_ACCURACY) for concern in concerns]
    return concerns


def _runs(check: LoopCheck, failed: Array) -> Iterator[Concern]:
    network = check.network
    sections = check.sections
    advice = Message("Level this section again.")
    for one in failed[:MOST_OF_A_KIND]:
        lines = check.lines(one)
        title = Message(
            "The runs differ by {size}, where {limit} is allowed: {lines}.",
            size=Quantity(abs(sections.misclosure[one]), SMALL, 2),
            limit=Quantity(sections.limit[one], SMALL, 2),
            lines=few_lines(network, lines),
        )
        cause = None
        cures = []
        # The runs are large, and cancel.
        if abs(sections.dh[one]) < sections.limit[one] / 2 < abs(sections.misclosure[one]) / 60:
            cause = Message("Possible cause: {causes}.", causes=Message("a reversed sign in one run"))
            cures = [reversal(network, lines[place : place + 1]) for place in range(len(lines))]
        yield Concern(Kind.RUNS, Value.FAILED, title, advice, cause=cause, lines=rows_of(network, lines), cures=cures)
    if len(rest := failed[MOST_OF_A_KIND:]):
        lines = check.lines(rest)
        title = Message("The runs of {count} more sections differ by more than the limit.", count=len(rest))
        detail = Message("The runs differ by more than the limit: {lines}.", lines=network.list_lines(lines))
        yield Concern(
            Kind.RUNS, Value.FAILED, title, Message("Level these again."), detail, lines=rows_of(network, lines)
        )


def _drifts(check: LoopCheck) -> Iterator[Concern]:
    network = check.network
    lines = check.accumulation
    failed = np.flatnonzero(check.drifting)
    advice = Message(
        "Differences of one sign mean that a staff or the level sinks or rises. Use firm turning points, and level "
        "the sections with the largest differences again."
    )
    for one in failed[np.argsort(-lines.share[failed], kind="stable")][:MOST_OF_A_KIND]:
        title = Message(
            "From {start} to {end}, forward plus backward adds up to {size}, where {limit} is allowed.",
            start=network.names[lines.start[one]],
            end=network.names[lines.end[one]],
            size=Quantity(lines.misclosure[one], SMALL, 1, signed=True),
            limit=Quantity(lines.limit[one], SMALL, 1),
        )
        rows = rows_of(network, check.lines(lines.sections_of(one)))
        yield Concern(Kind.ACCUMULATED, Value.FAILED, title, advice, lines=rows)


def _loops(check: LoopCheck, failed: Array, unit: Unit) -> Iterator[Concern]:
    left = failed.copy()
    culprits = [culprit for culprit in check.culprits if failed[culprit.loops].any()]
    for culprit in culprits[:MOST_OF_A_KIND]:
        left[culprit.loops] = False
        yield _culprit(check, culprit, unit)
    if left.any():
        numbers = (np.flatnonzero(left) + 1).tolist()
        lines = check.lines(np.flatnonzero(check.times_used(left)))
        yield Concern(
            Kind.LOOP,
            Value.FAILED,
            Message("Loops that fail with no one line to blame: {loops}.", loops=listing(numbers, most=12)),
            Message("See the table of loops. The adjustment tests each line."),
            Message("Loops that fail with no one line to blame: {loops}.", loops=listing(numbers)),
            lines=rows_of(check.network, lines),
        )


def _culprit(check: LoopCheck, culprit: Culprit, unit: Unit) -> Concern:
    network = check.network
    loop = int(culprit.loops[np.argmin(check.loops.limit[culprit.loops])])
    lines, errors = check.errors_in(loop, culprit.sections)
    causes = slips(network, lines, errors, check.loops.limit[loop], unit)

    def worded(listed: list[Message]) -> Message:
        if len(culprit.loops) > 1:
            return Message(
                "Loops {loops} fail by about {size}, and have in common: {lines}.",
                loops=listing((culprit.loops + 1).tolist(), most=12),
                size=Quantity(culprit.size, SMALL, 1),
                lines=listed,
            )
        return Message(
            "Loop {loop} ({path}) miscloses by {size}, where {limit} is allowed. The error is likely in: {lines}.",
            loop=loop + 1,
            path=check.short_path(loop, 6),
            size=Quantity(culprit.size, SMALL, 1),
            limit=Quantity(check.loops.limit[loop], SMALL, 1),
            lines=listed,
        )

    advice = Message("Check its readings, or level it again.")
    if len(culprit.sections) > 1:
        advice = Message("The loops cannot tell which of these is wrong. Check their readings, or level them again.")
    return Concern(
        Kind.LOOP,
        Value.FAILED,
        worded(few_lines(network, lines)),
        advice,
        worded(network.list_lines(lines)),
        possible_cause(causes),
        lines=rows_of(network, lines),
        cures=[cure for cause in causes for cure in cause.cures],
    )


def _traverses(check: LoopCheck, failed: Array, unit: Unit) -> Iterator[Concern]:
    network = check.network
    loops = check.loops
    ties = np.flatnonzero(failed)
    ties = ties[np.argsort(-loops.share[ties], kind="stable")]
    advice = Message(
        "If its lines are sound, a benchmark has moved or has a wrong height: run {tool}.", tool=tool("evaluatecontrol")
    )
    for tie in ties[:MOST_OF_A_KIND]:
        lines, errors = check.errors_in(tie, check.routes.section[check.routes.span(tie)])
        causes = slips(network, lines, errors, loops.limit[tie], unit)
        title = Message(
            "The traverse {start} → {end} misses its control by {size}, where {limit} is allowed.",
            start=network.names[loops.start[tie]],
            end=network.names[loops.end[tie]],
            size=Quantity(loops.misclosure[tie], SMALL, 1, signed=True),
            limit=Quantity(loops.limit[tie], SMALL, 1),
        )
        yield Concern(
            Kind.TRAVERSE,
            Value.FAILED,
            title,
            advice,
            cause=possible_cause(causes),
            lines=rows_of(network, lines),
            benchmarks=[int(loops.start[tie]), int(loops.end[tie])],
            cures=[cure for cause in causes for cure in cause.cures],
        )
    if len(rest := ties[MOST_OF_A_KIND:]):
        title = Message("{count} more traverses miss their control.", count=len(rest))
        yield Concern(Kind.TRAVERSE, Value.FAILED, title, Message("Run {tool}.", tool=tool("evaluatecontrol")))
