"""The terms of the error model, in the panel's settings."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
from qgis.gui import QgsDoubleSpinBox
from qgis.PyQt.QtCore import QSignalBlocker
from qgis.PyQt.QtWidgets import QFormLayout, QWidget

from ...core.text.parsing import parse_name, parse_numbers
from ...layers.translation import tr

#: A row of the parameter ERROR_MODEL has its group and four terms.
_WIDTH = 5


class ErrorModelRow(QWidget):
    """It edits the row with a blank group, which stands for all lines. The rows of named groups stay as they are."""

    def __init__(self, keep: Callable[[list[object]], None]) -> None:
        super().__init__()
        self._keep = keep
        self._others: list[object] = []
        self.boxes = []
        form = QFormLayout(self)
        form.setContentsMargins(12, 4, 0, 4)
        for title in ("mm", "mm/√km", "mm/km", tr("mm/√set-up")):
            box = QgsDoubleSpinBox()
            box.setDecimals(3)
            box.setSingleStep(0.1)
            box.setKeyboardTracking(False)
            box.valueChanged.connect(self._changed)
            form.addRow(title, box)
            self.boxes.append(box)

    def load(self, cells: Sequence[object]) -> None:
        rows = [list(cells[begin : begin + _WIDTH]) for begin in range(0, len(cells) - _WIDTH + 1, _WIDTH)]
        self._others = [cell for row in rows if parse_name(row[0]) for cell in row]
        terms = next((row[1:] for row in rows if not parse_name(row[0])), [0.0] * len(self.boxes))
        for box, term in zip(self.boxes, np.nan_to_num(parse_numbers(terms)[0]).tolist()):
            with QSignalBlocker(box):
                box.setValue(term)

    def _changed(self) -> None:
        terms = [box.value() for box in self.boxes]
        self._keep(["", *terms, *self._others] if any(terms) else self._others)
