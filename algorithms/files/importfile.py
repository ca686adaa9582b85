"""From a level's own file, another program's file or a table to the layers that the adjustment takes."""

from __future__ import annotations

from math import isnan
from typing import Any

from qgis.core import QgsProcessingParameterCrs

from ...core.fieldwork.record import summarise
from ...core.fieldwork.reduction import Reduction
from ...core.fieldwork.survey import Note, Severity, Survey
from ...core.messages import Message
from ...core.settings.catalogue import FIELD_LIMITS
from ...core.text.names import similar_names
from ...layers.table import paused_collector
from ...layers.translation import tr
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from . import reading
from .benchmarks import GivenBenchmarks, benchmark_layer, find_places
from .edited_outputs import keep_edited_outputs
from .layers import covariance_layer, line_layer, reading_layer, record_layer


class ImportFile(PlumblineAlgorithm):
    NAME = "importfile"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Import leveling files")

    def about(self) -> list[str]:
        return [
            tr("Reads a level's own file, another program's file or a table, and gives layers ready to adjust."),
            tr(
                "It recognises the files of Leica, Trimble DiNi, Topcon, Sokkia and GeoMax levels; those of STAR*NET, "
                "GNU Gama, DynAdjust, FIRE, COSA and Calin; and level books and tables of height differences or zenith "
                "angles, in CSV, text, xlsx and ods."
            ),
            tr(
                "Set-ups are merged into sections between benchmarks. A section whose readings disagree with the "
                "instrument's heights is disabled. An instrument's heights are never taken as control."
            ),
        ]

    def declare(self) -> None:
        reading.add_files(self)
        self.add_source(
            "BENCHMARKS",
            tr("Benchmarks"),
            tr(
                "Names the benchmarks in mid-line, and gives the lines their geometry. The ends of a line always count."
            ),
            optional=True,
        )
        self.add_settings("BENCHMARK_PATTERN")
        self.add_settings("REPEATED_NAMES", advanced=True)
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
        self.add_settings("EPOCH_FROM", advanced=True)
        reading.add_file_settings(self)
        self.add(
            QgsProcessingParameterCrs("CRS", tr("CRS of the files' coordinates"), optional=True),
            tr("Places benchmarks whose coordinates are in the files."),
            advanced=True,
        )
        self.add_settings("ID_FIELD", advanced=True)
        self.add_settings(*FIELD_LIMITS, advanced=True)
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

    def work(self, job: Job) -> dict[str, Any]:
        given = GivenBenchmarks(job)
        unit, paired = given.unit, job.switch("PAIR_RUNS")
        with paused_collector():
            survey = reading.read_survey(job, unit, job.stage(0, 0.6))
            given.match_names(survey)
            job.warn(*given.unit_doubts(survey))
            result = reading.reduce_as_asked(job, survey, given.names, job.stage(0.6, 0.85), paired)
            _note_similar_names(job, given, result)
            places = find_places(job, given, result, self.parameterAsCrs(job.parameters, "CRS", job.context))
            job.add_layer("OUTPUT_LINES", lambda: line_layer(result.sections, places, unit, paired, survey.feet))
            job.add_layer("OUTPUT_BENCHMARKS", lambda: benchmark_layer(job, given, result, places, unit))
            job.add_layer("OUTPUT_READINGS", lambda: reading_layer(result, unit, job.stage(0.95, 1)))
            job.add_layer("OUTPUT_COVARIANCE", lambda: covariance_layer(survey))
            job.add_layer("OUTPUT_RECORD", lambda: record_layer(result.notes))
        _advise(job, survey, result)
        keep_edited_outputs(job)
        count, disabled = len(result.sections), sum(not section.enabled for section in result.sections)
        summary = Message("Lines imported: {count}, of which disabled: {disabled}.", count=count, disabled=disabled)
        (job.warn if disabled else job.info)(summary)
        return {"LINE_COUNT": count, "DISABLED_COUNT": disabled}


def _note_similar_names(job: Job, given: GivenBenchmarks, result: Reduction) -> None:
    """In the log and the record. Where an adjustment follows at once, its verdict says this."""
    groups = similar_names({*given.names, *(mark.name for mark in result.marks)})
    texts = [Message("These names were kept apart, but may be one benchmark: {names}.", names=one) for one in groups]
    notes = [Note(Severity.WARNING, "", 0, text) for text in texts]
    result.notes += notes
    job.warn(*(text for _, text in summarise(notes)))


def _advise(job: Job, survey: Survey, result: Reduction) -> None:
    """What the adjustment must be told, if it is to weight as the file meant."""
    used = [section for section in result.sections if section.enabled]
    if used and not any(isnan(section.sigma) for section in used):
        job.info(Message("Every line has a sigma. To use them, adjust with weighting by sigma."))
    elif any(isnan(section.length) for section in used):
        job.warn(Message("Some lines have no length. Enter it, or adjust with another weighting."))
    if survey.covariances:
        job.warn(Message("The control is correlated. Give the output “Covariance of the control” to the adjustment."))
