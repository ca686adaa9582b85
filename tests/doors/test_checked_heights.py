"""What the verdict and the lists say of heights that nothing checks, and of given ones that do not agree."""

import csv

import pytest

from plumbline.layers.job.computing import compute_job
from support.checkout import DATA
from support.deliveries import printed
from support.doors import READINGS, TABLES, Doors
from support.jobs import DAY1, DAY2, line, make_job, reading, write
from support.layers import by_id, run

CASES = DATA / "cases" / "verdict"


def doors(tmp_path, file, control="bm1.csv", **settings):
    control = write(tmp_path, "control.csv", control) if "\n" in control else CASES / control
    return Doors(tmp_path, CASES / file, control, settings)


def delivered(tmp_path):
    with (tmp_path / "client/heights.csv").open(encoding="utf-8-sig") as file:
        return {row["point"]: row for row in csv.DictReader(file)}


@pytest.mark.parametrize("door", READINGS)
@pytest.mark.parametrize(
    ("file", "control", "verdict"),
    [
        ("long-spur.csv", "bm1.csv", "unproven"),
        ("loop.csv", "bm1.csv", "passed"),
        ("loop.csv", "loop-checks-off.csv", "failed"),
        ("loop.csv", "id,height,role\nBM1,100,fixed\nBM3,100.205,check\nBM4,100.842,check\n", "passed"),
        ("loop.csv", "id,height,role\nBM1,100.030,fixed\nBM3,100.205,check\n", "unproven"),
        ("loop.csv", "id,height,role\nBM1,100,fixed\nBM3,100.205,check\nBM4,100.892,check\n", "passed"),
        ("unjoined-runs.csv", "bm1.csv", "unproven"),
    ],
)
def test_books(tmp_path, door, file, control, verdict):
    assert getattr(doors(tmp_path, file, control), door)().verdict == verdict


@pytest.mark.parametrize("door", TABLES)
@pytest.mark.parametrize(
    ("control", "verdict"),
    [
        ("lines-blank-role.csv", "unproven"),
        ("lines-datum-off.csv", "unproven"),
        ("id,height,role\nBM1,100,datum\nB,102.014,datum\n", "passed"),
        ("id,height,role\nBM1,100,fixed\nA,101,new\nB,102.5,new\nC,101.5,new\n", "passed"),
        ("id,height,role\nBM1,100.1,fixed\nA,101.203,new\nB,102.014,new\nC,101.602,new\n", "unproven"),
    ],
)
def test_a_given_height_counts_whatever_its_role_unless_all_are_rough(tmp_path, door, control, verdict):
    assert getattr(doors(tmp_path, "lines.csv", control), door)().verdict == verdict


def test_every_list_marks_the_heights_of_a_long_spur(tmp_path):
    wanted = {"BM1": "given", "BM2": "checked", "BM5": "unchecked", "BM20": "unchecked"}
    doors(tmp_path, "long-spur.csv").delivered()
    rows = delivered(tmp_path)
    assert {name: rows[name]["h_status"] for name in wanted} == wanted
    assert all(row["warning"].startswith("Unproven") for row in rows.values())
    assert "(unchecked)" in printed(tmp_path / "client/plan.pdf")
    book = run("levelbook", INPUT=CASES / "long-spur.csv", BENCHMARKS=CASES / "bm1.csv")
    assert wanted.items() <= by_id(book["OUTPUT_POINTS"], "h_status").items()


def test_heights_that_no_control_reaches_are_assumed(tmp_path):
    assert set(by_id(run("adjust", LINES=CASES / "lines.csv")["OUTPUT_BENCHMARKS"], "h_status").values()) == {"assumed"}
    assert set(by_id(run("levelbook", INPUT=CASES / "loop.csv")["OUTPUT_POINTS"], "h_status").values()) == {"assumed"}


def test_the_papers_give_the_controls_own_sigma_and_say_that_nothing_checks_it(tmp_path):
    doors(tmp_path, "lines.csv", "lines-sigma.csv").delivered()
    report = " ".join(printed(tmp_path / "client/report.pdf").split())
    assert "The control's own come on top: BM1 (10.0 mm)" in report
    assert "Nothing checks the datum" in report
    assert "warning" not in delivered(tmp_path)["A"]


def test_a_problem_is_named_by_its_run_and_file_and_a_line_set_aside_is_not_forgotten(tmp_path):
    job = make_job(tmp_path, day1=DAY1, day2=DAY2)
    job.correct_readings({reading(job, "3"): {"reading": 1.7}})
    assert "B → A (run 2, day1.gsi, line 10)" in str(compute_job(job).verdict.concerns[0].text)
    job.use_line(line(job, "B", "A")["fid"], False)
    assert str(compute_job(job).verdict.headline) == "Passed, with lines set aside."


def test_an_error_in_a_long_line_is_named_by_its_ends(tmp_path):
    rows = "".join(f"P{n},P{n + 1},{0.1 + 0.5 * (n == 3)},0.1\n" for n in range(9))
    lines = write(tmp_path, "lines.csv", f"from,to,dh,length_km\n{rows}")
    job = make_job(
        tmp_path, "id,height\nP0,100\n", open=lines.read_text(), loop="from,to,dh,length_km\nP0,X,1,0.1\nX,P0,-1,0.1\n"
    )
    assert "the 9 sections from P0 to P9" in str(compute_job(job).verdict.concerns[0].title)
