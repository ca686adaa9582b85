"""Files and databases in and out, and what is left when a run fails."""

import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from qgis.core import QgsProcessingContext, QgsProject, QgsVectorLayer

from plumbline.layers.writing import bulk_geopackage
from support.layers import Log, by_id, column, layer, opened, refusal, rows, run, save, seedahmed

A = pytest.approx(105.1504)


def tables(path):
    with closing(sqlite3.connect(path)) as database:
        listed = sorted(row[0] for row in database.execute("SELECT table_name FROM gpkg_contents"))
        assert not database.execute("SELECT name FROM sqlite_master WHERE name LIKE '%partial%'").fetchall()
    return [name for name in listed if name != "layer_styles"]


def in_package(path, table):
    return f"ogr:dbname='{path}' table=\"{table}\" (geom)"


@pytest.fixture
def package(tmp_path):
    """A GeoPackage with both inputs and a style of the user's, and the parameters that read it."""
    path = tmp_path / "job.gpkg"
    given = {name: save(source, path, name.lower()) for name, source in seedahmed().items()}
    lines = opened(given["LINES"])
    lines.setOpacity(0.5)
    getattr(lines, "saveStyleToDatabaseV2", lines.saveStyleToDatabase)("mine", "", True, "")
    return path, given


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson", "csv", "xlsx", "ods"])
def test_files_in_and_out(tmp_path, ending):
    given = {name: save(source, tmp_path / f"{name}.{ending}") for name, source in seedahmed().items()}
    before = {name: rows(path) for name, path in given.items()}
    outputs = {f"OUTPUT_{name}": tmp_path / "new" / f"{name}.{ending}" for name in given}
    for _ in range(2):
        out = run("adjust", **given, **outputs)
    assert float(by_id(out["OUTPUT_BENCHMARKS"], "h_adj")["A"]) == A
    assert {name: rows(path) for name, path in given.items()} == before
    assert not list(tmp_path.rglob("*partial*"))
    if ending in ("gpkg", "shp", "geojson"):
        styled = QgsVectorLayer(str(outputs["OUTPUT_BENCHMARKS"]))
        assert "Fixed" in [rule.label() for rule in styled.renderer().rootRule().children()]
        assert styled.labelsEnabled()
        assert styled.fields().field("h_adj").alias() == "Adjusted height (m)"
    assert run("adjust", LINES=out["OUTPUT_LINES"], BENCHMARKS=out["OUTPUT_BENCHMARKS"])["S0"] == pytest.approx(
        out["S0"]
    )


def test_twice_into_the_geopackage_that_holds_the_inputs(package):
    path, given = package
    outputs = {"OUTPUT_BENCHMARKS": in_package(path, "my heights"), "OUTPUT_LINES": in_package(path, "residuals")}
    run("adjust", **given, **outputs, WEIGHTING=1)
    out = run("adjust", **given, **outputs)
    assert tables(path) == ["benchmarks", "lines", "my heights", "residuals"]
    assert by_id(out["OUTPUT_BENCHMARKS"], "h_adj")["A"] == A
    assert opened(given["LINES"]).opacity() == 0.5
    assert opened(out["OUTPUT_LINES"]).renderer().type() == "RuleRenderer"
    assert len(list(opened(out["OUTPUT_BENCHMARKS"]).getFeatures(opened(given["BENCHMARKS"]).extent()))) == 5


def test_a_plain_path_never_replaces_a_geopackages_other_layers(package):
    path, given = package
    out = run("adjust", **given, OUTPUT_BENCHMARKS=path, OUTPUT_LINES=path)
    assert tables(path) == ["adjust_benchmarks", "adjust_lines", "benchmarks", "lines"]
    assert by_id(out["OUTPUT_BENCHMARKS"], "h_adj")["A"] == A


def test_no_output_overwrites_an_input_or_another_output(package, tmp_path):
    path, given = package
    text = save(seedahmed()["LINES"], tmp_path / "lines.csv")
    assert "overwrite an input" in refusal("adjust", **given, OUTPUT_LINES=in_package(path, "Lines"))
    assert "overwrite an input" in refusal("adjust", LINES=text, OUTPUT_LINES=text)
    assert "Two outputs" in refusal(
        "adjust", **given, OUTPUT_LINES=tmp_path / "a.shp", OUTPUT_BENCHMARKS=tmp_path / "a.shp"
    )
    assert len(rows(given["LINES"])[0]) == 6


def test_a_users_style_file_is_kept(tmp_path):
    run("adjust", **seedahmed(), OUTPUT_LINES=tmp_path / "out.shp")
    own = opened(tmp_path / "out.shp")
    own.setOpacity(0.5)
    own.saveNamedStyle(str(tmp_path / "out.qml"))
    assert "out.qml was kept" in run("adjust", **seedahmed(), OUTPUT_LINES=tmp_path / "out.shp")["log"].text
    assert opened(tmp_path / "out.shp").opacity() == 0.5


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp"])
def test_a_second_run_refreshes_a_loaded_output_and_leaves_its_style(tmp_path, name):
    context, path = QgsProcessingContext(), tmp_path / name
    context.setProject(QgsProject.instance())
    run("adjust", **seedahmed(), WEIGHTING=1, OUTPUT_BENCHMARKS=path)
    loaded = QgsProject.instance().addMapLayer(opened(path))
    loaded.setLabelsEnabled(False)
    assert by_id(loaded, "h_adj")["A"] != A
    run("adjust", **seedahmed(), OUTPUT_BENCHMARKS=path, context=context)
    assert by_id(loaded, "h_adj")["A"] == A
    assert not loaded.labelsEnabled()
    QgsProject.instance().clear()


def test_a_fid_column_that_is_no_key(tmp_path):
    lines = layer("fid,from,to,dh", [(1, "A", "B", 1.0), (1, "B", "A", -1.0)])
    assert column(run("adjust", LINES=lines, WEIGHTING=1, OUTPUT_LINES=tmp_path / "o.gpkg")["OUTPUT_LINES"], "fid") == [
        1,
        1,
    ]


def test_names_stay_text_in_a_spreadsheet(tmp_path):
    out = run("adjust", LINES=layer("from,to,dh", [("=1+1", "-5", 1.0)]), WEIGHTING=1, OUTPUT_LINES=tmp_path / "o.csv")
    assert column(out["OUTPUT_LINES"], "from_id") == ["'=1+1"]
    assert column(run("adjust", LINES=out["OUTPUT_LINES"], WEIGHTING=1)["OUTPUT_BENCHMARKS"], "id") == ["-5", "=1+1"]


class CancelAt(Log):
    def __init__(self, percent):
        super().__init__()
        self.progressChanged.connect(lambda now: now >= percent and self.cancel())


@pytest.mark.parametrize("percent", [10, 45, 65, 80, 100])
def test_a_cancel_leaves_everything_as_it_was(package, tmp_path, percent):
    path, given = package
    earlier = run("adjust", **given, WEIGHTING=1, OUTPUT_BENCHMARKS=in_package(path, "heights"))["OUTPUT_BENCHMARKS"]
    (tmp_path / "r.html").write_text("earlier")
    before = rows(earlier)
    outputs = {
        "OUTPUT_LINES": tmp_path / "l.shp",
        "OUTPUT_NODES": tmp_path / "n.gpkg",
        "OUTPUT_REPORT": tmp_path / "r.html",
    }
    message = refusal(
        "adjust", log=CancelAt(percent), **given, OUTPUT_BENCHMARKS=in_package(path, "heights"), **outputs
    )
    assert "Cancelled" in message
    assert {file.name for file in tmp_path.iterdir()} - {"job.gpkg-wal", "job.gpkg-shm"} == {"job.gpkg", "r.html"}
    assert (tables(path), rows(earlier)) == (["benchmarks", "heights", "lines"], before)
    assert (tmp_path / "r.html").read_text() == "earlier"


def test_an_unwritable_output_takes_the_others_with_it(tmp_path):
    (tmp_path / "file").write_text("")
    message = refusal("adjust", **seedahmed(), OUTPUT_LINES=tmp_path / "l.gpkg", OUTPUT_REPORT=tmp_path / "file/r.html")
    assert "Could not write" in message
    assert [file.name for file in tmp_path.iterdir()] == ["file"]


def test_a_file_that_is_no_geopackage_is_not_destroyed(tmp_path):
    (tmp_path / "notes.gpkg").write_text("my notes")
    assert "Could not write" in refusal("adjust", **seedahmed(), OUTPUT_LINES=tmp_path / "notes.gpkg")
    assert (tmp_path / "notes.gpkg").read_text() == "my notes"


def test_a_locked_geopackage(package, tmp_path):
    path, _ = package
    hold = (
        "import sqlite3,sys; d=sqlite3.connect(sys.argv[1]); d.execute('BEGIN IMMEDIATE'); print(flush=True); input()"
    )
    with subprocess.Popen([sys.executable, "-c", hold, path], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        outputs = {"OUTPUT_BENCHMARKS": tmp_path / "b.shp", "OUTPUT_LINES": in_package(path, "out")}
        try:
            message = refusal("adjust", **seedahmed(), **outputs)
        finally:
            holder.communicate(b"\n")
    assert "locked" in message
    assert tables(path) == ["benchmarks", "lines"]
    assert not list(tmp_path.glob("b.*"))


@pytest.fixture
def small_disk(tmp_path):
    """A real file system of 256 kB."""
    if subprocess.run(["mount", "-t", "tmpfs", "-o", "size=256k", "tmpfs", tmp_path], capture_output=True).returncode:
        pytest.skip("mounting a small file system is not permitted here")
    yield tmp_path
    subprocess.run(["umount", "-l", tmp_path], check=True)


def long_chain():
    table = [(f"P{i}", f"P{i + 1}", 0.123456) for i in range(3000)]
    return layer("from,to,dh", table, [f"LineString({i} 0, {i + 1} 0)" for i in range(3000)])


FILLERS = [("OUTPUT_LINES", f"l.{end}") for end in ("gpkg", "shp", "csv", "geojson")] + [("OUTPUT_TEXT", "r.txt")]


@pytest.mark.parametrize(("output", "name"), FILLERS)
def test_a_full_disk(small_disk, output, name):
    assert "Could not write" in refusal("adjust", LINES=long_chain(), SIGMA0=1, **{output: small_disk / name})
    assert not list(small_disk.iterdir())


@pytest.mark.parametrize(("output", "name"), FILLERS)
@pytest.mark.parametrize("bulk_from", [0, 10**9])
def test_writes_that_fail_part_way(tmp_path, monkeypatch, output, name, bulk_from):
    """A limit on the size of files fails as a full disk does, and needs no privileges."""
    monkeypatch.setattr(bulk_geopackage, "FEWEST_ROWS", bulk_from)
    resource = pytest.importorskip("resource")
    lines, usual = long_chain(), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, usual[1]))
    try:
        message = refusal("adjust", LINES=lines, SIGMA0=1, **{output: tmp_path / name})
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)
    assert "Could not write" in message
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("output", ["OUTPUT_LINES", "OUTPUT_BENCHMARKS"])
def test_a_large_geopackage_is_the_same_as_qgis_would_write(package, tmp_path, monkeypatch, output):
    _, given = package
    table = [("X", "Ü'", 1.0, 1.0, True, None), ("Ü'", "Z", 1.0, 1.0, None, 3)]
    odd = layer(["from", "to", "dh", "length_km", "dry", 'a "b"'], table, ["LineString(5 5, 6 9)", None])
    for number, source in enumerate((given, {"LINES": odd})):
        written = []
        for fewest in (10**9, 0):
            monkeypatch.setattr(bulk_geopackage, "FEWEST_ROWS", fewest)
            found = opened(run("adjust", **source, **{output: tmp_path / f"{number}-{fewest}.gpkg"})[output])
            shapes = [f.geometry().isEmpty() or f.geometry().asWkt() for f in found.getFeatures()]
            indexed = sorted(feature.id() for feature in found.getFeatures(found.extent().buffered(1)))
            facts = found.featureCount(), found.hasSpatialIndex(), found.crs().authid(), found.fields().names()
            written.append((rows(found), shapes, indexed, facts))
            corner = found.extent().xMinimum(), found.extent().yMaximum()
            assert corner == pytest.approx((5, 9) if number else (500_000, 5_401_900), rel=1e-6)
        assert written[0] == written[1]
