"""A table that GDAL has replaced takes effect, and its differences are corrections that can be undone."""

import pytest
from osgeo import gdal

from plumbline.layers.job.job_file import JobFile
from support.jobs import DAY1, DAY2, heights, lines, make_job, state, write


def replace_table(job, table, *statements, renumbered=False):
    """Export the table, edit the export, and write it over the job's own."""
    path = str(job.path.with_name("export.gpkg"))
    export = gdal.VectorTranslate(path, str(job.path), format="GPKG", layers=[table])
    for statement in statements:
        export.ExecuteSQL(statement)
    export = None
    options = ["-overwrite", "-unsetFid" if renumbered else "-preserve_fid"]
    assert gdal.VectorTranslate(str(job.path), path, options=options)


def described(job):
    return [str(one.description) for one in job.edits()]


@pytest.mark.parametrize(
    ("table", "statement", "height", "description"),
    [
        ("lines", "UPDATE lines SET dh = -1.002 WHERE from_id = 'B'", 101.0012, "dh changed from -1 to -1.002"),
        ("benchmarks", "UPDATE benchmarks SET height = 200 WHERE id = 'A'", 201, "height changed from 100 to 200"),
        ("readings", "UPDATE readings SET reading = 1.102 WHERE fid = 8", 100.9988, "corrected from 1.1 to 1.102"),
    ],
)
@pytest.mark.parametrize("is_open", [False, True])
def test_one_changed_value_takes_effect_and_is_logged(tmp_path, table, statement, height, description, is_open):
    job = make_job(tmp_path, day1=DAY1)
    before = state(job)
    replace_table(job, table, statement)
    job = job if is_open else JobFile.open(job.path)
    job.add_files([write(tmp_path, "day2.gsi", DAY2)])
    job.remove_file("day2.gsi")
    assert heights(job, "B") == pytest.approx({"B": height}, abs=1e-7)
    (text,) = described(job)
    assert description in text
    job.undo(job.edits()[0].number)
    assert state(job) == before


@pytest.mark.parametrize("table", ["lines", "benchmarks", "readings"])
def test_a_table_that_comes_back_the_same_is_no_correction(tmp_path, table):
    job = make_job(tmp_path, day1=DAY1)
    before = job.fingerprint(), len(job.log())
    replace_table(job, table)
    job.refresh()
    assert (job.fingerprint(), len(job.log())) == before


def test_a_line_that_is_left_out_is_set_aside_though_the_others_are_renumbered(tmp_path):
    job = make_job(tmp_path, day1=[*DAY1[::-1], [[("A", 1.9), ("B", 0.9)]]])
    replace_table(job, "lines", "DELETE FROM lines WHERE from_id = 'B'", renumbered=True)
    job.refresh()
    assert (described(job), set(lines(job))) == (["Line B → A set aside"], {"A>B", "A>S"})


def test_control_that_is_left_out_is_logged_and_comes_back(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    replace_table(job, "benchmarks", "DELETE FROM benchmarks WHERE id = 'A'", renumbered=True)
    job.refresh()
    (text,) = described(job)
    assert "A: height changed from 100 to –" in text
    job.undo()
    assert heights(job, "B") == pytest.approx({"B": 101})


def test_readings_that_are_left_out_keep_their_fids_for_undo(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    replace_table(job, "readings", "DELETE FROM readings WHERE fid > 9")
    job.add_files([write(tmp_path, "day2.gsi", DAY2)])
    assert described(job) == ["Reading on 3 deleted", "Reading on A deleted"]
    for one in job.edits()[::-1]:
        job.undo(one.number)
    assert lines(job)["B>A"] == -1
