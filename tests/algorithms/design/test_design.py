"""plumbline:design from drawn lines to layers."""

import pytest

from support.layers import by_id, column, interface, layer, refusal, rows, run, seedahmed, segment

#: The corners of a square of 1 km, and a point 1 km east of it, where UTM's scale is 1 within 0.001 %.
A, B, C, D, E = ((679_000 + x, 5_400_000 + y) for x, y in ((0, 0), (1000, 0), (1000, 1000), (0, 1000), (2000, 0)))
RING = [(A, B), (B, C), (D, C), (D, A)]


def near(values):
    return pytest.approx(values, rel=1e-4, abs=1e-6)


def drawn(pairs, **settings):
    return layer([], [()] * len(pairs), [segment(*pair) for pair in pairs], **settings)


def control(*points):
    return layer("id,role", [(f"F{number}", "fixed") for number in range(len(points))], list(points))


def ends(output):
    return [(row["from_id"], row["to_id"]) for row in rows(output)]


def test_the_interface():
    found = interface("design")
    assert {name: found[name] for name in ("CANDIDATES", "TARGET", "BUDGET", "BOTH_WAYS", "MIN_REDUNDANCY")} == {
        "CANDIDATES": ["source", None],
        "TARGET": ["number", None],
        "BUDGET": ["number", None],
        "BOTH_WAYS": ["boolean", False],
        "MIN_REDUNDANCY": ["number", 0],
    }
    out = run("design", LINES=drawn(RING), SIGMA0=1)
    assert {"MAX_SIGMA", "RMS_SIGMA", "DOF", "UNCHECKED_COUNT", "PROPOSED_KM", "DROPPABLE_KM", "TARGET_MET"} < set(out)
    predicted = "sig_obs_mm sig_adj_mm redundancy mdb_mm effect_mm flag"
    assert {name: " ".join(out[f"OUTPUT_{name}"].fields().names()) for name in ("BENCHMARKS", "LINES", "PROPOSED")} == {
        "BENCHMARKS": "id role sig_h_mm sig_int_mm ci_mm ci_int_mm sig_was_mm component",
        "LINES": f"from_id to_id route_km {predicted} droppable",
        "PROPOSED": f"from_id to_id step length_km total_km max_mm rms_mm {predicted}",
    }


def test_nothing_but_drawn_lines_and_a_sigma(tmp_path):
    lines = drawn(RING)
    out = run("design", LINES=lines, SIGMA0=2, OUTPUT_REPORT=tmp_path / "r.html")
    # About its centroid, a ring of n equal lines has the cofactor (n² − 1) / 12n.
    assert by_id(out["OUTPUT_BENCHMARKS"], "sig_h_mm") == near({f"N{n}": 2 * (15 / 48) ** 0.5 for n in range(1, 5)})
    assert ends(out["OUTPUT_LINES"]) == [("N1", "N3"), ("N3", "N4"), ("N2", "N4"), ("N2", "N1")]
    assert column(out["OUTPUT_LINES"], "redundancy") == near([0.25] * 4)
    assert next(out["OUTPUT_BENCHMARKS"].getFeatures()).geometry().asPoint().x() == A[0]
    assert (out["DOF"], out["TARGET_MET"], rows(out["OUTPUT_PROPOSED"]), lines.fields().count()) == (1, None, [], 0)
    assert "Every line will be checked." in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_control_needs_no_height_and_a_spur_is_unchecked():
    out = run("design", LINES=drawn([*RING, (B, E)]), BENCHMARKS=control(A), SIGMA0=2**0.5, BOTH_WAYS=True)
    expected = {"F0": 0, "N1": 0.75**0.5, "N2": 0.75**0.5, "N3": 1, "N4": 1.75**0.5}
    assert by_id(out["OUTPUT_BENCHMARKS"], "sig_h_mm") == near(expected)
    assert "height" not in out["OUTPUT_BENCHMARKS"].fields().names()
    assert column(out["OUTPUT_LINES"], "flag") == ["ok"] * 4 + ["unchecked"]
    assert (out["UNCHECKED_COUNT"], column(out["OUTPUT_LINES"], "mdb_mm")[4]) == (1, None)
    assert out["OUTPUT_LINES"].renderer().rootRule().children()[-1].label() == "Unchecked"


def test_a_measured_network_is_predicted_as_it_adjusts():
    settings = {**seedahmed(), "SIGMA0": 3, "DATUM": 3}
    planned, adjusted = run("design", **settings), run("adjust", **settings, SIGMA_SCALE=1)
    for output, field in (("BENCHMARKS", "sig_h_mm"), ("LINES", "redundancy"), ("LINES", "mdb_mm")):
        assert column(planned[f"OUTPUT_{output}"], field) == pytest.approx(column(adjusted[f"OUTPUT_{output}"], field))


def test_names_and_blanks_mix_and_an_output_can_be_fed_back():
    lines = layer("from,to", [("A", "N1"), (None, None), (None, "C"), (None, None)], [segment(*pair) for pair in RING])
    points = layer("role", [("fixed",)], [(E[0], E[1])])
    first = run("design", LINES=lines, SIGMA0=1)
    assert ends(first["OUTPUT_LINES"]) == [("A", "N1"), ("N1", "C"), ("N2", "C"), ("N2", "A")]
    again = run("design", LINES=first["OUTPUT_LINES"], BENCHMARKS=first["OUTPUT_BENCHMARKS"], SIGMA0=1)
    assert [rows(again[name]) for name in ("OUTPUT_LINES", "OUTPUT_BENCHMARKS")] == [
        rows(first[name]) for name in ("OUTPUT_LINES", "OUTPUT_BENCHMARKS")
    ]
    assert ends(run("design", LINES=drawn([(B, E)]), BENCHMARKS=points, SIGMA0=1)["OUTPUT_LINES"]) == [("N1", "P1")]


def test_lines_in_degrees_are_measured_in_metres():
    out = run(
        "design", LINES=drawn([((9, 0), (9.01, 0)), ((9.010001, 0), (9.02, 0))], crs="EPSG:4326"), SIGMA0=1, TARGET=0.6
    )
    assert column(out["OUTPUT_LINES"], "route_km") == pytest.approx([1.1132] * 2, abs=2e-4)
    assert (len(rows(out["OUTPUT_BENCHMARKS"])), out["TARGET_MET"]) == (3, True)


def test_blank_lengths_are_measured_unless_the_drawing_is_schematic():
    shapes = [segment(*pair) for pair in RING[:2]]
    out = run("design", LINES=layer("length_m", [(3000.0,), (None,)], shapes), SIGMA0=1)
    assert column(out["OUTPUT_LINES"], "route_km") == near([3, 1])
    assert column(out["OUTPUT_LINES"], "length_m") == [3000, None]
    assert "measured from the geometry, in rows 2." in out["log"].text
    sketch = layer("length_m,schematic", [(3000.0, 1), (None, 1)], shapes)
    assert "length is missing" in refusal("design", LINES=sketch, SIGMA0=1)


def test_ends_that_miss_are_pointed_out():
    middle = (B[0] + 3, B[1] + 500)
    log = run("design", LINES=drawn([*RING, (E, middle)]), SIGMA0=1)["log"].text
    assert "do not join it: N5." in log
    assert "2 separate parts" in log


def test_a_nearby_line_closes_an_open_traverse(tmp_path):
    out = run(
        "design", LINES=drawn(RING[:3]), BENCHMARKS=control(A), SIGMA0=1, TARGET=1.01, OUTPUT_REPORT=tmp_path / "r.html"
    )
    assert ends(out["OUTPUT_PROPOSED"]) == [("F0", "N1")]
    assert (out["TARGET_MET"], out["MAX_SIGMA"], out["PROPOSED_KM"]) == (True, near(1), near(1))
    assert by_id(out["OUTPUT_BENCHMARKS"], "sig_was_mm")["N1"] == near(3**0.5)
    assert "Added so far (km)</text>" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_candidates_keep_their_route_and_attributes():
    bent = f"LineString({D[0]} {D[1]}, {A[0] - 1200} {A[1] + 500}, {A[0]} {A[1]})"
    offered = layer("road,enabled", [("closed", 0), ("old", 1), ("lane", 1)], [segment(A, D), segment(B, C), bent])
    settings = {"LINES": drawn(RING[:3]), "BENCHMARKS": control(A), "SIGMA0": 1, "CANDIDATES": offered}
    out = run("design", **settings, TARGET=1.3)
    assert [(row["road"], row["length_km"]) for row in rows(out["OUTPUT_PROPOSED"])] == [("lane", near(2.6))]
    assert next(out["OUTPUT_PROPOSED"].getFeatures()).geometry().length() == near(2600)
    poor = run("design", **settings, TARGET=1.3, BUDGET=2)
    assert (column(poor["OUTPUT_PROPOSED"], "road"), poor["TARGET_MET"]) == (["old"], False)
    assert "is not met" in poor["log"].warnings[-1]
    assert run("design", **settings, TARGET=1.3, BUDGET=0)["PROPOSED_KM"] == 0


def test_tables_without_geometry(tmp_path):
    lines = layer("from,to,length_km,sigma_mm", [("A", "B", 1.0, 1.0), ("B", "C", 4.0, 2.0)])
    settings = {"LINES": lines, "BENCHMARKS": layer("id,height", [("A", 5.0)]), "WEIGHTING": 2, "TARGET": 1.8}
    repeats = run("design", **settings, OUTPUT_REPORT=tmp_path / "r.html", OUTPUT_PDF=tmp_path / "r.pdf")
    assert (ends(repeats["OUTPUT_PROPOSED"]), repeats["MAX_SIGMA"]) == ([("B", "C")], near(3**0.5))
    out = run("design", **settings, CANDIDATES=layer("from,to,length_m", [("A", "C", 5000.0)]))
    assert out["MAX_SIGMA"] == near(2.5**0.5)


def test_a_diagonal_can_be_dropped_but_not_the_ring(tmp_path):
    settings = {"LINES": drawn([*RING, (A, C)]), "BENCHMARKS": control(A), "SIGMA0": 1}
    out = run("design", **settings, TARGET=5, OUTPUT_TEXT=tmp_path / "r.txt")
    assert column(out["OUTPUT_LINES"], "droppable") == [False] * 4 + [True]
    assert out["DROPPABLE_KM"] == near(2**0.5)
    assert "then 1.00 mm" in " ".join((tmp_path / "r.txt").read_text(encoding="utf-8").split())
    assert run("design", **settings, TARGET=0.95)["DROPPABLE_KM"] == 0
    assert run("design", **settings, TARGET=5, MIN_REDUNDANCY=0.3)["DROPPABLE_KM"] == 0


def test_correlated_sections():
    out = run("design", LINES=drawn(RING[:2]), BENCHMARKS=control(A), SIGMA0=1, CORRELATION_LENGTH=1)
    assert out["MAX_SIGMA"] == near((2 + 2 / 2.718282) ** 0.5)


def test_bad_input_is_explained():
    plan = {"LINES": drawn(RING), "SIGMA0": 1}
    assert "(SIGMA0)" in refusal("design", LINES=drawn(RING))
    assert "(TARGET) must be more than 0" in refusal("design", **plan, TARGET=0)
    assert "rows 2 is more than 0.5 m" in refusal("design", **plan, CANDIDATES=drawn([(A, C), (A, E)]))
    assert "not in the network: Q" in refusal("design", **plan, CANDIDATES=layer("from,to", [("N1", "Q")]))
    assert "no CRS" in refusal("design", LINES=drawn(RING, crs=""), SIGMA0=1)
    assert "No line mentions this control: F0" in refusal("design", **plan, BENCHMARKS=control(E))
