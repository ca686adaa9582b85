"""Precision and reliability depend on a network's shape and weights, and so are known before any line is measured."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.evaluation import evaluate
from ..adjustment.result import Adjustment
from ..adjustment.solution import solve
from ..arrays import Array
from ..network.network import Network
from ..options import Options, SigmaScale, Weighting
from ..progress import Progress, silent
from ..solver.model import make_model

#: A sigma meets its target if it exceeds it by no more than rounding.
SLACK = 1 + 1e-9


def predict(network: Network, options: Options, progress: Progress = silent) -> Adjustment:
    """The a priori adjustment of faultless lines on level ground. Its heights and residuals are all zero.

    >>> from plumbline.core import Benchmarks, Lines, build_network
    >>> loop = build_network(Lines(["A", "B"], ["B", "A"], length=8000), Benchmarks(["A"], [0.0]))
    >>> plan = predict(loop, Options(sigma0=0.001))
    >>> round(float(plan.benchmarks.sigma[1]), 6), plan.lines.redundancy.tolist()
    (0.002, [0.5, 0.5])
    """
    options = replace(options, sigma_scale=SigmaScale.A_PRIORI)
    model = make_model(network, options, measured=options.weighting == Weighting.HEIGHT_POWER)
    zeros = np.zeros(network.line_count)
    level = network.changed(dh=zeros, dh_back=zeros + np.nan, height=network.height * 0)
    return evaluate(solve(replace(model, network=level), progress))


def predict_with(network: Network, options: Options, enabled: Array) -> Adjustment:
    return predict(network.changed(enabled=enabled.copy()), options)


def planned_sigmas(result: Adjustment, options: Options) -> Array:
    """The sigmas that a target applies to. A benchmark that is not tied to the datum has an infinite one.

    Control that no line reaches, set-ups, and the blank name of an empty row need no tie, and have 0.
    """
    network = result.network
    unreached = np.where(network.is_control, 0.0, np.inf)
    sigma = np.where(result.benchmarks.component > 0, result.benchmarks.sigma, unreached)
    if "" in network.names:
        sigma[network.index[""]] = 0.0
    if not options.allow_free_parts and not result.is_free:
        sigma[result.in_free_component] = np.inf
    sigma[network.is_setup] = 0.0
    return sigma
