"""The dialogs for a new job, and for what a job's report says about it."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingAlgorithm, QgsProject
from qgis.gui import QgsFileWidget, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from ...core.messages import InputError, Message, PlumblineError
from ...core.settings.catalogue import DETAILS
from ...core.units import Unit
from ...layers.reading.logo import LOGO_FILTER, read_logo
from ...layers.translation import say, tr, translate
from ...report.drawing.palette import BAD
from ..widgets.parts import narrow, plain_label


def file_stem(name: str) -> str:
    """The name without what a file system may refuse."""
    return re.sub(r'[<>:"/\\|?*\x00-\x1f]+', "-", name).strip(" .")


def unused_path(folder: Path, stem: str, suffix: str) -> Path:
    """A number is added if the name is taken."""
    path = folder / f"{stem}{suffix}"
    number = 1
    while path.exists():
        number += 1
        path = folder / f"{stem} {number}{suffix}"
    return path


class FormDialog(QDialog):
    """It stays open, and says why, if the values are refused."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(560)
        self.form = QFormLayout(self)
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.complaint = plain_label()
        self.complaint.setStyleSheet(f"color: {BAD}")
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def finish(self) -> None:
        self.form.addRow(self.complaint)
        self.form.addRow(self.buttons)
        self.complaint.hide()

    def store(self) -> None:
        raise NotImplementedError

    def accept(self) -> None:
        try:
            self.store()
        except PlumblineError as error:
            self.complaint.setText(error.render(translate))
            self.complaint.show()
        else:
            super().accept()


class NewJob(NamedTuple):
    path: Path
    crs: QgsCoordinateReferenceSystem
    unit: Unit
    settings: dict[str, object]


class NewJobDialog(FormDialog):
    """It asks once for what field files do not say."""

    def __init__(
        self, parent: QWidget, folder: Path, loops: QgsProcessingAlgorithm, make: Callable[[NewJob], None]
    ) -> None:
        """The choices are those of `loops`, which is plumbline:checkloops."""
        super().__init__(parent, tr("New job"))
        self._make = make
        self.name = QLineEdit(folder.name)
        self.name.selectAll()
        self.folder = QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.setFilePath(str(folder))
        self.unit = narrow(QComboBox())
        self.unit.addItems(loops.parameterDefinition("UNITS").options())
        self.standard = narrow(QComboBox())
        self.standard.addItems(loops.parameterDefinition("STANDARD").options())
        self.standard.setItemText(0, tr("Ordinary leveling (12 mm √km)"))
        self.crs = QgsProjectionSelectionWidget()
        self.crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.crs.setNotSetText(tr("Local grid, or not known"))
        of_project = QgsProject.instance().crs()
        self.crs.setCrs(QgsCoordinateReferenceSystem() if of_project.isGeographic() else of_project)
        self.crs.setToolTip(tr("The system of the benchmarks' positions. It has no effect on heights."))
        self.form.addRow(tr("Job"), self.name)
        self.form.addRow(tr("Keep it in"), self.folder)
        self.form.addRow(tr("Heights in"), self.unit)
        self.form.addRow(tr("Misclosure limits"), self.standard)
        self.form.addRow(tr("Coordinates in"), self.crs)
        self.form.addRow(plain_label(tr("The job is one file, which saves itself. Your field files are not changed.")))
        self.finish()

    def store(self) -> None:
        name = self.name.text().strip()
        folder = Path(self.folder.filePath())
        if not file_stem(name):
            raise InputError(Message("Give the job a name."))
        if not (folder.is_absolute() and folder.is_dir()):
            raise InputError(Message("Choose a folder that exists."))
        path = folder / f"{file_stem(name)}.gpkg"
        if path.exists():
            raise InputError(Message("{file} exists. Choose another name, or cancel and open it.", file=path.name))
        settings = {"JOB_NAME": name, "STANDARD": self.standard.currentIndex() or None}
        self._make(NewJob(path, self.crs.crs(), Unit(self.unit.currentIndex()), settings))


class DetailsDialog(FormDialog):
    def __init__(
        self,
        parent: QWidget,
        settings: Mapping[str, object],
        unit: Unit,
        folder: Path,
        keep: Callable[[dict[str, object]], None],
    ) -> None:
        """`folder` is where a delivery goes now. `keep` gets the values, with None for a blank."""
        super().__init__(parent, tr("Job details"))
        self._keep = keep
        self._first_folder = None if settings.get("OUTPUT_FOLDER") else str(folder)
        self.texts: dict[str, QLineEdit] = {}
        for name, detail in DETAILS.items():
            self.texts[name] = QLineEdit(str(settings.get(name) or ""))
            self.texts[name].setPlaceholderText(say(detail.help))
            self.form.addRow(say(detail.label), self.texts[name])
        self.logo = QgsFileWidget()
        self.logo.setFilter(LOGO_FILTER)
        self.logo.setFilePath(str(settings.get("LOGO") or ""))
        self.folder = QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.setFilePath(str(folder))
        self.form.addRow(tr("Logo"), self.logo)
        self.form.addRow(tr("Deliver to"), self.folder)
        self.switches = {"SIGNATURE": QCheckBox(tr("End the report with lines to sign on."))}
        if unit is not Unit.METRE:
            self.switches["REPORT_FEET"] = QCheckBox(
                tr("Give residuals, sigmas and limits in feet, and lengths in miles.")
            )
        for name, switch in self.switches.items():
            switch.setChecked(bool(settings.get(name, True)))
            self.form.addRow("", switch)
        self.finish()

    def store(self) -> None:
        logo, folder = self.logo.filePath(), self.folder.filePath()
        if logo:
            read_logo(Path(logo))
        values: dict[str, object] = {name: box.text().strip() or None for name, box in self.texts.items()}
        values.update({name: None if switch.isChecked() else False for name, switch in self.switches.items()})
        values["LOGO"] = logo or None
        values["OUTPUT_FOLDER"] = None if folder in ("", self._first_folder) else folder
        self._keep(values)
