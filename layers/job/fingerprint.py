"""A checksum of all that a job's results depend on. It is of the data, so a copy of the file has the same."""

from __future__ import annotations

import hashlib

from ...core.job.settings import WITHOUT_EFFECT
from ..network_file.package import BENCHMARKS, LINES
from ..sql import quoted
from . import schema
from .database import Database, literal
from .monitoring import ISSUED, filled_tables
from .shapes import srs_id
from .store import read_settings

#: The job's bookkeeping, and the lines' notes, which it writes in the user's language.
_LEFT_OUT = ("fid", schema.KEY, schema.DERIVED, schema.SKETCHED, "note", "run")


def fingerprint(database: Database) -> str:
    """Covers the lines, the benchmarks, the files, the edits in force, the settings and the monitoring.

    Empty columns, the order of the rows, the lines' paths and the places of sketched benchmarks do not count.
    """
    digest = hashlib.sha256()
    with database.opened():
        for table in (LINES, BENCHMARKS):
            shape = schema.geometry_field(database, table)
            fields = sorted(set(database.fields(table)) - {shape, *_LEFT_OUT})
            cells = [f"ifnull({literal(field)} || '=' || {quoted(field)} || char(30), '')" for field in fields]
            if table == BENCHMARKS:
                cells.append(f"CASE WHEN {schema.SKETCHED} THEN '' ELSE hex({quoted(shape)}) END")
            _feed(digest, database, table, " || ".join(cells))
        _feed(digest, database, schema.FILES, "name || sha256")
        _feed(digest, database, schema.EDITS, "details || ifnull(reason, '')", "undone IS NULL")
        for table in [*filled_tables(database), *filter(database.fields, [schema.COVARIANCES])]:
            _feed(digest, database, table, " || ".join(f"quote({quoted(field)})" for field in database.fields(table)))
        if database.fields(ISSUED) and (adopted := database.largest(ISSUED, where="delivery = 0")):
            digest.update(str(adopted).encode())
        settings = sorted(item for item in read_settings(database).items() if item[0] not in WITHOUT_EFFECT)
        digest.update(repr((settings, srs_id(database))).encode())
    return digest.hexdigest()


def _feed(digest: hashlib._Hash, database: Database, table: str, expression: str, where: str = "1") -> None:
    rows = database.select(f"(SELECT {expression} AS text FROM {table} WHERE {where})", {"text": str})  # nosec B608
    digest.update("\n".join(sorted(text for (text,) in rows)).encode("utf-8", "replace") + b"\0")
