"""Whether the control and the check points of an adjustment agree with its lines."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..adjustment.result import Adjustment
from ..arrays import Array
from ..loops.misclosures import LoopCheck
from ..messages import Message, Setting, listing, tool
from ..network.network import Role
from ..options import Datum
from ..solver.model import NOISE_FLOOR
from ..statistics import STRAIN_ALPHA, chi_square_test, critical_value, f_test, single_alpha
from ..units import MM
from .verdict import Concern, Kind, Value

#: In metres: what rounding a published height may add.
_PRINTED = 0.0005


def with_carried_sigmas(check: LoopCheck, result: Adjustment, drift: Array) -> LoopCheck:
    """Carried control is not exact, so a traverse may miss it by √(limit² + (3σ)²), with σ that of the given rise.

    `drift` is that of the `Round` whose misclosures these are.
    """
    loops = check.loops
    if result.options.datum != Datum.CARRIED or not loops.is_traverse.any():
        return check
    sigma = np.nan_to_num(result.difference_sigmas(loops.start, loops.end))
    sigma = np.hypot(sigma, np.hypot(drift[loops.start], drift[loops.end]) * loops.is_traverse)
    return replace(check, loops=replace(loops, limit=np.hypot(loops.limit, 3 * sigma)))


def strain(result: Adjustment) -> Iterator[Concern]:
    """Test whether [pvv] rises by more than chance when the control is applied. It factors the free network.

    With c conditions from the control, (Δ[pvv] / c) / s0² follows F(c, f), where s0 and f are those of the free
    network's loops (Koch 1999, section 4.2).
    """
    sigma0 = result.options.a_priori
    if result.is_minimal:
        return
    free_pvv, free_dof = result.model.free_fit
    conditions = result.dof - free_dof
    if conditions <= 0:
        return
    rise = (result.pvv - free_pvv) / conditions
    # Runs agree better than loops close, so their differences would make sound control look strained.
    dof = result.scatter.loops_dof - conditions
    variance = max(result.scatter.loops_pvv - rise * conditions, 0.0) / max(dof, 1)
    if rise < NOISE_FLOOR**2 or not (sigma0 or dof > 0):
        return
    if sigma0:
        p_value = chi_square_test(conditions * rise / max(sigma0**2, variance), dof=conditions)
    else:
        p_value = f_test(rise / max(variance, NOISE_FLOOR**2), dof_numerator=conditions, dof_denominator=dof)
    if p_value >= STRAIN_ALPHA:
        return
    title = Message("The lines do not agree with the control, and have no loop to show which is at fault.")
    if free_dof:
        title = Message(
            "The control does not fit the lines: s0 is {free:.2f} without it and {held:.2f} with it.",
            free=np.sqrt(free_pvv / free_dof) / MM,
            held=result.s0 / MM,
        )
    advice = Message("A benchmark may have moved or have a wrong height; run {tool}.", tool=tool("evaluatecontrol"))
    if len(result.measured_points):
        if any(not finding.located and not finding.between_runs for finding in result.findings):
            return  # it is named already
        title = Message("The GNSS heights, the control and the lines agree worse than their sigmas allow.")
        advice = Message(
            "No one of them is to blame. Try a plane as {surface}, or enter a larger {sigma}.",
            surface=Setting("SURFACE"),
            sigma=Setting("GEOID_SIGMA"),
        )
    yield Concern(Kind.TRAVERSE, Value.FAILED, title, advice)


def check_points(result: Adjustment) -> Iterator[Concern]:
    """Check points that fail. They are not used, so they only cast doubt where nothing else confirms the datum."""
    network = result.network
    points = result.benchmarks
    checks = np.flatnonzero((network.role == Role.CHECK) & (points.component > 0))
    level = single_alpha(STRAIN_ALPHA, len(checks))
    spread = np.hypot(points.sigma[checks], np.nan_to_num(network.height_sigma[checks]))
    widening = result.widening
    critical = critical_value(level, result.interval_dof)
    failed = checks[np.abs(points.correction[checks]) > critical * widening * spread + _PRINTED]
    if not len(failed):
        return

    def worded(most: int) -> Message:
        differences = (f"{network.names[i]} ({points.correction[i] / MM:+.1f} mm)" for i in failed)
        return Message(
            "These check points differ from their given heights by more than their precision explains: {names}.",
            names=listing(differences, len(failed), most),
        )

    agreeing = np.concatenate([np.flatnonzero(network.is_control), np.setdiff1d(checks, failed)])
    witnesses = np.bincount(points.component[agreeing], minlength=result.component_count + 1)
    is_alone = (witnesses[points.component[failed]] == 1).any() and result.options.datum != Datum.FREE
    advice = Message("They are not held, so they change no height. They may have moved.")
    if is_alone:
        advice = Message("Either they or the one benchmark that is held may have moved. Level to a further benchmark.")
    value = Value.UNPROVEN if is_alone else Value.PASSED
    yield Concern(Kind.CHECK_POINT, value, worded(6), advice, worded(len(failed)), benchmarks=failed.tolist())
