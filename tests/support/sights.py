"""A small job with side shots, both as the rows of a lines table and as single sights for the dense solver."""

from types import SimpleNamespace

import numpy as np

from plumbline.core import Benchmarks, Lines, build_network

from .dense import dense_adjustment

#: Start, end, set-ups, and the side shots of each set-up. P is sighted twice.
SECTIONS = [
    ("A", "B", 4, {2: ["P", "Q"], 3: ["R"]}),
    ("B", "C", 3, {}),
    ("C", "A", 5, {1: ["S"], 5: ["P"]}),
    ("B", "D", 2, {2: ["T"]}),
    ("D", "C", 2, {}),
]
MARKS = list("ABCDPQRST")


def sighted_job(seed=0):
    """`rows` are the columns of `Lines`. `sights` are (set-up, point, −reading, distance, set-ups of the section)."""
    rng = np.random.default_rng(seed)
    truth = dict(zip(MARKS, rng.uniform(99, 101, len(MARKS))))
    rows, sights = [], []

    def sight(setup, point, count):
        distance = rng.uniform(10, 50)
        height = truth.setdefault(point, rng.uniform(99, 101))
        rise = height - 102 + rng.normal(0, 0.001 * np.sqrt(distance / 1000))
        sights.append((setup, point, rise, distance, count))
        return np.array([rise, distance])

    for start, end, count, shots in SECTIONS:
        key, behind, so_far = start + end, start, np.zeros(2)
        for number in range(1, count + 1):
            setup = f"{key} set-up {number}"
            so_far = so_far + sight(setup, behind, count) * [-1, 1]
            for point in shots.get(number, []):
                own = sight(setup, point, count)
                rows.append((start, point, *(so_far + own), number, key, True, own[1]))
            behind = end if number == count else f"{key} turn {number}"
            so_far = so_far + sight(setup, behind, count)
        rows.append((start, end, *so_far, count, key, False, None))
    titles = ("from_id", "to_id", "dh", "length", "setups", "section", "side_shot", "sight")
    return SimpleNamespace(rows=dict(zip(titles, map(list, zip(*rows)))), sights=sights, truth=truth)


def network_of_job(job, fixed=("A",), **columns):
    heights = [job.truth[name] if name in fixed else None for name in MARKS]
    return build_network(Lines(**{**job.rows, **columns}), Benchmarks(MARKS, heights))


def dense_job(job, cofactor=lambda distance, setups: distance / 1000, fixed=("A",)):
    """Every sight as an observation. The marks come first; with none fixed, their heights sum to zero."""
    setups, points, rise, distance, count = zip(*job.sights)
    names = list(dict.fromkeys([*MARKS, *setups, *points]))
    height = [job.truth[name] if name in fixed else np.nan for name in names]
    return dense_adjustment(
        len(names),
        [names.index(name) for name in setups],
        [names.index(name) for name in points],
        rise,
        cofactor(np.array(distance), np.array(count)),
        height,
        fixed=[names.index(name) for name in fixed],
        datum=None if fixed else [range(len(MARKS))],
    )
