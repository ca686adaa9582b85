"""Warnings about data that can be adjusted, but may not be what the user meant."""

from __future__ import annotations

import numpy as np

from ..messages import Message, listing
from ..network.network import Role
from ..network.warnings import review_network
from ..options import Weighting
from ..solver.model import NOISE_FLOOR
from ..statistics import LOW_REDUNDANCY, STRAIN_ALPHA, chi_square_test, critical_value, f_test, single_alpha
from ..units import MM
from .result import Adjustment, Flag

#: In metres: what rounding a published height may add, and a correction too large for a datum benchmark.
_PRINTED, _STRAY = 0.0005, 0.5

#: In metres: a sigma of unit weight that any leveling reaches, and a gap between two runs that is never warned of.
_ROUGH_SIGMA0, _CLOSE_RUNS = 0.01, 0.002


def review(result: Adjustment) -> list[Message]:
    """The adjustment's notes, and warnings about its data. It may factor the free network, to judge the control."""
    checks = _datum, _runs, _redundancy, _strain, _given_heights
    return [*result.notes, *review_network(result.network), *(note for check in checks for note in check(result))]


def _datum(result: Adjustment) -> list[Message]:
    network, constraints, part = result.network, result.system.constraints, result.model.chains.component
    warnings = []
    ignored = (network.role == Role.DATUM) & (constraints.role == Role.NEW)
    if ignored.any():
        warnings.append(
            Message(
                "The role datum only counts in a free network, so these are treated as new: {names}.",
                names=network.list_benchmarks(ignored),
            )
        )
    if constraints.free_component.any() and len(constraints.free_component) > 1:
        warnings.append(
            Message(
                "The network has {count} separate parts, of which {free} are free. A free part's heights cannot be "
                "compared with those of another part.",
                count=len(constraints.free_component),
                free=int(constraints.free_component.sum()),
            )
        )
    if ((constraints.datum_weight > 0) & np.isnan(network.height) & (part >= 0)).any():
        warnings.append(Message("Where no height is given, the heights are only relative, and sum to zero."))
    if network.control_covariance is not None and not len(constraints.weighted):
        warnings.append(Message("The control covariance is not used, because no control is weighted."))
    return warnings


def _runs(result: Adjustment) -> list[Message]:
    """Two runs in one row are adjusted as their mean, so no residual shows that they disagree."""
    network, rows = result.network, result.model.chains.rows
    gap = np.abs(network.dh[rows] + network.dh_back[rows])
    scale = np.fmax(result.s0, result.options.a_priori or (0.0 if result.dof else _ROUGH_SIGMA0))
    critical = critical_value(
        single_alpha(STRAIN_ALPHA, len(rows)), None if result.options.a_priori else max(result.dof, 8)
    )
    apart = gap > np.maximum(critical * 2 * scale * np.sqrt(result.system.cofactor), _CLOSE_RUNS)
    if not apart.any():
        return []
    return [
        Message(
            "The forward and the backward run differ by more than their precision explains, up to {most:.1f} mm: "
            "{lines}. Their mean is used; run Check loops.",
            most=gap[apart].max() / MM,
            lines=network.list_lines(rows[apart]),
        )
    ]


def _redundancy(result: Adjustment) -> list[Message]:
    if result.dof == 0:
        if np.isnan(result.scale):
            return [Message("There is no redundancy: nothing checks these heights. Enter SIGMA0 to get sigmas.")]
        return [Message("There is no redundancy: nothing checks these heights, and the sigmas are a priori.")]
    warnings = []
    if result.dof < LOW_REDUNDANCY and result.a_posteriori:
        warnings.append(
            Message(
                "Redundancy is low (degrees of freedom: {dof}), so s0 and every sigma are uncertain by about "
                "{share:.0%}. Measure more lines, or use a priori sigmas.",
                dof=result.dof,
                share=(2 * result.dof) ** -0.5,
            )
        )
    unchecked = result.lines.flag == Flag.UNCHECKED
    if unchecked.any():
        warnings.append(
            Message(
                "Nothing checks these lines, so an error in them would pass unseen: {lines}.",
                lines=result.network.list_lines(unchecked),
            )
        )
    return warnings


def _strain(result: Adjustment) -> list[Message]:
    """Test whether [pvv] rises by more than chance when the control is applied."""
    chains, sigma0 = result.model.chains, result.options.a_priori
    extra = result.dof - (len(chains.rows) - np.count_nonzero(chains.component >= 0) + chains.component_count)
    if extra <= 0:
        return []
    pvv, dof = result.model.free_fit
    rise = (result.pvv - pvv) / extra
    if rise < NOISE_FLOOR**2 or not (sigma0 or dof):
        return []
    if sigma0:
        chance = chi_square_test(extra * rise / max(sigma0**2, pvv / max(dof, 1)), dof=extra)
    else:
        chance = f_test(rise / max(pvv / dof, NOISE_FLOOR**2), dof_numerator=extra, dof_denominator=dof)
    if chance >= STRAIN_ALPHA:
        return []
    if not dof:
        return [Message("The lines do not agree with the control, and have no loop to show which is at fault.")]
    return [
        Message(
            "The control does not fit the lines: s0 is {free:.2f} without it and {held:.2f} with it. A benchmark may "
            "have moved or have a wrong height; run Evaluate control.",
            free=np.sqrt(pvv / dof) / MM,
            held=result.s0 / MM,
        )
    ]


def _given_heights(result: Adjustment) -> list[Message]:
    """Check points that fail, and given heights too far off to be a free network's datum."""
    network, points, warnings = result.network, result.benchmarks, []
    checks = np.flatnonzero((network.role == Role.CHECK) & (points.component > 0))
    level = single_alpha(STRAIN_ALPHA, len(checks))
    spread = np.hypot(points.sigma[checks], np.nan_to_num(network.height_sigma[checks]))
    limit = critical_value(level, result.dof if result.a_posteriori else None) * spread + _PRINTED
    failed = checks[np.abs(points.correction[checks]) > limit]
    if len(failed):
        differences = (f"{network.names[i]} ({points.correction[i] / MM:+.1f} mm)" for i in failed)
        warnings.append(
            Message(
                "These check points differ from their given heights by more than their precision explains: {names}.",
                names=listing(differences, len(failed)),
            )
        )
    stray = (result.system.constraints.datum_weight > 0) & (np.abs(points.correction) > _STRAY)
    if stray.any():
        warnings.append(
            Message(
                "The free network rests on given heights that are more than 0.5 m off: {names}. Every height is "
                "shifted by their mean error. Give the role datum to benchmarks with good heights.",
                names=network.list_benchmarks(stray),
            )
        )
    return warnings


def power_weight_caveat(result: Adjustment) -> list[Message]:
    """What the sigmas mean under a power weighting."""
    options = result.options
    if not options.weighting.is_power or (options.weighting == Weighting.LENGTH_POWER and options.power == 1):
        return []
    return [
        Message(
            "Power weights are a choice, not a model of the errors. The sigmas show how well the lines agree under "
            "that choice; a smaller sigma does not mean truer heights. Run Compare methods to see the true error."
        )
    ]
