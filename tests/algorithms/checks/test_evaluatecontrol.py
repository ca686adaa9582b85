"""plumbline:evaluatecontrol in real QGIS."""

import pytest

from support.layers import by_id, interface, layer, refusal, rows, run, seedahmed

NAMES = "ABCDE"
RING = [(a, b, 1.0005, 1000) for a, b in zip("ABCD", "BCDE")] + [("E", "A", -4.001, 1000), ("B", "N", 0.5, 100)]


def ring(fields="id,height,role", sunk=0.04, scale=1.0):
    heights = [(100 + place + sunk * (name == "C")) / scale for place, name in enumerate(NAMES)]
    table = [(name, height, "fixed")[: fields.count(",") + 1] for name, height in zip(NAMES, heights)]
    return {
        "LINES": layer("from,to,dh,length_m", [(a, b, dh / scale, length) for a, b, dh, length in RING]),
        "BENCHMARKS": layer(fields, table, [(100 * place, place**2 * 30) for place in range(5)]),
    }


def test_the_fixed_names():
    found = interface("evaluatecontrol")
    assert [found[f"OUTPUT_{name}"][0] for name in ("CONTROL", "SCENARIOS", "BENCHMARKS")] == ["sink"] * 3
    assert found["OUTPUT_REPORT"][0] == "fileDestination"
    assert (found["PASSED"], found["SUSPECT_COUNT"]) == (["outputBoolean"], ["outputNumber"])
    assert [option.split()[-1] for option in found["FGCS_CLASS"][2:]] == ["None", "1/I", "1/II", "2/I", "2/II", "3"]


@pytest.mark.parametrize(
    ("fields", "settings"),
    [
        ("id,height,role", {}),
        ("id,height", {}),
        ("mark,published,use", {"ID_FIELD": "mark", "HEIGHT_FIELD": "published", "ROLE_FIELD": "use"}),
        ("name,elevation,type", {}),
    ],
)
def test_the_recommended_roles_feed_the_adjustment(fields, settings, tmp_path):
    layers = ring(fields)
    results = run("evaluatecontrol", **layers, **settings, SIGMA0=1, OUTPUT_BENCHMARKS=tmp_path / "roles.shp")
    assert (results["PASSED"], results["SUSPECT_COUNT"]) == (False, 1)
    assert by_id(results["OUTPUT_CONTROL"], "suspect") == {name: name == "C" for name in NAMES}
    assert by_id(results["OUTPUT_CONTROL"], "diff_mm")["C"] == pytest.approx(-40)
    # Two lines of 1 km, C's rounding, and that of its two neighbours, which the other marks lessen a little.
    assert by_id(results["OUTPUT_CONTROL"], "sig_mm")["C"] == pytest.approx((1 / 2 + 1 / 12 + 1 / 24) ** 0.5, abs=0.003)
    assert "Hold fixed: A, B, D, E." in results["log"].text
    adjusted = run("adjust", LINES=layers["LINES"], BENCHMARKS=results["OUTPUT_BENCHMARKS"])["OUTPUT_BENCHMARKS"]
    assert by_id(adjusted, "h_adj") == pytest.approx({"A": 100, "B": 101, "C": 102, "D": 103, "E": 104, "N": 101.5})


def test_feet():
    results = run("evaluatecontrol", **ring(scale=0.3048), UNITS=1, SIGMA0=1)
    assert by_id(results["OUTPUT_CONTROL"], "diff_mm")["C"] == pytest.approx(-40)


def test_sound_control_passes(tmp_path):
    results = run("evaluatecontrol", **ring(sunk=0), SIGMA0=1, OUTPUT_REPORT=tmp_path / "r.html")
    assert (results["PASSED"], results["SUSPECT_COUNT"], results["TESTED_COUNT"]) == (True, 0, 5)
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "No benchmark disagrees" in report
    assert "no weighted scenario" in report


def test_seedahmed(tmp_path):
    results = run("evaluatecontrol", **seedahmed(), OUTPUT_REPORT=tmp_path / "r.html")
    table = {(row["weighting"], row["scenario"], row["held"]): row for row in rows(results["OUTPUT_SCENARIOS"])}
    assert results["OUTPUT_CONTROL"].labelsEnabled()
    assert table["sigma", "fixed", None]["var_comp"] == pytest.approx(146.3056, abs=1e-4)
    assert table["equal", "single", "X"]["rmse_mm"] == pytest.approx(86.25)
    assert by_id(results["OUTPUT_CONTROL"], "diff_mm") == pytest.approx({"X": 90, "Y": -90})
    assert "cannot tell which of these is wrong: X, Y" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_the_class_gives_equivalent_distances_that_adjust_uses():
    layers = seedahmed()
    results = run("evaluatecontrol", **layers, FGCS_CLASS=5)
    assert by_id(results["OUTPUT_CONTROL"], "equiv_km") == pytest.approx({"X": 4, "Y": 4})
    weighted = next(row for row in rows(results["OUTPUT_SCENARIOS"]) if row["scenario"] == "weighted")
    adjusted = run("adjust", LINES=layers["LINES"], BENCHMARKS=results["OUTPUT_BENCHMARKS"], DATUM=3)
    assert adjusted["S0"] == pytest.approx(weighted["s0"])


def test_too_little_to_test(tmp_path):
    lines = layer("from,to,dh,length_m", [("A", "B", 1.0, 100), ("P", "Q", 1.0, 100)])
    assert "No line reaches a known height" in refusal("evaluatecontrol", LINES=lines)
    for table, advice in (([("A", 9.0)], "nothing checks: A"), ([("A", 9.0), ("B", 10.1)], "no loops to tell")):
        results = run(
            "evaluatecontrol", LINES=lines, BENCHMARKS=layer("id,height", table), OUTPUT_REPORT=tmp_path / "r.html"
        )
        assert (results["PASSED"], results["TESTED_COUNT"]) == (False, 0)
        assert advice in results["log"].text
        assert "No control reaches these parts" in results["log"].text


def test_a_bad_line_is_not_passed_over():
    layers = ring(sunk=0)
    layers["LINES"] = layer("from,to,dh,length_m", [("A", "B", 1.1, 1000), *RING[1:]])
    assert "do not fit even without control" in run("evaluatecontrol", **layers, SIGMA0=1)["log"].text
