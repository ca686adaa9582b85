"""Geometries kept as WKB, which saves 0.7 GiB of QgsGeometry objects on a million benchmarks."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence

from qgis.core import QgsGeometry

#: The size of a GeoPackage geometry's envelope, by bits 1 to 3 of its flags.
_ENVELOPE_BYTES = (0, 32, 48, 48, 64)


class PackedGeometries(Sequence[QgsGeometry]):
    """A sequence of geometries that holds only their WKB. Empty bytes stand for no geometry.

    Each access makes a new QgsGeometry: keep it in a variable while its `constGet()` or `vertices()` is in use.
    """

    def __init__(self, wkb: list[bytes]) -> None:
        self.wkb = wkb

    def __len__(self) -> int:
        return len(self.wkb)

    def __getitem__(self, index: int | slice) -> QgsGeometry | PackedGeometries:
        return PackedGeometries(self.wkb[index]) if isinstance(index, slice) else from_wkb(self.wkb[index])

    def __iter__(self) -> Iterator[QgsGeometry]:
        return map(from_wkb, self.wkb)


def as_wkb(geometries: Sequence[QgsGeometry]) -> list[bytes]:
    """Give the WKB of each geometry. That of packed geometries is not copied."""
    if isinstance(geometries, PackedGeometries):
        return geometries.wkb
    return [geometry.asWkb().data() for geometry in geometries]


def geopackage_header(srs_id: int) -> bytes:
    """Make what a GeoPackage stores before a geometry's WKB: version 1, little-endian, and without an envelope."""
    return b"GP\x00\x01" + struct.pack("<i", srs_id)


def without_header(blob: bytes) -> bytes:
    """Take the WKB out of a geometry as a GeoPackage stores it. A blank gives empty bytes."""
    return blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :] if len(blob) > 8 else b""


def from_wkb(wkb: bytes) -> QgsGeometry:
    """Make a geometry, which is null for empty bytes."""
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    return geometry
