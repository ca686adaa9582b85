"""What GNSS heights add to the report of an adjustment."""

from __future__ import annotations

import numpy as np

from ..core.adjustment.result import Flag
from ..core.arrays import Array
from ..core.gnss.estimate import GnssAdjustment
from ..core.gnss.surface import SurfaceKind
from ..core.messages import Message, Text
from ..core.quantities import PER_KM, SMALL, Quantity, number
from ..core.text.order import natural_order
from ..core.units import ARC_SECOND, KM, Unit
from .adjustment_tables import FLAGS, height_cells
from .document import Block, Cells, Facts, Paragraph, TableBlock, section
from .drawing.map import MapPoints, map_figure
from .drawing.network_map import signed_layers
from .drawing.palette import BAD
from .drawing.svg import element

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
