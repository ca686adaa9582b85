"""What a job keeps of its control beyond heights and places: columns for corrections and models, and covariances."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...core.fieldwork.survey import Mark
from ...core.messages import InputError, Message
from ...core.pipeline.facts import BENCHMARK_FACTS
from ...core.settings.catalogue import FACT_COLUMNS
from ...core.settings.settings import Settings
from ...core.tables.columns import SHAPEFILE_NAME, candidates
from ...core.text.parsing import parse_number
from ...core.units import MM
from ..network_file.package import BENCHMARKS
from ..sql import literal
from . import schema
from .database import Database, equals
from .monitoring import STUD_FIELDS

_COVARIANCE_FIELDS: dict[str, object] = {"id1": str, "id2": str, "cov_mm2": float, "file": str}


def keep_columns(database: Database, marks: Sequence[Mark], names: Mapping[str, str], settings: Settings) -> None:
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
    """A column of numbers would keep 9,81 as 9."""
    try:
        return parse_number(text)
    except ValueError:
        raise InputError(Message("“{text}” is not a number.", text=text)) from None


def keep_covariances(database: Database, rows: Sequence[tuple[str, str, float]], file: str = "") -> None:
    """Replace the covariances, in m², that came from this field file; or without one, those given as a table."""
    if rows and not database.fields(schema.COVARIANCES):
        database.create(schema.COVARIANCES, _COVARIANCE_FIELDS)
    if database.fields(schema.COVARIANCES):
        database.delete(schema.COVARIANCES, f"ifnull(file, '') = {literal(file)}")
        cells = ((first, second, value / MM**2, file) for first, second, value in rows)
        database.insert(schema.COVARIANCES, list(_COVARIANCE_FIELDS), cells)
