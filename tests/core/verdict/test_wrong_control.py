"""A wrong control benchmark is named under every model, and a wrong line or GNSS height is not put down to control."""

import numpy as np
import pytest

from plumbline.core import Benchmarks, Blunders, Datum, Options, adjust, judge
from plumbline.core.adjustment.cures import Action
from plumbline.core.corrections.geopotential import GeopotentialModel
from plumbline.core.corrections.gravity import GravityField, HeightType
from plumbline.core.gnss.estimate import adjust_gnss, judge_gnss
from plumbline.core.gnss.model import GnssHeights
from plumbline.core.kinematic.estimate import adjust_kinematic, judge_kinematics
from plumbline.core.kinematic.model import Priors
from plumbline.core.verdict.verdict import Kind, Value
from support.networks import grid_edges, network_of, simulate, written

CORNERS = [0, 3, 12, 15]
WRONG_MARK = 3
WRONG_LINE = 7
GNSS_POINTS = {"GNSS on the corners": CORNERS, "GNSS on one": [3, 5, 10, 13], "GNSS elsewhere": [1, 6, 9, 14]}
MODELS = [*GNSS_POINTS, "kinematic", "geopotential", "variance components"]
SEEDS = range(20)


def failures(model, seed, mark=0.0, line=0.0, gnss=0.0, velocity=0.0, **settings):
    """The concerns that fail a 4 × 4 grid which is held at its corners and has these errors, in metres (a year)."""
    rng = np.random.default_rng(seed)
    count, edges = grid_edges(4)
    data = simulate(rng, count, np.vstack([edges, edges]) if model == "kinematic" else edges)
    data.dh[WRONG_LINE] += line
    is_wrong = np.arange(count) == WRONG_MARK
    options = Options(sigma0=0.001 if seed % 2 else None, variance_components=model == MODELS[-1], **settings)

    def network(**columns):
        return network_of(data, CORNERS, height=data.truth + mark * is_wrong, **columns)

    if points := GNSS_POINTS.get(model):
        h = np.full(count, np.nan)
        h[points] = data.truth[points] + 40.2 + rng.normal(0, 0.005, 4) + [gnss, 0, 0, 0]
        verdict = judge_gnss(adjust_gnss(network(), GnssHeights(h, 0.005, 40.0), options=options))
    elif model == "kinematic":
        years = np.repeat([2000, 2015], len(edges)) + rng.random(len(data.dh))
        true = rng.normal(0, 0.003, count)
        data.dh += (years - 2015) * (true[data.end] - true[data.start])
        given = np.where(np.isin(np.arange(count), CORNERS), true + velocity * is_wrong, np.nan)
        verdict = judge_kinematics(adjust_kinematic(network(), years, 2015, Priors(given), options)).verdict
    elif model == "geopotential":
        field = GravityField(9.805 + rng.normal(0, 1e-3, count), np.full(count, 0.8))
        number = field.number(HeightType.HELMERT, data.truth)
        noise = data.dh - (data.truth[data.end] - data.truth[data.start])
        data.dh = (number[data.end] - number[data.start]) / field.along(data.start, data.end) + noise
        numbers = GeopotentialModel(network(), field, HeightType.HELMERT)
        verdict = judge(numbers.in_heights(adjust(numbers.network, options))[0])
    else:
        verdict = judge(adjust(network(group=np.where(np.arange(len(edges)) % 2, "a", "b")), options))
    return [concern for concern in verdict.concerns if concern.value == Value.FAILED]


@pytest.mark.parametrize(
    ("model", "error"), [*((model, {"mark": 0.03}) for model in MODELS), ("kinematic", {"velocity": 0.002})]
)
def test_the_wrong_benchmark_is_named_with_its_cure(model, error):
    """Each test has a chance of 5 % of a false alarm, so a few grids may have a second concern."""
    found = [failures(model, seed, **error) for seed in SEEDS]
    for concerns in found:
        assert (Action.MAKE_CHECK_POINT, "P3") in [(cure.action, cure.name) for one in concerns for cure in one.cures]
    assert sum(len(concerns) > 1 for concerns in found) <= 3
    assert sum(any(concern.lines for concern in concerns) for concerns in found) <= 1


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("blunders", [Blunders.SNOOP, Blunders.ROBUST])
def test_setting_its_lines_aside_does_not_hide_the_wrong_benchmark(model, blunders):
    assert [WRONG_MARK] in [one.benchmarks for one in failures(model, 1, mark=0.03, blunders=blunders)]


@pytest.mark.parametrize("model", MODELS)
def test_a_wrong_line_is_named(model):
    found = [failures(model, seed, line=0.1) for seed in SEEDS]
    assert all(any(WRONG_LINE in concern.lines for concern in concerns) for concerns in found)
    assert sum(any(concern.kind == Kind.CONTROL for concern in concerns) for concerns in found) <= 2


@pytest.mark.parametrize("model", GNSS_POINTS)
def test_a_wrong_gnss_height_is_named_alone_and_beside_a_wrong_benchmark(model):
    wrong = Kind.BLUNDER, GNSS_POINTS[model][:1]
    for seed in SEEDS:
        named = [(concern.kind, concern.benchmarks) for concern in failures(model, seed, gnss=0.1)]
        assert named[0] == wrong
    named = [(concern.kind, concern.benchmarks) for concern in failures(model, 1, gnss=0.1, mark=0.03)]
    assert named[:2] == [(Kind.CONTROL, [WRONG_MARK]), wrong]


@pytest.mark.parametrize("model", MODELS)
def test_sound_networks_seldom_fail(model):
    assert sum(bool(failures(model, seed)) for seed in range(40)) <= 6


@pytest.mark.parametrize("role", ["new", "datum"])
def test_loose_parts_make_one_concern_with_their_benchmarks_and_lines(role):
    control = Benchmarks(["A", "X"], [100.0, 50.0], ["fixed", role])
    network = written("A,B,1,100 / B,A,-1,100 / X,Y,1,100 / P,Q,1,100", control)
    result = adjust(network, Options(allow_free_parts=True))
    loose = sorted(network.positions("PQXY"))
    assert np.flatnonzero(result.is_loose).tolist() == loose
    (concern,) = (concern for concern in judge(result).concerns if concern.kind == Kind.CONTROL)
    assert (concern.value, concern.benchmarks, concern.lines) == (Value.UNPROVEN, loose, [2, 3])
    assert not adjust(network, Options(Datum.FREE)).is_loose.any()
