"""Heights and velocities together: a general sparse system on the same factor and selected inverse.

A line from j to k that was leveled at the time t observes

    dh + v = (Hk − Hj) + τ (uk − uj),    τ = (t − t₀) / T,

where H is a height at the target epoch t₀, T the time that the lines span, and u = T · velocity. So u is in metres
like H. Lines of different dates cannot be merged into chains: here every line is its own, and every benchmark a node.
The unknowns are all H and then all u. The other symbols are those of `system`.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Array, sum_by
from ..lazy import sparse
from ..network.chains import Chains
from ..progress import Progress, silent
from .datum import Constraints, mean_weights
from .system import NodalCofactors, System


@dataclass(frozen=True, eq=False)
class NodePairs:
    """The pairs of nodes that lines join."""

    start: Array
    end: Array
    of_row: Array

    def __len__(self) -> int:
        return len(self.start)

    def sum(self, by_row: Array) -> Array:
        return sum_by(self.of_row, by_row, len(self))


@dataclass(frozen=True, eq=False)
class Motions:
    """What is known of u beside the lines."""

    anchors: Array  #: the node that is held in each free component
    held: Array  #: by node: u keeps its value. It does at the anchors.
    value: Array  #: by node, of a held u or of its prior; else 0
    prior_weight: Array  #: by node; 0 for no prior
    #: By section, the weight of the claim that its ends move alike; 0 for none. Such a *tie* is no observation. It
    #: only keeps the equations regular where the lines leave a velocity open.
    tie_weight: Array


class KinematicSystem(System):
    """`chains` has each row as a chain, and `time` is τ by row."""

    def __init__(
        self,
        chains: Chains,
        cofactor: Array,
        constraints: Constraints,
        control_weight: Any,
        sections: NodePairs,
        time: Array,
        motions: Motions,
        progress: Progress = silent,
    ) -> None:
        self.motions = motions
        self._sections = sections
        self._time = time
        self._count = len(chains.nodes)
        super().__init__(chains, cofactor, constraints, control_weight)
        self._invert(progress)
        #: By row: nothing but ties checks it.
        self.unchecked = np.zeros(len(cofactor), bool)

    @property
    def dof(self) -> int:
        """Return the sum of the redundancy numbers, which leaves out the ties' share."""
        observations = len(self.cofactor) + len(self.control_nodes) + np.count_nonzero(self.motions.prior_weight)
        return max(round(float(observations + self._by_ties - self.rank)), 0)

    def _anchors(self) -> Array:
        return self.motions.anchors

    def _held(self) -> Array:
        return np.concatenate([super()._held(), self.motions.held])

    def _pattern(self) -> tuple[Array, Array]:
        """Return the entries of x that meet off the diagonal: H and u of each node, and four pairs for each section."""
        own = np.arange(self._count)
        Hj, Hk = self._sections.start, self._sections.end
        uj, uk = Hj + self._count, Hk + self._count
        return np.concatenate([own, Hj, Hj, uj, uj]), np.concatenate([own + self._count, Hk, uk, Hk, uk])

    def _normal_matrix(self) -> Any:
        sections = self._sections
        HH = sections.sum(1 / self.cofactor)
        Hu = sections.sum(self._time / self.cofactor)
        uu = sections.sum(self._time**2 / self.cofactor) + self.motions.tie_weight

        def at_ends(values: Array) -> Array:
            return np.asarray(sum_by(sections.start, values, self._count) + sum_by(sections.end, values, self._count))

        diagonal = np.concatenate([at_ends(HH), at_ends(uu) + self.motions.prior_weight])[self.unknown_nodes]
        a, b = (self.unknown[entries] for entries in self._pattern())
        both = (a >= 0) & (b >= 0)
        between = np.concatenate([at_ends(Hu), -HH, -Hu, -Hu, -uu])[both]
        own = np.arange(len(diagonal))
        control, first, second = self._control_entries()
        rows = np.concatenate([own, a[both], b[both], first])
        columns = np.concatenate([own, b[both], a[both], second])
        values = np.concatenate([diagonal, between, between, control.data])
        return sparse.csc_matrix((values, (rows, columns)), shape=(len(own), len(own)))

    def _provisional(self, given: Array) -> Array:
        return np.concatenate([given[self.chains.nodes], self.motions.value])

    def _predict(self, unknowns: Array) -> tuple[Array, Array]:
        by_chain, by_control = super()._predict(unknowns)
        return by_chain + self._time * self._rise(unknowns[self._count :]), by_control

    def design(self) -> Any:
        of_heights = super().design()
        time = sparse.diags(np.append(self._time, np.zeros(len(self.control_nodes))))
        return sparse.hstack([of_heights, time @ of_heights], format="csr")

    def _load(self, by_chain: Array, by_control: Array) -> Array:
        on_heights = super()._load(by_chain, by_control)
        return np.concatenate([on_heights, super()._load(self._time * by_chain, 0 * by_control)])

    def _prior(self, unknowns: Array) -> tuple[Array | float, float]:
        motions = self.motions
        sections = self._sections
        u = unknowns[self._count :]
        misfit = motions.value - u
        apart = u[sections.end] - u[sections.start]
        tied = motions.tie_weight * apart
        load = motions.prior_weight * misfit
        load += sum_by(sections.start, tied, self._count) - sum_by(sections.end, tied, self._count)
        return np.concatenate([np.zeros(self._count), load]), float(motions.prior_weight @ misfit**2 + tied @ apart)

    def solve_nodes(self, load: Array) -> Array:
        return self._solve(np.concatenate([load, 0 * load]))[: self._count]

    def rest_on(self, is_determined: Array) -> None:
        """Let a free datum rest only on these nodes. There is no centroid, since not all heights are determined."""
        constraints = self.constraints
        component = self.chains.component
        usable = np.zeros(len(component), bool)
        usable[self.chains.nodes] = is_determined
        chosen = usable & (constraints.datum_weight > 0)
        chosen |= usable & constraints.free_component[component] & ~np.isin(component, component[chosen])
        weight = mean_weights(self.chains, chosen)
        self.constraints = replace(constraints, datum_weight=weight, centroid_weight=0 * weight)

    def motions_in_datum(self, u: Array, given: Array) -> tuple[Array, Array]:
        """u and its cofactors by node, moved from the anchors to the datum: if it is free, Σ w (u − given) = 0."""
        nodes = self.chains.nodes
        w = self.constraints.datum_weight[nodes]
        if not w.any():
            return u, self.motion_cofactor
        component = self.chains.component[nodes]
        Qw = self._solve(np.concatenate([0 * w, w]))[self._count :]
        cofactor = self.motion_cofactor - 2 * Qw + np.bincount(component, w * Qw)[component]
        return u - np.bincount(component, w * (u - given))[component], np.where(w == 1, 0.0, cofactor)

    def held_between(self, first: Array, second: Array, progress: Progress = silent) -> Array:
        return np.full(len(first), np.nan)

    def _invert(self, progress: Progress) -> None:
        """The selected inverse is needed at once: it tells what the lines determine."""
        sections = self._sections
        a, b = (self.unknown[entries] for entries in self._pattern())
        both = (a >= 0) & (b >= 0)
        weight, first, second = self._control_entries()
        diagonal, entries = self.factor.inverse_entries(np.append(a[both], first), np.append(b[both], second), progress)
        own = np.zeros(2 * self._count)
        own[self.unknown_nodes] = diagonal
        between = np.zeros(len(a))
        between[both], control = np.split(entries, [both.sum()])
        QHH, Quu = np.split(own, 2)
        QHu = between[: self._count]
        HjHk, Hjuk, ujHk, ujuk = np.split(between[self._count :], 4)

        # The cofactors of Hk − Hj and of uk − uj, and that between the two.
        of_rise = QHH[sections.start] + QHH[sections.end] - 2 * HjHk
        of_motion = Quu[sections.start] + Quu[sections.end] - 2 * ujuk
        of_both = QHu[sections.start] + QHu[sections.end] - Hjuk - ujHk
        row = sections.of_row
        adjusted = of_rise[row] + 2 * self._time * of_both[row] + self._time**2 * of_motion[row]
        self._nodal = NodalCofactors(
            QHH, adjusted, sparse.csr_matrix((control, (weight.row, weight.col)), shape=weight.shape)
        )
        #: By node, the cofactor of u with the anchors held.
        self.motion_cofactor: Array = Quu
        #: By node, the largest term that rounding acts on in the cofactor of a line.
        self._magnitude = np.maximum(QHH, Quu * float((self._time**2).max()))
        self._by_ties = float(self.motions.tie_weight @ of_motion)  # how many unknowns the ties determine

    def nodal_cofactors(self, progress: Progress = silent) -> NodalCofactors:
        """An error's largest effect on a height has no short formula here, and is NaN."""
        at_ends = self._magnitude[self.chains.chain_start] + self._magnitude[self.chains.chain_end]
        is_rounding = self.cofactor - self._nodal.chain < 1e-9 * self.cofactor + 1e-13 * at_ends
        nodal = replace(self._nodal, chain=np.where(self.unchecked | is_rounding, self.cofactor, self._nodal.chain))
        return replace(nodal, plain=nodal, further_effect=np.nan)
