"""The report and the level book of a delivery."""

from __future__ import annotations

from dataclasses import replace

from ..core.fieldwork.record import summarise
from ..core.levelbook.book import level_book
from ..core.messages import Message
from ..core.progress import Progress, silent
from ..core.verdict.verdict import Value
from ..layers.job.job_file import JobFile
from ..layers.results.papers import make_document, sketch_places, software_fact
from ..report.document import Block, Bullets, Document, Facts, Paragraph, Tone, section
from ..report.job_record import correction_blocks, file_blocks
from ..report.levelbook import level_book_blocks
from ..report.result import result_blocks
from .delivery import Delivery


def report_document(delivery: Delivery, job_file: JobFile, progress: Progress = silent) -> Document:
    """An adjustment's report, with the job's corrections and field files."""
    record = [
        *correction_blocks(job_file.edits()),
        *file_blocks(job_file.files()),
        *section(Message("Notes on the files"), Bullets(_file_notes(job_file))),
    ]
    about_job = [(Message("Job file"), job_file.path.name), software_fact()]
    sketch = sketch_places(delivery.data, progress)
    blocks = result_blocks(delivery.result, delivery.heights, sketch, progress, record, about_job, "heights.csv")
    return _document(delivery, Message("Leveling report"), blocks)


def _file_notes(job_file: JobFile) -> list[Message]:
    """As the job stands now. Those that belong to a line are left out, since the report lists them by line."""
    of_lines = (
        note for section in job_file.reduction().sections for note in section.notes if isinstance(note, Message)
    )
    inner = (text for note in of_lines for text in (note, *note.values.values()) if isinstance(text, Message))
    listed = {text.template for text in inner}
    notes = [note for note in job_file.notes() if note.text.template not in listed]
    return [text for _, text in summarise(notes, most=len(notes))]


def level_book_document(delivery: Delivery, job_file: JobFile, progress: Progress = silent) -> Document:
    """The readings as corrected, with the delivered heights as their adjusted levels."""
    title, verdict = Message("Level book"), delivery.result.verdict
    worst = [concern.summary for concern in verdict.concerns[:1] if verdict.value is not Value.PASSED]
    scope = Message("This is the verdict on the whole job. The report explains it.")
    head = replace(delivery.verdict, details=[*worst, scope])
    reduction = job_file.reduction()
    if not reduction.runs:
        text = Message("This job has no staff readings. The report lists its height differences under “Observations”.")
        return _document(delivery, title, [head, Paragraph(text)])
    book = level_book(delivery.result, reduction)
    progress(0.5)
    corrections = job_file.edits()
    blocks = [head, *level_book_blocks(book), *(correction_blocks(corrections) if corrections else [])]
    return _document(delivery, title, blocks, landscape=any(row.notes for page in book.pages for row in page.rows))


def _document(delivery: Delivery, title: Message, blocks: list[Block], landscape: bool = False) -> Document:
    epoch = [Facts(delivery.epoch_facts)] if delivery.epoch else []
    stamp = None if delivery.verdict.level is Tone.GOOD else delivery.verdict
    return make_document(delivery.result.settings, delivery.result.unit, title, [*epoch, *blocks], landscape, stamp)
