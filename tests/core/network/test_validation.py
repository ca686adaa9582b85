"""What the core refuses, and what it warns of."""

import numpy as np
import pytest

from plumbline.core import (
    AccuracyError,
    Benchmarks,
    Cancelled,
    Datum,
    Flag,
    InputError,
    Lines,
    Options,
    TooLargeError,
    Weighting,
    adjust,
    build_network,
    review,
)
from plumbline.core.adjustment.along_lines import provisional_heights
from plumbline.core.network import building
from plumbline.core.solver import factor
from support.networks import grid_edges, network_of, simulate, written

LOOP = "A,B,1.000,1000 / B,C,2.000,1000 / C,A,-2.994,1000"


def refusal(work):
    with pytest.raises(InputError) as stopped:
        work()
    return str(stopped.value)


def warnings(network, **settings):
    return "\n".join(map(str, review(adjust(network, Options(**settings)))))


def test_all_faulty_rows_are_listed_at_once():
    lines = Lines(["A", "B", "", "C", "D"], ["A", "C", "C", "D", "D"], [0, np.inf, 1, 1e6, 0], 100)
    points = Benchmarks(["A", "A", "B", "C", "D"], [1, 2, None, 1e9, 5], ["fixed", "fixed", "fixed", "new", "fix"])
    message = refusal(lambda: build_network(lines, points))
    for part in (
        "two different heights, roles or sigmas: A (row 1), A (row 2)",
        "Unknown roles: D (fix)",
        "no benchmark at one end, in rows 3",
        "to itself: row 1 (A → A), row 5 (D → D)",
        "differences of more than 20 km: row 2 (B → C), row 4 (C → D)",
        "Heights of more than 20 km: C",
        "but no height: B",
    ):
        assert part in message


@pytest.mark.parametrize("value", [None, 0, -1, np.inf, 1e300, 1e-300])
@pytest.mark.parametrize(
    ("weighting", "column"), [(0, "length"), (2, "sigma"), (3, "setups"), (4, "length"), (6, "length")]
)
def test_a_weight_needs_its_column(weighting, column, value):
    network = build_network(Lines(["A", "B"], ["B", "A"], [None, 1], **{column: [1, value]}))
    message = refusal(lambda: adjust(network, Options(weighting=weighting)))
    assert "dh is missing: row 1 (A → B)" in message
    assert "not positive or absurd: row 2 (B → A)" in message


def test_disabled_lines_and_unused_columns_may_be_anything():
    lines = Lines(["A", "B", "B"], ["B", "A", "B"], [1, -1.002, np.inf], [None, -5, 0], enabled=[1, 1, 0])
    result = adjust(build_network(lines, Benchmarks(["A"], [0])), Options(weighting=Weighting.EQUAL))
    assert result.height_of("B") == pytest.approx(1.001)
    assert result.lines.flag[2] == Flag.DISABLED


def test_a_part_without_control_is_named_unless_allowed():
    network = written(LOOP + " / X,Y,1,100", Benchmarks(["A", "x"], [100, 5]))
    message = refusal(lambda: adjust(network))
    assert "[X, Y]" in message
    assert "No line mentions this control: x" in message
    result = adjust(network, Options(allow_free_parts=True))
    assert [result.height_of(name) for name in "BXY"] == pytest.approx([100.998, -0.5, 0.5])
    assert np.isnan(result.height_of("x"))


def test_a_disabled_line_between_free_parts_has_no_residual():
    result = adjust(written(LOOP + " / X,Y,1,100 / C,X,1,100", enabled=[1, 1, 1, 1, 0]), Options(allow_free_parts=True))
    assert np.isnan(result.lines.residual[4])


def test_a_flipped_return_run_is_refused():
    assert "flipped already" in refusal(lambda: written(LOOP, dh_back=[1.001, 2.0, -2.995]))
    assert "same sign: row 2 (B → C)." in refusal(lambda: written(LOOP, dh_back=[-1.001, 2.0, 2.995]))
    floor = " / ".join(f"A,P{i},0.00{i},10" for i in range(2, 9))
    assert "flipped already" in refusal(lambda: written(floor, dh_back=np.arange(2, 9) / 1000 + 1e-4))
    assert written("A,B,0.0002,10", dh_back=[0.0002]).observed == [0]


def test_a_faulty_control_covariance_is_refused():
    data = simulate(np.random.default_rng(1), *grid_edges(2))
    role = ["weighted", "weighted", "new", "new"]

    def problem(table):
        return refusal(lambda: adjust(network_of(data, role=role, covariance=table), Options(sigma0=0.001)))

    assert "not in the network: Q" in problem([("P0", "Q", 1e-6)])
    assert "two different ones, for P1 – P0" in problem([("P0", "P1", 1e-6), ("P1", "P0", 2e-6)])
    assert "positive sigma_mm" in problem([("P0", "P0", 1e-6)])
    assert "not positive definite" in problem([("P0", "P0", 1e-6), ("P1", "P1", 1e-6), ("P0", "P1", 2e-6)])


@pytest.mark.parametrize(
    "settings",
    [{"sigma0": 0}, {"sigma0": np.nan}, {"confidence": 95}, {"alpha": 0}, {"sigma_scale": 1}, {"weighting": 7}],
)
def test_impossible_options(settings):
    with pytest.raises(InputError):
        Options(**settings)


def test_all_control_fixed_needs_control():
    assert "no control" in refusal(lambda: adjust(written(LOOP, Benchmarks([])), Options(Datum.FIXED)))


def test_without_redundancy_sigmas_are_a_priori_or_empty():
    network = written("A,B,1,4000")
    assert np.isnan(adjust(network).benchmarks.sigma[1])
    assert adjust(network, Options(sigma0=0.001)).benchmarks.sigma[1] == pytest.approx(0.002)
    assert "no redundancy" in warnings(network)


def test_warnings():
    assert "get no result: Z" in warnings(written(LOOP, Benchmarks(["A", "Z"], [100, None])))
    assert "B / b" in warnings(written(LOOP + " / b,C,2,100"))
    assert not warnings(written(LOOP))
    assert "Redundancy is low" in warnings(written(LOOP), sigma_scale=0)
    assert "If the lengths are in metres" in warnings(written(LOOP.replace("1000", "450000")))
    assert "rise more than their length" in warnings(written("A,B,250,0.312"))
    assert "repeat another exactly: row 4" in warnings(written(LOOP + " / A,B,1.000,1000"))
    assert "would pass unseen: row 4 (C → D)" in warnings(written(LOOP + " / C,D,1,100"))


def test_control_that_strains_a_good_network_is_warned_of():
    data = simulate(np.random.default_rng(1), *grid_edges(6))
    assert not warnings(network_of(data, fixed=[0, 35]))
    sunk = data.truth - 0.02 * (np.arange(36) == 35)
    assert "The control does not fit" in warnings(network_of(data, fixed=[0, 35], height=sunk))


def test_given_heights_that_do_not_fit_are_warned_of():
    def listed(height, role="fixed"):
        points = Benchmarks(["A", "C"], [100, height], [role, "check"])
        return warnings(written(LOOP, points), sigma0=0.002, sigma_scale=1)

    assert "their given heights: C (-24.0 mm)" in listed(103.020)
    assert not listed(102.998)
    assert "more than 0.5 m off: A, C" in listed(0, "new")


def test_provisional_heights_are_carried_from_the_given_ones():
    assert provisional_heights(adjust(written(LOOP + " / D,C,1,50"))) == pytest.approx([100, 101, 102.994, 101.994])


def test_hopeless_weights_are_refused_rather_than_solved_wrongly():
    network = written("A,B,1,1 / B,C,1,1 / C,D,1,1 / D,B,-2,1 / C,E,1,1 / D,F,1,1", sigma=[10, *[1e-9] * 5])
    with pytest.raises(AccuracyError):
        adjust(network, Options(weighting=Weighting.SIGMA))


def test_size_limits(monkeypatch):
    monkeypatch.setattr(building, "MOST_LINES", 2)
    with pytest.raises(TooLargeError, match="2 lines"):
        written(LOOP)


@pytest.mark.parametrize("limit", [150, 700])  # refused at a glance, and after ordering
def test_a_tangle_is_refused_but_a_map_of_the_same_size_is_solved(monkeypatch, limit):
    monkeypatch.setattr(factor, "LARGEST_CLIQUE", limit)
    rng = np.random.default_rng(1)
    tangle = np.column_stack([np.tile(np.arange(2500), 3), rng.integers(0, 2500, 7500)])
    with pytest.raises(TooLargeError, match="densely"):
        adjust(network_of(simulate(rng, 2500, tangle[tangle[:, 0] != tangle[:, 1]])))
    tree = np.column_stack([np.arange(1, 2500), np.arange(2499) // 4])
    for edges in (grid_edges(50)[1], tree):
        data = simulate(rng, 2500, edges, sigma=0)
        assert adjust(network_of(data)).benchmarks.height == pytest.approx(data.truth, abs=1e-9)


def test_progress_rises_and_can_cancel():
    network, shares = network_of(simulate(np.random.default_rng(1), *grid_edges(20))), []
    adjust(network, progress=shares.append)
    assert shares == sorted(shares)
    assert len(shares) > 10

    def cancel(share):
        if share > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        adjust(network, progress=cancel)


def test_inputs_are_copied_and_results_are_frozen():
    dh = np.array([1.0, -1.002])
    result = adjust(build_network(Lines(["A", "B"], ["B", "A"], dh, 100)))
    dh[0] = 5
    assert result.network.dh[0] == 1
    with pytest.raises(ValueError, match="read-only"):
        result.benchmarks.height[0] = 0
