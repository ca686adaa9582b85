"""The models in `models/`, as entries of the toolbox."""

from __future__ import annotations

from pathlib import Path
from typing import Any
from xml.etree.ElementTree import tostring  # nosec B405

from qgis.core import QgsProcessingModelAlgorithm, QgsXmlUtils
from qgis.PyQt.QtXml import QDomDocument

from ..algorithms.base.algorithm import verdict_output
from ..algorithms.base.instances import track
from ..core.settings.catalogue import DEFINITIONS
from ..core.verdict.verdict import Value
from ..layers.translation import say, tr, translate
from .model_texts import read_model, text_entries


class ShippedModel(QgsProcessingModelAlgorithm):
    """A model in the user's language. Its id is its file's name, and so the same in every language.

    The files are in the format of QGIS 3.22, in which outputs are named `step:NAME`. A file saved by QGIS 3.26 or later
    would name them after their labels.
    """

    def __init__(self, path: Path) -> None:
        super().__init__()
        track(self)
        self._path = path
        model, document = read_model(path), QDomDocument()
        for entry in text_entries(model):
            entry.set("value", translate(entry.get("value", "")))
        document.setContent(tostring(model, "unicode"))
        self.loadVariant(QgsXmlUtils.readVariant(document.documentElement()))
        for parameter in self.parameterDefinitions():
            if parameter.type() == "enum":
                parameter.setOptions(list(map(say, DEFINITIONS[parameter.name()].choices)))
        self.addOutput(verdict_output())

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        """Run the model. VERDICT is that of the final adjustment, or else the worst of the steps that ran."""
        results = dict(super().processAlgorithm(parameters, context, feedback))
        steps = results.get("CHILD_RESULTS") or {}
        final = [steps["adjust"]] if "adjust" in steps else steps.values()
        values = [Value[step["VERDICT"].upper()] for step in final if step.get("VERDICT")]
        return {**results, "VERDICT": min(values).word if values else None}

    def name(self) -> str:
        return self._path.stem

    def groupId(self) -> str:
        return "models"

    def group(self) -> str:
        return tr("Models")

    def createInstance(self) -> Any:
        return ShippedModel(self._path)
