"""Imports run one way: plugin → algorithms → layers → report, formats → core."""

import ast
import sys
from pathlib import Path

import pytest

COMPUTED = "a computed name"
QGIS = {"qgis", "processing", "osgeo"}
#: What each package may import besides itself, numpy and the standard library. Ours start with a dot.
ALLOWED = {
    "core": set(),
    "formats": {".core"},
    "report": {".core"},
    "layers": {".core", ".formats", ".report", *QGIS},
    "algorithms": {".core", ".formats", ".report", ".layers", *QGIS},
    "plugin": {".core", ".formats", ".report", ".layers", ".algorithms", *QGIS},
}

pytestmark = pytest.mark.skipif(sys.version_info < (3, 10), reason="Python 3.9 has no list of its standard library")


def imported(path, source):
    """The top package of everything that a module imports, inside functions and by name too."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = path.parts[: -node.level] if node.level else ()
            for alias in node.names:
                parts = [*base, *(node.module.split(".") if node.module else []), alias.name]
                yield ("." if node.level else "") + parts[0]
        elif isinstance(node, ast.Call) and ast.unparse(node.func).endswith(("import_module", "__import__")):
            name = node.args[0]
            yield name.value.partition(".")[0] if isinstance(name, ast.Constant) else COMPUTED


def forbidden(path, source):
    package = path.parts[0]
    lazy = {COMPUTED} if path.as_posix() == "core/lazy.py" else set()
    return set(imported(path, source)) - {f".{package}", "numpy", *ALLOWED[package], *lazy, *sys.stdlib_module_names}


@pytest.mark.parametrize("package", ALLOWED)
def test_imports_run_one_way(root, package):
    paths = list((root / package).rglob("*.py"))
    assert paths
    found = {str(path): forbidden(path.relative_to(root), path.read_text(encoding="utf-8")) for path in paths}
    assert {path: names for path, names in found.items() if names} == {}


@pytest.mark.parametrize(
    ("path", "source", "expected"),
    [
        ("core/a.py", "from ..formats.gsi import read", {".formats"}),
        ("formats/a.py", "from .. import report, core", {".report"}),
        ("algorithms/base/a.py", "from ...plugin import x\nfrom ..styles import y", {".plugin"}),
        ("report/a.py", "def f():\n    from qgis.core import Qgis", {"qgis"}),
        ("core/a.py", "import scipy.sparse, json", {"scipy"}),
        ("core/a.py", "importlib.import_module('scipy.linalg')", {"scipy"}),
        ("plugin/a.py", "from plumbline.core import adjust\nimport PyQt5", {"plumbline", "PyQt5"}),
    ],
)
def test_a_wrong_import_is_found(path, source, expected):
    assert forbidden(Path(path), source) == expected


def test_the_entry_point_imports_nothing_until_called(root):
    body = ast.parse((root / "__init__.py").read_text(encoding="utf-8")).body
    at_top = "\n".join(ast.unparse(node) for node in body if not isinstance(node, ast.FunctionDef))
    assert set(imported(Path("__init__.py"), at_top)) <= sys.stdlib_module_names
