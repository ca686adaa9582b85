"""The report of the checks before an adjustment: forward against backward, loops and traverses."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Array
from ..core.loops.double_runs import Misclosures
from ..core.loops.misclosures import LoopCheck
from ..core.messages import Message
from ..core.units import KM, MM
from ..core.verdict.misclosures import failure_counts
from ..core.verdict.verdict import Verdict
from .adjustment_tables import line_cells
from .document import Block, Bullets, Cells, Figure, KeyFigures, Paragraph, Table, number, section
from .drawing.map_frame import map_caption
from .drawing.palette import BAD, GOOD, INK, MUTED, WARNING
from .drawing.sketch import Marks, sketch
from .verdict import concern_sections, verdict_block

#: The classes of the share of its limit that a misclosure uses: up to a half, up to all of it, and more.
SHARE_CLASSES = (
    (GOOD, Message("Up to 50 % of the limit")),
    (WARNING, Message("50 to 100 % of the limit")),
    (BAD, Message("Over the limit")),
)
SUSPECT_SECTION = Message("Likely cause of a failed loop")
RUNS_DISAGREE = Message("Forward and backward disagree")

_PASSED, _FAILED = Message("Passed"), Message("Failed")


def _table(check: LoopCheck, values: Misclosures, rows: Array, *leading: Cells) -> Table:
    failed = values.failed[rows]
    columns = [*leading, Cells(Message("Length (km)"), values.length[rows] / KM, 3)]
    if any(limit.root_setup for limit in check.tolerance.limits):
        columns.append(Cells(Message("Set-ups"), values.setups[rows], 0))
    columns += [
        Cells(Message("Misclosure (mm)"), values.misclosure[rows] / MM, 2),
        Cells(Message("Limit (mm)"), values.limit[rows] / MM, 2),
        Cells(Message("Verdict"), np.array([_PASSED, _FAILED], object)[failed.astype(int)]),
    ]
    return Table(columns, badness=values.share[rows], marked=failed)


class _Paths:
    """The paths of some loops, each made only when its row is shown."""

    def __init__(self, check: LoopCheck, loops: Array) -> None:
        self._check, self._loops = check, loops

    def __len__(self) -> int:
        return len(self._loops)

    def __getitem__(self, row: int) -> str:
        return self._check.short_path(self._loops[row])


def misclosure_tables(check: LoopCheck) -> list[Block]:
    """A section each for loops, traverses and forward against backward, where there are any."""
    sections, loops = check.sections, check.loops
    blocks: list[Block] = []
    pairs: list[Block] = []
    twice = np.flatnonzero(sections.runs > 1)
    if len(twice):
        twice = twice[np.argsort(sections.line[twice])]
        note = Message(
            "The differences imply a standard deviation per km of {single} for one run, and {double} for the mean "
            "of two. Of more than two runs, the two that differ most are compared.",
            single=number(sections.sigma_km / MM, 2, "mm"),
            double=number(sections.sigma_km / MM / 2**0.5, 2, "mm"),
        )
        leading = *line_cells(check.network, sections.line[twice]), Cells(Message("Runs"), sections.runs[twice], 0)
        pairs = section(Message("Forward against backward"), Paragraph(note), _table(check, sections, twice, *leading))
    implied = number(check.loop_sigma_km / MM, 2, "mm")
    for title, note, chosen in (
        (
            Message("Loops"),
            Message("The misclosures imply a standard deviation per km of {sigma}.", sigma=implied),
            ~loops.is_traverse,
        ),
        (
            Message("Traverses between control"),
            Message("The misclosure is the leveled rise less the rise between the given heights."),
            loops.is_traverse,
        ),
    ):
        if len(rows := np.flatnonzero(chosen)):
            leading_cells = Cells(Message("No."), rows + 1, 0), Cells(Message("Path"), _Paths(check, rows))
            blocks += section(title, Paragraph(note), _table(check, loops, rows, *leading_cells))
    return blocks + pairs


def misclosure_blocks(check: LoopCheck | None) -> list[Block]:
    """The checks as sections of another report, if there were any."""
    if check is None:
        return []
    summary = Bullets(failure_counts(check))
    return [*section(Message("Misclosures"), Paragraph(check.tolerance.in_words), summary), *misclosure_tables(check)]


def loop_report(check: LoopCheck, verdict: Verdict, xy: Array, schematic: bool) -> list[Block]:
    """`xy` is in metres on a plane."""
    figures = [
        (Message("Sections"), str(len(check.sections))),
        (Message("Loops"), str(check.routes.loop_count)),
        (Message("Traverses"), str(int(check.loops.is_traverse.sum()))),
        (Message("Failed"), str(check.failed_count)),
        (Message("σ per km, from the runs"), number(check.sections.sigma_km / MM, 2, "mm")),
        (Message("σ per km, from the loops"), number(check.loop_sigma_km / MM, 2, "mm")),
    ]
    blocks: list[Block] = [verdict_block(verdict), KeyFigures(figures), Paragraph(check.tolerance.describe())]
    if np.isfinite(xy).any():
        caption = map_caption(Message("Loops are coloured by the share of their limit that they use."), schematic)
        blocks.append(Figure(sketch(xy, _marks(check), check.network.names, _named(check)), caption))
    return [*blocks, *concern_sections(verdict), *misclosure_tables(check)]


def _marks(check: LoopCheck) -> list[Marks]:
    loops, ends = check.loops, np.column_stack([check.sections.start, check.sections.end])
    kind = np.where(loops.failed, 2, loops.share > 0.5)
    drawn = ~loops.is_traverse & (loops.failed | (len(loops) <= 1000))
    areas = [
        Marks(
            "areas", [check.benchmarks(loop) for loop in np.flatnonzero(drawn & (kind == place)).tolist()], colour, text
        )
        for place, (colour, text) in enumerate(SHARE_CLASSES)
    ]
    ties = check.times_used(loops.failed & loops.is_traverse) > 0
    return [
        Marks("lines", ends, MUTED, width=1.0 if len(ends) < 1000 else 0.3),
        *areas,
        Marks("lines", ends[ties], WARNING, Message("Failed traverse"), 2.5),
        Marks("lines", ends[check.suspect], BAD, SUSPECT_SECTION, 4.5),
        Marks("lines", ends[check.sections.failed], INK, RUNS_DISAGREE, 2.5),
        Marks("triangles", np.flatnonzero(check.network.is_control), INK, Message("Control")),
    ]


def _named(check: LoopCheck) -> list[int]:
    network, sections = check.network, check.sections
    marked = check.suspect | sections.failed
    points = [
        *np.column_stack([sections.start, sections.end])[marked][:20].ravel(),
        *np.flatnonzero(network.is_control),
    ]
    return [*points, *range(network.benchmark_count)] if network.benchmark_count <= 60 else points
