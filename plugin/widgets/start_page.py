"""What the panel shows before there is a job."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QLabel, QVBoxLayout, QWidget

from ...layers.translation import tr
from ...report.drawing.palette import MUTED
from .parts import icon, plain_label, push_button, tool_button

if TYPE_CHECKING:
    from ..actions import Actions


class StartPage(QWidget):
    def __init__(self, actions: Actions) -> None:
        super().__init__()
        picture = QLabel()
        picture.setPixmap(icon("add_files").pixmap(48, 48))
        invitation = plain_label(tr("Drop your level's files here"), bold=True)
        kinds = plain_label(tr("Leica, Trimble, Topcon, level books and spreadsheets. Add the control list too."))
        self.add = push_button(actions.add_files)

        target = QFrame()
        target.setObjectName("target")
        target.setStyleSheet(f"#target {{ border: 2px dashed {MUTED}; border-radius: 8px; }}")
        inside = QVBoxLayout(target)
        inside.setContentsMargins(16, 28, 16, 28)
        inside.setSpacing(10)
        for label in (picture, invitation, kinds):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            inside.addWidget(label)
        inside.addWidget(self.add, 0, Qt.AlignmentFlag.AlignCenter)

        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(target)
        layout.addSpacing(8)
        for action in (actions.open, actions.paper_book, actions.own_layers, actions.example):
            layout.addWidget(tool_button(action))
        layout.addStretch()
