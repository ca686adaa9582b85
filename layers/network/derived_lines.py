"""The fields of lines that one algorithm derives for the next, and the guards against applying a correction twice."""

from __future__ import annotations

import re
from collections.abc import Collection

import numpy as np

from ...core.arrays import Array
from ...core.corrections.uplift import span_warning
from ...core.messages import InputError, Message, Setting
from ...core.tables.columns import DATE, DH, DH_BACK, Columns, line_years
from ...core.tables.derived import BEST, CHECK_FIELDS, CORRECTED, RESULTS, Runs
from ...core.tables.quantities import metres_in
from ..translation import tr
from ..writing.output_layer import Column
from .correction_inputs import INPUTS_FIELD
from .network_data import NetworkData

STAFF_FIELDS = ("scale_mm", "temp_mm")
COLLIMATION_FIELD = "coll_mm"
UPLIFT_FIELD = "uplift_mm"
#: The epoch to which the lines were reduced, and how many of a line's ends have interpolated gravity.
EPOCH_FIELD = "ref_epoch"
INTERPOLATED_FIELD = "g_interp"

#: In the order of `GravityCorrection`, after its first member.
GRAVITY_FIELDS = ("northo_mm", "ortho_mm", "normal_mm", "dynamic_mm")

#: All that `correct` may write.
CORRECTION_FIELDS = (
    *STAFF_FIELDS,
    COLLIMATION_FIELD,
    UPLIFT_FIELD,
    *GRAVITY_FIELDS,
    EPOCH_FIELD,
    INTERPOLATED_FIELD,
    CORRECTED,
    CHECK_FIELDS[CORRECTED],
    INPUTS_FIELD,
)

#: What an adjustment in geopotential numbers added to dh_obs.
GEOPOTENTIAL_FIELD = "grav_mm"

#: What `bestfit` writes.
BEST_FIELDS = ("choice", BEST, CHECK_FIELDS[BEST])

#: What `adjust` writes on lines. Other height differences make it stale.
_ADJUSTED_FIELDS = (
    *("dh_obs", "dh_adj", "resid_mm", "sig_obs_mm", "sig_adj_mm", "redundancy", "w_test", "tau_test"),
    *("blunder_mm", "mdb_mm", "effect_mm", "flag", "w_factor", GEOPOTENTIAL_FIELD),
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


def refuse_second_gravity(data: NetworkData) -> None:
    """Stop if the height differences in use already hold a gravity correction."""
    used = data.fields.get(DH, "")
    if used.casefold() not in RESULTS:
        return
    suspects = GRAVITY_FIELDS if used.casefold() in RESULTS[:2] else (*GRAVITY_FIELDS, GEOPOTENTIAL_FIELD)
    if applied := [name for name in map(data.lines.field_named, suspects) if name]:
        raise InputError(
            Message(
                "{field} already holds a gravity correction ({applied}), so geopotential numbers would count gravity "
                "twice. Turn them off, or correct the lines again without gravity.",
                field=used,
                applied=applied,
            )
        )


def is_reduced(data: NetworkData) -> bool:
    """Whether the height differences in use were reduced to an epoch."""
    return data.fields.get(DH, "").casefold() in RESULTS and bool(data.lines.field_named(UPLIFT_FIELD))


def refuse_second_uplift(data: NetworkData) -> None:
    """For a job that estimates velocities."""
    if is_reduced(data):
        raise InputError(
            Message(
                "{field} is reduced to one epoch (uplift_mm), which takes the movement out of it. Correct the lines "
                "again with no epoch, or choose the measured dh under {setting}.",
                field=data.fields[DH],
                setting=Setting(DH.parameter),
            )
        )


def epoch_warnings(data: NetworkData) -> list[Message]:
    """Of lines that are adjusted together, but do not hold for the same time."""
    network, table = data.network, data.lines
    enabled = network.enabled[: network.row_count]
    if is_reduced(data):
        field = table.field_named(EPOCH_FIELD)
        epochs = np.nan_to_num(table.numbers(field)[0][enabled]) if field else [0.0]
        text = Message("The lines were not all reduced to the same epoch (ref_epoch). Correct them again, together.")
        return [text] if np.ptp(epochs) else []
    lines = Columns(table, {}, [])
    year = line_years(lines, matters=False)
    texts = table.names(lines.found[DATE]) if DATE in lines.found else []
    if np.isnan(year).all() and any(texts):  # where day and month are in doubt, the year is not
        found = (re.search(r"\b(?:18|19|20)\d\d\b", text) for text in texts)
        year = np.array([float(match[0]) if match else np.nan for match in found])
    return span_warning(year[enabled])
