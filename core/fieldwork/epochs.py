"""Gives the runs and height differences of a survey their epoch."""

from __future__ import annotations

from dataclasses import replace
from enum import IntEnum
from typing import TypeVar

from ..messages import InputError, Message, listing
from .survey import Run, Section, Survey

_Observed = TypeVar("_Observed", Run, Section)


class EpochFrom(IntEnum):
    NONE = 0
    FILE = 1  #: each file is an epoch, named as the file without its ending
    DATE = 2  #: the dates in the files


def with_epochs(survey: Survey, source: EpochFrom) -> Survey:
    """A copy in which everything has an epoch. What has one already, from a table's column, keeps it."""
    if source is EpochFrom.NONE:
        return survey
    undated: dict[str, None] = {}

    def dated(item: _Observed) -> _Observed:
        epoch = item.epoch or (file_epoch(item.file) if source is EpochFrom.FILE else item.date)
        if not epoch:
            undated[item.file] = None
        return replace(item, epoch=epoch)

    result = replace(
        survey,
        runs=list(map(dated, survey.runs)),
        sections=list(map(dated, survey.sections)),
        rows=list(map(dated, survey.rows)),
    )
    if undated:
        raise InputError(
            Message(
                "These files do not give the date of all their observations: {files}. Name each file after its day, "
                "such as 2025-01-06.gsi, and take the epochs from the files' names.",
                files=listing(undated),
            )
        )
    return result


def file_epoch(file: str) -> str:
    """A file's name without its ending, and without the sheet of a workbook.

    >>> file_epoch("2025.01.06.gsi"), file_epoch("week 2.xlsx [Run 1.1]"), file_epoch("monday")
    ('2025.01.06', 'week 2', 'monday')
    """
    name = file.rpartition(" [")[0] if file.endswith("]") and " [" in file else file
    return name.rpartition(".")[0] or name
