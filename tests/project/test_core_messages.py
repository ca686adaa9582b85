"""The core serves scripts too. Its messages name settings and tools by placeholders, and never speak of dialogs."""

import ast
import re

import pytest

OF_QGIS = re.compile(r"\b(dialog|advanced|parameters?|layers?|selection|button|panel|toolbox|[A-Z]+_[A-Z_]+|SIGMA0)\b")
NAMES_A_TOOL = re.compile(r"\b[Rr]un (the )?[A-Z“]")


def speaks_of_qgis(template):
    words = re.sub(r"\{\w+\}", "", template)  # a reader never sees a placeholder's name
    return bool(OF_QGIS.search(words) or NAMES_A_TOOL.search(words))


@pytest.mark.parametrize("template", ["Enter SIGMA0.", "Set DATE_ORDER.", "Check the layer.", "Run Check loops."])
def test_the_rule_bites(template):
    assert speaks_of_qgis(template)


def test_no_message_of_the_core_speaks_of_qgis(root):
    templates = [
        node.args[0].value
        for path in (root / "core").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Message"
        if isinstance(node.args[0], ast.Constant)
    ]
    assert len(templates) > 200
    assert list(filter(speaks_of_qgis, templates)) == []
