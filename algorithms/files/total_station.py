"""The parameters of trigonometric leveling. All are advanced."""

from __future__ import annotations

from ...core.corrections.trigonometric import ARC_SECOND, TotalStation
from ...core.units import MM
from ...layers.translation import tr
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job

#: For each field of `TotalStation`: its parameter, that parameter's unit, and its least and greatest value.
_PARAMETERS = {
    "refraction": ("REFRACTION", 1.0, -5, 5),
    "refraction_sigma": ("SIGMA_REFRACTION", 1.0, 0, 5),
    "zenith_sigma": ("SIGMA_ZENITH", ARC_SECOND, 0.01, 600),
    "height_sigma": ("SIGMA_HI", MM, 0, 100),
}


def add_total_station(algorithm: PlumblineAlgorithm) -> None:
    texts = (
        (tr("Zenith angles: refraction"), tr("The coefficient k: the earth's radius over that of the sight.")),
        (
            tr("Zenith angles: sigma of refraction"),
            tr("How far one sight's k may be from that. It weights long sights."),
        ),
        (tr("Zenith angles: sigma (″)"), tr("Of one pointing, in seconds of arc. 1 mgon is 3.24″.")),
        (tr("Zenith angles: sigma of hi and ht (mm)"), tr("Of the measured heights of the instrument and the target.")),
    )
    for (field, (name, unit, low, high)), (label, help) in zip(_PARAMETERS.items(), texts):
        default = round(getattr(TotalStation, field) / unit, 6)
        algorithm.add_number(name, label, help, default, low, high, decimals=3, advanced=True)


def read_total_station(job: Job) -> TotalStation:
    return TotalStation(**{field: job.number(name) * unit for field, (name, unit, _, _) in _PARAMETERS.items()})
