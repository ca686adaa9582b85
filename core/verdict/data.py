"""Concerns about the lines: their gross errors, what the import disabled, what nothing checks, and names."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..adjustment.causes import Cause, culprit_label, find_causes, possible_cause, statement
from ..adjustment.cures import Action, Cure, Finding, make_check_point
from ..adjustment.result import Adjustment, Flag
from ..arrays import Array, connected_components
from ..messages import Message, listing
from ..network.network import Network
from ..quantities import SMALL, Quantity
from ..text.names import similar_names
from ..units import Unit
from .relevance import TOO_SMALL, Relevance
from .verdict import MOST_OF_A_KIND, Concern, Kind, Value, few_lines, rows_of, sentences


def blunder_concerns(result: Adjustment, unit: Unit, relevance: Relevance) -> Iterator[Concern]:
    """Word each of `result.findings` as a concern. One that was set aside, or is too small to matter, is a note."""
    for finding, causes in zip(result.findings, find_causes(result, unit)):
        concern = _concern(result, finding, causes)
        if concern.kind == Kind.BLUNDER and not relevance.matters(finding):
            concern = replace(concern, value=Value.PASSED, advice=TOO_SMALL, cause=None)
        yield concern


def _concern(result: Adjustment, finding: Finding, causes: list[Cause]) -> Concern:
    network = result.network
    rows = rows_of(network, finding.lines)
    cures = [cure for cause in causes for cure in cause.cures]
    detail = statement(result, finding)
    if finding.between_runs and finding.located and finding.gap:
        detail = sentences(Message("The runs differ by {size}.", size=Quantity(finding.gap, SMALL, 1)), detail)
    title = detail
    kind = Kind.BLUNDER
    value = Value.FAILED
    if finding.located:
        advice = Message("Check its readings. Then correct it, set it aside, or level it again.")
        label = Message("Set aside {lines}", lines=culprit_label(network, finding))
        cures.append(Cure(Action.SET_ASIDE, label, tuple(rows), finding.run))
        if result.lines.weight_factor[finding.lines[0]] < 1:
            kind = Kind.SET_ASIDE
            is_gone = result.lines.flag[finding.lines[0]] == Flag.REJECTED
            value = Value.PASSED if is_gone else Value.UNPROVEN
            advice = Message("The heights do not rest on it. Find out what went wrong.") if is_gone else advice
        if finding.presumed:
            value = min(value, Value.UNPROVEN)
            advice = Message(
                "It is blamed because it alone in its loop was run once; an error in both runs of another section "
                "would look the same. Check its readings, or level it again."
            )
    elif not rows and len(finding.control) == len(finding.measured) == 1:
        advice = Message(
            "Check its antenna height and its name. Then correct it, clear its h_ell, or measure it again."
        )
    elif not rows and len(finding.control) == 1:
        kind = Kind.CONTROL
        advice = Message("Consider making it a check point.")
        cures.append(make_check_point(network.names[finding.control[0]]))
    else:
        advice = Message("Check their readings, or level them again.")
        if len(rows) + len(finding.control) > 4:
            title = Message(
                "An error of about {size} cannot be located. It lies among {lines}.",
                size=Quantity(float(np.abs(finding.errors[0])), SMALL, 1),
                lines=[*few_lines(network, finding.lines), *network.list_benchmarks(finding.control[:4])],
            )
    return Concern(kind, value, title, advice, detail, possible_cause(causes), rows, finding.control.tolist(), cures)


#: In metres: a backsight and a foresight from one set-up reach no further in ordinary work.
_LONGEST_SHOT = 100.0

_NOTHING_CHECKED = Concern(
    Kind.NO_CHECK,
    Value.UNPROVEN,
    Message("Nothing checks these heights: there is no second run, no loop and no traverse."),
    Message("Level back to the start, or on to another known benchmark."),
)


def field_faults(network: Network, unchecked: Array) -> Iterator[Concern]:
    """Return the sections that the import disabled. They fail unless checked lines join the same benchmarks."""
    faulty = network.faulty
    if not len(faulty):
        return
    low = np.minimum(network.row_start, network.row_end).astype(np.int64)
    ends = low * network.benchmark_count + np.maximum(network.row_start, network.row_end)
    is_replaced = np.isin(ends[faulty], ends[network.enabled & ~unchecked & ~network.is_inner])
    if len(open_gaps := faulty[~is_replaced]):

        def worded(lines: list[Message]) -> Message:
            return Message("These lines failed a check of their readings, and were disabled: {lines}.", lines=lines)

        yield Concern(
            Kind.FIELD_FAULT,
            Value.FAILED,
            worded(few_lines(network, open_gaps)),
            Message("Their notes say why. Correct the readings, level them again, or delete the rows."),
            worded(network.list_lines(open_gaps)),
            lines=rows_of(network, open_gaps),
        )
    if len(replaced := faulty[is_replaced]):
        yield Concern(
            Kind.FIELD_FAULT,
            Value.PASSED,
            Message("Lines that failed a check of their readings: {lines}.", lines=few_lines(network, replaced)),
            Message("They are not used, and checked lines take their place."),
            Message("Lines that failed a check of their readings: {lines}.", lines=network.list_lines(replaced)),
            lines=rows_of(network, replaced),
        )


def coverage_concerns(network: Network, unchecked: Array) -> Iterator[Concern]:
    """Return what nothing checks, from a mask of lines. Short spurs and side shots do not prevent a pass."""
    checked = network.enabled & ~unchecked
    if not checked.any():
        yield _NOTHING_CHECKED
        return
    has_few_shots = _rests_on_few_shots(network, checked)
    if has_few_shots:
        title = Message("The only checks are a few side shots that were repeated. Most set-ups have none.")
        yield Concern(Kind.NO_CHECK, Value.UNPROVEN, title, _NOTHING_CHECKED.advice)
    shots = np.flatnonzero(unchecked & network.is_shot)
    spurs = np.flatnonzero(unchecked & ~network.is_shot & ~network.is_shot[network.source])
    if len(spurs) and not has_few_shots and _is_mostly_unchecked(network, unchecked):
        yield Concern(
            Kind.NO_CHECK,
            Value.UNPROVEN,
            Message("Nothing checks most of the leveling: {lines}.", lines=few_lines(network, spurs, most=2)),
            _NOTHING_CHECKED.advice,
            Message("Nothing checks most of the leveling: {lines}.", lines=network.list_lines(spurs)),
            lines=rows_of(network, spurs),
        )
    elif len(spurs):
        rows = rows_of(network, spurs)
        yield Concern(
            Kind.UNCHECKED,
            Value.PASSED,
            Message("Lines that nothing checks: {count}.", count=len(rows)),
            Message("Close a loop, or level them again."),
            Message(
                "Nothing checks these lines, so an error in them would pass unseen: {lines}.",
                lines=network.list_lines(spurs),
            ),
            lines=rows,
        )
    if len(shots):
        yield Concern(
            Kind.UNCHECKED,
            Value.PASSED,
            Message("Side shots that nothing checks: {count}.", count=len(shots)),
            Message("Sight a point that matters from a second set-up."),
            lines=rows_of(network, shots),
        )


def _is_mostly_unchecked(network: Network, unchecked: Array) -> bool:
    """Weigh the lines by set-ups, or else by length. One set-up to a point that nothing else reaches is a side shot."""
    uses = np.bincount(
        np.concatenate([network.start[network.enabled], network.end[network.enabled]]),
        minlength=network.benchmark_count,
    )
    is_short = np.where(np.isnan(network.setups), ~(network.length > _LONGEST_SHOT), network.setups <= 1)
    is_shot = network.is_shot[network.source] | (is_short & (np.minimum(uses[network.start], uses[network.end]) == 1))
    onward = network.enabled & ~is_shot
    measures = (network.setups[onward], network.length[onward], np.ones(onward.sum()))
    weight = next(measure for measure in measures if not np.isnan(measure).any())
    return bool(2 * weight[unchecked[onward]].sum() > weight.sum())


def _rests_on_few_shots(network: Network, checked: Array) -> bool:
    """Tell whether only side shots check anything, and fewer than half of the set-ups take part."""
    shots = checked & network.is_shot
    onward = network.enabled & ~network.is_shot
    if not shots.any() or (onward & ~np.isnan(network.dh_back)).any():
        return False
    # With all control as one point, a traverse is a loop too.
    point = np.where(network.is_control, np.argmax(network.is_control), np.arange(network.benchmark_count))
    parts = connected_components(point[network.start[onward]], point[network.end[onward]], len(point))[0]
    if onward.sum() + parts > len(point):
        return False
    sighting = len(np.unique(np.maximum(network.start, network.end)[shots]))
    taking_part = max(sighting, np.nansum(network.setups[checked & onward]))
    return bool(2 * taking_part < max(np.nansum(network.setups[onward]), network.is_setup.sum()))


def similar_name_concerns(network: Network) -> Iterator[Concern]:
    """Names that may be one benchmark's. The cures keep the name that has a given height, or else the most lines.

    Control that the lines miss only by its spelling might show an error, so the heights are unproven without it.
    """
    groups = similar_names(network.names[: network.mark_count])
    if not groups:
        return
    uses = np.bincount(np.concatenate([network.row_start, network.row_end]), minlength=network.benchmark_count)
    advice = Message("If they are one benchmark, merge the names.")

    def worded(shown: list[list[str]]) -> Message:
        return Message(
            "These names are nearly the same, but count as different benchmarks: {names}.",
            names=listing(" / ".join(names) for names in shown),
        )

    for group in groups[:MOST_OF_A_KIND]:
        points = sorted(network.positions(group).tolist(), key=lambda i: (np.isnan(network.height[i]), -uses[i]))
        kept, *others = (network.names[point] for point in points)
        cures = [
            Cure(Action.MERGE_NAMES, Message("Rename {name} to {kept}", name=name, kept=kept), name=name, new_name=kept)
            for name in others
        ]
        misses_control = uses[points].any() and (network.is_control[points] & (uses[points] == 0)).any()
        value = Value.UNPROVEN if misses_control else Value.PASSED
        yield Concern(Kind.NAMES, value, worded([group]), advice, benchmarks=points, cures=cures)
    if rest := groups[MOST_OF_A_KIND:]:
        title = Message("{count} more groups of names are nearly the same.", count=len(rest))
        yield Concern(Kind.NAMES, Value.PASSED, title, advice, worded(rest))
