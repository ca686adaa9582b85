"""A job, day by day."""

import os
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from plumbline.core import InputError
from plumbline.core.progress import Cancelled
from plumbline.layers.job.computing import compute_job
from plumbline.layers.job.job_file import JobFile
from plumbline.layers.network_file.package import open_package
from support.jobs import (
    DAY1,
    DAY2,
    HEIGHTS,
    gsi,
    heights,
    layer_of,
    line,
    lines,
    make_job,
    reading,
    state,
    table,
    write,
)
from support.layers import by_id, layer, refusal, run
from support.level_runs import RUN_CASES, dense_sights, random_job


def test_days_add_up_and_a_file_counts_once(tmp_path):
    path = tmp_path / "site.gpkg"
    first = run("addtojob", JOB=path, INPUT=write(tmp_path, "day1.gsi", DAY1))
    assert (first["ADDED_COUNT"], first["VERDICT"]) == (1, "passed")
    write(tmp_path, "day2.gsi", DAY2)
    shutil.copy(tmp_path / "day1.gsi", tmp_path / "day1 copy.gsi")
    write(tmp_path, "letter.txt", "Dear client,\nhere it is.\n")
    second = run("addtojob", JOB=path, FOLDER=tmp_path, BENCHMARKS=layer("id,height", [("A", 100.0)]))
    assert second["ADDED_COUNT"] == 1
    assert "copy of day1.gsi" in second["log"].text
    assert "letter.txt" in second["log"].text
    assert "site.gpkg" not in str(second["log"].warnings)
    assert run("addtojob", JOB=path, FOLDER=tmp_path)["ADDED_COUNT"] == 0
    adjusted = run("adjust", LINES=second["OUTPUT_LINES"], BENCHMARKS=second["OUTPUT_BENCHMARKS"])
    assert by_id(adjusted["OUTPUT_BENCHMARKS"], "h_adj") == pytest.approx(HEIGHTS)
    job = JobFile.open(path)
    assert [(file.name, file.runs, file.readings) for file in job.files()] == [
        ("day1.gsi", 2, 11),
        ("day2.gsi", 2, 8),
        ("layer", 0, 0),
    ]
    first_row = table(job, "readings")[0]
    wanted = {"point": "A", "reading": 1.8, "distance_m": 25, "enabled": True, "file": "day1.gsi", "file_line": 2}
    assert {name: first_row[name] for name in wanted} == wanted


@pytest.mark.parametrize("seed", range(3))
def test_a_job_gives_the_heights_of_a_dense_adjustment_of_its_sights(tmp_path, seed):
    simulated = random_job(seed, runs=4)
    job = JobFile.create(tmp_path / "job.gpkg")
    for day, one in enumerate(simulated.runs):
        job.add_files([type(simulated)([one], {}).write(tmp_path / f"day{day}.gsi")])
    job.set_benchmark("BM0", role="fixed", height=100.0)
    truth = {name: height for name, height in dense_sights(simulated, {"BM0": 100})[0].items() if name[0] != "T"}
    assert heights(JobFile.open(job.path), *truth) == pytest.approx(truth, abs=1e-8)


def test_a_point_with_a_proper_name_gets_a_height_in_mid_run(tmp_path):
    job = make_job(tmp_path, day1=gsi(DAY1).replace("0000000000000002 ", "000000000000WALL "))
    assert heights(job, "WALL", "1") == pytest.approx({"WALL": 100.6})


def test_taking_a_file_out_leaves_the_job_as_it_was(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    before = state(job), job.fingerprint()
    job.add_files([write(tmp_path, "day2.gsi", DAY2), write(tmp_path, "more.csv", "id,height\nC,100.5\nA,100.01\n")])
    job.correct_readings({reading(job, "C"): {"reading": 1.5}})
    job.join_runs(1, 3)
    job.remove_file("day2.gsi")
    job.remove_file("more.csv")
    assert (state(job), job.fingerprint()) == before
    assert job.edits() == []
    assert job.add_files([tmp_path / "day2.gsi"]).added == ["day2.gsi"]
    assert heights(job) == pytest.approx(HEIGHTS)


@pytest.mark.parametrize("name", ["day1.gsi", "all.gsi"])
def test_a_levels_whole_memory_adds_only_what_is_new(tmp_path, name):
    job = make_job(tmp_path, day1=DAY1)
    job.add_files([write(tmp_path, name, DAY1 + DAY2)])
    assert len(table(job, "readings")) == 19
    assert len(table(job, "lines")) == 5
    assert heights(job) == pytest.approx(HEIGHTS)


def test_a_run_that_goes_on_in_the_next_download_is_not_counted_twice(tmp_path):
    job = make_job(tmp_path, day1=[DAY1[0][:2]])
    job.add_files([write(tmp_path, "day1.gsi", DAY1)])
    assert len(table(job, "readings")) == 11
    assert heights(job) == pytest.approx({"A": 100, "B": 101, "S": 100.9})


def test_a_run_that_comes_again_in_another_file_counts_once(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    job.correct_readings({1: {"reading": 1.801}})
    job.add_files([write(tmp_path, "export.gsi", [*DAY2, DAY1[0]])])
    assert [run.enabled for run in job.runs()] == [True] * 4
    assert any(
        "very readings of the one in day1.gsi, line 2" in str(note.text) for note in JobFile.open(job.path).notes()
    )
    assert compute_job(job).adjustment.dof == 2


def test_a_file_in_feet_warns_of_the_controls_unit_and_control_in_feet_sets_the_jobs(tmp_path):
    book = RUN_CASES / "feet.csv"
    assert "converted to the job's m" in run("addtojob", JOB=tmp_path / "a.gpkg", INPUT=book, FILE_UNITS=2)["log"].text
    run("addtojob", JOB=tmp_path / "b.gpkg", BENCHMARKS=layer("id,height_ft", [("A", 5280.0)]))
    job = JobFile.open(tmp_path / "b.gpkg")
    assert (job.unit.symbol, job.benchmarks()["A"].height) == ("ft", 5280)


def test_another_file_of_the_same_name_counts_too_with_a_warning(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    addition = job.add_files([write(tmp_path, "day1.gsi", DAY2)])
    assert addition.added == ["day1 (2).gsi"]
    assert "Both count" in str(addition.notes[0].text)
    assert line(job, "B", "C")["file"] == "day1 (2).gsi"


def test_a_bad_file_or_a_cancel_adds_nothing(tmp_path):
    good = write(tmp_path, "day2.gsi", DAY2)
    bad = write(tmp_path, "bad.csv", "from,to,dh,length_km\nA,B,x,1\n")
    assert "bad.csv" in refusal("addtojob", JOB=tmp_path / "new.gpkg", FOLDER=tmp_path)
    assert sorted(os.listdir(tmp_path)) == ["bad.csv", "day2.gsi"]
    job = make_job(tmp_path, day1=DAY1)
    before = state(job)
    with pytest.raises(InputError):
        job.add_files([good, bad])

    def cancel_at_the_end(share):
        if share == 1:
            raise Cancelled

    with pytest.raises(Cancelled):
        job.add_files([good], progress=cancel_at_the_end)
    assert state(job) == before
    assert [run.number for run in job.runs()] == [1, 2]


def test_a_file_that_is_no_job_is_left_alone(tmp_path):
    path = write(tmp_path, "mine.gpkg", "my data")
    assert "no Plumbline job" in refusal("addtojob", JOB=path, INPUT=write(tmp_path, "day1.gsi", DAY1))
    assert path.read_text() == "my data"


def test_epochs_are_remembered_and_the_latest_is_judged(tmp_path):
    path = tmp_path / "job.gpkg"
    run("addtojob", JOB=path, INPUT=write(tmp_path, "week9.gsi", DAY1), EPOCH_FROM=1)
    blunder = gsi(DAY1).replace("+0000000000110000", "+0000000000120000")
    result = run("addtojob", JOB=path, INPUT=write(tmp_path, "week10.gsi", blunder))
    assert result["VERDICT"] == "failed"
    job = JobFile.open(path)
    assert job.epochs() == ["week9", "week10"]
    assert {(row["file"], row["epoch"]) for row in table(job, "lines")} == {
        ("week9.gsi", "week9"),
        ("week10.gsi", "week10"),
    }


def test_settings_are_remembered_and_used(tmp_path):
    path = tmp_path / "job.gpkg"
    assert run("addtojob", JOB=path, INPUT=RUN_CASES / "closed-loop.gsi", TOLERANCE=100)["VERDICT"] == "passed"
    assert run("addtojob", JOB=path, TOLERANCE=0.5, JOB_NAME="O'Neil's", SIGMA0=2)["VERDICT"] == "failed"
    assert run("addtojob", JOB=path)["VERDICT"] == "failed"
    job = JobFile.open(path)
    assert job.settings == {"TOLERANCE": 0.5, "JOB_NAME": "O'Neil's", "SIGMA0": 2, "UNITS": 0}
    assert compute_job(job).adjustment.options.sigma0 == 0.002
    job.configure({"SIGMA0": None, "LINES": "x", "ERROR_MODEL": ["", 1, 2.5, None, 0]})
    assert set(job.settings) == {"TOLERANCE", "JOB_NAME", "ERROR_MODEL", "UNITS"}


def test_a_book_without_distances_is_weighted_by_set_ups(tmp_path):
    book = write(tmp_path, "book.csv", "point,bs,fs\nA,1.5,\nB,1.2,1.0\nA,,1.702\n")
    result = run("addtojob", JOB=tmp_path / "job.gpkg", INPUT=book, BENCHMARKS=layer("id,height", [("A", 10.0)]))
    assert result["VERDICT"] == "passed"
    assert "weighted by set-ups" in " ".join(map(str, compute_job(JobFile.open(tmp_path / "job.gpkg")).notes))
    assert heights(JobFile.open(tmp_path / "job.gpkg"), "B") == pytest.approx({"B": 10.501})


def test_a_job_in_feet_stays_in_feet(tmp_path):
    path = tmp_path / "job.gpkg"
    run("addtojob", JOB=path, UNITS=2, INPUT=write(tmp_path, "day1.gsi", DAY1))
    run("addtojob", JOB=path, BENCHMARKS=write(tmp_path, "control.csv", "id,height\nA,5000\n"))
    job = JobFile.open(path)
    assert line(job, "A", "B")["dh_usft"] == pytest.approx(3937 / 1200)
    assert heights(job, "B") == pytest.approx({"B": 5000 * 1200 / 3937 + 1})
    assert "stays so" in refusal("addtojob", JOB=path, UNITS=1)


def test_a_plain_list_may_have_a_title_and_is_told_what_it_lacks(tmp_path):
    text = "Control for Mill Lane\n\npoint;east;north;level\n1.10;5,5;6;100,25\n007;7;;\n"
    result = run("addtojob", JOB=tmp_path / "job.gpkg", BENCHMARKS=write(tmp_path, "list.csv", text))
    found = JobFile.open(tmp_path / "job.gpkg").benchmarks()
    assert (found["1.10"].height, found["1.10"].position, found["007"].position) == (100.25, (5.5, 6), None)
    assert "Only one coordinate is given, and is not used: rows 5" in result["log"].text
    assert result["VERDICT"] == "unproven"


def test_new_control_replaces_the_old_as_a_correction(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    assert job.edits() == []
    job.set_benchmark("B", role="check", height=101.0)
    addition = job.add_control(write(tmp_path, "new.csv", "point,level,description\nA,200,Church\nB,201,\n"))
    assert "A: height changed from 100 to 200" in str(addition.notes[-1].text)
    assert by_id(layer_of(job, "benchmarks"), "role") == {"A": "fixed", "B": "check", "S": "new"}
    assert job.benchmarks()["A"].description == "Church"
    job.undo()
    assert heights(job, "B") == pytest.approx({"B": 101})


def test_a_result_knows_when_it_is_out_of_date(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    assert job.is_current("report") is None
    job.record_result("report")
    job.configure({"OUTPUT_FOLDER": "there"})
    assert JobFile.open(Path(shutil.copy(job.path, tmp_path / "copy.gpkg"))).is_current("report")
    for change in (
        lambda: job.correct_readings({reading(job, "B"): {"reading": 1.2001}}),
        lambda: job.set_benchmark("A", height=100.001),
        lambda: job.place("B", 1, 2),
    ):
        change()
        assert job.is_current("report") is False
        job.undo()
        assert job.is_current("report")
    job.configure({"SIGMA0": 1})
    assert not job.is_current("report")


def places(job):
    return {feature["id"]: tuple(feature.geometry().asPoint()) for feature in layer_of(job, "benchmarks").getFeatures()}


def assert_lines_join_their_benchmarks(job):
    at = places(job)
    for feature in layer_of(job, "lines").getFeatures():
        path = feature.geometry().asPolyline()
        assert (tuple(path[0]), tuple(path[-1])) == (at[feature["from_id"]], at[feature["to_id"]])


def test_the_rest_is_sketched_around_the_known_points(tmp_path):
    job = make_job(tmp_path, day1=DAY1, day2=DAY2)
    assert not open_package(job.path)[1].crs().isValid()
    known = write(tmp_path, "known.csv", "Point;Easting;Northing\nA;500000,5;5400000\nB;500120;5400050\n")
    run("addtojob", JOB=job.path, INPUT=known, CRS="EPSG:25832")
    at = places(job)
    assert layer_of(job, "lines").crs().authid() == "EPSG:25832"
    assert (at["A"], at["B"]) == ((500000.5, 5400000), (500120, 5400050))
    assert {name for name, flag in by_id(layer_of(job, "benchmarks"), "schematic").items() if flag} == {"C", "S"}
    assert all(20 < abs(complex(*at[name]) - complex(*at["A"])) < 300 for name in "CS")
    assert layer_of(job, "lines").extent().contains(layer_of(job, "benchmarks").extent())
    assert layer_of(job, "lines").extent().width() < 1000
    assert_lines_join_their_benchmarks(job)
    assert line(job, "B", "C")["length_km"] == 0.1


def test_dragging_a_sketched_point_places_it(tmp_path):
    job = make_job(tmp_path, "id,height,east,north\nA,100,10,20\n", day1=DAY1)
    others = places(job)
    points = layer_of(job, "benchmarks")
    points.dataProvider().changeGeometryValues({job.benchmarks()["B"].fid: QgsGeometry.fromWkt("Point(70 80)")})
    points.dataProvider().changeAttributeValues({job.benchmarks()["S"].fid: {points.fields().indexOf("note"): "Sill"}})
    assert job.refresh()
    assert places(job) == {**others, "B": (70, 80)}
    assert {name for name, one in job.benchmarks().items() if one.sketched} == {"S"}
    job.add_files([write(tmp_path, "day2.gsi", DAY2)])
    assert places(job)["B"] == (70, 80)
    assert_lines_join_their_benchmarks(job)


def test_coordinates_come_into_the_jobs_system(tmp_path):
    job = JobFile.create(tmp_path / "job.gpkg", QgsCoordinateReferenceSystem("EPSG:4326"))
    grid = write(tmp_path, "grid.csv", "id,east,north\nA,500000,0\n")
    assert "no coordinate reference system" in run("addtojob", JOB=job.path, BENCHMARKS=grid)["log"].text
    run("addtojob", JOB=job.path, BENCHMARKS=grid, CRS="EPSG:32632")
    run("addtojob", JOB=job.path, BENCHMARKS=layer("id", [("B",)], [(9, 0.001)], "EPSG:4326"))
    assert job.crs.authid() == "EPSG:32632"
    assert places(job) == {"A": (500000, 0), "B": pytest.approx((500000, 110.53), abs=0.01)}


def test_control_and_lines_from_a_programs_file(tmp_path):
    job = JobFile.create(tmp_path / "job.gpkg")
    job.add_files([write(tmp_path, "net.dat", "E A 100 !\nL A-B 1.0 100\nL B-A -1.002 100\n")])
    assert lines(job) == {"A>B": 1.0, "B>A": -1.002}
    assert heights(job, "B") == pytest.approx({"B": 101.001})
    job.remove_file("net.dat")
    assert state(job) == [[], [], []]
