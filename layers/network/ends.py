"""Which benchmarks a layer of lines joins: by the names in its columns, or else by its geometry."""

from __future__ import annotations

from ...core.arrays import Array
from ..geometry import LINE, positions
from ..reading import columns as wanted
from ..reading.columns import Columns, Wanted
from ..table import Table
from .settings import ReadSettings
from .snapping import LineEnds

#: The names at the lines' starts, and at their finishes.
Ends = tuple[list[str], list[str]]


def read_names(lines: Columns, points: Columns | None) -> tuple[list[str], Ends | None]:
    """The benchmarks' names, and those at the lines' ends unless the ends are to be snapped."""
    at_ends = _rivals(lines, wanted.FROM, wanted.TO)
    ids: list[str] = []
    if points:
        is_in_doubt = len(_rivals(points, wanted.ID)) > 1
        mentioned = set().union(*map(lines.table.names, at_ends)) if is_in_doubt else set()
        if id_field := points.require(wanted.ID, mentioned):
            ids = points.table.names(id_field)
    chosen = any(lines.chosen.get(key.parameter) for key in (wanted.FROM, wanted.TO))
    drawn = not at_ends and not chosen and points and points.table.geometries and lines.table.is_of(LINE)
    if drawn and not _has_unrecognised_ends(lines.table, set(ids)):
        return ids, None
    listed = set(ids) if len(at_ends) > 2 else set()
    start = lines.require(wanted.FROM, listed)
    end = lines.require(wanted.TO, listed)
    return ids, (lines.table.names(start) if start else [], lines.table.names(end) if end else [])


def snapped_ends(lines: Columns, points: Table, ids: list[str], enabled: Array, settings: ReadSettings) -> Ends:
    """An enabled line that does not end on one benchmark is a problem."""
    ends = LineEnds(lines.table, points.crs, settings.transform_context, settings.snap_tolerance)
    ends.snap(positions(points), ids)
    lines.problems += ends.misses(enabled) + ends.doubts(enabled)
    lines.faulty |= enabled & ends.rows_of(ends.names == "")
    lines.notes.append(ends.note())
    return ends.columns()


def _rivals(columns: Columns, *keys: Wanted) -> list[str]:
    """The fields that could be these columns."""
    names = columns.table.fields.names()
    found = [name for key in keys for group in wanted.candidates(names, key) for name in group]
    return found + [name for key in keys if (name := columns.chosen.get(key.parameter, "")) in names]


def _has_unrecognised_ends(lines: Table, names: set[str]) -> bool:
    """Whether two columns hold the benchmarks' names. They say which way a line runs; its geometry may not."""
    others = wanted.DH, wanted.DH_BACK, wanted.LENGTH, wanted.SETUPS, wanted.ENABLED, wanted.ID
    fields = lines.fields.names()
    known = {"fid", *(field for key in others for found in wanted.candidates(fields, key) for field in found)}
    return sum(set(lines.names(field)) <= names - {""} for field in fields if field not in known) >= 2
