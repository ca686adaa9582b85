"""Collects the texts for the user from the source: the first argument of every `Message(...)` and `tr(...)`.

The models' texts are taken from their files. Qt's own extractors do not know `Message`, and miss some calls that span
lines.
"""

from __future__ import annotations

import ast
import re
import runpy
from collections.abc import Iterator
from pathlib import Path
from string import Formatter

PACKAGES = ("core", "formats", "report", "layers", "delivery", "algorithms", "plugin")
HELPERS = ("Message", "tr")
#: In the table of settings, the first two arguments of these are texts too.
SETTINGS, SETTING_FORMS = "core/settings/catalogue.py", ("number", "choice", "switch", "text")


class CatalogueError(Exception):
    """A fault of the catalogue. The arguments are the problems, one to a line."""


def placeholders(template: str) -> set[tuple[str, str | None, str | None]]:
    """List each placeholder's name, format and conversion. Raises ValueError if a brace is unmatched."""
    return {(name, spec, conversion) for _, name, spec, conversion in Formatter().parse(template) if name is not None}


def collect(root: Path) -> list[str]:
    """Collect every text once, in the order of the source.

    Raises CatalogueError for calls that cannot be translated.
    """
    texts, problems = [], []
    for path in (path for package in PACKAGES for path in sorted((root / package).rglob("*.py"))):
        for call in _calls(ast.parse(path.read_text(encoding="utf-8"), str(path))):
            if problem := _problem(call):
                problems.append(f"{path.relative_to(root).as_posix()}:{call.lineno}: {problem}")
            else:
                texts.append(ast.literal_eval(call.args[0]))
    for node in (node for path in root.glob(SETTINGS) for node in ast.walk(ast.parse(path.read_bytes()))):
        if isinstance(node, ast.Call) and getattr(node.func, "id", None) in SETTING_FORMS:
            texts += [one.value for one in node.args[:2] if isinstance(one, ast.Constant)]
    if problems:
        raise CatalogueError(*problems)
    for path in sorted(root.glob("models/*.model3")):
        reader = runpy.run_path(str(root / "plugin/model_texts.py"))
        entries = reader["text_entries"](reader["read_model"](path))
        texts += sorted({entry.get("value") for entry in entries})
    return [text for text in dict.fromkeys(texts) if text.strip()]


def _calls(node: ast.AST) -> Iterator[ast.Call]:
    if isinstance(node, (ast.FunctionDef, ast.ClassDef)) and node.name in (*HELPERS, "_messages"):
        return  # the helpers pass their template on
    if isinstance(node, ast.Call) and getattr(node.func, "id", getattr(node.func, "attr", None)) in HELPERS:
        yield node
    for child in ast.iter_child_nodes(node):
        yield from _calls(child)


def _problem(call: ast.Call) -> str | None:
    first = call.args[0] if call.args else None
    if not (isinstance(first, ast.Constant) and isinstance(first.value, str)):
        return "the text must be a string literal, with its values as {placeholders}"
    try:
        names = {re.split(r"[.\[]", name)[0] for name, _, _ in placeholders(first.value)}
    except ValueError as error:
        return str(error)
    given = {keyword.arg for keyword in call.keywords}
    if None not in given and names - given:
        return "no value is given for " + ", ".join(f"{{{name}}}" for name in sorted(names - given))
    return None
