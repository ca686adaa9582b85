"""The fields of lines that one algorithm derives for the next, and the record of what they were derived from.

What each row's dh_corr was computed from, besides the runs, so that a later edit of it is noticed.

It is a JSON object. A field of the lines has its text, and a field of the benchmarks a pair of texts, one for each end.
"""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Iterable
from functools import cache
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array
from ...core.messages import Message, listing
from ...core.pipeline.correction import ADDED_FIELD, CORRECTION_TITLES, EPOCH_FIELD, GEOPOTENTIAL_FIELD
from ...core.tables.columns import DH, DH_BACK, HEIGHT, SHAPEFILE_NAME, Columns
from ...core.tables.derived import BEST, CHECK_FIELDS, CORRECTED, Runs
from ...core.tables.quantities import metres_in
from ...core.text.parsing import parse_number
from ..geometry import reproject
from ..table import LayerTable
from ..translation import tr
from ..writing.output_layer import Column
from .network_data import NetworkData

INPUTS_FIELD = "corr_input"

#: Keys that are no fields: the names of both ends, and their latitudes on the map.
ENDS = "@ends"
LATITUDES = "@latitude"

#: Smaller changes are too slight to matter to a correction: in the unit of heights, and in degrees.
_HEIGHT_TOLERANCE = 0.1
_LATITUDE_TOLERANCE = 2e-4


def inputs_column(data: NetworkData, of_lines: Iterable[str], of_benchmarks: Iterable[str]) -> Column:
    """The record of these fields. Those of the benchmarks may include `ENDS` and `LATITUDES`."""
    columns: dict[str, list[Any]] = {field: data.lines.names(field) for field in of_lines}
    columns.update({key: pairs for key in of_benchmarks if (pairs := _at_ends(data, key))})
    rows = zip(*columns.values()) if columns else [()] * len(data.lines)
    texts = [json.dumps(dict(zip(columns, row)), ensure_ascii=False, separators=(",", ":")) for row in rows]
    return Column(INPUTS_FIELD, tr("What the corrections were computed from"), texts, str)


def edited_inputs(data: NetworkData) -> tuple[list[Message], list[Message]]:
    """Problems for edits of the lines, and warnings for the benchmarks, which may be another layer on purpose."""
    field = data.lines.field_named(INPUTS_FIELD)
    if field is None or data.runs.corrected is None:
        return [], []

    @cache
    def now(key: str, is_pair: bool) -> list[Any] | None:
        if is_pair:
            return _at_ends(data, key)
        found = _field(data.lines, key)
        return data.lines.names(found) if found else None

    of_lines: dict[str, list[int]] = {}
    of_benchmarks: dict[str, list[int]] = {}
    texts = data.lines.names(field)
    for row in np.flatnonzero(data.network.enabled[: len(texts)]).tolist():
        for key, was in _record(texts[row]).items():
            is_pair = isinstance(was, list)
            values = now(key, is_pair)
            if values is None or values[row] == was:
                continue
            if key == ENDS:
                of_lines.setdefault("from, to", []).append(row)
            elif not is_pair and not _same(str(was), values[row]):
                of_lines.setdefault(key, []).append(row)
            elif is_pair and _has_changed(was, values[row], _tolerance(data, key)):
                of_benchmarks.setdefault(key.lstrip("@"), []).append(row)
    problem = Message(
        "dh_corr is out of date in rows {rows}: {fields} changed after it was derived. Correct the lines again, or "
        "delete the column.",
        rows=_rows(data, of_lines),
        fields=list(of_lines),
    )
    warning = Message(
        "dh_corr may be out of date in rows {rows}: it was derived with other values of the benchmarks' {fields}. "
        "Correct the lines again.",
        rows=_rows(data, of_benchmarks),
        fields=list(of_benchmarks),
    )
    return [problem] if of_lines else [], [warning] if of_benchmarks and not of_lines else []


def _rows(data: NetworkData, edits: dict[str, list[int]]) -> list[Any]:
    return listing(data.lines.row_numbers[sorted(set().union(*edits.values()))].tolist())


def _field(table: LayerTable, name: str) -> str | None:
    return table.field_named(name) or table.field_named(name[:SHAPEFILE_NAME])


def _at_ends(data: NetworkData, key: str) -> list[list[str]] | None:
    """A pair of texts for each row of the lines; None if the benchmarks have no such values."""
    values = np.full(data.network.benchmark_count, "", object)
    if key == ENDS:
        values = data.names
    elif key == LATITUDES:
        if data.schematic or not data.crs.isValid():
            return None
        degrees = reproject(data.xy, data.crs, QgsCoordinateReferenceSystem("EPSG:4326"), data.transform_context)
        values[:] = ["" if np.isnan(latitude) else f"{latitude:.4f}" for latitude in degrees[:, 1]]
    elif data.benchmarks is not None and (field := _field(data.benchmarks, key)):
        listed = data.benchmark_of_row >= 0
        values[data.benchmark_of_row[listed]] = np.array(data.benchmarks.names(field), object)[listed]
    else:
        return None
    return list(np.column_stack([values[ends] for ends in data.row_ends]).tolist())


def _record(text: str) -> dict[str, Any]:
    """Nothing, for a text that is no record."""
    try:
        record = json.loads(text)
    except ValueError:
        return {}
    return record if isinstance(record, dict) else {}


def _tolerance(data: NetworkData, key: str) -> float:
    return {LATITUDES: _LATITUDE_TOLERANCE, data.fields.get(HEIGHT): _HEIGHT_TOLERANCE}.get(key, 0.0)


def _has_changed(was: list[Any], now: list[str], tolerance: float) -> bool:
    """A benchmark that has no value now says nothing."""
    return any(new and not _same(str(old), new, tolerance) for old, new in zip(was, now))


def _same(was: str, now: str, tolerance: float = 0.0) -> bool:
    """Another format may spell a number or a date in another way."""
    try:
        return was == now or abs(parse_number(was) - parse_number(now)) <= tolerance + 1e-9
    except ValueError:
        day = re.findall(r"\d+", was)[:3]
        return len(day) == 3 and day == re.findall(r"\d+", now)[:3]


#: How many of a line's ends have interpolated gravity.
INTERPOLATED_FIELD = "g_interp"

#: All that `correct` may write.
CORRECTION_FIELDS = (
    *CORRECTION_TITLES,
    EPOCH_FIELD,
    INTERPOLATED_FIELD,
    CORRECTED,
    CHECK_FIELDS[CORRECTED],
    INPUTS_FIELD,
)

#: What `bestfit` writes.
BEST_FIELDS = ("choice", BEST, CHECK_FIELDS[BEST])

#: What `adjust` writes on lines. Other height differences make it stale.
_ADJUSTED_FIELDS = (
    *("dh_obs", "dh_adj", "resid_mm", "sig_obs_mm", "sig_adj_mm", "redundancy", "w_test", "tau_test"),
    *("blunder_mm", "mdb_mm", "effect_mm", "flag", "w_factor", GEOPOTENTIAL_FIELD, ADDED_FIELD),
)


def derived_columns(data: NetworkData, runs: Runs, name: str, title: str, values: Array) -> list[Column]:
    """A derived value and its check value."""
    check = Column(CHECK_FIELDS[name], tr("Check value of {field}", field=name), runs.check_value(name), decimals=7)
    return [data.height_column(name, title, values), check]


def run_columns(data: NetworkData, runs: Runs) -> list[Column]:
    """dh and dh_back, unless the columns that would be found by their names already hold these runs."""
    probe, columns = Columns(data.lines, {}, []), []
    for wanted, name, values in ((DH, "dh", runs.forward), (DH_BACK, "dh_back", runs.back)):
        found = probe.find(wanted)
        stored = probe.numbers(found, matters=False) * metres_in(found, data.line_unit)
        if probe.problems or not np.allclose(stored, values[: len(stored)], rtol=0, atol=1e-9, equal_nan=True):
            columns.append(data.height_column(name, name, values))
            probe.problems.clear()
    return columns


def stale_fields(data: NetworkData, *families: Collection[str]) -> list[str]:
    """The layer's fields of an earlier adjustment, and of each of these families that it mostly has."""
    stale = []
    for family in (*families, _ADJUSTED_FIELDS):
        present = [found for found in map(data.lines.field_named, family) if found]
        stale += present if 2 * len(present) > len(family) else []
    return stale
