"""Storing a layer's style with its data, so that the file opens styled."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsVectorLayer

from ...core.messages import Message, Text
from ..sources import checkpoint, file_of, table_of
from .destinations import WriteError
from .package_transaction import PackageTransaction

STYLE_NAME = "Plumbline"

#: Ends a style file of ours. QGIS drops it when the user saves over the file, which makes the file theirs.
_MARK = "<!-- Written by Plumbline, which may replace it. -->\n"


def store_style(layer: QgsVectorLayer) -> Message | None:
    """Make the layer's style its default. Returns a warning if that was not done."""
    provider, path = layer.providerType(), file_of(layer)
    if provider == "postgres" or path.suffix.lower() == ".gpkg":
        failure: Text = _store_in_database(layer)
        checkpoint(path)
    elif provider == "ogr" and path.is_file():
        sidecar = path.with_suffix(".qml")
        if sidecar.exists() and not sidecar.read_text("utf-8", "replace").endswith(_MARK):
            return Message("Your own style {file} was kept, and applies when the output is opened.", file=sidecar.name)
        failure = _store_beside(layer, sidecar)
    else:
        return None
    if failure:
        return Message("The style of “{layer}” could not be stored: {reason}", layer=layer.name(), reason=failure)
    return None


def _store_in_database(layer: QgsVectorLayer) -> Text:
    try:
        _forget_earlier(layer)
    except WriteError as error:
        return error.reason
    if hasattr(layer, "saveStyleToDatabaseV2"):
        return str(layer.saveStyleToDatabaseV2(STYLE_NAME, "", True, "")[1] or "")
    return str(layer.saveStyleToDatabase(STYLE_NAME, "", True, "") or "")


def _forget_earlier(layer: QgsVectorLayer) -> None:
    """Delete the style that an earlier run stored.

    QGIS 3.22 asks before it replaces a style, and so hangs without a desktop. Listing a file's can crash it.
    """
    if layer.providerType() == "ogr":
        path = file_of(layer)
        with PackageTransaction(path, path) as transaction:
            transaction.forget_style(table_of(layer), STYLE_NAME)
            transaction.commit()
        return
    own, ids, names, _, _ = layer.listStylesInDatabase()
    for style_id, name in list(zip(ids, names))[: max(own, 0)]:
        if name == STYLE_NAME:
            layer.deleteStyleFromDatabase(style_id)


def _store_beside(layer: QgsVectorLayer, sidecar: Path) -> str:
    message, saved = layer.saveNamedStyle(str(sidecar))
    try:
        if saved:
            with sidecar.open("a", encoding="utf-8") as file:
                file.write(_MARK)
    except OSError as error:
        return str(error)
    return "" if saved else str(message)
