"""The report of a comparison of epochs."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.arrays import Array, ratio
from ..core.messages import Message, Text, listing
from ..core.monitoring.comparison import Comparison, Status
from ..core.monitoring.congruence import Congruence
from ..core.monitoring.movements import Estimates
from ..core.monitoring.pairs import Differentials
from ..core.units import MM
from .document import BLANK, Block, Bullets, Cells, Facts, Figure, KeyFigures, Level, Paragraph, Table, Verdict, section
from .drawing.charts import Series, plot
from .drawing.palette import BAD, SERIES, WARNING
from .wording import BLUNDER_HANDLINGS, SIGMA_SCALES, WEIGHTINGS

#: A page with more charts than this is too slow to open.
MOST_CHARTS = 200

STATUSES: tuple[Text, ...] = (BLANK, Message("Not significant"), Message("Moved"), Message("Warning"), Message("Alarm"))
DOUBT = Message("May be a blunder")


def comparison_verdict(result: Comparison, warnings: int = 0) -> Verdict:
    names, worst = result.epochs.network.list_benchmarks, result.status.max(axis=0)
    moved = np.flatnonzero(result.moved.any(axis=0))
    details = [
        Message("{label}: {names}.", label=label, names=listing(names(points)[:20], len(points), 20))
        for label, points in (
            (STATUSES[Status.ALARM], np.flatnonzero(worst == Status.ALARM)),
            (STATUSES[Status.WARNING], np.flatnonzero(worst == Status.WARNING)),
            (STATUSES[Status.MOVED], moved),
            (DOUBT, np.flatnonzero(result.doubtful.any(axis=0))),
            (Message("Significant velocity"), np.flatnonzero(result.trending & ~result.moved.any(axis=0))),
            (Message("Stable group"), np.flatnonzero(result.stable)),
        )
        if len(points)
    ]
    if warnings:
        details.append(Message("Warnings to read: {count}.", count=warnings))
    if not result.found_stable:
        return Verdict(Level.BAD, Message("No stable group was found. The movements are only relative."), details)
    if worst.max() == Status.ALARM:
        return Verdict(Level.BAD, Message("The alarm threshold was reached."), details)
    if worst.max() == Status.WARNING:
        return Verdict(Level.WARNING, Message("The warning threshold was reached."), details)
    if len(moved):
        return Verdict(Level.WARNING, Message("Benchmarks that moved: {count}.", count=len(moved)), details)
    if result.overall.failed or result.trending.any():
        headline = Message("The network changed its shape, but no single movement is significant.")
        return Verdict(Level.WARNING, headline, details)
    return Verdict(Level.WARNING if warnings else Level.GOOD, Message("No movement was found."), details)


def comparison_blocks(result: Comparison, pairs: Differentials | None, warnings: Sequence[Text]) -> list[Block]:
    moves = result.move.value[~np.isnan(result.move.value)]
    figures: list[tuple[Text, Text]] = [
        (Message("Epochs"), str(len(result.epochs))),
        (Message("Stable group"), str(result.stable.sum())),
        (STATUSES[Status.MOVED], str(result.moved.any(axis=0).sum())),
        (Message("Largest movement"), f"{moves[np.abs(moves).argmax()] / MM:+.1f} mm" if len(moves) else BLANK),
    ]
    note = Message("Up is positive. Each movement counts from the benchmark's first epoch.")
    return [
        comparison_verdict(result, len(warnings)),
        KeyFigures(figures),
        *section(Message("Warnings"), Bullets(warnings)),
        *section(Message("Latest movements"), Paragraph(note), _latest(result)),
        *section(Message("Differential settlement and tilt"), _pairs(result, pairs) if pairs else None),
        *section(Message("Epochs and tests"), _epochs(result), _tests(result), _settings(result)),
        *section(Message("Time series"), *_charts(result)),
        *section(Message("All movements"), _history(result) if len(result.epochs) > 2 else None),
    ]


def _states(status: Array, doubtful: Array) -> list[Text]:
    return [
        Message("{status} (may be a blunder)", status=STATUSES[one]) if doubt else STATUSES[one]
        for one, doubt in zip(status.tolist(), doubtful.tolist())
    ]


def _movement_table(result: Comparison, epoch: Array, point: Array, extra: Sequence[Cells] = ()) -> Table:
    at, labels, names = (epoch, point), result.epochs.timeline.labels, result.epochs.network.names
    status = result.status[at]
    columns = [
        Cells(Message("Benchmark"), [names[one] for one in point]),
        Cells(Message("Epoch"), [labels[one] for one in epoch]),
        Cells(Message("Status"), _states(status, result.doubtful[at])),
        Cells(Message("Movement (mm)"), result.move.value[at] / MM, 2),
        Cells("σ (mm)", result.move.sigma[at] / MM, 2),
        Cells(Message("Detectable (mm)"), result.detectable[at] / MM, 2),
        *extra,
    ]
    return Table(columns, np.abs(result.move.value[at]) + 1e3 * status, status > Status.OK)


def _latest(result: Comparison) -> Table:
    point, extra = np.flatnonzero(result.status.any(axis=0)), []
    if velocity := result.velocity:
        extra.append(Cells(Message("Velocity (mm/year)"), velocity.value[point] / MM, 2))
        extra.append(Cells(Message("σ (mm/year)"), velocity.sigma[point] / MM, 2))
    return _movement_table(result, result.latest[point], point, extra)


def _history(result: Comparison) -> Table:
    point, epoch = np.nonzero(result.status.T)
    return _movement_table(result, epoch, point)


def _pairs(result: Comparison, pairs: Differentials) -> Table:
    pair, epoch = np.nonzero(~np.isnan(pairs.change.value.T))
    names, labels = np.array(result.epochs.network.names, object), np.array(result.epochs.timeline.labels, object)
    change, sigma = pairs.change.value[epoch, pair] / MM, pairs.change.sigma[epoch, pair] / MM
    significant = pairs.significant[epoch, pair]
    columns = [
        Cells(Message("From"), names[pairs.start[pair]]),
        Cells(Message("To"), names[pairs.end[pair]]),
        Cells(Message("Epoch"), labels[epoch]),
        Cells(Message("Status"), _states(np.where(significant, Status.MOVED, Status.OK), pairs.doubtful[epoch, pair])),
        Cells(Message("To − from (mm)"), change, 2),
        Cells("σ (mm)", sigma, 2),
        Cells(Message("Distance (m)"), pairs.distance[pair], 1),
        Cells(Message("Tilt (mm/m)"), ratio(change, pairs.distance[pair]), 3),
        Cells("σ (mm/m)", ratio(sigma, pairs.distance[pair]), 3),
    ]
    return Table(columns, np.abs(change), significant)


def _epochs(result: Comparison) -> Table:
    epochs = result.epochs
    unit = "" if epochs.options.weighting.is_absolute else " (mm)"
    findings = np.array([len(one.findings) for one in epochs.results])
    columns = [
        Cells(Message("Epoch"), epochs.timeline.labels),
        Cells(Message("Benchmarks"), epochs.seen.sum(axis=1), 0),
        Cells(Message("Lines"), [one.network.line_count for one in epochs.results], 0),
        Cells(Message("Degrees of freedom"), [one.dof for one in epochs.results], 0),
        Cells(f"s0{unit}", [one.s0 / MM for one in epochs.results], 2),
        Cells(Message("Used for sigmas"), epochs.scale / MM, 2),
        Cells(Message("Blunders"), findings, 0),
    ]
    return Table(columns, marked=findings > 0)


def _tests(result: Comparison) -> Facts:
    def congruence(test: Congruence) -> Text:
        if not test.rank:
            return BLANK
        outcome = Message("Passed") if test.passed else Message("Failed")
        return Message(
            "{outcome}: F = {value:.2f}, limit {limit:.2f}", outcome=outcome, value=test.statistic, limit=test.critical
        )

    agree = result.epochs.precisions_agree
    outcome = Message("Passed") if agree else Message("Failed")
    tested = Message("{outcome}: p = {chance:.3f}", outcome=outcome, chance=result.epochs.agreement)
    return Facts(
        [
            (Message("Equal precision of the epochs"), BLANK if agree is None else tested),
            (Message("Congruence of all benchmarks"), congruence(result.overall)),
            (Message("Congruence of the stable group"), congruence(result.of_datum) if result.stable.any() else BLANK),
        ]
    )


def _settings(result: Comparison) -> Facts:
    options, limits = result.epochs.options, result.thresholds
    candidates = result.epochs.network.list_benchmarks(result.candidates)
    facts: list[tuple[Text, Text]] = [
        (
            Message("Reference benchmarks"),
            Message("{names}.", names=candidates)
            if result.named
            else Message("None named. The largest group that kept its shape counts as stable."),
        ),
        (Message("Weighting"), WEIGHTINGS[options.weighting]),
        (Message("Standard deviations"), SIGMA_SCALES[int(np.isinf(result.epochs.dof[0]))]),
        (Message("Blunders"), BLUNDER_HANDLINGS[options.blunders]),
        (Message("Significance level"), f"{options.alpha:g}"),
        (Message("Test power"), f"{options.test_power:g}"),
    ]
    sizes = (
        (Message("Expected sigma (mm)"), options.sigma0),
        (Message("Warning threshold (mm)"), limits.warning),
        (Message("Alarm threshold (mm)"), limits.alarm),
    )
    return Facts(facts + [(label, f"{size / MM:g}") for label, size in sizes if size])


def _charts(result: Comparison) -> list[Block]:
    movers = np.flatnonzero((result.status > Status.OK).any(axis=0) | result.trending)
    if not len(movers):
        return []
    movers = movers[np.argsort(-np.nanmax(np.abs(result.move.value[:, movers]), axis=0), kind="stable")]
    confidence = result.epochs.options.confidence
    text = [Message("The bars are confidence intervals at {confidence:g} %.", confidence=100 * confidence)]
    if len(movers) > MOST_CHARTS:
        text.append(Message("The {shown} largest of {count} movers are drawn.", shown=MOST_CHARTS, count=len(movers)))
    interval = result.move.limit(1 - confidence) / MM
    return [*map(Paragraph, text), *(_chart(result, point, interval[:, point]) for point in movers[:MOST_CHARTS])]


def _chart(result: Comparison, point: int, interval: Array) -> Figure:
    timeline, name = result.epochs.timeline, result.epochs.network.names[point]
    times, move = timeline.times, result.move.value[:, point] / MM
    move[result.movements.base[point]] = 0.0
    series = [Series(times, move, name, error=interval, colour=SERIES[0])]
    limits = (result.thresholds.warning, Status.WARNING, WARNING), (result.thresholds.alarm, Status.ALARM, BAD)
    side = np.sign(move[np.nanargmax(np.abs(move))])
    for limit, status, colour in limits:
        if limit:
            series.append(Series(times[[0, -1]], [side * limit / MM] * 2, STATUSES[status], "dashed", colour=colour))
    drawing = plot(series, "", Message("Movement (mm)"), _spaced_ticks(times, timeline.labels), height=130)
    return Figure(drawing, _caption(name, result.velocity, point))


def _spaced_ticks(times: Array, labels: Sequence[str]) -> list[tuple[float, Text]]:
    """The epochs, without those whose labels would overprint the one before."""
    ticks: list[tuple[float, Text]] = []
    for time, label in zip(times.tolist(), labels):
        if not ticks or time - ticks[-1][0] > times[-1] / 40:
            ticks.append((time, label))
    return ticks


def _caption(name: str, velocity: Estimates | None, point: int) -> Text:
    if velocity is None or np.isnan(velocity.value[point]):
        return name
    values = {"value": velocity.value[point] / MM, "sigma": velocity.sigma[point] / MM}
    return Message("{name}: {value:+.2f} mm a year, σ = {sigma:.2f}", name=name, **values)
