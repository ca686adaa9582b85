"""Given heights that are not held, whatever their role. They are all that can show that the datum is wrong."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..adjustment.along_lines import route_graph
from ..adjustment.result import Adjustment
from ..arrays import Array
from ..lazy import csgraph
from ..loops.tolerances import Tolerance
from ..messages import Message, listing
from ..network.network import Role
from ..options import Datum
from ..quantities import SMALL, Quantity
from ..statistics import STRAIN_ALPHA, critical_value, single_alpha
from .verdict import Concern, Kind, Value

#: In metres: what rounding a published height may add.
_PRINTED = 0.0005
#: Of so many heights of new points or more, most may disagree even with each other. They are then approximate ones.
_FEWEST_APPROXIMATE = 3


class _Misses(NamedTuple):
    """How the heights that are not held agree with the datum."""

    points: Array
    size: Array  #: adjusted − given, in metres
    limit: Array
    is_significant: Array

    @property
    def matters(self) -> Array:
        return np.asarray(np.abs(self.size) > self.limit)


def check_points(result: Adjustment, tolerance: Tolerance | None, are_moving: bool = False) -> Iterator[Concern]:
    """Judge each given height that is not held by the limit of a traverse to it from the datum.

    A miss casts doubt on the heights only where nothing confirms the datum. If the marks `are_moving`, as between
    epochs, the heights of new points tell nothing.
    """
    network, component = result.network, result.benchmarks.component
    is_held = _is_held(result)
    is_given = result.is_reached & np.isfinite(network.height) & ~is_held
    if are_moving or result.uplift is not None:
        is_given &= network.role != Role.NEW
    if not is_given.any():
        return
    misses = _misses(result, np.flatnonzero(is_given), is_held, tolerance)
    counts = _is_no_approximation(result, misses)
    wrong = misses.matters & counts
    if wrong.any():
        parts = result.component_count + 1
        agreeing = np.concatenate([np.flatnonzero(is_held), misses.points[counts & ~wrong]])
        support = np.bincount(component[agreeing], minlength=parts)[component[misses.points]]
        against = np.bincount(component[misses.points[wrong]], minlength=parts)[component[misses.points]]
        is_doubted = wrong & ((support < 2) | (result.datum_weight[misses.points] > 0))
        value, advice = Value.PASSED, Message("They are not held, so they change no height. They may have moved.")
        if result.options.datum == Datum.FREE:
            advice = Message("No height is held. They may have moved.")
        elif is_doubted.any():
            is_outvoted = is_doubted & (support < 2) & (against > 1) & (network.role[misses.points] == Role.CHECK)
            value = Value.FAILED if is_outvoted.any() else Value.UNPROVEN
            advice = Message(
                "Either they or the datum may be wrong. Check the given heights, or level to a further benchmark. "
                "Clear a height that is only approximate."
            )
        yield _concern(result, misses, wrong, value, advice)
    if (slight := misses.is_significant & ~misses.matters & (network.role[misses.points] == Role.CHECK)).any():
        yield _concern(result, misses, slight, Value.PASSED, Message("That is within the limit."))


def _concern(result: Adjustment, misses: _Misses, chosen: Array, value: Value, advice: Message) -> Concern:
    order = np.flatnonzero(chosen)[np.argsort(-np.abs(misses.size[chosen]), kind="stable")]
    names = result.network.names

    def worded(most: int) -> Message:
        texts = (
            Message(
                "{name} ({size})", name=names[misses.points[at]], size=Quantity(misses.size[at], SMALL, 1, signed=True)
            )
            for at in order
        )
        return Message("These points differ from their given heights: {names}.", names=listing(texts, len(order), most))

    return Concern(
        Kind.CHECK_POINT, value, worded(6), advice, worded(len(order)), benchmarks=misses.points[order].tolist()
    )


def _is_held(result: Adjustment) -> Array:
    """Mark the control that the heights rest on, GNSS heights included."""
    is_held = np.isin(result.benchmarks.role, (Role.FIXED, Role.WEIGHTED)) & result.is_reached
    is_held[result.measured_points] |= np.isnan(result.network.height[result.measured_points])
    return np.asarray(is_held)


def _misses(result: Adjustment, points: Array, is_held: Array, tolerance: Tolerance | None) -> _Misses:
    """A free part is compared with that one of its datum's benchmarks which has the middle correction."""
    network, found = result.network, result.benchmarks
    size = found.correction[points].copy()
    starts = np.flatnonzero(is_held)
    if len(datum := points[result.datum_weight[points] > 0]):
        datum = datum[np.lexsort((found.correction[datum], found.component[datum]))]
        _, first, count = np.unique(found.component[datum], return_index=True, return_counts=True)
        middle = datum[first + count // 2]
        shift = np.zeros(result.component_count + 1)
        shift[found.component[middle]] = found.correction[middle]
        size -= shift[found.component[points]]
        starts = np.concatenate([starts, middle])
    own = np.nan_to_num(network.height_sigma)
    of_datum = np.zeros(result.component_count + 1)
    np.maximum.at(of_datum, found.component[starts], own[starts])
    of_given = np.hypot(own[points], of_datum[found.component[points]])
    critical = critical_value(single_alpha(STRAIN_ALPHA, len(points)), result.interval_dof) * result.widening
    chance = critical * np.hypot(found.sigma[points], own[points]) + _PRINTED
    limit = np.full(len(points), np.nan)
    if tolerance and len(starts):
        ways = (_shortest(result, starts, measure)[points] for measure in (network.length, network.setups))
        limit = np.hypot(tolerance.traverse.at(*ways), 3 * of_given)
    if len(result.measured_points) or result.uplift is not None:  # more than leveling lies between them
        limit = np.fmax(limit, chance)
    limit = np.where(np.isfinite(limit), limit + _PRINTED + _rounding(network.height[points]), chance)
    return _Misses(points, size, limit, np.abs(size) > chance)


def _rounding(heights: Array) -> Array:
    """Return the rounding of heights that are all given to a centimetre. Rounder ones are taken for set values."""
    centimetres = heights * 100
    is_coarse = np.allclose(centimetres, np.round(centimetres), rtol=0, atol=1e-6)
    return np.full(len(heights), 0.005 * (is_coarse and len(heights) >= _FEWEST_APPROXIMATE))


def _shortest(result: Adjustment, starts: Array, measure: Array) -> Array:
    """Return by benchmark the least sum of a measure along used lines from any of the starts; NaN if one lacks it."""
    network, lines = result.network, result.used_lines
    if np.isnan(measure[lines]).any():
        return np.full(network.benchmark_count, np.nan)
    graph = route_graph(network, lines, np.maximum(measure[lines], 1e-9))
    return np.asarray(csgraph.dijkstra(graph, directed=False, indices=starts, min_only=True))


def _is_no_approximation(result: Adjustment, misses: _Misses) -> Array:
    """Mark the heights that are evidence. Programs that need approximate ones give each new point a rough height."""
    is_new = result.network.role[misses.points] == Role.NEW
    sizes = misses.size[is_new]
    if len(sizes) < _FEWEST_APPROXIMATE:
        return np.ones(len(is_new), bool)
    scatters = np.abs(sizes - np.median(sizes)) > misses.limit[is_new]
    is_one_value = np.ptp(result.network.height[misses.points[is_new]]) == 0
    return np.asarray(~is_new | (2 * scatters.sum() <= len(sizes) and not is_one_value))


def unchecked_datum(result: Adjustment) -> Iterator[Message]:
    """Name the given heights that are alone in their part of the network, so that nothing checks them."""
    component = result.benchmarks.component
    is_given = result.is_reached & np.isfinite(result.network.height)
    is_given[result.measured_points] = True
    is_alone = is_given & (np.bincount(component[is_given], minlength=result.component_count + 1) == 1)[component]
    if is_alone.any():
        yield Message(
            "Nothing checks the datum: no second known height was leveled beside {names}.",
            names=listing(result.network.list_benchmarks(is_alone), most=6),
        )
