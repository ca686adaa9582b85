"""Loads the checkout as the package `plumbline`, whatever its folder is called, and starts QGIS where it is needed."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
#: The folders whose tests run in QGIS.
IN_QGIS = [ROOT / "tests" / name for name in ("layers", "delivery", "algorithms", "plugin", "doors")]

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
sys.path.insert(0, str(ROOT / "tests"))

if "plumbline" not in sys.modules:
    spec = importlib.util.spec_from_file_location(
        "plumbline", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["plumbline"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["plumbline"])


if importlib.util.find_spec("qgis") is None:
    collect_ignore = [folder.name for folder in IN_QGIS]


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def shared():
    """Other people's networks and field files, which cannot be kept in this repository."""
    folder = ROOT.parent / "shared"
    if not (folder / "reference").is_dir():
        pytest.skip("the third-party reference data in ../shared is absent")
    return folder


@pytest.fixture(scope="module", autouse=True)
def qgis_app(request):
    """QGIS with Processing and the plugin's provider, started once for all tests that need them."""
    if any(folder in request.path.parents for folder in IN_QGIS):
        from support.application import start_qgis

        return start_qgis()
    return None


@pytest.fixture(scope="session")
def postgres():
    from support.postgis import running_server

    with running_server() as address:
        yield address


@pytest.fixture(scope="module")
def server(postgres):
    """The address of a PostGIS database that is the module's own."""
    from support.postgis import new_database

    return new_database(postgres)
