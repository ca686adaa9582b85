"""What ties each connected part to a height: fixed control, weighted control or an inner constraint."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Array, ratio, stable_order
from ..messages import Message, Setting, listing
from ..network.chains import Chains
from ..network.network import Network, Role
from ..options import Datum, Options
from .control_weights import in_covariance_table

_CONTROL_ROLES = {
    Datum.FREE: Role.CHECK,
    Datum.FIXED: Role.FIXED,
    Datum.WEIGHTED: Role.WEIGHTED,
    Datum.CARRIED: Role.FIXED,
}


@dataclass(frozen=True, eq=False)
class Constraints:
    """The datum of an adjustment."""

    role: Array  #: by benchmark, as used
    given: Array  #: the given heights, with 0 for none
    fixed: Array  #: indices of benchmarks
    weighted: Array  #: the benchmarks whose heights are observations: control, and then any that were `measured`
    free_component: Array  #: by component: no control is held or weighted in it
    #: By benchmark. In a free component, the corrections weighted with these sum to zero. Elsewhere it is 0.
    datum_weight: Array
    #: By benchmark, its weight in the centroid of its component. A set-up has none.
    centroid_weight: Array
    #: Heights measured by another technique, for the last of `weighted`. Those may be control as well.
    measured: Array = field(default_factory=lambda: np.zeros(0))

    @property
    def weighted_control(self) -> Array:
        """Return the benchmarks whose given heights are observations."""
        return self.weighted[: len(self.weighted) - len(self.measured)]

    def with_measured(self, points: Array, heights: Array) -> Constraints:
        """Add the heights of these benchmarks as further observations."""
        return replace(self, weighted=np.concatenate([self.weighted_control, points]), measured=heights)

    def observed_heights(self, given: Array) -> Array:
        """Return the observations at `weighted`, with these given heights by benchmark."""
        return np.concatenate([given[self.weighted_control], self.measured])


def datum_problems(network: Network, chains: Chains, options: Options) -> list[Message]:
    """Return what keeps the control from giving every component the datum that the options ask for."""
    if options.datum == Datum.FREE:
        return []
    if not network.is_control.any():
        if options.datum == Datum.ROLES:
            return []
        return [Message("There is no control. Give a benchmark the role fixed or weighted, or choose a free datum.")]
    if options.datum == Datum.CARRIED and not _is_uncertain(network).any():
        return [
            Message(
                "The control has no sigmas to carry. Give it a column sigma_mm or a covariance table, or choose "
                "another {datum}.",
                datum=Setting("DATUM"),
            )
        ]
    return [] if options.allow_free_parts else loose_problems(network, chains, network.is_control)


def datum_notes(network: Network, options: Options) -> tuple[Message, ...]:
    if options.datum != Datum.CARRIED:
        return ()
    exact = network.is_control & ~_is_uncertain(network)
    if not exact.any():
        return ()
    names = network.list_benchmarks(exact)
    return (Message("This control has no sigma_mm, so it is taken as exact: {names}.", names=names),)


def loose_problems(network: Network, chains: Chains, is_tied: Array) -> list[Message]:
    """Return the components in which no benchmark `is_tied` to the datum."""
    loose = np.flatnonzero(~_components_with(chains, is_tied))
    if not len(loose):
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


def _is_uncertain(network: Network) -> Array:
    """Mark the control that has a standard deviation in some form, or ought to."""
    stated = (np.nan_to_num(network.height_sigma) != 0) | (np.nan_to_num(network.equivalent_length) != 0)
    return np.asarray(network.is_control & (stated | in_covariance_table(network) | (network.role == Role.WEIGHTED)))


def find_constraints(network: Network, chains: Chains, datum: Datum, is_tied: Array | bool = False) -> Constraints:
    """A free component rests on its datum benchmarks, or else on those with a height, or else on all.

    A component is not free if one of its benchmarks `is_tied` to the datum by other means than control.
    """
    component = chains.component
    observed = (component >= 0) & ~network.is_setup
    has_height = ~np.isnan(network.height)
    role = network.role.copy()
    if datum != Datum.ROLES:
        role[network.is_control] = _CONTROL_ROLES[datum]
    fixed = observed & (role == Role.FIXED)
    weighted = observed & (role == Role.WEIGHTED)
    if datum == Datum.CARRIED:
        weighted = fixed & _is_uncertain(network)
        fixed &= ~weighted
    free_component = ~_components_with(chains, fixed | weighted | is_tied)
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
    """Make the datum with no control and no given heights: the heights of each component sum to zero."""
    weight = mean_weights(chains, chains.component >= 0)
    nobody = np.zeros(0, np.intp)
    role = np.full(len(weight), Role.NEW, np.int8)
    free = np.ones(chains.component_count, bool)
    return Constraints(role, np.zeros(len(role)), nobody, nobody, free, weight, weight)


def mean_weights(chains: Chains, chosen: Array) -> Array:
    """Return by benchmark its weight in the mean of the `chosen` ones of its component, all of which are observed."""
    members = np.bincount(chains.component[chosen], minlength=chains.component_count)
    return np.asarray(chosen * ratio(1.0, members, 0.0)[chains.component])


def _components_with(chains: Chains, chosen: Array) -> Array:
    return np.asarray(np.bincount(chains.component[chosen] + 1, minlength=chains.component_count + 1)[1:] > 0)
