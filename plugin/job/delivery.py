"""The Deliver button, whether the client's folder is up to date, and the review of revised movements."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np
from qgis.core import Qgis, QgsApplication, QgsProcessingContext, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFrame, QHBoxLayout, QHeaderView, QLineEdit, QTableWidget, QTableWidgetItem, QToolButton

from ...core.monitoring.study import Revisions
from ...core.verdict.verdict import Value
from ...layers.job.computing import adopt_revisions, delivery_folder, pending_revisions
from ...layers.translation import tr
from ...report.drawing.palette import GOOD, WARNING
from ...report.monitoring.tables import revisions_table
from ..connections import waiting
from ..launcher import Launcher
from ..widgets.parts import NUMBERS, FormDialog, as_tip, compact, confirmed, plain_label, tint
from ..workspace import Workspace


def deliver(workspace: Workspace) -> None:
    """Runs plumbline:deliver. A job that fails its checks is delivered only if the user insists."""
    window = workspace.iface.mainWindow()
    result = workspace.result
    fails = result is not None and workspace.is_current and result.verdict.value is Value.FAILED
    question = tr("The job fails its checks, and the report will say so. Deliver it all the same?")
    if fails and not confirmed(window, question, tr("Deliver")):
        return
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("plumbline:deliver")
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    with workspace.editing():
        with waiting(window, tr("Delivering…")) as feedback, workspace.changing() as job:
            folder = delivery_folder(job)
            results, succeeded = algorithm.run({"JOB": str(job.path), "OUTPUT_FOLDER": str(folder)}, context, feedback)
            job.refresh()
        workspace.job_changed.emit()
        if not succeeded:
            level = Qgis.MessageLevel.Info if feedback.isCanceled() else Qgis.MessageLevel.Critical
            workspace.tell("\n".join(feedback.errors), level)
            return
        for address, details in context.layersToLoadOnCompletion().items():
            QgsProject.instance().addMapLayer(QgsVectorLayer(address, details.name))
        if doubts := list(_doubts(results)):
            workspace.tell(" ".join([tr("Delivered."), *doubts]))
        else:
            workspace.tell(tr("Delivered to “{folder}”.", folder=folder.name), Qgis.MessageLevel.Success)


def _doubts(results: Mapping[str, object]) -> Iterator[str]:
    """Say what the user must know before the folder is sent."""
    if results["VERDICT"] == Value.FAILED.word:
        yield tr("The job fails its checks.")
    elif results["VERDICT"] == Value.UNPROVEN.word:
        yield tr("The heights are unproven.")
    if results.get("ALARM_NOW"):
        yield tr("An alarm limit is exceeded.")
    if results.get("REVISION_COUNT"):
        yield tr("Issued movements would now differ: see More ▸ Revisions.")


class DeliveryCard(QFrame):
    """A card that says whether the last delivery is up to date. It is hidden before the first."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._is_current: bool | None = None
        self.text = plain_label()
        self.open = QToolButton()
        self.open.setText(tr("Open folder"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(9, 3, 3, 3)
        layout.addWidget(self.text, 1)
        layout.addWidget(self.open)
        self.open.clicked.connect(self._open_folder)
        workspace.job_changed.connect(self._ask_job)
        workspace.edited.connect(self._update)
        self._ask_job()

    def _open_folder(self) -> None:
        if job := self._workspace.job:
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(delivery_folder(job))))

    def _ask_job(self) -> None:
        job = self._workspace.job
        self._is_current = job.is_current("deliver") if job else None
        self.setToolTip(as_tip(str(delivery_folder(job))) if job else "")
        self._update()

    def _update(self) -> None:
        link = self._workspace.link
        self.setVisible(self._is_current is not None)
        if link and self._is_current and not link.has_unsaved_edits:
            self.text.setText(tr("Delivered, and up to date."))
            tint(self, GOOD)
        else:
            self.text.setText(tr("The delivery is out of date. Deliver again."))
            tint(self, WARNING)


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
