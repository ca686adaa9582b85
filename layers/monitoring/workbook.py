"""The spreadsheet of a comparison: studs by epochs, and the report's other tables in full."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...core.messages import Message, Text
from ...core.monitoring.study import Study
from ...core.quantities import SMALL, Display
from ...core.units import Unit
from ...formats.tables.workbook import Sheet, SheetColumn, write_workbook
from ...layers.translation import say, translate
from ...report.document import Cells, TableBlock, Tone
from ...report.drawing.palette import WARNING_CELL
from ...report.monitoring import tables
from ...report.monitoring.quality import fit_table
from ...report.monitoring.wording import listed_studs

_FILLS = {Tone.WARNING: WARNING_CELL, Tone.BAD: "#ee8fbf"}


def write_movements(path: Path, study: Study, unit: Unit) -> None:
    """`unit` is that of the report."""
    result = study.result
    later = np.arange(1, len(result.epochs))
    display = Display(translate, unit)
    sheets: list[tuple[Text, TableBlock | None]] = [
        (display.title(Message("Movement"), SMALL), tables.epochs_table(result, later, result.shown.move)),
        (display.title(Message("Change"), SMALL), tables.epochs_table(result, later, result.shown.step, False)),
        (display.title("σ", SMALL), tables.epochs_table(result, later, result.shown.sigma, False)),
        (Message("Latest"), tables.latest_table(result, listed_studs(result), whole=True)),
        (Message("Tilt"), tables.tilts_table(result, study.pairs) if study.pairs else None),
        (Message("Profiles"), tables.walls_table(study)),
        (Message("Replaced studs"), tables.changes_table(study)),
        (Message("Revised this time"), tables.revisions_table(study.adopted) if study.adopted else None),
        (Message("Revisions"), tables.revisions_table(study.revisions) if study.revisions else None),
        (Message("Epochs"), fit_table(result)),
    ]
    filled = [Sheet(say(name), [_column(cells, display) for cells in table.columns]) for name, table in sheets if table]
    write_workbook(path, filled)


def _column(cells: Cells, display: Display) -> SheetColumn:
    fills = [_FILLS.get(level) if level else None for level in cells.levels] if cells.levels else None
    if cells.decimals is None:
        return SheetColumn(cells.heading(display), list(map(display.say, cells.values)), None, fills)
    values, decimals = cells.numbers(display)
    return SheetColumn(cells.heading(display), values.tolist(), decimals, fills)
