"""Reading from and writing to a real PostGIS."""

import pytest
from qgis.core import QgsVectorLayer

from support.layers import Log, by_id, refusal, rows, run, seedahmed
from support.postgis import sql, table, tables, upload


@pytest.fixture(scope="module")
def given(server):
    return {name: upload(server, source, name.lower()) for name, source in seedahmed().items()}


def test_in_and_out_twice(server, given):
    outputs = {
        "OUTPUT_BENCHMARKS": "postgres://" + table(server, "heights; --", "id"),
        "OUTPUT_LINES": "postgis:" + table(server, "v", "id"),
    }
    run("adjust", **given, **outputs, WEIGHTING=1)
    out = run("adjust", **given, **outputs)
    assert by_id(out["OUTPUT_BENCHMARKS"], "h_adj")["A"] == pytest.approx(105.1504)
    assert tables(server) == ["benchmarks", "heights; --", "lines", "v"]
    assert not [warning for warning in out["log"].warnings if "style" in warning]
    reopened = QgsVectorLayer(out["OUTPUT_LINES"].source(), "v", "postgres")
    assert reopened.renderer().type() == "RuleRenderer"
    assert len(rows(reopened)) == 7


def test_an_input_table_is_never_overwritten(server, given):
    assert "overwrite an input" in refusal("adjust", **given, OUTPUT_LINES="postgres://" + table(server, "lines"))


def test_a_cancel_leaves_no_table(server, given):
    log, before = Log(), tables(server)
    log.progressChanged.connect(lambda percent: percent >= 100 and log.cancel())
    assert "Cancelled" in refusal("adjust", log=log, **given, OUTPUT_LINES="postgres://" + table(server, "late"))
    assert tables(server) == before


def test_a_read_that_breaks_off_is_not_taken_for_the_whole_table(server, given):
    sql(server, "CREATE TABLE breaking AS SELECT * FROM lines; ALTER TABLE breaking ADD PRIMARY KEY (key)")
    lines = QgsVectorLayer(table(server, "breaking"), "breaking", "postgres")
    assert lines.featureCount() == 7
    sql(server, "ALTER TABLE breaking DROP COLUMN sigma_mm")
    assert "Only 0 of the 7 rows" in refusal("adjust", LINES=lines)
