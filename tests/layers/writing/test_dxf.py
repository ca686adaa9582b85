"""The drawing of the points, as OGR reads it back."""

import numpy as np
import pytest

from plumbline.layers.writing.dxf import Drawing, write_dxf
from support.deliveries import features

PLACE = (32512345.678, 5712345.123, 100.12345)


def drawn(folder, name):
    write_dxf(folder / "a.dxf", Drawing(np.array([PLACE]), [name], ["100.12345 m"], [""], 2.0, ["Job: 1"], "Failed."))
    return folder / "a.dxf"


@pytest.mark.parametrize(
    "name", ["007", "{id}", "5%%d %%%c", 'a "b", c;)', "\\P ^J \\U+0041 \\", "Łódź 点", "{x}" * 200]
)
def test_a_name_stays_as_it_is(tmp_path, name):
    rows = features(drawn(tmp_path, name))
    assert [(row["Layer"], row["Text"]) for row in rows] == [
        ("POINTS", None),
        ("POINT_NAMES", name),
        ("POINT_HEIGHTS", "100.12345 m"),
        ("NOTES", "Job: 1"),
        ("WARNING", "Failed."),
    ]
    assert rows[0]["xyz"] == PLACE


def test_the_drawing_claims_no_unit_by_which_cad_would_scale_it(tmp_path):
    words = drawn(tmp_path, "A").read_bytes().split()
    assert words[words.index(b"$INSUNITS") :][1:3] == [b"70", b"0"]
