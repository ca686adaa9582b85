"""A raster's values at points."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsPointXY, QgsRasterLayer

from ...core.arrays import Array
from ...core.progress import Progress
from ..geometry import reproject
from ..table import BATCH


def sample_raster(
    layer: QgsRasterLayer,
    xy: Array,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    progress: Progress,
    band: int = 1,
) -> Array:
    """Sample a band, bilinearly between cell centres. Outside the raster and in a cell with no data it is NaN."""
    provider, extent = layer.dataProvider().clone(), layer.extent()
    size = np.array([max(layer.width(), 1), max(layer.height(), 1)])
    origin, cell = np.array([extent.xMinimum(), extent.yMinimum()]), np.array([extent.width(), extent.height()]) / size
    offset = reproject(xy, crs, layer.crs(), context) - origin
    if layer.crs().isGeographic():  # many grids count longitudes from 0 to 360
        offset[:, 0] %= 360
    place = offset / cell
    inside = ((place >= 0) & (place <= size)).all(axis=1)
    place = np.clip(place[inside] - 0.5, 0, size - 1)
    corners = np.minimum(np.floor(place)[:, None] + [(0, 0), (0, 1), (1, 0), (1, 1)], size - 1)
    distinct, which = np.unique(corners.reshape(-1, 2), axis=0, return_inverse=True)
    cells = np.empty(len(distinct))
    for number, (x, y) in enumerate((origin + (distinct + 0.5) * cell).tolist()):
        if not number % BATCH:
            progress(number / len(cells))
        value, found = provider.sample(QgsPointXY(x, y), band)
        cells[number] = value if found else np.nan
    values = cells[which.ravel()].reshape(-1, 4)
    east, north = (place - np.floor(place)).T
    weight = np.column_stack([(1 - east) * (1 - north), (1 - east) * north, east * (1 - north), east * north])
    own = values[np.arange(len(values)), weight.argmax(axis=1)]
    sampled = np.full(len(xy), np.nan)
    sampled[inside] = own + np.nansum(weight * (values - own[:, None]), axis=1)
    return sampled
