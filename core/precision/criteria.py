"""Abou Halima's precision criteria, under one datum and compared across datums."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.evaluation import evaluate, solve
from ..adjustment.result import Adjustment
from ..arrays import Array, ratio, root
from ..messages import InputError, Message
from ..network.network import Role
from ..options import Datum
from ..progress import Progress, silent, stage

#: The comparison holds at most so many benchmarks, one at a time.
MOST_HELD_ALONE = 8


@dataclass(frozen=True)
class Criteria:
    """A whole network's precision. Q is the heights' cofactor matrix; standard deviations are in metres."""

    dof: int
    pvv: float
    s0: float
    trace: float  #: of Q
    sigma_n: float  #: s √(trace / m), with m the benchmarks that are not fixed: Equation 15
    internal_sigma_n: float  #: the root mean square internal sigma of the centroid's benchmarks
    log_determinant: float  #: ln det Q, with one benchmark of each free part held
    geometric_mean: float  #: of Q's u eigenvalues, det(Q)^(1/u)
    sigma_w: float  #: s det(Q)^(1/2u)


@dataclass(frozen=True)
class DatumCase:
    name: Message
    minimal: bool  #: it adds no condition to the observations
    criteria: Criteria


def internal_cofactors(result: Adjustment, centroid: Array | None = None) -> Array:
    """Each height's cofactor about the mean of the `centroid` benchmarks (a mask) of its part: Equation 20.

    It is NaN in a part that has none of them.
    """
    if centroid is None:
        return result.cofactors.internal
    system = result.system
    members = system.component_sum(centroid & (system.chains.component >= 0))
    share = ratio(centroid, members, 0.0)
    cofactor = np.where(share == 1, 0.0, result.cofactors.held + system.shift_to_centroid(share))
    return np.where(members > 0, cofactor, np.nan)


def internal_sigmas(result: Adjustment, centroid: Array | None = None) -> Array:
    return result.scale * root(internal_cofactors(result, centroid))


def criteria(result: Adjustment, centroid: Array | None = None) -> Criteria:
    """The determinant is only ever held as its logarithm, so no size of network overflows it."""
    system, observed = result.system, result.model.chains.component >= 0
    estimated = result.cofactors.height[observed & (result.benchmarks.role != Role.FIXED)]
    internal = internal_cofactors(result, centroid)[observed if centroid is None else observed & centroid]
    log_determinant = -system.log_determinant()
    geometric_mean = math.exp(log_determinant / system.rank) if system.rank else math.nan
    return Criteria(
        dof=result.dof,
        pvv=result.pvv,
        s0=result.s0,
        trace=float(estimated.sum()),
        sigma_n=_rms_sigma(result, estimated.sum(), len(estimated)),
        internal_sigma_n=_rms_sigma(result, internal.sum(), len(internal)),
        log_determinant=log_determinant,
        geometric_mean=geometric_mean,
        sigma_w=result.scale * math.sqrt(geometric_mean),
    )


def _rms_sigma(result: Adjustment, trace: float, count: int) -> float:
    return result.scale * math.sqrt(max(trace, 0.0) / count) if count else math.nan


def under_datum(result: Adjustment, datum: Datum, progress: Progress = silent) -> Adjustment:
    """The same lines with the same weights, under another datum."""
    model = replace(result.model, options=replace(result.options, datum=datum))
    return evaluate(solve(model, progress), result.lines.weight_factor)


def free_network(result: Adjustment, progress: Progress = silent) -> Adjustment:
    return result if result.is_free else under_datum(result, Datum.FREE, progress)


def without_control(result: Adjustment, progress: Progress = silent) -> Adjustment | None:
    """The same lines and weights as a free network placed on the control; None if no more than a datum was held."""
    if result.is_minimal:
        return None
    role = np.where(result.network.is_control, Role.DATUM, Role.NEW).astype(np.int8)
    network = result.network.changed(role=role)
    model = replace(result.model, network=network, options=replace(result.options, datum=Datum.FREE))
    return evaluate(solve(model, progress), result.lines.weight_factor)


def compare_datums(
    result: Adjustment, free: Adjustment, centroid: Array | None = None, progress: Progress = silent
) -> list[DatumCase]:
    """The result's own datum, the other uses of its control, the free network, and single benchmarks held."""
    cases = [DatumCase(Message("As adjusted"), result.is_minimal, criteria(result, centroid))]
    control = result.network.is_control & (result.model.chains.component >= 0)
    for turn, (datum, role, name) in enumerate(
        (
            (Datum.FIXED, Role.FIXED, Message("All control fixed")),
            (Datum.WEIGHTED, Role.WEIGHTED, Message("All control weighted")),
        )
    ):
        if (result.benchmarks.role[control] != role).any():
            try:
                other = under_datum(result, datum, stage(progress, turn / 2, (turn + 1) / 2))
            except InputError:  # the control has no sigmas to be weighted by
                continue
            cases.append(DatumCase(name, other.is_minimal, criteria(other, centroid)))

    # The rest are S-transformations of the free network, which change the trace and nothing else.
    base, part, internal = criteria(free, centroid), free.model.chains.component, free.cofactors.internal
    count = int(np.count_nonzero(part >= 0))
    if free is not result:
        cases.append(DatumCase(Message("Free network"), True, base))
    least = float(np.nansum(internal))
    if not math.isclose(least, base.trace):
        inner = replace(base, trace=least, sigma_n=_rms_sigma(free, least, count))
        cases.append(DatumCase(Message("Free, on all benchmarks"), True, inner))
    for point in _held_alone(free, control):
        own = part == part[point]
        trace = float((internal[own] + internal[point]).sum() + np.nansum(free.cofactors.height[~own]))
        held = replace(base, trace=trace, sigma_n=_rms_sigma(free, trace, count - 1))
        cases.append(DatumCase(Message("Only {name} fixed", name=free.network.names[point]), True, held))
    return cases


def _held_alone(free: Adjustment, control: Array) -> list[int]:
    """Every benchmark of a tiny network; otherwise some control, and the best and the worst to hold."""
    observed, rank = np.flatnonzero(free.model.chains.component >= 0), free.network.name_rank
    observed = observed[np.argsort(rank[observed])]
    if len(observed) <= MOST_HELD_ALONE:
        return list(observed.tolist())
    internal = np.round(free.cofactors.internal[observed], 9)
    extremes = observed[[np.argmin(internal), np.argmax(internal)]].tolist()
    return list(dict.fromkeys(observed[control[observed]][: MOST_HELD_ALONE - 2].tolist() + extremes))
