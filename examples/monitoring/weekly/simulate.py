"""Writes a simulated year of weekly levelings: `python3 examples/monitoring/weekly/simulate.py [FOLDER]`.

The tests and the benchmark make larger sites with `Site`.
"""

from __future__ import annotations

import json
import math
import sys
from datetime import date, timedelta
from pathlib import Path

import numpy as np

#: Standard deviation of one run of 1 km, in metres.
SIGMA0 = 0.0005
FIRST_DAY = date(2025, 1, 6)
REFERENCES = ("R1", "R2", "R3", "R4")
#: Metres between two studs.
SPACING = 7.0
ORIGIN = (512_000, 5_704_000)

Point = tuple[float, float]


def day(week: int) -> str:
    return str(FIRST_DAY + timedelta(weeks=week))


class Site:
    """A building with studs all round. Every third is a turning point, and the others are side shots.

    An excavation to the east makes that end sink. R4 creeps. Four studs near that end come to grief.
    """

    def __init__(self, studs: int = 18, seed: int = 1) -> None:
        self.seed = seed
        across = studs // 6
        along = studs // 2 - across
        corners = SPACING * np.array([(0, 0), (along, 0), (along, across), (0, across), (0, 0)])
        steps = np.cumsum([0, along, across, along, across])
        self.ring = [f"S{number + 1}" for number in range(steps[-1])]
        self.length = SPACING * along
        self.xy: dict[str, Point] = {
            name: (float(np.interp(n, steps, corners[:, 0])), float(np.interp(n, steps, corners[:, 1])))
            for n, name in enumerate(self.ring)
        }
        outward = 0.7 * SPACING * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
        self.xy.update(zip(REFERENCES, map(tuple, (corners[:4] + outward).tolist())))
        self.walls = {"South wall": corners[:2], "East wall": corners[1:3]}

        shots = sorted((name for n, name in enumerate(self.ring) if n % 3), key=lambda name: -self.xy[name][0])
        self.doubled, self.renewed, self.reset, self.lost = shots[:4]
        self.replaces = {f"{name}A": name for name in (self.doubled, self.renewed)}
        self.xy.update({new: self.xy[old] for new, old in self.replaces.items()})
        #: The first and the last week in which a stud can be leveled.
        self.life = {
            self.doubled: (0, 22),
            f"{self.doubled}A": (22, 999),
            self.renewed: (0, 37),
            f"{self.renewed}A": (40, 999),
            self.lost: (0, 47),
        }
        self.reset_week = 44
        self.height = dict(zip(self.xy, np.random.default_rng(seed).uniform(41.6, 42.4, len(self.xy)).tolist()))

    def movement(self, name: str, week: int) -> float:
        """Of the ground under a benchmark since the first week, in metres."""
        if name in REFERENCES:
            return -0.00005 * week if name == "R4" else 0.0
        x, y = self.xy[name]
        bowl = math.exp(-(((self.length - x) / (0.45 * self.length)) ** 2)) * (1 - 0.15 * y / self.xy["R3"][1])
        dug = 1 / (1 + math.exp(-(week - 22) / 5)) - 1 / (1 + math.exp(22 / 5))
        return -0.018 * bowl * dug

    def level_of(self, name: str, week: int) -> float:
        knocked = 0.03 * (name == self.reset and week >= self.reset_week)
        return self.height[name] + self.movement(name, week) + knocked

    def gsi(self, week: int) -> str:
        """One run round the building, and one from it to each reference and back."""
        rng = np.random.default_rng((self.seed, week))
        turning = self.ring[::3]
        blocks: list[str] = []

        def set_up(back: str, sides: list[str], fore: str) -> None:
            level = 43.5 + rng.uniform(-0.1, 0.1)
            middle = np.add(self.xy[back], self.xy[fore]) / 2
            for index, name in [(331, back), *((333, side) for side in sides), (332, fore)]:
                distance = math.hypot(math.dist(middle, self.xy[name]), 6.0)
                reading = level - self.level_of(name, week) + rng.normal(0, SIGMA0 * math.sqrt(distance / 1000))
                words = f"32...8{round(distance * 100) * 1000:+09d} {index}.08{round(reading * 1e5):+09d}"
                blocks.append(f"11{len(blocks) + 1:04d}+{name:0>8} {words}")

        def stands(name: str) -> bool:
            first, last = self.life.get(name, (0, 999))
            is_blocked = week and name not in self.life and name != self.reset and rng.random() < 0.01
            return name in self.xy and first <= week <= last and not is_blocked

        blocks.append("410001+?......1")
        for place, back in enumerate(turning):
            between = self.ring[3 * place + 1 : 3 * place + 3]
            sides = [name for stud in between for name in (stud, f"{stud}A") if stands(name)]
            set_up(back, sides, turning[(place + 1) % len(turning)])
        for reference in REFERENCES:
            first, second = sorted(turning, key=lambda name: math.dist(self.xy[name], self.xy[reference]))[:2]
            blocks.append(f"41{len(blocks) + 1:04d}+?......1")
            set_up(first, [], reference)
            set_up(reference, [], second)
        return "\n".join(blocks) + "\n"

    def write(self, folder: Path, weeks: int = 52) -> None:
        (folder / "files").mkdir(parents=True, exist_ok=True)
        for week in range(weeks):
            (folder / "files" / f"{day(week)}.gsi").write_text(self.gsi(week), encoding="ascii")
        points = [
            (
                {
                    "id": name,
                    "role": "fixed" if name == "R1" else "datum" if name in REFERENCES else "new",
                    "height": round(self.height[name], 4) if name in REFERENCES else None,
                    "replaces": self.replaces.get(name),
                    "reset": day(self.reset_week) if name == self.reset else None,
                },
                {"type": "Point", "coordinates": np.round(np.add(ORIGIN, xy), 2).tolist()},
            )
            for name, xy in self.xy.items()
        ]
        _write_features(folder / "benchmarks.geojson", points)
        walls = [
            ({"name": name}, {"type": "LineString", "coordinates": (ends + ORIGIN).tolist()})
            for name, ends in self.walls.items()
        ]
        _write_features(folder / "walls.geojson", walls)
        pairs = f"from,to\n{self.ring[0]},{self.doubled}\n{self.ring[3]},{self.renewed}\n"
        (folder / "pairs.csv").write_text(pairs, encoding="utf-8")
        events = f"date,event\n{day(12)},Excavation starts\n{day(33)},Base slab cast\n"
        (folder / "events.csv").write_text(events, encoding="utf-8")


def _write_features(path: Path, rows: list[tuple[dict, dict]]) -> None:
    crs = json.dumps({"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::25832"}})
    body = ",\n".join(json.dumps({"type": "Feature", "properties": row, "geometry": shape}) for row, shape in rows)
    path.write_text(f'{{"type": "FeatureCollection", "crs": {crs}, "features": [\n{body}\n]}}\n', encoding="utf-8")


if __name__ == "__main__":
    Site().write(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
