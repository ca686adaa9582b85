"""Filters, selections, flat z columns, copies and outdated corrections do not pass in silence."""

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject

from support.layers import by_id, layer, opened, refusal, run, save, seedahmed, segment


@pytest.fixture(params=["memory", "gpkg", "shp"])
def given(request, tmp_path):
    layers = seedahmed()
    if request.param != "memory":
        layers = {name: opened(save(one, tmp_path / f"{name}.{request.param}")) for name, one in layers.items()}
    QgsProject.instance().addMapLayers(list(layers.values()))
    yield layers
    QgsProject.instance().clear()


def test_a_filter_is_in_the_log_and_the_report(given, tmp_path):
    assert "filter" not in run("adjust", **given)["log"].text
    assert given["LINES"].setSubsetString("dh <> 5.10")
    assert given["BENCHMARKS"].setSubsetString("id <> 'A'")
    out = run("adjust", **given, OUTPUT_TEXT=tmp_path / "r.txt")
    for text in (out["log"].text, (tmp_path / "r.txt").read_text("utf-8")):
        assert text.count("read through its filter: dh <> 5.10") == 1
        assert "not held" not in text


def test_a_filter_that_hides_control(given):
    assert given["BENCHMARKS"].setSubsetString("id <> 'Y'")
    assert any("not held: Y." in warning for warning in run("adjust", **given)["log"].warnings)
    assert given["BENCHMARKS"].subsetString() == "id <> 'Y'"
    assert given["BENCHMARKS"].featureCount() == 4


def test_a_selection_that_hides_control(given, tmp_path):
    given["BENCHMARKS"].selectByExpression("id <> 'Y'")
    selected = QgsProcessingFeatureSourceDefinition(given["BENCHMARKS"].id(), True)
    run("adjust", LINES=given["LINES"], BENCHMARKS=selected, OUTPUT_TEXT=tmp_path / "r.txt")
    report = " ".join((tmp_path / "r.txt").read_text("utf-8").split())
    assert "are used: 4 of 5" in report
    assert "not held: Y." in report


def test_a_z_of_zeros_is_no_height():
    lines = layer("from,to,dh,length_km", [("A", "B", 1.0, 1.0), ("B", "C", 1.0, 1.0)])
    flat = layer("id,z", [("A", 0.0), ("C", 0.0)])
    out = run("adjust", LINES=lines, BENCHMARKS=flat)
    heights = by_id(out["OUTPUT_BENCHMARKS"], "h_adj")
    assert heights["C"] - heights["A"] == pytest.approx(2)
    assert "z holds only zeros" in out["log"].text
    beside = layer("id,z,elevation", [("A", 0.0, 50.0), ("C", 0.0, None)])
    assert by_id(run("adjust", LINES=lines, BENCHMARKS=beside)["OUTPUT_BENCHMARKS"], "h_adj")["C"] == pytest.approx(52)
    datum = layer("id,z", [("A", 0.0), ("C", None)])
    assert by_id(run("adjust", LINES=lines, BENCHMARKS=datum)["OUTPUT_BENCHMARKS"], "h_adj")["C"] == pytest.approx(2)


def test_a_reversed_copy_is_a_copy_but_a_lucky_return_run_is_not():
    forward = [("A", "B", 1.0), ("B", "C", 2.0), ("C", "A", -3.002)]

    def log(*more):
        return run("adjust", LINES=layer("from,to,dh", [*forward, *more]), WEIGHTING=1)["log"].text

    assert "repeat another exactly: row 4 (B → A)." in log(("B", "A", -1.0))
    assert "repeat another" not in log(("B", "A", -1.0), ("C", "B", -2.001), ("A", "C", 3.001))


@pytest.fixture
def corrected():
    table = [("A", "B", 10.0, 25.5, 3.0, "x"), ("B", "C", 20.0, 12.0, 3.0, "x")]
    lines = layer("from,to,dh,temperature_c,scale_ppm,remark", table)
    marks = [("A", 500.0, 980600.0), ("B", None, 980590.0), ("C", None, 980585.0)]
    points = layer("id,height,gravity", marks, [(500_000, 5_400_000 + 2000 * place) for place in range(3)])
    out = run("correct", LINES=lines, BENCHMARKS=points, STAFF_EXPANSION=1, GRAVITY_CORRECTION=2)
    return {"LINES": out["OUTPUT_LINES"], "BENCHMARKS": points}


def change(edited, field, value, feature=2):
    assert edited.dataProvider().changeAttributeValues({feature: {edited.fields().indexOf(field): value}})


@pytest.mark.parametrize(("field", "value"), [("temperature_c", 21.0), ("scale_ppm", None)])
def test_an_edit_of_the_lines_outdates_dh_corr(corrected, field, value):
    change(corrected["LINES"], field, value)
    message = refusal("adjust", **corrected)
    assert "out of date in rows 2:" in message
    assert field in message


def test_an_edit_of_an_end_outdates_a_gravity_correction(corrected):
    change(corrected["LINES"], "from", "A")
    assert "from, from_id could be meant, and their values differ" in refusal("adjust", **corrected)
    assert "out of date in rows 2: from, to changed" in refusal("adjust", **corrected, FROM_FIELD="from")


@pytest.mark.parametrize(("field", "value", "feature"), [("gravity", 980500.0, 3), ("height", 50.0, 1)])
def test_an_edit_of_the_benchmarks_is_warned_of(corrected, field, value, feature):
    change(corrected["BENCHMARKS"], field, value, feature)
    assert f"other values of the benchmarks' {field}" in run("adjust", **corrected)["log"].text


@pytest.mark.parametrize("ending", ["gpkg", "shp", "csv"])
def test_saving_and_other_edits_leave_dh_corr_good(corrected, tmp_path, ending):
    change(corrected["LINES"], "remark", "windy")
    change(corrected["BENCHMARKS"], "height", 500.003, 1)
    saved = save(corrected["LINES"], tmp_path / f"lines.{ending}")
    for points in (corrected["BENCHMARKS"], layer("id,height", [("A", 500.0)])):
        assert "out of date" not in run("adjust", LINES=saved, BENCHMARKS=points, WEIGHTING=1)["log"].text


@pytest.mark.parametrize(
    ("word", "is_real"), [("no", True), ("0.0", True), ("", True), ("yes", False), ("true", False)]
)
def test_every_algorithm_reads_the_schematic_mark_alike(word, is_real):
    lines = layer(
        "from,to,dh,length_km,schematic", [("A", "B", 1.0, None, word)], [segment((5e5, 54e5), (5e5, 5401e3))]
    )
    bare = layer("from,to,dh,schematic", [("A", "B", 1.0, word)], [segment((5e5, 54e5), (5e5, 5401e3))])
    for name, source in (("design", lines), ("adjust", bare)):
        if is_real:
            assert "measured from the" in run(name, LINES=source, SIGMA0=1)["log"].text
        else:
            assert "length" in refusal(name, LINES=source, SIGMA0=1)


def test_a_faulty_expression_for_thinning_is_refused():
    table = [("A", "B", 1.0, -1.001, 1.0), ("B", "C", 2.0, -2.001, 1.0), ("C", "A", -3.0, 3.002, 1.0)]
    lines = layer("from,to,dh,dh_back,length_km", table)
    for text in ("dh >", "nothing = 1"):
        assert "(THINNING) fails" in refusal("comparemethods", LINES=lines, THINNING=text, TRIALS=10)


def test_a_covariance_table_may_have_from_and_to():
    given = seedahmed()
    rows = [("X", "X", 16.0), ("Y", "Y", 16.0), ("X", "Y", 12.0)]
    s0 = [
        run("adjust", **given, DATUM=3, SIGMA0=30, CONTROL_COVARIANCE=table)["S0"]
        for table in (layer("id1,id2,cov_mm2", rows), layer("from,to,cov_mm2", rows), None)
    ]
    assert s0[0] == s0[1] != s0[2]


TRAVERSE = [("A", "N", 0.5, 1.0), ("N", "B", 0.501, 1.0)]


@pytest.mark.parametrize(
    ("fields", "points", "cause"),
    [
        ("id,height,sigma", [("A", 100.0, 2.0), ("B", 101.0, 2.0)], "The unit of the column sigma is unknown"),
        ("id,height,sigma_mm", [("A", 100.0, "2"), ("B", 101.0, "two")], "two"),
        ("id,height,sigma_mm", [("A", 100.0, 2.0), ("B", 101.0, 2.0), ("N", 100.5, 2.0)], "all would be fixed"),
    ],
)
def test_carried_control_is_read_as_strictly_as_any_other(fields, points, cause):
    lines = layer("from,to,dh,length_km", TRAVERSE)
    assert cause in refusal("adjust", LINES=lines, BENCHMARKS=layer(fields, points), DATUM=4)


def test_carried_control_with_a_blank_sigma_counts_as_exact():
    control = layer("id,height,sigma_mm", [("A", 100.0, 2.0), ("B", 101.0, None)])
    out = run("adjust", LINES=layer("from,to,dh,length_km", TRAVERSE), BENCHMARKS=control, DATUM=4, SIGMA0=1)
    assert by_id(out["OUTPUT_BENCHMARKS"], "h_adj")["N"] == pytest.approx(100.4995)
    assert by_id(out["OUTPUT_BENCHMARKS"], "sig_h_mm")["B"] == 0
