"""Writes labelled points as DXF of release 12, which every CAD program reads."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...core.arrays import Array

#: Each layer with its colour, as an AutoCAD index.
POINTS = "POINTS"
NAMES = "POINT_NAMES"
HEIGHTS = "POINT_HEIGHTS"
DESCRIPTIONS = "POINT_DESCRIPTIONS"
NOTES = "NOTES"
WARNING = "WARNING"
_COLOURS = {"0": 7, POINTS: 7, NAMES: 7, HEIGHTS: 5, DESCRIPTIONS: 8, NOTES: 7, WARNING: 1}

#: Release 12 holds no longer text.
_LONGEST_TEXT = 255
#: Between the baselines of two texts, in text heights.
_LEADING = 1.5
#: Points show as a cross in a circle.
_POINT_STYLE = 34
_SPECIAL = re.compile(r"%{2,}|\^|\\(?=[UuMm]\+)|[^ -~]")

_Group = tuple[int, object]


@dataclass(frozen=True, eq=False)
class Drawing:
    """`xyz` has a row for each point, and the three lists of texts go by those rows."""

    xyz: Array
    names: Sequence[str]
    heights: Sequence[str]
    descriptions: Sequence[str]
    text_height: float  #: in the unit of x and y
    notes: Sequence[str] = ()  #: set above the points
    warning: str = ""  #: set above the notes, large and red


def write_dxf(path: Path, drawing: Drawing) -> None:
    """The file is plain ASCII, with other letters escaped as AutoCAD does."""
    with path.open("w", encoding="ascii", newline="\r\n") as file:
        file.writelines(f"{code:3}\n{value}\n" for code, value in _groups(drawing))


def plain_text(text: str) -> str:
    r"""One line that CAD shows as it is: %%, ^ and \U+ would otherwise start a code.

    >>> print(plain_text("Süd\n5%%d ^J \\U+0041"))
    S\U+00FCd 5%%%%%%d ^ J \U+005CU+0041
    """
    shown = _SPECIAL.sub(lambda match: _escaped(match[0]), " ".join(text.split()))
    return shown if len(shown) <= _LONGEST_TEXT else plain_text(text[: min(len(text) - 1, _LONGEST_TEXT)])


def _escaped(special: str) -> str:
    if special.startswith("%%"):
        return "%%%" * len(special)
    if special == "^":
        return "^ "
    return f"\\U+{ord(special):04X}" if 32 <= ord(special) <= 0xFFFF else "?"


def _groups(drawing: Drawing) -> Iterator[_Group]:
    size = drawing.text_height
    corners = drawing.xyz if len(drawing.xyz) else np.zeros((1, 3))
    low = corners.min(axis=0)
    top = corners[:, 1].max() + 4 * size
    above = [(NOTES, note, size) for note in reversed(drawing.notes)]
    above += [(WARNING, drawing.warning, 2 * size)] if drawing.warning else []
    baselines = top + np.cumsum([0.0, *(_LEADING * height for _, _, height in above)])
    widest = max((len(text) * height for _, text, height in above), default=0.0)
    high = np.array([max(corners[:, 0].max() + 12 * size, low[0] + widest), baselines[-1], corners[:, 2].max()])

    yield from _section("HEADER", _header(low, high, size))
    yield from _section("TABLES", _tables(low, high))
    yield from [(0, "SECTION"), (2, "ENTITIES")]
    for place, *texts in zip(drawing.xyz.tolist(), drawing.names, drawing.heights, drawing.descriptions):
        yield from [(0, "POINT"), (8, POINTS), *_place(place)]
        x, y, z = place
        for row, (layer, text) in enumerate(zip((NAMES, HEIGHTS, DESCRIPTIONS), texts)):
            yield from _text(layer, text, [x + size, y + (0.25 - _LEADING * row) * size, z], size)
    for (layer, text, height), y in zip(above, baselines):
        yield from _text(layer, text, [low[0], y, low[2]], height)
    yield from [(0, "ENDSEC"), (0, "EOF")]


def _section(name: str, groups: Sequence[_Group]) -> list[_Group]:
    return [(0, "SECTION"), (2, name), *groups, (0, "ENDSEC")]


def _header(low: Array, high: Array, size: float) -> list[_Group]:
    return [
        *((9, "$ACADVER"), (1, "AC1009")),
        *((9, "$DWGCODEPAGE"), (3, "ANSI_1252")),
        *((9, "$EXTMIN"), *_place(low.tolist())),
        *((9, "$EXTMAX"), *_place(high.tolist())),
        *((9, "$PDMODE"), (70, _POINT_STYLE)),
        *((9, "$PDSIZE"), (40, _number(0.6 * size))),
    ]


def _tables(low: Array, high: Array) -> list[_Group]:
    """The view that the drawing opens in, its one line type, and its layers."""
    x, y, _ = (low + high) / 2
    view: list[_Group] = [(10, 0), (20, 0), (11, 1), (21, 1), (12, _number(x)), (22, _number(y))]
    view += [(16, 0), (26, 0), (36, 1), (40, _number(1.2 * (high - low)[:2].max())), (41, 1)]
    tables: dict[str, dict[str, list[_Group]]] = {
        "VPORT": {"*ACTIVE": view},
        "LTYPE": {"CONTINUOUS": [(3, "Solid line"), (72, 65), (73, 0), (40, 0)]},
        "LAYER": {name: [(62, colour), (6, "CONTINUOUS")] for name, colour in _COLOURS.items()},
    }
    groups: list[_Group] = []
    for kind, entries in tables.items():
        groups += [(0, "TABLE"), (2, kind), (70, len(entries))]
        for name, entry in entries.items():
            groups += [(0, kind), (2, name), (70, 0), *entry]
        groups.append((0, "ENDTAB"))
    return groups


def _text(layer: str, text: str, place: Sequence[float], height: float) -> list[_Group]:
    if not (shown := plain_text(text)):
        return []
    return [(0, "TEXT"), (8, layer), *_place(place), (40, _number(height)), (1, shown)]


def _place(xyz: Sequence[float]) -> list[_Group]:
    return list(zip((10, 20, 30), map(_number, xyz)))


def _number(value: float) -> str:
    return repr(round(float(value), 9) + 0.0)
