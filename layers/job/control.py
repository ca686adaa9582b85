"""Control and coordinates, from a layer or a plain table into a job."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import isnan
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.fieldwork.marks import merge_marks
from ...core.fieldwork.record import summarise
from ...core.fieldwork.survey import Level, Mark
from ...core.job.benchmark_edits import add_marks
from ...core.messages import InputError, Message, Setting, listing
from ...core.network.network import Role
from ...core.settings.settings import Settings
from ...core.tables import columns as wanted
from ...core.tables.columns import Columns, titled
from ...core.tables.quantities import read_heights, read_in_unit
from ...core.tables.units import benchmark_units
from ...core.text.names import composed
from ...core.units import Unit
from ...formats.reading import read_file
from ...formats.source import ReadOptions
from ..geometry import positions, reproject
from ..reading.sheets import read_sheets
from ..table import LayerTable
from . import schema
from .facts import keep_columns
from .shapes import read_crs, srs_id, write_crs
from .store import Store

_EAST = titled("EAST_FIELD", "east", has_unit=True)
_NORTH = titled("NORTH_FIELD", "north", has_unit=True)


def marks_of_file(path: Path, unit: Unit) -> tuple[list[Mark], list[Message]]:
    """The benchmarks of a text file or a workbook, and warnings. `unit` is that of heights that state none."""
    survey = read_file(path, ReadOptions(unit=unit), sheets=read_sheets)
    if not survey.marks:
        raise InputError(Message("{file} lists no benchmarks. If it is a field file, add it as one.", file=path.name))
    return survey.marks, [text for level, text in summarise(survey.notes) if level is not Level.INFO]


def stated_unit(table: LayerTable | Path, fields: Mapping[str, str]) -> Unit:
    """That of the table's heights; metres if it states none."""
    if isinstance(table, Path):
        return max(read_file(table, sheets=read_sheets).feet.values(), default=Unit.METRE)
    columns = Columns(table, fields, [])
    return benchmark_units(columns, columns.find(wanted.HEIGHT), Unit.METRE).heights


def marks_of_table(table: LayerTable, unit: Unit, fields: Mapping[str, str]) -> tuple[list[Mark], list[Message]]:
    """The rows as marks, and warnings. Positions come from the geometry, or else from eastings and northings.

    `unit` is that of heights that state none, and `fields` has the user's field parameters.
    """
    columns = Columns(table, fields, [])
    id_field = columns.require(wanted.ID)
    height_field = columns.find(wanted.HEIGHT)
    units = benchmark_units(columns, height_field, unit)
    heights = read_heights(columns, height_field, units.heights, True)
    role_field = columns.find(wanted.ROLE)
    roles = [word.casefold() or "new" for word in table.names(role_field)] if role_field else [None] * len(table)
    sigmas = read_in_unit(columns, wanted.HEIGHT_SIGMA, "mm", np.array([role == "weighted" for role in roles], bool))
    if table.geometries is None:
        xy = np.column_stack([columns.numbers(columns.find(axis)) for axis in (_EAST, _NORTH)])
    else:
        xy = positions(table)
    if columns.problems:
        raise InputError(columns.problems)
    if (halves := np.isnan(xy).sum(axis=1) == 1).any():
        rows = listing(table.row_numbers[halves].tolist())
        columns.warnings.append(Message("Only one coordinate is given, and is not used: rows {rows}.", rows=rows))
    if sketched := table.field_named(schema.SKETCHED):
        xy[table.numbers(sketched)[0] > 0] = np.nan
    others = {field: table.names(field) for field in table.fields.names() if field not in columns.found.values()}
    marks = []
    nameless = []
    for row, name in enumerate(table.names(id_field or "")):
        east, north = xy[row].tolist()
        mark = Mark(table.name, int(table.row_numbers[row]), composed(name), float(heights[row]), roles[row])
        mark.sigma = float(sigmas[row])
        mark.position = None if isnan(east + north) else (east, north)
        mark.extra = {field: cells[row] for field, cells in others.items()}
        if name:
            marks.append(mark)
        elif mark.position or not isnan(mark.height):
            nameless.append(mark.line)
    if nameless:
        columns.warnings.append(Message("Benchmarks with no name are left out: rows {rows}.", rows=listing(nameless)))
    return marks, columns.warnings


def add_control(
    store: Store,
    marks: Sequence[Mark],
    source: str,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    default_role: Role,
    is_field_file: bool = False,
    overrule: bool = True,
) -> tuple[list[Message], list[Message]]:
    """Copies the marks into the job, as one entry of its log. Gives what to tell the user, and the warnings.

    Positions are in `crs`, or if that is invalid, in the job's.
    """
    contents = store.contents
    known = {name for name, benchmark in contents.benchmarks.items() if not isnan(benchmark.height)}
    marks = [mark for mark in merge_marks(marks).values() if not (mark.carried and mark.name in known)]
    marks, warnings = _in_the_jobs_crs(store, marks, source, crs, context)
    correction, doubts = add_marks(contents, marks, source, default_role, overrule)
    if correction.changes:
        store.apply(correction.changes)
        store.record(replace(correction, file=source, files=[source] if is_field_file else []))
    keep_columns(store.database, marks, contents.names, Settings.among(contents.settings))
    heights = sum(not isnan(mark.height) for mark in marks)
    placed = sum(mark.position is not None for mark in marks)
    text = Message(
        "{source}: benchmarks with a height: {heights}; with coordinates: {placed}.",
        source=source,
        heights=heights,
        placed=placed,
    )
    notes = [text]
    by_default = {mark.name for mark in marks if mark.role is None}
    if held := [change.row for change in correction.changes if change.field == "role" and change.row in by_default]:
        notes.append(
            Message(
                "There is no role column, so these benchmarks with a height are {role}: {names}.",
                role=default_role.word,
                names=listing(held),
            )
        )
    return notes, warnings + doubts


def _in_the_jobs_crs(
    store: Store,
    marks: list[Mark],
    source: str,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
) -> tuple[list[Mark], list[Message]]:
    """A job in which nothing is placed yet takes the system of its first coordinates."""
    placed = [mark for mark in marks if mark.position]
    if not placed:
        return marks, []
    database = store.database
    own = read_crs(database)
    is_open = not any(benchmark.true_position for benchmark in store.contents.benchmarks.values())
    xy = np.array([mark.position for mark in placed])
    warnings = []
    if not crs.isValid() and own.isGeographic() and (np.abs(xy) > (360, 90)).any():
        if not is_open:
            raise InputError(
                Message(
                    "The job is in degrees, but {source} is not. Give its system with {setting}.",
                    source=source,
                    setting=Setting("CRS"),
                )
            )
        warnings.append(
            Message(
                "{source} is not in degrees, as the job was. The job now has no coordinate reference system. To "
                "give it one, add the coordinates again with {setting}.",
                source=source,
                setting=Setting("CRS"),
            )
        )
        write_crs(database, crs)
    elif crs.isValid() and crs != own and (is_open or not own.isValid()):
        write_crs(database, crs)
    store.srs_id = srs_id(database)
    moved = dict(zip((mark.name for mark in placed), reproject(xy, crs, read_crs(database), context).tolist()))
    if lost := [name for name, (east, north) in moved.items() if not np.isfinite(east + north)]:
        raise InputError(
            Message("These positions cannot be transformed to the job's system: {names}.", names=listing(lost))
        )
    return [replace(mark, position=tuple(moved[mark.name])) if mark.position else mark for mark in marks], warnings
