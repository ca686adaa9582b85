"""The style of best-fit lines."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from ...layers.symbols import rule, set_rules, stroke
from ...layers.translation import tr
from ...report.drawing.palette import MUTED, SERIES


def style_choices(layer: Any, present: Collection[str | None]) -> None:
    """Needs the field choice."""
    looks = {
        "forward": (tr("Forward run"), SERIES[0]),
        "backward": (tr("Backward run"), SERIES[1]),
        "mean": (tr("Mean of the runs"), MUTED),
        "averaged": (tr("Average of the sub-networks"), SERIES[2]),
    }
    rules = [
        rule(label, f"\"choice\" = '{word}'", stroke(colour, 0.7))
        for word, (label, colour) in looks.items()
        if word in present
    ]
    if None in present:
        rules.append(rule(tr("Disabled"), '"choice" IS NULL', stroke(MUTED, 0.3, "dot")))
    set_rules(layer, rules)
