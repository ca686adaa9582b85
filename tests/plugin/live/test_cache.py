"""The cache of rows and the editor, on real layers without a desktop."""

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY

from plumbline.core import InputError
from plumbline.core.tables import columns as wanted
from plumbline.layers.compat import plain
from plumbline.layers.table import read_features
from plumbline.plugin.editing.entry import next_name
from plumbline.plugin.editing.follower import Follower
from plumbline.plugin.editing.history import History
from plumbline.plugin.editing.network_editor import NetworkEditor
from plumbline.plugin.live.cache import LayerCache
from support.layers import column, layer, opened, rows, save, seedahmed, segment


def content(table):
    return sorted(
        zip(
            table.feature_ids.tolist(),
            (list(map(plain, row)) for row in table.rows),
            (g.asWkt() for g in table.geometries),
        )
    )


@pytest.fixture
def editing():
    """Makes an editor whose lines follow their benchmarks, with its history and its warnings."""
    parts = []

    def make(layers):
        caches, warnings = {name: LayerCache(one, lambda: None) for name, one in layers.items()}, []
        editor = NetworkEditor(caches)
        follower = Follower(editor, warnings.append)
        history = History(
            list(layers.values()), lambda one, follow: one is layers["BENCHMARKS"] and follower.settle(follow)
        )
        parts.extend([history, follower, *caches.values()])
        return editor, history, warnings

    yield make
    for part in parts:
        part.close()


def test_the_cache_agrees_with_the_layer_after_any_edits(tmp_path):
    lines, rng = opened(save(seedahmed()["LINES"], tmp_path / "lines.gpkg")), np.random.default_rng(3)
    cache, copy = LayerCache(lines, lambda: None), QgsFeature(next(lines.getFeatures()))
    copy["fid"] = None
    edits = [
        lambda one: lines.changeAttributeValue(one, lines.fields().indexOf("dh"), rng.normal()),
        lambda one: lines.changeGeometry(one, QgsGeometry.fromWkt(segment((0, 0), rng.random(2)))),
        lambda one: lines.addFeature(QgsFeature(copy)),
        lambda one: lines.featureCount() > 3 and lines.deleteFeature(one),
        lambda one: lines.undoStack().undo(),
        lambda one: lines.undoStack().redo(),
    ] * 3 + [lambda one: lines.commitChanges(), lambda one: lines.rollBack()]
    for _ in range(300):
        lines.startEditing()
        snapshot, before = cache.snapshot(), content(read_features(lines))
        edits[rng.integers(len(edits))](int(rng.choice([feature.id() for feature in lines.getFeatures()])))
        if snapshot.is_read:
            assert content(snapshot.read()) == before
        snapshot.read()  # as a task does, after the edit
        if rng.random() < 0.5:
            assert content(cache.table()) == content(read_features(lines))
    cache.close()


def test_any_edits_are_undone_and_redone_step_by_step(editing):
    layers, rng = seedahmed(), np.random.default_rng(5)
    editor, history, _ = editing(layers)
    crs, states = layers["LINES"].crs(), []

    def state():
        return [content(read_features(one)) for one in layers.values()]

    for step in range(40):
        states.append(state())
        point, line = int(rng.integers(1, 6)), int(rng.integers(1, 8))
        if (kind := rng.integers(3)) == 0:
            editor.change_benchmark([point], {wanted.ID: f"N{step}"})
        elif kind == 1:
            editor.move_benchmark(point, QgsPointXY(*(rng.random(2) * 9000).round().tolist()), crs)
        else:
            editor.reverse_line(line, negate=True)
        at = {feature["id"]: feature.geometry().asPoint() for feature in layers["BENCHMARKS"].getFeatures()}
        assert all(f.geometry().asPolyline() == [at[f["from"]], at[f["to"]]] for f in layers["LINES"].getFeatures())
    states.append(state())
    for expected in states[-2::-1]:
        history.undo()
        assert state() == expected
    assert history.next_undo() is None
    for expected in states[1:]:
        history.redo()
        assert state() == expected


def test_two_names_can_be_swapped_in_one_step(editing):
    layers = seedahmed()
    editor, _, warnings = editing(layers)
    with editor.benchmarks.command("Field calculator"):
        editor.benchmarks.change(1, {"id": "Y"})
        editor.benchmarks.change(2, {"id": "X"})
    assert ("".join(column(layers["LINES"], "from")), warnings) == ("YAXCAXB", [])


def test_a_value_that_its_field_would_alter_is_refused(editing):
    lines = layer("from,to,dh,length_km", [(1, 2, 0.5, 1.0)])
    editor, _, warnings = editing({"LINES": lines, "BENCHMARKS": layer("id,height", [("1", 9.0), ("2", None)])})
    with pytest.raises(InputError, match="cannot hold “007”"):
        editor.change_line(1, {wanted.DH: 0.7, wanted.TO: "007"})
    editor.change_benchmark([2], {wanted.ID: "Church"})
    assert "did not follow" in warnings[0]
    assert rows(lines) == [{"from": 1, "to": 2, "dh": 0.5, "length_km": 1.0}]


def test_reversing_a_line_blanks_what_was_derived(editing):
    lines = layer("from,to,dh,dh_back,dh_corr", [("A", "B", 0.5, -0.502, 0.5011)])
    editor, _, _ = editing({"LINES": lines, "BENCHMARKS": layer("id", [("A",)])})
    editor.reverse_line(1, negate=True)
    assert rows(lines) == [{"from": "B", "to": "A", "dh": -0.5, "dh_back": 0.502, "dh_corr": None}]


@pytest.mark.parametrize(
    ("fields", "row", "length"),
    [("length_km", (), 0.5002), ("length_m", (), 500.2), ("length", (), None), ("length_m,schematic", (1,), None)],
)
def test_lengths_are_in_the_columns_unit_and_never_from_a_schematic(editing, fields, row, length):
    path = segment((500_000, 5_400_000), (500_300, 5_400_400))
    lines = layer(f"dh,{fields}", [(0.5, 1.0, *row)], [path])
    editor, _, _ = editing({"LINES": lines, "BENCHMARKS": layer("id", [("A",)])})
    assert editor.map_length(QgsGeometry.fromWkt(path), lines.crs()) == length


@pytest.mark.parametrize(("epochs", "chosen", "expected"), [("aa", "", "a"), ("ab", "b", "b"), ("ab", "*", None)])
def test_a_new_line_is_of_the_epoch_in_use(editing, epochs, chosen, expected):
    lines = layer("from,to,dh,epoch", [("A", "B", 0.5, epoch) for epoch in epochs])
    editor, _, _ = editing({"LINES": lines, "BENCHMARKS": layer("id", [("A",)])})
    editor.configure({"EPOCH": chosen})
    editor.add_line({wanted.FROM: "B", wanted.TO: "C", wanted.DH: 1.0}, QgsGeometry(), lines.crs())
    assert [row["epoch"] for row in rows(lines) if row["to"] == "C"] == [expected]


def test_names_are_counted_on():
    assert [next_name(["A", "BM09"], {"BM10"}), next_name(["Church"], {"1"}), next_name([], ())] == ["BM11", "2", "1"]
