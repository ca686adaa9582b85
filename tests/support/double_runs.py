"""Networks whose lines were leveled twice, and their best fit by brute force."""

from itertools import product

import numpy as np

from support.networks import simulate


def double_run(rng, count, edges):
    """`simulate`'s data with a return run, `back`, as read."""
    data = simulate(rng, count, edges)
    data.back = data.truth[data.start] - data.truth[data.end] + rng.normal(0, np.sqrt(data.length / 1e9))
    return data


def random_edges(rng, count, lines):
    """A connected network, which may have spurs and parallel lines."""
    edges = [(rng.integers(point), point) for point in range(1, count)]
    edges += [rng.choice(count, 2, replace=False) for _ in range(lines - len(edges))]
    return np.array([edge[:: rng.choice([1, -1])] for edge in edges])


def honeycomb(rows, columns):
    """rows × columns loops, with three lines at every node: the benchmark count and the rows."""
    width = 2 * columns + 2
    edges = [(r * width + c, r * width + c + 1) for r in range(rows + 1) for c in range(width - 1)]
    edges += [(r * width + c, (r + 1) * width + c) for r in range(rows) for c in range(r % 2, width, 2)]
    points, times = np.unique(edges, return_counts=True)
    edges = np.array([edge for edge in edges if not np.isin(edge, points[times == 1]).any()])
    points, edges = np.unique(edges, return_inverse=True)
    return len(points), edges.reshape(-1, 2)


def dense_pvv(data, values, fixed=(0,), control_weight=None):
    """[pvv] of each row of `values`, from a plain adjustment. With `control_weight`, the control is weighted."""
    design = np.eye(data.count)[data.end] - np.eye(data.count)[data.start]
    values, weight = np.atleast_2d(values) - design @ data.truth, np.diag(1000 / data.length)
    if control_weight is None:
        design = np.delete(design, fixed, axis=1)
    else:
        design, values = np.vstack([design, np.eye(data.count)[list(fixed)]]), np.pad(values, ((0, 0), (0, len(fixed))))
        weight = np.pad(weight, (0, len(fixed)))
        weight[-len(fixed) :, -len(fixed) :] = control_weight
    residual = values @ (design @ np.linalg.pinv(design.T @ weight @ design) @ design.T @ weight).T - values
    return (residual @ weight * residual).sum(axis=1)


def every_combination(data, group=None):
    """The values of all 3ⁿ combinations. Lines of one `group` share their choice."""
    group = np.arange(len(data.dh)) if group is None else np.asarray(group)
    picks = np.array(list(product(range(3), repeat=group.max() + 1)))[:, group]
    return np.choose(picks, [data.dh, -data.back, (data.dh - data.back) / 2])
