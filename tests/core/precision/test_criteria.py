"""Precision criteria and covariances, against Abou Halima's tables and dense algebra."""

import numpy as np
import pytest

from plumbline.core import Benchmarks, Datum, Lines, Options, SigmaScale, TooLargeError, adjust, build_network
from plumbline.core.precision.criteria import (
    accuracy_classes,
    all_pairs,
    compare_datums,
    criteria,
    free_network,
    height_covariance,
    internal_sigmas,
)
from support import abou_halima as paper
from support.dense import dense_adjustment, dense_parts
from support.networks import awkward_edges, network_of, simulate, written

A_PRIORI = {"sigma0": 0.001, "sigma_scale": SigmaScale.A_PRIORI}


def variant(number):
    count, fixed = paper.VARIANTS[number]
    start, end, dh, km = zip(*paper.LINES[:count])
    lines = Lines(start, end, dh, 1000 * np.array(km))
    return adjust(build_network(lines, Benchmarks(list(fixed), list(fixed.values()))))


def cm(values):
    """The observations were fitted to the tables, which they reproduce within 0.02 mm."""
    return pytest.approx(np.array(values) / 100, abs=2e-5)


@pytest.mark.parametrize("number", range(8))
def test_abou_halimas_tables(number):
    result = variant(number)
    network, points = result.network, result.network.positions(paper.POINTS)
    centroid = np.isin(network.names, paper.POINTS)

    heights = np.array(paper.HEIGHTS[number])
    if number == 3:  # its level rests on provisional heights that are lost
        heights -= heights.mean()
    assert result.benchmarks.height[points] == pytest.approx(heights, abs=1e-4)
    assert result.lines.adjusted == pytest.approx(paper.DH[number], abs=1e-4)
    assert result.lines.sigma_adjusted == cm(paper.SIGMA_DH[number])

    found = criteria(result, centroid)
    dof, pvv, s0, trace, sigma_n, determinant, printed_w = paper.CRITERIA[number]
    assert found.dof == dof
    assert (found.pvv * 1e4, found.trace) == pytest.approx((pvv, trace), rel=2e-3)
    assert np.exp(found.log_determinant) == pytest.approx(determinant, rel=2e-3)
    assert [found.s0, found.sigma_n, found.s0 * found.geometric_mean] == cm([s0, sigma_n, printed_w])
    assert found.sigma_w == cm(s0 * determinant ** (1 / (8 if number < 3 else 6)))

    internal = internal_sigmas(result, centroid)[points]
    assert result.benchmarks.sigma[points] == cm(paper.EXTERNAL[number])
    assert internal == cm(paper.INTERNAL[number])
    assert found.internal_sigma_n == cm(paper.INTERNAL_MEAN[number])
    if number > 3:
        assert np.sqrt((np.delete(internal, number - 4) ** 2).sum() / 4) == cm(paper.PRINTED_INTERNAL_MEAN[number - 4])

    assert result.difference_sigmas(network.start, network.end) == cm(paper.SIGMA_DH[number])
    q = height_covariance(result, np.arange(network.benchmark_count))
    a, b = network.start, network.end
    assert np.sqrt(q[a, a] + q[b, b] - 2 * q[a, b]) == cm(paper.SIGMA_DH[number])


def test_the_comparison_of_datums_is_variants_4_to_8():
    result = variant(3)
    cases = compare_datums(result, free_network(result))
    assert [str(case.name) for case in cases] == ["As adjusted", *(f"Only {name} fixed" for name in paper.POINTS)]
    for case, row in zip(cases, paper.CRITERIA[3:]):
        assert case.minimal
        assert case.criteria.trace == pytest.approx(row[3], rel=2e-3)
        assert case.criteria.sigma_n == cm(row[4])


def test_every_compared_datum_equals_its_own_adjustment():
    rng = np.random.default_rng(5)
    data = simulate(rng, *awkward_edges(rng, parts=1))
    role = ["fixed", "weighted", "fixed"] + ["new"] * (data.count - 3)
    height = np.where(np.arange(data.count) < 3, data.truth, np.nan)
    network = network_of(data, role=role, height=height, benchmark_sigma=0.002)
    result = adjust(network, Options(sigma0=0.001))
    cases = {str(case.name): case for case in compare_datums(result, free_network(result))}
    expected = {
        "All control fixed": adjust(network, Options(Datum.FIXED, sigma0=0.001)),
        "All control weighted": adjust(network, Options(Datum.WEIGHTED, sigma0=0.001)),
        "Free network": adjust(network, Options(Datum.FREE)),
        "Free, on all benchmarks": adjust(network_of(data, fixed=())),
        **{f"Only P{point} fixed": adjust(network_of(data, [point])) for point in range(3)},
    }
    for name, own in expected.items():
        assert vars(cases[name].criteria) == pytest.approx(vars(criteria(own)), rel=1e-7)
        assert cases[name].minimal == (not name.startswith("All"))


@pytest.mark.parametrize("seed", range(30))
def test_awkward_networks_against_dense_algebra(seed):
    rng = np.random.default_rng(seed)
    data = simulate(rng, *awkward_edges(rng))
    count, parts = data.count, dense_parts(data.count, data.start, data.end)
    fixed, weighted = ([], []) if seed % 3 == 0 else ([parts[0][0]], [parts[-1][1]] * (seed % 3 - 1))
    free = [part for part in parts if not set(part) & {*fixed, *weighted}]
    role = ["fixed" if i in fixed else "weighted" if i in weighted else "new" for i in range(count)]
    result = adjust(network_of(data, role=role, benchmark_sigma=0.002), Options(allow_free_parts=True, **A_PRIORI))
    given = data.start, data.end, data.dh, data.length / 1000, data.truth
    q = dense_adjustment(count, *given, fixed, weighted, 4 * np.eye(len(weighted)), free).q
    assert height_covariance(result, np.arange(count)) * 1e6 == pytest.approx(q, abs=1e-9)

    a, b = np.indices((count, count)).reshape(2, -1)
    family = np.zeros(count)
    for number, part in enumerate(free, 1):
        family[part] = number
    expected = np.where(family[a] == family[b], q[a, a] + q[b, b] - 2 * q[a, b], np.nan)
    assert result.difference_sigmas(a, b) ** 2 * 1e6 == pytest.approx(expected, abs=1e-9, nan_ok=True)

    centroid, internal = rng.random(count) < 0.3, np.full(count, np.nan)
    for part in parts:
        if centroid[part].any():
            transform = np.eye(len(part)) - centroid[part] / centroid[part].sum()
            internal[part] = np.diag(transform @ q[np.ix_(part, part)] @ transform.T)
    assert internal_sigmas(result, centroid) ** 2 * 1e6 == pytest.approx(internal, abs=1e-9, nan_ok=True)

    eigenvalues = np.linalg.eigvalsh(q)[len(fixed) + len(free) :]
    found = criteria(result)
    assert found.trace == pytest.approx(q.trace())
    assert found.log_determinant == pytest.approx(np.log(eigenvalues).sum() + sum(np.log(len(p)) for p in free))


@pytest.mark.parametrize("datum", [Datum.ROLES, Datum.FREE])
def test_correlated_sections_against_generalized_least_squares(datum):
    paths = [[0, 2, 3, 4, 1], [0, 5, 6, 1], [0, 7, 8, 9, 10, 1]]
    data = simulate(np.random.default_rng(1), 11, [step for path in paths for step in zip(path[:-1], path[1:])])
    line = np.repeat(range(3), [len(path) - 1 for path in paths])
    middle, km = np.cumsum(data.length) - data.length / 2, data.length / 1000
    sections = np.sqrt(np.outer(km, km)) * np.exp(-abs(middle - middle[:, None]) / 2500) * (line == line[:, None])
    held = {"fixed": [0]} if datum == Datum.ROLES else {"datum": [range(11)]}
    q = dense_adjustment(11, data.start, data.end, data.dh, sections, data.truth, **held).q

    result = adjust(network_of(data), Options(datum, correlation_length=2500, **A_PRIORI))
    a, b = all_pairs(np.arange(11))
    assert result.difference_sigmas(a, b) ** 2 * 1e6 == pytest.approx(q[a, a] + q[b, b] - 2 * q[a, b])
    assert height_covariance(result, np.arange(11)) * 1e6 == pytest.approx(q, abs=1e-9)
    to_first = (q - q[0] - q[:, :1] + q[0, 0])[1:, 1:]
    assert criteria(result).log_determinant == pytest.approx(np.linalg.slogdet(to_first)[1])


@pytest.mark.parametrize("km", [0.01, 20.0])
def test_a_determinant_far_beyond_floating_point(km):
    """An open chain's det Q is the product of its lengths."""
    names = [f"P{i}" for i in range(3001)]
    chain = build_network(Lines(names[:-1], names[1:], 0.0, 1000 * km), Benchmarks(["P0"], [0.0]))
    found = criteria(adjust(chain, Options(**A_PRIORI)))
    assert found.log_determinant == pytest.approx(3000 * np.log(km))
    assert (found.geometric_mean, found.sigma_w) == pytest.approx((km, 0.001 * np.sqrt(km)))


@pytest.mark.parametrize(
    ("sigma0", "word"), [(0.5, "1/I"), (0.6, "1/II"), (1.0, "2/I"), (1.01, "2/II"), (2.0, "3"), (2.1, "none")]
)
def test_a_spur_has_the_class_of_its_sigma(sigma0, word):
    network = written("A,B,1,4000 / B,A,-1,4000 / B,C,1,9000 / C,A,0,1000", enabled=[1, 1, 1, 0])
    classes = accuracy_classes(adjust(network, Options(sigma0=sigma0 / 1000, sigma_scale=SigmaScale.A_PRIORI)))
    assert classes.b == pytest.approx([sigma0 / 2**0.5] * 2 + [sigma0, np.nan], nan_ok=True)
    assert (classes.worst, *classes.words[2:]) == (2, word, None)


def test_too_many_pairs_are_refused():
    with pytest.raises(TooLargeError, match="At most 1000"):
        all_pairs(np.arange(1001))
