"""GNSS heights and the geoid: their parameters, and how they are read."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterRasterLayer

from ...core.arrays import Array
from ...core.gnss.model import GnssHeights
from ...core.gnss.surface import Surface, local_plane, mean_position, position_of
from ...core.messages import InputError, Message, Setting, Text
from ...core.quantities import DISTANCE, SMALL, Quantity
from ...core.tables.columns import Wanted, split_unit
from ...core.text.headers import NAMED_UNITS
from ...core.units import KM, MM
from ...layers.geometry import reproject
from ...layers.network.network_data import NetworkData
from ...layers.translation import tr
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..corrections.places import Places

ELLIPSOIDAL = Wanted("H_ELL_FIELD", "hell", "hellipsoid ellipsoidalheight ellheight hgnss hgps", has_unit=True)
ELLIPSOIDAL_SIGMA = Wanted("SIG_ELL_FIELD", "sigell", "sigmaell sdell", has_unit=True)
GEOID = Wanted("GEOID_FIELD", "geoid", "geoidheight undulation", has_unit=True)


def add_geoid(algorithm: PlumblineAlgorithm) -> None:
    """GEOID_RASTER and GEOID_SIGMA."""
    algorithm.add(
        QgsProcessingParameterRasterLayer("GEOID_RASTER", tr("Geoid raster (m)"), optional=True),
        tr("The geoid's height above the ellipsoid of h_ell, in metres. It serves benchmarks that have no geoid_m."),
    )
    algorithm.add_number(
        "GEOID_SIGMA",
        tr("Sigma of the geoid (mm)"),
        tr("How far the geoid model may be off from place to place, in mm. Its publisher states it."),
        low=0,
        decimals=1,
    )


def add_gnss_details(algorithm: PlumblineAlgorithm) -> None:
    """The advanced parameters."""
    algorithm.add_number(
        "GEOID_CORRELATION",
        tr("Correlation length of the geoid (km)"),
        tr("The geoid's errors correlate by exp(−distance / this length), in km. 0 means independent errors."),
        0.0,
        0,
        advanced=True,
    )
    label = tr("Sigma of GNSS heights (mm)")
    algorithm.add_number("GNSS_SIGMA", label, tr("In mm, for those that have no sig_ell_mm."), low=0, advanced=True)


def add_gnss_fields(algorithm: PlumblineAlgorithm) -> None:
    """They follow the other field parameters."""
    for column, name, help in (
        (ELLIPSOIDAL, "h_ell", tr("The height above the ellipsoid, in the unit of heights.")),
        (ELLIPSOIDAL_SIGMA, "sig_ell_mm", tr("Its standard deviation, in mm.")),
        (GEOID, "geoid_m", tr("The geoid's height above the ellipsoid, in metres.")),
    ):
        algorithm.add_field(column.parameter, tr("Benchmarks: {name} field", name=name), help, "BENCHMARKS")


@dataclass(frozen=True, eq=False)
class GnssInput:
    heights: GnssHeights
    centre: tuple[float, float] | None  #: the latitude and longitude, in radians, from which places count
    settings: list[tuple[Text, Text]]

    def origin(self, surface: Surface) -> Text:
        """Where the surface has its offset, in words."""
        east, north = surface.origin
        if self.centre is None:
            return Message("East {east:.1f} m, north {north:.1f} m", east=east, north=north)
        latitude, longitude = np.degrees(position_of(east, north, self.centre))
        return Message("Latitude {latitude:.6f}°, longitude {longitude:.6f}°", latitude=latitude, longitude=longitude)


def read_gnss(job: Job, data: NetworkData) -> GnssInput:
    """Blanks are left for the core to complain of."""
    problems: list[Message] = []
    places = replace(Places.of(data), needed=~data.network.is_setup)
    h = _column(job, places, ELLIPSOIDAL, data.unit.metres, problems)
    measured = ~np.isnan(h)
    places = replace(places, needed=measured)
    sigma = _column(job, places, ELLIPSOIDAL_SIGMA, None, problems)
    if usual := job.optional_number("GNSS_SIGMA"):
        sigma[np.isnan(sigma)] = usual * MM
    geoid = _column(job, places, GEOID, 1.0 if data.unit.metres == 1 else None, problems)
    settings: list[tuple[Text, Text]] = []
    raster = job.algorithm.parameterAsRasterLayer(job.parameters, "GEOID_RASTER", job.context)
    if raster is not None:
        blank = measured & np.isnan(geoid)
        if places.crs.isValid() and not raster.crs().isValid():
            problems.append(Message("“{layer}” has no CRS. Assign it the one that it is in.", layer=raster.name()))
        geoid[blank] = places.sample(job, raster, blank)[blank]
        counts = {"source": raster.name(), "count": int(blank.sum())}
        job.info(Message("Geoid heights from “{source}”. Benchmarks: {count}.", **counts))
        settings.append((Message("Geoid raster (m)"), raster.name()))
    if problems:
        raise InputError(problems)

    geoid_sigma = job.optional_number("GEOID_SIGMA")
    if geoid_sigma is None:
        job.warn(Message("The geoid model is taken as exact. Enter {sigma}.", sigma=Setting("GEOID_SIGMA")))
    reach = job.number("GEOID_CORRELATION")
    settings.append((Message("Sigma of the geoid"), Quantity((geoid_sigma or 0.0) * MM, SMALL, 1)))
    if reach:
        settings.append((Message("Correlation length of the geoid"), Quantity(reach * KM, DISTANCE, 1)))
    on_plane, centre = _on_plane(job, data, places, measured)
    return GnssInput(GnssHeights(h, sigma, geoid, (geoid_sigma or 0.0) * MM, on_plane, reach * KM), centre, settings)


def _column(job: Job, places: Places, wanted: Wanted, unnamed: float | None, problems: list[Message]) -> Array:
    """In metres. `unnamed` is the unit of a column whose name states none; None if that would be a guess."""
    field, values = places.column(job, wanted, problems)
    stated = split_unit(field or "")[1]
    if stated == "ft" and job.unit.metres != 1:
        return np.asarray(values * job.unit.metres)
    metres = NAMED_UNITS[stated] if stated else unnamed
    if field and metres is None:
        usual = "mm" if wanted is ELLIPSOIDAL_SIGMA else "m"
        if not job.text(wanted.parameter):
            text = Message(
                "The unit of the column {field} is unknown. If it is {unit}, rename it {field}_{unit}, or choose it as "
                "{setting}.",
                field=field,
                unit=usual,
                setting=Setting(wanted.parameter),
            )
            problems.append(text)
        metres = NAMED_UNITS[usual]
    return np.asarray(values * (metres or 1.0))


def _on_plane(job: Job, data: NetworkData, places: Places, measured: Array) -> tuple[Array, tuple[float, float] | None]:
    """East and north in metres, by benchmark, and their centre on the Earth. A local grid is taken as it is."""
    on_plane = np.full(places.xy.shape, np.nan)
    world = QgsCoordinateReferenceSystem("EPSG:4326")
    if places.crs.isValid() and places.crs.ellipsoidAcronym():
        degrees = reproject(places.xy[measured], places.crs, world, job.context.transformContext())
        longitude, latitude = np.radians(degrees).T
        if (placed := np.isfinite(latitude)).any():
            centre = mean_position(latitude[placed], longitude[placed])
            on_plane[measured] = local_plane(latitude, longitude, centre)
            return on_plane, centre
    return on_plane if data.schematic else data.plane_xy, None
