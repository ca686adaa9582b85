"""Untidy files and zenith angles, through the import in QGIS."""

import zipfile

import pytest

from support.fieldfiles import FORMAT_CASES
from support.layers import by_id, column, layer, rows, run, save


def heights(lines, benchmarks):
    return by_id(run("adjust", LINES=lines, BENCHMARKS=benchmarks)["OUTPUT_BENCHMARKS"], "h_adj")


def test_zenith_angles_take_the_import_s_settings(tmp_path):
    (tmp_path / "sights.csv").write_text("from,to,zenith_deg,slope_m,hi,ht\nA,B,85,1000,1.5,1.8\n")
    (row,) = rows(run("importfile", INPUT=tmp_path / "sights.csv", REFRACTION=1, SIGMA_REFRACTION=0)["OUTPUT_LINES"])
    assert (row["dh"], row["group"]) == (pytest.approx(87.15574 - 0.3, abs=1e-5), "trig")
    assert row["sigma_mm"] == pytest.approx(14.562, abs=1e-3)


def test_cases_that_end_in_heights():
    out = run("importfile", FOLDER=FORMAT_CASES / "row-numbers")
    assert heights(out["OUTPUT_LINES"], out["OUTPUT_BENCHMARKS"]) == pytest.approx({"ROCK": 80, "1": 81, "2": 82})
    out = run(
        "importfile", INPUT=FORMAT_CASES / "row-numbers/dh.csv", BENCHMARKS=FORMAT_CASES / "row-numbers/points.csv"
    )
    assert heights(out["OUTPUT_LINES"], out["OUTPUT_BENCHMARKS"]) == pytest.approx({"ROCK": 80, "1": 81, "2": 82})
    out = run("importfile", INPUT=FORMAT_CASES / "counts-above.txt", COLUMNS="from,to,dh,length_km")
    assert heights(out["OUTPUT_LINES"], layer("id,height", [("K", 40.0)]))["P"] == pytest.approx(41.201)
    out = run("importfile", INPUT=FORMAT_CASES.parent / "layers/numeric-names.xlsx")
    assert column(out["OUTPUT_LINES"], "from_id") == ["1.1", "2.2", "3.3"]


def test_a_hidden_sheet_is_named(tmp_path):
    for sheet in ("new", "old"):
        save(layer("from,to,dh", [("A", "B", 1.0)]), tmp_path / "shown.xlsx", sheet)
    with zipfile.ZipFile(tmp_path / "shown.xlsx") as shown, zipfile.ZipFile(tmp_path / "book.xlsx", "w") as book:
        for name in shown.namelist():
            data = shown.read(name)
            book.writestr(
                name, data.replace(b'name="old" sheetId="2" state="visible"', b'name="old" sheetId="2" state="hidden"')
            )
    warnings = [text for text in run("importfile", INPUT=tmp_path / "book.xlsx")["log"].warnings if "hidden" in text]
    assert [text.partition(":")[0] for text in warnings] == ["book.xlsx [old]"]


def test_the_advice_for_leveled_and_trigonometric_lines_together_works(tmp_path):
    (tmp_path / "sights.csv").write_text("from,to,zenith_deg,slope_m,hi,ht\nA,B,85,1000,1.5,1.8\n")
    (tmp_path / "book.csv").write_text("from,to,dh,length_km\nA,B,86.9,4\n")
    control = layer("id,height", [("A", 0.0)])
    out = run("importfile", FOLDER=tmp_path)
    assert "SIGMA_KM" in out["log"].text
    assert "weighted like leveling" in run("adjust", LINES=out["OUTPUT_LINES"], BENCHMARKS=control)["log"].text
    lines = run("importfile", FOLDER=tmp_path, SIGMA_KM=1)["OUTPUT_LINES"]
    adjusted = run("adjust", LINES=lines, BENCHMARKS=control, WEIGHTING=2)
    assert "weighted like leveling" not in adjusted["log"].text
    right = 86.9 + 0.0235 * 2**2 / (2**2 + 21.32**2)
    assert by_id(adjusted["OUTPUT_BENCHMARKS"], "h_adj")["B"] == pytest.approx(right, abs=1e-6)
