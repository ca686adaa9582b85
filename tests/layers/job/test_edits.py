"""Each kind of correction gives the right heights, is logged, outlives later files and can be undone."""

import csv
import sqlite3
from contextlib import closing
from datetime import datetime

import numpy as np
import pytest
from qgis.core import QgsFeature, edit

from plumbline.core import InputError
from plumbline.core.adjustment.cures import Action, Cure, WhichRun
from plumbline.core.messages import Message
from plumbline.layers.job.computing import compute_job
from plumbline.layers.job.job_file import JobFile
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
from support.layers import by_id, run

SIGN = Cure(Action.REVERSE_SIGN, Message("Reverse the sign"))


def new_end(old, new):
    return Cure(Action.CHANGE_END, SIGN.label, name=old, new_name=new)


def spoiled(run_number, setup, sight, point=None, value=None):
    """Day 1 with one slip."""
    runs = [[list(one) for one in run] for run in DAY1]
    old = runs[run_number][setup][sight]
    runs[run_number][setup][sight] = point or old[0], value or old[1]
    return runs


def verdict(job):
    return compute_job(job).verdict.value.word


SWAPPED = [DAY1[0], [[("B", 1.5), ("3", 1.1)], [("3", 1.8), ("A", 1.2)]]]
EXTRA = [DAY1[0], [DAY1[1][0], [("3", 1.2), ("S", 0.5), ("A", 1.8)]]]
BAD_RUN = [*DAY1, [[("A", 1.9), ("B", 0.95)]]]

#: A day's slip, and its cure.
CURES = {
    "reading": (spoiled(0, 2, 1, value=1.3), lambda j, r: j.correct_readings({reading(j, "B"): {"reading": "1,2"}}, r)),
    "switch off": (EXTRA, lambda j, r: j.correct_readings({11: {"enabled": False}}, r)),
    "renumber": (spoiled(1, 0, 0, point="S"), lambda j, r: j.rename_point(reading(j, "S", "back"), "B", r)),
    "sign": (SWAPPED, lambda j, r: j.cure(SIGN, [line(j, "B", "A")["fid"]], r)),
    "end": (spoiled(1, 1, 1, point="S"), lambda j, r: j.cure(new_end("S", "A"), [line(j, "B", "S")["fid"]], r)),
    "run aside": (BAD_RUN, lambda j, r: j.use_run(3, False, r)),
    "line aside": (BAD_RUN, lambda j, r: j.use_line(3, False, r)),
}


@pytest.mark.parametrize("kind", CURES)
def test_a_cure_holds_through_later_files_and_can_be_undone(tmp_path, kind):
    runs, cure = CURES[kind]
    job = make_job(tmp_path, day1=gsi(runs, start_height=50.0))
    before = state(job)
    assert verdict(job) == "failed"
    cure(job, "The book says so")
    assert verdict(job) == "passed"
    job.add_files([write(tmp_path, "day2.gsi", DAY2)])
    job = JobFile.open(job.path)
    assert heights(job) == pytest.approx(HEIGHTS)
    (entry,) = job.edits()
    assert (entry.reason, entry.file) == ("The book says so", "day1.gsi")
    assert abs((datetime.now().astimezone() - datetime.fromisoformat(entry.time)).total_seconds()) < 600
    job.remove_file("day2.gsi")
    job.undo(job.edits()[-1].number)
    assert state(job) == before
    job.redo()
    assert verdict(job) == "passed"
    assert not job.can_redo()


def test_a_corrected_reading_is_not_held_to_the_stored_height_but_the_others_are(tmp_path):
    text = gsi(DAY1, start_height=50.0)
    job = make_job(tmp_path, day1=text.replace("332.08+0000000000150000", "332.08+0000000000153000", 1))
    assert not line(job, "A", "B")["enabled"]
    entry = job.correct_readings({reading(job, "1"): {"reading": 1.41}})
    assert (entry.old, entry.new, entry.line) == (1.4, 1.41, 4)
    assert str(entry.description) == "Reading on 1 corrected from 1.4 to 1.41"
    assert "stored height by -30.00 mm" in line(job, "A", "B")["note"]
    job.correct_readings({reading(job, "2"): {"reading": 1.5}})
    assert lines(job)["A>B"] == pytest.approx(0.99)
    assert not [note for note in job.notes() if "disabled" in str(note.text)]


def test_a_line_that_failed_a_check_can_be_used_all_the_same(tmp_path):
    job = make_job(tmp_path, day1=gsi(DAY1, 50.0).replace("83..08+0000000005100000", "83..08+0000000005110000"))
    assert "A>B" not in lines(job)
    job.use_line(line(job, "A", "B")["fid"], True)
    assert lines(job)["A>B"] == 1
    assert verdict(job) == "passed"


def test_a_switched_off_backsight_takes_its_section_out(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    job.correct_readings({reading(job, "1", "back"): {"enabled": False}})
    assert set(lines(job)) == {"B>A"}
    with pytest.raises(InputError, match="level book"):
        job.use_line(line(job, "A", "B")["fid"], True)


def test_what_is_set_aside_stays_so_when_a_new_benchmark_cuts_it(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    job.use_line(line(job, "B", "A")["fid"], False)
    job.make_benchmark(reading(job, "3"), "WALL")
    assert [line(job, *ends)["enabled"] for ends in (("B", "WALL"), ("WALL", "A"))] == [False, False]
    job.use_line(line(job, "B", "WALL")["fid"], True)
    assert heights(job, "WALL") == pytest.approx({"WALL": 100.6})


def test_a_turning_point_becomes_a_benchmark(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    before = state(job)
    job.make_benchmark(reading(job, "2"))
    assert heights(job, "2", "S") == pytest.approx({"2": 100.6, "S": 100.9})
    job.undo()
    assert state(job) == before


def test_a_reused_number_needs_a_name_to_become_a_benchmark(tmp_path):
    job = make_job(tmp_path, day1=[DAY1[0], [[("B", 1.1), ("2", 1.0)], [("2", 0.7), ("A", 1.8)]]])
    with pytest.raises(InputError, match="name of its own"):
        job.make_benchmark(reading(job, "2"))


def test_runs_are_split_and_joined(tmp_path):
    job = make_job(tmp_path, day1=gsi(DAY1, 50.0))
    before = state(job)
    job.split_run(reading(job, "2"))
    assert lines(job) == pytest.approx({"A>2": 0.6, "2>B": 0.4, "B>A": -1, "A>S": 0.9})
    with pytest.raises(InputError, match="ends on 2, but run 2 starts on B"):
        job.join_runs(1, 2)
    job.join_runs(1, 3)
    assert state(job) == before
    with pytest.raises(InputError, match="Undo them first"):
        job.undo(job.edits()[0].number)
    with pytest.raises(InputError, match="between two"):
        job.split_run(reading(job, "B"))


def test_a_run_goes_on_in_the_next_days_file(tmp_path):
    rest = [[("2", 1.6), ("S", 1.3), ("B", 1.2)], *DAY1[1]]
    job = make_job(tmp_path, day1=gsi([DAY1[0][:2]], 50.0), day2=gsi([rest], 70.0))
    job.add_control(write(tmp_path, "b.csv", "id,role,height\nB,new,\n"))
    job.join_runs(1, 2)
    assert "2" not in job.benchmarks()
    assert heights(job) == pytest.approx({"A": 100, "B": 101, "S": 100.9})
    assert (line(job, "B", "A")["file"], line(job, "B", "A")["file_line"]) == ("day2.gsi", 7)
    job.remove_file("day1.gsi")
    assert lines(job) == pytest.approx({"2>B": 0.4, "B>A": -1, "2>S": 0.3})


def test_merged_names_hold_for_later_files_and_hand_over_their_control(tmp_path):
    job = make_job(tmp_path, "id,height,east,north\na,100,5,6\n", day1=spoiled(0, 0, 0, point="a"))
    before = state(job)
    job.merge_names("a", "A")
    assert job.benchmarks()["A"].true_position == (5, 6)
    assert "a" not in job.benchmarks()
    job.add_files([write(tmp_path, "day2.csv", "from,to,dh,length_km\na,C,0.5,0.1\n")])
    assert heights(job) == pytest.approx(HEIGHTS)
    job.remove_file("day2.csv")
    job.undo(job.edits()[-1].number)
    assert state(job) == before


TABLE = """from,to,dh,dh_back,length_km,crew
A,1,0.4,-0.4,0.1,12
1,B,0.6,-0.6,0.1,12
B,X,0.5,-0.5,0.2,9
C,A,-0.5,0.9,0.2,9
"""


@pytest.mark.parametrize("typed", [False, True])
def test_lines_without_readings_are_corrected_too(tmp_path, typed):
    job = make_job(tmp_path, **({} if typed else {"rows": TABLE}))
    if typed:
        rows = [("A", "B", 1.0, -1.0, 0.2), ("B", "X", 0.5, -0.5, 0.2), ("C", "A", -0.5, 0.9, 0.2)]
        job.database.insert("lines", ["from_id", "to_id", "dh", "dh_back", "length_km"], rows)
        job.refresh()
    before = state(job)
    job.cure(new_end("X", "C"), [line(job, "B", "X")["fid"]])
    job.cure(SIGN, [line(job, "B", "C")["fid"]])
    job.cure(Cure(Action.SET_ASIDE, SIGN.label, run=WhichRun.BACK), [line(job, "C", "A")["fid"]])
    assert heights(job, "B", "C") == pytest.approx({"B": 101, "C": 100.5})
    assert typed or line(job, "B", "C")["crew"] == "9"
    for _ in range(3):
        job.undo()
    assert state(job) == before


def test_a_tables_correction_holds_when_its_rows_are_summed_later(tmp_path):
    job = make_job(tmp_path, None, rows=TABLE.replace("1,B,0.6,-0.6", "1,B,-0.6,0.6"))
    job.cure(SIGN, [line(job, "1", "B")["fid"]])
    job.set_benchmark("A", role="fixed", height=100)
    assert line(job, "A", "B")["dh"] == 1


@pytest.mark.parametrize("value", ["", "abc", "1e9", "inf"])
def test_a_reading_must_be_one(tmp_path, value):
    job = make_job(tmp_path, day1=DAY1)
    with pytest.raises(InputError):
        job.correct_readings({1: {"reading": value}})
    assert job.edits() == []


def outside(job, sql):
    """Another program's edit."""
    job.database.execute(sql)


def test_an_edit_in_the_attribute_table_takes_effect_and_is_logged(tmp_path):
    job = make_job(tmp_path, day1=gsi(spoiled(0, 2, 1, value=1.3), 50.0))
    readings = layer_of(job, "readings")
    with edit(readings):
        readings.changeAttributeValue(reading(job, "B"), readings.fields().indexOf("reading"), 1.2)
    assert job.refresh()
    assert not job.refresh()
    assert lines(job)["A>B"] == 1
    (entry,) = job.edits()
    assert (entry.old, entry.new) == (1.3, 1.2)
    job.undo()
    assert lines(job)["A>B"] == 0.9


def test_adjust_takes_up_what_plain_sql_did_to_the_readings(tmp_path):
    job = make_job(tmp_path, day1=spoiled(0, 2, 1, value=1.3))
    with closing(sqlite3.connect(job.path)) as database, database:
        database.execute("UPDATE readings SET reading = 1.2 WHERE point = 'B' AND sight = 'fore'")
    result = run("adjust", LINES=f"{job.path}|layername=lines", BENCHMARKS=f"{job.path}|layername=benchmarks")
    assert by_id(result["OUTPUT_BENCHMARKS"], "h_adj")["B"] == pytest.approx(101)


def test_rows_deleted_and_added_by_another_tool(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    before = state(job)
    outside(job, "DELETE FROM readings WHERE point = 'S'")
    outside(job, "INSERT INTO readings (run, setup, sight, point, reading) VALUES (2, 1, 'intermediate', 'T', 1.0)")
    outside(job, "INSERT INTO readings (point, reading) VALUES ('U', 1.0)")
    job = JobFile.open(job.path)
    assert lines(job) == pytest.approx({"A>B": 1, "B>A": -1, "B>T": 0.1})
    assert any("no run are not used: rows 13" in str(note.text) for note in job.notes())
    for _ in range(3):
        job.undo()
    assert state(job) == before


@pytest.mark.parametrize("change", ["reading = NULL", "reading = 'x'", "sight = 'up'"])
def test_a_reading_that_another_tool_spoiled_disables_its_section(tmp_path, change):
    job = make_job(tmp_path, day1=DAY1)
    outside(job, f"UPDATE readings SET {change} WHERE fid = 9")
    job.refresh()
    assert set(lines(job)) == {"A>B", "A>S"}
    assert any("Row 9 of the readings" in str(note.text) for note in job.notes())
    job.undo()
    assert len(lines(job)) == 3


def test_a_replaced_table_of_readings_is_read_again(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    outside(job, "DROP TRIGGER job_readings_update")
    outside(job, "UPDATE readings SET reading = 1.25 WHERE point = 'B' AND sight = 'fore'")
    assert lines(JobFile.open(job.path))["A>B"] == 0.95


def test_edits_to_derived_lines_outlive_later_files(tmp_path):
    job = make_job(tmp_path, day1=BAD_RUN)
    layer = layer_of(job, "lines")
    copy = QgsFeature(layer.getFeature(2))
    copy["fid"] = None
    with edit(layer):
        layer.deleteFeature(3)
        layer.changeAttributeValue(2, layer.fields().indexOf("dh"), -1.001)
        layer.addFeature(copy)
    job.add_files([write(tmp_path, "day2.gsi", DAY2)])
    found = sorted(
        (row["dh"], row["enabled"], bool(row["job_key"])) for row in table(job, "lines") if abs(row["dh"]) > 0.92
    )
    assert found == [(-1.001, True, True), (-1, True, False), (0.95, False, True), (1, True, True)]
    job.make_benchmark(reading(job, "3"))
    assert lines(job)["B>3"] == -0.4
    assert any("edited by hand" in str(note.text) for note in job.notes())


def test_edits_to_control_and_typed_lines_are_logged_and_can_be_undone(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    outside(job, "INSERT INTO lines (from_id, to_id, dh, length_km) VALUES ('B', 'S', -0.1, 0.1)")
    job.refresh()
    before = state(job)
    outside(job, "UPDATE benchmarks SET height = 200, role = 'check' WHERE id = 'A'")
    outside(job, "UPDATE benchmarks SET geom = (SELECT geom FROM benchmarks WHERE id = 'S') WHERE id = 'B'")
    outside(job, "UPDATE lines SET length_km = 0.2 WHERE job_key IS NULL")
    job.refresh()
    assert [str(one.description) for one in job.edits()] == [
        "A: role changed from fixed to check, A: height changed from 100 to 200",
        "Line B → S: length_km changed from 0.1 to 0.2",
    ]
    for _ in range(3):
        job.undo()
    assert state(job) == before


def test_a_field_calculation_is_one_correction(tmp_path):
    job = make_job(tmp_path, day1=[[[(f"P{n}", 1.5), (f"P{n + 1}", 1.4)] for n in range(30)]])
    outside(job, "UPDATE readings SET reading = reading * 1.001")
    job.refresh()
    assert (len(job.edits()), lines(job)["P0>P1"]) == (1, 0.1001)
    job.undo()
    assert set(lines(job).values()) == {0.1}


def test_renaming_a_benchmark_in_its_layer_takes_its_readings_along(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    outside(job, "UPDATE benchmarks SET id = 'RP1' WHERE id = 'A'")
    outside(job, "UPDATE lines SET from_id = 'RP1' WHERE from_id = 'A'")
    job.add_files([write(tmp_path, "day2.gsi", DAY2)])
    assert heights(job, "RP1", "C") == pytest.approx({"RP1": 100, "C": 100.5})
    assert len(job.edits()) == 1
    job.undo()
    assert heights(job) == pytest.approx(HEIGHTS)


@pytest.mark.parametrize("seed", range(3))
def test_any_series_of_corrections_is_what_a_fresh_reduction_gives_and_can_be_undone(tmp_path, seed):
    rng = np.random.default_rng(seed)
    job = make_job(tmp_path, day1=gsi(DAY1, 50.0), day2=DAY2)
    before = state(job), job.fingerprint()
    for _ in range(25):
        fid, other = map(int, rng.integers(1, 20, 2))
        rows = job.database.records("lines", {"fid": int, "from_id": str, "to_id": str, "enabled": bool})
        one = rows[other % len(rows)]
        numbers = [int(n) for n in rng.choice([run.number for run in job.runs()], 2)]
        name = str(rng.choice(["A", "B", "3", "N"]))
        method, *arguments = [
            (job.correct_readings, {fid: {"reading": other / 10}}),
            (job.correct_readings, {fid: {"enabled": False}}),
            (job.correct_readings, {fid: {"sight": ("back", "fore", "intermediate")[other % 3]}}),
            (job.rename_point, fid, name),
            (job.make_benchmark, fid),
            (job.split_run, fid),
            (job.join_runs, *numbers),
            (job.use_run, numbers[0], False),
            (job.use_line, one["fid"], not one["enabled"]),
            (job.cure, SIGN, [one["fid"]]),
            (job.cure, new_end(one["from_id"], name), [one["fid"]]),
            (job.merge_names, one["to_id"], name),
        ][rng.integers(12)]
        try:
            method(*arguments)
        except InputError:
            continue
        kept = job.fingerprint()
        fresh = JobFile.open(job.path)
        fresh.refresh(anyway=True)
        assert job.fingerprint() == kept
        job.revision = fresh.revision  # so that it goes on with what it remembers
    assert len(job.edits()) > 8
    while job.edits():
        job.undo()
    assert (state(job), job.fingerprint()) == before


@pytest.mark.parametrize(
    ("file", "wrong", "right"), [("M_20190312BOYALS.GSI", "13", "12"), ("140618BOYA.GSI", "15", "21")]
)
def test_the_misnumbered_pins_can_be_mended(tmp_path, shared, file, wrong, right):
    folder = shared / "field-files/leica_pins"
    job = JobFile.create(tmp_path / "job.gpkg")
    job.add_files([folder / file])
    job.set_benchmark("1", role="fixed", height=0.0)
    assert verdict(job) == "failed"
    passing = []
    for row in [row for entry in job.runs() for row in job.readings(entry.number) if row.point == wrong]:
        job.correct_readings({row.fid: {"point": right}})
        if verdict(job) == "passed":
            passing.append(heights(job, *map(str, range(1, 22))))
        job.undo()
    with (folder / "expected.csv").open() as expected:
        other_day = {
            row["id"]: float(row["height"]) for row in csv.DictReader(expected) if row["file"] == "2018STAFF.GSI"
        }
    assert passing == [pytest.approx(other_day, abs=0.002)]


def test_the_start_of_a_side_shot_whose_backsight_was_deleted_cannot_be_changed(tmp_path):
    job = make_job(tmp_path, day1=[[[("A", 1.8), ("S", 1.2), ("B", 0.8)]], DAY1[1]])
    outside(job, "DELETE FROM readings WHERE fid = 1")
    job.refresh()
    (shot,) = (row for row in table(job, "lines") if row["side_shot"])
    with pytest.raises(InputError, match="lacks a reading"):
        job.cure(new_end(shot["from_id"], "N"), [shot["fid"]])
