"""Dense algebra in panels of rows. One call to LAPACK on thousands of benchmarks could not be cancelled for seconds."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Array
from ..lazy import linalg
from ..progress import Progress, stage

_ROWS = 192


def panels(count: int, progress: Progress) -> Iterator[slice]:
    """Slices that cover so many rows, with a call to `progress` before each."""
    for begin in range(0, count, _ROWS):
        progress(begin / count)
        yield slice(begin, min(begin + _ROWS, count))


def invert(matrix: Array, progress: Progress) -> None:
    """Invert a positive definite matrix in place, by sweeping its lower triangle block by block (Goodnight 1979).

    Sweeping the block K turns A into A − A·ₖ Aₖₖ⁻¹ Aₖ·, with A·ₖ Aₖₖ⁻¹ in its columns and −Aₖₖ⁻¹ on the diagonal.
    When all are swept, it is −A⁻¹.
    """
    count = len(matrix)
    for block in panels(count, progress):
        columns = np.vstack([matrix[block, : block.start].T, matrix[block.start :, block]])
        factor = linalg.cho_factor(columns[block], lower=True, check_finite=False)
        inverse = linalg.cho_solve(factor, np.eye(block.stop - block.start), check_finite=False)
        scaled = columns @ inverse
        for rows in panels(count, stage(progress, block.start / count, block.stop / count)):
            matrix[rows, : rows.stop] -= scaled[rows] @ columns[: rows.stop].T
        matrix[block, : block.start] = scaled[: block.start].T
        matrix[block.start :, block] = scaled[block.start :]
        matrix[block, block] = -inverse
    for rows in panels(count, stage(progress, 1.0, 1.0)):
        matrix[rows, : rows.stop] *= -1
        matrix[: rows.start, rows] = matrix[rows, : rows.start].T


def subtract_outer(matrix: Array, left: Array, right: Array, progress: Progress) -> None:
    """matrix −= left rightᵀ, in place."""
    for rows in panels(len(matrix), progress):
        matrix[rows] -= np.outer(left[rows], right)
