"""From readings to heights, against a dense adjustment of every sight."""

import csv

import numpy as np
import pytest

from plumbline.core import Benchmarks, Options, SigmaScale, Weighting, adjust, build_network
from plumbline.core.fieldwork.points import RepeatedNames
from plumbline.core.fieldwork.reduction import lines_of, reduce_survey
from plumbline.core.fieldwork.stretches import Keep
from plumbline.formats.reading import read_file
from support.fieldfiles import said
from support.level_runs import RUN_CASES, dense_sights, random_job

A_PRIORI = {"sigma0": 1e-3, "sigma_scale": SigmaScale.A_PRIORI}


def adjusted(reduction, fixed, **options):
    network = build_network(lines_of(reduction.sections), Benchmarks(list(fixed), list(fixed.values())))
    return adjust(network, Options(**options))


def by_name(result, values):
    return dict(zip(result.network.names[: result.network.mark_count], values.tolist()))


def heights(result):
    return by_name(result, result.benchmarks.height)


@pytest.mark.parametrize("keep", [Keep.NONE, Keep.ALL])
@pytest.mark.parametrize("weighting", [Weighting.LENGTH, Weighting.SETUPS])
@pytest.mark.parametrize("seed", range(20))
def test_random_runs_agree_with_a_dense_adjustment_of_all_sights(seed, weighting, keep):
    job = random_job(seed, runs=1 + seed % 4)
    fixed = {name: job.truth[name] for name in ("BM0", "BM2")[: 1 + (seed % 4 == 3)]}
    result = adjusted(reduce_survey(job.survey(), keep=keep), fixed, weighting=weighting, **A_PRIORI)
    expected, cofactors, pvv, dof = dense_sights(job, fixed, weighting is Weighting.SETUPS)
    found = heights(result)
    assert set(found) >= {name for name in job.truth if keep is Keep.ALL or not name.startswith("TP")}
    assert found == pytest.approx({name: expected[name] for name in found}, abs=1e-9)
    sigmas = {name: 1e-3 * cofactors[name] ** 0.5 for name in found}
    assert by_name(result, result.benchmarks.sigma) == pytest.approx(sigmas, abs=1e-10)
    assert (result.dof, result.pvv) == (dof, pytest.approx(pvv, rel=1e-5))


def test_runs_without_side_shots_give_plain_sections():
    job = random_job(3, shots=False)
    sections = reduce_survey(job.survey()).sections
    assert [(s.start, s.end, s.setups) for s in sections] == [
        (run[0][0][0], run[-1][2][0], len(run)) for run in job.runs
    ]
    assert [s.dh for s in sections] == [sum(back[1] - fore[1] for back, _, fore in run) for run in job.runs]
    assert build_network(lines_of(sections)).pieces is None


def test_reducing_leaves_the_survey_as_it_was():
    survey = read_file(RUN_CASES / "closed-loop.gsi")
    before = repr(survey), [(s.back, s.sides, s.fore, s.fault) for run in survey.runs for s in run.setups]
    first = reduce_survey(survey, pair=True)
    assert repr(before) == repr((repr(survey), [(s.back, s.sides, s.fore, s.fault) for s in survey.runs[0].setups]))
    assert repr(reduce_survey(survey, pair=True).sections) == repr(first.sections)


def test_a_closed_run_with_a_side_shot():
    reduction = reduce_survey(read_file(RUN_CASES / "closed-loop.gsi"))
    result = adjusted(reduction, {"RM1": 20.0}, weighting=Weighting.SETUPS)
    assert "misclosure of +4.00 mm" in said(reduction)
    assert (result.height_of("SILL"), result.dof) == (pytest.approx(20.5965, abs=1e-9), 1)


def test_shots_from_one_set_up_are_well_known_against_each_other():
    result = adjusted(reduce_survey(read_file(RUN_CASES / "columns.csv")), {"BM1": 100, "BM2": 100.503}, **A_PRIORI)
    a, b = result.network.positions(["COL_A", "COL_B"])[:, None]
    assert result.height_of("COL_A") == pytest.approx(100.7027, abs=1e-9)
    assert result.benchmarks.sigma[a] == pytest.approx(0.23e-3, abs=5e-6)
    assert result.difference_sigmas(a, b) == pytest.approx(0.14e-3, abs=5e-6)


def test_the_numbers_of_a_lone_loop_get_heights():
    found = heights(adjusted(reduce_survey(read_file(RUN_CASES / "numbered-marks.gsi")), {"RM1": 20.0}))
    assert found == pytest.approx({"RM1": 20, "1": 20.4999, "2": 20.6998}, abs=1e-9)


@pytest.mark.parametrize("patterns", ["", "*"])
def test_an_unmarked_peg_test_stays_out_of_the_network(patterns):
    reduction = reduce_survey(read_file(RUN_CASES / "peg-test.gsi"), patterns=patterns)
    found = heights(adjusted(reduction, {"1": 0.0}))
    assert found == pytest.approx({"1": 0, "2": -0.2, "3": -0.4, "4": -0.6, "5": -0.8}, abs=1e-9)
    # Curvature and refraction move the two rises by ∓0.046 mm, so they differ by 0.492 mm over 30 m.
    assert [test.collimation for test in reduction.peg_tests] == [pytest.approx(-0.492e-3 / 30, rel=1e-3)]
    assert "collimation error is -3.4″" in said(reduction)


def renamed(job, name_of):
    """The job with each turning point called `name_of(run, place)`."""
    for number, run in enumerate(job.runs):
        for place in range(1, len(run)):
            name = name_of(number, place)
            run[place - 1] = (*run[place - 1][:2], (name, *run[place - 1][2][1:]))
            run[place] = ((name, *run[place][0][1:]), *run[place][1:])
    return job


@pytest.mark.parametrize("seed", range(10))
def test_numbers_that_each_run_uses_anew_are_kept_apart(seed):
    job = random_job(seed, runs=6, shots=False)
    expected = dense_sights(job, {"BM0": 100.0})[0]
    reduction = reduce_survey(renamed(job, lambda run, place: str(place)).survey())
    found = heights(adjusted(reduction, {"BM0": 100.0}))
    assert found == pytest.approx({f"BM{n}": expected[f"BM{n}"] for n in range(6)}, abs=1e-9)
    assert "reused for different points" in said(reduction)
    assert "REPEATED_NAMES" in said(reduction)


def leveled_twice(seed):
    job = random_job(seed, runs=4, shots=False)
    job.runs += random_job(seed, runs=4, shots=False, noise_seed=1).runs
    return job


@pytest.mark.parametrize("seed", range(10))
def test_numbers_whose_heights_agree_are_marks_and_a_blunder_at_one_shows(seed):
    job = renamed(leveled_twice(seed), lambda run, place: str(10 * (run % 4 + 1) + place))
    reduction = reduce_survey(job.survey())
    assert heights(adjusted(reduction, {"BM0": 100.0})) == pytest.approx(dense_sights(job, {"BM0": 100.0})[0], abs=1e-9)
    back, sides, (name, reading, distance) = job.runs[5][0]
    job.runs[5][0] = back, sides, (name, reading + 0.3, distance)
    assert name in reduce_survey(job.survey()).benchmarks


def test_turning_points_on_flat_ground_are_not_joined_by_chance_unless_asked():
    job = renamed(leveled_twice(1), lambda run, place: str(10 * (run % 4 + 1) + place))
    rng = np.random.default_rng(0)
    job.runs = [[((b[0], 1.5, 20), [], (f[0], 1.5 + rng.normal(0, 1e-3), 20)) for b, _, f in run] for run in job.runs]
    assert "11" not in reduce_survey(job.survey()).benchmarks
    assert "11" in reduce_survey(job.survey(), repeated_names=RepeatedNames.SAME_POINT).benchmarks
    apart = reduce_survey(leveled_twice(1).survey(), repeated_names=RepeatedNames.DIFFERENT_POINTS)
    assert apart.benchmarks == {"BM0", "BM1", "BM2", "BM3"}


def pin_heights(shared):
    expected = {}
    with (shared / "field-files/leica_pins/expected.csv").open() as file:
        for row in csv.DictReader(file):
            expected.setdefault(row["file"], {})[row["id"]] = float(row["height"])
    return expected


@pytest.mark.parametrize("keep", [Keep.NONE, Keep.ALL])
def test_the_real_pins(shared, keep):
    expected = pin_heights(shared)
    assert len(expected) == 8
    for name, pins in expected.items():
        reduction = reduce_survey(read_file(shared / "field-files/leica_pins" / name), keep=keep)
        assert all(section.enabled for section in reduction.sections), name
        assert heights(adjusted(reduction, {"1": 0.0})) == pytest.approx(pins, abs=1e-6), name
        assert all(abs(test.seconds) < 20 for test in reduction.peg_tests), name


def test_the_real_dini_files_with_double_readings(shared):
    line = reduce_survey(read_file(shared / "field-files/dini_bffb/080625.DAT"))
    sections = [section for section in line.sections if not section.side_shot]
    assert (sections[0].start, sections[-1].end, len(line.sections) - len(sections)) == ("VE3.39", "2E1.199A", 353)
    sums = [sum(getattr(section, name) for section in sections) for name in ("dh", "length", "setups")]
    assert sums == [pytest.approx(1.70894, abs=1e-5), pytest.approx(1627.47, abs=0.05), 23]
    loops = reduce_survey(read_file(shared / "field-files/dini_bffb/080725.DAT"))
    misclosures = [sum(setup.dh for setup in run.setups if setup.fore) * 1e3 for run in loops.runs]
    assert misclosures == pytest.approx([-0.40, 0.38, -0.49, -0.01], abs=0.021)
    assert sum(section.side_shot for section in loops.sections) == 19
    assert all(section.enabled for section in line.sections + loops.sections)
