"""Keeps the derived rows of `lines` and `benchmarks` equal to what the job's contents give."""

from __future__ import annotations

from collections.abc import Mapping
from math import isnan
from typing import Any

from ...core.fieldwork.survey import Level, Note, Section
from ...core.job.edits import DERIVED, Change, net_changes
from ...core.job.readings import cell
from ...core.messages import Message
from ...core.pipeline.observations import carried_titles
from ...core.progress import Progress
from ...core.settings.settings import Settings
from ...core.units import KM, MM
from ..network_file.package import BENCHMARKS, LINES
from ..translation import say
from . import schema
from .database import among, equals
from .store import Store

Values = tuple[Any, ...]

#: A file's columns of these names would be mistaken for the job's own, or say what those say.
_NOT_CARRIED = ("fid", "geom", "geometry", schema.SKETCHED, "dh_unit", "file_unit", schema.KEY)
#: The place of dh among a line's values.
_DH = 2
_LEFT_BEHIND = Message(
    "The dh of its section was typed over, and this side shot may share the wrong reading. Undo that, and correct the "
    "reading instead."
)


def _rounded(value: float) -> float | None:
    return None if isnan(value) else round(value, 10) + 0.0


def _values(section: Section, run: int, metres: float, sigmas: Mapping[int, float]) -> Values:
    """In the order of `schema.line_fields`, with None for a blank."""
    return (
        section.start,
        section.end,
        _rounded(section.dh / metres),
        _rounded(section.dh_back / metres),
        section.enabled,
        _rounded(section.length / KM),
        _rounded(sigmas.get(id(section), section.sigma) / MM),
        _rounded(section.setups),
        section.group or None,
        section.epoch or None,
        section.given_date or None,
        " ".join(map(say, section.notes)) or None,
        int(section.side_shot),
        section.host or section.key,
        _rounded(section.sight),
        int(section.fault),
        _rounded(section.imbalance),
        None if section.collimation_applied is None else int(section.collimation_applied),
        run,
        section.file,
        section.line,
    )


def _wanted_lines(store: Store, progress: Progress) -> dict[str, Values]:
    """By key, the values that the derived lines should have."""
    derivation = store.derivation(progress)
    runs = derivation.runs_of_sections()
    metres = store.contents.unit.metres
    rows = {
        key: _values(section, runs.get(id(section), 0), metres, derivation.sigmas)
        for key, section in derivation.lines.items()
    }
    edits = {key: edited for key, edited in _edited_lines(store).items() if edited is not None}
    for key, edited in edits.items():
        rows[key] = (*edited[:-3], *rows[key][-3:])
    fields = schema.line_fields(store.contents.unit)
    for key in _shots_left_behind(store, edits):
        row = dict(zip(fields, rows[key]))
        rows[key] = tuple({**row, "enabled": False, "fault": 1, "note": say(_LEFT_BEHIND)}.values())
    return rows


def lapsed_edits(store: Store) -> list[Note]:
    """A warning for each line that was typed over, and has changed underneath since."""
    return [
        Note(
            Level.WARNING,
            "",
            0,
            Message(
                "The line from {key} was edited by hand, but its readings or its ends have changed since. The edit "
                "is not used: undo it, and make it again if it is still needed.",
                key=key,
            ),
        )
        for key, edited in _edited_lines(store).items()
        if edited is None
    ]


def _shots_left_behind(store: Store, edits: Mapping[str, Values]) -> list[str]:
    """The keys of the side shots whose section's dh was typed over, while theirs was not."""
    lines = store.derivation().lines
    metres = store.contents.unit.metres
    typed = {
        key for key, edited in edits.items() if abs(edited[_DH] or 0) != abs(_rounded(lines[key].dh / metres) or 0)
    }
    if not typed:
        return []
    return [key for key, line in lines.items() if line.host in typed and line.enabled and key not in typed]


def _edited_lines(store: Store) -> dict[str, Values | None]:
    """By key, the values of the lines that were typed over. Their run is left out."""
    contents = store.contents
    lines = store.derivation().lines
    sigmas = store.derivation().sigmas
    fields = schema.line_fields(contents.unit)
    edited: dict[str, Values | None] = {}
    for key, changes in net_changes(contents.standing, DERIVED).items():
        if any(change.old != change.new for change in changes.values()):
            row = dict(zip(fields, _values(lines[key], 0, contents.unit.metres, sigmas))) if key in lines else None
            edited[key] = _edited(row, changes, contents.names) if row else None
    return edited


def _edited(row: dict[str, Any], changes: Mapping[str, Change], names: Mapping[str, str]) -> Values | None:
    """None if the line is no longer the one that was edited."""

    def now(field: str, value: Any) -> Any:
        return names.get(value, value) if field in ("from_id", "to_id") else value

    if any(row[field] != now(field, change.old) for field, change in changes.items() if field != "note"):
        return None
    return tuple({**row, **{field: now(field, change.new) for field, change in changes.items()}}.values())


def stored_lines(store: Store) -> dict[str, tuple[int, Values]]:
    """By key, the fid and the values of each derived line in the file."""
    if store.stored_lines is None:
        kinds = {"fid": int, schema.KEY: str, **schema.line_fields(store.contents.unit)}
        kinds["coll_done"] = float  # a blank is not 0
        rows = store.database.rows(LINES, kinds, f"{schema.KEY} <> ''")
        store.stored_lines = {row[1]: (row[0], tuple(map(cell, row[2:]))) for row in rows}
    return store.stored_lines


def update_lines(store: Store, progress: Progress) -> None:
    """Writes only what differs. A line keeps its fid, its path and the user's own columns while its key stays."""
    database = store.database
    stored = stored_lines(store)
    if not (stored or store.contents.files or store.contents.readings):
        _update_benchmarks(store, set())
        return
    wanted = _wanted_lines(store, progress)
    fields = list(schema.line_fields(store.contents.unit))
    if gone := [stored.pop(key)[0] for key in stored.keys() - wanted.keys()]:
        database.delete(LINES, among("fid", gone))
    new = [key for key in wanted if key not in stored]
    for key, (fid, values) in stored.items():
        if wanted[key] != values:
            changed = {field: now for field, now, was in zip(fields, wanted[key], values) if now != was}
            database.update(LINES, changed, equals("fid", fid))
            if wanted[key][:2] != values[:2]:
                store.renamed_lines.add(fid)
            stored[key] = fid, wanted[key]
    if new:
        _insert(store, {key: wanted[key] for key in new}, fields)
    _update_benchmarks(store, {name for values in wanted.values() for name in values[:2]})


def _insert(store: Store, rows: dict[str, Values], fields: list[str]) -> None:
    """A table's other columns come along, as text."""
    database = store.database
    sections = store.derivation().lines
    extras = [sections[key].extra or {} for key in rows]
    taken = {*fields, *_NOT_CARRIED}
    columns: dict[str, str] = {}
    for title in carried_titles([sections[key] for key in rows], Settings.among(store.contents.settings)):
        if title and title.casefold() not in taken:
            columns.setdefault(title.casefold(), title)
    database.add_fields(LINES, dict.fromkeys(columns.values(), str))
    before = database.largest(LINES)
    folded = ({title.casefold(): text for title, text in extra.items()} for extra in extras)
    cells = ((key, *values, *map(extra.get, columns)) for (key, values), extra in zip(rows.items(), folded))
    database.insert(LINES, [schema.KEY, *fields, *columns.values()], cells)
    for fid, key in database.rows(LINES, {"fid": int, schema.KEY: str}, f"fid > {before}"):
        stored_lines(store)[key] = fid, rows[key]
        store.renamed_lines.add(fid)


def _update_benchmarks(store: Store, named: set[str]) -> None:
    """Each name in a derived line gets a row. A row that the job added goes with the last line that names it."""
    known = store.contents.benchmarks
    store.add_benchmarks(sorted(named - known.keys()))
    unused = {
        name
        for name, benchmark in known.items()
        if not (name in named or benchmark.is_listed or benchmark.true_position or benchmark.description)
    }
    if unused:
        for line in store.lines(f"{among('from_id', unused)} OR {among('to_id', unused)}"):
            unused -= {line.from_id, line.to_id}
        store.database.delete(BENCHMARKS, among("fid", [known.pop(name).fid for name in unused]))
