"""The provisional heights of Calin's in.txt."""

import random

import pytest

from plumbline.core.fieldwork.carrying import carry_heights
from plumbline.core.fieldwork.survey import Mark, merge_marks
from plumbline.core.messages import InputError
from support.calin import carried_as_calin
from support.fieldfiles import reduce_content, sample


@pytest.mark.parametrize("seed", range(40))
def test_heights_are_carried_in_his_order(seed):
    """The rises are random, so that any other route gives another height. Some graphs fall apart, or have rings."""
    chance = random.Random(seed)
    lines = [(str(chance.randrange(25)), str(chance.randrange(25)), chance.uniform(-9, 9)) for _ in range(20 + seed)]
    start = chance.choice(lines)[1]
    assert carry_heights(lines, start, 50.0) == carried_as_calin(lines, start, 50.0)


def test_a_list_that_needs_a_pass_for_each_point_is_read_a_few_times():
    class Counted(list):
        looks = 0

        def __getitem__(self, row):
            self.looks += 1
            return super().__getitem__(row)

    lines = Counted((str(point), str(point + 1), 1.0) for point in reversed(range(20_000)))
    assert carry_heights(lines, "0", 0.0)["20000"] == 20_000
    assert lines.looks <= 2 * len(lines)


def test_points_that_the_start_does_not_reach_are_named(tmp_path):
    result = reduce_content(tmp_path, "5\n1 2 3 4 5\n2 10.0\n1 2 1.5 100\n3 4 1.0 100\n")
    assert [(mark.name, mark.height) for mark in result.marks if mark.role == "datum"] == [("2", 10.0), ("1", 8.5)]
    assert [str(note.text) for note in result.notes if "No line connects" in str(note.text)] == [
        "No line connects these points to 2, so they get no provisional height: 3, 4, 5."
    ]


@pytest.mark.parametrize("role", ["fixed", "check", "new", None])
def test_a_carried_height_gives_way_to_any_other(tmp_path, role):
    marks = reduce_content(tmp_path, sample("loop-calin.txt")).marks
    own = Mark("control.csv", 2, "12", 101.5, role)
    assert merge_marks([own, *marks])["12"] == merge_marks([*marks, own])["12"] == own
    assert merge_marks([Mark("places.csv", 2, "12", role=role and "new"), *marks])["12"].role == "datum"


def test_two_files_may_carry_other_heights_but_not_give_them(tmp_path):
    text = sample("loop-calin.txt")
    first = reduce_content(tmp_path, text).marks
    assert merge_marks(first + reduce_content(tmp_path, text.replace("1.0005", "1.0030")).marks)["12"] == first[1]
    with pytest.raises(InputError, match="007 has two different entries"):
        merge_marks(first + reduce_content(tmp_path, text.replace("100.0", "100.1")).marks)
