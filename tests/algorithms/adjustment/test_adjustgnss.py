"""plumbline:adjustgnss in real QGIS."""

import sys

import numpy as np
import pytest
from osgeo import gdal, osr

from support import checkout
from support.layers import TEMPORARY, by_id, layer, refusal, rows, run


@pytest.fixture
def example(root):
    folder = root / "examples/gnss"
    files = {"LINES": "lines.csv", "BENCHMARKS": "benchmarks.geojson", "GEOID_RASTER": "geoid.asc"}
    return {**{name: folder / file for name, file in files.items()}, "GEOID_SIGMA": 5, "SURFACE": 2}


def small(fields="h_ell,sig_ell_mm,geoid_m", values=((50.21, 10.0, 40.0), (51.19, 10.0, 40.0)), crs="EPSG:4326"):
    """A is fixed at 10, and B is leveled 1 higher. They lie in Texas."""
    points = [("A", 10.0, "fixed", *values[0]), ("B", None, "new", *values[1])]
    return {
        "LINES": layer("from,to,dh,length_km", [("A", "B", 1.0, 1.0)]),
        "BENCHMARKS": layer(f"id,height,role,{fields}", points, [(-100.3, 30.2), (-100.29, 30.21)], crs),
        "SIGMA0": 1,
    }


def test_the_example_is_what_its_script_writes(root, tmp_path):
    checkout.run(sys.executable, root / "examples/gnss/simulate.py", tmp_path)
    for path in tmp_path.iterdir():
        assert path.read_text() == (root / "examples/gnss" / path.name).read_text()


def test_the_example_names_its_wrong_gnss_height(example):
    result = run("adjustgnss", **example)
    assert (result["VERDICT"], result["SUSPECT_COUNT"]) == ("failed", 1)
    assert "The GNSS height of C3 seems wrong by +" in result["log"].text
    flags = by_id(result["OUTPUT_MISFITS"], "gnss_flag")
    assert (len(flags), flags["C3"]) == (12, "suspect")


def test_without_it_the_plane_and_the_island_come_out_true(example, tmp_path):
    outputs = dict.fromkeys(("OUTPUT_ELLIPSES", "OUTPUT_NODES", "OUTPUT_REDUCED_LINES"), TEMPORARY)
    result = run("adjustgnss", **example, **outputs, BLUNDERS=1, OUTPUT_TEXT=tmp_path / "report.txt")
    assert (result["VERDICT"], result["REJECTED_COUNT"], result["TILT_SIGNIFICANT"]) == ("passed", 1, True)
    assert [result["TILT_EAST"], result["TILT_NORTH"]] == pytest.approx([3, -2], abs=0.8)
    for row in rows(result["OUTPUT_BENCHMARKS"]):
        assert abs(row["h_adj"] - row["true_m"]) * 1000 <= 3 * row["sig_h_mm"] + 1e-9
    assert by_id(result["OUTPUT_MISFITS"], "rest_mm")["C3"] == pytest.approx(100, abs=25)
    text = (tmp_path / "report.txt").read_text("utf-8")
    assert "Set aside: the GNSS height of C3" in text
    assert "Latitude 52.5" in text


def test_an_offset_from_columns_alone():
    result = run("adjustgnss", **small())
    assert result["OFFSET"] == pytest.approx(200, abs=0.06)
    assert (result["OFFSET_SIGNIFICANT"], result["TILT_EAST"], result["TILT_SIGNIFICANT"]) == (True, None, None)
    assert "The geoid model is taken as exact" in result["log"].text


def test_heights_in_feet_keep_a_geoid_in_metres():
    foot = 0.3048
    given = small(values=((10 + 40.2 / foot, 10.0, 40.0), (11 + 40.2 / foot, 10.0, 40.0)))
    assert run("adjustgnss", **given, UNITS=1)["OFFSET"] == pytest.approx(200)
    assert "unit of the column geoid is unknown" in refusal("adjustgnss", **small("h_ell,sig_ell_mm,geoid"), UNITS=1)


@pytest.mark.parametrize(
    ("driver", "west", "code", "scale"),
    [("GTX", 259.0, 4326, 1), ("GTiff", -101.0, 4979, 0.001), ("GSBG", -101.0, 4326, 1)],
)
def test_any_grid_is_read_between_its_nodes(tmp_path, driver, west, code, scale):
    """With longitudes from 0 to 360, and with whole numbers that have a scale, as PROJ's grids may."""
    east, north = np.meshgrid(np.arange(5) * 0.25, 1 - np.arange(5) * 0.25)
    memory = gdal.GetDriverByName("MEM").Create("", 5, 5, 1, gdal.GDT_Float32 if scale == 1 else gdal.GDT_Int32)
    memory.SetGeoTransform((west - 0.125, 0.25, 0, 31.125, 0, -0.25))
    system = osr.SpatialReference()
    system.ImportFromEPSG(code)
    memory.SetProjection(system.ExportToWkt(["FORMAT=WKT2"]))
    band = memory.GetRasterBand(1)
    values = np.round((-24 + 2 * east + north) / scale, 3)
    band.WriteRaster(0, 0, 5, 5, values.tobytes(), buf_type=gdal.GDT_Float64)
    band.SetScale(scale)
    path = tmp_path / f"geoid.{ {'GTX': 'gtx', 'GTiff': 'tif', 'GSBG': 'grd'}[driver] }"
    gdal.GetDriverByName(driver).CreateCopy(str(path), memory).FlushCache()
    given = small("h_ell,sig_ell_mm", ((-12.0, 10.0), (-11.0, 10.0)))
    found = by_id(run("adjustgnss", **given, GEOID_RASTER=path)["OUTPUT_MISFITS"], "geoid_m")
    assert found == pytest.approx({"A": -24 + 1.4 + 0.2, "B": -24 + 1.42 + 0.21}, abs=1e-5)


def test_benchmarks_that_no_line_reaches_take_part(tmp_path):
    points = [
        ("A", 10.0, "fixed", 50.2),
        ("B", None, "new", None),
        ("K", 20.0, "fixed", 60.21),
        ("G", None, "new", 70.0),
    ]
    given = {
        "LINES": layer("from,to,dh,length_km", [("A", "B", 1.0, 1.0), ("B", "A", -1.001, 1.0)]),
        "BENCHMARKS": layer("id,height,role,h_ell,geoid_m", [(*point, 40.0) for point in points]),
    }
    outputs = {"OUTPUT_NODES": TEMPORARY, "OUTPUT_REDUCED_LINES": TEMPORARY, "OUTPUT_REPORT": tmp_path / "report.html"}
    result = run("adjustgnss", **given, **outputs, GNSS_SIGMA=10, SIGMA0=1, SIGMA_SCALE=1)
    assert by_id(result["OUTPUT_BENCHMARKS"], "h_adj")["G"] == pytest.approx(30 - 0.205)
    assert by_id(result["OUTPUT_BENCHMARKS"], "sig_h_mm")["G"] == pytest.approx(150**0.5)
    assert "Nothing checks the GNSS heights of G." in result["log"].text


def test_bad_input_is_refused_with_its_cure(example):
    assert "cannot determine a plane: A, B" in refusal("adjustgnss", **small(), SURFACE=2)
    assert "offset cannot be told from the datum" in refusal("adjustgnss", **small(), DATUM=1)
    assert "No benchmark has a GNSS height" in refusal("adjustgnss", **small("a,b,c"))
    assert "positive sig_ell_mm: A, B" in refusal("adjustgnss", **small("h_ell,b,geoid_m"))
    outside = refusal("adjustgnss", **small("h_ell,sig_ell_mm,c"), GEOID_RASTER=example["GEOID_RASTER"])
    assert "no data at or beside these benchmarks: A, B" in outside
