"""The 13 cases of Seedahmed's Table 4, for any network with two known heights."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..network.network import Network, Role
from ..options import Datum, Options, Weighting
from ..solver.model import make_model
from ..units import MM
from .scenarios import Holding, Scenario

#: By case: what is held, the weighting, and which control benchmark if only one is. Case 12 differs from case 11 only
#: in its datum, which has no bearing on the variance component.
_CASES = (
    (Holding.FIXED, Weighting.EQUAL, 0),
    (Holding.FIXED, Weighting.LENGTH, 0),
    (Holding.FIXED, Weighting.SIGMA, 0),
    (Holding.FIXED, Weighting.NORMALIZED_LENGTH, 0),
    (Holding.SINGLE, Weighting.EQUAL, 0),
    (Holding.SINGLE, Weighting.EQUAL, 1),
    (Holding.SINGLE, Weighting.LENGTH, 1),
    (Holding.WEIGHTED, Weighting.EQUAL, 0),
    (Holding.WEIGHTED, Weighting.LENGTH, 0),
    (Holding.WEIGHTED, Weighting.SIGMA, 0),
    (Holding.FREE, Weighting.EQUAL, 0),
    (Holding.FREE, Weighting.EQUAL, 0),
    (Holding.FREE, Weighting.LENGTH, 0),
)
CASE_COUNT = len(_CASES)


def paper_cases(network: Network, scenarios: Sequence[Scenario]) -> dict[int, Scenario]:
    """By his number, the cases that the data allows. X and Y are the first two control benchmarks by name."""
    alike: dict[tuple[Holding, Weighting], list[Scenario]] = {}
    for scenario in scenarios:
        alike.setdefault((scenario.holding, scenario.weighting), []).append(scenario)
    if singles := alike.get((Holding.SINGLE, Weighting.EQUAL)):
        held = network.positions(one.held for one in singles)
        alike[Holding.WEIGHTED, Weighting.EQUAL] = [_unweighted_control(network, held)]
    return {
        number: alike[holding, weighting][place]
        for number, (holding, weighting, place) in enumerate(_CASES, 1)
        if place < len(alike.get((holding, weighting), ()))
    }


def _unweighted_control(network: Network, control: Array) -> Scenario:
    """Case 8 has the identity as its weight matrix: a given height counts as one line, whatever its sigma."""
    role = np.full(network.benchmark_count, Role.NEW, np.int8)
    role[control] = Role.WEIGHTED
    unit = network.changed(role=role, height_sigma=np.full(len(role), MM), control_covariance=None)
    model = make_model(unit, Options(Datum.ROLES, Weighting.EQUAL, sigma0=MM, allow_free_parts=True))
    system = model.system()
    s0 = math.sqrt(system.fit(model.observed).pvv / system.dof) if system.dof else math.nan
    return Scenario(Holding.WEIGHTED, Weighting.EQUAL, system.dof, s0, math.nan, math.nan, math.nan)
