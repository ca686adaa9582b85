"""The dock with a job's runs and readings. What is chosen in it is marked on the map, and the other way round."""

from __future__ import annotations

from contextlib import suppress

from qgis.core import QgsGeometry, QgsPointXY
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QEvent, QPoint, QSize, Qt, QTimer
from qgis.PyQt.QtGui import QKeySequence, QShowEvent
from qgis.PyQt.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QMenu,
    QSplitter,
    QTableView,
    QTabWidget,
    QToolBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)
from qgis.utils import OverrideCursor

from ...core.job.contents import RunEntry
from ...core.job.edits import original_values
from ...core.job.readings import SIDE, Reading, with_gaps
from ...core.messages import InputError
from ...layers.job.job_file import JobFile
from ...layers.translation import tr
from ..actions import Actions
from ..connections import Connections
from ..highlight import CHOSEN, Highlight, bring_into_view
from ..widgets.parts import compact, level_colour, plain_label, shortened, tint
from ..workspace import Workspace
from .changes import Changes, Choice, entered
from .corrections import CorrectionList, LastCorrection
from .readings import Column, ReadingsModel, TypingDelegate
from .runs import RunList, standing
from .sheets import Sheets

#: Keys that come within so many milliseconds share one computation. A large job waits longer.
_PAUSE = 150
_PAUSE_IF_LARGE = 1000
_LARGE = 200  # runs


class BookEditor(QgsDockWidget):
    def __init__(self, workspace: Workspace, actions: Actions) -> None:
        super().__init__(tr("Level book"))
        self.setObjectName("PlumblineLevelBook")
        self._workspace = workspace
        self._sheets: Sheets | None = None
        self._typed = ""
        self._of_lines = Connections()
        self.highlight = Highlight(workspace.iface.mapCanvas(), CHOSEN)
        self.changes = Changes(workspace, self)
        self.runs = RunList()
        self.model = ReadingsModel()
        self.table = compact(QTableView(), whole_rows=False)
        self.closure = plain_label()
        self.last = LastCorrection(workspace)
        self.corrections = CorrectionList(workspace)
        self.tabs = QTabWidget()
        self._card = QFrame()
        self._delegate = TypingDelegate(self)
        self._pause = QTimer(self)
        self._lay_out(actions)
        self._connect()

    def shut(self) -> None:
        self._of_lines.close()
        self.highlight.clear()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._sheets is None:
            with OverrideCursor(Qt.CursorShape.WaitCursor):  # a large job is read and reduced first
                self._load()

    def show_file(self, name: str) -> None:
        """Open the first run of a field file."""
        self._open(next((run for run, entry in self._opened().items() if entry.file.startswith(name)), 0))

    def show_line(self, line: int) -> None:
        """Open the run of the line with this fid, at its gap or else at the reading that ends it."""
        job = self._workspace.job
        if job is None or not (fids := job.readings_of_line(line)):
            return
        self._opened()
        self._open(job.run_of_line(line))
        rows = [(one.is_gap, row) for row, one in enumerate(self.model.readings) if abs(one.fid) in fids]
        _, row = max(rows)
        cells = (self.model.index(row, column) for column in (Column.BACK, Column.SIDE, Column.FORE))
        self.table.setCurrentIndex(next(cell for cell in cells if self.model.field(cell)))
        self.table.scrollTo(self.table.currentIndex(), QTableView.ScrollHint.PositionAtCenter)
        self.table.horizontalScrollBar().setValue(0)  # so that the points' names stay in view

    def _opened(self) -> dict[int, RunEntry]:
        self.setUserVisible(True)
        self.tabs.setCurrentIndex(0)
        return self.runs.entries

    def _open(self, run: int) -> None:
        self.runs.choose(run)
        self.table.setFocus()

    def _lay_out(self, actions: Actions) -> None:
        self.table.setModel(self.model)
        self.table.setItemDelegate(self._delegate)
        self.table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.table.verticalHeader().show()
        header = self.table.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(Column.REMARK, QHeaderView.ResizeMode.Stretch)
        header.setResizeContentsPrecision(60)
        inside = QHBoxLayout(self._card)
        inside.setContentsMargins(9, 3, 3, 3)
        inside.addWidget(self.closure)
        sheet = QWidget()
        layout = QVBoxLayout(sheet)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self._card)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.last)
        splitter = QSplitter()
        splitter.setContentsMargins(4, 4, 4, 4)
        splitter.addWidget(self.runs)
        splitter.addWidget(sheet)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([215, 785])

        tools = QToolBar()
        tools.setIconSize(QSize(16, 16))
        tools.addActions([actions.undo, actions.redo])
        for menu in (self.changes.point_menu, self.changes.run_menu):
            tools.addAction(menu.menuAction())
            tools.widgetForAction(menu.menuAction()).setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        tools.addAction(actions.paper_book)
        tools.widgetForAction(actions.paper_book).setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.tabs.setCornerWidget(tools)
        self.tabs.addTab(splitter, tr("Readings"))
        self.tabs.addTab(self.corrections, "")
        self.setWidget(self.tabs)

    def _connect(self) -> None:
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._preview)
        self._delegate.typed.connect(self._typing)
        self._delegate.closeEditor.connect(self._stop_typing)
        self.model.entered.connect(self._enter, Qt.ConnectionType.QueuedConnection)  # once the cell is closed
        self.changes.made.connect(self.last.ask_about)
        self.runs.currentItemChanged.connect(self._run_chosen)
        self.table.selectionModel().currentRowChanged.connect(self._follow_cursor)
        self.table.customContextMenuRequested.connect(self._show_menu)
        self.visibilityChanged.connect(self._follow_cursor)
        self._workspace.job_changed.connect(self._job_changed)
        self._workspace.updated.connect(self._result_changed)

    def event(self, event: QEvent) -> bool:
        """While the level book has the focus, the keys for undo and redo are its own, and not QGIS's."""
        if event.type() in (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress):
            keys = QKeySequence.StandardKey
            for key, act in ((keys.Undo, self._workspace.undo), (keys.Redo, self._workspace.redo)):
                if event.matches(key):
                    event.accept()
                    if event.type() == QEvent.Type.KeyPress:
                        act()
                    return True
        return bool(super().event(event))

    def _job_changed(self) -> None:
        """Load the job again. A hidden book waits until it is shown."""
        workspace = self._workspace
        self._sheets = None
        self._of_lines.close()
        if workspace.job is None:
            self.hide()
            self.runs.load([], {})
            self.last.ask_about(None)
            return
        self._of_lines.add(workspace.layers["LINES"].selectionChanged, self._follow_selection)
        if self.isVisible():
            self._load()

    def _load(self) -> None:
        if (job := self._workspace.job) is None:
            return
        self._sheets = Sheets(self._workspace, job, job.reduction(), job.run_numbers())
        self.runs.load(job.runs(), self._sheets.closures)
        suspects = self._sheets.suspect_runs(self._workspace.result)
        self.runs.show_closures(self._sheets.closures, suspects, self._workspace.display)
        corrections = job.edits()
        self.corrections.load(corrections)
        self.tabs.setTabText(1, tr("Corrections ({count})", count=len(corrections)))
        asked = self.last.correction
        self.last.ask_about(next((one for one in corrections if asked and one.number == asked.number), None))
        self._show_run()

    def _run_chosen(self, *_: object) -> None:
        self._show_run()
        if job := self._workspace.job:
            bring_into_view(self._workspace.iface.mapCanvas(), self._shapes(job), job.crs, zoom=False)

    def _show_run(self) -> None:
        job, sheets, run = self._workspace.job, self._sheets, self.runs.chosen
        if job is None or sheets is None:
            return
        originals = original_values(job.edits())
        readings = with_gaps(job.readings(run), originals) if run else []
        entries = sheets.entries(run, readings, self._workspace.result)
        before, row = self.model.readings, self.table.currentIndex().row()
        self.model.load(readings, entries, originals, job.unit, self._workspace.display)
        if readings and not self.table.currentIndex().isValid():
            is_same_run = row >= 0 and before[row].run == run and before[0].file == readings[0].file
            row = min(row, len(readings) - 1) if is_same_run else self.model.first_suspect()
            self.table.setCurrentIndex(self.model.cell_to_start_on(row))
        self.table.setColumnHidden(Column.SIDE, not any(one.sight == SIDE for one in readings))
        self._show_closure(sheets, sheets.suspect_runs(self._workspace.result))
        self._follow_cursor()

    def _show_closure(self, sheets: Sheets, suspects: set[int]) -> None:
        run = self.runs.chosen
        level = None
        text = tr("Choose a run.") if self.runs.entries else tr("The job has no staff readings yet.")
        if run:
            level, message = standing(self.runs.entries[run], sheets.closures.get(run), suspects)
            text = shortened(" ".join(map(self._workspace.display.say, [message, *sheets.faults(run)])), 400)
        self.closure.setText(text)
        tint(self._card, level_colour(level))

    def _result_changed(self) -> None:
        workspace, job = self._workspace, self._workspace.job
        if job and self._sheets and workspace.is_current and self._sheets.result is not workspace.result:
            self._sheets = Sheets(workspace, job, job.reduction(), job.run_numbers()) if self.isVisible() else None
            if not self._typed:
                self._show_computed(self._sheets)

    def _enter(self, row: int, field: str, value: object) -> None:
        self.changes.enter(self.model.readings, row, field, value)

    def _typing(self, text: str) -> None:
        self._typed = text
        self._pause.start(_PAUSE_IF_LARGE if len(self.runs.entries) > _LARGE else _PAUSE)

    def _preview(self) -> None:
        """Show what the text in the cell would do. Nothing is kept until it is entered."""
        job, cell = self._workspace.job, self.table.currentIndex()
        sheets = self._sheets
        if job is None or not cell.isValid() or self.model.field(cell) == "remark":
            return
        with suppress(InputError):  # it is half typed
            field = self.model.field(cell)
            trial = job.preview(entered(self.model.readings, cell.row(), field, self.model.value(field, self._typed)))
            sheets = Sheets(self._workspace, job, trial.reduction, trial.run_numbers)
        self._show_computed(sheets)

    def _stop_typing(self, *_: object) -> None:
        self._pause.stop()
        self._typed = ""
        self._show_computed(self._sheets)

    def _show_computed(self, sheets: Sheets | None) -> None:
        """Show the misclosures and levels. A preview has no suspects, since the verdict is not about it."""
        if sheets:
            result = self._workspace.result
            suspects = sheets.suspect_runs(result) if sheets is self._sheets else set()
            self.runs.show_closures(sheets.closures, suspects, self._workspace.display)
            self._show_closure(sheets, suspects)
            self.model.show_entries(sheets.entries(self.runs.chosen, self.model.readings, result))
            self.table.viewport().update()

    def _follow_cursor(self, *_: object) -> None:
        job, sheets = self._workspace.job, self._sheets
        run, row = self.runs.chosen, self.table.currentIndex().row()
        self.highlight.clear()
        if not (job and sheets and run and row >= 0 and self.isVisible()):
            self.changes.follow(None)
            return
        reading = self.model.readings[row]
        end = sheets.closures[run].end if run in sheets.closures else None
        sequels = {
            other: f"{other}: {closure.start} → {closure.end}"
            for other, closure in sheets.closures.items()
            if other != run and closure.start == end
        }
        self.changes.follow(Choice(self.runs.entries[run], reading, sequels, self.model.readings))
        self.highlight.show(self._shapes(job, None if self.runs.hasFocus() else reading), job.crs)

    def _shapes(self, job: JobFile, reading: Reading | None = None) -> list[QgsGeometry]:
        """Return the chosen run's lines; or one reading's line, and its point if that is on the map."""
        benchmarks = job.benchmarks()
        pairs = self._sheets.ends(self.runs.chosen, reading) if self._sheets else []
        names = {name for pair in pairs for name in pair} & benchmarks.keys()
        at = {name: QgsPointXY(*place) for name in names if (place := benchmarks[name].position)}
        shapes = [QgsGeometry.fromPolylineXY([at[start], at[end]]) for start, end in pairs if {start, end} <= at.keys()]
        return [*shapes, QgsGeometry.fromPointXY(at[reading.point])] if reading and reading.point in at else shapes

    def _follow_selection(self, selected: list[int], *_: object) -> None:
        if self.isVisible() and selected:
            self.show_line(selected[0])

    def _show_menu(self, where: QPoint) -> None:
        if self.changes.run_menu.menuAction().isEnabled():
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.addActions(self.changes.point_menu.actions())
            menu.addSeparator()
            menu.addActions(self.changes.run_menu.actions())
            menu.popup(self.table.viewport().mapToGlobal(where))
