"""Each stud's movement as a time series: its change since the last epoch, its recent rate, and sudden jumps."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import timedelta

import numpy as np

from ..arrays import Array, ratio
from ..lazy import spatial
from .carrying import Carried
from .limits import last_known
from .marks import Marks
from .timeline import WEEK, YEAR, Timeline

#: A jump is at least so many sigmas and so many metres, and so many times what the stud or its neighbours led one
#: to expect.
_JUMP_SIGMAS = 5.0
_LEAST_JUMP = 0.002
_JUMP_FACTOR = 3.0
_NEIGHBOURS = 4
#: An epoch that is nearly as old as the period of the rate will do, since nobody levels on the very day.
_NEARLY = 0.9


@dataclass(frozen=True, eq=False)
class TimeSeries:
    """Two-dimensional arrays go by epoch and benchmark. Each benchmark also has the values of those it replaced."""

    move: Array  #: 0 in the stud's first epoch, and NaN where it was not leveled
    sigma: Array
    mark: Array  #: the mark that gave the value
    assumed: Array  #: the movement spans a gap in which none is assumed
    step: Array  #: since the stud's last leveling; NaN across a gap
    rate: Array  #: in metres a week; NaN without dates
    #: By benchmark, how far the stud would have moved in its gaps, at the rate that it had before each.
    unseen: Array


def find_series(marks: Marks, carried: Carried, usable: Array, timeline: Timeline, rate_days: float) -> TimeSeries:
    """`usable` goes by epoch and mark: it has a height."""
    times = timeline.times
    at_base = usable & (np.arange(len(times))[:, None] == carried.base)
    move = np.where(at_base, 0.0, carried.move.value)
    sigma = np.where(at_base, 0.0, carried.move.sigma)
    mark = np.tile(np.arange(marks.count), (len(times), 1))
    gaps = np.zeros(marks.count)
    for link in carried.links:
        gaps[link.new] = gaps[link.old] + times[link.new_epoch] - times[link.old_epoch]
        missing = np.isnan(move[:, link.new])
        for values in (move, sigma, mark):
            values[missing, link.new] = values[missing, link.old]

    # Time stands still in a gap, so that the assumption does not slow the rate.
    clock = times[:, None] - gaps[mark]
    known = ~np.isnan(move)
    before = np.vstack([np.full(marks.count, -1), last_known(known)[:-1]])
    step = _since(move, before)
    step[~(_since(clock, before) > 1e-9)] = np.nan
    rate = np.full(move.shape, np.nan)
    if timeline.dates:
        origin = _origins(clock, known, _NEARLY * timedelta(days=rate_days) / YEAR)
        elapsed = _since(clock, origin)
        rate = ratio(_since(move, origin), np.where(elapsed > 1e-9, elapsed, 0.0) * (YEAR / WEEK))

    unseen = np.zeros(marks.count)
    for link in carried.links:
        weeks = (times[link.new_epoch] - times[link.old_epoch]) * (YEAR / WEEK)
        unseen[link.new] = unseen[link.old] + np.nan_to_num(rate[link.old_epoch, link.old]) * weeks
    latest = np.arange(marks.benchmark_count)
    for link in carried.links:  # the last mark of each benchmark that has been leveled
        latest[marks.benchmark[link.new]] = link.new
    for alone in np.flatnonzero(carried.unlinked):
        latest[marks.benchmark[alone]] = max(alone, latest[marks.benchmark[alone]])
    by_mark: tuple[Array, ...] = (move, sigma, mark, known & (gaps[mark] > 0), step, rate)
    move, sigma, mark, assumed, step, rate = (values[:, latest] for values in by_mark)
    return TimeSeries(move, sigma, mark, assumed, step, rate, unseen[latest])


def _since(values: Array, origin: Array) -> Array:
    """Each value less that of the epoch `origin`; NaN where that is −1."""
    return np.where(origin >= 0, values - np.take_along_axis(values, np.maximum(origin, 0), axis=0), np.nan)


def _origins(clock: Array, known: Array, period: float) -> Array:
    """For each value, the latest epoch that lies at least `period` before it, or else the first; or −1."""
    origin = np.full(clock.shape, -1)
    for epoch in range(len(clock) - 1):
        later = slice(epoch + 1, None)
        fits = known[epoch] & ((clock[later] - clock[epoch] >= period) | (origin[later] < 0))
        origin[later][fits] = epoch
    return origin


def find_jumps(series: TimeSeries, times: Array, studs: Array, xy: Array | None) -> Array:
    """By epoch and benchmark: a step that neither the stud's own past nor its neighbours account for.

    `studs` is the mask of the benchmarks that were not replaced. Without positions, all count as neighbours.
    """
    known = ~np.isnan(series.move)
    before = np.vstack([np.full(known.shape[1], -1), last_known(known)[:-1]])
    elapsed = _since(np.broadcast_to(times[:, None], known.shape), before)
    points = np.flatnonzero(studs)
    places = np.full((len(points), 2), np.nan) if xy is None else xy[points]
    jumps = np.zeros(known.shape, bool)
    earlier = np.full((3, known.shape[1]), np.nan)  # the stud's last three speeds
    for epoch, step in enumerate(series.step):
        expected = np.where(np.isnan(earlier[0]), earlier[-1], np.median(earlier, axis=0)) * elapsed[epoch]
        surprise = step - expected
        least = np.maximum(_JUMP_SIGMAS * series.sigma[epoch], _LEAST_JUMP)
        sudden = (np.abs(surprise) > least) & (np.abs(step) > np.maximum(least, _JUMP_FACTOR * np.abs(expected)))
        if sudden[points].any():
            jumps[epoch, points] = sudden[points] & _alone(surprise[points], places)
        stepped = ~np.isnan(step)
        earlier[:, stepped] = np.vstack([earlier[1:], step / elapsed[epoch]])[:, stepped]
    return jumps


def _alone(surprise: Array, xy: Array) -> Array:
    """Where no neighbour has a surprise of the same sign that comes near. Without a position, all are neighbours."""
    known = np.nan_to_num(surprise)
    ordered = np.sort(np.append(known, 0.0))
    rival = np.where(known > 0, ordered[-2], ordered[1])  # if it is the largest itself; if not, it fails anyway
    placed = np.flatnonzero(np.isfinite(xy[:, 0] + surprise))
    if len(placed) > _NEIGHBOURS:
        near = placed[spatial.cKDTree(xy[placed]).query(xy[placed], k=_NEIGHBOURS + 1)[1]]
        others = np.where(near == placed[:, None], 0.0, known[near])
        rival[placed] = np.where(known[placed] > 0, others.max(axis=1), others.min(axis=1))
    return np.asarray(_JUMP_FACTOR * rival * np.sign(known) < np.abs(known))
