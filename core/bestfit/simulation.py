"""Each method's true error, from leveling the user's own network again and again with known heights.

A short search for the best fit of many simulated surveys of one network at once.

They share W = P Qvv P, so a change e of the observations changes [pvv] by 2 gᵀe + eᵀW e, and g by W e, where
g = −P v. The choices are made anew one after another, in all surveys together, while a temperature falls.
"""

from __future__ import annotations

import math
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import islice
from typing import Any

import numpy as np

from ..arrays import Array, stable_order
from ..lazy import linalg
from ..messages import AccuracyError
from ..network.network import Network
from ..options import Options
from ..progress import Progress, silent, stage
from ..solver.model import NOISE_FLOOR, Model
from ..units import KM, MM
from .choosing import Search, best_fit, choice_variables, model_of_means, with_sigma0
from .comparison import Method, MethodComparison, plain_adjustment

#: The trials of a block with more choices than this are searched together, so many at a time.
_MOST_SEARCHED_ALONE = 100
_BATCH = 200


class ErrorDistribution(IntEnum):
    NORMAL = 0
    UNIFORM = 1
    GAMMA = 2  #: Gamma(1, 1) less its mean

    def draw(self, generator: np.random.Generator, size: Any) -> Array:
        """Errors with mean 0 and standard deviation 1."""
        if self == ErrorDistribution.UNIFORM:
            return np.asarray(generator.uniform(-math.sqrt(3), math.sqrt(3), size))
        if self == ErrorDistribution.GAMMA:
            return np.asarray(generator.gamma(1, 1, size) - 1)
        return np.asarray(generator.normal(size=size))


@dataclass(frozen=True, eq=False)
class Simulation:
    """Means over the trials, by method and benchmark."""

    variance: Array  #: the formal one
    squared_error: Array
    covered: Array  #: whether the confidence interval held the true height
    trials: int  #: those in which every method gave trustworthy digits
    timed_out: bool = False

    def summary(self, points: Array) -> tuple[Array, Array, Array]:
        """Return by method, over these benchmarks, the RMS formal sigma, the RMS true error, and the coverage."""
        if not points.any():
            unknown = np.full(len(Method), np.nan)
            return unknown, unknown, unknown
        variance, squared, covered = (
            a[:, points].mean(axis=1) for a in (self.variance, self.squared_error, self.covered)
        )
        return np.sqrt(variance), np.sqrt(squared), covered


def run_sigma(network: Network) -> float:
    """Return the standard deviation of one run of 1 km, from the differences of the runs; 1 mm if they all agree."""
    double = network.enabled & ~np.isnan(network.dh_back)
    sigma = math.sqrt(np.mean((network.dh + network.dh_back)[double] ** 2 / (network.length[double] / KM)) / 2)
    return sigma if sigma > NOISE_FLOOR else MM


def simulate_methods(
    comparison: MethodComparison,
    search: Search,
    sigma: float,
    trials: int,
    seed: int = 0,
    distribution: ErrorDistribution = ErrorDistribution.NORMAL,
    progress: Progress = silent,
) -> Simulation:
    """The classic heights are the truth, and every run gets an independent error of `sigma` · √km.

    The powers stay as in `comparison`. Blocks that are not solved exactly get a short search, and then no trial
    begins after the search's time limit.
    """
    network, classic = comparison.network, comparison.results[0]
    truth, weighted = classic.benchmarks.height, classic.system.constraints.weighted
    sigma0 = with_sigma0(classic.model).options.sigma0 and sigma
    options = [replace(result.options, sigma0=sigma0) for result in comparison.results]
    spoil_control = _control_errors(replace(classic.model, options=options[0]).system().control_weight, sigma)
    end = time.monotonic() + (math.inf if comparison.fit.proven else search.time_limit or math.inf)
    rise = truth[network.end] - truth[network.start]
    spread = sigma * np.sqrt(np.where(network.enabled, network.length, 0.0) / KM)
    generator = np.random.default_rng(seed)
    sums = np.zeros((3, len(Method), len(truth)))
    done = 0
    timed_out = False

    def survey() -> Network:
        forward, back = rise + spread * distribution.draw(generator, (2, len(rise)))
        height = np.where(np.isnan(network.height + truth), network.height, truth)
        height[weighted] += spoil_control(distribution.draw(generator, len(weighted)))
        return network.changed(dh=forward, dh_back=np.where(np.isnan(network.dh_back), np.nan, -back), height=height)

    surveys = (survey() for _ in range(trials))
    for trial, (measured, chosen) in enumerate(_fitted(surveys, comparison, options[0], search, stage(progress, 0, 0))):
        progress(trial / trials)
        try:
            results = [plain_adjustment(chosen if method else measured, options[method]) for method in Method]
        except AccuracyError:
            continue
        for method, result in enumerate(results):
            error = result.benchmarks.height - truth
            sums[:, method] += result.benchmarks.sigma**2, error**2, np.abs(error) <= result.benchmarks.interval
        done += 1
        if timed_out := trial + 1 < trials and time.monotonic() > end:
            break
    variance, squared_error, covered = sums / (done or np.nan)
    return Simulation(variance, squared_error, covered, done, timed_out)


def _fitted(
    surveys: Iterator[Network], comparison: MethodComparison, options: Options, search: Search, tick: Progress
) -> Iterator[tuple[Network, Network]]:
    """Give each survey with its best fit."""
    network = comparison.network
    is_long = max(comparison.fit.block_sizes, default=0) > _MOST_SEARCHED_ALONE
    if not (is_long and search.time_limit and network.enabled.sum() <= MOST_LINES):
        short = replace(search, patience=0, time_limit=search.time_limit and math.inf)
        if is_long and search.time_limit:  # even one sweep through such a block can take minutes
            short = replace(short, time_limit=search.time_limit / 10)
        yield from ((survey, best_fit(survey, options, short, tick).network) for survey in surveys)
        return
    model = model_of_means(network, options)
    together = ManyTrials(model, ~np.isnan(network.dh_back), search.whole_lines, tick)
    while batch := list(islice(surveys, _BATCH)):
        for survey, values in zip(batch, together.best_values(batch, tick)):
            yield survey, model.network.changed(dh=values, height=survey.height)


def _control_errors(weight: Any, sigma: float) -> Any:
    """Return a function that turns unit errors into those of the weighted control, which has this weight matrix."""
    linked = np.flatnonzero(weight.getnnz(axis=1) > 1)
    upper = np.linalg.cholesky(weight[linked][:, linked].toarray()).T

    def errors(unit: Array) -> Array:
        scaled = unit / np.sqrt(weight.diagonal()) if len(unit) else unit
        if len(linked):
            scaled[linked] = linalg.solve_triangular(upper, unit[linked])
        return np.asarray(sigma * scaled)

    return errors


#: W is dense, so it serves up to so many lines.
MOST_LINES = 3000

#: Each sweep lets [pvv] rise by about this share of its mean for one choice.
_WARMTH = (*np.geomspace(1.0, 0.05, 10).tolist(), 0.0, 0.0)
_CHOICES = np.array([[0.0], [1.0], [-1.0]])


class ManyTrials:
    """`model` is that of the means, with the weights 1 / L."""

    def __init__(self, model: Model, has_two_runs: Array, whole_lines: bool, progress: Progress) -> None:
        self._system = model.system()
        self._rows = rows = model.chains.rows
        self._W = np.empty((len(rows), len(rows)), np.float32)
        for row in range(len(rows)):
            progress(0.0)
            self._W[row] = self._system.influence(np.array([row]), np.ones(1))[: len(rows)]
        is_checked = np.zeros(len(has_two_runs), bool)
        is_checked[rows] = self._W.diagonal() * self._system.cofactor > 1e-7
        variable, sign, count = choice_variables(model, 1.0 * (has_two_runs & is_checked), whole_lines)
        self._sign = sign[rows]
        label = variable[rows] + 1
        #: By choice, its rows.
        self._members = np.split(stable_order(label, count + 1), np.cumsum(np.bincount(label))[:-1])[1:]

    def best_values(self, surveys: Sequence[Network], progress: Progress) -> Array:
        """Return by survey and line the height differences of its best fit."""
        rows = self._rows
        values = np.array([survey.observed for survey in surveys])
        half = np.array([survey.dh[rows] for survey in surveys]) - values[:, rows]
        half *= self._sign
        fits = [self._system.fit(survey.observed[rows], np.nan_to_num(survey.height)) for survey in surveys]
        slope = -np.array([fit.weighted_residual[: len(rows)] for fit in fits], np.float32)
        pvv = np.array([fit.pvv for fit in fits])
        curvature = [((half[:, own] @ self._W[np.ix_(own, own)]) * half[:, own]).sum(axis=1) for own in self._members]
        choice = np.zeros((len(self._members), len(surveys)))
        random = np.random.default_rng(0)
        every = np.arange(len(surveys))
        for sweep, warmth in enumerate(_WARMTH):
            progress(sweep / len(_WARMTH))
            for place in random.permutation(len(choice)).tolist():
                own = self._members[place]
                steps = _CHOICES - choice[place]
                changes = steps * (2 * (slope[:, own] * half[:, own]).sum(axis=1) + steps * curvature[place])
                picked = (changes - warmth * pvv / len(choice) * random.gumbel(size=changes.shape)).argmin(axis=0)
                step = steps[picked, every]
                moved = np.flatnonzero(step)
                slope[moved] += (step[moved, None] * half[np.ix_(moved, own)]).astype(np.float32) @ self._W[own]
                choice[place] += step
                pvv += changes[picked, every]
        for own, chosen in zip(self._members, choice):
            values[:, rows[own]] += chosen[:, None] * half[:, own]
        return values


@dataclass(frozen=True, eq=False)
class DrawnPairs:
    """Drawn errors go by sample and pair, and have the mean 0 and σ = 1."""

    mean: Array
    nearest: Array  #: of the first, the second and their mean, the value that is nearest the truth
    which: Array  #: 0 if that is the first, 1 the second, 2 the mean

    @property
    def shares(self) -> Array:
        """Return by sample how often the first run, the second and their mean is the nearest."""
        return np.array([(self.which == which).mean(axis=1) for which in range(3)])


def draw_pairs(distribution: ErrorDistribution, seed: int = 0, samples: int = 60, size: int = 1000) -> DrawnPairs:
    first, second = distribution.draw(np.random.default_rng(seed), (2, samples, size))
    values = np.array([first, second, (first + second) / 2])
    which = np.abs(values).argmin(axis=0)
    return DrawnPairs(values[2], np.choose(which, values), which)
