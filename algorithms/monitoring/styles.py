"""The styles of movements, velocities and pairs: arrows up and down, one epoch at a time."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsProperty, QgsSymbolLayer

from ...core.monitoring.comparison import Status, Thresholds
from ...core.units import MM
from ...layers.symbols import marker, rule, set_labels, set_rules, stroke, with_arrow, zoomed_in
from ...layers.translation import say, tr
from ...report.drawing.palette import BAD, GOOD, INK, MUTED, SERIES, WARNING, MapScale
from ...report.monitoring import DOUBT, STATUSES

#: An arrow's size on screen, in mm: of no movement, and what a large one adds.
_SMALLEST, _GROWTH = 5.0, 5.0

_NOT_SIGNIFICANT = STATUSES[Status.OK]


def _set_time(layer: Any) -> str:
    """Hand the dates to the temporal controller. Returns the filter for the epoch at the frame's end, or the latest."""
    if layer.fields().lookupField("date_start") < 0:
        return '"latest"'
    properties = layer.temporalProperties()
    properties.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
    properties.setStartField("date_start")
    properties.setEndField("date_end")
    properties.setIsActive(True)
    # Compared as text, since a date field would otherwise count as local time and the frame as UTC.
    start, end, now = (
        f"format_date({moment}, 'yyyy-MM-dd HH:mm:ss')" for moment in ('"date_start"', '"date_end"', "@map_end_time")
    )
    return f'if(@map_end_time IS NULL, "latest", {start} < {now} AND ("latest" OR {end} >= {now}))'


def _signed(field: str, decimals: int) -> str:
    return f"if(\"{field}\" > 0, '+', '') || format_number(\"{field}\", {decimals}, 'en')"


def _arrows(label: str, chosen: str, colour: str, field: str, large: float, scale: MapScale) -> list[Any]:
    """A rule for down and one for up. An arrow grows with the size of `field`."""
    rules, shrink = [], 0.5 if scale.crowded else 1.0
    for sign, angle, text in (
        ("<", 180, tr("{status}, down", status=label)),
        (">", 0, tr("{status}, up", status=label)),
    ):
        symbol = marker("arrow", 5.0, colour, "white")
        symbol.setAngle(angle)
        size = f'{shrink} * ({_SMALLEST} + {_GROWTH} * min(abs("{field}") / {large or 1.0:.6g}, 1.5))'
        symbol.symbolLayer(0).setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertySize, QgsProperty.fromExpression(f"coalesce({size}, 5)")
        )
        rules.append(rule(text, f'{chosen} AND "{field}" {sign} 0', symbol))
    return rules


def _quiet(field: str, quiet: str, scale: MapScale) -> list[Any]:
    detail = zoomed_in(scale, 2)
    return [
        rule(tr("Not compared"), f'"{field}" IS NULL', marker("circle", 1.8, "white", MUTED), detail),
        rule(say(_NOT_SIGNIFICANT), f'{quiet} AND NOT "stable"', marker("circle", 1.8, MUTED, "white"), detail),
        rule(tr("Stable group"), f'{quiet} AND "stable"', marker("square", 2.4, GOOD, "white"), detail),
    ]


def _doubt() -> Any:
    return rule(say(DOUBT), '"doubtful"', marker("circle", 8.0, "transparent"))


def _label_scale(scale: MapScale) -> float:
    return zoomed_in(scale, 14)


def style_movements(layer: Any, scale: MapScale, large: float, thresholds: Thresholds) -> None:
    """`large` is a large movement, in mm."""
    rules = _quiet("move_mm", "\"status\" = 'ok'", scale)
    rules += _arrows(say(STATUSES[Status.MOVED]), "\"status\" = 'moved'", SERIES[0], "move_mm", large, scale)
    for status, limit, colour in ((Status.WARNING, thresholds.warning, WARNING), (Status.ALARM, thresholds.alarm, BAD)):
        if limit:
            label = f"{say(STATUSES[status])} ≥ {limit / MM:g} mm"
            rules += _arrows(label, f"\"status\" = '{status.name.lower()}'", colour, "move_mm", large, scale)
    shown = _set_time(layer)
    now = rule(tr("Movement (mm)"), shown, None)
    for one in (*rules, _doubt()):
        now.appendChild(one)
    set_rules(layer, [now])
    text = f"concat(\"id\", if(\"status\" = 'ok', NULL, '\\n' || {_signed('move_mm', 1)}))"
    set_labels(layer, text, _label_scale(scale), foremost="\"status\" = 'alarm'")


def style_velocities(layer: Any, scale: MapScale, large: float) -> None:
    arrows = _arrows(tr("Velocity (mm/year)"), '"trend"', SERIES[0], "vel_mm_yr", large, scale)
    set_rules(layer, [*_quiet("vel_mm_yr", 'NOT "trend"', scale), *arrows, _doubt()])
    text = f'concat("id", if("trend", \'\\n\' || {_signed("vel_mm_yr", 1)}, NULL))'
    set_labels(layer, text, _label_scale(scale))


def style_pairs(layer: Any) -> None:
    now = rule(tr("Differential settlement and tilt"), _set_time(layer), None)
    now.appendChild(rule(say(_NOT_SIGNIFICANT), 'NOT "moved"', with_arrow(stroke(MUTED, 0.3, "dash"))))
    now.appendChild(rule(say(STATUSES[Status.MOVED]), '"moved"', with_arrow(stroke(INK, 0.4))))
    set_rules(layer, [now])
    text = f"coalesce({_signed('tilt_mm_m', 2)} || ' mm/m', {_signed('diff_mm', 1)} || ' mm')"
    set_labels(layer, f"concat({text}, if(\"doubtful\", ' ?', NULL))", along_line=True)
