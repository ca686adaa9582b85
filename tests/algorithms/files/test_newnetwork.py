import pytest
from qgis.core import QgsFeature, QgsVectorLayerUtils

from plumbline.layers.network_file.package import format_version, open_package
from support.layers import by_id, interface, refusal, run


def add(layer, **values):
    feature = QgsVectorLayerUtils.createFeature(layer)
    for name, value in values.items():
        feature[name] = value
    assert layer.dataProvider().addFeatures([feature])[0]


def faults(layer, **values):
    """The fields whose constraints these values break."""
    feature = QgsFeature(layer.fields())
    for name, value in values.items():
        feature[name] = value
    names = layer.fields().names()
    return {n for i, n in enumerate(names) if i and not QgsVectorLayerUtils.validateAttribute(layer, feature, i)[0]}


def test_a_new_network_opens_with_forms_and_styles(tmp_path):
    path = tmp_path / "site.gpkg"
    assert run("newnetwork", CRS="EPSG:25832", OUTPUT=path)["OUTPUT"] == str(path)
    lines, benchmarks = open_package(path)
    assert format_version(path) == "3"
    for layer in (lines, benchmarks):
        assert (layer.crs().authid(), layer.featureCount()) == ("EPSG:25832", 0)
        assert layer.renderer().type() == "RuleRenderer"
    roles = benchmarks.fields().field("role").editorWidgetSetup().config()["map"]
    assert [word for entry in roles for word in entry.values()] == ["new", "fixed", "weighted", "datum", "check"]
    assert lines.fields().field("dh").alias() == "dh (m)"
    assert QgsVectorLayerUtils.createFeature(benchmarks)["role"] == "new"
    assert QgsVectorLayerUtils.createFeature(lines)["enabled"] is True

    add(benchmarks, id="A")
    assert faults(benchmarks, id="B", role="new") == set()
    assert faults(benchmarks, id="A", role="fixed", sigma_mm=0) == {"id", "height", "sigma_mm"}
    assert faults(lines, from_id="A", to_id="B", dh=0.0) == set()
    assert faults(lines, from_id="A", to_id="A", length_km=-1) == {"to_id", "dh", "length_km"}


@pytest.mark.parametrize(("units", "end"), [(0, ""), (1, "_ft"), (2, "_usft")])
def test_it_adjusts_in_its_own_unit_only(tmp_path, units, end):
    made = run("newnetwork", CRS="EPSG:25832", UNITS=units, OUTPUT=tmp_path / "site.gpkg")
    lines, benchmarks = open_package(tmp_path / "site.gpkg")
    add(benchmarks, id="A", role="fixed", **{"height" + end: 10.0})
    add(lines, from_id="A", to_id="B", length_km=1.0, **{"dh" + end: 1.0, "dh_back" + end: -1.002})
    layers = {"LINES": made["OUTPUT_LINES"], "BENCHMARKS": made["OUTPUT_BENCHMARKS"]}
    assert by_id(run("adjust", UNITS=units, **layers)["OUTPUT_BENCHMARKS"], "h_adj")["B"] == pytest.approx(11.001)
    assert by_id(run("adjust", **layers)["OUTPUT_BENCHMARKS"], "h_adj")["B"] == pytest.approx(11.001)


def test_an_existing_file_is_kept(tmp_path):
    (tmp_path / "site.gpkg").write_text("a year's work")
    assert "Choose another name" in refusal("newnetwork", CRS="EPSG:25832", OUTPUT=tmp_path / "site.gpkg")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["a year's work"]


def test_a_temporary_network_says_so():
    made = run("newnetwork", CRS="EPSG:4326", OUTPUT="TEMPORARY_OUTPUT")
    assert made["OUTPUT_LINES"] == made["OUTPUT"] + "|layername=lines"
    assert "temporary" in made["log"].text


def test_the_interface():
    assert interface("newnetwork") == {
        "CRS": ["crs", "ProjectCrs"],
        "UNITS": ["enum", 0, "Metres", "International feet", "US survey feet"],
        "OUTPUT": ["fileDestination", None],
        "OUTPUT_LINES": ["outputVector"],
        "OUTPUT_BENCHMARKS": ["outputVector"],
    }
