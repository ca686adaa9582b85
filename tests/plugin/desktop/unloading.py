"""Unloads the plugin while a dialog's run is going, and while other dialogs are open. It runs inside the desktop."""

import sys
import threading
import time
from pathlib import Path

import processing
import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QCoreApplication

from support.layers import seedahmed


def wait_for_tasks():
    deadline = time.monotonic() + 30
    while QgsApplication.taskManager().count() and time.monotonic() < deadline:
        QCoreApplication.processEvents()
        QCoreApplication.sendPostedEvents()
        time.sleep(0.01)
    assert not QgsApplication.taskManager().countActiveTasks()


def main(folder):
    from plumbline.algorithms.adjustment.adjust import Adjust

    started = threading.Event()
    work = Adjust.work

    def long_work(algorithm, job):
        results = work(algorithm, job)
        started.set()
        deadline = time.monotonic() + 20
        while time.monotonic() < deadline:
            job.check_cancelled()
            time.sleep(0.01)
        return results

    Adjust.work = long_work
    given = {name: QgsProject.instance().addMapLayer(layer).id() for name, layer in seedahmed().items()}
    provider = QgsApplication.processingRegistry().providerById("plumbline")
    model = next(algorithm.id() for algorithm in provider.algorithms() if algorithm.groupId() == "models")
    busy = processing.createAlgorithmDialog("plumbline:adjust", {**given, "OUTPUT_LINES": str(folder / "out.gpkg")})
    idle = [processing.createAlgorithmDialog(name, given) for name in ("plumbline:checkloops", model)]
    busy.show()
    busy.runAlgorithm()
    while not started.wait(0.01):
        QCoreApplication.processEvents()

    assert qgis.utils.unloadPlugin("plumbline")
    wait_for_tasks()
    assert not (folder / "out.gpkg").exists()
    assert [dialog.algorithm().id() for dialog in idle] == ["plumbline:checkloops", model]
    assert qgis.utils.loadPlugin("plumbline") and qgis.utils.startPlugin("plumbline")
    print("s0", processing.run("plumbline:adjust", given)["S0"], file=sys.__stdout__)


main(Path(globals()["FOLDER"]))
