"""From a table of lines and a table of benchmarks to a validated network."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Protocol

import numpy as np

from ..arrays import Array
from ..messages import InputError, Message
from ..network.building import Lines, assemble
from ..network.network import Network, Role
from ..network.validation import length_problems, observation_problems
from ..options import Options, Weighting
from ..progress import Progress, silent, stage
from ..solver.model import usage_problems
from ..solver.weights import needs_length
from ..units import Unit
from . import columns as wanted
from .benchmarks import all_held_by_default, hidden_control, read_benchmarks
from .columns import Columns, Wanted
from .derived import BEST, CORRECTED, RunFields, Runs, find_run_fields, read_runs
from .lines import Ends, in_epoch, read_enabled, read_epochs, read_names
from .pairs import read_covariances
from .quantities import read_in_unit, read_lengths
from .schematic import is_schematic
from .side_shots import edited_sections, read_field_columns
from .table import Table
from .units import HEIGHT_UNIT_FIELD, LINE_UNIT_FIELD, Statement, Units, read_statement, settle_units

CANNOT_MEASURE = Message(
    "The lines have no length_km or length_m column, and no geometry that can be measured: it is missing, schematic "
    "or has no CRS. Add the column, or choose a weighting or a limit that needs no length."
)


@dataclass(frozen=True)
class ReadSettings:
    """How to read the layers, and what the job needs of them."""

    fields: Mapping[str, str] = field(default_factory=dict)  #: the user's choices, by field parameter
    unit: Unit = Unit.METRE  #: of a layer that states none
    length_unit: float | None = None  #: metres in the length column's unit; None if its name must say
    default_role: Role = Role.FIXED
    epoch: str = ""
    snap_tolerance: float = 0.5  #: metres
    measured: bool = True  #: dh is needed
    derived: tuple[str, ...] = (CORRECTED, BEST)  #: the derived columns that take the place of dh
    #: True: every line needs a length. None: take lengths if they can be had. False: only if the weighting needs them.
    lengths: bool | None = False
    holds_control: bool = True  #: the job holds fixed benchmarks, so holding all of them by default is an error


@dataclass(frozen=True, eq=False)
class NetworkTables:
    """A network and its tables. Its lines are the rows of `lines`, in order, and then any inner pieces."""

    network: Network
    unit: Unit  #: of the benchmarks' heights, and of the results
    line_unit: Unit  #: of the lines' height differences
    lines: Table
    benchmarks: Table | None
    benchmark_of_row: Array  #: by row of `benchmarks`: its place in the network, or −1 for an empty row
    fields: Mapping[Wanted, str]  #: the columns that were used
    runs: Runs  #: as the layer has them; `network` holds the most derived
    epochs: list[str] | None  #: by line
    schematic: bool  #: the geometry is a diagram, and says nothing about distances
    weighting: Weighting | None  #: by which to adjust; None if no options were given
    notes: tuple[Message, ...]  #: how the layers were read, for the log and the report
    warnings: tuple[Message, ...]

    @cached_property
    def names(self) -> Array:
        return np.array(self.network.names, object)

    @property
    def row_ends(self) -> tuple[Array, Array]:
        """The benchmarks from which and to which each row of `lines` leads."""
        network = self.network
        return network.row_start[: network.row_count], network.row_end[: network.row_count]

    @cached_property
    def rows_of_epoch(self) -> Array:
        """By row: it is of an epoch that is used. The others count as disabled, but are not wrong."""
        count = self.network.row_count
        if self.epochs is None:
            return np.ones(count, bool)
        epochs = np.array(self.epochs[:count], object)
        used = set(epochs[self.network.enabled[:count]])
        return np.array([epoch in used for epoch in epochs], bool)

    def as_measured(self) -> Network:
        """With both runs of each line, corrected alike. A best fit is undone, since it hides misclosures."""
        runs, network = self.runs, self.network
        if runs.corrected is None and runs.best is None:
            return network
        both = ~np.isnan(runs.forward + runs.back)
        mean = np.where(both, (runs.forward - runs.back) / 2, runs.forward)
        if runs.corrected is not None:
            mean = runs.corrected
        mean = np.where(np.isnan(mean), network.dh, mean)
        half = (runs.forward + runs.back) / 2
        return network.changed(dh=np.where(both, mean + half, mean), dh_back=half - mean, runs=1.0 + both)


class Geometry(Protocol):
    """What the shapes of a network's layers can tell, where its columns do not."""

    @property
    def can_snap(self) -> bool:
        """Tell whether the lines are drawn and the benchmarks have places."""

    def undrawn(self) -> Array | bool:
        """Return a mask of the lines that have no shape."""

    def snap(self, lines: Columns, ids: list[str], enabled: Array, tolerance: float) -> Ends:
        """Name the lines' ends after the benchmarks within `tolerance` metres. Misses join `lines.problems`."""

    def lengths(self, tables: NetworkTables, progress: Progress) -> tuple[Array, Message] | None:
        """Measure each line of the network in metres, and say how. Return None if that cannot be done."""


def read_network(
    lines: Table,
    benchmarks: Table | None,
    settings: ReadSettings,
    options: Options | None = None,
    covariance: Table | None = None,
    progress: Progress = silent,
    geometry: Geometry | None = None,
) -> NetworkTables:
    """Raises InputError with every problem, including the rows that lack what `options` need."""
    return _Reader(lines, benchmarks, settings, options, geometry).read(covariance, progress)


class _Reader:
    def __init__(
        self,
        lines: Table,
        benchmarks: Table | None,
        settings: ReadSettings,
        options: Options | None,
        geometry: Geometry | None,
    ) -> None:
        self.geometry = geometry
        self.settings = settings
        self.options = options
        self.problems: list[Message] = []
        self.lines = Columns(lines, settings.fields, self.problems)
        self.points = None if benchmarks is None else Columns(benchmarks, settings.fields, self.problems)
        self.layers = [found for found in (self.points, self.lines) if found]
        self.needs_length = bool(settings.lengths or (options and needs_length(options)))

    def read(self, covariance: Table | None, progress: Progress) -> NetworkTables:
        lines, points, settings, geometry = self.lines, self.points, self.settings, self.geometry
        self._check_tables()
        ids, ends = read_names(lines, points, bool(geometry and geometry.can_snap))
        dh_field = self._dh_field()
        length_field = lines.find(wanted.LENGTH, needed=self.needs_length)
        self._stop_on_problems()

        progress(0.2)
        enabled = read_enabled(lines, dh_field, ends, geometry.undrawn if geometry else lambda: True)
        epochs = read_epochs(lines)
        enabled = in_epoch(lines, epochs, settings.epoch, enabled)
        if ends is None:
            ends = geometry.snap(lines, ids, enabled, settings.snap_tolerance) if geometry else ([], [])
        run_fields = find_run_fields(lines, dh_field, settings.derived)
        units = self._units(run_fields, enabled)
        runs, observed = read_runs(lines, run_fields, units.lines, enabled & settings.measured)
        if (run_fields.forward or "").casefold() == "dh":  # the import's own column, not one chosen in its place
            lines.problems += edited_sections(lines, runs.forward, enabled & settings.measured)
        columns = self._line_columns(ends, length_field, enabled, observed)
        table, kept = None, np.zeros(0, np.intp)
        if points:
            table, kept = read_benchmarks(points, ids, units.heights, settings, self.options)

        progress(0.4)
        covariances = None if covariance is None else read_covariances(covariance, self.problems)
        network, problems = assemble(columns, table, covariances)
        self.problems += problems
        of_row = np.full(len(ids), -1)
        distinct = table is None or network.names[: len(kept)] == tuple(table.id)
        of_row[kept] = np.arange(len(kept)) if distinct else network.positions(ids[row] for row in kept)
        data = NetworkTables(
            network=network,
            unit=units.heights,
            line_unit=units.lines,
            lines=lines.table,
            benchmarks=points.table if points else None,
            benchmark_of_row=of_row,
            fields={key: name for found in self.layers for key, name in found.found.items()},
            runs=runs.padded(network),
            epochs=epochs and epochs + [epochs[row] for row in network.source[network.row_count :].tolist()],
            schematic=is_schematic(*(found.table for found in self.layers)),
            weighting=self.options.weighting if self.options else None,
            notes=(),
            warnings=(),
        )
        if length_field is None and (self.needs_length or settings.lengths is None):
            data = self._with_measured_lengths(data, stage(progress, 0.5, 1.0))
        self._check_usage(data.network)
        self._stop_on_problems()
        return self._with_remarks(data, ids)

    def _stop_on_problems(self) -> None:
        if self.problems:
            raise InputError(self.problems)

    def _check_tables(self) -> None:
        table = self.lines.table
        self.problems += [problem for found in self.layers for problem in found.table.problems]
        self._stop_on_problems()
        if not len(table) and table.unfiltered:
            raise InputError(Message("There are no enabled lines. Check the layer, its filter and its selection."))
        if not len(table):
            raise InputError(Message("“{layer}” has no rows. Add lines, or choose another layer.", layer=table.name))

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
            self.lines.notes += units.notes
            self.lines.warnings += units.warnings
        return units

    def _line_columns(self, ends: Ends, length_field: str | None, enabled: Array, observed: dict[str, Any]) -> Lines:
        lines = self.lines
        length = None
        if length_field:
            length = read_lengths(lines, length_field, self.settings.length_unit, enabled & self.needs_length)
        weighting = self.options.weighting if self.options else None
        by_setups = weighting in (Weighting.SETUPS, Weighting.ERROR_MODEL)
        group = lines.find(wanted.GROUP)
        return Lines(
            ends[0],
            ends[1],
            length=length,
            sigma=read_in_unit(lines, wanted.SIGMA, "mm", enabled & (weighting == Weighting.SIGMA)),
            setups=lines.numbers(lines.find(wanted.SETUPS, needed=by_setups), enabled & by_setups),
            group=lines.table.names(group) if group else None,
            row=lines.table.row_numbers,
            enabled=enabled & ~lines.faulty,
            **observed,
            **read_field_columns(lines),
        )

    def _with_measured_lengths(self, data: NetworkTables, progress: Progress) -> NetworkTables:
        if not (measured := self.geometry and self.geometry.lengths(data, progress)):
            if self.needs_length:
                raise InputError([*self.problems, CANNOT_MEASURE])
            return data
        lengths, note = measured
        self.lines.notes.append(note)
        return replace(data, network=data.network.changed(length=lengths))

    def _check_usage(self, network: Network) -> None:
        settings, options = self.settings, self.options
        if options:
            self.problems += usage_problems(network, options, settings.measured)
        elif settings.measured:
            self.problems += observation_problems(network)
        if settings.lengths and not (options and needs_length(options)):
            self.problems += length_problems(network)
        if self.points and settings.holds_control:
            self.problems += all_held_by_default(self.points, network, options)

    def _with_remarks(self, data: NetworkTables, ids: list[str]) -> NetworkTables:
        """With the notes and warnings of a network that could be read."""
        warnings: list[Message] = []
        if self.points:
            warnings += hidden_control(self.points, ids, data.network, self.settings.default_role)
        notes = [found.summary() for found in self.layers]
        for found in self.layers:
            notes += [*found.table.notes, *found.notes]
            warnings += [*found.table.warnings, *found.warnings]
        return replace(data, notes=tuple(notes), warnings=tuple(warnings))
