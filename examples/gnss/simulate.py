"""Writes this example from a fixed seed: python simulate.py [FOLDER]"""

from __future__ import annotations

import json
import math
import sys
from pathlib import Path

import numpy as np

#: In metres: leveling for one km, a GNSS height, and the geoid model from place to place.
SIGMA0 = 0.001
GNSS_SIGMA = 0.008
GEOID_SIGMA = 0.005

#: What the geoid model and the datum differ by: in metres at the middle, and in metres for each km.
OFFSET = 0.12
TILT = (0.003, -0.002)

#: The middle of the network, in degrees, and the km in a degree there.
MIDDLE = (9.5, 52.5)
KM_IN_A_DEGREE = (67.9, 111.3)

#: In km east and north. I1 and I2 lie on an island.
PLACES = {
    **{f"{'ABCD'[row]}{column + 1}": (8 * column - 12, 12 - 8 * row) for row in range(4) for column in range(4)},
    "I1": (21, 3),
    "I2": (23, -2),
}
ROUTES = [
    "A1 A2 A3 A4 B4 C4 D4 D3 D2 D1 C1 B1 A1",
    "B1 B2 B3 B4",
    "C1 C2 C3 C4",
    "A2 B2 C2 D2",
    "A3 B3 C3 D3",
    "I1 I2 I1",
]
FIXED = ("A1", "D4")
MEASURED = ("A1", "A3", "A4", "B2", "B4", "C1", "C3", "D1", "D2", "D4", "I1", "I2")
#: An antenna height that was noted wrongly, in metres.
BLUNDER = {"C3": 0.1}

WGS84 = (
    'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],'
    'UNIT["Degree",0.0174532925199433]]'
)


def geoid(longitude: float, latitude: float) -> float:
    """The model. It is bilinear, so that the grid holds it exactly."""
    east = longitude - MIDDLE[0]
    north = latitude - MIDDLE[1]
    return 43.2 - 0.6 * east - 2.1 * north + 1.5 * east * north


def write(folder: Path) -> None:
    rng = np.random.default_rng(5)
    places = {name: np.array(place) + rng.uniform(-1.5, 1.5, 2) for name, place in PLACES.items()}
    height = {name: round(rng.uniform(30, 70), 4) for name in places}
    rows = ["from,to,dh,length_km"]
    for route in map(str.split, ROUTES):
        for start, end in zip(route, route[1:]):
            length = round(1.2 * math.dist(places[start], places[end]), 1)
            dh = height[end] - height[start] + rng.normal(0, SIGMA0 * math.sqrt(length))
            rows.append(f"{start},{end},{dh:.4f},{length}")
    (folder / "lines.csv").write_text("\n".join(rows) + "\n", encoding="utf-8")

    features = []
    for name, place in places.items():
        position = np.round(MIDDLE + place / KM_IN_A_DEGREE, 6).tolist()
        error = rng.normal(0, math.hypot(GNSS_SIGMA, GEOID_SIGMA)) + BLUNDER.get(name, 0)
        h = round(height[name] + geoid(*position) + OFFSET + float(place @ TILT) + error, 3)
        given = (height[name], "fixed") if name in FIXED else (None, "new")
        values = (name, *given, *((h, 1000 * GNSS_SIGMA) if name in MEASURED else (None, None)), height[name])
        properties = dict(zip(("id", "height", "role", "h_ell", "sig_ell_mm", "true_m"), values))
        point = {"type": "Point", "coordinates": position}
        features.append(json.dumps({"type": "Feature", "properties": properties, "geometry": point}))
    body = ",\n".join(features)
    (folder / "benchmarks.geojson").write_text(f'{{"type": "FeatureCollection", "features": [\n{body}\n]}}\n', "utf-8")

    head = "ncols 11\nnrows 5\nxllcenter 9.0\nyllcenter 52.3\ncellsize 0.1\n"
    grid = (" ".join(f"{geoid(9 + column / 10, 52.7 - row / 10):.3f}" for column in range(11)) for row in range(5))
    (folder / "geoid.asc").write_text(head + "\n".join(grid) + "\n", encoding="utf-8")
    (folder / "geoid.prj").write_text(WGS84 + "\n", encoding="utf-8")


if __name__ == "__main__":
    write(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
