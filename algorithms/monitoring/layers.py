"""A comparison of epochs as styled layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import time
from functools import partial

import numpy as np

from ...core.arrays import Array, ratio
from ...core.monitoring.comparison import STATUS_WORDS, Comparison, Status
from ...core.monitoring.pairs import Differentials
from ...core.units import MM
from ...layers.network.network_data import NetworkData
from ...layers.translation import say, tr
from ...layers.writing.output_layer import Column, OutputLayer
from ...report.drawing.palette import map_scale, typical_large
from ...report.monitoring import DOUBT
from .styles import style_movements, style_pairs, style_velocities

#: The result fields of the velocities, which can be fed back in as benchmarks.
_OF_VELOCITIES = ("vel_mm_yr", "sig_mm_yr", "trend", "doubtful", "stable", "epochs")


def _or_null(known: Array, values: Array) -> Array:
    cells = values.astype(object)
    cells[~known] = None
    return cells


class MonitoringLayers:
    def __init__(self, data: NetworkData, result: Comparison) -> None:
        self._data, self._result, self._timeline = data, result, result.epochs.timeline
        self._labels = np.array(self._timeline.labels, object)
        self._scale = map_scale(data.plane_xy, data.network.start, data.network.end, np.zeros(0))

    def _later_epochs(self, count: int) -> tuple[Array, Array]:
        """The epoch and the item of each row, item by item."""
        item, epoch = np.divmod(np.arange(count * (len(self._labels) - 1)), len(self._labels) - 1)
        return epoch + 1, item

    def _time_columns(self, epoch: Array, known: Array, at: Array) -> list[Column]:
        """`known` goes by epoch and item, and `at` is each row's item. A value stands until the next epoch."""
        last = len(known) - 1 - known[::-1].argmax(axis=0)
        columns = [Column("latest", tr("Latest"), epoch == last[at], bool)]
        if (dates := self._timeline.dates) is None:
            return columns
        timed = any(date.time() != time() for date in dates)
        # As ISO text, which every way of writing a layer takes.
        bounds = [*dates, dates[-1] + (dates[-1] - dates[-2])]
        moments = np.array(
            [f"{date:%Y-%m-%dT%H:%M:%S}.000Z" if timed else f"{date:%Y-%m-%d}" for date in bounds], object
        )
        kind = "datetime" if timed else "date"
        return [
            *columns,
            Column("date_start", tr("Date"), moments[epoch], kind),
            Column("date_end", tr("Shown until"), moments[epoch + 1], kind),
        ]

    def _velocity_columns(self) -> list[Column]:
        velocity, blank = self._result.velocity, np.full(len(self._result.stable), np.nan)
        return [
            Column("vel_mm_yr", tr("Velocity (mm/year)"), velocity.value / MM if velocity else blank),
            Column("sig_mm_yr", tr("σ (mm/year)"), velocity.sigma / MM if velocity else blank),
        ]

    def movements(self) -> OutputLayer:
        result, move = self._result, self._result.move
        stable = Column("stable", tr("Stable group"), result.stable, bool)
        order = self._data.network.positions(self._data.benchmark_layer([]).columns[0].values)
        epoch, row = self._later_epochs(len(order))
        point = order[row]
        at, known = (epoch, point), ~np.isnan(move.value)
        columns = [
            Column("epoch", tr("Epoch"), self._labels[epoch], str),
            Column("move_mm", tr("Movement (mm)"), move.value[at] / MM),
            Column("sig_mm", "σ (mm)", move.sigma[at] / MM),
            Column("moved", tr("Moved"), _or_null(known[at], result.moved[at]), bool),
            Column("status", tr("Status"), np.array(STATUS_WORDS, object)[result.status[at]], str),
            Column("doubtful", say(DOUBT), result.doubtful[at], bool),
            Column("ci_mm", tr("Confidence interval (mm)"), move.limit(1 - result.epochs.options.confidence)[at] / MM),
            Column("mdm_mm", tr("Detectable (mm)"), result.detectable[at] / MM),
            Column("since", tr("Since epoch"), _or_null(known[at], self._labels[result.movements.base[point]]), str),
            *(column.taken(point) for column in (stable, *self._velocity_columns())),
            *self._time_columns(epoch, known, point),
        ]
        style = partial(
            style_movements,
            scale=self._scale,
            large=typical_large(move.value[result.status > Status.OK] / MM),
            thresholds=result.thresholds,
        )
        return replace(self._repeated(columns, row), style=style)

    def _repeated(self, columns: Sequence[Column], row: Array) -> OutputLayer:
        """The benchmarks' features, each as often as `row` says. The columns go by `row`."""
        blank, table = np.zeros(self._data.network.benchmark_count), self._data.benchmarks
        earlier = _OF_VELOCITIES if table is not None and all(map(table.field_named, _OF_VELOCITIES)) else ()
        once = self._data.benchmark_layer([replace(column, values=blank) for column in columns], None, earlier)
        rows = row.tolist()
        return replace(
            once,
            columns=[once.columns[0].taken(row), *columns],
            kept_rows=[once.kept_rows[one] for one in rows] if once.kept_rows else (),
            geometries=None if once.geometries is None else [once.geometries[one] for one in rows],
        )

    def velocities(self) -> OutputLayer:
        result, (value, sigma) = self._result, self._velocity_columns()
        columns = [
            value,
            sigma,
            Column("trend", tr("Significant velocity"), _or_null(~np.isnan(value.values), result.trending), bool),
            Column("doubtful", say(DOUBT), result.doubtful.any(axis=0), bool),
            Column("stable", tr("Stable group"), result.stable, bool),
            Column("epochs", tr("Epochs"), result.epochs.seen.sum(axis=0), int),
        ]
        large = typical_large(value.values[result.trending])
        return self._data.benchmark_layer(columns, partial(style_velocities, scale=self._scale, large=large))

    def pairs(self, pairs: Differentials) -> OutputLayer:
        epoch, pair = at = self._later_epochs(len(pairs.start))
        change, sigma, distance = pairs.change.value[at] / MM, pairs.change.sigma[at] / MM, pairs.distance[pair]
        known = ~np.isnan(pairs.change.value)
        columns = [
            Column("epoch", tr("Epoch"), self._labels[epoch], str),
            Column("diff_mm", tr("To − from (mm)"), change),
            Column("sig_mm", "σ (mm)", sigma),
            Column("moved", tr("Moved"), _or_null(known[at], pairs.significant[at]), bool),
            Column("doubtful", say(DOUBT), pairs.doubtful[at], bool),
            Column("distance_m", tr("Distance (m)"), distance),
            Column("tilt_mm_m", tr("Tilt (mm/m)"), ratio(change, distance), decimals=3),
            Column("sig_mm_m", "σ (mm/m)", ratio(sigma, distance), decimals=3),
            Column("since", tr("Since epoch"), _or_null(known[at], self._labels[pairs.base[pair]]), str),
            *self._time_columns(epoch, known, pair),
        ]
        return self._data.pair_layer(pairs.start[pair], pairs.end[pair], columns, style_pairs)
