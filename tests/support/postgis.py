"""A real PostGIS, started on loopback for the tests."""

import os
import shutil
import socket
import subprocess
import tempfile
import uuid
from contextlib import contextmanager
from pathlib import Path

import pytest
from qgis.core import QgsProviderRegistry, QgsVectorLayer, QgsVectorLayerExporter


@contextmanager
def running_server():
    """Gives the connection's text."""
    programs = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    if not programs:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Debian's postgresql and postgis are not installed")
    folder, user = Path(tempfile.mkdtemp(prefix="plumbline-postgis-")), "postgres" if os.getuid() == 0 else None
    if user:
        shutil.chown(folder, user)
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]

    def call(program, *arguments):
        command = [programs[-1].parent / program, *arguments]
        subprocess.run(
            command, user=user, cwd=folder, env={"LANG": "C.UTF-8", "PGDATA": "data"}, check=True, capture_output=True
        )

    call("initdb", "-A", "trust", "-U", "surveyor", "--no-sync")
    call("pg_ctl", "start", "-w", "-l", folder / "log", "-o", f"-h 127.0.0.1 -p {port} -k {folder} -F")
    try:
        address = f"dbname='postgres' host=127.0.0.1 port={port} user='surveyor' sslmode=disable"
        call("psql", address.replace("'postgres'", "'template1'"), "-c", "CREATE EXTENSION postgis")
        yield address
    finally:
        call("pg_ctl", "stop", "-m", "immediate")
        shutil.rmtree(folder)


def sql(address, statement):
    return (
        QgsProviderRegistry.instance().providerMetadata("postgres").createConnection(address, {}).executeSql(statement)
    )


def table(address, name, key="key"):
    return f'{address} key=\'{key}\' table="public"."{name}" (geom)'


def tables(address):
    found = sql(address, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'")
    return sorted({row[0] for row in found} - {"spatial_ref_sys", "layer_styles"})


def new_database(address):
    """The address of an empty database on that server."""
    name = f"test_{uuid.uuid4().hex}"
    sql(address, f"CREATE DATABASE {name} TEMPLATE template1")
    return address.replace("dbname='postgres'", f"dbname='{name}'")


def upload(address, source, name):
    assert not QgsVectorLayerExporter.exportLayer(source, table(address, name), "postgres", source.crs())[0]
    return QgsVectorLayer(table(address, name), name, "postgres")
