"""From a layer of lines and a layer of benchmarks to a validated network."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.messages import InputError, Message
from ...core.network.building import Lines, assemble
from ...core.network.network import Network
from ...core.network.validation import length_problems, observation_problems
from ...core.options import Options, Weighting
from ...core.progress import Progress, silent, stage
from ...core.solver.model import usage_problems
from ...core.solver.weights import needs_length
from ..reading import columns as wanted
from ..reading.columns import Columns
from ..reading.derived import RunFields, find_run_fields, read_runs
from ..reading.height_units import HEIGHT_UNIT_FIELD, LINE_UNIT_FIELD, Statement, Units, read_statement, settle_units
from ..reading.pairs import read_covariances
from ..reading.quantities import read_in_unit, read_lengths
from ..reading.schematic import is_schematic
from ..table import Table
from .benchmarks import all_held_by_default, hidden_control, read_benchmarks
from .correction_inputs import edited_inputs
from .enabled import in_epoch, read_enabled, read_epochs
from .ends import Ends, read_names, snapped_ends
from .lengths import CANNOT_MEASURE, measured_lengths
from .network_data import NetworkData
from .settings import ReadSettings
from .side_shots import edited_sections, read_field_columns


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
        self.settings = settings
        self.options = options
        self.problems: list[Message] = []
        self.lines = Columns(lines, settings.fields, self.problems)
        self.points = None if benchmarks is None else Columns(benchmarks, settings.fields, self.problems)
        self.layers = [found for found in (self.points, self.lines) if found]
        self.needs_length = bool(settings.lengths or (options and needs_length(options)))

    def read(self, covariance: Table | None, progress: Progress) -> NetworkData:
        lines, points, settings = self.lines, self.points, self.settings
        self._check_tables()
        ids, ends = read_names(lines, points)
        dh_field = self._dh_field()
        length_field = lines.find(wanted.LENGTH, needed=self.needs_length)
        self._stop_on_problems()

        progress(0.2)
        enabled = read_enabled(lines, dh_field, ends)
        epochs = read_epochs(lines)
        enabled = in_epoch(lines, epochs, settings.epoch, enabled)
        if ends is None:
            ends = snapped_ends(lines, (points or lines).table, ids, enabled, settings)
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
        data = NetworkData(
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
            transform_context=settings.transform_context,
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

    def _with_measured_lengths(self, data: NetworkData, progress: Progress) -> NetworkData:
        if (measured := measured_lengths(data, progress)) is None:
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

    def _with_remarks(self, data: NetworkData, ids: list[str]) -> NetworkData:
        """With the notes and warnings of a network that could be read."""
        problems, warnings = edited_inputs(data)
        if problems:
            raise InputError(problems)
        if self.points:
            warnings += hidden_control(self.points, ids, data.network, self.settings.default_role)
        notes = [found.summary() for found in self.layers]
        for found in self.layers:
            notes += [*found.table.notes, *found.notes]
            warnings += [*found.table.warnings, *found.warnings]
        return replace(data, notes=tuple(notes), warnings=tuple(warnings))
