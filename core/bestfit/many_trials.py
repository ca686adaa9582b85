"""A short search for the best fit of many simulated surveys of one network at once.

They share W = P Qvv P, so a change e of the observations changes [pvv] by 2 gᵀe + eᵀW e, and g by W e, where
g = −P v. The choices are made anew one after another, in all surveys together, while a temperature falls.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array, stable_order
from ..network.network import Network
from ..progress import Progress
from ..solver.model import Model
from .choosing import choice_variables

#: W is dense, so it serves up to so many lines.
MOST_LINES = 3000

#: Each sweep lets [pvv] rise by about this share of its mean for one choice.
_WARMTH = (*np.geomspace(1.0, 0.05, 10).tolist(), 0.0, 0.0)
_CHOICES = np.array([[0.0], [1.0], [-1.0]])


class ManyTrials:
    """`model` is that of the means, with the weights 1 / L."""

    def __init__(self, model: Model, has_two_runs: Array, whole_lines: bool, progress: Progress) -> None:
        self._system = model.system()
        self._rows = rows = model.chains.rows
        self._W = np.empty((len(rows), len(rows)), np.float32)
        for row in range(len(rows)):
            progress(0.0)
            self._W[row] = self._system.influence(np.array([row]), np.ones(1))[: len(rows)]
        is_checked = np.zeros(len(has_two_runs), bool)
        is_checked[rows] = self._W.diagonal() * self._system.cofactor > 1e-7
        variable, sign, count = choice_variables(model, 1.0 * (has_two_runs & is_checked), whole_lines)
        self._sign = sign[rows]
        label = variable[rows] + 1
        #: By choice, its rows.
        self._members = np.split(stable_order(label, count + 1), np.cumsum(np.bincount(label))[:-1])[1:]

    def best_values(self, surveys: Sequence[Network], progress: Progress) -> Array:
        """By survey and line, the height differences of its best fit."""
        rows = self._rows
        values = np.array([survey.observed for survey in surveys])
        half = np.array([survey.dh[rows] for survey in surveys]) - values[:, rows]
        half *= self._sign
        fits = [self._system.fit(survey.observed[rows], np.nan_to_num(survey.height)) for survey in surveys]
        slope = -np.array([fit.weighted_residual[: len(rows)] for fit in fits], np.float32)
        pvv = np.array([fit.pvv for fit in fits])
        curvature = [((half[:, own] @ self._W[np.ix_(own, own)]) * half[:, own]).sum(axis=1) for own in self._members]
        choice = np.zeros((len(self._members), len(surveys)))
        random = np.random.default_rng(0)
        every = np.arange(len(surveys))
        for sweep, warmth in enumerate(_WARMTH):
            progress(sweep / len(_WARMTH))
            for place in random.permutation(len(choice)).tolist():
                own = self._members[place]
                steps = _CHOICES - choice[place]
                changes = steps * (2 * (slope[:, own] * half[:, own]).sum(axis=1) + steps * curvature[place])
                picked = (changes - warmth * pvv / len(choice) * random.gumbel(size=changes.shape)).argmin(axis=0)
                step = steps[picked, every]
                moved = np.flatnonzero(step)
                slope[moved] += (step[moved, None] * half[np.ix_(moved, own)]).astype(np.float32) @ self._W[own]
                choice[place] += step
                pvv += changes[picked, every]
        for own, chosen in zip(self._members, choice):
            values[:, rows[own]] += chosen[:, None] * half[:, own]
        return values
