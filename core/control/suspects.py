"""Which control benchmarks disagree with the rest, from one factorization of the free network.

With d = free height − given height, of cofactor C, and an unknown shift for each connected part, W is the inverse
of C with the shifts eliminated. Against all the others, benchmark i is off by (W d)ᵢ / Wᵢᵢ, with the cofactor
1 / Wᵢᵢ. Releasing it is one step of Gaussian elimination on W, and taking it back is the reverse step.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, least_by, ratio, root
from ..lazy import linalg, special
from ..messages import Message, TooLargeError
from ..network.network import Network, Role
from ..options import Datum, Options
from ..progress import Progress, silent, stage
from ..solver.control_weights import control_weights
from ..solver.model import Model, make_model
from ..solver.system import System
from ..statistics import LOW_REDUNDANCY, STRAIN_ALPHA, single_alpha

#: The most benchmarks with a given height that can be compared, each with each.
MOST_COMPARED = 5_000

#: Lines that close perfectly still count as having this standard deviation of unit weight, in metres.
_LEAST_SCALE = 1e-6


@dataclass(frozen=True, eq=False)
class ControlCheck:
    """Arrays go by `points`, in metres. A benchmark that nothing can be compared with has NaN."""

    network: Network
    points: Array  #: the observed benchmarks that have a role other than new, in the order of their names
    part: Array
    difference: Array  #: the height that the lines give it from the other sound ones, less its given height
    sigma: Array  #: of that difference
    suspect: Array
    undecided: Array  #: one of a last two that disagree, so that either may be wrong; these are suspect too
    order: Array  #: from 1, the turn in which a suspect was named; else 0
    strained: bool  #: the benchmarks that are not suspect still fit the lines badly as a whole
    scale: float  #: the standard deviation of unit weight behind `sigma`
    free_s0: float
    free_dof: int

    @property
    def suspects(self) -> Array:
        """The benchmarks that disagree, in the order in which they were named."""
        return np.asarray(self.points[self.suspect][np.argsort(self.order[self.suspect], kind="stable")])

    @property
    def tested(self) -> Array:
        return np.asarray(~np.isnan(self.sigma))

    def recommended_roles(self) -> Array:
        """By benchmark of the network. Suspects become check points, and the others keep their role.

        A part that this leaves without control or datum holds its sound benchmarks. If only an undecided pair is
        left, it holds one: control before a check point, then the smaller sigma, then the first by name.
        """
        network, points = self.network, self.points
        given = network.role[points]
        if not network.is_control.any():  # where no datum is marked, every given height would be in it
            unmarked = np.setdiff1d(self.part[self.suspect], self.part[given == Role.DATUM])
            given = np.where(np.isin(self.part, unmarked), Role.DATUM, given)
        role = np.where(self.suspect, Role.CHECK, given)
        anchoring = network.is_control[points] if network.is_control.any() else given == Role.DATUM
        anchor = Role.FIXED if network.is_control.any() else Role.DATUM
        bare = np.isin(self.part, self.part[anchoring]) & ~np.isin(self.part, self.part[anchoring & ~self.suspect])
        role[bare & ~self.suspect] = anchor
        pairs = np.flatnonzero(bare & self.undecided)
        pairs = pairs[np.lexsort((network.height_sigma[points[pairs]], ~anchoring[pairs]))]
        held = pairs[least_by(self.part[pairs], np.arange(len(pairs)))]
        role[held] = np.where(anchoring[held], given[held], anchor)
        roles = network.role.copy()
        roles[points] = role
        return np.asarray(roles)


def has_known_height(network: Network) -> Array:
    """By benchmark: whether its height is more than provisional."""
    return np.asarray((network.role != Role.NEW) & ~np.isnan(network.height))


def free_model(network: Network, options: Options) -> Model:
    """The free network, with a node at every known height, and with those as its datum."""
    known = has_known_height(network)
    role = np.where(known, Role.FIXED, Role.NEW).astype(network.role.dtype)
    nodal = network.changed(role=role, height=np.where(known, network.height, np.nan))
    return make_model(nodal, replace(options, datum=Datum.FREE))


def check_control(network: Network, options: Options | None = None, progress: Progress = silent) -> ControlCheck:
    """Name the known heights that disagree, the worst first, each judged without those named before it.

    The lines' precision is sigma0, or their own s0 if that is larger or there is no sigma0. A benchmark's own sigma
    counts where it has one. `options.alpha` is the chance of accusing any benchmark of a sound network.
    """
    options = options or Options()
    model = free_model(network, options)
    system = model.system()
    fit = system.fit(model.observed)
    points = np.flatnonzero(has_known_height(network) & (model.chains.component >= 0))
    points = points[np.argsort(network.name_rank[points])]
    if len(points) > MOST_COMPARED:
        raise TooLargeError(
            Message("At most {count} known heights can be compared. Give the others the role new.", count=MOST_COMPARED)
        )
    part, dof = model.chains.component[points], system.dof
    s0 = math.sqrt(fit.pvv / dof) if dof else math.nan
    scale = max(options.a_priori or 0.0, s0 if dof else 0.0, _LEAST_SCALE) if options.a_priori or dof else math.nan

    cofactor = _node_cofactors(system, points, stage(progress, 0.1, 0.8))
    if not math.isnan(scale):
        _add_given_cofactors(cofactor, model, points, scale)
    search = _Search(cofactor, fit.height[points] - network.height[points], part)
    scale_dof = math.inf if options.a_priori else dof
    search.run(scale, scale_dof, options.alpha, stage(progress, 0.8, 1.0))
    strained = search.chance_as_a_whole(scale, scale_dof) < STRAIN_ALPHA
    if math.isnan(scale):
        scale = search.own_scale()
    difference, variance = search.differences()
    return ControlCheck(
        network=network,
        points=points,
        part=part,
        difference=difference,
        sigma=scale * root(variance),
        suspect=search.order > 0,
        undecided=search.undecided,
        order=search.order,
        strained=strained,
        scale=scale,
        free_s0=s0,
        free_dof=dof,
    )


def _node_cofactors(system: System, points: Array, progress: Progress) -> Array:
    nodes, size = np.searchsorted(system.chains.nodes, points), len(system.chains.nodes)
    cofactor = np.empty((len(points), len(points)))
    for begin in range(0, len(points), 16):
        progress(begin / len(points))
        block = nodes[begin : begin + 16]
        load = np.zeros((size, len(block)))
        load[block, np.arange(len(block))] = 1.0
        cofactor[:, begin : begin + 16] = system.solve_nodes(load)[nodes]
    return cofactor


def has_own_precision(model: Model, points: Array) -> Array:
    """Which of these benchmarks could be weighted."""
    network = model.network
    known = network.height_sigma > 0
    if model.weights.unit_length:
        known |= network.equivalent_length > 0
    if (table := network.control_covariance) is not None:
        known[table.first[table.first == table.second]] = True
    return np.asarray(known[points])


def _add_given_cofactors(cofactor: Array, model: Model, points: Array, scale: float) -> None:
    own = np.flatnonzero(has_own_precision(model, points))
    if len(own):
        weight = control_weights(model.network, points[own], model.weights, scale)
        if weight.nnz == len(own):
            cofactor[own, own] += 1 / weight.diagonal()
        else:
            cofactor[np.ix_(own, own)] += linalg.inv(weight.toarray())


class _Search:
    """W bordered with W d and dᵀW d, swept on the benchmarks that are released."""

    def __init__(self, cofactor: Array, offset: Array, part: Array) -> None:
        count = len(part)
        self.part = np.unique(part, return_inverse=True)[1]
        self.order = np.zeros(count, int)
        self.released, self.undecided = np.zeros(count, bool), np.zeros(count, bool)
        self.table = np.zeros((count + 1, count + 1))
        # Differences from each part's first benchmark are free of the shifts.
        base = least_by(self.part, np.arange(count))[self.part]
        rest = np.flatnonzero(base != np.arange(count))
        if len(rest):
            rows = cofactor[rest] - cofactor[base[rest]]
            operator = np.zeros((len(rest), count + 1))
            operator[np.arange(len(rest)), rest], operator[np.arange(len(rest)), base[rest]] = 1.0, -1.0
            operator[:, -1] = offset[rest] - offset[base[rest]]
            lower = linalg.cholesky(rows[:, rest] - rows[:, base[rest]], lower=True)
            whitened = linalg.solve_triangular(lower, operator, lower=True)
            self.table = whitened.T @ whitened

    @property
    def _company(self) -> Array:
        """How many benchmarks of each one's part are not released."""
        return np.asarray(np.bincount(self.part, ~self.released)[self.part])

    @property
    def _freedom(self) -> int:
        return int((~self.released).sum()) - len(np.unique(self.part))

    def own_scale(self) -> float:
        """The standard deviation of unit weight that the sound benchmarks alone imply."""
        if self._freedom < 2 and not self.released.any():
            return math.nan
        return max(math.sqrt(max(self.table[-1, -1], 0.0) / self._freedom), _LEAST_SCALE)

    def chance_as_a_whole(self, scale: float, dof: float) -> float:
        """The chance that sound benchmarks fit as badly as those that are not released."""
        count, total = self._freedom, self.table[-1, -1] / scale**2
        if count < 2 or not dof:
            return 1.0
        return float(special.chdtrc(count, total) if dof == math.inf else special.fdtrc(count, dof, total / count))

    def differences(self) -> tuple[Array, Array]:
        """Each benchmark against the others that are not released, and the cofactor of that."""
        pull, weight = self.table[:-1, -1], self.table.diagonal()[:-1]
        variance = np.where(self.released, -weight, ratio(1.0, np.where(self._company > 1, weight, 0.0)))
        difference = np.where(self.released, pull, pull * variance)
        for one in np.flatnonzero(self.undecided & self.released):
            other = self.undecided & ~self.released & (self.part == self.part[one])
            difference[other], variance[other] = -difference[one], variance[one]
        return difference, variance

    def _sweep(self, one: int) -> None:
        column, pivot = self.table[:, one].copy(), self.table[one, one]
        self.table -= np.outer(column, column / pivot)
        self.table[one] = self.table[:, one] = column / abs(pivot)
        self.table[one, one] = -1 / pivot
        self.released[one] = not self.released[one]

    def _chance(self, drop: float, released: bool, scale: float, dof: float) -> float:
        """The chance that releasing a sound benchmark lowers [pvv] by as much as `drop`."""
        chances = []
        if dof == math.inf:
            chances.append(special.chdtrc(1, drop / scale**2))
        elif dof:
            chances.append(special.fdtrc(1, dof, drop / scale**2))
        # A few loops tell their precision poorly, so the other benchmarks' agreement is a second witness.
        others = self._freedom - (not released)
        if dof < LOW_REDUNDANCY and others > 0:
            rest = self.table[-1, -1] - (0.0 if released else drop) + (dof * scale**2 if dof else 0.0)
            chances.append(special.fdtrc(1, dof + others, drop / max(rest / (dof + others), _LEAST_SCALE**2)))
        return float(min(chances) * len(chances)) if chances else 1.0

    def run(self, scale: float, dof: float, alpha: float, progress: Progress) -> None:
        company = self._company
        level = single_alpha(alpha, int((company > 2).sum() + (company == 2).sum() // 2))
        while True:
            progress(float(self.released.mean()) if len(self.part) else 0.0)
            difference, variance = self.differences()
            drop = np.where(self.released | self.undecided, 0.0, ratio(difference**2, variance, 0.0))
            if not drop.any() or self._chance(drop.max(), False, scale, dof) >= level:
                break
            worst = int(np.argmax(drop))
            named = np.arange(len(drop)) == worst
            if self._company[worst] == 2:
                named = ~self.released & (self.part == self.part[worst])
                self.undecided |= named
            self.order[named] = self.order.max() + 1
            self._sweep(worst)
        # A sound benchmark between two bad ones may have been named before them.
        while (cleared := np.flatnonzero(self.released & ~np.isin(self.part, self.part[self.undecided]))).size:
            difference, variance = self.differences()
            drop = difference[cleared] ** 2 / variance[cleared]
            if self._chance(drop.min(), True, scale, dof) < level:
                break
            self.order[cleared[np.argmin(drop)]] = 0
            self._sweep(int(cleared[np.argmin(drop)]))
        self.order = np.unique(np.append(self.order, 0), return_inverse=True)[1][:-1]
