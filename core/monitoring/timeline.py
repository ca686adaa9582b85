"""The epochs of a network's lines, in the order of time."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np

from ..arrays import Array
from ..messages import InputError, Message, listing
from ..network.network import Network
from ..text.dates import DateOrder, read_dates

YEAR = timedelta(days=365.25)


@dataclass(frozen=True, eq=False)
class Timeline:
    labels: tuple[str, ...]
    dates: tuple[datetime, ...] | None  #: None unless every label is a date
    of_line: Array  #: each line's epoch; −1 if it takes no part
    warnings: tuple[Message, ...] = ()

    @property
    def times(self) -> Array:
        """Years since the first epoch; without dates, the epochs' numbers."""
        if self.dates is None:
            return np.arange(len(self.labels), dtype=float)
        return np.array([(date - self.dates[0]) / YEAR for date in self.dates])


def make_timeline(
    network: Network, labels: Sequence[str], date_order: DateOrder = DateOrder.AUTOMATIC, chosen: Sequence[str] = ()
) -> Timeline:
    """`labels` go by line. `chosen` names the epochs to use; unless they are dates, it also gives their order."""
    by_line = np.array(labels, object)
    if (blank := network.enabled & (by_line == "")).any():
        raise InputError(
            Message("The epoch is missing: {lines}. Enter it, or disable the lines.", lines=network.list_lines(blank))
        )
    present = list(dict.fromkeys(by_line[network.enabled]))
    if unknown := [label for label in chosen if label not in present]:
        names = listing(f"“{label}”" for label in present)
        raise InputError(
            [Message("No line is of the epoch “{epoch}”. There are: {names}.", epoch=e, names=names) for e in unknown]
        )
    used = list(dict.fromkeys(chosen)) or present
    found, warnings = read_dates(present, date_order)
    dated = {label: date for label, date in zip(present, found) if date and label in used}
    dates = None
    if len(dated) == len(used):
        dates = tuple(sorted(set(dated.values())))
        place = {label: dates.index(date) for label, date in dated.items()}
    elif dated and not chosen:
        raise InputError(
            Message(
                "Some epochs are dates, but these are not: {names}. Correct them, or list the epochs in their order "
                "(EPOCHS).",
                names=listing(f"“{label}”" for label in used if label not in dated),
            )
        )
    else:
        ordered = used if chosen else _counted(used)
        if ordered is None:
            warnings.append(
                Message(
                    "The epochs are not dates, so they were taken in the order of the rows: {names}. If that is "
                    "wrong, list them in their order (EPOCHS).",
                    names=listing(used),
                )
            )
        elif ordered != used:
            warnings.append(
                Message(
                    "The epochs were sorted as {names}, against the order of the rows. If that is wrong, list them in "
                    "their order (EPOCHS).",
                    names=listing(ordered),
                )
            )
        place = {label: number for number, label in enumerate(ordered or used)}
    spelling = {number: label for label, number in sorted(place.items(), reverse=True)}
    if len(spelling) < 2:
        raise InputError(Message("A comparison needs at least two epochs. Check the epoch column and the selection."))
    of_line = np.where(network.enabled, [place.get(label, -1) for label in labels], -1)
    return Timeline(tuple(spelling[number] for number in sorted(spelling)), dates, of_line, tuple(warnings))


def _counted(labels: list[str]) -> list[str] | None:
    """The labels in order, if they differ only in one number or are single letters.

    >>> _counted(["E10", "E9"]), _counted(["before", "after"]), _counted(["Q4 2023", "Q1 2024"])
    (['E9', 'E10'], None, None)
    """
    if all(len(label) == 1 for label in labels):
        return sorted(labels)
    pieces = [re.split(r"(\d+)", label) for label in labels]
    varying = [place for place, values in enumerate(zip(*pieces)) if len(set(values)) > 1]
    if len(set(map(len, pieces))) > 1 or len(varying) != 1 or varying[0] % 2 == 0:
        return None
    return [label for _, label in sorted(zip((int(piece[varying[0]]) for piece in pieces), labels))]
