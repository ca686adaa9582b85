"""From a solved model to standard deviations, test statistics and flags."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, ratio, root
from ..options import SigmaScale
from ..progress import Progress, silent, stage
from ..solver.cofactors import Cofactors, find_cofactors, height_effect
from ..solver.model import NOISE_FLOOR, Model
from ..solver.system import Fit, System
from ..statistics import critical_value, detectable_shift, global_test, single_alpha, tau_critical
from .findings import Finding
from .result import Adjustment, BenchmarkResults, Flag, LineResults
from .scatter import find_repeats, split_scatter

#: Loops that close worse than the runs agree, with less than this chance, have the intervals to themselves.
SHARED_ALPHA = 0.05


@dataclass(frozen=True, eq=False)
class Solution:
    model: Model
    system: System
    fit: Fit
    cofactors: Cofactors


def solve(model: Model, progress: Progress = silent) -> Solution:
    progress(0.0)
    system = model.system()
    progress(0.4)
    fit = system.fit(model.observed)
    return Solution(model, system, fit, find_cofactors(system, stage(progress, 0.45, 1.0)))


def evaluate(solution: Solution, weight_factor: Array | None = None, findings: tuple[Finding, ...] = ()) -> Adjustment:
    """`weight_factor` is the share of its weight that each of the network's lines kept."""
    model, system, fit, cofactors = solution.model, solution.system, solution.fit, solution.cofactors
    network, options, chains = model.network, model.options, model.chains
    sigma0, dof, count = options.a_priori, system.dof, len(chains.rows)
    s0 = math.sqrt(fit.pvv / dof) if dof else math.nan
    a_posteriori = dof > 0 and options.sigma_scale == SigmaScale.A_POSTERIORI
    scale = s0 if a_posteriori else sigma0 or math.nan
    scatter = split_scatter(find_repeats(model), fit.pvv, dof)
    shared = scatter.p_value() < SHARED_ALPHA
    widening = 1.0
    interval_dof = dof if a_posteriori else None
    if shared and scatter.loops_s0 >= scale:
        widening = scatter.loops_s0 / scale
        interval_dof = scatter.loops_dof
    coverage = widening * critical_value(1 - options.confidence, interval_dof)

    spread = ratio(1.0, np.sqrt(cofactors.tested))  # of an estimated blunder, in units of sigma0
    standardized = fit.weighted_residual * spread
    w = standardized * (1 / sigma0 if sigma0 else math.nan)
    tau = standardized * (1 / s0 if dof and np.abs(fit.residual).max() > NOISE_FLOOR else math.nan)
    level = single_alpha(options.alpha, int(np.count_nonzero(cofactors.tested)))
    statistic, critical = (w, critical_value(level)) if sigma0 else (tau, tau_critical(level, dof))
    mdb = spread[:count] * (detectable_shift(level, options.test_power) * (sigma0 or s0))

    def by_line(values: Array) -> Array:
        return values[:count] if count == network.line_count else _spread(values[:count], chains.rows, len(network.row))

    factor = np.where(network.enabled, 1.0 if weight_factor is None else weight_factor, np.nan)
    flag = np.full(network.line_count, Flag.OK, np.int8)
    flag[chains.rows[cofactors.tested[:count] == 0]] = Flag.UNCHECKED
    flag[chains.rows[np.abs(statistic[:count]) > critical]] = Flag.SUSPECT
    flag[factor < 1] = Flag.SUSPECT
    flag[factor == 0] = Flag.REJECTED
    flag[~network.enabled] = Flag.DISABLED
    named_by = np.zeros(network.line_count, np.int16)
    for number in range(len(findings), 0, -1):
        named_by[findings[number - 1].lines] = number
    # Another error can mask a line's own test.
    flag[(named_by > 0) & (flag == Flag.OK)] = Flag.SUSPECT

    residual, blunder = by_line(fit.residual), by_line(-standardized * spread)
    adjusted = network.observed + residual
    if count < network.line_count:
        unused = np.flatnonzero(~(factor > 0))
        adjusted[unused] = height_differences(solution, network.start[unused], network.end[unused])
        finite = np.where(np.isfinite(network.observed[unused]), network.observed[unused], np.nan)
        residual[unused] = adjusted[unused] - finite
        blunder[unused] = -residual[unused]
    lines = LineResults(
        observed=network.observed,
        adjusted=adjusted,
        residual=residual,
        sigma_observed=by_line(scale * np.sqrt(system.cofactor)),
        sigma_adjusted=by_line(scale * root(cofactors.adjusted)),
        redundancy=by_line(cofactors.redundancy),
        w=by_line(w),
        tau=by_line(tau),
        blunder=blunder,
        mdb=by_line(mdb),
        effect=by_line(mdb * height_effect(system, cofactors)),
        weight_factor=factor,
        flag=flag,
        finding=named_by,
    )

    sigma, internal = scale * root(cofactors.height), scale * root(cofactors.internal)
    sigma[system.constraints.fixed] = 0.0
    weighted = system.constraints.weighted
    benchmarks = BenchmarkResults(
        height=fit.height,
        correction=fit.height - network.height,
        sigma=sigma,
        internal_sigma=internal,
        interval=coverage * sigma,
        internal_interval=coverage * internal,
        role=system.constraints.role,
        component=chains.component + 1,
        nodal=chains.nodal,
        redundancy=_spread(cofactors.redundancy[count:], weighted, len(sigma)),
        statistic=_spread(statistic[count:], weighted, len(sigma)),
    )
    # Weights estimated from the residuals would pass the global test by construction.
    tested = global_test(s0, sigma0, dof, options.alpha) if sigma0 and dof and not options.variance_components else None
    return Adjustment(
        benchmarks=benchmarks,
        lines=lines,
        s0=s0,
        pvv=fit.pvv,
        dof=dof,
        scale=scale,
        a_posteriori=a_posteriori,
        coverage_factor=coverage,
        scatter=scatter,
        runs_share_errors=shared,
        widening=widening,
        interval_dof=interval_dof,
        global_test=tested,
        critical=critical,
        findings=findings,
        variance_components=(),
        notes=model.weights.notes,
        model=model,
        system=system,
        fit=fit,
        cofactors=cofactors,
    )


def height_differences(solution: Solution | Adjustment, start: Array, end: Array) -> Array:
    """Adjusted height(end) − height(start), or NaN where neither lines nor control relate the two."""
    part, free = solution.model.chains.component, solution.system.constraints.free_component
    related = (part[start] == part[end]) | ~(free[part[start]] | free[part[end]])
    return np.where(related, solution.fit.height[end] - solution.fit.height[start], np.nan)


def _spread(values: Array, places: Array, count: int) -> Array:
    full = np.full(count, np.nan)
    full[places] = values
    return full
