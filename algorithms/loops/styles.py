"""The styles of loops, sections and evaluated control."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsFillSymbol, QgsVectorLayerSimpleLabeling
from qgis.PyQt.QtGui import QColor

from ...core.network.network import Role
from ...layers.symbols import marker, role_rules, rule, set_labels, set_rules, stroke
from ...layers.translation import say, tr
from ...report.drawing.palette import BAD, GOOD, INK, MUTED, WARNING
from ...report.loops import RUNS_DISAGREE, RUNS_DRIFT, SHARE_CLASSES, SUSPECT_SECTION

_SIGNED = "if(round(\"{0}\", 1) < 0, '−', '+') || replace(format_number(abs(\"{0}\"), 1, 'en'), ',', '') || ' mm'"


def _area(colour: str, alpha: int, outline: str) -> Any:
    symbol = QgsFillSymbol.createSimple({"outline_color": colour, "outline_width": "0.4", "outline_style": outline})
    fill = QColor(colour)
    fill.setAlpha(alpha)
    symbol.setColor(fill)
    return symbol


def style_loops(layer: Any, label_all: bool) -> None:
    """Loops are filled, and traverses outlined. In a large network only those that fail get a label."""
    tests = ('"passed" AND "share" <= 0.5', '"passed" AND "share" > 0.5', 'NOT "passed"')
    rules = []
    for kind, title, alpha, outline in (("loop", tr("Loops"), 90, "no"), ("traverse", tr("Traverses"), 40, "dash")):
        group = rule(title, f"\"kind\" = '{kind}'", None)
        for test, (colour, name) in zip(tests, SHARE_CLASSES):
            group.appendChild(rule(say(name), test, _area(colour, alpha, outline)))
        rules.append(group)
    set_rules(layer, rules)
    text = f"\"loop_no\" || ': ' || {_SIGNED.format('misclos_mm')}"
    quiet = '"passed" AND "kind" = \'traverse\'' if label_all else '"passed"'
    set_labels(layer, f"if({quiet}, NULL, {text})", foremost='NOT "passed"')
    settings = layer.labeling().settings()
    settings.centroidInside, settings.dist = True, 0.0
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def style_sections(layer: Any) -> None:
    looks = (
        ("disabled", tr("Disabled"), stroke("#b9c0c7", 0.35, "dash")),
        ("ok", tr("OK"), stroke(MUTED, 0.3)),
        ("unchecked", tr("Unchecked"), stroke(INK, 0.5, "dot")),
        ("drift", say(RUNS_DRIFT), stroke(WARNING, 0.9)),
        ("suspect", say(SUSPECT_SECTION), stroke(BAD, 1.3)),
        ("failed", say(RUNS_DISAGREE), stroke(INK, 1.3)),
    )
    set_rules(layer, [rule(text, f"\"status\" = '{word}'", symbol) for word, text, symbol in looks])
    text = '"from_id" || \' → \' || "to_id"'
    set_labels(layer, f"if(\"status\" IN ('suspect', 'failed'), {text}, NULL)", along_line=True, foremost="true")


def style_control(layer: Any) -> None:
    looks = (
        (tr("Agrees"), '"sig_mm" IS NOT NULL AND NOT "suspect"', GOOD, 5.0),
        (tr("Not tested"), '"sig_mm" IS NULL', "white", 5.0),
        (tr("Disagrees"), '"suspect"', BAD, 6.5),
    )
    set_rules(layer, [rule(text, test, marker("equilateral_triangle", size, fill)) for text, test, fill, size in looks])
    set_labels(layer, f"concat(\"id\", '\\n' || {_SIGNED.format('diff_mm')})", foremost='"suspect"')


def style_roles(layer: Any, roles: Iterable[Role]) -> None:
    set_rules(layer, role_rules(roles=roles))
