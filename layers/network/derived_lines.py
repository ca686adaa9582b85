"""The fields of lines that one algorithm derives for the next."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from ...core.arrays import Array
from ...core.pipeline.correction import ADDED_FIELD, CORRECTION_TITLES, EPOCH_FIELD, GEOPOTENTIAL_FIELD
from ...core.tables.columns import DH, DH_BACK, Columns
from ...core.tables.derived import BEST, CHECK_FIELDS, CORRECTED, Runs
from ...core.tables.quantities import metres_in
from ..translation import tr
from ..writing.output_layer import Column
from .correction_inputs import INPUTS_FIELD
from .network_data import NetworkData

#: How many of a line's ends have interpolated gravity.
INTERPOLATED_FIELD = "g_interp"

#: All that `correct` may write.
CORRECTION_FIELDS = (
    *CORRECTION_TITLES,
    EPOCH_FIELD,
    INTERPOLATED_FIELD,
    CORRECTED,
    CHECK_FIELDS[CORRECTED],
    INPUTS_FIELD,
)

#: What `bestfit` writes.
BEST_FIELDS = ("choice", BEST, CHECK_FIELDS[BEST])

#: What `adjust` writes on lines. Other height differences make it stale.
_ADJUSTED_FIELDS = (
    *("dh_obs", "dh_adj", "resid_mm", "sig_obs_mm", "sig_adj_mm", "redundancy", "w_test", "tau_test"),
    *("blunder_mm", "mdb_mm", "effect_mm", "flag", "w_factor", GEOPOTENTIAL_FIELD, ADDED_FIELD),
)


def derived_columns(data: NetworkData, runs: Runs, name: str, title: str, values: Array) -> list[Column]:
    """A derived value and its check value."""
    check = Column(CHECK_FIELDS[name], tr("Check value of {field}", field=name), runs.check_value(name), decimals=7)
    return [data.height_column(name, title, values), check]


def run_columns(data: NetworkData, runs: Runs) -> list[Column]:
    """dh and dh_back, unless the columns that would be found by their names already hold these runs."""
    probe, columns = Columns(data.lines, {}, []), []
    for wanted, name, values in ((DH, "dh", runs.forward), (DH_BACK, "dh_back", runs.back)):
        found = probe.find(wanted)
        stored = probe.numbers(found, matters=False) * metres_in(found, data.line_unit)
        if probe.problems or not np.allclose(stored, values[: len(stored)], rtol=0, atol=1e-9, equal_nan=True):
            columns.append(data.height_column(name, name, values))
            probe.problems.clear()
    return columns


def stale_fields(data: NetworkData, *families: Collection[str]) -> list[str]:
    """The layer's fields of an earlier adjustment, and of each of these families that it mostly has."""
    stale = []
    for family in (*families, _ADJUSTED_FIELDS):
        present = [found for found in map(data.lines.field_named, family) if found]
        stale += present if 2 * len(present) > len(family) else []
    return stale
