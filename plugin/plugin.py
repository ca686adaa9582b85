"""The plugin: it wires things up, and takes them down again."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication

from ..core.lazy import SCIPY_ADVICE, has_scipy
from ..layers.translation import say
from .provider import PlumblineProvider
from .translation import install_translator


class PlumblinePlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: PlumblineProvider | None = None
        self.desktop: Any = None
        self._translator = install_translator()

    def initProcessing(self) -> None:
        """qgis_process calls only this."""
        if self.provider is None:
            self.provider = PlumblineProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from .desktop import Desktop

        self.initProcessing()
        self.desktop = Desktop(self.iface)
        if not has_scipy():
            self.iface.messageBar().pushWarning("Plumbline", say(SCIPY_ADVICE))

    def unload(self) -> None:
        if self.desktop is not None:
            self.desktop.close()
            self.desktop = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        if self._translator is not None:
            QCoreApplication.removeTranslator(self._translator)
            self._translator = None
