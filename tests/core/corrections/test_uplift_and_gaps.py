"""The reduction to one epoch, and gravity between measured benchmarks."""

import numpy as np
import pytest

from plumbline.core import Benchmarks, Lines, Options, adjust, build_network
from plumbline.core.corrections.formulas import uplift_correction
from plumbline.core.corrections.gravity import interpolate_gravity
from support.gravity import mountain_loop
from support.networks import grid_edges


def test_the_example_of_epsg_1113():
    network = build_network(Lines(["stable"], ["P"], [396.737], [1000]))
    velocity = np.array([-1.85e-3 * (name == "P") for name in network.names])
    correction = uplift_correction(network, velocity, np.array([2010.0]), 1997.0)
    assert network.dh + correction == pytest.approx([396.761], abs=1e-4)


def test_intervals_cover_after_reduction_and_not_before():
    """A net of 25 km lines, leveled from west to east in 20 years, on a dome that rises by up to 9 mm a year."""
    side = 12
    start, end = np.array(grid_edges(side)[1]).T
    names = np.array([f"P{point:03}" for point in range(side**2)])
    north, east = np.divmod(np.arange(side**2), side)
    velocity = 0.009 * np.exp(-((north - 9) ** 2 + (east - 7) ** 2) / 60)
    year = 1985 + 20 * (east[start] + east[end]) / (2 * side - 2)
    rng = np.random.default_rng(18)
    covered = {"reduced": [], "as measured": []}
    for _ in range(300):
        truth = rng.uniform(0, 300, side**2)
        dh = truth[end] - truth[start] + (velocity[end] - velocity[start]) * (year - 2020)
        dh += rng.normal(0, 0.001 * 5, len(dh))
        network = build_network(Lines(names[start], names[end], dh, 25_000), Benchmarks(names[:1], truth[:1]))
        reduced = network.changed(dh=dh + uplift_correction(network, velocity, year, 2020))
        for kind, net in zip(covered, (reduced, network)):
            points = adjust(net, Options()).benchmarks
            covered[kind].append(np.mean(np.abs(points.height - truth)[1:] <= points.interval[1:]))
    assert 0.93 <= np.mean(covered["reduced"]) <= 0.97
    assert np.mean(covered["as measured"]) < 0.3


def test_gravity_is_linear_in_distance_once_height_is_taken_out():
    lines = Lines(list("ABBCX"), list("BCSDY"), [100, -100, 10, 0, 1], [1000, 3000, 500, 1000, 1000])
    network = build_network(lines)
    measured = {"A": 9.80000, "C": 9.80040}
    gravity = interpolate_gravity(network, np.array([measured.get(name, np.nan) for name in network.names]))
    found = dict(zip(network.names, (gravity - 9.8) * 1e5))
    expected = {"A": 0, "B": 10 - 19.67, "C": 40, "D": 40, "S": 10 - 19.67 - 1.967, "X": np.nan, "Y": np.nan}
    assert found == pytest.approx(expected, abs=1e-6, nan_ok=True)


def test_every_tenth_benchmark_of_a_mountain_loop_is_enough():
    loop = mountain_loop()
    network = build_network(Lines(loop.names, loop.ends, loop.dh))
    sparse = np.where(np.arange(240) % 10, np.nan, loop.gravity)
    straight = np.interp(np.arange(240), np.arange(0, 240, 10), loop.gravity[::10], period=240)
    error = np.abs(interpolate_gravity(network, sparse) - loop.gravity).max()
    assert error < 0.6e-5
    assert error < np.abs(straight - loop.gravity).max() / 2
