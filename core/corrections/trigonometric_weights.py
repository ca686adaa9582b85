"""Trigonometric lines are far less precise than leveled ones, and only their own sigma says how much."""

from __future__ import annotations

from collections.abc import Collection
from math import isnan, sqrt

from ..fieldwork.survey import Section
from ..messages import Message, Setting
from ..network.network import Network
from ..options import Options, Weighting
from ..units import KM
from .trigonometric import GROUP

NEEDS_LEVELING_SIGMA = Message(
    "Leveled lines need a sigma too, if they are to be adjusted with trigonometric ones. Set {setting}.",
    setting=Setting("SIGMA_KM"),
)


def lacking_sigmas(sections: Collection[Section]) -> list[Section]:
    """The leveled lines that have no sigma, if there are trigonometric ones beside them."""
    if not any(section.group == GROUP for section in sections):
        return []
    return [section for section in sections if section.group != GROUP and isnan(section.sigma)]


def leveling_sigma(section: Section, sigma_km: float) -> float:
    """`sigma_km` × √km, for the mean of its runs."""
    runs = 1 if isnan(section.dh_back) else 2
    return sigma_km * sqrt(section.length / KM / runs)


def add_leveling_sigmas(sections: list[Section], sigma_km: float) -> list[Message]:
    """Beside trigonometric lines, gives leveled ones their sigma. Without `sigma_km`, returns a warning."""
    bare = lacking_sigmas(sections)
    for section in bare:
        section.sigma = leveling_sigma(section, sigma_km)
    return [NEEDS_LEVELING_SIGMA] if bare and isnan(sigma_km) else []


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
