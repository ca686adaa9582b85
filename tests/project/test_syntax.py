"""Every source file compiles. `scripts/test --oldest` runs this on Python 3.9, which ruff only imitates."""

from support.checkout import ROOT

FOLDERS = (
    "core",
    "formats",
    "report",
    "layers",
    "delivery",
    "algorithms",
    "plugin",
    "scripts",
    "i18n",
    "benchmarks",
    "tests",
)


def test_every_source_file_compiles():
    paths = [ROOT / "__init__.py", *(path for folder in FOLDERS for path in (ROOT / folder).rglob("*.py"))]
    faults = []
    for path in paths:
        try:
            compile(path.read_bytes(), str(path), "exec")
        except SyntaxError as error:
            faults.append(f"{path}:{error.lineno}: {error.msg}")
    assert len(paths) > 200
    assert faults == []
