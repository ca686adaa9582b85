"""Texts in the user's language."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QCoreApplication

from ..core.messages import Message, Text, render


def translate(template: str) -> str:
    return str(QCoreApplication.translate("Plumbline", template))


def tr(template: str, /, **values: Any) -> str:
    """A literal template, translated and filled in."""
    return Message(template, **values).render(translate)


def say(text: Text) -> str:
    """A message from the core, translated."""
    return render(text, translate)
