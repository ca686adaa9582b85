"""The adjustment of lines and GNSS heights, from start to verdict."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, cast

import numpy as np

from ..adjustment.adjust import adjust_model
from ..adjustment.cures import Finding
from ..adjustment.result import Adjustment, Flag
from ..arrays import Array, freeze, ratio, scattered
from ..loops.tolerances import Tolerance
from ..messages import InputError, Message, Setting
from ..network.network import Network, Role
from ..network.validation import SIGMA_RANGE, outside
from ..options import Blunders, Datum, Options
from ..progress import Progress, silent, stage
from ..quantities import LENGTH, SMALL, Quantity
from ..solver.model import NOISE_FLOOR, make_model
from ..statistics import f_test
from ..verdict.judge import judge
from ..verdict.verdict import Concern, Kind, Value, Verdict
from .model import GnssHeights, GnssModel, Surface, SurfaceKind

#: In metres: the geoid is nowhere further than this from the ellipsoid, and no ground further than the second.
_LARGEST_GEOID = 150.0
_LARGEST_HEIGHT = 20_000.0


@dataclass(frozen=True, eq=False)
class GnssAdjustment:
    """Arrays go by benchmark, in metres. They are NaN where there is no GNSS height."""

    adjustment: Adjustment
    surface: Surface
    geoid: Array  #: N
    height: Array  #: h − N
    sigma: Array  #: of h − N, as given
    on_surface: Array  #: the surface's value
    redundancy: Array
    statistic: Array  #: w, or without an a priori sigma tau
    flag: Array  #: a `Flag`; DISABLED where there is none
    set_aside: tuple[Finding, ...]  #: the GNSS heights that were left out, one benchmark each

    def __post_init__(self) -> None:
        freeze(self)

    @property
    def points(self) -> Array:
        """Return the benchmarks that have a GNSS height."""
        return np.flatnonzero(self.flag != Flag.DISABLED)

    @property
    def misfit(self) -> Array:
        """h − N − H: how far GNSS and the geoid model lie above the adjusted height."""
        return np.asarray(self.height - self.adjustment.benchmarks.height)

    @property
    def residual(self) -> Array:
        """Adjusted − observed: what the surface leaves of the misfit, with the opposite sign."""
        return np.asarray(self.on_surface - self.misfit)


def adjust_gnss(
    network: Network,
    heights: GnssHeights,
    surface: SurfaceKind = SurfaceKind.OFFSET,
    options: Options | None = None,
    progress: Progress = silent,
) -> GnssAdjustment:
    """Adjust lines and GNSS heights together, with a surface between the geoid model and the control's datum.

    Parameters
    ----------
    network
        The benchmarks and lines, in metres.
    heights
        The ellipsoidal heights, the geoid's heights and the sigmas of both, by benchmark and in metres.
    surface
        What is estimated between the geoid model and the datum: nothing, an offset or a plane.
    options
        The options of `adjust`. Under a free datum the control is only compared, and the heights rest on the geoid
        model. The sigmas of carried control reach the surface too.
    progress
        A function that is called with the share of the work that is done.

    Returns
    -------
    GnssAdjustment
        The adjustment, the surface, and each GNSS height's misfit in metres and its test.

    Examples
    --------
    >>> from plumbline.core import Benchmarks, Lines, build_network
    >>> network = build_network(Lines(["A"], ["B"], dh=[1.0], length=1000), Benchmarks(["A", "B"], [10.0, None]))
    >>> heights = GnssHeights(ellipsoidal=[50.21, 51.19], sigma=0.01, geoid=40.0)
    >>> adjust_gnss(network, heights, options=Options(sigma0=0.001)).surface.terms.round(4).tolist()
    [0.2]
    """
    options = options or Options()
    surface = SurfaceKind(surface)
    heights = _checked(network, heights, surface)
    if options.datum == Datum.FREE:
        network = network.changed(role=np.where(network.is_control, Role.CHECK, network.role).astype(np.int8))
        options = replace(options, datum=Datum.ROLES)
    measured = ~np.isnan(heights.ellipsoidal)
    lines = make_model(network, replace(options, allow_free_parts=True), kept_nodal=network.is_control | measured)
    lines = replace(lines, options=options)
    points = np.flatnonzero(measured)
    set_aside: list[Finding] = []
    while True:
        begin = 1 - 0.5 ** len(set_aside)
        result = adjust_model(GnssModel.of(lines, heights, points, surface), stage(progress, begin, 1.0))
        result = replace(result, findings=tuple(_telling_apart(result, finding) for finding in result.findings))
        wrong = [finding for finding in result.findings if len(finding.errors) == len(finding.measured) == 1]
        if not wrong or options.blunders == Blunders.FLAG:
            return _results(result, tuple(set_aside))
        set_aside += wrong
        points = np.setdiff1d(points, [finding.control[0] for finding in wrong])


def _checked(network: Network, given: GnssHeights, surface: SurfaceKind) -> GnssHeights:
    """Return the columns as arrays over all benchmarks. Raises InputError with every problem."""
    h, sigma, geoid = map(network.by_benchmark, (given.ellipsoidal, given.sigma, given.geoid))
    geoid_sigma = network.by_benchmark(given.geoid_sigma)
    geoid_sigma[np.isnan(geoid_sigma)] = 0.0
    columns = (np.nan, np.nan) if given.places is None else np.asarray(given.places, float).reshape(-1, 2).T
    places = np.column_stack([network.by_benchmark(column) for column in columns])
    measured = ~np.isnan(h)
    needs_places = surface == SurfaceKind.PLANE or given.correlation_length > 0

    problems = []
    if not measured.any():
        problems.append(Message("No benchmark has a GNSS height. Enter the ellipsoidal heights as h_ell."))
    if not 0 <= given.correlation_length < math.inf:
        problems.append(Message("The correlation length must be positive, or 0 for none."))
    if names := network.list_benchmarks(np.abs(h) > _LARGEST_HEIGHT):
        problems.append(Message("These ellipsoidal heights are absurd: {names}. Check their unit.", names=names))
    if names := network.list_benchmarks(measured & (outside(sigma, SIGMA_RANGE) | ~(geoid_sigma >= 0))):
        problems.append(Message("These GNSS heights need a positive sig_ell_mm: {names}. Enter it.", names=names))
    if names := network.list_benchmarks(measured & ~(np.abs(geoid) <= _LARGEST_GEOID)):
        problems.append(
            Message(
                "These GNSS heights have no geoid height, or an absurd one: {names}. Enter it in metres as geoid_m, or "
                "give a {raster} that covers them.",
                names=names,
                raster=Setting("GEOID_RASTER"),
            )
        )
    if needs_places and (names := network.list_benchmarks(measured & ~np.isfinite(places).all(axis=1))):
        problems.append(
            Message(
                "A plane, or a correlation length, needs the real position of every GNSS height: {names}. Give the "
                "benchmarks as points.",
                names=names,
            )
        )
    if problems:
        raise InputError(problems)
    places[measured] = np.nan_to_num(places[measured])
    return GnssHeights(h, sigma, geoid, geoid_sigma, places, given.correlation_length)


def _telling_apart(result: Adjustment, finding: Finding) -> Finding:
    """Return the finding, saying which of its heights are GNSS heights.

    Weighted control can have one too. If only one of its two heights is blamed, it is that with the larger test value.
    """
    weighted = result.system.constraints.weighted
    first = len(result.system.constraints.weighted_control)
    lines = len(result.used_lines)
    size = ratio(result.fit.weighted_residual[lines:] ** 2, result.cofactors.tested[lines:], 0.0)
    measured = []
    for place, point in enumerate(finding.control.tolist()):
        own = np.flatnonzero(weighted == point)
        named = np.flatnonzero(finding.control == point)
        observation = own[np.argmax(size[own])] if len(named) == 1 else own[np.searchsorted(named, place)]
        if observation >= first:
            measured.append(place)
    return replace(finding, measured=tuple(measured))


def _results(result: Adjustment, set_aside: tuple[Finding, ...]) -> GnssAdjustment:
    model = cast(GnssModel, result.model)
    heights = model.heights
    own = slice(len(result.fit.residual) - len(model.points), None)
    tested = result.cofactors.tested[own]

    count = model.network.benchmark_count
    scale = result.options.a_priori or (result.s0 if result.s0 > NOISE_FLOOR else np.nan)
    statistic = scattered(ratio(result.fit.weighted_residual[own], np.sqrt(tested)) / scale, model.points, count)
    measured = ~np.isnan(heights.ellipsoidal)
    flag = np.where(measured, Flag.REJECTED, Flag.DISABLED)
    flag[model.points] = np.where(tested > 0, Flag.OK, Flag.UNCHECKED)
    flag[np.abs(statistic) > result.critical] = Flag.SUSPECT
    for finding in result.findings:
        flag[finding.control[list(finding.measured)]] = Flag.SUSPECT
    surface = _surface(result, model)
    on_surface = scattered(surface.at(heights.places[measured]), measured, len(flag))
    return GnssAdjustment(
        adjustment=result,
        surface=surface,
        geoid=np.where(measured, heights.geoid, np.nan),
        height=heights.ellipsoidal - heights.geoid,
        sigma=np.where(measured, np.sqrt(heights.sigma**2 + heights.geoid_sigma**2), np.nan),
        on_surface=on_surface,
        redundancy=scattered(np.where(tested > 0, result.cofactors.redundancy[own], 0.0), model.points, count),
        statistic=statistic,
        flag=flag,
        set_aside=set_aside,
    )


def _surface(result: Adjustment, model: GnssModel) -> Surface:
    """Terms y with the covariance C are tested by yᵀC⁻¹y / k, which follows F(k, dof) if they are truly 0."""
    units = model.term_units
    terms = result.fit.further / units
    # The cofactors of carried control are made for the scale as it is, however small.
    scale = result.scale if result.options.datum == Datum.CARRIED else max(result.scale, NOISE_FLOOR)
    covariance = scale**2 * result.system.further_cofactors(len(terms)) / np.outer(units, units)

    def p_value(chosen: slice) -> float:
        y = terms[chosen]
        if not len(y):
            return math.nan
        squares = float(y @ np.linalg.solve(covariance[chosen, chosen], y))
        return f_test(squares / len(y), len(y), result.dof if result.a_posteriori else math.inf)

    return Surface(model.kind, model.origin, terms, covariance, p_value(slice(1)), p_value(slice(1, 3)))


#: In metres: height datums lie within about 2 m of the geoid.
_LARGEST_OFFSET = 3.0

#: Scaling by s0 may shrink the GNSS sigmas to this share before their intervals are suspect.
_MOST_SHRUNK = 0.8


def judge_gnss(
    found: GnssAdjustment, tolerance: Tolerance | None = None, *, local_datum: bool = False, **evidence: Any
) -> Verdict:
    """Say whether the heights of an adjustment with GNSS heights can be signed.

    Parameters
    ----------
    found
        The result of `adjust_gnss`.
    tolerance, evidence
        The limits and the keywords that `judge` takes. Loops and control are checked on the lines alone.
    local_datum
        Whether the control's datum may lie any distance from the geoid.

    Returns
    -------
    Verdict
        The verdict of `judge`, with the concerns about the GNSS heights and the surface.
    """
    return judge(found.adjustment, tolerance, **evidence).with_concerns(*gnss_concerns(found, local_datum))


def gnss_concerns(found: GnssAdjustment, local_datum: bool = False) -> Iterator[Concern]:
    """List the concerns that `judge` lacks. It already names the wrong GNSS heights that are still in use."""
    yield from _set_aside(found)
    yield from _unchecked(found)
    yield from () if local_datum else _offset(found)
    yield from _shrunk(found)


def _set_aside(found: GnssAdjustment) -> Iterator[Concern]:
    for finding in found.set_aside:
        point = int(finding.control[0])
        title = Message(
            "Set aside: the GNSS height of {name}, wrong by about {error}.",
            name=found.adjustment.network.names[point],
            error=Quantity(float(finding.errors[0]), SMALL, 1, signed=True),
        )
        advice = Message("The heights do not rest on it. Find out what went wrong.")
        yield Concern(Kind.SET_ASIDE, Value.PASSED, title, advice, benchmarks=[point])


def _unchecked(found: GnssAdjustment) -> Iterator[Concern]:
    """An unchecked GNSS height is worse if a leveled network rests on it than if only its own benchmark does."""
    result = found.adjustment
    network = result.network
    points = np.flatnonzero(found.flag == Flag.UNCHECKED)
    if not len(points):
        return
    component = result.benchmarks.component
    has_lines = np.isin(component[points], component[network.start[result.used_lines]])
    has_control = np.isin(component[points], component[network.is_control])
    is_borne = (has_lines & ~has_control).any()
    # A surface that nothing checks spoils the heights that only it ties to the control.
    is_borne |= has_control.any() and not np.isin(component[found.points], component[network.is_control]).all()
    title = Message("Nothing checks the GNSS heights of {names}.", names=network.list_benchmarks(points))
    advice = Message("An error in them would pass unseen. Measure a further benchmark by GNSS, and level to it.")
    yield Concern(
        Kind.UNCHECKED, Value.UNPROVEN if is_borne else Value.PASSED, title, advice, benchmarks=points.tolist()
    )


def _offset(found: GnssAdjustment) -> Iterator[Concern]:
    """An offset absorbs a wrong sign or unit of the geoid, and its slope then stays behind."""
    if found.surface.kind != SurfaceKind.NONE and abs(offset := float(found.surface.terms[0])) > _LARGEST_OFFSET:
        title = Message(
            "The offset is {offset}, which is more than national datums differ by.", offset=Quantity(offset, LENGTH, 2)
        )
        advice = Message(
            "Check the geoid's sign and unit, and that h_ell is ellipsoidal. If they are right, tick {setting}.",
            setting=Setting("LOCAL_DATUM"),
        )
        yield Concern(Kind.UNIT, Value.UNPROVEN, title, advice)


def _shrunk(found: GnssAdjustment) -> Iterator[Concern]:
    """A posteriori scaling multiplies the GNSS sigmas by s0 / σ₀ too, though the lines say nothing of them."""
    result = found.adjustment
    shrink = result.scale / cast(GnssModel, result.model).sigma0
    if result.a_posteriori and shrink < _MOST_SHRUNK:
        title = Message("A posteriori scaling shrinks the GNSS sigmas to {share:.0%} of those given.", share=shrink)
        advice = Message(
            "Choose a priori sigmas under {scale}, or enter a {sigma0} that is nearer to s0.",
            scale=Setting("SIGMA_SCALE"),
            sigma0=Setting("SIGMA0"),
        )
        is_chance = result.global_test is None or result.global_test.passed
        yield Concern(Kind.SIGMAS, Value.PASSED if is_chance else Value.UNPROVEN, title, advice)
