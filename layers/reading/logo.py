"""A firm's logo, from any picture file that Qt reads."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QBuffer, QIODevice, Qt
from qgis.PyQt.QtGui import QImageReader

from ...core.messages import InputError, Message

LOGO_FILTER = "PNG, JPEG, SVG (*.png *.jpg *.jpeg *.svg)"

#: In pixels. That is sharp in print, and keeps a photograph from swelling every paper.
_LARGEST = 900


def read_logo(path: Path) -> bytes:
    """Read a picture as a PNG image. A drawing becomes pixels too, so that nothing in it can act in a report."""
    reader = QImageReader(str(path))
    reader.setAutoTransform(True)
    size = reader.size()
    if size.isValid() and (reader.format() == b"svg" or max(size.width(), size.height()) > _LARGEST):
        reader.setScaledSize(size.scaled(_LARGEST, _LARGEST, Qt.AspectRatioMode.KeepAspectRatio))
    image = reader.read()
    if image.isNull():
        raise InputError(
            Message(
                "The logo {file} is missing, or is no picture. Choose a PNG, JPEG or SVG file, or none.", file=str(path)
            )
        )
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, "PNG")
    return bytes(buffer.data())
