"""What `adjust` shows of lines with side shots."""

import pytest

from support.layers import by_id, layer, rows, run
from support.level_runs import dense_sights, random_job

EXTRA = dict.fromkeys(("OUTPUT_ELLIPSES", "OUTPUT_NODES", "OUTPUT_REDUCED_LINES"), "TEMPORARY_OUTPUT")


def test_no_output_shows_a_setup_and_each_row_is_whole(tmp_path):
    job = random_job(2)
    lines = run("importfile", INPUT=job.write(tmp_path / "job.gsi"))["OUTPUT_LINES"]
    files = {"OUTPUT_REPORT": tmp_path / "r.html", "OUTPUT_TEXT": tmp_path / "r.txt"}
    out = run("adjust", LINES=lines, BENCHMARKS=layer("id,height", [("BM0", 100.0)]), **EXTRA, **files)
    heights = dense_sights(job, {"BM0": 100.0})[0]
    adjusted = rows(out["OUTPUT_LINES"])
    assert len(adjusted) == lines.featureCount()
    assert any(row["side_shot"] for row in adjusted)
    for row in adjusted + rows(out["OUTPUT_REDUCED_LINES"]):
        assert row["dh_adj"] == pytest.approx(heights[row["to_id"]] - heights[row["from_id"]], abs=1e-8)
        assert row["resid_mm"] == pytest.approx(1000 * (row["dh_adj"] - row["dh_obs"]), abs=1e-6)
    assert set(by_id(out["OUTPUT_ELLIPSES"], "ci_mm")) == {name for name in heights if not name.startswith("TP")}
    everything = [str(rows(out[name])) for name in ("OUTPUT_BENCHMARKS", "OUTPUT_LINES", *EXTRA)]
    everything += [out["log"].text, *(path.read_text(encoding="utf-8") for path in files.values())]
    assert not [text for text in everything if "⌖" in text]


def test_a_closed_run_is_one_row_with_the_whole_misclosure():
    table = [("RM1", "RM1", 0.004, 4, "a", 0, None), ("RM1", "SILL", 0.6, 4, "a", 1, 20.0)]
    lines = layer("from,to,dh,setups,section,side_shot,sight_m", table)
    out = run("adjust", LINES=lines, BENCHMARKS=layer("id,height", [("RM1", 20.0)]), WEIGHTING=3, **EXTRA)
    for name in ("OUTPUT_LINES", "OUTPUT_REDUCED_LINES"):
        [loop] = [row for row in rows(out[name]) if row["from_id"] == row["to_id"]]
        assert (loop["dh_adj"], loop["resid_mm"], loop["redundancy"]) == pytest.approx((0, -4.0, 1))
    shot = rows(out["OUTPUT_LINES"])[1]
    assert (shot["flag"], shot["dh_adj"]) == ("unchecked", pytest.approx(0.5965))
