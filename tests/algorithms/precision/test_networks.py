"""precision and design with side shots, carried control and geopotential numbers."""

import numpy as np
import pytest

from support.layers import TEMPORARY, by_id, layer, rows, run, seedahmed
from support.sights import MARKS, dense_job, sighted_job

SINKS = dict.fromkeys(("OUTPUT_LINES", "OUTPUT_DATUMS", "OUTPUT_COVARIANCE", "OUTPUT_CONTROL"), TEMPORARY)


@pytest.fixture
def sighted():
    """The layers of a job with side shots, and the cofactors of its marks from every single sight."""
    job = sighted_job()
    table = [
        [float(cell) if isinstance(cell, np.floating) else cell for cell in row] for row in zip(*job.rows.values())
    ]
    points = [(name, job.truth[name] if name == "A" else None) for name in MARKS]
    places = [(500_000 + 90 * (i % 3), 5_400_000 + 70 * (i // 3) + 5 * i) for i in range(len(MARKS))]
    given = {
        "LINES": layer("from,to,dh,length_m,setups,section,side_shot,sight_m", table),
        "BENCHMARKS": layer("id,height", [(name, height and float(height)) for name, height in points], places),
        "SIGMA0": 1,
    }
    return given, dense_job(job).q[: len(MARKS), : len(MARKS)]


def shows_a_setup(result, report):
    texts = [str(rows(value)) for value in result.values() if hasattr(value, "fields")]
    return "⌖" in "".join([*texts, result["log"].text, report.read_text("utf-8")])


def test_precision_counts_no_setup(sighted, tmp_path):
    given, q = sighted
    result = run("precision", **given, **SINKS, SIGMA_SCALE=1, OUTPUT_TEXT=tmp_path / "report.txt")
    assert not shows_a_setup(result, tmp_path / "report.txt")
    log_det = np.linalg.slogdet(q[1:, 1:])[1]
    figures = {
        "TRACE": q.trace(),
        "SIGMA_N": np.sqrt(q.trace() / 8),
        "LOG_DET": log_det,
        "SIGMA_W": np.exp(log_det / 16),
    }
    assert {name: result[name] for name in figures} == pytest.approx(figures)
    pairs = rows(result["OUTPUT_PAIRS"])
    assert len(pairs) == given["LINES"].featureCount()
    for pair in pairs:
        a, b = MARKS.index(pair["from_id"]), MARKS.index(pair["to_id"])
        assert pair["sig_rel_mm"] ** 2 == pytest.approx(q[a, a] + q[b, b] - 2 * q[a, b])
    for row in rows(result["OUTPUT_COVARIANCE"]):
        assert row["cov_mm2"] == pytest.approx(q[MARKS.index(row["id1"]), MARKS.index(row["id2"])])
    assert all((row["fgcs"] is None) == row["side_shot"] for row in rows(result["OUTPUT_LINES"]))
    traces = {row["datum"]: row["trace"] for row in rows(result["OUTPUT_DATUMS"])}
    assert traces["Only A fixed"] == pytest.approx(q.trace())


def test_design_predicts_and_proposes_between_marks(sighted, tmp_path):
    given, q = sighted
    report = tmp_path / "report.txt"
    plain = run("design", **given, OUTPUT_TEXT=report)
    assert by_id(plain["OUTPUT_BENCHMARKS"], "sig_h_mm") == pytest.approx(dict(zip(MARKS, np.sqrt(q.diagonal()))))
    assert (plain["UNCHECKED_COUNT"], shows_a_setup(plain, report)) == (4, False)
    planned = rows(plain["OUTPUT_LINES"])
    assert [row["route_km"] * 1000 for row in planned] == pytest.approx([row["length_m"] for row in planned])

    target = 0.7 * plain["MAX_SIGMA"]
    better = run("design", **given, TARGET=target, OUTPUT_TEXT=report)
    assert (better["TARGET_MET"], shows_a_setup(better, report)) == (True, False)
    table = [list(row.values()) for row in rows(given["LINES"])]
    table += [
        [p["from_id"], p["to_id"], 0.0, p["length_km"] * 1000, 1, "", False, None]
        for p in rows(better["OUTPUT_PROPOSED"])
    ]
    measured = run("adjust", **{**given, "LINES": layer(given["LINES"].fields().names(), table)}, SIGMA_SCALE=1)
    assert max(by_id(measured["OUTPUT_BENCHMARKS"], "sig_h_mm").values()) == pytest.approx(better["MAX_SIGMA"])


def test_carried_control_has_the_fixed_heights_and_larger_sigmas():
    given = {**seedahmed(), "SIGMA0": 20, "SIGMA_SCALE": 1}
    fixed, carried = (run("adjust", **given, DATUM=datum)["OUTPUT_BENCHMARKS"] for datum in (2, 4))
    assert by_id(carried, "h_adj") == pytest.approx(by_id(fixed, "h_adj"), abs=1e-10)
    added = {name: sigma**2 - by_id(fixed, "sig_h_mm")[name] ** 2 for name, sigma in by_id(carried, "sig_h_mm").items()}
    # A new height is a weighted mean of the two control heights, of 4 mm each.
    assert (added["X"], added["Y"]) == pytest.approx((16, 16))
    assert all(8 <= added[name] < 16 for name in "ABC")
    handed = run("precision", **given, **SINKS, DATUM=4)
    assert by_id(handed["OUTPUT_CONTROL"], "sigma_mm") == pytest.approx(by_id(carried, "sig_h_mm"))


def test_design_does_not_level_between_control_that_keeps_its_heights():
    given = {
        "LINES": layer("from,to,length_km", [("A", "M", 4.0), ("M", "B", 4.0)]),
        "BENCHMARKS": layer("id,height,role,sigma_mm", [("A", 0.0, "fixed", 1.0), ("B", 0.0, "fixed", 1.0)]),
        "CANDIDATES": layer("from,to,length_km", [("A", "B", 0.1), ("A", "M", 4.0)]),
    }
    result = run("design", **given, SIGMA0=1, DATUM=4, BUDGET=4.05)
    assert [(row["from_id"], row["to_id"]) for row in rows(result["OUTPUT_PROPOSED"])] == [("A", "M")]
    assert result["MAX_SIGMA"] == pytest.approx(np.sqrt(4 / 3 + 5 / 9))


def test_precision_hands_on_the_heights_of_a_geopotential_adjustment():
    """A pass of 2,000 m. A Helmert height is C / (g + 0.0424 mGal/m × H)."""
    gravity = {"A": 9.8060, "B": 9.8040, "C": 9.8015}
    given = {
        "LINES": layer(
            "from,to,dh,dh_back,length_km", [("A", "B", 1000.001, -999.999, 20.0), ("B", "C", 1000.0, -1000.0, 20.0)]
        ),
        "BENCHMARKS": layer(
            "id,height,gravity", [(name, 0.0 if name == "A" else None, g) for name, g in gravity.items()]
        ),
        "SIGMA0": 1,
    }
    number = 1000 * (gravity["A"] / 2 + gravity["B"] + gravity["C"] / 2)
    true = np.roots([0.0424e-5, gravity["C"], -number]).max()
    result = run("precision", **given, **SINKS, GEOPOTENTIAL=1)
    assert by_id(result["OUTPUT_CONTROL"], "height")["C"] == pytest.approx(true, abs=1e-7)
    assert abs(true - 2000) > 0.1
    sigma = by_id(run("adjust", **given, GEOPOTENTIAL=1)["OUTPUT_BENCHMARKS"], "sig_h_mm")["C"]
    assert rows(result["OUTPUT_COVARIANCE"])[-1]["cov_mm2"] == pytest.approx(sigma**2, rel=1e-9)
    assert "leave it out" not in result["log"].text
    assert "these heights leave it out" in run("precision", **given)["log"].text
