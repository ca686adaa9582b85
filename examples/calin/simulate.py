"""Writes this example from a fixed seed: python simulate.py [FOLDER]"""

from __future__ import annotations

import math
import random
import sys
from pathlib import Path

#: In metres, for one km: the s0 of the paper's own network.
SIGMA0 = 0.00016

#: Each point's true height, in metres.
HEIGHTS = {
    10: 1147.689,
    11: 1183.504,
    18: 1210.337,
    20: 1162.058,
    31: 1248.912,
    40: 1271.463,
    51: 1296.742,
    52: 1323.577,
}
START = 10

#: From, to, and the length in metres. The order is such that the heights take several passes to carry.
LINES = [
    (51, 52, 15385),
    (31, 40, 9120),
    (18, 31, 12640),
    (10, 11, 11236),
    (40, 51, 8475),
    (11, 18, 7310),
    (52, 31, 17950),
    (20, 10, 6890),
    (20, 18, 13420),
    (40, 20, 19080),
    (11, 31, 16210),
    (52, 40, 10760),
]


def write(folder: Path) -> None:
    """Calin's in.txt."""
    chance = random.Random(19)
    rows = [str(len(HEIGHTS)), " ".join(map(str, HEIGHTS)), f"{START} {HEIGHTS[START]}"]
    for start, end, length in LINES:
        dh = HEIGHTS[end] - HEIGHTS[start] + chance.gauss(0, SIGMA0 * math.sqrt(length / 1000))
        rows.append(f"{start} {end} {dh:.4f} {length}")
    (folder / "in.txt").write_text("\n".join(rows) + "\n", encoding="utf-8")


if __name__ == "__main__":
    write(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
