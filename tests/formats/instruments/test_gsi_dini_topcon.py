import pytest

from plumbline.core.messages import InputError
from plumbline.core.units import Unit
from support.fieldfiles import reduce_content, said, sample, sections, simulated_gsi, skipped

LINE = [("A", "B", 1.25, 100, 2), ("A", "S1", 0.2, 30, 1)]
SAMPLES = ["line.gsi", "line-m5.dat", "line-rec500.dat", "line-raw.top", "line-listing.l", "line-book.csv"]
INVERTED = """410001+?......1
110002+0000000A 83..16+01000000
110003+0000000A 32...6+00200000 331.06+00012000
110004+000000C1 32...6+00200000 332.06-00018000
"""


@pytest.mark.parametrize("name", SAMPLES)
def test_one_survey_in_every_format(tmp_path, name):
    result = reduce_content(tmp_path, sample(name))
    assert sections(result) == LINE
    assert [(s.enabled, s.side_shot) for s in result.sections] == [(True, False), (True, True)]
    assert all(mark.height != mark.height for mark in result.marks), "an instrument's heights are not control"


@pytest.mark.parametrize("name", SAMPLES)
def test_a_reading_that_disagrees_with_the_running_height_disables_its_section(tmp_path, name):
    text = sample(name)
    for old, new in (("00009000", "00009100"), ("0.900", "0.910"), ("+90000", "+91000")):
        text = text.replace(old, new)
    section, shot = reduce_content(tmp_path, text).sections
    assert (section.enabled, shot.enabled) == (False, True)
    assert "differ from the stored height by -10.00 mm" in str(section.notes[0])


@pytest.mark.parametrize("name", SAMPLES[:5])
def test_no_lost_or_cut_line_gives_a_wrong_enabled_section(tmp_path, name):
    lines = sample(name).splitlines()
    for index, line in enumerate(lines):
        for kept in (0, len(line) // 3, len(line) // 2, len(line) - 3):
            try:
                result = reduce_content(tmp_path, "\n".join([*lines[:index], line[:kept], *lines[index + 1 :]]))
            except InputError:
                continue
            heights = {"A": 0, "S1": 0.2, "1": 0.4, "B": 1.25}
            for section in result.sections:
                if section.enabled:
                    assert section.dh == pytest.approx(heights[section.end] - heights[section.start]), (index, kept)


@pytest.mark.parametrize("method", ["BF", "BFFB", "aBF", "aBFFB"])
@pytest.mark.parametrize("results", [True, False])
def test_gsi_methods(tmp_path, method, results):
    text, truth = simulated_gsi(3, method)
    text = "\n".join(line for line in text.splitlines() if results or " 574" not in line)
    result = reduce_content(tmp_path, text)
    assert sections(result) == [(f"P{i}", f"P{i + 1}", round(dh, 8), 200, 4) for i, dh in enumerate(truth)]
    assert all(section.enabled for section in result.sections)


def test_inverted_staff(tmp_path):
    assert sections(reduce_content(tmp_path, INVERTED)) == [("A", "C1", 3.0, 40, 1)]


def test_gsi16_with_a_blank_in_a_name(tmp_path):
    text = """*410001+00000000?......1
*110002+000000000000000A 83..18+0000000010000000
*110003+000000000000000A 32...8+0000000002500000 331.08+0000000000150000
*110004+000000BRIDGE 12N 32...8+0000000002400000 332.08+0000000000125000
"""
    assert sections(reduce_content(tmp_path, text)) == [("A", "BRIDGE 12N", 0.25, 49, 1)]
    accented = text.replace("BRIDGE", "BRÜCKE")
    for encoding in ("cp1252", "utf-8"):
        assert (
            reduce_content(tmp_path, accented.encode(encoding), options={"encoding": encoding}).sections[0].end
            == "BRÜCKE 12N"
        )


def test_blank_lines_and_a_file_without_leveling(tmp_path):
    assert sections(reduce_content(tmp_path, INVERTED.replace("\n", "\r\n\r\n") + "\x1a")) == [("A", "C1", 3.0, 40, 1)]
    with pytest.raises(InputError, match="no leveling readings"):
        reduce_content(tmp_path, "110001+0000000A 81..00+00001000 82..00+00002000")


def test_abandoned_line(tmp_path):
    text = """410001+?......1
110002+0000000A 32...6+00200000 331.06+00019000
410003+?......1
110004+0000000A 32...6+00200000 331.06+00015000
110005+0000000B 32...6+00200000 332.06+00011000
"""
    result = reduce_content(tmp_path, text)
    assert sections(result) == [("A", "B", 0.4, 40, 1)]
    assert "The set-up at line 2 lacks its foresight" in said(result)
    assert result.sections[0].enabled


def test_alternating_double_readings_are_one_observation(tmp_path):
    text = """410001+?......4
110002+0000000A 32...8+02000000 331.08+00150000
110003+00000001 32...8+02000000 332.08+00100000
110004+00000001 32...8+02000000 336.08+00100010
110005+0000000A 32...8+02000000 335.08+00150020
110006+0000000B 32...8+02000000 332.08+00120000
110007+00000001 32...8+02000000 331.08+00140000
110008+00000001 32...8+02000000 335.08+00140000
110009+0000000B 32...8+02000000 336.08+00120020
"""
    assert sections(reduce_content(tmp_path, text)) == [("A", "B", 0.69995, 80, 2)]


def test_gsi_repeat_steps_back_through_a_finished_set_up(tmp_path):
    lines = sample("line.gsi").splitlines()
    wrong = [
        "110008+00000001 32...6+00300000 331.06+00011111",
        "110009+0000000B 32...6+00290000 332.06+00002222",
        "110010+0000000B 573..6+00000000 574..6+01000000 83..06+01012889",
        "410011+!....332",
        "410012+!....331",
    ]
    result = reduce_content(tmp_path, "\n".join(lines[:7] + wrong + lines[7:]))
    assert (sections(result), skipped(result), result.sections[0].enabled) == (LINE, [8, 9, 10], True)


def test_gsi_peg_test_is_skipped_and_a_user_code_kept(tmp_path):
    lines = sample("line.gsi").splitlines()
    peg = ["410011+?.....10", "110012+000000A1 32...6+00200000 331.06+00015000"]
    result = reduce_content(tmp_path, "\n".join([*lines[:7], "410008+000TREES", *lines[7:], *peg]))
    assert (sections(result), skipped(result)) == (LINE, [13])
    assert result.runs[0].remarks == ["TREES"]


@pytest.mark.parametrize(
    ("words", "time"),
    [("17....+31032024 19....+03310715", "07:15"), ("560...+00071509 561...+00033100 562...+00002024", "07:15:09")],
)
def test_gsi_dates_times_and_remarks_are_kept(tmp_path, words, time):
    lines = sample("line.gsi").splitlines()
    lines[2] = f"{lines[2].strip()} {words} 71....+0000KERB"
    result = reduce_content(tmp_path, "\n".join(lines))
    back = result.setups[0].setup.back[0]
    assert (sections(result), result.sections[0].date, back.time, back.remark) == (LINE, "2024-03-31", time, "KERB")


def test_a_lost_level_set_up_is_caught_by_the_running_length(tmp_path):
    text = sample("line.gsi").replace("574..6+01000000", "574..6+01500000")
    section = reduce_content(tmp_path, text).sections[0]
    assert not section.enabled
    assert "stored length by -50.00 m" in str(section.notes[0])


def test_unnumbered_turning_points_chain_by_order(tmp_path):
    text, truth = simulated_gsi(1)
    for number in "123":
        text = text.replace(f"+0000000{number} ", "+00000000 ")
    assert sections(reduce_content(tmp_path, text)) == [("P0", "P1", round(truth[0], 8), 200, 4)]
    assert not reduce_content(tmp_path, text.replace("000000P1", "00000000")).sections[0].enabled


@pytest.mark.parametrize(
    "text",
    [
        INVERTED.replace("6+", "7+").replace("6-", "7-"),
        sample("line-m5.dat").replace(" m   ", " ft  ").replace("1.7500", "3.5000").replace("101.25", "103.00"),
    ],
)
def test_feet_need_the_choice_of_a_foot(tmp_path, text):
    with pytest.raises(InputError, match="in feet"):
        reduce_content(tmp_path, text)
    for unit, metres in ((Unit.INTERNATIONAL_FOOT, 0.9144), (Unit.US_SURVEY_FOOT, 3600 / 3937)):
        section = reduce_content(tmp_path, text, options={"unit": unit}).sections[0]
        assert (section.dh, section.enabled) == (pytest.approx(metres, abs=1e-10), True)


def test_a_file_in_metres_ignores_the_foot_and_one_without_units_takes_it(tmp_path):
    options = {"unit": Unit.INTERNATIONAL_FOOT}
    assert sections(reduce_content(tmp_path, sample("line-m5.dat"), options=options)) == LINE
    result = reduce_content(tmp_path, sample("line-rec500.dat"), options=options)
    assert result.sections[0].dh == pytest.approx(0.381)
    assert "states no unit, and was read in ft" in said(result)


@pytest.mark.parametrize("text", [INVERTED.replace("331.06", "331.09"), sample("line-raw.top").replace(",28,", ",24,")])
def test_unconfirmed_units_are_refused(tmp_path, text):
    with pytest.raises(InputError, match=r"The unit .* is not supported"):
        reduce_content(tmp_path, text, options={"unit": Unit.US_SURVEY_FOOT})


def test_dini_repeat_without_a_marked_record_stops(tmp_path):
    with pytest.raises(InputError, match="line 8: A reading was repeated"):
        reduce_content(tmp_path, sample("line-m5.dat").replace("#####", "     "))


def test_dini_in_german_with_double_readings(tmp_path):
    lines = sample("line-m5.dat").replace("Start-Line         BF", "Zugbeginn        RVVR").splitlines()
    lines = [lines[i] for i in (0, 1, 2, 8, 8, 2, 9, 10, 11, 11, 10, 12, 13, 14)]
    result = reduce_content(tmp_path, "\n".join(lines).replace("Rb", "Lr").replace("Rf", "Lv").replace("HD", "E "))
    assert (sections(result), result.sections[0].enabled) == (LINE[:1], True)


def test_topcon_double_readings(tmp_path):
    text = """c,28,JOB,1,2.0,,,,,,,,,,,,,,A,+0,2601020304,,,,S,
g,28,+150000,+20000,+150000,3,0,A,1,1314,D,
i,28,+110000,+21000,+40000,3,0,B,1,1316,D,
j,28,+110020,+21000,+39990,3,0,B,1,1316,D,
h,28,+150040,+20000,+150020,3,0,A,1,1314,D,
"""
    result = reduce_content(tmp_path, text)
    assert (sections(result), result.sections[0].enabled) == ([("A", "B", 0.4001, 41, 1)], True)
