"""Pairs of benchmarks, and what one adjustment hands on as the control of the next."""

from __future__ import annotations

import numpy as np

from ..adjustment.result import Adjustment
from ..arrays import Array
from ..messages import Message, TooLargeError
from ..progress import Progress, silent
from ..solver.control_weights import MOST_CORRELATED

#: The most benchmarks that may be paired each with each: half a million pairs.
MOST_PAIRED = 1_000


def height_covariance(result: Adjustment, points: Array, progress: Progress = silent) -> Array:
    """The full covariance matrix of these benchmarks' heights, in m²."""
    if len(points) > MOST_CORRELATED:
        raise TooLargeError(
            Message("At most {count} control benchmarks can be correlated. Use fewer.", count=MOST_CORRELATED)
        )
    return result.covariance(points, progress)


def joined_pairs(result: Adjustment) -> tuple[Array, Array]:
    """Each two benchmarks that a used row joins, once, in the order of the rows."""
    network = result.network
    rows = result.used_lines[result.used_lines < network.row_count]
    start = network.row_start[rows]
    end = network.row_end[rows]
    pair = np.minimum(start, end).astype(np.int64) * network.benchmark_count + np.maximum(start, end)
    first = np.sort(np.unique(pair, return_index=True)[1])
    first = first[start[first] != end[first]]
    return start[first], end[first]


def all_pairs(points: Array) -> tuple[Array, Array]:
    """Each of these benchmarks with each later one."""
    if len(points) > MOST_PAIRED:
        raise TooLargeError(
            Message("At most {count} benchmarks can be paired each with each. Choose fewer.", count=MOST_PAIRED)
        )
    first, second = np.triu_indices(len(points), 1)
    return points[first], points[second]
