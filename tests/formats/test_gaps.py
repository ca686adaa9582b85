"""A set-up that lacks a reading is a gap in every format, and its neighbours keep their height differences."""

import math

import pytest

from plumbline.core.fieldwork.reduction import reduce_survey
from plumbline.core.fieldwork.stretches import Keep
from support.fieldfiles import read_content, reduce_content, said, simulated_gsi

#: Each point with the foresight that reaches it and the backsight that leaves it. Every sight is 20 m.
POINTS = [("A", None, 1.5), ("P1", 1.3, 1.42), ("P2", 1.12, 1.38), ("B", 1.78, None)]
HEIGHTS = {"A": 10.0, "P1": 10.2, "P2": 10.5, "B": 10.1}
SIGHTS = [(aim, name, value) for name, *pair in POINTS for aim, value in zip("FB", pair) if value]
TRUE = {("A", "P1"): 0.2, ("P1", "P2"): 0.3, ("P2", "B"): -0.4}


def gsi(aim, name, value):
    text = f"110001+{name:0>8} 32...8+02000000 {331 if aim == 'B' else 332}.08{round(value * 1e5):+09d}"
    return text if aim == "B" else f"{text}\n110001+{name:0>8} 83..08{round(HEIGHTS[name] * 1e5):+09d}"


def dini(aim, name, value):
    return f"For M5|Adr     3|KD1 {name:>8}{1:19}|R{aim.lower()} {value:14.4f} m   |HD          20.00 m   |{'':22}| "


def topcon_text(aim, name, value):
    return f"{name} 20.00 {value:.4f}" + (f" {HEIGHTS[name]:.4f}" if aim == "F" else "")


#: By format: its head, and what writes one reading.
FORMATS = {
    "gsi": ("410001+?......1\n110002+0000000A 83..58+01000000", gsi),
    "dini": (f"For M5|Adr     1|TO  Start-Line         BF     1|{'':22}|{'':22}|{'':22}| ", dini),
    "topcon": (
        "b,28,JOB,A,+0,2601020304,,,,V,",
        lambda aim, name, value: f"{'g' if aim == 'B' else 'i'},28,+{round(value * 1e5)},+20000,,3,0,{name},1,1314,D,",
    ),
    "topcon text": ("DL-100 TEXT\nJOB#:YARD START BM#:A 31/05/03 09:05\nGH(m): 10.0000", topcon_text),
    "mdt": ("BF,YARD,2031-05-03,09:05\nStartPt,A,10.0000,1", lambda aim, name, value: f"{aim},{name},20.0,{value}"),
    "sokkia": (
        "SDL50,1000,000001,YARD,0,4,2,,",
        lambda aim, name, value: f"0001,{name},0,1,{'-BF'.index(aim)},20.00,{value:.4f},{HEIGHTS[name]:.4f},",
    ),
    "geomax": (
        "PtID Order Height Distance StaffType ReducedLevel Type",
        lambda aim, name, value: f"{name} {aim} {value:.4f} 20.0 2 {HEIGHTS[name]:.4f} 107",
    ),
    "sprinter": (
        "Sprinter: ASCII Data listing\nBF\nNo;Pt;Height;Dist;Staff;Ref;Kind;Is;Elev;D;Cut;Fill;dH\n;;[m];[m]",
        lambda aim, name, value: f"1;{name};{value};20;Upright;-;{aim};1;{HEIGHTS[name]}",
    ),
    "book": ("Point,BS,FS", lambda aim, name, value: f"{name},{value}," if aim == "B" else f"{name},,{value}"),
}


def text_of(name, sights):
    if name == "book of one row":
        cells = {(aim, point): value for aim, point, value in sights}
        rows = (f"{point},{cells.get(('B', point), '')},{cells.get(('F', point), '')}" for point in HEIGHTS)
        return "\n".join(["Point,BS,FS", *rows]) + "\n"
    head, record = FORMATS[name]
    return "\n".join([head, *(record(*sight) for sight in sights)]) + "\n"


def readings(survey):
    setups = (setup for run in survey.runs for setup in run.setups)
    return [(one.line, one.point, one.reading) for setup in setups for one in setup.back + setup.sides + setup.fore]


@pytest.mark.parametrize("lost", range(len(SIGHTS)))
@pytest.mark.parametrize("name", [*FORMATS, "book of one row"])
def test_a_lost_reading_disables_its_own_line_alone(tmp_path, name, lost):
    result = reduce_survey(read_content(tmp_path, text_of(name, SIGHTS[:lost] + SIGHTS[lost + 1 :])), keep=Keep.ALL)
    sound = {ends: dh for place, (ends, dh) in enumerate(TRUE.items()) if place != lost // 2}
    assert {(one.start, one.end): one.dh for one in result.sections if one.enabled} == pytest.approx(sound)
    (gap,) = (one for one in result.sections if not one.enabled)
    assert gap.fault and math.isnan(gap.dh)
    assert f"lacks its {'foresight' if lost % 2 else 'backsight'}" in str(gap.notes[0])
    assert len({one.key for one in result.sections}) == 3
    assert "nan" not in said(result)


@pytest.mark.parametrize("name", [*FORMATS, "book of one row"])
def test_a_file_that_is_cut_off_is_the_beginning_of_the_whole(tmp_path, name):
    whole = readings(read_content(tmp_path, text_of(name, SIGHTS)))
    for count in range(1, len(SIGHTS)):
        assert readings(read_content(tmp_path, text_of(name, SIGHTS[:count]))) == whole[:count]


@pytest.mark.parametrize("method", ["BF", "BFFB", "aBF", "aBFFB"])
@pytest.mark.parametrize("is_named", [True, False])
def test_no_method_gives_a_line_across_a_lost_reading(tmp_path, method, is_named):
    text, truth = simulated_gsi(3, method)
    for number in "" if is_named else "123":
        text = text.replace(f"+0000000{number} ", "+00000000 ")
    records = [record for record in text.splitlines() if " 574" not in record]
    for lost in (place for place, record in enumerate(records) if " 33" in record):
        result = reduce_content(tmp_path, "\n".join(records[:lost] + records[lost + 1 :]), patterns="P*")
        assert any(one.fault for one in result.sections), lost
        for one in result.sections:
            if one.enabled and one.start[0] == one.end[0] == "P":
                assert one.dh == pytest.approx(truth[int(one.start[1])]), lost


@pytest.mark.parametrize("row", ["P1,P2,,1.12", "P1,P2,1.42,"])
def test_a_book_with_a_row_for_each_set_up(tmp_path, row):
    result = reduce_content(tmp_path, f"from,to,BS,FS\nA,P1,1.5,1.3\n{row}\nP2,B,1.38,1.78\n", patterns="P*")
    assert [(one.start, one.end, one.fault) for one in result.sections] == [(*ends, ends[0] == "P1") for ends in TRUE]


def test_a_stray_backsight_on_a_benchmark_is_only_a_warning(tmp_path):
    result = reduce_content(tmp_path, text_of("gsi", SIGHTS[:5]), patterns="P2")
    assert [(one.end, one.enabled) for one in result.sections] == [("P2", True)]
    assert "line 9 lacks its foresight" in said(result)


@pytest.mark.parametrize("lost", ["B", "F"])
def test_a_side_shot_stays_with_its_own_set_up(tmp_path, lost):
    before, after = (
        [sight for sight in part if sight[:2] != (lost, "P1" if lost == "B" else "P2")]
        for part in (SIGHTS[:3], SIGHTS[3:])
    )
    text = text_of("gsi", before) + "110001+000000S1 32...8+02000000 333.08+00100000\n"
    result = reduce_content(tmp_path, text + "\n".join(gsi(*sight) for sight in after), patterns="P*")
    found = {(one.start, one.end): one.enabled for one in result.sections}
    assert found == {("A", "P1"): True, ("P1", "P2"): False, ("P2", "B"): True, ("P1", "S1"): lost == "F"}
