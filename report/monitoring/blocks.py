"""The report from its first page, which is enough for the client, to the tests."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.messages import Message, Text
from ...core.monitoring.limits import Status
from ...core.monitoring.study import Study
from ...core.quantities import BLANK, SMALL, Quantity, UnitOf
from ...core.verdict.verdict import Value, Verdict
from .. import document
from ..document import Block, Bullets, Heading, KeyFigures, Paragraph, section
from ..drawing.charts import Ticks
from ..verdict import remarks, verdict_block, wrong_section
from . import tables
from .charts import profile_chart, time_charts
from .news import movement_summary, news
from .quality import fit_table, method_facts
from .site_map import Site, site_map
from .wording import STATUSES, listed_studs, worst_first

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
