"""How long evaluatecontrol can ignore Cancel, with 5,000 control points. Run it with QGIS's Python."""

from __future__ import annotations

import sys
import tempfile
import time
import traceback
from pathlib import Path

from networks import ROOT, grid  # isort: skip
import numpy as np

sys.path.insert(0, str(ROOT / "tests"))

from qgis.core import QgsProcessingFeedback

from support.application import start_qgis
from support.layers import layer


class Watch(QgsProcessingFeedback):
    """Notes the processor time between two looks at the Cancel button."""

    def __init__(self) -> None:
        super().__init__()
        self.last = time.process_time()
        self.gaps: list[tuple[float, str]] = []

    def isCanceled(self) -> bool:
        gap = time.process_time() - self.last
        if gap > 0.2:
            self.gaps.append((gap, " < ".join(frame.name for frame in traceback.extract_stack()[-2:-10:-1])))
        self.last = time.process_time()
        return False


def main() -> None:
    start_qgis()
    import processing

    data = grid(100)
    lines = [(f"P{a}", f"P{b}", float(dh), float(m)) for a, b, dh, m in zip(data.start, data.end, data.dh, data.length)]
    given = data.truth + 0.03 * (np.arange(len(data.truth)) % 1000 == 0)
    points = [(f"P{i}", float(given[i]) if i % 2 == 0 else None) for i in range(len(given))]
    layers = {
        "LINES": layer("from,to,dh,length_m", lines),
        "BENCHMARKS": layer("id,height", points, [tuple(xy) for xy in data.xy.tolist()]),
    }
    with tempfile.TemporaryDirectory() as folder:
        outputs = {f"OUTPUT_{name}": "memory:" for name in ("CONTROL", "SCENARIOS", "BENCHMARKS")}
        outputs["OUTPUT_REPORT"] = str(Path(folder) / "report.html")
        watch = Watch()
        begin = watch.last
        results = processing.run("plumbline:evaluatecontrol", {**layers, **outputs}, feedback=watch)
    print(f"{results['TESTED_COUNT']} tested and {results['SUSPECT_COUNT']} suspect in {watch.last - begin:.1f} s")
    for gap, place in sorted(watch.gaps, reverse=True)[:5]:
        print(f"{gap:.2f} s before {place}")


if __name__ == "__main__":
    main()
