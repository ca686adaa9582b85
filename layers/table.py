"""A layer's rows, read once into memory."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ..core.arrays import Array
from ..core.network.building import check_size
from ..core.progress import Progress, silent
from ..core.text.parsing import parse_names, parse_numbers
from .compat import plain_values
from .packed import PackedGeometries

#: Rows between two looks at the progress and the cancel button.
BATCH = 2000


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    wkb_type: Any
    rows: list[list[Any]]  #: attributes as QGIS gave them
    geometries: Sequence[Any] | None  #: None for a table without geometry
    feature_ids: Array
    row_numbers: Array  #: by which messages name the rows

    def __len__(self) -> int:
        return len(self.rows)

    def field_named(self, name: str) -> str | None:
        """The field of this name in any letter case."""
        return next((field for field in self.fields.names() if field.casefold() == name.casefold()), None)

    def values(self, field: str) -> list[Any]:
        """Python values, with None for NULL."""
        return list(plain_values(list(map(itemgetter(self.fields.indexOf(field)), self.rows))))

    def names(self, field: str) -> list[str]:
        return parse_names(self.values(field))

    def numbers(self, field: str) -> tuple[Array, Array]:
        """The numbers, with NaN for a blank, and a mask of the values that are not numbers."""
        return parse_numbers(self.values(field))

    def is_of(self, geometry_type: Any) -> bool:
        return bool(QgsWkbTypes.geometryType(self.wkb_type) == geometry_type)


def read_table(source: Any, progress: Progress = silent, like: Any = None) -> Table:
    """Read a feature source or a layer.

    A `QgsVectorLayerFeatureSource`, which is safe in another thread, cannot describe itself: give it `like`, an empty
    Table read from its layer with `describe`.
    """
    head = describe(source) if like is None else like
    expected = max(source.featureCount(), 1) if like is None else 1
    check_size(0, expected)
    if isinstance(source, QgsProcessingFeatureSource):
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        features = source.getFeatures(QgsFeatureRequest(), unchecked)
    else:
        features = source.getFeatures(QgsFeatureRequest())
    rows: list[list[Any]] = []
    shapes: list[bytes] | None = None if head.geometries is None else []
    ids: list[int] = []
    try:
        with paused_collector():
            feature = QgsFeature()
            advance, attributes, geometry, fid = features.nextFeature, feature.attributes, feature.geometry, feature.id
            while advance(feature):
                rows.append(attributes())
                ids.append(fid())
                if shapes is not None:
                    shapes.append(geometry().asWkb().data())
                if len(rows) % BATCH == 1:
                    progress(min(len(rows) / expected, 1.0))
    finally:
        features.close()
    for row in np.flatnonzero(np.array(ids) < 0).tolist():
        rows[row] = [_settled(value, field) for value, field in zip(rows[row], head.fields)]
    numbers, geometries = np.arange(1, len(rows) + 1), None if shapes is None else PackedGeometries(shapes)
    return Table(head.name, head.fields, head.crs, head.wkb_type, rows, geometries, np.array(ids, np.int64), numbers)


def _settled(value: Any, field: Any) -> Any:
    """An unsaved feature may hold “Autogenerate” or the like, in place of a number that the database will give."""
    pending = type(value).__name__ == "QgsUnsetAttributeValue" or (isinstance(value, str) and field.isNumeric())
    return None if pending and parse_numbers([value])[1][0] else value


def describe(source: Any) -> Table:
    """A source's name, fields, CRS and geometry type, with no rows."""
    kind, none = source.wkbType(), np.zeros(0, np.int64)
    geometries: list[Any] | None = None if kind == QgsWkbTypes.Type.NoGeometry else []
    return Table(source.sourceName(), source.fields(), source.sourceCrs(), kind, [], geometries, none, none)


@contextmanager
def paused_collector() -> Iterator[None]:
    """Rows hold no cycles, but Python would scan them all again and again while they pile up."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
