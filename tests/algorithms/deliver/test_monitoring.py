"""Monitoring as a weekly service, in real QGIS: from instrument files to what the client gets."""

import re
import runpy
import shutil
import sys
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsVectorLayer

from plumbline.layers.job.computing import adopt_revisions, pending_revisions
from plumbline.layers.job.job_file import JobFile
from support import checkout
from support.checkout import DATA, ROOT
from support.jobs import table
from support.layers import by_id, column, layer, opened, refusal, rows, run
from support.level_runs import dense_sights, random_job
from support.networks import read_table

CASES = DATA / "cases/epochs"
WEEKLY = ROOT / "examples/monitoring/weekly"
SIMULATION = runpy.run_path(str(WEEKLY / "simulate.py"))
KNOWN = {"SIGMA0": 1, "SIGMA_SCALE": 1}


def imported(folder, **settings):
    return run("importfile", FOLDER=folder, EPOCH_FROM=1, **settings)["OUTPUT_LINES"]


def moves(output, field="move_mm"):
    return {(row["id"], row["epoch"]): row[field] for row in rows(output)}


def test_case_side_shots():
    result = run("compareepochs", LINES=imported(CASES / "side-shots"), REFERENCE="RM1,RM2")
    found = moves(result["OUTPUT_MOVEMENTS"])
    assert {name for name, _ in found} == {"RM1", "RM2", "WALL1", "WALL2"}
    assert [found["WALL1", "2031-05-01"], found["WALL1", "2031-06-01"]] == pytest.approx([-3, -7])
    assert (result["MOVED_COUNT"], result["VERDICT"]) == (1, "passed")
    assert "⌖" not in result["log"].text


def test_case_two_weeks():
    result = run("compareepochs", LINES=imported(CASES / "two-weeks", PAIR_RUNS=True), REFERENCE="R1,R2")
    assert by_id(result["OUTPUT_MOVEMENTS"], "move_mm") == pytest.approx({"R1": 0, "R2": 0, "S1": -3}, abs=1e-6)


@pytest.mark.parametrize("suffix", ["gpkg", "csv", "shp"])
def test_case_history(tmp_path, suffix):
    given = {"LINES": CASES / "history.csv", "REFERENCE": "R1,R2,R3", **KNOWN}
    points = layer("id", [("S2",)], [(0, 0)])
    issued = tmp_path / f"issued.{suffix}"
    run("compareepochs", **given, BENCHMARKS=points, EPOCHS="2025-01-06,2025-01-13", OUTPUT_MOVEMENTS=issued)
    result = run("compareepochs", **given, ISSUED=issued)
    found = moves(result["OUTPUT_MOVEMENTS"])
    assert [found["S2", "2025-01-13"], found["S2", "2025-01-20"]] == pytest.approx([-9.95, -10.10])
    revised = {row["id"]: row for row in rows(result["OUTPUT_REVISIONS"])}
    assert [revised["S2"][field] for field in ("issued_mm", "move_mm")] == pytest.approx([-9.95, -10.10])
    assert result["REVISION_COUNT"] == len(revised) == 5
    again = run("compareepochs", **given, ISSUED=result["OUTPUT_MOVEMENTS"])
    assert (moves(again["OUTPUT_MOVEMENTS"]), again["REVISION_COUNT"]) == (pytest.approx(found), 5)


def test_case_tilt(tmp_path):
    given = {"LINES": CASES / "tilt.csv", "REFERENCE": "R1,R2,R3", "ALARM_MM": 10, **KNOWN}
    pairs = layer("from,to,distance_m,tilt_alarm", [("S1", "S2", 2.0, None), ("S1", "S2", 2.0, 200.0)])
    result = run("compareepochs", **given, PAIRS=pairs, TILT_ALARM=300, OUTPUT_REPORT=tmp_path / "r.html")
    assert column(result["OUTPUT_PAIRS"], "status") == ["alarm", "moved"]
    assert (result["ALARM"], result["ALARM_NOW"], result["ALARM_COUNT"]) == (True, True, 0)
    assert "1:204" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_side_shots_have_the_sigmas_of_a_dense_adjustment_of_all_sights(tmp_path):
    jobs = [random_job(3, moved={"S1": -0.004 * week}, noise_seed=week) for week in range(2)]
    for week, job in enumerate(jobs):
        job.write(tmp_path / f"week{week}.gsi")
    lines = imported(tmp_path, BENCHMARK_PATTERN="BM*,S*")
    found = rows(run("compareepochs", LINES=lines, REFERENCE="BM0", **KNOWN)["OUTPUT_MOVEMENTS"])
    (before, variance, _, _), (after, *_) = (dense_sights(job, {"BM0": 100.0}) for job in jobs)
    assert sum(row["id"][0] == "S" for row in found) >= 4
    for row in found:
        assert row["move_mm"] == pytest.approx(1000 * (after[row["id"]] - before[row["id"]]), abs=1e-4)
        assert row["sig_mm"] == pytest.approx(np.sqrt(2 * variance[row["id"]]), abs=1e-5)


def test_limits_by_stud_group_and_direction():
    points = layer("id,group,alarm_mm", [("S1", "tower", None), ("S2", "tower", None), ("R1", None, None)])
    given = {"LINES": CASES / "tilt.csv", "REFERENCE": "R1,R2,R3", "ALARM_MM": 10, **KNOWN}

    def statuses(**settings):
        found = by_id(run("compareepochs", **given, **settings)["OUTPUT_MOVEMENTS"], "status")
        return found["S1"], found["S2"]  # 4.9 mm down, and as much up

    assert statuses(HEAVE_ALARM_MM=4) == ("moved", "alarm")
    assert statuses(RATE_WARNING=4.9) == ("warning", "warning")
    groups = layer("group,warning_mm,heave_warning_mm", [("tower", 3.0, 6.0)])
    assert statuses(BENCHMARKS=points, LIMITS=groups) == ("warning", "moved")
    assert statuses(BENCHMARKS=layer("id,alarm_mm", [("S1", 4.0)])) == ("alarm", "moved")
    assert statuses(BENCHMARKS=layer("id,heave_alar", [("S2", 4.0)])) == ("moved", "alarm")


def test_bad_input_is_explained():
    given = {"LINES": CASES / "history.csv", **KNOWN}
    for name, fields, row, words in (
        ("BENCHMARKS", "id,replaces", ("S1", "S9"), "row 1 (“S9”). Name a benchmark"),
        ("BENCHMARKS", "id,reset", ("S1", "soon"), "row 1 (“soon”). Give the first epoch"),
        ("BENCHMARKS", "id,warning_mm,alarm_mm", ("S1", 5.0, 2.0), "warning_mm, alarm_mm in rows 1"),
        ("BENCHMARKS", "id,alarm_mm", ("S1", "5 mm"), "row 1 (“5 mm”)"),
        ("ISSUED", "id,epoch", ("S1", "2025-01-13"), "needs the columns id, epoch and move_mm"),
        ("EVENTS", "date,event", ("spring", "Piling"), "row 1 (“spring”)"),
        ("LIMITS", "group,alarm_mm", ("tower", 5.0), "need a column group"),
        ("PROFILES", "name,studs", ("Wall", "S1,S2"), "need the benchmarks' positions"),
    ):
        assert words in refusal("compareepochs", **given, **{name: layer(fields, [row])})
    twice = layer("id,epoch,move_mm", [("S1", "2025-01-13", -5.0), ("S1", "2025-01-13", -6.0)])
    assert "two different values for each of these: S1 (2025-01-13)" in refusal("compareepochs", **given, ISSUED=twice)


def test_the_generator_writes_the_committed_files(tmp_path):
    checkout.run(sys.executable, WEEKLY / "simulate.py", tmp_path)
    written = list(tmp_path.rglob("*.*"))
    assert len(written) == 56
    assert all(path.read_text() == (WEEKLY / path.relative_to(tmp_path)).read_text() for path in written)


@pytest.fixture(scope="module")
def year(tmp_path_factory):
    folder = tmp_path_factory.mktemp("year")
    given = {
        "LINES": imported(WEEKLY / "files"),
        "BENCHMARKS": WEEKLY / "benchmarks.geojson",
        "PAIRS": WEEKLY / "pairs.csv",
        "PROFILES": WEEKLY / "walls.geojson",
        "EVENTS": WEEKLY / "events.csv",
        "WARNING_MM": 10,
        "ALARM_MM": 15,
        "DISTORTION_ALARM": 3000,
    }
    outputs = {"OUTPUT_PDF": folder / "r.pdf", "OUTPUT_XLSX": folder / "r.xlsx", "OUTPUT_REPORT": folder / "r.html"}
    return given, run("compareepochs", **given, **outputs)


def test_a_year_gives_its_true_movements_and_every_true_alarm(year):
    site, (_, result) = SIMULATION["Site"](), year
    week = {SIMULATION["day"](number): number for number in range(52)}
    found = [row for row in rows(result["OUTPUT_MOVEMENTS"]) if row["move_mm"] is not None]
    gaps = {f"{site.renewed}A": (37, 40), site.reset: (43, 44)}
    for row in found:
        truth = 1000 * site.movement(row["id"], week[row["epoch"]])
        unseen = 1000 * np.diff([site.movement(row["id"], end) for end in gaps[row["id"]]])[0] if row["assumed"] else 0
        assert row["move_mm"] == pytest.approx(truth - unseen, abs=4.5 * row["sig_mm"])
        if abs(truth + 15) > 0.4:
            assert (row["status"] == "alarm") == (truth < -15)
    assert {row["id"] for row in found if row["assumed"]} == set(gaps)
    assert not any(row["jump"] for row in found)
    now = {row["id"]: row for row in rows(result["OUTPUT_MOVEMENTS"]) if row["current"]}
    assert [now[site.lost][field] for field in ("move_mm", "missed", "standing")] == [None, True, "warning"]
    assert (now[site.doubled]["standing"], now[f"{site.doubled}A"]["since"]) == ("replaced", "2025-01-06")
    assert (now["R4"]["stable"], result["STABLE_COUNT"], result["VERDICT"]) == (False, 3, "passed")
    tilt = rows(result["OUTPUT_PAIRS"])[50]
    truth = 1000 * (site.movement(site.doubled, 51) - site.movement("S1", 51))
    assert tilt["diff_mm"] == pytest.approx(truth, abs=4 * tilt["sig_mm"])


def test_the_model_goes_from_the_folder_to_the_movements(year, tmp_path):
    outputs = {"compare:MOVEMENTS": tmp_path / "moves.gpkg", "compare:REPORT": tmp_path / "report.html"}
    run("filestomovements", FOLDER=WEEKLY / "files", BENCHMARKS=year[0]["BENCHMARKS"], ALARM_MM=15, **outputs)
    assert moves(tmp_path / "moves.gpkg") == pytest.approx(moves(year[1]["OUTPUT_MOVEMENTS"]), abs=1e-6)
    assert "The alarm threshold was reached." in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_wall_has_its_true_tilt_and_distortion(year):
    site = SIMULATION["Site"]()
    truth = np.array([site.movement(name, 51) for name in site.ring[:7]]) * 1000
    tilt = (truth[-1] - truth[0]) / 42
    south = next(row for row in rows(year[1]["OUTPUT_PROFILES"]) if row["current"] and row["name"] == "South wall")
    assert south["tilt_mm_m"] == pytest.approx(tilt, abs=0.02)
    assert south["beta_mm_m"] == pytest.approx(np.abs(np.diff(truth) / 7 - tilt).max(), abs=0.06)
    assert (south["studs"], south["status"]) == (7, "alarm")


def test_contours_follow_a_plane_and_stay_between_the_studs():
    xy = {"R1": (-90, 0), "R2": (-90, 50), "A": (0, 0), "B": (40, 0), "C": (30, 25), "D": (0, 20)}
    sunk = {name: -0.00025 * max(x, 0) for name, (x, _) in xy.items()}
    ends = [(a, b) for a in xy for b in xy if a < b]
    table = [(a, b, week * (sunk[b] - sunk[a]), 0.05, str(week)) for week in (0, 1) for a, b in ends]
    points = layer("id", [(name,) for name in xy], [(500_000 + x, 5_400_000 + y) for x, y in xy.values()])
    given = {"LINES": layer("from,to,dh,length_km,epoch", table), "BENCHMARKS": points, **KNOWN}
    contours = run("compareepochs", **given, REFERENCE="R1,R2", CONTOUR_MM=2)["OUTPUT_CONTOURS"]
    ring = ",".join(f"{500_000 + xy[name][0]} {5_400_000 + xy[name][1]}" for name in "ABCDA")
    assert sorted(column(contours, "move_mm")) == [-8, -6, -4, -2]
    for feature in contours.getFeatures():
        shape = feature.geometry()
        assert QgsGeometry.fromWkt(f"Polygon(({ring}))").contains(shape)
        assert max(abs(at.x() - 500_000 + 4 * feature["move_mm"]) for at in shape.asPolyline()) < 0.1
    assert contours.labelsEnabled()


def test_the_report_is_short_and_the_spreadsheet_is_whole(year):
    result = year[1]
    assert 4 <= len(re.findall(rb"/Type\s*/Page\b", Path(result["OUTPUT_PDF"]).read_bytes())) <= 6
    first_page = Path(result["OUTPUT_REPORT"]).read_text(encoding="utf-8").partition("All movements")[0]
    for words in ("The alarm threshold was reached.", "New since 2025-12-22", "Not leveled this time", "<svg"):
        assert words in first_page
    assert "Excavation starts" in Path(result["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    sheet = QgsVectorLayer(f"{result['OUTPUT_XLSX']}|layername=Movement (mm)")
    cells = {feature[0]: feature.attributes() for feature in sheet.getFeatures()}
    assert len(cells["S5"]) == 52
    assert cells["S5"][-1] == pytest.approx(moves(result["OUTPUT_MOVEMENTS"])["S5", "2025-12-29"], abs=0.005)


def test_no_issued_value_changes_unlisted(year):
    given, free = year[0], moves(year[1]["OUTPUT_MOVEMENTS"])
    issued, promised = None, {}
    for weeks in (2, 4, 8, 30, 52):
        result = run("compareepochs", **given, ISSUED=issued, EPOCHS=",".join(map(SIMULATION["day"], range(weeks))))
        issued = result["OUTPUT_MOVEMENTS"]
        found = {key: value for key, value in moves(issued).items() if value is not None}
        assert {key: found[key] for key in promised} == pytest.approx(promised, abs=1e-9)
        promised = found
    differing = {key for key, value in promised.items() if abs(value - free[key]) >= 0.005}
    assert differing
    assert set(moves(result["OUTPUT_REVISIONS"])) == differing


def history_job(folder):
    """A job with the first two weeks, and the file of the third."""
    head, *lines = (CASES / "history.csv").read_text().splitlines()
    for week in range(3):
        (folder / f"week{week}.csv").write_text("\n".join([head, *lines[7 * week : 7 * week + 7]]) + "\n")
    control = layer("id,height,role", [("R1", 10.0, "fixed")])
    for week in range(2):
        settings = {"REFERENCE": "R1,R2,R3", "ALARM_MM": 10, **KNOWN}
        run("addtojob", JOB=folder / "job.gpkg", INPUT=folder / f"week{week}.csv", BENCHMARKS=control, **settings)
    return folder / "job.gpkg"


def delivered(job, **settings):
    result = run("deliver", JOB=job, OUTPUT_FOLDER=job.parent / "out", **settings)
    return result, moves(f"{job.parent / 'out/monitoring.gpkg'}|layername=movements")


def test_a_job_keeps_what_it_issued_until_the_revisions_are_adopted(tmp_path):
    job = history_job(tmp_path)
    result, found = delivered(job)
    assert (found["S2", "2025-01-13"], result["ALARM_NOW"]) == (pytest.approx(-9.95), False)
    assert all(Path(result[name]).stat().st_size for name in ("MONITORING_PDF", "MOVEMENTS_XLSX"))

    run("addtojob", JOB=job, INPUT=tmp_path / "week2.csv")
    result, found = delivered(job)
    assert [found["S2", "2025-01-13"], found["S2", "2025-01-20"]] == pytest.approx([-9.95, -10.10])
    assert (result["ALARM_NOW"], result["REVISION_COUNT"]) == (True, 5)
    assert opened(f"{tmp_path / 'out/monitoring.gpkg'}|layername=movements").labelsEnabled()

    job_file = JobFile.open(job)
    assert job_file.is_current("deliver")
    adopt_revisions(job_file, pending_revisions(job_file), "R3 has sunk")
    assert (job_file.is_current("deliver"), len(pending_revisions(job_file))) == (False, 0)
    result, found = delivered(job)
    assert (found["S2", "2025-01-13"], result["REVISION_COUNT"]) == (pytest.approx(-10.10), 0)
    assert "revised this time: 5, by up to 0.15 mm" in result["log"].text
    assert "revised this time" not in delivered(job)[0]["log"].text
    history = [row for row in table(job_file, "job_issued") if (row["id"], row["epoch"]) == ("S2", "2025-01-13")]
    assert [(row["delivery"], row["move_mm"], row["reason"]) for row in history] == [
        (1, -9.95, None),
        (0, -9.95, "R3 has sunk"),
        (3, -10.1, None),
    ]


def test_what_went_out_as_failed_is_revised_and_listed(tmp_path):
    job = history_job(tmp_path)
    wrong = (tmp_path / "week2.csv").read_text().replace("S1,S2,-0.005", "S1,S2,-0.105")
    (tmp_path / "wrong.csv").write_text(wrong)
    run("addtojob", JOB=job, INPUT=tmp_path / "wrong.csv")
    assert delivered(job)[0]["VERDICT"] == "failed"
    JobFile.open(job).remove_file("wrong.csv")
    run("addtojob", JOB=job, INPUT=tmp_path / "week2.csv")
    result, found = delivered(job)
    assert found["S2", "2025-01-20"] == pytest.approx(-10.10)
    assert "revised this time" in result["log"].text


def test_a_job_takes_the_studs_columns_and_its_own_tables(tmp_path, year):
    job = tmp_path / "job.gpkg"
    run("addtojob", JOB=job, FOLDER=WEEKLY / "files", BENCHMARKS=year[0]["BENCHMARKS"], EPOCH_FROM=1, ALARM_MM=15)
    JobFile.open(job).database.insert("profiles", ["name", "studs"], [("South", "S1,S2,S3,S4,S5,S6,S7")])
    result, found = delivered(job, ADOPT_REVISIONS=True)
    assert found == pytest.approx(moves(year[1]["OUTPUT_MOVEMENTS"]), abs=1e-3)
    assert set(column(f"{tmp_path / 'out/monitoring.gpkg'}|layername=profiles", "name")) == {"South"}
    assert result["ALARM_NOW"]


def test_the_boya_pins_as_real_epochs(shared, tmp_path):
    """The expected heights are those of a dense adjustment of every sight, with pin 1 held."""
    source = shared / "field-files/leica_pins"
    expected = {
        (row["id"], Path(row["file"]).stem): float(row["height"]) for row in read_table(source / "expected.csv")
    }
    order = ["2018STAFF", "M_20181011BOYA", "M_20190502BOYALS", "M_BOYA20190911LS"]
    order += ["M_200408BOYA", "M_200713BOYA", "M_201117-BOYA", "M_20210616BOYA"]
    for name in order:
        shutil.copy(source / f"{name}.GSI", tmp_path)
    given = {"LINES": imported(tmp_path), "EPOCHS": ",".join(order)}
    found = moves(run("compareepochs", **given, REFERENCE="1")["OUTPUT_MOVEMENTS"])
    assert len(found) == 21 * 7
    for (pin, epoch), move in found.items():
        assert move == pytest.approx(1000 * (expected[pin, epoch] - expected[pin, order[0]]), abs=0.003)
