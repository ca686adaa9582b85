"""The tables of an adjustment's report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.adjustment.result import Adjustment, Flag, LineResults
from ..core.arrays import Array, ratio, root, sum_by
from ..core.messages import Message, Text
from ..core.network.network import Network
from ..core.network.whole_rows import row_lengths
from ..core.quantities import BLANK, DISTANCE, PER_KM, PER_ROOT_KM, PER_ROOT_SETUP, SMALL, Quantity, height_kind
from ..core.units import Unit
from .document import Cells, TableBlock
from .verdict import unit_weight_kind

ROLES = (Message("New"), Message("Fixed"), Message("Weighted"), Message("Datum"), Message("Check"))
FLAGS = (Message("OK"), Message("Suspect"), Message("Rejected"), Message("Unchecked"), Message("Disabled"))


HEIGHT_DECIMALS = 5
#: The kinds of the terms of an error model.
TERM_KINDS = (SMALL, PER_ROOT_KM, PER_KM, PER_ROOT_SETUP)


def height_cells(title: Text, metres: Array, unit: Unit) -> Cells:
    """Make a column of heights or height differences in the job's unit."""
    return Cells(title, metres, HEIGHT_DECIMALS, height_kind(unit))


def _words(words: Sequence[Text], codes: Array) -> Array:
    return np.asarray(np.array(words, object)[codes])


def end_cells(network: Network, start: Array, end: Array) -> list[Cells]:
    """Make the columns that name the benchmarks at both ends."""
    names = np.array(network.names, object)
    return [Cells(Message("From"), names[start]), Cells(Message("To"), names[end])]


def line_cells(network: Network, lines: Array | slice) -> list[Cells]:
    """Make the columns that name some lines."""
    ends = end_cells(network, network.row_start[lines], network.row_end[lines])
    return [Cells(Message("Row"), network.row[lines], 0), *ends]


def line_table(result: Adjustment, lines: LineResults, unit: Unit, effect: bool = True) -> TableBlock:
    """Tabulate the observations and their tests. `lines` go by row."""
    network = result.network
    test, statistic = ("w", lines.w) if result.options.a_priori else ("tau", lines.tau)
    marked = np.isin(lines.flag, (Flag.SUSPECT, Flag.REJECTED))
    columns = [
        *line_cells(network, slice(network.row_count)),
        Cells("L", row_lengths(network), 3, DISTANCE),
        height_cells(Message("Observed"), lines.observed, unit),
        height_cells(Message("Adjusted"), lines.adjusted, unit),
        Cells("v", lines.residual, 2, SMALL),
        Cells("σ", lines.sigma_observed, 2, SMALL),
        Cells(Message("σ adjusted"), lines.sigma_adjusted, 2, SMALL, text_only=True),
        Cells("r", lines.redundancy, 2),
        Cells(test, statistic, 2),
        Cells(Message("MDB"), lines.mdb, 2, SMALL),
        *([Cells(Message("Effect"), lines.effect, 2, SMALL)] if effect else []),
        Cells(Message("Flag"), _words(FLAGS, lines.flag)),
    ]
    return TableBlock(columns, np.where(lines.flag == Flag.REJECTED, np.inf, np.abs(statistic)), marked)


def control_table(result: Adjustment, free: Adjustment | None, points: Array, unit: Unit) -> TableBlock:
    """Tabulate how these benchmarks' given heights agree with the adjustment, and with the `free` network."""
    found = result.benchmarks
    columns = [
        Cells(Message("Benchmark"), [result.network.names[point] for point in points]),
        Cells(Message("Role"), _words(ROLES, found.role[points])),
        height_cells(Message("Given"), result.network.height[points], unit),
    ]
    if free:
        columns.append(Cells(Message("Free − given"), free.benchmarks.correction[points], 2, SMALL))
        columns.append(Cells(Message("σ free"), free.benchmarks.sigma[points], 2, SMALL))
    columns += [
        Cells(Message("Adjusted − given"), found.correction[points], 2, SMALL),
        Cells("σ", found.sigma[points], 2, SMALL),
    ]
    return TableBlock(columns, np.abs((free or result).benchmarks.correction[points]))


def group_table(result: Adjustment) -> TableBlock | None:
    """Tabulate the estimated variance components, or else each group's share of s0."""
    network, rows = result.network, result.used_lines
    kind = unit_weight_kind(result)
    if components := result.variance_components:
        kinds = [kind if c.term is None else TERM_KINDS[c.term] for c in components]
        return TableBlock(
            [
                Cells(Message("Group"), [c.group or BLANK for c in components]),
                Cells(Message("Lines"), [c.lines for c in components], 0),
                Cells(Message("Redundancy"), [c.redundancy for c in components], 1),
                Cells(Message("Estimated σ"), [Quantity(c.sigma, of, 3) for c, of in zip(components, kinds)]),
                Cells("±", [Quantity(c.sigma_error, of, 3) for c, of in zip(components, kinds)]),
            ]
        )
    count, group = len(network.group_names), network.group[rows]
    if count < 2:
        return None
    redundancy = sum_by(group, result.lines.redundancy[rows], count)
    pvv = sum_by(group, result.pvv_by_line[rows], count)
    s0 = root(ratio(pvv, np.where(redundancy > 0.01, redundancy, 0.0)))
    columns = [
        Cells(Message("Group"), [name or BLANK for name in network.group_names]),
        Cells(Message("Lines"), np.bincount(group[rows < network.row_count], minlength=count), 0),
        Cells(Message("Redundancy"), redundancy, 1),
        Cells("s0", s0, 2, kind),
    ]
    return TableBlock(columns, s0)
