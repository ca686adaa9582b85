"""Writes this example from a fixed seed: python simulate.py [FOLDER]"""

from __future__ import annotations

import math
import random
import sys
from pathlib import Path

#: In metres, for one km.
SIGMA0 = 0.0009

#: The nodal points' true heights, in metres. A and B are fixed.
NODES = {"A": 102.418, "B": 141.275, "J": 118.932, "K": 127.604, "M": 109.351}

#: The lines between them, and how many benchmarks each has on the way. J to K is the paper's Figure 1.
LINES = [("J", "K", 2), ("A", "J", 3), ("K", "B", 2), ("J", "M", 1), ("M", "K", 3), ("A", "M", 2), ("M", "B", 4)]


def write(folder: Path) -> None:
    """The sections, and the two fixed benchmarks."""
    chance = random.Random(1)
    height = dict(NODES)
    rows = ["from,to,dh,length_km"]
    for first, last, count in LINES:
        on_the_way = [str(len(height) - len(NODES) + step) for step in range(1, count + 1)]
        for step, name in enumerate(on_the_way, 1):
            height[name] = NODES[first] + (NODES[last] - NODES[first]) * step / (count + 1) + chance.uniform(-2, 2)
        for start, end in zip([first, *on_the_way], [*on_the_way, last]):
            km = round(chance.uniform(0.6, 2.4), 2)
            dh = height[end] - height[start] + chance.gauss(0, SIGMA0 * math.sqrt(km))
            rows.append(f"{start},{end},{dh:.5f},{km}")
    (folder / "lines.csv").write_text("\n".join(rows) + "\n", encoding="utf-8")
    control = "".join(f"{name},{NODES[name]},fixed\n" for name in "AB")
    (folder / "benchmarks.csv").write_text("id,height,role\n" + control, encoding="utf-8")


if __name__ == "__main__":
    write(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
