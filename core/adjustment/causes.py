"""Gross errors in words, with the likely cause where chance would rarely fit as well.

Each candidate, such as a line whose sign may be reversed, predicts an error. If n candidates predict one within ±W of
the error found, the best of them comes as close as d by chance alone with the probability n d / W.
"""

from __future__ import annotations

from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..messages import Message
from ..network.network import Network
from ..quantities import SMALL, Quantity
from ..units import Unit
from .cures import Action, Cure, Finding, WhichRun
from .result import Adjustment, Flag

#: A cause fits if it explains the error within this many standard deviations.
FIT = 3.5
#: A cause is suggested only if an arbitrary error would fit as well with less than this chance.
_RARELY = 0.03
#: No fit counts as closer than this, in metres, because readings are rounded.
_ROUNDING = 0.0005
#: A benchmark could have been mistaken for another if it is so few lines away, or its name is so much alike.
_NEAR = 3
_ALIKE = 0.7
#: Wrong names are looked for in the first so many findings, because each search reads the whole network.
_MOST_SEARCHED = 25
#: Of the benchmarks that come closest to the height needed, so many have their names compared.
_MOST_COMPARED = 200


@dataclass(frozen=True)
class Cause:
    """What may have gone wrong, and the edits that would undo it."""

    text: Message
    cures: tuple[Cure, ...] = ()


def describe_findings(result: Adjustment, unit: Unit = Unit.METRE) -> list[Message]:
    """Word each of `result.findings` as one message, with its possible causes."""
    messages = []
    for finding, causes in zip(result.findings, find_causes(result, unit)):
        message = statement(result, finding)
        if causes:
            message = Message("{first} {second}", first=message, second=possible_cause(causes))
        messages.append(message)
    return messages


def possible_cause(causes: list[Cause]) -> Message | None:
    """Return the causes as a sentence, if there are any."""
    return Message("Possible cause: {causes}.", causes=[cause.text for cause in causes]) if causes else None


def run_label(network: Network, line: int, run: WhichRun) -> Message:
    """Name a line, or one of the two runs that it holds."""
    label = network.line_label(line)
    forward = Message("the forward run of {line}", line=label)
    return (label, forward, Message("the backward run of {line}", line=label))[run]


def culprit_label(network: Network, finding: Finding) -> list[Message]:
    """Return the rows or the run that a finding blames, as a message's value."""
    if finding.run:
        return [run_label(network, int(finding.lines[0]), finding.run)]
    return network.list_lines(finding.lines)


def statement(result: Adjustment, finding: Finding) -> Message:
    """Say what was found, with every row that may hold it, and what was done about it."""
    network = result.network
    error = Quantity(float(finding.errors[0]), SMALL, 1, signed=True)
    size = Quantity(abs(error.value), SMALL, 1)
    control = [
        Message("the GNSS height of {name}", name=network.names[point])
        if place in finding.measured
        else Message("the given height of {name}", name=network.names[point])
        for place, point in enumerate(finding.control)
    ]
    members = [*culprit_label(network, finding), *control]
    if finding.count > 1 and not finding.located:
        return Message(
            "{count} errors cannot be located, because these observations cannot be told apart: {members}. None was "
            "set aside.",
            count=finding.count,
            members=members,
        )
    if finding.between_runs and not finding.located:
        return Message(
            "The runs differ by {size}: {members}. The error cannot be located, because no loop tells which "
            "run is wrong. None was set aside.",
            size=Quantity(finding.gap, SMALL, 1),
            members=members,
        )
    if finding.sole_tie:
        return Message(
            "Either {line} is wrong by {error}, or the control on one side of it is. The error cannot be "
            "located, and the line is the only tie, so it was not set aside.",
            line=members,
            error=error,
        )
    if len(control) == len(members) == 1:
        name = network.names[finding.control[0]]
        if finding.measured:
            return Message("The GNSS height of {name} seems wrong by {error}.", name=name, error=error)
        return Message("The given height of {name} seems wrong by {error}.", name=name, error=error)
    if not finding.located and len(members) == 1:
        return Message(
            "Likely blunder: {line}, wrong by about {size}. It was not set aside, because side shots hang on "
            "it, and they may be wrong too.",
            line=members,
            size=size,
        )
    if not finding.located:
        return Message(
            "An error of about {size} cannot be located, because these observations cannot be told apart: "
            "{members}. None was set aside.",
            size=size,
            members=members,
        )
    line = finding.lines[0]
    factor = float(result.lines.weight_factor[line])
    if result.lines.flag[line] == Flag.REJECTED:
        return Message("Set aside: {line}, wrong by about {error}.", line=members, error=error)
    if factor < 1:
        return Message(
            "Weight cut to {factor:.0%}: {line}, wrong by about {error}.",
            factor=factor,
            line=members,
            error=error,
        )
    return Message(
        "Likely blunder: {line}, wrong by about {error}. It is still in the adjustment.",
        line=members,
        error=error,
    )


def find_causes(result: Adjustment, unit: Unit = Unit.METRE) -> list[list[Cause]]:
    """List the causes that fit each of `result.findings`."""
    names = _WrongNames(result)
    found = []
    for place, finding in enumerate(result.findings):
        causes = []
        tolerance = max(FIT * finding.sigma, 1e-6)
        if len(finding.lines) and finding.count == 1:
            errors = finding.errors[: len(finding.lines)]
            causes = slips(result.network, finding.lines, errors, tolerance, unit, finding.between_runs)
            is_reversed = any(cause.cures for cause in causes)
            if finding.located and not finding.run and not is_reversed and place < _MOST_SEARCHED:
                causes += names.of(finding, tolerance)
        found.append(causes)
    return found


def slips(
    network: Network, lines: Array, errors: Array, tolerance: float, unit: Unit, singly: bool = False
) -> list[Cause]:
    """Return a reversed sign, or else a misreading by a whole number, if one explains an error to within `tolerance`.

    `errors` has each line's error, observed − true, if it is the wrong one. Unless they are meant `singly`, the lines
    between the same two benchmarks are wrong together.
    """
    error = abs(float(errors[0]))
    low = np.minimum(network.start[lines], network.end[lines])
    high = np.maximum(network.start[lines], network.end[lines])
    section = lines if singly else low * network.benchmark_count + high
    first = np.unique(section, return_index=True)[1]
    # The last piece of a row with side shots carries the row's whole dh.
    misfit = np.abs(errors - 2 * network.observed[lines])[first]
    fitting = first[_beyond_chance(misfit, error / 2, tolerance)]
    if not len(fitting):
        return _whole_number(error, tolerance, unit)
    cures = tuple(reversal(network, lines[section == section[one]]) for one in fitting)
    turned = network.list_lines(lines[np.isin(section, section[fitting])])
    return [Cause(Message("a reversed sign in {lines}", lines=turned), cures)]


def reversal(network: Network, lines: Array) -> Cure:
    """Return the cure for a wrong sign in these lines."""
    label = Message("Reverse the sign of {lines}", lines=network.list_lines(lines))
    return Cure(Action.REVERSE_SIGN, label, tuple(network.source[lines].tolist()))


def _beyond_chance(misfit: Array, window: float, tolerance: float) -> Array:
    """Return the places of the candidates that fit, and better than chance would, the best first."""
    rivals = np.count_nonzero(misfit < window)
    fits = (misfit < tolerance) & (rivals * np.maximum(misfit, _ROUNDING) < _RARELY * window)
    places = np.flatnonzero(fits & (misfit < window))
    return np.asarray(places[np.argsort(misfit[places], kind="stable")])


def _whole_number(error: float, tolerance: float, unit: Unit) -> list[Cause]:
    if unit == Unit.METRE:
        steps = [(1.0, Message("a misreading by whole metres")), (0.1, Message("a misreading by whole decimetres"))]
    else:
        steps = [(unit.metres, Message("a misreading by whole feet"))]
    for step, text in steps:
        count = round(error / step)
        if 0 < count <= 10 and len(_beyond_chance(np.array([abs(error - count * step)]), step / 2, tolerance)):
            return [Cause(text)]
    return []


class _WrongNames:
    """The search looks for a benchmark at the height where a wrong line really starts or ends."""

    def __init__(self, result: Adjustment) -> None:
        self._result = result
        self._network = result.network

    @cached_property
    def _clean_heights(self) -> Array:
        """Heights with every error that was found taken out of its line."""
        result = self._result
        observed = self._network.observed.copy()
        for finding in result.findings:
            if not finding.run:
                wrong = finding.lines if finding.located else finding.lines[:1]
                observed[wrong] -= finding.errors[: len(wrong)]
            elif result.lines.weight_factor[finding.lines[0]] == 1:
                observed[finding.lines] -= finding.errors / 2
        return result.system.fit(observed[result.used_lines]).height

    def of(self, finding: Finding, tolerance: float) -> list[Cause]:
        network = self._network
        height = self._clean_heights
        line = int(finding.lines[0])
        start = int(network.start[line])
        end = int(network.end[line])
        dh = self._result.lines_alone.observed[line]
        window = abs(float(finding.errors[0])) / 2
        candidates: list[tuple[int, int]] = []
        misfits: list[float] = []
        for wrong, other, needed in ((start, end, height[end] - dh), (end, start, height[start] + dh)):
            if network.is_setup[wrong]:
                continue
            marks = np.arange(network.mark_count)
            misfit = np.abs(height[marks] - needed)
            related = self._result.system.relates(marks, np.full(len(marks), other))
            close = np.flatnonzero((misfit < window) & related & (marks != start) & (marks != end))
            close = close[np.argsort(misfit[close], kind="stable")]
            if not len(close):
                continue
            near = self._near(other)
            if len(close) > _MOST_COMPARED:
                # Among so many, some always have a fitting height and a similar name by chance.
                close = close[near[close]][:_MOST_COMPARED]
            for point in close.tolist():
                if near[point] or SequenceMatcher(None, network.names[point], network.names[wrong]).ratio() >= _ALIKE:
                    candidates.append((point, wrong))
                    misfits.append(misfit[point])
        fitting = _beyond_chance(np.array(misfits), window, tolerance)[:2]
        return [self._cause(finding, *candidates[place]) for place in fitting]

    def _cause(self, finding: Finding, right: int, wrong: int) -> Cause:
        network = self._network
        names = {"right": network.names[right], "wrong": network.names[wrong]}
        if wrong == network.start[finding.lines[0]]:
            text = Message("it starts at {right}, not at {wrong}", **names)
        else:
            text = Message("it ends at {right}, not at {wrong}", **names)
        label = Message("Change {wrong} to {right} in {lines}", lines=network.list_lines(finding.lines), **names)
        rows = tuple(network.source[finding.lines].tolist())
        return Cause(text, (Cure(Action.CHANGE_END, label, rows, name=names["wrong"], new_name=names["right"]),))

    def _near(self, point: int) -> Array:
        network = self._network
        reached = np.zeros(network.benchmark_count, bool)
        reached[point] = True
        for _ in range(_NEAR):
            touched = network.enabled & (reached[network.start] | reached[network.end])
            reached[network.start[touched]] = True
            reached[network.end[touched]] = True
        return reached
