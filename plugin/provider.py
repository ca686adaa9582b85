"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.adjustment.adjust import Adjust
from ..algorithms.adjustment.adjustgnss import AdjustGnss
from ..algorithms.adjustment.kinematic import AdjustKinematic
from ..algorithms.base.algorithm import PlumblineAlgorithm
from ..algorithms.bestfit.bestfit import ChooseBestFit
from ..algorithms.bestfit.comparemethods import CompareMethods
from ..algorithms.checks.checkloops import CheckLoops
from ..algorithms.checks.evaluatecontrol import EvaluateControl
from ..algorithms.compareepochs import CompareEpochs
from ..algorithms.corrections.convertheights import ConvertHeights
from ..algorithms.corrections.correct import Correct
from ..algorithms.deliver.deliver import Deliver
from ..algorithms.design.design import DesignNetwork
from ..algorithms.files.exportfile import ExportFile
from ..algorithms.files.importfile import ImportFile
from ..algorithms.files.levelbook import ReduceLevelBook
from ..algorithms.files.newnetwork import NewNetwork
from ..algorithms.job.addtojob import AddToJob
from ..algorithms.precision.precision import Precision
from ..layers.resources import ICON_PATH, ROOT, plumbline_icon
from ..layers.results.papers import plugin_version
from .models import ShippedModel

ALGORITHMS: tuple[type[PlumblineAlgorithm], ...] = (
    ReduceLevelBook,
    AddToJob,
    Deliver,
    ImportFile,
    NewNetwork,
    ExportFile,
    CheckLoops,
    EvaluateControl,
    Adjust,
    Precision,
    CompareEpochs,
    DesignNetwork,
    Correct,
    ConvertHeights,
    AdjustKinematic,
    AdjustGnss,
    ChooseBestFit,
    CompareMethods,
)


class PlumblineProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "plumbline"

    def name(self) -> str:
        return "Plumbline"

    def versionInfo(self) -> str:
        return plugin_version()

    def icon(self) -> QIcon:
        return plumbline_icon()

    def svgIconPath(self) -> str:
        return ICON_PATH

    def supportsNonFileBasedOutput(self) -> bool:
        return True

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        registry = QgsApplication.processingRegistry()
        if registry.providerById(self.id()) is None:  # a model finds its steps in the registry
            registry.providerAdded.connect(self._registered)
            return
        for path in sorted((ROOT / "models").glob("*.model3")):
            self.addAlgorithm(ShippedModel(path))

    def _registered(self) -> None:
        QgsApplication.processingRegistry().providerAdded.disconnect(self._registered)
        self.refreshAlgorithms()
