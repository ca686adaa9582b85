"""From a table of lines and a table of benchmarks to a validated network."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, partial
from typing import Protocol

import numpy as np

from ..arrays import Array
from ..messages import InputError, Message
from ..network.building import assemble
from ..network.network import Network, Origin, Role
from ..network.validation import length_problems, observation_problems
from ..options import Options, Weighting
from ..progress import Progress, silent, stage
from ..solver.model import usage_problems
from ..solver.weights import needs_length
from ..units import MM, Unit
from .benchmarks import BenchmarkList, all_held_by_default, hidden_control, read_benchmarks
from .columns import FROM, TO, Columns, Wanted
from .derived import BEST, CORRECTED, Runs
from .lines import Ends, names_at_ends, read_lines
from .schematic import is_schematic
from .table import Table

CANNOT_MEASURE = Message(
    "The lines have no length_km or length_m column, and no geometry that can be measured: it is missing, schematic "
    "or has no CRS. Add the column, or choose a weighting or a limit that needs no length."
)


@dataclass(frozen=True)
class ReadSettings:
    """How to read the tables, and what the computation needs of them."""

    fields: Mapping[str, str] = field(default_factory=dict)  #: the user's choices, by field parameter
    unit: Unit = Unit.METRE  #: of a table that states none
    length_unit: float | None = None  #: metres in the length column's unit; None if its name must say
    default_role: Role = Role.FIXED
    epoch: str = ""
    snap_tolerance: float = 0.5  #: metres
    measured: bool = True  #: dh is needed
    derived: tuple[str, ...] = (CORRECTED, BEST)  #: the derived columns that take the place of dh
    #: True: every line needs a length. None: take lengths if they can be had. False: only if the weighting needs them.
    lengths: bool | None = False
    holds_control: bool = True  #: the computation holds fixed benchmarks, so holding all of them by default is an error
    stored: bool = False  #: the rows go into an import or a job, so that every column matters, whatever the weighting

    def needs_length(self, options: Options | None) -> bool:
        return bool(self.lengths or (options and needs_length(options)))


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
    runs: Runs  #: as the table has them; `network` holds the most derived
    epochs: list[str] | None  #: by line
    schematic: bool  #: the geometry is a diagram, and says nothing about distances
    weighting: Weighting | None  #: by which to adjust; None if no options were given
    notes: tuple[Message, ...]  #: how the tables were read, for the log and the report
    warnings: tuple[Message, ...]

    @cached_property
    def names(self) -> Array:
        return np.array(self.network.names, object)

    @property
    def row_ends(self) -> tuple[Array, Array]:
        """Return the benchmarks from which and to which each row of `lines` leads."""
        network = self.network
        return network.row_start[: network.row_count], network.row_end[: network.row_count]

    @cached_property
    def rows_of_epoch(self) -> Array:
        """Mark the rows of the epochs that are used. The others count as disabled, but are not wrong."""
        count = self.network.row_count
        if self.epochs is None:
            return np.ones(count, bool)
        epochs = np.array(self.epochs[:count], object)
        used = set(epochs[self.network.enabled[:count]])
        return np.array([epoch in used for epoch in epochs], bool)

    def as_measured(self) -> Network:
        """Return the network with both runs of each line, corrected alike, and with any best fit undone."""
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
    """Read a validated network. Raise InputError with every problem, including the rows that lack what `options` need.

    If the weighting is by length and some lines have none, the network is weighted by sigmas or else by set-ups,
    provided that every line has them.
    """
    tables = [table for table in (benchmarks, lines) if table is not None]
    problems = [problem for table in tables for problem in table.problems] or _emptiness(lines)
    if problems:
        raise InputError(problems)
    of_lines = Columns(lines, settings.fields, problems)
    points = None
    if benchmarks is not None:
        of_points = Columns(benchmarks, settings.fields, problems)
        points = read_benchmarks(of_points, settings, options, partial(names_at_ends, of_lines))
    progress(0.2)
    found = read_lines(of_lines, settings, options, points, geometry)
    if settings.measured:
        of_lines.notes += found.units.notes
        of_lines.warnings += found.units.warnings
    listed, kept = points.for_network(found.units.heights, settings, options) if points else (None, np.zeros(0, int))

    progress(0.4)
    covariances = None if covariance is None else read_covariances(covariance, problems)
    network, faults = assemble(found.lines, listed, covariances)
    problems += faults
    network = network.changed(origin_of=_origins(lines))
    of_row = np.full(len(benchmarks or ()), -1)
    is_distinct = listed is None or network.names[: len(kept)] == tuple(listed.id)
    of_row[kept] = np.arange(len(kept)) if is_distinct else network.positions(listed.id if listed else ())
    used = [points.columns, of_lines] if points else [of_lines]
    epochs = found.epochs
    data = NetworkTables(
        network=network,
        unit=found.units.heights,
        line_unit=found.units.lines,
        lines=lines,
        benchmarks=benchmarks,
        benchmark_of_row=of_row,
        fields={key: name for columns in used for key, name in columns.found.items()},
        runs=found.runs.padded(network),
        epochs=epochs and epochs + [epochs[row] for row in network.source[network.row_count :].tolist()],
        schematic=is_schematic(*tables),
        weighting=None,
        notes=(),
        warnings=(),
    )
    has_lengths = found.has_lengths
    measures = not has_lengths and (settings.needs_length(options) or settings.lengths is None)
    if measures and geometry and (measured := geometry.lengths(data, stage(progress, 0.5, 1.0))):
        network, has_lengths = network.changed(length=measured[0]), True
        of_lines.notes.append(measured[1])
    if options and settings.measured:
        options = _with_possible_weighting(options, network, of_lines)
    if not has_lengths and settings.needs_length(options):
        raise InputError([*problems, CANNOT_MEASURE])
    problems += _usage_problems(network, points, settings, options)
    of_lines.stop_on_problems()

    notes = [columns.summary() for columns in used]
    warnings = hidden_control(points, network, settings) if points else []
    for columns in used:
        notes += [*columns.table.notes, *columns.notes]
        warnings += [*columns.table.warnings, *columns.warnings]
    weighting = options.weighting if options else None
    return replace(data, network=network, weighting=weighting, notes=tuple(notes), warnings=tuple(warnings))


def _origins(lines: Table) -> Callable[[int], Origin | None] | None:
    """Make the function that finds a row's place in its field file, for a table that a job or an import has made."""
    file, line, run = map(lines.field_named, ("file", "file_line", "run"))
    if file is None or line is None:
        return None

    @cache
    def by_row() -> dict[int, Origin]:
        runs = np.nan_to_num(lines.numbers(run)[0]) if run else np.zeros(len(lines))
        rows = zip(lines.row_numbers.tolist(), lines.names(file), lines.numbers(line)[0].tolist(), runs.tolist())
        return {row: Origin(name, int(place), int(number)) for row, name, place, number in rows if name and place > 0}

    return lambda row: by_row().get(row)


def _emptiness(lines: Table) -> list[Message]:
    if len(lines):
        return []
    if lines.unfiltered:
        return [Message("There are no enabled lines. Check the filter, and which rows are selected.")]
    return [Message("“{layer}” has no rows. Add lines, or choose another table.", layer=lines.name)]


def _with_possible_weighting(options: Options, network: Network, lines: Columns) -> Options:
    """Replace weights by length, where a line has none, by weights that every line can give, and say so."""
    rows = np.flatnonzero(network.enabled[: network.row_count])
    if options.weighting != Weighting.LENGTH or options.correlation_length or not np.isnan(network.length[rows]).any():
        return options
    remarks = lines.notes if np.isnan(network.length[rows]).all() else lines.warnings
    if (network.sigma[rows] > 0).all():
        remarks.append(Message("Some lines have no length, so all are weighted by their sigmas."))
        return replace(options, weighting=Weighting.SIGMA)
    if (network.setups[rows] > 0).all():
        remarks.append(Message("Some lines have no length, so all are weighted by set-ups."))
        return replace(options, weighting=Weighting.SETUPS)
    return options


def _usage_problems(
    network: Network, points: BenchmarkList | None, settings: ReadSettings, options: Options | None
) -> list[Message]:
    problems = []
    if options:
        problems += usage_problems(network, options, settings.measured)
    elif settings.measured:
        problems += observation_problems(network)
    if settings.lengths and not (options and needs_length(options)):
        problems += length_problems(network)
    if points and settings.holds_control:
        problems += all_held_by_default(points.columns, network, options)
    return problems


def pair_fields(columns: Columns, known: Collection[str] = ()) -> tuple[str, str]:
    """Find id1 and id2, or else from and to under any of their names. Raises InputError."""
    table = columns.table
    first = table.field_named("id1") or columns.find(FROM, known)
    second = table.field_named("id2") or columns.find(TO, known)
    if not (first and second):
        raise InputError(Message("“{layer}” needs the columns from and to, or id1 and id2.", layer=table.name))
    return first, second


def listed_pairs(table: Table, index: Mapping[str, int]) -> tuple[Array, Array]:
    """Return the benchmarks at both ends of each row, by their places in `index`. Raises InputError."""
    columns = Columns(table, {}, [])
    ends = []
    for title in pair_fields(columns, index):
        points = np.array([index.get(name, -1) if name else -1 for name in table.names(title)], np.intp)
        if (points < 0).any():
            columns.complain(title, points < 0, Message("Name a benchmark of the network."))
        ends.append(points)
    columns.stop_on_problems()
    return ends[0], ends[1]


def read_covariances(table: Table, problems: list[Message]) -> list[tuple[str, str, float]] | None:
    """Read two names and their covariance in m², for each row that can be read. The others go to `problems`."""
    columns = Columns(table, {}, problems)
    value = table.field_named("cov_mm2")
    try:
        first, second = pair_fields(columns)
    except InputError:
        value = None
    if value is None:
        problems.append(Message("The control covariance needs the columns id1, id2 and cov_mm2."))
        return None
    rows = zip(table.names(first), table.names(second), (columns.numbers(value) * MM**2).tolist())
    return [row for row, faulty in zip(rows, columns.faulty) if not faulty]
