"""Simulated level runs with side shots, and a dense adjustment of all their sights to check against."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from plumbline.core.fieldwork.survey import Run, Setup, Sight, Survey

RUN_CASES = Path(__file__).resolve().parents[1] / "data" / "cases" / "runs"


@dataclass
class Job:
    runs: list  #: each is a list of set-ups (back, sides, fore), and each sight is (point, reading, distance)
    truth: dict

    def survey(self, file="job.csv"):
        lines = iter(range(2, 10**9))
        runs = []
        for run in self.runs:
            runs.append(Run(file, step=1e-5))
            for back, sides, fore in run:
                setup = Setup()
                setup.back, setup.sides, setup.fore = (
                    [Sight(next(lines), *sight) for sight in sights] for sights in ([back], sides, [fore])
                )
                runs[-1].setups.append(setup)
        return Survey(runs)

    def gsi(self):
        blocks = []
        for run in self.runs:
            blocks.append("*410001+00000000?......1")
            for back, sides, fore in run:
                for index, (point, reading, distance) in [(331, back), *((333, side) for side in sides), (332, fore)]:
                    words = f"32...8{round(distance * 1e5):+017d} {index}.08{round(reading * 1e5):+017d}"
                    blocks.append(f"*110001+{point:0>16} {words}")
        return "\n".join(blocks) + "\n"

    def write(self, path):
        path.write_text(self.gsi())
        return path


def random_job(seed, runs=3, sigma_km=1e-3, shots=True, moved=None, noise_seed=None):
    """BM0 (100 m) to BM1, BM1 to BM2 and so on, and back to BM0. Studs S0 to S7 are sighted at random, some twice.

    `moved` adds to the true heights, and `noise_seed` gives the same route other errors: together, another epoch.
    """
    rng = np.random.default_rng(seed)
    noise = np.random.default_rng((seed, noise_seed or 0))
    truth = {f"BM{n}": 100 + (rng.uniform(-0.5, 0.5) if n else 0) for n in range(runs)}
    truth.update({f"S{n}": 100 + rng.uniform(-0.5, 0.5) for n in range(8)})
    truth = {name: height + (moved or {}).get(name, 0) for name, height in truth.items()}
    seen = set()

    def sight(point, level):
        distance = round(rng.uniform(5, 45), 2)
        seen.add(point)
        return point, round(level - truth[point] + noise.normal(0, sigma_km * (distance / 1e3) ** 0.5), 5), distance

    made = []
    for number in range(runs):
        between = [f"TP{number + 1}{n}" for n in range(rng.integers(1, 4))]
        truth.update({name: 100 + rng.uniform(-0.5, 0.5) for name in between})
        route = [f"BM{number}", *between, f"BM{(number + 1) % runs}"]
        made.append([])
        for back, fore in zip(route, route[1:]):
            level = 101.5 + rng.uniform(-0.3, 0.3)
            studs = [f"S{n}" for n in rng.integers(0, 8, rng.integers(0, 4) if shots else 0)]
            made[-1].append((sight(back, level), [sight(stud, level) for stud in studs], sight(fore, level)))
    return Job(made, {name: height for name, height in truth.items() if name in seen})


def dense_sights(job, fixed, by_setups=False):
    """Heights, their cofactors in km or set-ups, vᵀPv and the degrees of freedom. Each set-up has one unknown."""
    setups = [[back, *sides, fore] for run in job.runs for back, sides, fore in run]
    free = sorted({sight[0] for setup in setups for sight in setup} - set(fixed))
    design, observed, weights = [], [], []
    for number, setup in enumerate(setups):
        for point, reading, distance in setup:
            row = np.zeros(len(free) + len(setups))
            row[len(free) + number] = 1
            if point in free:
                row[free.index(point)] = -1
            design.append(row)
            observed.append(reading + fixed.get(point, 0))
            weights.append(2 if by_setups else 1e3 / distance)
    design, observed, weights = map(np.array, (design, observed, weights))
    cofactors = np.linalg.inv(design.T * weights @ design)
    unknowns = cofactors @ (design.T * weights) @ observed
    residuals = design @ unknowns - observed
    heights = {**fixed, **dict(zip(free, unknowns))}
    variances = {**dict.fromkeys(fixed, 0.0), **dict(zip(free, np.diag(cofactors)))}
    return heights, variances, residuals @ (weights * residuals), len(observed) - len(unknowns)
