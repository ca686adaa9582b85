"""Reads and changes one of a network's layers by the meaning of its columns, whatever they are called."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsGeometry, QgsVectorDataProvider, QgsVectorLayerUtils
from qgis.PyQt.QtCore import QSignalBlocker

from ...core.messages import InputError, Message
from ...core.tables.columns import Columns, Wanted
from ...core.text.parsing import parse_name
from ...layers.compat import is_kind, make_field
from ...layers.table import LayerTable
from ..live.cache import LayerCache


class LayerEditor:
    def __init__(self, cache: LayerCache) -> None:
        self.cache, self.layer = cache, cache.layer
        self.chosen: Mapping[str, Any] = {}  #: the user's field parameters
        self.refusal: tuple[Message, ...] = ()  #: why no edit can be made, where that is known beforehand
        self.is_acting = False  #: one of Plumbline's own commands is being put on the undo stack

    @property
    def table(self) -> LayerTable:
        return self.cache.table()

    def field(self, wanted: Wanted, known: set[str] | None = None) -> str | None:
        return Columns(self.table, self.chosen, []).find(wanted, known or ())

    def value(self, feature_id: int, field: str | None) -> Any:
        return self.cache.rows()[feature_id][0][self.layer.fields().indexOf(field)] if field else None

    def geometry(self, feature_id: int) -> Any:
        return QgsGeometry(self.cache.rows()[feature_id][1] or QgsGeometry())

    @contextmanager
    def command(self, text: str) -> Iterator[None]:
        """Make the edits in this block one step of the undo history. If any part fails, none stays."""
        layer = self.layer
        if self.refusal:
            raise InputError(self.refusal)
        # Saving would spoil a text file whose header QGIS has not found.
        if not layer.isEditable() and (self.table.titles != layer.fields().names() or not layer.startEditing()):
            raise InputError(Message("“{layer}” cannot be edited. Save it as a GeoPackage first.", layer=layer.name()))
        layer.beginEditCommand(text)
        try:
            yield
        except BaseException:
            layer.destroyEditCommand()
            raise
        self.is_acting = True
        try:
            layer.endEditCommand()
        finally:
            self.is_acting = False
        layer.triggerRepaint()

    @contextmanager
    def unfiltered(self) -> Iterator[None]:
        """Let this block read and change the rows that the layer's filter hides.

        The filter is lifted in the provider, as a layer that is being edited refuses that.
        """
        provider, condition = self.layer.dataProvider(), self.layer.subsetString()
        if not condition:
            yield
            return
        try:
            if condition.lstrip().upper().startswith("SELECT") or not self._filter(provider, ""):
                raise InputError(
                    Message("A filter hides rows of “{layer}”. Undo this, and clear it first.", layer=self.layer.name())
                )
            yield
        finally:
            self._filter(provider, condition)

    def _filter(self, provider: QgsVectorDataProvider, condition: str) -> bool:
        with QSignalBlocker(provider):
            accepted = bool(provider.setSubsetString(condition))
        self.cache.forget()
        return accepted

    def add_field(self, name: str, kind: Any) -> str:
        field = make_field(name, kind)
        types = [native for native in self.layer.dataProvider().nativeTypes() if native.mType == field.type()]
        if types and self.layer.providerType() not in ("ogr", "memory"):
            field.setTypeName(_type_name([native.mTypeName for native in types]))
        if self.layer.providerType() == "postgres":
            field.setLength(-1)  # QGIS refuses to save unless the column comes back as it was asked for
        self._check(self.layer.addAttribute(field))
        return name

    def add(self, values: Mapping[str, Any], geometry: Any) -> None:
        place = self.layer.fields().indexOf
        attributes = {place(field): self._stored(field, value) for field, value in values.items() if value is not None}
        feature = QgsVectorLayerUtils.createFeature(self.layer, self._shaped(geometry))
        for index, value in attributes.items():  # given to createFeature, a value that is not unique would be replaced
            feature.setAttribute(index, value)
        self._check(self.layer.addFeature(feature))

    def change(self, feature_id: int, values: Mapping[str, Any]) -> None:
        for field, value in values.items():
            place = self.layer.fields().indexOf(field)
            self._check(self.layer.changeAttributeValue(feature_id, place, self._stored(field, value)))

    def reshape(self, feature_id: int, geometry: Any) -> None:
        self._check(self.layer.changeGeometry(feature_id, geometry))

    def delete(self, feature_id: int) -> None:
        self._check(self.layer.deleteFeature(feature_id))

    def _shaped(self, geometry: Any) -> Any:
        if geometry is None or not self.layer.isSpatial():
            return QgsGeometry()
        return (geometry.coerceToType(self.layer.wkbType()) or [QgsGeometry()])[0]

    def _stored(self, name: str, value: Any) -> Any:
        """Convert a value to a field's type. A value that would be altered, such as 007 in a number, is refused."""
        field = self.layer.fields().field(name)
        if value is None or value == "" or (isinstance(value, float) and math.isnan(value)):
            return None
        if is_kind(field, bool):
            return bool(value)
        value = int(value) if isinstance(value, bool) else value
        if field.isNumeric():
            try:
                stored: Any = float(value) if is_kind(field, float) else int(value)
            except ValueError:
                stored = None
            if is_kind(field, float) and stored is not None and field.precision() > 0:
                stored = round(stored, field.precision())
            fits = parse_name(stored) == parse_name(value)
        else:
            stored = parse_name(value)
            fits = not 0 < field.length() < len(stored)
        if not fits:
            raise InputError(
                Message(
                    "The field {field} of “{layer}” cannot hold “{value}”. Change the value, or the field's type.",
                    field=name,
                    layer=self.layer.name(),
                    value=value,
                )
            )
        return stored

    def _check(self, succeeded: bool) -> None:
        if not succeeded:
            raise InputError(
                Message("“{layer}” cannot be edited. Save it as a GeoPackage first.", layer=self.layer.name())
            )


def _type_name(offered: list[str]) -> str:
    """Choose the name of a database's type for a new column, so that no value is cut or rounded."""
    return next((name for name in offered if name.casefold() in ("text", "int4", "double precision")), offered[-1])
