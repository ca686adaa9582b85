"""What a comparison reads besides the network: its epochs, its reference benchmarks and its pairs."""

from __future__ import annotations

import re
from collections.abc import Collection

import numpy as np

from ...core.arrays import Array
from ...core.messages import InputError, Message, listing
from ...core.monitoring.timeline import Timeline, make_timeline
from ...core.network.network import Role
from ...core.text.dates import DateOrder
from ...layers.geometry import measure_lengths, segment_geometries
from ...layers.network.network_data import NetworkData
from ...layers.reading import columns as wanted
from ...layers.reading.columns import NAMED_UNITS, Columns, split_unit
from ..base.job import Job


def _typed_list(text: str, known: Collection[str]) -> list[str]:
    """Names between semicolons, or else between commas, unless the whole text is one name."""
    parts = [text] if text.strip() in known else re.split(r"[;\n]" if re.search(r"[;\n]", text.strip()) else ",", text)
    return [part.strip() for part in parts if part.strip()]


def read_timeline(job: Job, data: NetworkData) -> Timeline:
    if data.epochs is None:
        raise InputError(
            Message("The lines have no epoch column. Add one with each line's date, or choose it (EPOCH_FIELD).")
        )
    chosen = _typed_list(job.text("EPOCHS"), set(data.epochs))
    timeline = make_timeline(data.network, data.epochs, DateOrder(job.choice("DATE_ORDER")), chosen)
    job.info(Message("{label}: {names}.", label=Message("Epochs"), names=listing(timeline.labels)))
    job.warn(*timeline.warnings)
    return timeline


def read_reference(job: Job, data: NetworkData) -> Array | None:
    """Those named, or else the control and datum benchmarks of a role column. One alone could not be tested."""
    network = data.network
    names = _typed_list(job.text("REFERENCE"), network.index)
    if names == ["*"]:
        return None
    if names:
        return network.positions(names)
    by_role = np.flatnonzero(network.is_control | (network.role == Role.DATUM))
    if wanted.ROLE not in data.fields or len(by_role) < 2:
        return None
    job.info(Message("By their roles, the reference benchmarks are {names}.", names=network.list_benchmarks(by_role)))
    return by_role


def read_pairs(job: Job, data: NetworkData) -> tuple[Array, Array, Array] | None:
    """The two benchmarks of each pair, and their distance in metres: as given, or else as on the map."""
    table, network = job.table("PAIRS"), data.network
    if table is None:
        return None
    problems: list[Message] = []
    columns = Columns(table, {}, problems)
    first, second = columns.find(wanted.FROM, network.index), columns.find(wanted.TO, network.index)
    if not (first and second and len(table)):
        raise InputError(Message("The pairs need the columns from and to, and at least one row."))
    field = columns.find(wanted.LENGTH)
    if not (unit := split_unit(field)[1] if field else "m"):
        raise InputError(Message("The unit of the column {field} is unknown. Rename it distance_m.", field=field))
    distance = columns.numbers(field) * NAMED_UNITS[unit]
    start, end = network.positions(table.names(first) + table.names(second)).reshape(2, -1)
    if (faulty := (start == end) | (distance <= 0)).any():
        problems.append(
            Message(
                "A pair needs two different benchmarks and a positive distance. Correct rows {rows}.",
                rows=listing(table.row_numbers[faulty].tolist()),
            )
        )
    if problems:
        raise InputError(problems)
    if data.is_placed and data.crs.isValid() and not data.schematic:
        drawn = segment_geometries(data.xy[start], data.xy[end])
        measured = measure_lengths(drawn, data.crs, data.transform_context, job.check_cancelled)
        distance = np.where(np.isnan(distance) & (measured > 0), measured, distance)
    if np.isnan(distance).any():
        job.warn(
            Message(
                "The pairs in rows {rows} have no distance, so no tilt. Add a column distance_m.",
                rows=listing(table.row_numbers[np.isnan(distance)].tolist()),
            )
        )
    return start, end, distance
