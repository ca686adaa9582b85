"""Benchmarks or lines that the user chooses by an expression."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContextUtils, QgsFeature, QgsFields

from ...core.arrays import Array
from ...core.messages import InputError, Message, Setting
from ...core.network.network import ROLE_WORDS
from ...core.tables import columns as wanted
from ...layers.compat import make_field, plain
from ...layers.geometry import point_geometries
from ...layers.network.network_data import NetworkData
from ...layers.table import BATCH, LayerTable
from .invocation import Invocation


def chosen_benchmarks(call: Invocation, data: NetworkData, name: str) -> Array | None:
    """The mask of the benchmarks for which an expression parameter is true; None if it is empty.

    It sees the benchmarks' own features. Every benchmark, listed or not, also has `id` and `role`.
    """
    if not call.text(name).strip():
        return None
    table, network = data.benchmarks, data.network
    fields = QgsFields(table.fields) if table is not None else QgsFields()
    for extra in ("id", "role"):
        if fields.lookupField(extra) < 0:
            fields.append(make_field(extra, str))
    names = {fields.lookupField(field) for field in ("id", data.fields.get(wanted.ID, "id"))}
    roles = {fields.lookupField(field) for field in ("role", data.fields.get(wanted.ROLE, "role"))}
    condition = _Condition(call, name, "BENCHMARKS", fields)

    listed = np.flatnonzero(data.benchmark_of_row >= 0)
    unlisted = np.setdiff1d(np.arange(network.mark_count), data.benchmark_of_row)
    points = np.concatenate([data.benchmark_of_row[listed], unlisted])
    drawn = point_geometries(data.xy[points]) if condition.needs_geometry else None

    def features() -> Iterator[QgsFeature]:
        for place, point in enumerate(points.tolist()):
            feature = QgsFeature(fields, -1 - place)
            values = []
            if table is not None and place < len(listed):
                feature.setId(int(table.feature_ids[listed[place]]))
                values = table.rows[listed[place]]
            values += [None] * (fields.count() - len(values))
            for columns, value in ((names, network.names[point]), (roles, ROLE_WORDS[network.role[point]])):
                for column in columns:
                    if plain(values[column]) in (None, ""):
                        values[column] = value
            feature.setAttributes(values)
            if drawn:
                feature.setGeometry(drawn[place])
            yield feature

    chosen = np.zeros(network.benchmark_count, bool)
    chosen[points[condition.holds(features())]] = True
    return chosen


def chosen_rows(call: Invocation, table: LayerTable, source: str, name: str) -> Array | None:
    """The mask of the rows of a source parameter's table for which an expression is true; None if it is empty."""
    if not call.text(name).strip():
        return None
    condition = _Condition(call, name, source, table.fields)

    def features() -> Iterator[QgsFeature]:
        for place, row in enumerate(table.rows):
            feature = QgsFeature(table.fields, int(table.feature_ids[place]))
            feature.setAttributes(row)
            if table.geometries and condition.needs_geometry:
                feature.setGeometry(table.geometries[place])
            yield feature

    return condition.holds(features())


class _Condition:
    """An expression parameter, on the features of a source parameter. Any fault in it is an InputError."""

    def __init__(self, call: Invocation, name: str, source: str, fields: QgsFields) -> None:
        self._call = call
        self._name = name
        self._expression = QgsExpression(call.text(name))  # parameterAsExpression takes a faulty one for an empty one
        self._context = call.algorithm.createExpressionContext(call.parameters, call.context)
        if (layer := call.layer(source)) is not None:
            self._context.appendScope(QgsExpressionContextUtils.layerScope(layer))
        self._context.setFields(fields)
        self._expression.prepare(self._context)
        self._check()  # the first evaluation forgets an unknown field
        self.needs_geometry = bool(self._expression.needsGeometry())

    def holds(self, features: Iterable[QgsFeature]) -> Array:
        answers: list[bool] = []
        for feature in features:
            if not len(answers) % BATCH:
                self._call.check_cancelled()
            self._context.setFeature(feature)
            answers.append(bool(plain(self._expression.evaluate(self._context))))
            self._check()
        return np.array(answers, bool)

    def _check(self) -> None:
        expression = self._expression
        if expression.hasParserError() or expression.hasEvalError():
            cause = (expression.parserErrorString() or expression.evalErrorString()).strip()
            raise InputError(Message("The expression for {name} fails: {cause}", name=Setting(self._name), cause=cause))
