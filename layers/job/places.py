"""Sketching the benchmarks that have no coordinates, and making the lines' geometry follow their names."""

from __future__ import annotations

from math import dist

import numpy as np

from ...core.job.contents import Position
from ...core.job.sketch import sketch_around
from ...core.units import KM
from ...report.drawing.map import SPACING, schematic_layout
from ..geometry import metres_per_unit
from ..network_file.package import BENCHMARKS, LINES
from . import schema
from .database import among, equals
from .shapes import path_blob, read_crs, update_extents, vertices
from .store import Store


def update_places(store: Store, sketch_anew: bool) -> None:
    """Sketch the benchmarks with no place, or with `sketch_anew` all that are not placed, and redraw their lines."""
    loose = [
        name
        for name, benchmark in store.contents.benchmarks.items()
        if benchmark.position is None or (sketch_anew and benchmark.sketched)
    ]
    if loose:
        _sketch(store, loose)
    if store.moved or store.renamed_lines:
        _fit_lines(store)
        update_extents(store.database)
    store.moved.clear()
    store.renamed_lines.clear()


def _touching(names: set[str] | list[str]) -> str:
    return f"({among('from_id', names)} OR {among('to_id', names)})"


def _sketch(store: Store, loose: list[str]) -> None:
    """Sketch those of the `loose` benchmarks that a line names."""
    database = store.database
    benchmarks = store.contents.benchmarks
    lines = database.rows(LINES, {"from_id": str, "to_id": str, "length_km": float}, _touching(loose))
    lines = [(start, end, km) for start, end, km in lines if start in benchmarks and end in benchmarks]
    names = list(dict.fromkeys(name for start, end, _ in lines for name in (start, end)))
    if not names:
        return
    index = {name: place for place, name in enumerate(names)}
    start, end = np.array([(index[start], index[end]) for start, end, _ in lines]).T
    free = set(loose)
    staying = {name: one.position for name, one in benchmarks.items() if one.position and name not in free}
    known = np.array([staying.get(name, (np.nan, np.nan)) for name in names])
    lengths = np.array([km for _, _, km in lines]) * KM
    step = float(np.median(lengths[lengths > 0])) if (lengths > 0).any() else SPACING
    drawing = schematic_layout(start, end, len(names)) / SPACING
    beside = np.array(list(staying.values())).reshape(-1, 2)
    places = sketch_around(known, drawing, start, end, step / metres_per_unit(read_crs(database)), beside)
    for name, (east, north) in zip(names, places.tolist()):
        if name in free:
            position = east, north
            database.update(
                BENCHMARKS, store.position_values(name, position, True), equals("fid", benchmarks[name].fid)
            )
            benchmarks[name] = benchmarks[name]._replace(position=position, sketched=1)


def _fit_lines(store: Store) -> None:
    database = store.database
    benchmarks = store.contents.benchmarks
    shape = schema.geometry_field(database, LINES)
    where = f"{_touching(store.moved)} OR {among('fid', store.renamed_lines)}"
    for fid, *names, blob in database.rows(LINES, {"fid": int, "from_id": str, "to_id": str, shape: bytes}, where):
        start, end = (benchmarks[name].position if name in benchmarks else None for name in names)
        if start and end:
            old = vertices(blob)
            if (path := _fitted(old, start, end)) != old:
                database.update(LINES, {shape: path_blob(path, store.srs_id)}, equals("fid", fid))


def _fitted(path: list[Position], start: Position, end: Position) -> list[Position]:
    """Move a path's ends. One that someone has drawn keeps its bends, and its direction."""
    if len(path) > 2 and dist(path[0], end) + dist(path[-1], start) < dist(path[0], start) + dist(path[-1], end):
        return [end, *path[1:-1], start]
    return [start, *path[1:-1], end]
