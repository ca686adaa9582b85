"""Warnings about a comparison: what could make a movement wrong, or hide one."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..adjustment.causes import describe_findings
from ..adjustment.result import Flag
from ..messages import Message, listing
from ..statistics import LOW_REDUNDANCY
from ..text.names import similar_names
from ..units import Unit
from .comparison import Comparison
from .epochs import Epochs
from .pairs import Differentials


def review_comparison(result: Comparison, unit: Unit = Unit.METRE) -> list[Message]:
    epochs = result.epochs
    return [*_datum(result), *_blunders(epochs, unit), *_movements(result), *_precision(epochs), *_gaps(result)]


def review_pairs(epochs: Epochs, pairs: Differentials) -> list[Message]:
    def named(chosen: Any) -> list[Any]:
        names = epochs.network.names
        return listing(f"{names[a]} → {names[b]}" for a, b in zip(pairs.start[chosen], pairs.end[chosen]))

    warnings = [_doubt(named(pairs.doubtful.any(axis=0)))] if pairs.doubtful.any() else []
    if (apart := np.isnan(pairs.change.value).all(axis=0)).any():
        warnings.append(Message("No two epochs join these pairs, so they have no result: {pairs}.", pairs=named(apart)))
    return warnings


def _doubt(names: list[Any]) -> Message:
    return Message(
        "A blunder cannot be ruled out as the cause of these movements: {names}. Check their lines, or level "
        "them again.",
        names=names,
    )


def _datum(result: Comparison) -> list[Message]:
    names, warnings = result.epochs.network.list_benchmarks, []
    failed = result.candidates & ~result.stable & ~result.adrift
    if result.adrift.sum() == 1:
        warnings.append(
            Message(
                "A single reference benchmark cannot be tested. Movements are relative to {names}, which may have "
                "moved too.",
                names=names(result.adrift),
            )
        )
    elif result.adrift.any():
        warnings.append(
            Message(
                "No stable group was found among {names}. Movements are only relative to their mean. Name other "
                "reference benchmarks, or * for all.",
                names=names(result.adrift),
            )
        )
    if result.named and failed.any():
        warnings.append(
            Message("These reference benchmarks are not stable, and were not used: {names}.", names=names(failed))
        )
    if 0 < result.stable.sum() <= failed.sum():
        warnings.append(
            Message(
                "Only {count} of {total} benchmarks kept their shape, and they may have moved together. Check that "
                "they stand on firm ground: {names}.",
                count=int(result.stable.sum()),
                total=int(result.candidates.sum()),
                names=names(result.stable),
            )
        )
    control = result.epochs.network.is_control
    if not result.named and not (control & result.stable).any() and (lost := control & result.moved.any(axis=0)).any():
        warnings.append(
            Message(
                "The control came out as moved: {names}. If it is firm, the other benchmarks moved the opposite way; "
                "then name it as the reference (REFERENCE).",
                names=names(lost),
            )
        )
    piece, held = result.epochs.piece, result.epochs.seen & result.stable
    datum = result.epochs.seen & (result.stable | result.adrift)
    if split := [label for label, a, b in zip(result.epochs.timeline.labels, piece, datum) if len(np.unique(a[b])) > 1]:
        warnings.append(
            Message(
                "In these epochs the lines fall into separate parts: {names}. Each part is compared with its own "
                "benchmarks, so a movement of a whole part cannot be seen.",
                names=listing(split),
            )
        )
    alone = held & (np.bincount(piece[held], minlength=piece.max() + 1)[piece] == 1)
    if alone.any():
        warnings.append(
            Message(
                "In these epochs a single stable benchmark, which cannot be tested, carries a whole part: {names}.",
                names=listing(result.epochs.timeline.labels[epoch] for epoch in np.flatnonzero(alone.any(axis=1))),
            )
        )
    return warnings


def _blunders(epochs: Epochs, unit: Unit) -> list[Message]:
    warnings = []
    for label, result in zip(epochs.timeline.labels, epochs.results):
        found = [*result.notes, *describe_findings(result, unit)]
        if (test := result.global_test) and test.ratio > test.upper:
            found.append(Message("The observations fit worse than expected."))
        warnings += [Message("Epoch {epoch}: {text}", epoch=label, text=text) for text in found]
    unchecked = np.concatenate(
        [
            np.flatnonzero(epochs.timeline.of_line == epoch)[result.lines.flag == Flag.UNCHECKED]
            for epoch, result in enumerate(epochs.results)
        ]
    )
    if len(unchecked):
        warnings.append(
            Message(
                "Nothing checks these lines, so a blunder in them would look like a movement: {lines}.",
                lines=epochs.network.list_lines(unchecked),
            )
        )
    return warnings


def _movements(result: Comparison) -> list[Message]:
    names, warnings = result.epochs.network.list_benchmarks, []
    if result.doubtful.any():
        warnings.append(_doubt(names(np.flatnonzero(result.doubtful.any(axis=0)))))
    limit = result.thresholds.warning or result.thresholds.alarm
    if limit and (blind := (np.nan_to_num(result.detectable) > limit).any(axis=0)).any():
        warnings.append(
            Message(
                "The smallest detectable movement is larger than the threshold at {names}. Level more precisely.",
                names=names(np.flatnonzero(blind)),
            )
        )
    return warnings


def _precision(epochs: Epochs) -> list[Message]:
    warnings = []
    if epochs.precisions_agree is False:
        worst = int(np.nanargmax([result.s0 for result in epochs.results]))
        warnings.append(
            Message(
                "The epochs' precisions differ. The worst is {epoch}, which may hold a blunder.",
                epoch=epochs.timeline.labels[worst],
            )
        )
    if (dof := epochs.dof.min()) < LOW_REDUNDANCY:
        warnings.append(
            Message(
                "Redundancy is low (degrees of freedom: {dof}), so s0 and every sigma are uncertain by about "
                "{share:.0%}. Measure more lines, or use a priori sigmas.",
                dof=int(dof),
                share=(2 * dof) ** -0.5,
            )
        )
    return warnings


def _gaps(result: Comparison) -> list[Message]:
    epochs, warnings = result.epochs, []
    names, known = epochs.network.list_benchmarks, (~np.isnan(result.move.value)).sum(axis=0)
    if (loose := epochs.seen.sum(axis=0) > known + 1).any():
        warnings.append(
            Message(
                "In some epochs no line ties these to a stable benchmark, so movements are missing: {names}.",
                names=names(loose),
            )
        )
    if (single := ~epochs.repeated & (np.array(epochs.network.names, object) != "")).any():
        warnings.append(
            Message("These were not leveled in two epochs, so they have no movement: {names}.", names=names(single))
        )
    if (late := (known > 0) & (result.movements.base > 0)).any():
        warnings.append(
            Message("These benchmarks joined later, and their movements count from then: {names}.", names=names(late))
        )
    if alike := similar_names(epochs.network.names):
        warnings.append(
            Message(
                "These names are nearly the same, but count as different benchmarks: {names}.",
                names=listing(" / ".join(group) for group in alike),
            )
        )
    return warnings
