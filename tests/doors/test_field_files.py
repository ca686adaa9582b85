"""The level book, an import with an adjustment, and a job give the same heights and verdict on the same files."""

from itertools import combinations
from math import nan, radians

import pytest

from plumbline.core import Settings, compute
from plumbline.formats import read_observations
from plumbline.layers.job.computing import compute_job
from plumbline.layers.job.job_file import JobFile
from support.jobs import DAY1, DAY2, gsi, heights, layer_of, line, make_job, table, write
from support.layers import by_id, column, refusal, run
from support.level_runs import dense_sights, random_job

OUT = [[("A", 1.8), ("1", 1.4)], [("1", 1.7), ("2", 1.5)], [("2", 1.6), ("B", 1.2)]]
ONWARD = DAY2[0]
LOOP = [[("A", 1.8), ("1", 1.4)], [("1", 1.7), ("BM7", 1.5)], [("BM7", 1.1), ("A", 1.701)]]


def three_ways(tmp_path, files, control="id,height\nA,100\n", **parameters):
    """The verdict and the heights that they share, and their logs."""
    (tmp_path / "in").mkdir()
    for name, runs in files.items():
        write(tmp_path / "in", name, runs)
    given = {"FOLDER": tmp_path / "in", "BENCHMARKS": write(tmp_path, "control.csv", control), **parameters}
    book = run("levelbook", **given)
    layers = run("importfile", **given)
    network = {"LINES": layers["OUTPUT_LINES"], "BENCHMARKS": layers["OUTPUT_BENCHMARKS"]}
    adjusted = run("adjust", layers["log"], **network, ALLOW_FREE_PARTS=True)
    job = run("addtojob", JOB=tmp_path / "job.gpkg", **given)
    assert book["VERDICT"] == adjusted["VERDICT"] == job["VERDICT"]
    result = compute_job(JobFile.open(tmp_path / "job.gpkg")).adjustment
    of_job = dict(zip(result.network.names, result.benchmarks.height.tolist()))
    of_book = by_id(book["OUTPUT_POINTS"], "h_adj")
    of_import = by_id(adjusted["OUTPUT_BENCHMARKS"], "h_adj")
    ways = [{name: nan if h is None else h for name, h in way.items()} for way in (of_import, of_book, of_job)]
    for one, other in combinations(ways, 2):  # the ways differ in the turning points that they list
        both = one.keys() & other.keys()
        assert {name: one[name] for name in both} == pytest.approx({n: other[n] for n in both}, abs=1e-8, nan_ok=True)
    shared = {name: height for name, height in of_import.items() if name in of_book and name in of_job}
    return book["VERDICT"], shared, [one["log"] for one in (book, adjusted, job)]


@pytest.mark.parametrize(
    "files",
    [
        {"day1.gsi": [OUT], "day2.gsi": [OUT, ONWARD]},
        {"day9.gsi": [OUT], "day10.gsi": [OUT, ONWARD]},
        {"noon.gsi": [OUT[:2]], "evening.gsi": [OUT, ONWARD]},
        {"a.gsi": [OUT], "b.gsi": [ONWARD, OUT]},
        {"a.gsi": [ONWARD, OUT], "b.gsi": [OUT[:2]]},
        {"a.gsi": [OUT[:2]], "b.gsi": [ONWARD, OUT]},
    ],
)
def test_a_run_that_stands_in_two_files_does_not_check_itself(tmp_path, files):
    verdict, found, _ = three_ways(tmp_path, files)
    assert verdict == "unproven"
    assert (found["B"], found["C"]) == pytest.approx((101, 100.5))


def test_a_run_that_a_later_file_completes_is_used_again_when_that_file_goes(tmp_path):
    job = make_job(tmp_path, a=[OUT[:2]])
    job.add_files([write(tmp_path, "b.gsi", [ONWARD, OUT])])
    assert [run.enabled for run in job.runs()] == [True, True]
    job.remove_file("b.gsi")
    assert ([run.enabled for run in job.runs()], job.edits()) == ([True], [])


def test_an_included_file_counts_once_when_its_folder_is_added_again(tmp_path):
    (tmp_path / "in").mkdir()
    write(tmp_path / "in", "day1.dat", "L A-B 1 10\n")
    write(tmp_path / "in", "main.dat", ".INCLUDE day1.dat\nL B-C 2 10\n")
    assert [run("addtojob", JOB=tmp_path / "job.gpkg", FOLDER=tmp_path / "in")["ADDED_COUNT"] for _ in "12"] == [1, 0]
    assert [row["dh"] for row in table(JobFile.open(tmp_path / "job.gpkg"), "lines")] == [1, 2]


def test_two_files_of_one_name_stay_apart(tmp_path):
    other = [[[("A", 1.8), ("7", 1.2)], [("7", 1.7), ("T", 1.1), ("B", 1.3)]]]
    file = write(tmp_path, "day.gsi", other)
    verdict, found, _ = three_ways(tmp_path, {"day.gsi": DAY1}, INPUT=file)
    assert verdict == "passed"
    assert found == pytest.approx({"A": 100, "B": 101, "S": 100.9, "T": 101.2})
    lines = run("importfile", INPUT=file, FOLDER=tmp_path / "in")["OUTPUT_LINES"]
    assert set(column(lines, "file")) == {"day.gsi", "day (2).gsi"}


def test_a_loop_that_no_control_reaches_does_not_pass(tmp_path):
    loose = [[("X", 1.5), ("8", 1.1)], [("8", 1.2), ("X", 1.6005)]]
    assert three_ways(tmp_path, {"day.gsi": [LOOP, loose]})[0] == "unproven"


@pytest.mark.parametrize("runs", [[LOOP], [OUT, [[("B", 1.1), ("BM7", 1.5)], LOOP[2]]]])
def test_control_that_is_missed_by_its_spelling_does_not_pass(tmp_path, runs):
    verdict, _, (book, imported, job) = three_ways(tmp_path, {"day.gsi": runs}, "id,height\nA,100\nBM 7,100.9\n")
    assert verdict == "unproven"
    assert "may be one benchmark: BM 7, BM7" in imported.text
    for log in (book, job):
        assert sum("BM 7" in text and "BM7" in text for text in log.warnings) == 1


def test_the_level_book_names_a_known_height_that_it_did_not_meet(tmp_path):
    verdict, _, logs = three_ways(tmp_path, {"day.gsi": [LOOP]}, "id,height\nA,100\nMB7,100.9\n")
    assert verdict == "passed"
    assert all(any("MB7" in text for text in log.warnings) for log in logs)


def test_numbered_marks_are_judged_apart_from_reused_turning_points(tmp_path):
    there = [[("A", 1.8), ("1", 1.47)], [("1", 1.77), ("501", 1.0), ("2", 1.5)], [("2", 1.6), ("B", 1.2)]]
    back = [[("B", 1.1), ("1", 1.23)], [("1", 1.2), ("501", 0.9702), ("2", 1.91)], [("2", 1.3), ("A", 1.46)]]
    verdict, found, _ = three_ways(tmp_path, {"day.gsi": [there, back]})
    assert (verdict, found["501"]) == ("passed", pytest.approx(101.1, abs=2e-4))


def test_a_title_is_no_warning_and_the_level_book_points_into_the_file(tmp_path):
    text = "Depot, Monday\n" + gsi([LOOP]) + "rain\n" + gsi([OUT])
    _, _, logs = three_ways(tmp_path, {"day.gsi": text})
    for log in logs:
        assert "day.gsi: Skipped line 1. It is a title." in log.infos
        assert "day.gsi: Skipped line 9. It is a title or a remark." in log.warnings
    assert "A → B (run 2, day.gsi, line 11)" in logs[0].text


def test_control_in_feet_makes_a_book_with_no_unit_feet_too(tmp_path):
    book = "Point,BS,FS,bs_dist,fs_dist\nA,5,,100,\nB,4,3,100,100\nA,,6.002,,100\n"
    given = {
        "INPUT": write(tmp_path, "book.csv", book),
        "BENCHMARKS": write(tmp_path, "c.csv", "id,height_usft\nA,900\n"),
    }
    assert by_id(run("levelbook", **given)["OUTPUT_POINTS"], "h_adj")["B"] == pytest.approx(902.001)
    run("addtojob", JOB=tmp_path / "job.gpkg", **given)
    assert heights(JobFile.open(tmp_path / "job.gpkg"), "B")["B"] == pytest.approx(902.001 * 1200 / 3937)


@pytest.mark.parametrize(("unit", "parameters"), [("ft", {"FILE_UNITS": 2}), ("usft", {})])
def test_a_typed_height_beside_converted_feet_is_doubted(tmp_path, unit, parameters):
    book = write(tmp_path, "book.csv", f"Point,BS ({unit}),FS ({unit})\nA,5,\nB,4,3\nA,,6.002\n")
    assert "taken in metres" in run("levelbook", INPUT=book, START_HEIGHT=900, **parameters)["log"].text
    assert "taken in metres" not in run("levelbook", INPUT=book, START_HEIGHT=900, UNITS=2)["log"].text


def test_the_advice_on_feet_works_with_control_in_metres(tmp_path):
    book = write(tmp_path, "book.csv", "Point,BS (ft),FS (ft)\nA,5,\nB,,3\n")
    given = {"INPUT": book, "BENCHMARKS": write(tmp_path, "c.csv", "id,height_m\nA,100\n")}
    assert "FILE_UNITS" in refusal("levelbook", **given)
    assert by_id(run("levelbook", **given, FILE_UNITS=2)["OUTPUT_POINTS"], "h_adj")["B"] == pytest.approx(100.6096)


def test_imported_lines_keep_their_side_shots_when_they_are_read_again(tmp_path):
    simulated = random_job(5)
    truth = dense_sights(simulated, {"BM0": 100.0})[0]
    run("importfile", INPUT=simulated.write(tmp_path / "day.gsi"), OUTPUT_LINES=tmp_path / "lines.csv")
    given = {"INPUT": tmp_path / "lines.csv", "BENCHMARKS": write(tmp_path, "c.csv", "id,height\nBM0,100\n")}
    layers = run("importfile", **given, PAIR_RUNS=True)
    adjusted = run("adjust", LINES=layers["OUTPUT_LINES"], BENCHMARKS=layers["OUTPUT_BENCHMARKS"])
    found = by_id(adjusted["OUTPUT_BENCHMARKS"], "h_adj")
    assert "S7" in found
    assert found == pytest.approx({name: truth[name] for name in found}, abs=1e-8)
    run("addtojob", JOB=tmp_path / "job.gpkg", **given)
    assert heights(JobFile.open(tmp_path / "job.gpkg"), *found) == pytest.approx(found, abs=1e-8)


def test_a_fault_outlives_a_table(tmp_path):
    damaged = gsi([LOOP, OUT]).replace("+0000000000120000", "+00000000001#0000") + gsi([ONWARD])
    first = run("importfile", INPUT=write(tmp_path, "day.gsi", damaged), OUTPUT_LINES=tmp_path / "lines.csv")
    assert first["DISABLED_COUNT"] == 1
    assert sum(column(run("importfile", INPUT=tmp_path / "lines.csv")["OUTPUT_LINES"], "fault")) == 1


def test_a_job_weights_trigonometric_and_leveled_lines_by_their_sigmas(tmp_path):
    (tmp_path / "in").mkdir()
    write(tmp_path / "in", "day.gsi", [OUT])
    write(tmp_path / "in", "trig.csv", "from,to,zenith_deg,slope_m,hi_m,ht_m\nA,B,89.7138,200,1.5,1.5\n")
    path = tmp_path / "job.gpkg"
    first = run("addtojob", JOB=path, FOLDER=tmp_path / "in", BENCHMARKS=write(tmp_path, "c.csv", "id,height\nA,100\n"))
    assert "SIGMA_KM" in first["log"].text
    for sigma_km in (1, 2):
        run("addtojob", JOB=path, SIGMA_KM=sigma_km)
        job = JobFile.open(path)
        (trig,) = (row for row in table(job, "lines") if row["group"])
        weights = 1 / (sigma_km**2 * 0.15), 1 / trig["sigma_mm"] ** 2
        mean = (weights[0] * 1.0 + weights[1] * trig["dh"]) / sum(weights)
        assert heights(job, "B")["B"] == pytest.approx(100 + mean, abs=1e-8)


def test_the_level_book_marks_a_spur_beside_a_loop_that_passes(tmp_path):
    out = run(
        "levelbook",
        INPUT=write(tmp_path, "day.gsi", [*DAY1, ONWARD]),
        START_HEIGHT=100,
        OUTPUT_REPORT=tmp_path / "b.html",
    )
    assert out["VERDICT"] == "passed"
    assert {name for name, flag in by_id(out["OUTPUT_POINTS"], "unchecked").items() if flag} == {"S", "4", "C"}
    assert (tmp_path / "b.html").read_text().count(">not checked<") == 2


def test_a_job_gives_no_height_to_the_side_shots_of_a_section_that_was_typed_over(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    assert run("addtojob", JOB=job.path)["VERDICT"] == "passed"
    lines = layer_of(job, "lines")
    typed = {line(job, "A", "B")["fid"]: {lines.fields().indexOf("dh"): 1.0002}}
    assert lines.dataProvider().changeAttributeValues(typed)

    assert run("addtojob", JOB=job.path)["VERDICT"] == "failed"
    job = JobFile.open(job.path)
    assert "was typed over" in line(job, "A", "S")["note"]
    assert heights(job, "B", "S") == pytest.approx({"B": 101.00008, "S": nan}, abs=1e-6, nan_ok=True)

    job.undo()
    assert run("addtojob", JOB=job.path)["VERDICT"] == "passed"
    assert heights(job, "B", "S") == pytest.approx({"B": 101, "S": 100.9})


def test_reused_turning_points_do_not_follow_the_numbered_marks(tmp_path):
    def leveled(turning):
        marks = [(str(501 + place), 1.0 + 0.037 * place**2) for place in range(5)]
        points = ["A", "1", "2", "3", "A"]
        levels = [0, *turning, 0.0002]
        setups = [[(points[n], 1.5 - levels[n]), (points[n + 1], 1.5 - levels[n + 1])] for n in range(4)]
        setups[0][1:1] = marks
        return setups

    verdict, found, _ = three_ways(tmp_path, {"day.gsi": [leveled([0.21, 0.55, 0.9]), leveled([0.47, 0.32, 0.11])]})
    assert verdict != "failed"
    assert "1" not in found
    assert found["501"] == pytest.approx(100.5, abs=2e-4)


@pytest.mark.parametrize(
    ("title", "day", "years"), [("date", "2010.25", 9.75), ("Fecha", "2010,5", 9.5), ("obs_date", "1.1.2010", 10)]
)
def test_summed_rows_keep_their_imbalance_and_their_date(tmp_path, title, day, years):
    rows = [f"from;to;dh;length_km;imbal_m;coll_done;{title}", f"A;1;1;1;30;0;{day}", f"1;B;1;1;30;0;{day}"]
    files = [
        write(tmp_path, "lines.csv", "\n".join([*rows, f"A;C;1;1;50;1;{day}"])),
        write(tmp_path, "control.csv", "id,height,vel_mm_yr\nA,100,0\nB,,2\nC,,0\n"),
    ]
    settings = Settings({"COLLIMATION": 10, "TARGET_EPOCH": 2020, "BENCHMARK_PATTERN": "A,B,C"})
    true = {"A": 100, "B": 102 - 60 * radians(10 / 3600) + 0.002 * years, "C": 101}
    job = JobFile.create(tmp_path / "job.gpkg")
    job.configure(settings)
    job.add_files(files)
    for result in (compute_job(job), compute(read_observations(files, settings), settings)):
        assert result.height_by_name == pytest.approx(true, abs=1e-8)


def test_a_job_keeps_a_date_that_is_in_doubt_and_a_blank_coll_done(tmp_path):
    job = JobFile.create(tmp_path / "job.gpkg")
    job.add_files([write(tmp_path, "lines.csv", "from,to,dh,length_km,imbal_m,Fecha\nA,B,1,1,5,3/5/2010\n")])
    assert [(row["date"], row["imbal_m"], row["coll_done"]) for row in table(job, "lines")] == [("3/5/2010", 5, None)]
