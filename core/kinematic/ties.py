"""Which velocities and heights the lines determine, and velocities from the neighbours where they give none.

A section that was leveled at two dates makes its ends move *rigidly*: their relative height and velocity are known.
Loops and held benchmarks can determine more, and whether they do is a question of rank. It is answered by a trial.
Each rigid cluster without a known velocity gets one weak tie to a neighbour, which makes the equations regular. Then
the ties are made twice as strong. What the lines determine does not change; what only the ties determine, does.

The ties form a forest, so they put no condition on anything that the lines determine. They are not infinitely weak,
because ground is not infinitely fast: a line that took a week must still join its ends.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, connected_components, least_by, ratio, sum_by
from ..lazy import csgraph, sparse
from ..solver.factor import Factor
from ..solver.kinematic import KinematicSystem, NodePairs

#: Over the whole span of the dates, a tie lets the ends of a section move apart by so many sigmas of its leveling.
#: So dates count as different if they lie apart by more than about this share of the span.
_SLACK = 100.0

#: A section is rigid without a trial if the standard deviation of its dates is this share of the span.
WELL_APART = 1 / 60


def rigid_clusters(sections: NodePairs, cofactor: Array, time: Array, count: int) -> Array:
    """Label alike the nodes that re-leveled sections join. `time` is in spans, by row."""
    weight = sections.sum(1 / cofactor)
    mean = sections.sum(time / cofactor) / weight
    spread = sections.sum((time - mean[sections.of_row]) ** 2 / cofactor) / weight
    rigid = spread > WELL_APART**2
    return connected_components(sections.start[rigid], sections.end[rigid], count)[1]


def tie_weights(sections: NodePairs, cofactor: Array, cluster: Array, is_known: Array, rank: Array) -> Array:
    """Weight the shortest sections that tie every cluster to one with a node whose velocity `is_known`.

    `rank` is each node's place among the names. It breaks ties, so that the order of the rows never does.
    """
    weights = np.zeros(len(sections))
    label = np.where(np.isin(cluster, cluster[is_known]), 0, cluster + 1)
    low = np.minimum(label[sections.start], label[sections.end])
    high = np.maximum(label[sections.start], label[sections.end])
    bridges = np.flatnonzero(low != high)
    if not len(bridges):
        return weights
    own = 1 / sections.sum(1 / cofactor)
    names = np.sort([rank[sections.start[bridges]], rank[sections.end[bridges]]], axis=0)
    bridges = bridges[np.lexsort((names[1], names[0], own[bridges]))]
    size = int(high.max()) + 1
    best = least_by(low[bridges].astype(np.int64) * size + high[bridges], np.arange(len(bridges)))
    graph = sparse.csr_matrix((best + 1.0, (low[bridges[best]], high[bridges[best]])), shape=(size, size))
    chosen = bridges[csgraph.minimum_spanning_tree(graph).data.astype(np.intp) - 1]
    weights[chosen] = 1 / (_SLACK**2 * np.maximum(own[chosen], np.median(cofactor)))
    return weights


@dataclass(frozen=True, eq=False)
class Determined:
    """What holds without the ties."""

    velocity: Array  #: by node
    height: Array  #: by node, at the target epoch
    check: Array  #: by row: its redundancy, if it has any

    @classmethod
    def everything(cls, system: KinematicSystem) -> Determined:
        nodes = np.ones(len(system.chains.nodes), bool)
        return cls(nodes, nodes, np.ones(len(system.cofactor), bool))

    @classmethod
    def by_trial(cls, system: KinematicSystem, tighter: KinematicSystem) -> Determined:
        """`tighter` has ties of twice the weight, which halves their share of every cofactor."""
        typical = float(np.median(system.cofactor))
        nodal = system.nodal_cofactors()
        tighter_nodal = tighter.nodal_cofactors()
        in_motion = 2 * (system.motion_cofactor - tighter.motion_cofactor)
        in_height = 2 * (nodal.node - tighter_nodal.node)
        velocity = (in_motion <= system.motion_cofactor / 2) & (in_motion < _SLACK**2 * typical / 10)
        # Without a velocity, a height only holds at about the date of its lines.
        height = np.where(velocity, in_height <= nodal.node / 2, in_height < typical / 10)
        check = system.cofactor - tighter_nodal.chain < 1.5 * (system.cofactor - nodal.chain)
        return cls(velocity, height, check)


def interpolate(sections: NodePairs, weight: Array, values: Array, is_known: Array) -> Array:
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


def roughness(sections: NodePairs, weight: Array, values: Array, is_known: Array) -> float:
    """Return the RMS by which a known value differs from the weighted mean of its known neighbours', or 0."""
    both = is_known[sections.start] & is_known[sections.end]
    own = np.concatenate([sections.start[both], sections.end[both]])
    other = np.concatenate([sections.end[both], sections.start[both]])
    weights = np.tile(weight[both], 2)
    misfit = ratio(sum_by(own, weights * (values[other] - values[own]), len(values)), sum_by(own, weights, len(values)))
    return float(np.sqrt(np.nanmean(misfit**2))) if both.any() else 0.0
