"""Layers as people have them: other names, text, feet, no names at all, other CRSs."""

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingFeatureSourceDefinition, QgsProject

from plumbline.core.tables.derived import Runs
from support.layers import by_id, column, layer, refusal, rows, run, segment

LOOP = [("A", "B", 1.0, 1.0), ("B", "C", 2.0, 2.0), ("C", "A", -2.994, 3.0)]
HEIGHTS = pytest.approx({"A": 100, "B": 100.999, "C": 102.997})
AT = {"A": (500_000, 5_400_000), "B": (501_000, 5_400_000), "C": (501_000, 5_402_000)}


def control():
    return layer("id,height", [("A", 100.0)])


def placed(crs="EPSG:25832"):
    return layer("id,height", [("A", 100.0), ("B", None), ("C", None)], list(AT.values()), crs)


def heights(lines, benchmarks=None, **settings):
    return by_id(
        run("adjust", LINES=lines, BENCHMARKS=benchmarks or control(), **settings)["OUTPUT_BENCHMARKS"], "h_adj"
    )


def extended(names, *columns):
    return layer("from,to,dh,length_km," + names, [(*row, *more) for row, *more in zip(LOOP, *columns)])


@pytest.mark.parametrize("names", ["FROM,TO,DH,LENGTH_KM", "Start,End,dH [m],Distance (km)", "von,nach,Δh,km"])
def test_columns_are_found_under_other_names(names):
    assert heights(layer(names, LOOP), layer("Point,Elevation (m)", [("A", 100.0)])) == HEIGHTS


def test_numbers_stored_as_text():
    text = [(" A", "B ", "+1,000", "1"), ("B", "C", " 2,0 ", "2,0"), ("C", "A", "−2,994", "3e0"), ("", None, "", "")]
    out = run(
        "adjust", LINES=layer("from,to,dh,length_km", text), BENCHMARKS=layer("id,height", [("A", "100,0"), ("", "")])
    )
    assert by_id(out["OUTPUT_BENCHMARKS"], "h_adj") == HEIGHTS
    assert "are ignored: 4" in out["log"].text


def test_names_are_text():
    lines = layer("from,to,dh", [(7, "007", 1.0), (8, "7", 2.0)])
    assert heights(lines, layer("id,height", [(7.0, 10.0)]), WEIGHTING=1) == {"7": 10, "007": 11, "8": 8}


@pytest.mark.parametrize(("units", "foot"), [(1, 0.3048), (2, 1200 / 3937)])
def test_feet_in_and_out(units, foot):
    out = run("adjust", LINES=layer("from,to,dh,length_km", LOOP), BENCHMARKS=control(), UNITS=units)
    assert by_id(out["OUTPUT_BENCHMARKS"], "h_adj") == HEIGHTS
    assert column(out["OUTPUT_LINES"], "resid_mm") == pytest.approx(np.array([-1, -2, -3]) * foot, rel=1e-8)


def test_a_unit_is_never_guessed():
    assert "LENGTH_UNIT" in refusal("adjust", LINES=layer("from,to,dh,length", LOOP))
    assert heights(layer("from,to,dh,length", LOOP), LENGTH_UNIT=1) == HEIGHTS
    assert "not in a unit of heights" in refusal("adjust", LINES=layer("from,to,dh_km,length_km", LOOP))
    assert "SIGMA_FIELD" in refusal("adjust", LINES=layer("from,to,dh,sd", LOOP), WEIGHTING=2)
    assert (
        heights(layer("from,to,dh,sd", [(*row[:3], row[3] ** 0.5) for row in LOOP]), WEIGHTING=2, SIGMA_FIELD="sd")
        == HEIGHTS
    )
    assert heights(layer("from,to,dh_mm,length_km", [(a, b, 1000 * dh, km) for a, b, dh, km in LOOP])) == HEIGHTS


def test_two_columns_that_could_be_meant():
    assert heights(extended("length_m", [1000, 2000, 3000])) == HEIGHTS
    assert "length_km, length_m could be meant" in refusal("adjust", LINES=extended("length_m", [5, 5, 5]))
    assert heights(extended("length_m", [5, 5, 5]), LENGTH_FIELD="length_km") == HEIGHTS
    assert "z, elev could be meant" in refusal(
        "adjust", LINES=extended("x", "abc"), BENCHMARKS=layer("id,z,elev", [("A", 1, 2)])
    )


def test_a_missing_column_is_named():
    message = refusal("adjust", LINES=layer("a,b,c", [("A", "B", 1.0)]))
    assert all(f"has no column {name}" in message for name in ("from", "to", "dh"))


def test_every_bad_row_is_in_one_message():
    table = [
        ("A", "B", "1.2.3", 1.0),
        ("B", "C", None, 1.0),
        ("C", "C", "1", 1.0),
        ("C", "D", "1", 0.0),
        ("D", "E", "inf", 1.0),
    ]
    points = layer(
        "id,height,role", [("A", 1.0, "fixed"), ("A", 2.0, "fixed"), ("B", None, "fixed"), ("C", float("nan"), "")]
    )
    message = refusal("adjust", LINES=layer("from,to,dh,length_km", table), BENCHMARKS=points)
    for part in (
        "dh cannot be read: row 1 (“1.2.3”), row 5 (“inf”)",
        "height cannot be read: row 4 (“nan”)",
        "dh is missing: row 2 (B → C).",
        "to itself: row 3",
        "absurd: row 4 (C → D)",
        "A (row 1), A (row 2)",
        "but no height: B",
    ):
        assert part in message


def test_heights_without_roles():
    lines, every = layer("from,to,dh,length_km", LOOP), layer("id,height", [("A", 100.0), ("B", 101.0), ("C", 103.0)])
    assert "are fixed: A." in run("adjust", LINES=lines, BENCHMARKS=control())["log"].text
    assert "all would be fixed" in refusal("adjust", LINES=lines, BENCHMARKS=every)
    for settings in ({"DATUM": 1}, {"DEFAULT_ROLE": 2}):
        assert sum(heights(lines, every, **settings).values()) == pytest.approx(304)


def test_a_repeated_benchmark_keeps_both_rows():
    out = run(
        "adjust", LINES=layer("from,to,dh,length_km", LOOP), BENCHMARKS=layer("id,height", [("A", 100.0), ("A", None)])
    )
    assert column(out["OUTPUT_BENCHMARKS"], "id") == ["A", "A", "B", "C"]
    assert column(out["OUTPUT_BENCHMARKS"], "h_adj") == pytest.approx([100, 100, 100.999, 102.997])


def test_selected_features_keep_their_row_numbers():
    lines, context = (
        layer("from,to,dh,length_km", [("A", "B", 9.0, 1.0), *LOOP, ("C", "D", None, 1.0)]),
        QgsProcessingContext(),
    )
    QgsProject.instance().addMapLayer(lines)
    context.setProject(QgsProject.instance())
    selection = QgsProcessingFeatureSourceDefinition(lines.id(), True)
    lines.selectByIds([2, 3, 4])
    assert heights(selection, context=context) == HEIGHTS
    lines.selectByIds([4, 5])
    assert "row 5 (C → D)" in refusal("adjust", LINES=selection, context=context)
    QgsProject.instance().clear()


def test_epochs():
    lines = layer("from,to,dh,epoch", [("A", "B", 1.0, "2025"), ("A", "B", 1.2, "2026")])
    assert "“2025”, “2026”" in refusal("adjust", LINES=lines, WEIGHTING=1)
    assert "No line is of the epoch" in refusal("adjust", LINES=lines, WEIGHTING=1, EPOCH="2027")
    assert [heights(lines, WEIGHTING=1, EPOCH=epoch)["B"] for epoch in ("2026", "*")] == pytest.approx([101.2, 101.1])


def test_a_derived_value_replaces_both_runs_until_they_are_edited():
    forward, back = np.array([row[2] for row in LOOP]), np.array([-1.1, -2.1, 3.1])
    check = Runs(forward, back).check_value("dh_corr").tolist()
    lines = extended("dh_back,dh_corr,corr_check", back.tolist(), [2.0, 1.0, -3.0], check)
    assert heights(lines)["B"] == heights(lines, DH_FIELD="dh_corr")["B"] == pytest.approx(102)
    assert column(run("adjust", LINES=lines, DH_FIELD="dh")["OUTPUT_LINES"], "dh_obs")[0] == pytest.approx(1.05)
    lines.dataProvider().changeAttributeValues({2: {4: -2.1001}})
    assert "dh_corr is missing or out of date in rows 2:" in refusal("adjust", LINES=lines)


def test_ends_snap_across_crss_and_lengths_are_measured_on_the_ground():
    """At 60° north, Web Mercator doubles every length."""
    points = layer("id,height", [("A", 100.0), ("B", None)], [(0, 60), (0.01, 60)], "EPSG:4326")
    drawn = ["LineString(0.3 8399737.89, 1113.19 8399737.89)"]
    out = run("adjust", LINES=layer("dh", [(1.0,)], drawn, "EPSG:3857"), BENCHMARKS=points, SIGMA0=1)
    assert by_id(out["OUTPUT_BENCHMARKS"], "h_adj") == {"A": 100, "B": 101}
    assert by_id(out["OUTPUT_BENCHMARKS"], "sig_h_mm")["B"] ** 2 == pytest.approx(0.5578, abs=2e-4)
    assert "lengths were measured" in out["log"].text
    assert out["OUTPUT_LINES"].crs().authid() == "EPSG:3857"


def test_ends_that_cannot_be_snapped():
    points = layer("id,height", [("A", 100.0), ("B", None), ("C", None)], [(0, 0), (100, 0.1), (100, -0.1)])
    lines = layer("dh", [(1.0,), (1.0,)], [segment((0, 0), (50, 0)), segment((0, 0), (100, 0))])
    message = refusal("adjust", LINES=lines, BENCHMARKS=points)
    assert "rows 1 is more than 0.5 m" in message
    assert "rows 2 is as near to two" in message


def test_schematic_or_unreferenced_geometry_is_never_measured():
    drawn = [segment((0, 0), (100, 0))]
    for lines in (
        layer("from,to,dh,schematic", [("A", "B", 1.0, 1)], drawn),
        layer("from,to,dh", [("A", "B", 1.0)], drawn, ""),
    ):
        assert "no geometry that can be measured" in refusal("adjust", LINES=lines)


def test_a_new_benchmark_is_placed_at_its_lines_end_even_if_that_was_drawn_backwards():
    lines = layer("from,to,dh,length_km", LOOP[:1], [segment(AT["B"], AT["A"])])
    out = run(
        "adjust",
        LINES=lines,
        BENCHMARKS=layer("id,height", [("A", 100.0)], [f"MultiPointZ(({AT['A'][0]} {AT['A'][1]} 5))"]),
    )
    assert [f.geometry().vertexAt(0).x() for f in out["OUTPUT_BENCHMARKS"].getFeatures()] == [500_000, 501_000]
    assert rows(out["OUTPUT_LINES"])[0]["bearing"] == 90


def test_a_table_of_lines_is_drawn_between_its_benchmarks():
    out = run("adjust", LINES=layer("from,to,dh,length_km", LOOP), BENCHMARKS=placed())
    assert [round(f.geometry().length()) for f in out["OUTPUT_LINES"].getFeatures()] == [1000, 2000, 2236]


def test_a_line_of_no_length_does_not_stop_the_desktops_validity_check():
    context = QgsProcessingContext()
    context.setInvalidGeometryCheck(type(context.invalidGeometryCheck())(2))
    lines = layer("from,to,dh,length_km", LOOP, [segment((0, 0), (0, 0))] * 3)
    assert heights(lines, context=context) == HEIGHTS


@pytest.mark.parametrize(
    ("point", "line"),
    [
        ("Point ({} 7)", "LineString (0 0, 5 {}, 9 9)"),
        ("PointZ ({} 7 3)", "LineStringZ (0 0 1, 5 {} 2, 9 9 3)"),
        ("MultiPoint (({} 7))", "MultiLineString ((0 0, 5 {}),(6 6, 9 9))"),
        ("PointM ({} 7 3)", "CompoundCurve (CircularString (0 0, 5 {}, 9 0))"),
    ],
)
@pytest.mark.parametrize("blank", [False, True])
def test_geometries_come_out_as_they_went_in(point, line, blank):
    shapes = [[kind.format(1), None if blank else kind.format(2), kind.format(3)] for kind in (point, line)]
    given = {
        "BENCHMARKS": layer("id,height", [("A", 1.0), ("B", None), ("C", None)], shapes[0]),
        "LINES": layer("from,to,dh,length_km", [(*pair, 0.001, 1.0) for pair in ("AB", "BC", "CA")], shapes[1]),
    }
    results = run("adjust", **given)
    for name, source in given.items():
        before, after = ([f.geometry().asWkt() for f in x.getFeatures()] for x in (source, results[f"OUTPUT_{name}"]))
        assert after == before
        assert ("" in after) == blank
