"""Writes docs/reference.md from the algorithms. Run it with QGIS's Python; a test fails if the page is out of date."""

from __future__ import annotations

import os
import re
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
GROUPS = ("job", "data", "adjustment", "analysis", "national", "research")
KINDS = {
    "source": "layer",
    "sink": "output layer",
    "fileDestination": "output file",
    "string": "text",
    "matrix": "table",
}


def anchor(heading: str) -> str:
    """As Markdown viewers make it: without punctuation, and with hyphens for spaces."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def _cell(text: str) -> str:
    return text.replace("|", "\\|").replace("*", "\\*").replace("<", "&lt;")


def _row(parameter: Any) -> str:
    advanced = parameter.flags() & type(parameter).Flag.FlagAdvanced and not parameter.isDestination()
    kind, default, help = parameter.type(), parameter.defaultValue(), parameter.help()
    if kind == "enum":
        help += " " + "; ".join(f"{place} {option}" for place, option in enumerate(parameter.options())) + "."
    value = KINDS.get(kind, kind)
    if isinstance(default, (int, float, str)) and default != "":
        value += f", {str(default).lower()}" if isinstance(default, bool) else f", {default}"
    name = f"`{parameter.name()}`" if advanced else f"**`{parameter.name()}`**"
    return f"| {name} | {value} | {_cell(parameter.description())}. {_cell(help)} |"


def reference(algorithms: list[Any]) -> str:
    algorithms = sorted(algorithms, key=lambda algorithm: (GROUPS.index(algorithm.groupId()), algorithm.name()))
    rows = {algorithm.name(): {p.name(): _row(p) for p in algorithm.parameterDefinitions()} for algorithm in algorithms}
    common = {
        name: row
        for name, row in rows["adjust"].items()
        if not name.startswith("OUTPUT") and sum(own.get(name) == row for own in rows.values()) > 2
    }
    head = "| Parameter | Type, default | Meaning |\n|---|---|---|"
    page = [
        "# Algorithm reference",
        "Generated from the code by `scripts/make_reference.py`. Parameters in **bold** are in the dialog's main part; "
        "the others are advanced.",
        "\n".join(f"- [{a.displayName()}](#{anchor(a.displayName())})" for a in algorithms),
        "## Shared parameters",
        "\n".join([head, *common.values()]),
    ]
    for algorithm in algorithms:
        own = rows[algorithm.name()]
        shared = [f"`{name}`" for name, row in own.items() if common.get(name) == row]
        values = [f"`{o.name()}` ({o.description()})" for o in algorithm.outputDefinitions() if o.name() not in own]
        page += [
            f"## {algorithm.displayName()}",
            f"`plumbline:{algorithm.name()}`. " + " ".join(map(str, algorithm.ABOUT)),
        ]
        page.append("\n".join([head, *(row for name, row in own.items() if common.get(name) != row)]))
        page += [f"{title}: {', '.join(items)}." for title, items in (("Shared", shared), ("Results", values)) if items]
    return "\n\n".join(page) + "\n"


if __name__ == "__main__":
    sys.path.insert(0, str(ROOT / "tests"))
    import conftest  # noqa: F401  (loads the checkout as `plumbline`)

    from support.application import start_qgis

    own = [algorithm for algorithm in start_qgis()[1].algorithms() if hasattr(algorithm, "ABOUT")]
    (ROOT / "docs" / "reference.md").write_text(reference(own), encoding="utf-8")
    os._exit(0)  # QGIS may crash while Python takes it down
