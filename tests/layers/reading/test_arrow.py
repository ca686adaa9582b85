"""A GeoPackage gives the same table through GDAL's Arrow stream as through QGIS."""

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsVectorLayerJoinInfo

from plumbline.core.progress import silent
from plumbline.layers.compat import make_field
from plumbline.layers.reading import arrow
from plumbline.layers.reading.layer import LayerReader
from plumbline.layers.table import as_wkb, describe, read_features
from support.layers import layer, opened, save, seedahmed

pytestmark = pytest.mark.skipif(not hasattr(ogr.Layer, "GetArrowStream"), reason="GDAL is older than 3.6")

FIELDS = {
    "text": (ogr.OFTString, ogr.OFSTNone, ["", "A", " 007 ", "Höhe 水準", "a\nb", "x" * 300]),
    "code": (ogr.OFTString, ogr.OFSTNone, ["AB", "CD"]),
    "real": (ogr.OFTReal, ogr.OFSTNone, [0.0, -1.1, 1e-300, 1 / 3]),
    "whole": (ogr.OFTInteger, ogr.OFSTNone, [0, -1, 2**31 - 1]),
    "long": (ogr.OFTInteger64, ogr.OFSTNone, [0, 2**62 + 1]),
    "short": (ogr.OFTInteger, ogr.OFSTInt16, [0, -300]),
    'a "switch"': (ogr.OFTInteger, ogr.OFSTBoolean, [0, 1]),
    "day": (ogr.OFTDate, ogr.OFSTNone, ["2024-02-29", "1950-01-01"]),
}
SHAPES = {
    ogr.wkbNone: [],
    ogr.wkbPoint: ["POINT(1 2)", "POINT(3.5 -4)"],
    ogr.wkbLineString25D: ["LINESTRING Z(0 0 1,1 1 2)", "LINESTRING Z(0 0 1,1 1 2,5 5 5)"],
}


def random_package(path, seed, kind, blank, fields=FIELDS, shapes=None):
    """With gaps in its keys, and a share of NULLs."""
    generator = np.random.default_rng(seed)
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    table = package.CreateLayer("t", geom_type=kind)
    for name, (field_type, subtype, _) in fields.items():
        field = ogr.FieldDefn(name, field_type)
        field.SetSubType(subtype)
        table.CreateField(field)
    shapes = shapes or SHAPES[kind]
    package.StartTransaction()
    for key in np.cumsum(generator.integers(1, 2 + seed % 2, 150)).tolist():
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetFID(key)
        for name, (_, _, values) in fields.items():
            if generator.random() >= blank:
                feature.SetField(name, values[generator.integers(len(values))])
        if shapes and generator.random() >= blank:
            feature.SetGeometry(ogr.CreateGeometryFromWkt(shapes[generator.integers(len(shapes))]))
        table.CreateFeature(feature)
    package.CommitTransaction()
    del table, package
    return opened(path)


def content(table):
    values = {name: [(type(value), value) for value in table.values(name)] for name in table.fields.names()}
    return values, table.feature_ids.tolist(), table.geometries and as_wkb(table.geometries)


@pytest.mark.parametrize("kind", SHAPES)
@pytest.mark.parametrize(("seed", "blank"), [(0, 0), (1, 0), (2, 0.3), (3, 0.3), (4, 0.98), (5, 1)])
def test_both_ways_give_the_same_table(tmp_path, monkeypatch, kind, seed, blank):
    monkeypatch.setattr(arrow, "_BATCH", 37)
    source = random_package(tmp_path / "t.gpkg", seed, kind, blank)
    streamed = arrow.read_package_table(arrow.package_table(source), describe(source), silent)
    assert content(streamed) == content(read_features(source))


@pytest.mark.parametrize(
    ("kind", "fields", "shapes"),
    [
        (ogr.wkbPoint, {"at": (ogr.OFTDateTime, ogr.OFSTNone, ["2024-02-29T10:00:00+02:00"])}, None),
        (ogr.wkbPoint, {"single": (ogr.OFTReal, ogr.OFSTFloat32, [1.1])}, None),
        (ogr.wkbMultiLineString, FIELDS, ["LINESTRING(0 0,1 1)"]),
    ],
)
def test_what_the_stream_would_alter_is_left_to_qgis(tmp_path, kind, fields, shapes):
    source = random_package(tmp_path / "t.gpkg", 0, kind, 0.1, fields, shapes)
    assert content(LayerReader(source).read()) == content(read_features(source))


def edit(lines):
    lines.startEditing()
    lines.changeAttributeValue(1, lines.fields().indexOf("dh"), 9.0)


def join(lines):
    lines.other = layer("mark,crew", [("A", "north")])
    joined = QgsVectorLayerJoinInfo()
    joined.setJoinLayer(lines.other)
    joined.setJoinFieldName("mark")
    joined.setTargetFieldName("from")
    assert lines.addJoin(joined)


@pytest.mark.parametrize(
    "change",
    [
        edit,
        join,
        lambda lines: lines.setSubsetString("dh > 2"),
        lambda lines: lines.addExpressionField("dh * 2", make_field("twice", float)),
    ],
)
def test_a_layer_that_is_more_than_its_file(tmp_path, change):
    lines = opened(save(seedahmed()["LINES"], tmp_path / "l.gpkg"))
    before = content(LayerReader(lines).read())
    change(lines)
    assert before != content(LayerReader(lines).read()) == content(read_features(lines))
    lines.rollBack()
