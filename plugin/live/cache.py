"""A layer's rows in memory. An edit costs one row, not a new reading of the layer."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest

from ...core.progress import Progress, silent
from ...layers.reading.layer import LayerReader
from ...layers.rows import Rows
from ...layers.table import Table, describe, settled_attributes
from ..connections import Connections

Row = tuple[Any, Any]  #: attributes and geometry


def _row_of(feature: QgsFeature) -> Row:
    return tuple(Rows.of([settled_attributes(feature, feature.fields())])[0]), feature.geometry()


class Snapshot:
    """A layer as it was at one moment. `read` may be called in any thread."""

    def __init__(self, table: Table, reader: LayerReader | None = None) -> None:
        self.table, self._reader = table, reader

    @property
    def is_read(self) -> bool:
        return self._reader is None

    def read(self, progress: Progress = silent) -> Table:
        if self._reader is not None:
            self.table = self._reader.read_anyway(progress)
            self._reader = None
        return self.table


class LayerCache:
    """Follows the layer with its unsaved edits, and calls `changed` after each."""

    def __init__(self, layer: Any, changed: Callable[[], None]) -> None:
        self.layer, self._changed = layer, changed
        self._rows: dict[int, Row] | None = None
        self._edited: set[int] = set()
        self._reading: Snapshot | None = None
        self._table: Table | None = None
        self._head = describe(layer)  #: what the last reading found, without its rows
        self._numbered: Callable[[Table], Table] = lambda table: table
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
        reader = LayerReader(self.layer)
        self._reading, self._numbered = Snapshot(reader.head, reader), reader.numbered
        return self._reading

    def table(self) -> Table:
        """The rows as they are now. This reads the layer if need be."""
        rows = self.rows()
        if self._table is None:
            head = self._head
            table = replace(
                head,
                name=self.layer.name(),
                rows=Rows.of([row[0] for row in rows.values()], head.fields.count()),
                geometries=None if head.geometries is None else [row[1] for row in rows.values()],
                feature_ids=np.fromiter(rows, np.int64, len(rows)),
                row_numbers=np.arange(1, len(rows) + 1),
            )
            self._table = self._numbered(table)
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
                    rows[feature_id] = _row_of(found[feature_id])
                else:
                    rows.pop(feature_id, None)
        return rows

    def row_before_edit(self, feature_id: int) -> Row | None:
        """While a feature's change is being signalled: its row as it was, if that is known."""
        return (self._rows or {}).get(feature_id) if self._loaded() else None

    def _loaded(self) -> bool:
        if self._rows is None and self._reading is not None and self._reading.is_read:
            table, self._reading = self._reading.table, None
            attributes = map(tuple, table.rows)
            self._rows = dict(zip(table.feature_ids.tolist(), zip(attributes, table.geometries or [None] * len(table))))
            self._head = replace(table, rows=table.rows[:0], geometries=table.geometries and [])
        return self._rows is not None
