"""The documented Python API. Names may be added at the end of each list, but never renamed, removed or reordered."""

import dataclasses
import doctest
import inspect

import pytest

from plumbline import core, formats
from support.networks import written

ARGUMENTS = {
    "Lines": "from_id to_id dh length dh_back sigma setups enabled group row runs section side_shot sight fault",
    "Benchmarks": "id height role sigma equivalent_length row",
    "build_network": "lines benchmarks control_covariance",
    "Options": "datum weighting sigma0 sigma_scale allow_free_parts confidence alpha test_power blunders power "
    "error_model group_models variance_components correlation_length",
    "ErrorModel": "constant root_km per_km root_setup",
    "adjust": "network options progress",
    "review": "result",
    "describe_findings": "result",
    "reduce_survey": "survey benchmarks patterns limits pair progress repeated_names keep",
    "lines_of": "sections",
    "benchmarks_of": "marks",
    "judge": "result tolerance",
    "check_loops": "network tolerance progress",
    "Tolerance": "section loop traverse",
    "Limit": "root_km constant per_km root_setup",
    "check_control": "network options progress",
    "make_timeline": "network labels",
    "compare_epochs": "network timeline options reference",
    "adjust_kinematic": "network years epoch priors options progress",
    "Priors": "velocity sigma usual_sigma from_neighbours",
    "judge_kinematics": "found tolerance",
    "adjust_gnss": "network heights surface options progress",
    "GnssHeights": "ellipsoidal sigma geoid geoid_sigma places correlation_length",
    "judge_gnss": "found tolerance",
    "read_file": "path options progress",
    "read_files": "paths options progress",
    "ReadOptions": "unit",
    "compute": "observations settings progress",
    "read_observations": "paths settings progress",
}
ENUMERATIONS = {
    "Datum": "ROLES FREE FIXED WEIGHTED CARRIED",
    "Weighting": "LENGTH EQUAL SIGMA SETUPS NORMALIZED_LENGTH LENGTH_POWER HEIGHT_POWER ERROR_MODEL",
    "SigmaScale": "A_POSTERIORI A_PRIORI",
    "Blunders": "FLAG SNOOP ROBUST",
    "Role": "NEW FIXED WEIGHTED DATUM CHECK",
    "Flag": "OK SUSPECT REJECTED UNCHECKED DISABLED",
    "Unit": "METRE INTERNATIONAL_FOOT US_SURVEY_FOOT",
    "Keep": "NONE NAMED ALL",
    "Source": "NONE MEASURED HELD PRIOR NEIGHBOURS",
    "SurfaceKind": "NONE OFFSET PLANE",
}


@pytest.mark.parametrize(("name", "arguments"), ARGUMENTS.items())
def test_arguments(name, arguments):
    documented = getattr(core, name, None) or getattr(formats, name)
    assert list(inspect.signature(documented).parameters)[: len(arguments.split())] == arguments.split()


@pytest.mark.parametrize(("name", "members"), ENUMERATIONS.items())
def test_enumerations(name, members):
    assert [getattr(core, name)[member] for member in members.split()] == list(range(len(members.split())))


def test_defaults():
    assert dataclasses.astuple(core.Options())[:14] == (0, 0, None, 2, False, 0.95, 0.05, 0.8, 0, 1, None, {}, False, 0)


def test_results_and_errors():
    network = written("A,B,1,1000 / B,A,-1.1,1000")
    result = core.adjust(network, core.Options(sigma0=0.001))
    component = core.adjust(network, core.Options(variance_components=True)).variance_components[0]
    for holder, names in (
        (result, "s0 pvv dof mean_sigma rms_sigma mean_internal_sigma rms_internal_sigma check_rmse height_of"),
        (result.benchmarks, "height correction sigma internal_sigma interval internal_interval role component nodal"),
        (result.lines, "observed adjusted residual sigma_observed sigma_adjusted redundancy w tau blunder mdb"),
        (result.lines, "effect weight_factor flag finding"),
        (result.global_test, "ratio lower upper passed"),
        (result.findings[0], "lines control errors located"),
        (component, "group term sigma sigma_error"),
        (core, "Adjustment Network Message Cancelled"),
    ):
        assert set(names.split()) <= set(dir(holder))
    assert all(issubclass(e, core.PlumblineError) for e in (core.InputError, core.AccuracyError, core.TooLargeError))


def test_what_the_other_jobs_give(root):
    survey = formats.read_file(str(root / "examples/job/day1.gsi"))
    reduction = core.reduce_survey(survey, pair=True, keep=core.Keep.ALL)
    network = written("A,B,1,1000 / B,C,1,1000 / C,A,-2.1,1000 / A,B,1,1000 / B,C,1,1000 / C,A,-2.001,1000")
    result = core.adjust(network)
    verdict = core.judge(result)
    loops = core.check_loops(network)
    epochs = core.compare_epochs(network, core.make_timeline(network, ["2024-01-01"] * 3 + ["2025-01-01"] * 3))
    kinematics = core.adjust_kinematic(network, [2024] * 3 + [2025] * 3)
    gnss = core.adjust_gnss(network, core.GnssHeights([140.0], 0.01, 40.0))
    misclosures = "start end length misclosure limit failed"
    for holder, names in (
        (network, "names positions mark_count row_count"),
        (result, "is_reached height_differences difference_sigmas covariance"),
        (survey, "runs sections marks covariances notes"),
        (reduction, "sections marks notes"),
        (reduction.sections[0], "start end dh length setups enabled side_shot"),
        (reduction.notes[0], "file line text"),
        (verdict, "value headline warnings concerns"),
        (verdict.concerns[0], "text lines benchmarks"),
        (loops, "passed check_count failed_count path"),
        (loops.sections, misclosures),
        (loops.loops, f"{misclosures} is_traverse"),
        (core.check_control(network), "suspects points difference sigma suspect recommended_roles"),
        (epochs, "stable moved"),
        (epochs.timeline, "labels"),
        (epochs.move, "value sigma"),
        (epochs.velocity, "value sigma"),
        (kinematics, "adjustment epoch velocity sigma is_moving source"),
        (core.judge_kinematics(kinematics), "verdict"),
        (gnss, "adjustment misfit residual statistic flag"),
        (gnss.surface, "terms sigmas p_offset p_tilt"),
    ):
        assert set(names.split()) <= set(dir(holder))


def test_a_file_with_its_own_control_is_adjusted_as_it_stands(tmp_path):
    path = tmp_path / "network.dat"
    path.write_text(".UNITS METERS\nE A 100.0 !\nL A-B 1.000 1000\nL B-A -1.002 1000\n")
    reduction = core.reduce_survey(formats.read_file(path))
    network = core.build_network(core.lines_of(reduction.sections), core.benchmarks_of(reduction.marks))
    assert core.adjust(network).height_of("B") == pytest.approx(101.001)


def test_every_public_name_is_documented(root):
    page = (root / "docs/python-api.md").read_text(encoding="utf-8")
    assert [
        name for name in (*core.__all__, *formats.__all__) if f"`{name}" not in page and f"={name}" not in page
    ] == []


def test_the_documented_examples(root, monkeypatch):
    monkeypatch.chdir(root)
    outcome = doctest.testfile(str(root / "docs/python-api.md"), module_relative=False, encoding="utf-8")
    assert outcome.attempted
    assert not outcome.failed
