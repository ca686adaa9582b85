"""Lines and GNSS heights together, against a dense solver and a simulated tilted geoid."""

from types import SimpleNamespace

import numpy as np
import pytest

from plumbline.core import Benchmarks, Blunders, Datum, Flag, InputError, Options, SigmaScale
from plumbline.core.gnss.estimate import adjust_gnss, judge_gnss
from plumbline.core.gnss.model import GnssHeights, Surface, SurfaceKind, local_plane
from plumbline.core.units import ARC_SECOND
from support.dense import dense_parts, internal_cofactors
from support.networks import awkward_edges, network_of, simulate, written
from support.uplift import leveled, national

SIGMA0 = 0.001
A_PRIORI = Options(sigma0=SIGMA0, sigma_scale=SigmaScale.A_PRIORI)
TRUE_SURFACE = np.array([0.3, 4e-7, -7e-7])


def measured(rng, data, points, reach=0.0, surface=TRUE_SURFACE):
    """GNSS heights of 10 mm over a geoid model of 15 mm, and their covariance."""
    xy = data.xy[points]
    apart = np.hypot(*(xy[:, None] - xy).T)
    covariance = 0.01**2 * np.eye(len(xy)) + 0.015**2 * (np.exp(-apart / reach) if reach else apart == 0)
    columns = np.column_stack([np.ones(len(xy)), xy - xy.mean(axis=0)])
    geoid = 40 + data.xy[:, 0] * 1e-5
    h = np.full(data.count, np.nan)
    h[points] = (data.truth + geoid)[points] + columns @ surface + rng.multivariate_normal(0 * points, covariance)
    return GnssHeights(h, 0.01, geoid, 0.015, data.xy, reach), columns, covariance


def dense(data, height, fixed, weighted, points, observed, columns, covariance):
    """Generalized least squares for all heights and then the surface's terms. Weighted control has 3 mm."""
    unit, terms = np.eye(data.count), columns.shape[1]
    plain = np.vstack([unit[data.end] - unit[data.start], unit[weighted]])
    design = np.block([[plain, np.zeros((len(plain), terms))], [unit[points], columns]])
    values = np.concatenate([data.dh, height[weighted], observed])
    cofactor = np.diag(np.concatenate([data.length / 1000, np.full(len(weighted), 9.0), np.zeros(len(points))]))
    cofactor[len(plain) :, len(plain) :] = covariance / SIGMA0**2
    weight = np.linalg.inv(cofactor)
    free = np.setdiff1d(np.arange(design.shape[1]), fixed)
    q = np.zeros((design.shape[1],) * 2)
    q[np.ix_(free, free)] = np.linalg.inv((design.T @ weight @ design)[np.ix_(free, free)])
    unknowns = np.append(height, np.zeros(terms))
    for _ in range(2):
        unknowns = unknowns + q @ design.T @ weight @ (values - design @ unknowns)
    residual = design @ unknowns - values
    spread = cofactor - design @ q @ design.T
    return SimpleNamespace(
        unknowns=unknowns,
        q=q,
        residual=residual,
        pvv=residual @ weight @ residual,
        dof=len(values) - len(free),
        redundancy=np.diag(spread @ weight),
        tested=weight @ spread @ weight,
        pull=weight @ residual,
        shift=np.abs(q @ design.T @ weight)[: data.count].max(axis=0),
    )


@pytest.mark.parametrize("seed", range(45))
def test_it_equals_dense_least_squares(seed):
    """GNSS heights lie on control, along chains, in parts without control, and on two benchmarks with no line."""
    rng = np.random.default_rng(seed)
    count, edges = awkward_edges(rng)
    data = simulate(rng, count + 2, edges)
    data.xy = rng.uniform(0, 20e3, (data.count, 2))
    parts = dense_parts(data.count, data.start, data.end)
    fixed, weighted = [parts[0][0], count], [parts[0][1]]
    points = np.unique([*fixed, *weighted, *(rng.choice(part) for part in parts), *rng.choice(data.count, 5)])
    role = ["fixed" if i in fixed else "weighted" if i in weighted else "new" for i in range(data.count)]
    kind = SurfaceKind(seed % 3)
    heights, columns, covariance = measured(rng, data, points, reach=8e3 * (seed % 2))
    found = adjust_gnss(network_of(data, role=role, benchmark_sigma=0.003), heights, kind, A_PRIORI)
    observed = (heights.ellipsoidal - heights.geoid)[points]
    truth = dense(data, data.truth, fixed, weighted, points, observed, columns[:, : kind.term_count], covariance)

    result, marks, lines, own = found.adjustment, slice(data.count), slice(len(edges)), slice(-len(points), None)
    assert (result.dof, result.pvv) == (truth.dof, pytest.approx(truth.pvv, rel=1e-7, abs=1e-18))
    assert result.benchmarks.height == pytest.approx(truth.unknowns[marks], abs=1e-9)
    assert found.surface.terms == pytest.approx(truth.unknowns[data.count :], rel=1e-6)
    assert found.surface.covariance / SIGMA0**2 == pytest.approx(truth.q[data.count :, data.count :], rel=1e-6)
    close = {"rel": 1e-7, "abs": 1e-8}
    assert (result.benchmarks.sigma / SIGMA0) ** 2 == pytest.approx(truth.q.diagonal()[marks], **close)
    internal = internal_cofactors(truth.q[marks, marks], parts)
    assert (result.benchmarks.internal_sigma / SIGMA0) ** 2 == pytest.approx(internal, **close)
    assert result.covariance(np.arange(data.count)) / SIGMA0**2 == pytest.approx(truth.q[marks, marks], **close)
    assert result.lines.residual == pytest.approx(truth.residual[lines], abs=1e-9)
    assert result.lines.redundancy == pytest.approx(truth.redundancy[lines], abs=1e-8)
    assert found.residual[points] == pytest.approx(truth.residual[own], abs=1e-9)
    checked = found.flag[points] != Flag.UNCHECKED
    assert np.array_equal(checked, truth.tested.diagonal()[own] > 1e-11)
    w = truth.pull[own][checked] / np.sqrt(truth.tested.diagonal()[own][checked]) / SIGMA0
    assert found.statistic[points][checked] == pytest.approx(w, abs=1e-5)
    errors = rng.normal(size=len(truth.residual))
    assert result.system.influence(np.arange(len(errors)), errors) == pytest.approx(truth.tested @ errors, abs=1e-8)
    if not seed % 2:
        assert not (result.lines.effect / result.lines.mdb < truth.shift[lines] - 1e-8).any()


def test_the_plane_is_that_of_epsg_method_1046():
    origin = np.radians([46 + 55 / 60, 8 + 11 / 60])
    place = local_plane(np.radians([47 + 20 / 60]), np.radians([9 + 40 / 60]), origin)
    terms = np.array([-0.245, -0.032 * ARC_SECOND, -0.210 * ARC_SECOND])
    plane = Surface(SurfaceKind.PLANE, np.zeros(2), terms, np.eye(3), np.nan, np.nan)
    assert 473.0 + plane.at(place)[0] == pytest.approx(472.6904, abs=5e-5)


def national_case(seed, **keywords):
    rng = np.random.default_rng(seed)
    data = leveled(rng, national(5), [(2000, 2000)], 2000)
    return data, measured(rng, data, np.arange(0, data.count, 5), **keywords)[0]


def test_a_wrong_antenna_height_is_named_and_can_be_set_aside():
    data, heights = national_case(2)
    assert judge_gnss(adjust_gnss(network_of(data), heights, SurfaceKind.PLANE)).value.word == "passed"
    heights.ellipsoidal[35] += 0.2
    found = adjust_gnss(network_of(data), heights, SurfaceKind.PLANE, A_PRIORI)
    verdict = judge_gnss(found)
    assert (verdict.value.word, found.flag[35]) == ("failed", Flag.SUSPECT)
    assert str(verdict.concerns[0].title).startswith("The GNSS height of P35 seems wrong by +")
    assert not verdict.concerns[0].cures

    found = adjust_gnss(network_of(data), heights, SurfaceKind.PLANE, Options(sigma0=SIGMA0, blunders=Blunders.SNOOP))
    assert np.flatnonzero(found.flag == Flag.REJECTED).tolist() == [35]
    assert found.residual[35] == pytest.approx(-0.2, abs=0.05)
    assert "Set aside: the GNSS height of P35" in str(judge_gnss(found).concerns[0].title)
    heights.ellipsoidal[35] = np.nan
    without = adjust_gnss(network_of(data), heights, SurfaceKind.PLANE, A_PRIORI)
    assert found.adjustment.benchmarks.height == pytest.approx(without.adjustment.benchmarks.height, abs=1e-9)


@pytest.mark.parametrize("wrong", ["GNSS", "given"])
def test_weighted_control_with_gnss_has_two_heights_to_blame(wrong):
    data, heights = national_case(2)
    height = data.truth.copy()
    (heights.ellipsoidal if wrong == "GNSS" else height)[10] += 0.2
    role = ["weighted" if i in (0, 10, 18, 24) else "new" for i in range(data.count)]
    found = adjust_gnss(network_of(data, role=role, height=height, benchmark_sigma=0.003), heights, 2, A_PRIORI)
    concerns = judge_gnss(found).concerns
    assert (concerns[0].benchmarks, bool(concerns[0].cures)) == ([10], wrong == "given")
    assert any(str(concern.title).startswith(f"The {wrong} height of P10 seems wrong") for concern in concerns)


def test_a_tilt_that_is_left_out_fails_the_verdict():
    data, heights = national_case(3)
    verdict = judge_gnss(adjust_gnss(network_of(data), heights, SurfaceKind.OFFSET))
    assert verdict.value.word == "failed"
    assert any("Try a plane" in str(concern.advice) for concern in verdict.concerns)


def test_a_surface_that_the_points_cannot_determine_is_refused():
    control = Benchmarks(list("ABCD"), [100.0, None, None, None])
    network = written("A,B,1,1000 / B,C,1,1000 / C,D,1,1000", control)
    along_a_road = [(0, 0), (1000, 1002), (2000, 1999), (3000, 3000)]
    spread = [(0, 0), (1000, 0), (0, 1000), (900, 900)]
    for h, places in (([140, 141, 142, 143], along_a_road), ([140, 141, None, None], spread)):
        with pytest.raises(InputError, match="cannot determine a plane"):
            adjust_gnss(network, GnssHeights(h, 0.01, 40.0, places=places), SurfaceKind.PLANE, A_PRIORI)
    heights = GnssHeights([140, 141, 142, 143], 0.01, 40.0)
    free = Options(Datum.FREE, sigma0=SIGMA0)
    with pytest.raises(InputError, match="offset cannot be told from the datum"):
        adjust_gnss(network, heights, SurfaceKind.OFFSET, free)
    assert adjust_gnss(network, heights, SurfaceKind.NONE, free).adjustment.height_of("D") == pytest.approx(103)


def test_heights_that_rest_on_one_gnss_height_are_unproven():
    network = written("A,B,1,1000 / B,A,-1.001,1000", Benchmarks(["A", "B"]))
    found = adjust_gnss(network, GnssHeights([140.0], 0.01, 40.0), SurfaceKind.NONE, A_PRIORI)
    assert judge_gnss(found).value.word == "unproven"


def test_every_problem_is_named_at_once():
    network = written("A,B,1,1000 / B,C,1,1000 / X,Y,1,1000")
    with pytest.raises(InputError) as error:
        adjust_gnss(network, GnssHeights([140, 141, 142], [0.01, None, 0.01], [40, 40, None]), SurfaceKind.PLANE)
    assert [str(problem).split(": ")[1].split(".")[0] for problem in error.value.problems] == ["B", "C", "A, B, C"]
    with pytest.raises(InputError, match=r"\[X, Y\]"):
        adjust_gnss(network, GnssHeights([140.0], 0.01, 40.0), options=A_PRIORI)


@pytest.mark.parametrize("reach", [0.0, 50e3])
def test_intervals_cover_the_truth_over_a_tilted_geoid(reach):
    heights_hit, terms_hit, alarms = [], [], []
    for seed in range(300):
        surface = TRUE_SURFACE * [1, seed % 2, seed % 2]
        data, heights = national_case(seed, reach=reach, surface=surface)
        found = adjust_gnss(network_of(data, (0, 24)), heights, SurfaceKind.PLANE, Options(sigma0=SIGMA0))
        points = found.adjustment.benchmarks
        heights_hit.append((np.abs(points.height - data.truth) <= points.interval)[points.sigma > 0].mean())
        terms_hit.append(
            np.abs(found.surface.terms - surface) <= found.adjustment.coverage_factor * found.surface.sigmas
        )
        alarms.append(found.surface.p_tilt < 0.05)
    print(f"heights {np.mean(heights_hit):.1%}, terms {np.mean(terms_hit):.1%}, false tilts {np.mean(alarms[::2]):.1%}")
    assert 0.93 < np.mean(heights_hit) < 0.97
    assert 0.93 < np.mean(terms_hit) < 0.97
    assert np.mean(alarms[::2]) < 0.1 < 0.95 < np.mean(alarms[1::2])
