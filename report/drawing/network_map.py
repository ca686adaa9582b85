"""An adjusted network as an SVG map: its lines, control symbols and confidence ellipses."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.adjustment.result import Adjustment
from ...core.arrays import Array
from ...core.messages import Message, Text, Translate, render
from ...core.network.network import Network, Role
from ...core.units import MM, Unit
from ..document import Block, Figure
from ..feet import conversion
from ..wording import ROLES
from .line_states import LOOKS
from .map_frame import Frame, map_caption
from .palette import ELLIPSE, INK, MUTED, MapScale, map_scale, round_number
from .svg import WIDTH, element, label, legend, line, picture

_SYMBOLS = {
    Role.NEW: element("circle", r=2.2, fill=INK),
    Role.CHECK: element("polygon", points="0,-6 6,0 0,6 -6,0", fill="white", stroke=INK, stroke_width=1.4),
    Role.DATUM: element("rect", x=-3.5, y=-3.5, width=7, height=7, fill="white", stroke=INK, stroke_width=1.4),
    Role.WEIGHTED: element("polygon", points="0,-7 6.5,4.5 -6.5,4.5", fill="white", stroke=INK, stroke_width=1.4),
    Role.FIXED: element("polygon", points="0,-7 6.5,4.5 -6.5,4.5", fill=INK),
}
_DASHES = {"solid": "none", "dash": "5 3", "dot": "1.5 3"}
#: Pixels for a mm of a line's width.
_PIXELS = 3.4
#: So many symbols of a kind are all drawn, however close.
_FEW = 300


@dataclass(frozen=True, eq=False)
class LineGroup:
    """Straight lines between benchmarks, with one entry in the legend."""

    label: Text
    start: Array
    end: Array
    colour: str
    width: float = 2.0
    dashes: str = "none"
    stands_out: bool = False  #: it keeps its width on a crowded map


def result_scale(result: Adjustment, xy: Array) -> MapScale:
    """How to draw an adjustment. `xy` is in metres on a plane."""
    network = result.network
    points = result.benchmarks
    intervals = np.fmax(points.interval, points.internal_interval)[: network.mark_count] / MM
    rows = slice(network.row_count)
    return map_scale(xy, network.row_start[rows], network.row_end[rows], intervals, len(result.nodes))


def state_groups(network: Network, states: Array) -> list[LineGroup]:
    """The rows, by their `State`."""
    groups = []
    for state, look in LOOKS.items():
        rows = np.flatnonzero(states == state)
        stroke = look.colour, _PIXELS * look.width, _DASHES[look.pattern]
        groups.append(LineGroup(look.label, network.row_start[rows], network.row_end[rows], *stroke, state.is_problem))
    return groups


def ellipse_size(scale: MapScale, unit: Unit) -> tuple[float, str]:
    """The round interval that a legend shows: in mm, and as a text in mm or in this foot."""
    change = conversion("mm", unit)
    size = round_number(scale.ellipse_mm * change.factor)
    return size / change.factor, f"{np.format_float_positional(size, trim='-')} {change.symbol}"


def map_figure(
    result: Adjustment,
    xy: Array | None,
    schematic: bool,
    caption: Text,
    groups: Sequence[LineGroup],
    unit: Unit = Unit.METRE,
) -> list[Block]:
    """Nothing if no benchmark has a position. With a foot as `unit`, the legend and the scale bar are in feet.

    `xy` is in metres on a plane. Later groups lie on top, and empty ones are left out of the legend.
    """
    if xy is None or not np.isfinite(xy).any():
        return []
    scale = result_scale(result, xy)
    frame = Frame.around(xy)
    drawn = [group for group in groups if len(group.start)]

    def draw(translate: Translate) -> str:
        radius = float(np.clip(0.45 * scale.spacing * frame.zoom, 7, 22))
        size, size_text = ellipse_size(scale, unit)
        parts = [frame.border()]
        if scale.ellipse_mm:
            parts += _ellipses(result, frame.at, radius, radius / (size * MM))
        points, entries = _benchmarks(result, frame.at, scale.crowded, translate)
        for group in drawn:
            parts += _lines(frame, group, scale.crowded)
            sample = line(-10, 0, 10, 0, group.colour, max(group.width, 2), stroke_dasharray=group.dashes)
            entries.append((sample, render(group.label, translate)))
        parts += [*points, *frame.names(_named(result))]
        if scale.extent and not schematic:
            parts.append(frame.scale_bar(unit))
        key, bottom = legend(entries, frame.height + 4)
        if scale.ellipse_mm:
            text = Message(
                "±{size} at {confidence:g} % confidence. Vertical: to the datum. Horizontal: internal.",
                size=size_text,
                confidence=100 * result.options.confidence,
            ).render(translate)
            middle = bottom + radius + 2
            parts += [_ellipse(10 + radius, middle, radius, radius), label(2 * radius + 18, middle + 4, text)]
            bottom = middle + radius + 2
        return picture([*parts, key], bottom)

    return [Figure(draw, map_caption(caption, schematic))]


def _lines(frame: Frame, group: LineGroup, crowded: bool) -> list[str]:
    """On a crowded map a line may be shorter than a pixel, so one that must stand out gets a dot."""
    width = 0.4 * group.width if crowded and not group.stands_out else group.width
    parts = [frame.segments(group.start, group.end, group.colour, width, group.dashes)]
    if crowded and group.stands_out:
        middles = (frame.at[group.start] + frame.at[group.end]) / 2
        spots = middles[one_per_spot(middles, np.ones(len(middles), bool), 4)]
        parts += [element("circle", cx=x, cy=y, r=1.2 * width, fill=group.colour) for x, y in spots.tolist()]
    return parts


def one_per_spot(at: Array, chosen: Array, cell: float) -> Array:
    points = np.flatnonzero(chosen & np.isfinite(at[:, 0]))
    if len(points) <= _FEW:
        return points
    spots = np.round(at[points] / cell)
    return np.asarray(points[np.unique(spots[:, 0] * WIDTH + spots[:, 1], return_index=True)[1]])


def _ellipse(x: float, y: float, across: float, up: float) -> str:
    radii = {"rx": max(across, 0.3), "ry": max(up, 0.3)}
    return element("ellipse", cx=x, cy=y, **radii, fill=ELLIPSE, fill_opacity=0.12, stroke=ELLIPSE, stroke_width=0.8)


def _ellipses(result: Adjustment, at: Array, radius: float, zoom: float) -> list[str]:
    """`zoom` is in pixels for a metre of an interval. Where there is no room for all, the nodal points have theirs."""
    points = result.benchmarks
    chosen = np.isfinite(points.interval + points.internal_interval) & result.is_reached
    if np.count_nonzero(chosen) > _FEW and np.count_nonzero(chosen & points.nodal) > 10:
        chosen &= points.nodal
    return [
        _ellipse(at[i, 0], at[i, 1], points.internal_interval[i] * zoom, points.interval[i] * zoom)
        for i in one_per_spot(at, chosen, 4 * radius)
    ]


def _benchmarks(
    result: Adjustment, at: Array, crowded: bool, translate: Translate
) -> tuple[list[str], list[tuple[str, str]]]:
    parts, key = [], []
    for role, symbol in _SYMBOLS.items():
        if crowded and role == Role.NEW:
            continue
        points = one_per_spot(at, (result.benchmarks.role == role) & result.is_reached, 28)
        parts += [element("g", symbol, transform=f"translate({x:.1f} {y:.1f})") for x, y in at[points]]
        if len(points):
            key.append((symbol, ROLES[role].render(translate)))
    return parts, key[::-1]


def _named(result: Adjustment) -> list[tuple[int, str, str]]:
    """Control first, then the ends of blunders, and all in a small network."""
    network = result.network
    blamed = np.concatenate([np.zeros(0, np.intp), *(finding.lines[:1] for finding in result.findings)])[:20]
    important = network.is_control | (network.role == Role.CHECK)
    order = [*np.flatnonzero(important)[:60], *network.row_start[blamed], *network.row_end[blamed]]
    order += range(network.mark_count) if network.mark_count <= 60 else ()
    return [(point, network.names[point], INK if important[point] else MUTED) for point in dict.fromkeys(order)]
