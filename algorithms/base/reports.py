"""The report outputs of an algorithm, with the record of the job that every report ends with."""

from __future__ import annotations

import configparser
import hashlib
from collections.abc import Callable, Sequence
from datetime import datetime
from pathlib import Path

from qgis.core import Qgis, QgsProcessingParameterFile

from ...core.messages import Message, Text
from ...core.units import Unit
from ...layers.reading.logo import LOGO_FILTER, read_logo
from ...layers.resources import ROOT
from ...layers.sources import place_of_layer
from ...layers.translation import tr, translate
from ...report.document import Block, Bullets, Document, Facts, Level, Signature, Verdict, section
from ...report.render.html import to_html
from ...report.render.text import to_text
from .algorithm import PlumblineAlgorithm
from .job import Job

REPORTS = ("OUTPUT_REPORT", "OUTPUT_PDF", "OUTPUT_TEXT")


def plugin_version() -> str:
    """As metadata.txt gives it."""
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def detail_labels() -> list[tuple[str, Message, str]]:
    """The parameter, the label and the help of each of a job's details."""
    return [
        ("JOB_NAME", Message("Job"), tr("The job's name, for the report's first page.")),
        ("CLIENT", Message("Client"), tr("For whom the work was done.")),
        ("OBSERVER", Message("Observer"), tr("Who measured, and when.")),
        (
            "INSTRUMENT",
            Message("Instrument and staffs"),
            tr("Their types and numbers, and the result of the peg test."),
        ),
        ("HEIGHT_SYSTEM", Message("Height system"), tr("The vertical datum and the type of height.")),
        ("REMARKS", Message("Remarks"), tr("Anything else that the report should say.")),
    ]


def add_job_details(algorithm: PlumblineAlgorithm, for_client: bool = False) -> None:
    """Advanced parameters for a report that is to be signed. One `for_client` has both switches on by default."""

    def labelled(detail: Message) -> str:
        return tr("Report: {detail}", detail=detail)

    for name, label, help in detail_labels():
        algorithm.add_text(name, labelled(label), help, advanced=True)
    logo = QgsProcessingParameterFile("LOGO", labelled(Message("Logo")), optional=True, fileFilter=LOGO_FILTER)
    algorithm.add(logo, tr("A picture for the head of the first page."), advanced=True)
    help = tr("End the report with lines to sign on.")
    algorithm.add_switch("SIGNATURE", labelled(Message("Signature block")), help, for_client, advanced=True)
    help = tr("Where heights are in feet, give residuals, sigmas and limits in feet too, and lengths in miles.")
    algorithm.add_switch("REPORT_FEET", labelled(Message("Feet and miles")), help, for_client, advanced=True)


def add_report_outputs(algorithm: PlumblineAlgorithm, text: bool = False) -> None:
    """OUTPUT_REPORT, OUTPUT_PDF and, with `text`, OUTPUT_TEXT."""
    add = algorithm.add_file_output
    add("OUTPUT_REPORT", tr("Report"), tr("One self-contained HTML file."), "HTML (*.html)")
    add("OUTPUT_PDF", tr("Report as PDF"), tr("The same report, on A4 pages."), "PDF (*.pdf)", False)
    if text:
        add("OUTPUT_TEXT", tr("Report as text"), tr("The same report with complete tables."), "TXT (*.txt)", False)


def add_report(
    job: Job,
    title: Text,
    make: Callable[[], Sequence[Block]],
    notes: Sequence[Text] = (),
    landscape: bool = False,
    files: Sequence[Path] = (),
) -> None:
    """Make the report, if it is wanted in any form. `notes` say how the input was read, and `files` are field files."""
    if not job.wants(*REPORTS):
        return
    job.check_cancelled()
    sums = [(path.name, f"SHA-256 {checksum(path, job)}") for path in files]
    record = Facts([*sums, *_inputs(job), software_fact()])
    blocks = [*make(), *section(Message("Input"), record, Bullets([*job.notes, *notes]))]
    document = make_document(job, title, blocks, landscape)
    job.add_file("OUTPUT_REPORT", lambda path: path.write_text(to_html(document, translate), encoding="utf-8"))
    job.add_file("OUTPUT_TEXT", lambda path: path.write_text(to_text(document, translate), encoding="utf-8"))
    job.add_file("OUTPUT_PDF", pdf_writer(job, document))


def make_document(
    job: Job, title: Text, blocks: Sequence[Block], landscape: bool = False, stamp: Verdict | None = None
) -> Document:
    """The blocks under the job's details and logo, above its signature block, and in the units that it asks for.

    Without a `stamp`, a verdict that opens the blocks is stamped on every page, unless it is a good one.
    """
    details = job_details(job)
    if stamp is None and blocks and isinstance(blocks[0], Verdict) and blocks[0].level is not Level.GOOD:
        stamp = blocks[0]
    head = [Facts(list(details.values()))] if details else []
    foot = [Signature()] if job.has("SIGNATURE") and job.switch("SIGNATURE") else []
    name = [details["JOB_NAME"][1]] if "JOB_NAME" in details else []
    subtitle = " · ".join([*name, datetime.now().strftime("%Y-%m-%d %H:%M"), f"Plumbline {plugin_version()}"])
    return Document(title, [*head, *blocks, *foot], subtitle, landscape, job_logo(job), stamp, report_unit(job))


def pdf_writer(job: Job, document: Document) -> Callable[[Path], None]:
    """What writes the document to a path, and stops if the user cancels."""

    def write(path: Path) -> None:
        from ...layers.writing.pdf import write_pdf

        write_pdf(document, path, job.check_cancelled)

    return write


def job_details(job: Job) -> dict[str, tuple[Message, str]]:
    """The label and the text of each detail that was given, by its parameter's name."""
    details = {name: (label, job.text(name).strip()) for name, label, _ in detail_labels() if job.has(name)}
    return {name: detail for name, detail in details.items() if detail[1]}


def job_logo(job: Job) -> bytes:
    """As a PNG image; empty if there is none."""
    path = job.path("LOGO") if job.has("LOGO") else None
    return read_logo(path) if path else b""


def report_unit(job: Job) -> Unit:
    """The foot in which reports give small quantities, or the metre if they give them in mm."""
    return job.unit if job.has("REPORT_FEET") and job.switch("REPORT_FEET") else Unit.METRE


def software_fact() -> tuple[Text, Text]:
    """The versions that made a report."""
    return Message("Software"), f"Plumbline {plugin_version()}, QGIS {Qgis.QGIS_VERSION.split('-')[0]}"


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
                text = f"{text}, {path.name}\nSHA-256 {checksum(path, job)}"
            facts.append((parameter.description(), text))
    return facts


def checksum(path: Path, job: Job) -> str:
    """The file's SHA-256, in hexadecimal."""
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while chunk := file.read(1 << 22):
            digest.update(chunk)
            job.check_cancelled()
    return digest.hexdigest()
