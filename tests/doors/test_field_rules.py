"""Work that breaks a field rule of its specification passes no door, until it is accepted with a reason."""

import shutil
import sqlite3
from contextlib import closing

import pytest

from plumbline.core.messages import InputError
from plumbline.core.pipeline.compute import compute
from plumbline.core.settings.settings import Settings
from plumbline.core.settings.standards import PRESETS
from plumbline.core.verdict.verdict import Kind
from plumbline.formats.observing import read_observations
from plumbline.layers.job.computing import compute_job
from plumbline.layers.job.job_file import JobFile
from support.deliveries import needs_poppler, printed
from support.doors import READINGS, Doors
from support.jobs import make_job, write
from support.layers import refusal, run
from support.rule_books import book

FGCS, CHINA = 1, 15
CONTROL = "id,height\nA,100\nB,\n"


def files(folder, text):
    return write(folder, "day.csv", text), write(folder, "control.csv", CONTROL)


def result_of(folder, text, **values):
    settings = Settings(values)
    return compute(read_observations(files(folder, text), settings), settings)


def breaches(result):
    return [str(concern.text) for concern in result.verdict.concerns if concern.kind is Kind.FIELD_RULE]


@pytest.mark.parametrize(
    ("standard", "kept", "broken", "rule", "words"),
    [
        (FGCS, {"long_sight": 50}, {"long_sight": 50.1}, "MAX_SIGHT", "line 2: A sight is 50.1 m long"),
        (CHINA, {"long_sight": 3}, {"long_sight": 2.9}, "MIN_SIGHT", "line 2: A sight is as short as 2.9 m"),
        (FGCS, {"reading": 0.5}, {"reading": 0.49}, "MIN_READING", "line 2: A reading is as low as 0.490 m"),
        (CHINA, {"reading": 2.8}, {"reading": 2.81}, "MAX_READING", "line 2: A reading is as high as 2.810 m"),
        (FGCS, {"sights": [(23, 25)]}, {"sights": [(22, 25)]}, "MAX_SETUP_IMBALANCE", "line 2: Backsight and"),
        (FGCS, {"sights": [(27, 25)] * 2}, {"sights": [(27, 25)] * 3}, "MAX_SECTION_IMBALANCE", "line 2: Over the"),
        (
            CHINA,
            {"setups": 6, "sights": [(26.5, 25)] * 4},
            {"setups": 6, "sights": [(26.5, 25)] * 5 + [(25, 26.5)]},
            "MAX_RUNNING_IMBALANCE",
            "line 6: Since the last benchmark",
        ),
        (FGCS, {"setups": 6}, {"setups": 5}, "EVEN_SETUPS", "line 2: The section has 5 set-ups"),
    ],
)
def test_each_rule(tmp_path, standard, kept, broken, rule, words):
    def verdict(**values):
        return result_of(tmp_path, book(**broken), **values).verdict.value.word

    assert result_of(tmp_path, book(**kept), STANDARD=standard).verdict.value.word == "passed"
    (text,) = breaches(result_of(tmp_path, book(**broken), STANDARD=standard))
    assert f"Run 1, day.csv, {words}" in text
    own = {rule: Settings(STANDARD=standard)[rule]}
    assert verdict(STANDARD=standard) == verdict(SPECIFICATION="Ours", **own) == "unproven"
    assert verdict() == verdict(**own) == verdict(STANDARD=standard, **{rule: 0}) == "passed"
    assert verdict(STANDARD=standard, ACCEPTED={rule: "Agreed"}) == "passed"


def test_the_station_difference(tmp_path):
    for second, count in (("1.50029", 0), ("1.50031", 1)):
        text = f"point,bs,fs,bs2,fs2\nA,1.5,,{second},\nB,1.4,1.4,1.4,1.4\nA,,1.5,,1.5\n"
        assert len(breaches(result_of(tmp_path, text, STANDARD=FGCS))) == count


def test_the_collimation_error_of_a_peg_test(tmp_path):
    """A lever of 40 m makes 1 mm about 5″. FGCS's first order allows 10.3″."""
    for reading, count in ((1.5018, 0), (1.5024, 1)):
        peg = f"Peg test\nP,1.5,,20,\nQ,,1.5,,20\nP,{reading},,45,\nQ,,1.5,,5\n"
        found = breaches(result_of(tmp_path, book().replace("\n", f"\n{peg}Line: 1\n", 1), STANDARD=FGCS))
        assert ["the limit is 10.3″" in text for text in found] == [True] * count


@pytest.mark.parametrize("door", READINGS)
def test_every_door(tmp_path, door):
    accepted = {"STANDARD": FGCS, "ACCEPTED": {"MAX_SIGHT day.csv:2": "Across the <river>"}}
    elsewhere = {"STANDARD": FGCS, "ACCEPTED": {"MAX_SIGHT day.csv:6": "Across the road"}}
    for place, (settings, verdict) in enumerate((({}, "passed"), (elsewhere, "unproven"), (accepted, "passed"))):
        (folder := tmp_path / str(place)).mkdir()
        doors = Doors(folder, *files(folder, book(long_sight=55)), settings)
        assert getattr(doors, door)().verdict == verdict


@needs_poppler
def test_the_papers_print_the_reason(tmp_path):
    settings = {"STANDARD": FGCS, "ACCEPTED": {"MAX_SIGHT": "Across the <river>"}}
    doors = Doors(tmp_path, *files(tmp_path, book(long_sight=55)), settings)
    doors.delivered()
    run("levelbook", INPUT=doors.file, OUTPUT_REPORT=tmp_path / "book.html", **doors.given)
    run("adjust", LINES=f"{doors.job}|layername=lines", OUTPUT_REPORT=tmp_path / "adjust.html")
    assert "Across the <river>" in printed(tmp_path / "client/report.pdf")
    for paper in ("book.html", "adjust.html"):
        html = (tmp_path / paper).read_text(encoding="utf-8")
        assert "Run 1, day.csv, line 2" in html and "Across the &lt;river&gt;" in html
        assert "not read at their source" in html


def test_exported_and_paired_lines_keep_their_breaches(tmp_path):
    day, control = files(tmp_path, book(setups=5))
    for ending in ("csv", "shp"):
        lines = tmp_path / f"lines.{ending}"
        run("importfile", INPUT=day, BENCHMARKS=control, OUTPUT_LINES=lines, PAIR_RUNS=True)
        assert run("adjust", LINES=lines, STANDARD=FGCS)["VERDICT"] == "unproven"
    text = (tmp_path / "lines.csv").read_text(encoding="utf-8-sig")
    job = make_job(tmp_path, again=text)
    job.configure({"STANDARD": FGCS})
    assert "Run 1, day.csv, line 2: The section has 5" in breaches(compute_job(job))[0]
    cut = write(tmp_path, "cut.csv", text.replace("]]", "]"))
    assert "changed or cut short" in refusal("adjust", LINES=cut, STANDARD=FGCS)


def test_a_released_job_with_a_preset_is_held_to_its_rules(root, tmp_path):
    path = shutil.copy(root / "tests/data/released/job-2.gpkg", tmp_path / "old.gpkg")
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("DELETE FROM job_settings WHERE name = 'STANDARD'")
        database.execute("INSERT INTO job_settings (name, value) VALUES ('STANDARD', '14')")
    basis = map(str, compute_job(JobFile.open(path)).verdict.basis)
    assert any("were checked" in text and "readings up to 2.8 m" in text for text in basis)


def test_set_ups_count_between_benchmarks_where_turning_points_cut_the_lines(tmp_path):
    for setups, count in ((4, 0), (5, 1)):
        text = book(setups).replace("\nB,", "\n9,").replace("\n1,", "\nKerb,")
        assert len(breaches(result_of(tmp_path, text, STANDARD=FGCS))) == count


def test_a_table_of_sections_is_held_to_what_it_shows(tmp_path):
    text = "from,to,dh,length_km,setups\nA,B,1,1,{}\nB,A,-1.001,1,12\n"
    sound = result_of(tmp_path, text.format(10), STANDARD=FGCS)
    assert not breaches(sound) and "do not show: sights up to 50 m" in " ".join(map(str, sound.verdict.basis))
    assert "11 set-ups" in breaches(result_of(tmp_path, text.format(11), STANDARD=FGCS))[0]


@pytest.mark.parametrize("door", READINGS)
def test_a_preset_judges_runs_without_distances(tmp_path, door):
    """Eight set-ups count as 0.8 km, and two runs of 0.4 km may differ by 12·√0.4 = 7.6 mm."""
    for error, verdict in ((0.007, "passed"), (0.012, "failed")):
        (folder := tmp_path / verdict).mkdir()
        doors = Doors(folder, *files(folder, book(distances=False, error=error)), {"STANDARD": 5})
        assert getattr(doors, door)().verdict == verdict


@pytest.mark.parametrize("standard", range(1, len(PRESETS) + 1))
def test_sound_work_passes_each_preset_with_the_same_heights(tmp_path, standard):
    sigma = PRESETS[standard - 1].tolerance.section.root_km / 5 * 0.05**0.5
    for seed in range(3):
        text = book(seed=seed, sigma=sigma)
        result = result_of(tmp_path, text, STANDARD=standard)
        assert result.verdict.value.word == "passed", [str(one.text) for one in result.verdict.concerns]
        assert result.height_by_name == result_of(tmp_path, text).height_by_name


def test_the_expected_precision_bounds_the_sigmas_unless_one_is_given(tmp_path):
    """B is the mean of two runs of 4 km that agree. With one degree of freedom, s0² is 3/4 of the expected."""
    text = "from,to,dh,length_km\nA,B,1.00001,4\nB,A,-1.00001,4\n"
    for values, expected in (({}, 1.5), ({"SIGMA0": 0.8}, 0.8)):
        result = result_of(tmp_path, text, STANDARD=20, **values)
        sigma = result.adjustment.benchmarks.sigma[result.tables.network.index["B"]]
        assert sigma * 1000 == pytest.approx(expected * (0.75 * 4 / 2) ** 0.5, rel=0.001)
        assert result.verdict.value.word == "passed"


@pytest.mark.parametrize("accepted", ["because", {"MAX_SIGHT": " "}, {"MAX_SITE": "River"}, {"MAX_SIGHT": True}])
def test_an_acceptance_needs_a_rule_and_a_reason(accepted):
    with pytest.raises(InputError, match="a reason for each rule"):
        Settings(ACCEPTED=accepted)
