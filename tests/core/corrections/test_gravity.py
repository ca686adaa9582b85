"""Height types and gravity corrections, against a worked example and a field with an exact potential."""

import numpy as np
import pytest

from plumbline.core import Benchmarks, Lines, Options, adjust, build_network
from plumbline.core.corrections.formulas import GravityCorrection, gravity_correction
from plumbline.core.corrections.geopotential import GeopotentialModel
from plumbline.core.corrections.gravity import GravityField, HeightType, normal_gravity
from support.gravity import EXAMPLE, mountain_loop

EXAMPLE_FIELD = GravityField(np.array(EXAMPLE.gravity), np.radians(EXAMPLE.latitude))
RIGOROUS = [GravityCorrection.ORTHOMETRIC, GravityCorrection.NORMAL, GravityCorrection.DYNAMIC]


def loop_in(kind):
    loop = mountain_loop()
    field = GravityField(loop.gravity, np.radians(loop.latitude))
    truth = field.height(kind, loop.number)
    network = build_network(Lines(loop.names, loop.ends, loop.dh, 1000), Benchmarks(["P000"], truth[:1]))
    return loop, field, truth, network


def test_normal_gravity_at_the_pole():
    assert normal_gravity(np.pi / 2) == pytest.approx(9.8321863685, abs=1e-9)


@pytest.mark.parametrize("kind", HeightType)
def test_the_worked_example(kind):
    heights = np.array(EXAMPLE.heights[kind])
    assert EXAMPLE_FIELD.height(kind, np.array(EXAMPLE.number)) == pytest.approx(heights, abs=1e-5)
    assert EXAMPLE_FIELD.number(kind, heights) == pytest.approx(EXAMPLE.number, abs=1e-4)
    network = build_network(Lines("A", "B", 500.0), Benchmarks("A", heights[:1]))
    correction = gravity_correction(network, EXAMPLE_FIELD, RIGOROUS[kind])
    assert 1000 * correction == pytest.approx([[44.05, 21.66, 5.14][kind]], abs=0.01)


def test_the_normal_orthometric_correction_is_negative_toward_either_pole():
    network = build_network(Lines("A", "B", 500.0), Benchmarks("A", [500.0]))
    for side in (1, -1):
        field = GravityField(np.full(2, np.nan), side * EXAMPLE_FIELD.latitude)
        found = gravity_correction(network, field, GravityCorrection.NORMAL_ORTHOMETRIC)
        assert 1000 * found == pytest.approx([-6.92], abs=0.005)


@pytest.mark.parametrize("kind", HeightType)
def test_an_error_free_loop_closes_after_each_rigorous_correction(kind):
    loop, field, truth, network = loop_in(kind)
    assert abs(loop.dh.sum()) > 0.1
    corrected = loop.dh + gravity_correction(network, field, RIGOROUS[kind])
    # What is left comes from taking gravity only at each section's ends.
    assert abs(corrected.sum()) < 2e-5
    assert truth[0] + np.cumsum(corrected) == pytest.approx(np.roll(truth, -1), abs=2e-5)


@pytest.mark.parametrize("kind", HeightType)
def test_an_error_free_loop_closes_in_geopotential_numbers(kind):
    loop, field, truth, network = loop_in(kind)
    model = GeopotentialModel(network, field, kind)
    result, found = model.in_heights(adjust(model.network, Options(sigma0=0.001)))
    assert abs(result.lines.residual.sum()) < 2e-5
    assert found.number == pytest.approx(loop.number, abs=2e-4)
    assert result.benchmarks.height == pytest.approx(truth, abs=2e-5)
