"""What differs between the QGIS versions that Plumbline runs on."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import Qgis, QgsField
from qgis.PyQt import QtCore

_TYPE_NAMES: dict[type | str, tuple[str, str]] = {
    float: ("Double", "Double"),
    int: ("Int", "Int"),
    "long": ("LongLong", "LongLong"),
    bool: ("Bool", "Bool"),
    str: ("QString", "String"),
    "map": ("QVariantMap", "Map"),
    "list": ("QVariantList", "List"),
    "texts": ("QStringList", "StringList"),
    "date": ("QDate", "Date"),
    "datetime": ("QDateTime", "DateTime"),
}
_PLAIN = {str, float, int, bool, type(None)}


def make_field(name: str, kind: type | str) -> QgsField:
    """A field of the kind float, int, "long", bool, str, "date" or "datetime"."""
    new, old = _TYPE_NAMES[kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QtCore.QMetaType.Type, new))
    return QgsField(name, getattr(QtCore.QVariant, old))


def is_kind(field: QgsField, *kinds: type | str) -> bool:
    """Whether a field is of one of these kinds, which are those of `make_field`."""
    return any(field.type() == make_field("", kind).type() for kind in kinds)


def is_nested(field: QgsField) -> bool:
    """Whether a field holds maps or lists, as JSON and array columns do."""
    return is_kind(field, "map", "list", "texts")


def plain(value: Any) -> Any:
    """An attribute as a Python value: None for NULL, and ISO text for a date."""
    if type(value) is QtCore.QVariant:
        return None if value.isNull() else value.value()
    if isinstance(value, (QtCore.QDate, QtCore.QDateTime, QtCore.QTime)):
        return value.toString(QtCore.Qt.DateFormat.ISODate) if value.isValid() else None
    return value


def plain_values(values: Sequence[Any]) -> Sequence[Any]:
    """`plain` for a whole column."""
    if set(map(type, values)) <= _PLAIN:
        return values
    return [value if type(value) in _PLAIN else plain(value) for value in values]
