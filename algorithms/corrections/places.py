"""The benchmarks at which gravity or velocity is wanted, and its values from their table or from a raster."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ...core.arrays import Array
from ...core.messages import Message, listing
from ...core.network.network import Network
from ...core.tables.columns import Columns, Wanted
from ...layers.network.network_data import NetworkData
from ...layers.reading.raster import sample_raster
from ...layers.table import LayerTable
from ..base.job import Job


@dataclass(frozen=True, eq=False)
class Places:
    names: Array
    needed: Array  #: a mask, which leaves out set-ups
    xy: Array
    crs: QgsCoordinateReferenceSystem
    table: LayerTable | None
    point_of_row: Array  #: by row of `table`; −1 for none
    network: Network | None = None

    @classmethod
    def of(cls, data: NetworkData) -> Places:
        """The benchmarks of a network. Those on an enabled line are needed."""
        network = data.network
        needed = np.zeros(network.benchmark_count, bool)
        needed[network.row_start[network.enabled]] = needed[network.row_end[network.enabled]] = True
        xy = np.full(data.xy.shape, np.nan) if data.schematic else data.xy
        return cls(data.names, needed, xy, data.crs, data.benchmarks, data.benchmark_of_row, network)

    @property
    def start_of_shot(self) -> Array:
        """By benchmark: if only side shots reach it, the start of one's section; else −1."""
        start = np.full(len(self.names), -1)
        if (network := self.network) is not None and network.pieces:
            shots = network.enabled & network.is_shot
            for setup, point in (
                (network.start[shots], network.end[shots]),
                (network.end[shots], network.start[shots]),
            ):
                from_setup = network.is_setup[setup]
                start[point[from_setup]] = network.origin[setup[from_setup]]
            others = network.enabled & ~shots
            start[network.start[others]] = start[network.end[others]] = -1
        return start

    def with_setups(self, values: Array) -> Array:
        """A set-up stands for the start of its section, and takes its value."""
        return values if self.network is None else values[self.network.origin]

    def list_names(self, chosen: Array) -> list[Any]:
        return listing(self.names[chosen], int(chosen.sum()))

    def column(self, job: Job, wanted: Wanted, problems: list[Message]) -> tuple[str | None, Array]:
        """The field, if there is one, and its values by benchmark."""
        values = np.full(len(self.names), np.nan)
        if self.table is None:
            return None, values
        columns = Columns(self.table, {wanted.parameter: job.text(wanted.parameter)}, problems)
        name = columns.find(wanted)
        point = self.point_of_row
        numbers = columns.numbers(name, (point >= 0) & self.needed[point])
        job.warn(*columns.warnings)
        given = (point >= 0) & ~np.isnan(numbers)
        values[point[given]] = numbers[given]
        if name and (clash := given & (values[point] != numbers)).any():
            columns.complain(name, clash, Message("Another row gives this benchmark a different value. Keep one."))
        return name, values

    def sample(self, job: Job, raster: QgsRasterLayer, chosen: Array, band: int = 1) -> Array:
        """By benchmark: the raster's value at those that are chosen, and else NaN."""
        job.protect(Path(raster.source()))
        values = np.full(len(chosen), np.nan)
        context = job.context.transformContext()
        values[chosen] = sample_raster(raster, self.xy[chosen], self.crs, context, job.check_cancelled, band)
        return values
