"""The list of a job's runs, each with its misclosure."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from math import isnan, nan

from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ...core.job.contents import RunEntry
from ...core.levelbook.book import Closes, Closure
from ...core.messages import Message
from ...core.quantities import SMALL, Display, UnitOf
from ...core.verdict.verdict import sentences
from ...layers.translation import tr
from ...report.document import Tone
from ...report.levelbook import closure_text
from ..widgets.parts import NUMBERS, as_tip, level_icon, small_cell

_NUMBER = Qt.ItemDataRole.UserRole


def standing(entry: RunEntry, closure: Closure | None, suspects: Collection[int]) -> tuple[Tone | None, Message]:
    """Say how a run stands, as a level and in words. `suspects` are the runs that the verdict blames."""
    if not entry.enabled:
        return None, Message("This run is set aside.")
    if closure is None:
        return None, Message("This is a peg test, or has no whole set-up. It gives no heights.")
    text = closure_text(closure)
    if entry.number in suspects:
        return Tone.BAD, sentences(text, Message("The marked readings are suspect."))
    if closure.passed is False and suspects and closure.closes is Closes.NETWORK and not closure.is_faulty:
        return Tone.WARNING, sentences(text, Message("The error is likely in run {runs}.", runs=sorted(suspects)[:5]))
    return (None if closure.passed is None else Tone.GOOD if closure.passed else Tone.BAD), text


class RunList(QTreeWidget):
    """The list of runs, each under its file."""

    def __init__(self) -> None:
        super().__init__()
        self._items: dict[int, QTreeWidgetItem] = {}
        self.entries: dict[int, RunEntry] = {}
        self.setColumnCount(3)
        self.setIndentation(6)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)

    @property
    def chosen(self) -> int:
        """The number of the chosen run, or 0 if there is none."""
        item = self.currentItem()
        return int(item.data(0, _NUMBER) or 0) if item else 0

    def choose(self, run: int) -> None:
        if run in self._items:
            self.setCurrentItem(self._items[run])

    def load(self, entries: Sequence[RunEntry], closures: Mapping[int, Closure]) -> None:
        """List these runs. The chosen one stays chosen; at first it is the first that fails."""
        is_same = [(one.number, one.file) for one in entries] == [(n, one.file) for n, one in self.entries.items()]
        self.entries = {entry.number: entry for entry in entries}
        if not is_same:
            failing = [run for run, closure in closures.items() if closure.passed is False]
            wanted = [self.chosen, *failing, *closures, *self.entries]
            with QSignalBlocker(self):
                self._make_items()
                self.choose(next((run for run in wanted if run in self.entries), 0))

    def show_closures(self, closures: Mapping[int, Closure], suspects: Collection[int], display: Display) -> None:
        self.setHeaderLabels([tr("Run"), display.say(UnitOf(SMALL)), tr("Limit")])
        self.headerItem().setToolTip(1, display.title(Message("Misclosure"), SMALL))
        icons = {level: level_icon(level) for level in (None, Tone.GOOD, Tone.WARNING, Tone.BAD)}
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)  # else each change would measure all rows
        for run, item in self._items.items():
            entry, closure = self.entries[run], closures.get(run)
            level, text = standing(entry, closure, suspects)
            is_checked = closure is not None and entry.enabled and not isnan(closure.misclosure)
            ends = f"{closure.start} → {closure.end}" if closure else tr("Peg test")
            item.setIcon(0, icons[level])
            item.setText(0, f"{run}: {ends}")
            misclosure, limit = (closure.misclosure, closure.limit) if closure and is_checked else (nan, nan)
            item.setText(1, small_cell(misclosure, display, signed=True))
            item.setText(2, small_cell(limit, display))
            item.setToolTip(0, as_tip("\n".join(filter(None, (entry.name, entry.date, display.say(text))))))
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)

    def _make_items(self) -> None:
        self.clear()
        self._items.clear()
        files: dict[str, QTreeWidgetItem] = {}
        for run, entry in self.entries.items():
            if entry.file not in files:
                files[entry.file] = QTreeWidgetItem(self, [entry.file])
                files[entry.file].setFlags(Qt.ItemFlag.ItemIsEnabled)
                files[entry.file].setFirstColumnSpanned(True)
            item = self._items[run] = QTreeWidgetItem(files[entry.file])
            item.setData(0, _NUMBER, run)
            for column in (1, 2):
                item.setTextAlignment(column, NUMBERS)
        self.expandAll()
