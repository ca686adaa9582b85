"""Best fit against brute force, and the search in blocks too large for it."""

import numpy as np
import pytest

from plumbline.core import Cancelled, Datum, InputError, Options, adjust
from plumbline.core.bestfit import form
from plumbline.core.bestfit.choosing import Search, best_fit
from plumbline.core.network.whole_rows import pair_runs
from support.double_runs import dense_pvv, double_run, every_combination, honeycomb, random_edges
from support.networks import network_of, written


def doubled(data, **settings):
    return network_of(data, dh_back=data.back, **settings)


@pytest.mark.parametrize("seed", range(40))
def test_it_equals_brute_force(seed):
    rng = np.random.default_rng(seed)
    lines = 3 + seed % 8
    count = rng.integers(2, lines + 1)
    data = double_run(rng, count, random_edges(rng, count, lines))
    fixed = list(range(min(1 + seed % 3, count)))
    network, options, weight = doubled(data, fixed=fixed), Options(sigma0=0.001), None
    if seed % 5 == 0:
        covariance = 1e-6 * (np.eye(len(fixed)) + seed % 2)
        table = [(f"P{a}", f"P{b}", covariance[a, b]) for a in fixed for b in fixed]
        network, weight = doubled(data, fixed=fixed, covariance=table), np.linalg.inv(covariance) * 1e-6
        options = Options(Datum.WEIGHTED, sigma0=0.001)
    fit = best_fit(network, options)
    least = pytest.approx(dense_pvv(data, every_combination(data), fixed, weight).min(), rel=1e-6, abs=1e-16)
    assert fit.proven
    assert fit.pvv == least
    assert dense_pvv(data, fit.network.dh, fixed, weight)[0] == least
    assert adjust(fit.network, options).pvv == least
    assert fit.network.dh == pytest.approx(
        np.choose(fit.choice.astype(int) + 1, [-data.back, network.observed, data.dh])
    )


@pytest.mark.parametrize("seed", range(24))
def test_meeting_in_the_middle_equals_listing(seed):
    rng = np.random.default_rng(seed)
    basis = rng.normal(size=(1 + seed % 12, 13)) * rng.exponential(size=13)
    matrix, slope = basis.T @ basis, basis.T @ rng.normal(size=len(basis)) * [1, 5, 100][seed % 3]
    found, listed = form.least_choice(matrix, slope), form._by_listing(matrix, slope)
    assert found @ (matrix @ found + 2 * slope) == pytest.approx(listed @ (matrix @ listed + 2 * slope), abs=1e-9)


def test_it_finds_the_one_perfect_choice_among_24_lines():
    rng = np.random.default_rng(1)
    data = double_run(rng, 12, [(i % 12, (i + 1 + 2 * (i // 12)) % 12) for i in range(24)])
    planted, half = rng.integers(-1, 2, 24), rng.normal(0, 0.001, 24)
    mean = data.truth[data.end] - data.truth[data.start] - planted * half
    fit = best_fit(network_of(data, dh=mean + half, dh_back=half - mean))
    assert (fit.proven, fit.block_sizes, fit.choice.tolist()) == (True, (24,), planted.tolist())


def test_whole_lines_follow_the_direction_of_travel():
    rng = np.random.default_rng(2)
    edges = [(0, 2), (2, 3), (3, 1), (0, 4), (4, 1), (1, 5), (5, 0), (0, 1)]
    data = double_run(rng, 6, edges)
    least = dense_pvv(data, every_combination(data, [0, 0, 0, 1, 1, 2, 2, 3])).min()
    before = best_fit(doubled(data), search=Search(whole_lines=True))
    data.start[1], data.end[1], data.dh[1], data.back[1] = 3, 2, data.back[1], data.dh[1]
    after = best_fit(doubled(data), search=Search(whole_lines=True))
    assert (before.pvv, after.pvv) == pytest.approx((least, least), rel=1e-6, abs=0)
    assert after.choice[1] == -before.choice[1]


def test_blocks_are_independent_and_a_spur_keeps_its_mean():
    triangles = [edge for i in range(0, 60, 2) for edge in ((i, i + 1), (i + 1, i + 2), (i + 2, i))]
    fit = best_fit(doubled(double_run(np.random.default_rng(3), 62, [*triangles, (60, 61)])))
    assert (fit.proven, fit.block_sizes, fit.choice[-1]) == (True, (3,) * 30, 0)


@pytest.mark.parametrize("seed", range(4))
def test_the_local_search_comes_close_to_the_proven_optimum(seed):
    data = double_run(np.random.default_rng(seed), *honeycomb(2, 2))
    proven, searched = (best_fit(doubled(data), search=Search(most_exact=most, patience=4)) for most in (24, 12))
    assert (proven.proven, searched.proven) == (True, False)
    assert -1e-9 < (searched.pvv - proven.pvv) / proven.pvv_of_means < 1e-3


def test_a_network_like_finlands_in_any_order_of_rows():
    data = double_run(np.random.default_rng(4), *honeycomb(3, 6))
    paper, fit = (best_fit(doubled(data), search=search) for search in (Search(time_limit=0), Search(patience=1)))
    assert not fit.proven
    assert fit.pvv < paper.pvv < fit.pvv_of_means
    assert set(fit.choice) == {-1, 0, 1}
    assert fit.pvv == pytest.approx(dense_pvv(data, fit.network.dh)[0], rel=1e-6, abs=0)
    for name in ("start", "end", "dh", "back", "length"):
        setattr(data, name, getattr(data, name)[::-1])
    assert best_fit(doubled(data), search=Search(patience=1)).choice[::-1].tolist() == fit.choice.tolist()


def test_common_lines_take_the_average_of_their_subnetworks():
    edges = [(0, 1), (1, 2), (2, 0), (1, 3), (3, 0)]
    member = [("a", "b"), ("a",), ("a",), ("b",), ("b",)]
    differed = 0
    for seed in range(6):
        network = doubled(double_run(np.random.default_rng(seed), 4, edges))
        a, b = (best_fit(network.changed(enabled=np.array([n in m for m in member]))).network.dh for n in "ab")
        fit = best_fit(network, search=Search(subnetworks=member, time_limit=0))
        assert fit.network.dh == pytest.approx(np.nanmean([a, b], axis=0), abs=1e-12)
        differed += a[0] != b[0]
    assert differed


def test_the_search_obeys_the_clock_and_the_user():
    network = doubled(double_run(np.random.default_rng(5), *honeycomb(3, 6)))
    fit = best_fit(network, search=Search(time_limit=1e-6))
    assert fit.timed_out
    assert fit.pvv <= fit.pvv_of_means

    def cancel(share):
        raise Cancelled

    with pytest.raises(Cancelled):
        best_fit(network, progress=cancel)


def test_rows_are_paired_into_runs():
    network = written("A,B,1.0,9 / B,C,2.0,9 / A,B,1.1,9 / B,A,-1.2,9 / B,C,2.1,9 / C,A,-3,9")
    with pytest.raises(InputError, match="two runs"):
        best_fit(network)
    paired = pair_runs(network).network
    assert paired.enabled.tolist() == [True, True, True, False, False, True]
    assert paired.dh_back == pytest.approx([-1.2, -2.1, *[np.nan] * 4], nan_ok=True)
