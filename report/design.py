"""The report on a network that is yet to be measured."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core.adjustment.result import Flag
from ..core.arrays import Array
from ..core.design.additions import planned_sigmas
from ..core.design.plan import Design
from ..core.messages import Message, Text
from ..core.quantities import DISTANCE, SMALL, Quantity
from ..core.units import MM
from .adjustment import settings_facts
from .adjustment_tables import FLAGS, ROLES, end_cells
from .document import (
    Block,
    Bullets,
    Cells,
    Facts,
    Figure,
    KeyFigures,
    Paragraph,
    TableBlock,
    Tone,
    VerdictBlock,
    section,
)
from .drawing.charts import Plot, Series
from .drawing.map import MapLines
from .drawing.network_map import network_map
from .drawing.palette import BAD, FAINT, GOOD, MUTED, WARNING, SizeClass, size_classes

PROPOSED, DROPPABLE = Message("Proposed"), Message("Can be dropped")


def blunder_classes(design: Design) -> list[SizeClass]:
    """Make the classes of the planned lines' minimal detectable blunders."""
    sizes = size_classes(design.rows.mdb[: design.planned_count] / MM)
    return [replace(size, label=f"MDB {size.label}") for size in sizes]


def design_verdict(design: Design, warnings: int = 0) -> VerdictBlock:
    unchecked = int(np.count_nonzero(design.rows.flag == Flag.UNCHECKED))
    details, added, spare = [], design.added, design.droppable
    if np.isfinite(design.largest_sigma):
        name = design.result.network.names[int(np.argmax(planned_sigmas(design.result, design.result.options)))]
        details.append(
            Message("The largest σ is {sigma}, at {name}.", sigma=Quantity(design.largest_sigma, SMALL, 2), name=name)
        )
    else:
        details.append(Message("No line reaches some benchmarks."))
    if len(added):
        details.append(
            Message(
                "Proposed lines: {count}, with {length}.",
                count=len(added),
                length=Quantity(design.length_of(added), DISTANCE, 2),
            )
        )
    if len(spare):
        details.append(
            Message(
                "Lines that can be dropped: {count}, with {length}.",
                count=len(spare),
                length=Quantity(design.length_of(spare), DISTANCE, 2),
            )
        )
    if unchecked:
        details.append(Message("Lines that nothing checks: {count}.", count=unchecked))
    if warnings:
        details.append(Message("Warnings to read: {count}.", count=warnings))

    level = Tone.WARNING if unchecked or warnings else Tone.GOOD
    target = Quantity(design.goal.target, SMALL)
    if design.target_met is None:
        headline = Message("Some lines will not be checked.") if unchecked else Message("Every line will be checked.")
    elif not design.target_met:
        level, headline = Tone.BAD, Message("The target of {target} is not met.", target=target)
    elif len(added):
        headline = Message("With the proposed lines, the target of {target} is met.", target=target)
    else:
        headline = Message("The target of {target} is met.", target=target)
    return VerdictBlock(level, headline, details)


def design_blocks(
    design: Design, sketch: tuple[Array, bool], warnings: Sequence[Text], facts: Sequence[tuple[Text, Text]]
) -> list[Block]:
    result = design.result
    rows = np.flatnonzero(design.rows.weight_factor > 0)
    figures: list[tuple[Text, Text]] = [
        (Message("Benchmarks"), str(np.count_nonzero(result.is_reached))),
        (Message("Lines"), str(len(rows))),
        (Message("Total length"), Quantity(design.length_of(rows), DISTANCE, 1)),
        (Message("Degrees of freedom"), str(result.dof)),
        (Message("Mean σ"), Quantity(result.mean_sigma, SMALL, 2)),
        (Message("Largest σ"), Quantity(design.largest_sigma, SMALL, 2)),
    ]
    caption = Message(
        "All figures are predictions. MDB is the minimal detectable blunder, and its effect is the most that it "
        "would change any height."
    )
    settings = settings_facts(result, None)
    return [
        design_verdict(design, len(warnings)),
        KeyFigures(figures),
        *network_map(result, *sketch, caption, _line_groups(design)),
        *section(Message("Warnings"), Bullets(warnings)),
        *section(Message("Proposed lines"), *_additions(design)),
        *section(Message("Lines that can be dropped"), *_omissions(design)),
        *section(Message("Benchmarks"), _benchmarks(design)),
        *section(Message("Lines"), _lines(design)),
        *section(Message("Settings"), Facts([*settings, *facts])),
    ]


def _line_groups(design: Design) -> list[MapLines]:
    network, planned = design.result.network, np.arange(design.planned_count)
    flag, mdb = design.rows.flag[planned], design.rows.mdb[planned] / MM

    def group(text: Text, lines: Array, colour: str, width: float = 2.0, dashes: str = "none") -> MapLines:
        return MapLines(text, network.row_start[lines], network.row_end[lines], colour, width, dashes)

    return [
        group(FLAGS[Flag.DISABLED], planned[flag == Flag.DISABLED], FAINT, 1.2, "5 3"),
        group(DROPPABLE, design.droppable, WARNING, 7.0),
        *(group(size.label, planned[size.holds(mdb)], size.colour) for size in blunder_classes(design)),
        group(FLAGS[Flag.UNCHECKED], planned[flag == Flag.UNCHECKED], BAD, 3.2),
        group(PROPOSED, design.added, GOOD, 3.2, "7 4"),
    ]


def _line_cells(design: Design, lines: Array) -> list[Cells]:
    network = design.result.network
    ends = end_cells(network, network.row_start[lines], network.row_end[lines])
    return [*ends, Cells(Message("Length"), design.lengths[lines], 3, DISTANCE)]


def _additions(design: Design) -> list[Block]:
    if not len(design.added):
        return []
    length, largest, rms = design.curve.T
    so_far = Message("Added so far")
    series = [Series(length, largest, Message("Largest σ")), Series(length, rms, Message("Root mean square σ"))]
    if design.goal.target:
        series.append(Series(length[[0, -1]], [design.goal.target] * 2, Message("Target"), "dashed", colour=MUTED))
    columns = [
        Cells(Message("Step"), np.arange(1, len(length)), 0),
        *_line_cells(design, design.added),
        Cells(so_far, length[1:], 3, DISTANCE),
        Cells(Message("Largest σ"), largest[1:], 2, SMALL),
        Cells(Message("Root mean square σ"), rms[1:], 2, SMALL),
    ]
    caption = Message("Precision as the proposed lines are added. It starts once every benchmark is connected.")
    return [Figure(Plot(series, so_far, "σ", x_kind=DISTANCE, y_kind=SMALL), caption), TableBlock(columns)]


def _omissions(design: Design) -> list[Block]:
    lines = np.sort(design.droppable)
    if design.omissions is None or not len(lines):
        return []
    note = Message(
        "These can all be left out together. The largest σ is then {sigma}, and every checked line stays "
        "checked. The other figures in this report include them.",
        sigma=Quantity(planned_sigmas(design.omissions.result, design.result.options).max(), SMALL, 2),
    )
    rows = Cells(Message("Row"), design.result.network.row[lines], 0)
    return [Paragraph(note), TableBlock([rows, *_line_cells(design, lines)])]


def _benchmarks(design: Design) -> TableBlock:
    points, names = design.result.benchmarks, np.array(design.result.network.names, object)
    shown = (names != "") & ~design.result.network.is_setup
    columns = [
        Cells(Message("Benchmark"), names[shown]),
        Cells(Message("Role"), np.array(ROLES, object)[points.role[shown]]),
        Cells("σ", points.sigma[shown], 2, SMALL),
        Cells("σ int", points.internal_sigma[shown], 2, SMALL),
        Cells(Message("Interval"), points.interval[shown], 2, SMALL),
    ]
    if len(design.added):
        columns.append(Cells(Message("σ without the proposed lines"), design.drawn_sigma[shown], 2, SMALL))
    return TableBlock(columns, points.sigma[shown], points.sigma[shown] > (design.goal.target or np.inf) * (1 + 1e-9))


def _lines(design: Design) -> TableBlock:
    network, lines = design.result.network, design.rows
    shown = np.concatenate([np.arange(design.planned_count), design.added])
    unchecked = lines.flag[shown] == Flag.UNCHECKED
    columns = [
        Cells(
            Message("Row"), [*map(str, network.row[: design.planned_count].tolist()), *[PROPOSED] * len(design.added)]
        ),
        *_line_cells(design, shown),
        Cells("σ", lines.sigma_observed[shown], 2, SMALL),
        Cells(Message("Redundancy"), lines.redundancy[shown], 2),
        Cells("MDB", lines.mdb[shown], 2, SMALL),
        Cells(Message("Effect"), lines.effect[shown], 2, SMALL),
        Cells(Message("Flag"), np.array(FLAGS, object)[lines.flag[shown]]),
    ]
    return TableBlock(columns, np.where(unchecked, np.inf, lines.mdb[shown]), unchecked)
