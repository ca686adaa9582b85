"""How precise each group of lines really is, by restricted maximum likelihood on the free network.

The cofactors are Σ θₖ Tₖ, with one Tₖ for each group, or for each term of each group's error model. With g = P v / σ₀
and M = P Qvv P, the estimate solves gᵀTₖ g = tr(M Tₖ). Förstner's (1979) steps, θₖ ← θₖ gᵀTₖ g / tr(M Tₖ), bring θ
near, and Newton's steps with the average information matrix finish (Gilmour, Thompson and Cullis 1995).
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count

import numpy as np

from ..arrays import Array, ratio, sum_by
from ..lazy import optimize
from ..messages import InputError, Message, listing
from ..options import Datum, Weighting
from ..progress import Progress, silent, stage
from ..solver.cofactors import find_cofactors
from ..solver.model import NOISE_FLOOR, Model
from ..solver.system import System
from ..solver.weights import model_terms

MOST_COMPONENTS = 100

#: A group with less redundancy than this keeps its weights.
_LEAST_REDUNDANCY = 1.0
#: No variance is estimated below this share of the given one.
_SMALLEST = 1e-6
#: A group has collapsed if it is left with less than that redundancy, and less than this share of its variance.
_SHRUNK = 0.1
_MOST_STEPS = 60


@dataclass(frozen=True)
class VarianceComponent:
    group: str
    term: int | None  #: the place among `ErrorModel.terms`; None for the group's standard deviation of unit weight
    sigma: float  #: the estimate, in metres; NaN if the group has too little redundancy
    sigma_error: float  #: its standard deviation
    redundancy: float
    lines: int
    collapsed: bool = False  #: its variance ran to zero, so it keeps its given weights


@dataclass(frozen=True, eq=False)
class VarianceEstimate:
    cofactor: Array  #: by line of the network
    components: tuple[VarianceComponent, ...]
    notes: tuple[Message, ...]


def estimate_variances(model: Model, aside: Array, progress: Progress = silent) -> VarianceEstimate:
    """New cofactors for all of the model's lines, estimated without those of the mask `aside`.

    A small group can fit so well by chance that its variance runs to zero: the more weight it gets, the less the
    others check it. Such a group keeps its given weights, and the others are estimated again.
    """
    network = model.network
    held = np.zeros(len(network.group_names), bool)
    for turn in count():
        estimate = _estimate(model, aside, held, stage(progress, 1 - 0.5**turn, 1 - 0.5 ** (turn + 1)))
        given = sum_by(network.group, np.nan_to_num(model.weights.cofactor), len(held))
        share = ratio(sum_by(network.group, np.nan_to_num(estimate.cofactor), len(held)), given, 1.0)
        redundancy = np.zeros(len(held))
        for component in estimate.components:
            redundancy[network.group_names.index(component.group)] += component.redundancy
        collapsed = ((redundancy < _LEAST_REDUNDANCY) & (share < _SHRUNK)) | (share < 2 * _SMALLEST)
        if not collapsed.any():
            break
        held |= collapsed
    return estimate


def _estimate(model: Model, aside: Array, held: Array, progress: Progress) -> VarianceEstimate:
    """The groups of the mask `held` keep their weights."""
    network, options = model.network, model.options
    by_terms = options.weighting == Weighting.ERROR_MODEL
    terms = model_terms(network, options) if by_terms else np.nan_to_num(model.weights.cofactor)[:, None]
    groups, width = len(network.group_names), terms.shape[1]

    def by_component(values: Array, rows: Array) -> Array:
        return np.column_stack([sum_by(network.group[rows], term * values, groups) for term in terms[rows].T])

    def cofactor(theta: Array) -> Array:
        return np.where(network.enabled, (terms * theta[network.group]).sum(axis=1), np.nan)

    theta = np.ones((groups, width))
    present = by_component(np.ones(len(terms)), np.arange(len(terms))) > 0
    if present.sum() > MOST_COMPONENTS:
        raise InputError(
            Message("At most {count} variance components can be estimated. Use fewer groups.", count=MOST_COMPONENTS)
        )
    settled = False
    for step in range(_MOST_STEPS):
        progress(step / (step + 5))
        model = model.reweighted(np.where(aside, np.inf, cofactor(theta)))
        system, rows = model.system(Datum.FREE), model.chains.rows
        fit, tested = system.fit(model.observed), find_cofactors(system).tested
        expected = by_component(tested, rows)
        if step == 0:
            s0 = float(np.sqrt(fit.pvv / max(system.dof, 1)))
            scale = options.a_priori or max(s0, NOISE_FLOOR)
            free = present & (expected > 0) & (expected.sum(axis=1) >= _LEAST_REDUNDANCY - 1e-9)[:, None]
            free &= ~held[:, None] & (s0 > NOISE_FLOOR)
            variance = np.zeros(0)
            if not free.any():
                settled = True
                break
        g = fit.weighted_residual / scale
        found = by_component(g * g, rows)[free]
        now = theta[free]
        if step < 2:
            theta[free] = np.maximum(now * found / expected[free], np.maximum(_SMALLEST, now / 1e3))
            continue
        information = _information(system, network.group[rows], terms[rows] * g[:, None], free)
        theta[free], variance = _newton(now, (found - expected[free]) / 2, information, 1 if step < 20 else 0.5)
        if settled := bool(np.abs(cofactor(theta)[rows] / model.weights.cofactor[rows] - 1).max() < 1e-4):
            break

    estimate, error = np.full(theta.shape, np.nan), np.full(theta.shape, np.nan)
    estimate[free] = np.sqrt(theta[free])
    error[free] = np.sqrt(theta[free] + np.sqrt(variance)) - estimate[free]
    counts = np.bincount(network.group[rows], minlength=groups)
    components = []
    for group, term in np.argwhere(present).tolist():
        name = network.group_names[group]
        given = options.group_models.get(name, options.error_model) if by_terms else None
        unit = given.terms[term] if given else scale
        components.append(
            VarianceComponent(
                group=name,
                term=term if by_terms else None,
                sigma=float(unit * estimate[group, term]),
                sigma_error=float(unit * error[group, term]),
                redundancy=float(theta[group, term] * expected[group, term]),
                lines=int(counts[group]),
                collapsed=bool(held[group]),
            )
        )
    return VarianceEstimate(cofactor(theta), tuple(components), _notes(components, settled))


def _information(system: System, group: Array, working: Array, free: Array) -> Array:
    """½ (Tₖ g)ᵀ M (Tₗ g) for the components being estimated."""
    columns = []
    for code, term in np.argwhere(free):
        rows = np.flatnonzero(group == code)
        effect = system.influence(rows, working[rows, term])
        columns.append(np.column_stack([sum_by(group, w * effect, len(free)) for w in working.T])[free])
    return np.asarray(np.array(columns) / 2)


def _newton(theta: Array, score: Array, information: Array, damping: float) -> tuple[Array, Array]:
    """Take one step that keeps every component positive, and return the components' variances too."""
    size = np.sqrt(np.maximum(information.diagonal(), 1e-12 / theta**2))
    upper = np.linalg.cholesky(information / np.outer(size, size) + 1e-8 * np.eye(len(size))).T
    bounds = (np.maximum(theta / 10, _SMALLEST) - theta) * size, 9 * theta * size
    step = optimize.lsq_linear(upper, np.linalg.solve(upper.T, score / size), bounds, method="bvls").x
    return theta + damping * step / size, (np.linalg.inv(upper) ** 2).sum(axis=1) / size**2


def _notes(components: list[VarianceComponent], settled: bool) -> tuple[Message, ...]:
    notes = []
    if weak := sorted({f"“{one.group}”" for one in components if np.isnan(one.sigma) and not one.collapsed}):
        notes.append(
            Message(
                "These groups have too little redundancy for a variance estimate, and keep their weights: {groups}.",
                groups=listing(weak),
            )
        )
    if not settled:
        notes.append(Message("The variance components did not settle. Use fewer groups or terms."))
    return tuple(notes)
