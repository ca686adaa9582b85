"""Whether s0 is possible for leveling, and whether the sigmas that rest on it can be trusted."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..adjustment.result import Adjustment
from ..arrays import Array
from ..loops.assumed import tolerance_of
from ..loops.tolerances import Tolerance
from ..messages import Message, Setting
from ..network.digits import site_grade
from ..network.network import Role
from ..options import Datum, SigmaScale, Weighting
from ..quantities import PER_ROOT_KM, SMALL, Quantity
from ..statistics import LOW_REDUNDANCY, STRAIN_ALPHA, chi_square_test
from ..units import KM, MM
from .relevance import Relevance
from .verdict import Concern, Kind, Value

#: In metres: no level measures one set-up better than this, so a smaller sigma was probably given in metres.
_FINEST = 0.01 * MM
#: In metres: the most that a line may be off if neither its length nor its set-ups are known, without and with an
#: expected sigma.
_ROUGH_LINE = 10 * MM
_ROUGH_LINE_IF_EXPECTED = 100 * MM
#: In metres: residuals below this are no measurement's.
_EXACT = 1e-7
#: Runs that correlate by ρ make loops close √((1 + ρ) / (1 − ρ)) times worse than they agree. This is for ρ = 0.8.
_MOST_SHARED = 3.0
#: Fewer loops than this often fail to show such errors.
_FEW_LOOPS = 4

_A_PRIORI = Message(
    "Enter {sigma0}, and choose a priori sigmas under {scale}.", sigma0=Setting("SIGMA0"), scale=Setting("SIGMA_SCALE")
)


def sigma_concerns(
    result: Adjustment, tolerance: Tolerance | None, relevance: Relevance, *, has_blunder: bool
) -> list[Concern]:
    """List the concerns about s0. Beside a known blunder, neither the sigmas nor the global test are news."""
    concerns = [*unit_concerns(result), *_tiny_s0(result), *_collapsed_groups(result)]
    large = [] if relevance.is_within_limits else [*impossible_s0(result, tolerance, has_blunder=has_blunder)]
    if has_blunder:
        return [*concerns, *large]
    large = large or [*_global_test(result, relevance)]
    return [*concerns, *large, *_below_control(result), *_shared_errors(result, relevance)]


def s0_words(result: Adjustment, value: float) -> Message:
    """Return a standard deviation of unit weight, with what it is the sigma of."""
    weighting = result.options.weighting
    if value < 0.1 * MM and not weighting.is_absolute:
        return Quantity(value, SMALL, 4)
    if weighting == Weighting.LENGTH:
        return Quantity(value, PER_ROOT_KM, 2)
    if weighting == Weighting.SETUPS:
        return Message("{s0} for one set-up", s0=Quantity(value, SMALL, 2))
    if weighting.is_absolute:
        return Message("{s0:.3g} times what the sigmas expect", s0=value / MM)
    return Quantity(value, SMALL, 2)


def unit_concerns(result: Adjustment) -> Iterator[Concern]:
    """Sigmas so small that they were probably given in metres."""
    network = result.network
    options = result.options
    given: list[tuple[Message | Setting, Array]] = []
    if options.weighting == Weighting.SIGMA:
        given.append((Message("The lines' sigma_mm"), network.sigma[result.used_lines]))
    elif options.weighting == Weighting.ERROR_MODEL:
        models = [options.error_model, *options.group_models.values()]
        given.append((Setting("ERROR_MODEL"), np.array([max(model.terms) for model in models if model])))
    elif options.sigma0:
        given.append((Setting("SIGMA0"), np.array([options.sigma0])))
    for name, sigmas in given:
        typical = float(np.median(sigmas))
        if typical <= _FINEST:
            title = Message("{name} is about {sigma:.2g} mm, which no leveling reaches.", name=name, sigma=typical / MM)
            advice = Message(
                "If that is in metres, the unit is wrong: enter it in mm, as {mm:.3g}.", mm=typical / MM**2
            )
            is_refuted = result.global_test is not None and result.global_test.ratio > result.global_test.upper
            yield Concern(Kind.UNIT, Value.FAILED if is_refuted or result.findings else Value.UNPROVEN, title, advice)
    weighted = np.flatnonzero((result.benchmarks.role == Role.WEIGHTED) & (network.height_sigma <= _FINEST))
    if len(weighted):
        title = Message(
            "The sigma_mm of {names} is about {sigma:.2g} mm, which no leveling reaches.",
            names=network.list_benchmarks(weighted[:4]),
            sigma=float(np.median(network.height_sigma[weighted])) / MM,
        )
        advice = Message("If that is in metres, the unit is wrong: enter it in mm. To hold a height, make it fixed.")
        yield Concern(Kind.UNIT, Value.UNPROVEN, title, advice, benchmarks=weighted.tolist())


def _roughest(result: Adjustment, tolerance: Tolerance | None) -> Array:
    """Return each used line's largest credible standard deviation: the limit of a loop of that line alone."""
    rows = result.used_lines
    length = result.network.length[rows]
    setups = result.network.setups[rows]
    if ordinary := tolerance_of(site_grade(result.network.digit), result.network):
        rough = ordinary.loop.at(length, setups)
    else:
        rough = np.full(len(rows), _ROUGH_LINE_IF_EXPECTED if result.options.a_priori else _ROUGH_LINE)
    for limit in tolerance.limits if tolerance else ():
        rough = np.maximum(rough, limit.at(length, setups))
    return rough


def impossible_s0(result: Adjustment, tolerance: Tolerance | None, *, has_blunder: bool = False) -> Iterator[Concern]:
    """Weigh the residuals by the roughest sigmas instead. Their variance factor may then not exceed 1.

    It is taken of the sections' means and of the runs apart, so that neither part thins out the other.
    """
    network = result.network
    chains = result.model.chains
    rows = chains.rows
    scatter = result.scatter
    variance = _roughest(result, tolerance) ** 2
    residual = result.tested_residuals * chains.row_sign
    weight = 1 / chains.section_sum(1 / variance)[chains.row_section] / variance
    mean = chains.section_sum(weight * residual)
    of_loops = (mean**2 / chains.section_mean(variance)).sum()
    gap = np.nan_to_num(network.dh[rows] + network.dh_back[rows])
    of_runs = ((gap**2 + 2 * (residual - mean[chains.row_section]) ** 2) / variance).sum()
    if of_loops <= max(scatter.loops_dof, 1) and of_runs <= max(scatter.runs_dof, 1):
        return
    s0 = float(np.fmax(scatter.loops_s0, scatter.runs_s0))
    title = Message(
        "s0 is {s0}, which is too large for leveling.", s0=s0_words(result, result.s0 if result.s0 > s0 / 2 else s0)
    )
    advice = Message("Look for a wrong name, sign or unit, or enter the tolerance that this work has to meet.")
    if has_blunder:
        advice = Message("It should fall when the errors above are mended.")
    yield Concern(Kind.S0, Value.FAILED, title, advice)


def _global_test(result: Adjustment, relevance: Relevance) -> Iterator[Concern]:
    test = result.global_test
    if test is None or test.passed:
        return
    if test.ratio > test.upper:
        title = Message(
            "The observations fit worse than expected: s0 is {ratio:.2f} times the expected sigma, where "
            "{upper:.2f} is allowed.",
            ratio=test.ratio,
            upper=test.upper,
        )
        advice = Message("No one line is to blame. Check the level and the staffs, or expect a larger sigma.")
        value = Value.FAILED
        if relevance.is_specified and relevance.is_within_limits:
            value = Value.PASSED if result.a_posteriori else Value.UNPROVEN
        yield Concern(Kind.S0, value, title, advice)
    elif result.sigma_scale == SigmaScale.A_POSTERIORI:
        title = Message(
            "The fit is better than expected: s0 is {ratio:.2f} times the expected sigma.", ratio=test.ratio
        )
        advice = Message(
            "The sigmas may be too small. For cautious ones, choose a priori sigmas under {scale}.",
            scale=Setting("SIGMA_SCALE"),
        )
        yield Concern(Kind.SIGMAS, Value.PASSED, title, advice)


def _tiny_s0(result: Adjustment) -> Iterator[Concern]:
    """Doubt an s0 that is too small to be measured. A few loops can close exactly by luck, but many cannot."""
    if not result.a_posteriori or not result.dof:
        return
    rows = result.used_lines
    length = result.network.length[rows]
    residual = result.lines.residual[rows]
    if np.abs(residual).max() < _EXACT:
        if result.scatter.loops_dof >= LOW_REDUNDANCY:
            advice = Message("These height differences look adjusted already. Use the measured ones.")
            yield Concern(Kind.SIGMAS, Value.UNPROVEN, Message("Every misclosure is zero."), advice)
        elif result.sigma_scale == SigmaScale.A_POSTERIORI:
            title = Message("Every misclosure is zero, so every sigma is zero too.")
            yield Concern(Kind.SIGMAS, Value.PASSED, title, _A_PRIORI)
        return
    # The finest leveling has about ten times `_FINEST` in a km.
    finest = _FINEST * np.sqrt(np.maximum(100 * np.nan_to_num(length) / KM, 1.0))
    if 1 - chi_square_test(float(((residual / finest) ** 2).sum()), result.dof) < STRAIN_ALPHA / 10:
        title = Message("s0 is {s0}, which no leveling reaches.", s0=s0_words(result, result.s0))
        advice = Message("Check the unit of the height differences and of the lengths, and that they are as measured.")
        yield Concern(Kind.UNIT, Value.UNPROVEN, title, advice)


def _below_control(result: Adjustment) -> Iterator[Concern]:
    """A posteriori scaling multiplies the control's own sigmas by s0 / σ₀ too, though the lines say nothing of them."""
    weighted = result.system.constraints.weighted_control
    if not result.a_posteriori or not len(weighted) or result.options.datum == Datum.CARRIED:
        return
    given = result.network.height_sigma[weighted]
    shrink = result.scale / result.model.control_sigma0(weighted)
    if not (given > 0).any() or not shrink < 1 - 1e-6:
        return
    point = weighted[np.nanargmax(given)]
    title = Message(
        "A posteriori scaling shrinks the control's own sigmas: the {given} of {name} counts as {used}.",
        given=Quantity(float(f"{np.nanmax(given):.3g}"), SMALL),
        name=result.network.names[point],
        used=Quantity(float(f"{shrink * np.nanmax(given):.2g}"), SMALL),
    )
    advice = Message(
        "Choose a priori sigmas under {scale}, or enter a {sigma0} that is nearer to s0.",
        scale=Setting("SIGMA_SCALE"),
        sigma0=Setting("SIGMA0"),
    )
    test = result.global_test
    # Within the scatter of s0, Student's t has made up for it in the intervals.
    is_guarded = result.sigma_scale == SigmaScale.GUARDED
    is_chance = test is None or ((test.passed or is_guarded) and result.coverage_factor * shrink > 1.5)
    if is_chance and is_guarded:
        return
    value = Value.PASSED if is_chance else Value.UNPROVEN
    yield Concern(Kind.SIGMAS, value, title, advice, benchmarks=[int(point)])


def _collapsed_groups(result: Adjustment) -> Iterator[Concern]:
    groups = sorted({f"“{one.group}”" for one in result.variance_components if one.collapsed})
    if groups:
        title = Message(
            "The variance of these groups runs to zero, so they keep their weights: {groups}.", groups=groups
        )
        advice = Message("The lines are too few to tell the groups apart. Merge groups, or do without the estimate.")
        yield Concern(Kind.SIGMAS, Value.UNPROVEN, title, advice)


def _shared_errors(result: Adjustment, relevance: Relevance) -> Iterator[Concern]:
    scatter = result.scatter
    if not result.runs_share_errors:
        if result.sigma_scale == SigmaScale.A_POSTERIORI and scatter.loops_dof < min(_FEW_LOOPS, result.dof / 2):
            title = Message(
                "The sigmas rest mostly on how well the runs agree, which hides the errors that they share."
            )
            advice = Message("Too few loops test that. The heights may be twice as uncertain as stated, or more.")
            yield Concern(Kind.SHARED_ERRORS, Value.PASSED, title, advice)
        return
    title = Message(
        "The loops close worse than the runs agree: they imply {loops}, and the runs {runs}.",
        loops=s0_words(result, scatter.loops_s0),
        runs=s0_words(result, scatter.runs_s0),
    )
    if scatter.p_value(_MOST_SHARED) < STRAIN_ALPHA and scatter.runs_s0 > _EXACT and relevance.misfit_matters:
        advice = Message(
            "Both runs of a section may hold one error, or a mark may have moved. Level a tie across the worst loop."
        )
        yield Concern(Kind.SHARED_ERRORS, Value.UNPROVEN, title, advice)
    elif result.widening > 1:
        advice = Message("The runs share errors, so the confidence intervals rest on the loops alone.")
        yield Concern(Kind.SHARED_ERRORS, Value.PASSED, title, advice)
