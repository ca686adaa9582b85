"""GNU Gama's gama-local XML: points, height differences, and weighted control with its covariance."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import isnan, nan, sqrt
from xml.parsers import expat  # nosec B407 # entities are refused, and nothing outside the file is loaded

from ...core.fieldwork.survey import Mark, Section
from ...core.messages import Message, Setting
from ...core.units import KM, MM
from ..source import NO_HEIGHT, Source

DEFAULT_SIGMA_APR = 10.0

_BLOCKS = ("height-differences", "coordinates", "obs", "vectors")
_FRAME = ("gama-local", "network", "description", "points-observations")
_ENTITY = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)[^\W\d][\w.-]*;")
_ENTITIES_REFUSED = Message("XML entities are not supported. Write their values out.")
#: East and north of a step along an axis.
_DIRECTIONS = {"e": (1, 0), "w": (-1, 0), "n": (0, 1), "s": (0, -1)}


def recognises(head: Sequence[str]) -> bool:
    return any(re.search(r"<(?:\w{1,20}:)?gama-local|<!DOCTYPE\s+gama-local", line) for line in head)


def read(source: Source) -> None:
    text = "\n".join(source.lines)
    reader = _Reader(source, blank_lines=text[: len(text) - len(text.lstrip())].count("\n"))
    if "<!DOCTYPE" in text and _ENTITY.search(text):  # expat would drop an undeclared one without a word
        raise source.error(0, _ENTITIES_REFUSED)
    try:
        reader.parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        problem = Message("The XML is not well formed: {cause}.", cause=expat.ErrorString(error.code))
        raise source.error(error.lineno + reader.blank_lines, problem) from error
    reader.finish()


@dataclass
class _Block:
    """Observations that may share a covariance matrix. Each has an entry, None if it is not about a height."""

    start: str = ""
    entries: list[Section | Mark | None] = field(default_factory=list)
    matrix_line: int = 0
    size: float = nan
    band: float = nan
    text: list[str] = field(default_factory=list)


class _Reader:
    def __init__(self, source: Source, blank_lines: int) -> None:
        self.source = source
        self.blank_lines = blank_lines
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._characters
        self.parser.EntityDeclHandler = self.parser.AttlistDeclHandler = self._refuse_declaration
        self.sigma_apr = DEFAULT_SIGMA_APR
        self.axes = "ne"
        self.marks: dict[str, Mark] = {}
        self.block = _Block()
        self.in_coordinates = self.in_matrix = False
        self.weighted: dict[str, Mark] = {}

    def _refuse_declaration(self, *_: object) -> None:
        raise self.source.error(self.parser.CurrentLineNumber + self.blank_lines, _ENTITIES_REFUSED)

    def _characters(self, text: str) -> None:
        if self.in_matrix:
            self.block.text.append(text)

    def _start(self, tag: str, values: dict[str, str]) -> None:
        source, line = self.source, self.parser.CurrentLineNumber + self.blank_lines
        tag = tag.rpartition(":")[2]
        if not (len(source.survey.sections) + len(self.marks)) % 4096:
            source.progress(line / len(source.lines))
        if tag == "dh":
            self._difference(line, values)
        elif tag == "point":
            self._point(line, values)
        elif tag in _BLOCKS:
            self.block, self.in_coordinates = _Block(values.get("from", "")), tag == "coordinates"
        elif tag == "cov-mat":
            self.in_matrix, self.block.matrix_line = True, line
            self.block.size = source.number(line, "dim", values.get("dim", ""), required=True)
            self.block.band = source.number(line, "band", values.get("band", ""), required=True)
        elif tag == "parameters":
            self._parameters(line, values)
        elif tag == "network":
            self.axes = values.get("axes-xy", "ne").strip()
        elif tag not in _FRAME:
            self.block.entries.append(None)
            source.skip(line, NO_HEIGHT)

    def _parameters(self, line: int, values: dict[str, str]) -> None:
        source = self.source
        if "sigma-apr" in values:
            self.sigma_apr = source.number(line, "sigma-apr", values["sigma-apr"], required=True, positive=True)
        a_priori = values.get("sigma-act", "").strip() == "apriori"
        text = Message(
            "To adjust as this file asks, take the weights from sigma_mm ({weighting}), set {scale} to {choice}, and "
            "set {confidence} to {probability}.",
            weighting=Setting("WEIGHTING"),
            scale=Setting("SIGMA_SCALE"),
            choice=Message("a priori") if a_priori else Message("a posteriori"),
            confidence=Setting("CONFIDENCE"),
            probability=values.get("conf-pr", "0.95").strip()[:20],
        )
        source.tell(text)

    def _end(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "cov-mat":
            self.in_matrix = False
        elif tag in _BLOCKS:
            self._end_block()
            self.block, self.in_coordinates = _Block(), False

    def _difference(self, line: int, values: dict[str, str]) -> None:
        source = self.source
        start, end = values.get("from", self.block.start).strip(), values.get("to", "").strip()
        if not (start and end):
            source.fail(line, Message("{what} is missing.", what="to" if start else "from"))
        section = Section(source.name, line, start, end, source.number(line, "val", values.get("val", ""), True))
        section.length = source.number(line, "dist", values.get("dist", "")) * KM
        if section.length <= 0:  # Gama's own way to say that there is none
            section.length = nan
        section.sigma = source.number(line, "stdev", values.get("stdev", ""), positive=True) * MM
        source.survey.sections.append(section)
        self.block.entries.append(section)

    def _point(self, line: int, values: dict[str, str]) -> None:
        name = values.get("id", "").strip()
        if not name:
            self.source.fail(line, Message("{what} is missing.", what="id"))
        x, y, z = (self.source.number(line, axis, values.get(axis, "")) for axis in "xyz")
        mark = self.marks.setdefault(name, Mark(self.source.name, line, name))  # a point can be given piecemeal
        if not isnan(x + y) and len(self.axes) == 2 and set(self.axes) <= set(_DIRECTIONS):
            (x_east, x_north), (y_east, y_north) = (_DIRECTIONS[letter] for letter in self.axes)
            mark.position = (x * x_east + y * y_east, x * x_north + y * y_north)
        if "z" in values.get("fix", "").lower():
            mark.role = "fixed"
        elif "z" in values.get("adj", "").lower() and mark.role != "fixed":
            mark.role = "datum" if "Z" in values["adj"] else "new"
        if self.in_coordinates:
            self.block.entries += [None] * (2 - isnan(x) - isnan(y))
            if not isnan(z):
                if name in self.weighted:
                    self.source.fail(line, Message("{name} has two different entries.", name=name))
                self.weighted[name] = Mark(self.source.name, line, name, z, "weighted", position=mark.position)
                self.block.entries.append(self.weighted[name])
        elif not isnan(z):
            mark.height = z

    def _end_block(self) -> None:
        block, source = self.block, self.source
        if not (block.matrix_line and any(block.entries)):
            return
        line, size = block.matrix_line, len(block.entries)
        values = [source.number(line, "cov-mat", word) * MM**2 for word in "".join(block.text).split()]
        band = int(min(block.band, size - 1)) if block.band >= 0 else -1
        if block.size != size or band < 0 or len(values) != size * (band + 1) - band * (band + 1) // 2:
            source.fail(line, Message("The covariance matrix does not fit its {count} observations.", count=size))
            return
        cells = iter(values)
        for row, entry in enumerate(block.entries):
            for other, value in zip(block.entries[row : row + band + 1], cells):
                if entry is None or other is None:
                    continue
                if other is entry:
                    entry.sigma = sqrt(value) if value > 0 else nan
                    if not value > 0:
                        source.fail(entry.line, Message("{what} must be above zero.", what="cov-mat"))
                elif value and isinstance(entry, Mark) and isinstance(other, Mark):
                    source.survey.covariances.append((entry.name, other.name, value))
                elif value:
                    source.fail(line, Message("Correlated height differences are not supported."))
                    return

    def finish(self) -> None:
        source = self.source
        for section in source.survey.sections:
            if isnan(section.sigma):
                section.sigma = self.sigma_apr * MM * sqrt(section.length / KM)
        for name, mark in self.weighted.items():
            if isnan(mark.sigma):
                source.fail(mark.line, Message("{what} is missing.", what="cov-mat"))
            if self.marks[name].role != "fixed":
                self.marks[name] = mark
            elif isnan(self.marks[name].height):
                self.marks[name].height = mark.height
        held = any(mark.role in ("fixed", "weighted") for mark in self.marks.values())
        has_heights = any(not isnan(mark.height) for mark in self.marks.values())
        observed = {name for section in source.survey.sections for name in (section.start, section.end)}
        for mark in self.marks.values():
            if mark.role == "fixed" and isnan(mark.height):
                source.fail(mark.line, Message("{what} is missing.", what="z"))
            if mark.role is None and mark.name not in observed:
                source.skip(mark.line, NO_HEIGHT)
                continue
            if mark.role == "datum" and isnan(mark.height) and has_heights:
                if not held:  # beside control, Gama ignores a datum too
                    source.warn(mark.line, Message("{name} has no height, so it is not in the datum.", name=mark.name))
                mark.role = "new"
            elif mark.role is None:
                mark.role = "new"
            source.survey.marks.append(mark)
