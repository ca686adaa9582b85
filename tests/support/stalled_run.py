"""A real second process whose run stops just before its outputs take their places."""

import json
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]

SCRIPT = """
import json, os, sys
sys.path.insert(0, sys.argv[1])
import conftest
from support.application import start_qgis
start_qgis()
from support.layers import run, seedahmed
from plumbline.layers.writing import geopackage, postgis

def stalling(method):
    def stalled(*arguments):
        print("stalled", flush=True)
        sys.stdin.readline()
        return method(*arguments)
    return stalled

for kind in (geopackage.GeoPackageLayer, postgis.PostgisTable):
    setattr(kind, sys.argv[2], stalling(getattr(kind, sys.argv[2])))
run("adjust", **seedahmed(), **json.loads(sys.argv[3]))
os._exit(0)
"""


@contextmanager
def stalled_run(before, **parameters):
    """`adjust`, stalled before "stage" or "commit". Kill it, or send it a line to let it finish."""
    command = [sys.executable, "-c", SCRIPT, str(TESTS), before, json.dumps(parameters, default=str)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as child:
        try:
            assert child.stdout.readline() == "stalled\n"
            yield child
        finally:
            child.kill()
