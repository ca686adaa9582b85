"""The report on a network that is yet to be measured."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.adjustment.result import Flag
from ..core.arrays import Array
from ..core.design.plan import Design
from ..core.design.prediction import planned_sigmas
from ..core.messages import Message, Text
from ..core.units import KM, MM
from .adjustment import Surroundings, settings_facts
from .adjustment_tables import mm_cells
from .document import (
    Block,
    Bullets,
    Cells,
    Facts,
    Figure,
    KeyFigures,
    Level,
    Paragraph,
    Table,
    Verdict,
    number,
    section,
)
from .drawing.charts import Series, plot
from .drawing.network_map import LineGroup, map_figure
from .drawing.palette import BAD, FAINT, GOOD, MUTED, WARNING
from .drawing.size_classes import SizeClass, size_classes
from .wording import FLAGS, ROLES

PROPOSED, DROPPABLE = Message("Proposed"), Message("Can be dropped")


def blunder_classes(design: Design) -> list[SizeClass]:
    """The classes of the planned lines' minimal detectable blunders."""
    sizes = size_classes(design.rows.mdb[: design.planned_count] / MM)
    return [replace(size, label=f"MDB {size.label}") for size in sizes]


def design_verdict(design: Design, warnings: int = 0) -> Verdict:
    unchecked = int(np.count_nonzero(design.rows.flag == Flag.UNCHECKED))
    details, added, spare = [], design.added, design.droppable
    if np.isfinite(design.largest_sigma):
        name = design.result.network.names[int(np.argmax(planned_sigmas(design.result, design.result.options)))]
        details.append(
            Message("The largest σ is {sigma:.2f} mm, at {name}.", sigma=design.largest_sigma / MM, name=name)
        )
    else:
        details.append(Message("No line reaches some benchmarks."))
    if len(added):
        km = design.length_of(added) / KM
        details.append(Message("Proposed lines: {count}, with {km:.2f} km.", count=len(added), km=km))
    if len(spare):
        km = design.length_of(spare) / KM
        details.append(Message("Lines that can be dropped: {count}, with {km:.2f} km.", count=len(spare), km=km))
    if unchecked:
        details.append(Message("Lines that nothing checks: {count}.", count=unchecked))
    if warnings:
        details.append(Message("Warnings to read: {count}.", count=warnings))

    level, target = Level.WARNING if unchecked or warnings else Level.GOOD, (design.goal.target or 0) / MM
    if design.target_met is None:
        headline = Message("Some lines will not be checked.") if unchecked else Message("Every line will be checked.")
    elif not design.target_met:
        level, headline = Level.BAD, Message("The target of {target:g} mm is not met.", target=target)
    elif len(added):
        headline = Message("With the proposed lines, the target of {target:g} mm is met.", target=target)
    else:
        headline = Message("The target of {target:g} mm is met.", target=target)
    return Verdict(level, headline, details)


def design_blocks(design: Design, around: Surroundings) -> list[Block]:
    result = design.result
    rows = np.flatnonzero(design.rows.weight_factor > 0)
    figures: list[tuple[Text, Text]] = [
        (Message("Benchmarks"), str(np.count_nonzero(result.is_reached))),
        (Message("Lines"), str(len(rows))),
        (Message("Total length"), number(design.length_of(rows) / KM, 1, "km")),
        (Message("Degrees of freedom"), str(result.dof)),
        (Message("Mean σ"), number(result.mean_sigma / MM, 2, "mm")),
        (Message("Largest σ"), number(design.largest_sigma / MM, 2, "mm")),
    ]
    caption = Message(
        "All figures are predictions. MDB is the minimal detectable blunder, and its effect is the most that it "
        "would change any height."
    )
    settings = settings_facts(result, None)
    return [
        design_verdict(design, len(around.warnings)),
        KeyFigures(figures),
        *map_figure(result, around.xy, around.schematic, caption, _line_groups(design)),
        *section(Message("Warnings"), Bullets(around.warnings)),
        *section(Message("Proposed lines"), *_additions(design)),
        *section(Message("Lines that can be dropped"), *_omissions(design)),
        *section(Message("Benchmarks"), _benchmarks(design)),
        *section(Message("Lines"), _lines(design)),
        *section(Message("Settings"), Facts([*settings, *around.settings])),
    ]


def _line_groups(design: Design) -> list[LineGroup]:
    network, planned = design.result.network, np.arange(design.planned_count)
    flag, mdb = design.rows.flag[planned], design.rows.mdb[planned] / MM

    def group(text: Text, lines: Array, colour: str, width: float = 2.0, dashes: str = "none") -> LineGroup:
        return LineGroup(text, network.row_start[lines], network.row_end[lines], colour, width, dashes)

    return [
        group(FLAGS[Flag.DISABLED], planned[flag == Flag.DISABLED], FAINT, 1.2, "5 3"),
        group(DROPPABLE, design.droppable, WARNING, 7.0),
        *(group(size.label, planned[size.holds(mdb)], size.colour) for size in blunder_classes(design)),
        group(FLAGS[Flag.UNCHECKED], planned[flag == Flag.UNCHECKED], BAD, 3.2),
        group(PROPOSED, design.added, GOOD, 3.2, "7 4"),
    ]


def _line_cells(design: Design, lines: Array) -> list[Cells]:
    network = design.result.network
    names = np.array(network.names, object)
    return [
        Cells(Message("From"), names[network.row_start[lines]]),
        Cells(Message("To"), names[network.row_end[lines]]),
        Cells(Message("Length (km)"), design.lengths[lines] / KM, 3),
    ]


def _additions(design: Design) -> list[Block]:
    if not len(design.added):
        return []
    metres, largest, rms = design.curve.T
    km, so_far = metres / KM, Message("Added so far (km)")
    series = [Series(km, largest / MM, Message("Largest σ")), Series(km, rms / MM, Message("Root mean square σ"))]
    if design.goal.target:
        series.append(Series(km[[0, -1]], [design.goal.target / MM] * 2, Message("Target"), "dashed", colour=MUTED))
    columns = [
        Cells(Message("Step"), np.arange(1, len(km)), 0),
        *_line_cells(design, design.added),
        Cells(so_far, km[1:], 3),
        mm_cells(Message("Largest σ"), largest[1:]),
        mm_cells(Message("Root mean square σ"), rms[1:]),
    ]
    caption = Message("Precision as the proposed lines are added. It starts once every benchmark is connected.")
    return [Figure(plot(series, so_far, "σ (mm)"), caption), Table(columns)]


def _omissions(design: Design) -> list[Block]:
    lines = np.sort(design.droppable)
    if design.omissions is None or not len(lines):
        return []
    note = Message(
        "These can all be left out together. The largest σ is then {sigma:.2f} mm, and every checked line stays "
        "checked. The other figures in this report include them.",
        sigma=planned_sigmas(design.omissions.result, design.result.options).max() / MM,
    )
    rows = Cells(Message("Row"), design.result.network.row[lines], 0)
    return [Paragraph(note), Table([rows, *_line_cells(design, lines)])]


def _benchmarks(design: Design) -> Table:
    points, names = design.result.benchmarks, np.array(design.result.network.names, object)
    shown = (names != "") & ~design.result.network.is_setup
    columns = [
        Cells(Message("Benchmark"), names[shown]),
        Cells(Message("Role"), np.array(ROLES, object)[points.role[shown]]),
        mm_cells("σ", points.sigma[shown]),
        mm_cells("σ int", points.internal_sigma[shown]),
        mm_cells(Message("Interval"), points.interval[shown]),
    ]
    if len(design.added):
        columns.append(mm_cells(Message("σ without the proposed lines"), design.drawn_sigma[shown]))
    return Table(columns, points.sigma[shown], points.sigma[shown] > (design.goal.target or np.inf) * (1 + 1e-9))


def _lines(design: Design) -> Table:
    network, lines = design.result.network, design.rows
    shown = np.concatenate([np.arange(design.planned_count), design.added])
    unchecked = lines.flag[shown] == Flag.UNCHECKED
    columns = [
        Cells(
            Message("Row"), [*map(str, network.row[: design.planned_count].tolist()), *[PROPOSED] * len(design.added)]
        ),
        *_line_cells(design, shown),
        mm_cells("σ", lines.sigma_observed[shown]),
        Cells(Message("Redundancy"), lines.redundancy[shown], 2),
        mm_cells("MDB", lines.mdb[shown]),
        mm_cells(Message("Effect"), lines.effect[shown]),
        Cells(Message("Flag"), np.array(FLAGS, object)[lines.flag[shown]]),
    ]
    return Table(columns, np.where(unchecked, np.inf, lines.mdb[shown]), unchecked)
