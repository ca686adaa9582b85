"""A network that format version 1 wrote: Seedahmed's, with one more line, which is disabled."""

import csv
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from plumbline.core import InputError
from plumbline.layers.network_file.package import format_version, open_package
from support.layers import by_id, column, run


@pytest.fixture
def path(root, tmp_path):
    return Path(shutil.copy(root / "tests/data/released/network-1.gpkg", tmp_path))


def test_it_opens_whole(path):
    lines, benchmarks = open_package(path)
    assert format_version(path) == "1"
    assert by_id(benchmarks, "role") == {"X": "fixed", "Y": "fixed", "A": "new", "B": "new", "C": "new"}
    assert column(lines, "enabled") == [True] * 7 + [False]
    assert all(feature.hasGeometry() for layer in (lines, benchmarks) for feature in layer.getFeatures())
    assert benchmarks.fields().field("role").editorWidgetSetup().type() == "ValueMap"
    assert lines.fields().field("length_km").constraints().constraintExpression()
    assert {layer.renderer().type() for layer in (lines, benchmarks)} == {"RuleRenderer"}


def test_it_adjusts_to_the_known_heights(path, root):
    lines, benchmarks = open_package(path)
    heights = by_id(run("adjust", LINES=lines, BENCHMARKS=benchmarks)["OUTPUT_BENCHMARKS"], "h_adj")
    with (root / "tests/data/seedahmed_cases.csv").open() as file:
        known = next(case for case in csv.DictReader(file) if case["case"] == "2")
    assert heights == pytest.approx({name: float(known[f"h_{name}"]) for name in "ABCXY"}, abs=1e-5)


@pytest.mark.parametrize("version", ["4", "10", "1.1"])
def test_a_later_format_gets_a_clear_message(path, version):
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE gpkg_metadata SET metadata = replace(metadata, '>1<', ?)", [f">{version}<"])
    with pytest.raises(InputError, match=rf"network-1.gpkg has the format version {version}, .* Update Plumbline"):
        open_package(path)
