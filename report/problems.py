"""What is wrong with a network, worst first, and where."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..core import Adjustment, Datum, Flag, Message, describe_findings
from ..core.arrays import Array
from ..core.messages import Text, listing
from ..core.units import MM, Unit
from .document import Level

#: The list shows so many problems of each kind.
MOST_OF_A_KIND = 25


@dataclass(frozen=True, eq=False)
class Problem:
    level: Level
    title: Text
    detail: Text = ""
    lines: Sequence[int] = ()  #: the network's lines to show, the likeliest culprit first
    benchmarks: Sequence[int] = ()
    lines_to_blame: bool = False  #: disabling one of the lines may cure it
    control_to_blame: bool = False  #: making one of the benchmarks a check point may cure it
    rank: int = 0  #: among problems of one level, a lower rank comes first


def adjustment_problems(result: Adjustment, unit: Unit, warnings: Sequence[Text]) -> list[Problem]:
    return [
        *_findings(result, unit),
        *_loose_parts(result),
        *_unchecked(result),
        *(Problem(Level.WARNING, warning) for warning in warnings if not _is_said(warning)),
    ]


def _findings(result: Adjustment, unit: Unit) -> Iterator[Problem]:
    network = result.network
    for finding, detail in list(zip(result.findings, describe_findings(result, unit)))[:MOST_OF_A_KIND]:
        lines, error = finding.lines.tolist(), float(finding.errors[0]) / MM
        if len(finding.errors) > 1:
            count = len(finding.errors)
            title = Message("One of {count} observations is off by {size:.1f} mm", count=count, size=abs(error))
        elif lines:
            ends = {"start": network.names[network.start[lines[0]]], "end": network.names[network.end[lines[0]]]}
            title = Message("Suspect line {start} → {end}: {error:+.1f} mm", error=error, **ends)
        else:
            title = Message(
                "Doubtful control {name}: {error:+.1f} mm", name=network.names[finding.control[0]], error=error
            )
        yield Problem(Level.BAD, title, detail, lines, finding.control.tolist(), True, True)


def loose_benchmarks(result: Adjustment) -> Array:
    """Those in parts that the network's control does not reach. Their heights rest on nothing."""
    controlled = result.options.datum != Datum.FREE and bool(result.network.is_control.any())
    return np.asarray(controlled & result.in_free_component)


def _loose_parts(result: Adjustment) -> Iterator[Problem]:
    network, part = result.network, result.benchmarks.component
    sizes = np.bincount(part[loose_benchmarks(result)])
    for number in np.argsort(-sizes, kind="stable")[: min(np.count_nonzero(sizes), MOST_OF_A_KIND)]:
        points = np.flatnonzero(part == number).tolist()
        names = listing(map(network.names.__getitem__, points), len(points), most=4)
        yield Problem(
            Level.WARNING,
            Message("Loose part: {names}", names=names),
            Message("No control reaches these benchmarks, so they have no heights. Connect them, or fix one."),
            np.flatnonzero(network.enabled & (part[network.start] == number)).tolist(),
            points,
        )


def _unchecked(result: Adjustment) -> Iterator[Problem]:
    lines = np.flatnonzero(result.lines.flag == Flag.UNCHECKED).tolist()
    if lines:
        yield Problem(
            Level.WARNING,
            Message("Lines that nothing checks: {count}.", count=len(lines)),
            Message("An error in them would pass unseen. Close a loop, or level them again."),
            lines,
        )


def _is_said(warning: Text) -> bool:
    """Whether it is the warning about unchecked lines, which has an entry of its own that can be zoomed to."""
    return isinstance(warning, Message) and warning.template.startswith("Nothing checks these lines")
