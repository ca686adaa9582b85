"""The comparison of methods: the paper's figures, and a simulation with known heights."""

import numpy as np
import pytest
from scipy import stats

from plumbline.core import Datum, Options
from plumbline.core.bestfit.choosing import Search, model_of_means
from plumbline.core.bestfit.comparison import Method, compare_methods, correlation, paired_t_test
from plumbline.core.bestfit.simulation import ErrorDistribution, ManyTrials, draw_pairs, run_sigma, simulate_methods
from plumbline.core.progress import silent
from support.double_runs import dense_pvv, double_run, honeycomb
from support.networks import network_of


@pytest.mark.parametrize(
    ("distribution", "nearest", "share"),
    [
        (ErrorDistribution.UNIFORM, 0.53, 1 / 3),  # exact, and above the paper's 27 to 30 %
        (ErrorDistribution.NORMAL, 0.46, np.arctan(4 / 3) / np.pi),
        (ErrorDistribution.GAMMA, 0.43, 0.27),
    ],
)
def test_the_papers_simulation(distribution, nearest, share):
    pairs = draw_pairs(distribution, size=10_000)
    of_means, of_nearest, mean_wins = pairs.mean.std(), pairs.nearest.std(), pairs.shares[2].mean()
    assert of_means == pytest.approx(0.707, abs=0.005)
    assert of_nearest == pytest.approx(nearest, abs=0.015)
    assert mean_wins == pytest.approx(share, abs=0.005)


def test_the_statistics_agree_with_scipy():
    first, second = np.random.default_rng(0).normal(size=(2, 13))
    assert paired_t_test(first, second) == pytest.approx(tuple(stats.ttest_rel(first, second))[:2])
    assert correlation(first, second) == pytest.approx(stats.pearsonr(first, second)[0])
    assert np.isnan([*paired_t_test(first, first), correlation(first, np.ones(13))]).all()


@pytest.mark.parametrize(
    ("datum", "distribution"), list(zip((Datum.ROLES, Datum.FREE, Datum.WEIGHTED), ErrorDistribution))
)
def test_the_classic_sigma_is_the_true_error_and_that_of_best_fit_is_not(datum, distribution):
    data = double_run(np.random.default_rng(1), *honeycomb(1, 2))
    table = [("P0", "P0", 2e-6), ("P7", "P7", 2e-6), ("P0", "P7", 1e-6)]
    network = network_of(data, (0, 7), dh_back=data.back, covariance=table)
    comparison = compare_methods(network, Options(datum, sigma0=0.001), Search(), power=3)
    simulation = simulate_methods(comparison, Search(), 0.001, 200, 1, distribution)
    formal, true, coverage = simulation.summary(comparison.estimated)
    expected = 0.001 * np.sqrt(comparison.results[0].cofactors.height[comparison.estimated].mean())
    # 200 trials of few degrees of freedom leave about 4 % of noise.
    assert (formal[0], true[0]) == pytest.approx((expected, expected), rel=0.12)
    assert coverage[0] == pytest.approx(0.95, abs=0.035)
    assert formal[Method.BESTFIT] < 0.7 * formal[0]
    assert true[Method.BESTFIT] > true[0]
    assert coverage[Method.BESTFIT] < 0.75


def test_the_sigma_of_a_run_follows_from_the_differences():
    data = double_run(np.random.default_rng(2), *honeycomb(20, 20))
    assert run_sigma(network_of(data, dh_back=data.back)) == pytest.approx(0.001, rel=0.05)


@pytest.mark.parametrize("whole_lines", [False, True])
def test_trials_that_are_searched_together_get_one_of_their_three_values_and_a_small_pvv(whole_lines):
    count, edges = honeycomb(4, 6)
    trials = [double_run(np.random.default_rng(1), count, edges) for _ in range(8)]
    for seed, data in enumerate(trials):
        data.dh, data.back = np.array([data.dh, data.back]) + np.random.default_rng(seed).normal(
            0, 1e-3, (2, len(edges))
        )
    surveys = [network_of(data, dh_back=data.back) for data in trials]
    together = ManyTrials(model_of_means(surveys[0], Options()), np.ones(len(edges), bool), whole_lines, silent)
    for data, values in zip(trials, together.best_values(surveys, silent)):
        means = (data.dh - data.back) / 2
        assert np.abs(np.array([data.dh, -data.back, means]) - values).min(axis=0).max() < 1e-12
        assert dense_pvv(data, values) < 0.4 * dense_pvv(data, means)


def test_the_time_limit_ends_a_simulation_that_is_not_exact():
    data = double_run(np.random.default_rng(1), *honeycomb(3, 3))
    search = Search(time_limit=1e-6)
    comparison = compare_methods(network_of(data, dh_back=data.back), Options(), search, power=1)
    simulation = simulate_methods(comparison, search, 0.001, 50)
    assert (simulation.trials, simulation.timed_out) == (1, True)
