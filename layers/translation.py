"""Texts in the user's language."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QCoreApplication

from ..core.messages import Message, Setting, Text, render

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
    """As the dialog shows it. Outside the desktop people type the parameter's name, so that is given too."""
    registry = QgsApplication.processingRegistry()
    if named := registry.algorithmById(setting):
        return tr("“{label}”", label=named.displayName())
    algorithms = [_running.get(), *map(registry.algorithmById, ("plumbline:adjust", "plumbline:addtojob"))]
    for algorithm in filter(None, algorithms):
        if parameter := algorithm.parameterDefinition(setting):
            label = tr("“{label}”", label=parameter.description())
            return label if QgsApplication.platform() == "desktop" else f"{label} ({setting})"
    return str(setting)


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
