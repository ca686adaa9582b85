"""Gravity and latitude at the benchmarks: their parameters, and how they are read."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterRasterLayer

from ...core.arrays import Array
from ...core.corrections.gravity import HELMERT_GRADIENT, MGAL, GravityField
from ...core.corrections.gravity_gaps import interpolate_gravity
from ...core.messages import InputError, Message, Setting
from ...core.tables.columns import GRAVITY, Wanted
from ...layers.geometry import reproject
from ...layers.translation import tr
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from .places import Places

LATITUDE = Wanted("LATITUDE_FIELD", "latitude", "lat breite latitud")

#: Gravity anywhere on the Earth's surface lies in this range, in m/s². So a value fits at most one unit.
_ON_EARTH = (9.75, 9.84)
_UNITS = {"m/s²": 1.0, "Gal": 1e-2, "mGal": MGAL, "µGal": 1e-8, "kGal": 10.0, "µm/s²": 1e-6}


def add_gravity_parameters(algorithm: PlumblineAlgorithm, raster_advanced: bool = True) -> None:
    algorithm.add(
        QgsProcessingParameterRasterLayer("GRAVITY_RASTER", tr("Gravity raster"), optional=True),
        tr("Gravity at the surface, not an anomaly, in m/s², Gal or mGal. It serves benchmarks that have no gravity."),
        raster_advanced,
    )
    algorithm.add_number(
        "HELMERT_GRADIENT",
        tr("Helmert's gradient (mGal/m)"),
        tr("The mean gravity along the plumb line is that at the surface plus this, in mGal/m, times the height."),
        round(HELMERT_GRADIENT / MGAL, 6),
        0,
        0.2,
        decimals=5,
        advanced=True,
    )
    for column, help in (
        (GRAVITY, tr("Gravity at the benchmark, in m/s², Gal or mGal.")),
        (LATITUDE, tr("In degrees. Needed only if the benchmarks have no geometry.")),
    ):
        algorithm.add_field(column.parameter, tr("Benchmarks: {name} field", name=column.usual), help, "BENCHMARKS")


def read_gravity_field(job: Job, places: Places, gravity: bool, latitude: bool) -> tuple[GravityField, list[Message]]:
    """The field with those of gravity and latitude that are asked for, and the notes on it that were logged."""
    reader, unknown = _Reader(job, places), np.full(len(places.names), np.nan)
    field = GravityField(
        reader.gravity() if gravity else unknown,
        reader.latitude() if latitude else unknown,
        job.number("HELMERT_GRADIENT") * MGAL,
        reader.interpolated,
    )
    if reader.problems:
        raise InputError(reader.problems)
    job.info(*reader.notes)
    return field, reader.notes


class _Reader:
    def __init__(self, job: Job, places: Places) -> None:
        self.job, self.places = job, places
        self.problems: list[Message] = []
        self.notes: list[Message] = []
        self.interpolated: Array | None = None

    def gravity(self) -> Array:
        job, places = self.job, self.places
        name, values = places.column(job, GRAVITY, self.problems)
        gravity, blank = self._in_si(values, name or ""), np.isnan(values)
        raster = job.algorithm.parameterAsRasterLayer(job.parameters, "GRAVITY_RASTER", job.context)
        if raster is not None:
            values = places.sample(job, raster, blank & places.needed)
            gravity[blank] = self._in_si(values, raster.name())[blank]
            blank &= np.isnan(values)
        blank &= places.needed
        can_interpolate = job.has("INTERPOLATE_GRAVITY")
        # Nobody measures gravity at side shots.
        gaps = blank & ((can_interpolate and job.switch("INTERPOLATE_GRAVITY")) | (places.start_of_shot >= 0))
        if gaps.any() and places.network is not None and not self.problems:
            gravity[gaps] = interpolate_gravity(places.network, gravity)[gaps]
            self._note_interpolated(gaps & ~np.isnan(gravity))
            blank &= np.isnan(gravity)
        if blank.any():
            text = Message(
                "These benchmarks have no gravity: {names}. Enter it in a column named gravity, or give a gravity "
                "raster that covers them.",
                names=places.list_names(blank),
            )
            if can_interpolate and not job.switch("INTERPOLATE_GRAVITY") and not np.isnan(gravity).all():
                text = Message("{problem} Or tick {setting}.", problem=text, setting=Setting("INTERPOLATE_GRAVITY"))
            self.problems.append(text)
        return places.with_setups(gravity)

    def _note_interpolated(self, chosen: Array) -> None:
        if chosen.any():
            self.interpolated = chosen
            text = Message(
                "Gravity was interpolated along the lines, or carried on along a dead end, at: {names}.",
                names=self.places.list_names(chosen),
            )
            self.notes.append(text)

    def _in_si(self, values: Array, source: str) -> Array:
        """The values in the one unit that most of them fit."""
        fits = {unit: (values * size > _ON_EARTH[0]) & (values * size < _ON_EARTH[1]) for unit, size in _UNITS.items()}
        unit = max(fits, key=lambda unit: int(fits[unit].sum()))
        if (odd := ~np.isnan(values) & ~fits[unit] & self.places.needed).any():
            self.problems.append(
                Message(
                    "“{source}” does not give gravity at the Earth's surface for {names}. Use full values in one "
                    "unit, such as 9.8062 m/s² or 980620 mGal, and no anomalies.",
                    source=source,
                    names=self.places.list_names(odd),
                )
            )
        if count := int(fits[unit].sum()):
            self.notes.append(
                Message(
                    "Gravity from “{source}”, in {unit}. Benchmarks: {count}.", source=source, unit=unit, count=count
                )
            )
        return np.where(fits[unit], values * _UNITS[unit], np.nan)

    def latitude(self) -> Array:
        places = self.places
        degrees = np.full(len(places.names), np.nan)
        if places.crs.isValid() and not self.job.text(LATITUDE.parameter):
            world = QgsCoordinateReferenceSystem("EPSG:4326")
            degrees = reproject(places.xy, places.crs, world, self.job.context.transformContext())[:, 1].copy()
        if (places.needed & np.isnan(degrees)).any():
            name, values = places.column(self.job, LATITUDE, self.problems)
            degrees = np.where(np.isnan(degrees), values, degrees)
            if name:
                self.notes.append(Message("Latitudes were read from the column {field}.", field=name))
        start = places.start_of_shot
        degrees = np.where(np.isnan(degrees) & (start >= 0), degrees[start], degrees)
        if (bad := places.needed & ~(np.abs(degrees) <= 90)).any():
            self.problems.append(
                Message(
                    "These benchmarks have no latitude: {names}. Give them real positions in a layer with a CRS, or "
                    "add a column named latitude, in degrees.",
                    names=places.list_names(bad),
                )
            )
        return places.with_setups(np.radians(degrees))
