"""Datum.CARRIED: the control keeps its heights, and its sigmas reach the new heights and the tests."""

import numpy as np
import pytest

from plumbline.core import Benchmarks, Datum, InputError, Options, Role, SigmaScale, adjust, judge
from plumbline.core.design.additions import predict
from support.dense import dense_adjustment, dense_parts, internal_cofactors
from support.networks import awkward_edges, grid_edges, network_of, simulate, written

SIGMA0 = 0.001
A_PRIORI = Options(Datum.CARRIED, sigma0=SIGMA0, sigma_scale=SigmaScale.A_PRIORI)
CLOSE = {"abs": 1e-9, "rel": 0}


def densification(rng, data, control, correlated):
    """The network with published heights that are off by their covariance, and that covariance."""
    mixing = rng.normal(0, 0.002, (len(control), 2)) * correlated
    covariance = np.diag(rng.uniform(0.001, 0.005, len(control)) ** 2) + mixing @ mixing.T
    height, sigma = data.truth.copy(), np.full(data.count, np.nan)
    height[control] += rng.multivariate_normal(np.zeros(len(control)), covariance)
    sigma[control] = np.sqrt(covariance.diagonal())
    names = data.names[control]
    table = [(a, b, covariance[i, j]) for i, a in enumerate(names) for j, b in enumerate(names) if i < j]
    network = network_of(data, control, height=height, benchmark_sigma=sigma, covariance=table if correlated else None)
    return network, covariance


@pytest.mark.parametrize("seed", range(30))
def test_it_equals_dense_propagation_through_the_fixed_adjustment(seed):
    rng = np.random.default_rng(seed)
    data = simulate(rng, *awkward_edges(rng))
    parts = dense_parts(data.count, data.start, data.end)
    control = np.sort(np.concatenate([rng.choice(part, min(len(part), 3), replace=False) for part in parts]))
    network, covariance = densification(rng, data, control, seed % 2)
    result = adjust(network, A_PRIORI)

    lines = data.count, data.start, data.end, data.dh, data.length / 1000
    fixed = dense_adjustment(*lines, network.height, control)
    follows = np.column_stack(
        [
            dense_adjustment(*lines, network.height + np.eye(data.count)[c], control).height - fixed.height
            for c in control
        ]
    )
    q = fixed.q + follows @ covariance @ follows.T / SIGMA0**2
    assert result.benchmarks.height == pytest.approx(fixed.height, **CLOSE)
    assert result.lines.residual == pytest.approx(fixed.residual, **CLOSE)
    assert result.covariance(np.arange(data.count)) / SIGMA0**2 == pytest.approx(q, abs=1e-8)
    assert (result.benchmarks.sigma / SIGMA0) ** 2 == pytest.approx(q.diagonal(), abs=1e-8)
    assert (result.benchmarks.internal_sigma / SIGMA0) ** 2 == pytest.approx(internal_cofactors(q, parts), abs=1e-8)
    adjusted = np.diag(fixed.design @ q @ fixed.design.T)
    assert (result.lines.sigma_adjusted / SIGMA0) ** 2 == pytest.approx(adjusted, abs=1e-8)
    assert -result.system.log_determinant() == pytest.approx(np.linalg.slogdet(q)[1], abs=1e-6)
    assert (result.benchmarks.role[control] == Role.FIXED).all()
    checked = np.isfinite(result.lines.mdb)
    shift = np.abs(fixed.q @ fixed.design.T @ fixed.weight).max(axis=0)
    assert (result.lines.effect / result.lines.mdb)[checked] == pytest.approx(shift[checked], abs=1e-8)

    # The tests by their definition: the residuals against their full covariance, control's errors included.
    moved = fixed.design @ follows
    spread = np.diag(data.length / 1000) - fixed.design @ fixed.q @ fixed.design.T
    inverse = np.linalg.pinv(spread + moved @ covariance @ moved.T / SIGMA0**2, rcond=1e-10, hermitian=True)
    assert result.pvv == pytest.approx(fixed.residual @ inverse @ fixed.residual, rel=1e-6)
    assert result.dof == fixed.dof
    trace = (spread @ fixed.weight)[:, checked]
    w = trace.T @ inverse @ fixed.residual / np.sqrt(np.diag(trace.T @ inverse @ trace)) / SIGMA0
    assert result.lines.w[checked] == pytest.approx(w, abs=1e-5)


def test_s0_does_not_rescale_published_sigmas():
    control = Benchmarks(["A", "B"], [100.0, 102.0], sigma=0.004)
    result = adjust(written("A,M,1.0002,1000 / M,B,1,1000", control), Options(Datum.CARRIED, sigma0=0.001))
    assert result.s0 < 0.0001
    assert result.benchmarks.sigma == pytest.approx([0.004, 0.004, np.sqrt(0.004**2 / 2 + result.scale**2 / 2)])


def test_lines_that_fit_exactly_leave_the_controls_sigmas():
    control = Benchmarks(["A", "B"], [100.0, 102.0], sigma=0.004)
    result = adjust(written("A,M,1,1000 / M,B,1,1000", control), Options(Datum.CARRIED, sigma0=0.001, sigma_scale=0))
    assert result.benchmarks.sigma == pytest.approx([0.004, 0.004, 0.004 / np.sqrt(2)])


@pytest.mark.parametrize(("miss", "word"), [(0.02, "passed"), (0.1, "failed")])
def test_a_traverse_may_miss_its_control_by_what_that_is_uncertain(miss, word):
    network = written(f"A,M,1,100 / M,B,{1 + miss},100", Benchmarks(["A", "B"], [100.0, 102.0], sigma=0.015))
    assert judge(adjust(network, A_PRIORI)).value.word == word
    assert judge(adjust(network, Options(Datum.FIXED, sigma0=SIGMA0))).value.word == "failed"


@pytest.mark.parametrize("reach", [0.0, 2000.0])
def test_the_tested_residuals_are_those_of_weighted_control(reach):
    control = Benchmarks(["A", "B"], [100.0, 102.0], sigma=0.004)
    network = written("A,M,1,900 / M,A,-1.002,900 / N,M,-0.5,400 / N,B,0.51,700", control)
    carried, weighted = (adjust(network, Options(datum, sigma0=SIGMA0, correlation_length=reach)) for datum in (4, 3))
    assert carried.tested_residuals == pytest.approx(weighted.lines.residual)


def test_a_plan_carries_the_sigmas_too():
    control = Benchmarks(["A", "B"], [100.0, 102.0], sigma=0.004)
    plan = predict(written("A,M,nan,1000 / M,B,nan,1000", control), A_PRIORI)
    assert plan.benchmarks.sigma[2] == pytest.approx(np.sqrt(0.004**2 / 2 + 0.001**2 / 2))


def test_control_without_a_sigma_is_named():
    lines = "A,M,1,1000 / M,B,1,1000"
    result = adjust(written(lines, Benchmarks(["A", "B"], [100.0, 102.0], sigma=[0.004, None])), A_PRIORI)
    assert result.benchmarks.sigma == pytest.approx([0.004, 0, np.sqrt(0.002**2 + 0.001**2 / 2)])
    assert "taken as exact: B." in str(result.notes[0])
    with pytest.raises(InputError, match="no sigmas to carry"):
        adjust(written(lines), A_PRIORI)


def test_intervals_cover_and_sound_control_raises_no_alarm():
    rng = np.random.default_rng(18)
    control = np.array([0, 7, 27, 36, 56, 63])
    new = np.setdiff1d(np.arange(64), control)
    covered, passed = {Datum.CARRIED: [], Datum.FIXED: []}, []
    for _ in range(250):
        data = simulate(rng, *grid_edges(8))
        network = densification(rng, data, control, correlated=True)[0]
        for datum, hits in covered.items():
            result = adjust(network, Options(datum, sigma0=SIGMA0))
            hits.append((np.abs(result.benchmarks.height - data.truth) <= result.benchmarks.interval)[new].mean())
            if datum == Datum.CARRIED:
                passed.append(result.global_test.passed)
    print(f"carried {np.mean(covered[Datum.CARRIED]):.1%}, fixed {np.mean(covered[Datum.FIXED]):.1%}")
    assert 0.93 < np.mean(covered[Datum.CARRIED]) < 0.97
    assert np.mean(covered[Datum.FIXED]) < 0.8
    assert np.mean(passed) > 0.91
