"""Weightings and variance components."""

import numpy as np
import pytest
from scipy import optimize

from plumbline.core import Benchmarks, Blunders, Datum, ErrorModel, Flag, InputError, Options, Weighting, adjust
from support.networks import grid_edges, network_of, simulate, written

#: Three lines from A to B, of 1, 2 and 4 km. The last has two sections.
THREE_WAYS = "A,B,2,1000 / A,M,1,1000 / M,B,1.001,1000 / A,N,0.5,1000 / N,B,1.502,3000"


def cofactors(network, **settings):
    return adjust(network, Options(**settings)).model.weights.cofactor


def test_each_weighting_follows_its_formula():
    back = [-2.0, None, None, None, None]
    network = written(THREE_WAYS, dh_back=back, sigma=[0.002, 0.001, 0.001, 0.003, 0.001], setups=[10, 4, 5, 6, 7])
    model = ErrorModel(0.001, 0.002, 0.003, 0.0005)
    assert cofactors(network) == pytest.approx([0.5, 1, 1, 1, 3])
    assert cofactors(network, weighting=Weighting.EQUAL) == pytest.approx([0.5, 1, 1, 1, 1])
    assert cofactors(network, weighting=Weighting.SIGMA) == pytest.approx([4, 1, 1, 9, 1])
    assert cofactors(network, weighting=Weighting.SETUPS) == pytest.approx([5, 4, 5, 6, 7])
    assert cofactors(network, weighting=Weighting.LENGTH_POWER, power=3) == pytest.approx([1 / 16, 0.5, 0.5, 2, 6])
    assert cofactors(network, weighting=7, error_model=model) == pytest.approx([8.25, 15, 15.25, 15.5, 95.75])


def test_a_level_line_has_a_finite_weight():
    network = written("A,B,0,1000 / A,M,1,500 / M,B,-0.98,500 / A,N,3,500 / N,B,-2.96,500")
    result = adjust(network, Options(weighting=Weighting.HEIGHT_POWER, power=2))
    assert result.model.weights.cofactor == pytest.approx([0.25, 0.5, 0.5, 2, 2])
    assert "as if they rose 1 cm: 1" in str(result.notes[0])


def test_extreme_weights_of_a_large_network_are_limited_with_a_warning():
    result = adjust(network_of(simulate(np.random.default_rng(1), *grid_edges(33))), Options(weighting=6, power=8))
    assert result.system.chain_cofactor.max() / result.system.chain_cofactor.min() == pytest.approx(1e11)
    assert "11 orders of magnitude" in str(result.notes[0])


def test_the_free_networks_s0_stands_in_for_sigma0():
    network = written(THREE_WAYS, Benchmarks(["A", "B"], [100, 102.01], sigma=0.003))
    s0 = adjust(network, Options(Datum.FREE)).s0
    guessed, given = adjust(network, Options(Datum.WEIGHTED)), adjust(network, Options(Datum.WEIGHTED, sigma0=s0))
    assert guessed.benchmarks.height == pytest.approx(given.benchmarks.height, abs=1e-12)
    assert guessed.global_test is None
    with pytest.raises(InputError, match="Enter SIGMA0"):
        adjust(written("A,B,2,1000", Benchmarks(["A", "B"], [100, 102.01], sigma=0.003)), Options(Datum.WEIGHTED))


def crews(seed, side):
    rng = np.random.default_rng(seed)
    count, edges = grid_edges(side)
    second = rng.random(len(edges)) < 0.5
    return simulate(rng, count, edges, np.where(second, 0.003, 0.001)), second


def test_variance_components_equal_dense_restricted_maximum_likelihood():
    data, second = crews(1, 7)
    design = (np.eye(data.count)[data.end] - np.eye(data.count)[data.start])[:, 1:]

    def deviance(log_sigmas):
        weight = 1 / (np.exp(2 * log_sigmas[second.astype(int)]) * data.length / 1000)
        normal = design.T @ (design * weight[:, None])
        residual = design @ np.linalg.solve(normal, design.T @ (weight * data.dh)) - data.dh
        return np.linalg.slogdet(normal)[1] - np.log(weight).sum() + residual @ (weight * residual)

    best = optimize.minimize(deviance, np.log([0.002, 0.002]), method="Nelder-Mead", options={"xatol": 1e-6}).x
    result = adjust(network_of(data, group=np.where(second, "b", "a")), Options(variance_components=True))
    assert [component.sigma for component in result.variance_components] == pytest.approx(np.exp(best), rel=1e-3)
    assert sum(component.redundancy for component in result.variance_components) == pytest.approx(result.dof, rel=1e-3)


def test_variance_components_are_recovered_despite_a_blunder():
    data, second = crews(2, 40)
    data.dh[500] += 0.5
    options = Options(sigma0=0.001, variance_components=True, blunders=Blunders.SNOOP)
    result = adjust(network_of(data, group=np.where(second, "b", "a")), options)
    assert np.flatnonzero(result.lines.flag == Flag.REJECTED).tolist() == [500]
    for component, true in zip(result.variance_components, (0.001, 0.003)):
        assert abs(component.sigma - true) < 3 * component.sigma_error < 0.2 * true
    assert result.global_test is None


def test_spirit_and_trigonometric_leveling_are_told_apart():
    rng = np.random.default_rng(3)
    data = simulate(rng, *grid_edges(60), sigma=0)
    trigonometric, km = rng.random(len(data.dh)) < 0.5, data.length / 1000
    data.dh += rng.normal(0, 0.001 * np.sqrt(np.where(trigonometric, 2**2 + (1.5 * km) ** 2, 0.8**2 * km)))
    models = {"spirit": ErrorModel(root_km=0.002), "trig": ErrorModel(0.0005, per_km=0.005)}
    options = Options(weighting=Weighting.ERROR_MODEL, group_models=models, variance_components=True)
    found = adjust(network_of(data, group=np.where(trigonometric, "trig", "spirit")), options).variance_components
    assert [(component.group, component.term) for component in found] == [("spirit", 1), ("trig", 0), ("trig", 2)]
    for component, true in zip(found, (0.0008, 0.002, 0.0015)):
        assert abs(component.sigma - true) < 3 * component.sigma_error < 0.3 * true


def test_a_group_that_nothing_checks_keeps_its_weight():
    network = written(THREE_WAYS + " / B,S,1,2000", group=["a"] * 5 + ["spur"])
    result = adjust(network, Options(variance_components=True))
    assert result.model.weights.cofactor[-1] == 2
    assert "“spur”" in str(result.notes[0])


@pytest.mark.parametrize("weighting", [Weighting.LENGTH_POWER, Weighting.HEIGHT_POWER])
@pytest.mark.parametrize("spur", ["M,X,3,700", "N,X,0.001,90000 / X,Y,1,10 / X,Z,80,10", "B,X,3,700 / X,B,-3,700"])
def test_a_dead_end_changes_no_other_height(weighting, spur):
    lines = "A,B,2.01,1000 / A,M,1,1000 / M,B,1.001,1000 / A,N,0.5,1000 / N,B,1.502,3000 / B,C,5,500 / C,A,-7,900"
    options = Options(weighting=weighting, power=4)
    plain, with_spur = adjust(written(lines), options), adjust(written(f"{lines} / {spur}"), options)
    assert with_spur.benchmarks.height[:5] == pytest.approx(plain.benchmarks.height, abs=1e-10)
    assert with_spur.model.weights.cofactor[:7] == pytest.approx(plain.model.weights.cofactor)
