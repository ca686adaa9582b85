"""The gross errors that an adjustment found, as concerns with their cures."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..adjustment.causes import Cause, culprit_label, find_causes, possible_cause, statement
from ..adjustment.cures import Action, Cure, make_check_point
from ..adjustment.findings import Finding
from ..adjustment.result import Adjustment, Flag
from ..messages import Message
from ..quantities import SMALL, Quantity
from ..units import Unit
from .verdict import Concern, Kind, Value, few_lines, rows_of, sentences


def blunder_concerns(result: Adjustment, unit: Unit) -> Iterator[Concern]:
    """Word each of `result.findings` as a concern. A blunder that was set aside no longer spoils the heights."""
    for finding, causes in zip(result.findings, find_causes(result, unit)):
        yield _concern(result, finding, causes)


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
