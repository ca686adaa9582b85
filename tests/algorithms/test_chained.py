"""One algorithm's output as the next one's input, where a unit, a switch or a datum could get lost on the way."""

import pytest

from support.layers import by_id, column, layer, opened, refusal, run, save

US_FOOT = 1200 / 3937


def imported(tmp_path, text, **parameters):
    (tmp_path / "table.csv").write_text(text, encoding="utf-8")
    return run("importfile", INPUT=tmp_path / "table.csv", **parameters)["OUTPUT_LINES"]


def heights(lines, **parameters):
    control = layer("id,height", [("A", 100.0)])
    return by_id(
        run("adjust", LINES=lines, BENCHMARKS=control, WEIGHTING=1, **parameters)["OUTPUT_BENCHMARKS"], "h_adj"
    )


def test_imported_lines_state_their_unit(tmp_path):
    metres = imported(tmp_path, "from,to,dh (usft)\nA,B,1\n")
    assert heights(metres)["B"] == pytest.approx(100 + US_FOOT)
    assert heights(metres, UNITS=2)["B"] == pytest.approx(101)
    feet = imported(tmp_path, "from,to,dh (usft)\nA,B,1\n", UNITS=2)
    assert heights(feet)["B"] == pytest.approx(101)
    again = run("importfile", INPUT=save(feet, tmp_path / "feet.csv"))["OUTPUT_LINES"]
    assert column(again, "dh") == pytest.approx([US_FOOT])


def test_the_import_knows_the_aliases_that_the_adjustment_knows(tmp_path):
    lines = imported(tmp_path, "from,to,dh (mm),dh_rev,active\nA,B,100,-102,1\nA,B,900,-900,0\n")
    assert heights(lines)["B"] == pytest.approx(100.101)
    lines = imported(tmp_path, "from,to,dh,campaign\nA,B,1,2023\nB,A,-1.01,2024\n", PAIR_RUNS=True)
    assert column(lines, "campaign") == ["2023", "2024"]


def test_a_table_of_set_ups_loses_no_switch_or_epoch(tmp_path):
    book = "from,to,BS,FS,{}\nA,B,2.0,1.0,1\nB,C,2.0,1.0,{}\n"
    assert column(imported(tmp_path, book.format("epoch", 2)), "epoch") == ["1", "2"]
    (tmp_path / "book.csv").write_text(book.format("enabled", 0))
    assert "cannot be disabled" in refusal("importfile", INPUT=tmp_path / "book.csv")


def test_an_adjusted_table_can_be_imported(tmp_path):
    run("adjust", LINES=layer("from,to,dh,length_km", [("A", "B", 1.5, 1.0)]), OUTPUT_LINES=tmp_path / "out.csv")
    assert column(run("importfile", INPUT=tmp_path / "out.csv")["OUTPUT_LINES"], "dh") == [1.5]


def test_feet_survive_a_shapefile_and_the_evaluation_of_control(tmp_path):
    table = [("A", "B", 1.0, -1.02, 1.0), ("B", "C", 1.0, -1.0, 1.0), ("C", "A", -2.01, 2.01, 1.0)]
    lines = save(layer("from_id,to_id,dh_usft,dh_back_usft,length_km", table, [(0, 0)] * 3), tmp_path / "l.shp")
    points = save(layer("id,role,height_usft", [("A", "fixed", 100.0)], [(0, 0)]), tmp_path / "b.shp")
    roles = run("evaluatecontrol", LINES=lines, BENCHMARKS=points, UNITS=2)["OUTPUT_BENCHMARKS"]
    adjusted = run("adjust", LINES=lines, BENCHMARKS=roles, UNITS=2)["OUTPUT_BENCHMARKS"]
    assert by_id(adjusted, "h_adj") == pytest.approx({"A": 100, "B": 101.01, "C": 102.01})


def test_a_bad_check_point_leaves_the_free_datum():
    true = {"A": 100.0, "B": 101.0, "C": 102.0, "D": 103.0}
    lines = layer("from,to,dh,length_km", [(a, b, true[b] - true[a], 1.0) for a in true for b in true if a < b])
    points = layer("id,height,role", [(name, height + 0.03 * (name == "A"), "check") for name, height in true.items()])
    roles = run("evaluatecontrol", LINES=lines, BENCHMARKS=points, SIGMA0=1)["OUTPUT_BENCHMARKS"]
    assert by_id(run("adjust", LINES=lines, BENCHMARKS=roles)["OUTPUT_BENCHMARKS"], "h_adj") == pytest.approx(true)


RUNS = [("A", "B", 1.002, -1.0, 1.0), ("B", "C", 1.001, -0.998, 1.0), ("C", "A", -1.998, 2.0, 1.0)]


def test_best_fit_never_reaches_a_test_and_always_brings_its_caveat(tmp_path):
    raw, control = layer("from,to,dh,dh_back,length_km", RUNS), layer("id,height", [("A", 100.0), ("B", 101.0)])
    best = run("bestfit", LINES=raw)["OUTPUT_LINES"]
    before, after = (run("evaluatecontrol", LINES=lines, BENCHMARKS=control) for lines in (raw, best))
    assert after["FREE_S0"] == pytest.approx(before["FREE_S0"])
    assert "not dh_best" in after["log"].text
    for name, more in (("adjust", {}), ("precision", {}), ("exportfile", {"OUTPUT": tmp_path / "out.xml"})):
        assert any("Best fit" in warning for warning in run(name, LINES=best, **more)["log"].warnings)


@pytest.mark.parametrize("length", [1.2, 8.0])
def test_best_fit_of_two_rows_does_not_depend_on_their_order(length):
    table = [("A", "B", 1.003, 1.0, None), ("B", "A", -1.006, length, None)]
    table += [("B", "C", 1.0, 1.0, -1.001), ("C", "A", -2.0, 1.0, 2.0005)]
    found = []
    for order in (table, [table[1], table[0], *table[2:]]):
        best = run("bestfit", LINES=layer("from,to,dh,length_km,dh_back", order))
        adjusted = run("adjust", LINES=best["OUTPUT_LINES"])
        assert adjusted["PVV"] == pytest.approx(best["PVV"])
        found.append(by_id(adjusted["OUTPUT_BENCHMARKS"], "h_adj"))
    assert found[0] == pytest.approx(found[1], abs=1e-9)


def test_a_run_by_a_long_route_does_not_excuse_a_short_loop():
    table = [("A", "B", 1.006, 0.1), ("B", "C", 1.0, 0.1), ("C", "A", -2.0, 0.1), ("A", "B", 1.005, 5.0)]
    loops = run("checkloops", LINES=layer("from,to,dh,length_km", table), TOLERANCE=4)["OUTPUT_LOOPS"]
    assert column(loops, "passed") == [False]


def test_an_old_geopotential_number_is_pointed_out():
    points = layer("id,c_gpu,h_adj,gravity", [("A", 490.3, 501.0, 9.806)], [(500_000, 5_400_000)])
    done = run("convertheights", BENCHMARKS=points)
    assert "c_gpu is not the result" in done["log"].text
    assert opened(done["OUTPUT_BENCHMARKS"]).featureCount() == 1
