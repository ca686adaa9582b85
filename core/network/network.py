"""A leveling network as arrays, in metres."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array, freeze
from ..messages import InputError, Message, listing


class Role(IntEnum):
    """What a benchmark's given height means."""

    NEW = 0  #: only provisional
    FIXED = 1  #: held
    WEIGHTED = 2  #: an observation with a standard deviation
    DATUM = 3  #: in a free network, the corrections of these sum to zero
    CHECK = 4  #: compared with the estimate

    @property
    def word(self) -> str:
        """Spell the role as a layer does."""
        return self.name.lower()


ROLE_WORDS = tuple(role.word for role in Role)


@dataclass(frozen=True, eq=False)
class ControlCovariance:
    """Covariances (m²) of given heights, between the benchmarks `first` and `second`. Each pair stands once."""

    first: Array
    second: Array
    value: Array


@dataclass(frozen=True, eq=False)
class Pieces:
    """How rows with side shots were cut at their set-ups. See `setups`."""

    nodes: Array  #: the set-ups, as indices of benchmarks
    origin: Array  #: by node, the benchmark where its section starts

    lines: Array  #: the lines that are only a piece of a row. The other arrays go by these.
    source: Array  #: the line that stands for that row
    row_start: Array
    row_end: Array
    portion: Array  #: its share of the row's set-ups
    is_inner: Array  #: it ends on a set-up, and has no row of its own
    is_shot: Array

    def among(self, place: Array) -> Pieces:
        """Renumber for a network in which each line has moved to `place`, or is gone where that is −1."""
        kept = place[self.lines] >= 0
        lines = place[self.lines[kept]]
        source = place[self.source[kept]]
        others = (self.row_start, self.row_end, self.portion, self.is_inner, self.is_shot)
        return Pieces(self.nodes, self.origin, lines, np.where(source < 0, lines, source), *(a[kept] for a in others))


class Origin(NamedTuple):
    """Where a line begins in its field file."""

    file: str
    line: int
    run: int = 0  #: 0 if it is not from readings


_BY_LINE = ("start", "end", "dh", "dh_back", "length", "sigma", "setups", "enabled", "group", "row", "runs")


def _no_indices() -> Array:
    return np.zeros(0, np.intp)


@dataclass(frozen=True, eq=False)
class Network:
    """Benchmarks and the lines between them. Make one with `build_network`. A value that is not given is NaN.

    Benchmarks stand in the order of their table; those that only the lines mention follow, sorted by name.
    Lines stand in the order given. With side shots, the set-ups follow the benchmarks, and the inner pieces of
    their sections follow the rows.
    """

    names: tuple[str, ...]
    height: Array
    role: Array
    height_sigma: Array
    equivalent_length: Array

    start: Array  #: index of each line's first benchmark
    end: Array
    dh: Array  #: height(end) − height(start)
    dh_back: Array  #: the return run as read, so of the opposite sign
    length: Array
    sigma: Array
    setups: Array
    enabled: Array
    group: Array  #: index into `group_names`
    group_names: tuple[str, ...]
    row: Array  #: the number by which messages name each line
    runs: Array  #: how many runs the observed value is the mean of
    control_covariance: ControlCovariance | None = None
    pieces: Pieces | None = None
    #: The lines that are disabled because their readings failed a check.
    faulty: Array = field(default_factory=_no_indices)
    #: Finds by the number of a row where it was read, if that is known.
    origin_of: Callable[[int], Origin | None] | None = None
    #: The last digit of the readings; NaN if the values are not rounded.
    digit: float = np.nan

    def __post_init__(self) -> None:
        freeze(self)

    @property
    def benchmark_count(self) -> int:
        return len(self.names)

    @property
    def line_count(self) -> int:
        return len(self.start)

    @property
    def mark_count(self) -> int:
        """Return how many of the benchmarks are real points, not set-ups."""
        return self.benchmark_count - (len(self.pieces.nodes) if self.pieces else 0)

    @cached_property
    def row_count(self) -> int:
        """Return how many of the lines are rows of the table, not inner pieces."""
        return self.line_count - int(self.is_inner.sum())

    @cached_property
    def is_setup(self) -> Array:
        """Mark the points that are a set-up's line of sight, which users never see."""
        return np.asarray(np.arange(self.benchmark_count) >= self.mark_count)

    @cached_property
    def origin(self) -> Array:
        """Return each benchmark itself, or for a set-up the start of its section, whose place and gravity it takes."""
        marks = np.arange(self.mark_count)
        return np.concatenate([marks, self.pieces.origin]) if self.pieces else marks

    def _with_pieces(self, whole: Array, name: str) -> Array:
        if self.pieces is None:
            return whole
        values = whole.copy()
        values[self.pieces.lines] = getattr(self.pieces, name)
        return values

    @cached_property
    def source(self) -> Array:
        """Return each line itself, or for an inner piece the line that stands for its row."""
        return self._with_pieces(np.arange(self.line_count), "source")

    @cached_property
    def row_start(self) -> Array:
        """Return by line the benchmark where its row starts, which is never a set-up."""
        return self._with_pieces(self.start, "row_start")

    @cached_property
    def row_end(self) -> Array:
        return self._with_pieces(self.end, "row_end")

    @cached_property
    def portion(self) -> Array:
        """Return each line's share of its row's set-ups."""
        return self._with_pieces(np.ones(self.line_count), "portion")

    @cached_property
    def is_inner(self) -> Array:
        return self._with_pieces(np.zeros(self.line_count, bool), "is_inner")

    @cached_property
    def is_shot(self) -> Array:
        """Mark the lines that are a side shot's own sight."""
        return self._with_pieces(np.zeros(self.line_count, bool), "is_shot")

    def padded(self, by_row: Array, inner: Any = 0.0) -> Array:
        """Values by row as values by line, with `inner` for the inner pieces."""
        extra = self.line_count - len(by_row)
        return np.concatenate([by_row, np.full(extra, inner, by_row.dtype)]) if extra else by_row

    def by_benchmark(self, values: Any) -> Array:
        """Spread one number for all, or those of the first benchmarks, over all benchmarks, with NaN for the rest."""
        given = np.asarray(values, float)
        if given.ndim > 1 or given.size > self.benchmark_count:
            raise InputError(Message("A column has more values than there are benchmarks."))
        full = np.full(self.benchmark_count, np.nan)
        full[: given.size if given.ndim else self.mark_count] = given
        return full

    def only_lines(self, lines: Array) -> Network:
        """Return a copy with the lines at these indices, and all benchmarks."""
        place = np.full(self.line_count, -1)
        place[lines[::-1]] = np.arange(len(lines))[::-1]
        faulty = place[self.faulty]
        return self.changed(
            **{name: getattr(self, name)[lines] for name in _BY_LINE},
            pieces=self.pieces and self.pieces.among(place),
            faulty=faulty[faulty >= 0],
        )

    @cached_property
    def observed(self) -> Array:
        """Return each line's height difference: `dh`, or the mean of both runs."""
        return np.where(np.isnan(self.dh_back), self.dh, (self.dh - self.dh_back) / 2)

    @cached_property
    def is_control(self) -> Array:
        return np.asarray((self.role == Role.FIXED) | (self.role == Role.WEIGHTED))

    @cached_property
    def index(self) -> dict[str, int]:
        """Map each name to its position."""
        return dict(zip(self.names, range(len(self.names))))

    @cached_property
    def name_rank(self) -> Array:
        """Rank the benchmarks by name. The rank breaks ties, so that the order of rows never does."""
        rank = np.empty(len(self.names), np.intp)
        rank[sorted(range(len(rank)), key=self.names.__getitem__)] = np.arange(len(rank))
        return rank

    def changed(self, **values: Any) -> Network:
        """Return a copy with other values for some fields, such as `role` or `enabled`."""
        return replace(self, **values)

    def positions(self, names: Iterable[str]) -> Array:
        """Return the positions of these names. Unknown names are an InputError."""
        names = list(names)
        unknown = sorted(set(names) - self.index.keys())
        if unknown:
            raise InputError(
                Message("These benchmarks are not in the network: {names}. Check their names.", names=listing(unknown))
            )
        return np.array([self.index[name] for name in names], dtype=np.intp)

    def line_label(self, line: int) -> Message:
        start = self.names[self.row_start[line]]
        end = self.names[self.row_end[line]]
        if self.origin_of and (origin := self.origin_of(int(self.row[line]))):
            values = {"start": start, "end": end, **origin._asdict()}
            if origin.run:
                return Message("{start} → {end} (run {run}, {file}, line {line})", **values)
            return Message("{start} → {end} ({file}, line {line})", **values)
        return Message("row {row} ({start} → {end})", row=int(self.row[line]), start=start, end=end)

    def list_lines(self, chosen: Array) -> list[Any]:
        """Return the lines of a mask or an index array, as a message's value."""
        lines: Array = np.flatnonzero(chosen) if chosen.dtype == bool else chosen
        if self.pieces:  # several pieces can be of one row
            lines = lines[np.sort(np.unique(self.source[lines], return_index=True)[1])]
        return listing(map(self.line_label, lines), len(lines))

    def list_benchmarks(self, chosen: Array) -> list[Any]:
        """Return the benchmarks of a mask or an index array, as a message's value."""
        points = np.flatnonzero(chosen) if chosen.dtype == bool else chosen
        points = points[points < self.mark_count]
        return listing(map(self.names.__getitem__, points), len(points))
