"""The problems that take longer to find than the adjustment: failed loops and doubtful control."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...algorithms.base.job import Job
from ...algorithms.base.tolerance_parameters import as_measured, read_tolerance
from ...core import Adjustment, Message
from ...core.arrays import Array
from ...core.control.suspects import check_control, has_known_height
from ...core.loops.double_runs import Misclosures
from ...core.loops.misclosures import check_loops
from ...core.messages import PlumblineError, listing
from ...core.progress import Progress
from ...core.units import MM
from ...report.document import Level, Verdict
from ...report.problems import MOST_OF_A_KIND, Problem
from .computation import Outcome


def with_checks(outcome: Outcome, job: Job, progress: Progress) -> Outcome:
    """The outcome with those problems among its own, and a verdict that allows for them. `job` is of checkloops."""
    named = {
        point
        for problem in outcome.problems
        if problem.control_to_blame and not problem.lines
        for point in problem.benchmarks
    }
    found: list[Problem] = []
    for title, search in (
        (Message("The control was not checked"), _control(outcome.result, named, progress)),
        (Message("The loops were not checked"), _misclosures(outcome, job, progress)),
    ):
        try:
            found += search
        except PlumblineError as error:
            found.append(Problem(Level.WARNING, title, error.problems[0]))
    problems = sorted([*outcome.problems, *found], key=lambda problem: (problem.level != Level.BAD, problem.rank))
    verdict = outcome.verdict
    if verdict.level != Level.BAD and any(problem.level == Level.BAD for problem in found):
        headline = Message("Some observations do not fit. Find out why before you use these heights.")
        verdict = Verdict(Level.BAD, headline, verdict.details)
    return replace(outcome, verdict=verdict, problems=problems, checked=True, drawn={})


def _control(result: Adjustment, named: set[int], progress: Progress) -> Iterator[Problem]:
    network = result.network
    if np.count_nonzero(has_known_height(network)) < 2:
        return
    check = check_control(network, result.options, progress)
    for place in np.argsort(check.order, kind="stable")[np.sort(check.order) > 0][:MOST_OF_A_KIND]:
        point, error = int(check.points[place]), -float(check.difference[place]) / MM
        if point in named:
            continue
        name, held = network.names[point], bool(network.is_control[point])
        if check.undecided[place]:
            detail = Message("Two given heights disagree, and nothing tells which is wrong.")
        elif held:
            detail = Message(
                "The given height of {name} seems wrong by {error:+.1f} mm. Consider making it a check point.",
                name=name,
                error=error,
            )
        else:
            detail = Message("Its given height disagrees with the others.")
        title = Message("Doubtful control {name}: {error:+.1f} mm", name=name, error=error)
        # Wrong control makes sound lines look suspect, but not in the free network, which is what this check uses.
        first = held and _fits_when_free(result, check.free_s0, check.free_dof)
        yield Problem(
            Level.BAD if held else Level.WARNING,
            title,
            detail,
            (),
            [point],
            control_to_blame=held,
            rank=-1 if first else 2,
        )


def _fits_when_free(result: Adjustment, free_s0: float, free_dof: int) -> bool:
    """Whether most of the misfit comes from holding the control."""
    return bool(free_dof and free_s0**2 * free_dof < result.pvv / 2)


def _worst(misclosures: Misclosures) -> Array:
    failed = np.flatnonzero(misclosures.failed)
    return np.asarray(failed[np.argsort(-misclosures.share[failed], kind="stable")][:MOST_OF_A_KIND])


def _detail(misclosures: Misclosures, one: int) -> Message:
    values = {"misclosure": misclosures.misclosure[one] / MM, "limit": misclosures.limit[one] / MM}
    return Message("It miscloses by {misclosure:+.1f} mm. The limit is {limit:.1f} mm.", **values)


def _misclosures(outcome: Outcome, job: Job, progress: Progress) -> Iterator[Problem]:
    result, names = outcome.result, outcome.result.network.names
    check = check_loops(as_measured(outcome.data), read_tolerance(job), progress)
    sections, loops = check.sections, check.loops
    for one in _worst(sections):
        title = Message(
            "The runs of {start} → {end} disagree", start=names[sections.start[one]], end=names[sections.end[one]]
        )
        yield Problem(Level.BAD, title, _detail(sections, one), check.lines(one).tolist(), lines_to_blame=True)
    for one in _worst(loops):
        path = listing(check.path(one), most=5)
        title = (
            Message("Failed traverse: {path}", path=path)
            if loops.is_traverse[one]
            else Message("Failed loop: {path}", path=path)
        )
        lines = check.lines(check.routes.section[check.routes.span(one)])
        lines = lines[np.argsort(-np.nan_to_num(np.abs(result.lines.tau[lines])).round(6), kind="stable")]
        yield Problem(Level.BAD, title, _detail(loops, one), lines.tolist(), lines_to_blame=True, rank=1)
