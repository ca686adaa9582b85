"""The sigmas of many height differences at once, against the full covariance matrix."""

import numpy as np
import pytest

from plumbline.core import Benchmarks, Lines, Options, adjust, build_network
from plumbline.core.solver import cofactors


def chained_grid(generator, side=5, sections=4):
    start, end = [], []
    for x in range(side):
        for y in range(side):
            for other in ((x + 1, y), (x, y + 1)):
                if max(other) < side:
                    path = [f"{x, y}", *(f"{x, y}{other}{k}" for k in range(1, sections)), f"{other}"]
                    start += path[:-1]
                    end += path[1:]
    start += ["(0, 0)", "ring1", "ring2", "apart1"]
    end += ["ring1", "ring2", "(0, 0)", "apart2"]
    count = len(start)
    return Lines(start, end, dh=generator.normal(0, 0.001, count), length=generator.uniform(100, 3000, count))


@pytest.mark.parametrize("correlation_length", [0.0, 2000.0])
@pytest.mark.parametrize("datum", [0, 1, 2])
def test_every_pair_agrees_with_the_covariance(datum, correlation_length):
    control = Benchmarks(["(1, 1)", "(4, 3)"], [0.0, 0.0], role=["fixed", "weighted"], sigma=[np.nan, 0.002])
    network = build_network(chained_grid(np.random.default_rng(1)), control)
    options = Options(datum, sigma0=0.001, allow_free_parts=True, correlation_length=correlation_length)
    result = adjust(network, options)
    start, end = np.triu_indices(network.benchmark_count)
    covariance = result.covariance(np.arange(network.benchmark_count))
    expected = covariance[start, start] + covariance[end, end] - 2 * covariance[start, end]
    expected[result.benchmarks.component[start] != result.benchmarks.component[end]] = np.nan
    assert result.difference_sigmas(start, end) ** 2 == pytest.approx(expected, abs=1e-15, nan_ok=True)


def test_many_pairs_take_no_solve_each(monkeypatch):
    network = build_network(chained_grid(np.random.default_rng(2)))
    result = adjust(network)
    monkeypatch.delattr(cofactors, "unit_load")
    points = np.flatnonzero(result.benchmarks.component == 1)
    assert (result.difference_sigmas(points[:-3], points[3:]) > 0).all()
