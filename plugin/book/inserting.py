"""The dialogs in which a reading or a set-up is inserted into a run."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress

from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QLineEdit, QWidget

from ...core.job.edits import Edit
from ...core.job.reading_edits import NewReading
from ...core.job.readings import BACK, FORE, SIDE, Reading, by_setup
from ...core.text.parsing import parse_number
from ...core.units import Unit
from ...layers.job.job_file import JobFile
from ...layers.translation import tr
from ..widgets.parts import FormDialog

#: Makes an edit of the job, or raises the reason why it cannot.
Apply = Callable[[Callable[[JobFile], "Edit | None"]], None]

_WIDTH = 340


def sight_titles() -> dict[str, str]:
    """Return what the user calls each kind of sight."""
    return {BACK: tr("Backsight"), SIDE: tr("Intermediate"), FORE: tr("Foresight")}


class _Boxes:
    """The three rows of a form that take one reading."""

    def __init__(self, form: QFormLayout, title: str, unit: Unit) -> None:
        self._unit = unit
        self.point = QLineEdit()
        self.reading = QLineEdit()
        self.distance = QLineEdit()
        form.addRow(title, self.point)
        form.addRow(tr("Reading ({unit})", unit=unit.symbol), self.reading)
        form.addRow(tr("Dist. ({unit})", unit=unit.symbol), self.distance)

    def focus(self) -> None:
        """Put the cursor in the first empty box."""
        next((box for box in (self.point, self.reading) if not box.text()), self.distance).setFocus()

    def entered(self) -> NewReading:
        """Return what was typed, with the distance in metres."""
        distance: object = self.distance.text()
        with suppress(ValueError):  # the job says what is wrong with it
            distance = parse_number(distance) * self._unit.metres
        return NewReading(self.point.text(), self.reading.text(), distance)


class ReadingDialog(FormDialog):
    """A reading for the set-up of the row `at`. If that row is a gap, the reading fills it."""

    def __init__(self, parent: QWidget, unit: Unit, at: Reading, typed: str, apply: Apply) -> None:
        super().__init__(parent, tr("Insert a reading"), _WIDTH)
        self._beside = abs(at.fid)
        self._apply = apply
        self._sight = QComboBox()
        for sight, title in sight_titles().items():
            self._sight.addItem(title, sight)
        self._sight.setCurrentIndex(self._sight.findData(at.sight if at.is_gap else SIDE))
        self.form.addRow(tr("Sight"), self._sight)
        self._boxes = _Boxes(self.form, tr("Point"), unit)
        self._boxes.point.setText(at.point if at.is_gap else "")
        self._boxes.reading.setText(typed)
        self.finish()
        self._boxes.focus()

    def store(self) -> None:
        self._apply(lambda job: job.insert_reading(self._beside, self._sight.currentData(), self._boxes.entered()))


class SetupDialog(FormDialog):
    """A set-up before that of the row `at` if the row is a backsight, and else after it."""

    def __init__(self, parent: QWidget, unit: Unit, at: Reading, run: Sequence[Reading], apply: Apply) -> None:
        super().__init__(parent, tr("Insert a set-up"), _WIDTH)
        self._beside = abs(at.fid)
        self._apply = apply
        self._is_before = at.sight == BACK
        self._back = _Boxes(self.form, tr("Backsight on"), unit)
        self._fore = _Boxes(self.form, tr("Foresight on"), unit)
        groups = by_setup(run)
        place = [group[0].setup for group in groups].index(at.setup) + (not self._is_before)
        for boxes, near, sight in ((self._back, groups[:place][-1:], FORE), (self._fore, groups[place:][:1], BACK)):
            boxes.point.setText(next((row.point for group in near for row in group if row.sight == sight), ""))
        self.finish()
        self._back.focus()

    def store(self) -> None:
        back, fore = self._back.entered(), self._fore.entered()
        self._apply(lambda job: job.insert_setup(self._beside, back, fore, self._is_before))
