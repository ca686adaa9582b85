"""However a run's rows are deleted, switched off or rebooked, its gaps show, and the book can be printed."""

import math
import random

import pytest

from plumbline.core.job.contents import Contents
from plumbline.core.job.derivation import derive
from plumbline.core.job.readings import BACK, FORE, SIDE, SIGHTS, USED, Reading, with_gaps
from plumbline.core.levelbook.book import close_runs
from plumbline.core.levelbook.pages import make_pages
from plumbline.core.units import Unit
from plumbline.report.document import Document
from plumbline.report.levelbook import book_blocks
from plumbline.report.render import to_text


@pytest.mark.parametrize("names", ["A12BA", "APQRS", "A000B"])
def test_a_line_is_used_only_if_it_has_a_height_difference(names):
    rng = random.Random(names)
    sights = [
        (setup, sight, point)
        for setup, (start, end) in enumerate(zip(names, names[1:]), 1)
        for sight, point in ((BACK, start), (SIDE, f"S{setup}"), (FORE, end))
    ]
    whole = [Reading(fid, "day", fid, 1, *sight, 1 + fid / 20, 20.0) for fid, sight in enumerate(sights, 1)]
    for _ in range(200):
        rows = [
            row._replace(
                enabled=rng.random() > 0.15,
                sight=rng.choice(SIGHTS) if rng.random() < 0.05 else row.sight,
                line_use=rng.choice([0, USED]),
            )
            for row in whole
            if rng.random() > 0.25
        ]
        contents = Contents(Unit.METRE)
        contents.put_readings(rows)
        reduction = derive(contents).reduction
        assert all(math.isfinite(one.dh) for one in reduction.sections if one.enabled), rows
        shown = with_gaps(rows, {})
        assert [row for row in shown if not row.is_gap] == rows
        assert any(row.is_gap for row in shown) >= any(math.isnan(one.dh) for one in reduction.sections)
        pages = make_pages(reduction.runs, reduction.setups, {})
        blocks = book_blocks(pages, close_runs(reduction, {}, None), Unit.METRE)
        assert "nan" not in to_text(Document("Book", blocks)), rows
