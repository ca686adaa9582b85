"""The kinematic adjustment, from start to verdict."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, cast

import numpy as np

from ..adjustment.adjust import adjust_model
from ..adjustment.result import Adjustment, LineResults
from ..adjustment.rows import row_results
from ..arrays import Array, freeze, root
from ..loops.misclosures import LoopCheck
from ..loops.tolerances import Tolerance
from ..messages import InputError, Message, Setting
from ..network.network import Network
from ..options import Options
from ..progress import Progress, silent, stage
from ..solver.model import make_model
from ..units import MM
from ..verdict.judge import judge
from ..verdict.verdict import Concern, Kind, Value, Verdict, rows_of, sentences
from .model import KinematicModel, Priors, Source
from .ties import WELL_APART

#: The years in which leveling can have been done, or heights be wanted.
YEARS = (1700.0, 2300.0)

#: In metres a year: no benchmark that can be leveled moves faster.
FASTEST = 10.0


@dataclass(frozen=True, eq=False)
class Kinematics:
    """Velocities are in metres a year, up positive. They go by benchmark, and are NaN where nothing gives one."""

    #: Its heights are those at `epoch`, and NaN where they are not determined. Its lines are as they were observed.
    adjustment: Adjustment
    epoch: float
    years: Array  #: by line, when it was leveled
    velocity: Array
    sigma: Array
    source: Array  #: a `Source`

    def __post_init__(self) -> None:
        freeze(self)

    @property
    def reduced(self) -> Network:
        """Return the network with its lines reduced to `epoch`, in which loops can be checked."""
        return self.adjustment.lines_alone

    @property
    def interval(self) -> Array:
        """Half the width of each velocity's confidence interval."""
        return np.asarray(self.sigma * self.adjustment.coverage_factor)

    @property
    def is_moving(self) -> Array:
        """Tell by benchmark whether the lines give it a velocity whose confidence interval leaves out 0."""
        return np.asarray((self.source == Source.MEASURED) & (np.abs(self.velocity) > self.interval))

    @property
    def uplift(self) -> Array:
        """Return what reduces each dh to `epoch`: (v_to − v_from)(epoch − date). NaN if an end has no velocity."""
        network = self.adjustment.network
        return np.asarray(
            (self.velocity[network.row_end] - self.velocity[network.row_start]) * (self.epoch - self.years)
        )

    def row_results(self) -> LineResults:
        """Give the results by row. A row that was cut at its set-ups is compared with the heights of its date."""
        network = self.adjustment.network
        rows = row_results(self.adjustment)
        if network.pieces is None:
            return rows
        is_cut = (network.is_setup[network.start] | network.is_setup[network.end])[: network.row_count]
        shift = np.where(is_cut, self.uplift[: network.row_count], 0.0)
        sigma = np.where(is_cut, np.nan, rows.sigma_adjusted)
        return replace(rows, adjusted=rows.adjusted - shift, residual=rows.residual - shift, sigma_adjusted=sigma)

    def having(self, source: Source) -> Array:
        """Tell by benchmark whether lines reach it, and its velocity has this source."""
        return np.asarray(self.adjustment.is_reached & (self.source == source))


def adjust_kinematic(
    network: Network,
    years: Array,
    epoch: float | None = None,
    priors: Priors | None = None,
    options: Options | None = None,
    progress: Progress = silent,
) -> Kinematics:
    """Estimate each benchmark's height at one epoch, and its velocity.

    Control is held at its height at that epoch, and at its velocity in `priors`, or else at 0.

    Parameters
    ----------
    network
        The benchmarks and lines, in metres.
    years
        The date of each row of lines, as a decimal year.
    epoch
        The year that the heights are for; by default the latest date.
    priors
        The velocities that are known beforehand and their sigmas, by benchmark and in metres a year.
    options
        The options of `adjust`. Carried control passes on the sigmas of its velocities as well as of its heights.
    progress
        A function that is called with the share of the work that is done.

    Returns
    -------
    Kinematics
        Heights in metres and velocities in metres a year. What neither the lines nor the priors determine is NaN.

    Examples
    --------
    >>> from plumbline.core import Benchmarks, Lines, build_network
    >>> twice = build_network(Lines(["A", "A"], ["B", "B"], dh=[1.0, 1.02], length=1000), Benchmarks(["A"], [0.0]))
    >>> found = adjust_kinematic(twice, [2000, 2010], epoch=2005)
    >>> round(found.adjustment.height_of("B"), 4), round(float(found.velocity[1]), 4)
    (1.01, 0.002)
    """
    options = options or Options()
    priors = priors or Priors()
    priors = replace(priors, velocity=network.by_benchmark(priors.velocity), sigma=network.by_benchmark(priors.sigma))
    years = np.asarray(years, float)
    if problems := _problems(network, years, epoch, priors, options):
        raise InputError(problems)
    years = years[network.source]
    epoch = float(years[network.enabled].max() if epoch is None else epoch)
    model = KinematicModel.of(make_model(network, options), years, epoch, priors, stage(progress, 0.0, 0.8))
    _require_something(model)
    return _results(adjust_model(model, stage(progress, 0.8, 1.0)))


def _problems(network: Network, years: Array, epoch: float | None, priors: Priors, options: Options) -> list[Message]:
    if years.shape != (network.row_count,):
        return [Message("There must be one date for each line.")]
    problems = []
    early, late = YEARS
    if (undated := network.enabled[: len(years)] & ~((years > early) & (years < late))).any():
        problems.append(
            Message("These lines have no date, or an absurd one: {lines}. Enter it.", lines=network.list_lines(undated))
        )
    if epoch is not None and not early < epoch < late:
        problems.append(Message("{epoch} must be a year, such as 2025.0.", epoch=Setting("TARGET_EPOCH")))
    if epoch is None and (moving := network.is_control & (np.nan_to_num(priors.velocity) != 0)).any():
        problems.append(
            Message(
                "This control moves: {names}. Enter the year that its heights are for as {epoch}.",
                names=network.list_benchmarks(moving),
                epoch=Setting("TARGET_EPOCH"),
            )
        )
    if (absurd := (np.abs(priors.velocity) > FASTEST) | (np.less(priors.sigma, 0) | np.isinf(priors.sigma))).any():
        problems.append(
            Message(
                "These velocities or their sigmas are absurd: {names}. Give them in mm a year.",
                names=network.list_benchmarks(absurd),
            )
        )
    if not 1e-4 * MM <= priors.usual_sigma <= FASTEST:
        problems.append(Message("{name} must be more than 0.", name=Setting("VELOCITY_SIGMA")))
    if options.correlation_length:
        problems.append(Message("The kinematic adjustment cannot correlate sections."))
    return problems


def _require_something(model: KinematicModel) -> None:
    solved = model.solved
    is_new = ~solved.system.motions.held & ~model.network.is_setup[model.chains.nodes]
    if is_new.any() and not (is_new & (solved.has_height | (solved.source != Source.NONE))).any():
        raise InputError(
            Message(
                "The lines give no benchmark a velocity, or a height in {epoch:.2f}. A velocity needs leveling at two "
                "dates, all the way from the control. Add such lines, or give velocities in a column vel_mm_yr or as "
                "{raster}.",
                epoch=model.epoch,
                raster=Setting("VELOCITY_RASTER"),
            )
        )


def _results(result: Adjustment) -> Kinematics:
    model = cast(KinematicModel, result.model)
    network = model.network
    solved = model.solved

    def by_benchmark(values: Array, blank: float) -> Array:
        full = np.full(network.benchmark_count, blank, values.dtype)
        full[model.chains.nodes] = values
        return full

    u, cofactor = solved.system.motions_in_datum(result.fit.further, model.given_motion)
    cofactor = cofactor + solved.carried_cofactor
    source = by_benchmark(solved.source, Source.NONE)
    has_velocity = source != Source.NONE
    has_height = by_benchmark(solved.has_height, False)
    velocity = by_benchmark(u / model.span, np.nan)
    is_exact = (solved.source == Source.HELD) & (cofactor == 0)
    sigma = by_benchmark(np.where(is_exact, 0.0, result.scale * root(cofactor) / model.span), np.nan)
    uplift = np.nan_to_num((velocity[network.end] - velocity[network.start]) * (model.epoch - model.years))

    spreads = ("height", "correction", "sigma", "interval")
    points = {name: np.where(has_height, getattr(result.benchmarks, name), np.nan) for name in spreads}
    # A line that was not used is compared with the heights of its own date, if both its ends have them.
    unused = ~(result.lines.weight_factor > 0)
    is_placed = has_height & has_velocity
    is_dated = is_placed[network.start] & is_placed[network.end] & np.isfinite(model.years)
    shift = np.where(unused, np.where(is_dated, uplift, np.nan), 0.0)
    lines = result.lines
    lines = replace(
        lines, adjusted=lines.adjusted - shift, residual=lines.residual - shift, blunder=lines.blunder + shift
    )
    result = replace(result, benchmarks=replace(result.benchmarks, **points), lines=lines, uplift=uplift)
    return Kinematics(
        adjustment=replace(result, notes=(*result.notes, *_notes(result, source, model.epoch))),
        epoch=model.epoch,
        years=model.years,
        velocity=np.where(has_velocity, velocity, np.nan),
        sigma=np.where(has_velocity, sigma, np.nan),
        source=source,
    )


def _notes(result: Adjustment, source: Array, epoch: float) -> list[Message]:
    def names(chosen: Array) -> list[Message]:
        return result.network.list_benchmarks(chosen & result.is_reached)

    notes = []
    if without := names(source == Source.NONE):
        notes.append(
            Message(
                "The lines give these benchmarks no velocity, because they do not reach them at two dates: {names}. "
                "Give them a vel_mm_yr, or turn on {neighbours}.",
                names=without,
                neighbours=Setting("FROM_NEIGHBOURS"),
            )
        )
    if without := names(np.isnan(result.benchmarks.height)):
        notes.append(Message("So these have no height in {epoch:.2f}: {names}.", epoch=epoch, names=without))
    if supplied := names(source == Source.PRIOR):
        notes.append(Message("These velocities rest on given ones, not on the lines alone: {names}.", names=supplied))
    if supplied := names(source == Source.NEIGHBOURS):
        notes.append(Message("These velocities were taken from the neighbours, not measured: {names}.", names=supplied))
    return notes


@dataclass(frozen=True, eq=False)
class KinematicVerdict:
    verdict: Verdict
    rounds: list[LoopCheck]  #: the latest first; empty if no limit applies


def judge_kinematics(found: Kinematics, tolerance: Tolerance | None = None, **evidence: Any) -> KinematicVerdict:
    """Say whether the heights and velocities of a kinematic adjustment can be signed.

    The lines are reduced to the epoch. Loops and control are then checked in each round of leveling by itself.

    Parameters
    ----------
    found
        The result of `adjust_kinematic`.
    tolerance, evidence
        The limits and the keywords that `judge` takes. The lines of `measured` are not yet reduced to the epoch.

    Returns
    -------
    KinematicVerdict
        The verdict, and the misclosures of each round.
    """
    verdict = judge(found.adjustment, tolerance, **evidence)
    verdict = verdict.with_concerns(*_open_campaigns(found))
    rounds = [verdict.loops, *verdict.earlier_loops] if verdict.loops else []
    return KinematicVerdict(replace(verdict, concerns=tuple(map(_with_velocities, verdict.concerns))), rounds)


def _open_campaigns(found: Kinematics) -> Iterator[Concern]:
    """Find the campaigns in which most lines are unchecked. An error in such a line is taken for a movement."""
    result = found.adjustment
    network = result.network
    lines = result.used_lines[~network.is_shot[result.used_lines]]
    lines = lines[np.argsort(found.years[lines], kind="stable")]
    years = found.years[lines]
    if not (len(lines) and result.dof):
        return
    is_measured = found.source == Source.MEASURED
    is_open = (result.lines.redundancy == 0) & np.isnan(network.dh_back)
    is_open &= is_measured[network.row_start] | is_measured[network.row_end]
    for campaign in np.split(lines, np.flatnonzero(np.diff(years) > 2 * WELL_APART * np.ptp(years)) + 1):
        if 2 * len(unchecked := campaign[is_open[campaign]]) > len(campaign):
            title = Message(
                "Nothing checks most lines of {year:.1f}, so an error in them would pass for a movement.",
                year=float(np.median(found.years[campaign])),
            )
            advice = Message("Close a loop in that campaign, or level its lines back.")
            yield Concern(Kind.NO_CHECK, Value.UNPROVEN, title, advice, lines=rows_of(network, unchecked))


def _with_velocities(concern: Concern) -> Concern:
    """Advice on control must allow for a wrong velocity, and cannot lead to a tool that takes the ground as still."""
    if concern.kind == Kind.TRAVERSE:
        return replace(concern, advice=Message("If the lines are sound, a given height or velocity is wrong."))
    if concern.kind == Kind.CONTROL and concern.cures:
        return replace(concern, advice=sentences(Message("Its given velocity may be wrong."), concern.advice))
    return concern
