"""The stochastic model of weighted control: its cofactor matrix Qc = C / σ₀², and its weight matrix Qc⁻¹."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ..arrays import Array, connected_components
from ..lazy import linalg, sparse
from ..messages import InputError, Message, TooLargeError
from ..network.network import Network
from ..network.validation import LENGTH_RANGE, SIGMA_RANGE, outside
from .weights import Weights

#: The most control benchmarks that may correlate with each other.
MOST_CORRELATED = 1_500


def needs_sigma0(network: Network, points: Array, weights: Weights) -> bool:
    """Tell whether any of this control is weighted by a standard deviation, not by an equivalent length."""
    return not _by_length(network, points, weights).all()


def in_covariance_table(network: Network) -> Array:
    """Tell by benchmark whether the control's covariance names it."""
    tabled = np.zeros(network.benchmark_count, bool)
    if (table := network.control_covariance) is not None:
        tabled[table.first] = tabled[table.second] = True
    return tabled


def _by_length(network: Network, points: Array, weights: Weights) -> Array:
    has_length = ~np.isnan(network.equivalent_length[points])
    return np.asarray(has_length & ~in_covariance_table(network)[points] & bool(weights.unit_length))


def control_weights(network: Network, points: Array, weights: Weights, sigma0: float) -> Any:
    """Return the sparse weight matrix of the given heights of the weighted control `points`."""
    return inverse_of(control_cofactors(network, points, weights, sigma0))


def control_cofactors(network: Network, points: Array, weights: Weights, sigma0: float) -> Any:
    """Return the sparse Qc of the given heights of `points`. An equivalent length counts like a line of that length."""
    count = len(points)
    by_length = _by_length(network, points, weights)
    sigma = network.height_sigma[points].copy()
    first = second = np.zeros(0, np.intp)
    covariance = np.zeros(0)
    if (table := network.control_covariance) is not None:
        place = np.full(network.benchmark_count, -1)
        place[points] = np.arange(count)
        first = place[table.first]
        second = place[table.second]
        own = (first == second) & (first >= 0)
        sigma[first[own]] = np.sqrt(np.maximum(table.value[own], 0.0))
        mutual = (first != second) & (first >= 0) & (second >= 0) & (table.value != 0)
        first = first[mutual]
        second = second[mutual]
        covariance = table.value[mutual] / sigma0**2

    length = network.equivalent_length[points]
    bad = np.where(by_length, outside(length, LENGTH_RANGE), outside(sigma, SIGMA_RANGE))
    if bad.any():
        raise InputError(
            Message(
                "Weighted control needs a positive sigma_mm, or equiv_km if weights go by length: {names}. Enter it, "
                "or hold them fixed.",
                names=network.list_benchmarks(points[bad]),
            )
        )
    cofactor = np.empty(count)
    cofactor[by_length] = (length[by_length] / (weights.unit_length or 1.0)) ** weights.power
    cofactor[~by_length] = (sigma[~by_length] / sigma0) ** 2
    matrix = diagonal_matrix(cofactor)
    if not len(first):
        return matrix
    mutual = sparse.csr_matrix((covariance, (first, second)), shape=(count, count))
    matrix = (matrix + mutual + mutual.T).tocsr()
    for members, dense in _blocks(matrix):
        if linalg.eigvalsh(dense / _scale(dense))[0] < 1e-10:
            raise InputError(
                Message(
                    "The covariance of the control {names} is not positive definite. Check its values. A free "
                    "network's full covariance is singular: leave one benchmark out.",
                    names=network.list_benchmarks(points[members]),
                )
            )
    return matrix


def diagonal_matrix(values: Array) -> Any:
    """Return a sparse matrix, which may be empty."""
    count = len(values)
    return sparse.csr_matrix((values, np.arange(count), np.arange(count + 1)), shape=(count, count))


def inverse_of(cofactors: Any) -> Any:
    """Return the inverse of a sparse, positive definite matrix of dense blocks."""

    def invert(dense: Array) -> Array:
        inverse = linalg.inv(dense / _scale(dense)) / _scale(dense)
        return np.asarray((inverse + inverse.T) / 2)

    return _by_block(cofactors, np.reciprocal, invert)


def root_of(cofactors: Any) -> Any:
    """Find the Cholesky factor R of a sparse matrix of dense blocks, so that R Rᵀ is that matrix."""
    return _by_block(cofactors, np.sqrt, np.linalg.cholesky)


def _scale(dense: Array) -> Array:
    """Return what a covariance matrix is divided by to give correlations."""
    return np.asarray(np.sqrt(np.outer(dense.diagonal(), dense.diagonal())))


def _blocks(matrix: Any) -> Iterator[tuple[Array, Array]]:
    """Return each set of rows that correlate, with its dense matrix."""
    entries = matrix.tocoo()
    block = connected_components(entries.row, entries.col, matrix.shape[0])[1]
    size = np.bincount(block)
    if size.max() > MOST_CORRELATED:
        raise TooLargeError(
            Message("At most {count} control benchmarks can be correlated. Use fewer.", count=MOST_CORRELATED)
        )
    for label in np.flatnonzero(size > 1):
        members = np.flatnonzero(block == label)
        yield members, matrix[members][:, members].toarray()


def _by_block(matrix: Any, of_numbers: Callable[[Array], Array], of_block: Callable[[Array], Array]) -> Any:
    if matrix.nnz == matrix.shape[0]:
        return diagonal_matrix(of_numbers(matrix.data))
    alone = np.flatnonzero(np.diff(matrix.indptr) == 1)
    rows = [alone]
    columns = [alone]
    values = [of_numbers(matrix.diagonal()[alone])]
    for members, dense in _blocks(matrix):
        rows.append(np.repeat(members, len(members)))
        columns.append(np.tile(members, len(members)))
        values.append(of_block(dense).ravel())
    return sparse.csr_matrix((np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))), matrix.shape)
