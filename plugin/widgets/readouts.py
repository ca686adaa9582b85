"""The verdict with its figures, and the height difference of a pair."""

from __future__ import annotations

import math
from typing import Any

from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QFrame, QHBoxLayout, QToolButton, QVBoxLayout

from ...core.messages import PlumblineError
from ...core.units import MM
from ...core.verdict.judge import global_test_text
from ...layers.geometry import point_geometries, segment_geometries
from ...layers.translation import say, tr, translate
from ...report.document import Level
from ...report.drawing.palette import BAD, GOOD, MUTED, SERIES, WARNING
from ...report.verdict import s0_text
from ..actions import icon
from ..editing.entry import plain_label
from ..highlight import Highlight
from ..workspace import Workspace
from .problem_list import shortened

_COLOURS = {Level.GOOD: GOOD, Level.WARNING: WARNING, Level.BAD: BAD}

#: After so many milliseconds, a result that is out of date gives way to a notice. A shorter wait would flicker.
_PATIENCE = 400


def _tint(frame: Any, colour: str) -> None:
    """Translucent, so that it suits light and dark themes."""
    red, green, blue, _ = QColor(colour).getRgb()
    frame.setObjectName("card")
    frame.setStyleSheet(f"#card {{ border-left: 4px solid {colour}; background: rgba({red}, {green}, {blue}, 28); }}")


class VerdictCard(QFrame):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.level: Level | None = None
        self.headline, self.figures = plain_label(""), plain_label("")
        self.figures.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        layout = QVBoxLayout(self)
        layout.addWidget(self.headline)
        layout.addWidget(self.figures)
        self._waiting = QTimer(self)
        self._waiting.setSingleShot(True)
        self._waiting.timeout.connect(lambda: self._show(None, tr("Adjusting…"), []))
        workspace.updated.connect(self._update)
        self._update()

    def _update(self) -> None:
        workspace, outcome = self._workspace, self._workspace.outcome
        self._waiting.stop()
        if workspace.session and workspace.is_live and not workspace.is_current:
            self._waiting.start(_PATIENCE if outcome or workspace.hints else 0)
        elif outcome is None:
            hints = [shortened(say(hint)) for hint in workspace.hints[:3]]
            self._show(None, tr("Not adjusted yet"), hints)
        else:
            result = outcome.result
            figures = (
                [tr("s0 = {s0}. Degrees of freedom: {dof}.", s0=s0_text(result), dof=result.dof)] if result.dof else []
            )
            self._show(outcome.verdict.level, say(outcome.verdict.headline), [*figures, say(global_test_text(result))])

    def _show(self, level: Level | None, headline: str, lines: list[str]) -> None:
        self.level = level
        _tint(self, MUTED if level is None else _COLOURS[level])
        self.headline.setStyleSheet("font-weight: bold")
        self.headline.setText(headline)
        self.figures.setText("\n".join(lines))
        self.figures.setVisible(bool(lines))


class PairCard(QFrame):
    """It follows the edits until it is closed."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._pair: tuple[str, str] | None = None
        self.highlight = Highlight(workspace.iface.mapCanvas(), SERIES[0], 3, dashed=True)
        self.text = plain_label("")
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        close = QToolButton()
        close.setIcon(icon("/mIconClose"))
        close.setToolTip(tr("Close"))
        close.setAutoRaise(True)
        close.clicked.connect(self.forget)
        layout = QHBoxLayout(self)
        layout.addWidget(self.text, 1)
        layout.addWidget(close)
        _tint(self, SERIES[0])
        workspace.updated.connect(self._update)
        self.hide()

    def ask(self, first: str, second: str) -> None:
        self._pair = first, second
        self._update()

    def forget(self) -> None:
        self._pair = None
        self._update()

    def _update(self) -> None:
        outcome = self._workspace.outcome
        if self._workspace.session is None:
            self._pair = None
        self.highlight.clear()
        self.setVisible(self._pair is not None)
        if self._pair is None:
            return
        title = " → ".join(self._pair)
        if outcome is None or not self._workspace.is_current:
            self.text.setText(f"{title}\n" + (tr("Adjusting…") if outcome else tr("Not adjusted yet")))
            return
        try:
            dh, sigma = outcome.difference(*self._pair)
        except PlumblineError as error:
            self.text.setText(error.render(translate))
            return
        data = outcome.data
        precision = f", σ = {sigma / MM:.2f} mm" if math.isfinite(sigma) else ""
        self.text.setText(f"{title}\ndh = {dh / data.unit.metres:+.5f} {data.unit.symbol}{precision}")
        xy = data.xy[data.network.positions(self._pair)]
        self.highlight.show([*point_geometries(xy), *segment_geometries(xy[:1], xy[1:])], data.crs)
