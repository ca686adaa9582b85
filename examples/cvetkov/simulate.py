"""Writes this example from a fixed seed: python simulate.py [FOLDER]"""

from __future__ import annotations

import math
import sys
from pathlib import Path

import numpy as np

#: One run of 1 km, in metres.
SIGMA0 = 0.0009
SIDE = 5
MIDDLE = SIDE // 2


def name(row: int, column: int) -> str:
    return f"{'ABCDE'[row]}{column + 1}"


def parts(first: tuple[int, int], second: tuple[int, int]) -> tuple[str, str]:
    """The quarters and the halves that a line belongs to. One along the middle belongs to two."""
    rows, columns = zip(first, second)
    halves = ["south"] * (max(rows) <= MIDDLE) + ["north"] * (min(rows) >= MIDDLE)
    sides = ["west"] * (max(columns) <= MIDDLE) + ["east"] * (min(columns) >= MIDDLE)
    return "; ".join(f"{half}-{side}" for half in halves for side in sides), "; ".join(halves)


def write(folder: Path) -> None:
    random = np.random.default_rng(1935)
    nodes = [(row, column) for row in range(SIDE) for column in range(SIDE)]
    # The west is a coast, where a line hardly rises.
    height = {node: random.uniform(2, 2.4) if not node[1] else random.uniform(5, 220) for node in nodes}
    gravity = {node: 9.819 + 0.0012 * node[0] - 2e-6 * height[node] for node in nodes}
    lines = ["from,to,dh,dh_back,length_km,subnet,half,inner"]
    for first in nodes:
        for second in ((first[0], first[1] + 1), (first[0] + 1, first[1])):
            if second not in height:
                continue
            km = round(10 ** random.uniform(0.8, 2.4), 1)
            # The heights are dynamic ones, so a leveled difference is their difference times γ₄₅ / g.
            rise = (height[second] - height[first]) * 9.806199 / ((gravity[first] + gravity[second]) / 2)
            forward, back = rise + random.normal(0, SIGMA0 * math.sqrt(km), 2)
            is_inner = any(row % 2 and column % 2 for row, column in (first, second))
            cells = (
                name(*first),
                name(*second),
                f"{forward:.5f}",
                f"{-back:.5f}",
                km,
                *parts(first, second),
                int(is_inner),
            )
            lines.append(",".join(map(str, cells)))
    points = ["id,height,gravity,true_m"]
    for node in nodes:
        given = f"{height[node]:.5f}" if node == (0, 0) else ""
        points.append(f"{name(*node)},{given},{gravity[node]:.6f},{height[node]:.5f}")
    for file, rows in (("lines.csv", lines), ("benchmarks.csv", points)):
        (folder / file).write_text("\n".join(rows) + "\n", encoding="utf-8")


if __name__ == "__main__":
    write(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
