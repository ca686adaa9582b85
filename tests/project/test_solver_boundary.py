"""Above the core, nothing knows how the solver works. In the core, only the solver makes its own objects."""

import ast

import pytest

INSIDES = {"model", "system", "fit", "cofactors", "chains", "constraints"}
#: The solver's functions that take a network and options, and give none of its objects back.
PUBLIC = {"needs_length", "usage_problems", "control_problems", "state_model"}
OBJECTS = {"Model", "System", "Fit", "Cofactors", "Constraints", "Weights"}
#: Names whose attributes are no adjustment's: Qt's `view.model()`, a plugin's own `self.model`, the best fit.
UNRELATED = {"self", "comparison", "os", "platform"}


def reaches_inside(source):
    tree = ast.parse(source)
    called = {node.func for node in ast.walk(tree) if isinstance(node, ast.Call)}
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and "core.solver" in (node.module or ""):
            yield from (alias.name for alias in node.names if alias.name not in PUBLIC)
        elif isinstance(node, ast.Attribute) and node.attr in INSIDES and node not in called:
            owner = ast.unparse(node.value).rpartition(".")[2]
            if owner not in UNRELATED:
                yield ast.unparse(node)


def fabricates(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call):
            name = ast.unparse(node.func)
            copied = ast.unparse(node.args[0]).rpartition(".")[2] if node.args else ""
            if name in OBJECTS or (name in ("replace", "copy") and copied in INSIDES - {"model"}):
                yield ast.unparse(node)


def faults(root, paths, find):
    found = {path.relative_to(root).as_posix(): list(find(path.read_text(encoding="utf-8"))) for path in paths}
    assert found
    return {path: names for path, names in found.items() if names}


@pytest.mark.parametrize("package", ["formats", "report", "layers", "delivery", "algorithms", "plugin"])
def test_nothing_above_the_core_reaches_inside(root, package):
    assert faults(root, (root / package).rglob("*.py"), reaches_inside) == {}


def test_no_analysis_fabricates_the_solvers_objects(root):
    paths = [path for path in (root / "core").rglob("*.py") if path.parent.name != "solver"]
    paths.remove(root / "core/network/chains.py")  # where chains are made
    assert faults(root, paths, fabricates) == {}


@pytest.mark.parametrize(
    ("find", "source"),
    [
        (reaches_inside, "rows = design.result.model.chains.rows"),
        (reaches_inside, "self._result.system.fit(observed)"),
        (reaches_inside, "from ...core.solver.datum import find_constraints"),
        (fabricates, "Model(joint, options, chains, weights)"),
        (fabricates, "replace(result.fit, height=height)"),
        (fabricates, "copy(result.system)"),
    ],
)
def test_a_breach_is_found(find, source):
    assert list(find(source))
