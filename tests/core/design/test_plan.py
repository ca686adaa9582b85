"""Network design, against a simulation, dense algebra and an exhaustive search."""

from itertools import combinations

import numpy as np
import pytest

from plumbline.core import (
    Benchmarks,
    Cancelled,
    Datum,
    Flag,
    InputError,
    Lines,
    Options,
    Weighting,
    adjust,
    build_network,
)
from plumbline.core.design import additions as offers
from plumbline.core.design.additions import Candidates, nearby_pairs, predict
from plumbline.core.design.plan import Goal, design
from support.dense import dense_adjustment
from support.designs import every_subset, small_problem, subset_number
from support.networks import grid_edges, network_of, simulate, written

OPTIONS = Options(sigma0=0.001)


@pytest.mark.parametrize("correlation", [0, 3000])
def test_predicted_sigmas_agree_with_a_simulation(correlation):
    rng = np.random.default_rng(1)
    paths = [[0, 2, 3, 4, 1], [0, 5, 6, 1], [0, 7, 8, 9, 1], [1, 10, 11]]
    data = simulate(rng, 12, [step for path in paths for step in zip(path[:-1], path[1:])])
    options = Options(sigma0=0.001, correlation_length=correlation)
    plan = predict(network_of(data, dh=None), options)

    line = np.repeat(range(4), [len(path) - 1 for path in paths])
    middle, km = np.cumsum(data.length) - data.length / 2, data.length / 1000
    decay = np.exp(-abs(middle - middle[:, None]) / (correlation or 1e-9))
    errors = rng.multivariate_normal(0 * km, 1e-6 * np.sqrt(np.outer(km, km)) * decay * (line == line[:, None]), 3000)
    system, true_dh = adjust(network_of(data), options).system, data.truth[data.end] - data.truth[data.start]
    misses = np.array([system.fit(true_dh + error).height - data.truth for error in errors])
    # 3,000 trials tell a sigma to 1.3 %.
    assert np.sqrt((misses**2).mean(axis=0)) == pytest.approx(plan.benchmarks.sigma, rel=0.05, abs=1e-12)
    assert (misses - misses.mean(axis=1, keepdims=True)).std(axis=0) == pytest.approx(
        plan.benchmarks.internal_sigma, rel=0.05
    )
    assert (plan.lines.flag == Flag.UNCHECKED).tolist() == (line == 3).tolist()


def test_a_blunder_of_the_predicted_size_is_found_as_often_as_promised():
    rng = np.random.default_rng(2)
    data = simulate(rng, *grid_edges(3))
    plan = predict(network_of(data, dh=None), OPTIONS)
    truth = dense_adjustment(9, data.start, data.end, data.dh, data.length / 1000, data.truth, [0])
    assert plan.lines.redundancy == pytest.approx(truth.redundancy)
    errors = rng.normal(0, 0.001 * np.sqrt(data.length / 1000), (20_000, 12))
    errors[:, 4] += plan.lines.mdb[4]
    w = errors @ truth.influence[4] / np.sqrt(truth.influence[4, 4]) / 0.001
    assert np.mean(abs(w) > plan.critical) == pytest.approx(0.8, abs=0.01)


def test_proposals_for_a_target_against_an_exhaustive_search():
    ratios = []
    for seed in range(40):
        problem = small_problem(seed)
        metres, sigma = every_subset(problem)
        largest = sigma.max(axis=1)
        target = (largest[0] + 2 * largest[-1]) / 3
        plan = design(problem.network, OPTIONS, Goal(target), problem.candidates)
        steps = [subset_number(problem, plan.added[:count]) for count in range(len(plan.added) + 1)]
        rms = np.sqrt((sigma[steps] ** 2).mean(axis=1))
        assert plan.curve == pytest.approx(np.column_stack([metres[steps], largest[steps], rms]))
        assert plan.target_met
        assert largest[steps[-1]] <= target
        assert all(largest[steps[-1] - subset_number(problem, [line])] > target for line in plan.added)
        ratios.append(metres[steps[-1]] / metres[largest <= target].min())
    assert np.mean(np.array(ratios) < 1 + 1e-9) >= 0.75
    assert np.mean(ratios) < 1.04
    assert max(ratios) < 1.4


@pytest.mark.parametrize("seed", range(15))
def test_proposals_for_a_budget_against_an_exhaustive_search(seed):
    problem = small_problem(seed)
    metres, sigma = every_subset(problem)
    trace, budget, chosen = (sigma**2).sum(axis=1), metres[-1] / 3, 0
    for line in design(problem.network, OPTIONS, Goal(budget=budget), problem.candidates).added:
        rivals = [
            chosen | 1 << bit for bit in range(10) if not chosen >> bit & 1 and metres[chosen | 1 << bit] <= budget
        ]
        best = max(rivals, key=lambda rival: (trace[chosen] - trace[rival]) / (metres[rival] - metres[chosen]))
        chosen += subset_number(problem, [line])
        assert chosen == best
    assert np.sqrt(trace[chosen] / trace[metres <= budget].min()) < 1.08


def test_a_target_out_of_reach_is_said_to_be():
    problem = small_problem(3)
    best = every_subset(problem)[1][-1].max()
    plan = design(problem.network, OPTIONS, Goal(best / 2), problem.candidates)
    assert (plan.target_met, plan.omissions) == (False, None)
    assert f"largest σ is {best * 1000:.2f} mm" in str(plan.warnings[0])
    assert plan.largest_sigma <= 1.1 * best


def test_loose_parts_and_benchmarks_are_connected_first():
    network = written("A,B,0,1000 / C,D,0,1000", Benchmarks(list("ABCDE"), [0.0, None, None, None, None]))
    offered = Candidates(np.array([0, 1, 3, 0]), np.array([2, 2, 4, 4]), np.array([3000.0, 1000, 1000, 9000]))
    plan = design(network, OPTIONS, Goal(0.002), offered)
    assert (plan.added.tolist(), plan.target_met) == ([3, 4], True)
    assert plan.curve[:, 1] == pytest.approx([np.inf, np.inf, 0.002])
    assert np.isinf(plan.drawn_sigma).tolist() == [False, False, True, True, True]
    assert design(network, OPTIONS, Goal(0.002, budget=1000), offered).target_met is False
    with pytest.raises(InputError, match="No control reaches"):
        design(network, OPTIONS, Goal(0.002, budget=500), offered)


@pytest.mark.parametrize(("role", "sigma"), [("fixed", np.sqrt(0.9)), ("weighted", np.sqrt(45 / 14))])
def test_a_candidate_may_reach_control_that_no_line_does(role, sigma):
    points = Benchmarks(["A", "B", "Z"], [0.0, None, 5.0], ["fixed", "new", role], 0.002)
    offered = Candidates(np.array([1]), np.array([2]), np.array([1000.0]))
    plan = design(written("A,B,0,9000", points), OPTIONS, Goal(0.002), offered)
    assert (plan.added.tolist(), plan.result.benchmarks.sigma[1]) == ([1], pytest.approx(sigma / 1000))


@pytest.mark.parametrize("options", [Options(Datum.FREE, sigma0=0.001), Options(sigma0=0.001, correlation_length=3000)])
def test_the_prediction_is_what_the_adjustment_will_give(options):
    problem = small_problem(4)
    target = 0.75 * design(problem.network, options).largest_sigma
    plan = design(problem.network, options, Goal(target), problem.candidates)
    used = [*range(7), *plan.added]
    names = np.array(problem.network.names)[problem.edges[used].T]
    measured = adjust(
        build_network(Lines(*names, np.arange(len(used)) / 1e3, problem.length[used]), Benchmarks(["P0"], [0.0])),
        options,
    )
    assert plan.target_met
    assert len(plan.added)
    assert plan.result.benchmarks.sigma == pytest.approx(measured.benchmarks.sigma * 0.001 / measured.scale)


@pytest.mark.parametrize("seed", range(10))
def test_dropped_lines_keep_the_target_and_the_checks_and_no_more_can_go(seed):
    rng, least = np.random.default_rng(seed), 0.15 * (seed % 2)
    data = simulate(rng, 7, [*combinations(range(6), 2), (0, 1), (5, 6)])

    def solved(lines):
        return dense_adjustment(
            7, data.start[lines], data.end[lines], data.dh[lines], data.length[lines] / 1000, data.truth, [0]
        )

    whole = solved(np.arange(17))
    target, floor = 1.25 * np.sqrt(whole.q.max()), np.minimum(whole.redundancy, max(least, 1e-6)) - 1e-9

    def holds(lines):
        found = solved(lines)
        return np.sqrt(found.q.max()) <= target and (found.redundancy >= floor[lines]).all()

    plan = design(network_of(data, dh=None), OPTIONS, Goal(target / 1000, least_redundancy=least))
    kept = np.setdiff1d(np.arange(17), plan.droppable)
    assert len(plan.droppable) >= 3
    assert 16 in kept
    assert holds(kept)
    assert not any(holds(kept[kept != line]) for line in kept[:-1])


def test_a_ring_keeps_every_line_and_control_its_only_tie():
    ring = design(written("A,B,0,1000 / B,C,0,1000 / C,A,0,1000"), OPTIONS, Goal(1.0))
    assert (ring.target_met, ring.droppable.tolist()) == (True, [])
    tied = written("A,B,0,1000 / A,B,0,2000 / B,Z,0,50000", Benchmarks(["A", "Z"], [0.0, 0.0]))
    assert design(tied, OPTIONS, Goal(1.0)).droppable.tolist() == [1]


def test_nearby_pairs_on_a_straight_line_and_in_a_large_network(monkeypatch):
    network = written("A,B,0,1200 / B,A,0,1100 / B,C,0,1000")
    start, end, line = nearby_pairs(network, np.array([[0.0, 0], [1000, 0], [2000, 0]]))
    assert np.column_stack([start, end, line]).tolist() == [[0, 1, 1], [0, 2, -1], [1, 2, 2]]

    monkeypatch.setattr(offers, "MOST_ENDS", 30)
    network = network_of(simulate(np.random.default_rng(1), *grid_edges(20)), fixed=[211])
    ends = np.unique(nearby_pairs(network, 100.0 * np.column_stack(np.divmod(np.arange(400), 20)))[:2])
    assert 15 <= len(ends) <= 30
    assert 211 in ends


def test_weights_that_depend_on_other_lines_are_predicted_but_not_searched():
    network, options = written("A,B,0,1000 / B,C,0,4000"), Options(weighting=Weighting.NORMALIZED_LENGTH, sigma0=0.001)
    assert design(network, options).largest_sigma == pytest.approx(0.001 * 5**0.5)
    with pytest.raises(InputError, match="depends on the other lines"):
        design(network, options, Goal(0.002))


def test_the_search_reports_progress_and_can_be_cancelled():
    problem, shares = small_problem(1), []
    design(problem.network, OPTIONS, Goal(budget=9000), problem.candidates, shares.append)
    assert np.diff(shares).min() > -1e-12

    def cancel(share):
        raise Cancelled

    with pytest.raises(Cancelled):
        design(problem.network, OPTIONS, Goal(budget=9000), problem.candidates, cancel)
