"""Benchmarks chosen by an expression, and pairs of them listed in a table."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContextUtils, QgsFeature, QgsFields

from ...core.arrays import Array
from ...core.messages import InputError, Message
from ...core.network.network import ROLE_WORDS
from ...layers.compat import make_field, plain
from ...layers.geometry import point_geometries
from ...layers.network.network_data import NetworkData
from ...layers.reading import columns as wanted
from ...layers.reading.columns import Columns
from ...layers.table import BATCH, Table
from .job import Job


def chosen_benchmarks(job: Job, data: NetworkData, name: str) -> Array | None:
    """The mask of the benchmarks for which an expression parameter is true; None if it is empty.

    It sees the benchmarks' own features. Every benchmark, listed or not, also has `id` and `role`.
    """
    text = job.text(name).strip()  # parameterAsExpression would take a faulty expression for an empty one
    if not text:
        return None
    table, network = data.benchmarks, data.network
    fields = QgsFields(table.fields) if table is not None else QgsFields()
    for extra in ("id", "role"):
        if fields.lookupField(extra) < 0:
            fields.append(make_field(extra, str))
    names = {fields.lookupField(field) for field in ("id", data.fields.get(wanted.ID, "id"))}
    roles = {fields.lookupField(field) for field in ("role", data.fields.get(wanted.ROLE, "role"))}

    expression, context = QgsExpression(text), job.algorithm.createExpressionContext(job.parameters, job.context)
    if (layer := job.layer("BENCHMARKS")) is not None:
        context.appendScope(QgsExpressionContextUtils.layerScope(layer))
    context.setFields(fields)
    expression.prepare(context)
    _check(expression, name)  # the first evaluation forgets an unknown field

    listed = np.flatnonzero(data.benchmark_of_row >= 0)
    unlisted = np.setdiff1d(np.arange(network.benchmark_count), data.benchmark_of_row)
    points = np.concatenate([data.benchmark_of_row[listed], unlisted]).tolist()
    drawn = point_geometries(data.xy[points]) if expression.needsGeometry() else None
    chosen = np.zeros(network.benchmark_count, bool)
    for place, point in enumerate(points):
        if not place % BATCH:
            job.check_cancelled()
        feature, values = QgsFeature(fields, -1 - place), []
        if table is not None and place < len(listed):
            feature.setId(int(table.feature_ids[listed[place]]))
            values = table.rows[listed[place]]
        values = values + [None] * (fields.count() - len(values))
        for columns, value in ((names, network.names[point]), (roles, ROLE_WORDS[network.role[point]])):
            for column in columns:
                if plain(values[column]) in (None, ""):
                    values[column] = value
        feature.setAttributes(values)
        if drawn:
            feature.setGeometry(drawn[place])
        context.setFeature(feature)
        chosen[point] |= bool(plain(expression.evaluate(context)))
        _check(expression, name)
    return chosen


def _check(expression: Any, name: str) -> None:
    if expression.hasParserError() or expression.hasEvalError():
        cause = (expression.parserErrorString() or expression.evalErrorString()).strip()
        raise InputError(Message("The expression for {name} fails: {cause}", name=name, cause=cause))


def listed_pairs(table: Table, data: NetworkData) -> tuple[Array, Array]:
    """The benchmarks at both ends of each row."""
    index, problems = data.network.index, list[Message]()
    columns = Columns(table, {}, problems)
    found = [
        columns.find(key, index) or table.field_named(other)
        for key, other in ((wanted.FROM, "id1"), (wanted.TO, "id2"))
    ]
    if not (found[0] and found[1]):
        raise InputError(Message("“{layer}” needs one column from and one column to.", layer=table.name))
    start, end = (
        np.array([index.get(n, -1) if n else -1 for n in table.names(f)], np.intp) for f in (found[0], found[1])
    )
    for field, points in zip(found, (start, end)):
        if (points < 0).any():
            columns.complain(field or "", points < 0, Message("Name a benchmark of the network."))
    if problems:
        raise InputError(problems)
    return start, end
