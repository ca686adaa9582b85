"""Uplift, collimation and missing gravity in `correct`, and side shots in it and in the export."""

import numpy as np
import pytest
from osgeo import gdal, osr

from support.gravity import mountain_loop
from support.layers import by_id, column, layer, refusal, rows, run
from support.level_runs import random_job

#: B rises by 2 mm a year and C by 4. In 2005 they are at 101.01 and 102.02 m.
DATED = [("A", "B", 1.0, 1.0, "2000-01-01"), ("B", "C", 1.02, 1.0, "2010"), ("C", "A", -2.08, 1.0, "01.01.2020")]
PLACES = [(500_500, 5_400_500), (501_500, 5_400_500), (502_500, 5_400_500)]


def dated(velocities=(0.0, 2.0, 4.0), lines=DATED):
    points = list(zip("ABC", (100.0, None, None), velocities))
    return {
        "LINES": layer("from,to,dh,length_km,date", lines),
        "BENCHMARKS": layer("id,height,vel_mm_yr", points, PLACES),
    }


def raster(path, bands):
    made = gdal.GetDriverByName("GTiff").Create(str(path), 3, 1, len(bands), gdal.GDT_Float64)
    made.SetGeoTransform((500_000, 1000, 0, 5_401_000, 0, -1000))
    system = osr.SpatialReference()
    system.ImportFromEPSG(25832)
    made.SetProjection(system.ExportToWkt())
    for number, (name, values) in enumerate(bands.items(), 1):
        made.GetRasterBand(number).SetDescription(name)
        made.GetRasterBand(number).WriteRaster(0, 0, 3, 1, np.array(values, float).tobytes())
    made.FlushCache()
    return path


def heights(lines, benchmarks, **parameters):
    return by_id(run("adjust", LINES=lines, BENCHMARKS=benchmarks, **parameters)["OUTPUT_BENCHMARKS"], "h_adj")


def test_lines_are_reduced_to_an_epoch_and_adjust_warns_until_they_are():
    given = dated()
    assert "leveled from 2000.0 to 2020.0, and are not reduced" in run("adjust", **given)["log"].text
    lines = run("correct", **given, TARGET_EPOCH=2005)["OUTPUT_LINES"]
    assert column(lines, "uplift_mm") == pytest.approx([10, -10, 60])
    assert column(lines, "ref_epoch") == [2005] * 3
    out = run("adjust", LINES=lines, BENCHMARKS=given["BENCHMARKS"])
    assert by_id(out["OUTPUT_BENCHMARKS"], "h_adj") == pytest.approx({"A": 100, "B": 101.01, "C": 102.02}, abs=1e-9)
    assert "not reduced" not in out["log"].text

    again = run("correct", LINES=lines, BENCHMARKS=given["BENCHMARKS"], STAFF_SCALE=0)["OUTPUT_LINES"]
    assert {"uplift_mm", "ref_epoch"}.isdisjoint(rows(again)[0])
    assert "not reduced" in run("adjust", LINES=again, BENCHMARKS=given["BENCHMARKS"])["log"].text


@pytest.mark.parametrize(
    ("dates", "warns"), [(("2020-05-01", "2021-09-30", None), False), (("3/4/2001", "5/6/2001", "7/8/2019"), True)]
)
def test_the_warning_goes_by_the_years(dates, warns):
    lines = [(*line[:4], date) for line, date in zip(DATED, dates)]
    assert ("not reduced" in run("adjust", **dated(lines=lines))["log"].text) == warns


def test_a_raster_serves_benchmarks_without_a_velocity(tmp_path):
    model = raster(tmp_path / "model.tif", {"east_velocity": [9, 9, 9], "up_velocity": [77, 2, 4]})
    out = run("correct", **dated((0.0, None, None)), TARGET_EPOCH=2005, VELOCITY_RASTER=model)
    assert column(out["OUTPUT_LINES"], "uplift_mm") == pytest.approx([10, -10, 60])
    in_metres = raster(tmp_path / "metres.tif", {"": [0, 0.002, 0.004]})
    assert (
        "look like metres"
        in run("correct", **dated([None] * 3), TARGET_EPOCH=2005, VELOCITY_RASTER=in_metres)["log"].text
    )
    unnamed = raster(tmp_path / "two.tif", {"a": [1, 1, 1], "b": [2, 2, 2]})
    assert "several bands" in refusal("correct", **dated(), TARGET_EPOCH=2005, VELOCITY_RASTER=unnamed)
    assert "TARGET_EPOCH" in refusal("correct", **dated(), VELOCITY_RASTER=model)


def test_missing_dates_and_velocities_are_named_together():
    text = refusal("correct", **dated((0.0, None, 4.0), [*DATED[:2], ("C", "A", -2.08, 1.0, None)]), TARGET_EPOCH=2005)
    assert "row 3" in text
    assert "no velocity, or an absurd one: B." in text


@pytest.fixture
def sighted(tmp_path):
    """An error-free job with side shots, read by a level whose sight rises by 20″."""
    job = random_job(3, sigma_km=0)
    tilt = np.radians(20 / 3600)

    def tilted(sight):
        return sight[0], sight[1] + tilt * sight[2], sight[2]

    job.runs = [[(tilted(b), list(map(tilted, sides)), tilted(f)) for b, sides, f in one] for one in job.runs]
    lines = run("importfile", INPUT=job.write(tmp_path / "job.gsi"))["OUTPUT_LINES"]
    assert any(column(lines, "side_shot"))
    return job, lines


def marks(job, **columns):
    names = [name for name in job.truth if name.startswith("BM")]
    cells = [(name, 100.0 if name == "BM0" else None, *(values[name] for values in columns.values())) for name in names]
    return layer(["id", "height", *columns], cells)


def test_collimation_with_side_shots_and_its_guard(sighted):
    job, lines = sighted
    control = marks(job)
    assert "COLLIMATION_REMAINS" in refusal("correct", LINES=lines, BENCHMARKS=control, COLLIMATION=20)
    corrected = run("correct", LINES=lines, BENCHMARKS=control, COLLIMATION=20, COLLIMATION_REMAINS=True)[
        "OUTPUT_LINES"
    ]
    assert len(rows(corrected)) == len(rows(lines))
    before, after = heights(lines, control), heights(corrected, control)
    assert max(abs(height - job.truth[name]) for name, height in before.items()) > 1e-3
    assert after == pytest.approx({name: job.truth[name] for name in after}, abs=3e-5)


def test_collimation_leaves_out_what_the_level_has_corrected():
    # The first station of Förstner's test: 1.50150 − 1.30300 at 15 and 30 m, where 0.2 is right.
    cells = [("A", "B", 0.1985, -15.0, 0), ("A", "B", 0.2, -15.0, 1), ("B", "C", 1.0, None, 1)]
    out = run("correct", LINES=layer("from,to,dh,imbal_m,coll_done", cells), COLLIMATION=20.6265)
    assert column(out["OUTPUT_LINES"], "dh_corr") == pytest.approx([0.2, 0.2, 1.0], abs=1e-7)
    assert "as the level has made it (coll_done): row 2" in out["log"].text
    assert "imbal_m: row 1" in refusal("correct", LINES=layer("from,to,dh", [cells[0][:3]]), COLLIMATION=20)


def test_each_row_with_side_shots_gets_its_own_whole_correction(sighted):
    job, imported = sighted
    fields = list(rows(imported)[0])
    lines = layer([*fields, "date"], [(*row.values(), 2000.0) for row in rows(imported)])
    velocity = {name: float(rank) for rank, name in enumerate(job.truth)}
    control = layer("id,height,vel_mm_yr", [(n, 100.0 if n == "BM0" else None, v) for n, v in velocity.items()])
    out = run("correct", LINES=lines, BENCHMARKS=control, TARGET_EPOCH=2010, STAFF_SCALE=500)
    for row in rows(out["OUTPUT_LINES"]):
        assert row["uplift_mm"] == pytest.approx(10 * (velocity[row["to_id"]] - velocity[row["from_id"]]))
        assert row["scale_mm"] == pytest.approx(0.5 * row["dh"])
    assert "⌖" not in out["log"].text


@pytest.mark.parametrize("kind", [1, 2, 3, 4])
def test_side_shots_need_no_gravity_of_their_own(kind):
    cells = [("A", "B", 500.0, 1.0, 9, 0, "k", None), ("A", "S", 200.0, 0.41, 4, 1, "k", 10.0)]
    fields = "from,to,dh,length_km,setups,side_shot,section,sight_m"
    points = [("A", 500.0, 9.8068, 47.0), ("B", None, 9.8068 - 500 * 0.1967e-5, 47.0)]
    control = layer("id,height,gravity,latitude", points)
    out = run("correct", LINES=layer(fields, cells), BENCHMARKS=control, GRAVITY_CORRECTION=kind)
    measured = layer("id,height,gravity,latitude", [*points, ("S", None, 9.8068 - 200 * 0.1967e-5, 47.0)])
    plain = layer("from,to,dh,length_km", [row[:4] for row in cells])
    right = run("correct", LINES=plain, BENCHMARKS=measured, GRAVITY_CORRECTION=kind)["OUTPUT_LINES"]
    assert column(out["OUTPUT_LINES"], "dh_corr") == pytest.approx(column(right, "dh_corr"), abs=1e-7)
    assert "⌖" not in out["log"].text
    if kind == 2:
        adjusted = run("adjust", LINES=layer(fields, cells), BENCHMARKS=control, GEOPOTENTIAL=1)["OUTPUT_BENCHMARKS"]
        assert by_id(adjusted, "h_adj") == pytest.approx(heights(right, measured), abs=1e-7)
        converted = run("convertheights", BENCHMARKS=adjusted, FROM_TYPE=0, TO_TYPE=3)["OUTPUT_BENCHMARKS"]
        assert by_id(converted, "h_dynamic") == pytest.approx(
            {n: c / 0.9806199 for n, c in by_id(adjusted, "c_adj").items()}
        )


def test_gravity_is_interpolated_only_when_asked_and_says_where():
    loop = mountain_loop()
    cells = [
        (name, None, None if place % 10 else float(g)) for place, (name, g) in enumerate(zip(loop.names, loop.gravity))
    ]
    lines = layer("from,to,dh", list(zip(loop.names, loop.ends, loop.dh.tolist())))
    given = {"LINES": lines, "BENCHMARKS": layer("id,height,gravity", cells), "GRAVITY_CORRECTION": 4}
    assert "INTERPOLATE_GRAVITY" in refusal("correct", **given)
    out = run("correct", **given, INTERPOLATE_GRAVITY=True)
    assert column(out["OUTPUT_LINES"], "g_interp")[:11] == [1, *[2] * 8, 1, 1]
    assert "at: P001, P002" in out["log"].text
    dynamic = np.cumsum(column(out["OUTPUT_LINES"], "dh_corr"))
    assert dynamic == pytest.approx(
        (np.roll(loop.number, -1) - loop.number[0]) / 9.806199, abs=1e-3
    )  # uncorrected, by 100 mm


@pytest.mark.parametrize("chosen", [0, 1])
def test_an_export_with_side_shots_states_the_same_problem(sighted, tmp_path, chosen):
    job, lines = sighted
    given = {"LINES": lines, "BENCHMARKS": marks(job)}
    out = run("exportfile", **given, FORMAT=chosen, OUTPUT=tmp_path / "out.txt")
    assert "written as a point: 900001 to" in out["log"].text
    assert "⌖" not in (tmp_path / "out.txt").read_text()
    back = run("importfile", INPUT=tmp_path / "out.txt")
    there = run("adjust", LINES=back["OUTPUT_LINES"], BENCHMARKS=back["OUTPUT_BENCHMARKS"], WEIGHTING=2)
    here = run("adjust", **given)
    assert there["DOF"] == here["DOF"]
    for field in ("h_adj", "sig_h_mm"):
        ours, theirs = (by_id(result["OUTPUT_BENCHMARKS"], field) for result in (here, there))
        assert {name: theirs[name] for name in ours} == pytest.approx(ours, abs=1e-6)
