"""The map that every report draws."""

from xml.etree import ElementTree

import numpy as np
import pytest

from plumbline.core.quantities import Display
from plumbline.core.units import Unit
from plumbline.report.drawing.map import Label, MapLines, MapPoints, map_figure, triangle

XY = np.array([[0.0, 0.0], [6000.0, 0.0], [6000.0, 3000.0], [np.nan, np.nan]])
SIDE = MapLines("Side", np.array([0]), np.array([1]), "red")


def drawn(layers, labels=(), schematic=False, unit=Unit.METRE):
    [figure] = map_figure(XY, schematic, "", layers, labels)
    return ElementTree.fromstring(figure.drawing(Display(unit=unit)))


def texts(picture):
    return [text.text for text in picture.iterfind(".//{*}text")]


@pytest.mark.parametrize(
    ("unit", "text", "metres"), [(Unit.METRE, "1 km", 1000), (Unit.INTERNATIONAL_FOOT, "0.5 mi", 804.672)]
)
def test_the_scale_bar_is_as_long_as_it_says(unit, text, metres):
    picture = drawn([SIDE], unit=unit)
    start, end = (float(pair.split()[0]) for pair in picture.find("{*}path").get("d")[1:].split("L"))
    bar = picture.find("{*}line")
    assert text in texts(picture)
    assert (float(bar.get("x2")) - float(bar.get("x1"))) / (end - start) == pytest.approx(metres / 6000, rel=1e-3)


def test_a_schematic_has_no_scale_and_the_legend_has_only_what_is_drawn():
    layers = [
        SIDE,
        MapPoints("Placed", np.array([2]), triangle("red")),
        MapPoints("Lost", np.array([3]), triangle("red")),
    ]
    assert texts(drawn(layers, schematic=True)) == ["Placed", "Side"]


def test_a_benchmark_gets_its_first_label_as_text():
    labels = [Label(0, "<A&B>", "+1.0"), Label(3, "nowhere"), Label(0, "again")]
    assert texts(drawn([], labels, schematic=True)) == ["<A&B>", "+1.0"]


def test_without_positions_there_is_no_map():
    assert map_figure(XY[3:], False, "", [], []) == map_figure(None, False, "", [], []) == []
