"""What the panel adds to an adjustment's verdict: parts that no control reaches, and which control is doubtful."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...core import Adjustment, Datum, Message
from ...core.adjustment.cures import make_check_point
from ...core.arrays import Array
from ...core.control.suspects import check_control, has_known_height
from ...core.messages import PlumblineError, listing
from ...core.progress import Progress
from ...core.units import MM
from ...core.verdict.verdict import MOST_OF_A_KIND, Concern, Kind, Value, Verdict, rows_of


def loose_benchmarks(result: Adjustment) -> Array:
    """Those in parts that the network's control does not reach. Their heights rest on nothing."""
    controlled = result.options.datum != Datum.FREE and bool(result.network.is_control.any())
    return np.asarray(controlled & result.in_free_component)


def loose_parts(result: Adjustment) -> Iterator[Concern]:
    """The algorithms stop at such a part. The panel goes on with the rest."""
    network, part = result.network, result.benchmarks.component
    sizes = np.bincount(part[loose_benchmarks(result)])
    for number in np.argsort(-sizes, kind="stable")[: min(np.count_nonzero(sizes), MOST_OF_A_KIND)]:
        points = np.flatnonzero((part == number) & ~network.is_setup).tolist()
        names = listing(map(network.names.__getitem__, points), len(points), most=4)
        yield Concern(
            Kind.NO_CHECK,
            Value.UNPROVEN,
            Message("Loose part: {names}", names=names),
            Message("No control reaches these benchmarks, so they have no heights. Connect them, or fix one."),
            lines=rows_of(network, network.enabled & (part[network.start] == number)),
            benchmarks=points,
        )


def with_control_check(result: Adjustment, verdict: Verdict, progress: Progress) -> Verdict:
    """Where the verdict fails, it gains the control benchmarks that are to blame. Its value stays the same."""
    if verdict.value is not Value.FAILED or np.count_nonzero(has_known_height(result.network)) < 2:
        return verdict
    named = {point for concern in verdict.concerns if concern.kind is Kind.CONTROL for point in concern.benchmarks}
    try:
        return verdict.with_concerns(*_doubtful_control(result, named, progress))
    except PlumblineError as error:
        return replace(verdict, warnings=(*verdict.warnings, *error.problems))


def _doubtful_control(result: Adjustment, named: set[int], progress: Progress) -> Iterator[Concern]:
    """Wrong control makes sound lines look suspect, but not in the free network, which is what this check uses."""
    network = result.network
    check = check_control(network, result.options, progress)
    # A cause stands before its symptoms only if most of the misfit comes from holding the control.
    fits_when_free = check.free_dof and check.free_s0**2 * check.free_dof < result.pvv / 2
    for place in np.argsort(check.order, kind="stable")[np.sort(check.order) > 0][:MOST_OF_A_KIND]:
        point = int(check.points[place])
        if point in named or not network.is_control[point]:
            continue
        name = network.names[point]
        title = Message("Doubtful control {name}: {error:+.1f} mm", name=name, error=-check.difference[place] / MM)
        advice = Message("Consider making it a check point.")
        if check.undecided[place]:
            advice = Message("Two given heights disagree, and nothing tells which is wrong.")
        kind = Kind.CONTROL if fits_when_free else Kind.OTHER
        yield Concern(kind, Value.FAILED, title, advice, benchmarks=[point], cures=[make_check_point(name)])
