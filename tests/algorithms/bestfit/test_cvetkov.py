"""The variants of Cvetkov's paper, on the bundled example."""

import sys
from fractions import Fraction
from types import SimpleNamespace

import numpy as np
import pytest

from support.checkout import run as run_program
from support.double_runs import dense_pvv, every_combination
from support.layers import TEMPORARY, by_id, column, layer, rows, run
from support.level_runs import random_job
from support.manual import run_commands
from support.networks import read_table
from support.rational import exact_adjustment


@pytest.fixture
def example(root):
    return {"LINES": root / "examples/cvetkov/lines.csv", "BENCHMARKS": root / "examples/cvetkov/benchmarks.csv"}


def arrays(lines):
    """What the dense solvers take. The first benchmark is held at 0."""
    names = sorted({row[end] for row in lines for end in ("from", "to")})
    start, end = (np.array([names.index(row[key]) for row in lines]) for key in ("from", "to"))
    dh, back, km = (np.array([float(row[key]) for row in lines]) for key in ("dh", "dh_back", "length_km"))
    count = len(names)
    return SimpleNamespace(
        names=names, count=count, start=start, end=end, dh=dh, back=back, length=1000 * km, truth=np.zeros(count)
    )


def test_the_example_is_what_its_script_writes(example, tmp_path):
    run_program(sys.executable, example["LINES"].with_name("simulate.py"), tmp_path)
    assert [read_table(tmp_path / path.name) for path in example.values()] == list(map(read_table, example.values()))


def test_each_given_part_is_fitted_by_itself_and_common_lines_are_averaged(example):
    lines = read_table(example["LINES"])
    chosen = [[] for _ in lines]
    for part in ("south-west", "south-east", "north-west", "north-east"):
        members = [place for place, row in enumerate(lines) if part in row["subnet"]]
        data = arrays([lines[place] for place in members])
        values = every_combination(data)
        assert values.shape == (3**12, 12)
        for place, value in zip(members, values[dense_pvv(data, values).argmin()]):
            chosen[place].append(value)
    out = run("bestfit", **example, TIME_LIMIT=0)
    assert column(out["OUTPUT_LINES"], "dh_best") == pytest.approx([np.mean(values) for values in chosen], abs=1e-10)
    assert "Sub-networks used: 4" in out["log"].text


def test_a_small_network_is_split_only_if_asked_and_says_so(example):
    table = [row for row in read_table(example["LINES"]) if "south" in row["half"]]
    for row in table:
        row["subnet"] = "; ".join(part for part in row["subnet"].split("; ") if "south" in part)
    lines = layer(list(table[0]), [list(row.values()) for row in table])
    exact, split = (run("bestfit", LINES=lines, TIME_LIMIT=limit) for limit in (30, 0))
    assert (len(table), exact["PROVEN"], split["PROVEN"]) == (22, True, False)
    assert "Sub-networks used: 2" in split["log"].text
    assert "not needed, and not used" in exact["log"].text


def test_the_third_variant_runs_unclipped_in_geopotential_units(example, tmp_path):
    settings = {"TIME_LIMIT": 0, "POWER_IDW": 6.5, "POWER_IAHW": 6, "GEOPOTENTIAL": 3, "TRIALS": 3}
    report = tmp_path / "report.html"
    out = run("comparemethods", **example, **settings, OUTPUT_BENCHMARKS=TEMPORARY, OUTPUT_REPORT=report)
    assert "were limited" not in out["log"].text
    assert [(r["power"], r["sigma_unit"]) for r in rows(out["OUTPUT_METHODS"])][2:] == [(6.5, "mgpu"), (6, "mgpu")]
    assert all(text in report.read_text() for text in ("Figure 1d", "Figure 2", "True error (mgpu)"))

    lines = read_table(example["LINES"])
    gravity = {row["id"]: float(row["gravity"]) for row in read_table(example["BENCHMARKS"])}
    for row in lines:
        for run_name in ("dh", "dh_back"):
            row[run_name] = float(row[run_name]) * (gravity[row["from"]] + gravity[row["to"]]) / 20
    fitted = run("bestfit", LINES=layer(list(lines[0]), [list(row.values()) for row in lines]), TIME_LIMIT=0)
    data = arrays(lines)
    data.dh = np.array(column(fitted["OUTPUT_LINES"], "dh_best"))
    # Two lines that meet in a corner are one line of the paper, and share its variance by length.
    corners = [data.names.index(name) for name in ("A5", "E1", "E5")]
    whole = data.length.copy()
    for corner in corners:
        pair = (data.start == corner) | (data.end == corner)
        whole[pair] = data.length[pair].sum()
    sigma = exact_adjustment(data, list(map(Fraction, whole**-5.5 / data.length)))[1]
    assert by_id(out["OUTPUT_BENCHMARKS"], "idw_mm") == pytest.approx(dict(zip(data.names, 1000 * sigma)), rel=1e-6)


def test_the_manuals_command_gives_its_table(root, tmp_path):
    [out] = run_commands(root, "docs/validation.md", "Cvetkov", tmp_path)
    page = (root / "docs/validation.md").read_text(encoding="utf-8")
    for row in rows(out["OUTPUT_METHODS"]):
        assert f"| {row['mean_mm']:.2f} | {row['true_mm']:.2f} |" in page


def test_the_second_variant_thins_the_network_and_splits_it_in_two(example):
    settings = {"TIME_LIMIT": 0, "POWER": 5, "SUBNETWORK_FIELD": "half", "THINNING": '"inner" = 1', "TRIALS": 0}
    out = run("comparemethods", **example, **settings)
    assert column(out["OUTPUT_METHODS"], "network") == ["full"] * 4 + ["thinned"] * 4
    assert "were limited" not in out["log"].text


def test_side_shots_pass_through_best_fit(tmp_path):
    job = random_job(2)
    lines = rows(run("importfile", INPUT=job.write(tmp_path / "job.gsi"))["OUTPUT_LINES"])
    blank = dict.fromkeys(lines[0])
    rise = job.truth["BM1"] - job.truth["BM0"]
    for start, end, dh in (("BM0", "BM1", rise + 0.0004), ("BM1", "BM0", -rise + 0.0002)):
        lines.append({**blank, "from_id": start, "to_id": end, "dh": dh, "length_km": 0.2, "setups": 2, "side_shot": 0})
    given = {"LINES": layer(list(blank), [list(row.values()) for row in lines])}
    fitted = run("bestfit", **given)["OUTPUT_LINES"]
    assert column(fitted, "enabled").count(0) == 1
    found = by_id(run("adjust", LINES=fitted)["OUTPUT_BENCHMARKS"], "h_adj")
    assert {name: h - found["BM0"] + 100 for name, h in found.items()} == pytest.approx(
        {name: job.truth[name] for name in found}, abs=0.002
    )
    out = run("comparemethods", **given, TRIALS=2, POWER=2, THINNING="to_id = 'S0'", OUTPUT_TEXT=tmp_path / "r.txt")
    assert "⌖" not in (tmp_path / "r.txt").read_text() + out["log"].text
