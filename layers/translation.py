"""Texts in the user's language."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QCoreApplication

from ..core.messages import Message, Setting, Text, render
from ..core.settings.catalogue import DEFINITIONS

_running: ContextVar[QgsProcessingAlgorithm | None] = ContextVar("running", default=None)


@contextmanager
def settings_of(algorithm: QgsProcessingAlgorithm) -> Iterator[None]:
    """While this lasts, messages on this thread take their settings' labels from this algorithm."""
    token = _running.set(algorithm)
    try:
        yield
    finally:
        _running.reset(token)


def _label(setting: Setting) -> str:
    """A setting as its reader finds it: in the dialog, the panel or a settings file. Scripts need its name too."""
    registry = QgsApplication.processingRegistry()
    if named := registry.algorithmById(setting):
        return tr("“{label}”", label=named.displayName())
    algorithm = _running.get()
    parameter = algorithm and algorithm.parameterDefinition(setting)
    if not parameter and setting not in DEFINITIONS:
        return str(setting)
    label = tr("“{label}”", label=parameter.description() if parameter else DEFINITIONS[setting].label)
    if algorithm is None or (parameter and QgsApplication.platform() == "desktop"):
        return label
    if parameter:
        return f"{label} ({setting})"
    if algorithm.parameterDefinition("SETTINGS"):
        return tr("{label} ({name} in a settings file)", label=label, name=str(setting))
    if algorithm.parameterDefinition("JOB"):
        return tr("{label} ({name} in the job's settings)", label=label, name=str(setting))
    return tr("{label} (when you adjust)", label=label)


def translate(template: str) -> str:
    """A template in the user's language, or a setting's label."""
    if isinstance(template, Setting):
        return _label(template)
    return str(QCoreApplication.translate("Plumbline", template))


def tr(template: str, /, **values: Any) -> str:
    """A literal template, translated and filled in."""
    return Message(template, **values).render(translate)


def say(text: Text) -> str:
    """A message from the core, translated."""
    return render(text, translate)
