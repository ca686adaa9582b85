"""The styles of pairs, of accuracy classes and of a planned network."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...core.adjustment.result import Flag
from ...core.precision.accuracy_classes import CLASS_WORDS
from ...layers.symbols import rule, set_labels, set_rules, stroke
from ...layers.translation import say, tr
from ...report.design import DROPPABLE, PROPOSED
from ...report.drawing.palette import BAD, FAINT, GOOD, WARNING
from ...report.drawing.size_classes import RAMP, SizeClass
from ...report.precision import CLASS_NAMES
from ...report.wording import FLAGS

PLANNED_LABEL = "concat(\"id\", '\\n±' || format_number(\"sig_h_mm\", 1, 'en') || ' mm')"

#: More pairs than this are not labelled.
_MOST_LABELS = 200


def _size_rules(field: str, sizes: Sequence[SizeClass], width: float) -> list[Any]:
    return [
        rule(size.label, f'"{field}" >= {size.low!r} AND "{field}" < {size.high!r}', stroke(size.colour, width))
        for size in sizes
    ]


def style_pairs(layer: Any, sizes: Sequence[SizeClass], count: int) -> None:
    few = count <= _MOST_LABELS
    unknown = rule(tr("No value"), '"sig_rel_mm" IS NULL', stroke(FAINT, 0.35, "dash"))
    set_rules(layer, [*_size_rules("sig_rel_mm", sizes, 0.5 if few else 0.2), unknown])
    set_labels(layer, "'±' || format_number(\"sig_rel_mm\", 1, 'en')", along_line=True)
    layer.setLabelsEnabled(few)


def style_classes(layer: Any) -> None:
    rules = [
        rule(say(name), f"\"fgcs\" = '{word}'", stroke(colour, 0.7))
        for word, name, colour in zip(CLASS_WORDS, CLASS_NAMES, (*RAMP, WARNING, BAD))
    ]
    set_rules(layer, [*rules, rule(tr("No value"), '"fgcs" IS NULL', stroke(FAINT, 0.35, "dash"))])


def style_planned_lines(layer: Any, sizes: Sequence[SizeClass], any_droppable: bool, any_disabled: bool) -> None:
    """Unchecked lines are the boldest."""
    rules = [rule(say(DROPPABLE), '"droppable"', stroke(WARNING, 2.0))] if any_droppable else []
    rules += _size_rules("mdb_mm", sizes, 0.6)
    rules.append(rule(say(FLAGS[Flag.UNCHECKED]), "\"flag\" = 'unchecked'", stroke(BAD, 1.2)))
    if any_disabled:
        rules.append(rule(say(FLAGS[Flag.DISABLED]), "\"flag\" = 'disabled'", stroke(FAINT, 0.35, "dash")))
    set_rules(layer, rules)


def style_proposed_lines(layer: Any) -> None:
    set_rules(layer, [rule(say(PROPOSED), "", stroke(GOOD, 0.9, "dash"))])
    set_labels(layer, "'#' || \"step\"", along_line=True)
