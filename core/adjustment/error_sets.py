"""The smallest set of gross errors that explains the misfit.

The search goes forward, worst first, and then clears those that only looked bad because of errors found after them.
Without σ₀, errors mask each other by inflating s0, so it looks a few steps past a test that passes (Rosner 1983).
Errors near each other can make a good line look worst. So there, every set of up to three suspects is tried.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..arrays import Array, connected_components, ratio
from ..progress import Progress, stage
from ..solver.model import NOISE_FLOOR
from ..statistics import AS_LIKELY
from .hypotheses import LOST, Allowance, Hypotheses, Significance

#: The search looks so many steps ahead, where there are at most so many degrees of freedom for a mask to work on.
_AHEAD = 2
_MOST_MASKED = 60
#: Each step adds its so many worst hypotheses to the suspects, of which all sets up to this size are tried.
_SUSPECTS_A_STEP = 10
_LARGEST_SET = 3
#: Errors are near each other if their estimates correlate by more than this. A knot of more than so many is not tried.
_NEAR = 0.1
_LARGEST_KNOT = 5
#: A witness loses at least a tenth of its h to the errors found. It is suspect below this p-value.
_WITNESS = 0.9
_SUSPECT_BELOW = 0.02
#: Sets are tried only among the first so many errors, since each suspect costs a solve.
_MOST_TRIED = 30


@dataclass(frozen=True, eq=False)
class GrossError:
    """A gross error is one member of the set, with the hypotheses that could take its place."""

    member: int
    rivals: Array  #: the member among them
    sizes: Array  #: the estimated error under each rival, in metres
    sigma: float  #: of the member's
    statistic: float  #: its size over that


@dataclass(frozen=True, eq=False)
class ErrorSet:
    errors: tuple[GrossError, ...]
    influence: Array  #: M among the members
    complete: bool  #: False if the search stopped at its limit
    scale: float  #: σ₀, or else s0 with the errors allowed for
    dof: float  #: of that


def find_errors(hypotheses: Hypotheses, tests: Significance, most: int, progress: Progress) -> ErrorSet:
    """Find up to `most` errors, the worst first."""
    search = _Search(hypotheses, tests, most)
    complete = search.forward(stage(progress, 0.0, 0.6))
    if not search.last_significant:
        return ErrorSet((), np.zeros((0, 0)), complete, 0.0, 0)
    search.clear()
    if search.try_sets(stage(progress, 0.6, 0.7)):
        search.clear()
    search.question_witnesses()
    return search.conclusion(complete, stage(progress, 0.7, 1.0))


class _Search:
    def __init__(self, hypotheses: Hypotheses, tests: Significance, most: int) -> None:
        self._hypotheses = hypotheses
        self._tests = tests
        self._most = most
        self._state = Allowance(hypotheses, most)
        self._suspects: dict[int, Array] = {}  # by member, the worst hypotheses at its step
        self._others: list[list[list[int]]] = []  # by knot, the sets that fit about as well as the first
        self._proven = 0  # so many of the first steps were each significant
        self._proven_fall = 0.0
        self.last_significant = 0

    def forward(self, progress: Progress) -> bool:
        """Add the worst, again and again. False if more are significant than there is room for."""
        state = self._state
        tests = self._tests
        scatter = self._hypotheses.solution.scatter
        dof = scatter.runs_dof + scatter.loops_dof
        ahead = 0 if tests.sigma0 or scatter.loops_dof > _MOST_MASKED else _AHEAD
        while (count := len(state.members)) < dof:
            progress(count / (count + 20))
            falls = state.falls()
            worst = int(np.argmax(falls))
            if not falls[worst] or abs(state.g[worst]) < 10 * NOISE_FLOOR * state.h[worst]:
                break
            p_value = tests.p_value([worst], falls[worst], [*state.members, worst], state.fall + falls[worst])
            is_significant = p_value < tests.level_of(count)
            if count == self._most:
                return not is_significant
            if not is_significant and (count >= self.last_significant + ahead or count + 2 >= dof):
                break
            if not state.add(worst):
                continue
            if is_significant:
                self.last_significant = count + 1
            if count < _MOST_TRIED:
                self._suspects[worst] = _worst_of(falls)
            if is_significant and self._proven == count:
                self._proven = count + 1
                self._proven_fall = state.fall
        return True

    def clear(self) -> None:
        """Drop the weakest member until all that are left are significant, each alone and as a set."""
        members = list(self._state.members)
        influence = self._state.influence
        tests = self._tests
        while members:
            cofactor = np.linalg.inv(influence)
            g = self._hypotheses.g[members]
            errors = -cofactor @ g
            own_falls = errors**2 / cofactor.diagonal()
            fall = float(-g @ errors)
            weak = self._maybe_weakest(members, own_falls)
            p_value, weakest = max((tests.p_value([members[i]], own_falls[i], members, fall), i) for i in weak)
            holds = p_value < tests.level_of(len(members) - 1) and abs(errors[weakest]) > 10 * NOISE_FLOOR
            # The best of many sets leaves little behind by chance alone.
            if holds and len(unproven := members[self._proven :]) > 1:
                holds = tests.p_value(unproven, fall - self._proven_fall, members, fall) < tests.level_of_set(
                    len(unproven)
                )
            if holds:
                break
            del members[weakest]
            influence = np.delete(np.delete(influence, weakest, axis=0), weakest, axis=1)
        self._state.become(members)
        self._choose_runs()

    def _maybe_weakest(self, members: list[int], own_falls: Array) -> list[int]:
        """Places in `members`: all of a few, or else the smallest of each kind, since the kinds' tests differ."""
        if len(members) <= _LARGEST_KNOT + _AHEAD:
            return list(range(len(members)))
        is_run = np.array(members) >= self._hypotheses.first_run
        return [int(np.argmin(np.where(kind, own_falls, np.inf))) for kind in (is_run, ~is_run) if kind.any()]

    def _choose_runs(self) -> None:
        """Take whichever of a section's last two runs explains more. They may have tied until now."""
        state = self._state
        last_runs = self._hypotheses.last_runs
        for member in state.members[:_MOST_TRIED]:
            others = [other for other in state.members if other != member]
            for twin in np.setdiff1d(last_runs(state.members), last_runs(others)).tolist():
                g, h = state.without(state.members.index(member), np.linalg.inv(state.influence))
                own_fall, twins_fall = ratio(g[[member, twin]] ** 2, h[[member, twin]], 0.0)
                if twins_fall > own_fall * (1 + 1e-6):
                    state.become([*others, twin])

    def try_sets(self, progress: Progress) -> bool:
        """Replace each knot of errors by the best set of its suspects. True if that changed anything."""
        before = list(self._state.members)
        if not 1 < len(before) <= _MOST_TRIED:
            return False
        influence = self._state.influence
        spread = np.sqrt(influence.diagonal())
        is_near = np.abs(influence) > (_NEAR if len(before) > _LARGEST_SET else 1e-3) * np.outer(spread, spread)
        first, second = np.nonzero(is_near)
        count, knot = connected_components(first, second, len(before))
        for number in range(count):
            members = [member for member, own in zip(before, knot) if own == number]
            if 1 < len(members) <= _LARGEST_KNOT:
                self._untie(members, stage(progress, number / count, (number + 1) / count))
        return self._state.members != before

    def _untie(self, knot: list[int], progress: Progress) -> None:
        hypotheses = self._hypotheses
        state = self._state
        outside = [member for member in state.members if member not in knot]
        suspects = self._suspects_of(knot, outside)
        every = np.array([*suspects, *outside])
        columns = []
        for place, one in enumerate(every.tolist()):
            progress(place / len(every))
            columns.append(hypotheses.times(np.array([one]), np.ones(1))[every])
        # The Schur complement allows for the errors outside the knot.
        M = np.array(columns)
        g = hypotheses.g[every]
        size = len(suspects)
        absorbed = np.linalg.solve(M[size:, size:], M[size:, :size]).T if outside else np.zeros((size, 0))
        g = g[:size] - absorbed @ g[size:]
        M = M[:size, :size] - absorbed @ M[size:, :size]

        present = _falls_of_sets(M, g, np.arange(len(knot))[None], hypotheses.h[suspects])[0]
        variance = self._tests.variance(knot, state.members, state.fall)[0]
        for count in range(2, min(len(knot), _LARGEST_SET) + 1):
            sets = np.array(list(combinations(range(size), count)))
            falls = _falls_of_sets(M, g, sets, hypotheses.h[suspects])
            as_good = falls > min(falls.max() - AS_LIKELY * variance, falls.max() * (1 - 1e-9))
            order = np.flatnonzero(as_good)[np.argsort(-falls[as_good], kind="stable")][:50]
            best = [[suspects[place] for place in one] for one in sets[order]]
            best = [one for one in best if self._is_allowed([*outside, *one])]
            if best and (count == len(knot) or self._is_no_loss(knot[count:], present - falls.max())):
                self._others.append(best)
                state.become([*outside, *best[0]])
                return

    def _suspects_of(self, knot: list[int], outside: list[int]) -> list[int]:
        """Return the knot, and the worst hypotheses of its steps. Of those that are the same, one stands for all."""
        signature = self._hypotheses.signature
        suspects = list(knot)
        seen = set(signature[[*knot, *outside]].tolist())
        steps = [self._suspects.get(member, ()) for member in knot] if outside else list(self._suspects.values())
        for worst in steps[:_LARGEST_KNOT]:
            room = len(suspects) + _SUSPECTS_A_STEP
            for one in worst:
                if signature[one] not in seen and len(suspects) < room:
                    seen.add(signature[one])
                    suspects.append(int(one))
        return suspects

    def _is_allowed(self, members: list[int]) -> bool:
        """A set may not hold every run of a section: that is an error in its chain, and is tested as one."""
        runs = [member for member in members if member >= self._hypotheses.first_run]
        last_runs = self._hypotheses.last_runs
        return not any(run in last_runs(runs[:place]) for place, run in enumerate(runs) if place)

    def _is_no_loss(self, spared: list[int], loss: float) -> bool:
        state = self._state
        return self._tests.p_value(spared, max(loss, 0.0), state.members, state.fall) >= self._tests.level_of(1)

    def question_witnesses(self) -> None:
        """Two lines that are wrong alike outvote a third. So the lines that accuse one must agree with each other.

        If the worst of them is suspect, and allowing for it leaves an error no longer located, it joins the set.
        """
        state = self._state
        members = list(state.members)
        if not 0 < len(members) < min(self._most, _MOST_TRIED):
            return
        falls = state.falls() * (state.h < _WITNESS * self._hypotheses.h)
        worst = int(np.argmax(falls))
        p_value = self._tests.p_value([worst], falls[worst], [*members, worst], state.fall + falls[worst])
        if p_value >= _SUSPECT_BELOW or not state.add(worst):
            return
        cofactor = np.linalg.inv(state.influence)
        rivals = self._with_rivals(len(members), cofactor).rivals
        others = (self._with_rivals(place, cofactor).rivals for place in range(len(members)))
        if not any(np.isin(rivals, other).any() for other in others):
            state.become(members)

    def conclusion(self, complete: bool, progress: Progress) -> ErrorSet:
        state = self._state
        if not state.members:
            return ErrorSet((), np.zeros((0, 0)), complete, 0.0, 0)
        influence = state.influence
        cofactor = np.linalg.inv(influence)
        errors = []
        for place in range(len(state.members)):
            progress(place / len(state.members))
            errors.append(self._with_rivals(place, cofactor))
        variance, dof = self._tests.variance(state.members, state.members, state.fall)
        return ErrorSet(tuple(self._with_other_sets(errors)), influence, complete, variance**0.5, dof)

    def _with_rivals(self, place: int, cofactor: Array) -> GrossError:
        """A rival could take the member's place at little loss, and has lost most of its own misfit to the member."""
        state = self._state
        member = state.members[place]
        g, h = state.without(place, cofactor)
        falls = ratio(g**2, h, 0.0)
        falls[self._hypotheses.last_runs([other for other in state.members if other != member])] = 0.0
        variance = self._tests.variance([member], state.members, state.fall)[0]
        rivals = np.flatnonzero(falls > max(min(falls[member] - AS_LIKELY * variance, falls[member] * (1 - 1e-6)), 0))
        rivals = np.union1d(rivals[ratio(state.g[rivals] ** 2, state.h[rivals], 0.0) < falls[rivals] / 2], [member])
        sigma = float(np.sqrt(variance / h[member]))
        return GrossError(member, rivals, -g[rivals] / h[rivals], sigma, float(abs(g[member] / h[member]) / sigma))

    def _with_other_sets(self, errors: list[GrossError]) -> list[GrossError]:
        """Where quite another set fits as well, its members are rivals of all those that it does without."""
        signature = self._hypotheses.signature if self._others else np.zeros(0)
        known = {int(rival) for error in errors for rival in error.rivals}
        for best, *others in self._others:
            for other in others:
                if not (new := [one for one in other if one not in known]):
                    continue
                same = np.flatnonzero(np.isin(signature, signature[new]))
                for place, error in enumerate(errors):
                    if error.member in best and error.member not in other:
                        added = np.setdiff1d(same, error.rivals)
                        sizes = np.append(error.sizes, np.full(len(added), np.nan))
                        rivals = np.append(error.rivals, added)
                        errors[place] = GrossError(error.member, rivals, sizes, error.sigma, error.statistic)
        return errors


def _worst_of(falls: Array) -> Array:
    """Return the worst hypotheses, worst first: enough to leave some when those that are the same are struck out."""
    count = min(8 * _SUSPECTS_A_STEP, len(falls))
    worst = np.argpartition(-falls, count - 1)[:count]
    worst = worst[falls[worst] > 0]
    return np.asarray(worst[np.argsort(-falls[worst], kind="stable")])


def _falls_of_sets(M: Array, g: Array, sets: Array, h: Array) -> Array:
    """gᵀM⁻¹g for each row of `sets`, by Gaussian elimination on all at once. 0 if its members depend on each other."""
    matrix = M[sets[:, :, None], sets[:, None, :]]
    pull = g[sets]
    falls = np.zeros(len(sets))
    is_regular = np.ones(len(sets), bool)
    for step in range(sets.shape[1]):
        is_regular &= matrix[:, step, step] > 10 * LOST * h[sets[:, step]]
        pivot = np.where(is_regular, matrix[:, step, step], np.inf)
        falls += pull[:, step] ** 2 / pivot
        factor = matrix[:, :, step] / pivot[:, None]
        pull = pull - factor * pull[:, step, None]
        matrix = matrix - factor[:, :, None] * matrix[:, None, step, :]
    return np.where(is_regular, falls, 0.0)
