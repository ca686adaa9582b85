"""One run of an algorithm: its parameters' values, its log, its progress and its outputs."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProperty,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core.arrays import Array
from ...core.messages import InputError, Message, Setting, Text
from ...core.pipeline.compute import BEST_FIT_CAVEAT, compute
from ...core.pipeline.corrections import Corrected
from ...core.pipeline.observations import TESTING, Observations, TablesType
from ...core.pipeline.result import Result
from ...core.progress import Cancelled, Progress, stage
from ...core.settings.catalogue import DEFINITIONS
from ...core.settings.definition import Form
from ...core.settings.settings import Settings, read_settings_file
from ...core.tables.derived import BEST
from ...core.verdict.verdict import Value, Verdict
from ...layers.compat import plain
from ...layers.dependencies import places_of_layer
from ...layers.job.computing import job_settings
from ...layers.job.in_project import job_of
from ...layers.network.network_data import NetworkData
from ...layers.network.observing import MapGround, layer_reader, observe_layers
from ...layers.sources import file_of, file_place, source_fault
from ...layers.table import LayerTable, read_features
from ...layers.translation import say
from ...layers.writing.output_layer import OutputLayer
from ...report.result import model_sentences
from ...report.verdict import s0_text
from .outputs import Outputs

#: The share of the progress bar that the work gets. Writing takes the rest.
_WORK = 0.6
#: The types of the parameters that a settings file can give, beside the settings.
_PLAIN_TYPES = ("number", "enum", "boolean", "string", "expression")


class Invocation:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.feedback = algorithm, dict(parameters), context, feedback
        self.outputs = Outputs(algorithm, self.parameters, context)
        self.settings = Settings()  #: see `read_settings`
        self._rasters: dict[str, QgsRasterLayer] = {}
        self.tables: dict[str, LayerTable] = {}  #: those that were read, by parameter
        self.warnings: list[Text] = []  #: all that were logged, for the report
        self.notes: list[Message] = []  #: of filters, selections and the like, for the report

    def read_settings(self) -> None:
        """Take the job's settings if LINES are a job's; over them the settings file; and over that the parameters.

        A parameter at its default counts as not given. The file may also give the algorithm's other parameters.
        """
        values = read_settings_file(path) if (path := self.path("SETTINGS")) else {}
        for name in values.keys() - DEFINITIONS.keys():
            parameter = self.algorithm.parameterDefinition(name)
            if parameter and parameter.type() in _PLAIN_TYPES and parameter.checkValueIsAcceptable(values[name]):
                value = values.pop(name)
                if self._given(name) in (None, "", parameter.defaultValue()):
                    self.parameters[name] = value
        own = {name: value for name in self.algorithm.setting_names if (value := self._setting(name)) is not None}
        self.settings = Settings(values, **own)
        if (of_job := job_of(self.layer("LINES"))) is not None:
            self.info(Message("The lines are those of the job {file}, so its settings apply.", file=of_job.name))
            self.settings = job_settings(of_job, self.settings)
        for name, value in self.settings.items():
            if DEFINITIONS[name].form.is_path:
                file, _, table = value.partition("|layername=")
                self.outputs.inputs.append(file_place(Path(file), table))
            parameter = self.algorithm.parameterDefinition(name)
            if (
                name in self.algorithm.setting_names
                and parameter.type() == "enum"
                and value >= len(parameter.options())
            ):
                option = DEFINITIONS[name].choices[value]
                raise InputError(
                    Message(
                        "“{option}” cannot be used here. Choose another {setting}.",
                        option=option,
                        setting=Setting(name),
                    )
                )

    def _setting(self, name: str) -> Any:
        """The value of a parameter that is a setting; None if it was left at its default, or is a table."""
        form = DEFINITIONS[name].form
        if self._given(name) in (None, "") or form is Form.TABLE:
            return None
        if form is Form.RASTER:
            if (raster := self._get("RasterLayer", name)) is None:
                raise InputError(_unopened(name))
            self._rasters[name] = raster
            return raster.source()
        if form is Form.ERROR_MODEL:
            cells = [plain(cell) for cell in self._get("Matrix", name)]
            return cells if any(cell not in (None, "") for cell in cells) else None
        readers: dict[Form, Callable[[str], Any]] = {
            Form.NUMBER: self.number,
            Form.CHOICE: self.choice,
            Form.SWITCH: self.switch,
        }
        value = readers[form](name) if form in readers else self.text(name).strip()
        return None if value == self.algorithm.parameterDefinition(name).defaultValue() else value

    def observe(self, progress: Progress, **needs: Any) -> Observations[NetworkData]:
        """Read LINES and BENCHMARKS, and log how. `needs` are those of `observe_layers`."""
        lines = self.required_table("LINES", stage(progress, 0.0, 0.45))
        benchmarks = self.table("BENCHMARKS", stage(progress, 0.45, 0.8))
        return self.observe_tables(lines, benchmarks, stage(progress, 0.8, 1.0), **needs)

    def observe_for_tests(self, progress: Progress, **needs: Any) -> Observations[NetworkData]:
        """Read LINES and BENCHMARKS without their best fit, which hides misclosures."""
        found = self.observe(progress, **TESTING, **needs)
        if not found.tables.lines.field_named(BEST) or found.tables.runs.best is not None:
            return found
        self.info(note := Message("The tests use the measured runs, not dh_best, which hides misclosures."))
        return replace(found, tables=replace(found.tables, notes=(*found.tables.notes, note)))

    def observe_tables(
        self, lines: LayerTable, benchmarks: LayerTable | None, progress: Progress, **needs: Any
    ) -> Observations[NetworkData]:
        """Make observations of layers that are read already, and log how."""
        found = observe_layers(
            lines,
            benchmarks,
            self.settings,
            self.context.transformContext(),
            progress,
            self.table("CONTROL_COVARIANCE"),
            self._rasters,
            **needs,
        )
        self.info(*found.tables.notes)
        self.warn(*found.tables.warnings, *([] if found.tables.runs.best is None else [BEST_FIT_CAVEAT]))
        return found

    def ground(self, xy: Array, crs: QgsCoordinateReferenceSystem) -> MapGround:
        """What the map and this run's rasters tell of points at these positions."""
        return MapGround(
            lambda: xy, crs, self.context.transformContext(), self.settings, self._rasters, self.check_cancelled
        )

    def log(self, corrected: Corrected[Any]) -> None:
        """Say where the values for corrections came from, and what is doubtful about them."""
        self.info(*corrected.facts.notes)
        self.warn(*corrected.facts.warnings)

    def announce(self, verdict: Verdict) -> Verdict:
        """Log a verdict in full. It comes back with this run's earlier warnings among its own, for the report."""
        self.warn(*verdict.warnings)
        if verdict.value == Value.PASSED:
            self.info(verdict.headline)
        else:
            self.feedback.pushWarning(say(verdict.headline))
        for concern in verdict.concerns:
            self.feedback.pushWarning(say(concern.text))
        self.info(*verdict.basis)
        return replace(verdict, warnings=tuple(self.warnings))

    def compute(self, observations: Observations[TablesType], progress: Progress) -> Result[TablesType]:
        """Compute under this run's settings, and log the result."""
        return self.logged(compute(observations, self.settings, progress))

    def logged(self, result: Result[TablesType]) -> Result[TablesType]:
        """Log a result. It comes back with this run's earlier warnings in its verdict."""
        self.info(*result.corrected.facts.notes, *model_sentences(result))
        self.info(
            Message("s0 = {s0}. Degrees of freedom: {dof}.", s0=s0_text(result.adjustment), dof=result.adjustment.dof)
        )
        return replace(result, verdict=self.announce(result.verdict))

    def _get(self, kind: str, name: str) -> Any:
        """Ask QGIS for a parameter's value; None if the algorithm lacks the parameter."""
        if self.algorithm.parameterDefinition(name) is None:
            return None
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
        """The place of the chosen option. QGIS would give the default for a number that is out of range."""
        given = str(self._given(name))
        return int(given if given.isdecimal() else self._get("Enum", name))

    def switch(self, name: str) -> bool:
        return bool(self._get("Boolean", name))

    def text(self, name: str) -> str:
        return str(self._get("String", name))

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
            return read_features(source, progress)
        if not layer.isValid():
            raise InputError(self.source_fault(name) or _unopened(name))
        self.outputs.inputs += places_of_layer(layer, self.context.project())
        table = layer_reader(layer, self.settings, source if self._is_part(name) else None).read(progress)
        self.tables[name] = table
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
        """Tell whether the user asked for only some of a layer's features."""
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
        """Log each warning, unless this very one was logged before."""
        logged = set(map(id, self.warnings))
        for text in (text for text in texts if id(text) not in logged):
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
        """Tell whether any of these outputs was asked for."""
        return any(self.algorithm.parameterDefinition(name) and self.outputs.address(name) for name in names)

    def add_layer(self, name: str, make: Callable[[], OutputLayer]) -> None:
        """Make a wanted layer now, to be written when the work has succeeded."""
        if self.wants(name):
            self.check_cancelled()
            self.outputs.layers[name] = make()

    def add_file(self, name: str, write: Callable[[Path], object]) -> None:
        """Queue a wanted file: `write` is called with its path when the work has succeeded."""
        if self.wants(name):
            self.outputs.files[name] = write

    def write_outputs(self) -> dict[str, str]:
        return self.outputs.write(stage(self._report, _WORK, 1.0))


def _unopened(name: str) -> Message:
    return Message("The layer for {name} cannot be opened. Check its path.", name=Setting(name))
