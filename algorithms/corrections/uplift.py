"""The reduction to one epoch: its parameters, the velocities, and the dates."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterRasterLayer, QgsRasterLayer

from ...core.arrays import Array
from ...core.corrections.uplift import uplift_correction
from ...core.messages import InputError, Message, Setting
from ...core.tables.columns import DATE, VELOCITY, Columns, line_years
from ...core.units import MM
from ...layers.network.derived_lines import UPLIFT_FIELD
from ...layers.network.network_data import NetworkData
from ...layers.translation import tr
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from .places import Places
from .staff import Correction

#: In mm a year. No ground that is worth leveling moves faster; a raster whose values are all smaller is in m a year.
_FASTEST = 2000
_SLOWEST = 0.05


def add_uplift_parameters(algorithm: PlumblineAlgorithm) -> None:
    algorithm.add_number(
        "TARGET_EPOCH",
        tr("Reduce to the epoch (year)"),
        tr("Such as 2000.0. Lines need a date, and benchmarks vel_mm_yr or a raster. Control must be of this epoch."),
        None,
        1800,
        2200,
        decimals=3,
    )
    algorithm.add(
        QgsProcessingParameterRasterLayer("VELOCITY_RASTER", tr("Uplift raster (mm/year)"), optional=True),
        tr("Upwards is positive. It serves benchmarks that have no vel_mm_yr."),
    )


def add_uplift_fields(algorithm: PlumblineAlgorithm) -> None:
    algorithm.add_field(
        DATE.parameter, tr("Lines: {name} field", name="date"), tr("A date, or a decimal year."), "LINES"
    )
    label = tr("Benchmarks: {name} field", name="vel_mm_yr")
    algorithm.add_field(VELOCITY.parameter, label, tr("Uplift in mm a year."), "BENCHMARKS")


def reduce_to_epoch(job: Job, data: NetworkData) -> list[Correction]:
    """The correction, if it is asked for."""
    target = job.optional_number("TARGET_EPOCH")
    raster = job.algorithm.parameterAsRasterLayer(job.parameters, "VELOCITY_RASTER", job.context)
    if target is None:
        if raster is not None:
            raise InputError(Message("An uplift raster needs {setting}.", setting=Setting("TARGET_EPOCH")))
        return []
    network = data.network
    problems: list[Message] = []
    lines = Columns(data.lines, {DATE.parameter: job.text(DATE.parameter)}, problems)
    year = line_years(lines, network.enabled[: network.row_count])
    velocity = _velocities(job, Places.of(data), raster, problems)
    if problems:
        raise InputError(problems)
    job.warn(*lines.warnings)
    job.info(Message("The lines now hold for {epoch:g}. Adjust them with control heights of that epoch.", epoch=target))
    return [Correction(UPLIFT_FIELD, tr("Uplift correction"), uplift_correction(network, velocity, year, target))]


def given_velocities(job: Job, places: Places, raster: QgsRasterLayer | None, problems: list[Message]) -> Array:
    """By benchmark, in mm a year: from their column, or else from the raster, or else NaN."""
    name, values = places.column(job, VELOCITY, problems)
    sources = [(name, places.needed & ~np.isnan(values))]
    if raster is not None:
        blank = np.isnan(values)
        values[blank] = places.sample(job, raster, blank, _upward_band(raster))[blank]
        sampled = blank & places.needed & ~np.isnan(values)
        sources.append((raster.name(), sampled))
        if 0 < np.abs(values[sampled]).max(initial=0) < _SLOWEST:
            text = Message(
                "“{source}” was read in mm a year, but its values look like metres a year.", source=raster.name()
            )
            job.warn(text)
    for source, chosen in sources:
        if count := int(chosen.sum()):
            job.info(Message("Velocities from “{source}”. Benchmarks: {count}.", source=source, count=count))
    return values


def _velocities(job: Job, places: Places, raster: QgsRasterLayer | None, problems: list[Message]) -> Array:
    """By benchmark, in metres a year. Every one that is needed has one."""
    values = given_velocities(job, places, raster, problems)
    start = places.start_of_shot
    if (taken := np.isnan(values) & (start >= 0)).any():
        values[taken] = values[start[taken]]
        text = Message(
            "These side shots have no velocity, and take that of their section's start: {names}.",
            names=places.list_names(taken),
        )
        job.warn(text)
    if (missing := places.needed & ~taken & ~(np.abs(values) <= _FASTEST)).any():
        problems.append(
            Message(
                "These benchmarks have no velocity, or an absurd one: {names}. Enter it in a column named vel_mm_yr, "
                "with 0 for stable ground, or give an uplift raster that covers them.",
                names=places.list_names(missing),
            )
        )
    return np.asarray(values * MM)


def _upward_band(raster: QgsRasterLayer) -> int:
    """A velocity model may have bands for east, north and up."""
    bands = range(1, raster.bandCount() + 1)
    upward = [band for band in bands if len(bands) == 1 or "up_velocity" in raster.bandName(band).casefold()]
    if len(upward) != 1:
        text = Message(
            "“{source}” has several bands, and none is named up_velocity. Save the band with the uplift by itself.",
            source=raster.name(),
        )
        raise InputError(text)
    return upward[0]
