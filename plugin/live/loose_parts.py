"""Parts of a network that no control reaches."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core import Adjustment, Datum, Message
from ...core.arrays import Array
from ...core.messages import listing
from ...core.verdict.verdict import MOST_OF_A_KIND, Concern, Kind, Value, rows_of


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
