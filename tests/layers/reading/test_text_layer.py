"""Text layers and workbooks give what their files hold, whatever QGIS makes of them."""

import pytest
from qgis.core import QgsVectorLayer

from plumbline.core import InputError
from plumbline.core.tables.network import ReadSettings
from plumbline.layers.network.observing import read_layers
from plumbline.plugin.live.cache import LayerCache
from support.layers import by_id, column, layer, opened, refusal, rows, run

XY = "xField=x&yField=y&crs=EPSG:25832"
TRIANGLE = [("A", "B", 1.0, 2.0), ("B", "C", 2.5, 2.0), ("C", "A", -3.503, 2.0)]


@pytest.fixture
def cases(root):
    return root / "tests/data/cases/layers"


def delimited(path, settings="geomType=none"):
    return opened(QgsVectorLayer(f"{path.as_uri()}?{settings}", path.stem, "delimitedtext"))


def written(tmp_path, text, encoding="utf-8"):
    (tmp_path / "table.csv").write_bytes(text.encode(encoding))
    return tmp_path / "table.csv"


def heights(lines, first):
    control = layer("id,height", [(first, 100.0)])
    return by_id(run("adjust", LINES=lines, BENCHMARKS=control)["OUTPUT_BENCHMARKS"], "h_adj")


DOTTED = pytest.approx({"1.1": 100, "1.2": 101, "1.3": 102, "1.10": 102.004})


@pytest.mark.parametrize(
    ("name", "settings"),
    [
        ("names-title.csv", "type=csv&skipLines=1"),
        ("names-blanks.txt", "type=csv&delimiter=%20"),
        ("names-blanks.txt", "type=whitespace"),
        ("names-blanks.txt", "type=regexp&delimiter=%5Cs+"),
    ],
)
def test_dotted_names_stay_apart(cases, name, settings):
    assert heights(delimited(cases / name, f"{settings}&geomType=none"), "1.1") == DOTTED


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_dotted_names_beside_decimal_commas(tmp_path, encoding):
    text = 'from;to;dh;length_km\r\n1.1;1.2;1,0;2\r\n\r\n"1.2";1.3;1,0;2\r\n1.3;1.10;0,004;2\r\n'
    lines = delimited(
        written(tmp_path, text, encoding), f"delimiter=;&decimalPoint=,&encoding={encoding}&geomType=none"
    )
    assert heights(lines, "1.1") == DOTTED
    assert heights(run("adjust", LINES=lines)["OUTPUT_LINES"], "1.1") == DOTTED


def test_names_that_look_like_other_numbers(tmp_path):
    lines = delimited(written(tmp_path, "from,to,dh,length_km\n10,1E1,1,1\n1E1,010,1,1\n"))
    assert heights(lines, "10") == pytest.approx({"10": 100, "1E1": 101, "010": 102})


def test_whole_numbers_written_with_a_point_are_still_whole(tmp_path):
    lines = delimited(written(tmp_path, "from,to,dh,length_km\n7.0,8.0,1,1\n"))
    assert heights(lines, "7") == pytest.approx({"7": 100, "8": 101})


def test_zeros_and_ones_are_no_booleans(tmp_path):
    lines = layer("from,to,dh,length_km", [("1", "2", 1.5, 1.0)])
    out = run("adjust", LINES=lines, BENCHMARKS=delimited(written(tmp_path, "id,height\n1,0\n")))
    assert by_id(out["OUTPUT_BENCHMARKS"], "h_adj") == pytest.approx({"1": 0, "2": 1.5})
    assert heights(delimited(written(tmp_path, "from,to,dh,length_km\nT,F,1,1\n")), "T") == {"T": 100, "F": 101}


def test_a_cell_too_many_under_a_title(cases):
    points = delimited(cases / "marks-title.csv", "skipLines=1&geomType=none")
    lines = layer("from,to,dh,length_km", TRIANGLE)
    assert "line 3: The row has 4 cells" in refusal("adjust", LINES=lines, BENCHMARKS=points)


def test_control_with_a_faulty_coordinate_is_still_control(cases):
    points = delimited(cases / "marks-comma-xy.csv", f"delimiter=;&{XY}")
    assert points.featureCount() == 1
    out = run("adjust", LINES=layer("from,to,dh,length_km", TRIANGLE), BENCHMARKS=points)
    assert by_id(out["OUTPUT_BENCHMARKS"], "h_adj")["C"] == 103.52
    assert next(out["OUTPUT_BENCHMARKS"].getFeatures("id = 'C'")).geometry().asPoint().x() == 501000.5
    assert "marks-comma-xy.csv: 3. They were read from the file" in out["log"].text


def test_a_dropped_row_behind_a_filter_is_reported(cases):
    points = delimited(cases / "marks-comma-xy.csv", f"delimiter=;&{XY}")
    assert points.setSubsetString("role = 'fixed'")
    out = run("adjust", LINES=layer("from,to,dh,length_km", TRIANGLE), BENCHMARKS=points)
    assert "so they are not used: 3" in out["log"].text


def test_mixed_line_ends(cases):
    out = run("adjust", LINES=delimited(cases / "mixed-line-ends.csv"))
    assert column(out["OUTPUT_LINES"], "dh") == [1.0, 2.5, -3.503, 3.509, 1.006]
    assert set(column(out["OUTPUT_LINES"], "note")) == {"x"}


def test_a_value_that_its_field_cannot_hold_is_not_blanked(tmp_path):
    path = written(tmp_path, "from,to,dh,dh_back,length_km\nA,B,1.0,-1.002,1\nB,C,1.0,-1.O02,1\n")
    path.with_suffix(".csvt").write_text("String,String,Real,Real,Real\n")
    for lines in (delimited(path), path):
        assert "row 2 (“-1.O02”)" in refusal("adjust", LINES=lines)


def test_quoted_cells_and_a_geometry_column(tmp_path):
    text = (
        'wkt,from,to,dh,note\n"LINESTRING(0 0,9 0)",1.1,1.10,1,"a ""long"",\nnote"\n"LINESTRING(9 0,9 9)",1.10,2,1,\n'
    )
    out = run("adjust", LINES=delimited(written(tmp_path, text), "wktField=wkt&crs=EPSG:25832"))
    assert [(row["to"], row["note"]) for row in rows(out["OUTPUT_LINES"])] == [("1.10", 'a "long",\nnote'), ("2", None)]
    assert "QGIS" not in out["log"].text


def test_the_panel_reads_as_the_algorithms_do(cases):
    lines = LayerCache(delimited(cases / "mixed-line-ends.csv"), lambda: None)
    data = read_layers(lines.table(), None, ReadSettings())
    assert data.network.line_count == 5
    assert "QGIS does not show" in str(data.warnings[0])
    points = LayerCache(delimited(cases / "marks-title.csv", "skipLines=1&geomType=none"), lambda: None)
    with pytest.raises(InputError, match="has 4 cells"):
        read_layers(lines.table(), points.table(), ReadSettings())


def test_excels_seventeen_digits_are_no_name(cases):
    imported = run("importfile", INPUT=cases / "numeric-names.xlsx")["OUTPUT_LINES"]
    for lines in (imported, cases / "numeric-names.xlsx"):
        names = column(run("adjust", LINES=lines, WEIGHTING=1)["OUTPUT_BENCHMARKS"], "id")
        assert "1.1" in names
        assert max(map(len, names)) < 10
