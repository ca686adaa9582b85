"""What a file shows against its own heights reaches the verdict at every door, and can be answered."""

import pytest
from qgis.core import QgsProcessingException

from plumbline.core import InputError
from support.checkout import DATA
from support.doors import READINGS, TABLES, Doors
from support.jobs import write
from support.layers import run

CASES = DATA / "cases" / "verdict"


def answer(folder, door, file, control="bm1", **settings):
    """`file` is the name of a case, or a table's text."""
    folder = folder / str(len(list(folder.iterdir())))
    folder.mkdir()
    path = write(folder, "typed.csv", file) if "\n" in file else CASES / f"{file}.csv"
    return getattr(Doors(folder, path, CASES / f"{control}.csv", settings), door)()


def case(name, old, new):
    text = (CASES / f"{name}.csv").read_text()
    assert old in text
    return text.replace(old, new)


@pytest.mark.parametrize("door", READINGS)
@pytest.mark.parametrize("name", ["double-reading", "double-reading-spur", "repeated-shot"])
def test_readings_that_disagree_fail(tmp_path, door, name):
    assert answer(tmp_path, door, name).verdict == "failed"


@pytest.mark.parametrize(
    ("name", "old", "new", "verdict"),
    [
        ("double-reading", "1.00703", "0.98703", "passed"),
        ("double-reading-spur", "1.20004", "1.10004", "passed"),
        ("repeated-shot", "1.234", "1.204", "passed"),
        ("repeated-shot", "1.234", "1.734", "failed"),
        ("peg-test", "1.313", "1.302", "passed"),
        ("one-rough-line", "300,15", "300,0.3", "passed"),
    ],
)
def test_the_verdict_follows_the_evidence(tmp_path, name, old, new, verdict):
    assert answer(tmp_path, "api", case(name, old, new)).verdict == verdict


def test_a_misread_wire_or_second_side_shot_is_not_averaged(tmp_path):
    wires = "point,BS upper,BS,BS lower,FS upper,FS,FS lower\nBM1,1.6,1.5,1.4,,,\nA,1.3,1.2,1.1,1.3,1.2,1.1\n"
    wires += "BM1,1.6,1.5,1.4,1.6,1.5,1.4\nB,,,,1.101,{},0.901\n"
    assert [answer(tmp_path, "api", wires.format(one)).verdict for one in (1.001, 1.101)] == ["passed", "failed"]
    with pytest.raises(InputError, match="differ by 100"):
        answer(tmp_path, "api", "point,BS,BS 2,IS,IS 2,FS,FS 2\nBM1,1.5,1.6,,,,\nS,,,1.2,1.4,,\nA,,,,,1.0,1.1\n")


@pytest.mark.parametrize("door", READINGS)
def test_a_remark_inverts_the_staff(tmp_path, door):
    found = answer(tmp_path, door, "inverted")
    assert (found.verdict, found.heights["SOFFIT"]) == ("passed", pytest.approx(103.951, abs=1e-3))


def test_other_remarks_leave_the_reading_or_ask(tmp_path):
    for remark in ("pipe invert", "not inverted", "inverted siphon"):
        found = answer(tmp_path, "api", case("inverted", "inverted staff", remark))
        assert found.heights["SOFFIT"] == pytest.approx(99.743, abs=1e-3)
    signed = answer(tmp_path, "api", case("inverted", "2.104", "-2.104"))
    assert signed.heights["SOFFIT"] == pytest.approx(103.951, abs=1e-3)
    with pytest.raises(InputError, match="minus sign"):
        answer(tmp_path, "api", case("inverted", "inverted staff", "next one inverted"))


@pytest.mark.parametrize("door", READINGS)
def test_a_peg_test_counts_against_unbalanced_sights(tmp_path, door):
    assert answer(tmp_path, door, "peg-test").verdict == "unproven"
    found = answer(tmp_path, door, "peg-test", COLLIMATION=61.2)
    assert (found.verdict, found.heights["BM2"]) == ("passed", pytest.approx(105.0, abs=1e-3))


def test_a_level_that_was_adjusted_since_passes(tmp_path):
    assert answer(tmp_path, "api", "peg-test", COLLIMATION=0).verdict == "passed"


@pytest.mark.parametrize("door", READINGS)
def test_a_book_in_feet_asks_for_its_unit(tmp_path, door):
    with pytest.raises((InputError, QgsProcessingException, AssertionError), match="too high for a staff"):
        answer(tmp_path, door, "feet-book")
    found = answer(tmp_path, door, "feet-book", UNITS=1)
    assert (found.verdict, found.heights["BM3"]) == ("passed", pytest.approx(119.21, abs=0.01))


def test_high_readings_may_be_declared_metres(tmp_path):
    assert answer(tmp_path, "book", "feet-book", FILE_UNITS=1).heights["BM3"] == pytest.approx(119.21, abs=0.01)


@pytest.mark.parametrize("door", TABLES)
@pytest.mark.parametrize(
    ("name", "control", "given", "reply"),
    [
        ("metres-as-km", "bm1", {"TOLERANCE": 12}, {"LONG_LINES": True}),
        ("one-rough-line", "bm1", {}, {"WEIGHTING": 2}),
        ("geoid-sign", "geoid-sign-control", {"MODEL": 1}, {"LOCAL_DATUM": True}),
    ],
)
def test_a_table_is_unproven_until_its_question_is_answered(tmp_path, door, name, control, given, reply):
    assert answer(tmp_path, door, name, control, **given).verdict == "unproven"
    assert answer(tmp_path, door, name, control, **given, **reply).verdict == "passed"


@pytest.mark.parametrize("door", TABLES)
def test_a_copy_is_no_check(tmp_path, door):
    assert answer(tmp_path, door, "pasted-twice").verdict == "unproven"


def test_reversed_copies_are_no_check_but_repeats_are(tmp_path):
    steps = [("BM1" if n == 0 else f"P{n}", f"P{n + 1}", 0.1 * n + 0.3) for n in range(5)]
    out = "from,to,dh,length_m,date\n" + "".join(f"{a},{b},{dh:.4f},400,2025-01-06\n" for a, b, dh in steps)
    back = "".join(f"{b},{a},{-dh:.4f},400,2025-01-06\n" for a, b, dh in steps)
    assert answer(tmp_path, "api", out + back).verdict == "unproven"
    assert answer(tmp_path, "api", out + back.replace("-0.3000", "-0.3010")).verdict == "passed"
    twice = "from,to,dh,length_m,date\nBM1,A,1.203,400,2025-01-06\nBM1,A,1.203,400,2025-01-0{}\n"
    assert [answer(tmp_path, "api", twice.format(day)).verdict for day in (6, 7)] == ["unproven", "passed"]


@pytest.mark.parametrize("door", TABLES)
def test_an_open_campaign_leaves_its_velocities_unproven(tmp_path, door):
    assert answer(tmp_path, door, "open-campaign", MODEL=2).verdict == "unproven"


def test_a_campaign_that_closes_passes(tmp_path):
    closed = case("open-campaign", "1.70897", "1.60897") + "S6,BM1,0.18170,50,2025.0\n"
    out = run("kinematic", LINES=write(tmp_path, "lines.csv", closed), BENCHMARKS=CASES / "bm1.csv")
    assert out["VERDICT"] == "passed"
