"""The tables of an adjustment's report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.adjustment.result import Adjustment, Flag, LineResults
from ..core.arrays import Array, ratio, root, sum_by
from ..core.messages import Message, Text
from ..core.network.network import Network
from ..core.network.whole_rows import row_lengths
from ..core.options import Weighting
from ..core.units import KM, MM, Unit
from .document import BLANK, Cells, Table, number
from .wording import FLAGS, ROLES

HEIGHT_DECIMALS = 5


def in_unit(title: Text, unit: Text) -> Message:
    return Message("{title} ({unit})", title=title, unit=unit)


def mm_cells(title: Text, metres: Array, text_only: bool = False) -> Cells:
    return Cells(in_unit(title, "mm"), metres / MM, 2, text_only)


def height_cells(title: Text, metres: Array, unit: Unit, text_only: bool = False) -> Cells:
    return Cells(in_unit(title, unit.symbol), metres / unit.metres, HEIGHT_DECIMALS, text_only)


def _words(words: Sequence[Text], codes: Array) -> Array:
    return np.asarray(np.array(words, object)[codes])


def line_cells(network: Network, lines: Array | slice) -> list[Cells]:
    """The columns that name some lines."""
    names = np.array(network.names, object)
    return [
        Cells(Message("Row"), network.row[lines], 0),
        Cells(Message("From"), names[network.row_start[lines]]),
        Cells(Message("To"), names[network.row_end[lines]]),
    ]


def line_table(result: Adjustment, lines: LineResults, unit: Unit, effect: bool = True) -> Table:
    """`lines` go by row."""
    network = result.network
    test, statistic = ("w", lines.w) if result.options.a_priori else ("tau", lines.tau)
    marked = np.isin(lines.flag, (Flag.SUSPECT, Flag.REJECTED))
    columns = [
        *line_cells(network, slice(network.row_count)),
        Cells("L (km)", row_lengths(network) / KM, 3),
        height_cells(Message("Observed"), lines.observed, unit),
        height_cells(Message("Adjusted"), lines.adjusted, unit),
        mm_cells("v", lines.residual),
        mm_cells("σ", lines.sigma_observed),
        mm_cells(Message("σ adjusted"), lines.sigma_adjusted, text_only=True),
        Cells("r", lines.redundancy, 2),
        Cells(test, statistic, 2),
        mm_cells(Message("MDB"), lines.mdb),
        *([mm_cells(Message("Effect"), lines.effect)] if effect else []),
        Cells(Message("Flag"), _words(FLAGS, lines.flag)),
    ]
    return Table(columns, np.where(lines.flag == Flag.REJECTED, np.inf, np.abs(statistic)), marked)


def control_table(result: Adjustment, free: Adjustment | None, points: Array, unit: Unit) -> Table:
    """How these benchmarks' given heights agree with the adjustment, and with the `free` network."""
    found = result.benchmarks
    columns = [
        Cells(Message("Benchmark"), [result.network.names[point] for point in points]),
        Cells(Message("Role"), _words(ROLES, found.role[points])),
        height_cells(Message("Given"), result.network.height[points], unit),
    ]
    if free:
        columns.append(mm_cells(Message("Free − given"), free.benchmarks.correction[points]))
        columns.append(mm_cells(Message("σ free"), free.benchmarks.sigma[points]))
    columns += [mm_cells(Message("Adjusted − given"), found.correction[points]), mm_cells("σ", found.sigma[points])]
    return Table(columns, np.abs((free or result).benchmarks.correction[points]))


def unit_weight_symbol(result: Adjustment) -> str:
    """The unit of s0. It has none where the weights bring their own sigmas."""
    weighting = result.options.weighting
    return "" if weighting.is_absolute else "mm/√km" if weighting == Weighting.LENGTH else "mm"


def group_table(result: Adjustment) -> Table | None:
    """The estimated variance components, or else each group's share of s0."""
    network, rows = result.network, result.used_lines
    unit = unit_weight_symbol(result)
    if components := result.variance_components:
        units = [unit if c.term is None else ("mm", "mm/√km", "mm/km", "mm/√n")[c.term] for c in components]
        return Table(
            [
                Cells(Message("Group"), [c.group or BLANK for c in components]),
                Cells(Message("Lines"), [c.lines for c in components], 0),
                Cells(Message("Redundancy"), [c.redundancy for c in components], 1),
                Cells(Message("Estimated σ"), [number(c.sigma / MM, 3, of) for c, of in zip(components, units)]),
                Cells("±", [number(c.sigma_error / MM, 3, of) for c, of in zip(components, units)]),
            ]
        )
    count, group = len(network.group_names), network.group[rows]
    if count < 2:
        return None
    redundancy = sum_by(group, result.lines.redundancy[rows], count)
    pvv = sum_by(group, result.pvv_by_line[rows], count)
    s0 = root(ratio(pvv, np.where(redundancy > 0.01, redundancy, 0.0))) / MM
    columns = [
        Cells(Message("Group"), [name or BLANK for name in network.group_names]),
        Cells(Message("Lines"), np.bincount(group[rows < network.row_count], minlength=count), 0),
        Cells(Message("Redundancy"), redundancy, 1),
        Cells(in_unit("s0", unit) if unit else "s0", s0, 2),
    ]
    return Table(columns, s0)
