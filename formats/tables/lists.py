"""Tables of height differences, and tables of benchmarks."""

from __future__ import annotations

from math import isnan, nan

from ...core.fieldwork.survey import Mark, Section
from ...core.messages import Message, Setting
from ...core.text.parsing import parse_switch
from ...core.units import MM
from ..source import LengthUnit, OtherNames
from ..stamps import iso_days
from .imported_lines import restore_setups
from .table import Table

#: Results of other algorithms, which would go stale beside values that were converted or merged.
_DERIVED = ("dh_best", "dh_corr")


def read_sigmas(table: Table) -> list[float]:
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
        "{column} states no unit. Call it length_m or length_km, or set {setting}.",
        column=found.title,
        setting=Setting("LENGTH_UNIT"),
    )
    raise table.source.error(0, text)


def read_differences(table: Table) -> None:
    source = table.source
    starts, ends = table.texts("from", required=True), table.texts("to", required=True)
    forward = table.numbers("dh", table.height_unit("dh", "dh_back"), required=True)
    backward = table.numbers("dh_back", table.height_unit("dh_back", "dh"))
    lengths, setups = _lengths_and_setups(table)
    columns = (starts, ends, forward, lengths, setups, read_sigmas(table), backward)
    sections = [Section(source.name, line, *values) for (line, _), *values in zip(table.rows, *columns)]
    describe_rows(table, sections)
    has_side_shots = restore_setups(source, sections)
    (source.survey.sections if has_side_shots else source.survey.rows).extend(sections)


def describe_rows(table: Table, sections: list[Section]) -> None:
    """Gives each row's section its switch, date, epoch and group, and the columns that are only carried along."""
    source = table.source
    for meaning in ("enabled", "disabled"):
        for section, text in zip(sections, table.texts(meaning)):
            try:
                if text and parse_switch(text) == (meaning == "disabled"):
                    section.enabled = False
            except ValueError:
                source.fail(section.line, Message("“{text}” is neither yes nor no.", text=text))
    others = table.other_columns()
    derived = [found.title for found in table.columns if found.title.casefold() in _DERIVED]
    if derived:
        source.warn(0, Message("These columns were left out: {columns}.", columns=derived))
        others = [{title: cell for title, cell in (row or {}).items() if title not in derived} for row in others]
    described = zip(sections, others, table.texts("epoch"), table.texts("group"), _days(table))
    for section, extra, epoch, group, day in described:
        section.extra = extra
        section.epoch = epoch
        section.group = group
        section.date = day


def _days(table: Table) -> list[str]:
    """From the first column that holds dates. In English, one titled Datum does not."""
    for place in table.places("date"):
        labels = [cells[place] for _, cells in table.rows]
        day_of = iso_days(labels)
        if any(day_of.values()):
            return [day_of[label] for label in labels]
    return [""] * len(table.rows)


def read_benchmarks(table: Table) -> None:
    source = table.source
    source.lists_benchmarks = True
    names, heights = table.texts("id", required=True), table.numbers("height", table.height_unit("height"))
    roles, sigmas = table.texts("role"), read_sigmas(table)
    has_roles = table.index("role") is not None
    easts, norths, others = table.numbers("east"), table.numbers("north"), table.other_columns()
    for row, (line, _) in enumerate(table.rows):
        role = (roles[row].casefold() or "new") if has_roles else None
        if isnan(easts[row]) != isnan(norths[row]) and None not in map(table.index, ("east", "north")):
            source.warn(line, Message("Only one coordinate is given, and is not used."))
        position = None if isnan(easts[row] + norths[row]) else (easts[row], norths[row])
        source.survey.marks.append(
            Mark(source.name, line, names[row], heights[row], role, sigmas[row], position, others[row])
        )
    _offer_other_names(table)


def _offer_other_names(table: Table) -> None:
    """Where one of two columns of names is a running number, the lines will decide. See `row_numbers`."""
    taken = table.index("id") or 0
    for place in table.places("id"):
        names = [cells[place] for _, cells in table.rows]
        marks = table.source.survey.marks
        if names != [mark.name for mark in marks] and (table.counts_rows(place) or table.counts_rows(taken)):
            table.source.other_names.append(
                OtherNames(marks, table.columns[taken].title, table.columns[place].title, names)
            )
            return
