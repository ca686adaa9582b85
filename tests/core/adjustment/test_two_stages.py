"""Gajderowicz's theorem: two stages, Helmert's groups and the direct adjustment give the same result."""

from types import SimpleNamespace

import numpy as np
import pytest

from plumbline.core import adjust
from plumbline.core.precision.criteria import height_covariance
from support.dense import dense_adjustment
from support.networks import network_of, simulate

NODES = 6


def lines_between_nodes(rng):
    """Each line's benchmarks. There are lines side by side, a loop on one node, and 0 to 7 benchmarks on the way."""
    ends = [(node, (node + 1) % NODES) for node in range(NODES)] + [(0, 3), (1, 4), (2, 5), (0, 1), (2, 2)]
    paths, count = [], NODES
    for a, b in ends:
        between = int(rng.integers(2 if a == b else 0, 8))
        paths.append([a, *range(count, count + between), b])
        count += between
    return count, paths


def helmert(data, paths, fixed):
    """Each line is a group, whose inner heights are eliminated from its own normal equations (Equations 22 to 32)."""
    outer = [node for node in range(NODES) if node not in fixed]
    given = np.zeros(data.count)
    given[fixed] = data.truth[fixed]
    reduced, right, groups, row = np.zeros((len(outer),) * 2), np.zeros(len(outer)), [], 0
    for path in paths:
        rows, inner = slice(row, row + len(path) - 1), path[1:-1]
        row = rows.stop
        design = np.eye(data.count)[path[1:]] - np.eye(data.count)[path[:-1]]
        weight, excess = np.diag(1000 / data.length[rows]), data.dh[rows] - design @ given
        own, shared = design[:, inner], design[:, outer]
        inverse = np.linalg.inv(own.T @ weight @ own)
        coupling = own.T @ weight @ shared
        reduced += shared.T @ weight @ shared - coupling.T @ inverse @ coupling
        right += (shared.T - coupling.T @ inverse @ own.T) @ weight @ excess
        groups.append((inner, inverse, coupling, own.T @ weight @ excess))

    q_outer = np.linalg.inv(reduced)
    height, follows, q = given.copy(), np.eye(data.count)[:, outer], np.zeros((data.count,) * 2)
    height[outer] = q_outer @ right
    for inner, inverse, coupling, own_right in groups:
        height[inner] = inverse @ (own_right - coupling @ height[outer])
        follows[inner] = -inverse @ coupling
        q[np.ix_(inner, inner)] = inverse
    residual = height[data.end] - height[data.start] - data.dh
    s0 = np.sqrt((residual**2 * 1000 / data.length).sum() / (len(residual) - data.count + len(fixed)))
    return SimpleNamespace(height=height, q=q + follows @ q_outer @ follows.T, s0=s0)


@pytest.mark.parametrize("seed", range(12))
def test_two_stages_equal_the_groups_and_the_direct_adjustment(seed):
    rng = np.random.default_rng(seed)
    count, paths = lines_between_nodes(rng)
    data = simulate(rng, count, [step for path in paths for step in zip(path[:-1], path[1:])])
    fixed = [0, 4, 3][: 1 + seed % 3]
    result = adjust(network_of(data, fixed))
    assert result.system.factor.size <= NODES - len(fixed)  # only nodal points were unknowns

    covariance = height_covariance(result, np.arange(count))
    direct = dense_adjustment(count, data.start, data.end, data.dh, data.length / 1000, data.truth, fixed)
    for other in (helmert(data, paths, fixed), direct):
        assert result.benchmarks.height == pytest.approx(other.height, abs=1e-10)
        assert result.s0 == pytest.approx(other.s0, rel=1e-8)
        assert covariance == pytest.approx(other.s0**2 * other.q, rel=1e-7, abs=1e-17)
        assert result.benchmarks.sigma**2 == pytest.approx(other.s0**2 * other.q.diagonal(), rel=1e-7, abs=1e-17)
