"""The live result never rests on values that another layer has changed, or that QGIS has misread."""

import pytest
from qgis.core import QgsField, QgsProject, QgsVectorLayer, QgsVectorLayerJoinInfo

from plumbline.core import InputError, Settings
from plumbline.core.pipeline.compute import compute
from plumbline.layers.compat import make_field
from plumbline.layers.network.observing import observe_layers
from plumbline.plugin.live.cache import LayerCache
from support.layers import layer, opened, save


@pytest.mark.parametrize("link", ["join", "cached join", "virtual field"])
def test_an_edit_of_a_joined_table_reaches_the_cache(tmp_path, link):
    points = layer("id", [("A",), ("B",)])
    given = opened(save(layer("name,height", [("A", 100.0)]), tmp_path / "given.gpkg"))
    QgsProject.instance().addMapLayers([points, given])
    changes = []
    cache = LayerCache(points, lambda: changes.append(1))
    if link == "virtual field":
        expression = f"attribute(get_feature('{given.id()}', 'name', id), 'height')"
        points.addExpressionField(expression, QgsField(make_field("height", float)))
    else:
        join = QgsVectorLayerJoinInfo()
        join.setJoinLayer(given)
        join.setJoinFieldName("name")
        join.setTargetFieldName("id")
        join.setPrefix("")
        join.setUsingMemoryCache(link == "cached join")
        points.addJoin(join)

    def change(height):
        given.startEditing()
        given.changeAttributeValue(1, given.fields().indexOf("height"), height)

    try:
        assert cache.table().values("height") == [100, None]
        for step, height in (
            (lambda: change(101.0), 101),
            (given.undoStack().undo, 100),
            (lambda: change(102.0), 102),
            (given.rollBack, 100),
            (lambda: (change(103.0), given.commitChanges()), 103),
        ):
            changes.clear()
            step()
            assert changes
            assert cache.table().values("height") == [height, None]
    finally:
        cache.close()
        QgsProject.instance().clear()


def live_heights(lines, benchmarks):
    caches = {"LINES": LayerCache(lines, lambda: None), "BENCHMARKS": LayerCache(benchmarks, lambda: None)}
    try:
        tables = {name: cache.snapshot().read() for name, cache in caches.items()}
        return compute(
            observe_layers(*tables.values(), Settings(), QgsProject.instance().transformContext())
        ).height_by_name
    finally:
        for cache in caches.values():
            cache.close()


def text_layer(path, text):
    path.write_text(text)
    return QgsVectorLayer(f"{path.as_uri()}?type=csv&skipLines=1&geomType=none", path.stem, "delimitedtext")


def test_the_panel_reads_a_text_layer_as_its_file_has_it(tmp_path):
    lines = text_layer(tmp_path / "lines.csv", "Title\nfrom,to,dh,length_km\n1.1,1.10,2,1\n1.10,1.2,-1,1\n")
    heights = live_heights(lines, layer("id,height", [("1.1", 100.0)]))
    assert heights == pytest.approx({"1.1": 100, "1.10": 102, "1.2": 101})


def test_the_panel_refuses_a_row_with_a_cell_too_many(tmp_path):
    points = text_layer(tmp_path / "points.csv", "Title\nid,height\nA,100,25\n")
    with pytest.raises(InputError, match="cell"):
        live_heights(layer("from,to,dh,length_km", [("A", "B", 1.0, 1.0)]), points)
