"""Geometries kept as WKB, which saves 0.7 GiB of QgsGeometry objects on a million benchmarks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from qgis.core import QgsGeometry


class PackedGeometries(Sequence[QgsGeometry]):
    """Empty bytes stand for no geometry.

    Each access makes a new QgsGeometry: keep it in a variable while its `constGet()` or `vertices()` is in use.
    """

    def __init__(self, wkb: list[bytes]) -> None:
        self.wkb = wkb

    def __len__(self) -> int:
        return len(self.wkb)

    def __getitem__(self, index: int | slice) -> QgsGeometry | PackedGeometries:
        return PackedGeometries(self.wkb[index]) if isinstance(index, slice) else _unpack(self.wkb[index])

    def __iter__(self) -> Iterator[QgsGeometry]:
        return map(_unpack, self.wkb)


def as_wkb(geometries: Sequence[QgsGeometry]) -> list[bytes]:
    if isinstance(geometries, PackedGeometries):
        return geometries.wkb
    return [geometry.asWkb().data() for geometry in geometries]


def _unpack(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    return geometry
