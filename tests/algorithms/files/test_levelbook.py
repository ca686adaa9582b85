"""plumbline:levelbook, from files to heights and the printed book."""

import csv
import re
import subprocess

import pytest

from support.fieldfiles import SAMPLES
from support.layers import Log, by_id, column, layer, refusal, rows, run
from support.level_runs import RUN_CASES, dense_sights, random_job

#: A rise-and-fall exercise with no distances: three set-ups that miss their benchmark by 6 mm.
EXERCISE = "Point,BS,IS,FS\nBM,1.250,,\nA,,1.730,\nB,2.100,,0.950\nC,,1.400,\nD,0.800,,1.900\nBM,,,1.294\n"


def book(tmp_path, **parameters):
    """The results, and the report's tables as lists of rows."""
    out = run("levelbook", OUTPUT_REPORT=tmp_path / "book.html", **parameters)
    out["html"] = (tmp_path / "book.html").read_text()
    out["rows"] = [re.findall(r"<t[dh][^>]*>(.*?)</t[dh]>", row) for row in re.findall("<tr.*?</tr>", out["html"])]
    assert "⌖" not in out["html"] + out["log"].text
    return out


def written(tmp_path, text, name="book.csv"):
    (tmp_path / name).write_text(text)
    return tmp_path / name


def heights(out):
    return by_id(out["OUTPUT_POINTS"], "h_adj")


def test_a_closed_run_with_a_side_shot(tmp_path):
    control = RUN_CASES / "closed-loop-control.csv"
    out = book(tmp_path, INPUT=RUN_CASES / "closed-loop.gsi", BENCHMARKS=control, WEIGHTING=3)
    assert heights(out) == pytest.approx({"RM1": 20, "1": 20.499, "2": 20.998, "3": 20.497, "SILL": 20.5965})
    assert column(out["OUTPUT_POINTS"], "kind") == ["benchmark", "turning", "turning", "turning", "side"]
    [closure] = rows(out["OUTPUT_RUNS"])
    assert [closure[name] for name in ("from_id", "to_id", "setups", "passed")] == ["RM1", "RM1", 4, 1]
    assert [closure[name] for name in ("length_km", "misclos_mm", "limit_mm")] == pytest.approx(
        [0.16, 4, (2.5**2 * 4 + 12**2 * 0.16) ** 0.5]
    )
    assert out["VERDICT"] == "passed"
    strict = run("levelbook", INPUT=RUN_CASES / "closed-loop.gsi", TOLERANCE=8)
    assert (strict["VERDICT"], column(strict["OUTPUT_RUNS"], "passed")) == ("failed", [0])


def test_the_textbook_distribution_can_be_repeated_by_hand(tmp_path):
    out = book(tmp_path, INPUT=written(tmp_path, EXERCISE), START_HEIGHT=50, DISTRIBUTION=1)
    assert heights(out) == pytest.approx({"BM": 50, "A": 49.518, "B": 50.298, "C": 50.996, "D": 50.496})
    start = out["rows"].index(
        ["Point", "BS", "IS", "FS", "Rise", "Fall", "Reduced level", "Correction", "Adjusted level"]
    )
    assert out["rows"][start + 1 : start + 8] == [
        ["BM", "1.250", "", "", "", "", "50.000", "0.000", "50.000"],
        ["A", "", "1.730", "", "", "0.480", "49.520", "-0.002", "49.518"],
        ["B", "2.100", "", "0.950", "0.780", "", "50.300", "-0.002", "50.298"],
        ["C", "", "1.400", "", "0.700", "", "51.000", "-0.004", "50.996"],
        ["D", "0.800", "", "1.900", "", "0.500", "50.500", "-0.004", "50.496"],
        ["BM", "", "", "1.294", "", "0.494", "50.006", "-0.006", "50.000"],
        ["Sum", "4.150", "3.130", "4.144", "1.480", "1.474", "", "", ""],
    ]
    assert "0.006 = 0.006 = 0.006" in out["html"]
    assert column(out["OUTPUT_RUNS"], "limit_mm") == [pytest.approx(5 * 3**0.5)]


def test_the_textbook_sigma_of_a_side_shot_is_that_of_its_own_formula(tmp_path):
    out = run("levelbook", INPUT=written(tmp_path, EXERCISE), DISTRIBUTION=1, SIGMA0=1, SIGMA_SCALE=1)
    # A = BS₁ − IS − (ΣBS − ΣFS) / 3, and each reading has half a set-up's variance.
    assert by_id(out["OUTPUT_POINTS"], "sig_h_mm")["A"] == pytest.approx((((2 / 3) ** 2 + 1 + 5 / 9) / 2) ** 0.5)


def test_height_of_collimation(tmp_path):
    out = book(tmp_path, INPUT=written(tmp_path, EXERCISE), START_HEIGHT=50, METHOD=1)
    assert ["B", "2.100", "", "0.950", "52.400", "50.300", "-0.002", "50.298"] in out["rows"]
    assert "251.326 = 251.326" in out["html"]


def test_a_limit_for_each_km_is_not_replaced_in_silence(tmp_path):
    path = written(tmp_path, EXERCISE)
    assert "mm per √set-up" in refusal("levelbook", INPUT=path, TOLERANCE=4)
    assert run("levelbook", INPUT=path, TOLERANCE_SETUPS=3)["VERDICT"] == "failed"


@pytest.mark.parametrize("seed", range(3))
def test_several_runs_are_adjusted_together_as_after_an_import(tmp_path, seed):
    job = random_job(seed)
    path, control = job.write(tmp_path / "job.gsi"), layer("id,height", [("BM0", 100.0)])
    settings = {"BENCHMARKS": control, "SIGMA0": 1, "SIGMA_SCALE": 1}
    out = book(tmp_path, INPUT=path, **settings)
    expected, cofactors, _, _ = dense_sights(job, {"BM0": 100.0})
    assert heights(out) == pytest.approx(expected, abs=1e-9)
    assert by_id(out["OUTPUT_POINTS"], "sig_h_mm") == pytest.approx({k: q**0.5 for k, q in cofactors.items()}, abs=1e-7)
    assert column(out["OUTPUT_RUNS"], "closes_on") == ["network"] * 3
    adjusted = run("adjust", LINES=run("importfile", INPUT=path)["OUTPUT_LINES"], **settings)
    found = by_id(adjusted["OUTPUT_BENCHMARKS"], "h_adj")
    assert found == pytest.approx({name: h for name, h in expected.items() if not name.startswith("TP")}, abs=1e-9)
    assert adjusted["VERDICT"] == out["VERDICT"]


def test_a_run_between_two_known_heights():
    out = run("levelbook", INPUT=RUN_CASES / "columns.csv", BENCHMARKS=RUN_CASES / "columns-control.csv")
    assert heights(out)["COL_A"] == pytest.approx(100.7027)
    assert [(r["closes_on"], r["misclos_mm"]) for r in rows(out["OUTPUT_RUNS"])] == [("control", pytest.approx(-3))]


def test_a_run_that_closes_but_misses_a_benchmark_on_the_way_fails(tmp_path):
    control = layer("id,height", [("BM", 50.0), ("B", 50.4)])
    out = run("levelbook", INPUT=written(tmp_path, EXERCISE), BENCHMARKS=control)
    assert (out["VERDICT"], column(out["OUTPUT_RUNS"], "passed")) == ("failed", [0])


def test_with_no_control_the_files_own_height_is_assumed(tmp_path):
    out = book(tmp_path, INPUT=RUN_CASES / "numbered-marks.gsi")
    assert heights(out) == pytest.approx({"RM1": 20, "1": 20.4999, "2": 20.6998})
    assert "heights are assumed" in out["html"]
    assert (out["VERDICT"], column(out["OUTPUT_POINTS"], "assumed")) == ("passed", [1, 1, 1])
    out = run("levelbook", INPUT=RUN_CASES / "numbered-marks.gsi", START_HEIGHT=7, START_POINT="2")
    assert heights(out)["RM1"] == pytest.approx(7 - 0.6998)


def test_a_part_that_no_known_height_reaches_is_never_passed(tmp_path):
    written(tmp_path, EXERCISE)
    written(tmp_path, re.sub(r"^([A-D]|BM),", r"\1X,", EXERCISE, flags=re.MULTILINE), "other.csv")
    out = run("levelbook", FOLDER=tmp_path, START_HEIGHT=50)
    assert (out["VERDICT"], column(out["OUTPUT_POINTS"], "assumed")) == ("unproven", [0] * 5 + [1] * 5)


def test_an_open_run_is_unproven():
    out = run("levelbook", INPUT=SAMPLES / "line.gsi")
    assert (out["VERDICT"], column(out["OUTPUT_RUNS"], "passed")) == ("unproven", [None])
    expected = run("levelbook", INPUT=SAMPLES / "line.gsi", SIGMA0=1)
    assert [by_id(one["OUTPUT_POINTS"], "sig_h_mm")["B"] for one in (out, expected)] == [None, pytest.approx(0.1**0.5)]


def test_points_beyond_a_faulty_set_up_get_no_height(tmp_path):
    text = "Point,BS,FS,RL\nA,1.500,,10.000\nB,1.500,1.000,10.500\nC,1.500,1.100,11.000\nD,,1.000,11.500\n"
    out = book(tmp_path, INPUT=written(tmp_path, text))
    assert (out["VERDICT"], heights(out)) == ("failed", {"A": 10, "B": 10.5, "C": None, "D": None})
    assert "first readings failed" in refusal("levelbook", INPUT=written(tmp_path, text.replace("10.500", "10.600")))


def test_control_in_feet_gives_a_book_in_feet(tmp_path):
    out = book(tmp_path, INPUT=RUN_CASES / "numbered-marks.gsi", BENCHMARKS=layer("id,h_ft", [("RM1", 100.0)]))
    assert heights(out)["1"] == pytest.approx(100 + 0.4999 / 0.3048)
    assert set(column(out["OUTPUT_POINTS"], "h_unit")) == {"ft"}


def test_placed_benchmarks_give_a_map_and_names_stay_text(tmp_path):
    path = written(tmp_path, EXERCISE.replace("\nA,", "\n<b>A,"))
    out = book(tmp_path, INPUT=path, BENCHMARKS=layer("id,height", [("BM", 50.0)], [(5, 6)]))
    assert next(out["OUTPUT_POINTS"].getFeatures()).geometry().asWkt() == "Point (5 6)"
    assert "&lt;b&gt;A" in out["html"]


def test_refusals(tmp_path):
    path, target = RUN_CASES / "closed-loop.gsi", tmp_path / "points.gpkg"
    assert "no staff readings" in refusal("levelbook", INPUT=SAMPLES / "loop.csv")
    assert "Known height of the first point" in refusal("levelbook", INPUT=path, START_POINT="2")
    log = Log()
    log.cancel()
    assert "Cancelled" in refusal("levelbook", INPUT=path, OUTPUT_POINTS=target, log=log)
    assert list(tmp_path.iterdir()) == []


def test_the_pdf_has_the_book(tmp_path):
    run("levelbook", INPUT=written(tmp_path, EXERCISE), START_HEIGHT=50, OUTPUT_PDF=tmp_path / "book.pdf")
    text = subprocess.run(["pdftotext", "-layout", tmp_path / "book.pdf", "-"], capture_output=True, check=True).stdout
    assert re.search(rb"D +0\.800 +1\.900 +0\.500 +50\.500 +-0\.004 +50\.496", text)


def test_one_repeated_side_shot_does_not_check_a_long_open_run(shared):
    out = run("levelbook", INPUT=shared / "field-files/dini_bffb/080625.DAT")
    assert column(out["OUTPUT_RUNS"], "passed") == [None]


def test_the_real_pins(shared):
    folder = shared / "field-files/leica_pins"
    with (folder / "expected.csv").open() as file:
        table = list(csv.DictReader(file))
    paths = sorted(folder.glob("*.GSI"))
    assert len(paths) == 10
    for path in paths:
        out = run("levelbook", INPUT=path)
        expected = {row["id"]: float(row["height"]) for row in table if row["file"] == path.name}
        assert out["VERDICT"] == ("passed" if expected else "failed"), path.name
        if expected:
            assert heights(out) == pytest.approx(expected, abs=1e-6), path.name
        else:
            assert 0 in column(out["OUTPUT_RUNS"], "passed"), path.name
