"""Reports in feet and miles: every figure keeps its size, and has its unit."""

import numpy as np
import pytest

from plumbline.core.messages import Message, untranslated
from plumbline.core.units import Unit
from plumbline.report.document import Cells, Document, Facts, Figure, Table, number
from plumbline.report.drawing.charts import Series, plot
from plumbline.report.feet import Converter, in_feet
from plumbline.report.render.text import to_text

FOOT = Unit.INTERNATIONAL_FOOT


@pytest.mark.parametrize(
    ("template", "expected"),
    [
        ("{a:+.1f} mm over {b:.2f} km", "+0.0100 ft over 1.00 mi"),
        ("{a:.1f} ± {a:.1f} mm at {name}", "0.0100 ± 0.0100 ft at 12 mm"),
        ("{a:.1f} mm/√km", "0.0127 ft/√mi"),
        ("w is {b:.1f}, at {a:g} mm", "w is 1.6, at 0.0100 ft"),
        ("{count} of {a:.1f} mm", "3 of 0.0100 ft"),
        ("{a:.1f} mm/m, {a:.1f} mm², {a:.1f} mm √km, {count} marks", "3.0 mm/m, 3.0 mm², 3.0 mm √km, 3 marks"),
        ("{{{inner}}}", "{0.0100 ft, 10.0 ft}"),
    ],
)
def test_a_number_is_converted_with_its_unit_or_not_at_all(template, expected):
    inner = [number(3.048, 1, "mm"), Message("{a:.1f} m", a=3.048)]
    message = Message(template, a=3.048, b=1.609344, count=3, name="12 mm", inner=inner)
    assert Converter(FOOT, untranslated).text(message) == expected


def test_a_translation_is_converted_too():
    message = Message("{a:.1f} to {b:.1f} mm", a=3.048, b=6.096)
    assert Converter(FOOT, lambda _: "{a:.1f} bis {b:.1f} mm").text(message) == "0.0100 bis 0.0200 ft"


def test_tables_facts_and_charts_are_converted():
    table = Table([Cells("v (mm)", np.array([30.48]), 2), Cells("L (km)", [3.218688], 3), Cells("r", [0.5], 2)])
    chart = Figure(plot([Series([1.609344], [304.8])], "L (km)", "σ (mm)"), "")
    document = in_feet(Document("", [table, Facts([("σ", number(3.048, 2, "mm"))]), chart]), FOOT, untranslated)
    assert " ".join(to_text(document).split()) == "v (ft) L (mi) r 0.1000 2.000 0.50 σ 0.0100 ft"
    drawn = document.blocks[2].drawing
    assert (drawn.x_label, drawn.y_label) == ("L (mi)", "σ (ft)")
    assert (drawn.series[0].x, drawn.series[0].y) == pytest.approx((1, 1))
