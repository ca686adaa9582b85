"""What GNSS heights and velocities add to the report of an adjustment."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core.adjustment.result import Flag
from ..core.arrays import Array
from ..core.gnss.estimate import GnssAdjustment
from ..core.gnss.model import SurfaceKind
from ..core.kinematic.estimate import Kinematics
from ..core.kinematic.model import Source
from ..core.loops.misclosures import LoopCheck
from ..core.messages import Message, Text
from ..core.quantities import BLANK, PER_KM, SMALL, VELOCITY, Quantity, number
from ..core.text.order import natural_order
from ..core.units import ARC_SECOND, KM, MM, Unit
from ..core.verdict.judge import global_test_text
from ..core.verdict.verdict import Verdict
from .adjustment import settings_facts
from .adjustment_tables import FLAGS, group_table, height_cells, line_table
from .document import Block, Bullets, Cells, Facts, Heading, KeyFigures, Paragraph, TableBlock, section
from .drawing.map import MapPoints, map_figure
from .drawing.network_map import signed_layers
from .drawing.palette import BAD, INK, MUTED
from .drawing.svg import element
from .heights import MOST_LISTED, datum_sentences
from .loops import misclosure_blocks
from .verdict import remarks, s0_text, verdict_block, wrong_section

#: In the order of `SurfaceKind`.
DOUBTED = Message("Suspect or set aside")


def surface_sentences(found: GnssAdjustment) -> list[Message]:
    """State the surface's terms, and whether they are more than chance."""
    surface = found.surface
    alpha = found.adjustment.options.alpha
    if surface.kind == SurfaceKind.NONE:
        return [Message("No surface was estimated: the geoid model is taken to fit the datum.")]

    def judged(p_value: float) -> Message:
        return Message("significant") if p_value < alpha else Message("not significant")

    sentences = [
        Message(
            "GNSS and the geoid model lie {offset} ± {sigma} above the leveled heights ({test}).",
            offset=Quantity(surface.terms[0], SMALL, 1, signed=True, bare=True),
            sigma=Quantity(surface.sigmas[0], SMALL, 1),
            test=judged(surface.p_offset),
        )
    ]
    if surface.kind == SurfaceKind.PLANE:
        east, north = surface.terms[1:] * KM
        sigmas = surface.sigmas[1:] * KM
        text = Message(
            "That grows by {east} ± {east_sigma} to the east, and by {north} ± {north_sigma} to the north ({test}).",
            east=Quantity(east, PER_KM, 3, signed=True, bare=True),
            east_sigma=Quantity(sigmas[0], PER_KM, 3),
            north=Quantity(north, PER_KM, 3, signed=True, bare=True),
            north_sigma=Quantity(sigmas[1], PER_KM, 3),
            test=judged(surface.p_tilt),
        )
        sentences.append(text)
    return sentences


def gnss_blocks(found: GnssAdjustment, unit: Unit, xy: Array | None, schematic: bool, origin: Text) -> list[Block]:
    """Make the section on GNSS heights. `origin` says where the plane has its offset."""
    facts: list[tuple[Text, Text]] = []
    if found.surface.kind == SurfaceKind.PLANE:
        east, north = found.surface.terms[1:] / ARC_SECOND
        facts = [
            (Message("Origin of the plane"), origin),
            (Message("Tilt to the east / to the north"), f"{number(east, 4)}″ / {number(north, 4)}″"),
        ]
    doubted = np.isin(found.flag, (Flag.SUSPECT, Flag.REJECTED))
    ring = MapPoints(DOUBTED, doubted, element("circle", r=10, fill="none", stroke=BAD, stroke_width=2.0))
    caption = Message("What the surface leaves of each misfit. Brown: GNSS lies too high. Blue: too low.")
    note = Message(
        "h is the ellipsoidal height, N the geoid model's, and H the adjusted height. The misfit is h − N − H, and the "
        "rest is the misfit less the surface. σ is that of h − N, and r its redundancy number."
    )
    layers, labels = signed_layers(found.adjustment.network, -found.residual, SMALL)
    return section(
        Message("GNSS heights"),
        *map(Paragraph, surface_sentences(found)),
        Facts(facts),
        *map_figure(xy, schematic, caption, [*layers, ring], labels),
        Paragraph(note),
        _table(found, unit, doubted),
    )


def _table(found: GnssAdjustment, unit: Unit, doubted: Array) -> TableBlock:
    result = found.adjustment
    points = found.points[natural_order([result.network.names[point] for point in found.points])]
    columns = [
        Cells(Message("Benchmark"), [result.network.names[point] for point in points]),
        height_cells("h", (found.height + found.geoid)[points], unit),
        height_cells("N", found.geoid[points], unit),
        Cells("σ", found.sigma[points], 2, SMALL),
        Cells(Message("Misfit"), found.misfit[points], 2, SMALL),
        Cells(Message("Rest"), -found.residual[points], 2, SMALL),
        Cells("r", found.redundancy[points], 2),
        Cells("|w|" if result.options.a_priori else "|tau|", np.abs(found.statistic[points]), 2),
        Cells(Message("Flag"), np.array(FLAGS, object)[found.flag[points]]),
    ]
    return TableBlock(columns, np.abs(found.residual / found.sigma)[points], doubted[points])


#: In the order of `Source`.
SOURCES = (Message("No velocity"), Message("Measured"), Message("Held"), Message("Given"), Message("From neighbours"))
SUPPLIED = Message("Supplied, not measured")


def kinematic_blocks(
    found: Kinematics,
    verdict: Verdict,
    unit: Unit,
    sketch: tuple[Array, bool],
    checks: Sequence[Block],
    facts: Sequence[tuple[Text, Text]],
) -> list[Block]:
    """Make the report: first the velocities and heights, then what a checker follows."""
    result = found.adjustment
    note = Message(
        "Heights are those of {epoch:.2f}. Up is positive, and each benchmark is taken to move at a steady rate. A "
        "velocity is significant if it exceeds {factor} σ, for {confidence:g} % confidence. A dash stands where the "
        "data determine nothing.",
        epoch=found.epoch,
        factor=number(result.coverage_factor, 2),
        confidence=100 * result.options.confidence,
    )
    notes = map(Paragraph, [*datum_sentences(result, unit), note])
    return [
        verdict_block(verdict),
        _key_figures(found),
        *wrong_section(verdict),
        *section(Message("Velocities"), *_map(found, sketch)),
        *section(Message("Heights and velocities"), *notes, _point_table(found, unit)),
        *section(Message("Warnings"), Bullets(remarks(verdict))),
        *checks,
        *section(Message("Statistics"), Facts(_summary(found))),
        *section(Message("Precision by group"), group_table(result)),
        *section(Message("Settings"), Facts([*settings_facts(result, unit), *facts])),
        *section(Message("Observations"), Paragraph(_LINE_NOTE), _line_table(found, unit)),
    ]


_LINE_NOTE = Message(
    "Each line is compared with the heights of its own date. v = adjusted − observed. r is the redundancy number: the "
    "share of an error that shows in v. MDB is the minimal detectable blunder."
)


def round_blocks(found: Kinematics, rounds: Sequence[LoopCheck]) -> list[Block]:
    """Show the misclosures of each round of leveling, under its dates."""
    blocks: list[Block] = []
    for check in rounds:
        if check.check_count:
            years = found.years[check.network.enabled]
            title = Message("Misclosures of {first:.1f} to {last:.1f}", first=years.min(), last=years.max())
            own = misclosure_blocks(check)[1:]
            blocks += section(title, *(replace(one, minor=True) if isinstance(one, Heading) else one for one in own))
    return blocks


def is_supplied(found: Kinematics) -> Array:
    """Mark the benchmarks whose velocity is neither measured nor held."""
    return np.asarray(found.having(Source.PRIOR) | found.having(Source.NEIGHBOURS))


def _key_figures(found: Kinematics) -> KeyFigures:
    measured = found.having(Source.MEASURED)
    velocity = found.velocity[measured] / MM
    span = "{:+.2f} … {:+.2f}".format(*np.percentile(velocity, [0, 100])) if len(velocity) else BLANK
    return KeyFigures(
        [
            (Message("Epoch"), f"{found.epoch:.2f}"),
            (Message("Velocities measured"), f"{measured.sum()} / {found.adjustment.is_reached.sum()}"),
            (Message("Significant"), str(np.count_nonzero(found.is_moving & measured))),
            (VELOCITY.symbol, span),
        ]
    )


def _map(found: Kinematics, sketch: tuple[Array, bool]) -> list[Block]:
    reached = found.adjustment.is_reached
    held = element("polygon", points="0,-10 9,6 -9,6", fill="none", stroke=INK, stroke_width=1.4)
    cross = element("path", d="M-3 -3L3 3M-3 3L3 -3", stroke=MUTED, stroke_width=1.4)
    ring = element("rect", x=-6, y=-6, width=12, height=12, fill="none", stroke=MUTED, stroke_width=1.0)
    marked = [
        MapPoints(SOURCES[Source.HELD], found.having(Source.HELD), held),
        MapPoints(SUPPLIED, is_supplied(found), ring),
        MapPoints(SOURCES[Source.NONE], found.having(Source.NONE), cross),
    ]
    layers, labels = signed_layers(found.adjustment.network, np.where(reached, found.velocity, np.nan), VELOCITY)
    caption = Message("Vertical velocities. Blue sinks, and brown rises.")
    return map_figure(*sketch, caption, [*layers, *marked], labels)


def _point_table(found: Kinematics, unit: Unit) -> TableBlock:
    result = found.adjustment
    points = np.flatnonzero(result.is_reached)
    points = points[natural_order([result.network.names[point] for point in points])]
    yes = np.array(Message("Yes"), object)
    columns = [
        Cells(Message("Benchmark"), [result.network.names[point] for point in points]),
        height_cells(Message("Height"), result.benchmarks.height[points], unit),
        Cells("σ", result.benchmarks.sigma[points], 2, SMALL),
        Cells(Message("Velocity"), found.velocity[points], 2, VELOCITY),
        Cells("σ", found.sigma[points], 2, VELOCITY),
        Cells(Message("Significant"), np.where(found.is_moving[points], yes, "")),
        Cells(Message("Source"), np.array(SOURCES, object)[found.source[points]]),
    ]
    return TableBlock(columns, found.sigma[points], most=len(points) if len(points) <= MOST_LISTED else 40)


def _line_table(found: Kinematics, unit: Unit) -> TableBlock:
    """Tabulate the observations. The date takes the place of the blunder's effect, which is not computed."""
    result = found.adjustment
    date = Cells(Message("Date"), found.years[: result.network.row_count], 2)
    table = line_table(result, found.row_results(), unit, effect=False)
    return TableBlock([*table.columns[:3], date, *table.columns[3:]], table.badness, table.marked)


def _summary(found: Kinematics) -> list[tuple[Text, Text]]:
    result = found.adjustment
    years = found.years[result.used_lines]
    counts = [(source, int(found.having(source).sum())) for source in Source]
    sources = [Message("{source}: {count}", source=SOURCES[source], count=count) for source, count in counts if count]
    return [
        (Message("Dates of the lines"), f"{years.min():.2f} … {years.max():.2f}"),
        (Message("Velocities"), Message("{sources}", sources=sources)),
        (Message("Standard deviation of unit weight, s0"), s0_text(result)),
        (Message("Degrees of freedom"), str(result.dof)),
        (Message("Global test"), global_test_text(result)),
        (
            Message("Critical value of |{test}|", test="w" if result.options.a_priori else "tau"),
            number(result.critical, 2),
        ),
    ]
