"""Finding a layer's columns by their usual names, and the units that their names state."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.arrays import Array
from ...core.messages import Message, listing
from ...core.text.headers import ALIASES
from ...core.text.parsing import parse_numbers
from ..table import Table

#: Metres in each unit that a column's name may end with.
NAMED_UNITS = {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "km": 1e3, "ft": 0.3048, "usft": 1200 / 3937, "mi": 1609.344}
_UNIT_SPELLINGS = {"metres": "m", "meters": "m", "feet": "ft", "ftus": "usft", "miles": "mi"}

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


ID = Wanted("ID_FIELD", "id", "name point pt pid pointid pointname benchmark bm mark station code nr no punkt punto")
HEIGHT = Wanted("HEIGHT_FIELD", "height", "h z elevation elev el rl höhe hoehe cota altura", True)
ROLE = Wanted("ROLE_FIELD", "role", "rolle rol")
HEIGHT_SIGMA = Wanted("HEIGHT_SIGMA_FIELD", "sigma", ALIASES["sigma"], True)
EQUIV = Wanted("EQUIV_FIELD", "equiv", "equivalent", True)
GRAVITY = Wanted("GRAVITY_FIELD", "gravity", "g grav gmgal gravitymgal schwere gravedad")
FROM = Wanted("FROM_FIELD", "from fromid", ALIASES["from"])
TO = Wanted("TO_FIELD", "to toid", ALIASES["to"])
DH = Wanted("DH_FIELD", "dh", ALIASES["dh"], True)
DH_BACK = Wanted("DH_BACK_FIELD", "dhback", ALIASES["dh_back"], True)
LENGTH = Wanted("LENGTH_FIELD", "length", "len l distance dist d länge laenge strecke longitud distancia", True)
SIGMA = Wanted("SIGMA_FIELD", "sigma", ALIASES["sigma"], True)
SETUPS = Wanted("SETUPS_FIELD", "setups", ALIASES["setups"])
ENABLED = Wanted("ENABLED_FIELD", "enabled", ALIASES["enabled"])
GROUP = Wanted("GROUP_FIELD", "group", ALIASES["group"])
EPOCH = Wanted("EPOCH_FIELD", "epoch", ALIASES["epoch"])


def split_unit(field: str) -> tuple[str, str | None]:
    """A field's name without case, separators and unit, and the unit.

    >>> split_unit("Length (km)"), split_unit("dh_back"), split_unit("km")
    (('length', 'km'), ('dhback', None), ('length', 'km'))
    """
    words = re.findall(r"[^\W_]+", field.casefold()) or [""]
    unit = (_CUT_UNITS.get(words[-1]) if len(field) == SHAPEFILE_NAME else None) or words[-1]
    unit = _UNIT_SPELLINGS.get(unit, unit)
    if unit in NAMED_UNITS and (len(words) > 1 or unit == "km"):
        return "".join(words[:-1]) or "length", unit
    return "".join(words), None


def candidates(names: Collection[str], wanted: Wanted) -> tuple[list[str], list[str]]:
    """The fields with the column's own name, and those with an alias."""
    stems = {name: stem for name in names for stem, unit in [split_unit(name)] if wanted.has_unit or not unit}
    usual, aliases = wanted.usual.split(), wanted.aliases.split()
    cut_off = {name for name in stems if len(name) == SHAPEFILE_NAME and len(stems[name]) >= 8}
    others = [
        n for n in stems if stems[n] in aliases or (n in cut_off and any(a.startswith(stems[n]) for a in aliases))
    ]
    return [name for name in stems if stems[name] in usual], [name for name in others if stems[name] not in usual]


class Columns:
    """Finds and reads one table's columns. It collects every problem, so that they can be raised together."""

    def __init__(self, table: Table, chosen: Mapping[str, str], problems: list[Message]) -> None:
        self.table, self.chosen, self.problems = table, chosen, problems
        self.found: dict[Wanted, str] = {}
        self.warnings: list[Message] = []
        self.faulty = np.zeros(len(table), bool)  #: the rows that `numbers` has complained of

    def find(self, wanted: Wanted, known: Collection[str] = (), needed: bool = True) -> str | None:
        """The field, or None. Among several, that which holds most of the `known` names wins.

        A doubt about a column that is not `needed` is no problem: it is just not found.
        """
        field = self.chosen.get(wanted.parameter)
        if field:
            found = field if field in self.table.fields.names() else self.table.field_named(field)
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
                    fields=listing(self.table.fields.names(), most=30),
                    parameter=wanted.parameter,
                )
            )
        return field

    def _search(self, wanted: Wanted, known: Collection[str], needed: bool) -> str | None:
        taken = {field for other, field in self.found.items() if other != wanted}
        usual, aliases = candidates([name for name in self.table.fields.names() if name not in taken], wanted)
        fields = usual + aliases
        if len(fields) > 1:
            fields = [field for field in fields if any(self.table.names(field))] or fields[:1]
        if len(fields) > 1 and wanted is LENGTH:
            fields = [field for field in fields if split_unit(field)[1]] or fields
        if len(fields) > 1 and known:
            hits = [len(set(self.table.names(field)).intersection(known)) for field in fields]
            fields = [field for field, count in zip(fields, hits) if count == max(hits)]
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
        texts = (cell for row in self.table.rows[:200] for cell in row if isinstance(cell, str))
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

    def summary(self) -> Message:
        """Which columns were used, and for what where their names do not say."""
        meanings = {field: wanted.parameter[: -len("_FIELD")].lower() for wanted, field in self.found.items()}
        columns = [field if field == meaning else f"{meaning} = {field}" for field, meaning in meanings.items()]
        return Message("Columns of “{layer}”: {columns}.", layer=self.table.name, columns=columns)
