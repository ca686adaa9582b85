"""One table gives one answer, as a CSV path, a text layer, a workbook or a GeoPackage, imported or in a job."""

import csv

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

from plumbline.core import InputError, Options, adjust
from plumbline.core.tables.network import ReadSettings, read_network
from plumbline.formats.reading import read_table
from plumbline.formats.tables.workbook import Sheet, SheetColumn, write_workbook
from plumbline.layers.job.job_file import JobFile
from plumbline.layers.network.observing import read_layers
from plumbline.layers.reading.layer import LayerReader
from plumbline.plugin.editing.layer_editor import LayerEditor
from plumbline.plugin.live.cache import LayerCache
from support.checkout import DATA
from support.jobs import heights, table, write
from support.layers import by_id, column, opened, rows, run

DOORS = DATA / "cases/doors"
FOOT = 0.3048


def case(name):
    return (DOORS / f"{name}.csv").read_text(encoding="utf-8")


def cells(path):
    lines = path.read_text(encoding="utf-8").splitlines()
    found = list(csv.reader(lines, delimiter=";" if ";" in lines[-1] else ","))
    return [row + [""] * (max(map(len, found)) - len(row)) for row in found]


def delimited(path, settings=None):
    settings = settings or ("delimiter=;" if ";" in path.read_text(encoding="utf-8") else "type=csv")
    return opened(QgsVectorLayer(f"{path.as_uri()}?{settings}&geomType=none", path.stem, "delimitedtext"))


def workbook(path):
    """Plain numbers are stored as numbers, as a spreadsheet would."""

    def typed(cell):
        is_number = cell.lstrip("-").replace(".", "", 1).isdigit() and cell in (f"{float(cell):g}", str(float(cell)))
        return float(cell) if is_number and ";" not in path.read_text(encoding="utf-8") else cell or None

    columns = [SheetColumn(title, list(map(typed, rest))) for title, *rest in zip(*cells(path))]
    write_workbook(path.with_suffix(".xlsx"), [Sheet("Sheet1", columns)])
    return path.with_suffix(".xlsx")


def geopackage(path):
    header, *body = cells(path)
    package = gdal.GetDriverByName("GPKG").Create(str(path.with_suffix(".gpkg")), 0, 0, 0, gdal.GDT_Unknown)
    layer = package.CreateLayer(path.stem, geom_type=ogr.wkbNone)
    for title in header:
        layer.CreateField(ogr.FieldDefn(title, ogr.OFTString))
    for row in body:
        feature = ogr.Feature(layer.GetLayerDefn())
        for place, cell in enumerate(row):
            feature.SetField(place, cell)
        layer.CreateFeature(feature)
    return path.with_suffix(".gpkg")


def adjusted(lines, control):
    found = rows(run("adjust", LINES=lines, BENCHMARKS=control)["OUTPUT_BENCHMARKS"])
    return {row["id"]: row["h_adj"] * {"m": 1, "ft": FOOT}[row["h_unit"]] for row in found if row["h_adj"]}


def imported(**parameters):
    layers = run("importfile", **parameters)
    return adjusted(layers["OUTPUT_LINES"], layers["OUTPUT_BENCHMARKS"])


def in_job(folder, **parameters):
    run("addtojob", JOB=folder.parent / "job.gpkg", **parameters)
    return heights(JobFile.open(folder.parent / "job.gpkg"), "A", "B", "1.1", "1.10")


def computed(tables):
    result = adjust(tables.network, Options(weighting=tables.weighting))
    return dict(zip(result.network.names, result.benchmarks.height.tolist()))


def in_panel(*layers):
    return computed(read_layers(*(LayerCache(one, lambda: None).table() for one in layers), ReadSettings(), Options()))


WAYS = {
    "path": adjusted,
    "text layer": lambda *paths: adjusted(*map(delimited, paths)),
    "workbook": lambda *paths: adjusted(*map(workbook, paths)),
    "geopackage": lambda *paths: adjusted(*map(geopackage, paths)),
    "import": lambda lines, control: imported(INPUT=lines, BENCHMARKS=control),
    "import of a folder": lambda lines, _: imported(FOLDER=lines.parent),
    "import of workbooks": lambda lines, control: imported(INPUT=workbook(lines), BENCHMARKS=workbook(control)),
    "job": lambda lines, control: in_job(lines.parent, INPUT=lines, BENCHMARKS=control),
    "job of a folder": lambda lines, _: in_job(lines.parent, FOLDER=lines.parent),
    "job with a layer": lambda lines, control: in_job(lines.parent, INPUT=lines, BENCHMARKS=delimited(control)),
    "panel": lambda *paths: in_panel(*map(opened, paths)),
    "panel with text layers": lambda *paths: in_panel(*map(delimited, paths)),
    "python": lambda *paths: computed(read_network(*map(read_table, paths), ReadSettings(), Options())),
}

CONTROL = "id,height\nA,100\n"
#: The loop miscloses by −3 mm over three equal lines, so B is 1 mm above its measured height.
BODY = "A,B,1.000,1\nB,C,2.000,1\nC,A,-3.003,1\n"
LOOP = "from,to,dh_m,length_km\n" + BODY
B = {"A": 100, "B": 101.001}


def with_column(title, *values):
    return "".join(f"{row},{cell}\n" for row, cell in zip(LOOP.splitlines(), (title, *values)))


#: The lines, the control, and the heights in metres or a part of the refusal.
TABLES = {
    "a column disabled": (case("disabled"), CONTROL, B),
    "a column active": (with_column("active", "yes", "", "1") + "A,B,7,1,no\n", CONTROL, B),
    "a disabled row with no dh": (with_column("enabled", 1, 1, 1) + "A,B,,1,0\n", CONTROL, B),
    "control in feet": (LOOP, case("feet-control"), {"A": 328.084 * FOOT, "B": 328.084 * FOOT + 1.001}),
    "a bare return run beside mm": ("from,to,dh_mm,dh_back,length_km\nA,B,1000,-1002,1\n", CONTROL, B),
    "short titles": (LOOP.replace("length_km", "d_km"), "Nr,El\nA,100\n", B),
    "a code beside the name": (LOOP, "point,code,height\nA,bolt,100\n", B),
    "a running number beside the name": (LOOP, "No,Name,H\n1,A,100\n2,B,\n", B),
    "a dash for a blank": (LOOP, CONTROL + "B,-\n", B),
    "a benchmark called M": (LOOP, "id,height\nM,\nA,100\n", B),
    "a flat z": (LOOP, "id,z,elevation\nA,0,100\nB,0,\n", B),
    "decimal commas": (
        LOOP.replace(",", ";").replace(".", ","),
        "id;height\nB;101,001\nA;100\n",
        B,
    ),
    "dotted names": ("from,to,dh_m,length_km\nA,1.1,1,1\n1.1,1.10,2,1\n", CONTROL, {"1.1": 101, "1.10": 103}),
    "thousands with a comma": ('from,to,dh_m,length_m\nA,B,1.5,"1,250"\n', CONTROL, "length_m cannot be read"),
    "thousands with a point": ("from;to;dh_m;length_m\nA;B;1,5;1.250\n", CONTROL, "length_m cannot be read"),
    "a length with no unit": (LOOP.replace("length_km", "length"), CONTROL, "unit of the column length is unknown"),
    "two columns of starts": (with_column("von", *"BCA").replace("from", "start"), CONTROL, "could be meant"),
    "a word that is no switch": (with_column("enabled", 1, "maybe", 1), CONTROL, "Write 1 or 0"),
    "a height with no name": (LOOP, CONTROL + ",100.5\n", "Benchmarks with no name"),
}
#: A GeoPackage has no room for these.
UNTIDY = {
    "a title above the control": (LOOP, case("title-control"), B),
    "a title above the lines": ("Harbour,May\n\n" + LOOP, CONTROL, B),
    "a number in the title": ("Harbour,2024\n" + LOOP, CONTROL, B),
    "units in a row": ("from,to,dh,length\n,,mm,km\n" + BODY.replace(".", ""), CONTROL, B),
    "a total and a footnote": (LOOP + "Total,,-0.003,3\nLeveled in the rain\n", CONTROL, B),
    "a repeated header": (LOOP.replace("C,A", "from,to,dh_m,length_km\nC,A"), CONTROL, B),
}


@pytest.mark.parametrize(
    ("name", "way"), [(name, way) for name in TABLES | UNTIDY for way in WAYS if name in TABLES or way != "geopackage"]
)
def test_one_answer(tmp_path, name, way):
    lines, control, expected = (TABLES | UNTIDY)[name]
    (tmp_path / "in").mkdir()
    paths = write(tmp_path / "in", "lines.csv", lines), write(tmp_path / "in", "control.csv", control)
    if isinstance(expected, str):
        with pytest.raises((InputError, QgsProcessingException), match=expected):
            WAYS[way](*paths)
    else:
        found = WAYS[way](*paths)
        assert {name: found.get(name) for name in expected} == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("way", WAYS)
def test_lines_without_lengths_are_weighted_by_their_set_ups(tmp_path, way):
    (tmp_path / "in").mkdir()
    paths = write(tmp_path / "in", "lines.csv", case("no-lengths")), write(tmp_path / "in", "control.csv", CONTROL)
    assert WAYS[way](*paths)["B"] == pytest.approx(101 + 0.003 / 6)


@pytest.mark.parametrize("name", ["control.csv", "contröl 1.txt"])
@pytest.mark.parametrize("way", ["path", "import", "job"])
def test_a_file_that_gdal_does_not_open(tmp_path, way, name):
    (tmp_path / "in").mkdir()
    paths = write(tmp_path / "in", "lines.csv", LOOP), write(tmp_path / "in", name, "Control\nid;height\nA;100\n")
    assert WAYS[way](*paths)["B"] == pytest.approx(101.001)


def test_dates_that_cannot_be_read_are_named(tmp_path):
    path = write(tmp_path, "lines.csv", with_column("date", 45355, 45366, 45367))
    assert any("45355" in text for text in run("importfile", INPUT=path)["log"].warnings)


def test_control_in_feet_keeps_its_unit_in_a_job_in_metres(tmp_path):
    run("addtojob", JOB=tmp_path / "job.gpkg", INPUT=DOORS / "disabled.csv")
    run("addtojob", JOB=tmp_path / "job.gpkg", BENCHMARKS=DOORS / "feet-control.csv")
    assert heights(JobFile.open(tmp_path / "job.gpkg"), "A") == pytest.approx({"A": 328.084 * FOOT})


def test_the_code_page_is_the_chosen_one(tmp_path):
    path = DOORS / "gb18030.csv"
    for layer in (opened(path), delimited(path, "type=csv")):
        assert LayerReader(layer, encoding="gb18030").read().names("from") == ["水准1"]
    assert LayerReader(delimited(path, "encoding=GB18030")).read().names("from") == ["水准1"]
    assert column(run("importfile", INPUT=path, ENCODING="gb18030")["OUTPUT_LINES"], "from_id") == ["水准1"]
    (tmp_path / "control.csv").write_bytes("点号,高程\n水准1,100\n".encode("gb18030"))
    given = {"INPUT": path, "BENCHMARKS": tmp_path / "control.csv", "ENCODING": "gb18030"}
    assert by_id(run("importfile", **given)["OUTPUT_BENCHMARKS"], "高程")["水准1"] == "100"
    run("addtojob", JOB=tmp_path / "job.gpkg", **given)
    assert heights(JobFile.open(tmp_path / "job.gpkg"), "水准1", "B") == pytest.approx({"水准1": 100, "B": 101})


def test_unused_columns_are_carried_along(tmp_path):
    layers = run(
        "importfile", INPUT=DOORS / "mountain.csv", FOLDER=write(tmp_path, "c.csv", case("mountain-control")).parent
    )
    assert column(layers["OUTPUT_LINES"], "scale_ppm") == ["40"] * 3
    assert by_id(layers["OUTPUT_BENCHMARKS"], "gravity")["B"] == "980570"
    run("addtojob", JOB=tmp_path / "job.gpkg", INPUT=DOORS / "mountain.csv")
    assert [float(row["temp_c"]) for row in table(JobFile.open(tmp_path / "job.gpkg"), "lines")] == [5] * 3


def test_a_file_under_a_title_is_not_edited_through_its_layer(tmp_path):
    layer = opened(write(tmp_path, "control.csv", case("title-control")))
    with pytest.raises(InputError, match="cannot be edited"), LayerEditor(LayerCache(layer, lambda: None)).command(""):
        pass
    assert not layer.isEditable()


def test_a_filter_and_the_geometry_follow_their_rows_past_a_remark(tmp_path):
    path = write(tmp_path, "control.csv", "id,height,x,y\nA,100,1,2\n\nMoved in May\nB,,3,4\nC,,5,6\n")
    layer = QgsVectorLayer(f"{path.as_uri()}?xField=x&yField=y&crs=EPSG:25832", "control", "delimitedtext")
    assert layer.setSubsetString("x > 2")
    found = LayerReader(layer).read()
    assert list(zip(found.names("id"), (shape.asPoint().x() for shape in found.geometries))) == [("B", 3), ("C", 5)]


@pytest.mark.parametrize("header", ["PID,ELEV,NOTE,DESC", "PID,value,NOTE_1,DESC"])
def test_a_sentence_in_a_cell_is_no_header(tmp_path, header):
    path = write(tmp_path, "control.csv", f"{header}\nA,100,The point is rough so use its elevation with care,Nail\n")
    assert LayerReader(opened(path)).read().names("PID") == ["A"]


def test_a_file_with_no_header_keeps_its_first_row(tmp_path):
    control = write(tmp_path, "control.csv", "A,100\n1.10,5\n")
    given = {"LINES": write(tmp_path, "lines.csv", LOOP), "ID_FIELD": "field_1", "HEIGHT_FIELD": "field_2"}
    for layer in (control, delimited(control, "useHeader=no")):
        found = run("adjust", BENCHMARKS=layer, **given)
        assert column(found["OUTPUT_BENCHMARKS"], "id") == ["A", "1.10", "B", "C"]
        assert "QGIS" not in found["log"].text
