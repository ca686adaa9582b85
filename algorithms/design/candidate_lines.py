"""The lines that a design may add: from a layer, or between nearby benchmarks."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.arrays import Array
from ...core.design.candidates import Candidates, nearby_pairs
from ...core.messages import InputError, Message
from ...core.network.whole_rows import row_lengths
from ...core.options import Weighting
from ...core.tables import columns as wanted
from ...core.tables.lines import ALL_EPOCHS
from ...core.tables.network import ReadSettings
from ...layers.geometry import LINE, measure_lengths, segment_geometries
from ...layers.network.network_data import NetworkData
from ...layers.network.observing import read_layers
from ...layers.network.snapping import LineEnds
from ...layers.table import LayerTable
from ..base.job import Job
from .drawn_lines import column_of, with_lengths


def read_candidates(job: Job, table: LayerTable, data: NetworkData) -> tuple[Candidates, Array, list[Message]]:
    """The enabled rows as candidates, which rows they are, and how they were read."""
    notes: list[Message] = []
    try:
        named = with_lengths(job, _named(job, table, data), {}, notes)
        settings = ReadSettings(unit=data.unit, epoch=ALL_EPOCHS, measured=False, derived=(), lengths=True)
        read = read_layers(named, None, settings, transform_context=data.transform_context)
        network, rows = read.network, np.flatnonzero(read.network.enabled)
        start, end = (data.network.positions(read.names[ends[rows]]) for ends in (network.start, network.end))
    except InputError as error:
        raise InputError([Message("In the candidate lines “{layer}”:", layer=table.name), *error.problems]) from error
    notes += read.notes
    own = {Weighting.SIGMA: network.sigma, Weighting.SETUPS: network.setups}.get(Weighting(job.settings["WEIGHTING"]))
    if own is not None and np.isnan(own[rows]).any():
        notes.append(Message("Candidates without a sigma or set-ups take those that are usual for their length."))
    groups = tuple(network.group_names[code] for code in network.group[rows])
    return Candidates(start, end, network.length[rows], network.sigma[rows], network.setups[rows], groups), rows, notes


def _named(job: Job, table: LayerTable, data: NetworkData) -> LayerTable:
    """Drawn ends take the names of the plan's benchmarks. A bare table is drawn straight, to be measured."""
    known = data.network.names
    (start, starts), (end, ends) = (column_of(table, key, {}, known) for key in (wanted.FROM, wanted.TO))
    names = np.array(starts + ends, object)
    if not table.is_of(LINE):
        if data.schematic or not data.is_placed:
            return table
        xy = np.vstack([data.xy, [np.nan, np.nan]])[[data.network.index.get(name, -1) for name in names]]
        segments = segment_geometries(xy[: len(table)], xy[len(table) :])
        data.network.positions(name for name in names if name)
        return replace(table, geometries=segments, wkb_type=QgsWkbTypes.Type.LineString, crs=data.crs)
    drawn = LineEnds(table, data.crs, data.transform_context, job.settings["SNAP_TOLERANCE"], starts + ends)
    drawn.snap(data.xy, data.names)
    is_drawn = drawn.rows_of(np.isfinite(drawn.xy[:, 0]))
    if problems := drawn.misses(is_drawn) + drawn.doubts():
        raise InputError(problems)
    return table.with_columns(dict(zip((start, end), drawn.columns())))


def nearby_candidates(job: Job, data: NetworkData) -> tuple[Candidates, list[Message]]:
    """A route is taken to wind as much as the planned lines usually do. A repeat is as long as its line."""
    network = data.network
    xy = np.full(data.xy.shape, np.nan) if data.schematic else data.plane_xy
    start, end, line = nearby_pairs(network, xy)

    def straight(a: Array, b: Array) -> Array:
        drawn = segment_geometries(data.xy[a], data.xy[b])
        return measure_lengths(drawn, data.crs, data.transform_context, job.check_cancelled)

    length = row_lengths(network)
    is_whole = network.enabled & ~network.is_inner & ~network.is_shot
    sample = np.flatnonzero(is_whole & (np.hypot(*(xy[network.row_end] - xy[network.row_start]).T) > 0))
    sample = sample[:: 1 + len(sample) // 5000]
    if not len(sample):
        note = Message("The benchmarks have no real positions, so the only candidates are repeats of the lines.")
        repeats = line >= 0
        return Candidates(start[repeats], end[repeats], length[line[repeats]]), [note]
    detour = float(np.nanmedian(length[sample] / straight(network.row_start[sample], network.row_end[sample])))
    note = Message(
        "The candidates join nearby benchmarks, by routes {detour:.2f} times as long as the straight line, as in the "
        "plan. Check that they can be leveled.",
        detour=detour,
    )
    return Candidates(start, end, np.where(line >= 0, length[line], detour * straight(start, end))), [note]
