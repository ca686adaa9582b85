"""An output that is a PostGIS table."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerExporter,
)
from qgis.PyQt import sip

from ...core.progress import Progress
from .bulk_geopackage import quoted
from .destinations import Destination, WriteError, fill, passing_name
from .output_layer import OutputLayer


class PostgisTable(Destination):
    order = 2

    def __init__(self, uri: str, layer: OutputLayer, store: Any) -> None:
        self._uri, self._layer, self._store = QgsDataSourceUri(uri), layer, store
        self._schema, self._table = self._uri.schema() or "public", self._uri.table()
        self.where = f"{self._schema}.{self._table}"
        self._passing: str | None = None

    def _address(self, table: str) -> str:
        uri = QgsDataSourceUri(self._uri)
        geometry = "" if self._layer.geometries is None else self._uri.geometryColumn() or "geom"
        # The dialog proposes the key id, which here is a name that may repeat.
        key = "" if self._layer.fields().lookupField(self._uri.keyColumn()) >= 0 else self._uri.keyColumn()
        uri.setDataSource(self._schema, table, geometry, "", key)
        return str(uri.uri(False))

    def _connection(self) -> Any:
        return QgsProviderRegistry.instance().providerMetadata("postgres").createConnection(self._uri.uri(False), {})

    def prepare(self, progress: Progress) -> None:
        layer, passing = self._layer, passing_name()
        exporter = QgsVectorLayerExporter(self._address(passing), "postgres", layer.fields(), layer.wkb_type, layer.crs)
        self._passing = passing
        try:
            if exporter.errorCode():
                raise WriteError(self.where, exporter.errorMessage())
            fill(exporter, layer, self.where, progress)
        finally:
            sip.delete(exporter)

    def commit(self) -> str:
        schema, table, passing = quoted(self._schema), quoted(self._table), self._passing
        try:  # one statement string is one transaction
            self._connection().executeSql(
                f"DROP TABLE IF EXISTS {schema}.{table}; ALTER TABLE {schema}.{passing} RENAME TO {table}"
            )
        except QgsProviderConnectionException as error:
            raise WriteError(self.where, str(error)) from None
        self._passing = None
        written = QgsVectorLayer(self._address(self._table), self._table, "postgres")
        self._store.addMapLayer(written)
        return str(written.id())

    def clean_up(self, succeeded: bool) -> None:
        if self._passing:
            with suppress(QgsProviderConnectionException):
                self._connection().dropVectorTable(self._schema, self._passing)
