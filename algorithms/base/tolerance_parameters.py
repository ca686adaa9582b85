"""The parameters that become a `Tolerance`."""

from __future__ import annotations

from dataclasses import replace

from ...core.loops.tolerances import DEFAULT_TOLERANCE, PRESETS, Limit, Tolerance
from ...core.messages import Message
from ...core.units import KM, MM
from ...layers.translation import say, tr
from .algorithm import PlumblineAlgorithm
from .job import Job

#: The parameters for the terms that all three limits share, with each one's field of `Limit` and unit.
_TERMS = {
    "TOLERANCE_CONSTANT": ("constant", MM),
    "TOLERANCE_PER_KM": ("per_km", MM),
    "TOLERANCE_SETUPS": ("root_setup", MM),
    "MINIMUM_LENGTH": ("least_length", KM),
}
#: Those that replace TOLERANCE for sections, loops and traverses.
_OWN = ("SECTION_TOLERANCE", "LOOP_TOLERANCE", "TRAVERSE_TOLERANCE")


def add_tolerance(algorithm: PlumblineAlgorithm, advanced: bool = False) -> None:
    """STANDARD and TOLERANCE, and then the further terms, which are always advanced."""
    standards = [
        f"{say(preset.name or '')} ({preset.section.root_km / MM:g} / {preset.loop.root_km / MM:g})"
        for preset in PRESETS
    ]
    algorithm.add_choice(
        "STANDARD",
        tr("Standard for misclosures"),
        tr(
            "Preset limits, in mm per √km for sections / loops. Any term that you enter replaces the preset's. Only "
            "Denmark's figures were checked at their source; all others are unchecked, so compare them with your "
            "specification."
        ),
        [tr("Custom"), *standards],
        advanced=advanced,
    )
    algorithm.add_number(
        "TOLERANCE",
        tr("Tolerance (mm per √km)"),
        tr("c in the limit a + b·L + c·√L + d·√n, for L km and n set-ups. With no standard and no term, it is 12."),
        low=0,
        advanced=advanced,
    )
    instead = tr("Replaces the tolerance, in mm per √km, for these alone.")
    for name, label, help in (
        (_OWN[0], tr("Tolerance of forward against backward (mm per √km)"), instead),
        (_OWN[1], tr("Tolerance of loops (mm per √km)"), instead),
        (_OWN[2], tr("Tolerance of traverses (mm per √km)"), instead),
        ("TOLERANCE_CONSTANT", tr("Tolerance: constant (mm)"), tr("a in the limit, in mm.")),
        ("TOLERANCE_PER_KM", tr("Tolerance: mm per km"), tr("b in the limit, in mm per km.")),
        ("TOLERANCE_SETUPS", tr("Tolerance: mm per √set-up"), tr("d in the limit, in mm. It needs a setups column.")),
        ("MINIMUM_LENGTH", tr("Tolerance: least length (km)"), tr("A shorter length counts as so many km.")),
    ):
        algorithm.add_number(name, label, help, low=0, advanced=True)


def _entered(job: Job) -> dict[str, float]:
    return {name: value for name in ("TOLERANCE", *_OWN, *_TERMS) if (value := job.optional_number(name)) is not None}


def tolerance_is_set(job: Job) -> bool:
    """Whether the user chose a standard or entered a term."""
    return bool(job.choice("STANDARD") or _entered(job))


def given_tolerance(job: Job) -> Tolerance | None:
    """The user's own limits, if the algorithm takes any and they are set."""
    return read_tolerance(job) if job.has("STANDARD") and tolerance_is_set(job) else None


def read_tolerance(job: Job) -> Tolerance:
    """The preset, with every term that was entered in the place of its own."""
    entered, standard = _entered(job), job.choice("STANDARD")
    if not entered and not standard:
        return DEFAULT_TOLERANCE
    shared = {field: entered[name] * unit for name, (field, unit) in _TERMS.items() if name in entered}
    base = PRESETS[standard - 1] if standard else DEFAULT_TOLERANCE
    by_other_terms = not standard and any(value for field, value in shared.items() if field != "least_length")
    limits: list[Limit] = []
    for limit, own in zip(base.limits, _OWN):
        factor = entered.get(own, entered.get("TOLERANCE", 0.0 if by_other_terms else None))
        limits.append(replace(limit, root_km=limit.root_km if factor is None else factor * MM, **shared))
    edited = base.name and tuple(limits) != base.limits
    name = Message("{standard}, edited", standard=base.name) if edited else base.name
    return Tolerance(limits[0], limits[1], limits[2], name)
