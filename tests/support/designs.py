"""Small design problems, and their best answers by trying every subset. It shares no algebra with the product."""

from itertools import combinations
from types import SimpleNamespace

import numpy as np

from plumbline.core import Benchmarks, Lines, build_network
from plumbline.core.design.additions import Candidates


def small_problem(seed, count=8, offered=10):
    """A winding traverse from a fixed benchmark, and candidates between random pairs."""
    rng = np.random.default_rng(seed)
    xy = rng.uniform(0, 4000, (count, 2))
    planned = np.column_stack(
        [rng.integers(np.maximum(np.arange(count - 1) - 1, 0), np.arange(1, count)), range(1, count)]
    )
    pairs = np.array(list(combinations(range(count), 2)))
    edges = np.vstack([planned, pairs[rng.choice(len(pairs), offered, replace=False)]])
    length = np.hypot(*(xy[edges[:, 0]] - xy[edges[:, 1]]).T) * rng.uniform(1, 1.4, len(edges))
    names = np.array([f"P{i}" for i in range(count)])
    lines = Lines(*names[planned.T], length=length[: count - 1])
    return SimpleNamespace(
        count=count,
        edges=edges,
        length=length,
        network=build_network(lines, Benchmarks(names, [0.0] + [None] * (count - 1))),
        candidates=Candidates(*edges[count - 1 :].T, length[count - 1 :]),
    )


def every_subset(problem):
    """For each subset of the candidates, numbered by its bits: the metres added, and the sigmas at 1 mm/√km."""
    planned, offered = problem.count - 1, len(problem.candidates.start)
    chosen = (np.arange(2**offered)[:, None] >> np.arange(offered)) & 1
    weight = np.hstack([np.ones((len(chosen), planned)), chosen]) * 1000 / problem.length
    design = (np.eye(problem.count)[problem.edges[:, 1]] - np.eye(problem.count)[problem.edges[:, 0]])[:, 1:]
    q = np.linalg.inv(np.einsum("li,sl,lj->sij", design, weight, design))
    return chosen @ problem.length[planned:], 0.001 * np.sqrt(np.diagonal(q, axis1=1, axis2=2))


def subset_number(problem, lines):
    return sum(1 << (int(line) - problem.count + 1) for line in lines)
