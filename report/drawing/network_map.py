"""An adjusted network as an SVG map: lines coloured by residual, control symbols and confidence ellipses."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.adjustment.result import Adjustment, Flag
from ...core.arrays import Array
from ...core.messages import Message, Text, Translate, render
from ...core.network.network import Role
from ...core.units import MM
from ..document import Block, Figure
from ..wording import FLAGS, ROLES
from .map_frame import Frame, map_caption
from .palette import BAD, ELLIPSE, FAINT, HALO, INK, MUTED, RESIDUALS, MapScale, map_scale
from .svg import WIDTH, element, label, legend, line, picture

_SYMBOLS = {
    Role.NEW: element("circle", r=2.2, fill=INK),
    Role.CHECK: element("polygon", points="0,-6 6,0 0,6 -6,0", fill="white", stroke=INK, stroke_width=1.4),
    Role.DATUM: element("rect", x=-3.5, y=-3.5, width=7, height=7, fill="white", stroke=INK, stroke_width=1.4),
    Role.WEIGHTED: element("polygon", points="0,-7 6.5,4.5 -6.5,4.5", fill="white", stroke=INK, stroke_width=1.4),
    Role.FIXED: element("polygon", points="0,-7 6.5,4.5 -6.5,4.5", fill=INK),
}
#: Colour, width and dashes of the lines that are not coloured by residual.
_STROKES = {
    Flag.DISABLED: (FAINT, 1.2, "5 3"),
    Flag.UNCHECKED: (INK, 1.4, "1.5 3"),
    Flag.REJECTED: (BAD, 2.2, "5 3"),
}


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
    used, points = result.lines.flag <= Flag.SUSPECT, result.benchmarks
    intervals = np.fmax(points.interval, points.internal_interval) / MM
    return map_scale(xy, result.network.start, result.network.end, intervals, result.lines.residual[used] / MM)


def residual_labels(scale: MapScale) -> list[str]:
    """The legend of the five residual classes."""
    small, large = (f"{size:g}" for size in scale.residual_mm)
    spans = f"< −{large}", f"−{large} … −{small}", f"−{small} … {small}", f"{small} … {large}", f"> {large}"
    return [f"{span} mm" for span in spans]


def map_figure(
    result: Adjustment, xy: Array | None, schematic: bool, caption: Text, groups: Sequence[LineGroup] | None = None
) -> list[Block]:
    """Nothing if no benchmark has a position. Without `groups`, the lines are coloured by residual.

    `xy` is in metres on a plane. Later groups lie on top, and empty ones are left out of the legend.
    """
    if xy is None or not np.isfinite(xy).any():
        return []
    scale, frame = result_scale(result, xy), Frame.around(xy)
    drawn = [group for group in (_by_residual(result, scale) if groups is None else groups) if len(group.start)]

    def draw(translate: Translate) -> str:
        radius, thinning = float(np.clip(0.45 * scale.spacing * frame.zoom, 7, 22)), 0.4 if scale.crowded else 1.0
        parts, (points, entries) = [frame.border()], _benchmarks(result, frame.at, translate)
        for group in drawn:
            width = group.width if group.stands_out else group.width * thinning
            parts.append(frame.segments(group.start, group.end, group.colour, width, group.dashes))
            sample = line(-10, 0, 10, 0, group.colour, max(group.width, 2), stroke_dasharray=group.dashes)
            entries.append((sample, render(group.label, translate)))
        parts += [*_ellipses(result, frame.at, scale, radius), *points, *frame.names(_named(result))]
        if scale.extent and not schematic:
            parts.append(frame.scale_bar())
        key, bottom = legend(entries, frame.height + 4)
        if scale.ellipse_mm:
            text = Message(
                "±{size:g} mm at {confidence:g} % confidence. Vertical: to the datum. Horizontal: internal.",
                size=scale.ellipse_mm,
                confidence=100 * result.options.confidence,
            ).render(translate)
            middle = bottom + radius + 2
            parts += [_ellipse(10 + radius, middle, radius, radius), label(2 * radius + 18, middle + 4, text)]
            bottom = middle + radius + 2
        return picture([*parts, key], bottom)

    return [Figure(draw, map_caption(caption, schematic))]


def _one_per_spot(at: Array, chosen: Array, cell: float) -> Array:
    points = np.flatnonzero(chosen & np.isfinite(at[:, 0]))
    if len(points) <= 300:
        return points
    spots = np.round(at[points] / cell)
    return np.asarray(points[np.unique(spots[:, 0] * WIDTH + spots[:, 1], return_index=True)[1]])


def _by_residual(result: Adjustment, scale: MapScale) -> list[LineGroup]:
    network, flag = result.network, result.lines.flag
    small, large = scale.residual_mm
    step = np.digitize(np.nan_to_num(result.lines.residual) / MM, [-large, -small, small, large])

    def group(
        text: Text, chosen: Array, colour: str, width: float, dashes: str = "none", bold: bool = True
    ) -> LineGroup:
        return LineGroup(text, network.start[chosen], network.end[chosen], colour, width, dashes, bold)

    return [
        group(FLAGS[Flag.SUSPECT], flag == Flag.SUSPECT, HALO, 8.0),
        *(
            group(text, (flag <= Flag.SUSPECT) & (step == place), colour, 2.0, bold=False)
            for place, (colour, text) in enumerate(zip(RESIDUALS, residual_labels(scale)))
        ),
        *(group(FLAGS[kind], flag == kind, *stroke) for kind, stroke in _STROKES.items()),
        group(Message("Likely blunder"), (result.lines.finding > 0) & (flag != Flag.REJECTED), BAD, 3.5),
    ]


def _ellipse(x: float, y: float, across: float, up: float) -> str:
    radii = {"rx": max(across, 0.3), "ry": max(up, 0.3)}
    return element("ellipse", cx=x, cy=y, **radii, fill=ELLIPSE, fill_opacity=0.12, stroke=ELLIPSE, stroke_width=0.8)


def _ellipses(result: Adjustment, at: Array, scale: MapScale, radius: float) -> list[str]:
    if not scale.ellipse_mm:
        return []
    points, size = result.benchmarks, radius / (scale.ellipse_mm * MM)
    return [
        _ellipse(at[i, 0], at[i, 1], points.internal_interval[i] * size, points.interval[i] * size)
        for i in _one_per_spot(at, np.isfinite(points.interval + points.internal_interval), 4 * radius)
    ]


def _benchmarks(result: Adjustment, at: Array, translate: Translate) -> tuple[list[str], list[tuple[str, str]]]:
    parts, key = [], []
    for role, symbol in _SYMBOLS.items():
        points = _one_per_spot(at, (result.benchmarks.role == role) & (result.benchmarks.component > 0), 28)
        parts += [element("g", symbol, transform=f"translate({x:.1f} {y:.1f})") for x, y in at[points]]
        if len(points):
            key.append((symbol, ROLES[role].render(translate)))
    return parts, key[::-1]


def _named(result: Adjustment) -> list[tuple[int, str, str]]:
    """Control first, then the ends of blunders, and all in a small network."""
    network = result.network
    blamed = np.concatenate([np.zeros(0, np.intp), *(finding.lines[:1] for finding in result.findings)])
    important = network.is_control | (network.role == Role.CHECK)
    order = [*np.flatnonzero(important)[:60], *network.start[blamed[:20]], *network.end[blamed[:20]]]
    order += range(network.benchmark_count) if network.benchmark_count <= 60 else ()
    return [(point, network.names[point], INK if important[point] else MUTED) for point in dict.fromkeys(order)]
