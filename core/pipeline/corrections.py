"""The corrections that the settings ask for, added to each dh. They are computed on every run, so none goes stale."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from ..adjustment.cures import Action, Cure
from ..arrays import Array
from ..corrections.geopotential import GeopotentialModel
from ..corrections.gravity import GravityField, HeightType
from ..corrections.staff_and_gravity import (
    GravityCorrection,
    collimation_correction,
    gravity_correction,
    staff_correction,
)
from ..corrections.uplift import span_warning, uplift_correction
from ..messages import InputError, Message, Setting
from ..quantities import SMALL, Quantity
from ..settings.catalogue import DEFINITIONS, GRAVITY_CORRECTIONS
from ..settings.settings import Estimator, Settings
from ..tables.columns import DATE, DH, EPOCH, GRAVITY, Columns, Wanted, line_years
from ..tables.derived import RESULTS
from ..tables.network import NetworkTables
from ..units import ARC_SECOND, MM
from ..verdict.verdict import Concern, Kind, Value, Verdict
from .facts import FactReader
from .observations import Observations, TablesType

_Tables = TypeVar("_Tables", bound=NetworkTables)

#: The fields in which `correct` writes each correction, in mm. Those of gravity follow `GravityCorrection`.
SCALE, WARMTH, COLLIMATION, UPLIFT = "scale_mm", "temp_mm", "coll_mm", "uplift_mm"
GRAVITY_FIELDS = ("northo_mm", "ortho_mm", "normal_mm", "dynamic_mm")
#: What an adjustment in geopotential numbers added to dh_obs, and the epoch to which lines were reduced.
GEOPOTENTIAL_FIELD, EPOCH_FIELD = "grav_mm", "ref_epoch"
#: The sum of the corrections that an adjustment has itself added to dh_obs.
ADDED_FIELD = "added_mm"

CORRECTION_TITLES = {
    SCALE: Message("Scale correction"),
    WARMTH: Message("Temperature correction"),
    COLLIMATION: Message("Collimation correction"),
    UPLIFT: Message("Uplift correction"),
    **dict(zip(GRAVITY_FIELDS, GRAVITY_CORRECTIONS[1:])),
}

_IMBALANCE = Wanted("IMBALANCE_FIELD", "imbal", has_unit=True)
_DONE_BY_LEVEL = Wanted("APPLIED_FIELD", "colldone")
#: The lines' columns from which each correction is computed. The first overrides a setting.
LINE_FACTS = {
    SCALE: [Wanted("STAFF_SCALE_FIELD", "scaleppm")],
    WARMTH: [Wanted("TEMPERATURE_FIELD", "tempc temperaturec", "temp temperature temperatur temperatura")],
    COLLIMATION: [Wanted("COLLIMATION_FIELD", "collsec"), _IMBALANCE, _DONE_BY_LEVEL],
    UPLIFT: [DATE],
}
_STAFF_SETTINGS = ("STAFF_SCALE", "STAFF_EXPANSION", "COLLIMATION", "STAFF_SCALE_FIELD", "COLLIMATION_FIELD")

#: The choices of STAFF_COLUMNS, after its default.
APPLY_COLUMNS, LEAVE_COLUMNS_OUT = 1, 2
#: In metres: a correction that stays below this in every line cannot be seen in a height.
_NEGLIGIBLE = 0.05 * MM
#: In ppm/°C, the expansion of aluminium, which is the largest of any staff.
_LARGEST_EXPANSION = 23.0
#: In metres a year. No ground that is worth leveling moves faster.
_FASTEST = 2.0


class Correction(NamedTuple):
    """Something that is added to each dh."""

    field: str
    values: Array  #: by line, in metres
    basis: Message | None = None  #: what it was computed from; None if the lines came with it

    @property
    def title(self) -> Message:
        return CORRECTION_TITLES[self.field]


@dataclass(frozen=True, eq=False)
class Corrected(Generic[TablesType]):
    """A network with its corrections."""

    tables: TablesType  #: with every correction in its network and in its corrected runs
    corrections: tuple[Correction, ...]  #: those that the lines came with, and then the new ones
    concerns: tuple[Concern, ...]  #: about values in the lines that call for a correction which is not made
    gravity: GravityField | None
    facts: FactReader  #: with the notes and the warnings

    @property
    def added(self) -> Array:
        """By line, the sum of the new corrections."""
        new = (np.nan_to_num(one.values) for one in self.corrections if one.basis)
        return np.asarray(sum(new, np.zeros(self.tables.network.line_count)))

    @property
    def amounts(self) -> list[Message]:
        """A sentence for each correction: what it rests on, and its range in the lines that are used."""
        network = self.tables.network
        sentences = []
        for one in self.corrections:
            used = np.nan_to_num(one.values[network.enabled & ~network.is_inner])
            low, high = (Quantity(float(value), SMALL, 2, signed=True) for value in (used.min(), used.max()))
            title = Message("{title} ({basis})", title=one.title, basis=one.basis) if one.basis else one.title
            sentences.append(Message("{title}: from {low} to {high} in a line.", title=title, low=low, high=high))
        return sentences

    def weighed(self, verdict: Verdict) -> Verdict:
        """A verdict on these lines that also says what was corrected, and what was not."""
        return replace(verdict.with_concerns(*self.concerns), basis=(*self.amounts, *verdict.basis))

    def geopotential_model(self) -> GeopotentialModel | None:
        """The network in geopotential numbers, if the settings ask for those."""
        if not (choice := self.facts.settings["GEOPOTENTIAL"]):
            return None
        kind = HeightType(choice - 1)
        return GeopotentialModel(self.tables.network, self.facts.gravity_field(True, kind == HeightType.NORMAL), kind)


def correct(observations: Observations[TablesType], settings: Settings) -> Corrected[TablesType]:
    """Apply staff, collimation, uplift and gravity, in this order. One that the lines came with is not added again.

    Raises InputError for values that are missing, and for anything that would count twice.
    """
    tables = observations.tables
    network = tables.network
    needed = np.zeros(network.benchmark_count, bool)
    needed[network.row_start[network.enabled]] = needed[network.row_end[network.enabled]] = True
    facts = FactReader(
        settings, observations.ground, tables.names, needed, tables.benchmarks, tables.benchmark_of_row, network
    )
    earlier = _earlier_corrections(tables)
    _refuse_counting_twice(tables, settings, earlier)
    equipment = _Equipment(tables, facts, earlier)
    new = [*equipment.corrections(), *_uplift(tables, facts, earlier)]
    facts.raise_problems()

    field = None
    if (kind := GravityCorrection(settings["GRAVITY_CORRECTION"])) and _is_new(
        GRAVITY_FIELDS[kind - 1], earlier, facts
    ):
        field = facts.gravity_field(kind.needs_gravity, kind.needs_latitude)
        dh = network.observed + sum(one.values for one in new)
        values = gravity_correction(network.changed(dh=dh, dh_back=np.full(len(dh), np.nan)), field, kind)
        basis = Message("from gravity") if kind.needs_gravity else Message("from latitudes")
        new.append(Correction(GRAVITY_FIELDS[kind - 1], values, basis))
    used = tables.fields.get(DH, "")
    if new and used.casefold() in RESULTS[2:] and tables.lines.field_named(ADDED_FIELD):
        raise InputError(
            Message("{field} is a result, and could be corrected twice. Choose the measured dh.", field=used)
        )
    corrected = Corrected(tables, (*earlier.values(), *new), tuple(equipment.concerns), field, facts)
    return replace(corrected, tables=shifted(tables, corrected.added)) if new else corrected


def shifted(tables: _Tables, by_line: Array) -> _Tables:
    """The tables with so many metres added to both runs of each line."""
    network = tables.network
    runs = replace(tables.runs, corrected=tables.as_measured().observed + by_line)
    network = network.changed(dh=network.dh + by_line, dh_back=network.dh_back - by_line)
    return replace(tables, network=network, runs=runs)


def _earlier_corrections(tables: NetworkTables) -> dict[str, Correction]:
    """By field, the corrections that are part of the dh in use, because `correct` has derived it."""
    lines = tables.lines
    titles = {
        name: lines.field_named(name) for name in CORRECTION_TITLES if tables.fields.get(DH, "").casefold() in RESULTS
    }
    return {
        name: Correction(name, tables.network.padded(lines.numbers(title)[0] * MM))
        for name, title in titles.items()
        if title
    }


def _is_new(name: str, earlier: dict[str, Correction], facts: FactReader) -> bool:
    if name in earlier:
        text = Message(
            "{title}: the lines hold it already ({field}), so it is not made again.",
            title=CORRECTION_TITLES[name],
            field=name,
        )
        facts.warnings.append(text)
    return name not in earlier


def _refuse_counting_twice(tables: NetworkTables, settings: Settings, earlier: dict[str, Correction]) -> None:
    used = tables.fields.get(DH, "")
    of_gravity = [name for name in earlier if name in GRAVITY_FIELDS]
    if used.casefold() in RESULTS[2:] and tables.lines.field_named(GEOPOTENTIAL_FIELD):
        of_gravity.append(GEOPOTENTIAL_FIELD)
    kind = settings["GRAVITY_CORRECTION"]
    problems = []
    if settings["GEOPOTENTIAL"] and kind:
        names = {"first": Setting("GRAVITY_CORRECTION"), "second": Setting("GEOPOTENTIAL")}
        problems.append(Message("{first} and {second} would count gravity twice. Turn one off.", **names))
    elif of_gravity and (settings["GEOPOTENTIAL"] or (kind and of_gravity != [GRAVITY_FIELDS[kind - 1]])):
        text = Message(
            "{field} already holds a gravity correction ({applied}), so {setting} would count gravity twice. Turn it "
            "off, or correct the lines again without gravity.",
            field=used,
            applied=of_gravity,
            setting=Setting("GRAVITY_CORRECTION" if kind else "GEOPOTENTIAL"),
        )
        problems.append(text)
    if UPLIFT in earlier and settings.estimator is Estimator.KINEMATIC:
        text = Message(
            "{field} is reduced to one epoch (uplift_mm), which takes the movement out of it. Correct the lines "
            "again with no epoch, or choose the measured dh under {setting}.",
            field=used,
            setting=Setting(DH.parameter),
        )
        problems.append(text)
    if problems:
        raise InputError(problems)


class _Equipment:
    """The corrections for the staff and for the level."""

    def __init__(self, tables: NetworkTables, facts: FactReader, earlier: dict[str, Correction]) -> None:
        self._facts = facts
        self._settings = settings = facts.settings
        self._earlier = earlier
        self._network = tables.network
        self._enabled = tables.network.enabled[: tables.network.row_count]
        self._columns = Columns(tables.lines, settings.columns, facts.problems)
        is_chosen = any(name in settings for name in _STAFF_SETTINGS) or settings["GRAVITY_CORRECTION"]
        self._applies_columns = is_chosen or _reduces_to_epoch(settings) or settings["STAFF_COLUMNS"] == APPLY_COLUMNS
        self.concerns: list[Concern] = []

    def corrections(self) -> list[Correction]:
        found = [one for one in (self._scale(), self._warmth(), self._collimation()) if one]
        self._facts.warnings += self._columns.warnings
        return found

    def _title(self, name: str) -> str | None:
        """The column that has values for this correction, unless the user has declined such columns."""
        if self._settings["STAFF_COLUMNS"] == LEAVE_COLUMNS_OUT or name in self._earlier:
            return None
        title = self._columns.find(LINE_FACTS[name][0], needed=bool(self._applies_columns))
        return title if title and any(self._columns.table.names(title)) else None

    def _is_made(self, name: str, title: str | None, setting: str) -> bool:
        return (setting in self._settings or bool(title and self._applies_columns)) and _is_new(
            name, self._earlier, self._facts
        )

    def _raw(self, title: str | None) -> Array:
        """By line, a column's numbers, of which none is a problem."""
        return self._network.padded(self._columns.numbers(title, matters=False))

    def _doubt(self, source: str | None, possible: Array, advice: Message, cures: Sequence[Cure]) -> None:
        """Keep the verdict from passing, if the correction that is not made could be seen in a height."""
        largest = float(np.fmax.reduce(np.abs(possible[self._network.enabled]), initial=0.0))
        if source and largest > _NEGLIGIBLE:
            title = Message(
                "{source} is given but not applied. It could change a line by {size}.",
                source=source,
                size=Quantity(largest, SMALL, 1),
            )
            self.concerns.append(Concern(Kind.STAFF_SCALE, Value.UNPROVEN, title, advice, cures=cures))

    def _by_line(self, setting: str, title: str | None, matters: Array) -> tuple[Array, Message]:
        """The column's values, with the setting's where it is blank, and their source. `matters` goes by row."""
        columns, known = self._columns, DEFINITIONS[setting]
        default = self._settings[setting]
        values = columns.numbers(title, matters)
        values = np.where(np.isnan(values), np.nan if default is None else default, values)
        if (bad := matters & ~columns.faulty & ~((values >= known.low) & (values <= known.high))).any():
            columns.problems.append(
                Message(
                    "{name} is missing, or not from {low} to {high}: {lines}. Enter it in the layer or as {parameter}.",
                    name=title or setting,
                    low=known.low,
                    high=known.high,
                    lines=self._network.list_lines(bad),
                    parameter=Setting(setting),
                )
            )
        units = {"STAFF_SCALE": " ppm", "TEMPERATURE": " °C", "COLLIMATION": "″"}
        basis = (
            Message("from the column {field}", field=title)
            if title
            else Message("{value:g}{unit}", value=default or 0, unit=units[setting])
        )
        return self._network.padded(values), basis

    def _scale(self) -> Correction | None:
        title, dh = self._title(SCALE), self._network.observed
        if not self._is_made(SCALE, title, "STAFF_SCALE"):
            self._doubt(title, staff_correction(dh, self._raw(title)), _APPLY_OR_DECLINE, _COLUMN_CURES)
            return None
        excess, basis = self._by_line("STAFF_SCALE", title, self._enabled)
        return Correction(SCALE, staff_correction(dh, excess), basis)

    def _warmth(self) -> Correction | None:
        settings, title, dh = self._settings, self._title(WARMTH), self._network.observed
        calibration, expansion = settings["CALIBRATION_TEMPERATURE"], settings["STAFF_EXPANSION"]
        if expansion is None and WARMTH not in self._earlier:
            given = self._raw(title)
            given[np.isnan(given)] = np.nan if settings["TEMPERATURE"] is None else settings["TEMPERATURE"]
            advice = Message("Enter {expansion}, or 0 to leave temperatures out.", expansion=Setting("STAFF_EXPANSION"))
            possible = staff_correction(dh, _LARGEST_EXPANSION * (given - calibration))
            self._doubt(title or Setting("TEMPERATURE"), possible, advice, [_NO_TEMPERATURES])
        if not expansion or not _is_new(WARMTH, self._earlier, self._facts):
            return None
        temperature, basis = self._by_line("TEMPERATURE", title, self._enabled)
        basis = Message("{expansion:g} ppm/°C, {temperature}", expansion=expansion, temperature=basis)
        return Correction(WARMTH, staff_correction(dh, expansion * (temperature - calibration)), basis)

    def _collimation(self) -> Correction | None:
        columns, network, title = self._columns, self._network, self._title(COLLIMATION)
        if not title and "COLLIMATION" not in self._settings:
            return None
        of_imbalance = columns.table.field_named("imbal_m")
        if not self._is_made(COLLIMATION, title, "COLLIMATION"):
            possible = collimation_correction(self._raw(of_imbalance), self._raw(title) * ARC_SECOND)
            self._doubt(title, possible, _APPLY_OR_DECLINE, _COLUMN_CURES)
            return None
        done = self._done_by_the_level()
        wanted = self._enabled & ~done
        seconds, basis = self._by_line("COLLIMATION", title, wanted)
        imbalance = columns.numbers(of_imbalance, wanted)
        if (unknown := wanted & ~columns.faulty & np.isnan(imbalance)).any():
            columns.problems.append(
                Message(
                    "Collimation needs the backsights' distances less the foresights', in metres, in a column named "
                    "imbal_m: {lines}. Import readings with their distances, or enter it; 0 means balanced.",
                    lines=network.list_lines(unknown),
                )
            )
        values = collimation_correction(network.padded(imbalance), seconds * ARC_SECOND)
        return Correction(COLLIMATION, np.where(network.padded(done), 0.0, values), basis)

    def _done_by_the_level(self) -> Array:
        """A mask of the rows that must not be corrected for collimation again."""
        columns, enabled = self._columns, self._enabled
        if self._settings["COLLIMATION_REMAINS"]:
            return np.zeros(len(enabled), bool)
        state = columns.numbers(columns.table.field_named("coll_done"), enabled)
        done = np.asarray(state > 0)
        if done[enabled].all():
            text = Message(
                "The level has already corrected these readings for collimation (coll_done), so it would count twice. "
                "If its stored value was wrong, enter the true error less that value, and tick {setting}.",
                setting=Setting("COLLIMATION_REMAINS"),
            )
            columns.problems.append(text)
        elif done[enabled].any():
            text = Message(
                "These lines get no collimation correction, as the level has made it (coll_done): {lines}.",
                lines=self._network.list_lines(done & enabled),
            )
            columns.warnings.append(text)
        if np.isnan(state[enabled]).any():
            text = Message("Not all lines say whether the level corrected for collimation itself. Digital levels do.")
            columns.warnings.append(text)
        return done


_APPLY_OR_DECLINE = Message("Apply it or leave it out under {setting}.", setting=Setting("STAFF_COLUMNS"))
_COLUMN_CURES = (
    Cure(Action.CHANGE_SETTING, Message("Apply the lines' own values"), name="STAFF_COLUMNS", value=APPLY_COLUMNS),
    Cure(
        Action.CHANGE_SETTING,
        Message("Leave out scale_ppm, temp_c and coll_sec"),
        name="STAFF_COLUMNS",
        value=LEAVE_COLUMNS_OUT,
    ),
)
_NO_TEMPERATURES = Cure(Action.CHANGE_SETTING, Message("Leave temperatures out"), name="STAFF_EXPANSION", value=0)


def _reduces_to_epoch(settings: Settings) -> bool:
    return "TARGET_EPOCH" in settings and settings.estimator is not Estimator.KINEMATIC


def years_of_lines(tables: NetworkTables, facts: FactReader) -> Array:
    """By row, the date as a decimal year. If no column holds dates, the epochs must be dates."""
    table, chosen = tables.lines, facts.settings.columns
    title = chosen.get(DATE.parameter) or Columns(table, {}, facts.problems).find(DATE)
    if DATE.parameter not in chosen and not (title and any(table.names(title))):
        title = tables.fields.get(EPOCH) if any(tables.epochs or ()) else title
    lines = Columns(table, {DATE.parameter: title or ""}, facts.problems)
    years = line_years(lines, tables.network.enabled[: len(table)])
    facts.warnings += lines.warnings
    return years


def _uplift(tables: NetworkTables, facts: FactReader, earlier: dict[str, Correction]) -> list[Correction]:
    """The reduction to one epoch, if it is asked for."""
    settings, network = facts.settings, tables.network
    if not _reduces_to_epoch(settings):
        if "VELOCITY_RASTER" in settings and settings.estimator is not Estimator.KINEMATIC:
            facts.problems.append(Message("An uplift raster needs {setting}.", setting=Setting("TARGET_EPOCH")))
        return []
    target = settings["TARGET_EPOCH"]
    if UPLIFT in earlier and not np.allclose(_reduced_to(tables), target):
        text = Message(
            "The lines are reduced to another epoch than {setting} (ref_epoch). Correct them again.",
            setting=Setting("TARGET_EPOCH"),
        )
        facts.problems.append(text)
    if not _is_new(UPLIFT, earlier, facts):
        return []
    years = years_of_lines(tables, facts)
    velocity, start = facts.velocities(), facts.start_of_shot
    if (taken := np.isnan(velocity) & (start >= 0)).any():
        velocity[taken] = velocity[start[taken]]
        text = Message(
            "These side shots have no velocity, and take that of their section's start: {names}.",
            names=facts.listed(taken),
        )
        facts.warnings.append(text)
    if (missing := facts.needed & ~taken & ~(np.abs(velocity) <= _FASTEST)).any():
        facts.problems.append(
            Message(
                "These benchmarks have no velocity, or an absurd one: {names}. Enter it in a column named vel_mm_yr, "
                "with 0 for stable ground, or give an uplift raster that covers them.",
                names=facts.listed(missing),
            )
        )
    return [
        Correction(
            UPLIFT, uplift_correction(network, velocity, years, target), Message("to the epoch {epoch:g}", epoch=target)
        )
    ]


def _reduced_to(tables: NetworkTables) -> Array:
    """The epochs to which `correct` has reduced the rows in use; 0 where they do not say."""
    title, enabled = tables.lines.field_named(EPOCH_FIELD), tables.network.enabled[: len(tables.lines)]
    return np.nan_to_num(tables.lines.numbers(title)[0][enabled]) if title else np.zeros(1)


def epoch_warnings(corrected: Corrected[NetworkTables]) -> list[Message]:
    """Warn of lines that are adjusted together, but do not hold for the same time."""
    tables = corrected.tables
    if any(one.field == UPLIFT for one in corrected.corrections):
        text = Message("The lines were not all reduced to the same epoch (ref_epoch). Correct them again, together.")
        return [text] if np.ptp(_reduced_to(tables)) else []
    lines = Columns(tables.lines, {}, [])
    year = line_years(lines, matters=False)
    texts = tables.lines.names(lines.found[DATE]) if DATE in lines.found else []
    if np.isnan(year).all() and any(texts):  # where day and month are in doubt, the year is not
        found = (re.search(r"\b(?:18|19|20)\d\d\b", text) for text in texts)
        year = np.array([float(match[0]) if match else np.nan for match in found])
    return span_warning(year[tables.network.enabled[: len(year)]])


def gravity_warnings(corrected: Corrected[NetworkTables]) -> list[Message]:
    """Heights that leave gravity out can be centimetres off in the mountains, and may be handed on as control."""
    table, settings = corrected.tables.benchmarks, corrected.facts.settings
    is_used = settings["GEOPOTENTIAL"] or any(one.field in GRAVITY_FIELDS for one in corrected.corrections)
    if is_used or "GRAVITY_CORRECTION" in settings:
        return []
    title = table and Columns(table, settings.columns, []).find(GRAVITY, needed=False)
    text = Message(
        "The benchmarks have gravity, but these heights leave it out. To allow for it, choose {correction} or "
        "{numbers}.",
        correction=Setting("GRAVITY_CORRECTION"),
        numbers=Setting("GEOPOTENTIAL"),
    )
    return [text] if "GRAVITY_RASTER" in settings or (table and title and any(table.names(title))) else []
