"""The measured runs, and the values that one algorithm derives and the next one uses: dh_corr, then dh_best.

Beside each stands a check value made from what it was derived from, so that a later edit of those is noticed.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..messages import Message, Setting, listing
from ..network.network import Network
from ..units import Unit
from .columns import DH, DH_BACK, Columns
from .quantities import read_heights

CORRECTED, BEST = "dh_corr", "dh_best"

#: The field of each derived value's check value.
CHECK_FIELDS = {CORRECTED: "corr_check", BEST: "best_check"}

#: Results, which are never paired with a raw return run.
RESULTS = (BEST, CORRECTED, "dh_obs", "dh_adj")


@dataclass(frozen=True, eq=False)
class Runs:
    """The height differences of a table's lines, in metres."""

    forward: Array  #: dh as measured
    back: Array  #: dh_back as read; NaN if there is none
    corrected: Array | None = None  #: dh_corr, the corrected mean
    best: Array | None = None  #: dh_best

    def padded(self, network: Network) -> Runs:
        """Return the runs by line of the network, whose inner pieces have no rise."""
        corrected, best = (None if values is None else network.padded(values) for values in (self.corrected, self.best))
        return Runs(network.padded(self.forward), network.padded(self.back, np.nan), corrected, best)

    def check_value(self, derived: str) -> Array:
        """Compute what to store in `CHECK_FIELDS[derived]`. The factors are irrational, so that no two edits cancel."""
        value = np.nan_to_num(self.forward) + np.pi * np.nan_to_num(self.back + 1)
        if derived == BEST and self.corrected is not None:
            value += np.sqrt(2) * np.nan_to_num(self.corrected + 1)
        return np.asarray(value)


@dataclass(frozen=True)
class RunFields:
    """The columns of a table's height differences."""

    forward: str | None
    back: str | None
    derived: tuple[str, ...]  #: those of dh_corr and dh_best that are to be used, if the table has them


def find_run_fields(lines: Columns, dh_field: str | None, derived: tuple[str, ...]) -> RunFields:
    """Find the columns of the runs. One that the user chose as dh takes the place of the `derived` ones."""
    picked = (dh_field or "").casefold() if lines.chosen.get(DH.parameter) else None
    if picked in (CORRECTED, BEST):  # as if found by itself, so that it is checked against the raw runs
        derived = (CORRECTED,) if picked == CORRECTED else (CORRECTED, BEST)
        lines.chosen = {**lines.chosen, DH.parameter: ""}
        del lines.found[DH]
        dh_field = lines.find(DH, needed=False)
    elif picked:
        if unused := [name for name in derived if lines.table.field_named(name)]:
            lines.warnings.append(
                Message("The column {field} is used, not {others}, whose values differ.", field=dh_field, others=unused)
            )
        derived = ()
    paired = picked not in RESULTS[2:] or lines.chosen.get(DH_BACK.parameter)
    back_field = lines.find(DH_BACK) if paired else None
    if paired and dh_field and not back_field:
        _look_for_return_runs(lines, dh_field)
    return RunFields(dh_field, back_field, derived)


def read_runs(lines: Columns, fields: RunFields, unit: Unit, matters: Array) -> tuple[Runs, dict[str, Any]]:
    """Read the table's runs, and the arguments of `Lines` for those to be adjusted: the last derived one present."""
    forward = read_heights(lines, fields.forward, unit, matters)
    runs = Runs(forward, read_heights(lines, fields.back, unit, matters, fields.forward))
    observed = {"dh": runs.forward, "dh_back": runs.back}
    for name in fields.derived:
        values = _read_derived(lines, runs, name, unit.metres, matters)
        if values is not None:
            runs = replace(runs, corrected=values) if name == CORRECTED else replace(runs, best=values)
            # The paper weights a best-fit value as one run, whichever was chosen.
            observed = {"dh": values}
            if name == CORRECTED:  # both runs take the correction, so that they can still be compared
                half_gap = (runs.forward + runs.back) / 2
                observed = {"dh": values + np.nan_to_num(half_gap), "dh_back": half_gap - values}
            lines.found[DH] = lines.table.field_named(name) or name
            lines.found.pop(DH_BACK, None)
    return runs, observed


def _look_for_return_runs(lines: Columns, dh_field: str) -> None:
    """Warn of an unused column whose first values are about −dh."""
    sample = lines.table.head(50)
    forward = sample.numbers(dh_field)[0]
    sloping = np.abs(forward) > 0.02
    for field in lines.left:
        gap = np.abs(sample.numbers(field)[0][sloping] / forward[sloping] + 1)
        if np.count_nonzero(gap < 0.05) > 0.8 * np.count_nonzero(np.isfinite(gap)):
            lines.warnings.append(
                Message(
                    "The column {field} looks like the return run, but is not used. {cure}",
                    field=field,
                    cure=lines.cure(DH_BACK, Message("If it is, rename it dh_back.")),
                )
            )


def _read_derived(columns: Columns, runs: Runs, name: str, metres: float, enabled: Array) -> Array | None:
    """Read the derived column `name` in metres, if the table has it. Blank and outdated rows are problems."""
    table = columns.table
    field = table.field_named(name)
    if field is None:
        return None
    values = columns.numbers(field, enabled) * metres
    stale = np.isnan(values) & ~np.isnan(runs.forward)
    if check := table.field_named(CHECK_FIELDS[name]):
        stale |= ~(np.abs(table.numbers(check)[0] - runs.check_value(name)) < 1e-7)
    elif 2 * np.count_nonzero(np.abs(values) < np.abs(runs.forward) / 2) > np.count_nonzero(np.isfinite(runs.forward)):
        columns.problems.append(
            Message(
                "{field} should be the whole height difference, but is far from dh. If it is something else, rename it "
                "or choose dh under {setting}.",
                field=field,
                setting=Setting(DH.parameter),
            )
        )
    if (stale := stale & enabled & ~columns.faulty).any():
        columns.faulty |= stale
        columns.problems.append(
            Message(
                "{field} is missing or out of date in rows {rows}: the measurements or their unit changed after it was "
                "derived, or it was derived for another epoch. Derive it again, or delete the column.",
                field=field,
                rows=listing(table.row_numbers[stale].tolist()),
            )
        )
    return values
