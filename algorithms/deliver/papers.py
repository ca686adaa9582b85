"""The report and the level book of a delivery."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Array
from ...core.fieldwork.reduction import Reduction
from ...core.levelbook.closures import Closure, close_runs
from ...core.levelbook.pages import make_pages
from ...core.loops.tolerances import DEFAULT_TOLERANCE
from ...core.messages import Message, Text
from ...core.verdict.verdict import Value
from ...layers.job.job_file import JobFile
from ...layers.network.network_data import NetworkData
from ...report.adjustment import adjustment_blocks
from ...report.document import Block, Bullets, Document, Facts, Heading, Level, Paragraph, section
from ...report.heights import MOST_LISTED
from ...report.import_record import summarise
from ...report.job_record import correction_blocks, file_blocks
from ...report.levelbook import book_blocks, closure_table
from ..adjustment.report import report_surroundings
from ..base.reports import make_document, software_fact
from .gathering import Gathered


def report_document(gathered: Gathered, job_file: JobFile) -> Document:
    """An adjustment's report, with the job's corrections and field files."""
    delivery = gathered.delivery
    adjusted = gathered.adjusted
    around = report_surroundings(gathered.run, adjusted.data, adjusted.result, gathered.verdict, adjusted.extras)
    record = [
        *correction_blocks(job_file.corrections()),
        *around.record,
        *file_blocks(job_file.files()),
        *section(Message("Notes on the files"), Bullets([*_file_notes(job_file), *adjusted.extras.notes])),
    ]
    about_job = [(Message("Job file"), job_file.path.name), software_fact()]
    around = replace(
        around, record=record, settings=[*around.settings, *about_job], where_all="heights.csv", most_lines=MOST_LISTED
    )
    return _document(gathered, Message("Leveling report"), adjustment_blocks(delivery.heights, around))


def _file_notes(job_file: JobFile) -> list[Message]:
    """As the job stands now. Those that belong to a line are left out, since the report lists them by line."""
    of_lines = (
        note for section in job_file.reduction().sections for note in section.notes if isinstance(note, Message)
    )
    inner = (text for note in of_lines for text in (note, *note.values.values()) if isinstance(text, Message))
    listed = {text.template for text in inner}
    notes = [note for note in job_file.notes() if note.text.template not in listed]
    return [text for _, text in summarise(notes, most=len(notes))]


def level_book_document(gathered: Gathered, job_file: JobFile) -> Document:
    """The readings as corrected. Their adjusted levels are the delivered heights, not those of another adjustment."""
    delivery = gathered.delivery
    heights = delivery.heights
    reduction = job_file.reduction()
    title = Message("Level book")
    verdict = gathered.verdict
    worst = [concern.summary for concern in verdict.concerns[:1] if verdict.value is not Value.PASSED]
    scope = Message("This is the verdict on the whole job. The report explains it.")
    head = replace(delivery.verdict, details=[*worst, scope])
    if not reduction.runs:
        text = Message("This job has no staff readings. The report lists its height differences under “Observations”.")
        return _document(gathered, title, [head, Paragraph(text)])

    reduction, wanted = _of_epoch(reduction, gathered.adjusted.data)
    by_name = dict(zip(heights.names, (heights.heights * heights.unit.metres).tolist()))
    pages = [page for page in make_pages(reduction.runs, reduction.setups, by_name) if wanted[page.number - 1]]
    corrections = job_file.corrections()
    closures = _closures(gathered, reduction)
    facts: list[tuple[Text, Text]] = [
        (Message("Datum"), delivery.datum),
        (Message("Unit of readings, distances and heights"), heights.unit.symbol),
        (Message("Adjusted levels"), Message("From the adjustment of the whole job, as in the list of heights.")),
    ]
    blocks: list[Block] = [
        head,
        Facts(facts),
        *section(Message("Misclosures"), closure_table(closures).of_rows(wanted)),
        Heading(Message("Readings")),
        *book_blocks(pages, closures, heights.unit),
        *(correction_blocks(corrections) if corrections else []),
    ]
    has_remarks = any(row.notes for page in pages for row in page.rows)
    return _document(gathered, title, blocks, landscape=has_remarks)


def _of_epoch(reduction: Reduction, data: NetworkData) -> tuple[Reduction, Array]:
    """Without the sections of other epochs, which have other heights; and by run, whether it has any left."""
    others = {epoch for epoch, used in zip(data.epochs or (), data.rows_of_epoch) if not used}
    wanted = np.zeros(len(reduction.runs), bool)
    for entry in reduction.setups:
        wanted[entry.run - 1] |= any(part and part.epoch not in others for part in (entry.section, *entry.shots))
    return replace(reduction, sections=[part for part in reduction.sections if part.epoch not in others]), wanted


def _closures(gathered: Gathered, reduction: Reduction) -> list[Closure]:
    """Against the limits that the verdict rests on."""
    network = gathered.adjusted.data.network
    control = {network.names[point]: float(network.height[point]) for point in np.flatnonzero(network.is_control)}
    check = gathered.verdict.loops
    return close_runs(reduction, control, DEFAULT_TOLERANCE if check is None else check.tolerance)


def _document(gathered: Gathered, title: Message, blocks: list[Block], landscape: bool = False) -> Document:
    delivery = gathered.delivery
    epoch = [Facts(delivery.epoch_facts)] if delivery.epoch else []
    stamp = None if delivery.verdict.level is Level.GOOD else delivery.verdict
    return make_document(gathered.run, title, [*epoch, *blocks], landscape, stamp)
