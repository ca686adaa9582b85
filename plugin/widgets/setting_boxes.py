"""The box in which a setting is entered, made from its definition.

Each box shows a value with `load`, gives it with `read`, and signals `edited` when the user has entered one.
None stands for a setting that is not given.
"""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from math import isnan
from typing import Any

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QWidget

from ...core.messages import InputError, Message
from ...core.settings.catalogue import DEFINITIONS
from ...core.settings.definition import Definition, Form, number
from ...core.text.parsing import parse_name, parse_number
from ...layers.logo import LOGO_FILTER
from ...layers.translation import say, tr
from .parts import narrow

#: A row of the setting ERROR_MODEL has its group and four terms.
_MODEL_WIDTH = 5


def typed_number(text: str) -> float | None:
    """Read a number with a decimal point or comma, and give None for a blank."""
    try:
        value = parse_number(text)
    except ValueError:
        raise InputError(Message("“{text}” is not a number.", text=text)) from None
    return None if isnan(value) else value


class _Text(QLineEdit):
    """A text or a number. A number is typed as text, so that 0 differs from a blank and no digit is rounded away."""

    def __init__(self, definition: Definition) -> None:
        super().__init__()
        self._is_number = definition.form is Form.NUMBER
        self.edited = self.editingFinished
        self.setPlaceholderText(parse_name(definition.default))

    def load(self, value: Any) -> None:
        self.setText(value if isinstance(value, str) else parse_name(value))

    def read(self) -> float | str | None:
        return typed_number(self.text()) if self._is_number else self.text().strip() or None


class _Choice(QComboBox):
    def __init__(self, definition: Definition) -> None:
        super().__init__()
        self._default = definition.default
        self.edited = self.activated
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        narrow(self).addItems(map(say, definition.choices))
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)

    def load(self, value: Any) -> None:
        self.setCurrentIndex(int(value) if value in range(self.count()) else self._default)

    def read(self) -> Any:
        return self.currentIndex()


class _Column(_Choice):
    titles: Sequence[str] = ()  #: of the layer's columns

    def load(self, value: Any) -> None:
        self.clear()
        self.addItems(dict.fromkeys(["", *self.titles, str(value or "")]))
        self.setCurrentText(str(value or ""))

    def read(self) -> Any:
        return self.currentText() or None


class _Switch(QCheckBox):
    def __init__(self, definition: Definition) -> None:
        super().__init__()
        self._default = definition.default
        self.edited = self.clicked

    def load(self, value: Any) -> None:
        self.setChecked(bool(self._default if value is None else value))

    def read(self) -> bool:
        return bool(self.isChecked())


class _File(QgsFileWidget):
    edited = pyqtSignal()

    def __init__(self, definition: Definition) -> None:
        super().__init__()
        self.setDialogTitle(say(definition.label))
        self.setFilter(LOGO_FILTER if definition.form is Form.PICTURE else "")
        self.lineEdit().editingFinished.connect(self.edited)
        self.fileChanged.connect(self._chosen)

    def _chosen(self) -> None:
        if not self.lineEdit().isModified():  # a path that is being typed is not whole yet
            self.edited.emit()

    def load(self, value: Any) -> None:
        self.setFilePath(str(value or ""))

    def read(self) -> str | None:
        return str(self.filePath()) or None


class _ErrorModel(QWidget):
    """The terms of the row with a blank group, which stands for all lines. Rows of named groups stay as they are."""

    edited = pyqtSignal()

    def __init__(self, definition: Definition) -> None:
        super().__init__()
        self._others: list[object] = []
        self.terms = []
        form = QFormLayout(self)
        form.setContentsMargins(12, 0, 0, 0)
        for title in ("mm", "mm/√km", "mm/km", tr("mm/√set-up")):
            self.terms.append(_Text(number(definition.label, definition.help)))
            self.terms[-1].edited.connect(self.edited)
            form.addRow(title, self.terms[-1])

    def load(self, value: Any) -> None:
        cells = list(value or ())
        rows = [cells[begin : begin + _MODEL_WIDTH] for begin in range(0, len(cells), _MODEL_WIDTH)]
        self._others = [cell for row in rows if parse_name(row[0]) for cell in row]
        terms = next((row[1:] for row in rows if not parse_name(row[0])), [None] * len(self.terms))
        for box, term in zip(self.terms, terms):
            box.load(term or None)

    def read(self) -> list[object] | None:
        terms = [box.read() or 0.0 for box in self.terms]
        return ["", *terms, *self._others] if any(terms) else self._others or None


_BOXES = {Form.CHOICE: _Choice, Form.COLUMN: _Column, Form.SWITCH: _Switch, Form.ERROR_MODEL: _ErrorModel}


def setting_box(name: str, value: Any = None) -> Any:
    """Make the box of a setting. Its tool tip has the help, and the name that a settings file uses."""
    definition = DEFINITIONS[name]
    box: Any = _BOXES.get(definition.form, _File if definition.form.is_path else _Text)(definition)
    box.setToolTip(f"<p>{escape(say(definition.help))}</p><p><i>{name}</i></p>")
    box.load(value)
    return box
