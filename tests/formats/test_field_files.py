"""Real files of other people, against values that were worked out from their readings independently."""

import csv
from itertools import groupby

import pytest

from plumbline.core.fieldwork.reduction import reduce_survey
from plumbline.core.fieldwork.survey import mean_reading
from plumbline.formats.reading import read_file
from support.fieldfiles import said

INSTRUMENTS = [
    "dini_m5/251219.DAT",
    "dini_m5/PUSH0809.DAT",
    "dini_rec500/example_dini.txt",
    "leica_gsi16/test.gsi",
    "leica_gsi8/dna_data.gsi",
    "topcon_style_L/CRDUDO-TRAMO2.L",
]
PROGRAMS = [
    "gama/Ghilani12_6_Height_fix.gkf",
    "gama/Krumm_Height_dyn.gkf",
    "gama/Niemeier_Height_free.gkf",
    "gama/stroner-levelling-a.gkf",
    "gama/stroner-levelling-b.gkf",
    "starnet/level_adjustment.dat",
]


def assert_rows(found, path):
    with path.open() as file:
        expected = list(csv.DictReader(file))
    assert [row[:2] for row in found] == [(row["from"], row["to"]) for row in expected]
    for values, row in zip(found, expected):
        for value, name, tolerance in zip(values[2:], ("dh_m", "length_m", "setups"), (1e-8, 1e-5, 0)):
            assert value == pytest.approx(float(row[name] or "nan"), abs=tolerance, nan_ok=True)


@pytest.mark.parametrize("name", INSTRUMENTS)
def test_set_ups_and_lines(shared, name):
    path = shared / "field-files" / name
    result = reduce_survey(read_file(path))
    whole = [entry for entry in result.setups if not entry.setup.is_cut_off]  # one file has an abandoned line
    setups = [entry.setup for entry in whole]
    found = [(s.back[0].point, s.fore[0].point, s.dh, s.length, 1) for s in setups]
    assert_rows(found, path.with_suffix(".setups.csv"))
    lines = []
    for _, entries in groupby(whole, lambda entry: entry.run):
        parts = list({id(entry.section): entry.section for entry in entries}.values())
        sums = (sum(getattr(part, name) for part in parts) for name in ("dh", "length", "setups"))
        lines.append((parts[0].start, parts[-1].end, *sums))
    assert_rows(lines, path.with_suffix(".expected.csv"))
    assert all(mark.role is None and mark.height != mark.height for mark in result.marks)
    disabled = [(s.start, s.end) for s in result.sections if not s.enabled]
    assert disabled == ([("U", "G"), ("R", "M")] if "gsi16" in name else [])


@pytest.mark.parametrize("name", PROGRAMS)
def test_other_programs(shared, name):
    path = shared / "field-files" / name
    found = [(s.start, s.end, s.dh, s.length, s.setups) for s in reduce_survey(read_file(path)).sections]
    assert_rows(found, path.with_suffix(".expected.csv"))


def test_side_shots(shared):
    path = shared / "field-files/dini_m5/251219.DAT"
    result = reduce_survey(read_file(path))
    found = [
        (s.back[0].point, shot.point, mean_reading(s.back) - shot.reading, s.back[0].distance + shot.distance, 1)
        for s in (entry.setup for entry in result.setups)
        for shot in s.sides
    ]
    assert_rows(found, path.with_suffix(".sideshots.csv"))
    spurs = [section for section in result.sections if section.side_shot]
    assert len({spur.end for spur in spurs}) == len(found)
    assert (spurs[0].start, spurs[0].dh) == ("1", pytest.approx(0.07986))  # the instrument's height of that shot


def test_the_three_faults_of_the_gsi16_file_are_reported(shared):
    text = said(reduce_survey(read_file(shared / "field-files/leica_gsi16/test.gsi")))
    assert "R to M is disabled. At line 530, the readings differ from the stored height by +664.49 mm" in text
    assert "U to G is disabled" in text
    assert "Two runs between I and N differ by 73.4 mm" in text
    assert text.count("block number jumps") == 1


def test_gama_stdev_comes_from_dist_or_from_the_matrix(shared):
    one, other = (read_file(shared / f"field-files/gama/stroner-levelling-{n}.gkf").sections for n in "ab")
    assert [s.sigma for s in one] == pytest.approx([s.sigma for s in other], rel=1e-9)
