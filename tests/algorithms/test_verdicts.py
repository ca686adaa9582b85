"""The inputs that once got a reassuring verdict, in real QGIS."""

import numpy as np
import pytest

from support.checkout import DATA
from support.gravity import mountain_loop
from support.layers import by_id, column, layer, run
from support.level_runs import random_job

CASES = DATA / "cases/verdict"


def case(name):
    control = CASES / f"{name}-control.csv"
    return {"LINES": CASES / f"{name}.csv", "BENCHMARKS": control if control.exists() else CASES / "a-fixed.csv"}


def flags(results):
    return column(results["OUTPUT_LINES"], "flag")


@pytest.mark.parametrize("algorithm", ["adjust", "checkloops", "evaluatecontrol"])
def test_a_metre_in_a_loop_fails_everywhere_and_leads_the_report(algorithm, tmp_path):
    results = run(algorithm, **case("metre-in-loop"), OUTPUT_TEXT=tmp_path / "r.txt")
    assert results["VERDICT"] == "failed"
    for text in (results["log"].text, " ".join((tmp_path / "r.txt").read_text(encoding="utf-8").split())[:900]):
        assert "Failed." in text
        assert "miscloses by 1000.6 mm, where 17.0 mm is allowed" in text
        assert "readings to 0.1 mm set the limit: 6 mm/√km" in text
        assert "The leveling meets its checks" not in text


def test_an_error_in_both_runs_cannot_be_located_in_one_loop():
    results = run("adjust", **case("both-runs-off"), SIGMA0=1, BLUNDERS=1)
    assert (results["VERDICT"], results["REJECTED_COUNT"]) == ("failed", 0)
    assert "cannot be located" in results["log"].text


@pytest.mark.parametrize("sigma0", [None, 1])
def test_one_bad_run_is_named_and_set_aside_alone(sigma0):
    results = run("adjust", **case("one-run-off"), SIGMA0=sigma0)
    assert (results["VERDICT"], flags(results)) == ("failed", ["ok", "suspect", "ok", "ok"])
    assert "The runs differ by 100.3 mm" in results["log"].text
    assert "the forward run of row 2 (B → C)" in results["log"].text

    results = run("adjust", **case("one-run-off"), SIGMA0=sigma0, BLUNDERS=1)
    assert (results["VERDICT"], flags(results)) == ("passed", ["ok", "rejected", "ok", "ok"])
    assert column(results["OUTPUT_LINES"], "w_factor") == [1, 0.5, 1, 1]
    assert by_id(results["OUTPUT_BENCHMARKS"], "h_adj")["C"] == pytest.approx(103, abs=0.0003)


@pytest.mark.parametrize("corrected", [False, True])
def test_a_gap_between_runs_outlives_gravity(corrected):
    layers = case("gap-with-gravity")
    if corrected:
        layers["LINES"] = run("correct", **layers, GRAVITY_CORRECTION=2)["OUTPUT_LINES"]
    results = run("adjust", **layers, GEOPOTENTIAL=0 if corrected else 2)
    assert (results["VERDICT"], flags(results)) == ("failed", ["suspect", "ok", "ok"])
    assert "The runs differ by 40.0 mm" in results["log"].text


def test_a_mistyped_name_fails_without_lengths():
    results = run("adjust", **case("mistyped-name"), WEIGHTING=3)
    assert results["VERDICT"] == "failed"
    assert "s0 is 15.81 mm for one set-up, which is too large for leveling" in results["log"].text


@pytest.mark.parametrize("sigma0", [None, 1])
def test_two_wrong_lines_do_not_outvote_the_good_one(sigma0):
    results = run("adjust", **case("two-of-three"), SIGMA0=sigma0, BLUNDERS=1)
    assert (results["VERDICT"], results["REJECTED_COUNT"]) == ("failed", 0)
    assert column(results["OUTPUT_LINES"], "finding")[10:] == [1, 1, 1]


def test_differences_that_add_up_along_a_line(tmp_path):
    results = run("checkloops", **case("accumulated"), STANDARD=27, OUTPUT_REPORT=tmp_path / "r.html")
    assert (results["VERDICT"], results["PASSED"], results["FAILED_COUNT"]) == ("failed", False, 1)
    sections = results["OUTPUT_SECTIONS"]
    assert column(sections, "passed") == [True] * 4
    assert column(sections, "sum_mm") == pytest.approx([-2.8] * 4)
    assert column(sections, "sum_lim_mm") == pytest.approx([2.5] * 4)
    assert "The sum from A to B" in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert run("adjust", **case("accumulated"), STANDARD=27)["VERDICT"] == "failed"
    assert run("checkloops", **case("accumulated"), STANDARD=28)["VERDICT"] == "passed"


def test_sigmas_below_the_controls_own_are_unproven():
    results = run("adjust", **case("weighted"), SIGMA0=3, SIGMA_SCALE=0)
    assert results["VERDICT"] == run("adjust", **case("weighted"), SIGMA0=3)["VERDICT"] == "unproven"
    assert "the 10 mm of A counts as 2.3 mm. Choose a priori sigmas" in results["log"].text
    assert run("adjust", **case("weighted"), SIGMA0=3, SIGMA_SCALE=1)["VERDICT"] == "passed"


def test_a_collapsing_group_keeps_its_weights():
    results = run("adjust", **case("components"), VARIANCE_COMPONENTS=True)
    assert results["VERDICT"] == "unproven"
    assert "runs to zero, so they keep their weights: “b”" in results["log"].text
    assert 0.3 < min(column(results["OUTPUT_LINES"], "sig_obs_mm")) < 2


def test_a_bad_line_does_not_let_sunken_control_pass():
    results = run("evaluatecontrol", **case("masked"))
    assert (results["VERDICT"], results["PASSED"]) == ("failed", False)
    assert "No benchmark disagrees" not in results["log"].text


def test_control_in_geopotential_numbers():
    """On this mountain, gravity alone makes sound control disagree by centimetres."""
    loop = mountain_loop(24)
    height = loop.number / 9.806199203 + 0.02 * (np.arange(24) == 6)
    given = [
        (n, float(h) if i % 3 == 0 else None, float(g))
        for i, (n, h, g) in enumerate(zip(loop.names, height, loop.gravity))
    ]
    lines = [(a, b, float(dh), 5.0) for a, b, dh in zip(loop.names, loop.ends, loop.dh)]
    layers = {"LINES": layer("from,to,dh,length_km", lines), "BENCHMARKS": layer("id,height,gravity", given)}
    results = run("evaluatecontrol", **layers, SIGMA0=0.5, GEOPOTENTIAL=3)
    difference = by_id(results["OUTPUT_CONTROL"], "diff_mm")
    assert difference == pytest.approx({name: -20.0 * (name == "P006") for name in difference}, abs=0.5)
    assert by_id(results["OUTPUT_BENCHMARKS"], "height")["P003"] == pytest.approx(height[3])
    leveled = by_id(run("evaluatecontrol", **layers, SIGMA0=0.5)["OUTPUT_CONTROL"], "diff_mm")
    assert max(abs(leveled[name] - difference[name]) for name in difference) > 5


@pytest.mark.parametrize("algorithm", ["checkloops", "evaluatecontrol"])
def test_no_set_up_shows_in_any_output(algorithm, tmp_path):
    job = random_job(3)
    lines = run("importfile", INPUT=job.write(tmp_path / "job.gsi"), BENCHMARK_PATTERN="BM*")["OUTPUT_LINES"]
    marks = [name for name in job.truth if name.startswith(("BM", "S"))]
    places = [(100 * place, place**2 * 10) for place in range(len(marks))]
    points = layer("id,height", [(name, job.truth[name] if name[0] == "B" else None) for name in marks], places)
    results = run(algorithm, LINES=lines, BENCHMARKS=points, OUTPUT_REPORT=tmp_path / "r.html")
    assert results["VERDICT"] == "passed"
    assert "⌖" not in results["log"].text + (tmp_path / "r.html").read_text(encoding="utf-8")
    if algorithm == "checkloops":
        assert "⌖" not in "".join(column(results["OUTPUT_LOOPS"], "path"))
        assert len(column(results["OUTPUT_SECTIONS"], "status")) == len(column(lines, "dh"))
    else:
        assert set(by_id(results["OUTPUT_BENCHMARKS"], "role")) == set(marks)
