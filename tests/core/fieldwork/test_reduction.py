import numpy as np
import pytest

from plumbline.core.fieldwork.rules import SetupLimits
from plumbline.core.progress import Cancelled
from plumbline.formats.reading import read_file
from plumbline.report.drawing.map import SPACING, schematic_layout
from support.fieldfiles import reduce_content, said, sample, sections, simulated_gsi

HEADER = "from,to,dh,length_m\n"


def gsi(*lines):
    """Each line is its points with the rises between them. Sights are 25 m long."""
    blocks = []
    for line in lines:
        blocks.append("410001+?......1")
        words = line.split()
        for back, rise, fore in zip(words[::2], words[1::2], words[2::2]):
            blocks.append(f"110001+{back:0>8} 32...0+00025000 331.06+00030000")
            blocks.append(f"110001+{fore:0>8} 32...0+00025000 332.06{round(30000 - float(rise) * 1e4):+09d}")
    return "\n".join(blocks)


@pytest.mark.parametrize(
    ("text", "settings"),
    [
        (gsi("A 0.5 1 0.5 B", "B 2 1 1 C"), {}),
        (HEADER + "A,1,0.5,50\n1,B,0.5,50\nB,1,2.0,50\n1,C,1.0,50\n", {"benchmarks": ["A"]}),
        (HEADER + "A,1,0.5,50\n1,B,0.5,50\nB,1,2.0,50\n1,C,1.0,50\n", {"patterns": "[A-Z]*"}),
    ],
)
def test_reused_turning_points_belong_to_their_own_line(tmp_path, text, settings):
    assert sections(reduce_content(tmp_path, text, **settings)) == [("A", "B", 1, 100, 2), ("B", "C", 3, 100, 2)]


def test_a_table_keeps_its_points_unless_told_but_warns(tmp_path):
    result = reduce_content(tmp_path, HEADER + "A,1,0.5,50\n1,B,0.5,50\nB,1,2.0,50\n1,C,1.0,50\n")
    assert len(result.sections) == 4
    assert "reused numbers of turning points" in said(result)
    assert len(reduce_content(tmp_path, sample("loop.csv"), benchmarks=["007"]).sections) == 3


@pytest.mark.parametrize(
    ("text", "length"), [(gsi("A 0.7 1 -0.699 A"), 100), (HEADER + "A,1,0.7000,60\n1,A,-0.6990,60\n", 120)]
)
def test_a_closed_run_keeps_its_turning_points(tmp_path, text, length):
    result = reduce_content(tmp_path, text, patterns="A")
    assert sections(result) == [("A", "1", 0.7, length / 2, 1), ("1", "A", -0.699, length / 2, 1)]
    assert f"misclosure of +1.00 mm over {length} m" in said(result)


@pytest.mark.parametrize("settings", [{"benchmarks": ["17"]}, {"patterns": "bm*, 1?"}])
def test_benchmarks_in_mid_line(tmp_path, settings):
    result = reduce_content(tmp_path, gsi("A 1 1 1 17 0.5 A"), **settings)
    assert sections(result) == [("A", "17", 2, 100, 2), ("17", "A", 0.5, 50, 1)]


def test_a_named_end_counts_in_other_lines_and_a_number_only_if_its_height_agrees(tmp_path):
    result = reduce_content(tmp_path, gsi("A 1 B 1 2 1 C", "B 0.4 2"))
    assert [row[:3] for row in sections(result)] == [("A", "B", 1), ("B", "C", 2), ("B", "2", 0.4)]
    assert "reused for different points" in said(result)
    result = reduce_content(tmp_path, gsi("A 1 B 1 2 1 C", "B 1 2"))
    assert [row[:2] for row in sections(result)] == [("A", "B"), ("B", "2"), ("2", "C"), ("B", "2")]


def test_a_break_in_the_chain_disables_only_its_section(tmp_path):
    blocks = gsi("A 1 1 1 2 1 B 1 C").splitlines()
    result = reduce_content(tmp_path, "\n".join(blocks[:3] + blocks[5:]), patterns="B")
    assert [(s.end, s.enabled) for s in result.sections] == [("B", False), ("C", True)]


def test_pairing(tmp_path):
    text = gsi("A 1 1 0.5 B", "B 1 C", "B -0.5 2 -0.5 3 -0.5004 A", "A 1.5 B")
    result = reduce_content(tmp_path, text, pair=True)
    assert sections(result) == [("A", "B", 1.5, 125, 2.5), ("B", "C", 1, 50, 1), ("A", "B", 1.5, 50, 1)]
    assert result.sections[0].dh_back == pytest.approx(-1.5004)
    assert "Two runs" not in said(result)
    strict = reduce_content(tmp_path, text, limits=SetupLimits(run_difference=0.001))
    assert "Two runs between A and B differ by 0.4 mm; the limit is 0.3 mm" in said(strict)


def test_runs_of_different_epochs_are_not_paired(tmp_path):
    assert len(reduce_content(tmp_path, "from,to,dh,epoch\nA,B,1,2025\nB,A,-1,2026\n", pair=True).sections) == 2


@pytest.mark.parametrize(
    ("limit", "value", "message"),
    [
        ("sight", 29.5, "A sight is 30.0 m long"),
        ("lowest_reading", 1.0, "as low as 0.900 m"),
        ("setup_imbalance", 0.5, "differ in length by -1.0 m"),
    ],
)
def test_field_checks_mark_but_do_not_disable(tmp_path, limit, value, message):
    for setting, expected in ((value, True), (0, False)):
        section = reduce_content(tmp_path, sample("line.gsi"), limits=SetupLimits(**{limit: setting})).sections[0]
        assert section.enabled
        assert (message in " ".join(map(str, section.notes))) == expected


def test_station_difference_and_section_imbalance(tmp_path):
    text = simulated_gsi(1, "BFFB")[0].replace("32...8+02500000 335", "32...8+03500000 335")
    assert "Over the section, backsights and foresights differ in length by +20.0 m" in said(
        reduce_content(tmp_path, text)
    )
    blocks = ["331.06+00015000", "332.06+00010000", "336.06+00010010", "335.06+00015000"]
    text = "\n".join(f"110001+0000000{name} {word}" for name, word in zip("ABBA", blocks))
    assert "station difference is +1.00 mm" in said(reduce_content(tmp_path, text))


def test_no_side_shot_is_disabled_for_counting_twice(tmp_path):
    text = "Point,BS,IS,FS\nA,2,,\n5,,1,\n1,2,,1\n5,,1.5,\nB,,1.001,\nB,,,1\n"
    result = reduce_content(tmp_path, text)
    assert [row[:3] for row in sections(result)] == [
        ("A", "B", 2),
        ("A", "5", 1),
        ("A", "5", 1.5),
        ("A", "B", 1.999),
    ]
    assert all(section.enabled for section in result.sections)


def test_near_matches_are_not_merged(tmp_path):
    result = reduce_content(tmp_path, HEADER + "007,B,1,50\nB,7,1,50\n")
    assert len(result.marks) == 3
    assert {"007", "7"} <= {mark.name for mark in result.marks}


def test_reading_can_be_cancelled(tmp_path):
    def cancel(share):
        raise Cancelled

    (tmp_path / "a.gsi").write_text(simulated_gsi(400)[0])
    with pytest.raises(Cancelled):
        read_file(tmp_path / "a.gsi", progress=cancel)


@pytest.mark.parametrize("side", [4, 20])
def test_the_schematic_keeps_points_apart_and_neighbours_near(side):
    grid = np.arange(side * side).reshape(side, side)
    hub, count = side * side, side * side + 12  # beside the grid: a star of 8 spurs, a pair and a lone point
    start = np.r_[grid[:, :-1].ravel(), grid[:-1].ravel(), [hub] * 8, hub + 9]
    end = np.r_[grid[:, 1:].ravel(), grid[1:].ravel(), hub + 1 + np.arange(8), hub + 10]
    points = schematic_layout(start, end, count) @ [1, 1j] / SPACING
    assert np.abs(points[start] - points[end]).max() < 3
    assert (np.abs(points[:, None] - points) + np.eye(count)).min() > 0.2
