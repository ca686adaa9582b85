"""The report outputs of an algorithm, with the record of the job that every report ends with."""

from __future__ import annotations

import configparser
import hashlib
from collections.abc import Callable, Sequence
from datetime import datetime
from pathlib import Path

from qgis.core import Qgis

from ...core.messages import Message, Text
from ...layers.resources import ROOT
from ...layers.sources import place_of_layer
from ...layers.translation import tr, translate
from ...report.document import Block, Bullets, Document, Facts, Signature, section
from ...report.render.html import to_html
from ...report.render.text import to_text
from .algorithm import PlumblineAlgorithm
from .job import Job

REPORTS = ("OUTPUT_REPORT", "OUTPUT_PDF", "OUTPUT_TEXT")


def plugin_version() -> str:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def _details() -> list[tuple[str, Message, str]]:
    return [
        ("JOB_NAME", Message("Job"), tr("The job's name, for the report's first page.")),
        ("OBSERVER", Message("Observer"), tr("Who measured, and when.")),
        (
            "INSTRUMENT",
            Message("Instrument and staffs"),
            tr("Their types and numbers, and the result of the peg test."),
        ),
        ("HEIGHT_SYSTEM", Message("Height system"), tr("The vertical datum and the type of height.")),
        ("REMARKS", Message("Remarks"), tr("Anything else that the report should say.")),
    ]


def add_job_details(algorithm: PlumblineAlgorithm) -> None:
    """Advanced parameters for a report that is to be signed."""
    for name, label, help in _details():
        algorithm.add_text(name, tr("Report: {detail}", detail=label), help, advanced=True)
    signature = tr("Report: {detail}", detail=Message("Signature block"))
    algorithm.add_switch("SIGNATURE", signature, tr("End the report with lines to sign on."), advanced=True)


def add_report_outputs(algorithm: PlumblineAlgorithm, text: bool = False) -> None:
    """OUTPUT_REPORT, OUTPUT_PDF and, with `text`, OUTPUT_TEXT."""
    add = algorithm.add_file_output
    add("OUTPUT_REPORT", tr("Report"), tr("One self-contained HTML file."), "HTML (*.html)")
    add("OUTPUT_PDF", tr("Report as PDF"), tr("The same report, on A4 pages."), "PDF (*.pdf)", False)
    if text:
        add("OUTPUT_TEXT", tr("Report as text"), tr("The same report with complete tables."), "TXT (*.txt)", False)


def add_report(job: Job, title: Text, make: Callable[[], Sequence[Block]], notes: Sequence[Text] = ()) -> None:
    """Make the report, if it is wanted in any form. `notes` say how the input was read."""
    if not job.wants(*REPORTS):
        return
    job.check_cancelled()
    given = {name: (label, job.text(name).strip()) for name, label, _ in _details() if job.has(name)}
    facts: list[tuple[Text, Text]] = [fact for fact in given.values() if fact[1]]
    software = f"Plumbline {plugin_version()}"
    facts += [*_inputs(job), (Message("Software"), f"{software}, QGIS {Qgis.QGIS_VERSION.split('-')[0]}")]
    blocks = [*make(), *section(Message("Job and input"), Facts(facts), Bullets(notes))]
    if job.has("SIGNATURE") and job.switch("SIGNATURE"):
        blocks.append(Signature())
    heading = [given.get("JOB_NAME", ("", ""))[1], datetime.now().strftime("%Y-%m-%d %H:%M"), software]
    document = Document(title, blocks, " · ".join(filter(None, heading)))

    def pdf(path: Path) -> None:
        from ...layers.writing.pdf import write_pdf

        write_pdf(document, path)

    job.add_file("OUTPUT_REPORT", lambda path: path.write_text(to_html(document, translate), encoding="utf-8"))
    job.add_file("OUTPUT_TEXT", lambda path: path.write_text(to_text(document, translate), encoding="utf-8"))
    job.add_file("OUTPUT_PDF", pdf)


def _inputs(job: Job) -> list[tuple[Text, Text]]:
    """Each input layer's name and, if it is a file, the file's checksum."""
    facts: list[tuple[Text, Text]] = []
    for parameter in job.algorithm.parameterDefinitions():
        if parameter.type() == "source" and (layer := job.layer(parameter.name())) is not None:
            text: Text = layer.name()
            path = Path((place_of_layer(layer) or ("",))[0])
            path = path.with_suffix(".dbf") if path.suffix == ".shp" else path  # which holds the attributes
            if layer.isModified():
                text = Message("{layer}, with unsaved edits", layer=text)
            elif layer.providerType() != "postgres" and path.is_file():
                text = f"{text}, {path.name}\nSHA-256 {_checksum(path, job)}"
            facts.append((parameter.description(), text))
    return facts


def _checksum(path: Path, job: Job) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while chunk := file.read(1 << 22):
            digest.update(chunk)
            job.check_cancelled()
    return digest.hexdigest()
