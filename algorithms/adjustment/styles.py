"""The styles of adjusted benchmarks and lines."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsEllipseSymbolLayer,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
)
from qgis.PyQt.QtGui import QColor

from ...core.adjustment.result import FLAG_WORDS, Flag
from ...core.network.network import Role
from ...layers.symbols import role_rules, rule, set_labels, set_rules, stroke, with_arrow, zoomed_in
from ...layers.translation import say, tr
from ...report.drawing.network_map import residual_labels
from ...report.drawing.palette import BAD, ELLIPSE, HALO, INK, RESIDUALS, MapScale
from ...report.wording import FLAGS

_FLAG_STROKES = {
    Flag.DISABLED: ("#b9c0c7", 0.35, "dash"),
    Flag.UNCHECKED: (INK, 0.5, "dot"),
    Flag.REJECTED: (BAD, 0.7, "dash"),
}

HEIGHT_LABEL = (
    "concat(\"id\", '\\n' || replace(format_number(\"h_adj\", 4, 'en'), ',', ''), "
    "' ±' || format_number(\"sig_h_mm\", 1, 'en') || ' mm')"
)


def _ellipse_fill() -> Any:
    fill = QColor(ELLIPSE)
    fill.setAlpha(36)
    return fill


def style_benchmarks(
    layer: Any, scale: MapScale, confidence: float, roles: Iterable[Role] = Role, label: str = HEIGHT_LABEL
) -> None:
    """Needs the fields role, ci_mm and ci_int_mm. Ellipses keep their size on screen, and so match the legend."""
    rules = []
    if scale.ellipse_mm:
        diameter = 14.0 if scale.extent < 10 * scale.spacing else 6.0
        ellipse = QgsEllipseSymbolLayer()
        ellipse.setSymbolWidth(diameter)
        ellipse.setSymbolHeight(diameter)
        ellipse.setFillColor(_ellipse_fill())
        ellipse.setStrokeColor(QColor(ELLIPSE))
        ellipse.setStrokeWidth(0.2)
        keys = QgsSymbolLayer.Property
        for key, field in ((keys.PropertyWidth, "ci_int_mm"), (keys.PropertyHeight, "ci_mm")):
            size = f'max(0.05, "{field}" * {diameter / scale.ellipse_mm:.6g})'
            ellipse.setDataDefinedProperty(key, QgsProperty.fromExpression(f"coalesce({size}, {diameter})"))
        text = tr(
            "±{size:g} mm at {confidence:g} % (↕ datum, ↔ internal)", size=scale.ellipse_mm, confidence=100 * confidence
        )
        symbol = QgsMarkerSymbol()
        symbol.changeSymbolLayer(0, ellipse)  # on QGIS 3.22, the constructor does not take ownership
        rules.append(rule(text, '"ci_mm" IS NOT NULL', symbol, zoomed_in(scale, 5)))
    role = "role_used" if layer.fields().lookupField("role_used") >= 0 else "role"
    set_rules(layer, rules + role_rules(zoomed_in(scale, 3), roles, role))
    roomy = scale.spacing * 1000 / 14 if scale.extent > 12 * scale.spacing else 0.0
    set_labels(layer, label, roomy, foremost=f"\"{role}\" IN ('fixed', 'weighted', 'check')")


def style_lines(layer: Any, scale: MapScale, flags: Iterable[Flag] = Flag) -> None:
    """Needs the fields flag, resid_mm, finding and bearing.

    One blunder makes its neighbours fail their tests too. They only get a halo, so that the culprit stands out.
    """
    detail, present = zoomed_in(scale, 3), set(flags)
    rules = []
    if detail:
        rules.append(rule(tr("Lines (zoom in for residuals)"), "", stroke(RESIDUALS[2], 0), nearest=detail))
    if Flag.SUSPECT in present:
        rules.append(rule(say(FLAGS[Flag.SUSPECT]), "\"flag\" = 'suspect'", stroke(HALO, 2.6)))
    small, large = scale.residual_mm
    limits = ["-1e300", -large, -small, small, large, "1e300"]
    for low, high, colour, span in zip(limits, limits[1:], RESIDUALS, residual_labels(scale)):
        symbol = with_arrow(stroke(colour, 0.45 if colour == RESIDUALS[2] else 0.7), "bearing")
        within = f'"resid_mm" >= {low} AND "resid_mm" < {high} AND "flag" IN (\'ok\', \'suspect\')'
        rules.append(rule(tr("Residual {span}", span=span), within, symbol, detail))
    for flag, look in _FLAG_STROKES.items():
        if flag in present:
            symbol, farthest = with_arrow(stroke(*look), "bearing"), 0 if flag == Flag.REJECTED else detail
            rules.append(rule(say(FLAGS[flag]), f"\"flag\" = '{FLAG_WORDS[flag]}'", symbol, farthest))
    if Flag.SUSPECT in present and layer.fields().lookupField("finding") >= 0:
        blamed = '"finding" IS NOT NULL AND "flag" <> \'rejected\''
        rules.append(rule(tr("Likely blunder"), blamed, with_arrow(stroke(BAD, 1.3), "bearing")))
    set_rules(layer, rules)


def style_ellipses(layer: Any) -> None:
    symbol = QgsFillSymbol.createSimple({"outline_color": ELLIPSE, "outline_width": "0.2"})
    symbol.setColor(_ellipse_fill())
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def style_reduced_lines(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(with_arrow(stroke(INK, 0.5))))
