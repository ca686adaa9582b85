"""The cofactor matrix Σ of the sections. Different chains never correlate."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..lazy import linalg
from ..network.chains import Chains


class IndependentSections:
    """Σ is diagonal."""

    def __init__(self, variance: Array) -> None:
        self.variance = variance

    def times(self, values: Array) -> Array:
        """Σ · values."""
        return np.asarray(self.variance * values)

    def log_determinant(self) -> float:
        return float(np.log(self.variance).sum())


class CorrelatedSections(IndependentSections):
    """Σᵢⱼ = sᵢ sⱼ exp(−dᵢⱼ / d₀), with d the distance along the chain between the sections' middles.

    The exponential factors into one term for each step, so a product with Σ is two recurrences, in linear time.
    """

    def __init__(self, variance: Array, chains: Chains, length: Array, correlation_length: float) -> None:
        super().__init__(variance)
        self._sigma = np.sqrt(variance)
        self._decay = np.exp(-(length[:-1] + length[1:]) / (2 * correlation_length))
        self._decay[chains.last[:-1]] = 0.0

    def times(self, values: Array) -> Array:
        scaled = self._sigma * values
        behind, ahead = _recur(self._decay, scaled), _recur(self._decay[::-1], scaled[::-1])[::-1]
        return np.asarray(self._sigma * (behind + ahead - scaled))

    def growth(self) -> Array:
        """How much each section adds to the variance of the sum from its chain's start."""
        return np.asarray(2 * self._sigma * _recur(self._decay, self._sigma) - self.variance)

    def log_determinant(self) -> float:
        return super().log_determinant() + float(np.log1p(-(self._decay**2)).sum())


def _recur(decay: Array, values: Array) -> Array:
    """yᵢ = valuesᵢ + decayᵢ₋₁ · yᵢ₋₁."""
    bands = np.vstack([np.ones(len(values)), np.append(-decay, 0.0)])
    return np.asarray(linalg.lapack.dtbtrs(bands, values[:, None], uplo="L", diag="U")[0][:, 0])
