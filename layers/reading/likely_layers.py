"""The project's layers that a dialog should offer first."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QThread

from ...core.tables.columns import DH, FROM, HEIGHT, ID, ROLE, Wanted, candidates
from ..resources import LIVE_MARK


def likely_layers() -> dict[str, Any]:
    """Find for LINES and BENCHMARKS the topmost layer with fitting columns that is not an adjustment's result."""
    application = QgsApplication.instance()
    if application is None or QThread.currentThread() != application.thread():
        return {}
    found: dict[str, Any] = {}
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        layer = node.layer()
        names = layer.fields().names() if isinstance(layer, QgsVectorLayer) else []
        if {"sig_h_mm", "sig_adj_mm"}.intersection(names) or (names and layer.customProperty(LIVE_MARK)):
            continue
        if _has(names, DH) and (_has(names, FROM) or not _has(names, ID)):
            found.setdefault("LINES", layer)
        elif _has(names, ID) and _has(names, HEIGHT) and _has(names, ROLE):
            found.setdefault("BENCHMARKS", layer)
    return found


def _has(names: list[str], column: Wanted) -> bool:
    return any(candidates(names, column))
