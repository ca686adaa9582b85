"""Reading the logo of the papers, from a picture or from a job."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from osgeo import gdal
from qgis.PyQt.QtCore import QBuffer, QIODevice, Qt
from qgis.PyQt.QtGui import QImageReader

from ..core.messages import InputError, Message
from ..core.paths import is_package_file
from .sources import answers, gdal_failures

LOGO_FILTER = "PNG, JPEG, SVG (*.png *.jpg *.jpeg *.svg)"
#: The table in which a job keeps its logo, as a PNG image.
LOGO_TABLE = "job_logo"

#: In pixels. That is sharp in print, and keeps a photograph from swelling every paper.
_LARGEST = 900


def read_logo(address: Path) -> bytes:
    """Read a picture, or a job's logo, as a PNG image. A drawing becomes pixels, so that nothing in it can act."""
    path = Path(str(address).partition("|layername=")[0])
    picture = _kept_in(path) if is_package_file(path) else _as_png(path)
    if not picture:
        raise InputError(
            Message(
                "The logo {file} is missing, or is no picture. Choose a PNG, JPEG or SVG file, or none.", file=str(path)
            )
        )
    return picture


def _kept_in(job: Path) -> bytes:
    with gdal_failures(), suppress(RuntimeError):
        package = gdal.OpenEx(str(job), gdal.OF_VECTOR, ["GPKG"])
        if package is not None and (rows := answers(package, f"SELECT hex(picture) FROM {LOGO_TABLE}")):  # nosec B608
            return bytes.fromhex(rows[0][0])
    return b""


def _as_png(path: Path) -> bytes:
    reader = QImageReader(str(path))
    reader.setAutoTransform(True)
    size = reader.size()
    if size.isValid() and (reader.format() == b"svg" or max(size.width(), size.height()) > _LARGEST):
        reader.setScaledSize(size.scaled(_LARGEST, _LARGEST, Qt.AspectRatioMode.KeepAspectRatio))
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    return bytes(buffer.data()) if reader.read().save(buffer, "PNG") else b""
