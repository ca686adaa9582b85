"""The cofactors of every height and observation, from those of the nodes. The symbols are those of `system`.

Cofactors between benchmarks, whether a line joins them or not.

The difference of two heights has the cofactor Qii + Qjj − 2 Qij (Abou Halima, Equation 14). It is the same in every
datum, so the held one serves. A column of Q costs one solve, and any number of single entries one factorization.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, stable_order
from ..messages import TooLargeError
from ..progress import Progress, silent
from .system import NodalCofactors, System
from .weights import CorrelatedSections


@dataclass(frozen=True, eq=False)
class Cofactors:
    """Cofactors are variances in units of σ₀²."""

    height: Array  #: by benchmark, to the datum; NaN if unobserved
    internal: Array  #: by benchmark, to the centroid of its component
    held: Array  #: by benchmark, in the datum that holds the anchors
    adjusted: Array  #: by row
    redundancy: Array  #: by observation, the diagonal of Qvv P
    tested: Array  #: by observation, the diagonal of P Qvv P; 0 if nothing checks it
    chain_adjusted: Array  #: by chain
    chain_redundancy: Array
    nodal: NodalCofactors


def find_cofactors(system: System, progress: Progress = silent) -> Cofactors:
    """Return every cofactor that an adjustment reports, for the price of one selected inverse."""
    chains = system.chains
    constraints = system.constraints
    nodal = system.nodal_cofactors(progress)
    chain_redundancy = _chain_redundancy(system, nodal)
    chain_adjusted = system.chain_cofactor * (1 - chain_redundancy)
    if nodal.precision or nodal.redundancy is not None:
        chain_adjusted = (nodal.precision or nodal).chain

    held = _along_chains(system, (nodal.precision or nodal).node, chain_adjusted)
    centroid = constraints.centroid_weight
    height = held
    if constraints.free_component.any():
        height = held + system.shift_to_centroid(constraints.datum_weight)
        height[constraints.datum_weight == 1] = 0.0

    # A row is checked by the other rows of its section, and by its share of its chain's redundancy.
    chain = chains.section_chain
    row_redundancy = (system.portion * chain_redundancy[chain])[chains.row_section]
    row_tested = (chain_redundancy / system.chain_cofactor)[system.row_chain]
    if chains.has_repeats:
        weight = system.row_weight
        by_repeats = (1 - weight) * system.is_repeated
        row_redundancy = by_repeats + weight * row_redundancy
        row_tested = by_repeats / system.cofactor + weight**2 * row_tested
    squared = system.portion**2
    adjusted = system.sections.variance - squared * system.chain_cofactor[chain] + squared * chain_adjusted[chain]

    # For the control, Qvv P = I − Q P and P Qvv P = P − P Q P.
    P = system.control_weight
    PQ = P @ nodal.control
    control_tested = P.diagonal() - np.asarray(PQ.multiply(P).sum(axis=1)).ravel()
    control_tested[control_tested < 1e-9 * P.diagonal()] = 0.0
    return Cofactors(
        height=height,
        internal=held + (system.shift_to_centroid(centroid) if centroid.any() else np.nan),
        held=held,
        adjusted=adjusted[chains.row_section],
        redundancy=np.concatenate([row_redundancy, 1 - PQ.diagonal()]),
        tested=np.concatenate([row_tested, control_tested]),
        chain_adjusted=chain_adjusted,
        chain_redundancy=chain_redundancy,
        nodal=nodal,
    )


def _chain_redundancy(system: System, nodal: NodalCofactors) -> Array:
    """1 − Q(adjusted) / D. Where nothing checks a chain that is rounding error, and becomes 0."""
    if nodal.redundancy is not None:
        return nodal.redundancy
    at_ends = nodal.node[system.chains.chain_start] + nodal.node[system.chains.chain_end]
    noise = 1e-12 + 64 * np.finfo(float).eps * at_ends / system.chain_cofactor
    redundancy = np.minimum(1 - nodal.chain / system.chain_cofactor, 1.0)
    return np.where(redundancy > noise, redundancy, 0.0)


def _along_chains(system: System, node: Array, chain_adjusted: Array) -> Array:
    """Q of every benchmark. One at q on the chain from j to k has (Gajderowicz, Equation 49)

        Q = (1 − q)² Qjj + 2 q (1 − q) Qjk + q² Qkk + q (1 − q) D.

    For correlated sections, the last term is the cofactor of the sum of the sections behind it, less q² D.
    """
    chains = system.chains
    cofactor = np.full(len(chains.component), np.nan)
    if chains.section_count > chains.chain_count:
        cofactor[chains.section_end] = _at_section_ends(system, node, chain_adjusted)
    cofactor[chains.nodes] = node
    return cofactor


def _at_section_ends(system: System, node: Array, chain_adjusted: Array) -> Array:
    chains = system.chains
    chain = chains.section_chain
    at_start = node[chains.chain_start]
    at_end = node[chains.chain_end]
    Qjj = at_start[chain]
    Qkk = at_end[chain]
    Qjk = ((at_start + at_end - chain_adjusted) / 2)[chain]
    D = system.chain_cofactor[chain]
    q = system.along
    rest = 1 - q
    from_nodes = rest**2 * Qjj + 2 * q * rest * Qjk + q**2 * Qkk
    if isinstance(system.sections, CorrelatedSections):
        return np.asarray(from_nodes + (chains.running_sum(system.sections.growth() / D) - q**2) * D)
    return np.asarray(from_nodes + q * rest * D)


def height_effect(system: System, cofactors: Cofactors) -> Array:
    """Return by row the largest change of any height that an error of 1 in it causes.

    An error in the chain from j to k moves j by (Qjk − Qjj) / D, and k by 1 − r more, where r is the chain's
    redundancy. As in a network of resistors, the extremes lie there or at the ends of the row's section. A control
    covariance with negative entries can move another benchmark more. With further unknowns it is an upper bound.
    """
    chains = system.chains
    chain = chains.section_chain
    plain = cofactors.nodal.plain or cofactors.nodal
    node = plain.node + (cofactors.height - cofactors.held)[chains.nodes]
    redundancy = _chain_redundancy(system, plain)
    rise = 1 - redundancy
    at_start = ((node[chains.chain_end] - node[chains.chain_start]) / system.chain_cofactor - rise) / 2
    start = at_start[chain]
    if system.constraints.free_component.any():
        # An error on the way also moves the mean of any datum benchmarks behind it on the same chain.
        weight = system.constraints.datum_weight[chains.section_end]
        weight[chains.last] = 0.0
        ahead = chains.chain_sum(weight)[chain] - chains.running_sum(weight) + weight
        start += chains.chain_sum(weight * system.along)[chain] - ahead
    lost = redundancy[chain]
    after = start + 1 - system.along * lost
    before = after - 1 + system.portion * lost
    at_nodes = np.maximum(np.abs(start), np.abs(start + 1 - lost))
    largest = np.maximum(at_nodes, np.maximum(np.abs(before), np.abs(after)))
    if cofactors.nodal.plain:
        largest += np.broadcast_to(cofactors.nodal.further_effect, chains.chain_count)[chain]
    return np.asarray(largest[chains.row_section] * system.row_weight)


#: So many solves cost about as much as a factorization and its selected inverse.
_FEW_SOLVES = 30


def unit_load(count: int, point: int) -> Array:
    """Return the right-hand side whose product with Q is this benchmark's column."""
    load = np.zeros(count)
    load[point] = 1.0
    return load


def cofactor_block(system: System, points: Array, progress: Progress = silent) -> Array:
    """Q of these benchmarks, in the system's datum. Those that no line reaches get zeros."""
    block = np.empty((len(points), len(points)))
    times = system.cofactor_times if system.constraints.free_component.any() else system.held_times
    for place, point in enumerate(points.tolist()):
        progress(place / len(points))
        block[place] = times(unit_load(len(system.chains.component), point))[points]
    return np.asarray((block + block.T) / 2)


def difference_cofactors(
    system: System, cofactors: Cofactors, start: Array, end: Array, progress: Progress = silent
) -> Array:
    """Return the cofactor of each height(end) − height(start), where `System.relates` the two, and else NaN."""
    between = np.full(len(start), np.nan)
    related = system.relates(start, end)
    wanted = np.flatnonzero(related & (start != end))
    if len(np.unique(_sources(start[wanted], end[wanted]))) > _FEW_SOLVES:
        with suppress(TooLargeError):  # solves need no more memory, however far apart the pairs are
            between[wanted] = system.held_between(start[wanted], end[wanted], progress)
    wanted = wanted[np.isnan(between[wanted])]
    between[wanted] = _by_columns(system, start[wanted], end[wanted], progress)
    cofactor = cofactors.held[start] + cofactors.held[end] - 2 * between
    cofactor[related & (start == end)] = 0.0
    return np.asarray(cofactor)


def _sources(start: Array, end: Array) -> Array:
    """Choose from each pair the benchmark that is in more pairs."""
    uses = np.bincount(np.concatenate([start, end]))
    return np.where(uses[start] >= uses[end], start, end)


def _by_columns(system: System, start: Array, end: Array, progress: Progress) -> Array:
    """Qij of each pair. Pairs that share a benchmark share one solve."""
    between = np.empty(len(start))
    if not len(start):
        return between
    count = len(system.chains.component)
    source = _sources(start, end)
    other = start + end - source
    order = stable_order(source, count)
    groups = np.split(order, np.flatnonzero(np.diff(source[order])) + 1)
    for done, group in enumerate(groups):
        progress(done / len(groups))
        between[group] = system.held_times(unit_load(count, source[group[0]]))[other[group]]
    return between
