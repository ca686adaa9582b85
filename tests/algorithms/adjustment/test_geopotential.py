"""plumbline:adjust in geopotential numbers, and its search for the power."""

import numpy as np
import pytest
from osgeo import gdal

from support.gravity import EXAMPLE
from support.layers import TEMPORARY, by_id, column, layer, refusal, rows, run, seedahmed
from support.networks import SEEDAHMED_LINES


def example(height=500.0, gravity=EXAMPLE.gravity):
    points = [("A", height, "fixed", gravity[0]), ("B", None, "new", gravity[1])]
    return {
        "LINES": layer("from,to,dh,length_km", [("A", "B", 500.0, 11.0)]),
        "BENCHMARKS": layer("id,height,role,gravity", points, [(11, 47.0), (11, 47.1)], "EPSG:4326"),
    }


@pytest.mark.parametrize("kind", range(3))
def test_the_worked_example(kind):
    low, high = EXAMPLE.heights[kind]
    out = run("adjust", **example(low), GEOPOTENTIAL=kind + 1)
    assert column(out["OUTPUT_BENCHMARKS"], "h_adj") == pytest.approx([low, high], abs=1e-5)
    assert column(out["OUTPUT_BENCHMARKS"], "c_adj") == pytest.approx([490.3506, 980.6656], abs=1e-5)
    (line,) = rows(out["OUTPUT_LINES"])
    assert (line["dh_obs"], line["dh_adj"]) == pytest.approx([high - low] * 2, abs=1e-5)
    assert line["grav_mm"] == pytest.approx([44.05, 21.66, 5.14][kind], abs=0.01)


def test_against_a_dense_adjustment_of_geopotential_differences(tmp_path):
    gravity = dict(zip("XYABC", [9.7801, 9.7790, 9.7812, 9.7795, 9.7808]))
    given = {"X": 2100.0, "Y": 2107.5}
    number = {name: h * (gravity[name] + 4.24e-7 * h) for name, h in given.items()}
    design = np.array([[(b == p) - (a == p) for p in "ABC"] for a, b, *_ in SEEDAHMED_LINES], float)
    along = np.array([(gravity[a] + gravity[b]) / 2 for a, b, *_ in SEEDAHMED_LINES])
    right = along * [row[2] for row in SEEDAHMED_LINES]
    right += [number.get(a, 0) - number.get(b, 0) for a, b, *_ in SEEDAHMED_LINES]
    weight = 1 / np.array([row[3] for row in SEEDAHMED_LINES])
    inverse = np.linalg.inv(design.T * weight @ design)
    c = inverse @ (design.T * weight @ right)
    v = design @ c - right
    sigma = np.sqrt(v**2 @ weight / 4 * inverse.diagonal())
    g = np.array([gravity[name] for name in "ABC"])
    height = 2 * c / (g + np.sqrt(g**2 + 4 * 4.24e-7 * c))

    points = layer("id,height,g_mgal", [(name, given.get(name), g * 1e5) for name, g in gravity.items()])
    extra = {"OUTPUT_TEXT": tmp_path / "r.txt", "OUTPUT_REDUCED_LINES": TEMPORARY}
    out = run("adjust", LINES=seedahmed()["LINES"], BENCHMARKS=points, GEOPOTENTIAL=1, **extra)
    expected = {"c_adj": c / 10, "sig_c_mgpu": sigma * 100, "h_adj": height}
    expected["sig_h_mm"] = 1000 * sigma / (g + 2 * 4.24e-7 * height)
    for name, values in expected.items():
        assert column(out["OUTPUT_BENCHMARKS"], name)[2:] == pytest.approx(values, abs=1e-7), name
    assert column(out["OUTPUT_LINES"], "resid_mm") == pytest.approx(1000 * v / along, abs=1e-6)
    adjusted = by_id(out["OUTPUT_BENCHMARKS"], "h_adj")
    for row in rows(out["OUTPUT_LINES"]) + rows(out["OUTPUT_REDUCED_LINES"]):
        assert row["dh_adj"] == pytest.approx(adjusted[row["to_id"]] - adjusted[row["from_id"]], abs=1e-9)
        assert row["dh_adj"] - row["dh_obs"] == pytest.approx(row["resid_mm"] / 1000, abs=1e-9)
    text = (tmp_path / "r.txt").read_text(encoding="utf-8")
    assert all(part in text for part in (f"{height[0]:.5f}", f"{c[0] / 10:.5f}", "2107.50000", "in mGal"))
    again = {"LINES": out["OUTPUT_LINES"], "BENCHMARKS": out["OUTPUT_BENCHMARKS"]}
    assert "twice" in refusal("adjust", **again, GEOPOTENTIAL=1, DH_FIELD="dh_obs")
    assert "c_adj" not in rows(run("adjust", **again)["OUTPUT_BENCHMARKS"])[0]


def test_a_raster_is_interpolated_where_the_field_is_blank(tmp_path):
    raster = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "g.tif"), 2, 3, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((10.8, 0.2, 0, 47.35, 0, -0.2))
    raster.SetProjection(example()["BENCHMARKS"].crs().toWkt())
    raster.WriteRaster(0, 0, 2, 3, np.array([[980420.0, 980440], [980620, 980640], [1, 1]]).tobytes())
    raster = None
    out = run("adjust", **example(gravity=[9.8068, None]), GEOPOTENTIAL=1, GRAVITY_RASTER=tmp_path / "g.tif")
    assert by_id(out["OUTPUT_BENCHMARKS"], "h_adj")["B"] == pytest.approx(1000.04405, abs=1e-5)


def test_missing_and_absurd_gravity_is_refused():
    assert "no gravity: B" in refusal("adjust", **example(gravity=[9.8068, None]), GEOPOTENTIAL=1)
    assert "surface for B" in refusal("adjust", **example(gravity=[9.8068, -35.0]), GEOPOTENTIAL=1)
    table = layer("id,height,gravity", [("A", 500.0, 9.8), ("B", None, 9.8)])
    assert "no latitude: A, B" in refusal("adjust", LINES=example()["LINES"], BENCHMARKS=table, GEOPOTENTIAL=2)
    bare = layer("id,gravity", [("A", 9.8), ("B", 9.8)])
    assert "above sea level" in refusal("adjust", LINES=example()["LINES"], BENCHMARKS=bare, GEOPOTENTIAL=1)


@pytest.mark.parametrize("weighting", [5, 6])
def test_the_search_finds_the_power_with_the_least_sigma(weighting, tmp_path):
    common = {**seedahmed(), "WEIGHTING": weighting}
    sigma = {power / 2: run("adjust", **common, POWER=power / 2)["MEAN_SIGMA"] for power in range(7)}
    out = run("adjust", **common, SEARCH_POWER=True, MAX_POWER=3, OUTPUT_REPORT=tmp_path / "r.html")
    assert (out["POWER_USED"], out["MEAN_SIGMA"]) == (min(sigma, key=sigma.get), pytest.approx(min(sigma.values())))
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "The formal σ at each power" in report
    assert all("likely to be too small" in text for text in (report, out["log"].text))


def test_the_search_needs_a_power_weighting():
    assert "power weightings" in refusal("adjust", **seedahmed(), SEARCH_POWER=True)
