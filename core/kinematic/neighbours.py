"""Velocities for the benchmarks that have none, from those around them along the lines."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, ratio, sum_by
from ..lazy import sparse
from ..solver.factor import Factor
from ..solver.kinematic import Sections


def interpolate(sections: Sections, weight: Array, values: Array, is_known: Array) -> Array:
    """`values` by node, where each one that is not known becomes the mean of its neighbours', weighted by section.

    That is linear along a line between two known nodes, and constant along a spur. Each component needs a known node.
    """
    count = len(values)
    links = sparse.csr_matrix((weight, (sections.start, sections.end)), shape=(count, count))
    links = links + links.T
    laplacian = (sparse.diags(np.asarray(links.sum(axis=1)).ravel()) - links).tocsr()
    unknown = np.flatnonzero(~is_known)
    filled = np.where(is_known, values, 0.0)
    filled[unknown] = Factor(laplacian[unknown][:, unknown].tocsc()).solve(-(laplacian @ filled)[unknown])
    return filled


def roughness(sections: Sections, weight: Array, values: Array, is_known: Array) -> float:
    """The root mean square by which a known value differs from the weighted mean of its known neighbours', or 0."""
    both = is_known[sections.start] & is_known[sections.end]
    own = np.concatenate([sections.start[both], sections.end[both]])
    other = np.concatenate([sections.end[both], sections.start[both]])
    weights = np.tile(weight[both], 2)
    misfit = ratio(sum_by(own, weights * (values[other] - values[own]), len(values)), sum_by(own, weights, len(values)))
    return float(np.sqrt(np.nanmean(misfit**2))) if both.any() else 0.0
