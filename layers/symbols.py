"""The pieces that Plumbline's styles are built from."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbolLayer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..core.network.network import Role
from ..report.drawing.palette import INK, MapScale
from ..report.wording import ROLES
from .translation import say

_ROLE_MARKERS = {
    Role.FIXED: ("equilateral_triangle", 4.6, INK),
    Role.WEIGHTED: ("equilateral_triangle", 4.6, "white"),
    Role.DATUM: ("square", 2.2, "white"),
    Role.CHECK: ("diamond", 3.4, "white"),
    Role.NEW: ("circle", 1.2, INK),
}


def zoomed_in(scale: MapScale, millimetres: float) -> float:
    """The scale denominator at which neighbouring benchmarks lie so far apart on screen; 0, for always, if few."""
    return scale.spacing * 1000 / millimetres if scale.crowded else 0.0


def marker(shape: str, size: float, colour: str, outline: str = INK) -> Any:
    properties = {"name": shape, "size": str(size), "color": colour, "outline_color": outline, "outline_width": "0.3"}
    return QgsMarkerSymbol.createSimple(properties)


def stroke(colour: str, width: float, pattern: str = "solid") -> Any:
    """`pattern` is solid, dash or dot."""
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width), "line_style": pattern, "capstyle": "flat"})


def with_arrow(symbol: Any, bearing_field: str | None = None) -> Any:
    """Add an arrowhead at the middle. `bearing_field` turns it round on a line that was drawn backwards."""
    colour = symbol.color().name()
    head = marker("filled_arrowhead", 2.4 + 1.5 * symbol.width(), colour, "transparent")
    if bearing_field:
        drawn = "azimuth(start_point($geometry), end_point($geometry))"
        turned = f'if(cos({drawn} - radians("{bearing_field}")) < 0, 180, 0)'
        head.symbolLayer(0).setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyAngle, QgsProperty.fromExpression(turned)
        )
    arrows = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "placements": "CentralPoint", "rotate": "1"})
    arrows.setSubSymbol(head)
    symbol.appendSymbolLayer(arrows)
    return symbol


def rule(label: str, expression: str, symbol: Any, farthest: float = 0.0, nearest: float = 0.0) -> Any:
    """It is drawn between two scale denominators; 0 is no limit. With no symbol, it only holds other rules."""
    made = QgsRuleBasedRenderer.Rule(symbol, 0, 0, expression, label)
    made.setMinimumScale(round(farthest))  # QGIS reads a stored fraction as no limit
    made.setMaximumScale(round(nearest))
    return made


def role_rules(farthest_new: float = 0.0, roles: Iterable[Role] = _ROLE_MARKERS, field: str = "role") -> list[Any]:
    """A symbol for each of these roles. New and datum benchmarks may hide when zoomed out."""
    wanted = set(roles)
    return [
        rule(
            say(ROLES[role]),
            f"\"{field}\" = '{role.word}'",
            marker(*look),
            farthest_new * (role in (Role.NEW, Role.DATUM)),
        )
        for role, look in _ROLE_MARKERS.items()
        if role in wanted
    ]


def set_rules(layer: Any, rules: Iterable[Any]) -> None:
    """Every rule that matches is drawn, later ones on top."""
    root = QgsRuleBasedRenderer.Rule(None)
    for one in rules:
        root.appendChild(one)
    layer.setRenderer(QgsRuleBasedRenderer(root))


def set_labels(
    layer: Any, expression: str, farthest: float = 0.0, along_line: bool = False, foremost: str = ""
) -> None:
    """Labels for which the expression `foremost` holds win where labels collide, and show at any scale."""
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    halo.setColor(QColor("white"))
    text = QgsTextFormat()
    text.setSize(7.5)
    text.setColor(QColor(INK))
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = expression, True
    settings.placement = QgsPalLayerSettings.Placement.Line if along_line else QgsPalLayerSettings.Placement.AroundPoint
    settings.dist = 0.8 if along_line else 2.2
    settings.obstacleSettings().setFactor(0.5)  # any stronger, and two results' ellipses hide each other's labels
    settings.scaleVisibility, settings.minimumScale, settings.maximumScale = bool(farthest), farthest, 0
    if foremost:
        properties, keys = settings.dataDefinedProperties(), QgsPalLayerSettings.Property
        properties.setProperty(keys.Priority, QgsProperty.fromExpression(f"if({foremost}, 10, 4)"))
        if farthest:
            settings.minimumScale = 1e12
            properties.setProperty(keys.MinimumScale, QgsProperty.fromExpression(f"if({foremost}, 1e12, {farthest})"))
        settings.setDataDefinedProperties(properties)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
