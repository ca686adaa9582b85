"""Simulated monitoring campaigns, and their comparison with plain dense matrices."""

from types import SimpleNamespace

import numpy as np

from plumbline.core import Benchmarks, Lines, Options, build_network
from plumbline.core.monitoring.comparison import compare_epochs
from plumbline.core.monitoring.limits import Limits, Thresholds
from plumbline.core.monitoring.timeline import make_timeline

MM = 0.001


def campaigns(rng, edges, moves, sigma=MM):
    """`moves` is in mm, by epoch and benchmark. `edges` is one array for all epochs, or a list with one for each.

    The epochs are the years from 2001, and every line is 250 m long.
    """
    moves = np.asarray(moves, float) * MM
    edges = edges if isinstance(edges, list) else [edges] * len(moves)
    epoch = np.repeat(np.arange(len(moves)), [len(own) for own in edges])
    start, end = np.vstack(edges).T
    truth = rng.uniform(50, 60, moves.shape[1]) + moves
    noise = rng.normal(0, 0.5, len(epoch)) * np.broadcast_to(sigma, len(moves))[epoch]
    names = np.array([f"P{i}" for i in range(moves.shape[1])])
    return SimpleNamespace(
        names=names, epoch=epoch, start=start, end=end, dh=truth[epoch, end] - truth[epoch, start] + noise
    )


def doubled(rng, edges, count, correlation):
    """Epochs in which nothing moves, with both runs of each line in rows of their own and errors that correlate."""
    once = campaigns(rng, edges, np.zeros((count, edges.max() + 1)), MM * np.sqrt(correlation))
    own = rng.normal(0, 0.5 * MM * np.sqrt(1 - correlation), 2 * len(once.dh))
    return SimpleNamespace(
        names=once.names,
        epoch=np.tile(once.epoch, 2),
        start=np.concatenate([once.start, once.end]),
        end=np.concatenate([once.end, once.start]),
        dh=np.concatenate([once.dh, -once.dh]) + own,
    )


def compare(data, reference=None, limits=None, changes=None, weekly=False, **options):
    lines = Lines(data.names[data.start], data.names[data.end], data.dh, np.full(len(data.dh), 250.0))
    network = build_network(lines, Benchmarks(data.names, [None] * len(data.names)))
    labels = np.datetime64("2025-01-06") + 7 * data.epoch if weekly else 2001 + data.epoch
    timeline = make_timeline(network, list(map(str, labels)))
    return compare_epochs(network, timeline, Options(**options), reference, limits, changes=changes)


def dense_epochs(data):
    """The heights of all epochs in one vector, their covariance for 1 mm/√km, and which are leveled."""
    size, rows = len(data.names), np.arange(len(data.dh))
    design = np.zeros((len(rows), (data.epoch.max() + 1) * size))
    design[rows, data.epoch * size + data.start], design[rows, data.epoch * size + data.end] = -1, 1
    inverse = np.linalg.pinv(design.T @ design, 1e-10)
    return inverse @ design.T @ data.dh, inverse * (0.5 * MM) ** 2, design.any(axis=0).reshape(-1, size)


def dense_transformation(seen, stable):
    """The matrix that takes each connected epoch's offset, fitted over the stable benchmarks, off its heights."""
    count, size = seen.shape
    of_epoch, of_point = np.repeat(np.eye(count), size, axis=0), np.tile(np.eye(size), (count, 1))
    fit = np.linalg.pinv(np.hstack([of_epoch, of_point]) * (seen & stable).reshape(-1, 1), 1e-10)
    return np.eye(count * size) - of_epoch @ fit[:count]


def either_way(warning=np.nan, alarm=np.nan):
    """Make the same limits for settlement and heave."""
    return Limits(Thresholds(warning, alarm), Thresholds(warning, alarm))
