"""Writes this example from a fixed seed: python simulate.py [FOLDER]"""

from __future__ import annotations

import json
import math
import sys
from datetime import date, timedelta
from pathlib import Path

import numpy as np

SIGMA0 = 0.001
EPOCH = 2000.0

#: Junctions, in km east and north. TG is at a tide gauge.
JUNCTIONS = {
    "TG": (0, 0),
    "A": (55, -10),
    "B": (115, 5),
    "C": (-5, 60),
    "D": (50, 55),
    "E": (110, 65),
    "F": (10, 120),
    "G": (65, 115),
    "H": (125, 125),
}
ROUTES = ["TG A", "A B", "TG C", "A D", "B E", "C D", "D E", "C F", "D G", "E H", "F G", "G H"]
#: The first day of each campaign, and the routes that it left out.
CAMPAIGNS = [(date(1962, 5, 1), ()), (date(1998, 5, 1), ("D E",))]


def velocity(east: float, north: float) -> float:
    """In mm a year: a dome of uplift in the north-east."""
    return round(7.5 * math.exp(-((east - 130) ** 2 + (north - 150) ** 2) / 130**2) - 1.2, 2)


def write(folder: Path) -> None:
    rng = np.random.default_rng(3)
    places = {name: np.array(place, float) for name, place in JUNCTIONS.items()}
    paths = {}
    for route in ROUTES:
        first, last = route.split()
        between = [f"{first}{last}{step}" for step in (1, 2)]
        for step, name in enumerate(between, 1):
            places[name] = places[first] + (places[last] - places[first]) * step / 3 + rng.uniform(-4, 4, 2)
        paths[route] = [first, *between, last]
    height = {name: round(4 + 1.5 * abs(place[1]) + rng.uniform(0, 9), 4) for name, place in places.items()}
    rate = {name: velocity(*place) for name, place in places.items()}

    rows = ["from,to,dh,length_km,date"]
    for begin, left_out in CAMPAIGNS:
        for number, (route, path) in enumerate(paths.items()):
            for step, (start, end) in enumerate(zip(path, path[1:]) if route not in left_out else ()):
                day = begin.replace(year=begin.year + number) + timedelta(days=30 * step)
                years = day.year + (day.timetuple().tm_yday - 1) / 365.25 - EPOCH
                length = round(1.2 * math.dist(places[start], places[end]), 1)
                dh = height[end] - height[start] + years * (rate[end] - rate[start]) / 1000
                rows.append(f"{start},{end},{dh + rng.normal(0, SIGMA0 * math.sqrt(length)):.4f},{length},{day}")
    (folder / "lines.csv").write_text("\n".join(rows) + "\n", encoding="utf-8")

    features = []
    for name, (east, north) in places.items():
        given = (height[name], "fixed", rate[name]) if name == "TG" else (None, "new", None)
        values = (name, *given, height[name], rate[name])
        properties = dict(zip(("id", "height", "role", "vel_mm_yr", "true_m", "true_mm_yr"), values))
        point = {"type": "Point", "coordinates": [round(420_000 + 1000 * east), round(6_400_000 + 1000 * north)]}
        features.append(json.dumps({"type": "Feature", "properties": properties, "geometry": point}))
    crs = json.dumps({"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::25833"}})
    body = ",\n".join(features)
    text = f'{{"type": "FeatureCollection", "crs": {crs}, "features": [\n{body}\n]}}\n'
    (folder / "benchmarks.geojson").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    write(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
