"""The section of an adjustment's report that shows Gajderowicz's two stages."""

from __future__ import annotations

import numpy as np

from ..core.adjustment.result import Adjustment
from ..core.adjustment.rows import Reduced, row_results
from ..core.adjustment.two_stages import TwoStages, two_stages
from ..core.messages import Message, Text
from ..core.quantities import DISTANCE, SMALL
from ..core.text.order import natural_order
from ..core.units import Unit
from .adjustment_tables import ROLES, end_cells, height_cells
from .document import Block, Cells, Heading, Paragraph, TableBlock, section
from .verdict import pvv_text, s0_text

_METHOD = Message(
    "A nodal point is control, a junction or a dead end. The sections from one to the next are summed into a line, "
    "and the first stage adjusts these lines. The second shares each line's residual V among its sections, in "
    "proportion to their variances. The result is that of adjusting all sections at once (Gajderowicz)."
)
_UNEQUAL = Message(
    "The two differ by what the lines between nodal points do not show, such as repeated sections and weighted control."
)
_CARRYING = Message(
    "Each height is carried from the adjusted start of its line with the observed sections, and then gets its share "
    "of V."
)


def two_stage_blocks(result: Adjustment, unit: Unit) -> list[Block]:
    """Show the lines between nodal points, the nodal solution, and the benchmarks on the way."""
    stages = two_stages(Reduced(result, row_results(result)))
    blocks: list[Block] = [
        Paragraph(_METHOD),
        Heading(Message("First stage: lines between nodal points"), minor=True),
        _lines(stages, result, unit),
        Heading(Message("First stage: the nodal solution"), minor=True),
        _nodes(stages, result, unit),
        *_unit_weight(stages, result),
    ]
    if len(stages.on_the_way.point):
        title = Heading(Message("Second stage: benchmarks on the way"), minor=True)
        blocks += [title, Paragraph(_CARRYING), _on_the_way(stages, result, unit)]
    return section(Message("The adjustment in two stages"), *blocks)


def _lines(stages: TwoStages, result: Adjustment, unit: Unit) -> TableBlock:
    lines = stages.lines
    return TableBlock(
        [
            Cells(Message("Line"), np.arange(1, len(lines.start) + 1), 0),
            *end_cells(result.network, lines.start, lines.end),
            Cells(Message("Sections"), lines.sections, 0),
            Cells("L", lines.length, 3, DISTANCE),
            height_cells(Message("Observed"), lines.observed, unit),
            height_cells(Message("Adjusted"), lines.observed + lines.residual, unit),
            Cells("V", lines.residual, 2, SMALL),
            Cells(Message("σ adjusted"), lines.sigma_adjusted, 2, SMALL),
            Cells("r", lines.redundancy, 2),
        ]
    )


def _nodes(stages: TwoStages, result: Adjustment, unit: Unit) -> TableBlock:
    names = np.array(result.network.names, object)
    nodes = stages.nodes[natural_order(names[stages.nodes].tolist())]
    found = result.benchmarks
    return TableBlock(
        [
            Cells(Message("Nodal point"), names[nodes]),
            Cells(Message("Role"), np.array(ROLES, object)[found.role[nodes]]),
            height_cells(Message("Height"), found.height[nodes], unit),
            Cells("σ", found.sigma[nodes], 2, SMALL),
        ]
    )


def _unit_weight(stages: TwoStages, result: Adjustment) -> list[Block]:
    """Show that both stages have the same [pvv], redundancy and s0 (Gajderowicz's Equations 50 to 58)."""
    if not result.dof:
        return []
    sources: list[Text] = [Message("Lines between nodal points"), Message("All observations")]
    columns = [
        Cells(Message("Computed from"), sources),
        Cells("[pvv]", [pvv_text(result, pvv) for pvv in (stages.pvv, result.pvv)]),
        Cells(Message("Redundancy"), [stages.redundancy, result.dof], 1),
        Cells("s0", [s0_text(result, stages.s0), s0_text(result)]),
    ]
    return (
        [TableBlock(columns)]
        if abs(stages.redundancy - result.dof) < 1e-6
        else [TableBlock(columns), Paragraph(_UNEQUAL)]
    )


def _on_the_way(stages: TwoStages, result: Adjustment, unit: Unit) -> TableBlock:
    way = stages.on_the_way
    found = result.benchmarks
    return TableBlock(
        [
            Cells(Message("Line"), way.chain + 1, 0),
            Cells(Message("Benchmark"), np.array(result.network.names, object)[way.point]),
            Cells(Message("Distance"), way.distance, 3, DISTANCE),
            height_cells(Message("Carried"), way.carried, unit),
            Cells(Message("Share of V"), way.correction, 2, SMALL),
            height_cells(Message("Height"), found.height[way.point], unit),
            Cells("σ", found.sigma[way.point], 2, SMALL),
        ]
    )
