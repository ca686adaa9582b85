"""Keeping an import from silently replacing the layers of an earlier one that someone has edited since."""

from __future__ import annotations

import hashlib
from datetime import datetime
from functools import partial
from itertools import count
from pathlib import Path

from qgis.core import QgsVectorFileWriter, QgsVectorLayer

from ...core.messages import InputError, Message
from ...layers.network_file.package import table_address
from ...layers.packed import as_wkb
from ...layers.reading.layer import LayerReader
from ...layers.sources import layer_names
from ...layers.writing.destinations import WriteError
from ...layers.writing.output_layer import Style
from ..base.job import Job

#: A custom property, which is stored with the layer's style: the checksum of its rows as they were imported.
_AS_IMPORTED = "plumbline/imported"


def keep_edited_outputs(job: Job) -> None:
    """Copy each edited layer that the outputs added so far would replace, with a warning."""
    for name in job.outputs.layers:
        layer = _layer_at(*job.outputs.place(name) or ("", ""))
        if layer is not None and (known := layer.customProperty(_AS_IMPORTED)) and known != _checksum(layer):
            copy = _copied(layer, job)
            job.warn(
                Message(
                    "“{layer}” was edited after it was imported, and is now replaced. The edited layer is kept as "
                    "{copy}. To keep your corrections from one day's files to the next, use a job: see “Add files or "
                    "control to a job”.",
                    layer=layer.name(),
                    copy=str(copy),
                )
            )
    job.outputs.afterwards.append(partial(_stamp_outputs, job))


def _layer_at(file: str, table: str) -> QgsVectorLayer | None:
    path = Path(file)
    if not (file and path.is_file()):
        return None
    if not table:
        layer = QgsVectorLayer(file, path.stem, "ogr")
    elif found := [name for name in layer_names(path) if name.casefold() == table]:
        layer = QgsVectorLayer(table_address(path, found[0]), found[0], "ogr")
    else:
        return None
    return layer if layer.isValid() else None


def _checksum(layer: QgsVectorLayer) -> str:
    """Compute a checksum of a layer's values and geometries. A column with no values does not count."""
    try:
        table = LayerReader(layer).read()
    except InputError:
        return "unreadable"
    digest = hashlib.sha256(b"".join(as_wkb(table.geometries or [])))
    for field in table.fields.names():
        if any(values := table.names(field)):
            digest.update("\n".join([field, *values]).encode("utf-8", "replace"))
    return digest.hexdigest()


def _copied(layer: QgsVectorLayer, job: Job) -> Path:
    folder = Path(layer.source().partition("|")[0]).parent
    stem = "".join(letter if letter.isalnum() else "_" for letter in layer.name()) + datetime.now().strftime(
        "_edited_%Y-%m-%d"
    )
    paths = (folder / f"{stem}{f'_{number}' if number > 1 else ''}.gpkg" for number in count(1))
    path = next(path for path in paths if not path.exists())
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    failure, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), job.context.transformContext(), options
    )
    if failure != QgsVectorFileWriter.WriterError.NoError:
        path.unlink(missing_ok=True)
        raise WriteError(path, reason)
    return path


def _stamp_outputs(job: Job) -> None:
    dressers = job.outputs.dressers
    dressers.update({address: partial(_stamped, dress) for address, dress in dressers.items()})


def _stamped(dress: Style, layer: QgsVectorLayer) -> None:
    dress(layer)
    if layer.providerType() == "ogr":
        layer.setCustomProperty(_AS_IMPORTED, _checksum(layer))
