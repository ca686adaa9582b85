"""The map on the first page: each stud's status and movement in the last epoch, over the contours."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array
from ...core.messages import Message, Text
from ...core.monitoring.limits import Status
from ...core.monitoring.study import Study
from ...core.quantities import SMALL, Display, Quantity, UnitOf
from ..document import Block
from ..drawing.map import Frame, Label, Layer, MapLines, MapPoints, map_figure
from ..drawing.palette import BAD, FAINT, GOOD, INK, MUTED, SERIES, WARNING
from ..drawing.svg import LegendEntry, element, label
from .wording import MISSED, REFERENCE, STATUSES, worst_first

#: With more studs than this, only those at a threshold have a label, and the others are small.
_MANY = 80
#: A reference that lies farther from the studs than this share of their extent would shrink them, and is not drawn.
_NEAR = 0.3
_CONTOUR = "#8fb4cf"


@dataclass(frozen=True, eq=False)
class Site:
    """What the map shows besides the studs."""

    contours: Sequence[tuple[float, Array]] = ()  #: each one's movement and its vertices, in metres
    schematic: bool = False


def site_map(study: Study, site: Site, tallest: float) -> list[Block]:
    """Make the figure, or nothing if no stud has a position."""
    result = study.result
    xy = result.xy
    if xy is None or not (placed := result.studs & np.isfinite(xy[:, 0])).any():
        return []
    inner = xy[placed & ~result.references] if (placed & ~result.references).sum() > 2 else xy[placed]
    margin = _NEAR * np.ptp(inner, axis=0).max()
    with np.errstate(invalid="ignore"):
        shown = placed & ((xy >= inner.min(axis=0) - margin) & (xy <= inner.max(axis=0) + margin)).all(axis=1)
    few = shown.sum() <= _MANY
    layers: list[Layer] = [_Contour(level, path, np.flatnonzero(shown)[:_MANY]) for level, path in site.contours]
    layers += [MapLines("", one.wall.points[:-1], one.wall.points[1:], FAINT, 3) for one in study.profiles]
    layers += [MapPoints(text, chosen, symbol, 2) for chosen, symbol, text in _kinds(study, small=not few)]
    wanted = shown if few else shown & (result.standing[-1] > Status.MOVED)
    urgent_first = np.concatenate([worst_first(result), np.flatnonzero(shown)])
    moves = result.shown.move[-1]
    labels = [
        Label(
            stud,
            result.network.names[stud],
            "" if np.isnan(moves[stud]) else Quantity(moves[stud], SMALL, 1, signed=True, bare=True),
        )
        for stud in urgent_first[wanted[urgent_first]].tolist()
    ]
    caption: Text = Message("Movement in {unit}, as of {epoch}.", unit=UnitOf(SMALL), epoch=result.timeline.labels[-1])
    if (absent := result.studs & ~shown).any():
        names = result.network.list_benchmarks(absent)[:6] + ["…"] * int(absent.sum() > 6)
        caption = Message("{caption} Not on the map: {names}.", caption=caption, names=names)
    return map_figure(np.where(shown[:, None], xy, np.nan), site.schematic, caption, layers, labels, tallest)


@dataclass(frozen=True, eq=False)
class _Contour:
    """A line of equal movement. If it is long enough, its value stands on it, as far from the studs as can be."""

    level: float
    path: Array
    studs: Array

    def draw(self, frame: Frame, display: Display) -> tuple[str, list[LegendEntry]]:
        at = frame.place(self.path)
        points = " ".join(f"{x:.1f},{y:.1f}" for x, y in at[:: 1 + len(at) // 150].tolist() + at[-1:].tolist())
        drawn = element("polyline", points=points, fill="none", stroke=_CONTOUR, stroke_width=0.9)
        along = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(at, axis=0).T))])
        if along[-1] < 70:
            return drawn, []
        spots = np.column_stack([np.interp(along[-1] * np.linspace(0.2, 0.8, 7), along, axis) for axis in at.T])
        x, y = spots[np.linalg.norm(spots[:, None] - frame.at[self.studs], axis=2).min(axis=1).argmax()].tolist()
        text = f"{self.level / SMALL.shown_in(display.unit).size:.3g}"
        width = 5.0 * len(text) + 4
        behind = element("rect", x=x - width / 2, y=y - 5, width=width, height=10, fill="white")
        return drawn + behind + label(x, y + 3, text, "middle", SERIES[0], font_size=9), []


def _kinds(study: Study, small: bool) -> list[tuple[Array, str, Text]]:
    """Choose which studs get which symbol, the most urgent last. The shapes tell them apart without colour too."""
    result = study.result
    now, missed = result.standing[-1], result.missed[-1]
    radius = 2.2 if small else 3.6
    stable = result.stable & (now < Status.MOVED)
    diamond = "0,-6.5 6.5,0 0,6.5 -6.5,0"
    triangle = "0,-9 8.5,6 -8.5,6"
    hollow = element("circle", r=3.6, fill="white", stroke=INK)
    return [
        ((now < Status.MOVED) & ~stable & ~missed, element("circle", r=radius, fill=MUTED), STATUSES[Status.OK]),
        (
            stable & ~missed,
            element("rect", x=-radius, y=-radius, width=2 * radius, height=2 * radius, fill=GOOD),
            REFERENCE,
        ),
        ((now == Status.MOVED) & ~missed, element("circle", r=radius, fill=SERIES[0]), STATUSES[Status.MOVED]),
        (now == Status.WARNING, element("polygon", points=diamond, fill=WARNING), STATUSES[Status.WARNING]),
        (now == Status.ALARM, element("polygon", points=triangle, fill=BAD), STATUSES[Status.ALARM]),
        (missed, hollow, MISSED),
    ]
