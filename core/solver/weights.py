"""Each line's cofactor, which is its variance in units of sigma0², and the sections' cofactor matrix Σ.

Different chains never correlate.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, scattered
from ..lazy import linalg
from ..messages import Message, Setting, listing
from ..network.chains import Chains, find_chains, in_dead_end
from ..network.network import Network, Role
from ..network.validation import SETUPS_RANGE, SIGMA_RANGE, length_problems, outside
from ..options import Datum, Options, Weighting
from ..units import KM, MM

#: Under (c / |dh|)^power, a line counts as rising at least this much, in metres.
LEAST_RISE = 0.01

#: Sparse elimination can solve weights within this ratio of each other. Wider power weights are `graded`, or limited.
WIDEST_SPAN = 1e11
#: The most nodal points, and the widest ratio, for `graded`.
MOST_GRADED = 1000
WIDEST_GRADED_SPAN = 1e100

_NO_LENGTH_NEEDED = (Weighting.EQUAL, Weighting.SIGMA, Weighting.SETUPS, Weighting.ERROR_MODEL)


@dataclass(frozen=True, eq=False)
class Weights:
    cofactor: Array  #: by line of the network; NaN if disabled
    #: Where weights go by length, a run of length L has the cofactor (L / unit_length)^power.
    unit_length: float | None = None
    power: float = 1.0
    notes: tuple[Message, ...] = ()
    #: They differ so much that they need the solver of `graded`.
    is_graded: bool = False


def needs_length(options: Options) -> bool:
    """Tell whether any line may need its length."""
    if options.weighting == Weighting.ERROR_MODEL and not options.correlation_length:
        models = [options.error_model, *options.group_models.values()]
        return any(model.root_km or model.per_km for model in models if model)
    return options.weighting not in _NO_LENGTH_NEEDED or options.correlation_length > 0


def weight_problems(network: Network, options: Options) -> list[Message]:
    """Return the lines that lack what this weighting needs."""
    problems = []
    by_length = np.full(network.line_count, needs_length(options))
    by_setups = np.full(network.line_count, options.weighting == Weighting.SETUPS)
    if options.weighting == Weighting.ERROR_MODEL:
        terms = _model_coefficients(network, options)[network.group]
        by_length = (terms[:, 1] + terms[:, 2] > 0) | (options.correlation_length > 0)
        by_setups = terms[:, 3] > 0
        unmodelled = np.unique(network.group[network.enabled & ~terms.any(axis=1)])
        unknown = sorted(set(options.group_models) - set(network.group_names))
        if len(unmodelled):
            groups = listing(f"“{network.group_names[code]}”" for code in unmodelled)
            problems.append(Message("These groups have no error model: {groups}. Give them one.", groups=groups))
        if unknown:
            problems.append(
                Message("No line is in the groups {groups}. Check their names in the error model.", groups=unknown)
            )
    if by_length.any():
        problems += length_problems(
            network if by_length.all() else network.changed(enabled=network.enabled & by_length)
        )
    if by_setups.any() and (bad := network.enabled & by_setups & outside(network.setups, SETUPS_RANGE)).any():
        problems.append(
            Message(
                "The number of set-ups is missing, not positive or absurd: {lines}. Enter it, or choose another "
                "weighting.",
                lines=network.list_lines(bad),
            )
        )
    if options.weighting == Weighting.SIGMA and (bad := network.enabled & outside(network.sigma, SIGMA_RANGE)).any():
        problems.append(
            Message(
                "sigma_mm is missing, not positive or absurd: {lines}. Enter it, or choose another weighting.",
                lines=network.list_lines(bad),
            )
        )
    return problems


def line_weights(network: Network, chains: Chains, options: Options) -> Weights:
    """Return the weights of the lines in `chains`, which have passed `weight_problems`."""
    rows, weighting = chains.rows, options.weighting
    unit_length: float | None = None
    notes: tuple[Message, ...] = ()
    is_graded = False
    if weighting == Weighting.SIGMA:
        one_run = (network.sigma[rows] / MM) ** 2 * network.runs[rows]
    elif weighting == Weighting.EQUAL:
        one_run = network.portion[rows]
    elif weighting == Weighting.SETUPS:
        one_run = network.setups[rows]
    elif weighting == Weighting.ERROR_MODEL:
        one_run = model_terms(network, options)[rows].sum(axis=1) * network.runs[rows]
    elif weighting.is_power:
        may_grade = _may_grade(network, chains, options)
        widest = WIDEST_GRADED_SPAN if may_grade else WIDEST_SPAN
        one_run, unit_length, notes = _power_cofactors(network, chains, options, widest)
        is_graded = may_grade and one_run.max() > WIDEST_SPAN / 100 * one_run.min()
    else:
        unit_length = KM if weighting == Weighting.LENGTH else float(network.length[rows].min())
        one_run = network.length[rows] / unit_length
    cofactor = scattered(one_run / network.runs[rows], rows, network.line_count)
    return Weights(cofactor, unit_length, options.power if weighting.is_power else 1.0, notes, is_graded)


def _may_grade(network: Network, chains: Chains, options: Options) -> bool:
    holds_exactly = options.datum in (Datum.FREE, Datum.FIXED) or (
        options.datum == Datum.ROLES and not (network.role == Role.WEIGHTED).any()
    )
    return holds_exactly and len(chains.nodes) <= MOST_GRADED and not options.correlation_length


def model_terms(network: Network, options: Options) -> Array:
    """Return what each of the error model's four terms adds to each line's cofactor."""
    coefficients = (_model_coefficients(network, options)[network.group] / MM) ** 2
    used = (coefficients > 0) & network.enabled[:, None]
    km = np.where(used[:, 1] | used[:, 2], network.length / KM, 0.0)
    measures = np.column_stack([network.portion, km, km**2, network.setups])
    return np.asarray(coefficients * np.where(used, measures, 0.0) / network.runs[:, None])


def _model_coefficients(network: Network, options: Options) -> Array:
    models = [options.group_models.get(name, options.error_model) for name in network.group_names]
    return np.array([model.terms if model else (0.0,) * 4 for model in models], float).reshape(-1, 4)


@dataclass(frozen=True, eq=False)
class _WholeLines:
    """The chains that power weights go by. A dead end does not split the chain that it leaves."""

    of_row: Array  #: by row of the network's chains
    length: Array
    rise: Array
    trunk_count: int  #: so many come first that are no dead ends


def _whole_lines(network: Network, chains: Chains) -> _WholeLines:
    dead = in_dead_end(chains, network.is_control)
    shapes = [chains]
    if dead.any() and not dead.all():
        trunk = np.zeros(network.line_count, bool)
        trunk[chains.rows[~dead]] = True
        spurs = np.zeros(network.line_count, bool)
        spurs[chains.rows[dead]] = True
        on_trunk = np.zeros(network.benchmark_count, bool)
        on_trunk[network.start[trunk]] = on_trunk[network.end[trunk]] = True
        shapes = [find_chains(network, trunk), find_chains(network, spurs, kept_nodal=on_trunk)]
    of_line = np.zeros(network.line_count, np.intp)
    lengths: list[Array] = []
    rises: list[Array] = []
    for shape in shapes:
        of_line[shape.rows] = shape.section_chain[shape.row_section] + sum(map(len, lengths))
        lengths.append(shape.chain_sum(shape.section_mean(network.length[shape.rows])))
        rises.append(shape.chain_sum(shape.section_mean(network.observed[shape.rows] * shape.row_sign)))
    return _WholeLines(of_line[chains.rows], np.concatenate(lengths), np.abs(np.concatenate(rises)), len(lengths[0]))


def _power_cofactors(
    network: Network, chains: Chains, options: Options, widest: float
) -> tuple[Array, float | None, tuple[Message, ...]]:
    """A whole line has the cofactor (m / c)^power, which its sections share by length (Calin).

    m is its length or its rise, and c the median of m over the lines that are no dead ends.
    """
    whole = _whole_lines(network, chains)
    by_length = options.weighting == Weighting.LENGTH_POWER
    measure = whole.length if by_length else np.maximum(whole.rise, LEAST_RISE)
    notes = []
    if not by_length and (flat := int((whole.rise < LEAST_RISE).sum())):
        notes.append(Message("Lines that rise less than 1 cm are weighted as if they rose 1 cm: {count}.", count=flat))
    median = float(np.median(measure[: whole.trunk_count]))
    exponent = options.power * np.log10(measure / median)

    span = np.log10(widest)
    if np.ptp(exponent) > span:
        # The limits take in as many of the trunk's lines as they can, so that no dead end moves them.
        ordered = np.sort(exponent[: whole.trunk_count])
        covered = np.searchsorted(ordered, ordered + span, side="right") - np.arange(len(ordered))
        least = min(ordered[np.argmax(covered)], max(exponent.min(), ordered[-1] - span))
        limited = np.clip(exponent, least, least + span)
        notes.append(
            Message(
                "The weights would span more than {orders} orders of magnitude, so the most extreme were limited. "
                "Lines affected: {count}. Use a smaller {power} to avoid this.",
                orders=round(span),
                power=Setting("POWER"),
                count=int(np.count_nonzero(limited != exponent)),
            )
        )
        exponent = limited
    per_metre = 10.0**exponent / whole.length
    return per_metre[whole.of_row] * network.length[chains.rows], median if by_length else None, tuple(notes)


class IndependentSections:
    """Σ is diagonal."""

    def __init__(self, variance: Array) -> None:
        self.variance = variance

    def times(self, values: Array) -> Array:
        """Multiply Σ by the values."""
        return np.asarray(self.variance * values)

    def log_determinant(self) -> float:
        return float(np.log(self.variance).sum())


class CorrelatedSections(IndependentSections):
    """Σᵢⱼ = sᵢ sⱼ exp(−dᵢⱼ / d₀), with d the distance along the chain between the sections' middles.

    The exponential factors into one term for each step, so a product with Σ is two recurrences, in linear time.
    """

    def __init__(self, variance: Array, chains: Chains, length: Array, correlation_length: float) -> None:
        super().__init__(variance)
        self._sigma = np.sqrt(variance)
        self._decay = np.exp(-(length[:-1] + length[1:]) / (2 * correlation_length))
        self._decay[chains.last[:-1]] = 0.0

    def times(self, values: Array) -> Array:
        scaled = self._sigma * values
        behind, ahead = _recur(self._decay, scaled), _recur(self._decay[::-1], scaled[::-1])[::-1]
        return np.asarray(self._sigma * (behind + ahead - scaled))

    def growth(self) -> Array:
        """Return how much each section adds to the variance of the sum from its chain's start."""
        return np.asarray(2 * self._sigma * _recur(self._decay, self._sigma) - self.variance)

    def log_determinant(self) -> float:
        return super().log_determinant() + float(np.log1p(-(self._decay**2)).sum())


def _recur(decay: Array, values: Array) -> Array:
    """Run the recursion yᵢ = valuesᵢ + decayᵢ₋₁ · yᵢ₋₁."""
    bands = np.vstack([np.ones(len(values)), np.append(-decay, 0.0)])
    return np.asarray(linalg.lapack.dtbtrs(bands, values[:, None], uplo="L", diag="U")[0][:, 0])
