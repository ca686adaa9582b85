"""The sparse two-stage solver against a plain dense one, on seeded awkward graphs."""

import numpy as np
import pytest
from scipy import stats

from plumbline.core import Benchmarks, Datum, Flag, Lines, Options, Role, SigmaScale, adjust, build_network
from support.dense import dense_adjustment, dense_parts, internal_cofactors
from support.networks import awkward_edges, grid_edges, network_of, simulate

SIGMA0 = 0.001
A_PRIORI = {"sigma0": SIGMA0, "sigma_scale": SigmaScale.A_PRIORI, "allow_free_parts": True}
CLOSE = {"abs": 1e-9, "rel": 0}  # 1e-6 mm


def random_case(seed, edges=None):
    """Each part is fixed, weighted, both, or free; weighted control may correlate across parts."""
    rng = np.random.default_rng(seed)
    data = simulate(rng, *(edges or awkward_edges(rng)))
    parts = dense_parts(data.count, data.start, data.end)
    role, datum = np.full(data.count, Role.NEW, object), []
    for members in parts:
        kind = rng.integers(5)
        chosen = rng.choice(members, min(len(members), rng.integers(1, 4)), replace=False)
        if kind < 3:
            kinds = [[Role.FIXED], [Role.WEIGHTED], [Role.FIXED, Role.WEIGHTED]][kind]
            role[chosen] = [kinds[i % len(kinds)] for i in range(len(chosen))]
        else:
            datum.append(chosen if kind == 3 else members)
            role[chosen] = Role.DATUM if kind == 3 else Role.NEW
    role = [Role(value) for value in role]
    fixed, weighted = (np.flatnonzero(np.array(role) == kind) for kind in (Role.FIXED, Role.WEIGHTED))
    height = data.truth + rng.normal(0, 0.001, data.count)
    sigma = rng.uniform(0.001, 0.004, data.count)
    control, table = np.diag(sigma[weighted] ** 2), None
    if seed % 2:
        mixing = rng.normal(0, 0.001, (len(weighted), 2))
        control = control + mixing @ mixing.T
        names = data.names[weighted]
        table = [(a, b, control[i, j]) for i, a in enumerate(names) for j, b in enumerate(names) if i <= j]
    network = network_of(data, role=role, height=height, benchmark_sigma=sigma, covariance=table)

    def truth(cofactor=data.length / 1000):
        lines = data.start, data.end, data.dh, cofactor
        return dense_adjustment(data.count, *lines, height, fixed, weighted, control / SIGMA0**2, datum)

    return network, truth, parts


def compare(result, truth, parts):
    lines, points, count = result.lines, result.benchmarks, result.network.line_count
    assert result.dof == truth.dof
    assert result.pvv == pytest.approx(truth.pvv, rel=1e-7, abs=1e-18)
    assert points.height == pytest.approx(truth.height, **CLOSE)
    assert (points.sigma / SIGMA0) ** 2 == pytest.approx(np.diag(truth.q), **CLOSE)
    assert (points.internal_sigma / SIGMA0) ** 2 == pytest.approx(internal_cofactors(truth.q, parts), **CLOSE)
    assert lines.residual == pytest.approx(truth.residual[:count], **CLOSE)
    assert (lines.sigma_adjusted / SIGMA0) ** 2 == pytest.approx(truth.q_adjusted[:count], **CLOSE)
    assert result.cofactors.redundancy == pytest.approx(truth.redundancy, **CLOSE)
    assert np.nansum(lines.redundancy) + np.nansum(points.redundancy) == pytest.approx(result.dof, **CLOSE)

    tested = np.diag(truth.influence)[:count]
    checked = tested > 1e-9
    assert np.array_equal(lines.flag == Flag.UNCHECKED, ~checked)
    assert np.isnan(lines.w[~checked]).all()
    pull, tested = truth.weighted_residual[:count][checked], tested[checked]
    assert lines.w[checked] == pytest.approx(pull / np.sqrt(tested) / SIGMA0, abs=1e-6)
    assert lines.blunder[checked] == pytest.approx(-pull / tested, **CLOSE)
    if result.network.control_covariance is None:
        shift = np.abs(truth.q @ truth.design.T @ truth.weight).max(axis=0)[:count]
        assert (lines.effect / lines.mdb)[checked] == pytest.approx(shift[checked], abs=1e-8)


@pytest.mark.parametrize("seed", range(150))
def test_awkward_graphs(seed):
    network, truth, parts = random_case(seed)
    result, truth = adjust(network, Options(**A_PRIORI)), truth()
    compare(result, truth, parts)
    rng = np.random.default_rng(seed)
    load, errors = rng.normal(size=network.benchmark_count), rng.normal(size=len(truth.residual))
    assert result.system.cofactor_times(load) == pytest.approx(truth.q @ load, **CLOSE)
    assert result.system.influence(np.arange(len(errors)), errors) == pytest.approx(truth.influence @ errors, **CLOSE)


@pytest.mark.parametrize("seed", range(4))
def test_grids_with_wide_supernodes(seed):
    network, truth, parts = random_case(seed, grid_edges(17 + seed))
    compare(adjust(network, Options(**A_PRIORI)), truth(), parts)


def test_a_hub_that_is_not_held():
    spokes = np.arange(1, 601)
    edges = np.vstack([np.column_stack([0 * spokes, spokes]), np.column_stack([spokes[:300], spokes[1:301]])])
    data = simulate(np.random.default_rng(1), 601, edges)
    truth = dense_adjustment(601, data.start, data.end, data.dh, data.length / 1000, data.truth, [5])
    compare(adjust(network_of(data, fixed=[5]), Options(**A_PRIORI)), truth, [np.arange(601)])


def test_factor_entries_that_underflow():
    """Tightly weighted control on a weakly leveled grid makes the far fill-in vanish."""
    data = simulate(np.random.default_rng(2), *grid_edges(20))
    network = network_of(data, role=["weighted"] * 400, benchmark_sigma=1e-9, length=1e7)
    result = adjust(network, Options(**A_PRIORI))
    assert result.benchmarks.sigma == pytest.approx(1e-9, rel=1e-6)
    assert result.lines.sigma_adjusted == pytest.approx(np.sqrt(2) * 1e-9, abs=3e-10)


@pytest.mark.parametrize("seed", range(40))
def test_correlated_sections_equal_generalized_least_squares(seed):
    """Lines are laid out here by hand, so that the dense covariance owes nothing to the product's chains."""
    rng = np.random.default_rng(seed)
    edges, count, line, reach = [], 4, [], 1500.0
    for number, (a, b) in enumerate([(0, 1), (1, 2), (2, 3), (3, 0), (0, 2), (1, 3), (2, 2)]):
        steps = rng.integers(2 if a == b else 0, 6)
        path = [a, *range(count, count + steps), b]
        count += steps
        edges += zip(path[:-1], path[1:])
        line += [number] * (steps + 1)
    sign = rng.choice([1, -1], len(edges))
    network, truth, parts = random_case(seed, (count, np.array([edge[::way] for edge, way in zip(edges, sign)])))
    control_on_the_way = network.is_control[[edge[0] for edge in edges]]
    piece = np.cumsum(control_on_the_way | (np.diff(line, prepend=-1) != 0))
    middle, sigma = np.cumsum(network.length) - network.length / 2, sign * np.sqrt(network.length / 1000)
    covariance = np.outer(sigma, sigma) * np.exp(-np.abs(middle - middle[:, None]) / reach) * (piece == piece[:, None])
    compare(adjust(network, Options(correlation_length=reach, **A_PRIORI)), truth(covariance), parts)


@pytest.mark.parametrize("seed", range(20))
def test_residuals_do_not_depend_on_a_minimal_datum(seed):
    rng = np.random.default_rng(seed)
    data = simulate(rng, *awkward_edges(rng, parts=1))
    free = adjust(network_of(data), Options(Datum.FREE, sigma0=SIGMA0))
    held = adjust(network_of(data, fixed=[rng.integers(data.count)]), Options(sigma0=SIGMA0))
    assert held.lines.residual == pytest.approx(free.lines.residual, **CLOSE)
    assert held.benchmarks.internal_sigma == pytest.approx(free.benchmarks.sigma, **CLOSE)


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("settings", [{}, {"correlation_length": 900.0}, {"weighting": 5, "power": 3}])
def test_the_order_of_rows_changes_nothing(seed, settings):
    rng = np.random.default_rng(seed)
    data = simulate(rng, *awkward_edges(rng))
    results = []
    for _ in range(2):
        rows, points = rng.permutation(len(data.dh)), rng.permutation(data.count)
        lines = Lines(data.names[data.start[rows]], data.names[data.end[rows]], data.dh[rows], data.length[rows])
        result = adjust(build_network(lines, Benchmarks(data.names[points])), Options(sigma0=SIGMA0, **settings))
        found = result.benchmarks
        results.append(np.array([found.height, found.sigma, found.component, found.nodal])[:, np.argsort(points)])
    assert results[0] == pytest.approx(results[1], **CLOSE)


def test_two_runs_in_one_row_equal_two_rows():
    rng = np.random.default_rng(3)
    data = simulate(rng, *grid_edges(4))
    back = -data.dh + rng.normal(0, 0.001, len(data.dh))
    one = adjust(network_of(data, dh_back=back), Options(**A_PRIORI))
    data.start, data.end = np.append(data.start, data.end), np.append(data.end, data.start)
    two = adjust(network_of(data, dh=np.append(data.dh, back), length=np.tile(data.length, 2)), Options(**A_PRIORI))
    assert one.benchmarks.height == pytest.approx(two.benchmarks.height, **CLOSE)
    assert one.benchmarks.sigma == pytest.approx(two.benchmarks.sigma, **CLOSE)


def test_intervals_follow_student_or_the_normal_distribution():
    network = network_of(simulate(np.random.default_rng(4), *grid_edges(3)))
    after, before = adjust(network, Options(confidence=0.9, sigma_scale=0)), adjust(network, Options(**A_PRIORI))
    assert after.benchmarks.interval == pytest.approx(after.benchmarks.sigma * stats.t.ppf(0.95, 4))
    assert before.benchmarks.interval == pytest.approx(before.benchmarks.sigma * 1.959964)


@pytest.mark.parametrize("correlation", [0.0, 800.0])
def test_log_determinant(correlation):
    rng = np.random.default_rng(5)
    result = adjust(network_of(simulate(rng, *awkward_edges(rng, parts=1))), Options(correlation_length=correlation))
    q = np.array([result.system.cofactor_times(unit) for unit in np.eye(result.network.benchmark_count)])
    assert result.system.log_determinant() == pytest.approx(-np.linalg.slogdet(q[1:, 1:])[1])
