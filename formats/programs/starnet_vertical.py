"""STAR*NET's V and DV records: zenith angles with slope distances, or height differences in the delta mode."""

from __future__ import annotations

import re
from math import isnan, nan

from ...core.corrections.trigonometric import GROUP, ZenithSight
from ...core.fieldwork.survey import Section
from ...core.messages import Message, Setting
from ...core.units import ARC_SECOND
from ..source import Source
from ..zenith import DEGREE, DMS, GON, add_sights, zenith_angle

#: Where no .DELTA says what it is, a smaller number is a height difference: no sight is so near the zenith.
_LEAST_ZENITH = 30.0


class Verticals:
    def __init__(self) -> None:
        #: None where only the project file knows.
        self.delta: bool | None = None
        self.angle_unit: float | None = None
        self.sights: list[ZenithSight] = []
        self.differences: list[Section] = []
        self.delta_assumed = False

    def add(self, source: Source, section: Section, fields: list[str], unit: float, has_distance: bool) -> None:
        """`fields` follow the names: [distance] vertical [their sd] [HI/HT]."""
        line = section.line
        heights = fields.pop().split("/", 1) if fields and "/" in fields[-1] else ["0", "0"]
        values = re.findall(r"[!*&]|[^\s!*&]+", " ".join(fields))
        count = 1 + has_distance
        if len(values) not in (count, 2 * count):
            expected = "DV from-to distance zenith [sd sd] [HI/HT]" if has_distance else "V from-to dh [sd] [HI/HT]"
            source.fail(line, Message("Expected: {fields}.", fields=expected))
            return
        instrument, target = (source.number(line, "HI/HT", text, required=True) * unit for text in heights)
        distance = source.number(line, "distance", values[0], positive=True) * unit if has_distance else nan
        vertical = values[count - 1]
        weights = values[count:] or ["&"] * count
        if weights[-1] == "!":
            source.fail(line, Message("A height difference cannot be held fixed. Give it a standard deviation."))
        section.enabled = weights[-1] != "*"
        sigmas = [nan if text in "!*&" else source.number(line, "sd", text, positive=True) for text in weights]

        if self._is_difference(source, line, vertical):
            section.dh = source.number(line, "dh", vertical) * unit + instrument - target
            section.length = distance
            section.sigma = sigmas[-1] * unit
            section.group = GROUP
            self.differences.append(section)
        elif not has_distance:
            source.warn(line, Message("A zenith angle with no distance was left out. Write both in a DV record."))
        elif DMS.fullmatch(vertical) or self.angle_unit == GON:
            in_gon = not DMS.fullmatch(vertical)
            zenith = zenith_angle(source, line, "zenith", vertical, GON if in_gon else DEGREE)
            zenith_sigma = sigmas[1] * (GON / 1000 if in_gon else ARC_SECOND)
            self.sights.append(
                ZenithSight(section, distance, zenith, instrument, target, sigmas[0] * unit, zenith_sigma)
            )
        else:
            source.fail(line, _unclear(vertical))

    def _is_difference(self, source: Source, line: int, vertical: str) -> bool:
        if self.delta is not None or DMS.fullmatch(vertical):
            return bool(self.delta)
        value = source.number(line, "dh", vertical)
        is_difference = isnan(value) or value < _LEAST_ZENITH
        self.delta_assumed |= is_difference
        return is_difference

    def finish(self, source: Source) -> None:
        source.survey.sections += self.differences
        add_sights(source, self.sights)
        if self.delta_assumed:
            source.tell(Message("No .DELTA says what V and DV hold. Small numbers were read as height differences."))
        if any(isnan(section.sigma) for section in self.differences):
            text = Message(
                "Some V or DV height differences have no standard deviation. Give them one, and take the weights "
                "from sigma_mm ({setting}): by length, they would count as leveling.",
                setting=Setting("WEIGHTING"),
            )
            source.warn(0, text)


def _unclear(vertical: str) -> Message:
    return Message(
        "“{text}” is not degrees-minutes-seconds. Above it, write .UNITS GONS if it is in gon, or .DELTA ON if it is a "
        "height difference.",
        text=vertical[:40],
    )
