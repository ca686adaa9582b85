"""Writes the tutorial's two simulated days and its control list into this folder: python3 examples/job/simulate.py"""

import math
import random
from pathlib import Path

#: East and north in metres from the origin, and the true height.
POINTS = {
    "BM1": (0, 0, 212.4381),
    "BM2": (310, -35, 214.9027),
    "BM3": (655, 20, 218.1164),
    "BM4": (940, 95, 221.7753),
    "BM5": (-45, 290, 213.0518),
    "BM6": (275, 265, 216.3342),
    "BM7": (600, 330, 219.6809),
    "BM8": (905, 395, 224.2176),
    "BM9": (20, 585, 215.8694),
    "BM10": (330, 560, 217.4455),
    "BM11": (620, 640, 222.0931),
    "SILL": (400, 180, 216.7120),
}
ORIGIN = (512_000, 5_604_000)
CONTROL = ("BM1", "BM4", "BM11")
WITHOUT_COORDINATES = ("BM9",)
DAYS = {
    "day1.gsi": ("BM1 BM2 BM6 BM5 BM1", "BM5 BM9 BM10 BM6"),
    "day2.gsi": ("BM2 BM3 BM4 BM8 BM7 BM6", "BM10 BM11 BM8", "BM3 BM7 BM11"),
}
#: The side shot is taken from the last set-up of this section.
SIDE_SHOT = ("BM2", "BM6", "SILL")
#: This section's end was keyed in as the third name.
WRONG_NAME = ("BM10", "BM6", "bm6")
#: The last foresight of this section was read by eye, and keyed in too large by so many metres.
WRONG_READING = ("BM6", "BM5", 0.1)
SIGMA_KM = 0.001
SEED = 3


def word(index, metres):
    return f"{index}{round(metres * 1e5):+017d} "


class Level:
    """A Leica level that records method BF as GSI-16, and numbers its turning points from 1 in each run."""

    def __init__(self, rng):
        self.rng = rng
        self.blocks = []
        self.add("41", "SIMULATED DATA")

    def add(self, index, name, *words):
        self.blocks.append(f"*{index}{len(self.blocks) + 1:04d}+{name:0>16} {''.join(words)}\n")

    def read(self, axis, staff, metres):
        return round(axis - staff + self.rng.gauss(0, SIGMA_KM * math.sqrt(metres / 1000)), 5)

    def run(self, names):
        self.height = self.balance = self.length = 0.0
        self.turning_points = 0
        self.add("41", "?......1")
        self.add("11", names[0], word("83..18", 0))
        for start, end in zip(names, names[1:]):
            self.section(start, end)

    def section(self, start, end):
        (x0, y0, h0), (x1, y1, h1) = POINTS[start], POINTS[end]
        route = 1.08 * math.hypot(x1 - x0, y1 - y0)
        count = math.ceil(route / 90)
        turning = [str(self.turning_points + number) for number in range(1, count)]
        self.turning_points += count - 1
        names = [start, *turning, WRONG_NAME[2] if (start, end) == WRONG_NAME[:2] else end]
        ground = [h0 + (h1 - h0) * i / count + self.rng.uniform(-0.1, 0.1) * (0 < i < count) for i in range(count + 1)]
        for i in range(count):
            is_last = i == count - 1
            back_m, fore_m = (route / count / 2 + self.rng.uniform(-1, 1) for _ in range(2))
            axis = (ground[i] + ground[i + 1]) / 2 + self.rng.uniform(1.4, 1.6)
            back = self.read(axis, ground[i], back_m)
            self.add("11", names[i], word("32...8", back_m), word("331.08", back))
            if is_last and (start, end) == SIDE_SHOT[:2]:
                side = self.read(axis, POINTS[SIDE_SHOT[2]][2], 30.0)
                self.add("11", SIDE_SHOT[2], word("32...8", 30.0), word("333.08", side))
                self.add("11", SIDE_SHOT[2], word("83..08", self.height + back - side))
            fore = self.read(axis, ground[i + 1], fore_m)
            if is_last and (start, end) == WRONG_READING[:2]:
                fore = round(fore, 3) + WRONG_READING[2]
            self.add("11", names[i + 1], word("32...8", fore_m), word("332.08", fore))
            self.height += back - fore
            self.balance += back_m - fore_m
            self.length += back_m + fore_m
            totals = word("573..8", self.balance), word("574..8", self.length), word("83..08", self.height)
            self.add("11", names[i + 1], *totals)


def control_list():
    rows = ["point,east,north,height_m"]
    for name, (x, y, height) in POINTS.items():
        if name not in WITHOUT_COORDINATES:
            rows.append(f"{name},{ORIGIN[0] + x},{ORIGIN[1] + y},{height if name in CONTROL else ''}")
    return "".join(row + "\n" for row in rows)


def simulate():
    """The text of each file, by its name."""
    rng = random.Random(SEED)
    files = {"control.csv": control_list()}
    for name, runs in DAYS.items():
        level = Level(rng)
        for run in runs:
            level.run(run.split())
        files[name] = "".join(level.blocks)
    return files


if __name__ == "__main__":
    for name, text in simulate().items():
        (Path(__file__).parent / name).write_text(text, encoding="ascii")
