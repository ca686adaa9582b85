"""What is exported and read again must adjust to the same results."""

from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest

from plumbline.core import Benchmarks, Datum, Lines, Options, Weighting, adjust, build_network
from plumbline.core.fieldwork.reduction import reduce_survey
from plumbline.core.messages import InputError
from plumbline.core.units import Unit
from plumbline.formats.programs.export_model import state_problem
from plumbline.formats.programs.writing import calin_lines, gama_lines, starnet_lines
from plumbline.formats.reading import read_file
from plumbline.formats.source import ReadOptions
from support.networks import read_table, reference_network, written

LOOPS = "1,2,1.0,1000 / 2,3,2.0,2000 / 3,1,-2.994,3000 / 3,4,0.5,700 / 4,2,-2.503,900"
BY_SIGMA = Options(weighting=Weighting.SIGMA)
ONE_FIXED = Benchmarks(["1"], [100.0])
TWO_WEIGHTED = Benchmarks(["1", "3"], [100.0, 103.0], ["weighted"] * 2, [0.002, 0.003])
CORRELATED = [("1", "3", 4e-6)]


def imported(path, options=None):
    survey = read_file(path, options)
    result = reduce_survey(survey)
    lines = Lines(
        *([getattr(s, name) for s in result.sections] for name in ("start", "end", "dh", "length", "dh_back", "sigma"))
    )
    marks = Benchmarks(*([getattr(m, name) for m in result.marks] for name in ("name", "height", "role", "sigma")))
    return build_network(lines, marks, survey.covariances or None)


def network(marks, covariance=None, table=LOOPS, **columns):
    start, end, dh, length = zip(*(row.strip().split(",") for row in table.split("/")))
    return build_network(Lines(start, end, np.array(dh, float), np.array(length, float), **columns), marks, covariance)


def assert_round_trip(tmp_path, write, original, options, again=BY_SIGMA):
    path = tmp_path / "exported"
    path.write_text("\n".join(write(state_problem(original, options))), encoding="utf-8")
    textbook = [
        replace(one, sigma_scale=int(one.sigma_scale == 1)) for one in (options, again)
    ]  # as the programs scale
    before, after = adjust(original, textbook[0]), adjust(imported(path), textbook[1])
    order = after.network.positions(original.names)
    assert after.benchmarks.height[order] == pytest.approx(before.benchmarks.height, abs=1e-9)
    assert after.benchmarks.sigma[order] == pytest.approx(before.benchmarks.sigma, abs=1e-10)
    assert after.dof == before.dof


@pytest.mark.parametrize("write", [gama_lines, starnet_lines, lambda p: starnet_lines(p, Unit.US_SURVEY_FOOT)])
@pytest.mark.parametrize(
    ("marks", "options"),
    [
        (ONE_FIXED, Options()),
        (ONE_FIXED, Options(weighting=Weighting.LENGTH_POWER, power=2)),
        (TWO_WEIGHTED, Options()),
        (TWO_WEIGHTED, Options(sigma0=0.002)),
        (TWO_WEIGHTED, Options(Datum.FIXED)),
        (Benchmarks(["1", "3"], [100.0, 103.0], ["weighted", "check"], None, [500.0, None]), Options()),
    ],
)
def test_round_trips(tmp_path, write, marks, options):
    original = network(marks, dh_back=[-1.002, None, None, -0.5, None])
    assert_round_trip(tmp_path, write, original, options)


@pytest.mark.parametrize(
    ("original", "options"),
    [
        (network(TWO_WEIGHTED, CORRELATED), Options(sigma0=0.001)),
        (network(TWO_WEIGHTED), Options(Datum.FREE)),
        (network(None), Options()),
        (network(ONE_FIXED, table=LOOPS + "/ 7,8,1,100 / 8,7,-1.001,100"), Options(allow_free_parts=True)),
    ],
)
def test_gama_takes_free_networks_and_correlated_control(tmp_path, original, options):
    assert_round_trip(
        tmp_path, gama_lines, original, options, Options(weighting=Weighting.SIGMA, allow_free_parts=True)
    )


def test_calin_round_trip(tmp_path):
    original = network(ONE_FIXED, dh_back=[-1.002, None, None, None, None])
    path = tmp_path / "in.txt"
    path.write_text("\n".join(calin_lines(state_problem(original, Options()))))
    held, free = adjust(original).benchmarks, adjust(imported(path)).benchmarks
    assert np.diff(free.height) == pytest.approx(np.diff(held.height), abs=1e-9)
    assert free.sigma == pytest.approx(held.internal_sigma, abs=1e-10)
    assert list(calin_lines(state_problem(original, Options())))[:4] == ["4", "1 2 3 4", "1 100.0", "1 2 1.001 500.0"]


@pytest.mark.parametrize("marks", [None, Benchmarks(list("3124"), [103.02, 100.0, 100.97, 103.5], ["datum"] * 4)])
def test_calin_keeps_the_heights_of_a_network_that_rests_on_all(tmp_path, marks):
    assert_round_trip(tmp_path, calin_lines, network(marks), Options(), again=Options())


def test_names_stay_text(tmp_path):
    name = "<Brücke> & 'n\"--"
    original = build_network(Lines(["A", name], [name, "A"], [1, -1.001], 100), Benchmarks(["A"], [0]))
    assert_round_trip(tmp_path, gama_lines, original, Options())
    assert name in [point.get("id") for point in ElementTree.parse(tmp_path / "exported").iter()]
    assert_round_trip(tmp_path, starnet_lines, written("A,BM-1,1,100 / BM-1,A,-1.001,100"), Options())


@pytest.mark.parametrize(
    ("write", "original", "options", "message"),
    [
        (gama_lines, written("A,B\tC,1,100"), Options(), "control characters: B\tC"),
        (starnet_lines, written("A,B C,1,100 / A,#4,1,100"), Options(), "#4, B C"),
        (starnet_lines, network(None), Options(), "no free datum"),
        (starnet_lines, network(TWO_WEIGHTED, CORRELATED), Options(), "no correlated control"),
        (starnet_lines, written("A,B,1,nan"), Options(weighting=Weighting.EQUAL), "length of every line"),
        (calin_lines, written("A,007,1,100"), Options(), "Rename A, 007"),
        (calin_lines, network(ONE_FIXED), Options(weighting=Weighting.EQUAL), "by length only"),
        (calin_lines, network(TWO_WEIGHTED), Options(Datum.FIXED), "one fixed or datum benchmark"),
        (calin_lines, network(None, table="1,2,1,100 / 3,4,1,100"), Options(), "one connected network"),
        (gama_lines, network(ONE_FIXED), Options(correlation_length=100), "cannot be exported"),
    ],
)
def test_refusals(write, original, options, message):
    with pytest.raises(InputError, match=message):
        next(write(state_problem(original, options)))


def test_what_is_not_written_is_named():
    marks = Benchmarks(["1", "3", "far"], [100, 103, 5], ["fixed", "check", "new"])
    notes = " ".join(map(str, state_problem(network(marks, enabled=[1, 1, 1, 1, 0]), Options()).notes))
    assert all(part in notes for part in ("row 5 (4 → 2)", "not written: far", "new benchmarks: 3"))


def test_starnet_network_gives_its_listing(shared):
    folder = shared / "field-files/starnet"
    options = Options(weighting=Weighting.SIGMA, sigma_scale=1)
    result = adjust(imported(folder / "level_adjustment.dat", ReadOptions(sigma_km=0.0015)), options)
    assert (result.dof, round(result.pvv * 1e6, 3), round(result.s0 * 1e3, 3)) == (49, 40.156, 0.905)
    for row in read_table(folder / "reference_heights.csv"):
        point = result.network.index[row["point"]]
        assert result.benchmarks.height[point] == pytest.approx(float(row["height_m"]), abs=5.1e-5)
        assert result.benchmarks.sigma[point] == pytest.approx(float(row["sd_apriori_m"]), abs=5.1e-7)


@pytest.mark.parametrize(
    ("name", "folder"),
    [
        ("Ghilani12_6_Height_fix", "ghilani12-6-fix"),
        ("Krumm_Height_dyn", "krumm-dyn"),
        ("Niemeier_Height_free", "niemeier-free"),
        ("stroner-levelling-a", "stroner-levelling"),
        ("stroner-levelling-b", "stroner-levelling"),
    ],
)
def test_gama_files_are_their_reference_networks(shared, name, folder):
    result = adjust(imported(shared / f"field-files/gama/{name}.gkf"), BY_SIGMA)
    expected = adjust(reference_network(shared / "reference" / folder), BY_SIGMA)
    order = result.network.positions(expected.network.names)
    assert result.benchmarks.height[order] == pytest.approx(expected.benchmarks.height, abs=5e-6)
    if "Krumm" in name:  # its XML has the control's variances in m², where Gama reads mm²
        assert result.network.control_covariance.value * 1e6 == pytest.approx(
            expected.network.control_covariance.value[1:2]
        )
        return
    assert result.benchmarks.sigma[order] == pytest.approx(expected.benchmarks.sigma, rel=1e-4)
