"""A job that is moved, sent away, kept in an oddly named folder, or may only be read."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject
from qgis.PyQt.QtGui import QColor, QImage

from plumbline.core import InputError
from plumbline.core.settings.settings import Settings, for_other_jobs
from plumbline.layers.job.computing import job_settings
from plumbline.layers.job.job_file import JobFile
from plumbline.layers.network_file.package import open_package
from plumbline.layers.results.papers import job_logo
from support.deliveries import CONTROL, listed
from support.jobs import DAY1, DAY2, HEIGHTS, heights, layer_of, make_job, reading, write
from support.layers import by_id, refusal, run
from support.rights import read_only


def picture(path, colour="red"):
    image = QImage(8, 8, QImage.Format.Format_RGB32)
    image.fill(QColor(colour))
    assert image.save(str(path))
    return str(path)


def colour_of_logo(settings):
    return QImage.fromData(job_logo(settings)).pixelColor(0, 0).name()


def gravity_grid(path):
    path.parent.mkdir(exist_ok=True)
    grid = gdal.GetDriverByName("GTiff").Create(str(path), 2, 2, 1, gdal.GDT_Float64)
    grid.SetGeoTransform((0, 5000, 0, 10000, 0, -5000))
    system = osr.SpatialReference()
    system.ImportFromEPSG(25832)
    grid.SetProjection(system.ExportToWkt())
    grid.GetRasterBand(1).Fill(9.81)
    return str(path)


def sql(path, statement, *values):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(statement, values).fetchall()


def delivered(path, folder):
    run("deliver", JOB=path, OUTPUT_FOLDER=folder)
    return {row["point"]: float(row["height"]) for row in listed(folder) if row["point"] in HEIGHTS}


def layers_of(path):
    return {table.upper(): f"{path}|layername={table}" for table in ("lines", "benchmarks")}


@pytest.fixture
def site(tmp_path):
    (tmp_path / "site").mkdir()
    return tmp_path / "site"


def test_a_moved_job_keeps_its_logo_and_finds_its_raster(site, tmp_path):
    write(site, "day1.gsi", DAY1), write(site, "day2.gsi", DAY2)
    files = {"LOGO": picture(tmp_path / "logo.png"), "GRAVITY_RASTER": gravity_grid(site / "grids/gravity.tif")}
    settings = write(tmp_path, "settings.json", json.dumps({**files, "GEOPOTENTIAL": 1}))
    control = write(tmp_path, "control.csv", CONTROL.replace("D,", "S,"))
    run("addtojob", JOB=site / "job.gpkg", FOLDER=site, BENCHMARKS=control, CRS="EPSG:25832", SETTINGS=settings)
    job = JobFile.open(site / "job.gpkg")
    before = heights(job), job.fingerprint()
    assert tmp_path.name.encode() not in job.path.read_bytes()
    (tmp_path / "logo.png").unlink()
    moved = JobFile.open(site.rename(tmp_path / "elsewhere") / "job.gpkg")
    assert (heights(moved), moved.fingerprint()) == before
    assert Path(moved.settings["GRAVITY_RASTER"]) == tmp_path / "elsewhere/grids/gravity.tif"
    assert colour_of_logo(job_settings(moved)) == "#ff0000"
    into_job = f"{moved.path}|layername=adjusted"
    run("adjust", **layers_of(moved.path), OUTPUT_REPORT=tmp_path / "report.html", OUTPUT_BENCHMARKS=into_job)
    assert "data:image/png" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_the_frozen_copy_of_an_issue_finds_the_raster_of_its_job(site, tmp_path):
    job = make_job(site, day1=DAY1)
    raster = gravity_grid(site / "grids/gravity.tif")
    job.configure({"GRAVITY_RASTER": raster, "LOGO": picture(tmp_path / "logo.png")})
    for client in ("River Board", "Harbour Board"):
        job.configure({"CLIENT": client})
        run("deliver", JOB=job.path, OUTPUT_FOLDER=tmp_path / "client")
    frozen = list((tmp_path / "client").rglob("job.gpkg"))
    assert [JobFile.open(path).settings["GRAVITY_RASTER"] for path in frozen] == [raster] * 2
    assert [colour_of_logo(job_settings(path)) for path in frozen] == ["#ff0000"] * 2
    assert not any(tmp_path.name.encode() in path.read_bytes() for path in [job.path, *frozen])


def test_a_logo_is_replaced_passed_on_and_removed(site, tmp_path):
    job = make_job(site, day1=DAY1)
    plain = job.fingerprint()
    job.configure({"LOGO": picture(tmp_path / "logo.png")})
    red = job.fingerprint()
    job.configure({"LOGO": picture(tmp_path / "logo.png", "blue")})
    job.configure(job.settings)
    assert len({plain, red, job.fingerprint()}) == 3
    saved = write(tmp_path, "office.json", for_other_jobs(job_settings(job)).to_json(tmp_path))
    other = JobFile.create(tmp_path / "other.gpkg")
    other.configure(Settings.load(saved))
    with pytest.raises(InputError, match="no picture"):
        job.configure({"LOGO": str(saved)})
    job.configure({"LOGO": None})
    assert (job.fingerprint(), job_logo(job_settings(job))) == (plain, b"")
    assert colour_of_logo(job_settings(other)) == "#0000ff"


def test_the_absolute_paths_of_release_2_work_and_are_replaced(site, tmp_path):
    job = make_job(site, day1=DAY1)
    paths = {"LOGO": picture(tmp_path / "logo.png"), "GRAVITY_RASTER": gravity_grid(tmp_path / "gravity.tif")}
    paths["GEOID_RASTER"] = "C:\\Grids\\geoid.tif"
    for name, path in paths.items():
        sql(job.path, "INSERT INTO job_settings (name, value) VALUES (?, ?)", name, json.dumps(path))
    job.record_result("deliver")
    with read_only(job.path):
        assert paths.items() <= JobFile.open(job.path).settings.items()
    job = JobFile.open(job.path)
    (tmp_path / "logo.png").unlink()
    assert colour_of_logo(job_settings(job)) == "#ff0000" and job.is_current("deliver")
    assert all(job.settings[name] == paths[name] for name in ("GRAVITY_RASTER", "GEOID_RASTER"))
    assert tmp_path.name not in str(sql(job.path, "SELECT value FROM job_settings"))


@pytest.fixture
def journal_mode():
    yield
    QgsProject.instance().clear()
    gdal.SetConfigOption("OGR_SQLITE_JOURNAL", None)


@pytest.mark.parametrize("name", ["Mill%20Lane", "O'Neil & Søn #2 [道] 100%; a=b+c?", "download.zip"])
def test_a_job_in_an_oddly_named_folder_delivers(name, tmp_path, journal_mode):
    (tmp_path / "Mill Lane").mkdir()
    make_job(tmp_path / "Mill Lane", "id,height\nA,50\n", day1=DAY1)
    (folder := tmp_path / name).mkdir()
    write(folder, "day1.gsi", DAY1), write(folder, "day2.gsi", DAY2), write(folder, "control.csv", CONTROL)
    made = run("addtojob", JOB=folder / "job.gpkg", FOLDER=folder)
    assert delivered(folder / "job.gpkg", folder / "client") == pytest.approx(HEIGHTS)
    gdal.SetConfigOption("OGR_SQLITE_JOURNAL", None)
    out = run(
        "adjust",
        LINES=made["OUTPUT_LINES"],
        BENCHMARKS=made["OUTPUT_BENCHMARKS"],
        OUTPUT_BENCHMARKS=folder / "out.gpkg",
    )
    assert "its settings apply" in out["log"].text
    assert by_id(out["OUTPUT_BENCHMARKS"], "h_adj")["C"] == pytest.approx(100.5)
    assert by_id(open_package(folder / "job.gpkg")[1], "height")["A"] == 100


@pytest.mark.parametrize("guarded", ["file", "folder", "both"])
@pytest.mark.parametrize("state", ["current", "edited", "left in WAL mode"])
def test_a_read_only_job_is_read_and_never_changed(guarded, state, site, tmp_path):
    job = make_job(site, day1=DAY1, day2=DAY2)
    job.configure({"LOGO": picture(tmp_path / "logo.png")})
    true = dict(HEIGHTS)
    if state == "edited":
        sql(job.path, "UPDATE readings SET reading = 1.1 WHERE point = 'S'")
        true["S"] = 101
    elif state != "current":
        sql(job.path, "PRAGMA journal_mode = WAL")
    content = job.path.read_bytes()
    with read_only(*{"file": [job.path], "folder": [site], "both": [job.path, site]}[guarded]):
        job = JobFile.open(job.path)
        assert job.database.is_read_only() and heights(job) == pytest.approx(true)
        adjusted = by_id(run("adjust", **layers_of(job.path))["OUTPUT_BENCHMARKS"], "h_adj")
        assert {name: adjusted[name] for name in true} == pytest.approx(true)
        with pytest.raises(InputError, match=r"job\.gpkg is read-only"):
            job.correct_readings({reading(job, "B"): {"reading": 1.3}})
        assert "is read-only" in refusal("addtojob", JOB=job.path, SIGMA0=2)
        if guarded == "both":
            assert delivered(job.path, tmp_path / "client") == pytest.approx(true)
    assert job.path.read_bytes() == content


@pytest.mark.parametrize("name", ["network-1.gpkg", "job-2.gpkg"])
def test_a_read_only_job_of_an_earlier_release_opens(name, root, site, tmp_path):
    path, own = (Path(shutil.copy(root / "tests/data/released" / name, folder)) for folder in (site, tmp_path))
    content, own = path.read_bytes(), JobFile.open(own)
    true = by_id(run("adjust", **layers_of(own.path))["OUTPUT_BENCHMARKS"], "h_adj")
    with read_only(path, site):
        job = JobFile.open(path)
        assert heights(job, *true) == pytest.approx(true) and repr(job.edits()) == repr(own.edits())
        assert by_id(run("adjust", **layers_of(path))["OUTPUT_BENCHMARKS"], "h_adj") == pytest.approx(true)
        assert run("deliver", JOB=path, OUTPUT_FOLDER=tmp_path / "client")["VERDICT"]
    assert path.read_bytes() == content


def test_a_reader_follows_the_owner_and_keeps_a_selection(site):
    path = make_job(site, day1=DAY1, day2=DAY2).path
    sql(path, "UPDATE readings SET reading = 1.1 WHERE point = 'S'")
    with read_only(path):
        job = JobFile.open(path)
        assert not job.refresh()
    sql(path, "UPDATE readings SET reading = 1.0 WHERE point = 'S'")
    with read_only(path):
        assert heights(job, "S") == pytest.approx({"S": 101.1})
        lines = QgsProject.instance().addMapLayer(layer_of(job, "lines"))
        lines.selectByExpression("file = 'day1.gsi'")
        chosen = {**layers_of(path), "LINES": QgsProcessingFeatureSourceDefinition(lines.id(), True)}
        adjusted = by_id(run("adjust", **chosen)["OUTPUT_BENCHMARKS"], "h_adj")
        QgsProject.instance().clear()
    assert adjusted["S"] == pytest.approx(101.1) and adjusted.get("C") is None
