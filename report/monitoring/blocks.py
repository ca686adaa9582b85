"""The monitoring report, from its first page, which is enough for the client, to the quality of the measurements."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.messages import Message, Text
from ...core.monitoring.comparison import Comparison
from ...core.monitoring.limits import Status, Thresholds
from ...core.monitoring.stability import Congruence
from ...core.monitoring.study import Study
from ...core.quantities import BLANK, SMALL, Quantity, QuantityKind, UnitOf
from ...core.settings.catalogue import BLUNDER_HANDLINGS, SIGMA_SCALES, WEIGHTINGS
from ...core.units import MM
from ...core.verdict.verdict import Value, Verdict
from .. import document
from ..document import Block, Bullets, Cells, Facts, Heading, KeyFigures, Paragraph, TableBlock, section
from ..drawing.charts import Ticks
from ..verdict import remarks, verdict_block, wrong_section
from . import tables
from .figures import Site, profile_chart, site_map, time_charts
from .news import movement_summary, news
from .wording import REFERENCE, STATUSES, listed_studs, one_in, worst_first

#: In the units of a drawing: the first page's room for its words and its map, and the height of a line of words.
_ROOM = 560
_LINE = 19
_TALLEST_MAP = 360
_LOWEST_MAP = 200
_LETTERS = 95

_WORST = 6
_MOST_PROFILES = 12
#: The report shows so many revisions, and the fit of so many of the latest epochs. The spreadsheet has all.
_MOST_REVISIONS = 8
_LATEST_FITS = 5


def comparison_blocks(study: Study, verdict: Verdict, site: Site, events: Ticks = (), details: int = 0) -> list[Block]:
    """Make the report on movements. `verdict` judges the measurements, and `details` counts the lines above it."""
    result = study.result
    revised = tables.revisions_table(study.revisions, _MOST_REVISIONS) if study.revisions else None
    adopted = tables.revisions_table(study.adopted, _MOST_REVISIONS) if study.adopted else None
    pairs = tables.pairs_table(result, study.pairs) if study.pairs else None
    profiles = [profile_chart(result, profile) for profile in study.profiles[:_MOST_PROFILES]]
    checked = [Paragraph(text) for text in verdict.basis]
    words = _in_words(study, verdict)
    room = min(_ROOM - _LINE * (details + sum(map(_line_count, words))), _TALLEST_MAP)
    return [
        *words,
        *site_map(study, site, max(room, _LOWEST_MAP)),
        Heading(Message("The worst studs"), minor=True),
        tables.latest_table(result, worst_first(result)[:_WORST]),
        Heading(Message("All movements"), new_page=room >= _LOWEST_MAP),
        *_all_studs(study),
        *wrong_section(verdict),
        *section(Message("Time series"), *time_charts(study, events)),
        *section(Message("Differential settlement and tilt"), pairs),
        *section(Message("Profiles"), tables.walls_table(study), *profiles),
        *section(Message("Replaced studs"), tables.changes_table(study)),
        *section(Message("Revised this time"), adopted),
        *section(Message("Issued values that would now differ"), revised),
        *section(Message("Warnings"), Bullets(remarks(verdict))),
        *section(Message("Epochs and tests"), *checked, fit_table(result, _LATEST_FITS), method_facts(study)),
    ]


def _line_count(block: Block) -> int:
    """Estimate how many lines of the first page a block's words take."""
    if isinstance(block, Bullets):
        return sum(1 + len(str(text)) // _LETTERS for text in block.items)
    if isinstance(block, document.VerdictBlock):
        return 3 + 2 * len(str(block.headline)) // _LETTERS + _line_count(Bullets(block.details))
    return 0


def _in_words(study: Study, verdict: Verdict) -> list[Block]:
    result = study.result
    summary = movement_summary(study, trusted=verdict.value == Value.PASSED)
    boxes: list[Block] = [verdict_block(verdict), summary]
    if verdict.value == Value.PASSED:
        count = len(remarks(verdict))
        further = Message(
            "{first} {second}", first=verdict.headline, second=Message("Warnings to read: {count}.", count=count)
        )
        boxes = [replace(summary, details=[*summary.details, further if count else verdict.headline])]
    return [
        *boxes,
        _key_figures(study),
        Heading(Message("New since {epoch}", epoch=result.timeline.labels[study.previous]), minor=True),
        Bullets(news(study) or [Message("Nothing.")]),
    ]


def _key_figures(study: Study) -> KeyFigures:
    result = study.result
    moves = result.shown.move[-1, result.studs]
    largest = BLANK if np.isnan(moves).all() else Quantity(moves[np.nanargmax(np.abs(moves))], SMALL, 1)
    now = study.standing[-1]
    figures: list[tuple[Text, Text]] = [
        (Message("Epoch {number}", number=len(result.epochs)), result.timeline.labels[-1]),
        (Message("Leveled"), f"{(result.studs & ~result.missed[-1]).sum()} / {result.studs.sum()}"),
        (Message("Largest movement"), largest),
    ]
    if result.limits.given or now.max() > Status.MOVED:
        return KeyFigures(
            figures + [(STATUSES[one], str((now == one).sum())) for one in (Status.WARNING, Status.ALARM)]
        )
    return KeyFigures([*figures, (STATUSES[Status.MOVED], str(result.shown.moved[-1, result.studs].sum()))])


def _all_studs(study: Study) -> list[Block]:
    """Tabulate every stud's movements. With two epochs, the table of the last one says it all."""
    result = study.result
    first = result.timeline.labels[0]
    note = Message("Up is positive. Movements count from {epoch}, or from when a stud joined.", epoch=first)
    if len(result.epochs) == 2:
        return [Paragraph(note), tables.latest_table(result, listed_studs(result), whole=True)]
    epochs = tables.printed_epochs(len(result.epochs), tables.epochs_on_a_page(result.timeline.labels))
    key = Message(
        "{note} They are in {unit}, amber at a warning and magenta at an alarm, of the movement or its rate. "
        "A dash: not leveled.",
        note=note,
        unit=UnitOf(SMALL),
    )
    if len(epochs) < len(result.epochs) - 1:
        key = Message("{first} {second}", first=key, second=Message("The spreadsheet has every epoch."))
    table = tables.epochs_table(result, epochs, result.shown.move)
    return [Paragraph(key), replace(table, columns=[*table.columns, *tables.trend_cells(result)])]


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
