"""Applies the cure that a verdict offers: as a correction in a job, and as an edit in other layers."""

from __future__ import annotations

from collections.abc import Sequence
from math import isnan

from qgis.core import QgsGeometry

from ...core.adjustment.cures import Action, Cure, Run
from ...core.messages import Text
from ...core.network.network import Role
from ...core.pipeline.result import Result
from ...core.tables import columns as wanted
from ...core.text.parsing import parse_name, parse_number
from ...layers.geometry import LINE, point_geometries
from ...layers.job.job_file import JobFile
from ...layers.network.network_data import NetworkData
from ...layers.translation import say
from ..workspace import Workspace
from .network_editor import NetworkEditor, transformed


def apply_cure(workspace: Workspace, outcome: Result[NetworkData], cure: Cure, reason: Text) -> None:
    """`outcome` must be current, as the cure names its rows."""
    lines = outcome.tables.lines.feature_ids[list(cure.lines)].tolist()
    editor = workspace.editor
    if workspace.job and workspace.job.files():
        with workspace.changing() as job, job.changing():
            _correct(job, cure, lines, reason)
    elif editor and cure.action is Action.MAKE_CHECK_POINT:
        editor.change_benchmark(editor.features_named(cure.name), {wanted.ROLE: Role.CHECK.word})
        workspace.iface.setActiveLayer(editor.benchmarks.layer)
    elif editor:
        with editor.lines.command(say(cure.label)):
            _edit(editor, outcome, cure, lines)
        workspace.iface.setActiveLayer(editor.lines.layer)
        if cure.action is Action.MERGE_NAMES and editor.points:
            for feature in editor.features_named(cure.name):
                if not parse_name(editor.read(editor.points, feature, wanted.HEIGHT)):
                    editor.delete(editor.points, feature)


def _correct(job: JobFile, cure: Cure, lines: Sequence[int], reason: Text) -> None:
    back = None if cure.run is Run.WHOLE else cure.run is Run.BACK
    if cure.action is Action.MERGE_NAMES:
        job.merge_names(cure.name, cure.new_name, reason)
    elif cure.action is Action.MAKE_CHECK_POINT:
        job.set_benchmark(cure.name, reason, role=Role.CHECK.word)
    for line in lines:
        if cure.action is Action.REVERSE_SIGN:
            job.reverse_sign(line, back, reason)
        elif cure.action is Action.CHANGE_END:
            job.change_end(line, cure.name, cure.new_name, reason)
        elif cure.action is Action.SET_ASIDE and back is None:
            job.use_line(line, False, reason)
        elif cure.action is Action.SET_ASIDE:
            job.set_aside_direction(line, bool(back), reason)


def _edit(editor: NetworkEditor, outcome: Result[NetworkData], cure: Cure, lines: Sequence[int]) -> None:
    """Call it within a command of the lines."""
    if cure.action is Action.MERGE_NAMES:
        start, end = outcome.tables.row_ends
        point = outcome.adjustment.network.index[cure.name]
        lines = outcome.tables.lines.feature_ids[(start == point) | (end == point)].tolist()
    for line in lines:
        if cure.action in (Action.MERGE_NAMES, Action.CHANGE_END):
            _rename_end(editor, outcome, line, cure)
        elif cure.action is Action.SET_ASIDE and cure.run is Run.WHOLE:
            editor.write_line(line, {wanted.ENABLED: False})
        else:
            forward, back = (parse_number(editor.read(editor.lines, line, key)) for key in (wanted.DH, wanted.DH_BACK))
            forward, back = _mended_runs(cure, forward, back)
            editor.write_line(line, {wanted.DH: forward, wanted.DH_BACK: None if isnan(back) else back})
            editor.blank_derived(line)


def _mended_runs(cure: Cure, forward: float, back: float) -> tuple[float, float]:
    if cure.action is Action.SET_ASIDE:
        return (forward if cure.run is Run.BACK else -back), float("nan")
    return (forward if cure.run is Run.BACK else -forward), (back if cure.run is Run.FORWARD else -back)


def _rename_end(editor: NetworkEditor, outcome: Result[NetworkData], line: int, cure: Cure) -> None:
    """The end of the line's geometry moves to the benchmark that it now names."""
    lines = editor.lines
    keys = [key for key in (wanted.FROM, wanted.TO) if parse_name(editor.read(lines, line, key)) == cure.name]
    editor.write_line(line, dict.fromkeys(keys, cure.new_name))
    data = outcome.tables
    old, new = (
        transformed(shape, data.crs, lines.layer.crs())
        for shape in point_geometries(data.xy[data.network.positions([cure.name, cure.new_name])])
    )
    shape = lines.geometry(line)
    if not lines.table.is_of(LINE) or shape.isEmpty() or new.isEmpty():
        return
    ends = [0, shape.constGet().nCoordinates() - 1]
    if wanted.TO in keys:
        ends.reverse()
    if not old.isEmpty():  # a line may be drawn against its direction
        ends.sort(key=lambda vertex: old.distance(QgsGeometry(shape.vertexAt(vertex))))
    shape.moveVertex(new.asPoint().x(), new.asPoint().y(), ends[0])
    lines.reshape(line, shape)
