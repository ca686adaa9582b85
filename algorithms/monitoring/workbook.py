"""The spreadsheet of a comparison: studs by epochs, and the report's other tables in full."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...core.messages import Message, Text
from ...core.monitoring.study import Study
from ...core.units import Unit
from ...formats.tables.workbook import Sheet, SheetColumn, write_workbook
from ...layers.translation import say, translate
from ...report.document import Cells, Level, Table
from ...report.drawing.palette import WARNING_CELL
from ...report.feet import Converter
from ...report.monitoring import tables
from ...report.monitoring.quality import fit_table
from ...report.monitoring.wording import listed_studs

_FILLS = {Level.WARNING: WARNING_CELL, Level.BAD: "#ee8fbf"}


def write_movements(path: Path, study: Study, unit: Unit) -> None:
    """`unit` is that of the report."""
    result = study.result
    later = np.arange(1, len(result.epochs))
    symbol = tables.small_symbol(unit)
    sheets: list[tuple[Text, Table | None]] = [
        (Message("Movement ({unit})", unit=symbol), tables.epochs_table(result, later, result.shown.move, unit)),
        (Message("Change ({unit})", unit=symbol), tables.epochs_table(result, later, result.shown.step, unit, False)),
        (f"σ ({symbol})", tables.epochs_table(result, later, result.shown.sigma, unit, False)),
        (Message("Latest"), tables.latest_table(result, listed_studs(result), whole=True)),
        (Message("Tilt"), tables.tilts_table(result, study.pairs) if study.pairs else None),
        (Message("Profiles"), tables.walls_table(study)),
        (Message("Replaced studs"), tables.changes_table(study)),
        (Message("Revised this time"), tables.revisions_table(study.adopted) if study.adopted else None),
        (Message("Revisions"), tables.revisions_table(study.revisions) if study.revisions else None),
        (Message("Epochs"), fit_table(result)),
    ]
    converter = Converter(unit, translate)
    converted = [(name, converter.block(table)) for name, table in sheets if table]
    write_workbook(path, [_sheet(name, table) for name, table in converted if isinstance(table, Table)])


def _sheet(name: Text, table: Table) -> Sheet:
    return Sheet(say(name), [_column(cells) for cells in table.columns])


def _column(cells: Cells) -> SheetColumn:
    values = list(map(say, cells.values)) if cells.decimals is None else np.asarray(cells.values, float).tolist()
    fills = [_FILLS.get(level) if level else None for level in cells.levels] if cells.levels else None
    return SheetColumn(say(cells.title), values, cells.decimals, fills)
