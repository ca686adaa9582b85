"""plumbline:adjust from layers to layers."""

import pytest

from support.layers import TEMPORARY, by_id, column, layer, refusal, rows, run, seedahmed
from support.networks import read_table

CASE_2 = {"X": 100, "Y": 107.5, "A": 105.15040, "B": 104.48920, "C": 106.19720}


def test_tidy_layers_need_no_settings(tmp_path):
    extra = dict.fromkeys(("OUTPUT_ELLIPSES", "OUTPUT_NODES", "OUTPUT_REDUCED_LINES"), TEMPORARY)
    files = {"OUTPUT_REPORT": tmp_path / "r.html", "OUTPUT_PDF": tmp_path / "r.pdf", "OUTPUT_TEXT": tmp_path / "r.txt"}
    out = run("adjust", **seedahmed(), **extra, **files)
    assert by_id(out["OUTPUT_BENCHMARKS"], "h_adj") == pytest.approx(CASE_2, abs=5e-6)
    assert by_id(out["OUTPUT_BENCHMARKS"], "sig_h_mm")["A"] == pytest.approx(32.76, abs=0.005)
    assert (out["DOF"], out["S0"], out["GLOBAL_TEST_PASSED"]) == (4, pytest.approx(30.9516, abs=5e-5), None)
    assert sum(column(out["OUTPUT_LINES"], "redundancy")) == pytest.approx(4)
    assert rows(out["OUTPUT_LINES"])[0]["resid_mm"] == pytest.approx(50.4)
    assert "from, to, dh, length = length_km" in out["log"].text
    assert sorted(path.name for path in tmp_path.iterdir()) == ["r.html", "r.pdf", "r.txt"]


@pytest.mark.parametrize(
    ("case", "settings"),
    [
        (1, {"WEIGHTING": 1}),
        (3, {"WEIGHTING": 2}),
        (4, {"WEIGHTING": 4}),
        (8, {"WEIGHTING": 1, "DATUM": 3, "SIGMA0": 4}),
        (10, {"WEIGHTING": 2, "DATUM": 3}),
        (13, {"BENCHMARKS": None}),
    ],
)
def test_settings_reach_the_solver(root, case, settings):
    expected = read_table(root / "tests/data/seedahmed_cases.csv")[case - 1]
    out = run("adjust", **{**seedahmed(), **settings})
    assert out["S0"] == pytest.approx(float(expected["s0"]), abs=6e-5)
    for row in rows(out["OUTPUT_BENCHMARKS"]):
        assert row["h_adj"] == pytest.approx(float(expected[f"h_{row['id']}"]), abs=6e-6)
        assert row["sig_h_mm"] == pytest.approx(float(expected[f"sigma_{row['id']}_mm"]), abs=6e-3)


def test_equivalent_lengths():
    control = layer("id,height,role,equiv_km", [("X", 100.0, "weighted", 8.5), ("Y", 107.5, "Weighted", 8.5)])
    assert run("adjust", LINES=seedahmed()["LINES"], BENCHMARKS=control)["S0"] == pytest.approx(16.5520, abs=6e-5)


def test_a_control_covariance_from_csv_files(shared):
    folder = shared / "reference/krumm-dyn"
    files = {"LINES": "lines.csv", "BENCHMARKS": "benchmarks.csv", "CONTROL_COVARIANCE": "control_covariance.csv"}
    out = run("adjust", WEIGHTING=2, **{name: folder / file for name, file in files.items()})
    assert out["S0"] == pytest.approx(0.000723882, rel=1e-5)
    assert by_id(out["OUTPUT_BENCHMARKS"], "role")["2"] == "weighted"


def test_an_error_model_by_group():
    lines = layer("from,to,dh,length_km,group", [("A", "B", 1.0, 4.0, "spirit"), ("A", "B", 1.01, 2.0, "trig")])
    model = ["spirit", "", "0,5", "", "", "", 0, 0, 1.5, 0]
    out = run("adjust", LINES=lines, WEIGHTING=7, ERROR_MODEL=model, SIGMA_SCALE=1)
    assert column(out["OUTPUT_LINES"], "sig_obs_mm") == pytest.approx([1, 3])
    assert "Row 1 of the error model" in refusal("adjust", LINES=lines, WEIGHTING=7, ERROR_MODEL=["", "x", 0, 0, 0])


def test_a_blunder_is_flagged_set_aside_and_explained():
    table = [("A", "B", 1.0), ("B", "C", -1.0), ("C", "D", 1.0), ("D", "A", -3.0), ("A", "C", 2.0), ("B", "D", 2.0)]
    lines = layer("from,to,dh,enabled", [*((*row, None) for row in table), ("D", "E", 1.0, 1), ("A", "B", 9.0, 0)])
    out = run("adjust", LINES=lines, WEIGHTING=1, SIGMA0=1, BLUNDERS=1)
    assert column(out["OUTPUT_LINES"], "flag") == ["ok", "rejected", "ok", "ok", "ok", "ok", "unchecked", "disabled"]
    assert column(out["OUTPUT_LINES"], "finding") == [None, 1, *[None] * 6]
    assert (out["REJECTED_COUNT"], out["SUSPECT_COUNT"], out["GLOBAL_TEST_PASSED"]) == (1, 0, False)
    assert "Set aside: row 2 (B → C), wrong by about -2000.0 mm. Possible cause: a reversed sign" in out["log"].text


def test_outputs_keep_the_input_and_can_be_fed_back():
    given = seedahmed()
    first = run("adjust", **given)
    second = run("adjust", LINES=first["OUTPUT_LINES"], BENCHMARKS=first["OUTPUT_BENCHMARKS"])
    for name in ("LINES", "BENCHMARKS"):
        output = first[f"OUTPUT_{name}"]
        assert rows(second[f"OUTPUT_{name}"]) == rows(output)
        assert output.crs() == given[name].crs()
        for before, after in zip(given[name].getFeatures(), output.getFeatures()):
            assert before.geometry().equals(after.geometry())
            assert all(after[field] == before[field] for field in before.fields().names())
        assert all(len(field.name()) <= 10 for field in output.fields())
    assert first["OUTPUT_LINES"].fields().field("resid_mm").alias() == "Residual (mm)"


def test_a_users_own_field_is_not_lost_to_a_result_of_the_same_name():
    points = layer("id,name,height,role", [(1, "A", 100.0, "fixed"), (2, "B", None, None)])
    out = run("adjust", LINES=layer("from,to,dh,flag", [("A", "B", 1.0, "rain")]), BENCHMARKS=points, WEIGHTING=1)
    assert by_id(out["OUTPUT_BENCHMARKS"], "id_in") == {"A": 1, "B": 2}
    assert column(out["OUTPUT_LINES"], "flag_in") == ["rain"]


def test_the_reduced_network():
    table = [("A", "M", 1.0, 1.0), ("B", "M", -1.0, 3.0), ("A", "B", 2.005, 1.0), ("B", "S", 1.0, 1.0)]
    points = layer("id,height", [("A", 100.0), ("M", None), ("B", None), ("S", None)], [(0, 0), (1, 1), (2, 0), (3, 0)])
    outputs = dict.fromkeys(("OUTPUT_NODES", "OUTPUT_REDUCED_LINES"), TEMPORARY)
    out = run("adjust", LINES=layer("from,to,dh,length_km", table), BENCHMARKS=points, **outputs)
    assert by_id(out["OUTPUT_NODES"], "h_adj") == pytest.approx({"A": 100, "B": 102.004, "S": 103.004})
    assert by_id(out["OUTPUT_BENCHMARKS"], "nodal") == {"A": True, "M": False, "B": True, "S": True}
    chain = next(f for f in out["OUTPUT_REDUCED_LINES"].getFeatures() if f["sections"] == 2)
    assert (chain["length_km"], abs(chain["dh_obs"]), abs(chain["resid_mm"])) == pytest.approx((4, 2, 4))
    assert chain.geometry().length() == pytest.approx(2 * 2**0.5)


def test_ellipse_polygons_have_the_intervals_as_semi_axes():
    out = run("adjust", **seedahmed(), OUTPUT_ELLIPSES=TEMPORARY, ELLIPSE_SCALE=2)
    for feature in out["OUTPUT_ELLIPSES"].getFeatures():
        box = feature.geometry().boundingBox()
        assert (box.width() / 4, box.height() / 4) == pytest.approx((feature["ci_int_mm"], feature["ci_mm"]), abs=0.1)
        assert feature.geometry().isGeosValid()
    assert by_id(out["OUTPUT_ELLIPSES"], "ci_mm")["A"] == pytest.approx(32.76 * 2.776, abs=0.03)


def test_every_output_is_optional():
    out = run("adjust", **seedahmed(), OUTPUT_BENCHMARKS=None, OUTPUT_LINES="")
    assert out["DOF"] == 4
    assert not [name for name in out if name.startswith("OUTPUT")]
