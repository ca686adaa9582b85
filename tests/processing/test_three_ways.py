"""The level book, an import with an adjustment, and a job give the same heights and verdict on the same files."""

import pytest

from plumbline.algorithms.job.adjusting import adjust_job
from plumbline.layers.job.job_file import JobFile
from support.jobs import DAY1, DAY2, gsi, write
from support.layers import by_id, column, run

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
    result = adjust_job(JobFile.open(tmp_path / "job.gpkg"), ALLOW_FREE_PARTS=True).result
    of_job = dict(zip(result.network.names, result.benchmarks.height.tolist()))
    of_book = by_id(book["OUTPUT_POINTS"], "h_adj")
    heights = {
        name: height
        for name, height in by_id(adjusted["OUTPUT_BENCHMARKS"], "h_adj").items()
        if height == pytest.approx(of_book.get(name)) and height == pytest.approx(of_job.get(name))
    }
    return book["VERDICT"], heights, [one["log"] for one in (book, adjusted, job)]


@pytest.mark.parametrize(
    "files",
    [
        {"day1.gsi": [OUT], "day2.gsi": [OUT, ONWARD]},
        {"day9.gsi": [OUT], "day10.gsi": [OUT, ONWARD]},
        {"noon.gsi": [OUT[:2]], "evening.gsi": [OUT, ONWARD]},
        {"a.gsi": [OUT], "b.gsi": [ONWARD, OUT]},
        {"a.gsi": [ONWARD, OUT], "b.gsi": [OUT[:2]]},
    ],
)
def test_a_run_that_stands_in_two_files_does_not_check_itself(tmp_path, files):
    verdict, heights, _ = three_ways(tmp_path, files)
    assert verdict == "unproven"
    assert (heights["B"], heights["C"]) == pytest.approx((101, 100.5))


def test_two_files_of_one_name_stay_apart(tmp_path):
    other = [[[("A", 1.8), ("7", 1.2)], [("7", 1.7), ("T", 1.1), ("B", 1.3)]]]
    file = write(tmp_path, "day.gsi", other)
    verdict, heights, _ = three_ways(tmp_path, {"day.gsi": DAY1}, INPUT=file)
    assert verdict == "passed"
    assert heights == pytest.approx({"A": 100, "B": 101, "S": 100.9, "T": 101.2})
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
    verdict, heights, _ = three_ways(tmp_path, {"day.gsi": [there, back]})
    assert (verdict, heights["501"]) == ("passed", pytest.approx(101.1, abs=2e-4))


def test_a_title_is_no_warning_and_the_level_book_points_into_the_file(tmp_path):
    text = "Depot, Monday\n" + gsi([LOOP]) + "rain\n" + gsi([OUT])
    _, _, logs = three_ways(tmp_path, {"day.gsi": text})
    for log in logs:
        assert "day.gsi: Skipped line 1. It is a title." in log.infos
        assert "day.gsi: Skipped line 9. It is a title or a remark." in log.warnings
    assert "A → B (day.gsi, line 11)" in logs[0].text
