"""Edits of a job's benchmarks. Each function plans one, and changes nothing."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from math import isclose, isnan
from typing import Any

from ..fieldwork.survey import Mark
from ..messages import InputError, Message, listing
from ..network.network import Role
from ..tables.titles import plain
from ..units import MM
from .contents import Benchmark, Contents, Position
from .edits import BENCHMARKS, NAMES, TYPED, Change, Edit, shown
from .line_edits import Line
from .reading_edits import point_name
from .readings import cell

_NEEDS_HEIGHT = (Role.FIXED.word, Role.WEIGHTED.word, Role.CHECK.word)
_FIELDS = ("role", "height", "sigma_mm", "description", "position", "listed")
_CONTROL_FIELDS = ("role", "height", "sigma_mm")
#: Titles of a column that describes a benchmark, in `plain` form.
_DESCRIPTIONS = ("description", "desc", "descr", "note", "notes", "remark", "remarks", "beschreibung", "descripcion")


def benchmark_cell(benchmark: Benchmark, field: str) -> Any:
    """Return a field as a change keeps it. The role “new” is a blank, and so is a sketched position."""
    if field == "listed":
        return not benchmark.derived
    if field == "position":
        return benchmark.true_position
    value = cell(getattr(benchmark, field))
    return None if field == "role" and value == Role.NEW.word else value


def _changes(contents: Contents, name: str, values: Mapping[str, object]) -> list[Change]:
    now = contents.benchmarks.get(name) or Benchmark(0, name, derived=1)
    wanted = {
        field: None if (field, value) == ("role", Role.NEW.word) else cell(value) for field, value in values.items()
    }
    changes = (Change(BENCHMARKS, name, field, benchmark_cell(now, field), new) for field, new in wanted.items())
    return [change for change in changes if change.old != change.new]


def _described(changes: Iterable[Change]) -> list[Message]:
    return [
        Message("{name}: moved", name=change.row)
        if change.field == "position"
        else Message(
            "{name}: {field} changed from {old} to {new}",
            name=change.row,
            field=change.field,
            old=shown(change.old),
            new=shown(change.new),
        )
        for change in changes
        if change.field != "listed"
    ]


def set_benchmark(contents: Contents, name: str, values: Mapping[str, Any]) -> Edit:
    """Plan new values for role, height (in the job's unit), sigma_mm or description."""
    name = point_name(name)
    now = (contents.benchmarks.get(name) or Benchmark(0, name))._replace(**values)
    _check_roles({name: now.role or ""})
    if now.role in _NEEDS_HEIGHT and cell(now.height) is None:
        raise InputError(Message("This role needs a height."))
    changes = _changes(contents, name, values)
    return Edit(Message("{changes}", changes=_described(changes)), changes)


def place(contents: Contents, name: str, position: Position) -> Edit:
    """Plan to give a benchmark its true position, in the job's CRS."""
    changes = _changes(contents, name, {"position": position})
    return Edit(Message("{name} placed on the map", name=name), changes, is_addition=True)


def merge_names(contents: Contents, old: str, new: object, typed: Iterable[Line]) -> Edit:
    """Plan that `new` stands for `old`, in later files too. `typed` has the typed lines that name `old`."""
    name = contents.names.get(point_name(new), point_name(new))
    description = Message("Name {old} merged with {new}", old=old, new=name)
    if name == old:
        return Edit(description, ())
    if "@" in old and old not in {row.point for row in contents.readings.values()} and not list(typed):
        raise InputError(Message("{name} is one visit to a reused number. Renumber it in the level book.", name=old))
    changes = [Change(NAMES, old, "name", old, name)]
    for line in typed:
        changes += [
            Change(TYPED, line.fid, end, old, name) for end in ("from_id", "to_id") if getattr(line, end) == old
        ]
    if going := contents.benchmarks.get(old):
        changes += _handed_over(contents, going, contents.benchmarks.get(name) or Benchmark(0, name, derived=1))
    return Edit(description, changes)


def edited(benchmark: Benchmark, was: Mapping[str, Any]) -> Edit:
    """Make the log's entry for a benchmark whose row was edited, and had these values before."""
    before = benchmark._replace(**was)
    changes = [
        Change(BENCHMARKS, benchmark.name, field, benchmark_cell(before, field), benchmark_cell(benchmark, field))
        for field in was
    ]
    changes = [change for change in changes if change.old != change.new]
    replaces = any(change.old is not None and change.field in _CONTROL_FIELDS for change in changes)
    return Edit(Message("{changes}", changes=_described(changes)), changes, is_addition=not replaces)


def renamed(benchmark: Benchmark, old: str) -> Edit:
    """Make the log's entry for a benchmark that was renamed from `old`. Undoing it hands all back to that name."""
    changes = [Change(NAMES, old, "name", old, benchmark.name)]
    for field in _FIELDS:
        value = benchmark_cell(benchmark, field)
        blank = False if field == "listed" else None
        if value is not blank:
            changes += [
                Change(BENCHMARKS, benchmark.name, field, blank, value),
                Change(BENCHMARKS, old, field, value, blank),
            ]
    return Edit(Message("Name {old} merged with {new}", old=old, new=benchmark.name), changes)


def _handed_over(contents: Contents, going: Benchmark, staying: Benchmark) -> list[Change]:
    """Pass what is known of one benchmark to another, where that has nothing."""
    if not isnan(going.height + staying.height) and not isclose(going.height, staying.height, abs_tol=1e-6):
        raise InputError(
            Message(
                "{old} and {new} have different given heights. If they are one benchmark, delete the wrong height.",
                old=going.name,
                new=staying.name,
            )
        )
    gained = {field: benchmark_cell(going, field) for field in _FIELDS if benchmark_cell(staying, field) is None}
    gained["listed"] = not (going.derived and staying.derived)
    emptied = {**dict.fromkeys(_FIELDS), "listed": False}
    return _changes(contents, staying.name, gained) + _changes(contents, going.name, emptied)


def _check_roles(roles: Mapping[str, str]) -> None:
    known = [role.word for role in Role]
    if unknown := [f"{name} ({role})" for name, role in roles.items() if role and role not in known]:
        raise InputError(
            Message("These benchmarks have an unknown role: {names}. Use {roles}.", names=listing(unknown), roles=known)
        )


def add_marks(
    contents: Contents, marks: Sequence[Mark], source: str, default_role: Role, overrule: bool
) -> tuple[Edit, list[Message]]:
    """Plan to copy heights, roles and positions into the job, and warn of heights that differ from the job's.

    Positions are in the job's CRS. A blank never erases. Without `overrule`, the job's own values stay.
    """
    _check_roles({mark.name: mark.role or "" for mark in marks})
    replaced: list[Change] = []
    added: list[Change] = []
    kept = []
    names = contents.names
    for mark in marks:
        name = names.get(mark.name, mark.name)
        now = contents.benchmarks.get(name) or Benchmark(0, name)
        values = _mark_values(mark, now, default_role, contents.unit.metres)
        if benchmark_cell(now, "role") is not None:  # it is control, and does not become new
            differs = "height" in values and not isclose(values["height"], now.height, abs_tol=1e-6)
            if differs and not overrule and mark.role != Role.NEW.word:
                kept.append(name)
            if not overrule or mark.role == Role.NEW.word:
                values = {field: value for field, value in values.items() if field not in _CONTROL_FIELDS}
        if now.true_position and not overrule:
            values.pop("position", None)
        for change in _changes(contents, name, values):
            (replaced if change.old is not None and change.field in _CONTROL_FIELDS else added).append(change)
    warnings = []
    description = Message("Benchmarks added from {source}", source=source)
    if replaced:
        description = Message("From {source}: {changes}", source=source, changes=listing(_described(replaced), most=20))
        warnings.append(description)
    if kept:
        text = Message("{source} gives other heights for {names}. The job's stay.", source=source, names=listing(kept))
        warnings.append(text)
    return Edit(description, replaced + added, is_addition=not replaced), warnings


def _mark_values(mark: Mark, now: Benchmark, default_role: Role, metres: float) -> dict[str, Any]:
    """Return the values that a mark has. A list without roles does not undo the role that the user has chosen."""
    role = mark.role
    if role is None and not isnan(mark.height):
        role = benchmark_cell(now, "role") or default_role.word
    extras = {plain(title): text for title, text in (mark.extra or {}).items()}
    values = {
        "listed": True,
        "role": role,
        "height": round(mark.height / metres, 10),
        "sigma_mm": round(mark.sigma / MM, 10),
        "description": next(filter(None, map(extras.get, _DESCRIPTIONS)), None),
        "position": mark.position,
    }
    return {field: value for field, value in values.items() if cell(value) is not None}
