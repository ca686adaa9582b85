"""The panel's settings. Their labels, help and choices are those of the algorithms' dialogs."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsDoubleSpinBox
from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QVBoxLayout, QWidget

from ...core.options import Weighting
from ...core.settings.catalogue import TABLES
from ...core.settings.definition import Form
from ...layers.translation import tr
from ..workspace import Workspace
from .error_model import ErrorModelRow
from .parts import narrow, plain_label

_USUAL = ("STANDARD", "TOLERANCE", "SIGMA0", "WEIGHTING")
_MONITORING = ("EPOCH_FROM", "REFERENCE", "WARNING_MM", "ALARM_MM", "EPOCH")
_ADVANCED = ("DATUM", "BLUNDERS", "SIGMA_SCALE", "CONFIDENCE", "ALPHA", "POWER")
#: A job's tables settle these, and the columns.
_OF_OWN_LAYERS = ("UNITS", "LENGTH_UNIT", "DEFAULT_ROLE", "SNAP_TOLERANCE")
#: How a job tells benchmarks from turning points.
_OF_FILES = ("BENCHMARK_PATTERN", "REPEATED_NAMES")
_OF_JOBS = (*_OF_FILES, *_MONITORING[:-1])


class SettingsForm(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.boxes: dict[str, Any] = {}
        self._defaults: dict[str, Any] = {}
        self._parents: dict[str, str] = {}  #: by field parameter, its layer
        self._labels: dict[str, QWidget] = {}
        self.error_model = ErrorModelRow(partial(self._set, "ERROR_MODEL"))
        self.live = QCheckBox(tr("Adjust after each edit"))
        self.drawn = QCheckBox(tr("Show the result on the map"))
        fields = [name for name, one in TABLES.items() if one.form is Form.COLUMN]
        usual = self._form(_USUAL)
        usual.addRow(self.error_model)
        advanced = self._form((*_ADVANCED, *_OF_OWN_LAYERS[1:], *_OF_FILES, *fields))
        self._add_parameter(usual, "UNITS")
        for switch in (self.live, self.drawn):
            advanced.insertRow(0, switch)
            switch.clicked.connect(self._switch)
        layout = QVBoxLayout(self)
        layout.addLayout(usual)
        for title, form in ((tr("Epochs"), self._form(_MONITORING)), (tr("Advanced parameters"), advanced)):
            group = QgsCollapsibleGroupBoxBasic(title)
            inside = QWidget()  # the group shows all its own children when it opens
            inside.setLayout(form)
            form.setContentsMargins(0, 0, 0, 0)
            QVBoxLayout(group).addWidget(inside)
            group.setCollapsed(True)
            layout.addWidget(group)
        layout.addStretch()
        workspace.chosen.connect(self.load)
        self.load()

    def load(self) -> None:
        workspace = self._workspace
        for name, box in self.boxes.items():
            value = workspace.settings.get(name, self._defaults[name])
            is_of_own_layers = name in _OF_OWN_LAYERS or name in self._parents
            for widget in (box, self._labels[name]):
                widget.setVisible(not is_of_own_layers if workspace.job else name not in _OF_JOBS)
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
        self.error_model.load(workspace.settings.get("ERROR_MODEL") or [])
        self.error_model.setVisible(workspace.settings.get("WEIGHTING") == Weighting.ERROR_MODEL)
        self.live.setChecked(workspace.is_live)
        self.drawn.setChecked(workspace.is_drawn)

    def showEvent(self, event: Any) -> None:
        self.load()  # a layer may have gained fields
        super().showEvent(event)

    def _form(self, names: Sequence[str]) -> QFormLayout:
        form = QFormLayout()
        form.setVerticalSpacing(3)
        for name in names:
            self._add_parameter(form, name)
        return form

    def _add_parameter(self, form: QFormLayout, name: str) -> None:
        registry = QgsApplication.processingRegistry()
        owners = (registry.algorithmById(f"plumbline:{one}") for one in ("adjust", "addtojob", "compareepochs"))
        parameter = next(filter(None, (one.parameterDefinition(name) for one in owners)))
        default = parameter.defaultValue()
        if parameter.type() == "enum":
            box = self._choice(name, parameter.options())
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
        self._labels[name] = plain_label(parameter.description())
        form.addRow(self._labels[name])
        form.addRow(box)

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
        if value not in (None, "", []):
            settings[name] = value
        if settings != self._workspace.settings:
            self._workspace.configure(settings)

    def _switch(self) -> None:
        self._workspace.switch(self.live.isChecked(), self.drawn.isChecked())
