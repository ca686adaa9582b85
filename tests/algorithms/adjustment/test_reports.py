"""The adjustment's report, as HTML, PDF and text."""

import hashlib
import re
import shutil
import subprocess
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest

from support.layers import layer, run, save, seedahmed

HOSTILE = '<script>x</script> & "{b}" <img src=y>'


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.words, self.source = set(), [], path.read_text(encoding="utf-8")
        self.feed(self.source)
        self.text = " ".join(self.words)

    def handle_starttag(self, tag, attributes):
        self.tags |= {tag, *(name for name, _ in attributes)}

    def handle_data(self, data):
        self.words.append(data)


def report(tmp_path, **parameters):
    run("adjust", **parameters, OUTPUT_REPORT=tmp_path / "r.html", OUTPUT_TEXT=tmp_path / "r.txt")
    return Page(tmp_path / "r.html"), (tmp_path / "r.txt").read_text(encoding="utf-8")


def test_the_page_is_self_contained_and_has_the_results(tmp_path):
    given = {**seedahmed(), "LINES": save(seedahmed()["LINES"], tmp_path / "lines.geojson")}
    page, _ = report(tmp_path, **given, SIGMA0=30, SIGNATURE=True, OBSERVER="Crew 2")
    assert not page.tags & {"script", "link", "src", "href"}
    checksum = hashlib.sha256((tmp_path / "lines.geojson").read_bytes()).hexdigest()
    for part in (
        "The global test passes",
        "105.15040",
        "32.76",
        "30.95 mm",
        "15.08 mm",
        "Crew 2",
        "Checked by",
        checksum,
    ):
        assert part in page.text
    assert [ElementTree.fromstring(svg).get("width") for svg in re.findall("<svg.*?</svg>", page.source)] == ["720"] * 3


def test_the_text_has_what_calins_listing_has(tmp_path):
    _, text = report(tmp_path, LINES=seedahmed()["LINES"], BENCHMARKS=layer("id,height,role", [("Y", 107.5, "datum")]))
    rows = [line.split() for line in text.splitlines()]
    # Provisional height, correction, height, sigma to the datum, internal sigma; as in Seedahmed's cases 7 and 13.
    assert next(row for row in rows if row[:2] == ["A", "New"])[2:7] == [
        "105.16000",
        "20.40",
        "105.18040",
        "17.88",
        "12.01",
    ]
    # Length, observed, adjusted, residual, s0 / √p.
    assert next(row for row in rows if row[:3] == ["1", "X", "A"])[3:8] == [
        "4.000",
        "5.10000",
        "5.09040",
        "-9.60",
        "30.16",
    ]
    assert re.search(r"Internal σ: average / root mean square +12\.25 mm / 12\.44 mm", text)


def test_field_notes_and_corrections_are_listed(tmp_path):
    table = [("A", "B", 1.0, 1.0012, 1.2, 1, None), ("B", "A", 5.0, 5.006, 6.0, 0, "A set-up is missing")]
    _, text = report(tmp_path, LINES=layer("from,to,dh,dh_corr,scale_mm,enabled,note", table), WEIGHTING=1)
    assert re.search(r"2 +B +A +Disabled +A set-up is missing", text)
    assert re.search(r"Scale correction \(mm\)\n +1 +A +B +1\.20", text)


def test_a_note_on_a_fault_goes_once_its_line_is_mended_and_enabled(tmp_path):
    note = "A set-up is missing, so it is disabled"
    table = [("A", "B", 1.0, 1, 0, 1, note), ("B", "A", -1.0, 1, 0, 0, "A long sight")]
    _, text = report(tmp_path, LINES=layer("from,to,dh,enabled,side_shot,fault,note", table), WEIGHTING=1)
    assert note not in text
    assert "It was enabled since" in text
    assert "A long sight" in text


@pytest.mark.parametrize("count", [900, 5001])
def test_every_height_is_listed_in_the_order_of_names_up_to_several_thousand(tmp_path, count):
    table = [(f"P{i}", f"P{i + 1}", 0.1) for i in reversed(range(count - 1))]
    page, text = report(tmp_path, LINES=layer("from,to,dh", table), WEIGHTING=1, SIGMA0=1)
    names = [f"P{i}" for i in range(count)]
    heights = page.source.partition("<h2>Heights")[2].partition("<h2")[0]
    if count < 5000:
        assert re.findall(r">(P\d+)<", heights) == names
    else:
        assert "All 5001 heights are in the layer" in heights
    assert re.findall(r"\n(P\d+) +New", text) == names


@pytest.mark.parametrize(
    ("points", "said"),
    [
        ([("A", 1.0, "fixed")], "held as given: A = 1.00000 m."),
        ([("A", 1.0, "weighted")], "allowed to move, by as much as its own precision suggests: A = 1.00000 m."),
        ([("A", 1.0, "datum")], "is placed so that A = 1.00000 m."),
        ([("A", 1.0, "datum"), ("B", 2.1, "datum")], "agrees on average with A = 1.00000 m, B = 2.10000 m."),
    ],
)
def test_the_datum_is_said_in_plain_words(tmp_path, points, said):
    lines = layer("from,to,dh", [("A", "B", 1.0), ("B", "A", -1.001), ("C", "D", 1.0)])
    control = layer("id,height,role,sigma_mm", [(*point, 2.0) for point in points])
    page, _ = report(tmp_path, LINES=lines, BENCHMARKS=control, WEIGHTING=1, SIGMA0=1, ALLOW_FREE_PARTS=True)
    assert said in page.text
    assert "counted from an arbitrary zero: C, D." in page.text
    assert "one of the 2 separate parts" in page.text


def test_names_stay_text(tmp_path):
    lines = layer("from,to,dh,group", [(HOSTILE, "B", 1.0, HOSTILE), ("B", HOSTILE, -1.5, "")], name=HOSTILE)
    page, _ = report(tmp_path, LINES=lines, WEIGHTING=1, SIGMA0=1, JOB_NAME=HOSTILE, REMARKS=HOSTILE)
    assert not page.tags & {"script", "img"}
    assert page.text.count(HOSTILE) > 8
    assert "Schematic" in page.text
    assert "Some observations do not fit" in page.text


def test_long_tables_are_capped_worst_first_but_the_text_is_whole(tmp_path):
    table = [(f"P{i}", f"P{i + 1}", 0.1001) for i in range(300)]
    table += [(f"P{i + 1}", f"P{i}", -0.1 - 0.05 * (i == 299)) for i in range(300)]
    page, text = report(tmp_path, LINES=layer("from,to,dh", table), WEIGHTING=1, SIGMA0=0.1)
    shown = page.text.partition("The worst 400 of 600 rows are shown")[2]
    assert re.search(r"\d+ P\d+ P\d+", shown)[0] in ("300 P299 P300", "600 P300 P299")
    assert len(re.findall(r"\n *\d+ +P\d+ +P\d+", text)) == 600


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler-utils is not installed")
def test_the_pdf_has_every_section_and_row(tmp_path, root):
    given = {name.upper(): root / f"examples/town/{name}.geojson" for name in ("lines", "benchmarks")}
    page, _ = report(tmp_path, **given, OUTPUT_PDF=tmp_path / "r.pdf")
    printed = subprocess.run(["pdftotext", "-layout", tmp_path / "r.pdf", "-"], capture_output=True, text=True).stdout
    assert "The leveling meets its checks" in printed.partition("\f")[0]
    for part in re.findall("<h2[^>]*>(.*?)</h2>", page.source) + re.findall(r">(1\d\d\.\d{5})<", page.source):
        assert part in printed
    assert "The standard deviation of each height" in printed
