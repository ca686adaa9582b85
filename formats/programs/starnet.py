"""STAR*NET .dat: L, V and DV records, the heights of E, C and P records, and the inline options that bear on them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import isnan, nan, sqrt

from ...core.corrections.trigonometric import GROUP, ZenithSight
from ...core.fieldwork.survey import Mark, Section
from ...core.messages import Message, Setting
from ...core.progress import stage
from ...core.units import ARC_SECOND, KM, Unit
from ..source import NO_HEIGHT, LengthUnit, Source, read_bytes, text_source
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


#: Each file is read once at most, so includes cannot multiply; this only bounds the recursion.
MOST_NESTED = 10

_RECORD = re.compile(
    r"\s*(?:(?:L|DV)\s+[^\s#]*[^\s#\w][^\s#]*\s+[-+]?[0-9.]+\s+[-+]?[0-9.]|\.(?:UNIT|INC|SEP|ALIAS|DATA|MULT|DELTA))",
    re.IGNORECASE,
)
_UNITS = {
    "METERS": 1.0,
    "METRES": 1.0,
    "FEETUS": Unit.US_SURVEY_FOOT.metres,
    "FEETINT": Unit.INTERNATIONAL_FOOT.metres,
}
_ANGLE_UNITS = {"DMS": DEGREE, "GONS": GON}
_OPTIONS = ("UNITS", "MULTIPLIER", "DATA", "DELTA", "SEPARATOR", "INCLUDE", "ALIAS", "ORDER", "REFRACTION", "2D", "3D")
#: Options that have no bearing on heights, and start like one that has.
_OTHER_OPTIONS = ("ADDCENTERING", "INSTRUMENT", "MAPMODE", "MEASURED", "RELATIVE", "SCALE", "3REDUCE")


def recognises(head: Sequence[str]) -> bool:
    return any(_RECORD.match(line[:200]) for line in head)


def read(source: Source) -> None:
    reader = _Reader(source)
    if source.path:
        reader.seen.add(source.path.resolve())
    reader.read(source, depth=0)
    reader.verticals.finish(source)
    sections = source.survey.sections
    if reader.lengths_assumed:
        source.tell(
            Message(
                "Lengths were read in the file's unit. If they count turns, set {setting}.",
                setting=Setting("LENGTH_UNIT"),
            )
        )
    if len({isnan(section.sigma) for section in sections}) > 1:
        text = Message(
            "Only some lines have a standard deviation. To weight as STAR*NET does, give its value for 1 km as "
            "{setting}, and adjust with weights from sigma_mm.",
            setting=Setting("SIGMA_KM"),
        )
        source.warn(0, text)


class _Reader:
    def __init__(self, top: Source) -> None:
        self.top = top
        self.seen = top.included
        self.unit: float | None = None
        self.multiplier = 1.0
        self.reading = True
        self.separator = "-"
        self.order = ""
        self.aliases: dict[str, str] = {}
        self.lengths_assumed = False
        self.verticals = Verticals()

    def read(self, source: Source, depth: int) -> None:
        for line, record in source.records():
            data, _, remark = record.partition("#")[0].partition("'")
            fields = data.split()
            if not fields:
                continue
            code = fields[0].upper()
            if code.startswith("."):
                self._option(source, line, code[1:], data.split(None, 1)[1].strip() if fields[1:] else "", depth)
            elif not self.reading:
                source.skip(line, Message("It follows .DATA OFF."))
            elif code == "L":
                self._level(source, line, fields[1:], remark.strip())
            elif code in ("V", "DV"):
                self._vertical(source, line, code, fields[1:], remark.strip())
            elif code in ("E", "C", "P"):
                self._point(source, line, code, fields[1:], remark.strip())
            elif code in ("EH", "CH", "PH"):
                source.warn(line, Message("An ellipsoidal height was left out."))
            else:
                source.skip(line, NO_HEIGHT)

    def _scale(self) -> float:
        return (self.unit or self.top.unstated_unit()) * self.multiplier

    def _name(self, name: str) -> str:
        return self.aliases.get(name, name)

    def _vertical(self, source: Source, line: int, code: str, fields: list[str], remark: str) -> None:
        names = fields[0].split(self.separator) if fields else []
        if len(names) != 2 or not all(names):
            source.fail(line, Message("Expected: {fields}.", fields=f"{code} from{self.separator}to"))
            return
        section = Section(source.name, line, self._name(names[0]), self._name(names[1]), nan)
        section.extra = {"remark": remark} if remark else None
        self.verticals.add(source, section, fields[1:], self._scale(), has_distance=code == "DV")

    def _level(self, source: Source, line: int, fields: list[str], remark: str) -> None:
        names = fields[0].split(self.separator) if fields else []
        if len(names) != 2 or not all(names) or len(fields) not in (3, 4):
            source.fail(line, Message("Expected: {fields}.", fields=f"L from{self.separator}to dh length [sd]"))
            return
        dh = source.number(line, "dh", fields[1], required=True) * self._scale()
        section = Section(source.name, line, self._name(names[0]), self._name(names[1]), dh)
        section.extra = {"remark": remark} if remark else None
        size = source.number(line, "length", fields[2], required=True, positive=True)
        if source.options.length_unit is LengthUnit.SETUPS:
            section.setups = size
        else:
            chosen = source.chosen_length_unit()
            self.lengths_assumed = chosen is None
            section.length = size * (chosen or self._scale())
        weight = fields[3] if fields[3:] else "&"
        if weight == "!":
            source.fail(line, Message("A height difference cannot be held fixed. Give it a standard deviation."))
        elif weight in ("&", "*"):
            section.sigma = source.options.sigma_km * sqrt(section.length / KM)
            section.enabled = weight == "&"
        else:
            section.sigma = source.number(line, "sd", weight, positive=True) * self._scale()
        self.top.survey.sections.append(section)

    def _point(self, source: Source, line: int, code: str, fields: list[str], remark: str) -> None:
        values = re.findall(r"[!*&]|[^\s!*&]+", " ".join(fields[1:]))
        size = 1 if code == "E" else 3
        if code != "E" and len(values) >= 2 and (len(values) in (2, 4) or values[2] in "!*&"):
            source.skip(line, NO_HEIGHT)
            return
        if len(values) not in (size, 2 * size):
            expected = "E name height [sd]" if code == "E" else f"{code} name north east height [sd sd sd]"
            source.fail(line, Message("Expected: {fields}.", fields=expected))
            return
        height = source.number(line, "height", values[size - 1], required=True) * self._scale()
        mark = Mark(
            source.name, line, self._name(fields[0]), height, "new", extra={"remark": remark} if remark else None
        )
        weight = values[-1] if len(values) > size else "*"
        if weight == "!":
            mark.role = "fixed"
        elif weight == "&":
            source.fail(line, Message("{what} is missing.", what="sd"))
        elif weight != "*":
            mark.role, mark.sigma = "weighted", source.number(line, "sd", weight, positive=True) * self._scale()
        if code == "C" and self.order:  # without .ORDER, only the project file knows which comes first
            first, second = (source.number(line, "C", value, required=True) for value in values[:2])
            mark.position = (first, second) if self.order == "EN" else (second, first)
        self.top.survey.marks.append(mark)

    def _option(self, source: Source, line: int, word: str, value: str, depth: int) -> None:
        # An option may be cut short as long as it is unique. Two letters of ours have always been enough.
        names = [name for name in _OPTIONS if word and name.startswith(word)]
        if len(word) == 1 or word == "RE":
            names += [name for name in _OTHER_OPTIONS if names and name.startswith(word)]
        name = names[0] if len(names) == 1 else ""
        words = value.upper().split() or [""]
        if name == "DATA" and words[0] in ("ON", "OFF", ""):
            self.reading = words[0] == "ON" or (not words[0] and not self.reading)
        elif not self.reading:
            source.skip(line, Message("It follows .DATA OFF."))
        elif len(names) > 1:
            source.fail(line, Message(".{word} may be any of {options}. Write it out.", word=word, options=names))
        elif name == "UNITS":
            self._units(source, line, value.upper().split())
        elif name == "DELTA" and words[0] in ("ON", "OFF", ""):
            self.verticals.delta = words[0] == "ON" or (not words[0] and not self.verticals.delta)
        elif name == "REFRACTION":
            source.warn(line, Message(".REFRACTION was not used. Set {setting}.", setting=Setting("REFRACTION")))
        elif name == "MULTIPLIER":
            factor = source.number(line, ".MULTIPLIER", value, positive=True)
            self.multiplier = 1.0 if isnan(factor) else factor
        elif name == "SEPARATOR" and len(value) == 1:
            self.separator = value
        elif name == "ALIAS" and words[0] == "NAME" and len(words) > 2:
            _, main, *others = value.replace(",", " ").split() + [""] * 2
            self.aliases.update(dict.fromkeys(filter(None, others), main))
        elif name == "INCLUDE":
            self._include(source, line, value.strip('"'), depth)
        elif name == "ORDER":
            self.order = next((word for word in words if word in ("NE", "EN")), self.order)
        elif name in ("SEPARATOR", "ALIAS", "DATA", "DELTA"):
            source.fail(line, Message("The option {option} is not supported.", option=f".{word} {value}"[:60]))
        elif not name:
            source.skip(line, Message("The option {option} is not supported.", option=f".{word}"[:60]))

    def _units(self, source: Source, line: int, words: list[str]) -> None:
        """A unit of length, of angles, or both. With neither, those of the project hold again."""
        if not words:
            self.unit = self.verticals.angle_unit = None
        for word in words:
            lengths = {metres for unit, metres in _UNITS.items() if unit.startswith(word)}
            angles = [size for unit, size in _ANGLE_UNITS.items() if unit.startswith(word)]
            if word == "FEET":
                self.unit = source.foot(line)
            elif len(lengths) == 1:
                self.unit = lengths.pop()
            elif angles:
                self.verticals.angle_unit = angles[0]
            else:
                text = Message("The unit “{unit}” is not supported. Export in metres.", unit=word[:20])
                source.fail(line, text)

    def _include(self, source: Source, line: int, name: str, depth: int) -> None:
        outside = Message("{name} is not a file in this file's folder or below it.", name=name[:200])
        if source.path is None or self.top.path is None or re.match(r"[\\/]|[A-Za-z]:", name) or "\0" in name:
            raise source.error(line, outside)
        try:
            path = (source.path.parent / name.replace("\\", "/")).resolve()
            inside = path.is_relative_to(self.top.path.parent.resolve()) and path.is_file()
        except (OSError, RuntimeError):
            inside = False
        if not inside:
            raise source.error(line, outside)
        if path in self.seen or depth >= MOST_NESTED:
            raise source.error(line, Message("{name} is included twice, or too deeply.", name=name))
        self.seen.add(path)
        share = line / len(source.lines)
        inner = text_source(path.name, read_bytes(path), source.options, stage(source.progress, share, share), path)
        self.read(inner, depth + 1)
        inner.raise_problems()
        self.top.survey.notes += inner.survey.notes
