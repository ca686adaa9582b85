"""From a layer of lines and a layer of benchmarks to a validated network."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...core.arrays import Array
from ...core.messages import InputError, Message, listing
from ...core.network.building import Benchmarks, Lines, assemble
from ...core.network.network import Network, Role
from ...core.network.validation import length_problems, observation_problems
from ...core.options import Datum, Options, Weighting
from ...core.progress import Progress, silent
from ...core.solver.model import usage_problems
from ...core.solver.weights import needs_length
from ...core.text.parsing import parse_switch
from ...core.units import MM, Unit
from ..geometry import LINE, line_ends, measure_lengths, positions, reproject, segment_geometries, snap
from ..reading import columns as wanted
from ..reading.columns import Columns, Wanted
from ..reading.derived import BEST, CORRECTED, RunFields, find_run_fields, read_runs
from ..reading.height_units import HEIGHT_UNIT_FIELD, LINE_UNIT_FIELD, Statement, Units, read_statement, settle_units
from ..reading.quantities import read_heights, read_in_unit, read_lengths
from ..table import Table
from .network_data import NetworkData
from .side_shots import read_field_columns

#: The value of EPOCH that pools all epochs.
ALL_EPOCHS = "*"


@dataclass(frozen=True)
class ReadSettings:
    """How to read the layers, and what the job needs of them."""

    fields: Mapping[str, str] = field(default_factory=dict)  #: the user's choices, by field parameter
    unit: Unit = Unit.METRE  #: of a layer that states none
    length_unit: float | None = None  #: metres in the length column's unit; None if its name must say
    default_role: Role = Role.FIXED
    epoch: str = ""
    snap_tolerance: float = 0.5  #: metres
    transform_context: Any = field(default_factory=QgsCoordinateTransformContext)
    measured: bool = True  #: dh is needed
    derived: tuple[str, ...] = (CORRECTED, BEST)  #: the derived columns that take the place of dh
    #: True: every line needs a length. None: take lengths if they can be had. False: only if the weighting needs them.
    lengths: bool | None = False
    holds_control: bool = True  #: the job holds fixed benchmarks, so holding all of them by default is an error


def read_network(
    lines: Table,
    benchmarks: Table | None,
    settings: ReadSettings,
    options: Options | None = None,
    covariance: Table | None = None,
    progress: Progress = silent,
) -> NetworkData:
    """Raises InputError with every problem, including the rows that lack what `options` need."""
    return _Reader(lines, benchmarks, settings, options).read(covariance, progress)


class _Reader:
    def __init__(self, lines: Table, benchmarks: Table | None, settings: ReadSettings, options: Options | None) -> None:
        self.settings, self.options = settings, options
        self.problems: list[Message] = []
        self.notes: list[Message] = []
        self.lines = Columns(lines, settings.fields, self.problems)
        self.points = None if benchmarks is None else Columns(benchmarks, settings.fields, self.problems)
        self.weighting = options.weighting if options else None
        self.needs_length = bool(settings.lengths or (options and needs_length(options)))

    def read(self, covariance: Table | None, progress: Progress) -> NetworkData:
        lines, settings = self.lines, self.settings
        tables = [found for found in (self.points, lines) if found]
        for found in tables:
            self.problems += found.table.problems
            self.notes += found.table.notes
            found.warnings += found.table.warnings
        self._stop_on_problems()
        if not len(lines.table):
            if lines.table.unfiltered:
                raise InputError(Message("There are no enabled lines. Check the layer, its filter and its selection."))
            raise InputError(
                Message("“{layer}” has no rows. Add lines, or choose another layer.", layer=lines.table.name)
            )
        ids, starts, ends = self._names()
        dh_field = self._dh_field()
        length_field = lines.find(wanted.LENGTH, needed=self.needs_length)
        self._stop_on_problems()

        progress(0.2)
        enabled, epochs = self._enabled(dh_field, starts, ends)
        if starts is None or ends is None:
            starts, ends = self._snapped(ids, enabled)
        run_fields = find_run_fields(lines, dh_field, settings.derived)
        units = self._units(run_fields, enabled)
        runs, observed = read_runs(lines, run_fields, units.lines, enabled & settings.measured)
        length = None
        if length_field:
            length = read_lengths(lines, length_field, settings.length_unit, enabled & self.needs_length)
        by_setups = self.weighting in (Weighting.SETUPS, Weighting.ERROR_MODEL)
        by_sigma = self.weighting == Weighting.SIGMA
        group = lines.find(wanted.GROUP)
        columns = Lines(
            starts,
            ends,
            length=length,
            sigma=read_in_unit(lines, wanted.SIGMA, "mm", enabled & by_sigma),
            setups=lines.numbers(lines.find(wanted.SETUPS, needed=by_setups), enabled & by_setups),
            group=lines.table.names(group) if group else None,
            row=lines.table.row_numbers,
            enabled=enabled & ~lines.faulty,
            **observed,
            **read_field_columns(lines),
        )
        table, kept = self._benchmarks(ids, units.heights)
        progress(0.4)
        network, problems = assemble(columns, table, self._covariance(covariance))
        self.problems += problems
        of_row = np.full(len(ids), -1)
        distinct = table is None or network.names[: len(kept)] == tuple(table.id)
        of_row[kept] = np.arange(len(kept)) if distinct else network.positions(ids[row] for row in kept)
        data = NetworkData(
            network=network,
            unit=units.heights,
            line_unit=units.lines,
            lines=lines.table,
            benchmarks=self.points.table if self.points else None,
            benchmark_of_row=of_row,
            fields={key: name for found in tables for key, name in found.found.items()},
            runs=runs.padded(network),
            epochs=epochs and epochs + [epochs[row] for row in network.source[network.row_count :].tolist()],
            schematic=any(_is_schematic(found.table) for found in tables),
            transform_context=settings.transform_context,
            notes=(),
            warnings=tuple(warning for found in tables for warning in found.warnings),
        )
        if length_field is None and (self.needs_length or settings.lengths is None):
            data = replace(data, network=network.changed(length=self._measured(data, progress)))
        self._check_usage(data.network)
        self._stop_on_problems()
        return replace(data, notes=(*(found.summary() for found in tables), *self.notes))

    def _stop_on_problems(self) -> None:
        if self.problems:
            raise InputError(self.problems)

    def _names(self) -> tuple[list[str], list[str] | None, list[str] | None]:
        """The benchmarks' names, and those at the lines' ends unless the ends are to be snapped."""
        lines, points = self.lines, self.points

        def rivals(columns: Columns, *keys: Wanted) -> list[str]:
            names = columns.table.fields.names()
            found = [name for key in keys for group in wanted.candidates(names, key) for name in group]
            return found + [name for key in keys if (name := columns.chosen.get(key.parameter, "")) in names]

        at_ends, of_points = rivals(lines, wanted.FROM, wanted.TO), rivals(points, wanted.ID) if points else []
        listed: set[str] = set()
        ids: list[str] = []
        if points:
            mentioned = set().union(*map(lines.table.names, at_ends)) if len(of_points) > 1 else set()
            if id_field := points.require(wanted.ID, mentioned):
                ids = points.table.names(id_field)
            listed = set(ids) if len(at_ends) > 2 else listed
        chosen = any(lines.chosen.get(key.parameter) for key in (wanted.FROM, wanted.TO))
        drawn = not at_ends and not chosen and points and points.table.geometries and lines.table.is_of(LINE)
        if drawn and not self._has_unrecognised_ends(set(ids)):
            return ids, None, None
        start, end = lines.require(wanted.FROM, listed), lines.require(wanted.TO, listed)
        return ids, lines.table.names(start) if start else [], lines.table.names(end) if end else []

    def _has_unrecognised_ends(self, names: set[str]) -> bool:
        """Whether two columns hold the benchmarks' names. They say which way a line runs; its geometry may not."""
        table = self.lines.table
        others = wanted.DH, wanted.DH_BACK, wanted.LENGTH, wanted.SETUPS, wanted.ENABLED, wanted.ID
        fields = table.fields.names()
        known = {"fid", *(field for key in others for found in wanted.candidates(fields, key) for field in found)}
        return sum(set(table.names(field)) <= names - {""} for field in fields if field not in known) >= 2

    def _snapped(self, ids: list[str], enabled: Array) -> tuple[list[str], list[str]]:
        lines, tolerance = self.lines.table, self.settings.snap_tolerance
        points = self.points.table if self.points else lines
        ends = reproject(
            np.vstack(line_ends(lines, range(len(lines)))), lines.crs, points.crs, self.settings.transform_context
        )
        found = snap(ends, positions(points), np.array(ids, object), points.crs, tolerance).reshape(2, -1)
        loose, doubtful = (enabled & (found == code).any(axis=0) for code in (-1, -2))
        if loose.any():
            self.problems.append(
                Message(
                    "An end of the lines in rows {rows} is more than {tolerance:g} m from any benchmark. Move it, "
                    "raise the snapping tolerance, or add from and to columns.",
                    rows=listing(lines.row_numbers[loose].tolist()),
                    tolerance=tolerance,
                )
            )
        if doubtful.any():
            self.problems.append(
                Message(
                    "An end of the lines in rows {rows} is as near to two benchmarks. Move it, or add from and to "
                    "columns.",
                    rows=listing(lines.row_numbers[doubtful].tolist()),
                )
            )
        self.lines.faulty |= loose | doubtful
        self.notes.append(
            Message("The lines' ends were snapped to benchmarks within {tolerance:g} m.", tolerance=tolerance)
        )
        starts, finishes = np.array([*ids, "", ""], object)[found].tolist()
        return starts, finishes

    def _dh_field(self) -> str | None:
        lines = self.lines
        derived = any(map(lines.table.field_named, self.settings.derived))
        if self.settings.measured and not derived:
            return lines.require(wanted.DH)
        return lines.find(wanted.DH, needed=self.settings.measured)

    def _units(self, runs: RunFields, enabled: Array) -> Units:
        of_lines = read_statement(self.lines, (runs.forward, runs.back), LINE_UNIT_FIELD, enabled)
        of_points = Statement()
        if self.points:
            of_points = read_statement(self.points, [self.points.find(wanted.HEIGHT)], HEIGHT_UNIT_FIELD)
        units = settle_units(of_lines, of_points, self.settings.unit)
        if self.settings.measured:
            self.notes += units.notes
            self.lines.warnings += units.warnings
        return units

    def _enabled(
        self, dh_field: str | None, starts: list[str] | None, ends: list[str] | None
    ) -> tuple[Array, list[str] | None]:
        lines, table = self.lines, self.lines.table
        enabled = np.ones(len(table), bool)
        if switch := lines.find(wanted.ENABLED):
            values = table.names(switch)
            meaning = {value: _switch(value) for value in set(values)}
            state = np.fromiter(map(meaning.__getitem__, values), np.int8, len(values))
            enabled = state > 0
            if (state < 0).any():
                lines.complain(switch, state < 0, Message("Write 1 or 0, or yes or no."))
        if starts is not None and ends is not None and "" in starts:
            empty = np.array(
                [not any(cells) for cells in zip(starts, ends, table.names(dh_field) if dh_field else ends)]
            )
            empty &= [geometry.isEmpty() for geometry in table.geometries] if table.geometries else True
            if empty.any():
                enabled &= ~empty
                self._note_empty(table, empty)
        epoch = lines.find(wanted.EPOCH)
        epochs = [name.removesuffix("T00:00:00") for name in table.names(epoch)] if epoch else None
        return enabled & self._in_epoch(epochs or [""] * len(table), enabled), epochs

    def _note_empty(self, table: Table, empty: Array) -> None:
        rows = listing(table.row_numbers[empty].tolist())
        self.notes.append(Message("Empty rows of “{layer}” are ignored: {rows}.", layer=table.name, rows=rows))

    def _in_epoch(self, epochs: list[str], enabled: Array) -> Array | bool:
        chosen, labels = self.settings.epoch.strip().removesuffix("T00:00:00"), np.array(epochs, object)
        present = sorted(set(labels[enabled]))
        if chosen in present and chosen:
            self.notes.append(Message("Only the epoch {epoch} is used. Other lines count as disabled.", epoch=chosen))
            return np.asarray(labels == chosen)
        if chosen.casefold() in (ALL_EPOCHS, "all", "pool") or (not chosen and len(present) < 2):
            return True
        names = listing(f"“{name}”" for name in present)
        if chosen:
            raise InputError(
                Message("No line is of the epoch “{epoch}”. There are: {names}.", epoch=chosen, names=names)
            )
        raise InputError(
            Message(
                "The lines are from several epochs: {names}. Set EPOCH to one of them, or to * to pool them. To see "
                "what moved, run Compare epochs.",
                names=names,
            )
        )

    def _measured(self, data: NetworkData, progress: Progress) -> Array:
        """Lengths from the lines' geometry, or else between their benchmarks."""
        network, table = data.network, data.lines
        own = table.is_of(LINE)
        crs = table.crs if own else data.crs
        if data.schematic or not crs.isValid() or not (own or data.is_placed):
            if not self.needs_length:
                return network.length
            self.problems.append(
                Message(
                    "The lines have no length_km or length_m column, and no geometry that can be measured: it is "
                    "missing, schematic or has no CRS. Add the column, or choose a weighting or a limit that needs no "
                    "length."
                )
            )
            raise InputError(self.problems)
        self.notes.append(
            Message("There is no length column, so lengths were measured from the lines' geometry.")
            if own
            else Message("There is no length column, so lengths were measured straight between the benchmarks.")
        )
        drawn = table.geometries if own else segment_geometries(*(data.xy[ends] for ends in data.row_ends))
        lengths = measure_lengths(drawn or [], crs, data.transform_context, lambda share: progress(0.5 + share / 2))
        return np.asarray(lengths[network.source] * network.portion)

    def _benchmarks(self, ids: list[str], unit: Unit) -> tuple[Benchmarks | None, Array]:
        """The benchmarks' columns, and which rows they hold: all but the empty ones."""
        points = self.points
        if points is None:
            return None, np.zeros(0, np.intp)
        height = read_heights(points, points.found.get(wanted.HEIGHT), unit, True)
        if wanted.HEIGHT not in points.found and self.settings.measured and self.settings.holds_control:
            points.warnings.append(
                Message(
                    "No height column was found in “{layer}”. If it has one, choose it under the advanced parameters "
                    "(HEIGHT_FIELD).",
                    layer=points.table.name,
                )
            )
        role_field = points.find(wanted.ROLE)
        if role_field:
            role = np.array(points.table.names(role_field), object)
        else:
            role = np.array([self.settings.default_role.word, ""], object)[np.isnan(height).astype(int)]
        role[points.faulty] = ""
        weighted = np.zeros(len(ids), bool)
        if self.options and self.options.datum in (Datum.ROLES, Datum.WEIGHTED, Datum.CARRIED):
            words = ("weighted",) if self.options.datum == Datum.ROLES else ("weighted", "fixed")
            weighted = np.isin(role, [word for word in set(role) if word.casefold() in words])
        sigma = read_in_unit(points, wanted.HEIGHT_SIGMA, "mm", weighted)
        equivalent = read_in_unit(points, wanted.EQUIV, "km", weighted)

        names = np.array(ids, object)
        empty = (names == "") & np.isnan(height) & (role == "")
        if empty.any():
            self._note_empty(points.table, empty)
        uses_roles = self.settings.holds_control or not self.options or self.options.datum != Datum.FREE
        if uses_roles and not role_field and (role != "").any():
            self.notes.append(
                Message(
                    "There is no role column, so these benchmarks with a height are {role}: {names}.",
                    role=self.settings.default_role.word,
                    names=listing(names[role != ""]),
                )
            )
        kept = np.flatnonzero(~empty)
        others = (values[kept] for values in (sigma, equivalent, points.table.row_numbers))
        return Benchmarks(names[kept].tolist(), height[kept], role[kept].tolist(), *others), kept

    def _covariance(self, table: Table | None) -> list[tuple[str, str, float]] | None:
        if table is None:
            return None
        first, second, value = (table.field_named(name) for name in ("id1", "id2", "cov_mm2"))
        if not (first and second and value):
            self.problems.append(Message("The control covariance needs the columns id1, id2 and cov_mm2."))
            return None
        columns = Columns(table, {}, self.problems)
        rows = zip(table.names(first), table.names(second), (columns.numbers(value) * MM**2).tolist())
        return [row for row, faulty in zip(rows, columns.faulty) if not faulty]

    def _check_usage(self, network: Network) -> None:
        settings, options = self.settings, self.options
        if options:
            self.problems += usage_problems(network, options, settings.measured)
        elif settings.measured:
            self.problems += observation_problems(network)
        if settings.lengths and not (options and needs_length(options)):
            self.problems += length_problems(network)
        by_default = self.points and wanted.ROLE not in self.points.found
        keeps_heights = not options or options.datum not in (Datum.FREE, Datum.WEIGHTED)
        if by_default and settings.holds_control and keeps_heights:
            ends = np.concatenate([network.start[network.enabled], network.end[network.enabled]])
            if len(ends) and (network.role[network.origin[ends]] == Role.FIXED).all():
                self.problems.append(
                    Message(
                        "Every benchmark has a height and there is no role column, so all would be fixed and nothing "
                        "adjusted. Add a role column that marks the control as fixed, or choose a free datum."
                    )
                )


def _switch(value: str) -> int:
    try:
        return int(parse_switch(value))
    except ValueError:
        return -1


def _is_schematic(table: Table) -> bool:
    name = table.field_named("schematic")
    return bool(name) and any(value and _switch(value) for value in set(table.names(name or "")))
