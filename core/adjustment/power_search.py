"""The search for the power of the weights that gives the least mean sigma (Cvetkov 2024)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..messages import AccuracyError, InputError, Message
from ..network.network import Network
from ..options import Options, SigmaScale
from ..progress import Progress, silent
from ..solver.model import make_model
from ..solver.weights import line_weights
from .evaluation import evaluate
from .solution import solve

STEP, LARGEST_POWER = 0.5, 10.0


@dataclass(frozen=True, eq=False)
class PowerSearch:
    powers: Array
    mean_sigma: Array  #: a posteriori, in metres; NaN where the weights differ too much
    best: float

    @property
    def notes(self) -> list[Message]:
        notes, usable = [], self.powers[~np.isnan(self.mean_sigma)]
        if len(usable) < len(self.powers):
            notes.append(
                Message(
                    "Powers above {power:g} were left out: their weights differ too much for trustworthy digits.",
                    power=float(usable[-1]),
                )
            )
        if self.best == usable[-1]:
            notes.append(
                Message(
                    "The mean σ still falls at the largest power tried, {power:g}, so that is no true minimum.",
                    power=self.best,
                )
            )
        return notes


def search_power(
    network: Network, options: Options, largest: float = LARGEST_POWER, progress: Progress = silent
) -> PowerSearch:
    """Try the powers from 0 to `largest`, with every enabled line. Of equally good ones, that nearest to 1 wins."""
    if not options.weighting.is_power:
        raise InputError(Message("The search for the power needs one of the two power weightings. Choose one."))
    options = replace(options, sigma_scale=SigmaScale.A_POSTERIORI, power=0.0)
    model = make_model(network, options)
    powers = np.arange(0, largest + STEP / 2, STEP)
    mean_sigma = np.full(len(powers), np.nan)
    for place, power in enumerate(powers.tolist()):
        progress(place / len(powers))
        trial = replace(options, power=power)
        weights = line_weights(network, model.chains, trial)
        if len(weights.notes) > len(model.weights.notes):  # the extreme weights were limited
            break
        try:
            solution = solve(replace(model, options=trial, weights=weights))
        except AccuracyError:
            if not place:
                raise
            break
        if not solution.system.dof:
            raise InputError(Message("Without redundancy every power gives the same heights. Turn the search off."))
        mean_sigma[place] = np.nan_to_num(evaluate(solution).mean_sigma)
    tied = powers[np.nan_to_num(mean_sigma, nan=np.inf) <= np.nanmin(mean_sigma) * (1 + 1e-9) + 1e-12]
    return PowerSearch(powers, mean_sigma, float(tied[np.argmin(np.abs(tied - 1))]))
