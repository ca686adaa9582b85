"""The fields in which corrections stand, and the guards against taking one into account twice, or not at all."""

from __future__ import annotations

import re

import numpy as np

from ...core.corrections.uplift import span_warning
from ...core.messages import InputError, Message, Setting
from ..reading.columns import DH, Columns
from ..reading.derived import CHECK_FIELDS, CORRECTED, RESULTS
from ..reading.line_dates import DATE, line_years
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
