"""Starts QGIS with Processing and the plugin's provider, once for all tests that need them."""

import pytest

from support.application import start_qgis

pytest.importorskip("qgis.core")


@pytest.fixture(scope="session", autouse=True)
def qgis_app():
    return start_qgis()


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
