"""Tables of height differences, and tables of benchmarks."""

from __future__ import annotations

from math import isnan, nan

from ...core.fieldwork.survey import Mark, Section
from ...core.messages import Message
from ...core.text.parsing import parse_switch
from ...core.units import MM
from ..source import LengthUnit
from .table import Table

#: Results of other algorithms, which would go stale beside values that were converted or merged.
_DERIVED = ("dh_best", "dh_corr")


def _sigmas(table: Table) -> list[float]:
    found = table.column("sigma")
    if found and not found.unit:
        table.source.warn(0, Message("{column} states no unit, and was read in mm.", column=found.title))
    return table.numbers("sigma", table.unit("sigma") or MM, positive=True)


def _lengths_and_setups(table: Table) -> tuple[list[float], list[float]]:
    found = table.column("length")
    unit = table.unit("length") or table.source.chosen_length_unit()
    if found is None or unit:
        return table.numbers("length", unit or 1.0, positive=True), table.numbers("setups", positive=True)
    if table.source.options.length_unit is LengthUnit.SETUPS:
        return [nan] * len(table.rows), table.numbers("length", positive=True)
    text = Message(
        "{column} states no unit. Call it length_m or length_km, or set “Unit of lengths”.", column=found.title
    )
    raise table.source.error(0, text)


def read_differences(table: Table) -> None:
    source = table.source
    starts, ends = table.texts("from", required=True), table.texts("to", required=True)
    forward = table.numbers("dh", table.height_unit("dh", "dh_back"), required=True)
    backward = table.numbers("dh_back", table.height_unit("dh_back", "dh"))
    lengths, setups = _lengths_and_setups(table)
    sigmas, switches, others = _sigmas(table), table.texts("enabled"), table.other_columns()
    epochs, groups = table.texts("epoch"), table.texts("group")
    derived = [found.title for found in table.columns if found.title.casefold() in _DERIVED]
    if derived:
        source.warn(0, Message("These columns were left out: {columns}.", columns=derived))
    for row, (line, _) in enumerate(table.rows):
        section = Section(
            source.name, line, starts[row], ends[row], forward[row], lengths[row], setups[row], sigmas[row]
        )
        section.dh_back, section.extra = backward[row], others[row]
        section.epoch, section.group = epochs[row], groups[row]
        if section.extra and derived:
            section.extra = {title: cell for title, cell in section.extra.items() if title not in derived}
        try:
            section.enabled = parse_switch(switches[row])
        except ValueError:
            source.fail(line, Message("“{text}” is neither yes nor no.", text=switches[row]))
        source.survey.rows.append(section)


def read_benchmarks(table: Table) -> None:
    source = table.source
    names, heights = table.texts("id", required=True), table.numbers("height", table.height_unit("height"))
    roles, sigmas = table.texts("role"), _sigmas(table)
    has_roles = table.index("role") is not None
    easts, norths, others = table.numbers("east"), table.numbers("north"), table.other_columns()
    for row, (line, _) in enumerate(table.rows):
        role = (roles[row].casefold() or "new") if has_roles else None
        position = None if isnan(easts[row] + norths[row]) else (easts[row], norths[row])
        source.survey.marks.append(
            Mark(source.name, line, names[row], heights[row], role, sigmas[row], position, others[row])
        )
