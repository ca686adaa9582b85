"""Keying in a paper level book. It becomes a CSV file, which the job takes like any other field file."""

from __future__ import annotations

import csv
import io
from collections.abc import Callable, Iterator, Mapping, Sequence
from math import isnan, nan

from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtGui import QColor, QKeyEvent, QKeySequence
from qgis.PyQt.QtWidgets import (
    QAbstractItemDelegate,
    QApplication,
    QHeaderView,
    QLineEdit,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...core.fieldwork.survey import Run, Severity, mean_reading
from ...core.messages import InputError, Message, Text
from ...core.quantities import SMALL, Display, Quantity
from ...core.text.parsing import guard_formula
from ...core.units import Unit
from ...formats.source import ReadOptions, text_source
from ...formats.tables.header import text_table
from ...formats.tables.levelbook import read_book
from ...layers.network_file.package import UNIT_SUFFIXES
from ...layers.translation import tr, translate
from ...report.drawing.palette import MUTED
from ..widgets.parts import NUMBERS, FormDialog, compact, confirmed, plain_label, shortened

POINT, BACK, SIDE, FORE, BACK_DISTANCE, DISTANCE, HEIGHT = range(7)
_SPARE_ROWS = 12
#: The file's line of the table's first row.
_FIRST_LINE = 2


def book_text(rows: Sequence[Sequence[str]], unit: Unit) -> str:
    """Write the typed cells as a CSV level book, a line for each row. A comma in a number is a decimal comma."""
    suffix = UNIT_SUFFIXES[unit] or "_m"
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["point", *(title + suffix for title in ("bs", "is", "fs", "bs_dist", "is_dist", "fs_dist"))])
    for row in rows:
        *numbers, ahead = (cell.replace(",", ".") for cell in row[BACK:])
        distances = (ahead, "") if row[SIDE] else ("", ahead)
        writer.writerow(map(guard_formula, [row[POINT], *numbers, *distances]))
    return text.getvalue()


def read_typed(text: str, unit: Unit) -> tuple[list[Run], list[Text]]:
    """Read a typed book into its runs, and what is wrong or incomplete by the table's rows."""
    source = text_source("", text.encode(), ReadOptions(unit=unit))
    try:
        if table := text_table(source):
            read_book(table)
        source.raise_problems()
    except InputError as error:
        return [], [_at_row(one.values.get("line", 0), one.values.get("text", one)) for one in error.problems]
    skipped = [note for note in source.survey.notes if note.level is Severity.SKIPPED]
    problems = [_at_row(note.line, note.text) for note in skipped]
    for setup in (setup for run in source.survey.runs for setup in run.setups if setup.has_gap):
        problems.append(_at_row(setup.line, Message("Its set-up is incomplete.")))
    return source.survey.runs, problems


def _at_row(line: int, text: Text) -> Text:
    return Message("Row {row}: {text}", row=line - _FIRST_LINE + 1, text=text) if line else text


def carried_heights(run: Run, start: float) -> Iterator[tuple[int, float]]:
    """Give the file's line and the height in metres of each point, with no correction."""
    height = start
    yield run.setups[0].back[0].line, height
    for setup in run.setups:
        line_of_sight = height + mean_reading(setup.back)
        for sight in setup.sides + setup.fore:
            yield sight.line, line_of_sight - sight.reading
        height += setup.dh if setup.fore else 0.0


class _Sheet(QTableWidget):
    """Enter moves on like Tab, so that a book can be keyed with the number pad. Cells can be pasted."""

    def rows(self) -> list[list[str]]:
        """Return the cells' texts, up to the last row that has any."""
        cells = ([self.item(row, column) for column in range(HEIGHT)] for row in range(self.rowCount()))
        rows = [[item.text().strip() if item else "" for item in row] for row in cells]
        while rows and not any(rows[-1]):
            rows.pop()
        return rows

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if self.state() != QTableWidget.State.EditingState:
                self._move_on()
        elif event.matches(QKeySequence.StandardKey.Paste):
            self._paste(QApplication.clipboard().text())
        elif event.key() == Qt.Key.Key_Delete:
            for item in self.selectedItems():
                item.setText("")
        else:
            super().keyPressEvent(event)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache:
            self._move_on()

    def _move_on(self) -> None:
        row, column = divmod(self.currentRow() * HEIGHT + min(self.currentColumn() + 1, HEIGHT), HEIGHT)
        self.setCurrentCell(row, column)

    def _paste(self, text: str) -> None:
        rows = [line.split("\t") for line in text.splitlines()]
        top, left = self.currentRow(), self.currentColumn()
        self.setRowCount(max(self.rowCount(), top + len(rows) + 1))
        with QSignalBlocker(self):
            for row, cells in enumerate(rows, top):
                for column, cell in zip(range(left, HEIGHT), cells):
                    self.setItem(row, column, QTableWidgetItem(cell))
        self.cellChanged.emit(top, left)


class PaperBookDialog(FormDialog):
    def __init__(
        self, parent: QWidget, name: str, unit: Unit, known: Mapping[str, float], store: Callable[[str, str], None]
    ) -> None:
        """Make an empty book. `known` has heights in metres, and `store` gets the book's name and its text."""
        super().__init__(parent, tr("Key in a paper book"))
        self.resize(800, 520)
        self._unit = unit
        self._known = known
        self._store = store
        self.name = QLineEdit(name)
        self.name.setToolTip(tr("The book is kept as a CSV file of this name, beside the job."))
        self.sheet = _Sheet(_SPARE_ROWS, HEIGHT + 1)
        self.status = plain_label()
        self._lay_out()
        self.sheet.cellChanged.connect(self._recompute)
        self._recompute()

    def _lay_out(self) -> None:
        titles = tr("Backsight"), tr("Intermediate"), tr("Foresight"), tr("Distance back"), tr("Distance ahead")
        with_unit = [f"{title}\n({self._unit.symbol})" for title in (*titles, tr("Height"))]
        self.sheet.setHorizontalHeaderLabels([tr("Point"), *with_unit])
        compact(self.sheet, whole_rows=False).verticalHeader().show()
        self.sheet.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.ok.setText(tr("Add to the job"))
        self.form.addRow(tr("Name"), self.name)
        hint = tr("One row for each point. A turning point has its foresight and its backsight in one row.")
        for widget in (plain_label(hint), self.sheet, self.status):
            self.form.addRow(widget)
        self.finish()
        self.sheet.setCurrentCell(0, POINT)
        self.sheet.setFocus()

    def _recompute(self) -> None:
        rows = self.sheet.rows()
        runs, problems = read_typed(book_text(rows, self._unit), self._unit) if rows else ([], [])
        known = dict(self._known)
        heights: dict[int, float] = {}
        closures = []
        for run in runs:
            start = run.setups[0].back[0].point
            heights.update(carried_heights(run, known.setdefault(start, 0.0)))
            if last := run.setups[-1].fore:
                closures.append(_closure(start, last[0].point, heights[last[0].line] - known.get(last[0].point, nan)))
                known.setdefault(last[0].point, heights[last[0].line])
        with QSignalBlocker(self.sheet):
            self.sheet.setRowCount(max(self.sheet.rowCount(), len(rows) + _SPARE_ROWS))
            for row in range(self.sheet.rowCount()):
                self._show_height(row, heights.get(row + _FIRST_LINE))
        self.status.setText(
            shortened("\n".join(map(Display(translate, self._unit).say, problems[:3] or closures[-3:])))
        )
        self.ok.setEnabled(bool(runs) and not problems)

    def _show_height(self, row: int, metres: float | None) -> None:
        item = QTableWidgetItem("" if metres is None or isnan(metres) else f"{metres / self._unit.metres:.4f}")
        item.setFlags(Qt.ItemFlag.NoItemFlags)
        item.setForeground(QColor(MUTED))
        item.setTextAlignment(NUMBERS)
        self.sheet.setItem(row, HEIGHT, item)

    def store(self) -> None:
        self._store(self.name.text().strip(), book_text(self.sheet.rows(), self._unit))

    def reject(self) -> None:
        """Ask before closing, so that a slip of the finger on Esc loses no page of typing."""
        if not self.sheet.rows() or confirmed(self, tr("Discard what you have typed?"), tr("Discard")):
            super().reject()


def _closure(start: str, end: str, misclosure: float) -> Message:
    if isnan(misclosure):
        return Message("{start} → {end}: the end has no known height yet.", start=start, end=end)
    return Message(
        "{start} → {end}: misclosure {size}.", start=start, end=end, size=Quantity(misclosure, SMALL, 1, True)
    )
