"""The map of an adjusted network. Its lines have the same states in the layers, the reports and the plan."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ...core.adjustment.result import Adjustment, Flag, LineResults
from ...core.arrays import Array
from ...core.messages import Message, Text
from ...core.network.network import Network, Role
from ...core.quantities import SMALL, Display, QuantityKind
from ...core.units import MM, Unit
from ..adjustment_tables import FLAGS, ROLES
from ..document import Block
from .map import MOST_NAMED, Frame, Label, Layer, MapLines, MapPoints, map_figure, one_per_spot, triangle
from .palette import (
    BAD,
    DOUBTED,
    ELLIPSE,
    FITTING,
    INK,
    MUTED,
    UNUSED,
    WARNING,
    MapScale,
    map_scale,
    round_number,
    signed_classes,
)
from .svg import LegendEntry, element

#: A residual is large from so many of its own sigmas, which one sound line in 80 reaches…
_LARGE = 2.5
#: …or, in a network of so many lines that this would speckle the map, from this share of the critical value.
_LARGE_SHARE = 0.8


class State(IntEnum):
    """What a map says of a line. The states are in the order of drawing, so that the worst lie on top."""

    DISABLED = 0
    UNCHECKED = 1
    FITS = 2
    LARGE = 3  #: it passes its test, but only just
    FAILS = 4  #: it fails a test, perhaps through another line's error
    REJECTED = 5
    BLAMED = 6  #: the likely cause

    @property
    def word(self) -> str:
        """Return the state as the field `state` spells it."""
        return self.name.lower()

    @property
    def is_problem(self) -> bool:
        """Tell whether a line in this state must be seen at any scale."""
        return self >= State.FAILS


STATE_WORDS = tuple(state.word for state in State)


@dataclass(frozen=True)
class Look:
    """How a state is drawn. `width` is in mm, and `pattern` is solid, dash or dot."""

    label: Message
    colour: str
    width: float
    pattern: str = "solid"


LOOKS = {
    State.DISABLED: Look(FLAGS[Flag.DISABLED], UNUSED, 0.35, "dash"),
    State.UNCHECKED: Look(Message("Not checked"), MUTED, 0.35, "dot"),
    State.FITS: Look(Message("No error found"), FITTING, 0.45),
    State.LARGE: Look(Message("Large residual, within its limit"), WARNING, 0.6),
    State.FAILS: Look(Message("Fails a check"), DOUBTED, 0.9),
    State.REJECTED: Look(Message("Set aside as wrong"), BAD, 0.7, "dash"),
    State.BLAMED: Look(Message("Likely blunder"), BAD, 1.3),
}


def line_states(result: Adjustment, rows: LineResults, failing: Array | None = None) -> Array:
    """Find each row's `State`. `failing` marks those that fail a check outside the adjustment, such as a loop's.

    One blunder makes its neighbours fail their tests too. They get a paler colour, so that the culprit stands out.
    """
    flag = rows.flag
    size = np.nan_to_num(np.abs(rows.w if result.options.a_priori else rows.tau))
    large = max(_LARGE, _LARGE_SHARE * np.nan_to_num(result.critical, posinf=0.0))
    failing = np.zeros(len(flag), bool) if failing is None else failing
    cases = {
        State.REJECTED: (flag == Flag.REJECTED) | ((flag == Flag.DISABLED) & failing),
        State.DISABLED: flag == Flag.DISABLED,
        State.BLAMED: rows.finding > 0,
        State.FAILS: (flag == Flag.SUSPECT) | failing,
        State.UNCHECKED: flag == Flag.UNCHECKED,
        State.LARGE: size > large,
    }
    return np.select(list(cases.values()), list(cases), State.FITS)


_SYMBOLS = {
    Role.NEW: element("circle", r=2.2, fill=INK),
    Role.CHECK: element("polygon", points="0,-6 6,0 0,6 -6,0", fill="white", stroke=INK, stroke_width=1.4),
    Role.DATUM: element("rect", x=-3.5, y=-3.5, width=7, height=7, fill="white", stroke=INK, stroke_width=1.4),
    Role.WEIGHTED: triangle("white", INK),
    Role.FIXED: triangle(INK),
}
_DASHES = {"solid": "none", "dash": "5 3", "dot": "1.5 3"}
#: Pixels for a mm of a line's width.
_PIXELS = 3.4
#: Of more ellipses than this, only those of nodal points are drawn.
_MOST_ELLIPSES = 300


def result_scale(result: Adjustment, xy: Array) -> MapScale:
    """Choose how to draw an adjustment. `xy` is in metres on a plane."""
    network = result.network
    points = result.benchmarks
    intervals = np.fmax(points.interval, points.internal_interval)[: network.mark_count] / MM
    rows = slice(network.row_count)
    return map_scale(xy, network.row_start[rows], network.row_end[rows], intervals, len(result.nodes))


def state_lines(network: Network, states: Array) -> list[MapLines]:
    """Group the rows by their `State`."""
    groups = []
    for state, look in LOOKS.items():
        rows = np.flatnonzero(states == state)
        stroke = look.colour, _PIXELS * look.width, _DASHES[look.pattern]
        groups.append(MapLines(look.label, network.row_start[rows], network.row_end[rows], *stroke, state.is_problem))
    return groups


def ellipse_size(scale: MapScale, unit: Unit) -> tuple[float, str]:
    """Choose the round interval that a legend shows. Return it in mm, and as a text in mm or in this foot."""
    kind = SMALL.shown_in(unit)
    size = round_number(scale.ellipse_mm * MM / kind.size)
    return size * (kind.size / MM), f"{np.format_float_positional(size, trim='-')} {kind.symbol}"


def network_map(
    result: Adjustment, xy: Array | None, schematic: bool, caption: Text, lines: Sequence[MapLines]
) -> list[Block]:
    """Map these lines over the confidence ellipses, and under the benchmarks. `xy` is in metres on a plane."""
    if xy is None:
        return []
    network = result.network
    scale = result_scale(result, xy)
    layers: list[Layer] = [_Ellipses(result, scale)] if scale.ellipse_mm else []
    layers += [replace(one, width=0.4 * one.width) if scale.crowded and not one.stands_out else one for one in lines]
    for role, symbol in _SYMBOLS.items():
        if role != Role.NEW or not scale.crowded:
            layers.append(MapPoints(ROLES[role], (result.benchmarks.role == role) & result.is_reached, symbol, 28))
    blamed = np.concatenate([np.zeros(0, np.intp), *(finding.lines[:1] for finding in result.findings)])[:20]
    known = np.flatnonzero(network.is_control | (network.role == Role.CHECK))[:MOST_NAMED]
    named = [*known, *network.row_start[blamed], *network.row_end[blamed], *all_if_few(network)]
    return map_figure(xy, schematic, caption, layers, labels_of(network, named))


def all_if_few(network: Network) -> range:
    """Return the benchmarks of a network that is small enough for a map to name them all, and else none."""
    return range(network.mark_count if network.mark_count <= MOST_NAMED else 0)


def labels_of(network: Network, points: Sequence[int] | Array) -> list[Label]:
    """Label these benchmarks with their names."""
    return [Label(point, network.names[point]) for point in points]


@dataclass(frozen=True, eq=False)
class _Ellipses:
    result: Adjustment
    scale: MapScale

    def draw(self, frame: Frame, display: Display) -> tuple[str, list[LegendEntry]]:
        points = self.result.benchmarks
        radius = float(np.clip(0.45 * self.scale.spacing * frame.zoom, 7, 22))
        size, size_text = ellipse_size(self.scale, display.unit)
        zoom = radius / (size * MM)
        chosen = np.isfinite(points.interval + points.internal_interval) & self.result.is_reached
        if np.count_nonzero(chosen) > _MOST_ELLIPSES and np.count_nonzero(chosen & points.nodal) > 10:
            chosen &= points.nodal
        shown = np.flatnonzero(chosen)
        shapes = (
            _ellipse(frame.at[i, 0], frame.at[i, 1], points.internal_interval[i] * zoom, points.interval[i] * zoom)
            for i in shown[one_per_spot(frame.at[shown], 4 * radius)]
        )
        text = Message(
            "±{size} at {confidence:g} % confidence. Vertical: to the datum. Horizontal: internal.",
            size=size_text,
            confidence=100 * self.result.options.confidence,
        )
        return "".join(shapes), [LegendEntry(_ellipse(0, 0, radius, radius), text, max(radius + 2, 10))]


def _ellipse(x: float, y: float, across: float, up: float) -> str:
    radii = {"rx": max(across, 0.3), "ry": max(up, 0.3)}
    return element("ellipse", cx=x, cy=y, **radii, fill=ELLIPSE, fill_opacity=0.12, stroke=ELLIPSE, stroke_width=0.8)


@dataclass(frozen=True, eq=False)
class _SignedDots:
    values: Array
    kind: QuantityKind

    def draw(self, frame: Frame, display: Display) -> tuple[str, list[LegendEntry]]:
        kind = self.kind.shown_in(display.unit)
        values = self.values / kind.size
        radius = 6.0 if np.count_nonzero(np.isfinite(values)) <= 150 else 3.5
        markup, entries = "", []
        for one in signed_classes(values, display.say(kind.symbol)):
            dot = element("circle", r=radius, fill=one.colour, stroke=INK, stroke_width=0.4)
            markup += MapPoints(one.label, one.holds(values), dot, 2 * radius).draw(frame, display)[0]
            entries.append(LegendEntry(dot, one.label))
        return markup, entries


def signed_layers(network: Network, values: Array, kind: QuantityKind) -> tuple[list[Layer], list[Label]]:
    """Show a value of each benchmark, such as its velocity, as a dot on the lines: blue below zero, and brown above."""
    rows = np.flatnonzero(network.enabled[: network.row_count])
    lines = MapLines("", network.row_start[rows], network.row_end[rows], UNUSED, 1.0)
    shown = np.flatnonzero(np.isfinite(values))
    named = shown if len(shown) <= MOST_NAMED else np.flatnonzero(network.is_control)[:MOST_NAMED]
    return [lines, _SignedDots(values, kind)], labels_of(network, named)
