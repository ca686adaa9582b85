"""Heights and velocities together, against a dense solver and a simulated uplift."""

import numpy as np
import pytest

from plumbline.core import Benchmarks, Blunders, Datum, Flag, InputError, Lines, Options, SigmaScale, build_network
from plumbline.core.kinematic.estimate import adjust_kinematic, judge_kinematics
from plumbline.core.kinematic.model import Priors, Source
from support.networks import awkward_edges, network_of, simulate, written
from support.sights import MARKS, sighted_job
from support.uplift import dense_kinematic, held_network, leveled, national

SIGMA0 = 0.001
A_PRIORI = Options(sigma0=SIGMA0, sigma_scale=SigmaScale.A_PRIORI)
CAMPAIGNS = [(1960, 1975), (1995, 2015)]


def compare(found, truth, supplied=0):
    result, count = found.adjustment, len(truth.height)
    height, velocity = truth.known[:count], truth.known[count:]
    assert np.array_equal(~np.isnan(found.velocity), velocity)
    assert np.array_equal(~np.isnan(result.benchmarks.height), height)
    assert np.array_equal(~np.isnan(result.benchmarks.sigma), height)
    assert result.benchmarks.height[height] == pytest.approx(truth.height[height], abs=1e-8)
    assert found.velocity[velocity] == pytest.approx(truth.velocity[velocity], abs=1e-9)
    cofactors = np.append(result.benchmarks.sigma, found.sigma) ** 2 / SIGMA0**2
    assert cofactors[truth.known] == pytest.approx(truth.q.diagonal()[truth.known], rel=1e-6, abs=1e-9)
    assert (result.dof, result.pvv) == (truth.dof, pytest.approx(truth.pvv, rel=1e-6, abs=1e-15))
    lines = slice(len(truth.residual) - supplied)
    assert result.lines.residual == pytest.approx(truth.residual[lines], abs=1e-8)
    assert result.lines.redundancy == pytest.approx(truth.redundancy[lines], abs=1e-6)


def test_the_worked_example():
    found = adjust_kinematic(written("A,B,1.0000,1000 / A,B,1.0200,1000"), [2000, 2010], 2005, options=A_PRIORI)
    assert found.velocity == pytest.approx([0, 0.002])
    assert found.adjustment.height_of("B") == pytest.approx(101.01)
    assert found.sigma[1] == pytest.approx(np.sqrt(2) * SIGMA0 / 10)
    assert found.uplift == pytest.approx([0.01, -0.01])
    assert found.reduced.dh == pytest.approx([1.01, 1.01])


@pytest.mark.parametrize("held", [(0,), (0, 7, 20)])
@pytest.mark.parametrize("seed", range(4))
def test_two_campaigns_equal_dense_least_squares(seed, held):
    data = leveled(np.random.default_rng(seed), national(4), CAMPAIGNS, 2000)
    network, velocity = held_network(data, held)
    found = adjust_kinematic(network, data.years, 2000, Priors(velocity), A_PRIORI)
    compare(found, dense_kinematic(data, 2000, held))
    assert np.flatnonzero(found.source == Source.HELD).tolist() == list(held)


def test_a_free_network_rests_on_its_datum_benchmarks():
    data = leveled(np.random.default_rng(1), national(4), CAMPAIGNS, 2000)
    datum = [3, 9, 30]
    network = network_of(data, role=["datum" if i in datum else "new" for i in range(data.count)])
    found = adjust_kinematic(network, data.years, 2000, Priors(data.velocity), A_PRIORI)
    compare(found, dense_kinematic(data, 2000, held=(), datum=datum))


def test_weighted_control_has_a_weighted_velocity():
    data = leveled(np.random.default_rng(2), national(3), CAMPAIGNS, 2000)
    network = network_of(data, role=["weighted"] * 2 + ["new"] * (data.count - 2), benchmark_sigma=0.005)
    found = adjust_kinematic(network, data.years, 2000, Priors(data.velocity[:2], 0.0003), A_PRIORI)
    priors = [(i, data.truth[i], 25.0) for i in (0, 1)] + [(data.count + i, data.velocity[i], 0.09) for i in (0, 1)]
    truth = dense_kinematic(data, 2000, held=(), priors=priors)
    compare(found, truth, supplied=4)


@pytest.mark.parametrize("seed", range(60))
def test_exactly_what_the_lines_determine_is_given(seed):
    """Awkward shapes, each line leveled in some of three years, of which one is the target."""
    rng = np.random.default_rng(seed)
    count, edges = awkward_edges(rng, parts=1)
    again = edges[rng.random(len(edges)) < rng.uniform(0.3, 1)]
    data = simulate(rng, count, np.vstack([edges, again]))
    data.years = np.append(np.where(rng.random(len(edges)) < 0.1, 2004.0, 2000.0), np.full(len(again), 2010.0))
    data.velocity = rng.normal(0, 0.003, count) * (np.arange(count) > 0)
    data.dh += (data.years - 2000) * (data.velocity[data.end] - data.velocity[data.start])
    truth = dense_kinematic(data, 2000)
    if truth.known.sum() == 2:
        with pytest.raises(InputError, match="no benchmark a velocity"):
            adjust_kinematic(network_of(data), data.years, 2000, options=A_PRIORI)
        return
    found = adjust_kinematic(network_of(data), data.years, 2000, options=A_PRIORI)
    assert np.array_equal(~np.isnan(np.append(found.adjustment.benchmarks.height, found.velocity)), truth.known)
    # Ties stay where several benchmarks share one open velocity. They move a result by a trace.
    given = np.append(found.adjustment.benchmarks.height, 10 * found.velocity)
    assert given[truth.known] == pytest.approx(np.append(truth.height, 10 * truth.velocity)[truth.known], abs=5e-5)
    assert found.adjustment.dof == truth.dof


def test_campaigns_by_different_routes_determine_their_common_benchmarks():
    lines = "A,X,1,1000 / X,B,1,1000 / A,Y,0.5,1000 / Y,B,1.53,1000"
    found = adjust_kinematic(written(lines), [2000, 2000, 2010, 2010], options=A_PRIORI)
    assert found.adjustment.network.names == ("A", "B", "X", "Y")
    assert found.velocity == pytest.approx([0, 0.003, np.nan, np.nan], nan_ok=True)
    assert found.adjustment.benchmarks.height == pytest.approx([100, 102.03, np.nan, 100.5], nan_ok=True)
    assert "no velocity, because they do not reach them at two dates: X, Y." in str(found.adjustment.notes[0])
    assert "no height in 2010.00: X." in str(found.adjustment.notes[1])


def test_a_line_that_took_days_joins_its_ends_but_gives_no_velocities():
    names = ["A", *(f"X{i}" for i in range(9)), "B"]
    lines = Lines([*names[:-1], "A"], [*names[1:], "B"], dh=[0.1] * 10 + [1.06], length=1000)
    years = [*(1990 + np.arange(10) / 365), 2020]
    found = adjust_kinematic(build_network(lines, Benchmarks(["A"], [0.0])), years, options=A_PRIORI)
    assert found.velocity[1] == pytest.approx(0.002, abs=2e-6)
    assert found.sigma[1] == pytest.approx(np.sqrt(11) * SIGMA0 / 30, rel=0.01)
    assert np.isnan(found.velocity[2:]).all()


def test_priors_serve_only_where_the_lines_give_no_velocity():
    rng = np.random.default_rng(3)
    data = leveled(rng, national(4), CAMPAIGNS, 2000, kept=0.75)
    open_ones = np.flatnonzero(~dense_kinematic(data, 2000).known[data.count :])
    assert 0 < len(open_ones) < data.count / 2
    given = data.velocity + rng.normal(0, 0.0005, data.count) * (np.arange(data.count) > 0)
    found = adjust_kinematic(network_of(data), data.years, 2000, Priors(given, 0.0005), A_PRIORI)
    priors = [(data.count + i, given[i], 0.25) for i in open_ones]
    compare(found, dense_kinematic(data, 2000, priors=priors), supplied=len(priors))
    assert np.flatnonzero(found.source == Source.PRIOR).tolist() == open_ones.tolist()


def test_neighbours_supply_a_velocity_and_change_no_measured_one():
    network = written("A,B,1,4000 / A,B,1.04,4000 / A,X,0.5,1000 / X,B,0.5,3000 / B,S,2,1000")
    years = [2000, 2010, 2000, 2000, 2000]
    alone = adjust_kinematic(network, years, options=A_PRIORI)
    found = adjust_kinematic(network, years, priors=Priors(from_neighbours=True), options=A_PRIORI)
    assert network.names == ("A", "B", "S", "X")
    assert found.source.tolist() == [Source.HELD, Source.MEASURED, Source.NEIGHBOURS, Source.NEIGHBOURS]
    assert found.velocity == pytest.approx([0, 0.004, 0.004, 0.001])
    assert found.sigma[1] == pytest.approx(alone.sigma[1])
    assert found.adjustment.height_of("X") == pytest.approx(100.51)
    assert found.adjustment.benchmarks.sigma[3] > 10 * found.sigma[3] >= 0.01


def test_side_shots_get_velocities_and_setups_do_not_show():
    first, second = sighted_job().rows, sighted_job().rows
    second["dh"] = [dh + 0.02 * (end == "Q") for dh, end in zip(second["dh"], second["to_id"])]
    second["section"] = [f"{key} again" for key in second["section"]]
    network = build_network(Lines(**{key: first[key] + second[key] for key in first}), Benchmarks(MARKS[:1], [100.0]))
    found = adjust_kinematic(network, np.repeat([2020, 2024], len(first["dh"])), options=A_PRIORI)
    assert found.velocity[: len(MARKS)] == pytest.approx([0.005 * (name == "Q") for name in MARKS], abs=1e-9)
    assert not found.adjustment.notes


def test_a_blunder_is_set_aside_and_compared_at_its_own_date():
    data = leveled(np.random.default_rng(4), national(4, between=0), [*CAMPAIGNS, (2020, 2022)], 2000)
    data.dh[30] += 0.3
    network, velocity = held_network(data)
    flagged = adjust_kinematic(network, data.years, 2000, Priors(velocity), A_PRIORI)
    assert judge_kinematics(flagged).verdict.value.word == "failed"
    options = Options(sigma0=SIGMA0, blunders=Blunders.SNOOP)
    found = adjust_kinematic(network, data.years, 2000, Priors(velocity), options)
    assert np.flatnonzero(found.adjustment.lines.flag == Flag.REJECTED).tolist() == [30]
    assert found.adjustment.lines.blunder[30] == pytest.approx(flagged.adjustment.lines.blunder[30])
    assert judge_kinematics(found).verdict.value.word == "passed"


@pytest.mark.parametrize("wrong", [0, 3])
def test_each_round_of_leveling_must_close_by_itself(wrong):
    """The mean of both rounds would close within 12 mm·√km, and the velocities take up half of the error."""
    dh = [1.0, 1.0, -2.0, 1.1, 1.2, -2.3]
    dh[wrong] += 0.03
    lines = Lines(list("ABCABC"), list("BCABCA"), dh=dh, length=1000)
    judged = judge_kinematics(adjust_kinematic(build_network(lines), np.repeat([2000, 2010], 3)))
    assert judged.verdict.value.word == "failed"
    assert [(check.check_count, check.failed_count) for check in judged.rounds] == [(1, wrong == 3), (1, wrong == 0)]


def test_each_campaigns_precision_is_estimated():
    rng = np.random.default_rng(5)
    data = leveled(rng, national(12, between=0), [(1900, 1910), *CAMPAIGNS], 2000)
    old = data.years < 1950
    data.dh += old * rng.normal(0, 0.001 * np.sqrt(8 * data.length / 1000))
    network = network_of(data, group=np.where(old, "old", "recent"))
    found = adjust_kinematic(network, data.years, 2000, options=Options(Datum.FREE, variance_components=True))
    for component, true in zip(found.adjustment.variance_components, (0.003, 0.001)):
        assert abs(component.sigma - true) < 3 * component.sigma_error < 0.4 * true


@pytest.mark.parametrize(
    ("years", "epoch", "priors", "text"),
    [
        ([2000, np.nan], 2000, None, r"no date, or an absurd one: row 2 \(A → B\)"),
        ([2000, 2010], 20, None, "TARGET_EPOCH must be a year"),
        ([2000, 2010], None, Priors([0.003]), "This control moves: A"),
        ([2000, 2010], 2000, Priors([30.0]), "absurd: A"),
        ([2000, 2000], 2010, None, "no benchmark a velocity"),
        ([2000, 2000], 2010, Priors([0, 0.001]), "Enter SIGMA0"),
    ],
)
def test_bad_input_is_named(years, epoch, priors, text):
    with pytest.raises(InputError, match=text):
        adjust_kinematic(written("A,B,1,1000 / A,B,1,1000"), years, epoch, priors)


@pytest.mark.parametrize(("campaigns", "kept"), [(CAMPAIGNS, 1.0), (CAMPAIGNS, 0.8), ([(1990, 2010)], 1.0)])
def test_intervals_cover_the_truth_under_uplift(campaigns, kept):
    """Where the lines give no velocity, a model of the uplift does, with errors of 0.5 mm a year."""
    rng = np.random.default_rng(18)
    land, held = national(5), (0, 4, 20, 24)
    heights, velocities = [], []
    for _ in range(120):
        data = leveled(rng, land, campaigns, 2000, kept)
        network, velocity = held_network(data, held)
        given = np.where(np.isnan(velocity), land.velocity + rng.normal(0, 0.0005, land.count), velocity)
        found = adjust_kinematic(network, data.years, 2000, Priors(given, 0.0005), Options(sigma0=SIGMA0))
        points, new = found.adjustment.benchmarks, found.source != Source.HELD
        heights.append((np.abs(points.height - land.truth) <= points.interval)[new].mean())
        velocities.append((np.abs(found.velocity - land.velocity) <= found.interval)[new].mean())
    print(f"heights {np.mean(heights):.1%}, velocities {np.mean(velocities):.1%}")
    assert 0.93 < np.mean(heights) < 0.97
    assert 0.93 < np.mean(velocities) < 0.97


@pytest.mark.parametrize("seed", range(8))
def test_accurate_given_velocities_shrink_neither_s0_nor_their_own_sigma(seed):
    """A small grid is leveled at one date. Thirty marks beside it are leveled once each, over many years."""
    rng = np.random.default_rng(seed)
    ends = [(f"G{n}", f"G{m}") for n in range(6) for m in range(n)]
    years = [2020.0] * len(ends)
    for mark in range(30):
        ends += [("G0", f"R{mark}"), (f"R{mark}", "G1")]
        years += [2000.0 + mark / 2, 2000.0 + mark / 2]
    ends.append(("G0", "ONCE"))
    years.append(2010.0)
    start, end = zip(*ends)
    lines = Lines(start, end, dh=rng.normal(0, 0.0008, len(ends)), length=1000)
    network = build_network(lines, Benchmarks(["G0"], [0.0]))
    found = adjust_kinematic(network, years, 2020, Priors(velocity=0.0, sigma=0.001))
    pvv, dof = found.adjustment.model.free_fit
    assert found.adjustment.s0 == pytest.approx(np.sqrt(pvv / dof))
    assert found.adjustment.s0 == pytest.approx(0.0008, rel=0.6)  # three sigmas, at ten degrees of freedom
    assert found.sigma[network.index["ONCE"]] == pytest.approx(0.001)
    assert judge_kinematics(found).verdict.value.word != "failed"
