"""Columns in metres, from whatever unit their names or the settings state. No unit is guessed."""

from __future__ import annotations

from ..arrays import Array
from ..messages import InputError, Message
from ..network.validation import LARGEST_HEIGHT
from ..text.headers import NAMED_UNITS
from ..units import Unit
from .columns import HEIGHT, LENGTH, SHAPEFILE_NAME, Columns, Wanted, split_unit
from .units import SMALL_UNITS


def metres_in(field: str | None, unit: Unit) -> float:
    """Metres in the unit of a column of heights, in a layer whose unit is `unit`."""
    ending = split_unit(field or "")[1]
    return NAMED_UNITS[ending] if ending in SMALL_UNITS else unit.metres


def read_heights(columns: Columns, field: str | None, unit: Unit, matters: Array | bool) -> Array:
    """Heights or their differences. `unit` is the layer's, as `height_units` settles it."""
    if split_unit(field or "")[1] in ("km", "mi"):
        columns.problems.append(
            Message("The column {field} is not in a unit of heights. Convert it to m, mm or feet.", field=field)
        )
    if field and len(field) == SHAPEFILE_NAME and field.endswith("_") and field not in columns.chosen.values():
        columns.problems.append(
            Message(
                "The name of the column {field} has lost its unit, as in a Shapefile. Rename it with its unit, as "
                "in h_m or dh_ft.",
                field=field,
            )
        )
    metres = metres_in(field, unit)
    could_be_thousands = field == columns.found.get(HEIGHT) or metres < 0.1
    return columns.numbers(field, matters, LARGEST_HEIGHT / metres * could_be_thousands) * metres


def read_in_unit(columns: Columns, key: Wanted, usual: str, matters: Array) -> Array:
    """If the column's name states no unit, the user must have chosen it, as being in the `usual` one."""
    field = columns.find(key, needed=bool(matters.any()))
    stated = split_unit(field or "")[1] or (usual if columns.chosen.get(key.parameter) else None)
    if field and not stated:
        del columns.found[key]
        if matters.any():
            columns.faulty |= matters
            columns.problems.append(
                Message(
                    "The unit of the column {field} is unknown. If it is {unit}, rename it {field}_{unit}, or "
                    "choose it under the advanced parameters ({parameter}).",
                    field=field,
                    unit=usual,
                    parameter=key.parameter,
                )
            )
    return columns.numbers(field if stated else None, matters) * NAMED_UNITS[stated or usual]


def read_lengths(columns: Columns, field: str, given: float | None, matters: Array) -> Array | None:
    """`given` is LENGTH_UNIT in metres. None if the unit is unknown, but no row needs it."""
    stated = NAMED_UNITS.get(split_unit(field)[1] or "")
    metres = given or stated
    if given and stated and abs(given / stated - 1) > 1e-3:
        raise InputError(
            Message("The name of the column {field} contradicts LENGTH_UNIT. Change one of them.", field=field)
        )
    if metres is None:
        del columns.found[LENGTH]
        if not matters.any():
            return None
        raise InputError(
            Message(
                "The unit of the column {field} is unknown. Rename it length_km or length_m, or set the length "
                "unit under the advanced parameters (LENGTH_UNIT).",
                field=field,
            )
        )
    return columns.numbers(field, matters, 1e6 * (metres < 2)) * metres
