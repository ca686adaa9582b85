"""plumbline:precision from layers to layers."""

import numpy as np
import pytest

from support import abou_halima as paper
from support.dense import dense_adjustment
from support.layers import TEMPORARY, by_id, column, interface, layer, opened, refusal, rows, run, seedahmed

NEW_POINTS = "id LIKE 'P%'"


def variant(number):
    count, fixed = paper.VARIANTS[number]
    layers = {"LINES": layer("from,to,dh,length_km", paper.LINES[:count])}
    return {**layers, "BENCHMARKS": layer("id,height", list(fixed.items()))} if fixed else layers


def pairs_of(out):
    return {row["from_id"] + row["to_id"]: row["sig_rel_mm"] for row in rows(out["OUTPUT_PAIRS"])}


def test_the_interface():
    found = interface("precision")
    kinds = {"CENTROID": "expression", "PAIRS": "source", "PAIRS_AMONG": "expression", "PAIRS_FROM": "string"}
    kinds.update(COVARIANCE_OF="expression", CORRELATION_LENGTH="number", OUTPUT_REPORT="fileDestination")
    sinks = ("BENCHMARKS", "PAIRS", "LINES", "DATUMS", "COVARIANCE", "CONTROL")
    kinds.update({f"OUTPUT_{name}": "sink" for name in sinks}, FGCS_CLASS="outputString")
    numbers = ("TRACE", "SIGMA_N", "SIGMA_W", "SIGMA_N_INTERNAL", "LOG_DET", "GEOMETRIC_MEAN", "S0", "DOF", "FGCS_B")
    kinds.update(dict.fromkeys(numbers, "outputNumber"))
    assert {name: found[name][0] for name in kinds} == kinds

    out = run("precision", **variant(3), **{f"OUTPUT_{name}": TEMPORARY for name in sinks})
    fields = {name: " ".join(out[f"OUTPUT_{name}"].fields().names()) for name in sinks}
    assert {"id", "h_adj", "sig_h_mm", "sig_int_mm", "centroid"} <= set(fields.pop("BENCHMARKS").split())
    assert fields == {
        "PAIRS": "from_id to_id dh_adj sig_rel_mm ci_rel_mm dh_unit",
        "LINES": "from to dh length_km from_id to_id sig_rel_mm b_mm fgcs dh_unit",
        "DATUMS": "datum minimal dof pvv s0 trace sig_n_mm sig_int_mm log_det geom_mean sig_w_mm",
        "COVARIANCE": "id1 id2 cov_mm2",
        "CONTROL": "id height role sigma_mm h_unit",
    }
    assert "singular" in out["log"].text
    assert column(out["OUTPUT_DATUMS"], "trace") == pytest.approx([row[3] for row in paper.CRITERIA[3:]], rel=2e-3)


@pytest.mark.parametrize("number", range(8))
def test_abou_halimas_variants(number):
    def mm(centimetres):
        return pytest.approx(paper.in_mm(centimetres), abs=0.02)

    out = run("precision", **variant(number), CENTROID=NEW_POINTS)
    for field, expected in (("sig_h_mm", paper.EXTERNAL), ("sig_int_mm", paper.INTERNAL)):
        assert [by_id(out["OUTPUT_BENCHMARKS"], field)[name] for name in paper.POINTS] == mm(expected[number])
    assert column(out["OUTPUT_PAIRS"], "sig_rel_mm") == mm(paper.SIGMA_DH[number])
    assert column(out["OUTPUT_PAIRS"], "dh_adj") == pytest.approx(paper.DH[number], abs=1e-4)
    _, _, s0, trace, sigma_n, determinant, _ = paper.CRITERIA[number]
    assert (out["TRACE"], np.exp(out["LOG_DET"])) == pytest.approx((trace, determinant), rel=2e-3)
    sigma_w = s0 * determinant ** (1 / (8 if number < 3 else 6))
    assert [out["SIGMA_N"], out["SIGMA_N_INTERNAL"], out["SIGMA_W"]] == mm(
        [sigma_n, paper.INTERNAL_MEAN[number], sigma_w]
    )


def test_pairs_from_a_table_a_selection_and_one_benchmark():
    layers = seedahmed()
    external = by_id(run("adjust", **layers)["OUTPUT_BENCHMARKS"], "sig_h_mm")
    out = run("precision", **layers, PAIRS_FROM="X")
    assert pairs_of(out) == pytest.approx({"X" + name: external[name] for name in "YABC"})
    assert next(out["OUTPUT_PAIRS"].getFeatures()).geometry().length() == 4200

    layers["BENCHMARKS"].selectByExpression("id IN ('A', 'C')")
    selected = pairs_of(run("precision", **layers, PAIRS_AMONG="is_selected()"))
    assert list(selected) == ["AC"]
    assert list(pairs_of(run("precision", **layers, PAIRS_AMONG="$y <= 5400000"))) == ["XY", "XC", "YC"]

    table = layer("From,To,why", [("C", "A", "bridge"), ("B", "B", None)])
    out = run("precision", **layers, PAIRS=table, PAIRS_FROM="X")
    assert column(out["OUTPUT_PAIRS"], "why") == ["bridge"] + [None] * 5
    assert column(out["OUTPUT_PAIRS"], "sig_rel_mm")[:2] == pytest.approx([selected["AC"], 0])
    assert column(out["OUTPUT_PAIRS"], "dh_adj")[0] == pytest.approx(105.1504 - 106.1972, abs=1e-5)


def test_benchmarks_that_only_lines_name_have_the_role_new():
    out = run("precision", **variant(0), CENTROID="role = 'new'")
    assert [name for name, member in by_id(out["OUTPUT_BENCHMARKS"], "centroid").items() if member] == paper.POINTS


def test_separate_parts_are_not_related():
    lines = layer("from,to,dh,length_km", [("A", "B", 1.0, 4.0), ("C", "D", 1.0, 1.0)])
    out = run("precision", LINES=lines, SIGMA0=1, PAIRS_FROM="A", CENTROID="id = 'A'")
    assert pairs_of(out) == {"AB": pytest.approx(2), "AC": None, "AD": None}
    assert by_id(out["OUTPUT_BENCHMARKS"], "sig_int_mm") == {"A": 0, "B": pytest.approx(2), "C": None, "D": None}
    assert "A – C, A – D" in out["log"].text
    assert "no internal σ: C, D" in out["log"].text


def test_correlated_sections():
    lines = layer("from,to,dh,length_km", [("A", "B", 1.0, 1.0), ("B", "C", 1.0, 1.0)])
    out = run("precision", LINES=lines, SIGMA0=1, PAIRS_FROM="A", CORRELATION_LENGTH=2)
    assert pairs_of(out) == pytest.approx({"AB": 1, "AC": np.sqrt(2 + 2 * np.exp(-0.5))})


def test_the_class_comes_from_the_free_network():
    out = run("precision", **variant(0), SIGMA0=0.9, SIGMA_SCALE=1, OUTPUT_LINES=TEMPORARY)
    free = [*paper.SIGMA_DH[3], *(0.697 * line[3] ** 0.5 for line in paper.LINES[6:])]
    b = [0.9 * sigma / 0.697 / line[3] ** 0.5 for sigma, line in zip(free, paper.LINES)]
    assert column(out["OUTPUT_LINES"], "b_mm") == pytest.approx(b, abs=0.003)
    assert column(out["OUTPUT_LINES"], "fgcs") == ["2/I"] + ["1/II"] * 5 + ["2/I"] * 3
    assert (out["FGCS_CLASS"], out["FGCS_B"]) == ("2/I", pytest.approx(0.9))


def test_one_adjustment_as_the_control_of_the_next_equals_both_together(tmp_path):
    settings, files = {"SIGMA0": 6, "SIGMA_SCALE": 1}, [tmp_path / "covariance.gpkg", tmp_path / "control.gpkg"]
    chosen = "id IN ('A', 'P2', 'P3', 'P4')"
    run(
        "precision", **variant(2), **settings, COVARIANCE_OF=chosen, OUTPUT_COVARIANCE=files[0], OUTPUT_CONTROL=files[1]
    )
    assert len(rows(files[0])) == 6
    later = [("P2", "N", 1.0, 0.5), ("P3", "N", 2.381, 0.7), ("P4", "N", 1.112, 0.4), ("A", "N", -1.31, 2.0)]
    out = run(
        "adjust",
        LINES=layer("from,to,dh,length_km", later),
        BENCHMARKS=files[1],
        CONTROL_COVARIANCE=files[0],
        **settings,
    )
    names, (start, end, dh, km) = ["A", *paper.POINTS, "N"], zip(*paper.LINES[:7], *later)
    both = dense_adjustment(6, list(map(names.index, start)), list(map(names.index, end)), dh, km, [9.23] * 6, [0])
    assert by_id(out["OUTPUT_BENCHMARKS"], "h_adj")["N"] == pytest.approx(both.height[5], abs=1e-9)
    assert by_id(out["OUTPUT_BENCHMARKS"], "sig_h_mm")["N"] == pytest.approx(6 * both.q[5, 5] ** 0.5)


def test_the_report_and_the_stored_styles(tmp_path):
    files = {"OUTPUT_REPORT": tmp_path / "r.html", "OUTPUT_PDF": tmp_path / "r.pdf", "OUTPUT_TEXT": tmp_path / "r.txt"}
    out = run("precision", **seedahmed(), **files, OUTPUT_PAIRS=tmp_path / "pairs.gpkg")
    page = files["OUTPUT_REPORT"].read_text(encoding="utf-8")
    for text in ("All control weighted", "Only X fixed", f"{out['SIGMA_N']:.2f} mm", "No class"):
        assert text in page
    pairs = opened(out["OUTPUT_PAIRS"])
    assert "sig_rel_mm" in pairs.renderer().rootRule().children()[0].filterExpression()


def test_a_report_with_no_redundancy_lengths_or_positions(tmp_path):
    lines = layer("from,to,dh", [("<b>", "B", 1.0)])
    out = run("precision", LINES=lines, WEIGHTING=1, OUTPUT_REPORT=tmp_path / "r.html")
    assert (out["TRACE"], out["SIGMA_N"], out["FGCS_CLASS"]) == (pytest.approx(0.5), None, None)
    assert "Only &lt;b&gt; fixed" in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({"CENTROID": "id ="}, "(CENTROID) fails"),
        ({"CENTROID": "colour = 1"}, "colour"),
        ({"CENTROID": "id = 'Q'"}, "(CENTROID) chooses no benchmark"),
        ({"PAIRS_AMONG": "id = 'A'"}, "at least two"),
        ({"PAIRS_FROM": "Q"}, "not in the network: Q"),
        ({"PAIRS": ("from,to", [("A", "B"), ("A", "Q"), ("A", None)])}, "row 2 (“Q”), row 3"),
        ({"PAIRS": ("a,b", [("A", "B")])}, "needs the columns from and to"),
    ],
)
def test_bad_choices_are_explained(settings, expected):
    settings = {name: layer(*value) if name == "PAIRS" else value for name, value in settings.items()}
    assert expected in refusal("precision", **seedahmed(), **settings)
