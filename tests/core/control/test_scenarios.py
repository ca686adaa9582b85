"""The scenarios, against Seedahmed's Table 5 and against one adjustment each."""

import numpy as np
import pytest

from plumbline.core import Benchmarks, Lines, Options, Role, Weighting, adjust, build_network
from plumbline.core.control.scenarios import FGCS_CLASSES, Holding, compare_scenarios, with_equivalent_lengths
from plumbline.core.control.suspects import check_control
from plumbline.core.solver import system as solver
from support.networks import SEEDAHMED_LINES, grid_edges, network_of, read_table, simulate

CASES = {
    1: (Holding.FIXED, Weighting.EQUAL, ""),
    2: (Holding.FIXED, Weighting.LENGTH, ""),
    3: (Holding.FIXED, Weighting.SIGMA, ""),
    4: (Holding.FIXED, Weighting.NORMALIZED_LENGTH, ""),
    5: (Holding.SINGLE, Weighting.EQUAL, "X"),
    6: (Holding.SINGLE, Weighting.EQUAL, "Y"),
    7: (Holding.SINGLE, Weighting.LENGTH, "Y"),
    8: (Holding.WEIGHTED, Weighting.EQUAL, ""),
    9: (Holding.WEIGHTED, Weighting.LENGTH, ""),
    10: (Holding.WEIGHTED, Weighting.SIGMA, ""),
    11: (Holding.FREE, Weighting.EQUAL, ""),
    12: (Holding.FREE, Weighting.EQUAL, ""),
    13: (Holding.FREE, Weighting.LENGTH, ""),
}


def test_one_run_gives_the_variance_components_of_all_thirteen_cases(root):
    start, end, dh, km, mm = zip(*SEEDAHMED_LINES)
    control = Benchmarks(["X", "Y"], [100, 107.5], sigma=0.004, equivalent_length=8500)
    network = build_network(Lines(start, end, dh, np.array(km) * 1e3, sigma=np.array(mm) / 1e3), control)
    scenarios = compare_scenarios(network, Options(weighting=Weighting.EQUAL, sigma0=0.004)).scenarios
    found = {(one.holding, one.weighting, one.held): one for one in scenarios}
    for case, row in enumerate(read_table(root / "tests/data/seedahmed_cases.csv"), 1):
        assert found[CASES[case]].dof == int(row["dof"])
        assert found[CASES[case]].s0 * 1e3 == pytest.approx(float(row["s0"]), abs=5.1e-5)
    for case, accuracies in ((5, (0.021, 0.086)), (7, (0.024, 0.090)), (10, (0.029, 0.029))):
        assert (found[CASES[case]].internal, found[CASES[case]].external) == pytest.approx(accuracies, abs=5e-4)


def test_each_benchmark_held_alone_is_as_in_an_adjustment_of_its_own():
    network = network_of(simulate(np.random.default_rng(1), *grid_edges(5)), (0, 4, 12, 23))
    singles = [one for one in compare_scenarios(network, Options()).scenarios if one.holding == Holding.SINGLE]
    assert len(singles) == 4 * 3
    for one in singles:
        role = np.where(network.is_control, Role.CHECK, Role.NEW)
        role[network.index[one.held]] = Role.FIXED
        plain = adjust(network.changed(role=role), Options(weighting=one.weighting))
        internal = np.sqrt(np.mean(plain.benchmarks.sigma[role == Role.CHECK] ** 2))
        expected = plain.s0, plain.rms_sigma, internal, plain.check_rmse
        assert (one.s0, one.sigma, one.internal, one.external) == pytest.approx(expected)


def test_the_number_of_factorizations_does_not_grow_with_the_control(monkeypatch):
    sizes, factor = [], solver.Factor
    monkeypatch.setattr(solver, "Factor", lambda matrix: sizes.append(matrix.shape) or factor(matrix))
    network = network_of(simulate(np.random.default_rng(1), *grid_edges(20)), range(0, 400, 2))
    assert len(check_control(network).points) == 200
    assert len(sizes) == 1
    compare_scenarios(network, Options())
    assert len(sizes) == 1 + 3 * 2


def test_control_that_is_bad_all_over_is_strained():
    rng = np.random.default_rng(4)
    data, options = simulate(rng, *grid_edges(10)), Options(sigma0=0.001)
    rough = data.truth + rng.uniform(-0.002, 0.002, 100)
    assert check_control(network_of(data, range(0, 100, 2), height=rough), options).strained
    assert not check_control(network_of(data, range(0, 100, 2)), options).strained


def test_a_released_benchmark_does_not_spoil_the_recommended_accuracy():
    data = simulate(np.random.default_rng(5), *grid_edges(4))
    role = ["fixed"] * 4 + ["new"] * 11 + ["check"]
    network = network_of(data, role=role, height=data.truth + 0.1 * (np.arange(16) == 1))
    roles = check_control(network).recommended_roles()
    scenarios = compare_scenarios(network, Options(), roles).scenarios
    found = next(one for one in scenarios if one.holding == Holding.RECOMMENDED)
    assert found.external == pytest.approx(abs(adjust(network.changed(role=roles)).benchmarks.correction[15]))


def test_equivalent_lengths():
    control = Benchmarks(list("ABC"), [1, 2, 3], sigma=[0.004, 0.004, None], equivalent_length=[None, 8500, None])
    network = build_network(Lines(["A", "B"], ["B", "C"], [1, 1]), control)
    lengths = with_equivalent_lengths(network, FGCS_CLASSES["1/I"]).equivalent_length
    assert lengths == pytest.approx([64_000, 8500, np.nan], nan_ok=True)
