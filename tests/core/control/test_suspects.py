"""The search for control that disagrees, against plain adjustments and simulations."""

import numpy as np
import pytest

from plumbline.core import Benchmarks, Options, Role, SigmaScale, adjust
from plumbline.core.control.suspects import check_control
from plumbline.core.loops.misclosures import check_loops
from support.networks import grid_edges, network_of, simulate, written

CONTROL = (0, 3, 7, 18, 19, 27, 36, 45, 56, 63)
PRIOR = Options(sigma0=0.001, sigma_scale=SigmaScale.A_PRIORI)


def town(seed, moved=(), sigma=0.001, **columns):
    """`moved` says by how much benchmarks have moved since their heights were published."""
    data = simulate(np.random.default_rng(seed), *grid_edges(8), sigma=sigma)
    height = data.truth.copy()
    for point, move in dict(moved).items():
        height[point] -= move
    return network_of(data, CONTROL, height=height, **columns)


def named(check):
    return [check.network.names[point] for point in check.suspects]


@pytest.mark.parametrize("options", [PRIOR, Options()])
def test_bad_marks_do_not_accuse_their_neighbours(options):
    check = check_control(town(1, {18: -0.050, 56: 0.015}), options)
    assert named(check) == ["P18", "P56"]
    assert check.difference[check.suspect] == pytest.approx([-0.050, 0.015], abs=0.004)
    assert check.recommended_roles()[[18, 19, 56, 1]].tolist() == [Role.CHECK, Role.FIXED, Role.CHECK, Role.NEW]


@pytest.mark.parametrize("own_sigma", [None, 0.002])
def test_each_difference_is_that_of_an_adjustment_on_the_other_sound_marks(own_sigma):
    network = town(2, {18: -0.050, 56: 0.030}, sigma=0.0005, benchmark_sigma=own_sigma)
    check = check_control(network, PRIOR)
    assert sorted(named(check)) == ["P18", "P56"]
    for place, point in enumerate(check.points):
        role = np.where(network.is_control, Role.WEIGHTED if own_sigma else Role.FIXED, Role.NEW)
        role[[18, 56, point]] = Role.CHECK
        plain = adjust(network.changed(role=role), PRIOR).benchmarks
        assert check.difference[place] == pytest.approx(plain.correction[point], abs=1e-9)
        assert check.sigma[place] == pytest.approx(np.hypot(plain.sigma[point], own_sigma or 0))


@pytest.mark.parametrize("sigma0", [0.001, None])
def test_false_alarms_come_at_about_the_stated_rate(sigma0):
    """The share has a standard deviation of 2 %. Taking the larger of sigma0 and s0 makes the test a little strict."""
    alarms = [check_control(town(seed), Options(sigma0=sigma0, alpha=0.2)).suspect.any() for seed in range(400)]
    assert 0.11 < np.mean(alarms) < 0.24


def test_of_two_that_disagree_neither_is_cleared():
    control = Benchmarks(["C", "A"], [103.05, 100], sigma=[0.001, 0.002])
    check = check_control(written("A,B,1,1000 / B,C,2,1000 / C,A,-3.001,1000", control), PRIOR)
    assert named(check) == ["A", "C"]
    assert check.undecided.all()
    assert check.difference == pytest.approx([0.04933, -0.04933], abs=1e-5)
    assert check.recommended_roles()[:2].tolist() == [Role.FIXED, Role.CHECK]


def test_check_points_can_outvote_the_only_fixed_mark():
    control = Benchmarks(list("ABCD"), [100.04, 101, 102, 103], ["fixed", "check", "check", "check"])
    check = check_control(written("A,B,1,1000 / B,C,1,1000 / C,D,1,1000 / D,A,-3.001,1000", control), PRIOR)
    assert named(check) == ["A"]
    assert check.recommended_roles().tolist() == [Role.CHECK, Role.FIXED, Role.FIXED, Role.FIXED]


def test_without_loops_or_sigma0_the_marks_judge_each_other():
    heights = [100, 101.001, 101.9995, 103.08, 104.0005, 105, 106.001]
    table = " / ".join(f"{a},{b},1,1000" for a, b in zip("ABCDEF", "BCDEFG"))
    assert named(check_control(written(table, Benchmarks(list("ABCDEFG"), heights)))) == ["D"]
    pair = check_control(written("A,B,1,1000", Benchmarks(["A", "B"], [100, 102])))
    assert not pair.tested.any()
    assert pair.difference == pytest.approx([1, -1])


def test_parts_are_judged_apart():
    control = Benchmarks(list("ABCXZ"), [100, 101, 102.1, 500, 7])
    check = check_control(written("A,B,1,1000 / B,C,1,1000 / X,Y,1,1000", control), PRIOR)
    assert named(check) == ["C"]
    assert check.tested.tolist() == [True, True, True, False]


def test_perfect_data_and_no_control():
    assert not check_control(town(3, sigma=0)).suspect.any()
    assert named(check_control(town(3, {27: 0.01}, sigma=0))) == ["P27"]
    bare = check_control(written("A,B,1,1000", Benchmarks(["A"], [100], ["new"])))
    assert not len(bare.points)
    assert bare.recommended_roles().tolist() == [Role.NEW] * 2


@pytest.mark.parametrize("options", [PRIOR, Options()])
def test_a_bad_line_hides_no_sunken_mark(options):
    network = town(4, {18: -0.020})
    check = check_control(network.changed(dh=network.dh + 0.3 * (np.arange(network.line_count) == 30)), options)
    assert (named(check), check.left_out.tolist()) == (["P18"], [30])
    assert check.difference[check.suspect] == pytest.approx([-0.020], abs=0.004)


def test_the_control_tells_which_line_of_a_ring_is_wrong():
    table = "A,B,1.05,1000 / B,C,1,1000 / C,D,1.0004,1000 / D,E,1,1000 / E,F,0.9997,1000 / F,A,-5,1000"
    check = check_control(written(table, Benchmarks(list("ABCDEF"), [100, 101, 102, 103.02, 104, 105])), PRIOR)
    assert (named(check), check.left_out.tolist()) == (["D"], [0])


@pytest.mark.parametrize(("moved", "suspects"), [({}, []), ({27: -0.03}, ["P27"])])
def test_a_staffs_scale_accuses_no_mark(moved, suspects):
    network = town(5, moved)
    check = check_control(network.changed(dh=network.dh * (1 + 300e-6)), PRIOR)
    assert named(check) == suspects
    assert check.staff_scale.is_preferred
    assert check.staff_scale.error == pytest.approx(300e-6, abs=3 * check.staff_scale.sigma)
    assert check_control(network, PRIOR).staff_scale is None


def test_hundreds_of_marks_in_two_parts_against_a_plain_adjustment():
    count, edges = grid_edges(16)
    data = simulate(np.random.default_rng(6), 2 * count, np.vstack([edges, edges + count]), sigma=0.0005)
    network = network_of(data, range(2 * count))
    check = check_control(network, PRIOR)
    for place in (0, 200, 511):
        point = check.points[place]
        plain = adjust(network.changed(role=np.where(np.arange(512) == point, Role.CHECK, Role.FIXED)), PRIOR)
        assert check.difference[place] == pytest.approx(plain.benchmarks.correction[point], abs=1e-9)
        assert check.sigma[place] == pytest.approx(plain.benchmarks.sigma[point])


def test_a_loop_over_its_limit_tells_of_a_line_that_two_loops_cannot_test():
    """Leaving out B → C instead would leave the error in, and its s0 would excuse D."""
    table = "A,B,1,3000 / B,C,1,2300 / C,D,1.0002,3000 / D,A,-3,2400 / B,E,3.04,3000 / E,C,-2.0003,3000"
    network = written(table, Benchmarks(list("ABCDE"), [100, 101, 102, 103.015, 104]))
    check = check_control(network, loops=check_loops(network))
    assert (named(check), check.left_out.tolist()) == (["D"], [4])
