"""Layers and imported tables understand the same titles, and lines have dates."""

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsVectorLayer
from qgis.PyQt.QtCore import QDate

from plumbline.core.tables.columns import Columns, candidates, line_years, titled
from plumbline.core.tables.titles import TITLES, meaning_of
from plumbline.layers.table import read_features
from support.layers import by_id, layer, rows, run


def test_adjust_knows_a_german_title(root):
    control = layer("Punktnummer,Höhe in m", [("A", 100.0)])
    out = run("adjust", LINES=root / "tests/data/cases/twins/german.csv", BENCHMARKS=control)
    assert by_id(out["OUTPUT_BENCHMARKS"], "h_adj")["B"] == pytest.approx(101.0005)


@pytest.mark.parametrize("meaning", TITLES)
def test_layers_know_every_title_that_the_import_knows(meaning):
    known = [title.upper() for title in " ".join(TITLES[meaning]).split() if meaning_of(title)[0] == meaning]
    assert known
    for title in known:
        usual, aliases = candidates([title, "de"] if title == "A" else [title], titled("", meaning))
        assert usual + aliases == [title]


def test_a_rare_title_does_not_compete_with_a_common_one():
    assert candidates(["elev", "level"], titled("", "height")) == ([], ["elev"])


def years(values, matters=True):
    columns = Columns(read_features(layer("date", [(value,) for value in values])), {}, [])
    return line_years(columns, matters), " ".join(map(str, columns.problems))


@pytest.mark.parametrize("values", [[2024.5, 2010], ["2024-07-02", "2010"], ["2.7.2024", "1.1.2010"]])
def test_dates_and_decimal_years(values):
    found, problems = years(values)
    assert (found.tolist(), problems) == ([2024.5, 2010], "")


def test_a_field_of_the_type_date():
    lines = QgsVectorLayer("None?field=date:date", "lines", "memory")
    feature = QgsFeature(lines.fields())
    feature.setAttributes([QDate(2024, 7, 2)])
    lines.dataProvider().addFeatures([feature])
    assert line_years(Columns(read_features(lines), {}, [])).tolist() == [2024.5]


def test_doubtful_dates_are_named():
    assert "row 2 (“spring”)" in years(["2010", "spring"])[1]
    assert "two ways: 03/04/2024. Write them as year-month-day" in years(["2010-01-05", "03/04/2024"])[1]
    found, problems = years(["03/04/2024"], matters=False)
    assert np.isnan(found).all()
    assert not problems


def test_a_dead_end_changes_no_other_height_under_power_weights(root):
    lines = root / "tests/data/cases/twins/spur.csv"
    given = {"BENCHMARKS": layer("id,height", [("A", 100.0)]), "WEIGHTING": 6, "POWER": 2}
    without = layer("from,to,dh,length_km", [list(row.values()) for row in rows(lines)[:-1]])
    heights = [by_id(run("adjust", LINES=one, **given)["OUTPUT_BENCHMARKS"], "h_adj") for one in (lines, without)]
    assert heights[0].pop("X") == pytest.approx(heights[0]["M"] + 0.5)
    assert heights[0] == pytest.approx(heights[1], abs=1e-10)


def test_runs_by_different_routes_are_not_paired(root):
    lines = run("importfile", INPUT=root / "tests/data/cases/twins/two-routes.csv", PAIR_RUNS=True)["OUTPUT_LINES"]
    result = run("adjust", LINES=lines, BENCHMARKS=layer("id,height", [("A", 0.0)]))
    assert by_id(result["OUTPUT_BENCHMARKS"], "h_adj")["B"] == pytest.approx(1.001)
