"""Gross errors in words, with the likely cause where one fits."""

from __future__ import annotations

from difflib import SequenceMatcher
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..messages import Message
from ..units import MM, Unit
from .result import Adjustment, Flag
from .snooping import Finding

#: A cause fits if it explains the error within this many standard deviations.
_FIT = 3.5
#: A benchmark could have been mistaken for another if it is so few lines away, or its name is so much alike.
_NEAR, _ALIKE = 3, 0.7
#: Wrong names are looked for in the first so many findings, because each search reads the whole network.
_MOST_SEARCHED = 25


def describe_findings(result: Adjustment, unit: Unit = Unit.METRE) -> list[Message]:
    """One message for each of `result.findings`."""
    causes = _Causes(result, unit)
    messages = []
    for place, finding in enumerate(result.findings):
        message = _statement(result, finding)
        if likely := causes.of(finding, place < _MOST_SEARCHED):
            message = Message("{finding} Possible cause: {causes}.", finding=message, causes=likely)
        messages.append(message)
    return messages


def _statement(result: Adjustment, finding: Finding) -> Message:
    network, error = result.network, float(finding.errors[0]) / MM
    if len(finding.errors) > 1:
        control = (Message("the given height of {name}", name=network.names[point]) for point in finding.control)
        return Message(
            "An error of about {size:.1f} mm cannot be located, because these observations cannot be told apart: "
            "{members}. None was set aside; level them again.",
            size=abs(error),
            members=[*network.list_lines(finding.lines), *control],
        )
    if len(finding.control):
        return Message(
            "The given height of {name} seems wrong by {error:+.1f} mm. Consider making it a check point.",
            name=network.names[finding.control[0]],
            error=error,
        )
    line = int(finding.lines[0])
    values = {"line": network.line_label(line), "error": error}
    if finding.sole_tie:
        return Message(
            "Either {line} is wrong by {error:+.1f} mm, or the control on one side of it is. The error cannot be "
            "located, and the line is the only tie, so it was not set aside.",
            **values,
        )
    if result.lines.flag[line] == Flag.REJECTED:
        return Message("Set aside: {line}, wrong by about {error:+.1f} mm.", **values)
    if (factor := float(result.lines.weight_factor[line])) < 1:
        return Message("Weight cut to {factor:.0%}: {line}, wrong by about {error:+.1f} mm.", factor=factor, **values)
    return Message("Likely blunder: {line}, wrong by about {error:+.1f} mm. It is still in the adjustment.", **values)


class _Causes:
    def __init__(self, result: Adjustment, unit: Unit) -> None:
        self._result, self._network, self._unit = result, result.network, unit

    def of(self, finding: Finding, search_names: bool) -> list[Message]:
        if not len(finding.lines):
            return []
        tolerance = max(_FIT * finding.sigma, 1e-6)
        errors = finding.errors[: len(finding.lines)]
        if abs(errors[0]) < 3 * tolerance:  # so small an error fits anything
            return []
        turned = np.abs(errors - 2 * self._network.observed[finding.lines]) < tolerance
        if turned.any():
            return [Message("a reversed sign in {lines}", lines=self._network.list_lines(finding.lines[turned]))]
        causes = self._whole_number(float(errors[0]), tolerance)
        return causes + (self._wrong_name(int(finding.lines[0]), tolerance) if finding.located and search_names else [])

    def _whole_number(self, error: float, tolerance: float) -> list[Message]:
        if self._unit == Unit.METRE:
            steps = [(1.0, Message("a misreading by whole metres")), (0.1, Message("a misreading by whole decimetres"))]
        else:
            steps = [(self._unit.metres, Message("a misreading by whole feet"))]
        for step, cause in steps:
            count = round(error / step)
            if 0 < abs(count) <= 10 and abs(error - count * step) < tolerance < step / 4:
                return [cause]
        return []

    @cached_property
    def _clean_heights(self) -> Array:
        """Heights with every error that was found taken out of its line."""
        result = self._result
        observed = self._network.observed.copy()
        for finding in result.findings:
            observed[finding.lines[:1]] -= finding.errors[0]
        return result.system.fit(observed[result.model.chains.rows]).height

    def _wrong_name(self, line: int, tolerance: float) -> list[Message]:
        network, height = self._network, self._clean_heights
        part, free = self._result.model.chains.component, self._result.system.constraints.free_component
        start, end, dh = int(network.start[line]), int(network.end[line]), network.observed[line]
        options = []
        for wrong, other, needed in ((start, end, height[end] - dh), (end, start, height[start] + dh)):
            comparable = (part == part[other]) | ~(free[part] | free[part[other]])
            fitting = np.flatnonzero((np.abs(height - needed) < tolerance) & comparable)
            near = self._near(other) if len(fitting) else fitting
            for point in fitting[np.argsort(np.abs(height[fitting] - needed))][:200]:
                likeness = SequenceMatcher(None, network.names[point], network.names[wrong]).ratio()
                # Among many benchmarks, some always have a fitting height and a similar name by chance.
                if point not in (start, end) and (near[point] or (likeness >= _ALIKE and len(fitting) <= 3)):
                    options.append((-likeness - near[point], network.names[point], wrong))
        return [
            Message("it starts at {right}, not at {wrong}", right=name, wrong=network.names[wrong])
            if wrong == start
            else Message("it ends at {right}, not at {wrong}", right=name, wrong=network.names[wrong])
            for _, name, wrong in sorted(options)[:2]
        ]

    def _near(self, point: int) -> Array:
        network = self._network
        reached = np.zeros(network.benchmark_count, bool)
        reached[point] = True
        for _ in range(_NEAR):
            touched = network.enabled & (reached[network.start] | reached[network.end])
            reached[network.start[touched]] = reached[network.end[touched]] = True
        return reached
