"""The panel's edits on files and on PostGIS, buffered and in transaction mode, with and without a filter."""

from itertools import count
from types import SimpleNamespace

import pytest
from qgis.core import Qgis, QgsPointXY, QgsProject, QgsVectorLayer

from plumbline.core import InputError
from plumbline.core.tables import columns as wanted
from plumbline.layers.table import read_features
from plumbline.plugin.editing.follower import Follower
from plumbline.plugin.editing.history import History
from plumbline.plugin.editing.network_editor import NetworkEditor
from plumbline.plugin.live.cache import LayerCache, share_transactions
from support.layers import opened, rows, save, seedahmed
from support.postgis import upload

SERIAL = count()
SOURCES = ["shp", "gpkg", "gpkg transaction", "postgis", "postgis transaction"]


@pytest.fixture(params=SOURCES)
def network(request, tmp_path):
    """Seedahmed's network in a project, with an editor whose lines follow their benchmarks."""
    layers = {}
    for name, source in seedahmed().items():
        if request.param.startswith("postgis"):
            layers[name] = upload(request.getfixturevalue("server"), source, f"{name.lower()}{next(SERIAL)}")
        elif request.param == "shp":
            layers[name] = save(source, tmp_path / f"{name}.shp")
        else:
            layers[name] = save(source, tmp_path / "network.gpkg", name)
    layers = {name: opened(one) for name, one in layers.items()}
    addresses = {name: (one.source(), name, one.providerType()) for name, one in layers.items()}
    project = QgsProject()
    if request.param.endswith("transaction"):
        if hasattr(project, "setTransactionMode"):
            project.setTransactionMode(Qgis.TransactionMode.AutomaticGroups)
        else:
            project.setAutoTransaction(True)
    project.addMapLayers(list(layers.values()))
    caches = {name: LayerCache(one, lambda: None) for name, one in layers.items()}
    share_transactions(list(caches.values()))
    editor = NetworkEditor(caches)
    warnings = []
    follower = Follower(editor, warnings.append)
    history = History(
        list(layers.values()), lambda one, follow: one is layers["BENCHMARKS"] and follower.settle(follow)
    )
    yield SimpleNamespace(
        editor=editor,
        history=history,
        warnings=warnings,
        lines=layers["LINES"],
        points=layers["BENCHMARKS"],
        in_transaction=request.param.endswith("transaction"),
        stored=lambda name: QgsVectorLayer(*addresses[name]),
    )
    for part in (history, follower, *caches.values()):
        part.close()
    for one in layers.values():
        one.rollBack()
    project.clear()


def ends(lines):
    return sorted(row["from"] + row["to"] for row in rows(lines))


def renamed(old, new):
    return sorted(pair.replace(old, new) for pair in ends(seedahmed()["LINES"]))


def rename(network, old, new):
    network.editor.change_benchmark(network.editor.features_named(old), {wanted.ID: new})


def test_disabling_a_line_adds_its_column(network):
    line = next(network.lines.getFeatures("dh = 5.10")).id()
    network.editor.set_enabled(line, False)
    assert bool(network.lines.dataProvider().transaction()) == network.in_transaction
    assert not network.editor.is_enabled(line)
    network.editor.save()
    stored = rows(network.stored("LINES"))
    assert [row["dh"] for row in stored if row["enabled"] is not None] == [5.10]
    assert {row["enabled"] for row in stored} == {0, None}


@pytest.mark.parametrize(("kind", "value"), [(str, "a long remark " * 5 + "."), (float, 1234.56789012)])
def test_a_new_column_keeps_its_values_whole(network, kind, value):
    lines = network.editor.lines
    with lines.command("Add"):
        lines.change(next(network.lines.getFeatures()).id(), {lines.add_field("extra", kind): value})
    network.editor.save()
    assert {row["extra"] for row in rows(network.stored("LINES"))} == {value, None}


def test_a_renaming_is_undone_and_redone_with_its_lines(network):
    rename(network, "A", "K")
    assert ends(network.lines) == renamed("A", "K")
    network.history.undo()
    assert ends(network.lines) == renamed("A", "A")
    assert "A" in [row["id"] for row in rows(network.points)]
    network.history.redo()
    network.editor.save()
    assert ends(network.stored("LINES")) == renamed("A", "K")
    assert "K" in [row["id"] for row in rows(network.stored("BENCHMARKS"))]
    assert network.warnings == []


def test_lines_that_a_filter_hides_follow_their_benchmark(network):
    assert network.lines.setSubsetString("dh > 2")
    shown = len(rows(network.lines))
    rename(network, "A", "K")
    rename(network, "K", "L")
    network.editor.move_benchmark(network.editor.features_named("L")[0], QgsPointXY(7, 8), network.lines.crs())
    assert network.lines.subsetString() == "dh > 2"
    assert len(rows(network.lines)) == len(network.editor.lines.table) == shown < 7
    network.editor.save()
    stored = network.stored("LINES")
    assert ends(stored) == renamed("A", "L")
    assert sum(QgsPointXY(7, 8) in map(QgsPointXY, line.geometry().vertices()) for line in stored.getFeatures()) == 3
    assert network.warnings == []


def test_a_renaming_does_not_merge_with_a_benchmark_that_filters_hide(network):
    assert network.lines.setSubsetString("\"from\" <> 'C' AND \"to\" <> 'C'")
    assert network.points.setSubsetString("id <> 'C'")
    rename(network, "A", "C")
    assert "the new one is in use" in network.warnings[0]
    assert not network.lines.isModified() or network.in_transaction
    assert "C" not in "".join(ends(network.lines))


def test_an_edit_that_is_refused_leaves_nothing(network):
    line = next(network.lines.getFeatures()).id()
    before = rows(network.lines)
    with pytest.raises(InputError, match="cannot hold"):
        network.editor.change_line(line, {wanted.TO: "Q", wanted.DH: "much"})
    assert sorted(map(str, rows(network.lines))) == sorted(map(str, before))


def test_the_cache_follows_undo_and_redo(network):
    def agrees():
        return all(
            sorted(map(repr, editor.table.rows)) == sorted(map(repr, read_features(editor.layer).rows))
            for editor in (network.editor.lines, network.editor.benchmarks)
        )

    first, second = network.editor.lines.table.feature_ids[:2].tolist()
    steps = [
        lambda: network.editor.change_line(first, {wanted.DH: 9.0}),
        lambda: network.editor.change_benchmark(network.editor.features_named("X"), {wanted.HEIGHT: 5.0}),
        network.points.undoStack().undo,
        network.lines.undoStack().undo,
        network.lines.undoStack().redo,
        lambda: network.editor.delete(network.editor.lines, second),
        network.lines.undoStack().undo,
        lambda: network.editor.change_benchmark(network.editor.features_named("Y"), {wanted.HEIGHT: 6.0}),
        network.lines.undoStack().undo,
    ]
    for step in steps:
        step()
        assert agrees()
    assert 9.0 not in network.editor.lines.table.values("dh")
