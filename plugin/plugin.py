"""The plugin: it wires things up, and takes them down again."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..algorithms.base.algorithm import cancel_runs, hand_over
from ..core.lazy import SCIPY_ADVICE, has_scipy
from ..layers.translation import say
from .provider import PlumblineProvider

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .desktop import Desktop


class PlumblinePlugin:
    def __init__(self, iface: QgisInterface) -> None:
        self.iface = iface
        self.provider: PlumblineProvider | None = None
        self.desktop: Desktop | None = None
        self._translator = install_translator()

    def initProcessing(self) -> None:
        """Register the algorithms, which is all that qgis_process asks for."""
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
        cancel_runs()
        if self.desktop is not None:
            self.desktop.close()
            self.desktop = None
        if self.provider is not None:
            hand_over(self.provider, PlumblineProvider())
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        if self._translator is not None:
            QCoreApplication.removeTranslator(self._translator)
            self._translator = None


CATALOGUES = Path(__file__).resolve().parents[1] / "i18n"


def install_translator() -> QTranslator | None:
    """Install the catalogue of QGIS's language, if there is one.

    Qt does not own the translator: keep it, and give it to `QCoreApplication.removeTranslator` on unloading.
    """
    language = QgsApplication.locale().replace("-", "_").partition("_")[0].lower()
    catalogue = CATALOGUES / f"plumbline_{language}.qm"
    translator = QTranslator()
    if not (catalogue.is_file() and translator.load(str(catalogue))):
        return None
    QCoreApplication.installTranslator(translator)
    return translator
