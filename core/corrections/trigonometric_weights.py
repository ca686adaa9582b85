"""Trigonometric lines are far less precise than leveled ones, and only their own sigma says how much."""

from __future__ import annotations

from math import isnan, sqrt

from ..fieldwork.survey import Section
from ..messages import Message, Setting
from ..network.network import Network
from ..options import Options, Weighting
from ..units import KM
from .trigonometric import GROUP


def add_leveling_sigmas(sections: list[Section], sigma_km: float) -> list[Message]:
    """Beside trigonometric lines, gives leveled ones the sigma `sigma_km` × √km. Without that, returns a warning."""
    if not any(section.group == GROUP for section in sections):
        return []
    bare = [section for section in sections if section.group != GROUP and isnan(section.sigma)]
    if bare and isnan(sigma_km):
        text = Message(
            "Leveled lines need a sigma too, if they are to be adjusted with trigonometric ones. Set {setting}.",
            setting=Setting("SIGMA_KM"),
        )
        return [text]
    for section in bare:
        runs = 1 if isnan(section.dh_back) else 2
        section.sigma = sigma_km * sqrt(section.length / KM / runs)
    return []


def weighting_warnings(network: Network, options: Options) -> list[Message]:
    """Of trigonometric lines that are weighted as if they were leveled."""
    if GROUP not in network.group_names or options.weighting in (Weighting.SIGMA, Weighting.ERROR_MODEL):
        return []
    if options.variance_components or not (network.group[network.enabled] == network.group_names.index(GROUP)).any():
        return []
    text = Message(
        "The lines of the group “trig” come from a total station, but are weighted like leveling. Take the weights "
        "from sigma_mm ({setting}).",
        setting=Setting("WEIGHTING"),
    )
    return [text]
