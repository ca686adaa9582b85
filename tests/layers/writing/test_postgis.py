"""Reading from and writing to a real PostGIS."""

import pytest
from qgis.core import QgsVectorLayer

from support.layers import Log, by_id, layer, refusal, rows, run, seedahmed
from support.postgis import sql, table, tables, upload
from support.stalled_run import stalled_run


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


def heights_in(server, name):
    return dict(sql(server, f"SELECT id, h_adj FROM {name}"))


def test_a_rerun_keeps_grants_indexes_comments_and_views(server, given):
    output = {"OUTPUT_BENCHMARKS": "postgres://" + table(server, "kept", "id")}
    run("adjust", **seedahmed(), **output, WEIGHTING=1)
    sql(
        server,
        "CREATE ROLE client; GRANT SELECT ON kept TO client; CREATE INDEX by_name ON kept (id); "
        "COMMENT ON TABLE kept IS 'issued'; ALTER TABLE kept ADD old float8, ADD shown float8, DROP sig_h_mm; "
        "UPDATE kept SET shown = 1; CREATE VIEW issued AS SELECT id, h_adj, shown FROM kept",
    )
    out = run("adjust", **seedahmed(), **output)
    assert heights_in(server, "issued")["A"] == pytest.approx(105.1504)
    assert sql(server, "SELECT count(*), count(shown) FROM issued") == [[5, 0]]
    assert {"sig_h_mm", "old"} & rows(out["OUTPUT_BENCHMARKS"])[0].keys() == {"sig_h_mm"}
    facts = "has_table_privilege('client', 'kept', 'SELECT'), obj_description('kept'::regclass), to_regclass('by_name')"
    assert sql(server, f"SELECT {facts} IS NOT NULL") == [[True, "issued", True]]
    sql(server, "INSERT INTO kept (id) VALUES ('added by hand')")


def test_a_rerun_with_another_key_and_crs(server, given):
    output = {"OUTPUT_LINES": "postgres://" + table(server, "moved", "id")}
    run("adjust", **given, **output)
    lines = layer("from,to,dh", [("A", "B", 1.0)], ["LineString(9 48, 9.01 48)"], "EPSG:4326")
    written = run("adjust", LINES=lines, **output)["OUTPUT_LINES"]
    assert (written.crs().authid(), [row["dh_adj"] for row in rows(written)]) == ("EPSG:4326", [1.0])


def test_a_table_that_cannot_be_refilled_stays_as_it_was(server, given, tmp_path):
    output = {"OUTPUT_BENCHMARKS": "postgres://" + table(server, "strict", "id")}
    run("adjust", **given, **output, WEIGHTING=1)
    sql(server, "ALTER TABLE strict ADD CONSTRAINT low CHECK (h_adj < 50) NOT VALID")
    before = heights_in(server, "strict"), tables(server)
    message = refusal("adjust", **given, **output, OUTPUT_LINES=tmp_path / "l.gpkg")
    assert 'violates check constraint "low"' in message
    assert "No output was changed" in message
    assert (heights_in(server, "strict"), tables(server)) == before
    assert not list(tmp_path.iterdir())


def test_only_the_leftovers_of_a_killed_run_are_cleared(server, given):
    def leftovers():
        return [name for name in tables(server) if "partial" in name]

    output = {"OUTPUT_BENCHMARKS": "postgres://" + table(server, "survivor", "id")}
    with stalled_run("stage", **output) as child:
        run("adjust", **given, **output)
        assert len(leftovers()) == 1
        child.kill()
        child.wait()
    run("adjust", **given, **output)
    assert leftovers() == []


def test_the_table_under_a_query_or_a_view_is_an_input(server, given):
    sql(server, "CREATE VIEW steep AS SELECT * FROM lines WHERE dh > -99")
    for source in ('table="(SELECT * FROM steep)"', 'table="public"."steep"'):
        lines = QgsVectorLayer(f"{server} key='key' {source} (geom)", "query", "postgres")
        assert "overwrite an input" in refusal(
            "adjust", LINES=lines, OUTPUT_LINES="postgres://" + table(server, "lines")
        )


def test_messages_name_a_row_by_its_key(server, given):
    sql(server, "CREATE TABLE keyed AS SELECT * FROM lines; ALTER TABLE keyed ADD PRIMARY KEY (key)")
    sql(server, "UPDATE keyed SET key = key + 500; UPDATE keyed SET dh = NULL WHERE key = 502")
    assert "row 502 (" in refusal("adjust", LINES=QgsVectorLayer(table(server, "keyed"), "keyed", "postgres"))
