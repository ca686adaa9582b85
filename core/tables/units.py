"""Which unit a table's heights or height differences are in.

A table states its unit in a column (`dh_unit`, `h_unit`) or by the ending of a column's name (`dh_ft`). What it states
always holds. UNITS is the unit of a table that states none.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..messages import Message, listing
from ..units import Unit
from .columns import DH, DH_BACK, HEIGHT, Columns, split_unit
from .table import Table
from .titles import UNIT_FIELD, UNIT_NAMES

LINE_UNIT_FIELD = UNIT_FIELD
HEIGHT_UNIT_FIELD = "h_unit"

#: The column in which imported lines name the unit of their file, if they were converted from it.
FILE_UNIT_FIELD = "file_unit"

#: A column in one of these has a scale of its own, and says nothing about the rest of its layer.
SMALL_UNITS = ("mm", "cm")

_UNITS = {"m": Unit.METRE, "ft": Unit.INTERNATIONAL_FOOT, "ift": Unit.INTERNATIONAL_FOOT, "usft": Unit.US_SURVEY_FOOT}


@dataclass(frozen=True)
class Statement:
    """What one table says about its unit."""

    table: str = ""
    unit: Unit | None = None
    either_foot: bool = False  #: only an ending `_ft` states it, which people use for both feet
    bare_field: str | None = None  #: a column with values whose unit nothing in the table states
    file_unit: Unit | None = None  #: another unit, from which the import converted the values


@dataclass(frozen=True)
class Units:
    lines: Unit
    heights: Unit  #: also that of the results
    notes: tuple[Message, ...] = ()
    warnings: tuple[Message, ...] = ()


def read_statement(
    columns: Columns, fields: Iterable[str | None], unit_field: str, matters: Array | bool = True
) -> Statement:
    """Read what a table states about these fields in the rows that matter. A contradiction joins `columns.problems`."""
    table = columns.table
    endings = {field: split_unit(field)[1] for field in fields if field}
    by_name = {field: _UNITS[ending] for field, ending in endings.items() if ending in _UNITS}
    in_column = _column_unit(columns, unit_field, matters)
    if in_column is None and not by_name:
        bare = (field for field, ending in endings.items() if not ending and _has_values(table, field))
        return Statement(table.name, bare_field=next(bare, None))
    unit = max(by_name.values()) if in_column is None else in_column
    agreeing = (unit, Unit.INTERNATIONAL_FOOT) if unit is Unit.US_SURVEY_FOOT else (unit,)
    if any(other not in agreeing for other in by_name.values()):
        columns.problems.append(
            Message(
                "In “{layer}”, {fields} state different units. Rename or correct the one that is wrong.",
                layer=table.name,
                fields=[*by_name, *([] if in_column is None else [unit_field])],
            )
        )
    either_foot = in_column is None and {endings[field] for field in by_name} == {"ft"}
    return Statement(table.name, unit, either_foot, file_unit=_converted_from(table, unit))


def settle_units(lines: Statement, points: Statement, setting: Unit) -> Units:
    """Settle the units of both tables. `setting` is UNITS.

    Its default, metres, cannot be told from a choice. So there a table that states nothing follows the other one.
    """
    is_chosen = setting is not Unit.METRE
    us_feet = Unit.US_SURVEY_FOOT in (lines.unit, points.unit, setting)
    of_lines, of_points = (Unit.US_SURVEY_FOOT if one.either_foot and us_feet else one.unit for one in (lines, points))

    def unit_of(statement: Statement, own: Unit | None, other: Unit | None) -> Unit:
        if own is not None:
            return own
        return setting if other is None or (is_chosen and statement.bare_field) else other

    line_unit = unit_of(lines, of_lines, of_points)
    height_unit = unit_of(points, of_points, of_lines)
    notes: list[Message] = []
    warnings: list[Message] = []
    for bare, stating, unit in ((lines, points, line_unit), (points, lines, height_unit)):
        if bare.bare_field and stating.unit is not None:
            is_doubtful = line_unit != height_unit or (not is_chosen and unit is not Unit.METRE)
            (warnings if is_doubtful else notes).append(_assumption(bare, unit))
            if stating.file_unit is not None and not is_chosen:
                warnings.append(_conversion_warning(bare, stating, stating.file_unit))
    if line_unit != height_unit:
        notes.append(
            Message(
                "The lines are in {lines} and the benchmarks in {heights}. The lines were converted, and heights are "
                "in {heights}.",
                lines=line_unit.symbol,
                heights=height_unit.symbol,
            )
        )
    if is_chosen and setting not in (line_unit, height_unit):
        warnings.append(
            Message(
                "The unit of heights is set to {setting}, but the tables state {unit}. The results are in {unit}.",
                setting=setting.symbol,
                unit=height_unit.symbol,
            )
        )
    return Units(line_unit, height_unit, tuple(notes), tuple(warnings))


def benchmark_units(columns: Columns, field: str | None, setting: Unit) -> Units:
    """Settle the unit of benchmarks that are read without lines. `field` holds their heights."""
    return settle_units(Statement(), read_statement(columns, [field], HEIGHT_UNIT_FIELD), setting)


def units_of(lines: Table, points: Table | None, chosen: Mapping[str, str], setting: Unit) -> Units:
    """Settle the units in which a network's tables would be read, whatever else is wrong with them."""
    columns = Columns(lines, chosen, [])
    of_lines = read_statement(columns, [columns.find(DH), columns.find(DH_BACK)], LINE_UNIT_FIELD)
    if points is None:
        return settle_units(of_lines, Statement(), setting)
    columns = Columns(points, chosen, [])
    return settle_units(of_lines, read_statement(columns, [columns.find(HEIGHT)], HEIGHT_UNIT_FIELD), setting)


def _assumption(bare: Statement, unit: Unit) -> Message:
    return Message(
        "The column {field} of “{layer}” states no unit, and is taken to be in {unit}. To state it, end the column's "
        "name in _m, _ft or _usft.",
        field=bare.bare_field,
        layer=bare.table,
        unit=unit.symbol,
    )


def _conversion_warning(bare: Statement, stating: Statement, file_unit: Unit) -> Message:
    return Message(
        "“{other}” was converted from {unit} when it was imported. If “{layer}” is in {unit}, these results are "
        "wrong: state the unit of its column {field}, and run again.",
        other=stating.table,
        unit=file_unit.symbol,
        layer=bare.table,
        field=bare.bare_field,
    )


def _unit_named(word: str) -> Unit | None:
    return _UNITS.get(UNIT_NAMES.get("".join(filter(str.isalpha, word.casefold())), ""))


def _has_values(table: Table, field: str) -> bool:
    return any(value not in (None, "") for value in table.values(field))


def _converted_from(table: Table, unit: Unit) -> Unit | None:
    field = table.field_named(FILE_UNIT_FIELD)
    others = {_unit_named(word) for word in set(table.names(field))} if field else set()
    return max((other for other in others if other is not None and other != unit), default=None)


def _column_unit(columns: Columns, name: str, matters: Array | bool) -> Unit | None:
    """Return the one unit that the column `name` gives. A blank cell is in the unit of the other rows."""
    table = columns.table
    field = columns.named(name)
    if field is None:
        return None
    words = np.array(table.names(field), object)
    counted = np.broadcast_to(matters, len(table))
    meaning = {word: _unit_named(word) for word in set(words[counted]) - {""}}
    if unknown := [word for word, unit in meaning.items() if unit is None]:
        columns.complain(field, counted & np.isin(words, unknown), Message("Write m, ft or ftUS."))
    units = sorted({unit for unit in meaning.values() if unit is not None})
    if len(units) > 1:
        groups = []
        for unit in units:
            rows = counted & np.isin(words, [word for word in meaning if meaning[word] is unit])
            numbers = listing(table.row_numbers[rows].tolist(), most=10)
            groups.append(Message("{unit} in rows {rows}", unit=unit.symbol, rows=numbers))
        columns.problems.append(
            Message(
                "“{layer}” mixes units, as {field} says: {groups}. Convert the values and {field} to one unit, or "
                "import the files together.",
                layer=table.name,
                field=field,
                groups=groups,
            )
        )
    return units[0] if units else None
