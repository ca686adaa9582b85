"""With no specification, the readings' last digit sets the limits and the least sigmas, at every door."""

import math

import pytest

from plumbline.core import Settings, compute
from plumbline.core.fieldwork.reduction import reduce_survey
from plumbline.core.levelbook.book import book_closures, close_runs
from plumbline.formats import read_observations
from plumbline.formats.reading import ReadOptions, read_files
from support.checkout import DATA
from support.doors import READINGS, TABLES, Doors
from support.everyday_jobs import LEVELS, SHAPES, answers, honesty, pass_rate
from support.jobs import write
from support.layers import run

CASES = DATA / "cases" / "verdict"
BM1 = CASES / "bm1.csv"


def answer(tmp_path, door, file, control=BM1, **settings):
    return getattr(Doors(tmp_path, CASES / file, control, settings), door)()


def computed(*files, **values):
    settings = Settings(values)
    return compute(read_observations(list(files), settings), settings)


@pytest.mark.parametrize("door", READINGS)
def test_a_loop_that_closes_exactly_has_sigmas_near_a_millimetre(tmp_path, door):
    found = answer(tmp_path, door, "zero-closure.csv")
    assert found.verdict == "passed"
    assert all(0.5 < found.sigmas[name] < 1.2 for name in ("BM2", "BM3", "BM4", "FLOOR"))


def test_the_textbooks_sigmas_can_be_chosen_and_no_height_changes(tmp_path):
    textbook = answer(tmp_path, "api", "zero-closure.csv", SIGMA_SCALE=0)
    assert textbook.sigmas["BM3"] == pytest.approx(0, abs=1e-6)
    assert textbook.heights == answer(tmp_path, "api", "zero-closure.csv").heights


SOUND_BOOKS = [
    ("zero-closure.csv", CASES / "zero-closure-control.csv"),
    ("short-loop.csv", BM1),
    ("out-and-back.csv", BM1),
    ("tenth-mm.gsi", None),
]


@pytest.mark.parametrize("door", ["book", "imported", "job_layers"])
@pytest.mark.parametrize(("file", "control"), SOUND_BOOKS)
def test_small_errors_in_a_book_pass(tmp_path, door, file, control):
    assert answer(tmp_path, door, file, control).verdict == "passed"


@pytest.mark.parametrize(
    "file", ["zero-closure.csv", "short-loop.csv", "out-and-back.csv", "runs-one-row.csv", "runs-two-rows.csv"]
)
def test_sound_work_has_no_warning(file):
    verdict = computed(CASES / file, BM1).verdict
    assert not verdict.warnings
    assert {concern.kind.name for concern in verdict.concerns} <= {"UNCHECKED"}


@pytest.mark.parametrize("door", TABLES)
def test_a_significant_error_that_is_too_small_to_matter_passes(tmp_path, door):
    assert answer(tmp_path, door, "sub-millimetre.csv").verdict == "passed"


def test_that_error_is_a_note_and_fails_under_a_limit_that_it_exceeds():
    (note,) = computed(CASES / "sub-millimetre.csv", BM1).verdict.concerns
    assert "too small to matter" in str(note.text)
    assert computed(CASES / "sub-millimetre.csv", BM1, TOLERANCE=1).verdict.value.word == "failed"


@pytest.mark.parametrize("door", ["adjust", "job_layers"])
def test_two_runs_in_one_row_or_in_two_give_the_same_sigmas(tmp_path_factory, door):
    one, two = (answer(tmp_path_factory.mktemp("runs"), door, f"runs-{rows}.csv") for rows in ("one-row", "two-rows"))
    assert one.sigmas == pytest.approx(two.sigmas)
    assert one.sigmas["C"] > 0.3


@pytest.mark.parametrize("values", [{}, {"TOLERANCE_SETUPS": 5}])
@pytest.mark.parametrize("last", ["5.17", "5.15", "5.05"])
def test_a_loop_has_one_limit_whatever_its_misclosure(tmp_path, values, last):
    book = write(tmp_path, "book.csv", (CASES / "moving-limit.csv").read_text().replace("5.15", last))
    result = computed(book, BM1, UNITS=2, **values)
    reduction = reduce_survey(read_files([book], ReadOptions(unit=result.unit)), ["BM1", "TBM1"])
    limit = 0.005 * math.sqrt(2) if values else 2.5 * 0.003048 * math.sqrt(4)
    (in_book,) = book_closures(result, reduction)
    (unadjusted,) = close_runs(reduction, {}, result.settings.tolerance)
    assert [in_book.limit, unadjusted.limit, *result.verdict.loops.sections.limit] == pytest.approx([limit] * 3)


def test_no_second_limit_warns_of_two_runs_that_pass(tmp_path):
    book = write(tmp_path, "book.csv", (CASES / "out-and-back.csv").read_text().replace("1.549", "1.551"))
    verdict = computed(book, BM1).verdict
    assert verdict.value.word == "passed"
    assert not any("Two runs" in str(warning) for warning in verdict.warnings)
    assert "differ by 4.0 mm" in run("importfile", INPUT=book, BENCHMARK_PATTERN="BM*")["log"].text


#: Its sums happen to be whole millimetres, so only the readings show that the level is a digital one.
DIGITAL_LOOP = """point,BS,FS,BS dist,FS dist
BM1,1.52341,,30,
BM2,1.31017,0.98741,30,30
BM3,1.75563,1.64217,30,30
BM1,,{last},,30
"""


@pytest.mark.parametrize("door", READINGS)
def test_a_digital_loop_that_misses_only_the_tighter_limit_is_unproven(tmp_path, door):
    book = write(tmp_path, "book.csv", DIGITAL_LOOP.format(last=1.96363))
    assert answer(tmp_path, door, book).verdict == "unproven"


def test_the_verdict_asks_what_accuracy_is_needed_and_takes_the_answer(tmp_path):
    book = write(tmp_path, "book.csv", DIGITAL_LOOP.format(last=1.96363))
    verdict = computed(book, BM1).verdict
    assert "What accuracy does the job need?" in str(verdict.concerns[0].advice)
    assert "readings to 0.01 mm set the limit" in str(verdict.basis[0])
    assert verdict.loops.loops.limit == pytest.approx([math.sqrt(0.4**2 * 3 + 4**2 * 0.18) / 1000])
    assert computed(book, BM1, TOLERANCE=12).verdict.value.word == "passed"
    gross = write(tmp_path, "gross.csv", DIGITAL_LOOP.format(last=1.97963))
    assert computed(gross, BM1).verdict.value.word == "failed"


@pytest.mark.parametrize(("sigma", "verdict"), [("", "failed"), (10, "passed")])
def test_the_controls_own_sigma_widens_an_assumed_limit(tmp_path, sigma, verdict):
    control = write(tmp_path, "control.csv", f"id,height,role,sigma_mm\nBM1,100,fixed,\nC,101.622,fixed,{sigma}\n")
    assert computed(CASES / "runs-two-rows.csv", control).verdict.value.word == verdict


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("level", LEVELS)
def test_simulated_jobs(tmp_path, level, shape):
    """The bounds allow for the scatter of so few trials."""
    sound = list(answers(tmp_path, ["api", "book", "job_layers"], 0, 30, level, shape))
    assert pass_rate(sound) >= 0.93
    if "loop" in shape:
        assert honesty(sound)[0] >= 0.85
    blunder = 0.01 if level == "digital" else 0.1
    assert pass_rate(answers(tmp_path, ["api"], 1, 10, level, shape, blunder=blunder)) == 0
    assert pass_rate(answers(tmp_path, ["api"], 2, 10, level, shape, held_error=0.03)) == 0


#: Real files that hold an error, by their own misclosures or their source's note, and those that check too little.
FAULTY = {
    "140618BOYA.GSI",
    "M_20190312BOYALS.GSI",
    "test.gsi",
    "PUSH0809.DAT",
    "example_dini.txt",
    "Niemeier_Height_free.gkf",
}
OPEN = {"080625.DAT", "251219.DAT", "dna_data.gsi"}


def test_sound_real_files_pass_and_faulty_ones_fail(shared):
    files = [file for file in shared.glob("field-files/*/*") if file.suffix != ".csv" and file.name != "SOURCE.txt"]
    expected = (
        {file.name: "passed" for file in files} | dict.fromkeys(FAULTY, "failed") | dict.fromkeys(OPEN, "unproven")
    )
    assert {file.name: computed(file).verdict.value.word for file in files} == expected
