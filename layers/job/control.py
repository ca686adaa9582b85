"""A job's control: heights, places, covariances, and the columns that corrections, models and monitoring read."""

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
from ...core.pipeline.facts import BENCHMARK_FACTS
from ...core.settings.catalogue import FACT_COLUMNS
from ...core.settings.settings import Settings
from ...core.tables.benchmarks import BenchmarkList, read_benchmarks
from ...core.tables.columns import SHAPEFILE_NAME, Columns, candidates
from ...core.tables.network import ReadSettings
from ...core.tables.table import Table
from ...core.text.parsing import parse_number
from ...core.units import MM, Unit
from ..geometry import reproject
from ..network_file.package import BENCHMARKS
from ..sources import sql_text
from . import schema
from .database import Database, equals
from .monitoring import STUD_FIELDS
from .shapes import read_crs, srs_id, write_crs
from .store import Store

_COVARIANCE_FIELDS: dict[str, object] = {"id1": str, "id2": str, "cov_mm2": float, "file": str}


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
    edit, of_heights = add_marks(contents, marks, source, default_role, overrule)
    if edit.changes:
        store.apply(edit.changes)
        store.record(replace(edit, file=source, files=[source] if is_field_file else []))
    _keep_columns(store.database, marks, contents.names, Settings.among(contents.settings))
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
    return notes, warnings + of_heights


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


def _keep_columns(database: Database, marks: Sequence[Mark], names: Mapping[str, str], settings: Settings) -> None:
    """Copy the columns that corrections, models and monitoring read. A blank never erases.

    `names` are the names that were merged. A column keeps its title, since that may state its unit.
    """
    titles = list(dict.fromkeys(title for mark in marks for title in mark.extra or ()))
    of_studs = {short: name for name in STUD_FIELDS for short in (name, name[:SHAPEFILE_NAME])}
    fields = {title: of_studs[title.casefold()] for title in titles if title.casefold() in of_studs}
    chosen = {title.casefold() for name, title in settings.columns.items() if name in FACT_COLUMNS}
    fields.update({title: title for title in titles if title.casefold() in chosen})
    fields.update({title: title for fact in BENCHMARK_FACTS for found in candidates(titles, fact) for title in found})
    kinds = {**STUD_FIELDS, "gravity": float}
    rows = {}
    for mark in marks:
        cells = {fields[title]: text for title, text in (mark.extra or {}).items() if text and title in fields}
        if cells:
            rows[names.get(mark.name, mark.name)] = {
                field: _as_number(text) if kinds.get(field.casefold()) is float else text
                for field, text in cells.items()
            }
    database.add_fields(BENCHMARKS, {field: kinds.get(field, str) for row in rows.values() for field in row})
    fids = dict(database.rows(BENCHMARKS, {"id": str, "fid": int})) if rows else {}
    for name, row in rows.items():
        database.update(BENCHMARKS, row, equals("fid", fids.get(name, -1)))


def _as_number(text: str) -> float:
    """Parse a number here, since a column of numbers would keep 9,81 as 9."""
    try:
        return parse_number(text)
    except ValueError:
        raise InputError(Message("“{text}” is not a number.", text=text)) from None


def keep_covariances(database: Database, rows: Sequence[tuple[str, str, float]], file: str = "") -> None:
    """Replace the covariances, in m², that came from this field file; or without one, those given as a table."""
    if rows and not database.fields(schema.COVARIANCES):
        database.create(schema.COVARIANCES, _COVARIANCE_FIELDS)
    if database.fields(schema.COVARIANCES):
        database.delete(schema.COVARIANCES, f"ifnull(file, '') = {sql_text(file)}")
        cells = ((first, second, value / MM**2, file) for first, second, value in rows)
        database.insert(schema.COVARIANCES, list(_COVARIANCE_FIELDS), cells)
