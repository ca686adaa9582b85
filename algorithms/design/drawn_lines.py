"""Reading a plan, which may be nothing but lines on the map, and the lines that a design may add to it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import count

import numpy as np
from qgis.core import QgsSpatialIndex, QgsWkbTypes

from ...core.arrays import Array, connected_components, least_by
from ...core.design.additions import Candidates, nearby_pairs
from ...core.lazy import spatial
from ...core.messages import InputError, Message, listing
from ...core.network.whole_rows import row_lengths
from ...core.options import Weighting
from ...core.progress import Progress, stage
from ...core.tables import columns as wanted
from ...core.tables.columns import Columns, Wanted
from ...core.tables.lines import ALL_EPOCHS
from ...core.tables.network import ReadSettings
from ...core.tables.schematic import is_schematic
from ...core.tables.titles import NAMED_UNITS
from ...layers.geometry import LINE, measure_lengths, metric, point_geometries, positions, reproject, segment_geometries
from ...layers.network.network_data import NetworkData
from ...layers.network.observing import read_layers
from ...layers.network.snapping import LineEnds
from ...layers.table import LayerTable
from ..base.invocation import Invocation


def load_plan(call: Invocation, progress: Progress, needs_lengths: bool) -> NetworkData:
    """Fill in copies of the layers, and read those as any network. Outputs are built on the layers as they are."""
    lines = call.required_table("LINES", stage(progress, 0.0, 0.3))
    points = call.table("BENCHMARKS", stage(progress, 0.3, 0.5))
    chosen, notes = {key.parameter: call.settings[key.parameter] for key in _COMPLETED}, list[Message]()
    full_lines = lines
    full_points = None if points is None else _with_heights(_with_ids(points, lines, chosen, notes), chosen)
    if lines.is_of(LINE):
        named = _with_ends(call, lines, full_points, chosen, notes)
        full_lines = named if call.settings["LENGTH_UNIT"] else with_lengths(call, named, chosen, notes)
    call.info(*notes)
    needs = {"measured": False, "derived": (), "lengths": needs_lengths or None}
    data = call.observe_tables(full_lines, full_points, stage(progress, 0.9, 1.0), **needs).tables
    return replace(data, lines=lines, benchmarks=points, notes=(*notes, *data.notes))


_COMPLETED = (wanted.ID, wanted.HEIGHT, wanted.ROLE, wanted.FROM, wanted.TO, wanted.LENGTH)


def column_of(
    table: LayerTable, key: Wanted, chosen: Mapping[str, str], known: Sequence[str] = ()
) -> tuple[str, list[str]]:
    """A column's field and its texts; its usual name and blanks if there is none. A doubt is an InputError."""
    problems: list[Message] = []
    field = Columns(table, chosen, problems).find(key, set(known))
    if problems:
        raise InputError(problems)
    return (field, table.names(field)) if field else (key.usual.split()[0], [""] * len(table))


def _mentioned(lines: LayerTable) -> list[str]:
    groups = [group for key in (wanted.FROM, wanted.TO) for group in wanted.candidates(lines.fields.names(), key)]
    return [name for group in groups for field in group for name in lines.names(field) if name]


def _fresh_names(letter: str, xy: Array, taken: set[str]) -> Array:
    """Numbered from west to east, so that the order of rows plays no part."""
    free = (name for number in count(1) if (name := f"{letter}{number}") not in taken)
    names = np.empty(len(xy), object)
    names[np.lexsort((xy[:, 1], xy[:, 0]))] = [next(free) for _ in xy]
    return names


def _with_ids(points: LayerTable, lines: LayerTable, chosen: Mapping[str, str], notes: list[Message]) -> LayerTable:
    mentioned = _mentioned(lines)
    field, ids = column_of(points, wanted.ID, chosen, mentioned)
    if "" not in ids or (mentioned and not any(ids)):
        return points
    names, xy = np.array(ids, object), positions(points)
    blank = (names == "") & np.isfinite(xy[:, 0])
    if not blank.any():
        return points
    names[blank] = _fresh_names("P", xy[blank], {*ids, *mentioned})
    notes.append(Message("Benchmarks without a name were named: {names}.", names=listing(names[blank], most=20)))
    return points.with_columns({field: names.tolist()})


def _with_heights(points: LayerTable, chosen: Mapping[str, str]) -> LayerTable:
    """A role needs a height, whose value plays no part in a prediction."""
    (field, heights), roles = column_of(points, wanted.HEIGHT, chosen), column_of(points, wanted.ROLE, chosen)[1]
    filled = [height or ("" if role.casefold() in ("", "new") else "0") for height, role in zip(heights, roles)]
    return points if filled == heights else points.with_columns({field: filled})


def with_lengths(call: Invocation, lines: LayerTable, chosen: Mapping[str, str], notes: list[Message]) -> LayerTable:
    """Measure the drawn lines whose cell in the length column is blank, in the unit that the column's name states."""
    field, lengths = column_of(lines, wanted.LENGTH, chosen)
    metres = NAMED_UNITS.get(wanted.split_unit(field)[1] or "")
    if not metres or is_schematic(lines) or not lines.geometries or not lines.crs.isValid():
        return lines
    blank = [row for row, length in enumerate(lengths) if not length and not lines.geometries[row].isEmpty()]
    if not blank:
        return lines
    drawn, values = [lines.geometries[row] for row in blank], np.array(lengths, object)
    measured = measure_lengths(drawn, lines.crs, call.context.transformContext(), call.check_cancelled)
    values[blank] = (measured / metres).tolist()
    rows = listing(lines.row_numbers[blank].tolist(), most=20)
    notes.append(Message("Blank lengths were measured from the geometry, in rows {rows}.", rows=rows))
    return lines.with_columns({field: values.tolist()})


def _with_ends(
    call: Invocation, lines: LayerTable, points: LayerTable | None, chosen: Mapping[str, str], notes: list[Message]
) -> LayerTable:
    """An end without a name takes that of a benchmark or a named end that it touches, or else a new one."""
    ids = column_of(points, wanted.ID, chosen, _mentioned(lines))[1] if points else []
    (start, starts), (end, ends) = (column_of(lines, key, chosen, ids) for key in (wanted.FROM, wanted.TO))
    if all(starts + ends):
        return lines
    tolerance, context = call.settings["SNAP_TOLERANCE"], call.context.transformContext()
    drawn = LineEnds(lines, lines.crs, context, tolerance, starts + ends)
    xy, names, named = drawn.xy, drawn.names, ~drawn.loose
    if points and points.geometries:
        drawn.snap(reproject(positions(points), points.crs, lines.crs, context), ids)
    drawn.snap(xy[named], names[named])
    if doubts := drawn.doubts():
        raise InputError(doubts)
    notes.append(drawn.note())
    if len(blank := np.flatnonzero((names == "") & np.isfinite(xy[:, 0]))):
        near = spatial.cKDTree(metric(xy[blank], lines.crs)).query_pairs(tolerance + 1e-6, output_type="ndarray")
        spot = connected_components(near[:, 0], near[:, 1], len(blank))[1]
        fresh = _fresh_names("N", xy[blank[least_by(spot, xy[blank, 0])]], {*ids, *names})
        names[blank] = fresh[spot]
        notes.append(Message("Other ends became new benchmarks: {names}.", names=listing(fresh, most=20)))
    return lines.with_columns(dict(zip((start, end), drawn.columns())))


def near_misses(data: NetworkData) -> list[Message]:
    """Warn of dead ends that lie within 1 % of their line's length of another line: they were meant to join it."""
    network, table = data.network, data.lines
    lines = np.flatnonzero(network.enabled)
    ends = np.concatenate([network.start[lines], network.end[lines]])
    dead = np.flatnonzero(np.bincount(ends)[ends] == 1)
    if not len(dead) or data.schematic or not table.geometries or not table.is_of(LINE):
        return []
    index = QgsSpatialIndex()
    for line in lines.tolist():
        if not table.geometries[line].isEmpty():
            index.addFeature(line, table.geometries[line].boundingBox())
    spots = point_geometries(reproject(data.xy[ends[dead]], data.crs, table.crs, data.transform_context))
    missed = np.zeros(network.benchmark_count, bool)
    for point, own, spot in zip(ends[dead], np.tile(lines, 2)[dead], spots):
        if not spot.isEmpty():
            reach = table.geometries[own].length() / 100
            nearby = index.intersects(spot.boundingBox().buffered(reach))
            missed[point] = any(line != own and table.geometries[line].distance(spot) <= reach for line in nearby)
    if not missed.any():
        return []
    return [
        Message(
            "These ends lie on or near another line, but do not join it: {names}. Lines join only at their ends. "
            "Split the other line there, or raise the snapping tolerance.",
            names=network.list_benchmarks(missed),
        )
    ]


def read_candidates(call: Invocation, table: LayerTable, data: NetworkData) -> tuple[Candidates, Array, list[Message]]:
    """The enabled rows as candidates, which rows they are, and how they were read."""
    notes: list[Message] = []
    try:
        named = with_lengths(call, _named(call, table, data), {}, notes)
        settings = ReadSettings(unit=data.unit, epoch=ALL_EPOCHS, measured=False, derived=(), lengths=True)
        read = read_layers(named, None, settings, transform_context=data.transform_context)
        network, rows = read.network, np.flatnonzero(read.network.enabled)
        start, end = (data.network.positions(read.names[ends[rows]]) for ends in (network.start, network.end))
    except InputError as error:
        raise InputError([Message("In the candidate lines “{layer}”:", layer=table.name), *error.problems]) from error
    notes += read.notes
    own = {Weighting.SIGMA: network.sigma, Weighting.SETUPS: network.setups}.get(Weighting(call.settings["WEIGHTING"]))
    if own is not None and np.isnan(own[rows]).any():
        notes.append(Message("Candidates without a sigma or set-ups take those that are usual for their length."))
    groups = tuple(network.group_names[code] for code in network.group[rows])
    return Candidates(start, end, network.length[rows], network.sigma[rows], network.setups[rows], groups), rows, notes


def _named(call: Invocation, table: LayerTable, data: NetworkData) -> LayerTable:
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
    drawn = LineEnds(table, data.crs, data.transform_context, call.settings["SNAP_TOLERANCE"], starts + ends)
    drawn.snap(data.xy, data.names)
    is_drawn = drawn.rows_of(np.isfinite(drawn.xy[:, 0]))
    if problems := drawn.misses(is_drawn) + drawn.doubts():
        raise InputError(problems)
    return table.with_columns(dict(zip((start, end), drawn.columns())))


def nearby_candidates(call: Invocation, data: NetworkData) -> tuple[Candidates, list[Message]]:
    """A route is taken to wind as much as the planned lines usually do. A repeat is as long as its line."""
    network = data.network
    xy = np.full(data.xy.shape, np.nan) if data.schematic else data.plane_xy
    start, end, line = nearby_pairs(network, xy)

    def straight(a: Array, b: Array) -> Array:
        drawn = segment_geometries(data.xy[a], data.xy[b])
        return measure_lengths(drawn, data.crs, data.transform_context, call.check_cancelled)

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
