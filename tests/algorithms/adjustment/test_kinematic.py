"""plumbline:kinematic in real QGIS."""

import sys

import numpy as np
import pytest

from support import checkout
from support.layers import by_id, column, layer, opened, refusal, rows, run
from support.sights import sighted_job


@pytest.fixture
def example(root):
    folder = root / "examples/uplift"
    return {"LINES": folder / "lines.csv", "BENCHMARKS": folder / "benchmarks.geojson", "TARGET_EPOCH": 2000}


def twice(date="date", dates=("2000-01-01", "2010-01-01"), **more):
    lines = layer(f"from,to,dh,length_km,{date}", [("A", "B", dh, 1.0, day) for dh, day in zip((1.0, 1.02), dates)])
    return {"LINES": lines, "BENCHMARKS": layer("id,height,role", [("A", 0.0, "fixed")]), **more}


@pytest.mark.parametrize("given", [{}, {"dates": (2000.0, 2010.0)}, {"date": "epoch"}])
def test_the_worked_example(given):
    result = run("kinematic", **twice(**given), TARGET_EPOCH=2005, SIGMA0=1)
    found = rows(result["OUTPUT_BENCHMARKS"])[1]
    expected = {"h_adj": 1.01, "sig_h_mm": 0.5**0.5, "vel_mm_yr": 2, "sig_mm_yr": 2**0.5 / 10}
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=2e-4)
    assert (found["vel_source"], found["moving"], result["VERDICT"]) == ("measured", True, "unproven")
    assert column(result["OUTPUT_LINES"], "motion_mm") == pytest.approx([10, -10], abs=0.01)


def test_the_example_is_what_its_script_writes(root, tmp_path):
    checkout.run(sys.executable, root / "examples/uplift/simulate.py", tmp_path)
    for path in tmp_path.iterdir():
        assert path.read_text() == (root / "examples/uplift" / path.name).read_text()


def test_the_example_finds_the_uplift_and_leaves_blank_what_it_cannot(example, tmp_path):
    outputs = {"OUTPUT_BENCHMARKS": tmp_path / "marks.gpkg", "OUTPUT_TEXT": tmp_path / "report.txt"}
    result = run("kinematic", **example, **outputs)
    assert (result["VERDICT"], result["UNDETERMINED_COUNT"]) == ("passed", 2)
    for row in rows(result["OUTPUT_BENCHMARKS"]):
        if row["id"] in ("DE1", "DE2"):
            assert [row[name] for name in ("h_adj", "sig_h_mm", "ci_mm", "vel_mm_yr", "sig_mm_yr")] == [None] * 5
            assert row["vel_source"] == "none"
        else:
            assert abs(row["vel_mm_yr"] - row["true_mm_yr"]) <= 3 * row["sig_mm_yr"] + 1e-9
            assert abs(row["h_adj"] - row["true_m"]) * 1000 <= 3 * row["sig_h_mm"] + 1e-9
    assert "do not reach them at two dates: DE1, DE2." in result["log"].text
    assert "Take missing velocities from the neighbours" in result["log"].text
    listed = next(line for line in outputs["OUTPUT_TEXT"].read_text("utf-8").splitlines() if line.startswith("DE1 "))
    assert listed.split() == ["DE1", "–", "–", "–", "–", "No", "velocity"]
    styled = opened(result["OUTPUT_BENCHMARKS"])
    labels = [rule.label() for rule in styled.renderer().rootRule().children()]
    assert labels[-2:] == ["Held", "No velocity"]
    assert all(label.endswith("mm/year") for label in labels[:-2])


@pytest.mark.parametrize(
    ("given", "source"), [({"FROM_NEIGHBOURS": True}, "neighbours"), ({"VELOCITY_FIELD": "true_mm_yr"}, "prior")]
)
def test_missing_velocities_can_be_supplied_and_are_marked(example, given, source):
    result = run("kinematic", **example, **given)
    found = {row["id"]: row for row in rows(result["OUTPUT_BENCHMARKS"])}
    assert [name for name, row in found.items() if row["vel_source"] == source] == ["DE1", "DE2"]
    assert abs(found["DE1"]["h_adj"] - found["DE1"]["true_m"]) * 1000 < 2 * found["DE1"]["sig_h_mm"]
    assert found["DE1"]["sig_h_mm"] > 2 * found["D"]["sig_h_mm"]
    assert not found["DE1"]["moving"]


def test_a_blunder_fails_the_verdict(example):
    table = [list(row.values()) for row in rows(example["LINES"])]
    table[10][2] = str(float(table[10][2]) + 0.5)
    lines = layer("from,to,dh,length_km,date", [[str(cell) for cell in row] for row in table])
    result = run("kinematic", **{**example, "LINES": lines}, SIGMA0=1)
    assert result["VERDICT"] == "failed"
    assert column(result["OUTPUT_LINES"], "flag")[10] == "suspect"


def test_side_shots_keep_their_rows(tmp_path):
    table = sighted_job().rows
    first = [(*row, 2020.0) for row in zip(*table.values())]
    second = [(a, b, dh + 0.02 * (b == "Q"), *rest[:2], f"{rest[2]}2", *rest[3:5], 2024.0) for a, b, dh, *rest in first]
    both = [[float(cell) if isinstance(cell, np.floating) else cell for cell in row] for row in first + second]
    lines = layer("from,to,dh,length_m,setups,section,side_shot,sight_m,date", both)
    result = run("kinematic", **{**twice(), "LINES": lines}, OUTPUT_REPORT=tmp_path / "report.html")
    velocity = by_id(result["OUTPUT_BENCHMARKS"], "vel_mm_yr")
    assert velocity == pytest.approx({name: 5.0 * (name == "Q") for name in "ABCDPQRST"}, abs=1e-6)
    assert np.abs(column(result["OUTPUT_LINES"], "resid_mm")).max() < 1
    assert "⌖" not in result["log"].text + (tmp_path / "report.html").read_text("utf-8")


def test_bad_input_is_refused_with_its_cure(example):
    assert "has no column date" in refusal("kinematic", **twice(date="crew"))
    assert "row 2" in refusal("kinematic", **twice(dates=("2000-01-01", "")))
    assert "no benchmark a velocity" in refusal("kinematic", **twice(dates=(2000.0, 2000.0)), TARGET_EPOCH=2010)
    assert "This control moves: TG" in refusal("kinematic", **{**example, "TARGET_EPOCH": None})
    reduced = run("correct", **example, VELOCITY_FIELD="true_mm_yr")["OUTPUT_LINES"]
    assert "is reduced to one epoch" in refusal("kinematic", **{**example, "LINES": reduced})
