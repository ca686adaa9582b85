"""The adjustment from start to end: solve, look for gross errors, and reweight if asked to."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..messages import Message
from ..network.network import Network
from ..options import Blunders, Options
from ..progress import Progress, silent, stage
from ..solver.model import Model, make_model
from .evaluation import Solution, evaluate, solve
from .result import Adjustment
from .robust import weight_factors
from .snooping import Snooping, snoop
from .variance_components import estimate_variances

#: The search for gross errors stops after so many: when it only names them, and when it acts on them.
MOST_NAMED, MOST_SET_ASIDE = 25, 1000


def adjust(network: Network, options: Options | None = None, progress: Progress = silent) -> Adjustment:
    """Adjust a network by least squares.

    Raises InputError for data that the options cannot use, and AccuracyError rather than give wrong digits.

    >>> from plumbline.core import Benchmarks, Lines, build_network
    >>> loop = Lines(["A", "B", "C"], ["B", "C", "A"], dh=[1.0, 2.0, -2.994], length=[1000, 2000, 3000])
    >>> result = adjust(build_network(loop, Benchmarks(["A"], [100.0])), Options(sigma0=0.001))
    >>> round(result.height_of("C"), 4), result.dof, result.global_test.passed
    (102.997, 1, False)
    """
    return adjust_model(make_model(network, options or Options()), progress)


def adjust_model(model: Model, progress: Progress = silent) -> Adjustment:
    """As `adjust`, for any kind of model."""
    network = model.network
    options = model.options
    if not options.variance_components:
        return _screen(model, progress)

    # A gross error inflates its group's variance, and a wrong variance rejects good lines. So the two alternate.
    aside = np.zeros(network.line_count, bool)
    if options.blunders != Blunders.FLAG:
        aside = _screen(model, stage(progress, 0.0, 0.1)).lines.weight_factor < 1
    for turn in range(5):
        begin = 1 - 0.9 / 2**turn
        estimate = estimate_variances(model, aside, stage(progress, begin, begin + 0.35 / 2**turn))
        result = _screen(
            model.reweighted(estimate.cofactor), stage(progress, begin + 0.35 / 2**turn, begin + 0.45 / 2**turn)
        )
        aside, before = result.lines.weight_factor < 1, aside
        if np.array_equal(aside, before):
            break
    return replace(result, variance_components=estimate.components, notes=result.notes + estimate.notes)


def _screen(model: Model, progress: Progress) -> Adjustment:
    options = model.options
    acting = options.blunders != Blunders.FLAG
    solution = solve(model, stage(progress, 0.0, 0.3 if acting else 0.9))
    snooping = snoop(
        solution.system,
        solution.fit,
        solution.cofactors,
        options.a_priori,
        options.alpha,
        MOST_SET_ASIDE if acting else MOST_NAMED,
        stage(progress, 0.3, 0.7) if acting else stage(progress, 0.9, 1.0),
    )
    factor = _weight_factors(solution, snooping) if acting else None
    if factor is not None and (factor < 1).any():
        cofactor = np.full(len(factor), np.inf)
        np.divide(model.weights.cofactor, factor, out=cofactor, where=factor > 0)
        solution = solve(model.reweighted(cofactor), stage(progress, 0.7, 1.0))
    result = evaluate(solution, factor, snooping.findings)
    notes = result.notes
    if not snooping.complete:
        notes += (
            Message(
                "The search for blunders stopped after {count}, and there are more. So many usually mean that the "
                "expected sigma is too small.",
                count=len(snooping.findings),
            ),
        )
    return replace(result, notes=notes)


def _weight_factors(solution: Solution, snooping: Snooping) -> Array:
    factor = np.ones(solution.model.network.line_count)
    lines = [finding.lines[0] for finding in snooping.findings if finding.located]
    robust = solution.model.options.blunders == Blunders.ROBUST
    factor[lines] = weight_factors(solution.system, snooping) if robust else 0.0
    return factor
