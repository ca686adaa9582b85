"""When each line was leveled."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array
from ...core.messages import InputError, Message
from ...core.text.dates import read_years
from .columns import Columns, titled

DATE = titled("DATE_FIELD", "date")


def line_years(lines: Columns, matters: Array | bool = True) -> Array:
    """Each row's date as a decimal year, or NaN. The column may hold dates, their text, or decimal years.

    A missing column, and a row that `matters` and has no date, are added to `lines.problems`. With `matters` False,
    nothing is a problem.
    """
    needed = bool(np.any(matters))
    field = lines.require(DATE) if needed else lines.find(DATE, needed=False)
    years = np.full(len(lines.table), np.nan)
    if field is None:
        return years
    try:
        years[:] = read_years(lines.table.names(field))
    except InputError as error:
        if needed:
            lines.problems += error.problems
        return years
    if (undated := np.isnan(years) & matters).any():
        lines.complain(field, undated, Message("Write a date such as 2024-03-31, or a year such as 2024.25."))
    return years
