#!/usr/bin/env python3
"""Checks the Qt names in these folders against PyQt6, which QGIS 4 uses.

It follows each name imported from qgis.PyQt through its attributes, such as Qt.AlignmentFlag.AlignLeft. Of the methods
of objects it knows only those that PyQt6 renamed.
"""

from __future__ import annotations

import ast
import importlib
import sys
from collections.abc import Iterator
from pathlib import Path

#: Where QGIS 4's qgis.PyQt has a name that PyQt6 keeps elsewhere.
MOVED = {"QtWidgets.QAction": "QtGui.QAction", "QtWidgets.QShortcut": "QtGui.QShortcut"}
RENAMED_METHODS = {"exec_": "exec", "print_": "print"}


def qt_imports(tree: ast.AST) -> Iterator[tuple[int, str, str]]:
    """The line, the local name and the Qt name (QtCore.QTimer) of each import."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.PyQt"):
            module = (node.module or "").split(".")[2:]
            for alias in node.names:
                yield node.lineno, alias.asname or alias.name, ".".join([*module, alias.name])


def exists(name: str) -> bool:
    """Whether PyQt6 has this dotted name."""
    module, *attributes = name.split(".")
    if moved := MOVED.get(".".join([module, *attributes[:1]])):
        return exists(".".join([moved, *attributes[1:]]))
    try:
        found = importlib.import_module(f"PyQt6.{module}")
        for attribute in attributes:
            found = getattr(found, attribute)
    except (ModuleNotFoundError, AttributeError):
        return False
    return True


def faults(source: str) -> list[tuple[int, str]]:
    """The lines of a module that would fail on PyQt6, and why."""
    tree = ast.parse(source)
    imports = list(qt_imports(tree))
    qt_names = {local: name for _, local, name in imports}
    used = {(line, name) for line, _, name in imports}
    found = set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute):
            first, *rest = ast.unparse(node).split(".")
            if first in qt_names and all(map(str.isidentifier, rest)):
                used.add((node.lineno, ".".join([qt_names[first], *rest])))
            if node.attr in RENAMED_METHODS:
                found.add((node.lineno, f"{node.attr} is {RENAMED_METHODS[node.attr]} in PyQt6"))
    found.update((line, f"PyQt6 has no {name}") for line, name in used if not exists(name))
    return sorted(found)


def main() -> None:
    paths = [path for folder in sys.argv[1:] for path in sorted(Path(folder).rglob("*.py"))]
    if not paths:
        sys.exit(__doc__)
    found = [f"{path}:{line}: {why}" for path in paths for line, why in faults(path.read_text(encoding="utf-8"))]
    if found:
        sys.exit("\n".join(found))
    print(f"PyQt6 has the Qt names of {len(paths)} files.")


if __name__ == "__main__":
    main()
