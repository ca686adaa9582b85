"""The fields in which corrections stand, and the guard against taking gravity into account twice."""

from __future__ import annotations

from ...core.messages import InputError, Message
from ..reading.columns import DH
from ..reading.derived import CHECK_FIELDS, CORRECTED, RESULTS
from .network_data import NetworkData

STAFF_FIELDS = ("scale_mm", "temp_mm")

#: In the order of `GravityCorrection`, after its first member.
GRAVITY_FIELDS = ("northo_mm", "ortho_mm", "normal_mm", "dynamic_mm")

#: All that `correct` may write.
CORRECTION_FIELDS = (*STAFF_FIELDS, *GRAVITY_FIELDS, CORRECTED, CHECK_FIELDS[CORRECTED])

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
