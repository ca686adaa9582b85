"""The styles of imported lines and benchmarks. The legend says when they are a schematic."""

from __future__ import annotations

from typing import Any

from ...core.network.network import Role
from ...layers.symbols import marker, role_rules, rule, set_labels, set_rules, stroke, with_arrow
from ...layers.translation import tr
from ...layers.writing.output_layer import Style
from ...report.drawing.palette import BAD, INK, MUTED, WARNING

#: More benchmarks than this are slow to label, and the labels would hide them.
_MOST_LABELLED = 2000


def _title(text: str, schematic: bool) -> str:
    return tr("{text} (schematic)", text=text) if schematic else text


def line_style(schematic: bool) -> Style:
    def style(layer: Any) -> None:
        section = '"enabled" AND NOT "side_shot"'
        kinds = (
            (tr("Side shot"), '"enabled" AND "side_shot"', stroke(MUTED, 0.3, "dot")),
            (tr("Section"), f'{section} AND "note" IS NULL', with_arrow(stroke(INK, 0.35))),
            (tr("Section with a note"), f'{section} AND "note" IS NOT NULL', with_arrow(stroke(WARNING, 0.5))),
            (tr("Disabled"), 'NOT "enabled"', with_arrow(stroke(BAD, 0.7, "dash"))),
        )
        set_rules(layer, [rule(_title(text, schematic), test, symbol) for text, test, symbol in kinds])

    return style


def benchmark_style(schematic: bool) -> Style:
    def style(layer: Any) -> None:
        rules = [rule(_title(tr("Benchmark"), schematic), "", marker("circle", 1.4, INK))]
        if layer.fields().lookupField("role") >= 0:
            rules += role_rules(roles=(Role.FIXED, Role.WEIGHTED, Role.DATUM, Role.CHECK))
        set_rules(layer, rules)
        set_labels(layer, '"id"')
        layer.setLabelsEnabled(layer.featureCount() <= _MOST_LABELLED)

    return style
