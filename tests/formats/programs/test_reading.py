"""The files of STAR*NET, GNU Gama, COSA and Calin's program."""

import pytest

from plumbline.core.messages import InputError
from plumbline.formats.reading import files_in, read_file, read_files
from plumbline.formats.source import LengthUnit
from support.fieldfiles import reduce_content, said, sample, sections, skipped

LOOP = [("007", "12", 1.0005, 1000, None), ("12", "30", 2.0001, 2000, None), ("30", "007", -2.9946, 3000, None)]
GAMA = sample("loop.xml")


@pytest.mark.parametrize("name", ["loop.in1", "loop-calin.txt", "loop-starnet.dat", "loop.xml"])
def test_one_loop_in_every_format(tmp_path, name):
    result = reduce_content(tmp_path, sample(name))
    assert sections(result) == LOOP
    mark = result.marks[0]
    assert (mark.name, mark.height, mark.role) == ("007", 100, "datum" if "calin" in name else "fixed")


def test_cosa_in_chinese(tmp_path):
    data = "2\n水准1，10.5\n水准1，B，0.5，1.2，14\n".encode("gb18030")
    with pytest.raises(InputError, match="under ENCODING"):
        reduce_content(tmp_path, data)
    result = reduce_content(tmp_path, data, options={"encoding": "gb18030"})
    assert (sections(result), skipped(result)) == ([("水准1", "B", 0.5, 1200, 14)], [1])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [("3\n007", "4\n007", "4 points are announced, but 3"), ("12 30 2", "12 31 2", "line 5: Not in the list.*31")],
)
def test_calin_checks_its_list(tmp_path, old, new, message):
    with pytest.raises(InputError, match=message):
        reduce_content(tmp_path, sample("loop-calin.txt").replace(old, new))


def test_starnet_options(tmp_path):
    text = """.units FeetUS
.sep /
.alias name BM-1 old
C BM-1 1000 2000 3937 !!!
E W 39.37 0.003937
C flat 1 2 ! !
L old/W 39.37 3937 0.003937
.DATA OFF
L W/X 1 1
.DATA ON
.UNITS m
.MULT 0.001
L W/X 1500 4000000
L W/X 1600 4000000 *
D W/X 100
.CURVE ON
"""
    result = reduce_content(tmp_path, text, options={"sigma_km": 0.0015})
    assert sections(result) == [("BM-1", "W", 12, 1200, None), ("W", "X", 1.5, 4000, None), ("W", "X", 1.6, 4000, None)]
    assert [s.sigma for s in result.sections] == pytest.approx([0.0012, 0.003, 0.003])
    assert [s.enabled for s in result.sections] == [True, True, False]
    assert [(m.role, round(m.height, 9)) for m in result.marks[:2]] == [("fixed", 1200), ("weighted", 12)]
    assert skipped(result) == [6, 9, 15, 16]


def test_a_starnet_comment_is_not_a_header(tmp_path):
    text = "# Station Elevation\n# From To dH Length\n" + sample("loop-starnet.dat")
    assert sections(reduce_content(tmp_path, text)) == LOOP


def test_starnet_turns(tmp_path):
    result = reduce_content(tmp_path, "L A-B 1.5 7\n", options={"length_unit": LengthUnit.SETUPS})
    assert sections(result) == [("A", "B", 1.5, None, 7)]


@pytest.mark.parametrize("record", ["L A-B-C 1 10", "L A-B 1 10 !", ".UNITS Chains", ".ALIAS PREFIX x", "E A 1 2 3"])
def test_starnet_refuses_what_it_cannot_honour(tmp_path, record):
    with pytest.raises(InputError, match="line 2"):
        reduce_content(tmp_path, f"L A-B 1 10\n{record}\n")


def test_includes_are_read_once_even_in_a_folder(tmp_path):
    (tmp_path / "day1.dat").write_text("L A-B 1 10\n")
    (tmp_path / "main.dat").write_text(".INCLUDE day1.dat\nL B-C 2 10\n")
    for survey in (read_file(tmp_path / "main.dat"), read_files(files_in(tmp_path))):
        assert [(s.file, s.dh) for s in survey.sections] == [("day1.dat", 1), ("main.dat", 2)]


@pytest.mark.parametrize("target", ["../outside.dat", "..\\outside.dat", "{outside}", "link.dat", "C:\\x.dat", "", "."])
def test_includes_stay_in_the_folder(tmp_path, target):
    outside, folder = tmp_path / "outside.dat", tmp_path / "job"
    outside.write_text("L A-B 1 10\n")
    folder.mkdir()
    try:
        (folder / "link.dat").symlink_to(outside)
    except OSError:
        pytest.skip("this system allows no symbolic links")
    with pytest.raises(InputError, match="not a file in this file's folder"):
        reduce_content(folder, f".INCLUDE {target.format(outside=outside)}\n")


@pytest.mark.parametrize("text", [".INCLUDE file.txt\n", ".INCLUDE 0.dat\n", ".INCLUDE 20.dat\n.INCLUDE 20.dat\n"])
def test_includes_cannot_multiply(tmp_path, text):
    for number in range(21):
        (tmp_path / f"{number}.dat").write_text(f".INCLUDE {number + 1}.dat\n" if number < 20 else "L A-B 1 10\n")
    with pytest.raises(InputError, match="included twice, or too deeply"):
        reduce_content(tmp_path, text)


@pytest.mark.parametrize(
    "doctype",
    [
        '[<!ENTITY a "1"><!ENTITY x "&a;&a;&a;&a;">]',
        '[<!ENTITY x SYSTEM "other.txt">]',
        '[<!ENTITY % p SYSTEM "other.txt"> %p;]',
        'SYSTEM "other.txt"',
    ],
)
def test_xml_entities_are_refused(tmp_path, doctype):
    (tmp_path / "other.txt").write_text('<!ENTITY x "5">')
    text = GAMA.replace("<gama-local ", f"<!DOCTYPE gama-local {doctype}>\n<gama-local ")
    with pytest.raises(InputError, match="entities are not supported"):
        reduce_content(tmp_path, text.replace('"1.0005"', '"1.&x;"'))


def test_gama_with_its_old_doctype_and_other_observations(tmp_path):
    text = GAMA.replace("<gama-local ", '<!DOCTYPE gama-local SYSTEM "gama-local.dtd"><gama-local ')
    text = text.replace("<height-differences>", '<obs from="12"><distance to="30" val="9"/></obs><height-differences>')
    result = reduce_content(tmp_path, text)
    assert (sections(result), skipped(result)) == (LOOP, [9])
    assert [s.sigma for s in result.sections] == pytest.approx([0.002, 0.002 * 2**0.5, 0.002 * 3**0.5])


def test_gama_control_covariance_is_picked_from_among_x_and_y(tmp_path):
    block = """<coordinates><point id="12" x="1" y="2" z="101"/><point id="30" z="103"/>
    <cov-mat dim="4" band="1">7 0 8 0 4 -1.5 9</cov-mat></coordinates></points-observations>"""
    (tmp_path / "a.xml").write_text(GAMA.replace("</points-observations>", block))
    survey = read_file(tmp_path / "a.xml")
    assert [(m.role, m.height, m.sigma) for m in survey.marks[1:]] == [
        ("weighted", 101, 0.002),
        ("weighted", 103, 0.003),
    ]
    assert survey.covariances == [("12", "30", pytest.approx(-1.5e-6))]
    assert survey.marks[1].position == (2, 1)  # Gama's x points north unless it says otherwise


@pytest.mark.parametrize(
    ("matrix", "message"),
    [('dim="3" band="1">4 1 4 0 4', "Correlated height differences"), ('dim="2" band="0">4 4', "does not fit its 3")],
)
def test_gama_matrices_are_never_ignored(tmp_path, matrix, message):
    with pytest.raises(InputError, match=message):
        reduce_content(
            tmp_path, GAMA.replace("</height-differences>", f"<cov-mat {matrix}</cov-mat></height-differences>")
        )


def test_gama_datum_points(tmp_path):
    free = reduce_content(tmp_path, GAMA.replace('fix="z"', 'adj="Z"'))
    assert [mark.role for mark in free.marks] == ["datum", "new", "new"]
    held = reduce_content(tmp_path, GAMA.replace('adj="z"', 'adj="Z"'))
    assert [mark.role for mark in held.marks] == ["fixed", "new", "new"]


def test_a_folder_passes_over_copies_and_strangers_but_not_faults(tmp_path):
    for name, text in [("a.csv", sample("loop.csv")), ("b.csv", sample("loop.csv")), ("c.txt", "Dear all")]:
        (tmp_path / name).write_text(text)
    survey = read_files(files_in(tmp_path))
    assert len(survey.rows) == 3
    assert "copy of a.csv" in said(survey)
    assert [note.file for note in survey.notes if "passed over" in str(note.text)] == ["b.csv", "c.txt"]
    (tmp_path / "d.csv").write_text("from,to,dh\nA,B,x\n")
    with pytest.raises(InputError, match=r"d\.csv.*row 2"):
        read_files(files_in(tmp_path))
    with pytest.raises(InputError, match=r"c\.txt: The file has no leveling observations"):
        read_files([tmp_path / "c.txt"])
