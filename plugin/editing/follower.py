"""Takes the lines along when a benchmark is moved or renamed, by any of QGIS's tools."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Container
from itertools import compress, count
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ...core.messages import Message, PlumblineError, listing
from ...core.tables import columns as wanted
from ...core.tables.network import ReadSettings
from ...core.text.parsing import parse_name
from ...layers.geometry import LINE, positions, reproject
from ...layers.network.snapping import LineEnds
from ...layers.translation import say, tr, translate
from ..connections import Connections
from ..live.cache import Row
from .network_editor import NetworkEditor, move_ends, transformed


def _rows_with(column: list[str], names: Container[str]) -> list[int]:
    return list(compress(count(), map(names.__contains__, column)))


class Follower:
    def __init__(self, editor: NetworkEditor, warn: Callable[[str], None]) -> None:
        self._editor, self._warn = editor, warn
        self._before: dict[int, Row] = {}
        self._connections = Connections()
        if points := editor.points:
            layer = points.layer
            for signal in (layer.editingStarted, layer.editCommandStarted):
                self._connections.add(signal, self._prepare)
            for signal in (layer.attributeValueChanged, layer.geometryChanged):
                self._connections.add(signal, self._remember)
            self._connections.add(layer.updatedFields, self._start_over)

    def close(self) -> None:
        self._connections.close()

    def _prepare(self, *_: Any) -> None:
        self._editor.benchmarks.cache.rows()

    def _start_over(self) -> None:
        """Forget the remembered rows, whose layout has changed with the fields."""
        self._before.clear()
        if self._editor.benchmarks.layer.isEditCommandActive():
            self._prepare()

    def _remember(self, feature_id: int, *_: Any) -> None:
        if (row := self._editor.benchmarks.cache.row_before_edit(feature_id)) is not None:
            self._before.setdefault(feature_id, row)

    def settle(self, follow: bool) -> None:
        """Take the lines along, if `follow` says so, after the benchmarks' undo stack has moved."""
        before = dict(self._before)
        self._before.clear()
        if not before:
            return
        now = self._editor.benchmarks.cache.rows()
        if follow:
            try:
                if before.keys() - now.keys():  # in a transaction, an edit can take a row out of the filter
                    with self._editor.benchmarks.unfiltered():
                        now = self._editor.benchmarks.cache.rows()
                self._follow([(row, now[feature_id]) for feature_id, row in before.items() if feature_id in now])
            except PlumblineError as error:
                self._warn(tr("The lines did not follow. {reason}", reason=error.render(translate)))

    def _follow(self, changes: list[tuple[Row, Row]]) -> None:
        editor, lines = self._editor, self._editor.lines
        points = editor.benchmarks.layer
        if (id_field := editor.field(editor.benchmarks, wanted.ID)) is None:
            return
        place = points.fields().indexOf(id_field)
        renamed, moved = [], {}
        for (old, was), (new, now) in changes:
            old_name, new_name = parse_name(old[place]), parse_name(new[place])
            if old_name and new_name and old_name != new_name:
                renamed.append((old_name, new_name))
            if was and now and was.asWkb() != now.asWkb() and lines.table.is_of(LINE):
                moved[old_name] = [
                    transformed(g.centroid(), points.crs(), lines.layer.crs()).asPoint() for g in (was, now)
                ]
        if renamed or moved:
            with lines.unfiltered(), editor.benchmarks.unfiltered():
                self._take_lines_along(renamed, moved)

    def _take_lines_along(self, renamed: list[tuple[str, str]], moved: dict[str, list[QgsPointXY]]) -> None:
        editor = self._editor
        lines = editor.lines
        fields = [editor.field(lines, key) for key in (wanted.FROM, wanted.TO)]
        ends = {field: lines.table.names(field) for field in fields if field}
        names = self._safe(renamed, set().union(*ends.values())) if renamed else {}
        ids = lines.table.feature_ids
        values: dict[int, dict[str, Any]] = {}
        for field, column in ends.items():
            for row in _rows_with(column, names):
                values.setdefault(int(ids[row]), {})[field] = names[column[row]]
        starts, finishes = ends.values() if len(ends) == 2 else self._snapped(moved)
        touching = {*_rows_with(starts, moved), *_rows_with(finishes, moved)}
        shapes = {}
        for row in sorted(touching):
            if not (shape := lines.geometry(line := int(ids[row]))).isEmpty():
                names_at_ends = enumerate((starts[row], finishes[row]))
                move_ends(shape, {end: moved[name] for end, name in names_at_ends if name in moved})
                shapes[line] = shape
                values.setdefault(line, {}).update(self._new_length(line, shape))
        if values:
            with lines.command(tr("Lines follow their benchmark")):
                for feature_id, changed in values.items():
                    lines.change(feature_id, changed)
                for feature_id, shape in shapes.items():
                    lines.reshape(feature_id, shape)

    def _safe(self, renamed: list[tuple[str, str]], mentioned: set[str]) -> dict[str, str]:
        """Keep the renamings that neither merge two benchmarks nor take the lines from one that keeps the name."""
        listed = Counter(self._editor.names(self._editor.points, wanted.ID))
        gained = Counter(new for _, new in renamed)
        names = {old: new for old, new in renamed if old in mentioned and listed[old] == gained[old]}
        sources = Counter(new for _, new in set(renamed))
        clashes = {old for old, new in renamed if old in names and (new != names[old] or sources[new] > 1)}
        while True:
            staying = mentioned - (names.keys() - clashes)
            more = {old for old, new in names.items() if new in staying or listed[new] > gained[new]} - clashes
            if not more:
                break
            clashes |= more
        if clashes:
            text = Message(
                "The lines of {names} keep that name, because the new one is in use.",
                names=listing(sorted(clashes), most=5),
            )
            self._warn(say(text))
        return {old: new for old, new in names.items() if old not in clashes}

    def _snapped(self, moved: dict[str, list[Any]]) -> list[list[str]]:
        """Name the benchmark that each start, and each end, of lines without names lay on before the move."""
        editor, table = self._editor, self._editor.lines.table
        if not moved:
            return [[], []]
        tolerance = editor.settings.get("SNAP_TOLERANCE", ReadSettings.snap_tolerance)
        points = editor.benchmarks.table
        context = editor.lines.layer.transformContext()
        names = editor.names(editor.points, wanted.ID)
        places = reproject(positions(points), points.crs, table.crs, context)
        staying = [row for row, name in enumerate(names) if name not in moved]
        before = [[old.x(), old.y()] for old, _ in moved.values()]
        ends = LineEnds(table, table.crs, context, tolerance)
        ends.snap(np.vstack([places[staying], before]), [*(names[row] for row in staying), *moved])
        return list(ends.columns())

    def _new_length(self, line: int, shape: QgsGeometry) -> dict[str, Any]:
        """Measure again a length that was taken from the map. A typed one is an observation, and stays."""
        editor, lines = self._editor, self._editor.lines
        field, crs = editor.field(lines, wanted.LENGTH), lines.layer.crs()
        drawn = editor.map_length(lines.geometry(line), crs)
        return {field: editor.map_length(shape, crs)} if field and drawn and lines.value(line, field) == drawn else {}
