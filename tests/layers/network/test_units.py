"""Units travel with the layers, and feet are never added to metres without a word."""

import pytest

from support.layers import by_id, column, layer, refusal, run

FOOT = 0.3048
US_FOOT = 1200 / 3937


def lines(title="dh", unit=None, size=1.0, **more):
    """A loop in which B is 3 m above A, written in a unit of `size` metres."""
    extra = {**({"dh_unit": unit} if unit else {}), **more}
    rows = [(a, b, dh / size, 1.0, *extra.values()) for a, b, dh in [("A", "B", 3), ("B", "C", 1), ("C", "A", -4)]]
    return layer(["from", "to", title, "length_km", *extra], rows, name="lines")


def control(title="height", unit=None, size=1.0):
    """A at 1500 m."""
    extra = {"h_unit": unit} if unit else {}
    return layer(["id", title, "role", *extra], [("A", 1500 / size, "fixed", *extra.values())], name="control")


def adjusted(given_lines, given_control, **parameters):
    out = run("adjust", LINES=given_lines, BENCHMARKS=given_control, SIGMA0=1, SIGMA_SCALE=1, **parameters)
    (unit,) = set(column(out["OUTPUT_BENCHMARKS"], "h_unit"))
    doubts = [text for text in out["log"].warnings if "unit" in text]
    return by_id(out["OUTPUT_BENCHMARKS"], "h_adj")["B"], unit, doubts


STATED = [("", "m", 1.0), ("_m", None, 1.0), ("", "ft", FOOT), ("", "ftUS", US_FOOT), ("_usft", None, US_FOOT)]


@pytest.mark.parametrize("of_lines", STATED)
@pytest.mark.parametrize("of_control", STATED)
def test_stated_units_need_no_setting_and_are_converted(of_lines, of_control):
    ending, unit, size = of_control
    found = adjusted(lines("dh" + of_lines[0], *of_lines[1:]), control("height" + ending, unit, size))
    assert found == (pytest.approx(1503 / size, abs=1e-8), {1.0: "m", FOOT: "ft", US_FOOT: "ftUS"}[size], [])


@pytest.mark.parametrize(("units", "unit", "size"), [(0, "ft", FOOT), (1, "ft", FOOT), (2, "ftUS", US_FOOT)])
def test_the_ending_ft_is_either_foot(units, unit, size):
    found = adjusted(lines("dh_ft", size=size), control("height_ft", size=size), UNITS=units)
    assert found == (pytest.approx(1503 / size), unit, [])


def test_a_layer_that_states_nothing_follows_feet_with_a_warning():
    for given, bare in (
        ((lines(unit="ft", size=FOOT), control(size=FOOT)), "height of “control”"),
        ((lines(size=FOOT), control(unit="ft", size=FOOT)), "dh of “lines”"),
    ):
        height, unit, (doubt,) = adjusted(*given)
        assert (height, unit) == (pytest.approx(1503 / FOOT), "ft")
        assert f"{bare} states no unit, and is taken to be in ft" in doubt
        assert adjusted(*given, UNITS=1) == (height, "ft", [])


def test_the_setting_is_the_unit_of_what_states_none():
    height, unit, (doubt,) = adjusted(lines(unit="m"), control(size=FOOT), UNITS=1)
    assert (height, unit) == (pytest.approx(1503 / FOOT), "ft")
    assert "taken to be in ft" in doubt
    height, unit, (doubt,) = adjusted(lines(unit="m"), control(unit="m"), UNITS=1)
    assert (height, unit) == (pytest.approx(1503), "m")
    assert "The results are in m" in doubt


def test_lines_converted_from_feet_question_bare_control():
    converted = lines(unit="m", file_unit="ft")
    assert "If “control” is in ft, these results are wrong" in adjusted(converted, control(size=FOOT))[2][0]
    assert adjusted(converted, control("height_ft", size=FOOT)) == (pytest.approx(1503 / FOOT), "ft", [])


def test_contradictions_are_refused():
    assert "dh_ft, dh_unit state different units" in refusal("adjust", LINES=lines("dh_ft", "m"))
    assert "Write m, ft or ftUS" in refusal("adjust", LINES=lines(unit="yd"))
    mixed = layer("from,to,dh,length_km,dh_unit", [("A", "B", 1.0, 1.0, "m"), ("B", "A", -3.28, 1.0, "ft")])
    assert "m in rows 1, ft in rows 2" in refusal("adjust", LINES=mixed)


def test_outputs_carry_their_units_onward():
    given = {"LINES": lines(size=FOOT), "BENCHMARKS": control(size=FOOT), "UNITS": 1}
    roles = run("evaluatecontrol", **given)["OUTPUT_BENCHMARKS"]
    corrected = run("correct", **given, STAFF_SCALE=1000)["OUTPUT_LINES"]
    assert adjusted(corrected, roles) == (pytest.approx(1503.003 / FOOT), "ft", [])


def test_derived_values_stay_in_the_unit_of_their_lines():
    feet = control(unit="ft", size=FOOT)
    corrected = run("correct", LINES=lines(unit="m"), BENCHMARKS=feet, STAFF_SCALE=1000)["OUTPUT_LINES"]
    assert column(corrected, "dh_corr")[0] == pytest.approx(3.003)
    assert adjusted(corrected, feet) == (pytest.approx(1503.003 / FOOT), "ft", [])


@pytest.mark.parametrize("points", [("height_ft", None), ("height", "ft")])
def test_heights_are_converted_in_their_stated_unit(points):
    out = run("convertheights", BENCHMARKS=control(*points, FOOT), FROM_TYPE=3, TO_TYPE=0)["OUTPUT_BENCHMARKS"]
    assert column(out, "c_gpu") == [pytest.approx(1500 * 0.9806199, abs=1e-3)]
    back = run("convertheights", BENCHMARKS=out, FROM_TYPE=0, TO_TYPE=3)["OUTPUT_BENCHMARKS"]
    assert column(back, "h_dynamic") == [pytest.approx(1500 / FOOT)]
