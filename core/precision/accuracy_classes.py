"""The FGCS classes of elevation difference accuracy (Federal Geodetic Control Committee, 1984)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjustment.result import Adjustment
from ..adjustment.rows import row_results
from ..arrays import Array, ratio, root
from ..network.whole_rows import row_lengths
from ..units import KM, MM

#: Order and class, and the largest b that each allows, in mm per √km.
FGCS_LIMITS = {"1/I": 0.5, "1/II": 0.7, "2/I": 1.0, "2/II": 1.3, "3": 2.0}
CLASS_WORDS = (*FGCS_LIMITS, "none")


@dataclass(frozen=True, eq=False)
class AccuracyClasses:
    """By row of the lines' table."""

    sigma: Array  #: of the adjusted height difference, in metres
    b: Array  #: sigma / √length, in mm per √km
    grade: Array  #: index into `CLASS_WORDS`; −1 for a line that is not used, or has no length or sigma

    @property
    def words(self) -> Array:
        return np.asarray(np.array([*CLASS_WORDS, None], object)[self.grade])

    @property
    def worst(self) -> int | None:
        """The line that sets the network's class."""
        return int(np.nanargmax(self.b)) if (self.grade >= 0).any() else None


def accuracy_classes(free: Adjustment) -> AccuracyClasses:
    """The standard asks for a minimally constrained adjustment, since control would hide the lines' own errors.

    b = σ / √L, with σ in mm and L in km. Side shots, and rows that end where they began, get no class.
    """
    network = free.network
    rows = slice(network.row_count)
    sigma = row_results(free).sigma_adjusted
    is_section = ~network.is_shot[rows] & (network.row_start != network.row_end)[rows]
    b = ratio(sigma / MM, np.where(is_section, root(row_lengths(network)[rows] / KM), 0.0))
    grade = np.searchsorted(list(FGCS_LIMITS.values()), b * (1 - 1e-9))
    return AccuracyClasses(sigma, b, np.where(np.isnan(b), -1, grade))
