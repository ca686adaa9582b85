"""What a comparison reads besides the network: its epochs, references, replacements, pairs and events."""

from __future__ import annotations

import re
from collections.abc import Collection

import numpy as np

from ...core.arrays import Array
from ...core.messages import InputError, Message, Setting, Text, listing
from ...core.monitoring.marks import Changes
from ...core.monitoring.pairs import Pairs
from ...core.monitoring.timeline import Timeline, make_timeline
from ...core.network.network import Role
from ...core.tables import columns as wanted
from ...core.tables.columns import DATE, NAMED_UNITS, Columns, split_unit
from ...core.text.dates import DateOrder
from ...layers.geometry import measure_lengths, segment_geometries
from ...layers.network.network_data import NetworkData
from ...layers.translation import tr
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from .limits import TILT, of_parameters, of_rows
from .places import Places


def typed_list(text: str, known: Collection[str]) -> list[str]:
    """Names between semicolons, or else between commas, unless the whole text is one name."""
    parts = [text] if text.strip() in known else re.split(r"[;\n]" if re.search(r"[;\n]", text.strip()) else ",", text)
    return [part.strip() for part in parts if part.strip()]


def read_timeline(job: Job, data: NetworkData) -> Timeline:
    """The lines' dates date the epochs that are only named."""
    field = Columns(data.lines, {}, []).find(DATE, needed=False)
    days = np.array(data.lines.names(field), object)[data.network.source].tolist() if field else []
    days = [day.removesuffix("T00:00:00") for day in days]
    labels = data.epochs if data.epochs and any(data.epochs) else None
    if labels is None:
        raise InputError(
            Message(
                "The lines have no epoch column. Add one with each line's date, choose it under {field}, or import "
                "the files with epochs.",
                field=Setting("EPOCH_FIELD"),
            )
        )
    chosen = typed_list(job.text("EPOCHS"), set(labels))
    timeline = make_timeline(data.network, labels, DateOrder(job.choice("DATE_ORDER")), chosen, days)
    job.info(Message("{label}: {names}.", label=Message("Epochs"), names=listing(timeline.labels)))
    job.warn(*timeline.warnings)
    return timeline


def add_reference(algorithm: PlumblineAlgorithm, advanced: bool = False) -> None:
    algorithm.add_text(
        "REFERENCE",
        tr("Reference benchmarks"),
        tr(
            "Those that should be stable, between commas. They are tested too. By default, those whose role is "
            "fixed, weighted or datum, if there are several. Otherwise, or with *, a stable group is sought "
            "among all."
        ),
        advanced=advanced,
    )


def read_reference(job: Job, data: NetworkData) -> Array | None:
    """Those named, or else the control and datum benchmarks of a role column. One alone could not be tested."""
    network = data.network
    names = typed_list(job.text("REFERENCE"), network.index)
    if names == ["*"]:
        return None
    if names:
        return network.positions(names)
    by_role = np.flatnonzero(network.is_control | (network.role == Role.DATUM))
    if wanted.ROLE not in data.fields or len(by_role) < 2:
        return None
    job.info(Message("By their roles, the reference benchmarks are {names}.", names=network.list_benchmarks(by_role)))
    return by_role


def read_changes(job: Job, data: NetworkData, timeline: Timeline) -> Changes:
    """From the benchmarks' columns replaces and reset."""
    table = data.benchmarks
    if table is None:
        return Changes()
    problems: list[Message] = []
    columns = Columns(table, {}, problems)
    points = data.benchmark_of_row.tolist()
    replaces: dict[int, int] = {}
    resets: dict[int, list[int]] = {}
    if field := table.field_named("replaces"):
        named = [(point, name) for point, name in zip(points, table.names(field))]
        replaces = {point: data.network.index.get(name, -1) for point, name in named if name and point >= 0}
        if (unknown := np.array([replaces.get(point) == -1 for point in points], bool)).any():
            columns.complain(field, unknown, Message("Name a benchmark of the network."))
    if field := table.field_named("reset"):
        order = DateOrder(job.choice("DATE_ORDER"))
        unknown = np.zeros(len(table), bool)
        for row, (point, text) in enumerate(zip(points, table.names(field))):
            epochs = [timeline.first_from(one, order) for one in typed_list(text, timeline.labels)]
            unknown[row] = None in epochs
            if epochs and point >= 0:
                resets[point] = [epoch for epoch in epochs if epoch is not None]
        if unknown.any():
            cure = Message("Give the first epoch after the stud was set anew, or a date if the epochs have dates.")
            columns.complain(field, unknown, cure)
    if problems:
        raise InputError(problems)
    return Changes(replaces, resets)


def read_events(job: Job, timeline: Timeline) -> list[tuple[float, Text]]:
    """Each event's time and words. Those before the first epoch or after the last are not in any chart."""
    table = job.table("EVENTS")
    if table is None or not len(table):
        return []
    problems: list[Message] = []
    columns = Columns(table, {}, problems)
    when = columns.find(DATE) or columns.find(wanted.EPOCH)
    what = next(filter(None, map(table.field_named, ("event", "name", "text", "description"))), None)
    if not (when and what):
        raise InputError(Message("The events need the columns date and event."))
    times = np.array([timeline.time_of(text, DateOrder(job.choice("DATE_ORDER"))) for text in table.names(when)])
    if np.isnan(times).any():
        columns.complain(when, np.isnan(times), Message("Give an epoch, or a date if the epochs have dates."))
        raise InputError(problems)
    return [(time, text) for time, text in zip(times.tolist(), table.names(what)) if 0 <= time <= timeline.times[-1]]


def read_pairs(job: Job, data: NetworkData, places: Places) -> Pairs | None:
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
    if data.crs.isValid() and not places.schematic:
        drawn = segment_geometries(places.xy[start], places.xy[end])
        measured = measure_lengths(drawn, data.crs, data.transform_context, job.check_cancelled)
        distance = np.where(np.isnan(distance) & (measured > 0), measured, distance)
    if np.isnan(distance).any():
        job.warn(
            Message(
                "The pairs in rows {rows} have no distance, so no tilt. Add a column distance_m.",
                rows=listing(table.row_numbers[np.isnan(distance)].tolist()),
            )
        )
    return Pairs(start, end, distance, of_rows(table, TILT).otherwise(of_parameters(job, TILT)))
