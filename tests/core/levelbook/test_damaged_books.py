"""A level book from a damaged file is printed, or refused with a message. Damage that changes a height never passes."""

import random

import numpy as np
import pytest

from plumbline.core import Settings, compute
from plumbline.core.fieldwork.reduction import reduce_survey
from plumbline.core.fieldwork.stretches import Keep
from plumbline.core.fieldwork.survey import Mark
from plumbline.core.levelbook.book import level_book
from plumbline.core.levelbook.points import Distribution, book_points
from plumbline.core.messages import PlumblineError
from plumbline.core.pipeline.observations import observe
from plumbline.core.units import Unit
from plumbline.formats.reading import read_file
from plumbline.report.document import Document
from plumbline.report.levelbook import BookingMethod, book_blocks
from plumbline.report.render import to_text
from support.level_runs import random_job


def damaged(lines, rng):
    """One block is lost, doubled or out of place, or its reading is off by a decimetre."""
    one, other, kind = rng.randrange(len(lines)), rng.randrange(len(lines)), rng.randrange(4)
    if kind == 0:
        del lines[one]
    elif kind == 1:
        lines.insert(other, lines[one])
    elif kind == 2:
        lines[one], lines[other] = lines[other], lines[one]
    elif " 33" in lines[one]:
        lines[one] = f"{lines[one][:-16]}{int(lines[one][-16:]) + 10_000:016d}"
    return "\n".join(lines)


@pytest.mark.parametrize("seed", range(4))
def test_no_wrong_benchmark_passes(tmp_path, seed):
    job, rng, path = random_job(seed, runs=2), random.Random(seed), tmp_path / "job.gsi"
    verdicts = []
    for trial in range(40):
        path.write_text(damaged(job.gsi().splitlines(), rng))
        try:
            survey = read_file(path)
            reductions = reduce_survey(survey), reduce_survey(survey, keep=Keep.ALL)
            (sections, setups), marks = reductions, [Mark("", 0, "BM0", 100.0)]
            settings = Settings(ALLOW_FREE_PARTS=True, WEIGHTING=3 * (trial % 2))
            result = compute(observe(sections, settings, marks), settings)
            points = book_points(result, setups, marks, Distribution(trial % 2), lambda _: None)
            book = level_book(result, sections, points, setups)
        except PlumblineError:
            continue
        text = to_text(Document("", book_blocks(book.pages, book.closures, Unit.METRE, BookingMethod(trial // 2 % 2))))
        assert "Adjusted level" in text
        verdicts.append(result.verdict.value.word)
        if verdicts[-1] == "passed" and all(closure.passed for closure in book.closures):
            height = book.points.height[book.points.names.index("BM1")]
            assert np.abs(height - job.truth["BM1"]) < 0.005, path.read_text()
    assert verdicts.count("failed") > 10
