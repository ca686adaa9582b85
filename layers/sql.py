"""SQL through GDAL, and names and texts that are safe in it."""

from __future__ import annotations

from osgeo import gdal


def quoted(name: str) -> str:
    """A name in SQL."""
    return '"' + name.replace('"', '""') + '"'


def literal(text: str) -> str:
    """A text in SQLite's SQL."""
    return "'" + text.replace("'", "''") + "'"


def answers(dataset: gdal.Dataset, statement: str) -> list[list[str]]:
    """Run a statement, and give its rows as text. A failure is GDAL's to report: see `gdal_failures`."""
    result = dataset.ExecuteSQL(statement)
    if result is None:
        return []
    try:
        return [[row.GetFieldAsString(place) for place in range(row.GetFieldCount())] for row in result]
    finally:
        dataset.ReleaseResultSet(result)
