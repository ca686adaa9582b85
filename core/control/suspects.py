"""Which control benchmarks disagree with the rest, judged by the free network.

Lines that do not fit even without control are left out first, and a staff's scale is tried before a mark is accused.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.adjust import adjust_model
from ..adjustment.evaluation import SHARED_ALPHA
from ..adjustment.result import Adjustment
from ..adjustment.solution import find_repeats, split_scatter
from ..arrays import Array, least_by, root
from ..loops.misclosures import LoopCheck
from ..messages import Message, TooLargeError
from ..network.digits import rounding_sigma
from ..network.network import Network, Role
from ..options import Blunders, Datum, Options, SigmaScale
from ..progress import Progress, silent, stage
from ..solver.control_weights import control_cofactors
from ..solver.model import Model, make_model
from ..solver.system import System
from ..statistics import AS_LIKELY, STRAIN_ALPHA
from .misfits import LEAST_SCALE, Misfits

#: The most benchmarks with a given height that can be compared, each with each.
MOST_COMPARED = 5_000
#: The control is asked which of a group of lines is wrong only if the trials times the benchmarks stay below this.
_MOST_TRIED = 2_000
#: Without σ₀, fewer loops than this cannot test each other, and only their limits can tell of a bad line.
_FEW_LOOPS = 3
#: Loops still hold the error if their s0 is so many times the least that can be had.
_STILL_WRONG = 3.0
#: No staff is off by more than this share of its length.
_WORST_STAFF = 2e-3


@dataclass(frozen=True)
class StaffScale:
    """A misfit of the control in proportion to height."""

    error: float  #: leveled height differences are too large by this share
    sigma: float
    is_preferred: bool  #: it explains the misfit best, and is allowed for; else the suspects explain it as well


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
    free: Adjustment  #: of all the lines without control; its findings are the lines that do not fit
    left_out: Array  #: the lines without which the benchmarks were judged
    lines_s0: float  #: the sigma of unit weight that the other lines have, or are expected to
    staff_scale: StaffScale | None

    @property
    def suspects(self) -> Array:
        """Return the benchmarks that disagree, in the order in which they were named."""
        return np.asarray(self.points[self.suspect][np.argsort(self.order[self.suspect], kind="stable")])

    @property
    def tested(self) -> Array:
        return np.asarray(~np.isnan(self.sigma))

    def recommended_roles(self) -> Array:
        """Recommend each benchmark's role. Suspects become check points, and the others keep their role.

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
    """Tell by benchmark whether its height is more than provisional."""
    return np.asarray((network.role != Role.NEW) & ~np.isnan(network.height))


def free_model(network: Network, options: Options) -> Model:
    """Return the free network, with a node at every known height, and with those as its datum."""
    known = has_known_height(network)
    role = np.where(known, Role.FIXED, Role.NEW).astype(network.role.dtype)
    nodal = network.changed(role=role, height=np.where(known, network.height, np.nan))
    return make_model(nodal, replace(options, datum=Datum.FREE))


def check_control(
    network: Network,
    options: Options | None = None,
    progress: Progress = silent,
    loops: LoopCheck | None = None,
    *,
    cofactor: Array | None = None,
) -> ControlCheck:
    """Name the known heights that disagree, the worst first, each judged without those named before it.

    The lines' precision is sigma0, or their own s0 if that is larger or there is no sigma0. A benchmark's own sigma
    counts where it has one.

    Parameters
    ----------
    network
        The benchmarks and lines, in metres. Every given height with a role other than new is tested.
    options
        The weights, and as `alpha` the chance of accusing any benchmark of a sound network.
    progress
        A function that is called with the share of the work that is done.
    loops
        The misclosures. Those over their limits tell of bad lines where the tests are blind.
    cofactor
        By line, its variance in units of σ₀², in place of the one that the options give.

    Returns
    -------
    ControlCheck
        Each known height's difference from what the others give it, with its sigma, in metres, and the suspects.
    """
    options = options or Options()
    # The lines get a stricter test than the marks, so that the two together rarely give a false alarm.
    strict = min(options.alpha, STRAIN_ALPHA)
    plain = replace(options, blunders=Blunders.FLAG, variance_components=False, sigma_scale=SigmaScale.A_POSTERIORI)
    model = free_model(network, replace(plain, alpha=strict))
    if cofactor is not None:
        model = model.reweighted(np.where(network.enabled, cofactor, np.inf))
    points = np.flatnonzero(has_known_height(network) & (model.chains.component >= 0))
    points = points[np.argsort(network.name_rank[points])]
    if len(points) > MOST_COMPARED:
        raise TooLargeError(
            Message("At most {count} known heights can be compared. Give the others the role new.", count=MOST_COMPARED)
        )
    free = adjust_model(model, stage(progress, 0.0, 0.1))
    comparison = _Comparison(network, free, points, options.alpha)

    groups = [finding.lines for finding in free.findings]
    if loops and not options.a_priori and free.scatter.loops_dof < _FEW_LOOPS:
        culprits = [loops.lines(culprit.sections) for culprit in loops.culprits]
        groups += [lines for lines in culprits if not free.lines.finding[lines].any()]
    choices = _ways_to_leave_out(free, groups, _MOST_TRIED // max(len(points), 1))
    step = 0.9 / len(choices)
    checks = [
        comparison.without(lines, stage(progress, 0.1 + place * step, 0.1 + (place + 1) * step))
        for place, lines in enumerate(choices)
    ]
    # The line to blame is that without which the fewest marks disagree. Where that is not clear, all are left out.
    # A line whose absence leaves the loops misclosing is not it: their s0 would excuse every mark.
    scales = np.nan_to_num([check.lines_s0 for check in checks[1:]])
    counts = np.array([check.suspect.sum() + check.strained for check in checks[1:]], float)
    counts[scales > _STILL_WRONG * max(scales.min(initial=np.inf), options.a_priori or LEAST_SCALE)] = np.inf
    if len(counts) and np.count_nonzero(counts == counts.min()) == 1:
        return checks[1 + int(counts.argmin())]
    return checks[0]


def _ways_to_leave_out(free: Adjustment, groups: list[Array], most: int) -> list[Array]:
    """List the sets of lines to try without: all groups and, if just one spans several chains, each of these."""
    every = np.unique(np.concatenate([np.zeros(0, np.intp), *groups]))
    chain = np.full(free.network.line_count, -1)
    chain[free.used_lines] = free.system.row_chain
    wide = [lines for lines in groups if len(np.unique(chain[lines])) > 1]
    if len(wide) != 1 or len(np.unique(chain[wide[0]])) > most:
        return [every]
    return [every, *(np.setdiff1d(every, wide[0][chain[wide[0]] != one]) for one in np.unique(chain[wide[0]]))]


@dataclass(frozen=True, eq=False)
class _Comparison:
    network: Network
    free: Adjustment
    points: Array
    alpha: float

    def without(self, lines: Array, progress: Progress) -> ControlCheck:
        """Return the benchmarks judged without these lines. One that only those reach cannot be tested."""
        points = self.points
        model = self.free.model
        system = self.free.system
        is_empty = len(lines) == len(model.chains.rows)
        if len(lines) and not is_empty:
            cofactor = model.weights.cofactor.copy()
            cofactor[lines] = np.inf
            model = model.reweighted(cofactor)
            system = model.system()
        fit = system.fit(model.observed)
        is_reached = (model.chains.component[points] >= 0) & (not is_empty)
        part = np.where(is_reached, model.chains.component[points], -1 - np.arange(len(points)))
        height = np.where(is_reached, fit.height[points], 0.0)
        scale, dof = _precision(model, fit.pvv, system.dof)

        cofactor = _node_cofactors(system, points, is_reached, stage(progress, 0.0, 0.4))
        if not math.isnan(scale):
            _add_given_cofactors(cofactor, model, points, scale)
        misfits = Misfits(cofactor, height - self.network.height[points], part, stage(progress, 0.4, 0.8))
        misfits, staff_scale = self._explained(misfits, height, scale, dof, stage(progress, 0.8, 1.0))
        strained = misfits.p_value_of_all(scale, dof) < STRAIN_ALPHA
        lines_s0 = scale
        if math.isnan(scale):
            scale = misfits.own_scale()
        difference, variance = misfits.differences()
        return ControlCheck(
            network=self.network,
            points=points,
            part=self.free.model.chains.component[points],
            difference=difference,
            sigma=scale * root(variance),
            suspect=misfits.order > 0,
            undecided=misfits.undecided,
            order=misfits.order,
            strained=strained,
            scale=scale,
            free_s0=self.free.s0,
            free=self.free,
            left_out=lines,
            lines_s0=lines_s0,
            staff_scale=staff_scale,
        )

    def _explained(
        self, misfits: Misfits, height: Array, scale: float, dof: float, progress: Progress
    ) -> tuple[Misfits, StaffScale | None]:
        """Search with and without a staff's scale. Fewer unknowns win, or else the better fit."""
        misfits.release_suspects(scale, dof, self.alpha, stage(progress, 0.0, 0.5))
        is_strained = misfits.p_value_of_all(scale, dof) < STRAIN_ALPHA
        # Without loops or σ₀, the marks judge each other, and a scale that tilts them all makes none stand out.
        is_blind = not dof and misfits.freedom > 1
        scaled = None
        if misfits.released.any() or is_strained or is_blind:
            scaled = misfits.without_slope(height, stage(progress, 0.5, 0.6))
        if scaled is None:
            return misfits, None
        scaled.release_suspects(scale, dof, self.alpha, stage(progress, 0.6, 1.0))
        slope, cofactor = scaled.slope()
        if abs(slope) > _WORST_STAFF or scaled.p_value(slope**2 / cofactor, scale, dof, released=True) >= STRAIN_ALPHA:
            return misfits, None
        sigma0 = scale if dof else scaled.own_scale()
        saved = scaled.freedom - misfits.freedom
        gain = (misfits.pvv - scaled.pvv) / sigma0**2
        is_preferred = saved > 0 or (saved == 0 and gain > AS_LIKELY) or (saved == -1 and (is_strained or is_blind))
        if not is_preferred and not (saved == 0 and gain > -AS_LIKELY):
            return misfits, None
        return scaled if is_preferred else misfits, StaffScale(slope, sigma0 * math.sqrt(cofactor), is_preferred)


def _precision(model: Model, pvv: float, dof: int) -> tuple[float, float]:
    """Return the standard deviation of unit weight for the tests, and its degrees of freedom."""
    scatter = split_scatter(find_repeats(model), pvv, dof)
    if scatter.p_value() < SHARED_ALPHA:
        pvv = scatter.loops_pvv
        dof = scatter.loops_dof
    s0 = max(math.sqrt(pvv / dof), LEAST_SCALE) if dof else math.nan
    sigma0 = model.options.a_priori
    return (float(np.fmax(sigma0, s0)), math.inf) if sigma0 else (s0, dof)


def _node_cofactors(system: System, points: Array, is_reached: Array, progress: Progress) -> Array:
    size = len(system.chains.nodes)
    nodes = np.minimum(np.searchsorted(system.chains.nodes, points), size - 1)
    cofactor = np.empty((len(points), len(points)))
    for begin in range(0, len(points), 16):
        progress(begin / len(points))
        block = slice(begin, begin + 16)
        load = np.zeros((size, len(nodes[block])))
        load[nodes[block], np.arange(load.shape[1])] = is_reached[block]
        cofactor[block] = system.solve_nodes(load)[nodes].T * is_reached
    return cofactor


def has_own_precision(model: Model, points: Array) -> Array:
    """Return which of these benchmarks could be weighted."""
    network = model.network
    known = network.height_sigma > 0
    if model.weights.unit_length:
        known |= network.equivalent_length > 0
    if (table := network.control_covariance) is not None:
        known[table.first[table.first == table.second]] = True
    return np.asarray(known[points])


def _add_given_cofactors(cofactor: Array, model: Model, points: Array, scale: float) -> None:
    """Add the given heights' own precision. A height that states none is still no better than its rounding."""
    has_own = has_own_precision(model, points)
    bare = np.flatnonzero(~has_own)
    cofactor[bare, bare] += (rounding_sigma(model.network.height[points]) / scale) ** 2
    own = np.flatnonzero(has_own)
    if len(own):
        given = control_cofactors(model.network, points[own], model.weights, scale).tocoo()
        cofactor[own[given.row], own[given.col]] += given.data
