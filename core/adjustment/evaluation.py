"""From a solved model to standard deviations, test statistics and flags."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array, ratio, root, scattered
from ..options import Datum, SigmaScale
from ..solver.cofactors import height_effect
from ..solver.model import EXPECTED_DOF, LEAST_SCALE, NOISE_FLOOR
from ..statistics import critical_value, detectable_shift, global_test, single_alpha, tau_critical
from .hypotheses import Hypotheses
from .result import Adjustment, BenchmarkResults, Flag, LineResults
from .snooping import Snooping
from .solution import Solution

#: Loops that close worse than the runs agree, with less than this chance, have the intervals to themselves.
SHARED_ALPHA = 0.1


def evaluate(solution: Solution, weight_factor: Array | None = None, snooping: Snooping | None = None) -> Adjustment:
    """`weight_factor` is the share of its weight that each of the network's lines kept.

    With g = P v and h the diagonal of P Qvv P, an observation has (Baarda 1968; Pope 1976)

        w = g / (σ₀ √h),    tau = g / (s0 √h),    its estimated error −g / h,    MDB = δ₀ σ₀ / √h.
    """
    model = solution.model
    system = solution.system
    fit = solution.fit
    options = model.options
    sigma0 = options.a_priori
    dof = system.dof
    s0_pvv, s0_dof = model.behind_s0(fit.pvv, dof)
    s0 = math.sqrt(s0_pvv / s0_dof) if dof else math.nan
    scatter = solution.scatter
    is_guarded = model.is_guarded(system)
    scale_pvv, scale_dof = s0_pvv, s0_dof
    if is_guarded and not dof and options.datum != Datum.CARRIED:  # two runs in one row tell as much as in two
        scale_pvv, scale_dof = scatter.runs_pvv, scatter.runs_dof
    a_posteriori = scale_dof > 0 and options.sigma_scale != SigmaScale.A_PRIORI
    scale = model.scale(system, scale_pvv, scale_dof) if a_posteriori else sigma0 or math.nan
    if a_posteriori and options.datum == Datum.CARRIED:
        scale = max(scale, LEAST_SCALE)

    runs_share_errors = scatter.p_value() < SHARED_ALPHA
    widening = 1.0
    interval_dof = scale_dof if a_posteriori else None
    if runs_share_errors and scatter.loops_s0 >= scale * (1 - 1e-9):
        widening = scatter.loops_s0 / scale
        interval_dof = scatter.loops_dof
    coverage = widening * critical_value(1 - options.confidence, interval_dof)
    if a_posteriori and is_guarded and widening == 1 and scale > (found := math.sqrt(scale_pvv / scale_dof)):
        # The expected sigma adds degrees of freedom, but never makes an interval narrower than the textbook's.
        coverage = max(coverage * found / scale, critical_value(1 - options.confidence, scale_dof + EXPECTED_DOF))

    spread = ratio(1.0, np.sqrt(solution.cofactors.tested))
    standardized = fit.weighted_residual * spread
    w = standardized * (1 / sigma0 if sigma0 else math.nan)
    tau = standardized * (1 / s0 if dof and np.abs(fit.residual).max() > NOISE_FLOOR else math.nan)
    level = snooping.level if snooping else single_alpha(options.alpha, Hypotheses(solution).test_count)
    statistic = w if sigma0 else tau
    critical = critical_value(level) if sigma0 else tau_critical(level, dof)

    factor = np.where(model.network.enabled, 1.0 if weight_factor is None else weight_factor, np.nan)
    flags = _flags(solution, np.abs(statistic) > critical, factor, snooping)
    # Weights estimated from the residuals would pass the global test by construction.
    tested = (
        global_test(s0, sigma0, s0_dof, options.alpha) if sigma0 and dof and not options.variance_components else None
    )
    return Adjustment(
        benchmarks=_benchmarks(solution, scale, coverage, statistic),
        lines=_lines(solution, scale, (w, tau), _detectable(solution, level, spread), factor, flags),
        s0=s0,
        pvv=fit.pvv,
        dof=dof,
        scale=scale,
        a_posteriori=a_posteriori,
        coverage_factor=coverage,
        scatter=scatter,
        runs_share_errors=runs_share_errors,
        widening=widening,
        interval_dof=interval_dof,
        global_test=tested,
        critical=critical,
        findings=snooping.findings if snooping else (),
        variance_components=(),
        notes=model.weights.notes,
        model=model,
        system=system,
        fit=fit,
        cofactors=solution.cofactors,
    )


def _detectable(solution: Solution, level: float, spread: Array) -> Array:
    """Return each row's MDB from its 1 / √h. Without σ₀, an error is tested against what the others leave."""
    options = solution.model.options
    chains = solution.model.chains
    spread = spread[: len(chains.rows)]
    if options.a_priori:
        return np.asarray(spread * (detectable_shift(level, options.test_power) * options.a_priori))

    def shift(pvv: float, dof: int) -> float:
        return detectable_shift(level, options.test_power, dof - 1) * math.sqrt(pvv / dof) if dof > 1 else math.nan

    scatter = solution.scatter
    in_chain = shift(scatter.loops_pvv, scatter.loops_dof)
    if not chains.has_repeats:
        return np.asarray(spread * in_chain)
    in_run = shift(scatter.loops_pvv + scatter.runs_pvv, scatter.loops_dof + scatter.runs_dof)
    return np.asarray(spread * np.where(solution.system.is_repeated, in_run, in_chain))


def _flags(solution: Solution, fails: Array, factor: Array, snooping: Snooping | None) -> tuple[Array, Array]:
    """Return each line's flag and the number of the first finding that names it. `fails` is each one's own test."""
    network = solution.model.network
    rows = solution.model.chains.rows
    findings = snooping.findings if snooping else ()
    flag = np.full(network.line_count, Flag.OK, np.int8)
    flag[rows[solution.cofactors.tested[: len(rows)] == 0]] = Flag.UNCHECKED
    # A bad run is known by its own section, so the lines that it strains are spared.
    is_left = any(not finding.between_runs and not (factor[finding.lines] < 1).any() for finding in findings)
    if snooping is None or is_left or not snooping.found.complete:
        flag[rows[fails[: len(rows)]]] = Flag.SUSPECT
    named_by = np.zeros(network.line_count, np.int16)
    for number in range(len(findings), 0, -1):
        named_by[findings[number - 1].lines] = number
    flag[(named_by > 0) | (factor < 1)] = Flag.SUSPECT
    flag[factor == 0] = Flag.REJECTED
    for finding in findings:
        if finding.run and factor[finding.lines[0]] < 1:
            flag[finding.lines] = Flag.REJECTED
    flag[~network.enabled] = Flag.DISABLED
    return flag, named_by


def _lines(
    solution: Solution, scale: float, tests: tuple[Array, Array], mdb: Array, factor: Array, flags: tuple[Array, Array]
) -> LineResults:
    network = solution.model.network
    rows = solution.model.chains.rows
    count = len(rows)
    cofactors = solution.cofactors

    def by_line(values: Array) -> Array:
        return values[:count] if count == network.line_count else scattered(values[:count], rows, network.line_count)

    residual = by_line(solution.fit.residual)
    blunder = by_line(ratio(-solution.fit.weighted_residual, cofactors.tested))
    adjusted = network.observed + residual
    if count < network.line_count:
        unused = np.flatnonzero(~(factor > 0))
        start, end = network.start[unused], network.end[unused]
        height = solution.fit.height
        adjusted[unused] = np.where(solution.system.relates(start, end), height[end] - height[start], np.nan)
        finite = np.where(np.isfinite(network.observed[unused]), network.observed[unused], np.nan)
        residual[unused] = adjusted[unused] - finite
        blunder[unused] = -residual[unused]
    return LineResults(
        observed=network.observed,
        adjusted=adjusted,
        residual=residual,
        sigma_observed=by_line(scale * np.sqrt(solution.system.cofactor)),
        sigma_adjusted=by_line(scale * root(cofactors.adjusted)),
        redundancy=by_line(cofactors.redundancy),
        w=by_line(tests[0]),
        tau=by_line(tests[1]),
        blunder=blunder,
        mdb=by_line(mdb),
        effect=by_line(mdb * height_effect(solution.system, cofactors)),
        weight_factor=factor,
        flag=flags[0],
        finding=flags[1],
    )


def _benchmarks(solution: Solution, scale: float, coverage: float, statistic: Array) -> BenchmarkResults:
    chains = solution.model.chains
    constraints = solution.system.constraints
    cofactors = solution.cofactors
    sigma = scale * root(cofactors.height)
    sigma[constraints.fixed] = 0.0
    internal = scale * root(cofactors.internal)
    return BenchmarkResults(
        height=solution.fit.height,
        correction=solution.fit.height - solution.model.network.height,
        sigma=sigma,
        internal_sigma=internal,
        interval=coverage * sigma,
        internal_interval=coverage * internal,
        role=constraints.role,
        component=chains.component + 1,
        nodal=chains.nodal,
        redundancy=scattered(cofactors.redundancy[len(chains.rows) :], constraints.weighted, len(sigma)),
        statistic=scattered(statistic[len(chains.rows) :], constraints.weighted, len(sigma)),
    )
