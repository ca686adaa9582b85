"""Lengths for lines whose layer has no column of them."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array
from ...core.messages import Message
from ...core.progress import Progress
from ..geometry import LINE, measure_lengths, segment_geometries
from .network_data import NetworkData

CANNOT_MEASURE = Message(
    "The lines have no length_km or length_m column, and no geometry that can be measured: it is missing, schematic "
    "or has no CRS. Add the column, or choose a weighting or a limit that needs no length."
)


def measured_lengths(data: NetworkData, progress: Progress) -> tuple[Array, Message] | None:
    """By line, from its geometry or else between its benchmarks, and a note that says which. None if neither works."""
    network, table = data.network, data.lines
    is_drawn = table.is_of(LINE)
    crs = table.crs if is_drawn else data.crs
    if data.schematic or not crs.isValid() or not (is_drawn or data.is_placed):
        return None
    if is_drawn:
        shapes = table.geometries or []
        note = Message("There is no length column, so lengths were measured from the lines' geometry.")
    else:
        shapes = segment_geometries(*(data.xy[ends] for ends in data.row_ends))
        note = Message("There is no length column, so lengths were measured straight between the benchmarks.")
    lengths = measure_lengths(shapes, crs, data.transform_context, progress)
    return np.asarray(lengths[network.source] * network.portion), note
