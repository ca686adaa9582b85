"""A layer's rows in memory. An edit costs one row, not a new reading of the layer."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from operator import itemgetter
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsVectorLayerFeatureSource

from ...core.progress import Progress, silent
from ...core.text.parsing import parse_name
from ...layers.compat import plain_values
from ...layers.table import Table, describe, read_table
from ..connections import Connections

Row = tuple[Any, Any]  #: attributes and geometry


def _plain_row(attributes: list[Any]) -> Any:
    """Qt's NULL is slow to test for, and Python's collector would scan a list again and again."""
    return tuple(plain_values(attributes))


class _PlainTable(Table):
    """Its rows hold Python's own values."""

    def values(self, field: str) -> list[Any]:
        return list(map(itemgetter(self.fields.indexOf(field)), self.rows))

    def names(self, field: str) -> list[str]:
        """Switches, groups and epochs have few values, which are parsed once each."""
        values = self.values(field)
        if set(map(type, values)) <= {bool, str, type(None)} and len(distinct := set(values)) < 100:
            return list(map({value: parse_name(value) for value in distinct}.__getitem__, values))
        return super().names(field)


class Snapshot:
    """A layer as it was at one moment. `read` may be called in any thread."""

    def __init__(self, table: Table, source: Any = None) -> None:
        self.table, self._source = table, source

    @property
    def is_read(self) -> bool:
        return self._source is None

    def read(self, progress: Progress = silent) -> Table:
        if self._source is not None:
            table = read_table(self._source, progress, self.table)
            self.table = replace(table, rows=list(map(_plain_row, table.rows)))
            self._source = None
        return self.table


class LayerCache:
    """Follows the layer with its unsaved edits, and calls `changed` after each."""

    def __init__(self, layer: Any, changed: Callable[[], None]) -> None:
        self.layer, self._changed = layer, changed
        self._rows: dict[int, Row] | None = None
        self._edited: set[int] = set()
        self._reading: Snapshot | None = None
        self._table: Table | None = None
        self._connections = Connections()
        for signal in (layer.featureAdded, layer.featureDeleted, layer.attributeValueChanged, layer.geometryChanged):
            self._connections.add(signal, self._mark)
        for signal in (
            layer.afterCommitChanges,
            layer.afterRollBack,
            layer.updatedFields,
            layer.subsetStringChanged,
            layer.crsChanged,
            layer.dataSourceChanged,
            layer.dataChanged,
        ):
            self._connections.add(signal, self.forget)

    def close(self) -> None:
        self._connections.close()

    def forget(self) -> None:
        self._rows = self._reading = self._table = None
        self._changed()

    def _mark(self, feature_id: int, *_: Any) -> None:
        self._edited.add(feature_id)
        self._changed()

    def snapshot(self) -> Snapshot:
        """It is quick: if the layer has to be read, that is left to the snapshot, whose rows are then kept."""
        if self._loaded():
            return Snapshot(self.table())
        self._edited.clear()
        self._reading = Snapshot(describe(self.layer), QgsVectorLayerFeatureSource(self.layer))
        return self._reading

    def table(self) -> Table:
        """The rows as they are now. This reads the layer if need be."""
        rows = self.rows()
        if self._table is None:
            head = _PlainTable(**vars(describe(self.layer)))
            self._table = replace(
                head,
                rows=[row[0] for row in rows.values()],
                geometries=None if head.geometries is None else [row[1] for row in rows.values()],
                feature_ids=np.fromiter(rows, np.int64, len(rows)),
                row_numbers=np.arange(1, len(rows) + 1),
            )
        return self._table

    def rows(self) -> dict[int, Row]:
        """The rows as they are now, by feature."""
        if not self._loaded():
            self.snapshot().read()
            self._loaded()
        rows = {} if self._rows is None else self._rows
        if self._edited:
            edited, self._edited, self._table = self._edited, set(), None
            found = {f.id(): f for f in self.layer.getFeatures(QgsFeatureRequest().setFilterFids(list(edited)))}
            for feature_id in sorted(edited, key=abs):  # new features count down from −1
                if feature_id in found:
                    rows[feature_id] = _plain_row(found[feature_id].attributes()), found[feature_id].geometry()
                else:
                    rows.pop(feature_id, None)
        return rows

    def row_before_edit(self, feature_id: int) -> Row | None:
        """While a feature's change is being signalled: its row as it was, if that is known."""
        return (self._rows or {}).get(feature_id) if self._loaded() else None

    def _loaded(self) -> bool:
        if self._rows is None and self._reading is not None and self._reading.is_read:
            table, self._reading = self._reading.table, None
            self._rows = dict(zip(table.feature_ids.tolist(), zip(table.rows, table.geometries or [None] * len(table))))
        return self._rows is not None
