"""Where a job's heights came from, for a checker: its field files, and every correction made to them."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.job.contents import FieldFile
from ..core.job.edits import Edit
from ..core.messages import Message, Text
from .document import Block, Cells, Facts, Heading, Paragraph, TableBlock, section


def correction_blocks(corrections: Sequence[Edit]) -> list[Block]:
    """List all corrections, however many, or say that there are none."""
    title = Message("Corrections by hand")
    if not corrections:
        return section(title, Paragraph(Message("Nothing was corrected, renamed or set aside by hand.")))
    columns = [
        Cells(Message("Time"), [_minute(one.time) for one in corrections]),
        Cells(Message("Where"), [_place(one) for one in corrections]),
        Cells(Message("Correction"), [one.description for one in corrections]),
        Cells(Message("Reason"), [one.reason or Message("None given") for one in corrections]),
    ]
    note = Message("The field files were not changed. These corrections were applied to what was read from them.")
    return section(title, Paragraph(note), TableBlock(columns, most=len(corrections)))


def file_blocks(files: Sequence[FieldFile]) -> list[Block]:
    """List each file's name and checksum. A checksum has a line to itself, so that it can be copied whole."""
    if not files:
        return []
    note = Message("A file is the one that was used if it has this SHA-256 checksum.")
    facts = [
        (file.name, Message("{contents}\n{checksum}", contents=_contents(file), checksum=file.sha256)) for file in files
    ]
    return [Heading(Message("Field files")), Paragraph(note), Facts(facts)]


def _contents(file: FieldFile) -> Message:
    counts = (
        (file.runs, Message("runs: {count}", count=file.runs)),
        (file.readings, Message("readings: {count}", count=file.readings)),
        (file.differences, Message("height differences: {count}", count=file.differences)),
    )
    added = Message("Added {time}", time=_minute(file.added))
    return Message("{list}", list=[added, *(text for count, text in counts if count)])


def _place(correction: Edit) -> Text:
    if correction.file and correction.line:
        return Message("{file}, line {line}", file=correction.file, line=correction.line)
    return correction.file


def _minute(time: str) -> str:
    return time[:16].replace("T", " ")
