"""A design from start to end: predict the drawn lines, add candidates, and look for lines to leave out."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..adjustment.result import Adjustment, Flag, LineResults
from ..adjustment.rows import row_results
from ..arrays import Array
from ..messages import InputError, Message, Setting
from ..network.network import Network
from ..network.validation import length_problems
from ..network.whole_rows import row_lengths
from ..options import Datum, Options, Weighting
from ..progress import Progress, silent, stage
from ..quantities import SMALL, Quantity
from .additions import (
    MOST_ADDED,
    SLACK,
    Additions,
    Candidates,
    Trials,
    choose_additions,
    planned_sigmas,
    predict,
    predict_with,
    with_candidates,
)


@dataclass(frozen=True)
class Goal:
    """A goal is in metres. With neither a target nor a budget, every candidate that gains anything is taken."""

    target: float | None = None  #: the largest sigma to the datum that any benchmark may have
    budget: float | None = None  #: the most that may be added, as the lines' one-way length
    least_redundancy: float = 0.0  #: that leaving lines out must keep

    def __post_init__(self) -> None:
        if self.target is not None and not self.target > 0:
            raise InputError(
                Message("{target} must be more than 0. Leave it out for no target.", target=Setting("TARGET"))
            )


@dataclass(frozen=True, eq=False)
class Design:
    """Rows are numbered as in the planned network, and the candidates follow them."""

    goal: Goal
    planned_count: int
    drawn_sigma: Array  #: by benchmark, before any line is added; infinite if it is not tied to the datum
    result: Adjustment  #: the prediction with the added lines, and with none left out
    added: Array
    #: Before any line is added, and after each: the length added so far, the largest and the root mean square sigma.
    curve: Array
    omissions: Omissions | None  #: None unless the target is met
    warnings: tuple[Message, ...]

    @cached_property
    def rows(self) -> LineResults:
        """Return what is predicted for each row."""
        return row_results(self.result)

    @cached_property
    def lengths(self) -> Array:
        return row_lengths(self.result.network)

    @property
    def largest_sigma(self) -> float:
        return float(planned_sigmas(self.result, self.result.options).max())

    @property
    def target_met(self) -> bool | None:
        return None if self.goal.target is None else self.largest_sigma <= self.goal.target * SLACK

    @property
    def droppable(self) -> Array:
        return np.array(self.omissions.lines if self.omissions else [], np.intp)

    def length_of(self, lines: Array) -> float:
        """Measure the length without the side shots."""
        return float(self.lengths[lines[~self.result.network.is_shot[lines]]].sum())


def design(
    network: Network,
    options: Options,
    goal: Goal | None = None,
    candidates: Candidates | None = None,
    progress: Progress = silent,
) -> Design:
    goal = goal or Goal()
    count = network.row_count
    if goal.target or candidates:
        _check_search(network, options)
    warnings: list[Message] = []
    if candidates and len(candidates.start):
        trials = Trials(with_candidates(network, candidates), options)
        offered = np.arange(count, trials.network.row_count)
        chosen = choose_additions(trials, offered, goal.target, goal.budget, stage(progress, 0.0, 0.55))
        added, drawn = np.array(chosen.lines, np.intp), trials.predict([])
        curve = _curve(trials, chosen, stage(progress, 0.55, 0.7))
        enabled = trials.network.enabled.copy()
        enabled[added] = True
        result = predict_with(trials.network, options, enabled)
        warnings += _search_warnings(chosen, goal)
    else:
        result = drawn = predict(network, options, stage(progress, 0.0, 0.7))
        added, curve = np.zeros(0, np.intp), np.array([[0.0, *_figures(result, options)]])

    omissions = None
    if goal.target and planned_sigmas(result, options).max() <= goal.target * SLACK:
        planned = np.arange(result.network.line_count) < count
        if result.network.pieces:  # side shots and their sections stand and fall together
            planned[result.network.pieces.lines] = False
        omissions = choose_omissions(result, planned, goal.target, goal.least_redundancy, stage(progress, 0.7, 1.0))
        if not omissions.complete:
            warnings.append(Message("The network is too large to try leaving out every line. More may be droppable."))
    return Design(
        goal, count, planned_sigmas(drawn, options), result, added, curve, omissions, (*result.notes, *warnings)
    )


def _check_search(network: Network, options: Options) -> None:
    problems = length_problems(network)
    if options.weighting.is_power or options.weighting == Weighting.NORMALIZED_LENGTH:
        problems.append(
            Message(
                "Under this weighting each line's weight depends on the other lines, so none can be proposed or "
                "dropped. Choose another weighting."
            )
        )
    if problems:
        raise InputError(problems)


def _figures(result: Adjustment, options: Options) -> tuple[float, float]:
    """Return the largest sigma, and the root mean square; both infinite while a benchmark is loose."""
    largest = float(planned_sigmas(result, options).max())
    return largest, largest if np.isinf(largest) else result.rms_sigma


def _curve(trials: Trials, chosen: Additions, progress: Progress) -> Array:
    curve = np.full((len(chosen.lines) + 1, 3), np.inf)
    curve[:, 0] = np.cumsum([0.0, *trials.network.length[chosen.lines]])
    for step in range(chosen.ties, len(curve)):
        progress(step / len(curve))
        curve[step, 1:] = _figures(trials.predict(chosen.lines[:step]), trials.options)
    return curve


def _search_warnings(chosen: Additions, goal: Goal) -> list[Message]:
    warnings = []
    if goal.target and goal.target * SLACK < chosen.best_possible < np.inf:
        warnings.append(
            Message(
                "Even with every candidate, the largest σ is {sigma}. Add control or candidates, level both "
                "ways, or raise the target.",
                sigma=Quantity(chosen.best_possible, SMALL, 2),
            )
        )
    if not chosen.complete:
        warnings.append(
            Message("The search stopped after {count} lines. Add them, and run it again.", count=MOST_ADDED)
        )
    return warnings


#: The search tries at most this many lines divided by the network's number of lines, and at least 100.
_EFFORT = 30_000_000


@dataclass(frozen=True, eq=False)
class Omissions:
    lines: list[int]
    result: Adjustment  #: the prediction without them
    complete: bool  #: False if not every line was tried


def choose_omissions(
    result: Adjustment, optional: Array, target: float, least_redundancy: float, progress: Progress
) -> Omissions:
    """Try the `optional` lines (a mask), the longest and most redundant first. Every benchmark is kept.

    No line's redundancy may fall below `least_redundancy`, or fall at all if it is below already.
    """
    network, lines = result.network, result.lines
    floor = np.where(lines.flag == Flag.OK, np.minimum(lines.redundancy, max(least_redundancy, 1e-7)), -np.inf)
    tried = np.flatnonzero(optional & (lines.flag == Flag.OK) & _leaves_its_chain_checked(result))
    rank = np.sort(network.name_rank[np.stack([network.start[tried], network.end[tried]])], axis=0)
    tried = tried[np.lexsort((rank[1], rank[0], -np.round(network.length * lines.redundancy, 6)[tried]))]
    most = max(100, _EFFORT // network.line_count)
    dropped: list[int] = []
    for done, line in enumerate(tried[:most].tolist()):
        progress(done / min(most, len(tried)))
        if result.lines.flag[line] != Flag.OK or _surely_needed(result, line, target, floor):
            continue
        enabled = result.network.enabled.copy()
        enabled[line] = False
        try:
            trial = predict_with(network, result.options, enabled)
        except InputError:  # it was the last line of a part, or of the network
            continue
        kept = np.array_equal(trial.benchmarks.component > 0, result.benchmarks.component > 0)
        checked = (trial.lines.redundancy * SLACK >= floor)[enabled].all()
        if kept and checked and planned_sigmas(trial, result.options).max() <= target * SLACK:
            result = trial
            dropped.append(line)
    return Omissions(dropped, result, len(tried) <= most)


def _leaves_its_chain_checked(result: Adjustment) -> Array:
    """Mark the lines that a chain can spare. A gap leaves its other sections unchecked, unless they are run twice."""
    chains = result.model.chains
    single = np.bincount(chains.row_section) == 1
    alone = ~single | (chains.chain_sum(single.astype(np.intp))[chains.section_chain] == 1)
    mask = np.zeros(result.network.line_count, bool)
    mask[chains.rows] = alone[chains.row_section]
    return mask


def _surely_needed(result: Adjustment, line: int, target: float, floor: Array) -> bool:
    """Take a quick look by a rank-one downdate, which holds for independent sections and least squares only."""
    if result.options.correlation_length or result.options.datum == Datum.CARRIED:
        return False
    network, cofactor, rows = result.network, result.model.weights.cofactor, result.model.chains.rows
    load = np.zeros(network.benchmark_count)
    load[[network.start[line], network.end[line]]] = -1.0, 1.0
    moved = result.system.cofactor_times(load) / np.sqrt(cofactor[line] * result.lines.redundancy[line])
    rows = rows[rows != line]
    redundancy = result.lines.redundancy[rows] - (moved[network.end] - moved[network.start])[rows] ** 2 / cofactor[rows]
    largest = result.scale * np.sqrt((result.cofactors.height + moved**2)[result.is_reached].max())
    return bool(largest > target * (1 + 1e-6) or (redundancy < floor[rows] * (1 - 1e-2)).any())
