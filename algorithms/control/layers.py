"""An evaluation of control as styled layers."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...core.control.scenarios import Scenario
from ...core.control.suspects import ControlCheck
from ...core.network.network import ROLE_WORDS, Role
from ...core.tables import columns as wanted
from ...core.units import KM, MM
from ...layers.network.network_data import NetworkData
from ...layers.translation import tr
from ...layers.writing.output_layer import Column, OutputLayer
from ..loops.styles import style_control, style_roles

_WORDS = np.array(ROLE_WORDS, object)


def control_layer(data: NetworkData, check: ControlCheck) -> OutputLayer:
    network, points = check.network, check.points
    columns = [
        Column("role", tr("Role"), _WORDS[network.role[points]], str),
        Column("diff_mm", tr("Difference (mm)"), check.difference / MM),
        Column("sig_mm", "σ (mm)", check.sigma / MM),
        Column("suspect", tr("Suspect"), check.suspect, bool),
        Column("turn", tr("Order of naming"), np.where(check.suspect, check.order, np.nan), int),
        Column("undecided", tr("One of two that disagree"), check.undecided, bool),
        Column("new_role", tr("Recommended role"), _WORDS[check.recommended_roles()[points]], str),
        Column("equiv_km", tr("Equivalent distance (km)"), network.equivalent_length[points] / KM),
    ]
    return data.point_layer(points, columns, style_control)


def role_layer(data: NetworkData, check: ControlCheck) -> OutputLayer:
    """The benchmarks with the recommended roles. What an adjustment needs stands under its usual name."""
    network, roles = check.network, check.recommended_roles()
    columns, replaced = [Column("role", tr("Recommended role"), _WORDS[roles], str)], []
    for key, name, title, values in (
        (
            wanted.HEIGHT,
            "height",
            tr("Given height ({unit})", unit=data.unit.symbol),
            network.height / data.unit.metres,
        ),
        (wanted.HEIGHT_SIGMA, "sigma_mm", "σ (mm)", network.height_sigma / MM),
        (wanted.EQUIV, "equiv_km", tr("Equivalent distance (km)"), network.equivalent_length / KM),
    ):
        in_place = data.fields.get(key, "").casefold() == name
        derived = key is wanted.EQUIV and network is not data.network
        if np.isfinite(values).any() and (derived or not in_place):
            columns.append(Column(name, title, values, decimals=5 if key is wanted.HEIGHT else 2))
            replaced += [name] if in_place else []
    return data.benchmark_layer(columns, partial(style_roles, roles=[Role(one) for one in np.unique(roles)]), replaced)


def scenario_layer(scenarios: Sequence[Scenario]) -> OutputLayer:
    return OutputLayer(
        [
            Column("scenario", tr("Scenario"), [one.holding.name.lower() for one in scenarios], str),
            Column("held", tr("Benchmark"), [one.held or None for one in scenarios], str),
            Column("weighting", tr("Weighting"), [one.weighting.name.lower() for one in scenarios], str),
            Column("dof", tr("Degrees of freedom"), [one.dof for one in scenarios], int),
            Column("s0", "s0", [one.s0 / MM for one in scenarios]),
            Column("var_comp", tr("Variance component"), [one.variance_component for one in scenarios], decimals=9),
            Column("sig_h_mm", tr("Root mean square σ to the datum (mm)"), [one.sigma / MM for one in scenarios]),
            Column("sig_chk_mm", tr("Internal accuracy (mm)"), [one.internal / MM for one in scenarios]),
            Column("rmse_mm", tr("External accuracy (mm)"), [one.external / MM for one in scenarios]),
        ]
    )
