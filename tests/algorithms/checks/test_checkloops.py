"""plumbline:checkloops in real QGIS."""

import pytest
from qgis.core import QgsRenderContext

from support.layers import TEMPORARY, column, interface, layer, opened, refusal, rows, run, seedahmed

FIELDS = "from,to,dh,length_m"
TRIANGLE = [("A", "B", 1.0, 1000), ("B", "C", 2.0, 1000), ("C", "A", -2.994, 1000)]
SQUARE = {"A": (0, 0), "B": (100, 0), "C": (100, 100), "D": (0, 100)}


def triangle(**parameters):
    return run("checkloops", LINES=layer(FIELDS, TRIANGLE), **parameters)


def points(places):
    return layer("id", [(name,) for name in places], list(places.values()))


def shapes(output):
    return [feature.geometry() for feature in opened(output).getFeatures()]


def test_the_fixed_names():
    found = interface("checkloops")
    assert found["STANDARD"][:4] == ["enum", 0, "Custom", "USA, FGCS 1984, order 1/I (3 / 4)"]
    assert found["STANDARD"][2 + 30] == "Japan, public survey, class 4 (20 / 20)"
    assert found["TOLERANCE"] == ["number", None]
    assert found["OUTPUT_LOOPS"][0] == found["OUTPUT_SECTIONS"][0] == "sink"
    assert (found["PASSED"], found["FAILED_COUNT"]) == (["outputBoolean"], ["outputNumber"])


@pytest.mark.parametrize(("tolerance", "limit", "passed"), [(4, 6.93, True), (3, 5.20, False)])
def test_a_loop_without_coordinates(tolerance, limit, passed):
    results = triangle(TOLERANCE=tolerance)
    (loop,) = rows(results["OUTPUT_LOOPS"])
    assert (loop["kind"], loop["path"], loop["passed"]) == ("loop", "A → B → C → A", passed)
    assert [loop["length_km"], loop["misclos_mm"], loop["limit_mm"]] == pytest.approx([3, 6, limit], abs=0.005)
    assert (results["PASSED"], results["FAILED_COUNT"]) == (passed, int(not passed))
    assert f"loops {tolerance}·√L" in results["log"].text
    assert ("cannot tell which" in results["log"].text) is not passed


@pytest.mark.parametrize(
    ("parameters", "limit", "printed"),
    [
        ({}, 12 * 3**0.5, "No tolerance was given"),
        ({"STANDARD": 1}, 4 * 3**0.5, "order 1/I): forward against backward 3·√L (L ≥ 0.1); loops 4·√L"),
        ({"STANDARD": 1, "LOOP_TOLERANCE": 5}, 5 * 3**0.5, "1/I, edited): forward against backward 3·√L"),
        ({"TOLERANCE_CONSTANT": 2, "TOLERANCE_PER_KM": 1}, 5, "loops 2 + 1·L;"),
        ({"TOLERANCE": 2, "TOLERANCE_CONSTANT": 1, "MINIMUM_LENGTH": 4}, 5, "loops 1 + 2·√L (L ≥ 4)"),
    ],
)
def test_limits(parameters, limit, printed):
    results = triangle(**parameters)
    assert column(results["OUTPUT_LOOPS"], "limit_mm") == pytest.approx([limit])
    assert printed in results["log"].text


def test_what_a_limit_needs():
    lines = layer("from,to,dh,setups", [(*row[:3], 12) for row in TRIANGLE])
    assert column(run("checkloops", LINES=lines, TOLERANCE_SETUPS=0.3)["OUTPUT_LOOPS"], "limit_mm") == pytest.approx(
        [1.8]
    )
    assert "length" in refusal("checkloops", LINES=lines, TOLERANCE=4)
    assert "set-ups" in refusal("checkloops", LINES=layer(FIELDS, TRIANGLE), TOLERANCE_SETUPS=1)
    assert "positive" in refusal("checkloops", LINES=layer(FIELDS, TRIANGLE), TOLERANCE=0)


def test_sections_keep_their_rows_and_can_be_fed_back():
    table = [("A", "B", 1.003, -1.0, 1000, 1), ("B", "C", 2.0, -2.01, 1000, 1), ("C", "D", 1.0, None, 500, 1)]
    lines = layer("from,to,dh,dh_back,length_m,enabled", [*table, ("D", "A", 9.0, None, 1, 0)])
    results = run("checkloops", LINES=lines, TOLERANCE=4)
    sections = results["OUTPUT_SECTIONS"]
    assert column(sections, "misclos_mm") == pytest.approx([3, -10, None, None])
    assert column(sections, "passed") == [True, False, None, None]
    assert column(sections, "status") == ["ok", "failed", "unchecked", "disabled"]
    assert results["SIGMA_KM"] == pytest.approx((109 / 4) ** 0.5)
    assert rows(run("checkloops", LINES=sections, TOLERANCE=4)["OUTPUT_SECTIONS"]) == rows(sections)


def test_loops_take_corrections_but_not_a_best_fit():
    table = [(a, b, dh + 0.001, 0.001 - dh, length, dh - 0.001, dh - 0.002) for a, b, dh, length in TRIANGLE]
    results = run("checkloops", LINES=layer("from,to,dh,dh_back,length_m,dh_corr,dh_best", table), TOLERANCE=4)
    assert column(results["OUTPUT_LOOPS"], "misclos_mm") == pytest.approx([3])
    assert column(results["OUTPUT_SECTIONS"], "misclos_mm") == pytest.approx([2, 2, 2])


def test_the_bad_line_is_named_and_marked(tmp_path):
    table = [("A", "B", 1), ("B", "C", 1.02), ("C", "D", 1), ("D", "A", -3), ("A", "C", 2), ("B", "D", 2)]
    lines = layer(FIELDS, [(a.replace("B", "<B>"), b.replace("B", "<B>"), dh, 1000) for a, b, dh in table])
    results = run("checkloops", LINES=lines, TOLERANCE=4, OUTPUT_REPORT=tmp_path / "r.html")
    assert column(results["OUTPUT_SECTIONS"], "status") == ["ok", "suspect", "ok", "ok", "ok", "ok"]
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "have in common: row 2 (&lt;B&gt; → C)" in report
    assert "<B>" not in report


def test_a_polygon_follows_its_lines_whichever_way_they_were_drawn():
    drawn = ["LineString(100 0, 80 -20, 20 -20, 0 0)", "LineString(100 0, 100 100)", "LineString(100 100, 0 0)"]
    results = run("checkloops", LINES=layer(FIELDS, TRIANGLE, drawn), BENCHMARKS=points(SQUARE))
    assert [shape.area() for shape in shapes(results["OUTPUT_LOOPS"])] == pytest.approx([5000 + 1600])


@pytest.mark.parametrize("places", [SQUARE, {name: (place * 50, 0) for place, name in enumerate("ABCD")}])
def test_a_crossed_or_flat_loop_is_a_valid_polygon(places):
    lines = layer(FIELDS, [(a, b, 0.0, 100) for a, b in ("AC", "CB", "BD", "DA")])
    (shape,) = shapes(run("checkloops", LINES=lines, BENCHMARKS=points(places))["OUTPUT_LOOPS"])
    assert shape.isGeosValid()
    assert shape.area() > 100


def test_the_blunder_of_a_real_network(shared):
    folder = shared / "reference" / "fire-mtl-current"
    results = run("checkloops", LINES=folder / "lines.csv", TOLERANCE=12, OUTPUT_PDF=TEMPORARY)
    assert not results["PASSED"]
    assert column(results["OUTPUT_SECTIONS"], "status")[119] in ("suspect", "failed")


def test_temporary_layers_are_styled_and_labelled():
    results = run("checkloops", **seedahmed())
    for name in ("OUTPUT_LOOPS", "OUTPUT_SECTIONS"):
        assert (results[name].renderer().type(), results[name].labelsEnabled()) == ("RuleRenderer", True)


def test_every_loop_and_traverse_is_drawn_from_a_file(tmp_path):
    outputs = {"OUTPUT_LOOPS": tmp_path / "loops.gpkg", "OUTPUT_TEXT": TEMPORARY}
    results = run("checkloops", **seedahmed(), TOLERANCE=12, **outputs)
    loops = opened(results["OUTPUT_LOOPS"])
    assert column(loops, "path") == ["A → B → C → X → A", "A → Y → B → A", "B → C → Y → B", "Y → C → X"]
    assert column(loops, "misclos_mm") == pytest.approx([-10, 20, -50, 120])
    renderer, context = loops.renderer(), QgsRenderContext()
    renderer.startRender(context, loops.fields())
    colours = []
    for feature in loops.getFeatures():
        context.expressionContext().setFeature(feature)
        colours += [symbol.color().name() for symbol in renderer.symbolsForFeature(feature, context)]
    renderer.stopRender(context)
    assert colours == ["#009e73", "#e69f00", "#c51b7d", "#c51b7d"]


def test_the_checks_in_the_adjustments_report(tmp_path):
    def report(**parameters):
        log = run("adjust", **parameters, OUTPUT_TEXT=tmp_path / "report.txt")["log"].text
        return (tmp_path / "report.txt").read_text(encoding="utf-8"), log

    text, log = report(**seedahmed())
    assert "Y → C → X" in text
    assert "No tolerance was given" in text
    assert "No tolerance was given, so readings to 1 mm set the limit: 12 mm/√km" in log
    text, log = report(**seedahmed(), TOLERANCE=12)
    assert "Misclosures over the limit: 2." in log
    assert "The leveling meets its checks." not in text
    assert "over the limit" not in report(**seedahmed(), TOLERANCE=100)[1]
    without_lengths = layer("from,to,dh", [row[:3] for row in TRIANGLE])
    assert "Misclosures were not checked" in report(LINES=without_lengths, WEIGHTING=1)[0]
    assert "length is missing" in refusal("adjust", LINES=without_lengths, WEIGHTING=1, TOLERANCE=4)
