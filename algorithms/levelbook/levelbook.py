"""plumbline:levelbook"""

from __future__ import annotations

from typing import Any

from ...core.fieldwork.reduction import Reduction
from ...core.fieldwork.stretches import Keep
from ...core.fieldwork.survey import Level, Mark, Survey
from ...core.levelbook.book import Distribution, LevelBook, level_book
from ...core.messages import InputError, Message, Setting
from ...core.units import Unit
from ...core.verdict.verdict import Verdict
from ...layers.table import paused_collector
from ...layers.translation import tr
from ...report.document import Block, Bullets, Heading, section
from ...report.import_record import summarise
from ...report.levelbook import Method, book_blocks, closure_text, reading_decimals
from ...report.levelbook_summary import summary_blocks
from ...report.verdict import remarks, verdict_block, wrong_section
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.option_parameters import add_options, read_options
from ..base.reports import add_job_details, add_report, add_report_outputs
from ..base.tolerance_parameters import add_tolerance, read_tolerance, tolerance_is_set
from ..base.verdict import add_verdict_output, announce
from ..files import reading
from ..files.benchmarks import GivenBenchmarks
from .layers import point_layer, run_layer

#: The log gives the misclosures of so many runs.
_MOST_LOGGED = 30


class ReduceLevelBook(PlumblineAlgorithm):
    NAME = "levelbook"
    GROUP = "job"

    def displayName(self) -> str:
        return tr("Level book from a field file")

    def about(self) -> list[str]:
        return [
            tr("Gives checked heights and a printed level book from a level's file, in one step."),
            tr(
                "Choose the file, and enter one known height if you have one. Each run's misclosure is held against "
                "its limit, and all runs are adjusted together."
            ),
        ]

    def declare(self) -> None:
        reading.add_files(self)
        self.add_number(
            "START_HEIGHT",
            tr("Known height of the first point"),
            tr("Without any known height, the file's own is assumed."),
            low=-1e5,
            high=1e5,
            decimals=5,
        )
        self.add_source(
            "BENCHMARKS",
            tr("Or a list of known heights"),
            tr("A table or points with id and height. With a column role, those that are fixed or weighted are held."),
            optional=True,
        )
        add_tolerance(self)
        self.add_text(
            "START_POINT",
            tr("Point that has the known height"),
            tr("Its name, if it is not the first point."),
            advanced=True,
        )
        self.add_choice(
            "METHOD",
            tr("Form of the book"),
            tr("Which columns the printed book has. The heights are the same."),
            [tr("Rise and fall"), tr("Height of collimation")],
            advanced=True,
        )
        self.add_choice(
            "DISTRIBUTION",
            tr("Share out misclosures"),
            tr("By whole set-ups, each takes an equal share, so that a checker can repeat it by hand."),
            [tr("By least squares"), tr("By whole set-ups, as in textbooks")],
            advanced=True,
        )
        add_options(self, "WEIGHTING", "SIGMA0", "SIGMA_SCALE", "POWER", "ERROR_MODEL", advanced=True)
        add_job_details(self)
        reading.add_point_names(self)
        reading.add_file_settings(self)
        for name, field, help in (
            ("ID_FIELD", "id", tr("The benchmark's name.")),
            ("HEIGHT_FIELD", "height", tr("The given height, in the unit of heights.")),
        ):
            self.add_field(name, tr("Benchmarks: {name} field", name=field), help, "BENCHMARKS")
        reading.add_field_limits(self)
        self.add_layer_output("OUTPUT_POINTS", tr("Heights"), tr("Every point, with its height and sigma."))
        self.add_layer_output("OUTPUT_RUNS", tr("Runs"), tr("Each run's misclosure and its limit."))
        add_report_outputs(self)
        add_verdict_output(self)

    def work(self, job: Job) -> dict[str, Any]:
        given = GivenBenchmarks(job)
        job.unit = unit = given.unit
        with paused_collector():
            survey = reading.read_survey(job, reading.read_options(job, unit), job.stage(0, 0.35))
            given.match_names(survey)
            job.warn(*given.unit_doubts(survey))
            job.warn(*_doubt_entered_unit(job, survey, unit))
            if not (survey.runs or survey.peg_tests):
                raise InputError(_NO_READINGS)
            names = [*given.names, *filter(None, [job.text("START_POINT").strip()])]
            sections = reading.reduce_as_asked(job, survey, names, job.stage(0.35, 0.5))
            setups = reading.reduce_quietly(job, survey, names, job.stage(0.5, 0.65), Keep.ALL)
            book = level_book(
                sections,
                setups,
                [*given.marks(), *_entered_height(job, setups, unit)],
                read_options(job),
                read_tolerance(job) if tolerance_is_set(job) else None,
                Distribution(job.choice("DISTRIBUTION")),
                unit,
                job.stage(0.65, 0.9),
            )
        for number, closure in enumerate(book.closures[:_MOST_LOGGED], 1):
            job.info(Message("Run {number}: {text}", number=number, text=closure_text(closure)))
        verdict = announce(job, book.verdict)
        decimals = reading_decimals(setups.runs, unit)
        job.add_layer("OUTPUT_POINTS", lambda: point_layer(book.points, given, decimals))
        job.add_layer("OUTPUT_RUNS", lambda: run_layer(book.closures, [run.file for run in setups.runs]))
        notes = [text for level, text in summarise(sections.notes) if level is Level.INFO]
        title, files = Message("Level book"), reading.chosen_paths(job)
        add_report(job, title, lambda: _report(job, book, verdict, sections), notes, files=files)
        return {"VERDICT": verdict.value.word}


_NO_READINGS = Message(
    "The files hold no staff readings, so there is no level book to print. For height differences, use “Import "
    "leveling files” and then “Adjust leveling network”."
)


def _doubt_entered_unit(job: Job, survey: Survey, unit: Unit) -> list[Message]:
    """A height that is typed in states no unit."""
    if job.optional_number("START_HEIGHT") is None or not survey.feet or unit is not Unit.METRE:
        return []
    text = Message(
        "The readings were converted from feet, and the known height was taken in metres. If it is in feet, these "
        "results are wrong: choose that foot under {units}.",
        units=Setting("UNITS"),
    )
    return [text]


def _entered_height(job: Job, reduction: Reduction, unit: Unit) -> list[Mark]:
    height, point = job.optional_number("START_HEIGHT"), job.text("START_POINT").strip()
    if height is None:
        if point:
            raise InputError(Message("Enter {height} for {point}.", height=Setting("START_HEIGHT"), point=point))
        return []
    return [Mark("", 0, point or reduction.setups[0].back, height * unit.metres, "fixed")]


def _report(job: Job, book: LevelBook, verdict: Verdict, reduction: Reduction) -> list[Block]:
    return [
        verdict_block(verdict),
        *wrong_section(verdict),
        *summary_blocks(book, reduction.peg_tests, job.unit),
        Heading(Message("Readings")),
        *book_blocks(book.pages, book.closures, job.unit, Method(job.choice("METHOD"))),
        *section(Message("Warnings"), Bullets(remarks(verdict))),
    ]
