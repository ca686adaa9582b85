"""The heights, roles and weights in a layer of benchmarks."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array
from ..messages import Message, Setting, listing
from ..network.building import Benchmarks
from ..network.network import Network, Role
from ..options import Datum, Options
from ..units import Unit
from . import columns as wanted
from .columns import Columns
from .quantities import read_heights, read_in_unit

if TYPE_CHECKING:
    from .network import ReadSettings

_CONTROL = (Role.FIXED.word, Role.WEIGHTED.word, Role.DATUM.word)


def read_benchmarks(
    points: Columns, ids: list[str], unit: Unit, settings: ReadSettings, options: Options | None
) -> tuple[Benchmarks, Array]:
    """The benchmarks' columns, and which rows they hold: all but the empty ones."""
    height = read_heights(points, points.found.get(wanted.HEIGHT), unit, True)
    if wanted.HEIGHT not in points.found and settings.measured and settings.holds_control:
        points.warnings.append(
            Message(
                "No height column was found in “{layer}”. If it has one, choose it as {setting}.",
                layer=points.table.name,
                setting=Setting(wanted.HEIGHT.parameter),
            )
        )
    role = _roles(points, height, settings.default_role)
    role[points.faulty] = ""
    weighted = _is_weighted(role, options)
    sigma = read_in_unit(points, wanted.HEIGHT_SIGMA, "mm", weighted)
    equivalent = read_in_unit(points, wanted.EQUIV, "km", weighted)

    names = np.array(ids, object)
    empty = (names == "") & np.isnan(height) & (role == "")
    points.note_empty(empty)
    uses_roles = settings.holds_control or not options or options.datum != Datum.FREE
    if uses_roles and wanted.ROLE not in points.found and (role != "").any():
        points.notes.append(
            Message(
                "There is no role column, so these benchmarks with a height are {role}: {names}.",
                role=settings.default_role.word,
                names=listing(names[role != ""]),
            )
        )
    kept = np.flatnonzero(~empty)
    others = (values[kept] for values in (sigma, equivalent, points.table.row_numbers))
    return Benchmarks(names[kept].tolist(), height[kept], role[kept].tolist(), *others), kept


def hidden_control(points: Columns, ids: list[str], network: Network, default_role: Role) -> list[Message]:
    """A warning of the network's control that a filter or a selection hides, if there is any."""
    if points.table.unfiltered is None or wanted.ID not in points.found:
        return []
    unlisted = set(network.names).difference(ids)
    if not unlisted:
        return []
    table = points.table.unfiltered()
    whole = Columns(table, {key.parameter: field for key, field in points.found.items()}, [])
    id_field = whole.find(wanted.ID)
    height = whole.numbers(whole.find(wanted.HEIGHT), matters=False)
    rows = zip(table.names(id_field) if id_field else (), _roles(whole, height, default_role))
    hidden = sorted({name for name, role in rows if name in unlisted and role.casefold() in _CONTROL})
    text = Message(
        "The filter or the selection of “{layer}” hides control, which is therefore not held: {names}. Clear it, "
        "unless you mean that.",
        layer=points.table.name,
        names=listing(hidden),
    )
    return [text] if hidden else []


def all_held_by_default(points: Columns, network: Network, options: Options | None) -> list[Message]:
    """The problem of a layer with no role column and a height for every benchmark, if this is one."""
    if wanted.ROLE in points.found or (options and options.datum in (Datum.FREE, Datum.WEIGHTED)):
        return []
    ends = np.concatenate([network.start[network.enabled], network.end[network.enabled]])
    if not len(ends) or (network.role[network.origin[ends]] != Role.FIXED).any():
        return []
    return [
        Message(
            "Every benchmark has a height and there is no role column, so all would be fixed and nothing adjusted. "
            "Add a role column that marks the control as fixed, or choose a free datum."
        )
    ]


def _roles(points: Columns, height: Array, default: Role) -> Array:
    """Each row's role as a word."""
    if field := points.find(wanted.ROLE):
        return np.array(points.table.names(field), object)
    return np.asarray(np.array([default.word, ""], object)[np.isnan(height).astype(int)])


def _is_weighted(role: Array, options: Options | None) -> Array:
    if not options or options.datum not in (Datum.ROLES, Datum.WEIGHTED, Datum.CARRIED):
        return np.zeros(len(role), bool)
    words = ("weighted",) if options.datum == Datum.ROLES else ("weighted", "fixed")
    return np.isin(role, [word for word in set(role) if word.casefold() in words])
