"""The report on a network's precision."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.adjustment.result import Adjustment
from ..core.arrays import Array
from ..core.messages import Message, Text
from ..core.network.whole_rows import row_lengths
from ..core.precision.criteria import (
    CLASS_WORDS,
    FGCS_LIMITS,
    MOST_FOLLOWED,
    AccuracyClasses,
    Criteria,
    DatumCase,
    SigmasByDatum,
)
from ..core.quantities import BLANK, DISTANCE, PER_ROOT_KM, SMALL, Quantity, number
from ..core.units import MM, Unit
from ..core.verdict.verdict import Verdict
from .adjustment import settings_facts
from .adjustment_tables import end_cells, height_cells, line_cells
from .document import Block, Bullets, Cells, Facts, Figure, KeyFigures, Paragraph, TableBlock, section
from .drawing.charts import bar_chart
from .drawing.map import MapLines
from .drawing.network_map import network_map
from .drawing.palette import FAINT, size_classes
from .verdict import remarks, s0_text, unit_weight_kind, verdict_block, wrong_section

CLASS_NAMES: tuple[Text, ...] = (*FGCS_LIMITS, Message("No class"))


@dataclass(frozen=True, eq=False)
class BenchmarkPairs:
    start: Array
    end: Array
    dh: Array
    sigma: Array


@dataclass(frozen=True, eq=False)
class PrecisionStudy:
    result: Adjustment  #: with its internal sigmas about `centroid`
    centroid: Array  #: a mask of benchmarks
    criteria: Criteria
    pairs: BenchmarkPairs
    classes: AccuracyClasses
    datums: Sequence[DatumCase]


def precision_blocks(
    study: PrecisionStudy,
    by_datum: SigmasByDatum,
    verdict: Verdict,
    unit: Unit,
    sketch: tuple[Array, bool],
    facts: Sequence[tuple[Text, Text]],
) -> list[Block]:
    result, found, worst = study.result, study.criteria, study.classes.worst
    figures: list[tuple[Text, Text]] = [
        ("s0", s0_text(result)),
        (Message("σN, external"), Quantity(found.sigma_n, SMALL, 2)),
        (Message("σN, internal"), Quantity(found.internal_sigma_n, SMALL, 2)),
        ("σW", Quantity(found.sigma_w, SMALL, 2)),
        (Message("Largest σ"), Quantity(np.fmax.reduce(result.benchmarks.sigma[result.is_reached]), SMALL, 2)),
        (Message("FGCS class"), BLANK if worst is None else CLASS_NAMES[study.classes.grade[worst]]),
    ]
    return [
        verdict_block(verdict),
        KeyFigures(figures),
        *wrong_section(verdict),
        *_map(study, sketch),
        *section(Message("Warnings"), Bullets(remarks(verdict))),
        *section(Message("Precision of the whole network"), Paragraph(_CRITERIA_NOTE), Facts(_criteria(study))),
        *section(Message("Datums compared"), *_datums(study)),
        *_by_datum(by_datum, result.network.names),
        *section(Message("FGCS accuracy classes"), *_classes(study)),
        *section(Message("Heights"), _heights(study, unit)),
        *section(Message("Pairs"), _pairs(study, unit)),
        *section(Message("Settings"), Facts([*settings_facts(result, unit), *facts])),
    ]


_CRITERIA_NOTE = Message(
    "External σ is to the datum, and internal σ to the centroid. σN is their root mean square. Q is the heights' "
    "cofactor matrix, and σW the σ that belongs to the geometric mean of its eigenvalues."
)


def _map(study: PrecisionStudy, sketch: tuple[Array, bool]) -> list[Block]:
    network, pairs, rows = study.result.network, study.pairs, study.result.used_lines
    groups = [MapLines(Message("Lines"), network.row_start[rows], network.row_end[rows], FAINT, 4.0)]
    for size in size_classes(pairs.sigma / MM):
        held = size.holds(pairs.sigma / MM)
        groups.append(MapLines(size.label, pairs.start[held], pairs.end[held], size.colour, 1.6))
    caption = Message("Pairs are coloured by their relative σ.")
    return network_map(study.result, *sketch, caption, groups)


def _criteria(study: PrecisionStudy) -> list[tuple[Text, Text]]:
    found, network, chosen = study.criteria, study.result.network, np.flatnonzero(study.centroid)
    whole = len(chosen) == np.count_nonzero(study.result.is_reached)
    members = Message("[{names}]", names=network.list_benchmarks(chosen))
    return [
        (Message("Centroid"), Message("All benchmarks") if whole else members),
        (Message("Degrees of freedom"), str(found.dof)),
        (Message("Trace of Q"), number(found.trace, 4)),
        ("ln det Q", number(found.log_determinant, 4)),
        (Message("Geometric mean of the eigenvalues"), number(found.geometric_mean, 4)),
    ]


def _datums(study: PrecisionStudy) -> list[Block]:
    cases = study.datums

    def values(name: str) -> Array:
        return np.array([getattr(case.criteria, name) for case in cases], float)

    names = [case.name for case in cases]
    external, internal = Message("σN, external"), Message("σN, internal")
    columns = [
        Cells(Message("Datum"), names),
        Cells(Message("Minimal"), ["✓" if case.minimal else "" for case in cases]),
        Cells(Message("Trace of Q"), values("trace"), 3),
        Cells(external, values("sigma_n"), 2, SMALL),
        Cells(internal, values("internal_sigma_n"), 2, SMALL),
        Cells("σW", values("sigma_w"), 2, SMALL),
        Cells("ln det Q", values("log_determinant"), 2),
        Cells("s0", values("s0"), 2, unit_weight_kind(study.result), bare=True),
        Cells("r", values("dof"), 0),
    ]
    note = Message(
        "A minimal datum adds no condition to the observations. Among those, s0, the degrees of freedom r, and every "
        "internal and relative σ are the same; so are σW and det Q, unless control is weighted. The trace and the "
        "external σ depend on the datum: compare networks by their internal σ."
    )
    blocks: list[Block] = [Paragraph(note), TableBlock(columns)]
    if np.isfinite(values("sigma_n")).any():
        bars = [(external, values("sigma_n")), (internal, values("internal_sigma_n"))]
        blocks.append(Figure(bar_chart(names, bars, "σN", SMALL), Message("The mean network error under each datum.")))
    return blocks


def _classes(study: PrecisionStudy) -> list[Block]:
    classes, network = study.classes, study.result.network
    if classes.worst is None:
        return [Paragraph(Message("The classes need the lines' lengths, and loops or an expected sigma."))]
    note = Message(
        "b is the σ of a line's adjusted height difference in the free network, over the root of its length. The "
        "worst line sets the class: {line}, with b = {b}. The standard's rules for field work are not "
        "checked here.",
        line=network.line_label(classes.worst),
        b=Quantity(classes.b[classes.worst] * MM, PER_ROOT_KM, 2),
    )
    used = np.flatnonzero(classes.grade >= 0)
    grade, length = classes.grade[used], row_lengths(network)[used]
    summary = [
        Cells(Message("FGCS class"), CLASS_NAMES),
        Cells(Message("Largest b"), np.array([*FGCS_LIMITS.values(), np.nan]) * MM, 1, PER_ROOT_KM),
        Cells(Message("Lines"), np.bincount(grade, minlength=len(CLASS_WORDS)), 0),
        Cells(Message("Length"), np.bincount(grade, length, len(CLASS_WORDS)), 2, DISTANCE),
    ]
    lines = [
        *line_cells(network, used),
        Cells(Message("Length"), length, 3, DISTANCE),
        Cells("σ", classes.sigma[used], 2, SMALL),
        Cells("b", classes.b[used] * MM, 2, PER_ROOT_KM),
        Cells(Message("FGCS class"), np.array(CLASS_NAMES, object)[grade]),
    ]
    return [Paragraph(note), TableBlock(summary), TableBlock(lines, classes.b[used], used == classes.worst, most=20)]


def _heights(study: PrecisionStudy, unit: Unit) -> TableBlock:
    points, shown = study.result.benchmarks, study.result.is_reached
    columns = [
        Cells(Message("Benchmark"), np.array(study.result.network.names, object)[shown]),
        height_cells(Message("Height"), points.height[shown], unit),
        Cells("σ", points.sigma[shown], 2, SMALL),
        Cells("σ int", points.internal_sigma[shown], 2, SMALL),
    ]
    return TableBlock(columns, points.sigma[shown])


def _pairs(study: PrecisionStudy, unit: Unit) -> TableBlock:
    pairs = study.pairs
    columns = [
        *end_cells(study.result.network, pairs.start, pairs.end),
        height_cells(Message("Adjusted dh"), pairs.dh, unit),
        Cells(Message("Relative σ"), pairs.sigma, 2, SMALL),
        Cells(Message("Interval"), pairs.sigma * study.result.coverage_factor, 2, SMALL),
    ]
    return TableBlock(columns, pairs.sigma)


def _by_datum(found: SigmasByDatum, names: Sequence[str]) -> list[Block]:
    """Show Abou Halima's Figures 2 and 3, each with the table of its values, unless the sigmas are unknown or zero."""
    external = np.array([variant.external for variant in found.variants])
    internal = np.array([variant.internal for variant in found.variants])
    if not (external > 0).any():
        return []
    datums = [variant.name for variant in found.variants]
    followed = [names[point] for point in found.points]
    note = Message(
        "These are the centroid's benchmarks, or {most} of them from the most to the least precise.",
        most=MOST_FOLLOWED,
    )
    blocks: list[Block] = [Paragraph(note)]
    for sigmas, title, caption in (
        (external, Message("External σ"), Message("The external σ changes with the datum (Abou Halima's Figure 2).")),
        (
            internal,
            Message("Internal σ"),
            Message("The internal σ is the same under every minimal datum (Abou Halima's Figure 3)."),
        ),
    ):
        drawing = bar_chart(datums, list(zip(followed, sigmas.T)), title, SMALL)
        columns = [Cells(name, values, 2, SMALL) for name, values in zip(followed, sigmas.T)]
        blocks += [Figure(drawing, caption), TableBlock([Cells(title, datums), *columns])]
    return section(Message("Benchmarks under each datum"), *blocks)
