"""The panel's settings. Their labels, help and choices are those of the algorithms' dialogs."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsDoubleSpinBox
from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QVBoxLayout, QWidget

from ...core.options import Weighting
from ...layers.translation import tr
from ..workspace import Workspace

_ADVANCED = ("SIGMA_SCALE", "CONFIDENCE", "ALPHA", "POWER", "LENGTH_UNIT", "DEFAULT_ROLE", "EPOCH", "SNAP_TOLERANCE")


def narrow(box: Any) -> Any:
    """A combo box that does not widen the panel to its longest entry."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(12)
    return box


class SettingsForm(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.boxes: dict[str, Any] = {}
        self._defaults: dict[str, Any] = {}
        self._parents: dict[str, str] = {}  #: by field parameter, its layer
        usual, advanced = QFormLayout(), QFormLayout()
        for name in ("SIGMA0", "WEIGHTING", "DATUM", "BLUNDERS", "UNITS", "STANDARD", "TOLERANCE"):
            self._add_parameter(usual, name)
        self.live, self.drawn = QCheckBox(tr("Adjust after each edit")), QCheckBox(tr("Show the result on the map"))
        for switch in (self.live, self.drawn):
            usual.addRow(switch)
            switch.clicked.connect(self._switch)
        fields = [
            p.name() for p in workspace.algorithms["adjust"].parameterDefinitions() if p.name().endswith("_FIELD")
        ]
        for name in (*_ADVANCED, *fields):
            self._add_parameter(advanced, name)
        group = QgsCollapsibleGroupBoxBasic(tr("Advanced parameters"))
        group.setLayout(advanced)
        group.setCollapsed(True)
        layout = QVBoxLayout(self)
        layout.addLayout(usual)
        layout.addWidget(group)
        layout.addStretch()
        for form in (usual, advanced):
            form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        workspace.chosen.connect(self.load)
        self.load()

    def load(self) -> None:
        workspace = self._workspace
        for name, box in self.boxes.items():
            value = workspace.settings.get(name, self._defaults[name])
            with QSignalBlocker(box):
                if name in self._parents:
                    layer = workspace.layers.get(self._parents[name])
                    box.clear()
                    box.addItems(dict.fromkeys(["", *([] if layer is None else layer.fields().names()), value or ""]))
                    box.setCurrentText(value or "")
                elif isinstance(box, QComboBox):
                    box.setCurrentIndex(value)
                elif isinstance(box, QLineEdit):
                    box.setText(value or "")
                else:
                    box.setValue(value or 0.0)
        self.live.setChecked(workspace.is_live)
        self.drawn.setChecked(workspace.is_drawn)

    def showEvent(self, event: Any) -> None:
        self.load()  # a layer may have gained fields
        super().showEvent(event)

    def _add_parameter(self, form: Any, name: str) -> None:
        parameter = next(filter(None, (one.parameterDefinition(name) for one in self._workspace.algorithms.values())))
        default = parameter.defaultValue()
        if parameter.type() == "enum":  # an error model is a table, which only the dialog has room for
            box = self._choice(name, parameter.options()[: Weighting.ERROR_MODEL if name == "WEIGHTING" else None])
        elif parameter.type() == "number":
            default = default or None
            box = self._number(name, default, parameter.minimum(), min(parameter.maximum(), 1000))
        elif parameter.type() == "field":
            self._parents[name], default, box = parameter.parentLayerParameterName(), None, narrow(QComboBox())
            box.currentTextChanged.connect(partial(self._set, name))
        else:
            default, box = None, QLineEdit()
            box.editingFinished.connect(lambda: self._set(name, box.text().strip()))
        box.setToolTip(f"<p>{parameter.help()}</p><p><i>{name}</i></p>")
        box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.boxes[name], self._defaults[name] = box, default
        form.addRow(parameter.description(), box)

    def _choice(self, name: str, options: Sequence[str]) -> Any:
        box = narrow(QComboBox())
        box.addItems(options)
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 24)
        box.currentIndexChanged.connect(partial(self._set, name))
        return box

    def _number(self, name: str, default: float | None, low: float, high: float) -> Any:
        box = QgsDoubleSpinBox()
        box.setDecimals(3)
        box.setRange(max(low, 0.0), high)
        box.setSingleStep(0.1 if high > 1 else 0.01)
        box.setKeyboardTracking(False)
        box.setClearValue(default or 0.0, "" if default else tr("Not set"))
        box.valueChanged.connect(lambda value: self._set(name, value if default else value or None))
        return box

    def _set(self, name: str, value: Any) -> None:
        settings = {key: old for key, old in self._workspace.settings.items() if key != name}
        if value not in (None, ""):
            settings[name] = value
        if settings != self._workspace.settings:
            self._workspace.configure(settings)

    def _switch(self) -> None:
        self._workspace.switch(self.live.isChecked(), self.drawn.isChecked())
