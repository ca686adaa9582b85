"""Tests for gross errors: against a real blunder, worked cases and seeded simulation."""

import numpy as np
import pytest

from plumbline.core import Benchmarks, Blunders, Flag, Options, Weighting, adjust, describe_findings, review
from support.dense import dense_adjustment
from support.networks import awkward_edges, grid_edges, network_of, reference_network, simulate, written

SNOOP = Options(sigma0=0.001, blunders=Blunders.SNOOP)
ROBUST = Options(sigma0=0.001, blunders=Blunders.ROBUST)
BRACED = "A,B,1.000,1000 / B,C,{},1000 / C,D,1.000,1000 / D,A,-3.000,1000 / A,C,2.000,1000 / B,D,2.000,1000"
LOOP = "A,B,1.000,1000 / B,C,2.000,1000 / C,A,-2.994,1000"


def words(result):
    return "\n".join(map(str, describe_findings(result)))


def rejected(result):
    return np.flatnonzero(result.lines.flag == Flag.REJECTED).tolist()


@pytest.mark.parametrize("blunders", [Blunders.SNOOP, Blunders.ROBUST])
def test_the_danish_blunder(shared, blunders):
    network = reference_network(shared / "reference/fire-mtl-current", provisional=False)
    assert adjust(network, Options(weighting=Weighting.SIGMA)).s0 * 1e3 == pytest.approx(517.493, abs=1e-3)
    result = adjust(network, Options(weighting=Weighting.SIGMA, blunders=blunders, alpha=0.001))
    assert network.row[rejected(result)].tolist() == [120]
    assert result.s0 * 1e3 == pytest.approx(1.02715, abs=1e-5)
    assert "it starts at 101-02-09043, not at 101-02-09006" in words(result)

    # Row 85 is 0.9 mm off the other runs of its section. Its w of 4.2 fails at the usual level.
    result = adjust(network, Options(weighting=Weighting.SIGMA, blunders=blunders))
    assert [network.row[finding.lines].tolist() for finding in result.findings] == [[120], [85]]


def test_the_worst_observation_is_named_but_stays_unless_asked():
    result = adjust(written(BRACED.format(1.020)), Options(sigma0=0.001))
    assert np.abs(result.lines.w) == pytest.approx([7.07, 14.14, 7.07, 0, 7.07, 7.07], abs=0.005)
    assert result.lines.blunder[1] == pytest.approx(0.020)
    assert not rejected(result)
    assert words(result).startswith("Likely blunder: row 2 (B → C), wrong by about +20.0 mm")
    assert len(result.findings) == 1


@pytest.mark.parametrize(
    "options", [SNOOP, ROBUST, Options(blunders=Blunders.SNOOP), Options(blunders=Blunders.ROBUST)]
)
def test_setting_it_aside_gives_the_true_heights(options):
    result = adjust(written(BRACED.format(1.020)), options)
    assert result.lines.flag.tolist() == [Flag.OK, Flag.REJECTED, Flag.OK, Flag.OK, Flag.OK, Flag.OK]
    assert result.benchmarks.height == pytest.approx([100, 101, 102, 103], abs=1e-9)
    assert result.lines.residual[1] == pytest.approx(-0.020)


@pytest.mark.parametrize("options", [SNOOP, ROBUST])
def test_an_error_in_a_single_loop_cannot_be_located(options):
    result = adjust(written(LOOP), options)
    assert np.abs(result.lines.w) == pytest.approx([3.46] * 3, abs=0.005)
    assert result.lines.flag.tolist() == [Flag.SUSPECT] * 3
    assert "cannot be located" in words(result)
    assert result.findings[0].lines.tolist() == [0, 1, 2]


def test_a_chain_is_named_whole_and_its_neighbours_are_spared():
    table = BRACED.format(1.0).replace("B,C,1.0,1000", "B,X,0.5,500 / X,Y,0.3,500 / C,Y,-0.3,500")
    result = adjust(written(table), SNOOP)
    assert [finding.lines.tolist() for finding in result.findings] == [[1, 2, 3]]
    assert result.findings[0].errors == pytest.approx([0.1, 0.1, -0.1])
    assert not rejected(result)


def test_the_only_tie_between_two_controls_is_kept():
    control = Benchmarks(["A", "D"], [100, 103.05])
    result = adjust(
        written("A,B,1,900 / B,A,-1,900 / A,B,1,900 / B,C,1,900 / C,D,1,900 / D,C,-1,900 / C,D,1,900", control), SNOOP
    )
    assert [(finding.lines.tolist(), finding.sole_tie) for finding in result.findings] == [([3], True)]
    assert not rejected(result)
    assert "The control does not fit" in "".join(map(str, review(result)))


def test_a_wrong_weighted_control_is_named():
    data = simulate(np.random.default_rng(1), *grid_edges(5))
    height = data.truth + 0.05 * (np.arange(25) == 12)
    role = ["weighted" if i in (0, 4, 12, 20, 24) else "new" for i in range(25)]
    result = adjust(network_of(data, role=role, height=height, benchmark_sigma=0.002), SNOOP)
    assert words(result).startswith("The given height of P12 seems wrong by +")
    assert not rejected(result)


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        (-1.0, "a reversed sign in row 2"),
        (2.0, "whole metres"),
        (1.1, "whole decimetres"),
        (1.9993, "it ends at D, not at C"),
    ],
)
def test_likely_causes(value, cause):
    assert cause in words(adjust(written(BRACED.format(value)), SNOOP))


def test_no_cause_is_made_up():
    assert "Possible cause" not in words(adjust(written(BRACED.format(1.047)), SNOOP))


def test_many_blunders_are_found_with_their_sizes():
    rng = np.random.default_rng(2)
    data = simulate(rng, *grid_edges(12))
    planted = [30, 52, 75, 160, 185, 220]
    data.dh[planted] += [0.03, -2.0, 0.05, 100.0, -0.04, 0.5]
    result = adjust(network_of(data), SNOOP)
    assert rejected(result) == planted
    kept = np.setdiff1d(np.arange(len(data.dh)), planted)
    lines = data.start[kept], data.end[kept], data.dh[kept], data.length[kept] / 1000
    truth = dense_adjustment(data.count, *lines, data.truth, [0]).height
    assert result.benchmarks.height == pytest.approx(truth, abs=1e-9)
    for finding in result.findings:
        line = finding.lines[0]
        assert finding.errors[0] == pytest.approx(data.dh[line] - truth[data.end[line]] + truth[data.start[line]])


@pytest.mark.parametrize("seed", range(60))
def test_snooping_never_cuts_a_network_and_always_names_the_culprit(seed):
    rng = np.random.default_rng(seed)
    data = simulate(rng, *awkward_edges(rng))
    options = Options(sigma0=0.001, blunders=1 + seed % 2, allow_free_parts=True)
    clean = adjust(network_of(data), Options(sigma0=0.001, allow_free_parts=True))
    line = rng.integers(len(data.dh))
    data.dh[line] += 0.7
    result = adjust(network_of(data), options)
    assert np.array_equal(result.benchmarks.component, clean.benchmarks.component)
    named = any(line in finding.lines for finding in result.findings)
    assert named == (clean.lines.flag[line] != Flag.UNCHECKED)


def test_robust_reweighting_is_gradual():
    factors = [
        adjust(written(BRACED.format(1 + error)), ROBUST).lines.weight_factor[1] for error in (0.002, 0.0055, 0.02)
    ]
    u = 0.0055 / (0.001 * np.sqrt(2)) / adjust(written(BRACED.format(1)), ROBUST).critical
    assert factors == pytest.approx([1, (2 - u) ** 2 / u, 0])


@pytest.mark.parametrize("sigma0", [0.001, None])
def test_false_alarms_come_at_the_stated_rate(sigma0):
    """Over 500 trials the share has a standard deviation of 1.8 %. Correlation lowers it a little."""
    rng, edges, options = np.random.default_rng(3), grid_edges(6), Options(sigma0=sigma0, alpha=0.2)
    results = [adjust(network_of(simulate(rng, *edges)), options) for _ in range(500)]
    assert np.mean([(result.lines.flag == Flag.SUSPECT).any() for result in results]) == pytest.approx(0.19, abs=0.05)
    if sigma0:
        assert np.mean([not result.global_test.passed for result in results]) == pytest.approx(0.2, abs=0.05)


def test_a_minimal_detectable_blunder_is_found_at_the_stated_power():
    rng, edges, options, found = np.random.default_rng(4), grid_edges(4), Options(sigma0=0.001, test_power=0.7), []
    for _ in range(400):
        data = simulate(rng, *edges)
        line = rng.integers(len(data.dh))
        data.dh[line] += adjust(network_of(data), options).lines.mdb[line]
        found.append(adjust(network_of(data), options).lines.flag[line] == Flag.SUSPECT)
    assert np.mean(found) == pytest.approx(0.7, abs=0.06)  # 2.6 standard deviations


def test_the_global_test_has_the_limits_of_the_chi_square_table():
    test = adjust(written(BRACED.format(1.0001)), Options(sigma0=0.001)).global_test
    assert [3 * test.lower**2, 3 * test.upper**2] == pytest.approx([0.216, 9.348], abs=5e-4)
    assert not test.passed
