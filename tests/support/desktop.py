"""Runs a script inside the real QGIS desktop, under Xvfb, with the plugin enabled in a fresh profile."""

import importlib
import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

SETTINGS = """[PythonPlugins]
plumbline=true
processing=true
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true
[fonts]
downloadMissingFonts=false
[plugin-manager]
automatically-check-for-updates=false
[locale]
overrideFlag=true
userLocale={locale}
"""

STARTER = """
import os, runpy, sys, traceback
from qgis.PyQt.QtCore import QTimer

def start():
    code = 0
    try:
        sys.path.insert(0, {tests!r})
        runpy.run_path({script!r}, {{"FOLDER": {folder!r}, "ROOT": {root!r}}}, "__main__")
    except BaseException:
        traceback.print_exc(file=sys.__stderr__)
        code = 1
    sys.__stdout__.flush()
    sys.__stderr__.flush()
    os._exit(code)

QTimer.singleShot(300, start)
"""


def run_in_desktop(script, folder, locale="en_US", seconds=240):
    """The script sees the names FOLDER and ROOT. Returns what it printed, and fails if it raises."""
    importlib.import_module("plumbline.plugin.desktop")  # in the desktop, a failure here would wait in a dialog
    folder = Path(folder)
    (folder / "profiles/default/QGIS").mkdir(parents=True, exist_ok=True)
    (folder / "profiles/default/QGIS/QGIS3.ini").write_text(SETTINGS.format(locale=locale))
    (folder / "plugins").mkdir(exist_ok=True)
    if not (folder / "plugins/plumbline").exists():
        (folder / "plugins/plumbline").symlink_to(ROOT)
    names = {"tests": ROOT / "tests", "script": script, "folder": folder, "root": ROOT}
    (folder / "starter.py").write_text(STARTER.format(**{key: str(value) for key, value in names.items()}))
    command = ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24", "timeout", str(seconds), "qgis", "--nologo"]
    command += ["--noversioncheck", "--profiles-path", str(folder), "--code", str(folder / "starter.py")]
    environment = {**os.environ, "QT_QPA_PLATFORM": "xcb", "QGIS_PLUGINPATH": str(folder / "plugins")}
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, f"exit {done.returncode}\n{done.stdout}\n{done.stderr}"
    return done.stdout
