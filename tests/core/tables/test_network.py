"""A network is read from tables without QGIS."""

import numpy as np
import pytest

from plumbline.core import InputError, Options
from plumbline.core.options import Weighting
from plumbline.core.tables import columns as wanted
from plumbline.core.tables.benchmarks import read_benchmarks
from plumbline.core.tables.columns import Columns
from plumbline.core.tables.lines import read_lines
from plumbline.core.tables.network import ReadSettings, read_network
from plumbline.core.tables.table import Table
from plumbline.formats import ReadOptions
from plumbline.formats.reading import read_table


def table(text):
    titles, *rows = (line.split(",") for line in text.split())
    return Table("table", titles, list(map(list, zip(*rows))), np.arange(1, len(rows) + 1))


@pytest.mark.parametrize(
    ("text", "asked", "used"),
    [
        ("from,to,dh,setups A,B,1,2", Weighting.LENGTH, Weighting.SETUPS),
        ("from,to,dh,setups,sigma_mm A,B,1,2,1", Weighting.LENGTH, Weighting.SIGMA),
        ("from,to,dh,length_km,setups,sigma_mm A,B,1,1,2,1 B,C,1,,2,", Weighting.LENGTH, Weighting.SETUPS),
        ("from,to,dh,length_km,setups,enabled A,B,1,1,2,1 B,C,1,,2,0", Weighting.LENGTH, Weighting.LENGTH),
        ("from,to,dh,setups A,B,1,2", Weighting.EQUAL, Weighting.EQUAL),
    ],
)
def test_lines_without_lengths_get_a_weighting_that_all_can_give(text, asked, used):
    found = read_network(table(text), None, ReadSettings(), Options(weighting=asked))
    assert found.weighting is used
    said = found.warnings if "length_km" in text else found.notes
    assert sum("have no length" in str(one) for one in said) == (used is not asked)
    assert len(found.warnings) == (used is not asked and "length_km" in text)


@pytest.mark.parametrize(
    ("text", "asked"),
    [
        ("from,to,dh,setups A,B,1,2 B,C,1,", Weighting.LENGTH),
        ("from,to,dh,sigma A,B,1,2", Weighting.LENGTH),
        ("from,to,dh,setups A,B,1,2", Weighting.NORMALIZED_LENGTH),
    ],
)
def test_no_other_weighting_is_taken_in_doubt_or_against_a_choice(text, asked):
    with pytest.raises(InputError, match="no length_km"):
        read_network(table(text), None, ReadSettings(), Options(weighting=asked))


def test_the_readers_tell_what_they_chose_and_what_they_left():
    lines = read_lines(Columns(table("Von,Nach,dh,dh_unit,temp_c A,B,1,ft,5")), ReadSettings())
    assert lines.columns.found == {wanted.FROM: "Von", wanted.TO: "Nach", wanted.DH: "dh"}
    assert (lines.columns.left, lines.lines.dh.tolist()) == (["temp_c"], [0.3048])
    control = read_benchmarks(Columns(table("Point,H,x,y,gravity A,100,3,4,980650")), ReadSettings(stored=True))
    (mark,) = control.marks()
    assert (mark.name, mark.height, mark.position, mark.extra) == ("A", 100, (3, 4), {"gravity": "980650"})


def test_turning_points_do_not_make_a_running_number_the_name():
    columns = Columns(table("No,Point,H 1,A,100 2,X,101 3,Y,102"))
    assert read_benchmarks(columns, ReadSettings(), observed=lambda: {"A", "1", "2", "3"}).names == ["A", "X", "Y"]


def test_a_message_names_a_field_parameter_only_where_there_is_one():
    for chosen in ({}, None):
        with pytest.raises(InputError) as refused:
            read_lines(Columns(table("from,to A,B"), chosen), ReadSettings())
        assert ("DH_FIELD" in str(refused.value)) == (chosen is not None)


def test_a_text_file_is_a_table(root):
    doors = root / "tests/data/cases/doors"
    control = read_table(doors / "title-control.csv")
    assert (control.titles, control.columns, control.row_numbers.tolist()) == (["id", "height"], [["A"], ["100"]], [3])
    assert read_table(doors / "gb18030.csv", ReadOptions(encoding="gb18030")).names("from") == ["水准1"]
