"""Applies the cure that a verdict offers: a job logs its changes, and other layers put them on QGIS's undo stack."""

from __future__ import annotations

import numpy as np
from qgis.core import Qgis

from ...core.adjustment.cures import Action, Cure
from ...core.job.contents import Benchmark, Contents
from ...core.job.cures import plan_cure
from ...core.job.derivation import derive
from ...core.job.edits import BENCHMARKS, NAMES, TYPED, Change
from ...core.job.line_edits import Line
from ...core.messages import Setting, Text
from ...core.tables import columns as wanted
from ...core.text.parsing import parse_name, parse_number
from ...layers.geometry import LINE, point_geometries
from ...layers.network.network_data import NetworkData
from ...layers.translation import say, tr
from ..workspace import Workspace
from .network_editor import NetworkEditor, move_ends, transformed

_COLUMNS = {"dh": wanted.DH, "dh_back": wanted.DH_BACK, "enabled": wanted.ENABLED}
_ENDS = {"from_id": wanted.FROM, "to_id": wanted.TO}


def apply_cure(workspace: Workspace, data: NetworkData, cure: Cure, reason: Text) -> None:
    """Apply a cure. `data` must be that of the current result, since the cure names its rows."""
    if cure.action is Action.CHANGE_SETTING:
        workspace.configure({cure.name: cure.value})
        workspace.tell(tr("Changed: {settings}.", settings=Setting(cure.name)), Qgis.MessageLevel.Info)
    elif workspace.logs_edits:
        with workspace.changing() as job:
            job.cure(cure, data.lines.feature_ids[list(cure.lines)].tolist(), reason)
    elif editor := workspace.editor:
        changes = _planned(editor, data, cure)
        if of_lines := [change for change in changes if change.table == TYPED]:
            with editor.lines.command(say(cure.label)):
                for change in of_lines:
                    _change_line(editor, data, change)
        for change in changes:
            if change.table == BENCHMARKS:
                editor.change_benchmark(editor.features_named(change.row), {wanted.ROLE: change.new})
            for feature in editor.features_named(change.row) if change.table == NAMES else ():
                if not parse_name(editor.read(editor.benchmarks, feature, wanted.HEIGHT)):
                    editor.delete(editor.benchmarks, feature)
        workspace.iface.setActiveLayer((editor.lines if of_lines else editor.benchmarks).layer)


def _planned(editor: NetworkEditor, data: NetworkData, cure: Cure) -> list[Change]:
    """Plan the cure as for a job whose lines were all typed."""
    network, (start, end) = data.network, data.row_ends
    contents, rows, lines = Contents(data.unit), list(cure.lines), []
    if cure.action is Action.MERGE_NAMES:
        rows = np.flatnonzero((start == network.index[cure.name]) | (end == network.index[cure.name])).tolist()
    elif cure.action is Action.MAKE_CHECK_POINT:
        contents.benchmarks[cure.name] = Benchmark(0, cure.name, height=network.height[network.index[cure.name]])
    for row, line in zip(rows, data.lines.feature_ids[rows].tolist()):
        dh, dh_back = (parse_number(editor.read(editor.lines, line, key)) for key in (wanted.DH, wanted.DH_BACK))
        lines.append(Line(line, "", network.names[start[row]], network.names[end[row]], dh, dh_back, True))
    return list(plan_cure(cure, lines, contents, derive(contents)).changes)


def _change_line(editor: NetworkEditor, data: NetworkData, change: Change) -> None:
    """Write a cell of a line. An end that gets another name moves to that benchmark on the map."""
    lines, line = editor.lines, change.row
    if change.field in _COLUMNS:
        editor.write_line(line, {_COLUMNS[change.field]: change.new})
        if change.field != "enabled":
            editor.blank_derived(line)
        return
    if editor.field(lines, _ENDS[change.field]):
        editor.write_line(line, {_ENDS[change.field]: change.new})
    places = point_geometries(data.xy[data.network.positions([change.old, change.new])])
    old, new = (transformed(place, data.crs, lines.layer.crs()) for place in places)
    shape = lines.geometry(line)
    if lines.table.is_of(LINE) and not (shape.isEmpty() or new.isEmpty()):
        move_ends(shape, {int(change.field == "to_id"): (None if old.isEmpty() else old.asPoint(), new.asPoint())})
        lines.reshape(line, shape)
