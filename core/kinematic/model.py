"""The kinematic model of a network: its dates, and where each benchmark's velocity comes from."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..arrays import Array, least_by, root
from ..lazy import sparse
from ..messages import InputError, Message, Setting
from ..network.chains import Chains, find_chains, rows_as_chains
from ..network.network import Network
from ..options import Datum
from ..progress import Progress, silent, stage
from ..solver.border import CarriedSystem
from ..solver.control_weights import control_cofactors, control_weights, diagonal_matrix, root_of
from ..solver.datum import Constraints, find_constraints
from ..solver.kinematic import KinematicSystem, Motions, NodePairs
from ..solver.model import NOISE_FLOOR, Model, Round
from ..solver.system import System
from ..units import MM
from .ties import WELL_APART, Determined, interpolate, rigid_clusters, roughness, tie_weights

#: In years: the least span of the dates, one day.
_LEAST_SPAN = 1 / 365


class Source(IntEnum):
    """Where a benchmark's velocity comes from."""

    NONE = 0  #: nothing determines it
    MEASURED = 1  #: the lines
    HELD = 2  #: it is control, and keeps its given velocity
    PRIOR = 3  #: a given velocity, which the lines could not replace
    NEIGHBOURS = 4  #: those of the benchmarks around it

    @property
    def word(self) -> str:
        """Return the source's name as a layer spells it."""
        return self.name.lower()


@dataclass(frozen=True, eq=False)
class Priors:
    """What is known of the velocities beforehand, in metres a year. Arrays go by benchmark, with NaN for a blank."""

    velocity: Array | float = np.nan
    sigma: Array | float = np.nan
    usual_sigma: float = 1 * MM  #: of a velocity that has no sigma, or comes from the neighbours
    from_neighbours: bool = False


@dataclass(frozen=True, eq=False)
class Solved:
    """A system, and what it determines. Arrays go by node."""

    system: KinematicSystem  #: carried control is fixed in it
    source: Array
    has_height: Array
    carried: CarriedSystem | None = None

    @property
    def carried_cofactor(self) -> Array:
        """Return what carried control adds to the cofactor of each u."""
        count = len(self.source)
        return self.carried.added_cofactors()[0][count:] if self.carried else np.zeros(count)


@dataclass(frozen=True, eq=False)
class KinematicModel(Model):
    years: Array  #: by line, when it was leveled
    epoch: float  #: the year that the heights are for
    priors: Priors
    shape: Chains  #: the usual chains of the same rows, which know the sections
    progress: Progress = silent

    @classmethod
    def of(cls, model: Model, years: Array, epoch: float, priors: Priors, progress: Progress) -> KinematicModel:
        chains = rows_as_chains(model.network, model.chains)
        return cls(model.network, model.options, chains, model.weights, years, epoch, priors, model.chains, progress)

    def reweighted(self, cofactor: Array) -> KinematicModel:
        shape = find_chains(self.network, np.isfinite(cofactor))
        weights = replace(self.weights, cofactor=cofactor)
        return replace(self, chains=rows_as_chains(self.network, shape), shape=shape, weights=weights)

    def system(self, datum: Datum | None = None) -> System:
        """A system under another datum than the options' serves to test the lines, and has no priors."""
        solved = self.solved if datum is None else self._measured(datum)
        return solved.carried or solved.system

    def behind_s0(self, pvv: float, dof: int) -> tuple[float, int]:
        """Keep s0 from falling below that of the lines alone, where supplied velocities are better than they claim."""
        if not self._has_supplied:
            return pvv, dof
        own_pvv, own_dof = self.free_fit
        return (own_pvv, own_dof) if own_dof and own_pvv * dof > pvv * own_dof else (pvv, dof)

    def is_guarded(self, system: System) -> bool:
        """Give s0 no lower bound if it weights supplied velocities, whose sigmas would grow."""
        return super().is_guarded(system) and bool(self.options.a_priori or not self._has_supplied)

    @cached_property
    def _has_supplied(self) -> bool:
        """Tell whether supplied velocities bear on s0. Carried control needs its s0 before they are known."""
        if self.options.datum == Datum.CARRIED:
            return False
        return bool(np.isin(self.solved.source, (Source.PRIOR, Source.NEIGHBOURS)).any())

    def rounds(self, network: Network) -> list[Round]:
        """Put each section's latest leveling in the first round, the one before in the second, and so on.

        Two levelings of a section at different dates are not its two runs: the velocities are made to fit them.
        """
        lines = np.flatnonzero(network.enabled)
        low, high = np.sort([network.row_start[lines], network.row_end[lines]], axis=0)
        section = low.astype(np.int64) * network.benchmark_count + high
        years = self.years[lines]
        order = np.lexsort((-years, section))
        is_first = np.diff(section[order], prepend=-1) != 0
        steps = np.cumsum(~is_first & (-np.diff(years[order], prepend=0.0) > 2 * WELL_APART * np.ptp(years)))
        turn = np.full(network.line_count, -1)
        turn[lines[order]] = steps - np.maximum.accumulate(steps * is_first)
        sigma = np.nan_to_num(self.priors.sigma) * network.is_control
        return [
            Round(network.changed(enabled=chosen), sigma * np.sqrt(np.mean((self.years[chosen] - self.epoch) ** 2)))
            for chosen in (turn == number for number in range(turn.max() + 1))
        ]

    @cached_property
    def span(self) -> float:
        """Return the span T in years."""
        return max(float(np.ptp(self.years[self.network.enabled])), _LEAST_SPAN)

    @cached_property
    def solved(self) -> Solved:
        """The lines alone say which velocities they determine. Only the others are supplied."""
        measured = self._measured(self.options.datum)
        given = self._by_node(self.priors.velocity)
        is_open = (measured.source == Source.NONE) & ~self.network.is_setup[self.chains.nodes]
        has_prior = is_open & ~np.isnan(given)
        if not (has_prior.any() or (is_open.any() and self.priors.from_neighbours)):
            return measured

        system = measured.system
        u, cofactor = system.motions_in_datum(system.fit(self.observed).further, self.given_motion)
        sigma0 = self._prior_sigma0
        value = np.where(has_prior, given * self.span, u)
        if measured.carried:
            cofactor = cofactor + measured.carried_cofactor * (self._carried_sigma0(measured.carried) / sigma0) ** 2
        sigma = np.where(has_prior, self._prior_sigmas * self.span, sigma0 * root(cofactor))
        source = np.where(has_prior, Source.PRIOR, measured.source)
        if self.priors.from_neighbours:
            weight = self._sections.sum(1 / self._cofactor)
            is_known = source != Source.NONE
            rough = roughness(self._sections, weight, value, measured.source != Source.NONE)
            value = interpolate(self._sections, weight, value, is_known)
            around = interpolate(self._sections, weight, sigma, is_known)
            sigma = np.where(is_known, sigma, np.hypot(around, max(rough, self.priors.usual_sigma * self.span)))
            source[is_open & ~is_known] = Source.NEIGHBOURS

        supplied = np.isin(source, (Source.PRIOR, Source.NEIGHBOURS))
        prior_weight = system.motions.prior_weight.copy()
        prior_weight[supplied] = (sigma0 / sigma[supplied]) ** 2
        # A free component's anchor now holds its velocity in the datum, which is what priors refer to.
        value = np.where(supplied | system.motions.held, value, system.motions.value)
        motions = replace(system.motions, value=value, prior_weight=prior_weight)
        system, found = self._tried(system.constraints, motions, source != Source.NONE, stage(self.progress, 0.5, 1.0))
        source[(source == Source.NONE) & found.velocity] = Source.PRIOR
        source[~found.velocity] = Source.NONE
        return Solved(system, source, found.height, measured.carried and self._carried(system))

    def _measured(self, datum: Datum) -> Solved:
        is_carried = datum == Datum.CARRIED
        constraints = find_constraints(self.network, self.chains, Datum.FIXED if is_carried else datum)
        motions = self._control_motions(constraints)
        is_control = motions.held | (motions.prior_weight > 0)
        system, found = self._tried(constraints, motions, is_control, stage(self.progress, 0.0, 0.3))
        ties = self._ties(found.velocity)
        if not np.array_equal(ties, system.motions.tie_weight):
            system, found = self._tried(constraints, motions, found.velocity, stage(self.progress, 0.3, 0.5))
        source = np.where(found.velocity, Source.MEASURED, Source.NONE)
        source[motions.held] = Source.HELD
        source[motions.anchors] = Source.MEASURED
        system.rest_on(found.velocity & found.height & ~self.network.is_setup[self.chains.nodes])
        return Solved(system, source, found.height, self._carried(system) if is_carried else None)

    def _carried(self, fixed: KinematicSystem) -> CarriedSystem | None:
        """Carry the sigmas of the control's heights and velocities through the system that holds them, if any has one.

        Ties are no observations, so they pass nothing on.
        """
        nodes = self.chains.nodes
        control = find_constraints(self.network, self.chains, Datum.CARRIED)
        sigma = self._by_node(self.priors.sigma) * self.span
        moving = np.flatnonzero(self.network.is_control[nodes] & (sigma > 0))
        if not len(control.weighted) + len(moving):
            return None
        held = fixed.motions.held.copy()
        prior_weight = fixed.motions.prior_weight.copy()
        if len(moving):
            held[moving] = False
            prior_weight[moving] = (self._prior_sigma0 / sigma[moving]) ** 2
        weighted = self._system(control, replace(fixed.motions, held=held, prior_weight=prior_weight))
        weighted.rest_on(fixed.constraints.datum_weight[nodes] > 0)
        weighted.unchecked = fixed.unchecked
        sigma0 = self._carried_sigma0(weighted)
        of_heights = root_of(control_cofactors(self.network, control.weighted, self.weights, sigma0))
        of_all = sparse.block_diag([of_heights, diagonal_matrix(sigma[moving] / sigma0)], format="csr")
        return CarriedSystem(weighted, fixed, np.append(weighted.control_nodes, len(nodes) + moving), of_all)

    def _control_motions(self, constraints: Constraints) -> Motions:
        """Control keeps its given velocity, or 0. That of weighted control is weighted too, if it has a sigma."""
        nodes = self.chains.nodes
        sigma = self._by_node(self.priors.sigma) * self.span
        is_weighted = np.isin(nodes, constraints.weighted)
        has_prior = is_weighted & (sigma > 0)
        is_control = is_weighted | np.isin(nodes, constraints.fixed)
        prior_weight = np.zeros(len(nodes))
        if has_prior.any():
            prior_weight[has_prior] = (self._prior_sigma0 / sigma[has_prior]) ** 2
        anchors = self._anchors(constraints.free_component)
        held = is_control & ~has_prior
        held[anchors] = True
        value = np.where(is_control, self.given_motion, 0.0)
        return Motions(anchors, held, value, prior_weight, np.zeros(len(self._sections)))

    def _anchors(self, is_free: Array) -> Array:
        """Choose in each free component a benchmark of the largest rigid cluster."""
        if not is_free.any():
            return np.zeros(0, np.intp)
        nodes = self.chains.nodes
        size = np.bincount(self._cluster)[self._cluster] * ~self.network.is_setup[nodes]
        order = self.network.name_rank[nodes] - size * self.network.benchmark_count
        return np.asarray(least_by(self.chains.component[nodes], order)[is_free])

    def _ties(self, is_known: Array) -> Array:
        if np.isin(self._cluster, self._cluster[is_known]).all():
            return np.zeros(len(self._sections))
        rank = self.network.name_rank[self.chains.nodes]
        return tie_weights(self._sections, self._cofactor, self._cluster, is_known, rank)

    def _tried(
        self, constraints: Constraints, motions: Motions, is_known: Array, progress: Progress
    ) -> tuple[KinematicSystem, Determined]:
        """Return the system with ties for all velocities that are not known, and what it determines without them."""
        ties = self._ties(is_known)
        system = self._system(constraints, replace(motions, tie_weight=ties), stage(progress, 0.0, 0.5))
        if not ties.any():
            return system, Determined.everything(system)
        tighter = self._system(constraints, replace(motions, tie_weight=2 * ties), stage(progress, 0.5, 1.0))
        found = Determined.by_trial(system, tighter)
        system.unchecked = ~found.check
        return system, found

    def _system(self, constraints: Constraints, motions: Motions, progress: Progress = silent) -> KinematicSystem:
        sigma0 = self.control_sigma0(constraints.weighted)
        control = control_weights(self.network, constraints.weighted, self.weights, sigma0)
        lines = self.chains, self._cofactor
        return KinematicSystem(*lines, constraints, control, self._sections, self._time, motions, progress)

    @cached_property
    def _prior_sigma0(self) -> float:
        """Return the standard deviation of unit weight against which given velocities are weighted."""
        if self.options.a_priori:
            return self.options.a_priori
        free = self._measured(Datum.FREE).system
        pvv = free.fit(self.observed).pvv
        checked = (1 - free.nodal_cofactors().chain / free.cofactor).sum()
        if not free.dof or checked < free.dof / 2 or pvv < free.dof * NOISE_FLOOR**2:
            raise InputError(
                Message(
                    "Weighting the velocities that are supplied needs the lines' precision, which these lines cannot "
                    "tell by themselves. Enter {sigma0}.",
                    sigma0=Setting("SIGMA0"),
                )
            )
        return float(np.sqrt(pvv / free.dof))

    @property
    def _prior_sigmas(self) -> Array:
        sigma = self._by_node(self.priors.sigma)
        return np.where(sigma > 0, sigma, self.priors.usual_sigma)

    @property
    def given_motion(self) -> Array:
        """Return by node u as given; 0 for a blank."""
        return np.asarray(np.nan_to_num(self._by_node(self.priors.velocity)) * self.span)

    def _by_node(self, values: Array | float) -> Array:
        return np.asarray(np.broadcast_to(values, self.network.benchmark_count)[self.chains.nodes])

    @cached_property
    def _cofactor(self) -> Array:
        return np.asarray(self.weights.cofactor[self.chains.rows])

    @cached_property
    def _time(self) -> Array:
        return np.asarray((self.years[self.chains.rows] - self.epoch) / self.span)

    @cached_property
    def _sections(self) -> NodePairs:
        row = np.empty(self.shape.section_count, np.intp)
        row[self.shape.row_section] = np.arange(len(self.shape.rows))
        return NodePairs(self.chains.chain_start[row], self.chains.chain_end[row], self.shape.row_section)

    @cached_property
    def _cluster(self) -> Array:
        return rigid_clusters(self._sections, self._cofactor, self._time, len(self.chains.nodes))
