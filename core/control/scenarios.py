"""Seedahmed's stepwise evaluation of control: free, each benchmark held alone, all fixed, all weighted.

Holding one benchmark only moves the free network's datum, so those scenarios need no adjustment of their own. If n
benchmarks have the variances v to their centroid, their variances to benchmark k sum to Σv + n·vₖ. Their squared
corrections add up in the same way.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..adjustment.evaluation import evaluate
from ..adjustment.result import Adjustment
from ..adjustment.solution import solve
from ..arrays import Array, ratio
from ..messages import InputError, Message
from ..network.network import Network, Role
from ..options import Datum, Options, SigmaScale, Weighting
from ..precision.criteria import FGCS_LIMITS
from ..progress import Progress, silent, stage
from ..solver.model import make_model
from ..solver.weights import weight_problems
from ..units import KM, MM
from .suspects import free_model, has_known_height, has_own_precision

#: The standard deviation of 1 km, in metres, of each order and class of the FGCS (1984).
FGCS_CLASSES = {name: b * MM for name, b in FGCS_LIMITS.items()}

_WEIGHTINGS = (Weighting.LENGTH, Weighting.EQUAL, Weighting.SIGMA, Weighting.SETUPS, Weighting.NORMALIZED_LENGTH)


class Holding(IntEnum):
    FREE = 0
    SINGLE = 1  #: one benchmark fixed, and the others of its part as check points
    FIXED = 2
    WEIGHTED = 3
    RECOMMENDED = 4


@dataclass(frozen=True)
class Scenario:
    """A scenario's figures are in metres, a posteriori. *Compared* are the known heights that it does not fix."""

    holding: Holding
    weighting: Weighting
    dof: int
    s0: float
    sigma: float  #: the root mean square standard deviation of the estimated heights
    internal: float  #: the same of the compared ones: the accuracy that the adjustment claims
    external: float  #: the root mean square of their adjusted − given heights: the accuracy found
    held: str = ""

    @property
    def variance_component(self) -> float:
        """s0² as Seedahmed prints it: in m², or without a unit where the weights bring their own sigmas."""
        return (self.s0 / MM if self.weighting.is_absolute else self.s0) ** 2


@dataclass(frozen=True, eq=False)
class ScenarioComparison:
    scenarios: tuple[Scenario, ...]
    free: Adjustment  #: under the weighting that was asked for
    notes: tuple[Message, ...]  #: which scenarios could not be had


def with_equivalent_lengths(network: Network, sigma_km: float) -> Network:
    """Where a benchmark has a sigma but no equivalent length, give it (sigma / `sigma_km`)² km."""
    derived = np.where(network.height_sigma > 0, (network.height_sigma / sigma_km) ** 2 * KM, np.nan)
    given = network.equivalent_length
    return network.changed(equivalent_length=np.where(np.isnan(given), derived, given))


def compare_scenarios(
    network: Network, options: Options, recommended: Array | None = None, progress: Progress = silent
) -> ScenarioComparison:
    """Return every scenario under the options' weighting, and then under each other one that the data allows.

    `options.sigma0` belongs to the first weighting alone. `recommended` adds a scenario with these roles.
    """
    options = replace(options, datum=Datum.ROLES, sigma_scale=SigmaScale.A_POSTERIORI, allow_free_parts=True)
    others = (replace(options, weighting=other, sigma0=None) for other in _WEIGHTINGS if other != options.weighting)
    choices = [options, *(other for other in others if not weight_problems(network, other))]
    known = has_known_height(network)
    control = known & (network.role != Role.CHECK)
    scenarios: list[Scenario] = []
    notes: list[Message] = []
    for turn, choice in enumerate(choices):
        step = stage(progress, turn / len(choices), (turn + 1) / len(choices))
        free = evaluate(solve(free_model(network, choice), stage(step, 0.0, 0.25)))
        if not turn:
            first = free
        points = np.flatnonzero(control & (free.benchmarks.component > 0))
        points = points[np.argsort(network.name_rank[points])]
        scenarios += [_summary(Holding.FREE, free, known), *_each_alone(free, points)]

        roles = {Holding.FIXED: np.where(control, Role.FIXED, network.role)} if len(points) else {}
        lacking = points[~has_own_precision(free.model, points)]
        if len(points) and not len(lacking):
            roles[Holding.WEIGHTED] = np.where(control, Role.WEIGHTED, network.role)
        elif len(lacking) and not turn:
            notes.append(
                Message(
                    "There is no weighted scenario, because these benchmarks have no sigma_mm: {names}.",
                    names=network.list_benchmarks(lacking),
                )
            )
        if recommended is not None and not any(np.array_equal(recommended, role) for role in roles.values()):
            roles[Holding.RECOMMENDED] = recommended
        for place, (holding, role) in enumerate(roles.items(), 1):
            model = make_model(network.changed(role=role), choice)
            try:
                solution = solve(model, stage(step, place / 4, (place + 1) / 4))
            except InputError as error:  # the control cannot be weighted against these lines
                notes += () if turn else error.problems
            else:
                released = (role == Role.CHECK) & control  # what they are off by says nothing about the accuracy
                scenarios.append(_summary(holding, evaluate(solution), known & ~released))
    return ScenarioComparison(tuple(scenarios), first, tuple(notes))


def _summary(holding: Holding, result: Adjustment, known: Array) -> Scenario:
    points = result.benchmarks
    compared = known & (points.component > 0) & (points.role != Role.FIXED)
    internal, external = (
        math.sqrt(np.mean(values[compared] ** 2)) if compared.any() else math.nan
        for values in (points.sigma, points.correction)
    )
    return Scenario(holding, result.options.weighting, result.dof, result.s0, result.rms_sigma, internal, external)


def _each_alone(free: Adjustment, points: Array) -> list[Scenario]:
    results, part_sum = free.benchmarks, free.system.component_sum

    def from_each(values: Array, among: Array) -> list[float]:
        count, total = part_sum(among)[points], part_sum(np.where(among, values**2, 0.0))[points]
        return list(np.sqrt(ratio(total + count * values[points] ** 2, count - 1)).tolist())

    known = has_known_height(free.network)
    figures = zip(
        from_each(results.internal_sigma, results.component > 0),
        from_each(results.sigma, known),
        from_each(results.correction, known),
    )
    return [
        Scenario(Holding.SINGLE, free.options.weighting, free.dof, free.s0, *three, free.network.names[point])
        for point, three in zip(points.tolist(), figures)
    ]


#: By case: what is held, the weighting, and which control benchmark if only one is. Case 12 differs from case 11 only
#: in its datum, which has no bearing on the variance component.
_CASES = (
    (Holding.FIXED, Weighting.EQUAL, 0),
    (Holding.FIXED, Weighting.LENGTH, 0),
    (Holding.FIXED, Weighting.SIGMA, 0),
    (Holding.FIXED, Weighting.NORMALIZED_LENGTH, 0),
    (Holding.SINGLE, Weighting.EQUAL, 0),
    (Holding.SINGLE, Weighting.EQUAL, 1),
    (Holding.SINGLE, Weighting.LENGTH, 1),
    (Holding.WEIGHTED, Weighting.EQUAL, 0),
    (Holding.WEIGHTED, Weighting.LENGTH, 0),
    (Holding.WEIGHTED, Weighting.SIGMA, 0),
    (Holding.FREE, Weighting.EQUAL, 0),
    (Holding.FREE, Weighting.EQUAL, 0),
    (Holding.FREE, Weighting.LENGTH, 0),
)
CASE_COUNT = len(_CASES)


def paper_cases(network: Network, scenarios: Sequence[Scenario]) -> dict[int, Scenario]:
    """Return by number the paper's cases that the data allows. X and Y are the first two control points by name."""
    alike: dict[tuple[Holding, Weighting], list[Scenario]] = {}
    for scenario in scenarios:
        alike.setdefault((scenario.holding, scenario.weighting), []).append(scenario)
    if singles := alike.get((Holding.SINGLE, Weighting.EQUAL)):
        held = network.positions(one.held for one in singles)
        alike[Holding.WEIGHTED, Weighting.EQUAL] = [_unweighted_control(network, held)]
    return {
        number: alike[holding, weighting][place]
        for number, (holding, weighting, place) in enumerate(_CASES, 1)
        if place < len(alike.get((holding, weighting), ()))
    }


def _unweighted_control(network: Network, control: Array) -> Scenario:
    """Case 8 has the identity as its weight matrix: a given height counts as one line, whatever its sigma."""
    role = np.full(network.benchmark_count, Role.NEW, np.int8)
    role[control] = Role.WEIGHTED
    unit = network.changed(role=role, height_sigma=np.full(len(role), MM), control_covariance=None)
    model = make_model(unit, Options(Datum.ROLES, Weighting.EQUAL, sigma0=MM, allow_free_parts=True))
    system = model.system()
    s0 = math.sqrt(system.fit(model.observed).pvv / system.dof) if system.dof else math.nan
    return Scenario(Holding.WEIGHTED, Weighting.EQUAL, system.dof, s0, math.nan, math.nan, math.nan)
