"""Seeded surveys of four shapes, with blunders and correlated runs, and what the verdict makes of them."""

from types import SimpleNamespace

import numpy as np

from plumbline.core import Benchmarks, Blunders, Flag, Lines, Options, adjust, build_network
from plumbline.core.verdict.judge import judge
from plumbline.core.verdict.verdict import Value

from .networks import grid_edges

SHAPES = ("loop", "line", "chains", "grid")
#: How the runs are written: once, both in one row, or each in its own row.
LAYOUTS = ("single", "one row", "two rows")
SIGMA = 0.001


def shape_of(shape):
    """The sections, and the benchmarks that are held."""
    if shape == "loop":
        return np.array([(i, (i + 1) % 8) for i in range(8)]), [0]
    if shape == "line":
        return np.array([(i, i + 1) for i in range(8)]), [0, 8]
    if shape == "grid":
        return grid_edges(5)[1], [0]
    count, ties = grid_edges(4)
    paths = [[a, count + 2 * n, count + 2 * n + 1, b] for n, (a, b) in enumerate(ties)]
    return np.array([pair for path in paths for pair in zip(path, path[1:])]), [0]


def survey(rng, shape, layout, blunders=0, correlation=0.0, sizes=(0.1, 2.0), relief=20.0):
    """Each run has 1 mm/√km. A blunder lies in one run of its section, or in both."""
    edges, fixed = shape_of(shape)
    count = len(edges)
    start, end = edges.T
    truth = 100 + rng.uniform(0, relief, edges.max() + 1)
    length = rng.uniform(300, 2000, count)
    noise = np.sqrt(correlation) * rng.normal(size=count) + np.sqrt(1 - correlation) * rng.normal(size=(2, count))
    runs = truth[end] - truth[start] + noise * SIGMA * np.sqrt(length / 1000)
    wrong = np.zeros((2, count))
    for section in rng.choice(count, blunders, replace=False):
        which = [0] if layout == "single" else ([0], [1], [0, 1], [0, 1])[rng.integers(4)]
        wrong[which, section] = rng.choice([-1, 1]) * np.exp(rng.uniform(*np.log(sizes)))
    forward, back = np.round(runs + wrong, 5)
    if (forward * back < 0).any() and layout != "single":  # the reader refuses runs of opposite signs
        return survey(rng, shape, layout, blunders, correlation, sizes, relief)
    names = np.array([f"P{i}" for i in range(len(truth))])
    if layout == "two rows":
        lines = Lines(names[np.r_[start, end]], names[np.r_[end, start]], np.r_[forward, -back], np.r_[length, length])
    else:
        lines = Lines(names[start], names[end], forward, length, dh_back=None if layout == "single" else -back)
    heights = [truth[i] if i in fixed else None for i in range(len(truth))]
    return SimpleNamespace(network=build_network(lines, Benchmarks(names, heights)), truth=truth, wrong=wrong != 0)


def trials(seed, count, shape, layout, sigma0, handling=Blunders.FLAG, **faults):
    """Each trial's survey, adjustment and whether it passed."""
    rng = np.random.default_rng(seed)
    for _ in range(count):
        data = survey(rng, shape, layout, **faults)
        result = adjust(data.network, Options(sigma0=sigma0, blunders=handling))
        yield data, result, judge(result).value == Value.PASSED


def has_wrong_heights(data, result):
    """Off by more than 20 mm, which is beyond any chance here."""
    return bool(np.abs(result.benchmarks.height - data.truth).max() > 0.02)


def coverage(data, result):
    """The share of the new heights whose interval holds the truth."""
    points = result.benchmarks
    return float(np.mean((np.abs(points.height - data.truth) <= points.interval)[points.sigma > 0]))


def lost_runs(data, result):
    """By run and section: it was set aside."""
    count = data.wrong.shape[1]
    factor = result.lines.weight_factor
    if len(factor) > count:
        return factor.reshape(2, count) == 0
    lost = np.tile(factor == 0, (2, 1))
    lost[1] &= ~np.isnan(data.network.dh_back)
    for finding in result.findings:
        if finding.run and result.lines.flag[finding.lines[0]] == Flag.REJECTED:
            lost[finding.run - 1, finding.lines] = True
    return lost


def loses_a_good_run(data, result):
    return bool((lost_runs(data, result) & ~data.wrong).any())
