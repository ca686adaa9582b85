"""Outputs beside other runs, after killed ones and at limits; and the true cause of what cannot be read or written."""

import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from plumbline.layers.compat import make_field
from plumbline.layers.sources import held_by_qgis, layer_names
from plumbline.layers.writing import bulk_geopackage
from support.layers import Log, by_id, layer, opened, refusal, rows, run, save, seedahmed
from support.stalled_run import stalled_run

A = pytest.approx(105.1504)


def height_of_a(output):
    return by_id(output, "h_adj")["A"]


def ask(path, query):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(query).fetchall()


@pytest.fixture(autouse=True)
def little_patience(monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "200")


@pytest.fixture
def context():
    made = QgsProcessingContext()
    made.setProject(QgsProject.instance())
    yield made
    QgsProject.instance().clear()


def test_after_a_killed_run_the_same_command_writes_the_same_layer(tmp_path):
    path = tmp_path / "out.gpkg"
    run("adjust", **seedahmed(), WEIGHTING=1, OUTPUT_BENCHMARKS=path)
    before = rows(path)
    with stalled_run("commit", OUTPUT_BENCHMARKS=path) as child:
        child.kill()
        child.wait()
    assert list(tmp_path.glob(".plumbline_partial*"))
    assert rows(path) == before
    assert run("adjust", **seedahmed(), OUTPUT_BENCHMARKS=path)["OUTPUT_BENCHMARKS"] == str(path)
    assert (layer_names(path), height_of_a(path)) == (["out"], A)
    assert not list(tmp_path.glob(".plumbline_partial*"))


def test_a_table_that_a_killed_run_of_the_first_release_left(tmp_path):
    path = tmp_path / "out.gpkg"
    run("adjust", **seedahmed(), WEIGHTING=1, OUTPUT_BENCHMARKS=path)
    save(seedahmed()["LINES"], path, "plumbline_partial_0123abcd")
    run("adjust", **seedahmed(), OUTPUT_BENCHMARKS=path)
    assert (layer_names(path), height_of_a(path)) == (["out"], A)


def test_two_runs_that_both_make_the_file_keep_each_others_work(tmp_path):
    path = tmp_path / "both.gpkg"
    with stalled_run("commit", OUTPUT_BENCHMARKS=f"{path}|layername=slow") as child:
        run("adjust", **seedahmed(), OUTPUT_BENCHMARKS=f"{path}|layername=quick")
        child.communicate("\n")
    assert [height_of_a(f"{path}|layername={name}") for name in ("slow", "quick")] == [A, A]


def test_a_cancel_spares_what_another_run_has_finished(tmp_path):
    path, log = tmp_path / "both.gpkg", Log()

    def overtake(percent):
        if percent >= 100 and not log.isCanceled():
            run("adjust", **seedahmed(), OUTPUT_BENCHMARKS=f"{path}|layername=quick")
            log.cancel()

    log.progressChanged.connect(overtake)
    assert "Cancelled" in refusal("adjust", log=log, **seedahmed(), OUTPUT_LINES=f"{path}|layername=slow")
    assert (layer_names(path), height_of_a(path)) == (["quick"], A)


def test_the_message_names_the_geopackage_that_was_changed(tmp_path):
    outputs = {"OUTPUT_BENCHMARKS": tmp_path / "first.gpkg", "OUTPUT_LINES": tmp_path / "second.gpkg"}
    for path in outputs.values():
        save(seedahmed()["LINES"], path)
    read = (
        "import sqlite3,sys; d=sqlite3.connect(sys.argv[1]); d.execute('PRAGMA journal_mode=DELETE'); "
        "d.execute('BEGIN'); d.execute('SELECT * FROM gpkg_contents').fetchall(); print(flush=True); input()"
    )
    command = [sys.executable, "-c", read, outputs["OUTPUT_LINES"]]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as reader:
        reader.stdout.readline()
        try:
            message = refusal("adjust", **seedahmed(), **outputs)
        finally:
            reader.communicate(b"\n")
    assert f"Only these hold the new results: {tmp_path / 'first.gpkg'}." in message
    assert ["h_adj" in rows(path)[0] or "dh_adj" in rows(path)[0] for path in outputs.values()] == [True, False]


@pytest.mark.parametrize("bulk_from", [0, 10**9])
def test_a_layer_copied_into_a_geopackage_is_whole(tmp_path, monkeypatch, bulk_from):
    """Each file numbers its own custom CRS from 100000."""
    monkeypatch.setattr(bulk_geopackage, "FEWEST_ROWS", bulk_from)
    path, given = tmp_path / "job.gpkg", seedahmed()
    for meridian, source in enumerate((other := seedahmed()["LINES"], given["LINES"])):
        source.setCrs(QgsCoordinateReferenceSystem.fromProj(f"+proj=tmerc +lon_0={meridian}.5 +ellps=GRS80 +units=m"))
    save(other, path, "other")
    alone = opened(run("adjust", LINES=given["LINES"], OUTPUT_LINES=tmp_path / "alone.gpkg")["OUTPUT_LINES"])
    copied = opened(run("adjust", LINES=given["LINES"], OUTPUT_LINES=f"{path}|layername=it's; mine")["OUTPUT_LINES"])

    def facts(found):
        shapes = [feature.geometry().asWkt() for feature in found.getFeatures(found.extent())]
        return rows(found), sorted(shapes), found.featureCount(), found.hasSpatialIndex(), found.crs().toProj()

    assert facts(copied) == facts(alone)
    assert copied.dataProvider().deleteFeatures([1])
    assert ask(path, "SELECT feature_count FROM gpkg_ogr_contents WHERE table_name LIKE 'it%'") == [(6,)]
    assert copied.extent().width() == pytest.approx(4200, abs=1)
    [(number,)] = ask(path, "SELECT srs_id FROM gpkg_geometry_columns WHERE table_name <> 'other'")
    assert ask(path, 'SELECT DISTINCT substr(geom, 5, 4) FROM "it\'s; mine"') == [(number.to_bytes(4, "little"),)]


@pytest.mark.parametrize("runs", [1, 3])
def test_a_geopackage_without_geometry_opens_as_its_table(tmp_path, runs):
    path = tmp_path / "corrected.gpkg"
    for _ in range(runs):
        run("correct", LINES=layer("from,to,dh", [("A", "B", 1.0)]), STAFF_SCALE=10, OUTPUT_LINES=path)
    assert rows(path)[0]["dh_corr"] == pytest.approx(1.00001)
    assert ask(path, "SELECT f_table_name FROM layer_styles") == [("corrected",)]


@pytest.mark.parametrize("ending", ["ods", "xlsx", "kml", "gml", "geojson", "csv"])
@pytest.mark.parametrize("share", [0.5, 0.999])
def test_a_file_that_is_cut_off_does_not_replace_a_good_one(tmp_path, ending, share):
    resource = pytest.importorskip("resource")
    path, given = tmp_path / f"out.{ending}", seedahmed()
    run("adjust", **given, OUTPUT_LINES=path)
    good, usual = path.read_bytes(), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (int(len(good) * share) - 8, usual[1]))
    try:
        message = refusal("adjust", **given, OUTPUT_LINES=path)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)
    assert "Could not write" in message
    assert path.read_bytes() == good


def joined(lines, other):
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(other)
    join.setJoinFieldName("from")
    join.setTargetFieldName("from")
    lines.addJoin(join)
    return lines


def with_expression(lines, other):
    lines.addExpressionField(f"aggregate('{other.name()}', 'count', dh)", make_field("rows", int))
    return lines


def with_view(path):
    ask(path, "CREATE VIEW seen AS SELECT * FROM raw")
    ask(path, "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('seen', 'attributes')")
    return f"{path}|layername=seen"


INDIRECT = {
    "join": lambda path, raw: joined(seedahmed()["LINES"], raw),
    "expression": lambda path, raw: with_expression(seedahmed()["LINES"], raw),
    "virtual": lambda path, raw: QgsVectorLayer("?query=SELECT * FROM field_book", "virtual", "virtual"),
    "query": lambda path, raw: opened(f"{path}|subset=SELECT * FROM raw"),
    "view": lambda path, raw: opened(with_view(path)),
}


@pytest.mark.parametrize("kind", INDIRECT)
def test_no_output_replaces_an_indirect_input(tmp_path, context, kind):
    path = tmp_path / "job.gpkg"
    save(seedahmed()["BENCHMARKS"], path, "first")
    raw = context.project().addMapLayer(QgsVectorLayer(save(seedahmed()["LINES"], path, "raw"), "field_book"))
    lines = INDIRECT[kind](path, raw)
    assert "overwrite an input" in refusal("adjust", context=context, LINES=lines, OUTPUT_LINES=f"{path}|layername=raw")
    assert (
        len(rows(run("adjust", context=context, LINES=lines, OUTPUT_LINES=f"{path}|layername=v")["OUTPUT_LINES"])) == 7
    )


def test_each_unreadable_input_gets_its_own_cause(tmp_path):
    path = tmp_path / "lines.gpkg"
    assert "There is no file" in refusal("adjust", LINES=path)
    for empty in (path, tmp_path / "lines.csv"):
        empty.touch()
        assert "is empty" in refusal("adjust", LINES=empty)
    assert "is empty" in refusal("adjust", LINES=QgsVectorLayer(f"{empty.as_uri()}?type=csv", "", "delimitedtext"))
    path.write_text("my notes")
    assert "It is not a GeoPackage" in refusal("adjust", LINES=path)
    (tmp_path / "head.csv").write_text("from,to,dh\n")
    assert "“head” has no rows" in refusal("adjust", LINES=tmp_path / "head.csv")
    save(seedahmed()["LINES"], tmp_path / "job.gpkg", "lines")
    assert "no layer “runs”. It has: lines" in refusal("adjust", LINES=f"{tmp_path / 'job.gpkg'}|layername=runs")


@pytest.mark.parametrize("harm", ["cut", "overwritten"])
def test_a_damaged_geopackage(tmp_path, harm):
    lines = layer("from,to,dh,length_km", [(f"P{i}", f"P{i + 1}", 0.1, 1.0) for i in range(3000)])
    save(lines, tmp_path / "sound.gpkg")
    data = (tmp_path / "sound.gpkg").read_bytes()
    page = data.index(b"P1500P1501") // 4096 * 4096
    path = tmp_path / "damaged.gpkg"
    path.write_bytes(data[:page] + (b"" if harm == "cut" else bytes(4096) + data[page + 4096 :]))
    assert "is damaged" in refusal("adjust", LINES=path)


def test_a_drawing_is_no_place_for_a_result(tmp_path):
    message = refusal("adjust", **seedahmed(), OUTPUT_BENCHMARKS=tmp_path / "out.dxf")
    assert "A DXF file cannot hold the fields" in message
    assert "disk" not in message


def test_where_qgis_itself_holds_the_file(tmp_path, context):
    path = tmp_path / "job.gpkg"
    edited = QgsVectorLayer(save(seedahmed()["LINES"], path, "lines"), "my lines")
    shown = QgsVectorLayer(save(seedahmed()["LINES"], tmp_path / "out.shp"), "old result")
    project = context.project()
    project.setAutoTransaction(True)
    project.addMapLayers([edited, shown])
    assert edited.startEditing()
    assert edited.changeAttributeValue(1, edited.fields().indexOf("dh"), 9.0)
    try:
        message = refusal("adjust", context=context, **seedahmed(), OUTPUT_LINES=f"{path}|layername=out")
    finally:
        edited.rollBack()
        project.setAutoTransaction(False)
    assert "QGIS itself is editing it, as my lines" in message
    assert "QGIS itself has it open, as old result" in str(held_by_qgis(tmp_path / "out.shp", project))
