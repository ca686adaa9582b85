"""One run of an algorithm: its parameters' values, its log, its progress and its outputs."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)

from ...core.messages import InputError, Message, Setting, Text
from ...core.progress import Cancelled, Progress, stage
from ...core.units import Unit
from ...layers.compat import plain
from ...layers.dependencies import places_of_layer
from ...layers.faults import source_fault
from ...layers.reading.layer import LayerReader
from ...layers.sources import file_of, file_place
from ...layers.table import LayerTable, read_table
from ...layers.translation import say
from ...layers.writing.output_layer import OutputLayer
from .outputs import Outputs

#: The share of the progress bar that the work gets. Writing takes the rest.
_WORK = 0.6
_NAME_FIELDS = ("ID_FIELD", "FROM_FIELD", "TO_FIELD", "GROUP_FIELD", "EPOCH_FIELD")


class Job:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.feedback = algorithm, parameters, context, feedback
        self.outputs = Outputs(algorithm, parameters, context)
        self.warnings: list[Text] = []  #: all that were logged, for the report
        self.notes: list[Message] = []  #: of filters, selections and the like, for the report
        self.unit = Unit.METRE  #: of the heights that were read, for the report

    def has(self, name: str) -> bool:
        """Whether the algorithm has this parameter."""
        return self.algorithm.parameterDefinition(name) is not None

    def _get(self, kind: str, name: str) -> Any:
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)

    def _given(self, name: str) -> Any:
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return plain(value)

    def optional_number(self, name: str) -> float | None:
        return None if self._given(name) in (None, "") else self.number(name)

    def number(self, name: str) -> float:
        value = float(self._get("Double", name))
        if not math.isfinite(value):
            raise InputError(Message("{name} must be a finite number.", name=name))
        return value

    def integer(self, name: str) -> int:
        return int(self._get("Int", name))

    def choice(self, name: str) -> int:
        return int(self._get("Enum", name))

    def switch(self, name: str) -> bool:
        return bool(self._get("Boolean", name))

    def text(self, name: str) -> str:
        return str(self._get("String", name))

    def matrix(self, name: str) -> list[Any]:
        """A table parameter's cells, row after row."""
        return [plain(cell) for cell in self._get("Matrix", name)]

    def path(self, name: str) -> Path | None:
        """An input file or folder."""
        if not (text := self._get("File", name)):
            return None
        self.protect(Path(text))
        return Path(text)

    def protect(self, path: Path) -> None:
        """Refuse any output that would overwrite this file."""
        self.outputs.inputs.append(file_place(path))

    def layer(self, name: str) -> QgsVectorLayer | None:
        """The layer behind a source parameter, with all its features; or None."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            source = value.source.valueAsString(self.context.expressionContext(), "")[0]
            return QgsProcessingUtils.mapLayerFromString(source, self.context)
        return self._get("VectorLayer", name)

    def table(self, name: str, progress: Progress | None = None) -> LayerTable | None:
        """A source parameter's rows; None if it was left empty."""
        source = self._get("Source", name)
        if source is None:
            if self._given(name) in (None, ""):
                return None
            raise InputError(self.source_fault(name) or _unopened(name))
        layer, progress = self.layer(name), progress or self.check_cancelled
        if layer is None:
            return read_table(source, progress)
        if not layer.isValid():
            raise InputError(self.source_fault(name) or _unopened(name))
        self.outputs.inputs += places_of_layer(layer, self.context.project())
        chosen = [self.text(field) for field in _NAME_FIELDS if self.has(field)]
        table = LayerReader(layer, source if self._is_part(name) else None, chosen).read(progress)
        self.notes += table.notes
        self.info(*table.notes)
        self.warn(*table.warnings)
        return replace(table, notes=(), warnings=())

    def source_fault(self, name: str) -> Message | None:
        """Why the file given for a source parameter cannot be opened, if that can be told."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self.context.expressionContext(), "")[0]
        if isinstance(value, QgsVectorLayer):
            value = value.source() if value.providerType() == "ogr" else str(file_of(value))
        return source_fault(value) if isinstance(value, str) else None

    def _is_part(self, name: str) -> bool:
        """Whether the user asked for only some of a layer's features."""
        value = self.parameters.get(name)
        if not isinstance(value, QgsProcessingFeatureSourceDefinition):
            return False
        return bool(value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", ""))

    def required_table(self, name: str, progress: Progress | None = None) -> LayerTable:
        if (table := self.table(name, progress)) is None:
            raise InputError(_unopened(name))
        return table

    def info(self, *texts: Text) -> None:
        for text in texts:
            self.feedback.pushInfo(say(text))

    def warn(self, *texts: Text) -> None:
        for text in texts:
            self.warnings.append(text)
            self.feedback.pushWarning(say(text))

    def check_cancelled(self, share: float = 0.0) -> None:
        """A progress callback that leaves the bar where it is."""
        if self.feedback.isCanceled():
            raise Cancelled

    def _report(self, share: float) -> None:
        self.feedback.setProgress(100 * share)
        self.check_cancelled()

    def stage(self, start: float, end: float) -> Progress:
        """A progress callback for this part of the work, which runs from 0 to 1. It raises when the user cancels."""
        return stage(self._report, start * _WORK, end * _WORK)

    def wants(self, *names: str) -> bool:
        """Whether any of these outputs was asked for."""
        return any(self.has(name) and self.outputs.address(name) for name in names)

    def add_layer(self, name: str, make: Callable[[], OutputLayer]) -> None:
        """If the output is wanted, make the layer now, to be written when the work has succeeded."""
        if self.wants(name):
            self.check_cancelled()
            self.outputs.layers[name] = make()

    def add_file(self, name: str, write: Callable[[Path], object]) -> None:
        """If the output is wanted, `write` is called with a path when the work has succeeded."""
        if self.wants(name):
            self.outputs.files[name] = write

    def write_outputs(self) -> dict[str, str]:
        return self.outputs.write(stage(self._report, _WORK, 1.0))


def _unopened(name: str) -> Message:
    return Message("The layer for {name} cannot be opened. Check its path.", name=Setting(name))
