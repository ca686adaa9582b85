"""Carried control with GNSS heights, velocities and geopotential numbers, against dense propagation and the truth."""

from dataclasses import replace

import numpy as np
import pytest

from plumbline.core import Benchmarks, Datum, Options, SigmaScale, adjust
from plumbline.core.corrections.geopotential import GeopotentialModel
from plumbline.core.corrections.gravity import GravityField, HeightType
from plumbline.core.gnss.estimate import adjust_gnss, judge_gnss
from plumbline.core.gnss.model import GnssHeights, SurfaceKind
from plumbline.core.kinematic.estimate import adjust_kinematic, judge_kinematics
from plumbline.core.kinematic.model import Priors, Source
from support.dense import dense_parts, internal_cofactors
from support.networks import awkward_edges, grid_edges, network_of, simulate, written
from support.uplift import leveled, national

SIGMA0 = 0.001
CARRIED = Options(Datum.CARRIED, sigma0=SIGMA0)
A_PRIORI = replace(CARRIED, sigma_scale=SigmaScale.A_PRIORI)
CAMPAIGNS = [(1960, 1975), (1995, 2015)]
CLOSE = {"rel": 1e-6, "abs": 1e-14}


def published(rng, data, control, correlated, size=0.005):
    """The network with control that is off by its covariance, and that covariance."""
    mixing = rng.normal(0, size / 2, (len(control), 2)) * correlated
    covariance = np.diag(rng.uniform(size / 5, size, len(control)) ** 2) + mixing @ mixing.T
    height, sigma = data.truth.copy(), np.full(data.count, np.nan)
    height[control] += rng.multivariate_normal(np.zeros(len(control)), covariance)
    sigma[control] = np.sqrt(covariance.diagonal())
    names = data.names[control]
    table = [(a, b, covariance[i, j]) for i, a in enumerate(names) for j, b in enumerate(names) if i < j]
    network = network_of(data, control, height=height, benchmark_sigma=sigma, covariance=table if correlated else None)
    return network, covariance


def propagated(design, observed, of_observed, held, values, of_values, factor=1.0):
    """The unknowns with the columns `held` at `values`, and their covariance. `factor` scales the observations'."""
    free = np.setdiff1d(np.arange(design.shape[1]), held)
    weighted = design[:, free].T @ np.linalg.inv(of_observed)
    by_observed = np.zeros(design.shape[::-1])
    by_observed[free] = np.linalg.solve(weighted @ design[:, free], weighted)
    by_values = np.eye(design.shape[1])[:, held] - by_observed @ design[:, held]
    covariance = factor**2 * by_observed @ of_observed @ by_observed.T + by_values @ of_values @ by_values.T
    return by_observed @ observed + by_values @ values, covariance


def rises(data):
    return np.eye(data.count)[data.end] - np.eye(data.count)[data.start]


def by_gnss(rng, data, points, terms):
    """GNSS heights of 5 mm over a surface, and the columns of its terms."""
    columns = np.column_stack([np.ones(len(points)), data.xy[points] - data.xy[points].mean(axis=0)])[:, : len(terms)]
    h = np.full(data.count, np.nan)
    h[points] = data.truth[points] + 40 + columns @ terms + rng.normal(0, 0.005, len(points))
    return GnssHeights(h, 0.005, 40.0, places=data.xy), columns


@pytest.mark.parametrize("seed", range(24))
def test_gnss_heights_equal_dense_propagation(seed):
    """GNSS heights lie on control, along chains, in parts without control, and on a benchmark with no line."""
    rng = np.random.default_rng(seed)
    count, edges = awkward_edges(rng)
    data = simulate(rng, count + 2, edges)
    data.xy = rng.uniform(0, 20e3, (data.count, 2))
    parts = dense_parts(data.count, data.start, data.end)
    control = np.unique([*parts[0][:3], count])
    points = np.unique([*control[1:], *(rng.choice(part) for part in parts), *rng.choice(data.count, 5)])
    kind = SurfaceKind(seed % 3)
    network, covariance = published(rng, data, control, seed % 2)
    heights, columns = by_gnss(rng, data, points, np.array([0.3, 4e-7, -7e-7])[: kind.term_count])
    options = A_PRIORI if seed % 4 < 2 else CARRIED
    found = adjust_gnss(network, heights, kind, options)
    result = found.adjustment

    design = np.block([[rises(data), np.zeros((len(edges), kind.term_count))], [np.eye(data.count)[points], columns]])
    observed = np.append(data.dh, heights.ellipsoidal[points] - 40)
    of_observed = np.diag(np.append(SIGMA0**2 * data.length / 1000, np.full(len(points), 0.005**2)))
    given = control, network.height[control], covariance
    unknowns, full = propagated(design, observed, of_observed, *given, result.scale / SIGMA0)
    marks, terms = slice(data.count), slice(data.count, None)
    assert np.array_equal(result.benchmarks.height[control], network.height[control])
    assert result.benchmarks.height == pytest.approx(unknowns[marks], abs=1e-8)
    assert result.benchmarks.sigma**2 == pytest.approx(full.diagonal()[marks], **CLOSE)
    assert result.covariance(np.arange(data.count)) == pytest.approx(full[marks, marks], **CLOSE)
    assert result.benchmarks.internal_sigma**2 == pytest.approx(internal_cofactors(full[marks, marks], parts), **CLOSE)
    assert result.lines.sigma_adjusted**2 == pytest.approx(np.diag(design @ full @ design.T)[: len(edges)], **CLOSE)
    assert found.surface.terms == pytest.approx(unknowns[terms], rel=1e-5)
    assert found.surface.covariance == pytest.approx(full[terms, terms], rel=1e-6, abs=0)
    assert found.residual[points] == pytest.approx((design @ unknowns - observed)[len(edges) :], abs=1e-8)

    weighted = adjust_gnss(network, heights, kind, replace(options, datum=Datum.WEIGHTED))
    assert (result.dof, result.pvv) == (weighted.adjustment.dof, pytest.approx(weighted.adjustment.pvv))
    assert found.statistic == pytest.approx(weighted.statistic, nan_ok=True)


@pytest.mark.parametrize("options", [A_PRIORI, CARRIED])
@pytest.mark.parametrize("correlated", [False, True])
@pytest.mark.parametrize(("kept", "velocity_sigma"), [(1.0, 0.0), (1.0, 0.0004), (0.7, 0.0004)])
def test_velocities_equal_dense_propagation(kept, velocity_sigma, correlated, options):
    """Where the second campaign leaves sections out, given velocities of 0.5 mm a year fill in."""
    rng = np.random.default_rng(3)
    data = leveled(rng, national(4), CAMPAIGNS, 2000, kept)
    control = np.array([0, 3, 15, 20])
    network, covariance = published(rng, data, control, correlated, 0.02)
    sigma = np.full(data.count, 0.0005)
    sigma[control] = velocity_sigma * np.array([1, 2, 0, 1])
    velocity = data.velocity + rng.normal(0, sigma)
    found = adjust_kinematic(network, data.years, 2000, Priors(velocity, sigma), options)
    result = found.adjustment

    supplied = np.flatnonzero(found.source == Source.PRIOR)
    assert (len(supplied) > 0) == (kept < 1)
    of_lines = np.hstack([rises(data), rises(data) * (data.years - 2000)[:, None]])
    design = np.vstack([of_lines, np.eye(2 * data.count)[data.count + supplied]])
    observed = np.append(data.dh, velocity[supplied])
    of_observed = np.diag(np.append(SIGMA0**2 * data.length / 1000, sigma[supplied] ** 2))
    of_values = np.diag(np.tile(sigma[control] ** 2, 2))
    of_values[:4, :4] = covariance
    held, values = np.append(control, data.count + control), np.append(network.height[control], velocity[control])
    unknowns, full = propagated(design, observed, of_observed, held, values, of_values, result.scale / SIGMA0)
    assert np.append(result.benchmarks.height, found.velocity) == pytest.approx(unknowns, abs=1e-8)
    assert np.append(result.benchmarks.sigma, found.sigma) ** 2 == pytest.approx(full.diagonal(), rel=1e-6, abs=1e-18)
    assert result.covariance(np.arange(data.count)) == pytest.approx(full[: data.count, : data.count], **CLOSE)
    assert result.lines.sigma_adjusted**2 == pytest.approx(np.diag(of_lines @ full @ of_lines.T), **CLOSE)
    assert (found.source[control] == Source.HELD).all()

    weighted = replace(options, datum=Datum.WEIGHTED)
    tested = adjust_kinematic(network, data.years, 2000, Priors(velocity, sigma), weighted).adjustment
    assert (result.dof, result.pvv) == (tested.dof, pytest.approx(tested.pvv))
    assert result.lines.w == pytest.approx(tested.lines.w, nan_ok=True)


def test_a_velocity_from_the_neighbours_is_as_uncertain_as_the_controls():
    network = written("A,B,1,1000 / A,B,1.02,1000 / B,S,2,1000", Benchmarks(["A"], [100.0], sigma=0.003))
    years = [2000, 2010, 2000]
    found = adjust_kinematic(network, years, 2010, Priors([0.0], [0.005]), A_PRIORI)
    assert found.sigma == pytest.approx([0.005, np.hypot(0.005, np.sqrt(2) * SIGMA0 / 10), np.nan], nan_ok=True)
    assert np.isnan(found.adjustment.height_of("S"))
    found = adjust_kinematic(network, years, 2010, Priors([0.0], [0.005], from_neighbours=True), A_PRIORI)
    assert found.sigma[2] > 0.005


@pytest.mark.parametrize(("sigma", "word"), [(0.002, "passed"), (np.nan, "failed")])
def test_an_earlier_traverse_may_miss_its_control_by_what_the_velocities_are_uncertain(sigma, word):
    control = Benchmarks(["A", "B"], [100.0, 102.0], sigma=0.001)
    network = written("A,M,1,500 / M,B,1.04,500 / A,M,1,500 / M,B,1.001,500", control)
    found = adjust_kinematic(network, [1990, 1990, 2010, 2010], 2010, Priors(0.0, [sigma, sigma]), A_PRIORI)
    assert judge_kinematics(found).verdict.value.word == word


@pytest.mark.parametrize("correlated", [False, True])
@pytest.mark.parametrize("kind", HeightType)
def test_geopotential_numbers_equal_dense_propagation(kind, correlated):
    rng = np.random.default_rng(5)
    data = simulate(rng, *grid_edges(4))
    control = np.array([0, 3, 15])
    network, covariance = published(rng, data, control, correlated)
    field = GravityField(9.805 + rng.normal(0, 1e-4, data.count), np.full(data.count, 0.8))
    model = GeopotentialModel(network, field, kind)
    result, found = model.in_heights(adjust(model.network, A_PRIORI))

    gravity = field.along(data.start, data.end)
    slope = field.slope(kind, network.height)
    of_observed = np.diag((model.mean_gravity * SIGMA0) ** 2 * data.length / 1000)
    given = field.number(kind, network.height)[control], covariance * np.outer(slope[control], slope[control])
    numbers, full = propagated(rises(data), gravity * data.dh, of_observed, control, *given)
    assert np.array_equal(result.benchmarks.height[control], network.height[control])
    assert result.benchmarks.height == pytest.approx(field.height(kind, numbers), abs=1e-8)
    assert found.sigma**2 == pytest.approx(full.diagonal(), **CLOSE)
    assert result.benchmarks.sigma**2 == pytest.approx(full.diagonal() / slope**2, **CLOSE)
    assert result.covariance(control) == pytest.approx(covariance, **CLOSE)


def test_intervals_cover_the_truth_with_gnss_heights():
    rng = np.random.default_rng(18)
    land, control, terms = national(4, between=0), np.array([0, 3, 12, 15]), np.array([0.3, 4e-7, -7e-7])
    of_heights, of_terms, passed = [], [], []
    for _ in range(200):
        data = leveled(rng, land, [(2000, 2000)], 2000)
        network = published(rng, data, control, correlated=True, size=0.03)[0]
        found = adjust_gnss(network, by_gnss(rng, data, np.arange(0, 16, 2), terms)[0], SurfaceKind.PLANE, CARRIED)
        points = found.adjustment.benchmarks
        of_heights.append(np.abs(points.height - data.truth) <= points.sigma * 1.96)
        of_terms.append(np.abs(found.surface.terms - terms) <= found.surface.sigmas * 1.96)
        passed.append(judge_gnss(found).value.word != "failed")
    print(f"heights {np.mean(of_heights):.1%}, terms {np.mean(of_terms):.1%}, not failed {np.mean(passed):.1%}")
    assert 0.92 < np.mean(of_heights) < 0.98
    assert 0.92 < np.mean(of_terms) < 0.98
    assert np.mean(passed) > 0.88


def test_intervals_cover_the_truth_with_velocities():
    rng = np.random.default_rng(18)
    land, control = national(4, between=0), np.array([0, 3, 12, 15])
    of_heights, of_velocities, passed = [], [], []
    for _ in range(150):
        data = leveled(rng, land, CAMPAIGNS, 2000)
        network = published(rng, data, control, correlated=True, size=0.03)[0]
        priors = Priors(land.velocity + rng.normal(0, 0.001, land.count), 0.001)
        found = adjust_kinematic(network, data.years, 2000, priors, CARRIED)
        points = found.adjustment.benchmarks
        of_heights.append(np.abs(points.height - land.truth) <= points.sigma * 1.96)
        of_velocities.append(np.abs(found.velocity - land.velocity) <= found.sigma * 1.96)
        passed.append(judge_kinematics(found).verdict.value.word != "failed")
    print(f"heights {np.mean(of_heights):.1%}, velocities {np.mean(of_velocities):.1%}, {np.mean(passed):.1%}")
    assert 0.92 < np.mean(of_heights) < 0.98
    assert 0.92 < np.mean(of_velocities) < 0.98
    assert np.mean(passed) > 0.88


def test_a_free_part_beside_carried_control_is_as_beside_fixed_control():
    lines = "A,B,1,1000 / A,B,1.02,1000 / X,Y,1,1000 / X,Y,1.01,1000 / Y,Z,1,1000"
    network = written(lines, Benchmarks(["A"], [100.0], sigma=0.003))
    options = (replace(A_PRIORI, datum=datum, allow_free_parts=True) for datum in (Datum.CARRIED, Datum.FIXED))
    carried, fixed = (adjust_kinematic(network, [2000, 2010, 2000, 2010, 2000], options=one) for one in options)
    added = np.where(fixed.adjustment.is_loose, 0.0, 0.003)
    expected = np.hypot(fixed.adjustment.benchmarks.sigma, added)
    assert carried.adjustment.benchmarks.sigma == pytest.approx(expected, nan_ok=True)
    assert carried.sigma == pytest.approx(fixed.sigma, nan_ok=True)
