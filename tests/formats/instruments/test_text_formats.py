"""Sprinter, MDT, Sokkia, GeoMax, Topcon text, DynAdjust and FIRE, and what STAR*NET, Gama and DiNi files also hold."""

import pytest

from plumbline.core.fieldwork.reduction import reduce_survey
from plumbline.core.messages import InputError
from plumbline.core.units import Unit
from plumbline.formats.reading import read_file, read_files
from support.fieldfiles import FORMAT_CASES, case, read_content, reduce_content, said, sample, sections, skipped

ONE_SETUP = ["sprinter-book.csv", "sprinter-listing.txt", "sokkia.csv", "geomax.mdt", "leica.mdt", "topcon.dat"]


@pytest.mark.parametrize("name", ONE_SETUP)
def test_one_double_set_up(name):
    result = reduce_survey(read_file(FORMAT_CASES / name))
    ends = ("BM7", "BM8") if "sprinter" in name else ("21", "22")
    assert sections(result) == [(*ends, 0.2999, 42, 1)]
    assert result.sections[0].enabled
    assert ("unverified" in said(result)) == ("sprinter" not in name)


@pytest.mark.parametrize("name", ["sprinter-book.csv", "sprinter-listing.txt", "sokkia.csv", "leica.mdt"])
def test_a_changed_reading_disagrees_with_the_stored_height(tmp_path, name):
    (section,) = reduce_content(tmp_path, case(name).replace("1.2000", "1.2100", 1)).sections
    assert not section.enabled


@pytest.mark.parametrize("name", ONE_SETUP)
def test_a_lost_reading_never_gives_a_usable_section(tmp_path, name):
    text = "\n".join(line for line in case(name).split("\n") if "1.2002" not in line and "1.1002" not in line)
    try:
        assert not any(section.enabled for section in reduce_content(tmp_path, text).sections)
    except InputError as error:
        assert "line " in str(error)


TWO_LINES = {
    "sokkia": """SDL50,1000,000001,YARD,0,4,2,,
0001,000A,0,1,1,20.00,1.5000,10.0000,
0002,00S1,0,1,4,10.00,1.3000,10.2000,
0003,0001,0,1,2,21.00,1.1000,10.4000,
0004,0001,0,1,1,30.00,1.7500,10.4000,
0005,000B,0,1,2,29.00,0.9000,11.2500,
0006,000C,0,1,1,5.00,1.0000,0.0000,
0007,000D,0,1,2,5.00,-2.0000,3.0000,""",
    "geomax": """PtID Order Height Distance StaffType ReducedLevel Type
A B 1.50000 20.0000 2 10.00000 107
S1 I 1.30000 10.0000 2 10.00000 107
1 F 1.10000 21.0000 2 10.00000 107
B F 0.90000 29.0000 2 10.40000 107
1 B 1.75000 30.0000 2 10.40000 107
C B 1.00000 5.0000 2 0.00000 107
D F -2.00000 5.0000 2 0.00000 107""",
    "sprinter": """Sprinter: ASCII Data listing
BIF
No;Pt;Height;Dist;Staff;Ref;Kind;Is;Elev;D;Cut;Fill;dH
;;[m];[m]
1;A;1,5;20;Upright;-;B;1;10
2;S1;1,3;10;Upright;-;I;1;10,2
3;1;1,1;21;Upright;-;F;1;10,4
4;1;1,75;30;Upright;-;B;1;10,4
5;B;0,9;29;Upright;-;F;1;11,25
CF
6;X;1,2;7;Upright;-;F;1;3
BF
7;Z;1,7;5;Upright;-;B;1;0
8;C;1;5;Upright;-;B;1;0
9;D;-2;5;Inverse;-;F;1;3""",
}


@pytest.mark.parametrize("name", TWO_LINES)
def test_unmarked_lines_end_where_the_names_do_not_chain(tmp_path, name):
    result = reduce_content(tmp_path, TWO_LINES[name])
    assert sorted(sections(result)) == [("A", "B", 1.25, 100, 2), ("A", "S1", 0.2, 30, 1), ("C", "D", 3, 10, 1)]
    assert all(section.enabled for section in result.sections)
    start = "Z" if name == "sprinter" else "C"  # there, a false start comes first
    assert f"A new line starts at {start}, as the last foresight was to B" in said(result)


def test_a_sprinter_false_start_is_skipped(tmp_path):
    text = case("sprinter-book.csv").replace("BM7,", "BM7,1.9,,1.0,0.9,,10,20,,22,Upright\nBM7,")
    result = reduce_content(tmp_path, text)
    assert (sections(result), skipped(result)) == ([("BM7", "BM8", 0.2999, 42, 1)], [6])


def test_topcon_text_finds_back_and_fore_from_the_order(tmp_path):
    head = "".join(case("topcon.dat").splitlines(True)[:5])
    rows = "21 20.00 1.5000 09:05\n1 21.00 1.1000 10.4000 09:06\n1 30.00 1.7500 09:09\n2 29.00 0.9000 11.2500 09:10\n"
    result = reduce_content(tmp_path, head + rows + "END BM#:B")
    assert sections(result) == [("21", "B", 1.25, 100, 2)]
    assert result.sections[0].enabled
    with pytest.raises(InputError, match="line 8: Backsights and foresights cannot be told apart"):
        reduce_content(tmp_path, head + rows.replace("1 30.00", "7 30.00"))


def test_dates_times_and_names_are_kept(tmp_path):
    for name in ("leica.mdt", "topcon.dat"):
        (run,) = read_file(FORMAT_CASES / name).runs
        assert (run.name, run.date, run.setups[0].back[0].time) == ("YARD", "2031-05-03", "09:05")
    raw = (
        "b,28,JOB,A,+0,2601020304,,,,V,\ng,28,+15000,+2500,+0,3,0,A,1,1314,D,\ni,28,+14000,+2500,+1000,3,0,B,1,1315,D,"
    )
    (run,) = read_content(tmp_path, raw).runs
    assert (run.name, run.date, run.setups[0].fore[0].time) == ("JOB", "2026-01-02", "13:15")


def test_dynadjust(tmp_path):
    result = reduce_survey(read_file(FORMAT_CASES / "dynadjust.msr"))
    found = [(s.start, s.end, s.dh, s.sigma) for s in result.sections]
    assert found == [
        ("PILLAR 1", "PILLAR 2", 1.2, 0.002),
        ("PILLAR 2", "77", 0.5, 0.002),
        ("77", "PILLAR 1", -1.703, 0.002),
    ]
    assert skipped(result) == [2]

    (tmp_path / "a.msr").write_text(case("dynadjust.msr").replace("L 77", "L*77") + f"H {'77':60}{41.7:14}{0.065:23}")
    rows = [("PILLAR 1", "FFC", "UTM"), ("PILLAR 2", "CCF", "UTM"), ("G", "CCC", "LLh")]
    stations = [f"{name:20}{held} {kind}{1.0:20}{2.0:20}{40.0:20} 55" for name, held, kind in rows]
    (tmp_path / "a.stn").write_text("\n".join(["!#=DNA 3.01 STN", *stations]))
    survey = read_files(sorted(tmp_path.iterdir()))
    assert [section.enabled for section in survey.sections] == [True, True, False]
    assert [(m.name, m.height, m.role) for m in survey.marks] == [("77", 41.7, "weighted"), ("PILLAR 1", 40, "fixed")]


def test_fire(tmp_path):
    result = reduce_content(tmp_path, case("fire.obs").rstrip() + ' 8 2 3 1000 "let trafik"')
    assert sections(result) == [("7-01-001", "7-01-002", 1.25, 420, 6), ("7-01-002", "7-01-001", -1.2504, 418, 6)]
    back = result.sections[1]
    assert back.date == "2031-05-03"
    assert back.extra == {"time": "10:15", "journal": "900001.2", "temp_c": "13.0", "remark": "let trafik"}
    with pytest.raises(InputError, match="line 3: Expected: # from to"):
        reduce_content(tmp_path, case("fire.obs").replace(" 13.0 6", ""))


def test_a_fire_workbook_switches_rows_off_and_has_no_sigma_of_a_line(tmp_path):
    text = "Sluk;Fra;Til;ΔH;L (m);Opst;σ;δ\n;A;B;1,5;400;6;0,6;0,01\nx;B;A;-1,6;400;6;0,6;0,01\n"
    found = reduce_content(tmp_path, text).sections
    assert [(s.dh, s.enabled, s.sigma == s.sigma) for s in found] == [(1.5, True, False), (-1.6, False, False)]


def test_starnet_options_and_p_records(tmp_path):
    short = read_file(FORMAT_CASES / "starnet-short-option.dat").sections
    assert [s.dh for s in short] == pytest.approx([1, 1, -2.003], abs=2e-5)
    bare = read_file(FORMAT_CASES / "starnet-bare-units.dat").sections
    assert [s.dh for s in bare] == pytest.approx([1, 1, 1, -2.003], abs=2e-5)
    marks = read_file(FORMAT_CASES / "starnet-p-record.dat").marks
    assert [(m.name, m.height, m.role) for m in marks] == [("A", 100, "fixed"), ("C", 102.01, "fixed")]

    text = ".UNITS FeetInt GONS\n.UNITS DMS\n.MULT 2\nL A-B 1 100 'wet\n.MULT\nL B-C 1 100\nEH A 140 !\n"
    result = reduce_content(tmp_path, text)
    assert [s.dh for s in result.sections] == pytest.approx([2 * Unit.INTERNATIONAL_FOOT.metres, 0.3048])
    assert result.sections[0].extra == {"remark": "wet"}
    assert "An ellipsoidal height was left out" in said(result)
    with pytest.raises(InputError, match=r"line 1: \.M may be any of MULTIPLIER, MAPMODE"):
        reduce_content(tmp_path, ".M 2\nL A-B 1 100")


def test_starnet_v_records(tmp_path):
    text = ".DELTA ON\nV A-B 91.5 0.004 1.5/1.8\nDV B-C 200 -3 .01 .006\n.DELTA OFF\nV A-C 89-00-00\n"
    result = reduce_content(tmp_path, text)
    assert [(s.dh, s.sigma, s.group) for s in result.sections] == [(91.2, 0.004, "trig"), (-3, 0.006, "trig")]
    assert "A zenith angle with no distance was left out" in said(result)
    assert reduce_content(tmp_path, "L A-B 1 100\nV A-B 1.002").sections[1].dh == 1.002
    with pytest.raises(InputError, match=r"write \.UNITS GONS if it is in gon, or \.DELTA ON"):
        reduce_content(tmp_path, "DV A-B 100 99.5")
    assert reduce_content(tmp_path, ".UNITS GONS\nDV A-B 100 99.5").sections[0].dh == pytest.approx(0.7861, abs=1e-4)


def test_gama_says_which_settings_match():
    text = said(read_file(FORMAT_CASES / "gama-apriori.gkf"))
    assert "set SIGMA_SCALE to a priori, and set CONFIDENCE to 0.99" in text


@pytest.mark.parametrize("remark", ["Observer RB", "Reading by BF", "Rain FFFF"])
def test_a_dini_remark_starts_no_line(tmp_path, remark):
    records = sample("line-m5.dat").splitlines()
    start = next(record for record in records if "Start-Line" in record)
    records.insert(8, start[:21] + f"{remark:>20}   " + start[44:])
    survey = read_content(tmp_path, "\n".join(records))
    assert [run.remarks for run in survey.runs] == [[remark]]
    assert sections(reduce_survey(survey))[0] == ("A", "B", 1.25, 100, 2)


def test_a_czech_dini_file_lists_no_skipped_structure(tmp_path):
    english = sample("line-m5.dat")
    czech = english.replace("Start-Line         BF", "Zacatek poradu     ZV").replace("End-Line    ", "Konec poradu")
    assert czech.count("poradu") == 2
    one, other = reduce_content(tmp_path, english), reduce_content(tmp_path, czech + czech)
    assert sections(other)[0] == sections(one)[0]
    assert len(other.runs) == 2
    assert len(skipped(other)) == 2 * len(skipped(one))


def test_real_dini_files_with_double_readings(shared):
    folder = shared / "field-files/dini_bffb"
    result = reduce_survey(read_file(folder / "080625.DAT"))
    line = [section for section in result.sections if not section.side_shot]
    assert (line[0].start, line[-1].end) == ("VE3.39", "2E1.199A")
    sums = [sum(getattr(section, name) for section in line) for name in ("dh", "length", "setups")]
    assert sums == [pytest.approx(1.70894, abs=1e-5), pytest.approx(1627.47, abs=0.01), 23]
    assert len(result.sections) - len(line) == 353
    assert all(section.enabled for section in result.sections)
    # The level's own records of its two peg tests say 4.5″ and 4.4″.
    assert [f"+{seconds}″" in said(result) for seconds in (4.5, 4.4)] == [True, True]

    runs = read_file(folder / "080725.DAT").runs
    misclosures = [1000 * sum(setup.dh for setup in run.setups if setup.fore) for run in runs]
    assert misclosures == pytest.approx([-0.40, 0.38, -0.49, -0.01], abs=0.015)
    assert [run.name for run in runs] == ["168", "169", "170", "171"]
    assert sum(len(setup.sides) for run in runs for setup in run.setups) == 19
    assert read_file(shared / "field-files/dini_m5/251219.DAT").runs[0].setups[0].back[0].time == "13:11:04"


def test_a_sokkia_file_that_a_spreadsheet_has_saved(tmp_path):
    text = case("sokkia.csv").replace(",", ";").replace(".", ",").replace("20,00;1,50000;10,00000", "20;1,5;10")
    assert sections(reduce_content(tmp_path, text)) == [("21", "22", 0.2999, 42, 1)]
