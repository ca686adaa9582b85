"""Papers with no fonts, with letters that no font has, and with names that are written from right to left."""

import os
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from plumbline.layers.writing.pdf import write_pdf
from plumbline.layers.writing.pdf.fonts import unprintable
from plumbline.report.document import Cells, Document, Paragraph, TableBlock
from plumbline.report.render import to_html
from support.deliveries import deliver, needs_poppler
from support.jobs import DAY1, make_job

BRIDGE = "جسر"
#: A letter of the Medefaidrin script, which few fonts have.
RARE = "\U00016e40"


def words(path):
    """Each word of a PDF, with its left and right edge."""
    listing = subprocess.run(["pdftotext", "-bbox", path, "-"], capture_output=True, check=True).stdout
    found = ElementTree.fromstring(listing).iterfind(".//{*}word")
    return [(word.text.replace("\u200e", ""), float(word.get("xMin")), float(word.get("xMax"))) for word in found]


@pytest.mark.skipif(sys.platform != "linux", reason="fonts are hidden through fontconfig")
def test_without_fonts_nothing_is_printed_or_delivered(tmp_path, root):
    job = make_job(tmp_path, day1=DAY1)
    (tmp_path / "fonts.conf").write_text(f"<fontconfig><dir>{tmp_path / 'none'}</dir></fontconfig>")
    script = f"""
import runpy
runpy.run_path({str(root / "tests/conftest.py")!r})
from support.application import start_qgis
start_qgis()
from support.layers import run
run("deliver", JOB={str(job.path)!r}, OUTPUT_FOLDER={str(tmp_path / "client")!r})
"""
    environment = {
        **os.environ,
        "FONTCONFIG_FILE": str(tmp_path / "fonts.conf"),
        "PYTHONPATH": os.pathsep.join(sys.path),
    }
    done = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, text=True, check=False)
    assert "QGIS finds no font" in done.stderr
    assert not list(tmp_path.rglob("*.pdf"))


def test_a_letter_that_no_font_has_gets_a_warning(tmp_path):
    if not unprintable(RARE):
        pytest.skip("a font has even that letter")
    assert write_pdf(Document("Book", [Paragraph("Brücke σ ✓\u200e\t")]), tmp_path / "a.pdf") == []
    (warning,) = write_pdf(Document("Book", [TableBlock([Cells("Point", [f"P{RARE}"])])]), tmp_path / "a.pdf")
    assert (warning.values["file"], warning.values["letters"]) == ("a.pdf", [RARE])


@needs_poppler
def test_arabic_is_joined_and_a_date_stays_to_its_right(tmp_path):
    document = Document("Book", [Paragraph(f"{BRIDGE} 2025-01-06"), Paragraph("office")])
    write_pdf(document, tmp_path / "a.pdf")
    found = {word: left for word, left, _ in words(tmp_path / "a.pdf")}
    (joined,) = (left for word, left in found.items() if "\N{ARABIC LETTER SEEN MEDIAL FORM}" in word)
    assert joined < found["2025-01-06"]
    assert "office" in found
    assert f"{BRIDGE}\u200e 2025-01-06" in to_html(document)


@needs_poppler
def test_every_paper_keeps_the_order_of_a_date_after_an_arabic_name(tmp_path):
    job = make_job(
        tmp_path,
        f"id,height\n{BRIDGE},100\n",
        book=f"Point,BS,FS\n{BRIDGE},1.5,\nسد,1.4,1.3\nنهر,1.2,1.4\n{BRIDGE},,1.4\n",
    )
    job.configure({"JOB_NAME": "طريق النيل 2025-01-06", "CLIENT": "شركة المساحة"})
    _, folder = deliver(job)
    for name in ("report.pdf", "levelbook.pdf", "plan.pdf"):
        assert "2025-01-06" in [word for word, _, _ in words(folder / name)], name
