"""Names for the ends of drawn lines, from the benchmarks that they touch."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.arrays import Array
from ...core.lazy import spatial
from ...core.messages import Message, listing
from ..geometry import line_ends, metric, reproject
from ..table import LayerTable

#: A second benchmark makes an end doubtful unless it is this many times as far away as the nearest.
_CLEARLY_FARTHER = 4
_ROUNDING = 1e-6  # metres


class LineEnds:
    """The ends of drawn lines. Arrays go by end: the starts of all lines, and then their finishes."""

    def __init__(
        self,
        lines: LayerTable,
        crs: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
        tolerance: float,
        names: Sequence[str] = (),
    ) -> None:
        """Take the ends, with any `names` they have, into the benchmarks' `crs`. `tolerance` is in metres."""
        self._lines = lines
        self._crs = crs
        self._tolerance = tolerance
        self.xy = reproject(np.vstack(line_ends(lines, range(len(lines)))), lines.crs, crs, context)
        self.names = np.array(list(names) or [""] * len(self.xy), object)
        self.doubtful = np.zeros(len(self.xy), bool)  #: about as near to two benchmarks

    @property
    def loose(self) -> Array:
        """Mark the ends that have no name, and have touched no benchmark."""
        return np.asarray((self.names == "") & ~self.doubtful)

    def snap(self, places: Array, names: Sequence[str] | Array) -> None:
        """Name the loose ends after the benchmarks at these places."""
        asked = np.flatnonzero(self.loose & np.isfinite(self.xy[:, 0]))
        placed = np.flatnonzero(np.isfinite(places[:, 0]))
        if not len(asked) or not len(placed):
            return
        tree = spatial.cKDTree(metric(places[placed], self._crs))
        distance, nearest = tree.query(metric(self.xy[asked], self._crs), k=4)
        labels = np.array(names, object)[placed[np.minimum(nearest, len(placed) - 1)]]
        close = distance <= np.minimum(self._tolerance, _CLEARLY_FARTHER * distance[:, :1]) + _ROUNDING
        has_rival = (close & (labels != labels[:, :1])).any(axis=1)
        sure = close[:, 0] & ~has_rival
        self.names[asked[sure]] = labels[sure, 0]
        self.doubtful[asked[has_rival]] = True

    def columns(self) -> tuple[list[str], list[str]]:
        """Return the names at the lines' starts and at their finishes."""
        starts, finishes = self.names.reshape(2, -1).tolist()
        return starts, finishes

    def rows_of(self, ends: Array) -> Array:
        """Mark the lines that have any of these ends."""
        return np.asarray(ends.reshape(2, -1).any(axis=0))

    def doubts(self, matters: Array | bool = True) -> list[Message]:
        """Return the problem of the lines that matter and have a doubtful end, if there are any."""
        rows = self._lines.row_numbers[self.rows_of(self.doubtful) & matters].tolist()
        text = Message(
            "An end of the lines in rows {rows} is as near to two benchmarks. Move it, or add from and to columns.",
            rows=listing(rows),
        )
        return [text] if rows else []

    def misses(self, matters: Array | bool = True) -> list[Message]:
        """Return the problem of the lines that matter and have a loose end, if there are any."""
        rows = self._lines.row_numbers[self.rows_of(self.loose) & matters].tolist()
        text = Message(
            "An end of the lines in rows {rows} is more than {tolerance:g} m from any benchmark. Move it, raise the "
            "snapping tolerance, or add from and to columns.",
            rows=listing(rows),
            tolerance=self._tolerance,
        )
        return [text] if rows else []

    def note(self) -> Message:
        return Message("The lines' ends were snapped to benchmarks within {tolerance:g} m.", tolerance=self._tolerance)
