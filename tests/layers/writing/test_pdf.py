"""The pages of a PDF, as poppler reads them."""

import shutil
import subprocess
from xml.etree import ElementTree

import numpy as np
import pytest

from plumbline.layers.writing.pdf import write_pdf
from plumbline.report.document import Cells, Document, Heading, Paragraph, TableBlock, Tone, VerdictBlock

pytestmark = pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler-utils is not installed")


def pages(document, tmp_path):
    """Each page's size and its words, each with its left and right edge."""
    write_pdf(document, tmp_path / "a.pdf")
    listing = subprocess.run(["pdftotext", "-bbox", tmp_path / "a.pdf", "-"], capture_output=True, check=True).stdout
    return [
        (float(page.get("width")), [(word.text, float(word.get("xMin")), float(word.get("xMax"))) for word in page])
        for page in ElementTree.fromstring(listing).iterfind(".//{*}page")
    ]


def test_every_page_has_the_titles_the_stamp_and_its_number(tmp_path):
    table = TableBlock([Cells("Point", [f"P{n}" for n in range(200)]), Cells("Height", np.arange(200) + 0.5, 3)])
    found = pages(Document("Book", [table], stamp=VerdictBlock(Tone.BAD, "FAILED")), tmp_path)
    texts = [[word for word, _, _ in words] for _, words in found]
    assert len(texts) > 2
    for number, words in enumerate(texts, 1):
        assert {"FAILED", "Point", "Height"} <= set(words)
        assert f"{number} / {len(texts)}" in " ".join(words)
    assert [word for words in texts for word in words if word.endswith(".500")] == [f"{n}.500" for n in range(200)]


@pytest.mark.parametrize(("count", "landscape"), [(12, False), (40, False), (40, True)])
def test_a_wide_table_keeps_every_cell_inside_the_margins(tmp_path, count, landscape):
    columns = [Cells("Name", ["N" * 90]), *(Cells(f"Week {n} (mm)", [1000 + n], 2) for n in range(count))]
    [(width, words)] = pages(Document("Wide", [TableBlock(columns)], landscape=landscape), tmp_path)
    assert round(width) == (842 if landscape else 595)
    assert {f"{1000 + n}.00" for n in range(count)} <= {word for word, _, _ in words}
    assert all(left > 44 and right < width - 44 for _, left, right in words)


def test_a_heading_is_never_left_at_the_foot_of_a_page(tmp_path):
    table = TableBlock([Cells("Point", ["A", "B", "C"])])
    blocks = [block for n in range(60) for block in (Heading("Run", minor=n % 3 > 0), Paragraph("Note"), table)]
    for _, words in pages(Document("Book", blocks), tmp_path):
        texts = [word for word, _, _ in words]
        assert texts.count("Run") == texts.count("Point") == texts.count("C") > 0


def test_a_long_stamp_keeps_its_last_word(tmp_path):
    headline = "Nicht bestanden. Manche Beobachtungen passen nicht: Verwenden Sie diese Höhen bitte jetzt noch nicht."
    [(_, words)] = pages(Document("Book", [], stamp=VerdictBlock(Tone.BAD, headline)), tmp_path)
    assert headline in " ".join(word for word, _, _ in words)


def test_lines_break_only_between_words(tmp_path):
    text = " ".join(f"{n} mm/km BM-Alpha" for n in range(200))
    [(width, words)] = pages(Document("Book", [Paragraph(text)]), tmp_path)
    assert text in " ".join(word for word, _, _ in words)
    assert all(right < width - 44 for _, _, right in words)
