"""Movements that were issued, and that the job's later data would change."""

from __future__ import annotations

import numpy as np
from qgis.core import Qgis
from qgis.PyQt.QtWidgets import QHeaderView, QLineEdit, QTableWidget, QTableWidgetItem

from ...core.monitoring.issued import Revisions
from ...layers.job.computing import adopt_revisions, pending_revisions
from ...layers.translation import tr
from ...report.monitoring.tables import revisions_table
from ..launcher import Launcher
from ..widgets.parts import NUMBERS, FormDialog, compact, plain_label
from ..workspace import Workspace
from .waiting import waiting


def review_revisions(workspace: Workspace, launcher: Launcher) -> None:
    """List the issued movements that would change, and let the user adopt the new values."""
    window = workspace.iface.mainWindow()
    revisions = None
    with workspace.editing(), waiting(window, tr("Comparing the epochs…")) as progress, workspace.changing() as job:
        revisions = pending_revisions(job, progress)
    if revisions is not None and len(revisions):
        launcher.windows.keep(RevisionsDialog(workspace, revisions)).open()
    elif revisions is not None:
        workspace.tell(tr("No issued movement would change."), Qgis.MessageLevel.Info)


class RevisionsDialog(FormDialog):
    def __init__(self, workspace: Workspace, revisions: Revisions) -> None:
        super().__init__(workspace.iface.mainWindow(), tr("Revisions"), 760)
        self._workspace = workspace
        self._revisions = revisions
        display = workspace.display
        columns = revisions_table(revisions).columns
        self.table = compact(QTableWidget(len(revisions), len(columns)))
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setHorizontalHeaderLabels([cells.heading(display) for cells in columns])
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        for column, cells in enumerate(columns):
            for row, text in enumerate(cells.texts(np.arange(len(revisions)), display)):
                item = QTableWidgetItem(text)
                if cells.decimals is not None:
                    item.setTextAlignment(NUMBERS)
                self.table.setItem(row, column, item)
        self.reason = QLineEdit()
        self.ok.setText(tr("Adopt"))
        self.form.addRow(
            plain_label(tr("Issued values stay until you adopt these. The next delivery then lists them."))
        )
        self.form.addRow(self.table)
        self.form.addRow(tr("Reason"), self.reason)
        self.finish()
        self.reason.setFocus()

    def store(self) -> None:
        with self._workspace.changing() as job:
            adopt_revisions(job, self._revisions, self.reason.text().strip())
        self._workspace.tell(tr("Adopted. Deliver again to issue them."), Qgis.MessageLevel.Info)
