"""No door passes a loop that lacks a reading."""

import pytest

from plumbline.layers.job.computing import compute_job
from support.jobs import DAY1, gsi, make_job, write
from support.layers import run

RECORDS = gsi([DAY1[0] + DAY1[1]], 50.0).splitlines(True)
READINGS = [place for place, record in enumerate(RECORDS) if " 331" in record or " 332" in record]


@pytest.mark.parametrize("lost", READINGS)
def test_every_door_fails(tmp_path, lost):
    text = gsi([[[("A", 1.9), ("X", 0.9)], [("X", 1), ("A", 2)]]]) + "".join(RECORDS[:lost] + RECORDS[lost + 1 :])
    path = write(tmp_path, "day.gsi", text)
    assert run("levelbook", INPUT=str(path), OUTPUT_REPORT=str(tmp_path / "book.html"))["VERDICT"] == "failed"
    assert "lacks its" in (tmp_path / "book.html").read_text(encoding="utf-8")
    exported = tmp_path / "lines.csv"
    run("importfile", INPUT=str(path), OUTPUT_LINES=str(exported))
    assert run("adjust", LINES=str(exported))["VERDICT"] == "failed"
    assert (
        compute_job(make_job(tmp_path, again=exported.read_text(encoding="utf-8-sig"))).verdict.value.word == "failed"
    )
