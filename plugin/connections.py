"""What must be taken down with the plugin: connections to objects that outlive it, and open windows."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject


class Connections:
    def __init__(self) -> None:
        self._made: list[Any] = []

    def add(self, signal: Any, slot: Callable[..., Any]) -> None:
        self._made.append(signal.connect(slot))

    def close(self) -> None:
        while self._made:
            with suppress(TypeError):  # the sender is gone
                QObject.disconnect(self._made.pop())


class Windows:
    """Dialogs and menus that are closed together."""

    def __init__(self) -> None:
        self._shown: list[Any] = []

    def keep(self, window: Any) -> Any:
        self._shown = [*(shown for shown in self._shown if not sip.isdeleted(shown)), window]
        return window

    def close(self) -> None:
        while self._shown:
            if not sip.isdeleted(window := self._shown.pop()):
                window.close()
