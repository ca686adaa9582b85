"""The level book of a computed network: the pages of its runs, and each run's misclosure."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..fieldwork.peg_test import PegTest
from ..fieldwork.reduction import Reduction
from ..pipeline.result import Result
from ..tables.side_shots import SECTION
from .closures import Closure, close_runs
from .pages import Page, make_pages
from .points import BookPoints


@dataclass(frozen=True, eq=False)
class LevelBook:
    result: Result[Any]
    pages: list[Page]
    closures: list[Closure]  #: by run, those of other epochs included
    is_shown: Array  #: by run: it is of the epoch that was adjusted
    peg_tests: list[PegTest]
    points: BookPoints | None  #: None where a list of heights goes with the book


def level_book(
    result: Result[Any], reduction: Reduction, points: BookPoints | None = None, setups: Reduction | None = None
) -> LevelBook:
    """The book of the reduction whose sections are the result's lines. Its adjusted levels are the result's heights.

    `points` has heights for the turning points too, under the names that `setups` gives them.
    """
    others = _other_epochs(result)
    is_shown = np.zeros(len(reduction.runs), bool)
    for entry in reduction.setups:
        is_shown[entry.run - 1] |= any(part and part.epoch not in others for part in (entry.section, *entry.shots))
    heights = result.height_by_name if points is None else dict(zip(points.names, points.height.tolist()))
    paged = setups or reduction
    pages = [page for page in make_pages(paged.runs, paged.setups, heights) if is_shown[page.number - 1]]
    return LevelBook(result, pages, book_closures(result, reduction), is_shown, reduction.peg_tests, points)


def book_closures(result: Result[Any], reduction: Reduction) -> list[Closure]:
    """Give each run's misclosure under the result's control, limits and corrections."""
    check, others = result.verdict.loops, _other_epochs(result)
    current = replace(reduction, sections=[part for part in reduction.sections if part.epoch not in others])
    network = result.tables.network
    control = {network.names[point]: float(network.height[point]) for point in np.flatnonzero(network.is_control)}
    has_same_rows = bool(network.origins) and not others and not result.estimate.kinematics
    tolerance = check.tolerance if check else None
    return close_runs(current, control, tolerance, check if has_same_rows else None, added_by_section(result))


def _other_epochs(result: Result[Any]) -> set[str]:
    return {epoch for epoch, used in zip(result.tables.epochs or (), result.tables.rows_of_epoch) if not used}


def added_by_section(result: Result[Any]) -> dict[str, float]:
    """By a section's key, what the corrections and the model add to its dh, in metres."""
    tables, estimate = result.tables, result.estimate
    added = result.corrected.added
    if estimate.geopotentials:
        added = added + np.nan_to_num(estimate.geopotentials.correction)
    if result.adjustment.uplift is not None:
        added = added + result.adjustment.uplift
    if not added.any() or (title := tables.lines.field_named(SECTION)) is None:
        return {}
    own_rows = ~tables.network.is_shot & ~tables.network.is_inner
    return {key: metres for key, metres, is_own in zip(tables.lines.names(title), added.tolist(), own_rows) if is_own}
