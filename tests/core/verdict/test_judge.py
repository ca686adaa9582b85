"""The verdict: its cures, its doubts about sigmas, side shots, and seeded simulations."""

import numpy as np
import pytest

from plumbline.core import Benchmarks, Blunders, Lines, Options, Weighting, adjust, build_network, describe_findings
from plumbline.core.adjustment.cures import Action, WhichRun
from plumbline.core.loops.misclosures import check_loops
from plumbline.core.loops.tolerances import Tolerance
from plumbline.core.verdict.judge import judge
from plumbline.core.verdict.misclosures import judge_loops
from plumbline.core.verdict.verdict import Kind, Value
from support import field_trials as field
from support.networks import grid_edges, network_of, simulate, written

LOOP = "A,B,1.2003,1000 / B,C,2.5001,1000 / C,D,-0.6002,1000 / D,A,-3.1011,1000"
BRACED = f"{LOOP} / A,C,3.7008,1000 / B,D,1.8996,1000"
EXPECTED = Options(sigma0=0.001)
SNOOP = Options(sigma0=0.001, blunders=Blunders.SNOOP)


def verdict_of(network, options=None, tolerance=None):
    return judge(adjust(network, options), tolerance)


def kinds(verdict):
    return [concern.kind for concern in verdict.concerns if concern.value != Value.PASSED]


def test_one_closed_loop_passes_with_a_spur_and_an_open_line_is_unproven():
    verdict = verdict_of(written(f"{LOOP} / B,X,0.5,100"))
    assert verdict.value == Value.PASSED
    assert [(concern.kind, concern.lines) for concern in verdict.concerns] == [(Kind.UNCHECKED, [4])]
    assert verdict_of(written("A,B,1,1000 / B,C,1,1000"), EXPECTED).value == Value.UNPROVEN


def test_the_users_tolerance_replaces_the_usual_one():
    rough = written(LOOP.replace("1.2003", "1.2403"))
    assert kinds(verdict_of(rough)) == [Kind.LOOP, Kind.S0]
    assert verdict_of(rough, tolerance=Tolerance.per_root_km(0.024)).value == Value.PASSED
    assert kinds(verdict_of(written(LOOP), tolerance=Tolerance.per_root_km(0.0004))) == [Kind.LOOP]


@pytest.mark.parametrize(
    ("table", "options", "cure"),
    [
        (LOOP.replace("2.5001", "-2.5001"), None, (Action.REVERSE_SIGN, (1,), "", "")),
        (BRACED.replace("2.5001", "-2.5001"), EXPECTED, (Action.REVERSE_SIGN, (1,), "", "")),
        (f"{BRACED} / A,C,3.1009,1000", EXPECTED, (Action.CHANGE_END, (6,), "C", "D")),
        (BRACED.replace("2.5001", "2.5471"), EXPECTED, (Action.SET_ASIDE, (1,), "", "")),
        (f"{LOOP} / B,BM1,0.5,100 / C,bm 1,-2.0,100", None, (Action.MERGE_NAMES, (), "bm 1", "BM1")),
    ],
)
def test_cures(table, options, cure):
    first = next(one for concern in verdict_of(written(table), options).concerns for one in concern.cures)
    assert (first.action, first.lines, first.name, first.new_name) == cure


def test_moved_control_is_blamed_rather_than_its_lines():
    data = simulate(np.random.default_rng(1), *grid_edges(5))
    verdict = verdict_of(
        network_of(data, (0, 4, 12, 20, 24), height=data.truth + 0.05 * (np.arange(25) == 12)), EXPECTED
    )
    assert kinds(verdict) == [Kind.CONTROL]
    assert [(cure.action, cure.name) for cure in verdict.concerns[0].cures] == [(Action.MAKE_CHECK_POINT, "P12")]


@pytest.mark.parametrize(
    ("columns", "options"),
    [({}, Options(sigma0=2e-6)), ({"sigma": 2e-6}, Options(weighting=Weighting.SIGMA))],
)
def test_a_sigma_in_metres_is_questioned_first(columns, options):
    first = verdict_of(written(BRACED, **columns), options).concerns[0]
    assert "0.002 mm, which no leveling reaches. If that is in metres, the unit is wrong: enter it in mm, as 2." in str(
        first.text
    )


def test_an_s0_that_is_too_small_or_too_large_for_leveling():
    data = simulate(np.random.default_rng(1), *grid_edges(5), sigma=2e-6)
    assert Kind.UNIT in kinds(verdict_of(network_of(data)))
    exact = simulate(np.random.default_rng(1), *grid_edges(5), sigma=0)
    assert kinds(verdict_of(network_of(exact))) == [Kind.SIGMAS]
    rough = simulate(np.random.default_rng(1), *grid_edges(5), sigma=0.05)
    assert Kind.S0 in kinds(verdict_of(network_of(rough, length=None), Options(weighting=Weighting.EQUAL)))


def test_a_section_that_the_import_disabled_fails_until_it_is_leveled_again():
    faulty = {"enabled": [True] * 5 + [False], "fault": [False] * 5 + [True]}
    assert kinds(verdict_of(written(BRACED, **faulty))) == [Kind.FIELD_FAULT]
    assert kinds(judge_loops(check_loops(written(BRACED, **faulty)))) == [Kind.FIELD_FAULT]
    assert verdict_of(written(BRACED, enabled=faulty["enabled"])).value == Value.PASSED
    again = written(f"{BRACED} / D,B,-1.8999,1000", enabled=[*faulty["enabled"], True], fault=[*faulty["fault"], False])
    assert verdict_of(again).value == Value.PASSED


def test_a_line_that_is_blamed_only_for_having_one_run_leaves_the_result_unproven():
    result = adjust(written("A,B,1,900 / B,A,-1.0004,900 / B,C,1,900 / C,B,-1.0003,900 / C,A,-2.3,900"), SNOOP)
    assert (result.lines.weight_factor.tolist(), judge(result).value) == ([1, 1, 1, 1, 0], Value.UNPROVEN)


def with_shots(*rows):
    """Rows of from, to, dh, set-ups and section; a side shot's section begins with +. A set-up takes 60 m."""
    start, end, dh, setups, keys = zip(*rows)
    shot = [key.startswith("+") for key in keys]
    section = [key.lstrip("+") for key in keys]
    lines = Lines(start, end, dh, 60.0 * np.array(setups), setups=setups, section=section, side_shot=shot, sight=30)
    return build_network(lines, Benchmarks(["A"], [100.0]))


def double_loop(forward=0.0, back=0.0):
    """Only the forward run from A to B has side shots."""
    rows = [("A", "B", 1.0002 + forward, 6, "1"), ("A", "P", 0.3, 2, "+1"), ("A", "Q", 0.4, 4, "+1")]
    rows += [("B", "A", -1.0001 - back, 6, "2"), ("B", "C", 1.0003, 6, "3"), ("C", "B", -0.9999, 6, "4")]
    return with_shots(*rows, ("C", "A", -2.0002, 6, "5"), ("A", "C", 2.0005, 6, "6"))


def test_a_run_with_side_shots_is_compared_with_its_return_run():
    check = check_loops(double_loop(forward=0.008))
    assert (check.routes.loop_count, check.path(0)) == (1, ["A", "B", "C", "A"])
    assert check.by_row(check.sections.misclosure)[[0, 3]] == pytest.approx([0.0081] * 2)
    assert check.by_row(check.sections.limit)[0] == pytest.approx(0.012 * 0.36**0.5)
    assert verdict_of(double_loop(), EXPECTED).value == Value.PASSED


def test_a_section_with_side_shots_is_named_once_and_never_set_aside():
    result = adjust(double_loop(forward=0.1), SNOOP)
    assert (result.lines.weight_factor == 1).all()
    assert judge(result).concerns[0].lines == [0]
    assert "side shots hang on it" in str(describe_findings(result)[0])


def test_side_shots_do_not_clear_their_section_of_an_error_in_both_runs():
    result = adjust(double_loop(forward=0.1, back=0.1), SNOOP)
    assert (result.lines.weight_factor == 1).all()
    assert sorted(judge(result).concerns[0].lines) == [0, 3, 4, 5, 6, 7]


def test_a_few_repeated_side_shots_do_not_prove_an_open_run():
    open_run = with_shots(("A", "B", 1.0, 20, "1"), ("A", "P", 0.3, 2, "+1"), ("A", "P", 0.3002, 3, "+1"))
    assert kinds(verdict_of(open_run, EXPECTED)) == [Kind.NO_CHECK]
    assert kinds(judge_loops(check_loops(open_run))) == [Kind.NO_CHECK]


@pytest.mark.parametrize("shape", field.SHAPES)
@pytest.mark.parametrize("sigma0", [None, field.SIGMA])
def test_one_row_or_two_makes_no_difference(shape, sigma0):
    for seed in range(12):
        found = []
        for layout in field.LAYOUTS[1:]:
            data = field.survey(np.random.default_rng(seed), shape, layout, blunders=1 + seed % 3)
            result = adjust(data.network, Options(sigma0=sigma0, blunders=Blunders.SNOOP))
            sections = [set(finding.lines % data.wrong.shape[1]) for finding in result.findings]
            found.append((sorted(map(sorted, sections)), field.lost_runs(data, result).tolist(), result))
        assert found[0][:2] == found[1][:2]
        assert found[0][2].benchmarks.height == pytest.approx(found[1][2].benchmarks.height, abs=1e-9)


def test_a_bad_backward_run_is_told_from_the_forward_one():
    back = [-1.2001, -2.4503, 0.6004, 3.1007]
    (finding,) = adjust(written(LOOP, dh_back=back), EXPECTED).findings
    assert (finding.lines.tolist(), finding.run) == ([1], WhichRun.BACK)
    assert finding.errors == pytest.approx([-0.05], abs=0.001)


CASES = [(shape, layout, sigma0) for shape in field.SHAPES for layout in field.LAYOUTS for sigma0 in (None, 0.001)]


def test_sound_networks_pass():
    """Of 360, the share has a standard deviation of 1.2 % about 94 %."""
    passed = [passed for seed, case in enumerate(CASES) for *_, passed in field.trials(seed, 15, *case)]
    assert np.mean(passed) > 0.9


def test_a_blunder_never_passes_and_rarely_costs_a_good_run():
    lost = []
    for seed, case in enumerate(CASES):
        assert not any(passed for *_, passed in field.trials(seed, 3, *case, blunders=1))
        for data, result, passed in field.trials(seed, 8, *case, Blunders.SNOOP, blunders=1):
            assert not (passed and field.has_wrong_heights(data, result))
            lost.append(field.loses_a_good_run(data, result))
    assert np.mean(lost) <= 0.02


def test_intervals_hold_when_runs_share_their_errors():
    """By the pooled s0 alone they would cover about 70 %."""
    trials = list(field.trials(1, 120, "grid", "two rows", None, correlation=0.8))
    assert np.mean([field.coverage(data, result) for data, result, passed in trials if passed]) > 0.9
    result = trials[0][1]
    assert result.dof == 56
    assert result.benchmarks.interval.max() > 2.5 * result.benchmarks.sigma.max()
    assert Kind.SHARED_ERRORS in [concern.kind for concern in judge(result).concerns]


def test_two_blunders_do_not_mask_each_other():
    """With 9 degrees of freedom, neither tau can reach its critical value."""
    data = simulate(np.random.default_rng(5), *grid_edges(4))
    data.dh[[4, 19]] += 8 * adjust(network_of(data), EXPECTED).lines.mdb[[4, 19]]
    result = adjust(network_of(data))
    assert np.abs(result.lines.tau).max() < result.critical
    assert sorted(finding.lines.tolist() for finding in result.findings) == [[4], [19]]


def test_a_chain_is_one_test_however_spurs_cut_it():
    assert adjust(written(f"{LOOP} / B,X,1,100 / C,Y,1,100"), EXPECTED).critical == pytest.approx(1.96, abs=0.001)


def test_the_detectable_blunder_without_sigma0_has_its_power_or_is_not_given():
    assert np.isnan(adjust(written(LOOP)).lines.mdb).all()
    rng = np.random.default_rng(6)
    found = []
    for _ in range(200):
        data = simulate(rng, *grid_edges(3))
        line = rng.integers(12)
        dh = data.truth[data.end] - data.truth[data.start] + rng.normal(0, 0.001 * np.sqrt(data.length / 1000))
        dh[line] += adjust(network_of(data)).lines.mdb[line]
        found.append(adjust(network_of(data, dh=dh)).lines.finding[line] > 0)
    assert np.mean(found) == pytest.approx(0.8, abs=0.08)  # 2.8 standard deviations


def test_a_flat_site_gets_few_causes_by_chance():
    rng = np.random.default_rng(0)
    surveys = (field.survey(rng, "grid", "single", blunders=1, sizes=(0.03, 0.5), relief=0.5) for _ in range(150))
    assert np.mean([", not at " in str(describe_findings(adjust(one.network, EXPECTED))[0]) for one in surveys]) < 0.06
