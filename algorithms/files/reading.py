"""The parameters by which algorithms read field files, and the reading itself."""

from __future__ import annotations

import re
from math import nan
from pathlib import Path

from qgis.core import QgsProcessingParameterFile

from ...core.corrections.trigonometric_weights import add_leveling_sigmas
from ...core.fieldwork.checks import LIMIT_SETTINGS, Limits
from ...core.fieldwork.epochs import EpochFrom
from ...core.fieldwork.overlaps import without_copied_runs
from ...core.fieldwork.points import RepeatedNames
from ...core.fieldwork.reduction import Reduction, reduce_survey
from ...core.fieldwork.stretches import Keep
from ...core.fieldwork.survey import Level, Survey
from ...core.messages import InputError, Message
from ...core.progress import Progress
from ...core.units import MM, Unit
from ...formats.reading import files_in, read_file, read_files
from ...formats.source import LengthUnit, ReadOptions
from ...layers.reading.sheets import read_sheets
from ...layers.translation import tr
from ...report.import_record import summarise
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.network_parameters import add_units
from .total_station import add_total_station, read_total_station


def add_files(algorithm: PlumblineAlgorithm) -> None:
    """INPUT and FOLDER."""
    kinds = QgsProcessingParameterFile.Behavior
    algorithm.add(
        QgsProcessingParameterFile("INPUT", tr("File"), kinds.File, optional=True),
        tr("The format is recognised by the file's content."),
    )
    algorithm.add(
        QgsProcessingParameterFile("FOLDER", tr("Or all files in a folder"), kinds.Folder, optional=True),
        tr("Files of other kinds, and copies, are passed over with a warning."),
    )


def add_point_names(algorithm: PlumblineAlgorithm, advanced: bool = True) -> None:
    """BENCHMARK_PATTERN, and REPEATED_NAMES, which is always advanced."""
    algorithm.add_text(
        "BENCHMARK_PATTERN",
        tr("Names of benchmarks, such as BM*"),
        tr("More benchmarks, by patterns with commas between them. * stands for any text and ? for one character."),
        advanced=advanced,
    )
    algorithm.add_choice(
        "REPEATED_NAMES",
        tr("Points of the same name"),
        tr(
            "Whether a number or name that comes again, and is not a known benchmark's, means the same point. By "
            "default their heights decide, and the log says how."
        ),
        [tr("Decide from their heights"), tr("Are always the same point"), tr("Are different points")],
        advanced=True,
    )


def add_epoch_from(algorithm: PlumblineAlgorithm, advanced: bool = True) -> None:
    algorithm.add_choice(
        "EPOCH_FROM",
        tr("Epochs, for monitoring"),
        tr("Gives each line an epoch. Runs of different epochs are never paired."),
        [tr("None"), tr("Each file is an epoch"), tr("Each date in the files is an epoch")],
        advanced=advanced,
    )


def add_file_settings(algorithm: PlumblineAlgorithm) -> None:
    """What files leave unsaid. All are advanced."""
    feet = [tr("International feet"), tr("US survey feet")]
    add_units(algorithm)
    algorithm.add_choice(
        "FILE_UNITS",
        tr("Unit in the files"),
        tr("The unit of files that state none, and the foot that “ft” means. A stated unit always counts."),
        [tr("As the unit of heights"), tr("Metres"), *feet],
        advanced=True,
    )
    algorithm.add_choice(
        "LENGTH_UNIT",
        tr("Unit of lengths"),
        tr("For a table whose length column states no unit, and for STAR*NET."),
        [tr("As the file says"), tr("Kilometres"), tr("Metres"), *feet, tr("Set-ups")],
        advanced=True,
    )
    algorithm.add_text(
        "COLUMNS",
        tr("Columns of a table"),
        tr("For a table with no header, or one that is not understood: such as from, to, length_m, dh."),
        advanced=True,
    )
    algorithm.add_text(
        "ENCODING", tr("Code page"), tr("For files that are not Unicode: such as cp1250 or gb18030."), advanced=True
    )
    algorithm.add_number(
        "SIGMA_KM",
        tr("Sigma of 1 km of leveling (mm)"),
        tr("For STAR*NET's lines that have none, and for leveled lines beside trigonometric ones."),
        low=0,
        advanced=True,
    )
    add_total_station(algorithm)


def add_field_limits(algorithm: PlumblineAlgorithm) -> None:
    """The limits of good field practice. All are advanced."""
    labels = (
        tr("Longest sight (m)"),
        tr("Lowest reading (m)"),
        tr("Largest imbalance of a set-up (m)"),
        tr("Largest imbalance of a section (m)"),
        tr("Largest station difference (mm)"),
        tr("Largest error of the middle wire (mm)"),
        tr("Largest difference of two runs (mm/√km)"),
    )
    for (field, (name, unit)), label in zip(LIMIT_SETTINGS.items(), labels):
        default = round(getattr(Limits, field) / unit, 6)
        help = tr("Beyond it, a section gets a note. 0 turns the check off.")
        algorithm.add_number(name, label, help, default, low=0, decimals=2, advanced=True)


def field_limits(job: Job) -> Limits:
    return Limits(**{field: job.number(name) * size for field, (name, size) in LIMIT_SETTINGS.items()})


def read_options(job: Job, unit: Unit) -> ReadOptions:
    """`unit` is that of the heights."""
    file_unit = job.choice("FILE_UNITS")
    return ReadOptions(
        unit=Unit(file_unit - 1) if file_unit else unit,
        length_unit=LengthUnit(job.choice("LENGTH_UNIT")),
        columns=_titles(job.text("COLUMNS").strip()),
        encoding=job.text("ENCODING").strip(),
        sigma_km=(job.optional_number("SIGMA_KM") or nan) * MM,
        total_station=read_total_station(job),
    )


def _titles(text: str) -> tuple[str, ...]:
    parts = re.split("[,;]", text) if re.search("[,;]", text) else text.split()
    return tuple(part.strip() for part in parts)


def chosen_paths(job: Job) -> list[Path]:
    """INPUT and the files in FOLDER, each once. No output may replace them."""
    file, folder = job.path("INPUT"), job.path("FOLDER")
    paths = [] if file is None else files_in(file) if file.is_dir() else [file]
    paths += files_in(folder) if folder else []
    for path in paths:
        job.protect(path)
    return list({path.resolve(): path for path in paths}.values())


def read_survey(job: Job, options: ReadOptions, progress: Progress) -> Survey:
    file, folder = job.path("INPUT"), job.path("FOLDER")
    if not (file or folder):
        raise InputError(Message("Choose a file or a folder."))
    if file and not folder and not file.is_dir():
        return read_file(file, options, progress, read_sheets)
    survey = read_files(chosen_paths(job), options, progress, read_sheets)
    has_epochs = job.has("EPOCH_FROM") and job.choice("EPOCH_FROM")
    return survey if has_epochs else without_copied_runs(survey)


def reduce_quietly(
    job: Job, survey: Survey, benchmarks: list[str], progress: Progress, keep: Keep = Keep.NONE
) -> Reduction:
    """Reduce with the job's parameters."""
    return reduce_survey(
        survey,
        benchmarks,
        job.text("BENCHMARK_PATTERN"),
        field_limits(job),
        pair=job.has("PAIR_RUNS") and job.switch("PAIR_RUNS"),
        progress=progress,
        repeated_names=RepeatedNames(job.choice("REPEATED_NAMES")),
        keep=keep,
        epoch_from=EpochFrom(job.choice("EPOCH_FROM") if job.has("EPOCH_FROM") else 0),
    )


def reduce_as_asked(job: Job, survey: Survey, benchmarks: list[str], progress: Progress) -> Reduction:
    """Reduce with the job's parameters, and log the record of the import."""
    result = reduce_quietly(job, survey, benchmarks, progress)
    for level, text in summarise(result.notes):
        (job.info if level is Level.INFO else job.warn)(text)
    if not result.sections:
        raise InputError(
            Message(
                "The files give no height difference. They hold only benchmarks, peg tests or incomplete set-ups: "
                "the log says which. Choose the file with the leveling."
            )
        )
    job.warn(*add_leveling_sigmas(result.sections, (job.optional_number("SIGMA_KM") or nan) * MM))
    return result
