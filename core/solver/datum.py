"""What ties each connected part to a height: fixed control, weighted control or an inner constraint."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array, connected_components, ratio, stable_order, sum_by
from ..lazy import linalg, sparse
from ..messages import InputError, Message, Setting, TooLargeError, listing
from ..network.chains import Chains
from ..network.network import Network, Role
from ..network.validation import LENGTH_RANGE, SIGMA_RANGE, outside
from ..options import Datum, Options
from .weights import Weights

#: The most control benchmarks that a covariance table may correlate with each other.
MOST_CORRELATED = 1_500

_CONTROL_ROLES = {Datum.FREE: Role.CHECK, Datum.FIXED: Role.FIXED, Datum.WEIGHTED: Role.WEIGHTED}


@dataclass(frozen=True, eq=False)
class Constraints:
    """The datum of an adjustment."""

    role: Array  #: by benchmark, as used
    given: Array  #: the given heights, with 0 for none
    fixed: Array  #: indices of benchmarks
    weighted: Array
    free_component: Array  #: by component: no control is held or weighted in it
    #: By benchmark. In a free component, the corrections weighted with these sum to zero. Elsewhere it is 0.
    datum_weight: Array
    #: By benchmark, its weight in the centroid of its component. A set-up has none.
    centroid_weight: Array


def datum_problems(network: Network, chains: Chains, options: Options) -> list[Message]:
    """The connected parts that the control does not reach."""
    if options.datum == Datum.FREE:
        return []
    if not network.is_control.any():
        if options.datum == Datum.ROLES:
            return []
        return [Message("There is no control. Give a benchmark the role fixed or weighted, or choose a free datum.")]
    loose = np.flatnonzero(~_components_with(chains, network.is_control))
    if options.allow_free_parts or not len(loose):
        return []
    label = chains.component[: network.mark_count] + 1
    members = stable_order(label, chains.component_count + 1)
    offsets = np.cumsum(np.bincount(label))
    parts = (
        Message("[{names}]", names=listing(map(network.names.__getitem__, points), len(points), most=20))
        for points in (members[offsets[part] : offsets[part + 1]] for part in loose)
    )
    problems = [
        Message(
            "No control reaches these parts of the network: {parts}. Connect them, give each a fixed benchmark, or "
            "turn on {allow}.",
            allow=Setting("ALLOW_FREE_PARTS"),
            parts=listing(parts, len(loose), most=50),
        )
    ]
    if (idle := network.is_control & (chains.component < 0)).any():
        problems.append(
            Message("No line mentions this control: {names}. Check the spelling.", names=network.list_benchmarks(idle))
        )
    return problems


def find_constraints(network: Network, chains: Chains, datum: Datum) -> Constraints:
    """A free component rests on its datum benchmarks, or else on those with a height, or else on all."""
    component = chains.component
    observed = (component >= 0) & ~network.is_setup
    has_height = ~np.isnan(network.height)
    role = network.role.copy()
    if datum != Datum.ROLES:
        role[network.is_control] = _CONTROL_ROLES[datum]
    fixed = observed & (role == Role.FIXED)
    weighted = observed & (role == Role.WEIGHTED)
    free_component = ~_components_with(chains, fixed | weighted)
    chosen = network.role == Role.DATUM
    role[chosen & observed] = Role.NEW
    datum_weight = np.zeros(len(role))
    if free_component.any():
        chosen |= has_height & ~_components_with(chains, chosen)[component]
        named = chosen & observed & free_component[component]
        role[named & (network.role != Role.CHECK)] = Role.DATUM
        unnamed = observed & (free_component & ~_components_with(chains, named))[component]
        datum_weight = mean_weights(chains, named | unnamed)
    return Constraints(
        role=role,
        given=np.where(has_height, network.height, 0.0),
        fixed=np.flatnonzero(fixed),
        weighted=np.flatnonzero(weighted),
        free_component=free_component,
        datum_weight=datum_weight,
        centroid_weight=mean_weights(chains, observed),
    )


def inner_constraints(chains: Chains) -> Constraints:
    """No control and no given heights: the heights of each component sum to zero."""
    weight = mean_weights(chains, chains.component >= 0)
    nobody = np.zeros(0, np.intp)
    role = np.full(len(weight), Role.NEW, np.int8)
    free = np.ones(chains.component_count, bool)
    return Constraints(role, np.zeros(len(role)), nobody, nobody, free, weight, weight)


def mean_weights(chains: Chains, chosen: Array) -> Array:
    """By benchmark, its weight in the mean of the `chosen` ones of its component, all of which are observed."""
    members = np.bincount(chains.component[chosen], minlength=chains.component_count)
    return np.asarray(chosen * ratio(1.0, members, 0.0)[chains.component])


def _components_with(chains: Chains, chosen: Array) -> Array:
    return np.asarray(np.bincount(chains.component[chosen] + 1, minlength=chains.component_count + 1)[1:] > 0)


def needs_sigma0(network: Network, points: Array, weights: Weights) -> bool:
    """Whether any of this control is weighted by a standard deviation, not by an equivalent length."""
    return not _by_length(network, points, weights).all()


def _by_length(network: Network, points: Array, weights: Weights) -> Array:
    tabled = np.zeros(network.benchmark_count, bool)
    if (table := network.control_covariance) is not None:
        tabled[table.first] = tabled[table.second] = True
    return np.asarray(~np.isnan(network.equivalent_length[points]) & ~tabled[points] & bool(weights.unit_length))


def control_weights(network: Network, points: Array, weights: Weights, sigma0: float) -> Any:
    """The sparse weight matrix of the given heights of the weighted control `points`."""
    count = len(points)
    by_length = _by_length(network, points, weights)
    sigma = network.height_sigma[points].copy()
    first = second = np.zeros(0, np.intp)
    covariance = np.zeros(0)
    if (table := network.control_covariance) is not None:
        place = np.full(network.benchmark_count, -1)
        place[points] = np.arange(count)
        first, second = place[table.first], place[table.second]
        own = (first == second) & (first >= 0)
        sigma[first[own]] = np.sqrt(np.maximum(table.value[own], 0.0))
        mutual = (first != second) & (first >= 0) & (second >= 0) & (table.value != 0)
        first, second, covariance = first[mutual], second[mutual], table.value[mutual] / sigma0**2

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
    if not len(first):
        return sparse.csr_matrix((1 / cofactor, np.arange(count), np.arange(count + 1)), shape=(count, count))
    mutual = sparse.csr_matrix((covariance, (first, second)), shape=(count, count))
    block = connected_components(first, second, count)[1]
    return _invert_blocks(network, points, (mutual + mutual.T + sparse.diags(cofactor)).tocsr(), block)


def _invert_blocks(network: Network, points: Array, matrix: Any, block: Array) -> Any:
    size = sum_by(block, np.ones(len(block)), 0)
    if size.max() > MOST_CORRELATED:
        raise TooLargeError(
            Message("At most {count} control benchmarks can be correlated. Use fewer.", count=MOST_CORRELATED)
        )
    alone = np.flatnonzero(size[block] == 1)
    rows, columns, values = [alone], [alone], [1 / matrix.diagonal()[alone]]
    for label in np.flatnonzero(size > 1):
        members = np.flatnonzero(block == label)
        dense = matrix[members][:, members].toarray()
        scale = np.sqrt(np.outer(dense.diagonal(), dense.diagonal()))
        if linalg.eigvalsh(dense / scale)[0] < 1e-10:
            raise InputError(
                Message(
                    "The covariance of the control {names} is not positive definite. Check its values. A free "
                    "network's full covariance is singular: leave one benchmark out.",
                    names=network.list_benchmarks(points[members]),
                )
            )
        inverse = linalg.inv(dense / scale) / scale
        rows.append(np.repeat(members, len(members)))
        columns.append(np.tile(members, len(members)))
        values.append(((inverse + inverse.T) / 2).ravel())
    return sparse.csr_matrix((np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))), matrix.shape)
