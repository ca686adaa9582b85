"""Assumed heights: level runs that reach no known height start from the height in their file, or else from 0."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, connected_components
from ..fieldwork.reduction import START_FIELD
from ..messages import Message, listing
from ..network.network import Network, Role
from ..options import Datum, Options
from ..tables.network import NetworkTables
from ..verdict.verdict import Concern, Kind, Value


class Assumed(NamedTuple):
    """The masks go by benchmark."""

    network: Network  #: with each assumed height held
    starts: Array  #: the benchmarks whose heights were assumed
    resting: Array  #: those, and all whose heights follow from them
    concern: Concern


def assume_starts(tables: NetworkTables, options: Options) -> Assumed | None:
    """Give each part that has no height at all that of its first run. None if no height is assumed.

    A section that failed a check still joins its part, so that what lies behind it gets no start of its own.
    """
    network, title = tables.network, tables.lines.field_named(START_FIELD)
    if title is None or options.datum != Datum.ROLES:
        return None
    joins = network.enabled.copy()
    joins[network.faulty] = tables.rows_of_epoch[network.faulty]
    part = connected_components(network.start[joins], network.end[joins], network.benchmark_count)[1]
    is_leveled = np.isin(part, part[network.start[joins]])
    is_controlled = bool((network.is_control & is_leveled).any())
    is_bare = is_leveled & ~np.isin(part, part[np.isfinite(network.height)])
    heights, first = tables.lines.numbers(title)[0], tables.row_ends[0]
    rows = np.flatnonzero(np.isfinite(heights) & is_bare[first] & tables.rows_of_epoch)
    if not len(rows) or (is_controlled and not options.allow_free_parts):
        return None
    rows = rows[np.unique(part[first[rows]], return_index=True)[1]]
    starts = np.zeros(network.benchmark_count, bool)
    starts[first[rows]] = True
    height = network.height.copy()
    height[first[rows]] = heights[rows]
    held = network.changed(height=height, role=np.where(starts, Role.FIXED, network.role).astype(np.int8))
    return Assumed(held, starts, np.isin(part, part[starts]), _concern(network, starts, is_leveled, is_controlled))


def _concern(network: Network, starts: Array, is_leveled: Array, is_controlled: bool) -> Concern:
    """Warn of an assumed height beside another start, since their heights do not compare. One alone is a datum."""
    points = np.flatnonzero(starts).tolist()
    names = listing((network.names[point] for point in points), len(points), most=12)
    if is_controlled or len(points) > 1:
        title = Message(
            "Some runs are not joined to the others or to a known height. Their heights are assumed: each part starts "
            "from the file's own, at {names}.",
            names=names,
        )
        advice = Message("Tie the parts together, or give each a known height.")
        return Concern(Kind.CONTROL, Value.UNPROVEN, title, advice, benchmarks=points)
    if network.is_control.any():
        title = Message(
            "No known height was leveled ({known}), so the heights are assumed: they start from the file's own at "
            "{name}.",
            known=listing(network.list_benchmarks(network.is_control), most=6),
            name=names,
        )
        advice = Message(
            "Level to one of them, or give it the same name in both. Leveled: {names}.",
            names=listing(network.list_benchmarks(is_leveled), most=12),
        )
        return Concern(Kind.CONTROL, Value.UNPROVEN, title, advice, benchmarks=points)
    title = Message(
        "No height is known, so the heights are assumed: they start from the file's own at {name}.", name=names
    )
    return Concern(Kind.CONTROL, Value.PASSED, title, Message("Enter a known height for real ones."), benchmarks=points)
