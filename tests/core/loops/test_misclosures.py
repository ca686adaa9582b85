"""Loops, traverses and sections, against closed forms and an exhaustive search."""

from itertools import combinations

import numpy as np
import pytest

from plumbline.core import Benchmarks, InputError, Lines, build_network
from plumbline.core.loops.misclosures import check_loops
from plumbline.core.loops.tolerances import Limit, Tolerance
from plumbline.core.progress import Cancelled
from support.networks import awkward_edges, grid_edges, network_of, simulate, written

TRIANGLE = "A,B,1.000,1000 / B,C,2.000,1000 / C,A,-2.994,1000"
FOUR = Tolerance.per_root_km(0.004)


def paths(check):
    return ["".join(check.path(loop)) for loop in range(len(check.loops))]


def section_name(check, section):
    return "".join(check.network.names[ends[section]] for ends in (check.sections.start, check.sections.end))


@pytest.mark.parametrize(("factor", "limit", "passed"), [(4, 6.93, True), (3, 5.20, False)])
def test_a_triangle(factor, limit, passed):
    check = check_loops(written(TRIANGLE), Tolerance.per_root_km(factor / 1000))
    assert paths(check) == ["ABCA"]
    assert [check.loops.misclosure[0], check.loops.length[0]] == pytest.approx([0.006, 3000])
    assert check.loops.limit[0] * 1000 == pytest.approx(limit, abs=0.005)
    assert check.passed is passed
    assert check.loop_sigma_km == pytest.approx(0.006 / 3**0.5)


def test_a_misclosure_equal_to_its_limit_passes():
    assert check_loops(written("A,B,1.1,1000 / B,C,2.2,1000 / C,A,-3.292,2000"), FOUR).passed


def test_the_failed_loops_share_the_bad_line():
    table = "A,B,1,1000 / B,C,1.020,1000 / C,D,1,1000 / D,A,-3,1100 / A,C,2,1000 / B,D,2,1000"
    check = check_loops(written(table), FOUR)
    assert check.failed_count == 2
    (culprit,) = check.culprits
    assert [section_name(check, one) for one in culprit.sections] == ["BC"]
    assert culprit.size == pytest.approx(0.020)


def test_a_single_loop_blames_all_its_sections():
    (culprit,) = check_loops(written(TRIANGLE), Tolerance.per_root_km(0.003)).culprits
    assert len(culprit.sections) == 3


def test_a_long_loop_that_hides_the_error_does_not_clear_its_line():
    table = "A,B,1.008,500 / B,C,1,500 / C,A,-2,500 / B,D,1,9000 / D,A,-2,9100"
    check = check_loops(written(table), FOUR)
    assert check.failed_count == 1
    assert check.lines(np.flatnonzero(check.suspect)).tolist() == [0, 1, 2]


def test_two_blunders_in_a_grid():
    data = simulate(np.random.default_rng(1), *grid_edges(8), sigma=0.0005)
    data.length[:] = 1000
    data.dh[[16, 88]] += 0.1
    check = check_loops(network_of(data), FOUR)
    assert set(check.routes.size) == {4}
    assert sorted(check.lines(culprit.sections).tolist() for culprit in check.culprits) == [[16], [88]]


def test_out_and_back_is_a_section():
    check = check_loops(written("A,1,0.7000,60 / 1,A,-0.6990,60"), FOUR)
    assert not len(check.loops)
    assert check.sections.misclosure == pytest.approx([0.001])
    assert check.sections.limit == pytest.approx([0.004 * 0.06**0.5])


def test_runs_in_columns_and_in_rows_agree():
    columns = check_loops(written("A,B,1.003,1000 / C,B,2.000,4000", dh_back=[-1.000, -2.010]), FOUR).sections
    rows = check_loops(written("A,B,1.003,1000 / C,B,2,4000 / B,A,-1,1000 / B,C,-2.010,4000"), FOUR).sections
    for sections in columns, rows:
        order = np.argsort(sections.line)
        assert sections.misclosure[order] == pytest.approx([0.003, -0.010])
        assert sections.dh[order] == pytest.approx([1.0015, 2.005])
        assert sections.failed[order].tolist() == [False, True]
        assert sections.sigma_km * 1000 == pytest.approx(((9 / 1 + 100 / 4) / 4) ** 0.5)


def test_a_bad_third_run_is_not_averaged_away():
    sections = check_loops(written("A,B,1.006,1000 / A,B,0.994,1000 / B,A,-1,1000"), FOUR).sections
    assert sections.misclosure == pytest.approx([0.012])


def test_the_runs_give_back_the_simulated_sigma():
    rng = np.random.default_rng(2)
    data = simulate(rng, *grid_edges(30), sigma=0.0015)
    back = data.truth[data.start] - data.truth[data.end] + rng.normal(0, 0.0015 * np.sqrt(data.length / 1000))
    check = check_loops(network_of(data, dh_back=back))
    assert check.sections.sigma_km == pytest.approx(0.0015, rel=0.06)
    assert check.loop_sigma_km == pytest.approx(0.0015 / 2**0.5, rel=0.08)


def test_traverses_join_neighbouring_control():
    control = Benchmarks(["A", "C", "E", "B"], [100, 102.01, 104, 0], ["fixed", "weighted", "fixed", "new"])
    check = check_loops(written("A,B,1,1000 / B,C,1,1000 / D,C,-1,500 / E,D,-1,500 / D,S,1,90", control), FOUR)
    assert paths(check) == ["ABC", "EDC"]
    assert check.loops.is_traverse.all()
    assert check.loops.misclosure == pytest.approx([-0.01, -0.01])
    assert not check.culprits
    assert [section_name(check, one) for one in np.flatnonzero(check.unchecked)] == ["DS"]


def test_nothing_to_check_is_not_a_pass():
    check = check_loops(written("A,B,1,1000"))
    assert (check.failed_count, check.passed) == (0, False)


def test_every_term_of_a_limit():
    limit = Limit(root_km=0.003, constant=0.002, per_km=0.0005, root_setup=0.0001, least_length=250)
    assert limit.at(np.array([4000.0, 10.0]), np.array([25.0, 1.0])) * 1000 == pytest.approx([10.5, 3.725])
    with pytest.raises(InputError):
        Limit(-0.001, 0.002)


def test_set_ups_stand_in_for_lengths():
    lines = Lines(["A", "B", "C"], ["B", "C", "A"], [1, 2, -2.994], setups=[4, 5, 7])
    by_setups = Tolerance(*[Limit(root_setup=0.0003)] * 3)
    assert check_loops(build_network(lines), by_setups).loops.limit == pytest.approx([0.0012])
    with pytest.raises(InputError, match=r"length is missing.*row 1.*row 3"):
        check_loops(build_network(lines), FOUR)
    with pytest.raises(InputError, match="set-ups is missing"):
        check_loops(written(TRIANGLE), by_setups)


@pytest.mark.parametrize("seed", range(40))
def test_awkward_networks_get_every_independent_check(seed):
    rng = np.random.default_rng(seed)
    data = simulate(rng, *awkward_edges(rng), sigma=0)
    data.length = np.round(data.length, -3) + 500  # many ties
    fixed = rng.choice(data.count, min(data.count, 4), replace=False)
    check = check_loops(network_of(data, fixed))
    routes, chains = check.routes, check.chains
    matrix = np.zeros((len(check.loops), chains.section_count))
    np.add.at(matrix, (routes.route, routes.section), routes.direction)
    assert routes.loop_count == chains.section_count - data.count + chains.component_count
    assert len(matrix) - routes.loop_count == len(fixed) - len(set(chains.component[fixed]))
    assert not len(matrix) or np.linalg.matrix_rank(matrix) == len(matrix)
    assert np.abs(check.loops.misclosure).max(initial=0) < 1e-9
    pairs = {frozenset(pair) for pair in zip(data.start, data.end)}
    for loop in range(len(matrix)):
        points = check.benchmarks(loop).tolist()
        assert all(frozenset(pair) in pairs for pair in zip(points, points[1:]))
        assert len(set(points)) == len(points) - (loop < routes.loop_count)

    order = rng.permutation(len(data.start))
    for name in ("start", "end", "dh", "length"):
        setattr(data, name, getattr(data, name)[order])
    assert paths(check_loops(network_of(data, fixed))) == paths(check)


def shortest_basis_length(count, edges, length):
    """Horton's method: the shortest independent ones of all cycles made of an edge and two shortest paths."""
    distance, used = np.full((count, count), np.inf), np.zeros((count, count), object)
    np.fill_diagonal(distance, 0)
    for edge, (a, b) in enumerate(edges):
        distance[a, b] = distance[b, a] = length[edge]
        used[a, b] = used[b, a] = 1 << edge
    for via in range(count):
        longer = distance > distance[:, [via]] + distance[[via]]
        used = np.where(longer, used[:, [via]] ^ used[[via]], used)
        distance = np.minimum(distance, distance[:, [via]] + distance[[via]])
    reached = np.isfinite(distance)
    cycles = {used[v, a] ^ used[v, b] ^ (1 << e) for e, (a, b) in enumerate(edges) for v in np.flatnonzero(reached[a])}
    total, basis = 0, []
    for size, cycle in sorted((sum(x for e, x in enumerate(length) if c >> e & 1), c) for c in cycles):
        for known in basis:
            cycle = min(cycle, cycle ^ known)
        if cycle:
            total += size
            basis.append(cycle)
    return total


@pytest.mark.parametrize("seed", range(12))
def test_loops_are_nearly_the_shortest_even_where_lines_cross(seed):
    rng = np.random.default_rng(seed)
    xy = rng.uniform(0, 10_000, (40, 2))
    edges = [(a, b) for a, b in combinations(range(40), 2) if np.hypot(*(xy[a] - xy[b])) < 3000 and rng.random() < 0.5]
    data = simulate(rng, 40, edges)
    data.length = np.hypot(*(xy[data.start] - xy[data.end]).T) * rng.uniform(1, 1.5, len(edges))
    excess = check_loops(network_of(data)).loops.length.sum() / shortest_basis_length(40, edges, data.length.tolist())
    assert 1 - 1e-9 < excess < 1.03


def test_the_previous_search_is_reused_only_for_the_same_shape():
    first = check_loops(written(TRIANGLE))
    again = check_loops(written(TRIANGLE.replace("2.994", "2.999")), previous=first)
    assert again.routes is first.routes
    assert again.loops.misclosure == pytest.approx([0.001])
    assert not len(check_loops(written(TRIANGLE, enabled=[1, 1, 0]), previous=first).loops)


def test_the_search_can_be_cancelled():
    def cancel(share):
        raise Cancelled

    with pytest.raises(Cancelled):
        check_loops(written(TRIANGLE), progress=cancel)
