"""Finding a layer's columns by their usual names, and the units that their names state."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..messages import InputError, Message, listing
from ..text.dates import read_years
from ..text.headers import NAMED_UNITS as NAMED_UNITS
from ..text.headers import TITLES, plain, split_title
from ..text.parsing import parse_numbers
from .table import Table

#: A Shapefile cuts names to so many characters.
SHAPEFILE_NAME = 10
_CUT_UNITS = {"k": "km", "f": "ft", "us": "usft", "usf": "usft"}


@dataclass(frozen=True)
class Wanted:
    """A column that an algorithm looks for."""

    parameter: str  #: the field parameter that overrides the search
    usual: str  #: its own names, without a unit. They win over the aliases.
    aliases: str = ""
    has_unit: bool = False
    rare: str = ""  #: names that count only where no field has one of the others


def titled(parameter: str, meaning: str, has_unit: bool = False) -> Wanted:
    """The column that has this meaning in `TITLES`."""
    own, aliases, rare = TITLES[meaning]
    return Wanted(parameter, own, aliases, has_unit, rare)


ID = titled("ID_FIELD", "id")
HEIGHT = titled("HEIGHT_FIELD", "height", has_unit=True)
ROLE = titled("ROLE_FIELD", "role")
HEIGHT_SIGMA = titled("HEIGHT_SIGMA_FIELD", "sigma", has_unit=True)
EQUIV = Wanted("EQUIV_FIELD", "equiv", "equivalent", True)
VELOCITY = Wanted("VELOCITY_FIELD", "velmmyr", "velocitymmyr upliftmmyr")
GRAVITY = Wanted("GRAVITY_FIELD", "gravity", "g grav gmgal gravitymgal schwere gravedad")
FROM = titled("FROM_FIELD", "from")
TO = titled("TO_FIELD", "to")
DH = titled("DH_FIELD", "dh", has_unit=True)
DH_BACK = titled("DH_BACK_FIELD", "dh_back", has_unit=True)
LENGTH = titled("LENGTH_FIELD", "length", has_unit=True)
SIGMA = titled("SIGMA_FIELD", "sigma", has_unit=True)
SETUPS = titled("SETUPS_FIELD", "setups")
ENABLED = titled("ENABLED_FIELD", "enabled")
GROUP = titled("GROUP_FIELD", "group")
EPOCH = titled("EPOCH_FIELD", "epoch")
DATE = titled("DATE_FIELD", "date")


def split_unit(field: str) -> tuple[str, str | None]:
    """A field's name without case, accents, separators and unit, and the unit, even if a Shapefile has cut it.

    >>> split_unit("Length (km)"), split_unit("dh_back"), split_unit("distance_k")
    (('length', 'km'), ('dhback', None), ('distance', 'km'))
    """
    if len(field) == SHAPEFILE_NAME:
        field = re.sub(r"(?<=[\W_])[a-z]+(?=[\W_]*$)", lambda end: _CUT_UNITS.get(end[0], end[0]), field.casefold())
    stem, unit = split_title(field)
    return stem, unit or None


def candidates(names: Collection[str], wanted: Wanted) -> tuple[list[str], list[str]]:
    """The fields with the column's own name, and those with an alias."""
    stems = {name: stem for name in names for stem, unit in [split_unit(name)] if wanted.has_unit or not unit}
    cut_off = {name for name in stems if len(name) == SHAPEFILE_NAME and len(stems[name]) >= 8}
    usual = [name for name in stems if stems[name] in plain(wanted.usual).split()]

    def others(titles: str) -> list[str]:
        known = plain(titles).split()
        return [
            name
            for name, stem in stems.items()
            if name not in usual and (stem in known or (name in cut_off and any(t.startswith(stem) for t in known)))
        ]

    # Spanish “de” and “a” come together. By itself, a field “a” may be anything.
    rare = [name for name in others(wanted.rare) if stems[name] != "a" or "de" in stems.values()]
    return usual, others(wanted.aliases) or ([] if usual else rare)


class Columns:
    """Finds and reads one table's columns. It collects every problem, so that they can be raised together."""

    def __init__(self, table: Table, chosen: Mapping[str, str], problems: list[Message]) -> None:
        self.table, self.chosen, self.problems = table, chosen, problems
        self.found: dict[Wanted, str] = {}
        self.notes: list[Message] = []
        self.warnings: list[Message] = []
        self.faulty = np.zeros(len(table), bool)  #: the rows that `numbers` has complained of

    def find(self, wanted: Wanted, known: Collection[str] = (), needed: bool = True) -> str | None:
        """The field, or None. Among several, that which holds most of the `known` names wins.

        A doubt about a column that is not `needed` is no problem: it is just not found.
        """
        field = self.chosen.get(wanted.parameter)
        if field:
            found = field if field in self.table.titles else self.table.field_named(field)
            if found is None:
                self.problems.append(
                    Message("“{layer}” has no field {field}. Choose another.", layer=self.table.name, field=field)
                )
        else:
            found = self._search(wanted, known, needed)
        if found is not None:
            self.found[wanted] = found
        return found

    def require(self, wanted: Wanted, known: Collection[str] = ()) -> str | None:
        before = len(self.problems)
        field = self.find(wanted, known)
        if field is None and len(self.problems) == before:
            self.problems.append(
                Message(
                    "“{layer}” has no column {name}. Its columns are: {fields}. Rename one, or choose it under "
                    "the advanced parameters ({parameter}).",
                    layer=self.table.name,
                    name=wanted.usual.split()[0],
                    fields=listing(self.table.titles, most=30),
                    parameter=wanted.parameter,
                )
            )
        return field

    def _search(self, wanted: Wanted, known: Collection[str], needed: bool) -> str | None:
        taken = {field for other, field in self.found.items() if other != wanted}
        usual, aliases = candidates([name for name in self.table.titles if name not in taken], wanted)
        fields = [field for field in usual + aliases if not (wanted is HEIGHT and self._is_flat(field))]
        if len(fields) > 1:
            fields = [field for field in fields if any(self.table.names(field))] or fields[:1]
        if len(fields) > 1 and wanted is LENGTH:
            fields = [field for field in fields if split_unit(field)[1]] or fields
        if len(fields) > 1 and known:
            hits = [len(set(self.table.names(field)).intersection(known)) for field in fields]
            # An output has from beside from_id, and an edit of from must not hand the choice to from_id.
            edited = [name for name, count in zip(fields, hits) if name in usual and 2 * count >= max(hits)]
            best = fields[hits.index(max(hits))]
            kept = [name for name in edited if wanted in (FROM, TO) and self._contradicts(name, best)]
            fields = [field for field, count in zip(fields, hits) if count == max(hits) or field in kept]
        if not fields:
            return None
        others = [field for field in fields[1:] if not self._agree(fields[0], field, wanted)]
        if others and (fields[0] not in usual or any(field in usual for field in others)):
            if needed:
                self.problems.append(
                    Message(
                        "In “{layer}”, any of {fields} could be meant, and their values differ. Choose one under the "
                        "advanced parameters ({parameter}).",
                        layer=self.table.name,
                        fields=[fields[0], *others],
                        parameter=wanted.parameter,
                    )
                )
            return None
        if others and needed:
            self.warnings.append(
                Message(
                    "The column {field} is used, not {others}, whose values differ.", field=fields[0], others=others
                )
            )
        return fields[0]

    def _contradicts(self, field: str, other: str) -> bool:
        """A blank does not: a plan's output fills in the names that were left out."""
        return any(own not in ("", theirs) for own, theirs in zip(self.table.names(field), self.table.names(other)))

    def _is_flat(self, field: str) -> bool:
        """Whether a field is the z of points drawn on a plane: all zeros, and no heights."""
        if split_unit(field)[0] != "z":
            return False
        values = self.table.numbers(field)[0]
        if len(values) < 2 or np.count_nonzero(values == 0) < 2 or np.nan_to_num(values).any():
            return False
        note = Message("The column {field} holds only zeros, so it is not taken for heights.", field=field)
        if str(note) not in map(str, self.warnings):
            self.warnings.append(note)
        return True

    def _agree(self, first: str, second: str, wanted: Wanted) -> bool:
        if not wanted.has_unit:
            return self.table.names(first) == self.table.names(second)
        units = [split_unit(field)[1] for field in (first, second)]
        bare = next((unit for unit in units if unit in ("ft", "usft")), "m")
        a, b = (self.table.numbers(f)[0] * NAMED_UNITS[unit or bare] for f, unit in zip((first, second), units))
        return bool(np.allclose(a, b, rtol=0.01 if wanted is LENGTH else 0, atol=1e-9, equal_nan=True))

    def numbers(self, field: str | None, matters: Array | bool = True, grouped_up_to: float = 0.0) -> Array:
        """A field's numbers; all NaN for no field. A value that is no number is a problem in the rows that matter.

        Up to `grouped_up_to`, 1,250 could well mean 1250, and is doubted if other columns have decimal points.
        """
        if field is None:
            return np.full(len(self.table), np.nan)
        numbers, faulty = parse_numbers(self.table.values(field), grouped_up_to * self._has_decimal_points)
        if (faulty := faulty & matters).any():
            self.complain(
                field,
                faulty,
                Message("Write a finite number, without a unit and without grouping its digits."),
            )
        return numbers

    @cached_property
    def _has_decimal_points(self) -> bool:
        texts = (cell for column in self.table.columns for cell in column[:200] if isinstance(cell, str))
        return any(re.fullmatch(r" *[+-]?\d*\.\d+ *", text) for text in texts)

    def complain(self, field: str, faulty: Array, cure: Message) -> None:
        """Add a problem that lists these rows' values."""
        values, rows = self.table.values(field), np.flatnonzero(faulty)
        self.faulty |= faulty
        cells = (Message("row {row} (“{value}”)", row=int(self.table.row_numbers[i]), value=values[i]) for i in rows)
        self.problems.append(
            Message(
                "In “{layer}”, {field} cannot be read: {cells}. {cure}",
                layer=self.table.name,
                field=field,
                cells=listing(cells, len(rows)),
                cure=cure,
            )
        )

    def note_empty(self, empty: Array) -> None:
        if empty.any():
            rows = listing(self.table.row_numbers[empty].tolist())
            self.notes.append(Message("Empty rows of “{layer}” are ignored: {rows}.", layer=self.table.name, rows=rows))

    def summary(self) -> Message:
        """Which columns were used, and for what where their names do not say."""
        meanings = {field: wanted.parameter[: -len("_FIELD")].lower() for wanted, field in self.found.items()}
        columns = [field if field == meaning else f"{meaning} = {field}" for field, meaning in meanings.items()]
        return Message("Columns of “{layer}”: {columns}.", layer=self.table.name, columns=columns)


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
