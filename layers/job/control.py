"""Control and coordinates, from a layer or a plain table into a job."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import isnan

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.fieldwork.survey import Mark, merge_marks
from ...core.job.benchmark_edits import add_marks
from ...core.messages import InputError, Message, Setting, listing
from ...core.network.network import Role
from ...core.settings.settings import Settings
from ...core.tables.benchmarks import BenchmarkList, read_benchmarks
from ...core.tables.columns import Columns
from ...core.tables.network import ReadSettings
from ...core.tables.table import Table
from ...core.units import Unit
from ..geometry import reproject
from .facts import keep_columns
from .shapes import read_crs, srs_id, write_crs
from .store import Store


def read_control(table: Table, unit: Unit, fields: Mapping[str, str]) -> BenchmarkList:
    """Read a table of control for a job. `unit` is that of heights that state none, and `fields` are the user's."""
    return read_benchmarks(Columns(table, fields), ReadSettings(unit=unit, stored=True))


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
    """Copy the marks into the job, as one entry of its log. Return what to tell the user, and the warnings.

    Positions are in `crs`, or if that is invalid, in the job's.
    """
    contents = store.contents
    known = {name for name, benchmark in contents.benchmarks.items() if not isnan(benchmark.height)}
    marks = [mark for mark in merge_marks(marks).values() if not (mark.carried and mark.name in known)]
    marks, warnings = _in_the_jobs_crs(store, marks, source, crs, context)
    edit, doubts = add_marks(contents, marks, source, default_role, overrule)
    if edit.changes:
        store.apply(edit.changes)
        store.record(replace(edit, file=source, files=[source] if is_field_file else []))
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
    if held := [change.row for change in edit.changes if change.field == "role" and change.row in by_default]:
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
    """Transform the marks to the job's system. A job in which nothing is placed yet takes theirs."""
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
