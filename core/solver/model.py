"""A network with its shape and weights worked out: for the normal equations, or spelled out for another program."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array
from ..lazy import sparse
from ..messages import InputError, Message, Setting
from ..network.chains import Chains, find_chains, link_rows
from ..network.digits import expected_variances
from ..network.network import Network, Role
from ..network.validation import observation_problems
from ..options import Datum, Options, SigmaScale
from ..units import MM
from .border import CarriedSystem
from .control_weights import control_cofactors, control_weights, needs_sigma0, root_of
from .datum import Constraints, datum_notes, datum_problems, find_constraints, inner_constraints
from .graded import GradedSystem
from .system import System
from .weights import Weights, line_weights, weight_problems

#: Residuals below this, in metres, are rounding error.
NOISE_FLOOR = 1e-9

#: With carried control, an s0 of exactly 0 counts as this, so that the control's sigmas outlive the scaling.
LEAST_SCALE = 1e-15

#: In guarded sigmas, the expected sigma counts as much as so many degrees of freedom.
EXPECTED_DOF = 3


@dataclass(frozen=True, eq=False)
class Round:
    """Lines whose loops and traverses must close by themselves: each section as it was leveled at about one date."""

    network: Network  #: with only those lines enabled
    drift: Array  #: by benchmark, in metres: the sigma that its given velocity adds to its given height at that date


@dataclass(frozen=True, eq=False)
class Model:
    """A model with more unknowns or observations overrides `_least_squares`, and `_chains` if it needs more nodes."""

    network: Network
    options: Options
    chains: Chains
    weights: Weights

    @cached_property
    def observed(self) -> Array:
        """Return the observed values, by row of the chains."""
        return np.asarray(self.network.observed[self.chains.rows])

    def rounds(self, network: Network) -> list[Round]:
        """Split a network with this model's lines into its rounds, the latest first. Without velocities it is one."""
        return [Round(network, np.zeros(network.benchmark_count))]

    def system(self, datum: Datum | None = None) -> System:
        """Factor the normal equations, under the options' datum or another."""
        datum = self.options.datum if datum is None else datum
        system = self._least_squares(datum)
        if datum != Datum.CARRIED or not len(control := system.constraints.weighted_control):
            return system
        root = root_of(control_cofactors(self.network, control, self.weights, self._carried_sigma0(system)))
        return CarriedSystem(system, self._least_squares(Datum.FIXED), system.control_nodes[: len(control)], root)

    def _least_squares(self, datum: Datum) -> System:
        """Return the normal equations, in which carried control is weighted."""
        constraints = find_constraints(self.network, self.chains, datum)
        sigma0 = self.control_sigma0(constraints.weighted)
        return self._plain_system(
            constraints, control_weights(self.network, constraints.weighted, self.weights, sigma0)
        )

    def _plain_system(self, constraints: Constraints, control_weight: Any) -> System:
        rows = self.chains.rows
        correlation = self.options.correlation_length
        length = self.network.length[rows] if correlation else None
        kind = GradedSystem if self.weights.is_graded and not len(constraints.weighted) else System
        return kind(self.chains, self.weights.cofactor[rows], constraints, control_weight, length, correlation)

    def _carried_sigma0(self, weighted: System) -> float:
        """Return what carried sigmas are divided by to give cofactors. They are published: s0 must not rescale them."""
        if weighted.dof and self.options.sigma_scale != SigmaScale.A_PRIORI and np.isfinite(self.observed).all():
            return max(self.scale(weighted, weighted.fit(self.observed).pvv, weighted.dof), LEAST_SCALE)
        return self.control_sigma0(weighted.constraints.weighted_control)

    def behind_s0(self, pvv: float, dof: int) -> tuple[float, int]:
        """Return the [pvv] and the degrees of freedom that s0 is taken from, given those of the whole adjustment."""
        return pvv, dof

    def is_guarded(self, system: System) -> bool:
        """Tell whether s0 gets a lower bound. It gets none if it weights given heights, whose sigmas would grow."""
        options = self.options
        weights_heights = len(system.constraints.weighted) and not options.a_priori and options.datum != Datum.CARRIED
        return options.sigma_scale == SigmaScale.GUARDED and not weights_heights

    def scale(self, system: System, pvv: float, dof: int) -> float:
        """Return the a posteriori sigma of unit weight. Guarded, its square is at least (3·σ₀² + [pvv]) / (3 + f)."""
        variance = pvv / dof
        if self.is_guarded(system):
            variance = max(variance, (EXPECTED_DOF * self.expected_sigma0**2 + pvv) / (EXPECTED_DOF + dof))
        return float(np.sqrt(variance))

    @cached_property
    def expected_sigma0(self) -> float:
        """Return the sigma of unit weight that was given, or else the one that the readings' last digit suggests."""
        rows = self.chains.rows
        if self.options.a_priori:
            return self.options.a_priori
        variances = expected_variances(self.network, rows, self.options.expected_km)
        return float(np.sqrt(variances.sum() / self.weights.cofactor[rows].sum()))

    def control_sigma0(self, weighted: Array) -> float:
        """Return the sigma of unit weight by which this control is weighted; 1 mm if it makes no difference."""
        sigma0 = self.options.a_priori
        if sigma0 is None and needs_sigma0(self.network, weighted, self.weights):
            control_weights(self.network, weighted, self.weights, MM)  # a missing sigma is the likelier fault
            return self.stand_in_sigma0
        return sigma0 or MM

    @cached_property
    def free_fit(self) -> tuple[float, int]:
        """[pvv] and the degrees of freedom of the network without its control."""
        system = self.system(Datum.FREE)
        return system.fit(self.observed).pvv, system.dof

    @property
    def stand_in_sigma0(self) -> float:
        """Return the free network's s0, by which control is weighted when no sigma0 is given."""
        pvv, dof = (0.0, 0) if np.isnan(self.observed).any() else self.free_fit
        if not dof or pvv < dof * NOISE_FLOOR**2:
            raise InputError(
                Message(
                    "Weighting the control needs the lines' precision, which they cannot tell without loops that "
                    "misclose. Enter {sigma0}.",
                    sigma0=Setting("SIGMA0"),
                )
            )
        return float(np.sqrt(pvv / dof))

    def reweighted(self, cofactor: Array) -> Model:
        """Return the model with other cofactors, by line of the network. An infinite one sets its line aside."""
        active = np.isfinite(cofactor)
        same = np.array_equal(np.flatnonzero(active), self.chains.rows)
        chains = self.chains if same else self._chains(active)
        return replace(self, chains=chains, weights=replace(self.weights, cofactor=cofactor))

    def _chains(self, active: Array) -> Chains:
        return find_chains(self.network, active)


def usage_problems(network: Network, options: Options, measured: bool = True) -> list[Message]:
    """Return the lines that lack what these options need. Without `measured`, dh may be missing."""
    return (observation_problems(network) if measured else []) + weight_problems(network, options)


def control_problems(network: Network, options: Options) -> list[Message]:
    """Return the components that this network's control does not reach."""
    return datum_problems(network, find_chains(network), options)


def make_model(network: Network, options: Options, measured: bool = True, kept_nodal: Array | None = None) -> Model:
    """Check the network against the options, and raise InputError with every problem. See also `find_chains`."""
    chains = find_chains(network, kept_nodal=kept_nodal)
    problems = usage_problems(network, options, measured) + datum_problems(network, chains, options)
    if problems:
        raise InputError(problems)
    weights = line_weights(network, chains, options)
    return Model(network, options, chains, replace(weights, notes=weights.notes + datum_notes(network, options)))


def free_system(start: Array, end: Array, cofactor: Array, count: int) -> System:
    """Return the free network of nameless points, numbered below `count`, with these independent lines between them."""
    chains = link_rows(np.arange(len(start)), start, end, np.zeros(count, bool), lambda: np.arange(count))
    return System(chains, cofactor, inner_constraints(chains), sparse.csr_matrix((0, 0)))


@dataclass(frozen=True, eq=False)
class StatedModel:
    """Roles as used, and a standard deviation in metres for everything."""

    role: Array  #: by benchmark; DATUM for each that a free component rests on
    height: Array  #: the given one, which a datum benchmark always has
    observed: Array  #: by benchmark: an enabled line reaches it
    weighted: Array  #: the indices of the weighted control
    control_covariance: Any  #: of their heights, as a sparse matrix
    sigma0: float
    component_count: int
    line_sigma: Array  #: NaN for a disabled line


def state_model(network: Network, options: Options) -> StatedModel:
    """Spell the model out for another program. Raise InputError for whatever would stop the adjustment itself."""
    if options.datum == Datum.CARRIED:
        raise InputError(
            Message("Other programs cannot carry the control's sigmas. Choose another {datum}.", datum=Setting("DATUM"))
        )
    model = make_model(network, options)
    constraints = find_constraints(network, model.chains, options.datum)
    weighted = constraints.weighted
    sigma0 = model.control_sigma0(weighted)
    cofactors = control_cofactors(network, weighted, model.weights, sigma0)
    in_datum = constraints.datum_weight > 0
    return StatedModel(
        role=np.where(in_datum, Role.DATUM, constraints.role),
        height=np.where(in_datum, constraints.given, network.height),
        observed=model.chains.component >= 0,
        weighted=weighted,
        control_covariance=cofactors * sigma0**2,
        sigma0=sigma0,
        component_count=model.chains.component_count,
        line_sigma=sigma0 * np.sqrt(model.weights.cofactor),
    )
