"""The verdict on a comparison. It judges the measurements of every epoch, not the movements."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..adjustment.result import Flag
from ..loops.tolerances import Tolerance
from ..messages import Message, listing
from ..progress import Progress, silent, stage
from ..quantities import SMALL, Quantity
from ..units import Unit
from ..verdict.data import similar_name_concerns
from ..verdict.judge import judge
from ..verdict.verdict import Concern, Kind, Value, Verdict, conclude, rows_of, sentences
from .comparison import Comparison

_HEADLINES = (
    Message("Failed. Do not rely on these movements yet."),
    Message("Unproven. The measurements are not confirmed."),
    Message("The measurements passed their checks."),
)
#: Of an epoch's mere notes, these concern the comparison. The others would repeat every week.
_NOTED = (Kind.SET_ASIDE, Kind.FIELD_FAULT, Kind.BLUNDER, Kind.RUNS)


def judge_comparison(
    result: Comparison, tolerance: Tolerance | None = None, unit: Unit = Unit.METRE, progress: Progress = silent
) -> Verdict:
    """As bad as the worst epoch. `unit` is that of the staffs."""
    epochs = result.epochs
    verdicts: list[Verdict] = []
    concerns: list[Concern] = []
    for epoch, one in enumerate(epochs.results):
        share = stage(progress, epoch / len(epochs), (epoch + 1) / len(epochs))
        verdict = judge(one, tolerance, unit=unit, previous=verdicts[-1].loops if verdicts else None, progress=share)
        verdicts.append(verdict)
        kept = (found for found in verdict.concerns if found.value < Value.PASSED or found.kind in _NOTED)
        concerns += [_of_epoch(result, epoch, found) for found in kept]
    concerns += _precision(result, verdicts)
    concerns += _spoiled(result)
    concerns += _masked(result)
    concerns += _unchecked(result)
    concerns += similar_name_concerns(result.network)
    return conclude(concerns, _basis(verdicts), _HEADLINES)


def _of_epoch(result: Comparison, epoch: int, concern: Concern) -> Concern:
    """With the epoch's name, and with the rows and benchmarks of the whole network."""
    lines = np.flatnonzero(result.timeline.of_row == epoch)

    def dated(text: Message) -> Message:
        return Message("Epoch {epoch}: {text}", epoch=result.timeline.labels[epoch], text=text)

    return replace(
        concern,
        title=dated(concern.title),
        detail=concern.detail and dated(concern.detail),
        lines=lines[list(concern.lines)].tolist(),
        benchmarks=result.marks.benchmark[list(concern.benchmarks)].tolist(),
        cures=[replace(cure, lines=tuple(lines[list(cure.lines)].tolist())) for cure in concern.cures],
    )


def _precision(result: Comparison, verdicts: list[Verdict]) -> Iterator[Concern]:
    precision = result.epochs.precision
    noisy = [epoch for epoch in np.flatnonzero(precision.noisy) if verdicts[epoch].value > Value.FAILED]
    if noisy:
        title = Message(
            "These epochs fit far worse than the others, which can hide a movement: {names}.",
            names=listing(result.timeline.labels[epoch] for epoch in noisy),
        )
        advice = Message("Look for a blunder in them. If they were leveled less precisely, weight the lines by sigma.")
        yield Concern(Kind.SIGMAS, Value.UNPROVEN, title, advice)
    if precision.from_loops:
        title = Message("The loops close worse than the runs agree.")
        yield Concern(Kind.SHARED_ERRORS, Value.PASSED, title, Message("The sigmas therefore rest on the loops alone."))


def _spoiled(result: Comparison) -> Iterator[Concern]:
    if labels := result.timeline.spoiled:
        title = Message(
            "These epochs are missing, because all their lines failed a check of their readings: {names}.",
            names=listing(labels),
        )
        advice = Message("Their notes say why. Correct the readings, level them again, or delete the rows.")
        yield Concern(Kind.FIELD_FAULT, Value.FAILED, title, advice)


def _masked(result: Comparison) -> Iterator[Concern]:
    epoch, point = np.nonzero(~np.isnan(result.masked))
    latest = dict(zip(point.tolist(), result.masked[epoch, point].tolist()))
    if latest:
        names = result.network.names
        cells = (
            Message("{name} ({size})", name=names[one], size=Quantity(size, SMALL, 1, signed=True))
            for one, size in latest.items()
        )
        title = Message("A suspect line hides these movements: {names}.", names=listing(cells, len(latest), 20))
        advice = Message("Their status allows for that, but their values do not. Correct the line, or set it aside.")
        yield Concern(Kind.BLUNDER, Value.FAILED, title, advice, benchmarks=list(latest))


def _unchecked(result: Comparison) -> Iterator[Concern]:
    network = result.network
    unchecked = np.zeros(network.line_count, bool)
    for epoch, one in enumerate(result.epochs.results):
        unchecked[result.timeline.of_row == epoch] = one.lines.flag == Flag.UNCHECKED
    unchecked &= np.isnan(network.dh_back)
    if (spurs := unchecked & ~network.is_shot[network.source]).any():
        rows = rows_of(network, np.flatnonzero(spurs))
        title = Message(
            "Nothing checks these lines, so a blunder in them would look like a movement: {lines}.",
            lines=listing(map(network.line_label, rows), len(rows), 20),
        )
        yield Concern(Kind.UNCHECKED, Value.PASSED, title, Message("Close a loop, or level them again."), lines=rows)
    if (shots := unchecked & network.is_shot & (result.timeline.of_row == len(result.epochs) - 1)).any():
        title = Message("Side shots of the last epoch that nothing checks: {count}.", count=int(shots.sum()))
        advice = Message("Sight a point that matters from a second set-up.")
        yield Concern(Kind.UNCHECKED, Value.PASSED, title, advice, lines=np.flatnonzero(shots).tolist())


def _basis(verdicts: list[Verdict]) -> Iterator[Message]:
    checks = [verdict.loops for verdict in verdicts if verdict.loops and verdict.loops.check_count]
    if checks:
        failed = sum(check.failed_count for check in checks)
        count = sum(check.check_count for check in checks)
        outcome = Message("Misclosures checked: {count}, all within the limit.", count=count)
        outcome = Message("Misclosures over the limit: {count}.", count=failed) if failed else outcome
        yield sentences(outcome, Message("The limit is {limit}.", limit=checks[-1].tolerance.brief))
