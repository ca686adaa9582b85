"""Reads the movements that were issued, from an earlier output."""

from __future__ import annotations

import numpy as np

from ...core.messages import InputError, Message
from ...core.monitoring.comparison import Values
from ...core.monitoring.issued import Issued
from ...core.monitoring.limits import STATUS_WORDS
from ...core.tables.columns import Columns
from ...core.units import MM
from ...layers.table import LayerTable

_SWITCHES = {"1": 1.0, "true": 1.0, "0": 0.0, "false": 0.0}


def read_issued(table: LayerTable) -> Issued:
    """Only id, epoch and move_mm are needed. Rows without a movement issued nothing."""
    name, epoch, move = map(table.field_named, ("id", "epoch", "move_mm"))
    if not (name and epoch and move):
        raise InputError(
            Message(
                "“{layer}” needs the columns id, epoch and move_mm. Give the movements of an earlier comparison.",
                layer=table.name,
            )
        )
    problems: list[Message] = []
    columns = Columns(table, {}, problems)
    sizes = [columns.numbers(table.field_named(field)) * MM for field in (move, "sig_mm", "step_mm", "rate_mm_wk")]
    if problems:
        raise InputError(problems)

    def coded(field: str, codes: dict[str, float]) -> list[float]:
        found = table.field_named(field)
        return [codes.get(word.casefold(), np.nan) for word in table.names(found)] if found else [np.nan] * len(table)

    statuses = {word: float(code) for code, word in enumerate(STATUS_WORDS) if code}
    by_row = np.array([*sizes, coded("moved", _SWITCHES), coded("status", statuses)], float)
    rows = np.flatnonzero(~np.isnan(by_row[0]))
    names = np.array(table.names(name), object)[rows].tolist()
    epochs = [label.removesuffix("T00:00:00") for label in np.array(table.names(epoch), object)[rows]]
    return Issued(names, epochs, Values(*by_row[:, rows]))
