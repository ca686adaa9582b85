"""Data snooping: find the worst observation, allow for an error in it, and look again.

With g = P v, M = P Qvv P and h the diagonal of M, an observation's estimated error is −g / h and its w is
g / (σ₀ √h). Allowing for an error is a rank-one update of g and h, so nothing is factored again.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, connected_components, ratio
from ..lazy import linalg
from ..progress import Progress, silent
from ..solver.cofactors import Cofactors
from ..solver.model import NOISE_FLOOR
from ..solver.system import Fit, System
from ..statistics import critical_value, single_alpha, tau_critical
from .findings import Finding

#: A rival whose w² falls short of the worst by less than this explains the misfit about as well: the likelihoods
#: differ by less than a factor of e.
_AS_LIKELY = 2.0


@dataclass(frozen=True, eq=False)
class Snooping:
    findings: tuple[Finding, ...]
    complete: bool  #: False if the search stopped at its limit
    # For each finding, the observation that stood for it, with their g and M before any was allowed for:
    observations: Array
    weighted_residual: Array
    influence: Array
    scale: float  #: σ₀, or else s0 with the errors allowed for
    threshold: float  #: the critical value of an estimated error over its standard deviation at that scale


def snoop(
    system: System,
    fit: Fit,
    cofactors: Cofactors,
    sigma0: float | None,
    alpha: float,
    most: int,
    progress: Progress = silent,
) -> Snooping:
    """Up to `most` gross errors, worst first. Tests follow w if `sigma0` is known, else tau."""
    g, h = fit.weighted_residual.copy(), cofactors.tested.copy()
    level = single_alpha(alpha, int(np.count_nonzero(h)))
    pvv, dof, complete = fit.pvv, system.dof, True
    chosen: list[int] = []
    groups: list[tuple[Array, Array, float]] = []
    cholesky = np.zeros((most, most))
    while dof:
        progress(len(chosen) / (len(chosen) + 20))
        gain = ratio(g * g, h, 0.0)  # by how much [pvv] would fall
        worst = int(np.argmax(gain))
        statistic, critical = _test(gain[worst], pvv, dof, sigma0, level)
        if not statistic > critical or abs(g[worst]) < 10 * NOISE_FLOOR * h[worst]:
            break
        if len(chosen) == most:
            complete = False
            break
        column = _next_column(system, chosen, worst, cholesky)
        pvv, dof = max(pvv - gain[worst], 0.0), dof - 1
        g -= column * (g[worst] / column[worst])
        left = h - column * column / column[worst]
        left[left < 1e-7 * cofactors.tested] = 0.0
        left[worst] = 0.0

        variance = sigma0**2 if sigma0 else pvv / dof
        rivals = np.flatnonzero(gain > min(gain[worst] - _AS_LIKELY * variance, gain[worst] * (1 - 1e-4)))
        rivals = rivals[(left[rivals] == 0) | (ratio(g[rivals] ** 2, left[rivals], 0.0) < gain[rivals] / 2)]
        groups.append((rivals, column[rivals] / h[rivals], statistic))
        chosen.append(worst)
        h = left

    observations = np.array(chosen, np.intp)
    factor = cholesky[: len(chosen), : len(chosen)]
    influence, pull = factor @ factor.T, fit.weighted_residual[observations]
    kept, errors, spread, pvv, dof = _readmit(influence, pull, pvv, dof, sigma0, level)
    scale = sigma0 or max(math.sqrt(pvv / max(dof, 1)), NOISE_FLOOR)
    findings = _findings(system, [groups[i] for i in kept], errors, scale * spread)
    threshold = critical_value(level, None if sigma0 else dof)
    return Snooping(findings, complete, observations[kept], pull[kept], influence[np.ix_(kept, kept)], scale, threshold)


def _test(gain: float, pvv: float, dof: int, sigma0: float | None, level: float) -> tuple[float, float]:
    """|w| or |tau| of the observation whose error would explain `gain` of [pvv], and the critical value."""
    if sigma0:
        return math.sqrt(gain) / sigma0, critical_value(level)
    return math.sqrt(dof * gain / max(pvv, gain)) if gain else 0.0, tau_critical(level, dof)


def _next_column(system: System, chosen: list[int], observation: int, cholesky: Array) -> Array:
    """This observation's column of M, with errors in `chosen` allowed for. It adds a row to `cholesky`."""
    count = len(chosen)
    column = system.influence(np.array([observation]), np.ones(1))
    if count:
        known = cholesky[:count, :count]
        cholesky[count, :count] = linalg.solve_triangular(known, column[chosen], lower=True, check_finite=False)
        absorbed = linalg.solve_triangular(known, cholesky[count, :count], lower=True, trans=1, check_finite=False)
        column = system.influence(np.array([*chosen, observation]), np.append(-absorbed, 1.0))
    cholesky[count, count] = math.sqrt(column[observation])
    return column


def _readmit(
    influence: Array, pull: Array, pvv: float, dof: int, sigma0: float | None, level: float
) -> tuple[Array, Array, Array, float, int]:
    """Clear the observations that only looked bad because of errors found after them.

    Returns those that stay, their errors estimated together, the roots of their cofactors, [pvv] and dof.
    """
    kept = np.arange(len(pull))
    while True:
        cofactor = np.linalg.inv(influence[np.ix_(kept, kept)])
        errors = -cofactor @ pull[kept]
        gain = errors**2 / cofactor.diagonal()
        if len(kept) > 1:
            statistic, critical = _test(gain.min(), pvv + gain.min(), dof + 1, sigma0, level)
            if statistic <= critical or abs(errors[np.argmin(gain)]) < 10 * NOISE_FLOOR:
                kept, pvv, dof = np.delete(kept, np.argmin(gain)), pvv + gain.min(), dof + 1
                continue
        return kept, errors, np.sqrt(cofactor.diagonal()), pvv, dof


def _findings(
    system: System, groups: list[tuple[Array, Array, float]], errors: Array, sigmas: Array
) -> tuple[Finding, ...]:
    chains, constraints = system.chains, system.constraints
    rows_left = np.bincount(chains.row_section) if groups else np.zeros(0)
    whole = np.ones(chains.chain_count, bool)
    findings = []
    for (members, relative, statistic), error, sigma in zip(groups, errors, sigmas):
        rows = members[members < len(chains.rows)]
        sole_tie = False
        if len(members) == len(rows) == 1:
            section, line = chains.row_section[rows[0]], system.row_chain[rows[0]]
            rows_left[section] -= 1
            if not rows_left[section]:
                whole[line] = False
                parts = connected_components(chains.chain_start[whole], chains.chain_end[whole], len(chains.nodes))[0]
                whole[line] = sole_tie = parts > chains.component_count
        control = constraints.weighted[members[len(rows) :] - len(chains.rows)]
        located = len(members) == len(rows) == 1 and not sole_tie
        findings.append(
            Finding(chains.rows[rows], control, error * relative, float(sigma), statistic, located, sole_tie)
        )
    return tuple(findings)
