"""How good the measurements are, and how they were compared."""

from __future__ import annotations

import numpy as np

from ...core.messages import Message, Text
from ...core.monitoring.comparison import Comparison
from ...core.monitoring.congruence import Congruence
from ...core.monitoring.limits import Thresholds
from ...core.monitoring.study import Study
from ...core.quantities import BLANK, SMALL, QuantityKind
from ...core.settings.catalogue import BLUNDER_HANDLINGS, SIGMA_SCALES, WEIGHTINGS
from ...core.units import MM
from ..document import Cells, Facts, TableBlock
from .wording import REFERENCE, one_in

_PASSED = Message("Passed")
_FAILED = Message("Failed")


def fit_table(result: Comparison, latest: int | None = None) -> TableBlock:
    """Tabulate how well each epoch fits: with `latest`, only so many, the first, and those that stand out."""
    epochs = result.epochs
    kind = QuantityKind("", MM) if epochs.options.weighting.is_absolute else SMALL
    findings = np.array([len(one.findings) for one in epochs.results])
    marked = (findings > 0) | epochs.precision.noisy
    number = np.arange(len(epochs))
    rows = np.flatnonzero(marked | (number == 0) | (number >= len(epochs) - (latest or len(epochs))))
    results = [epochs.results[row] for row in rows]
    columns = [
        Cells(Message("Epoch"), [epochs.timeline.labels[row] for row in rows]),
        Cells(Message("Benchmarks"), epochs.seen.sum(axis=1)[rows], 0),
        Cells(Message("Lines"), [one.network.enabled[: one.network.row_count].sum() for one in results], 0),
        Cells(Message("Degrees of freedom"), [one.dof for one in results], 0),
        Cells("s0", [one.s0 for one in results], 2, kind),
        Cells(Message("Used for sigmas"), epochs.scale[rows], 2, kind),
        Cells(Message("Blunders"), findings[rows], 0),
    ]
    return TableBlock(columns, marked=marked[rows])


def _congruence(test: Congruence, passed: bool | None) -> Text:
    if not test.rank:
        return BLANK
    if test.passed and not passed:
        return Message("Failed: a single movement is significant")
    outcome = _PASSED if passed else _FAILED
    return Message(
        "{outcome}: F = {value:.2f}, limit {limit:.2f}", outcome=outcome, value=test.statistic, limit=test.critical
    )


def method_facts(study: Study) -> Facts:
    """List the reference, the tests, the limits and the settings."""
    result = study.result
    options, group = result.epochs.options, result.group
    agree = result.epochs.precisions_agree
    chance = result.epochs.precision.agreement
    agreement = Message("{outcome}: p = {chance:.3f}", outcome=_PASSED if agree else _FAILED, chance=chance)
    stable = result.network.list_benchmarks(result.stable)
    stable = stable if len(stable) <= 30 else [*stable[:30], "…"]
    facts: list[tuple[Text, Text]] = [
        (
            Message("Reference benchmarks"),
            Message("{names}.", names=result.network.list_benchmarks(result.references))
            if group.named
            else Message("None named. The largest group that kept its shape counts as stable."),
        ),
        (REFERENCE, Message("{names}.", names=stable) if stable else BLANK),
        (
            Message("Congruence of the stable group"),
            _congruence(group.of_datum, group.of_datum.passed) if stable else BLANK,
        ),
        (Message("Congruence of all benchmarks"), _congruence(group.overall, result.congruent)),
        (Message("Equal precision of the epochs"), BLANK if agree is None else agreement),
        *_limit_facts(study),
        (Message("Weighting"), WEIGHTINGS[options.weighting]),
        (Message("Standard deviations"), SIGMA_SCALES[int(np.isinf(result.epochs.dof[0]))]),
        (Message("Blunders"), BLUNDER_HANDLINGS[options.blunders]),
        (Message("Significance level"), f"{options.alpha:g}"),
        (Message("Test power"), f"{options.test_power:g}"),
    ]
    return Facts(facts + ([(Message("Expected sigma (mm)"), f"{options.sigma0 / MM:g}")] if options.sigma0 else []))


def _limit_facts(study: Study) -> list[tuple[Text, Text]]:
    limits = study.result.limits
    walls = [profile.wall for profile in study.profiles]
    tilts = [wall.tilt for wall in walls] + ([study.pairs.pairs.limits] if study.pairs else [])
    rate = Message("Rate over {days:g} days (mm/week)", days=limits.rate_days)
    kinds = [
        (Message("Settlement (mm)"), [limits.settlement], False),
        (Message("Heave (mm)"), [limits.heave], False),
        (rate, [limits.rate], False),
        (Message("Tilt"), tilts, True),
        (Message("Angular distortion"), [wall.distortion for wall in walls], True),
    ]
    return [(label, _limit_text(sets, slope)) for label, sets, slope in kinds if any(one.given for one in sets)]


def _limit_text(sets: list[Thresholds], slope: bool) -> Text:
    def span(values: list[float]) -> Text:
        sizes = np.hstack(values)
        sizes = sizes[np.isfinite(sizes)]
        if not len(sizes):
            return BLANK
        low, high = (one_in(size) if slope else f"{size / MM:g}" for size in (sizes.min(), sizes.max()))
        return low if low == high else Message("{low} to {high}", low=low, high=high)

    warning, alarm = span([one.warning for one in sets]), span([one.alarm for one in sets])
    return Message("Warning: {warning}. Alarm: {alarm}.", warning=warning, alarm=alarm)
