"""Simulated level books of small jobs, whose true heights are known. Lengths are in metres.

Each reading has a random error that grows with its sight, and is rounded. Each job has its own collimation error,
sinking of the staff and refraction. The control is printed to 1 mm.
"""

from typing import NamedTuple

import numpy as np

from .doors import Doors


class Level(NamedTuple):
    decimals: int
    noise: float  #: of a reading at no distance
    noise_per_metre: float
    imbalance: float  #: the sigma of a backsight's length less the foresight's
    collimation: float  #: its sigma among jobs, in radians
    sinking: float  #: the most that the staff sinks at one turning point


#: About 3.5 and 0.3 mm/√km with sights of 35 m.
LEVELS = {"site": Level(3, 3e-4, 1.4e-5, 3.0, 5e-5, 1e-4), "digital": Level(5, 2e-5, 1.5e-6, 1.0, 1e-5, 1e-5)}
#: The sigma among jobs of the refraction in a sight of 50 m, for each metre that the ground rises.
REFRACTION = 5e-5


class Shape(NamedTuple):
    runs: tuple  #: each is a text with a letter for every benchmark that it passes
    held: str = "A"
    sight: float = 35.0
    most_setups: int = 4  #: in a section


SHAPES = {
    "loop": Shape(("ABCDA",)),
    "indoor loop": Shape(("ABCDA",), sight=6.0, most_setups=2),
    "double run": Shape(("ABCD", "DCBA")),
    "traverse": Shape(("ABCDE",), held="AE"),
    "network": Shape(("ABC", "DEF", "GHI", "ADG", "BEH", "CFI"), held="ACI"),
}


class Job(NamedTuple):
    book: str
    control: str
    truth: dict  #: the heights of the new benchmarks


def simulate_job(rng, level, shape, roughness=1.0, blunder=0.0, held_error=0.0):
    """Level a job. `blunder` spoils one foresight. With `held_error`, A is that far off, and C is a check point."""
    level, shape = LEVELS[level], SHAPES[shape]
    height = {name: 100 + rng.uniform(-0.8, 0.8) for name in sorted(set("".join(shape.runs)))}
    sections = [pair for run in shape.runs for pair in zip(run, run[1:])]
    setups = {frozenset(pair): rng.integers(1, shape.most_setups + 1) for pair in sections}
    collimation = rng.normal(0, level.collimation)
    sinking = rng.uniform(0, level.sinking)
    refraction = rng.normal(0, REFRACTION)
    spoiled = rng.integers(sum(setups[frozenset(pair)] for pair in sections))

    def read(above_ground, sight, error):
        noise = rng.normal(0, roughness * np.hypot(level.noise, level.noise_per_metre * sight))
        bent = refraction * (sight / 50) ** 2 * (above_ground - 1.5)
        return f"{above_ground + noise + collimation * sight + bent + error:.{level.decimals}f}"

    rows = ["point,BS,FS,BS dist,FS dist"]
    count = 0
    for start, end in sections:
        steps = setups[frozenset((start, end))]
        ground = np.linspace(height[start], height[end], steps + 1)
        names = [f"BM{start}", *(f"TP{count + step}" for step in range(1, steps)), f"BM{end}"]
        for step in range(steps):
            line_of_sight = ground[step : step + 2].mean() + rng.uniform(1.3, 1.7)
            back = shape.sight * rng.uniform(0.7, 1.3)
            fore = max(back + rng.normal(0, level.imbalance), 2.0)
            backsight = read(line_of_sight - ground[step], back, sinking * (step > 0))
            foresight = read(line_of_sight - ground[step + 1], fore, blunder * (count == spoiled))
            rows += [f"{names[step]},{backsight},,{back:.1f},", f"{names[step + 1]},,{foresight},,{fore:.1f}"]
            count += 1

    control = ["id,height,role"]
    for name in height:
        role = "fixed" if name in shape.held else "check" if held_error and name == "C" else None
        control.append(f"BM{name},{height[name] + held_error * (name == 'A'):.3f},{role}" if role else f"BM{name},,new")
    # Sigmas are to the datum as printed, so the truth takes the mean rounding of the held heights.
    shift = np.mean([round(height[name], 3) - height[name] for name in shape.held])
    truth = {f"BM{name}": value + shift for name, value in height.items() if name not in shape.held}
    return Job("\n".join(rows) + "\n", "\n".join(control) + "\n", truth)


def answers(folder, doors, seed, count, *case, **faults):
    """Yield each job with its answer. The first door takes every job; the others must agree on each fiftieth."""
    rng = np.random.default_rng(seed)
    for number in range(count):
        job = simulate_job(rng, *case, **faults)
        book, control = folder / "book.csv", folder / "control.csv"
        book.write_text(job.book)
        control.write_text(job.control)
        way = Doors(folder, book, control)
        answer = getattr(way, doors[0])()
        for door in () if number % 50 else doors[1:]:
            way.job = folder / f"job{len(list(folder.glob('*.gpkg')))}.gpkg"
            other = getattr(way, door)()
            assert other.verdict == answer.verdict
            for name in job.truth:
                assert abs(other.heights[name] - answer.heights[name]) < 1e-6
                assert abs(other.sigmas[name] - answer.sigmas[name]) < 1e-3
        yield job, answer


def pass_rate(pairs):
    return np.mean([answer.verdict == "passed" for _, answer in pairs])


def honesty(pairs):
    """Return the share of heights within 1.96 σ of the truth, and the median of σ over the true one."""
    errors, sigmas = np.array(
        [
            (1000 * (answer.heights[name] - true), answer.sigmas[name])
            for job, answer in pairs
            for name, true in job.truth.items()
        ]
    ).T
    return np.mean(np.abs(errors) <= 1.96 * sigmas), np.median(sigmas) / np.sqrt(np.mean(errors**2))
