"""Weights that span ten orders of magnitude and more, against exact rational arithmetic."""

from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest

from plumbline.core import AccuracyError, Datum, Options, Weighting, adjust
from plumbline.core.adjustment.adjust import search_power
from plumbline.core.adjustment.evaluation import evaluate
from plumbline.core.adjustment.solution import solve
from plumbline.core.solver.model import make_model
from support.networks import network_of, simulate
from support.rational import exact_adjustment


def ring_with_chords(seed, count=10):
    """Every benchmark is nodal, so each row is a whole line. The lengths span a factor of 100."""
    rng = np.random.default_rng(seed)
    edges = [(i, (i + 1) % count) for i in range(count)] + [(i, i + count // 2) for i in range(count // 2)]
    data = simulate(rng, count, edges)
    exponent = rng.permutation(
        [0, 2, *(rng.uniform(0, 2, len(edges) - 2) if seed % 2 else rng.choice([0, 2], len(edges) - 2))]
    )
    data.length, data.truth = np.round(1000 * 10.0**exponent), data.truth + 3000
    return data


def assert_exact(result, data, weights):
    height, sigma = exact_adjustment(data, weights)
    assert result.benchmarks.height == pytest.approx(height, abs=1e-6)
    assert result.benchmarks.sigma * result.s0 / result.scale == pytest.approx(sigma, rel=1e-3, abs=0)


@pytest.mark.parametrize("seed", range(16))
def test_inverse_distance_to_the_fifth(seed):
    data = ring_with_chords(seed)
    weights = [Fraction(length) ** -5 for length in data.length]
    assert max(weights) / min(weights) == 10**10
    assert_exact(adjust(network_of(data), Options(weighting=Weighting.LENGTH_POWER, power=5)), data, weights)


@pytest.mark.parametrize("seed", range(6))
def test_inverse_height_to_the_third_with_a_level_line(seed):
    data = ring_with_chords(seed)
    rng = np.random.default_rng(seed)
    data.truth = 3000 + rng.permutation([0, 0, *rng.uniform(0, 22, 8)])
    data.truth[[2, 3, 4]] = 3000, 3000, 3022
    data.dh = data.truth[data.end] - data.truth[data.start] + rng.normal(0, 0.002, 15)
    data.dh[2] = 0.0
    weights = [max(abs(Fraction(dh)), Fraction(1, 100)) ** -3 for dh in data.dh]
    assert max(weights) / min(weights) > 10**10
    assert_exact(adjust(network_of(data), Options(weighting=Weighting.HEIGHT_POWER, power=3)), data, weights)


def test_wider_weights_are_exact_or_refused():
    outcomes = set()
    for seed in range(12):
        data = ring_with_chords(seed)
        sigma = 1e-6 * (data.length / 1000) ** (3 + seed % 3 / 2)
        try:
            result = adjust(network_of(data, sigma=sigma), Options(weighting=Weighting.SIGMA))
        except AccuracyError:
            outcomes.add("refused")
        else:
            outcomes.add("exact")
            assert_exact(result, data, [Fraction(value) ** -2 for value in sigma])
    assert outcomes == {"exact", "refused"}


def like_finland(seed):
    """Lengths from 3 to 300 km, and rises from under 1 cm to 200 m."""
    data = ring_with_chords(seed, 16)
    rng = np.random.default_rng(seed)
    data.length = np.round(3000 * 10 ** rng.uniform(0, 2, 24))
    data.truth = 5 + rng.permutation(np.r_[rng.uniform(0, 200, 10), 10 ** rng.uniform(-3, 0, 6)])
    data.truth[[3, 4]] = data.truth[2], data.truth[2] + 0.02
    data.dh = data.truth[data.end] - data.truth[data.start] + rng.normal(0, 1e-3, 24) * np.sqrt(data.length / 1e3)
    return data


@pytest.mark.parametrize("power", [5, 6, 6.5, 20])
@pytest.mark.parametrize("weighting", [Weighting.LENGTH_POWER, Weighting.HEIGHT_POWER])
@pytest.mark.parametrize("seed", [0, 1, 2])
def test_cvetkovs_powers_run_unclipped(seed, weighting, power):
    data = like_finland(seed)
    measure = data.length if weighting is Weighting.LENGTH_POWER else np.maximum(np.abs(data.dh), 0.01)
    result = adjust(network_of(data), Options(weighting=weighting, power=power))
    assert not any("limited" in str(note) for note in result.notes)
    height, sigma = exact_adjustment(data, [Fraction(value) for value in measure ** -float(power)])
    assert result.benchmarks.height == pytest.approx(height, abs=1e-9)
    assert result.benchmarks.sigma == pytest.approx(sigma, rel=1e-7, abs=0)
    assert result.lines.redundancy.sum() == pytest.approx(result.dof)


@pytest.mark.parametrize("datum", [Datum.FREE, Datum.ROLES])
@pytest.mark.parametrize("edges", [None, [(0, 1), (1, 2), (2, 0), (2, 3)]])
def test_the_solver_for_graded_weights_answers_as_the_usual_one(datum, edges):
    data = simulate(np.random.default_rng(1), 4, edges) if edges else ring_with_chords(1)
    model = make_model(network_of(data), Options(datum=datum))
    usual, graded = (
        evaluate(solve(replace(model, weights=replace(model.weights, is_graded=on)))) for on in (False, True)
    )
    for part in ("benchmarks", "lines"):
        for name, values in vars(getattr(usual, part)).items():
            assert getattr(getattr(graded, part), name) == pytest.approx(values, abs=1e-8, nan_ok=True), name
    rows, errors = np.array([0, 2]), np.array([0.01, -0.02])
    assert graded.system.influence(rows, errors) == pytest.approx(usual.system.influence(rows, errors))
    assert graded.system.log_determinant() == pytest.approx(usual.system.log_determinant())
    assert graded.difference_sigmas(rows, rows[::-1] + 1) == pytest.approx(
        usual.difference_sigmas(rows, rows[::-1] + 1)
    )


def test_limited_weights_are_announced_and_never_win_the_search():
    network = network_of(ring_with_chords(1))
    options = Options(weighting=Weighting.LENGTH_POWER, correlation_length=1.0)
    assert "were limited" in str(adjust(network, replace(options, power=8)).notes[0])
    search = search_power(network, options)
    assert 5 <= search.powers[~np.isnan(search.mean_sigma)].max() <= 5.5
    assert "left out" in str(search.notes[0])
