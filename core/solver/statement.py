"""The model of an adjustment, spelled out so that another program can repeat it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..messages import InputError, Message, Setting
from ..network.network import Network, Role
from ..options import Datum, Options
from .control_weights import control_cofactors
from .datum import find_constraints
from .model import make_model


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
    """Raises InputError for whatever would stop the adjustment itself."""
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
