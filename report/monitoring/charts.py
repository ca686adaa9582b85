"""Movement against time for several studs together, and along walls."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime

import numpy as np

from ...core.arrays import Array
from ...core.messages import Message, Text
from ...core.monitoring.comparison import Comparison
from ...core.monitoring.limits import Status
from ...core.monitoring.study import Study
from ...core.monitoring.timeline import YEAR, Timeline
from ...core.monitoring.walls import Profile
from ...core.quantities import LENGTH, SMALL, Quantity
from ..document import Block, Figure, Paragraph
from ..drawing.charts import Plot, Series, Ticks
from ..drawing.palette import BAD, MUTED, SERIES, WARNING
from .news import stud_changes
from .tables import printed_epochs
from .wording import STATUSES, listed_studs, worst_first

#: Those of the usual colours that cannot be taken for a warning or an alarm, and two more.
_COLOURS = (SERIES[0], SERIES[2], SERIES[6], SERIES[4], "#8c6d31", "#7b5ea7")
#: From the oldest profile to the newest.
_AGES = ("#c6dbef", "#9ecae1", "#5ba3d0", "#2171b5", "#08306b")
_MOST_CHARTS = 8
#: Up to so many epochs, each is marked on a curve, with its confidence interval.
_FEW_EPOCHS = 16
_MOVEMENT = Message("Movement")


def time_charts(study: Study, events: Ticks) -> list[Block]:
    """Chart the studs that moved, with their neighbours in name that have the same limits. `events` go by time."""
    result = study.result
    notable = (result.worst[-1] > Status.OK) | result.trending
    movers = [stud for stud in worst_first(result).tolist() if notable[stud]]
    drawn = set(movers[: _MOST_CHARTS * len(_COLOURS)])
    alike: dict[bytes, list[int]] = {}
    for stud in listed_studs(result).tolist():
        if stud in drawn:
            limits = np.array([result.limits.settlement.of(stud), result.limits.heave.of(stud)])
            alike.setdefault(np.nan_to_num(limits).tobytes(), []).append(stud)
    groups = [part for studs in alike.values() for part in np.array_split(studs, -(-len(studs) // len(_COLOURS)))]
    blocks: list[Block] = []
    if len(drawn) < len(movers):
        blocks.append(
            Paragraph(Message("The {shown} largest of {count} movers are drawn.", shown=len(drawn), count=len(movers)))
        )
    if groups and len(result.epochs) <= _FEW_EPOCHS:
        confidence = 100 * result.epochs.options.confidence
        blocks.append(
            Paragraph(Message("The bars are confidence intervals at {confidence:g} %.", confidence=confidence))
        )
    changes = stud_changes(study)
    intervals = result.along_studs(result.move.limit(1 - result.epochs.options.confidence))
    for studs in groups:
        own = [(result.timeline.times[epoch], text) for epoch, new, text in changes if result.stud_of(new) in studs]
        blocks.append(_time_chart(result, studs, intervals, [*events, *own]))
    return blocks


def _time_chart(result: Comparison, studs: Array, intervals: Array, events: Ticks) -> Figure:
    times = result.timeline.times
    names = [result.network.names[stud] for stud in studs]
    move = np.where(np.isnan(result.shown.move), result.series.move, result.shown.move)[:, studs]
    few = len(times) <= _FEW_EPOCHS
    series = [
        Series(times, values, name, "line" if few else "curve", intervals[:, stud] if few else None, colour)
        for stud, name, values, colour in zip(studs, names, move.T, _COLOURS)
    ]
    series += _limit_lines(result, int(studs[0]), times[[0, -1]], move)
    drawing = Plot(series, "", _MOVEMENT, time_ticks(result.timeline), height=135, events=events, y_kind=SMALL)
    return Figure(drawing, "")


def _limit_lines(result: Comparison, stud: int, span: Array, move: Array) -> list[Series]:
    """Draw a warning dashed and an alarm solid. Those of the other side are drawn only if a curve gets half way."""
    farthest = np.sign(move.flat[np.nanargmax(np.abs(move))]) or -1
    lines = []
    for side, limits in ((-1, result.limits.settlement), (1, result.limits.heave)):
        warning, alarm = np.array(limits.of(stud))
        if side == farthest or np.nanmax(side * move) > np.fmin(warning, alarm) / 2:
            looks = (warning, Status.WARNING, "dashed", WARNING), (alarm, Status.ALARM, "curve", BAD)
            lines += [
                Series(span, [side * size] * 2, STATUSES[status] if side == farthest else "", kind, colour=colour)
                for size, status, kind, colour in looks
                if np.isfinite(size)
            ]
    return lines


def time_ticks(timeline: Timeline) -> Ticks:
    """Mark a few epochs, or else the first days of months or years, if the epochs are many and span long enough."""
    times = timeline.times
    if timeline.dates and len(times) > 7 and times[-1] > 0.3:
        first = timeline.dates[0]
        step = next((months for months in (1, 2, 3, 6, 12, 24, 60, 120) if 12 * times[-1] / months <= 9), 600)
        months = range(-(-12 * first.year // step) * step, 12 * (timeline.dates[-1].year + 1), step)
        days = [datetime(month // 12, month % 12 + 1, 1) for month in months]
        ticks = [((day - first) / YEAR, f"{day:%Y-%m}" if step < 12 else str(day.year)) for day in days]
        return [(time, text) for time, text in ticks if 0 <= time <= times[-1]]
    return _spaced(times, timeline.labels, times[-1] / 9)


def _spaced(places: Array, labels: Sequence[str], least: float) -> Ticks:
    ticks: list[tuple[float, Text]] = []
    for place, label in zip(places.tolist(), labels):
        if not ticks or place - ticks[-1][0] > least:
            ticks.append((place, label))
    return ticks


def profile_chart(result: Comparison, profile: Profile) -> Figure:
    """Chart the wall's settlement line in the last epoch, and paler in a few earlier ones."""
    wall = profile.wall
    epochs = printed_epochs(len(result.epochs), len(_AGES), 1).tolist()
    series = [
        Series(wall.chainage, profile.move[epoch], result.timeline.labels[epoch], colour=colour)
        for epoch, colour in zip(epochs, _AGES[-len(epochs) :])
    ]
    ends = [profile.shapes[-1].start, profile.shapes[-1].end]
    if ends[0] >= 0:
        known = np.flatnonzero(~np.isnan(profile.move[-1]))[[0, -1]]
        series.append(Series(wall.chainage[known], profile.move[-1, known], Message("Chord"), "dashed", colour=MUTED))
    length = float(wall.chainage[-1] - wall.chainage[0])
    ticks = _spaced(wall.chainage, [result.network.names[point] for point in wall.points], length / 45)
    caption = Message("{name}, {length} long", name=wall.name, length=Quantity(length, LENGTH, 1))
    return Figure(Plot(series, "", _MOVEMENT, ticks, height=120, y_kind=SMALL), caption)
