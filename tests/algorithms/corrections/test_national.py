"""correct, convertheights, bestfit and comparemethods, alone and in a chain with adjust."""

import numpy as np
import pytest

from support.double_runs import dense_pvv, double_run, every_combination, honeycomb
from support.gravity import EXAMPLE, mountain_loop
from support.layers import TEMPORARY, by_id, column, interface, layer, refusal, rows, run

EDGES = [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2), (3, 1), (3, 4)]


@pytest.fixture
def data():
    return double_run(np.random.default_rng(7), 5, EDGES)


def layers(data, separate=False, fields="from,to,dh,dh_back,length_m", metres=1.0):
    table = data.names[data.start], data.names[data.end], data.dh / metres, data.back / metres, data.length
    table = list(zip(*(values.tolist() for values in table)))
    if separate:
        table = [(a, b, dh, None, size) for a, b, dh, _, size in table] + [
            (b, a, v, None, s) for a, b, _, v, s in table
        ]
    heights = [float(data.truth[0] / metres)] + [None] * (data.count - 1)
    points = [(str(name), heights[i], 9.806 + 1e-4 * i) for i, name in enumerate(data.names)]
    places = [(11 + 0.01 * (i % 3), 47 + 0.01 * i) for i in range(data.count)]
    return {"LINES": layer(fields, table), "BENCHMARKS": layer("id,height,gravity", points, places, "EPSG:4326")}


def edit(lines, row, field, value):
    feature = list(lines.getFeatures())[row]
    assert lines.dataProvider().changeAttributeValues({feature.id(): {lines.fields().indexOf(field): value}})


def test_staff_corrections():
    lines = layer("from,to,dh,dh_back,temp_c", [("A", "B", 50.001, -49.999, None), ("B", "C", -10.0, None, 10.0)])
    out = run("correct", LINES=lines, STAFF_SCALE=12, STAFF_EXPANSION=1, TEMPERATURE=28)["OUTPUT_LINES"]
    assert column(out, "scale_mm") == pytest.approx([0.6, -0.12])
    assert column(out, "temp_mm") == pytest.approx([0.4, 0.1])
    assert column(out, "dh_corr") == pytest.approx([50.001, -10.00002], abs=1e-10)
    assert "row 1 (A → B)" in refusal("correct", LINES=lines, STAFF_EXPANSION=1)
    assert "No correction" in refusal("correct", LINES=lines)
    assert "not applied" in run("correct", LINES=lines, STAFF_SCALE=12)["log"].text


@pytest.mark.parametrize(
    ("kind", "field", "size"),
    [(1, "northo_mm", -6.92), (2, "ortho_mm", 44.05), (3, "normal_mm", 21.66), (4, "dynamic_mm", 5.14)],
)
def test_gravity_corrections_take_latitudes_from_a_projected_layer(kind, field, size):
    points = [("A", 500.0, 980.680), ("B", None, 980.580)]
    points = layer("id,height,gravity", points, [(500_000, 5_205_164), (500_000, 5_216_277)])
    out = run("correct", LINES=layer("from,to,dh", [("A", "B", 500.0)]), BENCHMARKS=points, GRAVITY_CORRECTION=kind)
    assert column(out["OUTPUT_LINES"], field) == pytest.approx([size], abs=0.01)


def test_an_error_free_loop_gives_the_same_heights_by_both_roads():
    loop = mountain_loop()
    points = zip(loop.names, [2000.0] + [None] * 239, loop.gravity.tolist(), loop.latitude.tolist())
    points = layer("id,height,gravity,latitude", list(points))
    lines = layer("from,to,dh", list(zip(loop.names, loop.ends, loop.dh.tolist())))
    for kind in range(3):
        corrected = run("correct", LINES=lines, BENCHMARKS=points, GRAVITY_CORRECTION=kind + 2)["OUTPUT_LINES"]
        assert abs(sum(column(corrected, "dh_corr"))) < 2e-5
        first = run("adjust", LINES=corrected, BENCHMARKS=points, WEIGHTING=1)["OUTPUT_BENCHMARKS"]
        second = run("adjust", LINES=lines, BENCHMARKS=points, WEIGHTING=1, GEOPOTENTIAL=kind + 1)["OUTPUT_BENCHMARKS"]
        assert by_id(first, "h_adj") == pytest.approx(by_id(second, "h_adj"), abs=1e-7)


def test_nothing_is_corrected_twice(data):
    given = layers(data)
    once = run("correct", **given, GRAVITY_CORRECTION=2, STAFF_SCALE=50)["OUTPUT_LINES"]
    given["LINES"] = once
    again = run("correct", **given, GRAVITY_CORRECTION=2, STAFF_SCALE=50)
    assert rows(again["OUTPUT_LINES"]) == rows(once)
    assert "corrected before" in again["log"].text
    assert "twice" in refusal("correct", **given, STAFF_SCALE=50, DH_FIELD="dh_corr")
    assert "twice" in refusal("adjust", **given, GEOPOTENTIAL=1)
    given["LINES"] = run("bestfit", **given)["OUTPUT_LINES"]
    assert "twice" in refusal("adjust", **given, GEOPOTENTIAL=2)
    given["LINES"] = run("correct", **given, STAFF_SCALE=50)["OUTPUT_LINES"]
    assert not {"ortho_mm", "choice", "dh_best", "best_check"} & set(rows(given["LINES"])[0])
    assert "dh = dh_corr" in run("adjust", **given, GEOPOTENTIAL=1)["log"].text


@pytest.mark.parametrize(
    ("separate", "suffix", "unit"), [(False, "gpkg", 0), (True, "gpkg", 0), (False, "shp", 1), (True, "csv", 1)]
)
def test_correct_then_bestfit_then_adjust(data, separate, suffix, unit, tmp_path):
    metres = (1, 0.3048)[unit]
    given = {**layers(data, separate, metres=metres), "UNITS": unit}
    given["LINES"] = run("correct", **given, STAFF_SCALE=300, OUTPUT_LINES=tmp_path / f"a.{suffix}")["OUTPUT_LINES"]
    best = run("bestfit", **given, OUTPUT_LINES=tmp_path / f"b.{suffix}")
    given["LINES"] = best["OUTPUT_LINES"]
    adjusted = run("adjust", **given, OUTPUT_REPORT=tmp_path / "r.html")

    shift = 300e-6 * (data.dh - data.back) / 2
    data.dh, data.back = data.dh + shift, data.back - shift
    values = every_combination(data)
    pvv = dense_pvv(data, values)
    assert best["PROVEN"] is True
    assert (best["PVV"], adjusted["PVV"], adjusted["DOF"]) == pytest.approx((pvv.min() * 1e6,) * 2 + (3,), rel=1e-5)
    observed = np.array(column(adjusted["OUTPUT_LINES"], "dh_obs")) * metres
    assert observed[:7] == pytest.approx([*values[pvv.argmin(), :6], values[-1, 6]], abs=1e-9)
    words = [["forward", "backward", "mean"][np.abs(values[[0, 1093, -1], i] - observed[i]).argmin()] for i in range(7)]
    assert column(given["LINES"], "choice") == words * (1 + separate)
    for text in (best["log"].text, adjusted["log"].text, (tmp_path / "r.html").read_text(encoding="utf-8")):
        assert "how well the chosen runs agree" in text
    assert run("bestfit", **given)["PVV"] == pytest.approx(best["PVV"], rel=1e-5)


@pytest.mark.parametrize("field", ["dh", "dh_back", "dh_corr"])
def test_an_edit_after_best_fit_is_noticed(data, field):
    given = layers(data)
    given["LINES"] = run("correct", **given, STAFF_SCALE=10)["OUTPUT_LINES"]
    given["LINES"] = run("bestfit", **given)["OUTPUT_LINES"]
    edit(given["LINES"], 2, field, column(given["LINES"], field)[2] + 1e-5)
    assert "out of date in rows 3" in refusal("adjust", **given)


def test_fields_chosen_by_hand_need_choosing_only_once(data):
    given = layers(data, fields="p,q,hin,rueck,length_m")
    picked = {"FROM_FIELD": "p", "TO_FIELD": "q", "DH_FIELD": "hin", "DH_BACK_FIELD": "rueck"}
    given["LINES"] = run("correct", **given, **picked, STAFF_SCALE=0)["OUTPUT_LINES"]
    given["LINES"] = run("bestfit", **given)["OUTPUT_LINES"]
    assert run("adjust", **given)["PVV"] == pytest.approx(dense_pvv(data, every_combination(data)).min() * 1e6)


def test_a_large_block_is_not_proven():
    data = double_run(np.random.default_rng(1), *honeycomb(3, 6))
    given = layers(data)
    paper, searched = (run("bestfit", **given, TIME_LIMIT=seconds) for seconds in (0, 0.5))
    assert (paper["PROVEN"], searched["PROVEN"]) == (False, False)
    assert "not proven" in searched["log"].text
    assert "averaged" in column(paper["OUTPUT_LINES"], "choice")
    assert set(column(searched["OUTPUT_LINES"], "choice")) == {"forward", "backward", "mean"}
    table = [[*row.values(), "a; b" if place % 2 else "a"] for place, row in enumerate(rows(given["LINES"]))]
    given["LINES"] = layer("from,to,dh,dh_back,length_m,subnet", table)
    assert "Sub-networks used: 2" in run("bestfit", **given, TIME_LIMIT=0)["log"].text


@pytest.mark.parametrize("source", range(4))
def test_heights_convert_between_all_types(source):
    values = [[number / 10 for number in EXAMPLE.number], *EXAMPLE.heights]
    fields = "id,height,gravity" if source else "id,c_adj,gravity"
    points = layer(fields, list(zip("AB", values[source], EXAMPLE.gravity)), [(11, 47.0), (11, 47.1)], "EPSG:4326")
    for target, field in enumerate(["c_gpu", "h_helmert", "h_normal", "h_dynamic"]):
        if target != source:
            out = run("convertheights", BENCHMARKS=points, FROM_TYPE=source, TO_TYPE=target)["OUTPUT_BENCHMARKS"]
            assert column(out, field) == pytest.approx(values[target], abs=2e-5)
            back = run("convertheights", BENCHMARKS=out, FROM_TYPE=target, TO_TYPE=source)["OUTPUT_BENCHMARKS"]
            assert column(back, "c_gpu") == pytest.approx(values[0], abs=2e-5)


def test_conversion_in_feet_with_a_blank_and_without_gravity():
    points = layer("h_ft", [(1000.0466 / 0.3048,), (None,)])
    out = run("convertheights", BENCHMARKS=points, FROM_TYPE=3, TO_TYPE=0, UNITS=1)
    assert column(out["OUTPUT_BENCHMARKS"], "c_gpu") == [pytest.approx(980.6656, abs=1e-5), None]
    assert "no value to convert: row 2" in out["log"].text
    assert "no gravity: row 1" in refusal("convertheights", BENCHMARKS=points, FROM_TYPE=3, TO_TYPE=1, UNITS=1)


def test_the_compared_sigmas_are_those_of_adjust(data, tmp_path):
    given = layers(data, separate=True)
    extra = {"OUTPUT_BENCHMARKS": TEMPORARY, "OUTPUT_REPORT": tmp_path / "r.html", "OUTPUT_PDF": tmp_path / "r.pdf"}
    out = run("comparemethods", **given, TRIALS=20, THINNING="\"from\" = 'P2' AND \"to\" = 'P0'", **extra)
    best = {**given, "LINES": run("bestfit", **given)["OUTPUT_LINES"]}
    settings = [layers(data), best, *({**best, "WEIGHTING": kind, "SEARCH_POWER": True} for kind in (5, 6))]
    for field, own in zip(["classic_mm", "bestfit_mm", "idw_mm", "iahw_mm"], settings):
        expected = by_id(run("adjust", **own, SIGMA_SCALE=0)["OUTPUT_BENCHMARKS"], "sig_h_mm")
        assert by_id(out["OUTPUT_BENCHMARKS"], field) == pytest.approx(expected)
    methods = rows(out["OUTPUT_METHODS"])
    assert [row["method"] for row in methods] == ["classic", "bestfit", "bestfit_idw", "bestfit_iahw"] * 2
    assert methods[1]["formal_mm"] < methods[0]["formal_mm"]
    assert methods[1]["coverage"] < methods[0]["coverage"] <= 1
    thinned = layers(data)
    thinned["LINES"].dataProvider().deleteFeatures([5])
    assert methods[4]["mean_mm"] == pytest.approx(run("adjust", **thinned)["MEAN_SIGMA"])
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(part in report for part in ("Paired t-tests", "Full and thinned network", "Correlation of σ"))


def test_the_seed_repeats_the_simulation(data):
    def true_errors(**settings):
        return column(run("comparemethods", **layers(data), POWER=2, **settings)["OUTPUT_METHODS"], "true_mm")

    assert true_errors(TRIALS=5, SEED=3) == true_errors(TRIALS=5, SEED=3) != true_errors(TRIALS=5, SEED=4)
    assert true_errors(TRIALS=0) == [None] * 4


def test_a_bad_thinning_is_refused(data):
    given = {**layers(data), "TRIALS": 0}
    assert "(THINNING) fails" in refusal("comparemethods", **given, THINNING='"nothing" = 1')
    assert "No line matches" in refusal("comparemethods", **given, THINNING="false")
    assert "thinned network cannot" in refusal("comparemethods", **given, THINNING='\'P0\' IN ("from", "to")')


@pytest.mark.parametrize(
    ("name", "fixed"),
    [
        ("correct", "LINES BENCHMARKS UNITS GRAVITY_FIELD OUTPUT_LINES"),
        ("convertheights", "BENCHMARKS UNITS GRAVITY_FIELD HEIGHT_FIELD OUTPUT_BENCHMARKS"),
        ("bestfit", "LINES BENCHMARKS DATUM EPOCH OUTPUT_LINES PVV PROVEN"),
        ("comparemethods", "LINES BENCHMARKS TRIALS SEED POWER CONFIDENCE OUTPUT_METHODS OUTPUT_REPORT"),
    ],
)
def test_the_names_that_scripts_rely_on(name, fixed):
    assert set(fixed.split()) <= set(interface(name))


def test_disabled_rows_and_other_epochs_pass_through_the_chain(data):
    given = layers(data, separate=True)
    table = [[*row.values(), "yes", "2020"] for row in rows(given["LINES"])]
    table += [["P0", "far", None, None, None, "no", "2020"], ["P0", "P1", 7.0, None, 900.0, "", "2021"]]
    given["LINES"] = layer("from,to,dh,dh_back,length_m,active,epoch", table)
    corrected = run("correct", **given, GRAVITY_CORRECTION=4)["OUTPUT_LINES"]
    assert column(corrected, "dh_corr")[-2:] == [None, pytest.approx(7 * 9.80605 / 9.806199)]
    given.update(LINES=corrected, EPOCH="2020")
    best = run("bestfit", **given)
    given["LINES"] = best["OUTPUT_LINES"]
    assert column(given["LINES"], "choice")[-2:] == [None, None]
    assert column(given["LINES"], "active") == [1] * 7 + [0] * 8 + [1]
    assert run("adjust", **given)["PVV"] == pytest.approx(best["PVV"])
    assert "dh_best is missing" in refusal("adjust", **{**given, "EPOCH": "2021"})


def test_single_runs_are_kept_or_refused():
    table = [("A", "B", 1.002, -1.0, 1.0), ("B", "C", 2.0, None, 1.0), ("C", "A", -3.0, None, 1.0)]
    out = run("bestfit", LINES=layer("from,to,dh,dh_back,length_km", table))
    assert column(out["OUTPUT_LINES"], "choice") == ["backward", "forward", "forward"]
    assert "one run only, which is kept: row 2 (B → C), row 3" in out["log"].text
    assert "nothing to choose" in run("bestfit", LINES=layer("from,to,dh,dh_back,length_km", table[:1]))["log"].text
    for name in ("bestfit", "comparemethods"):
        assert "two runs" in refusal(name, LINES=layer("from,to,dh,dh_back,length_km", table[1:]))


@pytest.mark.parametrize("datum", [1, 2, 3])
def test_geopotential_numbers_under_every_datum_with_a_blunder(datum, tmp_path):
    data = double_run(np.random.default_rng(2), 5, [*EDGES[:6], *EDGES[:6], (3, 4)])
    data.dh[1] += 0.5
    given = layers(data)
    points = [(f"P{i}", float(data.truth[i]) + 1500, 9.805 + 1e-6 * i, 2.0) for i in range(2)]
    points += [(f"P{i}", None, 9.805, None) for i in (2, 3, 4)] + [("idle", 7.0, None, None)]
    given["BENCHMARKS"] = layer("id,height,gravity,sigma_mm", points)
    settings = {"DATUM": datum, "SIGMA0": 2, "BLUNDERS": 1}
    out = run("adjust", **given, **settings, GEOPOTENTIAL=1, OUTPUT_REPORT=tmp_path / "r.html")
    given["LINES"] = run("correct", **given, GRAVITY_CORRECTION=2)["OUTPUT_LINES"]
    other = run("adjust", **given, **settings)
    assert column(out["OUTPUT_LINES"], "flag")[1] == "rejected"
    for field, close in (("h_adj", 5e-5), ("sig_h_mm", 0.02), ("corr_mm", 0.05)):
        expected = column(other["OUTPUT_BENCHMARKS"], field)[:5]
        assert column(out["OUTPUT_BENCHMARKS"], field)[:5] == pytest.approx(expected, abs=close)
