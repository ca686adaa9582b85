"""Which rows of a layer of lines take part: those that are enabled, not empty, and of the chosen epoch."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Array
from ..messages import InputError, Message, Setting, listing
from ..text.parsing import parse_switch
from . import columns as wanted
from .columns import Columns, Wanted
from .table import Table

#: The value of EPOCH that pools all epochs.
ALL_EPOCHS = "*"

#: The names at the lines' starts, and at their finishes.
Ends = tuple[list[str], list[str]]

_MIDNIGHT = "T00:00:00"


def read_enabled(lines: Columns, dh_field: str | None, ends: Ends | None, undrawn: Callable[[], Array | bool]) -> Array:
    """A mask of the rows that are neither switched off nor empty."""
    table = lines.table
    enabled = np.ones(len(table), bool)
    if switch := lines.find(wanted.ENABLED):
        values = table.names(switch)
        meaning = {value: _switch(value) for value in set(values)}
        state = np.fromiter(map(meaning.__getitem__, values), np.int8, len(values))
        enabled = state > 0
        if (state < 0).any():
            lines.complain(switch, state < 0, Message("Write 1 or 0, or yes or no."))
    if ends is not None and "" in ends[0]:
        columns = [*ends, table.names(dh_field)] if dh_field else ends
        empty = np.array([not any(cells) for cells in zip(*columns)])
        empty &= undrawn()
        enabled &= ~empty
        lines.note_empty(empty)
    return enabled


def read_epochs(lines: Columns) -> list[str] | None:
    field = lines.find(wanted.EPOCH)
    return [name.removesuffix(_MIDNIGHT) for name in lines.table.names(field)] if field else None


def in_epoch(lines: Columns, epochs: list[str] | None, chosen: str, enabled: Array) -> Array:
    """The enabled rows of the `chosen` epoch. Raises InputError if there are several and none is chosen."""
    chosen = chosen.strip().removesuffix(_MIDNIGHT)
    labels = np.array(epochs or [""] * len(enabled), object)
    present = sorted(set(labels[enabled]))
    if chosen and chosen in present:
        lines.notes.append(Message("Only the epoch {epoch} is used. Other lines count as disabled.", epoch=chosen))
        return np.asarray(enabled & (labels == chosen))
    if chosen.casefold() in (ALL_EPOCHS, "all", "pool") or (not chosen and len(present) < 2):
        return enabled
    names = listing(f"“{name}”" for name in present)
    if chosen:
        raise InputError(Message("No line is of the epoch “{epoch}”. There are: {names}.", epoch=chosen, names=names))
    raise InputError(
        Message(
            "The lines are from several epochs: {names}. Set {setting} to one of them, or to * to pool them. To see "
            "what moved, run Compare epochs.",
            names=names,
            setting=Setting("EPOCH"),
        )
    )


def _switch(value: str) -> int:
    """1 or 0, or −1 for a word that is neither yes nor no."""
    try:
        return int(parse_switch(value))
    except ValueError:
        return -1


def read_names(lines: Columns, points: Columns | None, can_snap: bool) -> tuple[list[str], Ends | None]:
    """The benchmarks' names, and those at the lines' ends unless the ends are to be snapped."""
    at_ends = _rivals(lines, wanted.FROM, wanted.TO)
    ids: list[str] = []
    if points:
        is_in_doubt = len(_rivals(points, wanted.ID)) > 1
        mentioned = set().union(*map(lines.table.names, at_ends)) if is_in_doubt else set()
        if id_field := points.require(wanted.ID, mentioned):
            ids = points.table.names(id_field)
    chosen = any(lines.chosen.get(key.parameter) for key in (wanted.FROM, wanted.TO))
    drawn = not at_ends and not chosen and can_snap
    if drawn and not _has_unrecognised_ends(lines.table, set(ids)):
        return ids, None
    listed = set(ids) if len(at_ends) > 2 else set()
    start = lines.require(wanted.FROM, listed)
    end = lines.require(wanted.TO, listed)
    return ids, (lines.table.names(start) if start else [], lines.table.names(end) if end else [])


def _rivals(columns: Columns, *keys: Wanted) -> list[str]:
    """The fields that could be these columns."""
    names = columns.table.titles
    found = [name for key in keys for group in wanted.candidates(names, key) for name in group]
    return found + [name for key in keys if (name := columns.chosen.get(key.parameter, "")) in names]


def _has_unrecognised_ends(lines: Table, names: set[str]) -> bool:
    """Whether two columns hold the benchmarks' names. They say which way a line runs; its geometry may not."""
    others = wanted.DH, wanted.DH_BACK, wanted.LENGTH, wanted.SETUPS, wanted.ENABLED, wanted.ID
    fields = lines.titles
    known = {"fid", *(field for key in others for found in wanted.candidates(fields, key) for field in found)}
    return sum(set(lines.names(field)) <= names - {""} for field in fields if field not in known) >= 2
