"""The adjustment from start to end: solve, look for gross errors, reweight, and find the weights' best power."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, ratio
from ..messages import AccuracyError, InputError, Message
from ..network.network import Network
from ..options import Blunders, Options, SigmaScale
from ..progress import Progress, silent, stage
from ..solver.model import Model, make_model
from ..solver.weights import line_weights
from .cures import WhichRun
from .evaluation import evaluate
from .result import Adjustment
from .snooping import Snooping, snoop, weight_factors
from .solution import solve
from .variance_components import estimate_variances

#: The search for gross errors stops after so many: when it only names them, and when it acts on them.
MOST_NAMED, MOST_SET_ASIDE = 25, 1000


def adjust(network: Network, options: Options | None = None, progress: Progress = silent) -> Adjustment:
    """Adjust a network by least squares.

    Parameters
    ----------
    network
        The benchmarks and lines, in metres, as `build_network` makes them.
    options
        The datum, the weights and the tests. By default, roles set the datum and weights go by length.
    progress
        A function that is called with the share of the work that is done.

    Returns
    -------
    Adjustment
        Heights, residuals and their standard deviations in metres, and the gross errors that were found.

    Raises
    ------
    InputError
        If the options cannot use the data.
    AccuracyError
        If rounding would spoil the digits.

    Examples
    --------
    >>> from plumbline.core import Benchmarks, Lines, build_network
    >>> loop = Lines(["A", "B", "C"], ["B", "C", "A"], dh=[1.0, 2.0, -2.994], length=[1000, 2000, 3000])
    >>> result = adjust(build_network(loop, Benchmarks(["A"], [100.0])), Options(sigma0=0.001))
    >>> round(result.height_of("C"), 4), result.dof, result.global_test.passed
    (102.997, 1, False)
    """
    return adjust_model(make_model(network, options or Options()), progress)


def adjust_model(model: Model, progress: Progress = silent) -> Adjustment:
    """Adjust any kind of model by least squares, with the variance components and the tests of its options."""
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
    """Adjust, look for gross errors, and adjust again without them if the options say so."""
    acting = model.options.blunders != Blunders.FLAG
    solution = solve(model, stage(progress, 0.0, 0.3 if acting else 0.9))
    if acting:
        snooping = snoop(solution, MOST_SET_ASIDE, stage(progress, 0.3, 0.7))
    else:
        snooping = snoop(solution, MOST_NAMED, stage(progress, 0.9, 1.0))
    factor = None
    if acting and any(finding.located for finding in snooping.findings):
        model, factor = _without_blunders(model, snooping)
        solution = solve(model, stage(progress, 0.7, 1.0))
    result = evaluate(solution, factor, snooping)
    if snooping.found.complete:
        return result
    note = Message(
        "The search for blunders stopped after {count}, and there are more. So many usually mean that the "
        "expected sigma is too small.",
        count=len(snooping.found.errors),
    )
    return replace(result, notes=(*result.notes, note), is_search_complete=False)


def _without_blunders(model: Model, snooping: Snooping) -> tuple[Model, Array]:
    """Set the located errors aside or weight them down; return the model and the share of weight that each line keeps.

    A line that loses one of its two runs keeps the other, with half of the weight.
    """
    network = model.network
    is_robust = model.options.blunders == Blunders.ROBUST
    shares = weight_factors(snooping) if is_robust else np.zeros(len(snooping.findings))
    factor = np.ones(network.line_count)
    dh = network.dh.copy()
    dh_back = network.dh_back.copy()
    for finding, share in zip(snooping.findings, shares):
        line = finding.lines
        if not finding.located or share == 1:
            continue
        if not finding.run:
            factor[line] = share
            continue
        if finding.run == WhichRun.FORWARD:
            dh[line] = -dh_back[line]
        dh_back[line] = np.nan
        factor[line] = 0.5
    halved = np.isnan(dh_back) & ~np.isnan(network.dh_back)
    if halved.any():
        runs = np.where(halved, network.runs / 2, network.runs)
        model = replace(model, network=network.changed(dh=dh, dh_back=dh_back, runs=runs))
    return model.reweighted(ratio(model.weights.cofactor, factor, np.inf)), factor


STEP, LARGEST_POWER = 0.5, 10.0


@dataclass(frozen=True, eq=False)
class PowerSearch:
    powers: Array
    mean_sigma: Array  #: a posteriori, in metres; NaN where the weights differ too much
    best: float

    @property
    def notes(self) -> list[Message]:
        notes, usable = [], self.powers[~np.isnan(self.mean_sigma)]
        if len(usable) < len(self.powers):
            notes.append(
                Message(
                    "Powers above {power:g} were left out: their weights differ too much for trustworthy digits.",
                    power=float(usable[-1]),
                )
            )
        if self.best == usable[-1]:
            notes.append(
                Message(
                    "The mean σ still falls at the largest power tried, {power:g}, so that is no true minimum.",
                    power=self.best,
                )
            )
        return notes


def search_power(
    network: Network, options: Options, largest: float = LARGEST_POWER, progress: Progress = silent
) -> PowerSearch:
    """Try the powers from 0 to `largest`, with every enabled line. Of equally good ones, that nearest to 1 wins."""
    if not options.weighting.is_power:
        raise InputError(Message("The search for the power needs one of the two power weightings. Choose one."))
    options = replace(options, sigma_scale=SigmaScale.A_POSTERIORI, power=0.0)
    model = make_model(network, options)
    powers = np.arange(0, largest + STEP / 2, STEP)
    mean_sigma = np.full(len(powers), np.nan)
    for place, power in enumerate(powers.tolist()):
        progress(place / len(powers))
        trial = replace(options, power=power)
        weights = line_weights(network, model.chains, trial)
        if len(weights.notes) > len(model.weights.notes):  # the extreme weights were limited
            break
        try:
            solution = solve(replace(model, options=trial, weights=weights))
        except AccuracyError:
            if not place:
                raise
            break
        if not solution.system.dof:
            raise InputError(Message("Without redundancy every power gives the same heights. Turn the search off."))
        mean_sigma[place] = np.nan_to_num(evaluate(solution).mean_sigma)
    tied = powers[np.nan_to_num(mean_sigma, nan=np.inf) <= np.nanmin(mean_sigma) * (1 + 1e-9) + 1e-12]
    return PowerSearch(powers, mean_sigma, float(tied[np.argmin(np.abs(tied - 1))]))
