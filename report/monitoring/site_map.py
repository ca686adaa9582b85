"""The map on the first page: each stud's status and movement in the last epoch, over the contours."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array
from ...core.messages import Message, Text, Translate, render
from ...core.monitoring.limits import Status
from ...core.monitoring.study import Study
from ...core.units import MM, Unit
from ..document import Figure
from ..drawing.map_frame import Frame, map_caption
from ..drawing.palette import BAD, FAINT, GOOD, INK, MUTED, SERIES, WARNING
from ..drawing.svg import WIDTH, element, label, legend, picture
from ..feet import conversion
from .wording import MISSED, REFERENCE, STATUSES, worst_first

#: With more studs than this, only those at a threshold have a label, and the others are small.
_MANY = 80
#: A reference that lies farther from the studs than this share of their extent would shrink them, and is not drawn.
_NEAR = 0.3
#: About the width of a letter of a label.
_LETTER = 5.0
_CONTOUR = "#8fb4cf"


@dataclass(frozen=True, eq=False)
class Site:
    """What the map shows besides the studs."""

    contours: Sequence[tuple[float, Array]] = ()  #: each one's movement and its vertices, in metres
    schematic: bool = False


def site_map(study: Study, site: Site, tallest: float, unit: Unit = Unit.METRE) -> Figure | None:
    """None if no stud has a position. `unit` is that of the report."""
    result = study.result
    if result.xy is None:
        return None
    xy = result.xy
    placed = result.studs & np.isfinite(xy[:, 0])
    if not placed.any():
        return None
    inner = xy[placed & ~result.references] if (placed & ~result.references).sum() > 2 else xy[placed]
    margin = _NEAR * np.ptp(inner, axis=0).max()
    with np.errstate(invalid="ignore"):
        shown = placed & ((xy >= inner.min(axis=0) - margin) & (xy <= inner.max(axis=0) + margin)).all(axis=1)
    frame = Frame.around(np.where(shown[:, None], xy, np.nan), tallest)
    anchor = int(np.flatnonzero(shown)[0])
    change = conversion("mm", unit)

    def figure(metres: float, sign: str = "+") -> str:
        return f"{round(metres / MM * change.factor, change.decimals(1)) + 0.0:{sign}.{change.decimals(1)}f}"

    def draw(translate: Translate) -> str:
        parts = [frame.border()]
        for level, path in site.contours:
            at = frame.at[anchor] + (path - xy[anchor]) * [frame.zoom, -frame.zoom]
            parts.append(_contour(at, f"{level / MM * change.factor:.3g}", frame.at[shown][:_MANY]))
        for profile in study.profiles:
            parts.append(frame.segments(profile.wall.points[:-1], profile.wall.points[1:], FAINT, 3))
        kinds = _kinds(study, small=shown.sum() > _MANY)
        for chosen, symbol, _ in kinds:
            spots = np.unique(np.round(frame.at[chosen & shown] / 2) * 2, axis=0) if shown.sum() > 2000 else None
            for x, y in (frame.at[chosen & shown] if spots is None else spots).tolist():
                parts.append(element("g", symbol, transform=f"translate({x:.1f} {y:.1f})"))
        texts = [
            (stud, result.network.names[stud][:16], "" if np.isnan(move) else figure(move))
            for stud, move in _labelled(study, shown)
        ]
        parts += _labels(frame, shown if shown.sum() <= _MANY else shown & (result.standing[-1] > Status.MOVED), texts)
        entries = [(symbol, render(text, translate)) for chosen, symbol, text in kinds[::-1] if (chosen & shown).any()]
        key, bottom = legend(entries, frame.height + 2)
        return picture([*parts, "" if site.schematic else frame.scale_bar(unit), key], bottom)

    caption: Text = Message("Movement in {unit}, as of {epoch}.", unit=change.symbol, epoch=result.timeline.labels[-1])
    if (absent := result.studs & ~shown).any():
        names = result.network.list_benchmarks(absent)[:6] + ["…"] * int(absent.sum() > 6)
        caption = Message("{caption} Not on the map: {names}.", caption=caption, names=names)
    return Figure(draw, map_caption(caption, site.schematic))


def _labels(frame: Frame, obstacles: Array, texts: list[tuple[int, str, str]]) -> list[str]:
    """Each stud's name and figure: above it, below, to its right or to its left, away from the middle if it can be.

    One that would cover another, or a stud of `obstacles`, is left out.
    """
    spots = frame.at[obstacles]
    boxes = np.hstack([spots - 5, spots + 5])
    parts = []
    for stud, name, figure in texts:
        x, y = frame.at[stud].tolist()
        half = _LETTER * max(len(name), len(figure)) / 2
        wide = _LETTER * (len(name) + len(figure) + 1)
        upright = [(x - half, y - 29, x + half, y - 9), (x - half, y + 8, x + half, y + 28)]
        sideways = [(x - 10 - wide, y - 5, x - 10, y + 5), (x + 10, y - 5, x + 10 + wide, y + 5)]
        choices = upright[:: 1 if y < frame.height / 2 else -1] + sideways[:: 1 if x < WIDTH / 2 else -1]
        for left, top, right, bottom in choices:
            covers = (boxes[:, :2] < (right, bottom)).all(axis=1) & (boxes[:, 2:] > (left, top)).all(axis=1)
            if left > 0 and right < WIDTH and not covers.any():
                boxes = np.vstack([boxes, (left, top, right, bottom)])
                rows = [name, figure] if bottom - top > 15 else [f"{name} {figure}"]
                parts += [
                    label((left + right) / 2, top + 8.5 + 10 * row, text, "middle", font_size=9)
                    for row, text in enumerate(rows)
                ]
                break
    return parts


def _labelled(study: Study, shown: Array) -> list[tuple[int, float]]:
    """The studs that get a label, the most urgent first, with their movements."""
    result = study.result
    studs = dict.fromkeys([*worst_first(result).tolist(), *np.flatnonzero(shown).tolist()])
    wanted = shown if shown.sum() <= _MANY else shown & (result.standing[-1] > Status.MOVED)
    return [(stud, float(result.shown.move[-1, stud])) for stud in studs if wanted[stud]][: 2 * _MANY]


def _contour(at: Array, text: str, studs: Array) -> str:
    """The line, and if it is long enough its value, as far from the studs as can be."""
    points = " ".join(f"{x:.1f},{y:.1f}" for x, y in at[:: 1 + len(at) // 150].tolist() + at[-1:].tolist())
    drawn = element("polyline", points=points, fill="none", stroke=_CONTOUR, stroke_width=0.9)
    along = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(at, axis=0).T))])
    if along[-1] < 70:
        return drawn
    spots = np.column_stack([np.interp(along[-1] * np.linspace(0.2, 0.8, 7), along, axis) for axis in at.T])
    x, y = spots[np.linalg.norm(spots[:, None] - studs, axis=2).min(axis=1).argmax()].tolist()
    width = _LETTER * len(text) + 4
    behind = element("rect", x=x - width / 2, y=y - 5, width=width, height=10, fill="white")
    return drawn + behind + label(x, y + 3, text, "middle", SERIES[0], font_size=9)


def _kinds(study: Study, small: bool) -> list[tuple[Array, str, Text]]:
    """Which studs get which symbol, the most urgent last. The shapes tell them apart without colour too."""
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
