"""From a level's own file, another program's file or a table to the layers that the adjustment takes."""

from __future__ import annotations

import re
from math import isnan, nan
from typing import Any

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterFile

from ...core.fieldwork.checks import Limits
from ...core.fieldwork.reduction import Reduction, reduce_survey
from ...core.fieldwork.survey import Level, Survey
from ...core.messages import InputError, Message
from ...core.units import MM, Unit
from ...formats.reading import files_in, read_file, read_files
from ...formats.source import LengthUnit, ReadOptions
from ...layers.reading.sheets import read_sheets
from ...layers.table import paused_collector
from ...layers.translation import tr
from ...report.import_record import summarise
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.network_parameters import add_units
from .benchmarks import GivenBenchmarks, benchmark_layer, find_places
from .layers import covariance_layer, line_layer, reading_layer, record_layer

#: For each field of `Limits`, its parameter and that parameter's unit.
_LIMITS = {
    "sight": ("MAX_SIGHT", 1.0),
    "lowest_reading": ("MIN_READING", 1.0),
    "setup_imbalance": ("MAX_SETUP_IMBALANCE", 1.0),
    "section_imbalance": ("MAX_SECTION_IMBALANCE", 1.0),
    "station_difference": ("MAX_STATION_DIFFERENCE", MM),
    "wire_difference": ("MAX_WIRE_DIFFERENCE", MM),
    "run_difference": ("MAX_RUN_DIFFERENCE", MM),
}


class ImportFile(PlumblineAlgorithm):
    NAME = "importfile"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Import leveling files")

    def about(self) -> list[str]:
        return [
            tr("Reads a level's own file, another program's file or a table, and gives layers ready to adjust."),
            tr(
                "It recognises Leica GSI, Trimble DiNi, Topcon DL, STAR*NET, GNU Gama XML, COSA, Calin's in.txt, and "
                "tables and level books in CSV, text, xlsx and ods."
            ),
            tr(
                "Set-ups are merged into sections between benchmarks. A section whose readings disagree with the "
                "instrument's heights is disabled. An instrument's heights are never taken as control."
            ),
        ]

    def declare(self) -> None:
        kinds = QgsProcessingParameterFile.Behavior
        self.add(
            QgsProcessingParameterFile("INPUT", tr("File"), kinds.File, optional=True),
            tr("The format is recognised by the file's content."),
        )
        self.add(
            QgsProcessingParameterFile("FOLDER", tr("Or all files in a folder"), kinds.Folder, optional=True),
            tr("Files of other kinds, and copies, are passed over with a warning."),
        )
        self.add_source(
            "BENCHMARKS",
            tr("Benchmarks"),
            tr(
                "Names the benchmarks in mid-line, and gives the lines their geometry. The ends of a line always count."
            ),
            optional=True,
        )
        self.add_text(
            "BENCHMARK_PATTERN",
            tr("Names of benchmarks, such as BM*"),
            tr("More benchmarks, by patterns with commas between them. * stands for any text and ? for one character."),
        )
        self.add_switch(
            "PAIR_RUNS",
            tr("Pair forward and backward runs"),
            tr("Puts a section's return run in dh_back, instead of a row of its own."),
        )
        self.add_switch(
            "SCHEMATIC",
            tr("Draw a schematic if there are no coordinates"),
            tr("It shows what joins what. Its layers have no CRS, and are never measured."),
            default=True,
        )
        self._declare_reading()
        self._declare_limits()
        self.add_layer_output("OUTPUT_LINES", tr("Imported lines"), tr("A row for each section and side shot."))
        self.add_layer_output(
            "OUTPUT_BENCHMARKS", tr("Imported benchmarks"), tr("Enter the control's heights and roles here.")
        )
        for name, label, help in (
            ("OUTPUT_READINGS", tr("Staff readings"), tr("Every reading that was used, with its set-up and section.")),
            ("OUTPUT_COVARIANCE", tr("Covariance of the control"), tr("From GNU Gama XML, for the adjustment.")),
            ("OUTPUT_RECORD", tr("Import record"), tr("Every skipped line and every warning, in full.")),
        ):
            self.add_layer_output(name, label, help, by_default=False)
        self.add_number_output("LINE_COUNT", tr("Lines"))
        self.add_number_output("DISABLED_COUNT", tr("Disabled lines"))

    def _declare_reading(self) -> None:
        feet = [tr("International feet"), tr("US survey feet")]
        add_units(self)
        self.add_choice(
            "FILE_UNITS",
            tr("Unit in the files"),
            tr("The unit of files that state none, and the foot that “ft” means. A stated unit always counts."),
            [tr("As the unit of heights"), tr("Metres"), *feet],
            advanced=True,
        )
        self.add_choice(
            "LENGTH_UNIT",
            tr("Unit of lengths"),
            tr("For a table whose length column states no unit, and for STAR*NET."),
            [tr("As the file says"), tr("Kilometres"), tr("Metres"), *feet, tr("Set-ups")],
            advanced=True,
        )
        self.add_text(
            "COLUMNS",
            tr("Columns of a table"),
            tr("For a table with no header, or one that is not understood: such as from, to, length_m, dh."),
            advanced=True,
        )
        self.add_text(
            "ENCODING", tr("Code page"), tr("For files that are not Unicode: such as cp1250 or gb18030."), advanced=True
        )
        self.add_number(
            "SIGMA_KM",
            tr("STAR*NET: sigma of 1 km (mm)"),
            tr("The project's setting, in mm. It gives a sigma to lines that have none."),
            low=0,
            advanced=True,
        )
        self.add(
            QgsProcessingParameterCrs("CRS", tr("CRS of the files' coordinates"), optional=True),
            tr("Places benchmarks whose coordinates are in the files."),
            advanced=True,
        )
        self.add_field("ID_FIELD", tr("Benchmarks: {name} field", name="id"), tr("The benchmark's name."), "BENCHMARKS")

    def _declare_limits(self) -> None:
        labels = (
            tr("Longest sight (m)"),
            tr("Lowest reading (m)"),
            tr("Largest imbalance of a set-up (m)"),
            tr("Largest imbalance of a section (m)"),
            tr("Largest station difference (mm)"),
            tr("Largest error of the middle wire (mm)"),
            tr("Largest difference of two runs (mm/√km)"),
        )
        for (field, (name, unit)), label in zip(_LIMITS.items(), labels):
            default = round(getattr(Limits, field) / unit, 6)
            help = tr("Beyond it, a section gets a note. 0 turns the check off.")
            self.add_number(name, label, help, default, low=0, decimals=2, advanced=True)

    def work(self, job: Job) -> dict[str, Any]:
        unit, pair = Unit(job.choice("UNITS")), job.switch("PAIR_RUNS")
        limits = Limits(**{field: job.number(name) * size for field, (name, size) in _LIMITS.items()})
        given = GivenBenchmarks(job)
        with paused_collector():
            survey = _read(job, unit)
            result = reduce_survey(
                survey, given.names, job.text("BENCHMARK_PATTERN"), limits, pair, job.stage(0.6, 0.85)
            )
            for level, text in summarise(result.notes):
                (job.info if level is Level.INFO else job.warn)(text)
            places = find_places(job, given, result, self.parameterAsCrs(job.parameters, "CRS", job.context))
            job.add_layer("OUTPUT_LINES", lambda: line_layer(result.sections, places, unit, pair))
            job.add_layer("OUTPUT_BENCHMARKS", lambda: benchmark_layer(job, given, result, places, unit))
            job.add_layer("OUTPUT_READINGS", lambda: reading_layer(result, unit, job.stage(0.95, 1)))
            job.add_layer("OUTPUT_COVARIANCE", lambda: covariance_layer(survey))
            job.add_layer("OUTPUT_RECORD", lambda: record_layer(result.notes))
        _advise(job, survey, result)
        count, disabled = len(result.sections), sum(not section.enabled for section in result.sections)
        summary = Message("Lines imported: {count}, of which disabled: {disabled}.", count=count, disabled=disabled)
        (job.warn if disabled or not count else job.info)(summary)
        return {"LINE_COUNT": count, "DISABLED_COUNT": disabled}


def _read(job: Job, unit: Unit) -> Survey:
    file, folder, file_unit = job.path("INPUT"), job.path("FOLDER"), job.choice("FILE_UNITS")
    options = ReadOptions(
        unit=Unit(file_unit - 1) if file_unit else unit,
        length_unit=LengthUnit(job.choice("LENGTH_UNIT")),
        columns=_titles(job.text("COLUMNS").strip()),
        encoding=job.text("ENCODING").strip(),
        sigma_km=(job.optional_number("SIGMA_KM") or nan) * MM,
    )
    chosen = [path for path in (file, folder) if path]
    if not chosen:
        raise InputError(Message("Choose a file or a folder."))
    if file and not folder and not file.is_dir():
        return read_file(file, options, job.stage(0, 0.6), read_sheets)
    paths = [found for path in chosen for found in ([path] if path is file and not path.is_dir() else files_in(path))]
    for path in paths:
        job.protect(path)
    return read_files(list({path.resolve(): path for path in paths}.values()), options, job.stage(0, 0.6), read_sheets)


def _titles(text: str) -> tuple[str, ...]:
    parts = re.split("[,;]", text) if re.search("[,;]", text) else text.split()
    return tuple(part.strip() for part in parts)


def _advise(job: Job, survey: Survey, result: Reduction) -> None:
    """What the adjustment must be told, if it is to weight as the file meant."""
    used = [section for section in result.sections if section.enabled]
    if used and not any(isnan(section.sigma) for section in used):
        job.info(Message("Every line has a sigma. To use them, adjust with weighting by sigma."))
    elif any(isnan(section.length) for section in used):
        job.warn(Message("Some lines have no length. Enter it, or adjust with another weighting."))
    if survey.covariances:
        job.warn(Message("The control is correlated. Give the output “Covariance of the control” to the adjustment."))
