"""Criteria and classes of precision, pairs of benchmarks, and the covariances that one adjustment hands on.

The sigmas of a few benchmarks under each datum are those of Abou Halima's Table 4, and his Figures 2 and 3.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.evaluation import evaluate
from ..adjustment.result import Adjustment
from ..adjustment.rows import row_results
from ..adjustment.solution import solve
from ..arrays import Array, ratio, root
from ..lazy import sparse
from ..messages import InputError, Message, TooLargeError
from ..network.network import Role
from ..network.whole_rows import row_lengths
from ..options import Datum
from ..progress import Progress, silent, stage
from ..solver.control_weights import MOST_CORRELATED
from ..solver.factor import Factor
from ..text.order import natural_order
from ..units import KM, MM

#: The comparison holds at most so many benchmarks, one at a time.
MOST_HELD_ALONE = 8


@dataclass(frozen=True)
class Criteria:
    """A whole network's precision. Q is the heights' cofactor matrix; standard deviations are in metres."""

    dof: int
    pvv: float
    s0: float
    trace: float  #: of Q
    sigma_n: float  #: s √(trace / m), with m the benchmarks that are not fixed: Equation 15
    internal_sigma_n: float  #: the root mean square internal sigma of the centroid's benchmarks
    log_determinant: float  #: ln det Q, with one benchmark of each free part held
    geometric_mean: float  #: of Q's u eigenvalues, det(Q)^(1/u)
    sigma_w: float  #: s det(Q)^(1/2u)


@dataclass(frozen=True)
class DatumCase:
    name: Message
    minimal: bool  #: it adds no condition to the observations
    criteria: Criteria


def internal_cofactors(result: Adjustment, centroid: Array | None = None) -> Array:
    """Return each height's cofactor about the mean of the `centroid` benchmarks (a mask) of its component.

    That is the diagonal of S Q Sᵀ, with S = I − 1 wᵀ and w the weights of the mean (Equation 20). It is NaN in a
    component that has none of them.
    """
    if centroid is None:
        return result.cofactors.internal
    system = result.system
    members = system.component_sum(centroid & result.is_reached)
    weight = ratio(centroid & result.is_reached, members, 0.0)
    cofactor = np.where(weight == 1, 0.0, result.cofactors.held + system.shift_to_centroid(weight))
    return np.where(members > 0, cofactor, np.nan)


def internal_sigmas(result: Adjustment, centroid: Array | None = None) -> Array:
    """Return the internal sigmas in metres of height."""
    scale = result.scale * (1.0 if result.height_scale is None else result.height_scale)
    return np.asarray(scale * root(internal_cofactors(result, centroid)))


def criteria(result: Adjustment, centroid: Array | None = None) -> Criteria:
    """The determinant is only ever held as its logarithm, so no size of network overflows it."""
    system = result.system
    observed = result.is_reached
    is_estimated = observed.copy()
    is_estimated[system.constraints.fixed] = False
    estimated = result.cofactors.height[is_estimated]
    internal = internal_cofactors(result, centroid)[observed if centroid is None else observed & centroid]
    setups, of_setups = _setup_block(result)
    log_determinant = of_setups - system.log_determinant()
    rank = system.rank - setups
    geometric_mean = math.exp(log_determinant / rank) if rank else math.nan
    return Criteria(
        dof=result.dof,
        pvv=result.pvv,
        s0=result.s0,
        trace=float(estimated.sum()),
        sigma_n=_rms_sigma(result, estimated.sum(), len(estimated)),
        internal_sigma_n=_rms_sigma(result, internal.sum(), len(internal)),
        log_determinant=log_determinant,
        geometric_mean=geometric_mean,
        sigma_w=result.scale * math.sqrt(geometric_mean),
    )


def _setup_block(result: Adjustment) -> tuple[int, float]:
    """Return the size and the ln det of the set-ups' block Nss of the normal matrix N.

    The benchmarks' own Q is a block of N⁻¹, so det Q = det Nss / det N. With correlated sections that is not computed.
    """
    network = result.network
    setups = np.flatnonzero(network.is_setup & (result.benchmarks.component > 0))
    if not len(setups):
        return 0, 0.0
    if result.options.correlation_length:
        return len(setups), math.nan
    rows = result.used_lines
    own = np.arange(len(rows))
    entries = np.repeat([-1.0, 1.0], len(rows)), (np.tile(own, 2), np.append(network.start[rows], network.end[rows]))
    design = sparse.csc_matrix(entries, shape=(len(rows), network.benchmark_count))[:, setups]
    block = design.T @ sparse.diags(1 / result.system.cofactor) @ design
    return len(setups), Factor(block.tocsc()).log_determinant()


def _rms_sigma(result: Adjustment, trace: float, count: int) -> float:
    return result.scale * math.sqrt(max(trace, 0.0) / count) if count else math.nan


def under_datum(result: Adjustment, datum: Datum, progress: Progress = silent, role: Array | None = None) -> Adjustment:
    """Adjust the same lines with the same weights under another datum, and with other roles if they are given."""
    network = result.model.network if role is None else result.network.changed(role=role)
    model = replace(result.model, network=network, options=replace(result.options, datum=datum))
    return evaluate(solve(model, progress), result.lines.weight_factor)


def free_network(result: Adjustment, progress: Progress = silent) -> Adjustment:
    return result if result.is_free else under_datum(result, Datum.FREE, progress)


def without_control(result: Adjustment, progress: Progress = silent) -> Adjustment | None:
    """Adjust the same lines and weights as a free network on the control; None if no more than a datum was held."""
    if result.is_minimal:
        return None
    role = np.where(result.network.is_control, Role.DATUM, Role.NEW).astype(np.int8)
    return under_datum(result, Datum.FREE, progress, role)


def compare_datums(
    result: Adjustment, free: Adjustment, centroid: Array | None = None, progress: Progress = silent
) -> list[DatumCase]:
    """Return the result's own datum, the other uses of its control, the free network, and single benchmarks held."""
    cases = [DatumCase(Message("As adjusted"), result.is_minimal, criteria(result, centroid))]
    control = result.network.is_control & result.is_reached
    for turn, (datum, role, name) in enumerate(
        (
            (Datum.FIXED, Role.FIXED, Message("All control fixed")),
            (Datum.WEIGHTED, Role.WEIGHTED, Message("All control weighted")),
        )
    ):
        if (result.benchmarks.role[control] != role).any() or result.options.datum == Datum.CARRIED:
            try:
                other = under_datum(result, datum, stage(progress, turn / 2, (turn + 1) / 2))
            except InputError:  # the control has no sigmas to be weighted by
                continue
            cases.append(DatumCase(name, other.is_minimal, criteria(other, centroid)))

    # The rest are S-transformations of the free network, which change the trace and nothing else.
    base = criteria(free, centroid)
    reached = free.is_reached
    component = free.benchmarks.component
    internal = free.cofactors.internal
    count = int(np.count_nonzero(reached))
    if free is not result:
        cases.append(DatumCase(Message("Free network"), True, base))
    least = float(internal[reached].sum())
    if not math.isclose(least, base.trace):
        inner = replace(base, trace=least, sigma_n=_rms_sigma(free, least, count))
        cases.append(DatumCase(Message("Free, on all benchmarks"), True, inner))
    for point in _held_alone(free, control):
        own = reached & (component == component[point])
        trace = float((internal[own] + internal[point]).sum() + free.cofactors.height[reached & ~own].sum())
        held = replace(base, trace=trace, sigma_n=_rms_sigma(free, trace, count - 1))
        cases.append(DatumCase(Message("Only {name} fixed", name=free.network.names[point]), True, held))
    return cases


def _held_alone(free: Adjustment, control: Array) -> list[int]:
    """Return every benchmark of a tiny network; otherwise some control, and the best and the worst to hold."""
    observed = np.flatnonzero(free.is_reached)
    observed = observed[np.argsort(free.network.name_rank[observed])]
    if len(observed) <= MOST_HELD_ALONE:
        return list(observed.tolist())
    internal = np.round(free.cofactors.internal[observed], 9)
    extremes = observed[[np.argmin(internal), np.argmax(internal)]].tolist()
    return list(dict.fromkeys(observed[control[observed]][: MOST_HELD_ALONE - 2].tolist() + extremes))


#: The most benchmarks that may be paired each with each: half a million pairs.
MOST_PAIRED = 1_000


def height_covariance(result: Adjustment, points: Array, progress: Progress = silent) -> Array:
    """Return the full covariance matrix of these benchmarks' heights, in m²."""
    if len(points) > MOST_CORRELATED:
        raise TooLargeError(
            Message("At most {count} control benchmarks can be correlated. Use fewer.", count=MOST_CORRELATED)
        )
    return result.covariance(points, progress)


def joined_pairs(result: Adjustment) -> tuple[Array, Array]:
    """List each two benchmarks that a used row joins, once, in the order of the rows."""
    network = result.network
    rows = result.used_lines[result.used_lines < network.row_count]
    start = network.row_start[rows]
    end = network.row_end[rows]
    pair = np.minimum(start, end).astype(np.int64) * network.benchmark_count + np.maximum(start, end)
    first = np.sort(np.unique(pair, return_index=True)[1])
    first = first[start[first] != end[first]]
    return start[first], end[first]


def all_pairs(points: Array) -> tuple[Array, Array]:
    """Pair each of these benchmarks with each later one."""
    if len(points) > MOST_PAIRED:
        raise TooLargeError(
            Message("At most {count} benchmarks can be paired each with each. Choose fewer.", count=MOST_PAIRED)
        )
    first, second = np.triu_indices(len(points), 1)
    return points[first], points[second]


#: Order and class, and the largest b that each allows, in mm per √km.
FGCS_LIMITS = {"1/I": 0.5, "1/II": 0.7, "2/I": 1.0, "2/II": 1.3, "3": 2.0}
CLASS_WORDS = (*FGCS_LIMITS, "none")


@dataclass(frozen=True, eq=False)
class AccuracyClasses:
    """The classes of the Federal Geodetic Control Committee (1984) go by row of the lines' table."""

    sigma: Array  #: of the adjusted height difference, in metres
    b: Array  #: sigma / √length, in mm per √km
    grade: Array  #: index into `CLASS_WORDS`; −1 for a line that is not used, or has no length or sigma

    @property
    def words(self) -> Array:
        return np.asarray(np.array([*CLASS_WORDS, None], object)[self.grade])

    @property
    def worst(self) -> int | None:
        """Return the line that sets the network's class."""
        return int(np.nanargmax(self.b)) if (self.grade >= 0).any() else None


def accuracy_classes(free: Adjustment) -> AccuracyClasses:
    """The standard asks for a minimally constrained adjustment, since control would hide the lines' own errors.

    b = σ / √L, with σ in mm and L in km. Side shots, and rows that end where they began, get no class.
    """
    network = free.network
    rows = slice(network.row_count)
    sigma = row_results(free).sigma_adjusted
    is_section = ~network.is_shot[rows] & (network.row_start != network.row_end)[rows]
    b = ratio(sigma / MM, np.where(is_section, root(row_lengths(network)[rows] / KM), 0.0))
    grade = np.searchsorted(list(FGCS_LIMITS.values()), b * (1 - 1e-9))
    return AccuracyClasses(sigma, b, np.where(np.isnan(b), -1, grade))


#: So many benchmarks are followed. Of more, those from the most to the least precise in even steps.
MOST_FOLLOWED = 5
#: Up to so many control benchmarks are let go one at a time. Each step is an adjustment.
_MOST_RELEASED = 4


@dataclass(frozen=True, eq=False)
class Variant:
    """Standard deviations in metres, in the order of `SigmasByDatum.points`."""

    name: Message
    external: Array  #: to the datum
    internal: Array  #: to the centroid: his Equation 20


@dataclass(frozen=True, eq=False)
class SigmasByDatum:
    points: Array  #: the benchmarks that are followed, all in one component
    variants: tuple[Variant, ...]


def sigmas_by_datum(
    result: Adjustment, free: Adjustment, centroid: Array, progress: Progress = silent
) -> SigmasByDatum:
    """His variants: ever less of the control fixed, the free network on the `centroid`, and each point fixed alone.

    He deletes a control benchmark with its one line. Letting it go gives the same, since nothing then checks that
    line. `free` is the free network, from which every minimal datum follows without a new adjustment.
    """
    names = result.network.names
    component = result.benchmarks.component
    within = component == np.bincount(component[centroid]).argmax()
    free_internal = internal_sigmas(free, centroid)
    points = _by_name(names, _spread(np.flatnonzero(centroid & within), free_internal))
    control = _by_name(names, np.flatnonzero(result.network.is_control & within))

    def adjusted(name: Message, adjustment: Adjustment) -> Variant:
        return Variant(name, adjustment.benchmarks.sigma[points], internal_sigmas(adjustment, centroid)[points])

    def held_alone(point: int) -> Variant:
        external = np.where(points == point, 0.0, free.difference_sigmas(np.full(len(points), point), points))
        return Variant(Message("Only {name} fixed", name=names[point]), external, free_internal[points])

    own = adjusted(Message("As adjusted"), result)
    others = []
    is_all_fixed = (result.benchmarks.role[control] == Role.FIXED).all() and result.options.datum != Datum.CARRIED
    if len(control) > 1 and not is_all_fixed:
        others.append(adjusted(Message("All control fixed"), _with_fixed(result, control, stage(progress, 0.0, 0.4))))
    for count in range(len(control) - 1, 1, -1) if len(control) <= _MOST_RELEASED else ():
        name = Message("Only {name} fixed", name=", ".join(names[point] for point in control[:count]))
        step = stage(progress, 1 - 0.2 * count, 1.2 - 0.2 * count)
        others.append(adjusted(name, _with_fixed(result, control[:count], step)))
    others += [held_alone(point) for point in control[:1] if point not in points]
    others.append(Variant(Message("Free, on the centroid"), free_internal[points], free_internal[points]))
    others += [held_alone(point) for point in points]
    differing = (one for one in others if not np.allclose(one.external, own.external, rtol=1e-9, atol=0))
    return SigmasByDatum(points, (own, *differing))


def _spread(points: Array, sigma: Array) -> Array:
    """Choose at most `MOST_FOLLOWED` points, among them the most and the least precise."""
    ranked = points[np.argsort(np.round(sigma[points], 12), kind="stable")]
    return np.asarray(ranked[np.linspace(0, len(ranked) - 1, min(len(ranked), MOST_FOLLOWED)).round().astype(int)])


def _by_name(names: tuple[str, ...], points: Array) -> Array:
    return np.asarray(points[natural_order([names[point] for point in points])])


def _with_fixed(result: Adjustment, fixed: Array, progress: Progress) -> Adjustment:
    """Adjust the same lines with the same weights, and with only this control."""
    role = np.full(result.network.benchmark_count, Role.NEW, np.int8)
    role[fixed] = Role.FIXED
    return under_datum(result, Datum.FIXED, progress, role)
