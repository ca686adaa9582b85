"""The commands of the validation page repeat the studies of Calin, Abou Halima, Seedahmed and Gajderowicz."""

import re
import sys
from xml.etree import ElementTree

import numpy as np
import pytest

from support import abou_halima
from support.calin import calin_adjustment
from support.checkout import run as run_program
from support.dense import dense_adjustment
from support.layers import by_id, column, layer, run, seedahmed
from support.level_runs import dense_sights, random_job
from support.manual import numbers, printed_table, run_commands
from support.networks import read_table

#: The last column of Seedahmed's Table 5, but for case 3. That is 146.30567, and he prints 146.3056.
VARIANCE_COMPONENTS = "0.0025 0.0010 146.3057 0.0019 0.0005 0.0005 0.0002 0.0010 0.0003 75.3115 0.0005 0.0005 0.0002"

#: Half of the last digit that a report prints, in m and in mm.
PRINTED_M = 0.51e-5
PRINTED_MM = 0.0051


@pytest.fixture
def repeat(root, tmp_path):
    return lambda paper: run_commands(root, "docs/validation.md", paper, tmp_path)[-1]


def bar_heights(report, caption):
    """The bars of the figure with this caption, as shares of the tallest. The legend's squares have a negative x."""
    [figure] = [part for part in report.read_text(encoding="utf-8").split('class="figure"')[1:] if caption in part]
    drawing = ElementTree.fromstring(re.search(r"<svg.*?</svg>", figure, re.DOTALL)[0])
    boxes = [one for one in drawing.findall(".//{*}rect") if float(one.get("x", 0)) > 0 < float(one.get("width"))]
    heights = np.array([float(box.get("height")) for box in boxes])
    return heights / heights.max()


@pytest.mark.parametrize("paper", ["calin", "gajderowicz"])
def test_the_simulations_write_the_committed_files(root, tmp_path, paper):
    run_program(sys.executable, root / "examples" / paper / "simulate.py", tmp_path)
    written = {path.name: path.read_text() for path in tmp_path.iterdir()}
    assert written
    assert written == {name: (root / "examples" / paper / name).read_text() for name in written}


def test_calin_gets_his_adjustment(repeat, root, tmp_path):
    out = repeat("Calin")
    his = calin_adjustment((root / "examples/calin/in.txt").read_text())
    height = np.array([by_id(out["OUTPUT_BENCHMARKS"], "h_adj")[name] for name in his.names])
    sigma = np.array([by_id(out["OUTPUT_BENCHMARKS"], "sig_h_mm")[name] for name in his.names])
    assert height == pytest.approx(his.height, abs=1e-9)
    assert (height - his.provisional).sum() == pytest.approx(0, abs=1e-9)
    assert column(out["OUTPUT_LINES"], "resid_mm") == pytest.approx(1000 * his.residual, abs=1e-6)
    assert (out["S0"], out["VERDICT"]) == (pytest.approx(1000 * his.s0), "passed")
    # His fictive equation has a finite weight, which adds the same small variance to every height.
    assert sigma**2 + 1e6 * his.fictive_variance == pytest.approx((1000 * his.sigma) ** 2, rel=1e-7)
    assert sigma == pytest.approx(1000 * his.sigma, rel=6e-4)

    report = tmp_path / "out.txt"
    heights = printed_table(report, "Benchmark", "Role")
    assert numbers(heights, "Provisional (m)") == pytest.approx(his.provisional, abs=PRINTED_M)
    assert numbers(heights, "Adjusted − provisional (mm)") == pytest.approx(1000 * his.correction, abs=PRINTED_MM)
    observations = printed_table(report, "Row", "From", "To", "L (km)")
    assert numbers(observations, "σ (mm)") == pytest.approx(1000 * his.line_sigma, abs=PRINTED_MM)
    assert re.search(rf"Mean σ +{1000 * his.sigma.mean():.2f} mm", report.read_text(encoding="utf-8"))


def test_calins_file_comes_back_from_an_export(repeat, root, tmp_path):
    repeat("Calin")
    layers = {"LINES": tmp_path / "lines.gpkg", "BENCHMARKS": tmp_path / "points.gpkg"}
    out = run("exportfile", FORMAT=2, OUTPUT=tmp_path / "again.txt", **layers)
    before, after = (path.read_text().split() for path in (root / "examples/calin/in.txt", tmp_path / "again.txt"))
    assert list(map(float, after)) == list(map(float, before))
    assert "differ by a constant" not in out["log"].text


def test_calins_carried_heights_leave_a_jobs_control_alone(root, tmp_path):
    job = tmp_path / "job.gpkg"
    run("addtojob", JOB=job, BENCHMARKS=layer("id,height,role", [("52", 1323.6, "fixed")]))
    out = run("addtojob", JOB=job, INPUT=root / "examples/calin/in.txt")
    assert by_id(out["OUTPUT_BENCHMARKS"], "height")["52"] == 1323.6
    assert by_id(out["OUTPUT_BENCHMARKS"], "role")["52"] == "fixed"
    assert not [warning for warning in out["log"].warnings if "52" in warning]


@pytest.mark.parametrize("datum", [["X"], ["X", "Y"]])
def test_only_a_datum_of_several_holds_no_height(tmp_path, datum):
    marks = layer("id,height,role", [(name, {"X": 100.0, "Y": 107.41}[name], "datum") for name in datum])
    out = run("adjust", LINES=seedahmed()["LINES"], BENCHMARKS=marks, OUTPUT_TEXT=tmp_path / "r.txt")
    said = " ".join((tmp_path / "r.txt").read_text(encoding="utf-8").split())
    is_held = by_id(out["OUTPUT_BENCHMARKS"], "sig_h_mm")["X"] == 0
    assert is_held == (len(datum) == 1)
    assert ("no height is held" in said) == ("holds no height" in said) == (not is_held)
    assert ("which it keeps with a σ of zero: X." in said) == is_held


@pytest.mark.parametrize(
    ("title", "caption", "printed"),
    [("External σ", "Figure 2", abou_halima.EXTERNAL), ("Internal σ", "Figure 3", abou_halima.INTERNAL)],
)
def test_abou_halima_gets_table_4_and_its_figures(repeat, tmp_path, title, caption, printed):
    repeat("Abou Halima")
    table = printed_table(tmp_path / "precision.txt", title)
    alone = [f"Only {name} fixed" for name in abou_halima.POINTS]
    variants = ["As adjusted", "Only A, B fixed", "Only A fixed", "Free, on the centroid", *alone]
    assert [row[title] for row in table] == variants
    by_point = 10 * np.array(printed).T
    assert [numbers(table, f"{name} (mm)") for name in abou_halima.POINTS] == pytest.approx(by_point, abs=0.0201)
    assert bar_heights(tmp_path / "precision.html", caption) == pytest.approx(
        by_point.ravel() / by_point.max(), abs=0.01
    )


def test_seedahmed_gets_figure_3(repeat, tmp_path):
    repeat("Seedahmed")
    printed = VARIANCE_COMPONENTS.split()
    assert [row["Variance component"] for row in printed_table(tmp_path / "control.txt", "Case")] == printed
    values = np.array(printed, float)
    assert bar_heights(tmp_path / "control.html", "Figure 3") == pytest.approx(values / values.max(), abs=0.001)
    assert all(f">{text}</text>" in (tmp_path / "control.html").read_text(encoding="utf-8") for text in printed)


def test_seedahmeds_cases_that_the_data_lacks_are_named(root, tmp_path):
    lines = root / "examples/gajderowicz/lines.csv"
    marks = layer("id,height", [("A", 102.418)])
    run("evaluatecontrol", LINES=lines, BENCHMARKS=marks, PAPER_CASES=True, OUTPUT_TEXT=tmp_path / "r.txt")
    assert numbers(printed_table(tmp_path / "r.txt", "Case"), "Case") == [1, 2, 4, 5, 8, 11, 12, 13]
    assert "known height: 3, 6, 7, 9, 10." in " ".join((tmp_path / "r.txt").read_text(encoding="utf-8").split())


def test_gajderowicz_gets_two_stages_that_equal_one(repeat, root, tmp_path):
    assert repeat("Gajderowicz")["VERDICT"] == "passed"
    report = tmp_path / "stages.txt"
    rows = read_table(root / "examples/gajderowicz/lines.csv")
    names = sorted({row[end] for row in rows for end in ("from", "to")})
    start, end = ([names.index(row[key]) for row in rows] for key in ("from", "to"))
    dh, km = (np.array([float(row[key]) for row in rows]) for key in ("dh", "length_km"))
    given = [{"A": 102.418, "B": 141.275}.get(name, 0.0) for name in names]
    direct = dense_adjustment(len(names), start, end, dh, km, given, [names.index("A"), names.index("B")])
    height = dict(zip(names, direct.height))
    sigma = dict(zip(names, 1000 * direct.s0 * np.sqrt(np.abs(direct.q.diagonal()))))

    lines = printed_table(report, "Line", "From")
    nodes = printed_table(report, "Nodal point")
    on_the_way = printed_table(report, "Line", "Benchmark")
    assert (len(lines), [row["Nodal point"] for row in nodes], len(on_the_way)) == (7, list("ABJKM"), 17)
    for row in nodes + on_the_way:
        name = row.get("Benchmark") or row["Nodal point"]
        assert float(row["Height (m)"]) == pytest.approx(height[name], abs=PRINTED_M)
        assert float(row["σ (mm)"]) == pytest.approx(sigma[name], abs=PRINTED_MM)

    section = {(row["from"], row["to"]): (rise, length) for row, rise, length in zip(rows, dh, km)}
    section.update({(b, a): (-rise, length) for (a, b), (rise, length) in section.items()})
    for line in lines:
        own = [row for row in on_the_way if row["Line"] == line["Line"]]
        path = [line["From"], *(row["Benchmark"] for row in own), line["To"]]
        rise, distance = np.cumsum([section[step] for step in zip(path, path[1:])], axis=0).T
        residual = 1000 * (height[path[-1]] - height[path[0]] - rise[-1])
        printed = [float(line[title]) for title in ("Observed (m)", "L (km)", "V (mm)")]
        assert printed == pytest.approx([rise[-1], distance[-1], round(residual, 2)])
        assert numbers(own, "Distance (km)") == pytest.approx(distance[:-1])
        assert numbers(own, "Carried (m)") == pytest.approx(height[path[0]] + rise[:-1], abs=PRINTED_M)
        assert numbers(own, "Share of V (mm)") == pytest.approx(residual * distance[:-1] / distance[-1], abs=PRINTED_MM)

    both = printed_table(report, "Computed from")
    for title, value in (("[pvv]", 1e6 * direct.pvv), ("Redundancy", direct.dof), ("s0", 1000 * direct.s0)):
        assert numbers(both, title) == pytest.approx([value, value], abs=PRINTED_MM)


def test_the_two_stages_show_no_setup_and_are_only_given_when_asked(tmp_path):
    job = random_job(2)
    given = {
        "LINES": run("importfile", INPUT=job.write(tmp_path / "job.gsi"))["OUTPUT_LINES"],
        "BENCHMARKS": layer("id,height", [("BM0", 100.0)]),
        "OUTPUT_TEXT": tmp_path / "r.txt",
    }
    run("adjust", **given)
    assert "two stages" not in given["OUTPUT_TEXT"].read_text(encoding="utf-8")
    run("adjust", TWO_STAGES=True, **given)
    truth = dense_sights(job, {"BM0": 100.0})[0]
    nodes = printed_table(given["OUTPUT_TEXT"], "Nodal point")
    shown = nodes + printed_table(given["OUTPUT_TEXT"], "Line", "Benchmark")
    heights = {row.get("Benchmark") or row["Nodal point"]: float(row["Height (m)"]) for row in shown}
    assert heights == pytest.approx({name: h for name, h in truth.items() if name[:2] != "TP"}, abs=PRINTED_M)
