"""The report of the checks before an adjustment: forward against backward, loops and traverses."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Array
from ..core.loops.double_runs import Misclosures
from ..core.loops.misclosures import LoopCheck
from ..core.messages import Message, Text
from ..core.quantities import DISTANCE, PER_ROOT_KM, PLAIN, SMALL, Quantity
from ..core.verdict.misclosures import failure_counts
from ..core.verdict.verdict import Verdict
from .adjustment_tables import end_cells, line_cells
from .document import Block, Bullets, Cells, Figure, KeyFigures, Paragraph, TableBlock, section
from .drawing.charts import Plot, Series
from .drawing.map import MOST_NAMED, Areas, Label, Layer, MapLines, MapPoints, map_figure, triangle
from .drawing.network_map import all_if_few, labels_of
from .drawing.palette import BAD, GOOD, INK, MUTED, WARNING
from .verdict import concern_sections, verdict_block

#: The classes of the share of its limit that a misclosure uses: up to a half, up to all of it, and more.
SHARE_CLASSES = (
    (GOOD, Message("Up to 50 % of the limit")),
    (WARNING, Message("50 to 100 % of the limit")),
    (BAD, Message("Over the limit")),
)
SUSPECT_SECTION = Message("Likely cause of a failed loop")
RUNS_DISAGREE = Message("Forward and backward disagree")
RUNS_DRIFT = Message("The runs drift apart")

#: The sums of so many lines are plotted, the worst first.
_MOST_PLOTTED = 3

_PASSED, _FAILED = Message("Passed"), Message("Failed")


def _table(check: LoopCheck, values: Misclosures, rows: Array, *leading: Cells) -> TableBlock:
    failed = values.failed[rows]
    columns = [*leading, Cells(Message("Length"), values.length[rows], 3, DISTANCE)]
    if any(limit.root_setup for limit in check.tolerance.limits):
        columns.append(Cells(Message("Set-ups"), values.setups[rows], 0))
    columns += [
        Cells(Message("Misclosure"), values.misclosure[rows], 2, SMALL),
        Cells(Message("Limit"), values.limit[rows], 2, SMALL),
        Cells(Message("Verdict"), np.array([_PASSED, _FAILED], object)[failed.astype(int)]),
    ]
    return TableBlock(columns, badness=values.share[rows], marked=failed)


class _Paths:
    """The paths of some loops, each made only when its row is shown."""

    def __init__(self, check: LoopCheck, loops: Array) -> None:
        self._check, self._loops = check, loops

    def __len__(self) -> int:
        return len(self._loops)

    def __getitem__(self, row: int) -> str:
        return self._check.short_path(self._loops[row])


def misclosure_tables(check: LoopCheck) -> list[Block]:
    """Make a section each for loops, traverses and forward against backward, where there are any."""
    sections, loops = check.sections, check.loops
    blocks: list[Block] = []
    pairs: list[Block] = []
    twice = np.flatnonzero(sections.runs > 1)
    if len(twice):
        twice = twice[np.argsort(sections.line[twice])]
        note = Message(
            "The differences imply a standard deviation of {single} for one run, and {double} for the mean "
            "of two. Of more than two runs, the two that differ most are compared.",
            single=Quantity(sections.sigma_km, PER_ROOT_KM, 2),
            double=Quantity(sections.sigma_km / 2**0.5, PER_ROOT_KM, 2),
        )
        leading = *line_cells(check.network, sections.line[twice]), Cells(Message("Runs"), sections.runs[twice], 0)
        pairs = section(Message("Forward against backward"), Paragraph(note), _table(check, sections, twice, *leading))
    implied = Quantity(check.loop_sigma_km, PER_ROOT_KM, 2)
    for title, note, chosen in (
        (
            Message("Loops"),
            Message("The misclosures imply a standard deviation of {sigma}.", sigma=implied),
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
    return [*blocks, *pairs, *_sums(check)]


def _sums(check: LoopCheck) -> list[Block]:
    lines = check.accumulation
    if not len(lines):
        return []
    note = Message(
        "The differences of the runs, added up from one junction or control benchmark to the next. The sum has the "
        "limit of a section of that length. A steady slope means that a staff or the level sinks or rises."
    )
    leading = *end_cells(check.network, lines.start, lines.end), Cells(Message("Sections"), lines.size, 0)
    worst = np.argsort(-lines.share, kind="stable")[: np.clip(lines.failed.sum(), 1, _MOST_PLOTTED)]
    table = _table(check, lines, np.arange(len(lines)), *leading)
    figures = (_sum_figure(check, line) for line in worst)
    return section(Message("Forward plus backward along each line"), Paragraph(note), *figures, table)


def _sum_figure(check: LoopCheck, line: int) -> Figure:
    lines = check.accumulation
    sections = check.sections
    along = lines.sections_of(line)
    length, setups, total = (
        np.append(0.0, np.cumsum(values[along]))
        for values in (sections.length, sections.setups, sections.there_and_back)
    )
    has_length = bool(np.isfinite(length[-1]))
    x = length if has_length else setups if np.isfinite(setups[-1]) else np.arange(len(total))
    x_label = Message("Distance along the line")
    if not has_length:
        x_label = Message("Set-ups") if np.isfinite(setups[-1]) else Message("Sections")
    fine = x[-1] * np.linspace(0, 1, 40) ** 2
    limit = check.tolerance.section.at(np.interp(fine, x, length), np.interp(fine, x, setups))
    series = [
        Series(x, total, Message("Forward plus backward"), colour=BAD if lines.failed[line] else INK),
        Series(fine, limit, Message("Limit"), "dashed", colour=MUTED),
        Series(fine, -limit, style="dashed", colour=MUTED),
    ]
    ends = {"start": check.network.names[lines.start[line]], "end": check.network.names[lines.end[line]]}
    caption = Message("The sum from {start} to {end}.", **ends)
    return Figure(
        Plot(series, x_label, Message("Sum"), height=150, x_kind=DISTANCE if has_length else PLAIN, y_kind=SMALL),
        caption,
    )


def misclosure_blocks(check: LoopCheck | None) -> list[Block]:
    """Give the checks as sections of another report, if there were any."""
    if check is None:
        return []
    summary = Bullets(failure_counts(check))
    return [*section(Message("Misclosures"), Paragraph(check.tolerance.in_words), summary), *misclosure_tables(check)]


def loop_report(check: LoopCheck, verdict: Verdict, xy: Array, schematic: bool) -> list[Block]:
    """Make the report on the misclosures. `xy` is in metres on a plane."""
    figures: list[tuple[Text, Text]] = [
        (Message("Sections"), str(np.count_nonzero(~check.network.is_inner[check.sections.line]))),
        (Message("Loops"), str(check.routes.loop_count)),
        (Message("Traverses"), str(int(check.loops.is_traverse.sum()))),
        (Message("Failed"), str(check.failed_count)),
        (Message("σ from the runs"), Quantity(check.sections.sigma_km, PER_ROOT_KM, 2)),
        (Message("σ from the loops"), Quantity(check.loop_sigma_km, PER_ROOT_KM, 2)),
    ]
    blocks: list[Block] = [verdict_block(verdict), KeyFigures(figures), Paragraph(check.tolerance.describe())]
    caption = Message("Loops are coloured by the share of their limit that they use.")
    blocks += map_figure(xy, schematic, caption, _layers(check), _labels(check))
    return [*blocks, *concern_sections(verdict), *misclosure_tables(check)]


def _layers(check: LoopCheck) -> list[Layer]:
    loops, sections = check.loops, check.sections

    def lines(text: Text, chosen: Array, colour: str, width: float) -> MapLines:
        return MapLines(text, sections.start[chosen], sections.end[chosen], colour, width, stands_out=True)

    share = np.where(loops.failed, 2, loops.share > 0.5)
    drawn = ~loops.is_traverse & (loops.failed | (len(loops) <= 1000))
    areas = [
        Areas(text, [check.benchmarks(loop) for loop in np.flatnonzero(drawn & (share == place)).tolist()], colour)
        for place, (colour, text) in enumerate(SHARE_CLASSES)
    ]
    return [
        MapLines("", sections.start, sections.end, MUTED, 1.0 if len(sections.start) < 1000 else 0.3),
        *areas,
        lines(Message("Failed traverse"), check.times_used(loops.failed & loops.is_traverse) > 0, WARNING, 2.5),
        lines(SUSPECT_SECTION, check.suspect, BAD, 4.5),
        lines(RUNS_DISAGREE, sections.failed, INK, 2.5),
        MapPoints(Message("Control"), check.network.is_control, triangle(INK)),
    ]


def _labels(check: LoopCheck) -> list[Label]:
    network, sections = check.network, check.sections
    ends = np.column_stack([sections.start, sections.end])[check.suspect | sections.failed][:20]
    points = [*network.origin[ends.ravel()], *np.flatnonzero(network.is_control)][:MOST_NAMED]
    return labels_of(network, [*points, *all_if_few(network)])
