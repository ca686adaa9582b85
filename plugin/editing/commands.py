"""What the user can do to a benchmark or a line: the dialogs and menus that lead to an edit."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMenu

from ...core.messages import InputError, Message
from ...core.network.network import Role
from ...core.tables import columns as wanted
from ...core.tables.columns import Wanted
from ...core.text.parsing import parse_name
from ...layers.translation import say, tr
from ...report.adjustment_tables import ROLES
from ..connections import Windows
from ..widgets.parts import verbatim
from ..widgets.setting_boxes import typed_number
from .entry import WITH_HEIGHT, BenchmarkDialog, LineDialog, next_name
from .network_editor import NetworkEditor, Values, transformed

if TYPE_CHECKING:
    from ..workspace import Workspace

_BENCHMARK = wanted.ID, wanted.HEIGHT, wanted.HEIGHT_SIGMA
_LINE = wanted.FROM, wanted.TO, wanted.DH, wanted.DH_BACK, wanted.LENGTH, wanted.SIGMA, wanted.SETUPS


def _changes(values: Values, given: Values) -> Values:
    return {key: value for key, value in values.items() if parse_name(value) != parse_name(given.get(key))}


@dataclass(frozen=True)
class Picked:
    """A benchmark that lies under the mouse."""

    name: str
    point: Any  #: in the canvas's CRS
    feature: int | None  #: of the benchmarks' layer; None if only the live result gives it a place


class Commands:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._iface = workspace, workspace.iface
        self.windows = Windows()  #: closed when the layers change, since they are about those
        #: Opens the level book at the readings of the line with this fid.
        self.show_readings: Callable[[int], None] = lambda line: None
        workspace.chosen.connect(self.windows.close)

    @property
    def _editor(self) -> NetworkEditor:
        if self._workspace.editor is None:
            raise InputError(self._workspace.hints)
        return self._workspace.editor

    @property
    def _crs(self) -> Any:
        return self._iface.mapCanvas().mapSettings().destinationCrs()

    def new_benchmark(self, point: Any) -> None:
        editor = self._editor
        names = editor.names(editor.benchmarks, wanted.ID)
        given = {wanted.ID: next_name(names, editor.all_names()), wanted.ROLE: Role.NEW.word}

        def store(values: Values) -> None:
            editor.add_benchmark(values, point, self._crs)
            self._iface.setActiveLayer(editor.benchmarks.layer)

        self._open(BenchmarkDialog(self._iface.mainWindow(), editor, given, set(names), store))

    def edit_benchmark(self, picked: Picked, role: str | None = None) -> None:
        """Open a benchmark's dialog. With a role, it only opens if something that the role needs is missing."""
        editor = self._editor
        points, features = editor.benchmarks, self._features(picked)
        given: dict[Wanted, Any] = {wanted.ID: picked.name, wanted.ROLE: Role.NEW.word}
        if features:
            given = {key: editor.read(points, features[0], key) for key in _BENCHMARK}
            given[wanted.ROLE] = editor.role_of(features[0])

        def store(values: Values) -> None:
            if not features:  # only the lines have named it so far
                if values[wanted.ID] != picked.name:
                    raise InputError(Message("Only lines name this benchmark so far. Add it under that name first."))
                editor.add_benchmark(values, picked.point, self._crs)
            elif changes := _changes(values, given):
                # Without a role column, a height alone would make it control.
                role = (
                    {}
                    if editor.field(points, wanted.ROLE) or wanted.HEIGHT not in changes
                    else {wanted.ROLE: values[wanted.ROLE]}
                )
                editor.change_benchmark(features, {**changes, **role})
            self._iface.setActiveLayer(points.layer)

        offered = {**given, wanted.ROLE: role or given[wanted.ROLE]}
        needs = [wanted.HEIGHT] * (role in WITH_HEIGHT) + [wanted.HEIGHT_SIGMA] * (role == Role.WEIGHTED.word)
        missing = [key for key in needs if not parse_name(given.get(key))]
        if role and not missing:
            store(offered)
        else:
            taken = editor.all_names() - {picked.name}
            self._open(BenchmarkDialog(self._iface.mainWindow(), editor, offered, taken, store, *missing[:1]))

    def give_height(self, name: str, text: str) -> None:
        """Set a given height, at which a new benchmark becomes fixed. A blank takes the height and the role away."""
        editor = self._editor
        height = typed_number(text)
        features = editor.features_named(name)
        role = editor.role_of(features[0]) if features else Role.NEW.word
        if height is None:
            role = Role.NEW.word
        elif role == Role.NEW.word:
            role = Role.FIXED.word
        values = {wanted.ROLE: role, wanted.HEIGHT: height}
        if self._workspace.logs_edits:
            with self._workspace.changing() as job:
                job.set_benchmark(name, role=role, height=height)
        elif features:
            editor.change_benchmark(features, values)
        else:
            editor.add_benchmark({wanted.ID: name, **values}, None, self._crs)

    def move_benchmark(self, picked: Picked, point: QgsPointXY) -> None:
        """Move a benchmark. In a job with field files, the sketch round it follows."""
        editor = self._editor
        if self._workspace.logs_edits and picked.name:
            place = transformed(QgsGeometry.fromPointXY(point), self._crs, editor.benchmarks.layer.crs()).asPoint()
            with self._workspace.changing() as job:
                job.place(picked.name, place.x(), place.y())
        elif picked.feature is not None:
            editor.move_benchmark(picked.feature, point, self._crs)
            self._iface.setActiveLayer(editor.benchmarks.layer)

    def has_readings(self, line: int) -> bool:
        job = self._workspace.job
        return bool(job and job.run_of_line(line))

    def new_line(self, start: Picked, end: Picked, path: Any) -> Any:
        """Open and return the dialog for a line that was drawn."""
        editor = self._editor
        names, length = {wanted.FROM: start.name, wanted.TO: end.name}, editor.map_length(path, self._crs)

        def store(values: Values) -> None:
            editor.add_line({**names, **values}, path, self._crs)
            self._iface.setActiveLayer(editor.lines.layer)

        note = "" if length is None else tr("The length is from the map. Replace it if you know the leveled one.")
        return self._open(LineDialog(self._iface.mainWindow(), editor, {**names, wanted.LENGTH: length}, store, note))

    def edit_line(self, line: int) -> None:
        editor = self._editor
        given = {key: editor.read(editor.lines, line, key) for key in _LINE}

        def store(values: Values) -> None:
            if changes := _changes(values, given):
                editor.change_line(line, changes)
                self._iface.setActiveLayer(editor.lines.layer)

        self._open(LineDialog(self._iface.mainWindow(), editor, given, store))

    def benchmark_menu(self, picked: Picked, where: Any) -> None:
        editor, features = self._editor, self._features(picked)
        menu, layer = self.menu(), editor.benchmarks.layer
        _add_title(menu, picked.name)
        current = editor.role_of(features[0]) if features else Role.NEW.word
        for role in Role:
            action = self.add(menu, say(ROLES[role]), partial(self.edit_benchmark, picked, role.word), layer)
            action.setCheckable(True)
            action.setChecked(role.word == current)
        menu.addSeparator()
        self.add(menu, tr("Edit or rename…"), partial(self.edit_benchmark, picked))
        if picked.feature is not None:
            self.add(menu, tr("Delete"), partial(editor.delete, editor.benchmarks, picked.feature), layer)
        menu.popup(where)

    def line_menu(self, lines: Sequence[int], where: Any) -> None:
        """Show the menu of a line. Lines that lie on top of each other get a submenu each."""
        editor, top = self._editor, self.menu()
        for line in lines:
            menu = top.addMenu(verbatim(self.line_title(line))) if len(lines) > 1 else top
            if menu is top:
                _add_title(menu, self.line_title(line))
            add = partial(self.add, menu, layer=editor.lines.layer)
            enabled = editor.is_enabled(line)
            if self.has_readings(line):
                self.add(menu, tr("Show readings"), partial(self.show_readings, line))
                add(tr("Disable line") if enabled else tr("Enable line"), partial(self._use_line, line, not enabled))
                continue
            add(tr("Disable line") if enabled else tr("Enable line"), partial(editor.set_enabled, line, not enabled))
            add(tr("Reverse, and keep dh (mends a wrong sign)"), partial(editor.reverse_line, line, False))
            add(tr("Reverse, and negate dh (same observation)"), partial(editor.reverse_line, line, True))
            menu.addSeparator()
            add(tr("Edit…"), partial(self.edit_line, line))
            add(tr("Delete"), partial(editor.delete, editor.lines, line))
        top.popup(where)

    def _use_line(self, line: int, used: bool) -> None:
        with self._workspace.changing() as job:
            job.use_line(line, used)

    def line_title(self, line: int) -> str:
        editor = self._editor
        start, end, dh = (parse_name(editor.read(editor.lines, line, key)) for key in _LINE[:3])
        return ", ".join(filter(None, (f"{start} → {end}" if start or end else "", f"dh = {dh or '?'}")))

    def menu(self) -> Any:
        menu = QMenu(self._iface.mainWindow())
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        return self.windows.keep(menu)

    def add(self, menu: Any, text: str, edit: Callable[[], Any], layer: Any = None) -> Any:
        def run() -> None:
            with self._workspace.editing(layer):
                edit()

        action = menu.addAction(verbatim(text))
        action.triggered.connect(lambda: run())
        return action

    def _features(self, picked: Picked) -> list[int]:
        if picked.name:
            return self._editor.features_named(picked.name)
        return [] if picked.feature is None else [picked.feature]

    def _open(self, dialog: Any) -> Any:
        self.windows.keep(dialog).open()
        return dialog


def _add_title(menu: Any, text: str) -> None:
    title = menu.addAction(verbatim(text))
    font = title.font()
    font.setBold(True)
    title.setFont(font)
    title.setEnabled(False)
    menu.addSeparator()
