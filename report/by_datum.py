"""Abou Halima's Figures 2 and 3: the external and the internal sigma of each point under each datum."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.messages import Message
from ..core.precision.by_datum import MOST_FOLLOWED, SigmasByDatum
from ..core.quantities import SMALL
from .document import Block, Cells, Figure, Paragraph, Table, section
from .drawing.charts import bar_chart


def by_datum_blocks(found: SigmasByDatum, names: Sequence[str]) -> list[Block]:
    """Each figure with the table of its values. Nothing, if the sigmas are unknown or zero."""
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
        blocks += [Figure(drawing, caption), Table([Cells(title, datums), *columns])]
    return section(Message("Benchmarks under each datum"), *blocks)
