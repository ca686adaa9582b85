"""From a survey to its level book: a height and a sigma for every point, and each run's misclosure."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum, IntEnum

import numpy as np

from ..adjustment.adjust import adjust
from ..adjustment.result import Adjustment
from ..adjustment.rows import unchecked_heights
from ..arrays import Array, root
from ..fieldwork.lines import lines_of
from ..fieldwork.reduction import Reduction
from ..fieldwork.survey import Mark
from ..loops.tolerances import Tolerance
from ..messages import InputError, Message
from ..network.building import build_network
from ..network.network import Network
from ..options import Options, Weighting
from ..progress import Progress, silent, stage
from ..text.parsing import parse_names
from ..units import Unit
from ..verdict.judge import judge
from ..verdict.verdict import Verdict
from .closures import Closure, close_runs
from .pages import Page, make_pages, unbroken_parts
from .settings import fit_to_distances
from .start import Start, find_start

_ALL_CUT_OFF = Message(
    "No height can be given, as the first readings failed a check. The warnings above name their lines. Correct them "
    "in the file, or add the file to a job and correct them there."
)


class Distribution(IntEnum):
    """How misclosures are shared out."""

    LEAST_SQUARES = 0
    #: As in textbooks: each set-up takes an equal share, and its side shots get the correction of its foresight.
    SETUPS = 1


class Kind(Enum):
    BENCHMARK = "benchmark"
    TURNING = "turning"
    SIDE = "side"


@dataclass(frozen=True, eq=False)
class BookPoints:
    """Every point that was leveled, in the order of leveling. A point that a fault cuts off has NaN."""

    names: list[str]
    kinds: list[Kind]
    height: Array
    sigma: Array
    is_known: Array  #: its height was given
    is_assumed: Array  #: its height rests on an assumed one, not on control
    is_unchecked: Array  #: it hangs on a measurement that nothing checks


@dataclass(frozen=True, eq=False)
class LevelBook:
    points: BookPoints
    pages: list[Page]
    closures: list[Closure]  #: by run
    start: Start
    #: The adjustment of the sections between benchmarks, as the import and `adjust` give it, and the verdict on it.
    adjustment: Adjustment
    verdict: Verdict
    distribution: Distribution


def level_book(
    sections: Reduction,
    setups: Reduction,
    marks: Sequence[Mark] = (),
    options: Options | None = None,
    tolerance: Tolerance | None = None,
    distribution: Distribution = Distribution.LEAST_SQUARES,
    unit: Unit = Unit.METRE,
    progress: Progress = silent,
) -> LevelBook:
    """Adjust all runs together. `marks` have the known heights. Without a `tolerance`, the usual one serves.

    `sections` and `setups` are two reductions of one survey: the usual one, and one that keeps every turning point.
    The first is judged, so that the verdict is the same as after an import. The second gives the heights.
    """
    options = replace(options or Options(), allow_free_parts=True)
    if distribution is Distribution.SETUPS:
        options = replace(options, weighting=Weighting.SETUPS)
    options, limits, warnings = fit_to_distances(setups.sections, options, tolerance)
    start = find_start(setups, marks)

    by_setups = _network(setups, start)
    if not by_setups.enabled.any():
        raise InputError(_ALL_CUT_OFF)
    network = _network(sections, start)
    if not network.enabled.any():  # the set-ups before a fault still have something to say
        sections, network = setups, by_setups

    judged = adjust(network, options, stage(progress, 0.0, 0.3))
    verdict = judge(judged, tolerance, unit=unit, progress=stage(progress, 0.3, 0.5)).with_concerns(*start.concerns)
    verdict = replace(verdict, basis=(*warnings, *verdict.basis))
    result = adjust(by_setups, options, stage(progress, 0.5, 0.8))
    points = _points(setups, start, result, distribution)
    progress(0.9)
    heights = dict(zip(points.names, points.height.tolist()))
    pages = make_pages(setups.runs, setups.setups, heights)
    closures = close_runs(sections, start.control, limits, verdict.loops)
    return LevelBook(points, pages, closures, start, judged, verdict, distribution)


def _network(reduction: Reduction, start: Start) -> Network:
    """Messages name a row by its line in the file, as there is no table of lines to look it up in."""
    network = build_network(lines_of(reduction.sections), start.benchmarks)
    return start.reached(network.changed(origins=[(section.file, section.line) for section in reduction.sections]))


def _points(reduction: Reduction, start: Start, result: Adjustment, distribution: Distribution) -> BookPoints:
    kinds = _kinds(reduction, start.control)
    names = list(kinds)
    places = result.network.positions(parse_names(names))
    height, sigma = result.benchmarks.height, result.benchmarks.sigma
    if distribution is Distribution.SETUPS:
        height, sigma = _by_whole_setups(reduction, result)
    is_known = np.array([name in start.control for name in names], bool)
    is_assumed = np.array([name in start.resting_on_assumed for name in names], bool)
    is_unchecked = unchecked_heights(result)[places]
    return BookPoints(names, list(kinds.values()), height[places], sigma[places], is_known, is_assumed, is_unchecked)


def _kinds(reduction: Reduction, control: Mapping[str, float]) -> dict[str, Kind]:
    kinds: dict[str, Kind] = {}
    ends: set[str | None] = set()
    for part in unbroken_parts(reduction.setups):
        ends.update((part[0].back, part[-1].fore))
        kinds[part[0].back] = Kind.TURNING
        for entry in part:
            for shot in entry.shots:
                kinds.setdefault(shot.end, Kind.SIDE)
            if entry.fore is not None:
                kinds[entry.fore] = Kind.TURNING
    for section in reduction.sections:
        for name in (section.start, section.end):
            kinds.setdefault(name, Kind.BENCHMARK)
    for name, kind in kinds.items():
        if name in ends or name in control or (kind is Kind.TURNING and name in reduction.benchmarks):
            kinds[name] = Kind.BENCHMARK
    return kinds


def _by_whole_setups(reduction: Reduction, result: Adjustment) -> tuple[Array, Array]:
    """Heights and sigmas in which a side shot gets the whole correction of its set-up.

    Least squares gives it the backsight's half. The textbook adds v, the foresight's residual, which is uncorrelated
    with every adjusted height: H′ = H + v, and σ′² = σ² + σᵥ². A point that is sighted twice keeps its mean.
    """
    network, lines = result.network, result.lines
    row = {id(section): place for place, section in enumerate(reduction.sections)}
    visits = np.bincount(np.concatenate([network.start, network.end]), minlength=network.benchmark_count)
    pairs = [
        (network.row_end[row[id(shot)]], row[id(entry.section)])
        for entry in reduction.setups
        if entry.section and entry.section.enabled
        for shot in entry.shots
    ]
    point, foresight = np.array(pairs, np.intp).reshape(-1, 2).T
    moved = (visits[point] == 1) & ~network.is_control[point]
    point, foresight = point[moved], foresight[moved]
    height, sigma = result.benchmarks.height.copy(), result.benchmarks.sigma.copy()
    height[point] += lines.residual[foresight]
    residual_variance = lines.sigma_observed[foresight] ** 2 - lines.sigma_adjusted[foresight] ** 2
    sigma[point] = root(sigma[point] ** 2 + residual_variance)
    return height, sigma
