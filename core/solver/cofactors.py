"""The cofactors of every height and observation, from the selected inverse of the nodal system.

With q as in `solver`, a benchmark on the line from j to k has (Gajderowicz's Equation 49)

    Q = (1 − q)² Qjj + 2 q (1 − q) Qjk + q² Qkk + q (1 − q) D.

For correlated sections, the last term is the cofactor of the sum of the sections behind it, less q² D.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..lazy import sparse
from ..progress import Progress, silent
from .system import System


@dataclass(frozen=True, eq=False)
class Cofactors:
    """Variances in units of sigma0². Observations are as in `solver`."""

    height: Array  #: by benchmark, to the datum; NaN if unobserved
    internal: Array  #: by benchmark, to the centroid of its part
    held: Array  #: by benchmark, in the datum of `System.held_times`
    adjusted: Array  #: by row
    redundancy: Array  #: by observation
    tested: Array  #: by observation, the diagonal of P Qvv P; 0 if nothing checks it
    chain_adjusted: Array  #: by line between nodes
    chain_redundancy: Array


def find_cofactors(system: System, progress: Progress = silent) -> Cofactors:
    chains, line, cofactor = system.chains, system.chains.section_chain, system.chain_cofactor
    node, between, control = _nodal_cofactors(system, progress)
    at_start, at_end = node[chains.chain_start], node[chains.chain_end]
    chain_adjusted = np.clip(at_start + at_end - 2 * between, 0.0, cofactor)
    # Where nothing checks a line, its redundancy is rounding error.
    noise = 1e-12 + 64 * np.finfo(float).eps * (at_start + at_end) / cofactor
    chain_adjusted = np.where(1 - chain_adjusted / cofactor > noise, chain_adjusted, cofactor)
    chain_redundancy = 1 - chain_adjusted / cofactor

    q = system.along
    behind = chains.running_sum(system.sections.growth() / cofactor[line]) * cofactor[line]
    held = np.full(len(chains.component), np.nan)
    held[chains.section_end] = (
        at_start[line] + q * (2 * (between - at_start)[line] + q * (chain_adjusted - cofactor)[line]) + behind
    )
    held[chains.nodes] = node
    internal = held + system.shift_to_centroid(system.constraints.centroid_weight)
    height = held
    if system.constraints.free_component.any():
        height = held + system.shift_to_centroid(system.constraints.datum_weight)
        height[system.constraints.datum_weight == 1] = 0.0

    share, section = system.row_weight, chains.row_section
    portion, row_redundancy = system.portion[section], chain_redundancy[system.row_chain]
    row_cofactor = cofactor[system.row_chain]
    repeated = np.where(share < 1 - 1e-12, 1 - share, 0.0)
    weight = system.control_weight
    spread = weight @ control
    control_tested = weight.diagonal() - np.asarray(spread.multiply(weight).sum(axis=1)).ravel()
    control_tested[control_tested < 1e-9 * weight.diagonal()] = 0.0
    return Cofactors(
        height=height,
        internal=internal,
        held=held,
        adjusted=system.sections.variance[section] - portion**2 * row_cofactor * row_redundancy,
        redundancy=np.concatenate([repeated + share * portion * row_redundancy, 1 - spread.diagonal()]),
        tested=np.concatenate([repeated / system.cofactor + share**2 * row_redundancy / row_cofactor, control_tested]),
        chain_adjusted=chain_adjusted,
        chain_redundancy=chain_redundancy,
    )


def _nodal_cofactors(system: System, progress: Progress) -> tuple[Array, Array, Array]:
    """Q of each node, Q between each line's ends, and Q of the weighted control on its weights' pattern."""
    chains, weight = system.chains, system.control_weight.tocoo()
    a, b = system.unknown[chains.chain_start], system.unknown[chains.chain_end]
    both, place = (a >= 0) & (b >= 0), system.unknown[system.control_nodes]
    diagonal, entries = system.factor.inverse_entries(
        np.concatenate([a[both], place[weight.row]]), np.concatenate([b[both], place[weight.col]]), progress
    )
    node, between = np.zeros(len(chains.nodes)), np.zeros(chains.chain_count)
    node[system.unknown_nodes] = diagonal
    between[both], control = np.split(entries, [both.sum()])
    return node, between, sparse.csr_matrix((control, (weight.row, weight.col)), shape=weight.shape)


def height_effect(system: System, cofactors: Cofactors) -> Array:
    """By row, the largest change of any height that an error of 1 in it causes.

    As in a network of resistors, the extremes lie at the ends of the row's section or of its line. A control
    covariance with negative entries can move another benchmark more.
    """
    chains, line = system.chains, system.chains.section_chain
    node = cofactors.height[chains.nodes]
    rise = cofactors.chain_adjusted / system.chain_cofactor
    at_start = ((node[chains.chain_end] - node[chains.chain_start]) / system.chain_cofactor - rise) / 2
    lost = cofactors.chain_redundancy[line]
    before = at_start[line] - (system.along - system.portion) * lost
    after = at_start[line] + 1 - system.along * lost
    # An error on the way also moves the mean of any datum benchmarks behind it on the same line.
    share = system.constraints.datum_weight[chains.section_end]
    share[chains.last] = 0.0
    ahead = chains.chain_sum(share)[line] - chains.running_sum(share) + share
    shift = chains.chain_sum(share * system.along)[line] - ahead
    at_nodes = np.maximum(np.abs(at_start[line] + shift), np.abs((at_start + rise)[line] + shift))
    largest = np.maximum(at_nodes, np.maximum(np.abs(before + shift), np.abs(after + shift)))
    return np.asarray(largest[chains.row_section] * system.row_weight)
