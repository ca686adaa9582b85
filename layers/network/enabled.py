"""Which rows of a layer of lines take part: those that are enabled, not empty, and of the chosen epoch."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array
from ...core.messages import InputError, Message, Setting, listing
from ...core.text.parsing import parse_switch
from ..reading import columns as wanted
from ..reading.columns import Columns
from .ends import Ends
from .settings import ALL_EPOCHS

_MIDNIGHT = "T00:00:00"


def read_enabled(lines: Columns, dh_field: str | None, ends: Ends | None) -> Array:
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
        empty &= [geometry.isEmpty() for geometry in table.geometries] if table.geometries else True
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
