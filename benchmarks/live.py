"""From an edit to the refreshed result, in the real desktop under Xvfb. Run it with a Python that has QGIS:

python3 benchmarks/live.py
"""

from __future__ import annotations

import statistics
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np

HERE = Path(__file__).resolve().parent
EDITS = 9


def write_network(path: Path, simulated: Any) -> None:
    from qgis.core import QgsProject

    from plumbline.core.network.network import ROLE_WORDS
    from plumbline.core.units import Unit
    from plumbline.layers.geometry import point_geometries, segment_geometries
    from plumbline.layers.network_file.package import create_package

    network, xy = simulated.network(fixed=4), simulated.xy + np.array([400_000, 5_400_000])
    names, start, end = np.array(network.names, object), network.start, network.end
    points = {"id": names, "height": network.height, "role": [ROLE_WORDS[role] for role in network.role]}
    lines = {"from_id": names[start], "to_id": names[end], "dh": network.dh, "length_km": network.length / 1000}
    contents = {
        "benchmarks": (points, point_geometries(xy)),
        "lines": ({**lines, "enabled": network.enabled}, segment_geometries(xy[start], xy[end])),
    }
    project = QgsProject.instance()
    create_package(path, project.crs(), Unit.METRE, project.transformContext(), contents)


def measure(user: Any, title: str, simulated: Any) -> str:
    """Each edit plants a blunder of 5 cm, or takes it out again. The map is frozen: QGIS draws it in other threads."""
    from qgis.PyQt.QtCore import QEventLoop

    from plumbline.layers.reading.columns import DH

    user.start_afresh()
    path = user.folder / f"{title}.gpkg"
    write_network(path, simulated)
    user.canvas.setRenderFlag(False)
    user.desktop.launcher.open_network(path)
    user.workspace.configure({"SIGMA0": 1.0})
    user.settle()
    workspace, loop, line = user.workspace, QEventLoop(), len(simulated.dh) // 2
    workspace.session.answered.connect(loop.quit)
    times = []
    for edit in range(EDITS):
        begin, clock = time.process_time(), time.perf_counter()
        workspace.editor.change_line(line + 1, {DH: float(simulated.dh[line]) + 0.05 * (1 - edit % 2)})
        loop.exec()
        shown, elapsed = time.process_time() - begin, time.perf_counter() - clock
        if workspace.results.layer("BENCHMARKS").featureCount() != len(simulated.truth):
            raise RuntimeError(user.verdict())
        loop.exec()
        times.append((shown, elapsed, time.process_time() - begin))
        user.settle()
    figures = " | ".join(f"{statistics.median(column):.2f}" for column in zip(*times))
    return f"| {title} | {len(simulated.truth):,} | {len(simulated.dh):,} | {figures} |"


def in_desktop(folder: str) -> None:
    from desktop.user import User
    from networks import chains, grid
    from qgis.core import Qgis

    user = User(folder)
    table = [
        f"QGIS {Qgis.QGIS_VERSION}, median of {EDITS} edits, in seconds",
        "| Network | Benchmarks | Lines | Result, CPU | Result, elapsed | With loops and control, CPU |",
        measure(user, "Chains", chains(15, 12)),
        measure(user, "Grid", grid(71)),
    ]
    print("\n".join(table), file=sys.__stdout__)


if __name__ == "__main__":
    sys.path[:0] = [str(HERE), str(HERE.parent / "tests")]
    if "FOLDER" in globals():
        in_desktop(globals()["FOLDER"])
    else:
        from support.desktop import run_in_desktop

        with tempfile.TemporaryDirectory() as scratch:
            print(run_in_desktop(HERE / "live.py", scratch))
